import { chmodSync, cpSync, existsSync, readFileSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { defaultJdk, ROOT, succeed } from '../../scripts/lib/jdk.mjs';
import { GUAVA } from '../../scripts/lib/libraries.mjs';
import { unpacked } from '../../scripts/lib/maven.mjs';
import {
  compile,
  copyOf,
  differences,
  filesIn,
  FIXTURES,
  java,
  LAUNCHER,
  notnull,
  scratch,
  writeFiles,
} from '../support/java';
import { startWine, windowsPath } from '../support/wine';

const CLASSES = 'my büro (1)';
const COMMAND = windowsPath(LAUNCHER);
const DONE = { status: 0, stderr: '' };

let wine;
let compiled;
let expected;
let jar;
beforeAll(() => {
  compiled = compile({
    'p/package-info.java': '@org.jspecify.annotations.NullMarked package p;',
    'p/Main.java':
      'package p; public class Main { static void take(String a) {} public static void main(String[] args) { take(null); } }',
  });
  expected = copyOf(compiled);
  notnull([expected]);
  jar = join(scratch(), 'app.jar');
  succeed(defaultJdk().tool('jar'), ['cf', jar, '-C', compiled, '.']);
  wine = startWine();
});
afterAll(() => wine?.stop());

/** A working folder with the classes and their jar. */
function project() {
  const cwd = scratch();
  cpSync(compiled, join(cwd, CLASSES), { recursive: true });
  cpSync(jar, join(cwd, 'app.jar'));
  return {
    cwd,
    classes: join(cwd, CLASSES),
    run: (...args) => wine.node([COMMAND, ...args], cwd),
    via: (fixture, ...args) => wine.node([windowsPath(join(FIXTURES, 'windows', fixture)), ...args], cwd),
  };
}

test('a folder, named twice in different case, and restore', () => {
  const { run, classes } = project();
  expect(
    run(`${CLASSES}\\`, windowsPath(classes).toUpperCase().replace('Z:', 'z:'), '--verbose'),
  ).toMatchObject({
    ...DONE,
    stdout: expect.stringContaining(
      `${CLASSES}\\p\\Main.class: 2 checks\nnotnull: 2 classes seen, 1 changed`,
    ),
  });
  expect(differences(classes, expected)).toEqual([]);
  expect(run('restore', CLASSES)).toMatchObject(DONE);
  expect(differences(classes, compiled)).toEqual([]);
});

test('a read-only class is replaced, and stays read-only and older than its edited source', () => {
  const { run, cwd, classes } = project();
  const main = join(classes, 'p/Main.class');
  utimesSync(writeFiles(cwd, { 'src/p/Main.java': '' })[0], 2e8, 2e8);
  utimesSync(main, 1e8, 1e8);
  chmodSync(main, 0o444);
  expect(run(CLASSES)).toMatchObject(DONE);
  const { mode, mtimeMs } = statSync(main);
  expect([differences(classes, expected), mode & 0o222, Math.floor(mtimeMs)]).toEqual([[], 0, 1e11 + 1]);
});

test('a glob with a drive letter, backslashes and another case', () => {
  const { run, classes } = project();
  expect(run(`${windowsPath(classes)}\\**\\m*.class`)).toMatchObject(DONE);
  expect(differences(classes, expected)).toEqual([]);
});

test('a jar in place, which is on the classpath too, and restore', () => {
  const { run, cwd } = project();
  expect(run('app.jar', '--classpath', `${windowsPath(cwd)}\\*;APP.JAR`)).toMatchObject(DONE);
  expect(java(join(cwd, 'app.jar'), 'p.Main').stderr).toContain('must not be null');
  expect(run('restore', 'app.jar')).toMatchObject(DONE);
  expect(java(join(cwd, 'app.jar'), 'p.Main')).toMatchObject(DONE);
});

test('--out, for a folder and a jar, over an earlier output that is on the classpath', () => {
  const { run, cwd } = project();
  cpSync(jar, join(cwd, 'out/a/app.jar'));
  expect(run(CLASSES, 'app.jar', '--out', 'out\\a', '--classpath', 'out\\a\\app.jar')).toMatchObject(DONE);
  expect(differences(join(cwd, 'out/a'), expected)).toEqual(['.notnull-out.json', 'app.jar']);
  expect(java(join(cwd, 'out/a/app.jar'), 'p.Main').stderr).toContain('must not be null');
  expect(readFileSync(join(cwd, 'out/a/.notnull-out.json'), 'utf8')).toContain('"p/Main.class"');
});

test('--out refuses names that differ only in case, and overlap in another case', () => {
  const { run, cwd } = project();
  writeFiles(cwd, { 'a/notes.txt': 'a', 'b/Notes.txt': 'b' });
  expect(run('a', 'b', '--out', 'out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a\\notes.txt and b\\Notes.txt would both be written'),
  });
  expect(run('a', '--out', 'A\\out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('overlaps'),
  });
  expect(existsSync(join(cwd, 'out'))).toBe(false);
});

