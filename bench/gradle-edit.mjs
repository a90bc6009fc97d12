// What the plugin's action takes in a Gradle daemon: on all of Guava, and after an edit to one of its files.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startGradle } from '../scripts/lib/gradle8.mjs';
import { ROOT } from '../scripts/lib/jdk.mjs';
import { jars } from '../scripts/lib/maven.mjs';
import { ENVIRONMENT, inScratchAsync, installPlugins, median, printTable, withRange } from './measure.mjs';
import { copySources, PROJECTS } from './projects.mjs';

/** Gradle recompiles few other classes for these. Others read the second, an annotation, so all checks are made again. */
const EDITED = {
  'an edit to a class': 'com/google/common/eventbus/EventBus.java',
  'an edit to an annotation': 'com/google/common/eventbus/Subscribe.java',
};

function writeBuild(folder) {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const dependencies = jars(...PROJECTS.Guava.dependencies).map((path) => `'${path}'`);
  writeFileSync(join(folder, 'settings.gradle'), 'pluginManagement { repositories { mavenLocal() } }');
  writeFileSync(
    join(folder, 'build.gradle'),
    `plugins { id 'java'; id 'notnull.instrumenter' version '${version}' }
    dependencies { implementation files(${dependencies}) }
    notnull { implicit = true }
    afterEvaluate {
      long started
      compileJava.actions.add(compileJava.actions.size() - 1, { started = System.nanoTime() } as Action)
      compileJava.doLast { println "action took \${(System.nanoTime() - started) / 1e9}" }
    }`,
  );
}

async function measureIn(scratch, rounds) {
  const [folder, work] = [join(scratch, 'guava'), join(scratch, 'gradle')];
  const sources = copySources(PROJECTS.Guava, folder);
  writeBuild(folder);
  mkdirSync(work);
  const gradle = startGradle(work, ENVIRONMENT);
  const build = async (path) => {
    const { status, output } = await gradle.build(folder, ['classes', `PATH=${path}`]);
    if (status !== 0 || !/notnull: \d+ classes seen[^]*action took/.test(output)) throw new Error(output);
    return Number(/action took (\S+)/.exec(output)[1]);
  };
  const times = Object.fromEntries(['a first run', ...Object.keys(EDITED)].map((name) => [name, []]));
  let edits = 0;
  try {
    for (let round = 0; round < rounds; round++) {
      // Another PATH gets a new process.
      const path = `${process.env.PATH}:/round${round}`;
      rmSync(join(folder, 'build'), { recursive: true, force: true });
      times['a first run'].push(await build(path));
      for (const [name, file] of [...Object.entries(EDITED), ...Object.entries(EDITED)]) {
        const source = join(sources, file);
        const member = `int edit${edits++} = 0; }`;
        writeFileSync(source, readFileSync(source, 'utf8').replace(/}\s*$/, member));
        times[name].push(await build(path));
      }
    }
  } finally {
    await gradle.stop();
  }
  return times;
}

export async function gradleEdit(rounds) {
  installPlugins();
  const times = await inScratchAsync('disk', (scratch) => measureIn(scratch, rounds));
  printTable(
    `Seconds in the action of Guava's compile task: median and range of ${rounds} first runs, each with four edits`,
    ['Build', 'notnull', 'Against a first run'],
    Object.entries(times).map(([name, seconds]) => [
      name,
      withRange(seconds),
      (median(seconds) / median(times['a first run'])).toFixed(2),
    ]),
  );
}
