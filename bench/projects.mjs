// Real libraries as projects: their published sources, and what those need to compile.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { FAILURE_ACCESS, JSPECIFY } from '../scripts/lib/libraries.mjs';
import { unpacked } from '../scripts/lib/maven.mjs';
import { freshCopy } from './measure.mjs';

export const PROJECTS = {
  Guava: {
    library: 'com.google.guava:guava:33.5.0-jre',
    dependencies: [
      JSPECIFY,
      FAILURE_ACCESS,
      'com.google.errorprone:error_prone_annotations:2.41.0',
      'com.google.j2objc:j2objc-annotations:3.1',
    ],
  },
  'commons-lang3': { library: 'org.apache.commons:commons-lang3:3.17.0', dependencies: [] },
  jsoup: { library: 'org.jsoup:jsoup:1.21.2', dependencies: [JSPECIFY] },
};

/** Returns the source root. Variants for later releases of Java are left out. */
export function copySources({ library }, folder) {
  const sources = join(folder, 'src', 'main', 'java');
  mkdirSync(sources, { recursive: true });
  freshCopy(unpacked(`${library}:sources`), sources);
  for (const name of readdirSync(sources))
    if (name === 'META-INF' || name === 'module-info.java') rmSync(join(sources, name), { recursive: true });
  return sources;
}
