import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, cpSync, existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { run, succeed } from '../../scripts/lib/jdk.mjs';
import { GUAVA } from '../../scripts/lib/libraries.mjs';
import { jar, unpacked } from '../../scripts/lib/maven.mjs';
import { journalBeside } from '../../src/files/temporary-name';
import {
  compile,
  copyOf,
  differences,
  filesIn,
  java,
  LAUNCHER,
  notnull,
  notnullJson,
  scratch,
} from '../support/java';
import { tool } from '../support/tools';

let original;
let finished;
beforeAll(() => {
  original = unpacked(GUAVA);
  finished = copyOf(original);
  notnull([finished]);
});

const start = (...args) => spawn(process.execPath, [LAUNCHER, ...args], { stdio: 'ignore' });

/** Every class is its old or its new self, some are each, and the next run finishes the job. */
function expectWholeAndResumable(classes) {
  const [notOld, notNew] = [original, finished].map((other) =>
    differences(classes, other).filter((name) => name.endsWith('.class')),
  );
  expect(notOld.filter((name) => notNew.includes(name))).toEqual([]);
  expect(Math.min(notOld.length, notNew.length)).toBeGreaterThan(0);
  expect(notnull([classes]).status).toBe(0);
  expect(differences(classes, finished)).toEqual([]);
}

test.each([20, 200, 500])('SIGKILL once %i files are replaced', async (count) => {
  const classes = copyOf(original);
  const watched = join(classes, differences(original, finished)[count]);
  const { size } = statSync(watched);
  const child = start(classes);
  while (statSync(watched).size === size) await setTimeout(1);
  child.kill('SIGKILL');
  await once(child, 'exit');
  const journal = journalBeside(realpathSync(classes));
  expect([existsSync(journal), filesIn(classes)]).toEqual([true, filesIn(original)]);
  expect(notnull([classes, '--dry-run']).status).toBe(0);
  expect(existsSync(journal)).toBe(false);
  expectWholeAndResumable(classes);
});

test('SIGKILL while a jar is being written', async () => {
  const folder = scratch();
  const path = join(folder, 'guava.jar');
  cpSync(jar(GUAVA), path);
  const child = start(path);
  while (filesIn(folder).length === 1) await setTimeout(1);
  child.kill('SIGKILL');
  await once(child, 'exit');
  expect(readFileSync(path).equals(readFileSync(jar(GUAVA)))).toBe(true);
  expect(notnullJson([path]).changed).toBe(differences(original, finished).length);
  expect(filesIn(folder)).toEqual(['guava.jar']);
});

test('runs with other settings at once leave every class whole', async () => {
  const classes = copyOf(original);
  const runs = [[classes], [classes, '--implicit'], ['restore', classes], [classes, '--on-null', 'warn']];
  const ends = await Promise.all(runs.map((args) => once(start(...args), 'exit')));
  expect(ends).toEqual(runs.map(() => [0, null]));
  expect(notnullJson(['restore', classes])).toMatchObject({ errors: [], warnings: [] });
  expect(differences(classes, original)).toEqual([]);
});

test('two runs at once', async () => {
  const classes = copyOf(original);
  const first = once(start(classes), 'exit');
  await setTimeout(150);
  expect(await Promise.all([first, once(start(classes), 'exit')])).toEqual([
    [0, null],
    [0, null],
  ]);
  expect(differences(classes, finished)).toEqual([]);
});

// Only a folder below the top of a file system gets a journal.
test.each(['.', 'classes'])('a full disk, with the classes in "%s"', (below) => {
  const [small, after] = [scratch(), scratch()];
  // A file system of its own, in a private mount namespace, with 200 kB to spare.
  const script = `mount -t tmpfs -o size=64m none "$1" && cp -r "$2/." "$1/${below}" &&
    mount -o remount,size=$(( $(df -k --output=used "$1" | tail -1) + 200 ))k "$1" &&
    { "$3" "$4" "$1/${below}" --json; echo "exit $?" >&2; cp -r "$1/${below}/." "$5"; }`;
  const { stdout, stderr } = run('unshare', [
    '-rm',
    'sh',
    '-c',
    script,
    'sh',
    small,
    original,
    process.execPath,
    LAUNCHER,
    after,
  ]);
  expect(stderr).toMatch(/\.class: cannot write it: the disk is full\n[^]*exit 1\n$/);
  expect(JSON.parse(stdout).changed).toBe(differences(after, original).length);
  expect(filesIn(after)).toEqual(filesIn(original));
  expectWholeAndResumable(after);
});

test('read-only files in a read-only folder', () => {
  const classes = copyOf(original);
  const locked = join(classes, 'com/google/common/io');
  for (const name of filesIn(locked)) chmodSync(join(locked, name), 0o444);
  chmodSync(locked, 0o555);
  // In a user namespace with no mapping, root loses its right to ignore modes.
  const { status, stderr } = run('unshare', ['-U', process.execPath, LAUNCHER, classes]);
  chmodSync(locked, 0o755);
  expect(status).toBe(1);
  expect(
    stderr
      .trim()
      .split('\n')
      .filter((line) => !/common\/io\/.*: cannot write it: permission denied$/.test(line)),
  ).toEqual([]);
  expectWholeAndResumable(classes);
});

test('a jar of 70,000 entries works, and one past a million is refused', () => {
  const main = join(
    compile({
      'M.java':
        'public class M { static void f(String a) {} public static void main(String[] a) { f(null); } }',
    }),
    'M.class',
  );
  const [large, huge] = [join(scratch(), 'large.jar'), join(scratch(), 'huge.jar')];
  tool('ManyEntries', [large, '70000', main]);
  expect(notnullJson([large, '--implicit'])).toMatchObject({ ok: true, changed: 1 });
  expect(java(large, 'M').stderr).toContain('of M.f must not be null');
  expect(succeed('jar', ['tf', large]).trim().split('\n')).toHaveLength(70_001);

  tool('ManyEntries', [huge, '1000000', main]);
  expect(notnull([huge])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('huge.jar: it has 1000001 entries; the limit is 1000000'),
  });
});
