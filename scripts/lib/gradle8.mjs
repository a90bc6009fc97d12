// Real Gradle 8 without a distribution: Maven Central has a jar with nearly all of it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { GRADLE_API, withDependencies } from '../plugins/libraries.mjs';
import { CACHE, jdk, ROOT, succeed } from './jdk.mjs';

const SOURCES = join(ROOT, 'test-fixtures', 'gradle');
const OPENED = [
  'lang',
  'lang.invoke',
  'io',
  'net',
  'nio.charset',
  'time',
  'util',
  'util.concurrent',
  'util.concurrent.atomic',
];
/** The API jar has its own copies of these. */
const SHADED = ['org.slf4j', 'junit', 'org.junit', 'org.testng', 'org.webjars'];

/**
 * Starts a JVM that runs one build after another.
 * @param work an empty folder
 */
export function startGradle(work, env, jvmFlags = []) {
  const libraries = withDependencies(GRADLE_API[0], SHADED);
  const [java, classes, stubs] = [jdk(17).tool('java'), join(work, 'classes'), join(work, 'stubs')];
  const sources = readdirSync(SOURCES).flatMap((name) => (name.endsWith('.java') ? join(SOURCES, name) : []));
  mkdirSync(stubs);
  succeed(jdk(17).tool('javac'), [
    ...jvmFlags.map((flag) => `-J${flag}`),
    ...['-nowarn', '-proc:none', '-cp', join(libraries, '*'), '-d', classes, ...sources],
  ]);
  succeed(java, [...jvmFlags, '-cp', classes, 'ModuleStubs', libraries, stubs, GRADLE_API[0].split(':')[2]]);

  const child = spawn(
    java,
    [
      ...jvmFlags,
      ...OPENED.map((name) => `--add-opens=java.base/java.${name}=ALL-UNNAMED`),
      '--add-opens=java.prefs/java.util.prefs=ALL-UNNAMED',
      ...['api', 'util'].map((name) => `--add-exports=jdk.compiler/com.sun.tools.javac.${name}=ALL-UNNAMED`),
      `-Dgradle.user.home=${join(CACHE, 'gradle8')}`,
      ...['-cp', [classes, join(libraries, '*'), join(stubs, '*')].join(delimiter)],
      ...['GradleBuilds', join(SOURCES, 'init.gradle')],
    ],
    { env: { ...process.env, ...env }, stdio: ['pipe', 'pipe', 'ignore'] },
  );
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    /** `children` counts the processes that are left when the build has ended. */
    async build(folder, args) {
      child.stdin.write(`${[folder, ...args].join('\t')}\n`);
      let output = '';
      for (let line = await lines.next(); !line.done; line = await lines.next()) {
        const end = /^@finished (\d) (\d+)$/.exec(line.value);
        if (end) return { status: Number(end[1]), children: Number(end[2]), output };
        output += `${line.value}\n`;
      }
      throw new Error(`Gradle ended:\n${output}`);
    },
    async endChildren() {
      child.stdin.write('\n');
      await lines.next();
    },
    async stop() {
      child.stdin.end();
      if (child.exitCode === null) await once(child, 'exit');
    },
  };
}
