import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { CACHE, ROOT, run, succeed } from '../scripts/lib/jdk.mjs';

const GNU_TIME = '/usr/bin/time';

/** Where it is set, it adds about 50 ms to every start of Node. */
export const ENVIRONMENT = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
export const NOTNULL = [process.execPath, join(ROOT, 'bin', 'notnull.js')];
export const MEDIA = { memory: '/dev/shm', disk: CACHE };

function newScratch(medium) {
  mkdirSync(MEDIA[medium], { recursive: true });
  return mkdtempSync(join(MEDIA[medium], 'bench-'));
}

/** Runs `work` with a folder on one medium, and removes the folder afterwards. */
export function inScratch(medium, work) {
  const folder = newScratch(medium);
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function inScratchAsync(medium, work) {
  const folder = newScratch(medium);
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** A fresh copy, flushed so that its writing is not charged to whatever runs next. */
export function freshCopy(source, target) {
  rmSync(target, { recursive: true, force: true });
  if (run('cp', ['-r', source, target]).status !== 0) cpSync(source, target, { recursive: true });
  run('sync', ['-f', target]);
  return target;
}

/** One whole process: its wall time and peak memory, or why it failed. */
export function measure(command, options = {}) {
  if (!existsSync(GNU_TIME)) throw new Error(`The benchmarks need GNU time at ${GNU_TIME}.`);
  const started = process.hrtime.bigint();
  const { status, stderr, output } = run(GNU_TIME, ['-f', '\npeak %M', ...command], {
    env: ENVIRONMENT,
    ...options,
  });
  const seconds = Number(process.hrtime.bigint() - started) / 1e9;
  const failure =
    status === 0
      ? undefined
      : ([...output.matchAll(/\w+(Exception|Error)\b.*/g)].at(-1)?.[0] ?? `exit ${status}`);
  return { seconds, megabytes: Number(/peak (\d+)\s*$/.exec(stderr)[1]) / 1024, failure, output };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function withRange(values, digits = 2) {
  const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((value) =>
    value.toFixed(digits),
  );
  return `${middle} (${least} to ${most})`;
}

let areInstalled = false;

/** From the built `dist/`, once for all parts. */
export function installPlugins() {
  if (!areInstalled) succeed(process.execPath, [join(ROOT, 'scripts', 'plugins.mjs')]);
  areInstalled = true;
}

export function classFiles(folder) {
  return readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.class'));
}

/** How the classes in `after` differ from those in `before`. */
export function growth(before, after) {
  let [old, now, changed] = [0, 0, 0];
  for (const name of classFiles(before)) {
    if (!existsSync(join(after, name))) continue;
    const [was, is] = [before, after].map((folder) => readFileSync(join(folder, name)));
    old += was.length;
    now += is.length;
    if (!was.equals(is)) changed++;
  }
  return { percent: (100 * (now - old)) / old, changed };
}

export function printTable(title, header, rows) {
  const widths = header.map((_, i) =>
    Math.max(...[header, ...rows].map((row) => String(row[i] ?? '').length)),
  );
  const line = (cells) => `| ${widths.map((width, i) => String(cells[i] ?? '').padEnd(width)).join(' | ')} |`;
  console.log(
    `\n${title}\n\n${[header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')}`,
  );
}
