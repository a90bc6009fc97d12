// The process that the build plugins share, without a build tool around it.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect, test } from 'vitest';
import { defaultJdk, ROOT, succeed } from '../../scripts/lib/jdk.mjs';
import { JUPITER_ENGINE } from '../../scripts/lib/libraries.mjs';
import { jar, unpacked } from '../../scripts/lib/maven.mjs';
import { compile, copyOf, differences, notnull, scratch, writeFiles } from '../support/java';
import { hasChecks } from '../support/plugins';
import { startSharedProcess } from '../support/shared-process';

const MARKED = { 'shop/package-info.java': '@org.jspecify.annotations.NullMarked package shop;' };
const SHOP = {
  'shop/Shop.java': 'package shop; public class Shop { String find(String a) { return null; } }',
};
const MEGABYTE = 2 ** 20;

const tool = startSharedProcess();
afterAll(tool.stop);

/** Whether the class has checks after a request, whose bytes must be those of the command. */
async function checksAsTheCommand(classes, { flags = [], ...request } = {}) {
  const byCommand = copyOf(classes);
  const reply = await tool.ask({ paths: [classes], folders: [scratch()], ...request });
  expect(reply.error).toEqual([]);
  expect(notnull([byCommand, ...flags]).status).toBe(0);
  expect(differences(byCommand, classes)).toEqual([]);
  return hasChecks(join(classes, 'shop/Shop.class'));
}

test("the process takes every key that the manual's reference gives", async () => {
  const reference = readFileSync(join(ROOT, 'docs', 'reference.md'), 'utf8');
  const keys = [...reference.matchAll(/^\| `--[^`]*` +\| `(\w+)`/gm)].map(([, key]) => key);
  expect(keys).toEqual(expect.arrayContaining(['implicit', 'onNull', 'known']));
  // It passes over a key that it does not know. One that it knows cannot have a number as its value.
  for (const key of keys) {
    const { error } = await tool.ask({ paths: [], folders: [ROOT], settings: { [key]: 7 } });
    expect(error).toEqual([expect.stringContaining(`<${key}>: `)]);
  }
});

test('a package-info that changes between requests counts', async () => {
  const classes = compile({ ...SHOP, ...MARKED });
  expect(await checksAsTheCommand(classes)).toBe(true);
  compile(
    { 'shop/package-info.java': '@org.jspecify.annotations.NullUnmarked package shop;' },
    { out: classes },
  );
  expect(await checksAsTheCommand(classes)).toBe(false);
});

test('so does a jar, though it keeps its size, its time and its inode', async () => {
  const [marking, other] = ['shop', 'shed'].map((name) => {
    const contents = compile({
      'package-info.java': `@org.jspecify.annotations.NullMarked package ${name};`,
    });
    const path = join(scratch(), 'library.jar');
    succeed(defaultJdk().tool('jar'), ['cf0M', path, '-C', contents, '.']);
    return readFileSync(path);
  });
  expect(other.length).toBe(marking.length);
  const [classes, library] = [compile(SHOP), join(scratch(), 'library.jar')];
  const replace = (bytes) => {
    writeFileSync(library, bytes);
    utimesSync(library, 1e9, 1e9);
  };
  const request = { classpath: [library], flags: ['--classpath', library] };
  replace(other);
  await sleep(2100); // the index of a younger jar is not kept
  expect(await checksAsTheCommand(classes, request)).toBe(false);
  replace(marking);
  expect(await checksAsTheCommand(classes, request)).toBe(true);
});

test('no setting and no variable is left over from the request before', async () => {
  const classes = compile({ ...SHOP, ...MARKED });
  const off = { environment: { NOTNULL_INSTRUMENT: 'false' }, flags: ['--enabled=false'] };
  const warning = { settings: { onNull: 'warn' }, flags: ['--on-null=warn'] };
  for (const request of [off, {}, warning, {}])
    expect(await checksAsTheCommand(classes, request)).toBe(request !== off);
});

test("a build's own property with our prefix is no mistake", async () => {
  const settings = { version: '0.1.0', home: '/opt/notnull', 'plugin.version': '0.1.0' };
  const reply = await tool.ask({ paths: [compile({ ...SHOP, ...MARKED })], folders: [scratch()], settings });
  expect(reply).toMatchObject({ warning: [], error: [] });
});

test('a module writes its own baseline, and never over one that all modules share', async () => {
  const root = scratch();
  const [shared] = writeFiles(root, {
    'baseline.json': '{ "version": 1, "findings": [] }',
    'notnull.config.json': '{ "baseline": "baseline.json" }',
    'app/pom.xml': '',
  });
  const request = {
    command: 'audit',
    paths: [compile({ ...SHOP, ...MARKED })],
    folders: [join(root, 'app'), root],
  };
  const before = readFileSync(shared, 'utf8');
  expect((await tool.ask({ ...request, settings: { updateBaseline: true } })).error).toEqual([
    expect.stringContaining('give each module its own file'),
  ]);
  expect(readFileSync(shared, 'utf8')).toBe(before);

  expect((await tool.ask(request)).error).toEqual([expect.stringContaining('audit found something')]);
  await tool.ask({ ...request, settings: { updateBaseline: true, baseline: 'own.json' } });
  expect(existsSync(join(root, 'app', 'own.json'))).toBe(true);
  expect((await tool.ask({ ...request, settings: { baseline: 'own.json' } })).error).toEqual([]);
});

test('its memory and its open files stay flat over 200 modules', async () => {
  const [probe] = writeFiles(scratch(), {
    'probe.js': `process.on('SIGUSR2', () => {
      gc();
      gc(); // the first one only starts to free the buffers
      const { heapUsed, external } = process.memoryUsage();
      process.stdout.write('@memory ' + (heapUsed + external) + '\\n');
    });`,
  });
  const measured = startSharedProcess(['--expose-gc', '--require', probe]);
  const usage = async () => {
    measured.child.kill('SIGUSR2');
    const { memory } = await measured.readUpTo('memory');
    return { bytes: Number(memory[0]), files: readdirSync(`/proc/${measured.child.pid}/fd`).length };
  };
  const [root, compiled] = [scratch(), copyOf(unpacked(JUPITER_ENGINE))];
  let early;
  try {
    for (let i = 1; i <= 200; i++) {
      const classes = join(root, `module${i}`, 'target', 'classes');
      mkdirSync(classes, { recursive: true });
      succeed('cp', ['-r', '--link', join(compiled, 'org'), classes]);
      const { info } = await measured.ask({
        paths: [classes],
        folders: [join(root, `module${i}`), root],
        classpath: [jar(JUPITER_ENGINE)],
        settings: { implicit: true },
      });
      expect(info[0]).toMatch(/ \d{2,} changed/);
      rmSync(classes, { recursive: true });
      if (i === 50) early = await usage();
    }
    const late = await usage();
    // One module's classes take more than half a megabyte.
    expect(late.bytes - early.bytes).toBeLessThan(3 * MEGABYTE);
    expect(late.files).toBe(early.files);
  } finally {
    await measured.stop();
  }
});
