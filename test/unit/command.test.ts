import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { ROOT, run } from '../../scripts/lib/jdk.mjs';
import { summary } from '../../src/cli/rewrite-command';
import { compilePattern } from '../../src/settings/patterns';
import { command } from '../support/in-process';
import {
  compile,
  copyOf,
  differences,
  java,
  LAUNCHER,
  notnull,
  notnullJson,
  scratch,
  writeFiles,
} from '../support/java';

let compiled;
beforeAll(() => {
  compiled = compile({
    'com/acme/Shop.java': `package com.acme; public class Shop {
      static void buy(@javax.annotation.Nonnull String item) {}
      public static void main(String[] args) { buy(null); } }`,
    'com/acme/deep/Cart.java':
      'package com.acme.deep; class Cart { void add(@org.jetbrains.annotations.NotNull String item) {} }',
    'com/acme/Failures.java': `package com.acme; public class Failures {
      public static class NoMessage extends RuntimeException {}
      public static class NotThrowable { public NotThrowable(String message) {} }
      public void onInstance(Throwable failure) {}
      static void hidden(Throwable failure) {} }`,
  });
});

test('the summary is one line', () => {
  const classes = copyOf(compiled);
  expect(notnull([classes])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringMatching(/^notnull: 5 classes seen, 2 changed, 2 checks added, \d+ ms\n$/),
  });
  expect(notnull(['instrument', classes]).stdout).toMatch(
    /^notnull: 5 classes seen, 0 changed, 2 checks in place, \d+ ms\n$/,
  );
});

test.each([
  [['com/acme/Shop.class'], ['com/acme/Shop.class']],
  [['**/Cart.class'], ['com/acme/deep/Cart.class']],
  [['com/*/{Shop,Missing}.class', 'com/acme/Shop.class'], ['com/acme/Shop.class']],
  [['com/*/d*'], ['com/acme/deep/Cart.class']],
  [
    ['**', '.', 'com'],
    ['com/acme/Shop.class', 'com/acme/deep/Cart.class'],
  ],
])('%j names the right files, once each', (args, expected) => {
  const classes = copyOf(compiled);
  expect(notnullJson(args, { cwd: classes }).checks).toBe(expected.length);
  expect(differences(classes, compiled)).toEqual(expected);
});

test('--dry-run, --verbose, --quiet and --json', () => {
  const cwd = copyOf(compiled);
  expect(notnull(['.', '--dry-run', '--verbose'], { cwd }).stdout).toMatch(
    /Shop\.class: 1 check\n.*Cart\.class: 1 check\n.*dry run/,
  );
  expect(notnull(['com', '--dry-run', '--out', 'copy'], { cwd }).status).toBe(0);
  expect([differences(cwd, compiled), existsSync(join(cwd, 'copy'))]).toEqual([[], false]);
  expect(notnullJson(['com/acme/deep'], { cwd })).toEqual({
    ok: true,
    action: 'instrument',
    dryRun: false,
    classes: 1,
    changed: 1,
    checks: 1,
    files: [{ file: join('com', 'acme', 'deep', 'Cart.class'), checks: 1 }],
    warnings: [],
    errors: [],
    milliseconds: expect.any(Number),
  });
  expect(notnull(['.', '--quiet'], { cwd }).output).toBe('');
});

test('--allow-missing accepts an absent folder, even under --strict', () => {
  expect(notnull(['nowhere', '--allow-missing', '--strict'])).toMatchObject({ status: 0, stderr: '' });
});

test('--on-null warn prints the message and the place, and goes on', () => {
  const classes = copyOf(compiled);
  notnull([classes, '--on-null', 'warn']);
  expect(java(classes, 'com.acme.Shop')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /Shop\.buy must not be null\s+at com\.acme\.Shop\.buy\(Shop\.java:2\)\s+at com\.acme\.Shop\.main\(Shop\.java:3\)\s+$/,
    ),
  });
});

