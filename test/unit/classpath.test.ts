import {
  readFileSync,
  realpathSync,
  renameSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { configure, TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { afterEach, expect, test, vi } from 'vitest';
import { Archive } from '../../src/zip/archive';
import { Classpath } from '../../src/workspace/classpath';
import { cacheDirectory, cachedDirectory } from '../../src/zip/directory-cache';
import { instrument } from '../../src/index';
import { compile, java, scratch, writeFiles } from '../support/java';

configure({ useWebWorkers: false });
afterEach(() => vi.useRealTimers());

async function jar(entries) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { level: 0 });
  for (const [name, text] of Object.entries(entries)) await writer.add(name, new TextReader(text));
  return writer.close();
}

const referring = (classPath, manifest = 'META-INF/MANIFEST.MF') =>
  jar({ [manifest]: `Class-Path: ${classPath}\r\n`, 'A.class': '' });

function classpathOf(folder, ...entries) {
  const archives = new Map();
  const classpath = new Classpath((real, stats) => {
    if (!archives.has(real)) archives.set(real, new Archive(real, stats));
    return archives.get(real);
  });
  for (const entry of entries) classpath.add(join(folder, entry), expect.unreachable, false);
  const holders = (file) =>
    classpath.rootsWith(file).map(({ volume, path }) => relative(folder, volume.path ?? path));
  return { holders, archives };
}

async function damagedJar() {
  const bytes = Buffer.from(await jar({ 'A.class': '', 'B.class': '' }));
  bytes.write('??', bytes.lastIndexOf('PK\x01\x02'));
  return bytes;
}

/** The roots in which a JVM finds A.class, in its order. */
function holdersForJava(folder, entries) {
  const lister = compile({
    'Roots.java': `public class Roots { public static void main(String[] args) throws Exception {
      java.util.Collections.list(ClassLoader.getSystemResources("A.class")).forEach(System.out::println); } }`,
  });
  const { stdout } = java([...entries.map((entry) => join(folder, entry)), lister].join(delimiter), 'Roots');
  const urls = stdout.match(/file:.*?(?=!?\/A\.class)/g);
  return urls.map((url) => relative(folder, realpathSync(fileURLToPath(url))));
}

test("a manifest's Class-Path is followed as java follows it", async () => {
  const folder = scratch();
  const plain = await jar({ 'A.class': '' });
  const absolute = pathToFileURL(join(folder, 'far.jar'));
  writeFiles(folder, {
    'app/first.jar': await referring(
      `../lib/my%20se\r\n cond.jar  missing.jar text.jar damaged.jar classes/ no-slash link.jar ${absolute}`,
    ),
    'lib/my second.jar': await referring('third.jar ../app/first.jar', 'meta-inf/manifest.mf'),
    'lib/third.jar': plain,
    'lib/linked.jar': await referring('beside.jar'),
    'lib/beside.jar': plain,
    'app/beside.jar': plain,
    'app/text.jar': 'no jar',
    'app/damaged.jar': await damagedJar(),
    'app/classes/A.class': '',
    'app/no-slash/A.class': '',
    'far.jar': plain,
    'last.jar': plain,
  });
  symlinkSync('../lib/linked.jar', join(folder, 'app/link.jar'));
  symlinkSync('app/first.jar', join(folder, 'start.jar'));
  const entries = ['start.jar', 'last.jar', 'lib/third.jar'];
  const { holders, archives } = classpathOf(folder, ...entries);
  const order = [
    'app/first.jar',
    'lib/my second.jar',
    'lib/third.jar',
    'app/classes',
    'lib/linked.jar',
    'app/beside.jar',
    'far.jar',
    'last.jar',
  ];
  expect([holders('A.class'), holdersForJava(folder, entries), holders('B.class')]).toEqual([
    order,
    order,
    [],
  ]);
  expect([...archives.values()].filter(({ isOpen }) => isOpen)).toEqual([]);
});

