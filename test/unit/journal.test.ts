// Overwriting in place, with a kill or a full disk at each system call.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest';
import { audit, explain, instrument, restore } from '../../src';
import { openJournals } from '../../src/writing/journal';
import { encodeEntry, encodeHeader } from '../../src/writing/journal-format';
import { compile, copyOf, differences, filesIn, FIXTURES, scratch, snapshot } from '../support/java';

/** `strike` hears of each call that changes the disk, and may throw. A write is made in two halves. */
const system = vi.hoisted(() => ({ strike: undefined }));
vi.mock('node:fs', async (original) => {
  const real = await original();
  const struck = (name) => [name, (...args) => (system.strike?.(name, ...args), real[name](...args))];
  const changing = ['ftruncateSync', 'futimesSync', 'utimesSync', 'renameSync', 'rmSync', 'fchmodSync'];
  return {
    ...real,
    ...Object.fromEntries(changing.map(struck)),
    openSync(path, flags, mode) {
      if (flags !== 'r') system.strike?.('openSync', path);
      return real.openSync(path, flags, mode);
    },
    writeSync(descriptor, bytes, offset, length, position) {
      if (system.strike === undefined) return real.writeSync(descriptor, bytes, offset, length, position);
      system.strike('writeSync');
      return real.writeSync(
        descriptor,
        bytes,
        offset,
        offset === 0 ? Math.ceil(length / 2) : length,
        position,
      );
    },
  };
});
afterEach(() => (system.strike = undefined));

const JOURNAL = '.classes.notnull-journal';
const OLD_TIME = 1e9;
/** No system has a process with this id. */
const DEAD = 2 ** 31 - 1;
const sources = (body = '') =>
  Object.fromEntries(
    ['A', 'B'].map((name) => [
      `p/${name}.java`,
      `package p; @org.jspecify.annotations.NullMarked class ${name} { void f(String a) { ${body} } }`,
    ]),
  );

let compiled, edited, checked;
beforeAll(async () => {
  [compiled, edited] = [compile(sources()), compile(sources('a.trim();'))];
  await instrument((checked = copyOf(compiled)));
});

function project(from, name = 'classes') {
  const [folder, classes] = ((made) => [made, join(made, name)])(fs.realpathSync(scratch()));
  fs.cpSync(from, classes, { recursive: true });
  for (const file of filesIn(classes)) fs.utimesSync(join(classes, file), OLD_TIME, OLD_TIME);
  return { folder, classes, journal: join(folder, JOURNAL), a: join(classes, 'p/A.class') };
}

/** Runs a command once for each of its steps, with `fault` from that step on, and yields what it left. */
async function* atEachStep(command, from, fault) {
  for (let step = 0; ; step++) {
    const made = project(from);
    let calls = 0;
    system.strike = (name) => calls++ >= step && fault(name, calls - 1 - step);
    const result = await command(made.classes).catch(() => undefined);
    system.strike = undefined;
    openJournals.clear();
    if (calls <= step) return expect(step).toBeGreaterThan(10);
    yield { ...made, result };
  }
}

/** A process that is dead changes nothing more. */
function kill() {
  throw new Error('killed');
}

function refusal(code, syscall) {
  return Object.assign(new Error(code), { code, syscall });
}

const neither = (classes, first, second) =>
  differences(classes, first).filter((name) => differences(classes, second).includes(name));