test("--preset intellij names the annotation, and an unnamed parameter's index", () => {
  const source =
    'public class A { static void f(int n, @javax.annotation.Nonnull String a) {} public static void main(String[] a) { f(0, null); } }';
  const classes = compile({ 'A.java': source }, { flags: ['-g:none'] });
  notnull([classes, '--preset', 'intellij', '--not-null', 'defaults,javax.annotation.Nonnull']);
  expect(java(classes, 'A').stderr).toContain('Argument 1 for @Nonnull parameter of A.f must not be null');
});

describe('wrong usage is exit 2, with the cause, before anything is written', () => {
  test.each([
    [['nowhere'], /nowhere: no such file or folder/],
    [['no*match'], /no class, jar or folder matches/],
    [['--implicti'], /unknown option.*\n.*--implicit/],
    [['--checks', 'parameter'], /--checks: "parameter" is not one of .*did you mean parameters/],
    [['--enabled', 'maybe'], /--enabled: "maybe" is neither true nor false/],
    [['--skip', 'a(b'], /--skip: "a\(b" is not a valid class pattern/],
    [['--on-null', 'wran'], /did you mean warn/],
    [['--on-null', 'a.B#'], /not throw, warn, assert, record or <class>#<method>/],
    [['--argument-exception', 'java/lang/Error'], /is not a class name/],
    [['--return-exception', 'a..B'], /is not a class name/],
    [['--argument-exception', 'com.acme.Failures$NoMessage'], /has no constructor that takes a String/],
    [['--return-exception', 'com.acme.Failures$NotThrowable'], /is not a Throwable/],
    [
      ['--return-exception', 'com.acme.Failures.NoMessage'],
      /write the nested class as com\.acme\.Failures\$NoMessage/,
    ],
    [['--on-null', 'com.acme.Failures#onInstance'], /has no static method onInstance\(Throwable\)/],
    [['--config', 'nowhere.json'], /nowhere\.json: cannot read it/],
  ])('%j', (args, cause) => {
    const classes = copyOf(compiled);
    const { status, stderr } = notnull([classes, ...args]);
    expect([status, differences(classes, compiled)]).toEqual([2, []]);
    expect(stderr).toMatch(cause);
    expect(stderr).not.toMatch(/\n\s+at /);
  });

  test('no arguments', () => {
    expect(notnull([])).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage: notnull') });
  });
});

describe('a setting that does nothing is a warning, and fails under --strict', () => {
  test.each([
    [
      ['--not-null', 'defaults,javax.annotation.NotNull'],
      /javax\.annotation\.NotNull matched no annotation; did you mean javax\.annotation\.Nonnull\?/,
    ],
    [['--not-null', 'com.acme.Required'], /no check was added/],
    [['--skip-annotated', 'javax.annotation.processing.Generated'], /SOURCE retention/],
    [['--exclude', 'com.acme'], /--exclude com\.acme matched no class; did you mean com\.acme\.\*\*\?/],
    [['--skip', 'com/acme/Shop'], /did you mean com\.acme\.Shop\?/],
    [['--marked', 'com.acne.**'], /did you mean com\.acme\.\*\*\?/],
    [['--on-null', 'com.acme.Failures#hidden'], /Failures#hidden is not public/],
  ])('%j', (args, warning) => {
    expect(notnull([compiled, '--dry-run', ...args])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(warning),
    });
    expect(notnull([compiled, '--dry-run', '--strict', ...args]).status).toBe(1);
  });
});

test.each([
  ['com.*.Shop', ['com.acme.Shop'], ['com.a.b.Shop', 'com.acme.Shop$Cart', 'comXacme.Shop']],
  ['com.**.Gen', ['com.Gen', 'com.a.b.Gen'], ['com.a.MyGen', 'common.Gen']],
  ['com.acme.**', ['com.acme.Shop', 'com.acme.a.B$C'], ['com.acmes.Shop']],
  ['**.Test($[0-9]+)?', ['a.b.Test', 'a.Test$12'], ['a.Test$Inner']],
  ['**.A{1,2}', ['p.AA'], ['p.AAA']],
])('the pattern %s', (pattern, matching, others) => {
  expect([...matching, ...others].filter((name) => compilePattern(pattern).test(name))).toEqual(matching);
});

test('--help shows the commands, the flags of the default one and the variable; --version the version', () => {
  const { status, stdout } = notnull(['--help']);
  expect(status).toBe(0);
  for (const word of ['restore', 'explain', 'audit', '--implicit', '--on-null', 'NOTNULL_INSTRUMENT'])
    expect(stdout).toContain(word);
  expect(notnull(['--version']).stdout.trim()).toBe(
    JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version,
  );
});

test('with checks at calls, a pattern may match only a class that the inputs use', async () => {
  const args = [compiled, '--dry-run', '--skip', 'java.lang.Object'];
  expect((await command(args)).stderr).toContain('matched no class');
  expect((await command([...args, '--checks', 'parameters,calls'])).stderr).not.toContain('matched no class');
});

test('help groups the options, and gives each command its own', async () => {
  const { stdout } = await command(['--help']);
  expect(stdout).toMatch(/\nWhat is non-null:\n +--implicit[^]*\nWhat a failure does:\n +--on-null/);
  expect((await command(['help', 'report'])).stdout).toMatch(/--known <file> +accept the positions/);
});

test.each([
  [['explian', '.'], 'explain'],
  [['reprot', '--update-known'], 'report'],
  [['inst', '.'], 'instrument'],
])('%j is taken for a mistyped command', async (args, meant) => {
  expect(await command(args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`did you mean "notnull ${meant}"?`),
  });
});

