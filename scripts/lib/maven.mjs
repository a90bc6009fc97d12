// Fetches pinned jars into the cache through Maven, which knows the machine's mirrors and proxies.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, delimiter, join } from 'node:path';
import { CACHE, cachedFolder, defaultJdk, succeed } from './jdk.mjs';

const JARS = join(CACHE, 'jars');
const CLASSPATHS = join(CACHE, 'classpaths');
const DEPENDENCY_PLUGIN = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1';

function fileNameOf(coordinates) {
  return `${coordinates.replaceAll(':', '_')}.jar`;
}

export function tagsOf(coordinates) {
  const [group, artifact, version, classifier = ''] = coordinates.split(':');
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>
    <classifier>${classifier}</classifier>`;
}

export function writePom(folder, name, body) {
  mkdirSync(folder, { recursive: true });
  const pom = `<project><modelVersion>4.0.0</modelVersion><groupId>local</groupId>
    <artifactId>${name}</artifactId><version>1</version>${body}</project>`;
  writeFileSync(join(folder, 'pom.xml'), pom);
}

/** Runs a goal of Maven's dependency plugin. */
export function dependencyGoal(cwd, goal, ...flags) {
  // On Windows mvn is a batch file, which only a shell can start.
  succeed('mvn', ['-B', '-q', `${DEPENDENCY_PLUGIN}:${goal}`, ...flags], {
    cwd,
    shell: process.platform === 'win32',
  });
}

function inWorkFolder(action) {
  mkdirSync(CACHE, { recursive: true });
  const work = mkdtempSync(join(CACHE, 'download-'));
  try {
    action(work);
  } finally {
    rmSync(work, { recursive: true, force: true });
  }
}

function download(wanted) {
  const items = wanted.map(
    (one) => `<artifactItem>${tagsOf(one)}<destFileName>${fileNameOf(one)}</destFileName></artifactItem>`,
  );
  mkdirSync(JARS, { recursive: true });
  inWorkFolder((work) => {
    const build = `<build><plugins><plugin><artifactId>maven-dependency-plugin</artifactId><configuration>
      <outputDirectory>jars</outputDirectory><artifactItems>${items.join('')}</artifactItems>
      </configuration></plugin></plugins></build>`;
    writePom(work, 'download', build);
    dependencyGoal(work, 'copy');
    for (const name of readdirSync(join(work, 'jars')))
      renameSync(join(work, 'jars', name), join(JARS, name));
  });
}

/** The paths of `group:artifact:version[:classifier]` jars, without their dependencies. */
export function jars(...coordinates) {
  const missing = coordinates.filter((one) => !existsSync(join(JARS, fileNameOf(one))));
  if (missing.length > 0) download(missing);
  return coordinates.map((one) => join(JARS, fileNameOf(one)));
}

export function jar(coordinates) {
  return jars(coordinates)[0];
}

/** A jar's contents as a folder in the cache. Copy it before changing it. */
export function unpacked(coordinates) {
  const path = jar(coordinates);
  return cachedFolder(join('unpacked', basename(path, '.jar')), (folder) => {
    succeed(defaultJdk().tool('jar'), ['xf', path], { cwd: folder });
  });
}

function listFileOf(coordinates) {
  return join(CLASSPATHS, `${coordinates.replaceAll(':', '_')}.txt`);
}

/** The paths are in Maven's own repository, which may have been emptied since they were noted. */
function notedClasspath(coordinates) {
  if (!existsSync(listFileOf(coordinates))) return undefined;
  const paths = readFileSync(listFileOf(coordinates), 'utf8').split(delimiter);
  return paths.every(existsSync) ? paths : undefined;
}

/** Each gets a module in one build, so that Maven starts once and none affects another's versions. */
function resolve(wanted) {
  inWorkFolder((work) => {
    const modules = wanted.map((coordinates, i) => {
      const body = `<properties><mdep.outputFile>${listFileOf(coordinates)}</mdep.outputFile></properties>
        <dependencies><dependency>${tagsOf(coordinates)}</dependency></dependencies>`;
      writePom(join(work, `m${i}`), `${coordinates.split(':')[1]}-${i}`, body);
      return `<module>m${i}</module>`;
    });
    writePom(work, 'download', `<packaging>pom</packaging><modules>${modules.join('')}</modules>`);
    dependencyGoal(work, 'build-classpath', '--fail-at-end');
  });
}

/** For each artifact, the path of its jar, followed by those of all that its POM depends on. */
export function classpaths(artifacts) {
  const missing = artifacts.filter((one) => !notedClasspath(one));
  if (missing.length > 0) resolve(missing);
  return artifacts.map(notedClasspath);
}
