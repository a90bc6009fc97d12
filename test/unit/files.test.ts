import {
  chmodSync,
  cpSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { timeAfterRewrite, UNKNOWN_SOURCE } from '../../src/writing/file-time';
import { instrument, restore } from '../../src/index';
import {
  compile,
  copyOf,
  differences,
  filesIn,
  notnull,
  notnullJson,
  scratch,
  snapshot,
  writeFiles,
} from '../support/java';

const LEDGER = '.notnull-out.json';

let compiled;
let expected;
beforeAll(() => {
  compiled = compile({
    'p/package-info.java': '@org.jspecify.annotations.NullMarked package p;',
    'p/A.java': 'package p; class A { void f(String a) {} }',
    'q/B.java': 'package q; class B { void f(@org.jspecify.annotations.NonNull String a) {} }',
  });
  writeFiles(compiled, { 'META-INF/app.properties': 'a=1' });
  expected = copyOf(compiled);
  notnull([expected]);
});

describe('in place', () => {
  test.each([0o444, 0o600, 0o777])('mode %d is kept', (mode) => {
    const classes = copyOf(compiled);
    chmodSync(join(classes, 'p/A.class'), mode);
    notnull([classes]);
    expect([differences(classes, expected), statSync(join(classes, 'p/A.class')).mode & 0o777]).toEqual([
      [],
      mode,
    ]);
  });

  test('spaces, brackets and letters beyond ASCII, as a folder and in front of a glob', () => {
    for (const suffix of ['', '/**/*.class']) {
      const classes = join(scratch(), 'my [1] (größe) {名前}');
      renameSync(copyOf(compiled), classes);
      expect(notnull([classes + suffix]).status).toBe(0);
      expect(differences(classes, expected)).toEqual([]);
    }
  });

  test('links are followed and stay links; loops and dead links are passed over', () => {
    const [classes, elsewhere] = [copyOf(compiled), scratch()];
    renameSync(join(classes, 'p/A.class'), join(elsewhere, 'A.class'));
    symlinkSync(join(elsewhere, 'A.class'), join(classes, 'p/A.class'));
    renameSync(join(classes, 'q'), join(elsewhere, 'q'));
    symlinkSync(join(elsewhere, 'q'), join(classes, 'q'));
    for (const [target, name] of [
      ['..', 'p/up'],
      ['self', 'self'],
      ['gone', 'dead'],
      ['p', 'alias'],
      [classes, 'q/back'],
    ]) {
      symlinkSync(target, join(classes, name));
    }
    const out = join(scratch(), 'out');
    expect(notnull([classes, '--out', out]).status).toBe(0);
    expect(readFileSync(join(out, 'q/B.class'))).toEqual(readFileSync(join(expected, 'q/B.class')));
    expect(notnullJson([`${classes}/**/A.class`, '--dry-run'])).toMatchObject({ ok: true, changed: 1 });

    expect(notnullJson([classes])).toMatchObject({ ok: true, classes: 3, changed: 2 });
    expect(lstatSync(join(classes, 'p/A.class')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(elsewhere, 'A.class'))).toEqual(readFileSync(join(expected, 'p/A.class')));
  });

  test("a hard link, such as a build cache's, keeps the old bytes", () => {
    const [classes, cache] = [copyOf(compiled), join(scratch(), 'A.class')];
    linkSync(join(classes, 'p/A.class'), cache);
    notnull([classes]);
    expect(readFileSync(cache)).toEqual(readFileSync(join(compiled, 'p/A.class')));
  });

  test.each(['', 'p/A.class'])("a killed run's temporary file is removed, given %j", (path) => {
    const classes = copyOf(expected);
    writeFiles(classes, { 'p/.notnull-abc123.tmp': 'half' });
    notnull([join(classes, path)]);
    expect(differences(classes, expected)).toEqual([]);
  });
});

describe('file times', () => {
  const COMPILED = 1_000_000_000_000;

  /** The class's time after each of an instrument and a restore. */
  async function timesAfterRuns(folder, source, sourceTime, options = {}) {
    const project = scratch();
    const classes = join(project, folder);
    cpSync(compiled, classes, { recursive: true });
    const path = join(classes, 'p/A.class');
    utimesSync(path, 0, new Date(COMPILED));
    utimesSync(writeFiles(project, { [`${source}/p/A.java`]: '' })[0], 0, new Date(sourceTime));
    const times = [];
    for (const command of [instrument, restore]) {
      await command(classes, options.named ? { sources: [join(project, source)] } : {});
      times.push(Math.floor(statSync(path).mtimeMs));
    }
    return times;
  }

  describe.each([
    ['target/classes', 'src/main/java', {}],
    ['build/classes/java/test', 'src/test/java', {}],
    ['build/classes', 'src', {}],
    ['obj', 'code', { named: true }],
  ])('in %s, from %s', (folder, source, options) => {
    test('a class stays behind an edit, but its time moves', async () => {
      expect(await timesAfterRuns(folder, source, COMPILED + 5000, options)).toEqual([
        COMPILED + 1,
        COMPILED + 2,
      ]);
    });

    test('a class that is up to date gets the present time', async () => {
      const started = Date.now() - 2000;
      expect(Math.min(...(await timesAfterRuns(folder, source, COMPILED - 5000, options)))).toBeGreaterThan(
        started,
      );
    });
  });

  test('a source that is not found may have been edited', async () => {
    expect(await timesAfterRuns('obj', 'code', COMPILED - 5000)).toEqual([COMPILED + 1, COMPILED + 2]);
  });

  test.each([
    ['an edit in the next millisecond is not reached', 11, COMPILED + 1, COMPILED],
    ['the same size moves by a second, for rsync', 10, UNKNOWN_SOURCE, COMPILED + 1000],
    ['but never as far as an edit', 10, COMPILED + 300, COMPILED + 299],
  ])('%s', (_, newSize, sourceTime, time) => {
    expect(Math.floor(timeAfterRewrite({ mtimeMs: COMPILED, size: 10 }, newSize, sourceTime))).toBe(time);
  });
});

describe('--out', () => {
  test('is a complete, reproducible copy that leaves the input alone', () => {
    const [input, first, second] = [copyOf(compiled), join(scratch(), 'a/b'), scratch()];
    mkdirSync(join(input, 'empty'));
    chmodSync(join(input, 'META-INF/app.properties'), 0o751);
    notnull([input, '--out', first]);
    notnull([input, '--out', second, '--implicit', '--on-null', 'warn']);
    notnull([input, '--out', second]);
    expect([differences(input, compiled), differences(first, expected), differences(first, second)]).toEqual([
      [],
      [LEDGER],
      [],
    ]);
    expect([
      existsSync(join(first, 'empty')),
      statSync(join(first, 'META-INF/app.properties')).mode & 0o777,
    ]).toEqual([true, 0o751]);
    expect(notnullJson([input, '--out', first]).changed).toBe(0);
  });

  test('drops outputs whose input is gone, and nothing that it did not write', () => {
    const [input, out] = [copyOf(compiled), scratch()];
    writeFiles(out, { 'p/Theirs.class': 'x' });
    notnull([input, '--out', out]);
    writeFiles(out, { 'notes.txt': 'x', 'META-INF/app.properties': 'edited' });
    for (const name of ['q', 'p/A.class', 'META-INF']) rmSync(join(input, name), { recursive: true });
    expect(notnull([input, '--out', out]).stderr).toMatch(
      /app\.properties: .*changed since it was written, so it is kept/,
    );
    expect(filesIn(out)).toEqual([
      LEDGER,
      'META-INF/app.properties',
      'notes.txt',
      'p/Theirs.class',
      'p/package-info.class',
    ]);
    expect(existsSync(join(out, 'q'))).toBe(false);
  });

  test('reads a list of version 1, as release 0.1.0 wrote it', () => {
    const out = scratch();
    writeFiles(out, {
      [LEDGER]:
        '{"version": 1, "files": {"edited.txt": 1772671891, "old/gone.txt": 43536197}, "folders": ["old"]}',
      'edited.txt': 'mine, edited',
      'old/gone.txt': 'gone',
    });
    expect(notnull([compiled, '--out', out]).status).toBe(0);
    expect(['old', 'edited.txt'].map((name) => existsSync(join(out, name)))).toEqual([false, true]);
  });

  test('never follows its list, or a link, out of the folder', () => {
    const parent = scratch();
    const out = join(parent, 'out');
    writeFiles(parent, {
      'precious.txt': 'x',
      [`out/${LEDGER}`]: JSON.stringify({ version: 1, files: { '../precious.txt': null }, folders: [] }),
    });
    const input = copyOf(compiled);
    symlinkSync(join(input, 'p'), join(out, 'p'));
    expect(notnull([input, '--out', out])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is a link out of --out'),
    });
    expect([existsSync(join(parent, 'precious.txt')), differences(input, compiled)]).toEqual([true, []]);
  });

  test('copies a class that it cannot read, and with the switch off copies the compiler’s bytes', () => {
    const [input, out] = [copyOf(expected), scratch()];
    writeFiles(input, { 'Bad.class': 'x' });
    expect(notnull([input, '--out', out, '--enabled', 'false']).status).toBe(1);
    expect(differences(out, compiled)).toEqual([LEDGER, 'Bad.class']);
  });

  test('refuses overlap and collisions before writing', () => {
    const parent = scratch();
    const input = join(parent, 'in');
    renameSync(copyOf(compiled), input);
    const before = snapshot(parent);
    const link = join(scratch(), 'link');
    symlinkSync(input, link);
    for (const out of [input, join(input, 'sub'), parent, join(link, 'sub')]) {
      expect(notnull([input, '--out', out])).toMatchObject({
        status: 2,
        stderr: expect.stringContaining('overlaps the input'),
      });
    }
    expect(notnull([input, compiled, '--out', join(parent, 'out')])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would both be written'),
    });
    expect(snapshot(parent)).toEqual(before);
  });
});
