// The jars that the plugins are compiled against, linted with and tested with. None of them is shipped.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder, succeed } from '../lib/jdk.mjs';
import { elements } from './maven-descriptor.mjs';

const maven = (artifact) => `org.apache.maven:${artifact}:3.6.3`;

export const MAVEN_API = [
  ...['maven-plugin-api', 'maven-core', 'maven-model', 'maven-artifact'].map(maven),
  'org.apache.maven.resolver:maven-resolver-api:1.4.1',
  'org.codehaus.plexus:plexus-utils:3.2.1',
  'org.codehaus.plexus:plexus-classworlds:2.6.0',
  'org.eclipse.sisu:org.eclipse.sisu.plexus:0.3.4',
];
export const GRADLE_API = ['dev.gradleplugins:gradle-api:8.11.1', 'org.codehaus.groovy:groovy:3.0.22'];

export const CHECKSTYLE = 'com.puppycrawl.tools:checkstyle:12.3.1';
export const JUNIT_CONSOLE = 'org.junit.platform:junit-platform-console-standalone:6.0.3';

export const MAVEN_OLDEST = maven('apache-maven');
export const MAVEN_39 = 'org.apache.maven:apache-maven:3.9.16';
export const MAVEN_NEWEST = 'org.apache.maven:apache-maven:3.10.2';
export const MAVEN_4 = 'org.apache.maven:apache-maven:4.0.0-rc-6';

/** Runs a goal of Maven's dependency plugin once, and returns the folder in the cache that it filled. */
function fetched(coordinates, goal, flags, dependencies) {
  return cachedFolder(join('fetched', coordinates.replaceAll(':', '_')), (cwd) => {
    const project = elements({ modelVersion: '4.0.0', groupId: 'local', artifactId: 'fetch', version: '1' });
    writeFileSync(
      join(cwd, 'pom.xml'),
      `<project>${project}<dependencies>${dependencies}</dependencies></project>`,
    );
    const plugin = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';
    succeed('mvn', ['-B', '-q', `${plugin}:${goal}`, '-DoutputDirectory=.', ...flags], { cwd });
    for (const name of ['pom.xml', 'target']) rmSync(join(cwd, name), { recursive: true, force: true });
  });
}

/** A folder with a jar and all that it depends on, under their usual names. */
export function withDependencies(coordinates, excludedGroups = []) {
  const [groupId, artifactId, version] = coordinates.split(':');
  const dependency = `<dependency>${elements({ groupId, artifactId, version })}</dependency>`;
  return fetched(coordinates, 'copy-dependencies', [`-DexcludeGroupIds=${excludedGroups}`], dependency);
}

/** The `mvn` of a distribution. */
export function mavenCommand(coordinates) {
  const folder = fetched(coordinates, 'unpack', [`-Dartifact=${coordinates}:tar.gz:bin`], '');
  return join(folder, `apache-maven-${coordinates.split(':')[2]}`, 'bin', 'mvn');
}