describe.each([
  ['instrument', instrument, () => [compiled, checked]],
  ['restore', restore, () => [checked, compiled]],
])('%s', (_, command, ends) => {
  test('after a kill at any step, any command makes each class whole and keeps it behind an edit', async () => {
    const [before, after] = ends();
    const readers = [audit, explain, (classes) => command(classes, { dryRun: true })];
    let [steps, torn] = [0, 0];
    for await (const { folder, classes } of atEachStep(command, before, kill)) {
      expect(filesIn(classes)).toEqual(filesIn(before));
      torn += neither(classes, before, after).length;
      expect((await readers[steps++ % readers.length](classes)).errors).toEqual([]);
      expect([neither(classes, before, after), fs.readdirSync(folder)]).toEqual([[], ['classes']]);
      await command(classes);
      expect(differences(classes, after)).toEqual([]);
    }
    expect(torn).toBeGreaterThan(1);
  });

  test('after a kill at any step, what a compiler has written since is kept', async () => {
    const [before] = ends();
    for (const recompiled of [edited, compiled]) {
      for await (const { folder, classes } of atEachStep(command, before, kill)) {
        fs.cpSync(recompiled, classes, { recursive: true });
        fs.rmSync(join(classes, 'p/B.class'));
        await audit(classes);
        expect([differences(classes, recompiled), fs.readdirSync(folder)]).toEqual([
          ['p/B.class'],
          ['classes'],
        ]);
      }
    }
  });

  test('a disk that refuses one step costs nothing', async () => {
    const [before, after] = ends();
    const once = (name, since) => {
      if (since === 0 && name !== 'rmSync') throw refusal('ENOSPC', name);
    };
    for await (const { folder, classes, result } of atEachStep(command, before, once))
      expect([result.errors, differences(classes, after), fs.readdirSync(folder)]).toEqual([
        [],
        [],
        ['classes'],
      ]);
  });

  test('a disk that is full from any step on gives an error, and the next run finishes', async () => {
    const [before, after] = ends();
    const full = (name) => {
      if (name === 'writeSync') throw refusal('ENOSPC', name);
    };
    for await (const { folder, classes, result } of atEachStep(command, before, full)) {
      const failed = result.errors.map(({ file, message }) => [file.slice(-9), message]);
      expect(failed).toEqual(
        differences(classes, after).map((name) => [name, 'cannot write it: the disk is full']),
      );
      expect((await command(classes)).errors).toEqual([]);
      expect([differences(classes, after), fs.readdirSync(folder)]).toEqual([[], ['classes']]);
    }
  });
});

describe('a class is overwritten', () => {
  async function journalsMade(input) {
    const made = [];
    system.strike = (name, path) => name === 'openSync' && path.endsWith('-journal') && made.push(path);
    expect(await instrument(input)).toMatchObject({ ok: true });
    return made;
  }

  test.each(['', 'p'])('with a journal beside its root, if the input is "%s" below that', async (below) => {
    const { classes, journal, a } = project(compiled);
    const { ino } = fs.statSync(a);
    expect(await journalsMade(join(classes, below))).toEqual([journal]);
    expect([fs.statSync(a).ino, fs.existsSync(journal), differences(classes, checked)]).toEqual([
      ino,
      false,
      [],
    ]);
  });

  test('with a journal outside the input, if that holds the root', async () => {
    const { folder, classes, journal } = project(compiled, 'classes/java/main');
    expect([await journalsMade(join(folder, 'classes')), differences(classes, checked)]).toEqual([
      [journal],
      [],
    ]);
  });

  test('and its folder gets the present time, since its own is held back', async () => {
    const { classes, a } = project(compiled);
    fs.utimesSync(join(classes, 'p'), OLD_TIME, OLD_TIME);
    const [before, start] = [fs.statSync(a), Date.now()];
    await instrument(classes);
    expect(fs.statSync(a).ino).toBe(before.ino);
    expect(fs.statSync(a).mtimeMs).toBeLessThan(before.mtimeMs + 1001);
    expect(fs.statSync(join(classes, 'p')).mtimeMs).toBeGreaterThan(start - 1);
  });

  test('unless the journal would lie in a war', async () => {
    const { classes } = project(compiled, 'WEB-INF/classes');
    expect([await journalsMade(classes), differences(classes, checked)]).toEqual([[], []]);
  });

  test('unless it has another link, which keeps the old bytes', async () => {
    const { folder, classes, a } = project(compiled);
    fs.linkSync(a, join(folder, 'cached'));
    await instrument(classes);
    expect(fs.readFileSync(join(folder, 'cached'))).toEqual(fs.readFileSync(join(compiled, 'p/A.class')));
    expect(differences(classes, checked)).toEqual([]);
  });

  test('unless its source is newer, or another run has the journal', async () => {
    const [stale, busy] = [project(compiled), project(compiled)];
    fs.mkdirSync(join(stale.folder, 'src/p'), { recursive: true });
    fs.writeFileSync(join(stale.folder, 'src/p/A.java'), '');
    fs.writeFileSync(busy.journal, encodeHeader(process.ppid));
    for (const { classes, a } of [stale, busy]) {
      const { ino } = fs.statSync(a);
      await instrument(classes);
      expect([fs.statSync(a).ino === ino, differences(classes, checked)]).toEqual([false, []]);
    }
    expect(fs.existsSync(busy.journal)).toBe(true);
  });
});

