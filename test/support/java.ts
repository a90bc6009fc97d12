import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { defaultJdk, ROOT, run, succeed } from '../../scripts/lib/jdk.mjs';

export const FIXTURES = join(ROOT, 'test-fixtures');
export const LAUNCHER = join(ROOT, 'bin', 'notnull.js');
/** Short runs start faster with these. */
export const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** A new empty folder, removed when the whole run ends. */
export function scratch() {
  return mkdtempSync(join(process.env.NOTNULL_TEST_SCRATCH, 'test-'));
}

/** The compiled stand-in annotations and assertions. */
export function support() {
  return join(process.env.NOTNULL_TEST_SCRATCH, 'support');
}

export function copyOf(folder) {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

export function writeFiles(folder, files) {
  return Object.entries(files).map(([name, contents]) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), contents);
    return join(folder, name);
  });
}

export function filesIn(folder, ending = '') {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending) && statSync(join(folder, name)).isFile())
    .map((name) => name.replaceAll('\\', '/'))
    .sort();
}

/** Every file's contents by name, in a form that compares quickly. */
export function snapshot(folder) {
  return Object.fromEntries(
    filesIn(folder).map((name) => [name, readFileSync(join(folder, name), 'base64')]),
  );
}

/** The names of the files that two folders do not have alike. */
export function differences(first, second) {
  const [left, right] = [new Set(filesIn(first)), new Set(filesIn(second))];
  const same = (name) =>
    left.has(name) &&
    right.has(name) &&
    readFileSync(join(first, name)).equals(readFileSync(join(second, name)));
  return [...new Set([...left, ...right])].filter((name) => !same(name));
}

export function annotationSource(name, retention, targets, body = '') {
  const dot = name.lastIndexOf('.');
  const target = targets && `@Target({${targets.split(' ').map((one) => `ElementType.${one}`)}})`;
  const source = `package ${name.slice(0, dot)}; import java.lang.annotation.*;
    @Retention(RetentionPolicy.${retention}) ${target} public @interface ${name.slice(dot + 1)} { ${body} }`;
  return [`${name.replaceAll('.', '/')}.java`, source];
}

/** The compiler's own classes, ready to be mapped. That spares a third of a small compilation. */
export function javacArchive() {
  return join(process.env.NOTNULL_TEST_SCRATCH, 'support-src', 'javac.jsa');
}

export function javac(jdk = defaultJdk()) {
  const isArchived = jdk.home === defaultJdk().home && existsSync(javacArchive());
  const flags = [...QUICK_JVM, ...(isArchived ? [`-XX:SharedArchiveFile=${javacArchive()}`] : [])];
  return [jdk.tool('javac'), ...flags.map((flag) => `-J${flag}`)];
}

export function compileFiles(
  files,
  { out = scratch(), compiler = javac(), flags = ['-g'], classpath = [], standIns = true } = {},
) {
  mkdirSync(out, { recursive: true });
  const path = [...classpath, ...(standIns ? [support()] : [])].join(delimiter);
  const [command, ...args] = compiler;
  succeed(command, [
    ...args,
    ...flags,
    '-nowarn',
    '-proc:none',
    '-encoding',
    'UTF-8',
    '-cp',
    path,
    '-d',
    out,
    ...files,
  ]);
  return out;
}

/** Compiles sources, given by file name, and returns the folder of classes. */
export function compile(sources, options) {
  return compileFiles(writeFiles(scratch(), sources), options);
}

export function compileFolder(folder, options) {
  return compileFiles(
    filesIn(folder, '.java').map((name) => join(folder, name)),
    options,
  );
}

export function java(classpath, args, { jdk = defaultJdk(), flags = [] } = {}) {
  return run(jdk.tool('java'), [
    ...QUICK_JVM,
    ...flags,
    '-cp',
    [classpath, support()].flat().join(delimiter),
    ...[args].flat(),
  ]);
}

export function notnull(args, { env, cwd = process.env.NOTNULL_TEST_SCRATCH } = {}) {
  return run(process.execPath, [LAUNCHER, ...args], {
    cwd,
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
  });
}

/** The command's JSON output. */
export function notnullJson(args, options) {
  const { stdout, output } = notnull([...args, '--json'], options);
  if (stdout === '') throw new Error(output);
  return JSON.parse(stdout);
}