test('help for a mistyped command gets a suggestion', async () => {
  expect(await command(['help', 'reprot'])).toMatchObject({
    status: 2,
    stderr: 'notnull: error: there is no command "reprot"; did you mean report?\n',
  });
});

test('a folder may have a name that is close to a command', async () => {
  const cwd = scratch();
  cpSync(compiled, join(cwd, 'reports'), { recursive: true });
  expect((await command(['reports', '--dry-run'], cwd)).status).toBe(0);
  expect((await command(['reports', '--checks', 'x'], cwd)).stderr).toContain('"x" is not one of');
});

test('an internal error is one line, and --verbose adds its stack and its cause', () => {
  const [fault] = writeFiles(scratch(), {
    'fault.cjs': `require('node:crypto').createHash = () => {
      throw new TypeError('outer', { cause: new RangeError('inner') }); };`,
  });
  const args = ['--require', fault, LAUNCHER, compiled, '--implicit', '--on-null', 'record', '--dry-run'];
  expect(run(process.execPath, args)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^(notnull: error: \S+: internal error.*TypeError: outer.*\n)+$/),
  });
  expect(run(process.execPath, [...args, '--verbose']).stderr).toMatch(
    /\n +at .*src\/instrument\/notes\.ts:\d+[^]*\nCaused by: RangeError: inner\n/,
  );
});

test('the summary says when the checks do not throw', async () => {
  const { stdout } = await command([copyOf(compiled), '--on-null', 'record']);
  expect(stdout).toContain('2 checks added (they record nulls and do not throw), ');
});

test('the summary counts known positions and unresolved uses', () => {
  const result = { action: 'instrument', classes: 2, changed: 1, checks: 3, errors: [], milliseconds: 5 };
  expect(summary({ ...result, known: 1, unresolved: 2 }, false)).toBe(
    'notnull: 2 classes seen, 1 changed, 3 checks added, 1 known position left unchecked, 2 calls or reads unresolved (see --classpath), 5 ms',
  );
});

test('the demo shows the run before and after', () => {
  const { status, stdout } = run(process.execPath, [join(ROOT, 'scripts', 'demo.mjs')]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Before[^]*NullPointerException[^]*After[^]*IllegalArgumentException.*'item'/);
});

test('without a JDK, the set-up commands say so', () => {
  const { status, stderr } = run(process.execPath, [join(ROOT, 'scripts', 'require-jdk.mjs')], {
    env: { PATH: scratch() },
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^A JDK 17 or later is needed: found no javac.*\n$/),
  ]);
});
