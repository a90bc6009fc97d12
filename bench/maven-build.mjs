// The time that the Maven plugin adds to a build, beside the se.eris plugin, which runs in Maven's JVM.
// One row alone, after "npm run plugins": node bench/maven-build.mjs <example|module|reactor|jars> [rounds]
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { ASM, CORPUS, ERIS, JETBRAINS } from '../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../scripts/lib/maven.mjs';
import { buildFloor, TRACE } from './floor-tool.mjs';
import {
  classFiles,
  freshCopy,
  inScratchAsync,
  installPlugins,
  measure,
  median,
  printTable,
  withRange,
} from './measure.mjs';

const EXAMPLE = join(ROOT, 'examples', 'maven');
const LANG = CORPUS.javac.find((coordinates) => coordinates.includes(':commons-lang3:'));
const OUR_PLUGIN = /(<plugin>\s*<groupId>notnull<[^]*?)(<\/plugin>)/;
const IMPLICIT = '<configuration><implicit>true</implicit></configuration>';

export function coordinates(text) {
  const [group, artifact, version] = text.split(':');
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
}

/** What takes the place of the example's block. The se.eris plugin needs a newer ASM to read today's classes. */
const PLUGINS = {
  none: '',
  notnull: `$1${IMPLICIT}$2`,
  eris: `<plugin>${coordinates(ERIS)}${IMPLICIT}
    <executions><execution><goals><goal>instrument</goal><goal>tests-instrument</goal></goals></execution></executions>
    <dependencies><dependency>${coordinates(ASM[0])}</dependency>
    <dependency>${coordinates(JETBRAINS)}</dependency></dependencies></plugin>`,
};

/** `share` is the most that we may add, as a part of what the se.eris plugin adds. */
const ROWS = {
  example: { title: 'examples/maven', share: 1 },
  module: { title: '1 module of commons-lang3', modules: 1, share: 0.6 },
  reactor: { title: '20 modules of commons-lang3', modules: 20, share: 1 / 2, secondRun: true, floor: true },
  jars: { title: 'the same with 100 jars', modules: 20, libraries: 100, share: 1 / 2 },
};
const SECOND_RUN_SHARE = 1 / 4;

/** The corpus has fewer jars than that, so some are there twice under other names. */
function dependenciesOn(count, folder) {
  const real = jars(...Object.values(CORPUS).flatMap((group) => group.filter((one) => one !== LANG)));
  mkdirSync(folder);
  return Array.from({ length: count }, (_, i) => {
    const path = join(folder, `library${i}.jar`);
    copyFileSync(real[i % real.length], path);
    return `<dependency>${coordinates(`bench:library${i}:1`)}<scope>system</scope><systemPath>${path}</systemPath></dependency>`;
  }).join('');
}

/** The example is compiled by each run. */
function example(folder, pom) {
  freshCopy(EXAMPLE, folder);
  writeFileSync(join(folder, 'pom.xml'), pom);
  return {
    classes: join(folder, 'target', 'classes'),
    reset: () => rmSync(join(folder, 'target'), { recursive: true, force: true }),
  };
}

/** Its modules get compiled classes and no sources, since the compiler's time would drown the difference. */
function reactor(folder, pom, modules, dependencies) {
  const names = Array.from({ length: modules }, (_, i) => `module${i}`);
  for (const name of names) {
    mkdirSync(join(folder, name), { recursive: true });
    writeFileSync(
      join(folder, name, 'pom.xml'),
      `<project><modelVersion>4.0.0</modelVersion><parent>${coordinates('com.example:shop:1.0')}</parent>
      <artifactId>${name}</artifactId></project>`,
    );
  }
  const list = names.map((name) => `<module>${name}</module>`).join('');
  writeFileSync(
    join(folder, 'pom.xml'),
    pom.replace(
      /<dependencies>[^]*?<\/dependencies>/,
      () =>
        `<packaging>pom</packaging><modules>${list}</modules><dependencies>${dependencies}</dependencies>`,
    ),
  );
  const reset = () => {
    for (const name of names) rmSync(join(folder, name, 'target'), { recursive: true, force: true });
    // What earlier runs wrote is flushed. The copies are not, as the files of a compiler that has just run are not.
    succeed('sync', ['-f', folder]);
    for (const name of names) {
      mkdirSync(join(folder, name, 'target', 'classes'), { recursive: true });
      succeed('cp', ['-r', join(unpacked(LANG), 'org'), join(folder, name, 'target', 'classes')]);
    }
  };
  return { classes: join(folder, names.at(-1), 'target', 'classes'), reset };
}

