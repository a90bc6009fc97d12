// The jars that the plugins are compiled against, linted with and tested with. None of them is shipped.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { cachedFolder } from '../lib/jdk.mjs';
import { dependencyGoal, tagsOf, writePom } from '../lib/maven.mjs';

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
    writePom(cwd, 'fetch', `<dependencies>${dependencies}</dependencies>`);
    dependencyGoal(cwd, goal, '-DoutputDirectory=.', ...flags);
    for (const name of ['pom.xml', 'target']) rmSync(join(cwd, name), { recursive: true, force: true });
  });
}

/** A folder with a jar and all that it depends on, under their usual names. */
export function withDependencies(coordinates, excludedGroups = []) {
  const dependency = `<dependency>${tagsOf(coordinates)}</dependency>`;
  return fetched(coordinates, 'copy-dependencies', [`-DexcludeGroupIds=${excludedGroups}`], dependency);
}

/** The `mvn` of a distribution. */
export function mavenCommand(coordinates) {
  const folder = fetched(coordinates, 'unpack', [`-Dartifact=${coordinates}:tar.gz:bin`], '');
  return join(folder, `apache-maven-${coordinates.split(':')[2]}`, 'bin', 'mvn');
}