test.each([[['Q:\\x']], [['Q:\\x\\*.class']], [[CLASSES, '--out', 'Q:\\x']]])(
  'a missing drive is exit 2: %j',
  (args) => {
    expect(project().run(...args)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^notnull: error: .*Q:\\x.*\n$/),
    });
  },
);

test('a class that another program has open for a moment is waited for', () => {
  const { via, classes } = project();
  expect(via('hold-open.mjs', `${CLASSES}\\p\\Main.class`, '500', COMMAND, CLASSES)).toMatchObject(DONE);
  expect(differences(classes, expected)).toEqual([]);
});

test('a jar that stays open is an error, and is left whole', () => {
  const { via, cwd } = project();
  expect(via('hold-open.mjs', 'app.jar', '600000', COMMAND, 'app.jar')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('app.jar: cannot write it: another program has it open'),
  });
  expect([readFileSync(join(cwd, 'app.jar')), filesIn(cwd, '.tmp')]).toEqual([readFileSync(jar), []]);
});

test('a closed pipe is no error', () => {
  expect(project().via('close-pipe.mjs', COMMAND, 'explain', CLASSES)).toMatchObject(DONE);
});

test("the plugins' shared process holds nothing between requests", () => {
  const { via, cwd, classes } = project();
  const library = join(unpacked(GUAVA), 'com/google/common/base');
  const [onLinux, onWindows] = [scratch(), join(cwd, 'module/classes')];
  for (const root of [onLinux, onWindows])
    cpSync(library, join(root, 'com/google/common/base'), { recursive: true });
  notnull([onLinux]);
  const request = (command, path, folder, classpath = []) => ({
    command,
    paths: [windowsPath(path)],
    folders: [windowsPath(folder)],
    classpath: classpath.map(windowsPath),
    settings: [],
  });
  const steps = [
    request('instrument', onWindows, join(cwd, 'module'), [join(cwd, 'app.jar')]),
    ['app.jar', 'moved.jar'],
    ['module', 'moved'],
    request('instrument', classes, cwd, [join(cwd, 'moved.jar')]),
    request('restore', classes, cwd),
  ];
  writeFiles(cwd, { 'steps.json': JSON.stringify(steps) });
  const result = via('talk-to-server.mjs', windowsPath(join(ROOT, 'dist', 'serve.js')), 'steps.json');
  expect(result).toMatchObject(DONE);
  const { replies, exitCode } = JSON.parse(result.stdout);
  expect([exitCode, ...replies.flat().filter((line) => /^@(info|warning|error)/.test(line))]).toEqual([
    0,
    expect.stringMatching(/^@info .* checks added/),
    expect.stringMatching(/^@info .* 1 changed/),
    expect.stringMatching(/^@info .* 1 restored/),
  ]);
  expect([differences(join(cwd, 'moved/classes'), onLinux), differences(classes, compiled)]).toEqual([
    [],
    [],
  ]);
});
