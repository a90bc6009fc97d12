// What each trick for a quick start is worth: the command as it is built, against the command without that trick.
// A trick stays for as long as leaving it out costs 5% on some input.
// The second row shows how much of a difference is noise.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle, writeCodeCache } from '../scripts/lib/bundle.mjs';
import { ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { GUAVA } from '../scripts/lib/libraries.mjs';
import { unpacked } from '../scripts/lib/maven.mjs';
import { edit } from './edit.mjs';
import { classFiles, ENVIRONMENT, freshCopy, inScratchAsync, median, printTable } from './measure.mjs';

const ENTRIES = { cli: 'src/cli/main.ts' };
const INPUTS = ['com/google/common/escape', 'com/google/common/base', ''];

const VARIANTS = {
  'as built': {},
  'as built, again': {},
  'without the code cache': { cached: false },
  'without the V8 flags': { plugins: [edit('src/cli/engine.ts', /FEW = \d+/, 'FEW = Infinity')] },
};

/** The main thread's time on a core stands in for the wall time on a machine that is busy with other things. */
const REPORT_CPU = `process.on('exit', () => {
  const { readFileSync, writeSync } = require('node:fs');
  const { user, system } = process.cpuUsage();
  const main = parseInt(readFileSync('/proc/thread-self/schedstat', 'latin1')) / 1e6;
  writeSync(1, JSON.stringify({ main, all: (user + system) / 1e3 }));
});`;

function timed(folder, hook, input) {
  const started = performance.now();
  const output = succeed(
    process.execPath,
    ['--require', hook, join(folder, 'bin', 'notnull.js'), input, '--quiet'],
    {
      env: ENVIRONMENT,
    },
  );
  return { wall: performance.now() - started, ...JSON.parse(output) };
}

async function build(folder, { plugins, cached = true }) {
  cpSync(join(ROOT, 'bin'), join(folder, 'bin'), { recursive: true });
  await bundle(folder, ENTRIES, plugins);
  if (cached) writeCodeCache(folder);
  return folder;
}

async function compare(rounds, work) {
  const hook = join(work, 'report-cpu.cjs');
  writeFileSync(hook, REPORT_CPU);
  const variants = [];
  for (const [name, variant] of Object.entries(VARIANTS))
    variants.push({ name, folder: await build(join(work, String(variants.length)), variant) });

  for (const part of INPUTS) {
    const source = join(unpacked(GUAVA), part);
    mkdirSync(join(work, 'classes', part), { recursive: true });
    const runs = variants.map(() => []);
    for (let round = 0; round < rounds; round++) {
      // Each round starts with another variant.
      for (const i of variants.map((_, step) => (round + step) % variants.length))
        runs[i].push(timed(variants[i].folder, hook, freshCopy(source, join(work, 'classes', part))));
    }
    const cell = (i, key) => {
      const change = 100 * median(runs[i].map((run, round) => run[key] / runs[0][round][key] - 1));
      const time = `${median(runs[i].map((run) => run[key])).toFixed(0)} ms`;
      return i === 0 ? time : `${time} (${change < 0 ? '' : '+'}${change.toFixed(1)}%)`;
    };
    printTable(
      `${classFiles(source).length} classes of Guava in memory, on Node ${process.versions.node}; medians of ${rounds} rounds`,
      ['Command', 'Wall', 'CPU, main thread', 'CPU, all threads'],
      variants.map(({ name }, i) => [name, ...['wall', 'main', 'all'].map((key) => cell(i, key))]),
    );
    rmSync(join(work, 'classes'), { recursive: true });
  }
}

export function coldStart(rounds) {
  return inScratchAsync('memory', (work) => compare(rounds, work));
}
