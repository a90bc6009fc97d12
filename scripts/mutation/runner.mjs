// Runs the unit tests for Stryker. Its own runner for Vitest uses threads, which cannot change the working
// folder, and does not reach into the commands that tests start.
//
// What Stryker takes for one test is a whole file here. The sources remember results across tests, so only
// the first test of a file that needs a piece of code would be seen to reach it.
import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { BaseSequencer, createVitest } from 'vitest/node';
import { placeOf } from './mutants.mjs';

/** The folders that decide on checks and write them. */
const CORE = /src\/(classfile|libraries|model|flow|origin|verdicts|policy|instrument)\//;
/** These are about files, flags and output. They are slow, and leaving them out for the core can only lower the score. */
const NOT_FOR_CORE = [
  'audit-baseline',
  'audit-project',
  'classpath',
  'command',
  'config',
  'files',
  'jars',
  'journal',
  'output',
  'patterns',
  'release',
  'reuse',
  'sarif',
  'serve',
  'serve-settings',
  'zip-parts',
].map((name) => `${name}.test.ts`);
/** So can leaving out the two slowest property tests. */
const QUICK_TESTS = /^(?!mutated classes|any sequence of settings)/;
/** Stryker takes a mutant that is reached 100 times as often as usual for an endless loop. This is on top. */
const SPARE_HITS = 1_000_000;
const NEVER = 60 * 60 * 1000;

class AsGiven extends BaseSequencer {
  async sort(files) {
    return files;
  }
}

class UnitTests {
  /** By source file, the test file that killed its latest mutant. It is the likeliest to kill the next. */
  #killers = new Map();
  #options;
  #vitest;
  #files;

  constructor(options) {
    this.#options = options;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  async init() {
    // Stryker's own build step comes before its sandbox has node_modules.
    execFileSync(process.execPath, ['scripts/build.mjs']);
    this.#vitest = await createVitest('test', {
      config: false,
      watch: false,
      reporters: [{}],
      include: ['test/unit/*.test.ts'],
      testNamePattern: QUICK_TESTS,
      globalSetup: 'test/support/global-setup.ts',
      setupFiles: 'scripts/mutation/test-setup.mjs',
      // Each run has one new process, which loads the sources once for all its files.
      isolate: false,
      maxWorkers: 1,
      sequence: { sequencer: AsGiven },
      bail: 1,
      testTimeout: NEVER,
      hookTimeout: NEVER,
    });
    const specifications = await this.#vitest.globTestSpecifications();
    this.#files = new Map(specifications.map((one) => [basename(one.moduleId), one]));
  }

  async dryRun() {
    const { coverageFile } = this.#options;
    try {
      if (!existsSync(coverageFile)) writeFileSync(coverageFile, JSON.stringify(await this.#measure()));
    } catch (error) {
      // Stryker would answer an exception with two more tries.
      return { status: 'error', errorMessage: error.message };
    }
    return { status: 'complete', ...JSON.parse(readFileSync(coverageFile, 'utf8')) };
  }

  /** With no mutant, the files must pass in one process, and then each by itself with Java's results cached. */
  async #measure() {
    const pass = async (files, settings) => {
      const failure = await this.#run(files, settings);
      if (failure) throw new Error(`${failure.file} fails with no mutant: ${failure.message}`);
    };
    await pass([...this.#files.keys()], {});
    const tests = [];
    const perTest = {};
    for (const id of this.#files.keys()) {
      const hitsFile = resolve(`${id}.hits`);
      const start = Date.now();
      await pass([id], { NOTNULL_HITS_FILE: hitsFile });
      tests.push({ id, name: id, status: 0, timeSpentMs: Date.now() - start });
      perTest[id] = {};
      for (const line of readFileSync(hitsFile, 'utf8').trim().split('\n'))
        for (const [mutant, hits] of Object.entries(JSON.parse(line)))
          perTest[id][mutant] = (perTest[id][mutant] ?? 0) + hits;
    }
    tests.sort((a, b) => a.timeSpentMs - b.timeSpentMs);
    return { tests, mutantCoverage: { static: {}, perTest } };
  }

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    const { places, deadline, coverageFile } = this.#options;
    // The range of a drawn mutant brings along those inside it.
    if (!places.includes(placeOf(activeMutant)) || Date.now() > deadline)
      return { status: 'error', errorMessage: 'not tried' };

    const quickestFirst = JSON.parse(readFileSync(coverageFile, 'utf8')).tests.map(({ id }) => id);
    const files = [...new Set([this.#killers.get(activeMutant.fileName), ...quickestFirst])];
    const leftOut = CORE.test(placeOf(activeMutant)) ? NOT_FOR_CORE : [];
    const failure = await this.#run(
      files.filter((file) => testFilter.includes(file) && !leftOut.includes(file)),
      { __STRYKER_ACTIVE_MUTANT__: activeMutant.id, NOTNULL_HIT_LIMIT: `${hitLimit + SPARE_HITS}` },
    );
    if (failure === undefined) return { status: 'survived', nrOfTests: testFilter.length };
    if (failure.message.includes('ETIMEDOUT')) return { status: 'timeout' };
    this.#killers.set(activeMutant.fileName, failure.file);
    const failureMessage = `${failure.file}: ${failure.message.slice(0, 300)}`;
    return { status: 'killed', killedBy: [failure.file], failureMessage, nrOfTests: testFilter.length };
  }

  /** The first failure, if there is one. A file that mocks a module needs a process of its own. */
  async #run(files, variables) {
    const mocking = files.filter((file) =>
      readFileSync(this.#files.get(file).moduleId, 'utf8').includes('vi.mock('),
    );
    const others = files.filter((file) => !mocking.includes(file));
    for (const group of [others, ...mocking.map((file) => [file])]) {
      const failure = group.length > 0 ? await this.#runTogether(group, variables) : undefined;
      if (failure) return failure;
    }
    return undefined;
  }

  async #runTogether(files, variables) {
    const vitest = this.#vitest;
    vitest.state.filesMap.clear();
    vitest.state.clearErrors();
    vitest.provide('mutation', { variables, javaCache: this.#options.javaCache });
    const { unhandledErrors } = await vitest.runTestSpecifications(
      files.map((file) => this.#files.get(file)),
    );
    const scratch = process.env.NOTNULL_TEST_SCRATCH;
    for (const name of readdirSync(scratch))
      if (!name.startsWith('support')) rmSync(join(scratch, name), { recursive: true, force: true });

    const errorsOf = ({ name, result, tasks = [] }) => [
      ...(result?.errors ?? []).map(({ message }) => `${name}: ${message}`),
      ...tasks.flatMap(errorsOf),
    ];
    for (const file of vitest.state.getFiles()) {
      const [message] = errorsOf(file);
      if (message) return { file: basename(file.filepath), message };
    }
    return unhandledErrors.length > 0 ? { file: files[0], message: unhandledErrors[0].message } : undefined;
  }

  async dispose() {
    await this.#vitest?.close();
  }
}

const factory = Object.assign(({ unitTests }) => new UnitTests(unitTests), { inject: ['options'] });

export const strykerPlugins = [{ kind: 'TestRunner', name: 'unit-tests', factory }];
