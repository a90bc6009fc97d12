// Puts the artifacts in a repository through Maven, which knows where the local one is and how one is laid out.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { succeed } from '../lib/jdk.mjs';
import { AGENT, GRADLE_PLUGIN, MAVEN_PLUGIN, RUNTIME, TARGET } from './assemble.mjs';
import { elements } from './maven-descriptor.mjs';

const GRADLE_ID = 'notnull.instrumenter';
const FOLDER = join(TARGET, 'publish');
const INSTALL = { artifactId: 'maven-install-plugin', version: '3.1.4', goal: 'install-file' };
const DEPLOY = { artifactId: 'maven-deploy-plugin', version: '3.1.4', goal: 'deploy-file' };

function writePom(name, members, rest = '') {
  const path = join(FOLDER, name);
  writeFileSync(
    path,
    `<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
${elements({ modelVersion: '4.0.0', ...members })}
${rest}
</project>
`,
  );
  return path;
}

function licence(name) {
  return `<licenses><license>${elements({ name })}</license></licenses>`;
}

/** The parameters of one `install-file` or `deploy-file` for each artifact. */
function artifacts(jars, runtimes) {
  const pom = (artifact, packaging, rest) =>
    writePom(`${artifact.artifactId}.pom`, { ...artifact, packaging }, rest);
  // Gradle finds a plugin by its id through this artifact, which only depends on the real one.
  const { groupId, artifactId, version } = GRADLE_PLUGIN;
  const marker = pom(
    { groupId: GRADLE_ID, artifactId: `${GRADLE_ID}.gradle.plugin`, version },
    'pom',
    `<dependencies><dependency>${elements({ groupId, artifactId, version })}</dependency></dependencies>`,
  );
  const prerequisites = '<prerequisites><maven>3.6.3</maven></prerequisites>';
  const runtimePom = pom(RUNTIME, 'pom', licence('The licence of Node.js, in the file LICENSE of each jar'));
  return [
    { file: jars.maven, pomFile: pom(MAVEN_PLUGIN, 'maven-plugin', licence('MIT') + prerequisites) },
    { file: jars.gradle, pomFile: pom(GRADLE_PLUGIN, 'jar', licence('MIT')) },
    { file: jars.agent, pomFile: pom(AGENT, 'jar', licence('MIT')) },
    { file: marker, pomFile: marker },
    ...runtimes.map(({ platform, jar }) => ({
      file: jar,
      pomFile: runtimePom,
      classifier: platform,
      packaging: 'jar',
    })),
  ];
}

/** Into the local repository, or with a folder, into a repository there. */
export function publish(jars, runtimes, folder) {
  mkdirSync(FOLDER, { recursive: true });
  const { goal, ...plugin } = folder === undefined ? INSTALL : DEPLOY;
  const url = folder && pathToFileURL(folder).href;
  const executions = artifacts(jars, runtimes).map(
    (artifact, i) => `<execution>${elements({ id: `artifact-${i}`, phase: 'validate' })}
      <goals>${elements({ goal })}</goals><configuration>${elements({ ...artifact, url })}</configuration></execution>`,
  );
  writePom(
    'pom.xml',
    { groupId: 'local', artifactId: 'publish', version: '1', packaging: 'pom' },
    `<build><plugins><plugin>${elements(plugin)}<executions>${executions.join('\n')}</executions></plugin></plugins></build>`,
  );
  // On Windows Maven is a script, which only a shell can start.
  succeed('mvn', ['-B', '-q', 'validate'], { cwd: FOLDER, shell: process.platform === 'win32' });
}
