// Measures how many small faults in src/ the unit tests notice.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Stryker } from '@stryker-mutator/core';
import { Command, InvalidArgumentError, Option } from 'commander';
import glob from 'fast-glob';
import { CACHE, ROOT } from './lib/jdk.mjs';
import { draw, mutantsOf, placeOf } from './mutation/mutants.mjs';
import { summary } from './mutation/summary.mjs';

const SOURCES = ['src/**/*.ts'];
const SECOND = 1000;

function positive(text) {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a positive number.');
  return Number(text);
}

const command = new Command('npm run mutation --')
  .argument('[files...]', 'source files or globs, in place of all of src/')
  .option('--sample <size>', 'how many mutants to draw; "Infinity" takes all', positive, 300)
  .option('--seed <text>', 'the same seed draws the same mutants', '1')
  .addOption(new Option('--survivors', 'try again those that the last run did not kill').conflicts('resume'))
  .option('--minutes <number>', 'start no further mutant after this time', positive, Infinity)
  .option('--resume', 'go on with a run that --minutes has stopped')
  .option('--folder <path>', 'where the results are kept', join(CACHE, 'mutation'))
  .parse();
const options = command.opts();
const deadline = Math.min(Date.now() + options.minutes * 60 * SECOND, Number.MAX_SAFE_INTEGER);
const folder = resolve(options.folder);
const resultsFile = join(folder, 'results.json');
const coverageFile = join(folder, 'coverage.json');
process.chdir(ROOT);

/** Results from different states of the sources or the tests must not add up to one score. */
function fingerprint() {
  const hash = createHash('sha256');
  for (const file of glob.sync('{src,test,test-fixtures}/**').sort())
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

function lastRun() {
  if (!existsSync(resultsFile)) command.error(`error: there is no earlier run in ${folder}`);
  return JSON.parse(readFileSync(resultsFile, 'utf8'));
}

function resumedRun() {
  const run = lastRun();
  if (run.fingerprint !== fingerprint())
    command.error('error: the sources or the tests have changed since that run; start a new one');
  return run;
}

async function newRun() {
  const patterns = command.args.length > 0 ? command.args : SOURCES;
  const all = await mutantsOf(glob.sync(patterns, { ignore: ['**/*.d.ts'] }).sort());
  const left = options.survivors && lastRun().mutants.filter(({ status }) => status !== 'Killed');
  const mutants = left
    ? all.filter(({ identity }) => left.some((mutant) => mutant.identity === identity))
    : draw(all, options.sample, options.seed);
  if (mutants.length === 0) command.error('error: there is no mutant to try');
  rmSync(coverageFile, { force: true });
  return { fingerprint: fingerprint(), population: all.length, seed: left ? null : options.seed, mutants };
}

async function tryMutants(mutants) {
  const open = new Map(mutants.filter(({ status }) => !status).map((mutant) => [placeOf(mutant), mutant]));
  if (open.size === 0) return;
  console.log(
    `Trying ${open.size} mutants. Stryker's count includes those nested in them, which it passes over.`,
  );
  const results = await new Stryker({
    mutate: mutants.map(({ range }) => range),
    plugins: [join(ROOT, 'scripts', 'mutation', 'runner.mjs')],
    testRunner: 'unit-tests',
    unitTests: { places: [...open.keys()], deadline, coverageFile, javaCache: join(CACHE, 'mutation-java') },
    ignorePatterns: ['/.cache', '/dist', '/plugins'],
    tempDirName: join(folder, 'sandbox'),
    cleanTempDir: 'always',
    disableTypeChecks: false,
    concurrency: 1,
    // A mutant that changes every class makes every JVM start afresh.
    timeoutMS: 45 * SECOND,
    dryRunTimeoutMinutes: 15,
    reporters: ['progress-append-only'],
    logLevel: 'warn',
    warnings: false,
  }).runMutationTest();
  for (const { status, statusReason, ...result } of results) {
    const mutant = open.get(placeOf(result, 1));
    if (mutant && status !== 'RuntimeError') Object.assign(mutant, { status, reason: statusReason });
  }
}

mkdirSync(folder, { recursive: true });
const run = options.resume ? resumedRun() : await newRun();
await tryMutants(run.mutants);
writeFileSync(resultsFile, JSON.stringify(run, null, 2));
console.log(summary(run));