describe('a journal that is found', () => {
  /** Leaves A half written. */
  function interrupted({ pid = DEAD, path = 'p/A.class', time } = {}) {
    const made = project(compiled);
    const [before, after] = [compiled, checked].map((root) => fs.readFileSync(join(root, 'p/A.class')));
    fs.writeFileSync(
      made.journal,
      Buffer.concat([encodeHeader(pid), encodeEntry({ path, before, after, time })]),
    );
    fs.writeFileSync(made.a, after.subarray(0, 40), { flag: 'r+' });
    return { ...made, after, isFinished: () => fs.readFileSync(made.a).equals(after) };
  }

  test.each(['..', 'p', 'p/B.class'])('is finished by a run on "%s"', async (path) => {
    const { classes, journal, isFinished } = interrupted();
    await explain(join(classes, path));
    expect([isFinished(), fs.existsSync(journal)]).toEqual([true, false]);
  });

  test('is finished by a run that needs the class from its classpath', async () => {
    const { classes, isFinished } = interrupted();
    const user = compile(
      { 'p/C.java': 'package p; class C extends A { void f(String a) {} }' },
      { classpath: [compiled] },
    );
    expect(await instrument(user, { implicit: true, classpath: [classes] })).toMatchObject({ warnings: [] });
    expect(isFinished()).toBe(true);
  });

  test('is not copied to --out', async () => {
    const [{ folder, journal }, out] = [interrupted({ pid: process.ppid }), scratch()];
    await instrument(folder, { out });
    expect([fs.existsSync(journal), filesIn(out, '-journal')]).toEqual([true, []]);
  });

  test('stays while its process lives, but not for more than a minute', async () => {
    const { classes, journal, isFinished } = interrupted({ pid: process.ppid });
    await audit(classes);
    expect([isFinished(), fs.existsSync(journal)]).toEqual([true, true]);
    fs.utimesSync(journal, Date.now() / 1000 - 61, Date.now() / 1000 - 61);
    await audit(classes);
    expect(fs.existsSync(journal)).toBe(false);
  });

  test.each([
    [0, OLD_TIME],
    [5, undefined],
  ])('sets the time of a whole file that was written %i s after it to %s', async (seconds, time) => {
    const { classes, journal, a, after } = interrupted({ time: 1000 * OLD_TIME });
    fs.writeFileSync(a, after);
    fs.utimesSync(journal, 2 * OLD_TIME, 2 * OLD_TIME);
    fs.utimesSync(a, 2 * OLD_TIME + seconds, 2 * OLD_TIME + seconds);
    await audit(classes);
    expect(fs.statSync(a).mtimeMs / 1000).toBe(time ?? 2 * OLD_TIME + seconds);
  });

  test('writes nothing outside its folder', async () => {
    const { folder, classes, a } = interrupted({ path: '../A.class' });
    fs.renameSync(a, join(folder, 'A.class'));
    const before = snapshot(folder)['A.class'];
    await audit(classes);
    expect(snapshot(folder)['A.class']).toBe(before);
  });

  test('of a later version is an error, and is kept; a file of that name that is none is left alone', async () => {
    const { classes, journal } = project(compiled);
    fs.writeFileSync(journal, Buffer.from(encodeHeader(DEAD)).fill(2, 11, 12));
    expect((await instrument(classes)).errors).toEqual([
      { file: journal, message: expect.stringMatching(/has version 2.*upgrade/) },
    ]);
    expect(fs.existsSync(journal)).toBe(true);
    fs.writeFileSync(journal, 'my notes');
    expect([(await restore(classes)).errors, fs.readFileSync(journal, 'utf8')]).toEqual([[], 'my notes']);
  });

  test('of version 1, as it is stored, is finished', async () => {
    const { classes, journal, a } = project(compiled);
    const stored = fs.readFileSync(join(FIXTURES, 'formats', 'version-1', 'journal.hex'), 'utf8');
    const bytes = Buffer.from(stored.replace(/#.*|\s/g, ''), 'hex');
    fs.writeFileSync(journal, bytes);
    fs.writeFileSync(a, 'new bytes');
    await audit(join(classes, 'p/B.class'));
    expect([fs.readFileSync(a, 'utf8'), fs.statSync(a).mtimeMs]).toEqual(['new and longer bytes', 1e12]);
    const [before, after] = ['old bytes', 'new and longer bytes'].map((text) => Buffer.from(text));
    const entry = encodeEntry({ path: 'p/A.class', before, after, time: 1e12 });
    expect(Buffer.concat([encodeHeader(DEAD), entry])).toEqual(bytes);
  });
});
