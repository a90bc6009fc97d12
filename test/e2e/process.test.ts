// The command and the library as processes: their streams, threads, descriptors and limits.
import { cpSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ROOT, run, succeed } from '../../scripts/lib/jdk.mjs';
import { GUAVA } from '../../scripts/lib/libraries.mjs';
import { jar, unpacked } from '../../scripts/lib/maven.mjs';
import { patchBytes } from '../support/class-editing';
import { compile, copyOf, differences, filesIn, LAUNCHER, notnull, scratch } from '../support/java';

const LIBRARY = join(ROOT, 'dist', 'index.js');

let small;
let finished;
beforeAll(() => {
  small = compile({
    'S.java': String.raw`@interface Contract { String value(); }
      class S { @Contract("null -> \u001b[2J\u009b\u202e\nforged") static String abcdef(String uvwxyz) { return null; } }`,
  });
  finished = copyOf(unpacked(GUAVA));
  notnull([finished]);
});

/** The script finds the command in "$@". */
const inShell = (script, ...args) => run('bash', ['-c', script, 'bash', process.execPath, LAUNCHER, ...args]);

test.each([
  ['> /dev/full', 'the disk is full'],
  ['1< /dev/null', 'it is closed'],
])('standard output %s is an I/O error', (redirection, cause) => {
  for (const args of [['explain', small, '--quiet'], ['--help']]) {
    const { status, stderr } = inShell(`"$@" ${redirection}`, ...args);
    expect([status, stderr.split('\n').at(-2)]).toEqual([
      1,
      `notnull: error: cannot write to standard output: ${cause}`,
    ]);
  }
});

test('a reader that has seen enough, or a full standard error, changes no exit code', () => {
  expect(inShell('set -o pipefail; "$@" | head -c 1', 'explain', finished)).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(inShell('"$@" 2> /dev/full', 'no-such-folder').status).toBe(2);
});

test('no command lets a control character out of a class file or its name', () => {
  const classes = copyOf(small);
  const bytes = patchBytes(readFileSync(join(classes, 'S.class')), 'abcdef', 'a\x1b\nZZZ');
  writeFileSync(join(classes, 'S\x1b\nZZZ.class'), patchBytes(bytes, 'uvwxyz', 'u\x07\nZZZ'));
  for (const args of [
    ['explain', '--bytecode'],
    ['explain', '--json'],
    ['audit'],
    ['audit', '--json'],
    ['audit', '--sarif'],
    ['instrument', '--dry-run', '--verbose'],
    ['instrument', '--dry-run', '--json'],
  ]) {
    const { output } = notnull([...args, classes, '--implicit']);
    expect(output, args.join(' ')).toContain('ZZZ');
    expect(output, args.join(' ')).not.toMatch(/[^\P{Cc}\n]|\u202e|^\s*(ZZZ|forged)/mu);
  }
});

test('a run works under a limit on its addresses', () => {
  const classes = copyOf(unpacked(GUAVA));
  expect(inShell('ulimit -v 1200000 && "$@"', classes, '--quiet')).toMatchObject({ status: 0, stderr: '' });
  expect(differences(classes, finished)).toEqual([]);
});

test('a large run keeps every class behind an edit', () => {
  const classes = copyOf(unpacked(GUAVA));
  for (const name of filesIn(classes)) utimesSync(join(classes, name), 1e9, 1e9);
  notnull([classes]);
  const times = differences(classes, unpacked(GUAVA)).map((name) => statSync(join(classes, name)).mtimeMs);
  expect(new Set(times.map(Math.floor))).toEqual(new Set([1e12 + 1]));
});

/** Runs a script with the library, and gives what it returns. */
function withLibrary(body, ...args) {
  const script = `const notnull = require(process.argv[1]), { readdirSync } = require('node:fs');
    (async (...args) => { ${body} })(...process.argv.slice(2)).then((value) => console.log(JSON.stringify(value)))`;
  return JSON.parse(succeed(process.execPath, ['-e', script, LIBRARY, ...args]));
}

test('a run that throws leaves no thread, descriptor or temporary file', () => {
  const classes = copyOf(unpacked(GUAVA));
  const [first, last] = withLibrary(
    `const held = [];
    const onProgress = (done) => { if (done === 300) throw new Error('stop'); };
    for (const command of [notnull.instrument, notnull.restore, notnull.instrument]) {
      const error = await command(args, { onProgress }).catch((error) => error.message);
      held.push([error, readdirSync('/proc/self/task').length, readdirSync('/proc/self/fd').length]);
    }
    return [held[0], held[2]];`,
    classes,
    jar(GUAVA),
  );
  expect([first[0], last, filesIn(classes, '.tmp')]).toEqual(['stop', first, []]);
});

test.each(['instrument', 'restore', 'explain', 'audit'])('the event loop turns during %s', (command) => {
  const turns = withLibrary(
    `let turns = 0;
    const timer = setInterval(() => turns++, 1);
    await notnull.${command}(args[0], { ${/^(explain|audit)$/.test(command) ? '' : 'dryRun: true'} });
    clearInterval(timer);
    return turns;`,
    finished,
  );
  expect(turns).toBeGreaterThan(1);
});

/** A copy of the built command, with no node_modules near it, after an edit that keeps the bundle's length. */
function patchedCommand(from, to) {
  const folder = scratch();
  for (const name of ['bin', 'dist']) cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  const bundle = join(folder, 'dist', 'cli.js');
  const source = readFileSync(bundle, 'utf8');
  expect([source.includes(from), to.length]).toEqual([true, from.length]);
  writeFileSync(bundle, source.replace(from, to));
  return (...args) => run(process.execPath, [join(folder, 'bin', 'notnull.js'), ...args]);
}

test('a patched bundle runs, and not the code cache of the old one', () => {
  const command = patchedCommand('no class, jar or folder matches', 'NO CLASS, JAR OR FOLDER MATCHES');
  expect(command(join(small, '*.jar')).stderr).toContain('NO CLASS');
});

test("under --verbose, a file's internal error has a stack with places in the source", () => {
  const command = patchedCommand('this.store.load(', 'this.store.lost(');
  expect(command(small).stderr).toMatch(/^(notnull: error: .*\.class: internal error.*\n)+$/);
  expect(command(small, '--verbose').stderr).toMatch(
    /\n {4}at .*withClass \(src\/workspace\/workspace\.ts:\d+:\d+\)\n/,
  );
});