function timeMaven(cwd, ...flags) {
  const { seconds, failure, output } = measure(['mvn', '-B', '-q', ...flags, 'process-test-classes'], {
    cwd,
  });
  if (failure) throw new Error(output);
  return seconds;
}

function holdsChecks(classes) {
  return classFiles(classes).some((name) => readFileSync(join(classes, name)).includes(TRACE));
}

/** The seconds of each round for each build. The builds take turns, so that a busy moment falls on all. */
async function timeRow({ modules, libraries, secondRun, floor }, rounds, scratch) {
  const dependencies = libraries ? dependenciesOn(libraries, join(scratch, 'libraries')) : '';
  const builds = [];
  for (const name of [...Object.keys(PLUGINS), ...(floor ? ['floor'] : [])]) {
    const cwd = join(scratch, name);
    const pom = readFileSync(join(EXAMPLE, 'pom.xml'), 'utf8').replace(
      OUR_PLUGIN,
      PLUGINS[name] ?? PLUGINS.notnull,
    );
    const flags = name === 'floor' ? [`-Dnotnull.node=${await buildFloor(`${cwd}-tool`)}`] : [];
    const { classes, reset } = modules ? reactor(cwd, pom, modules, dependencies) : example(cwd, pom);
    reset();
    timeMaven(cwd, ...flags); // downloads whatever is missing
    if (holdsChecks(classes) !== (name !== 'none'))
      throw new Error(`The build "${name}" did not do its work.`);
    builds.push({ name, cwd, reset, flags });
  }
  const times = Object.fromEntries([...builds.map(({ name }) => [name, []]), ['again', []]]);
  for (let round = 0; round < rounds; round++) {
    for (const { name, cwd, reset, flags } of builds) {
      // The build without checks changes no class, so its copies stay fresh.
      if (name !== 'none' || !modules) reset();
      times[name].push(timeMaven(cwd, '-o', ...flags));
      // There is no such Node, so this run fails if it starts a process.
      if (secondRun && name === 'notnull') times.again.push(timeMaven(cwd, '-o', '-Dnotnull.node=/no/node'));
    }
  }
  return times;
}

function tableRows({ title, share, secondRun, floor }, times) {
  const added = (name) => times[name].map((seconds, round) => seconds - times.none[round]);
  const line = (name, ours, yardstick, limit) => {
    const ratio = median(ours) / median(yardstick);
    const verdict = limit && `${limit.toFixed(2)}, ${ratio <= limit ? 'met' : 'missed'}`;
    return [
      name,
      median(times.none).toFixed(2),
      withRange(ours),
      withRange(yardstick),
      ratio.toFixed(2),
      verdict,
    ];
  };
  return [
    line(title, added('notnull'), added('eris'), share),
    ...(floor ? [line('its floor, which adds no checks', added('floor'), added('eris'))] : []),
    ...(secondRun
      ? [line('a second run, beside our first', added('again'), added('notnull'), SECOND_RUN_SHARE)]
      : []),
  ];
}

async function printRows(names, rounds) {
  const rows = [];
  for (const name of names) {
    const times = await inScratchAsync('disk', (scratch) => timeRow(ROWS[name], rounds, scratch));
    rows.push(...tableRows(ROWS[name], times));
  }
  printTable(
    `Seconds added to "mvn process-test-classes" in implicit mode: median and range of ${rounds}`,
    ['Build', 'Maven alone', 'notnull adds', 'se.eris adds', 'Ratio', 'Target'],
    rows,
  );
}

/** Installs the plugins from the built `dist/`, and measures every row. */
export async function mavenBuild(rounds) {
  installPlugins();
  await printRows(Object.keys(ROWS), rounds);
}

if (import.meta.url === pathToFileURL(process.argv[1]).href) {
  const [name, rounds = '7'] = process.argv.slice(2);
  if (Object.hasOwn(ROWS, name) && Number(rounds) >= 1) {
    await printRows([name], Number(rounds));
  } else {
    console.error(`Usage: node bench/maven-build.mjs <${Object.keys(ROWS).join('|')}> [rounds]`);
    process.exitCode = 2;
  }
}