test('a reference that is no URL of a file is passed over', async () => {
  const folder = scratch();
  writeFiles(folder, { 'a.jar': await referring('other:b.jar %zz'), 'b.jar': await jar({ 'A.class': '' }) });
  expect(classpathOf(folder, 'a.jar').holders('A.class')).toEqual(['a.jar']);
});

test("a package's default reaches a class through a Class-Path", async () => {
  const classes = compile({
    'p/package-info.java': '@org.jspecify.annotations.NullMarked package p;',
    'p/Shop.java': 'package p; class Shop { void add(String item) {} }',
  });
  const folder = scratch();
  const [path] = writeFiles(folder, { 'all.jar': await referring('api/'), 'api/p/package-info.class': '' });
  renameSync(join(classes, 'p/package-info.class'), join(folder, 'api/p/package-info.class'));
  expect(await instrument(classes, { classpath: [path] })).toMatchObject({ ok: true, checks: 1 });
});

test('a file that is no jar is refused at once, and a directory is read only for a look-up', async () => {
  const folder = scratch();
  writeFiles(folder, { 'text.jar': 'text', 'damaged.jar': await damagedJar() });
  expect(() => classpathOf(folder, 'text.jar')).toThrow(/^--classpath: .*text\.jar: not a readable jar/);
  const { holders } = classpathOf(folder, 'damaged.jar');
  expect(() => holders('A.class')).toThrow(/^--classpath: .*damaged\.jar: .*damaged at entry 2/);
});

test('an entry that is missing, or holds no classes, gets a warning, but for a POM', async () => {
  const folder = scratch();
  writeFiles(folder, {
    'a.txt': 'text',
    'a.pom': '<project/>',
    'lib/a.txt': 'text',
    'lib/a.jar': await jar({}),
  });
  const warningsFor = (entry, allowMissing = false) => {
    const messages = [];
    const classpath = new Classpath((real, stats) => new Archive(real, stats));
    classpath.add(join(folder, entry), ({ message }) => messages.push(message), allowMissing);
    return messages;
  };
  expect(warningsFor('a.txt')).toEqual(['this classpath entry is neither a folder nor a jar']);
  expect(warningsFor('b.jar')).toEqual(['this classpath entry does not exist']);
  expect([warningsFor('b.jar', true), warningsFor('a.pom'), warningsFor('lib/*')]).toEqual([[], [], []]);
});

function directoryOf(path) {
  const archive = new Archive(path);
  const { directory } = archive;
  archive.close();
  return directory;
}

test('a directory is kept between runs until its jar changes, even to the same size and time', async () => {
  const [path] = writeFiles(scratch(), { 'a.jar': await jar({ 'A.class': '' }) });
  utimesSync(path, 1e9, 1e9);
  vi.setSystemTime(statSync(path).ctimeMs + 100);
  expect(directoryOf(path), 'so new a jar could change unseen').not.toBe(directoryOf(path));
  vi.setSystemTime(statSync(path).ctimeMs + 60_000);
  expect(directoryOf(path)).toBe(directoryOf(path));

  for (const { ctimeMs } = statSync(path); statSync(path).ctimeMs === ctimeMs;) {
    writeFileSync(path, readFileSync(path, 'latin1').replaceAll('A.class', 'B.class'), 'latin1');
    utimesSync(path, 1e9, 1e9);
  }
  expect(directoryOf(path).name(0)).toBe('B.class');
});

test('past its bound, the cache drops what was used least recently', () => {
  const stats = { ctimeMs: 0 };
  for (const path of ['a', 'b']) cacheDirectory(path, stats, { byteLength: 30 << 20 });
  cachedDirectory('a', stats);
  cacheDirectory('c', stats, { byteLength: 30 << 20 });
  cacheDirectory('huge', stats, { byteLength: 65 << 20 });
  expect(['a', 'b', 'c', 'huge'].filter((path) => cachedDirectory(path, stats))).toEqual(['a', 'c']);
});
