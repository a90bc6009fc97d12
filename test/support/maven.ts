// Runs Maven on projects that tests write.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { jdk, ROOT, run } from '../../scripts/lib/jdk.mjs';
import { QUICK_JVM, scratch, writeFiles } from './java';

/** The tool is unpacked below a project of ES modules, as it is where CI caches only folders of the checkout. */
const checkout = scratch();
writeFiles(checkout, { 'package.json': '{ "type": "module" }' });

export function environment(env) {
  const [MAVEN_OPTS, NOTNULL_CACHE] = [QUICK_JVM.join(' '), join(checkout, '.cache')];
  return { ...process.env, JAVA_HOME: jdk(17).home, MAVEN_OPTS, NOTNULL_CACHE, ...env };
}

/** Runs Maven, and returns its output once the exit code is the expected one. */
export function maven(command, cwd, args, { env = {}, status = 0 } = {}) {
  const result = run(command, ['-B', ...args], { cwd, env: environment(env) });
  expect(result.status, result.output).toBe(status);
  return result.output;
}

export function ourLines(output) {
  return output.match(/^\[\w+\] notnull: .*/gm) ?? [];
}

/** The block that a page tells users to paste. */
export function blockIn(page) {
  return /<plugin>[^]*?<\/plugin>/.exec(readFileSync(join(ROOT, page), 'utf8'))[0];
}

/** @param executions each is its goal, or the XML of its elements */
export function plugin(coordinates, executions = [], configuration = '') {
  const [group, artifact, version] = coordinates.split(':');
  const each = executions.map(
    (one, i) =>
      `<execution><id>e${i}</id>${one.startsWith('<') ? one : `<goals><goal>${one}</goal></goals>`}</execution>`,
  );
  return `<plugin><groupId>${group || 'org.apache.maven.plugins'}</groupId><artifactId>${artifact}</artifactId>
    <version>${version}</version><executions>${each.join('')}</executions>
    <configuration>${configuration}</configuration></plugin>`;
}

export function coordinates(name) {
  return `<groupId>com.example</groupId><artifactId>${name}</artifactId><version>1</version>`;
}

/** Each Maven has other versions of these by default. */
const PINNED = [
  ':maven-clean-plugin:3.4.0',
  ':maven-resources-plugin:3.3.1',
  ':maven-compiler-plugin:3.14.1',
  ':maven-surefire-plugin:3.5.4',
  ':maven-jar-plugin:3.4.2',
].map((one) => plugin(one));

/** A POM in which everything is non-null. One with `modules` is of the packaging `pom`. */
export function pom(name, { parent, modules, plugins = [], dependencies = [] } = {}) {
  const parentPath = parent === 'root' ? '..' : `../${parent}`;
  const list = modules?.map((module) => `<module>${module}</module>`).join('');
  return `<project xmlns="http://maven.apache.org/POM/4.0.0"><modelVersion>4.0.0</modelVersion>${coordinates(name)}
    ${parent ? `<parent>${coordinates(parent)}<relativePath>${parentPath}</relativePath></parent>` : ''}
    ${modules ? `<packaging>pom</packaging><modules>${list}</modules>` : ''}
    <properties><maven.compiler.release>17</maven.compiler.release><notnull.implicit>true</notnull.implicit>
      <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding></properties>
    <dependencies>${dependencies.map((one) => `<dependency>${one}</dependency>`).join('')}</dependencies>
    <build><pluginManagement><plugins>${PINNED.join('')}</plugins></pluginManagement>
      <plugins>${plugins.join('')}</plugins></build></project>`;
}
