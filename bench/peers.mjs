import { delimiter, join } from 'node:path';
import { defaultJdk, ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { ASM, CABE, ERIS } from '../scripts/lib/libraries.mjs';
import { jar, jars } from '../scripts/lib/maven.mjs';

/** Compiles the plugin's driver into `folder`, and returns a function that gives its command line. */
export function erisCommand(folder) {
  const { tool } = defaultJdk();
  const classpath = [folder, ...jars(ERIS, ...ASM)].join(delimiter);
  succeed(tool('javac'), ['-cp', classpath, '-d', folder, join(ROOT, 'bench', 'java', 'Eris.java')]);
  return (mode, classes, dependencies, jvmFlags = []) => [
    tool('java'),
    ...jvmFlags,
    '-cp',
    classpath,
    'Eris',
    mode,
    classes,
    ...dependencies,
  ];
}

/** Cabe has no implicit mode and writes a copy. DEVELOPMENT is its setting that checks results too. */
export function cabeCommand(classes, out, dependencies) {
  const classpath = dependencies.length > 0 ? ['-cp', dependencies.join(delimiter)] : [];
  return [
    defaultJdk().tool('java'),
    '-jar',
    jar(CABE),
    '-i',
    classes,
    '-o',
    out,
    '-c',
    'DEVELOPMENT',
    ...classpath,
  ];
}
