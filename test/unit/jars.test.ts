import { appendFileSync, chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { configure, Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { defaultJdk, run, succeed } from '../../scripts/lib/jdk.mjs';
import { instrument, restore } from '../../src/index';
import { patchBytes } from '../support/class-editing';
import { compile, filesIn, java, notnull, notnullJson, scratch } from '../support/java';

configure({ useWebWorkers: false });
const { tool } = defaultJdk();
const MANIFEST = 'Manifest-Version: 1.0\r\nMain-Class: p.Main\r\nMulti-Release: true\r\n\r\n';
const CHECK_FIRED = "argument 0 (parameter 'a') of p/Main.take must not be null";

let classes;
beforeAll(() => {
  const folder = compile({
    'p/package-info.java': '@org.jspecify.annotations.NullMarked package p;',
    'p/Main.java':
      'package p; public class Main { static void take(String a) {} public static void main(String[] args) { take(null); } }',
    'p/Other.java': 'package p; class Other { void take(String a) {} }',
  });
  classes = Object.fromEntries(filesIn(folder).map((name) => [name, readFileSync(join(folder, name))]));
});

/** @param entries each a name, its contents and options for the zip library */
async function jarOf(entries, { name = 'app.jar', prefix = '', offset = 0, ...options } = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { offset, ...options });
  for (const [entry, contents, more] of [['META-INF/MANIFEST.MF', MANIFEST], ...entries]) {
    await writer.add(
      entry,
      contents === undefined ? undefined : new Uint8ArrayReader(new Uint8Array(Buffer.from(contents))),
      more,
    );
  }
  const path = join(scratch(), name);
  writeFileSync(
    path,
    Buffer.concat([Buffer.from(prefix), await writer.close(new Uint8Array(Buffer.from('the comment')))]),
  );
  return path;
}

const METADATA = [
  'filename',
  'rawLastModDate',
  'externalFileAttributes',
  'versionMadeBy',
  'comment',
  'compressionMethod',
  'rawExtraField',
];

async function entriesOf(path, strictness = undefined) {
  const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(readFileSync(path))), { strictness });
  const entries = [];
  for (const entry of await reader.getEntries()) {
    const data = async (passThrough) =>
      entry.directory ? '' : Buffer.from(await entry.getData(new Uint8ArrayWriter(), { passThrough }));
    const metadata = Object.fromEntries(METADATA.map((key) => [key, entry[key]]));
    entries.push({ metadata, stored: await data(true), contents: await data(false) });
  }
  return { entries, comment: Buffer.from(reader.comment).toString() };
}

const failureOf = (jar) => java([], ['-jar', jar]).stderr;

test.each([3, 200])(
  'order, times, modes, comments and stored entries are kept, among %i resources',
  async (count) => {
    const path = await jarOf([
      ['p/', undefined, { directory: true }],
      [
        'p/Other.class',
        classes['p/Other.class'],
        { level: 0, comment: 'größe', lastModDate: new Date(2001, 1, 3) },
      ],
      ...Array.from({ length: count }, (_, i) => [
        `größe ${i}.txt`,
        'text '.repeat(99),
        { level: i % 2, dataDescriptor: i % 2 === 1, unixMode: 0o755 },
      ]),
      ['empty', ''],
      [
        'p/Main.class',
        classes['p/Main.class'],
        { unixMode: 0o640, extraField: new Map([[0xcafe, new Uint8Array()]]) },
      ],
      ['p/package-info.class', classes['p/package-info.class']],
    ]);
    chmodSync(path, 0o750);
    const before = await entriesOf(path);
    expect(notnullJson([path])).toMatchObject({ ok: true, classes: 3, changed: 2 });
    const after = await entriesOf(path);

    expect(after.entries.map(({ metadata }) => metadata)).toEqual(
      before.entries.map(({ metadata }) => metadata),
    );
    const recompressed = after.entries.filter(
      ({ stored }, i) => stored.toString('hex') !== before.entries[i].stored.toString('hex'),
    );
    expect(recompressed.map(({ metadata }) => metadata.filename)).toEqual(['p/Other.class', 'p/Main.class']);
    expect([after.comment, statSync(path).mode & 0o777]).toEqual(['the comment', 0o750]);
    expect(failureOf(path)).toContain(CHECK_FIRED);
    // From standard input, jar reads the local headers rather than the directory.
    expect(run(tool('jar'), ['t'], { input: readFileSync(path) })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('package-info'),
    });

    const { ino } = statSync(path);
    expect([notnullJson([path]).changed, statSync(path).ino]).toEqual([0, ino]);
    notnull(['restore', path]);
    expect((await entriesOf(path)).entries.map(({ contents }) => contents)).toEqual(
      before.entries.map(({ contents }) => contents),
    );
  },
);

const SCRIPT = '#!/bin/sh\nexec java -jar "$0" "$@"\n';

test.each([
  ['zip64', { zip64: true }],
  ['a launch script put in front', { prefix: SCRIPT, name: 'app' }],
  ['a launch script that the offsets count', { prefix: SCRIPT, offset: SCRIPT.length }],
])('%s', async (_, options) => {
  const resources = Array.from({ length: 70 }, (_, i) => [`${i}.txt`, 'text']);
  const path = await jarOf([...resources, ...Object.entries(classes)], options);
  expect(notnull([path])).toMatchObject({ status: 0, stderr: '' });
  expect(java(path, 'p.Main').stderr).toContain(CHECK_FIRED);
  expect(readFileSync(path, 'latin1').startsWith(`${options.prefix ?? ''}PK\x03\x04`)).toBe(true);
});

test.each([
  ['a few bytes after the end record', { after: 'appended PK\x05\x06 by an installer' }],
  ['2 MB after the end record', { after: 'x'.repeat(2 << 20) }],
  ['zip64 behind a launch script', { zip64: true, prefix: SCRIPT }],
  ['sizes after the data, in 64 bits', { zip64: true, dataDescriptor: true }],
  ['sizes after the data, with no signature', { dataDescriptor: true, dataDescriptorSignature: false }],
  ['stored entries', { level: 0, dataDescriptor: false }],
])('%s: nothing is lost, and nothing stray is left', async (_, { after = '', ...options }) => {
  const path = await jarOf([...Object.entries(classes), ['last.txt', 'text']], options);
  const contents = async () => (await entriesOf(path, 'tolerant')).entries.map(({ contents }) => contents);
  const before = await contents();
  appendFileSync(path, after, 'latin1');
  expect(await instrument(path)).toMatchObject({ ok: true, changed: 2 });
  const bytes = readFileSync(path);
  expect(bytes.toString('latin1').endsWith(`the comment${after}`)).toBe(true);
  // As for a program that streams the jar, each entry starts where the one before it ends.
  for (const name of ['p/Main.class', 'p/Other.class']) {
    const header = bytes.indexOf(name) - 30;
    const length = 30 + name.length + bytes.readUInt16LE(header + 28) + bytes.readUInt32LE(header + 18);
    expect(bytes.toString('latin1', header + length, header + length + 4)).toBe('PK\x03\x04');
  }
  expect(await restore(path)).toMatchObject({ ok: true, changed: 2 });
  expect(await contents()).toEqual(before);
});

const insert = (bytes, at, text) =>
  Buffer.concat([bytes.subarray(0, at), Buffer.from(text), bytes.subarray(at)]);
const add = (bytes, at, amount) => (bytes.writeUInt32LE(bytes.readUInt32LE(at) + amount, at), bytes);
const [COUNT, SIZE, OFFSET] = [10, 12, 16];

test.each([
  ['too low a count', (jar, end) => add(jar, end + COUNT, -1)],
  ['too small a directory', (jar, end) => add(jar, end + SIZE, -5)],
  ['too large a directory', (jar, end) => add(jar, end + SIZE, 5)],
  ['a directory of no size', (jar, end) => jar.fill(0, end + SIZE, end + OFFSET)],
  ["a wrong directory's offset", (jar, end) => add(jar, end + OFFSET, 1000)],
  ['padding in the directory', (jar, end) => insert(add(jar, end + SIZE, 3), end, '\0\0\0')],
  ['padding before the directory', (jar, end) => insert(jar, jar.readUInt32LE(end + OFFSET), '\0\0\0')],
  ['an empty zip file after it', (jar) => insert(jar, jar.length, `PK\x05\x06${'\0'.repeat(18)}`)],
  [
    "a header's signature in front, and a byte after",
    (jar) => insert(insert(jar, jar.length, '\n'), 0, '#!PK\x03\x04\n'),
  ],
  [
    'a longer Zip64 record, behind a script',
    (jar, end) => insert(insert(add(jar, end - 72, 3), end - 20, 'abc'), 0, SCRIPT),
    true,
  ],
])('a jar with %s is read', async (_, distort, zip64 = false) => {
  const path = await jarOf(Object.entries(classes), { zip64 });
  const whole = readFileSync(path);
  writeFileSync(path, distort(whole, whole.lastIndexOf('PK\x05\x06')));
  expect(await instrument(path)).toMatchObject({ ok: true, changed: 2 });
  expect(await restore(path)).toMatchObject({ ok: true, changed: 2 });
});

test('a jar that is cut short is not taken for the jar nested in it', async () => {
  const library = readFileSync(await jarOf(Object.entries(classes)));
  const path = await jarOf([['BOOT-INF/lib/library.jar', library, { level: 0 }]]);
  writeFileSync(path, readFileSync(path).subarray(0, -40));
  expect((await instrument(path)).errors).toMatchObject([{ message: expect.stringContaining('cut short') }]);
});

test('an entry that shares its bytes with a class is refused', async () => {
  const path = await jarOf([...Object.entries(classes), ['alias.txt', '']]);
  const bytes = readFileSync(path);
  bytes.writeUInt32LE(bytes.indexOf('p/Main.class') - 30, bytes.lastIndexOf('PK\x01\x02') + 42);
  writeFileSync(path, bytes);
  expect((await instrument(path)).errors).toMatchObject([
    { message: expect.stringContaining('alias.txt overlaps') },
  ]);
  expect(readFileSync(path)).toEqual(bytes);
});

test('whatever byte of a jar is damaged, the fault is named, and is never ours', async () => {
  const path = await jarOf(Object.entries(classes), { zip64: true });
  const whole = readFileSync(path);
  const damage = fc.tuple(fc.nat(whole.length - 1), fc.constantFrom(0, 1, 0x7f, 0xff));
  for (const [at, value] of fc.sample(damage, { seed: 1, numRuns: 250 })) {
    writeFileSync(path, Buffer.from(whole).fill(value, at, at + 1));
    const { errors } = await instrument(path);
    expect(
      errors.filter(({ file, message }) => !file.includes('app.jar') || /internal/.test(message)),
    ).toEqual([]);
  }
});

test('a multi-release class takes its package from the base', async () => {
  const path = await jarOf([
    ...Object.entries(classes),
    ['META-INF/versions/11/p/Main.class', classes['p/Main.class']],
  ]);
  expect(notnullJson([path]).changed).toBe(3);
  expect(failureOf(path)).toContain(CHECK_FIRED);
});

test.each([
  ['app.jar', 'BOOT-INF'],
  ['app.war', 'WEB-INF'],
])('%s with %s/classes, to --out, leaves nested jars alone', async (name, root) => {
  const library = readFileSync(await jarOf(Object.entries(classes)));
  const own = Object.entries(classes).map(([entry, bytes]) => [`${root}/classes/${entry}`, bytes]);
  const path = await jarOf([...own, [`${root}/lib/library.jar`, library, { level: 0 }]], { name });
  const [before, folder] = [readFileSync(path), scratch()];
  expect(notnullJson([path, '--out', join(folder, 'new', name)]).checks).toBe(3);
  expect([1, 2].map(() => notnullJson([path, '--out', folder]).changed)).toEqual([2, 0]);
  expect([readFileSync(path), readFileSync(join(folder, name))]).toEqual([
    before,
    readFileSync(join(folder, 'new', name)),
  ]);
  expect((await entriesOf(join(folder, name))).entries.at(-1).stored).toEqual(library);
});

test('a name that occurs twice stays twice, and the copy that Java loads is instrumented', async () => {
  const path = await jarOf([['p/Maim.class', classes['p/Main.class']], ...Object.entries(classes)]);
  writeFileSync(path, patchBytes(patchBytes(readFileSync(path), 'Maim', 'Main'), 'Maim', 'Main'));
  expect(notnull([path]).status).toBe(0);
  expect((await entriesOf(path)).entries).toHaveLength(5);
  expect(failureOf(path)).toContain(CHECK_FIRED);
});

test.each([
  ["Spring Boot's empty marker", 'META-INF/BOOT.SF', ''],
  ['a list of digests that has lost its signature', 'META-INF/OLD.SF', 'Signature-Version: 1.0\r\n\r\n'],
])('%s signs nothing, and stays', async (_, name, text) => {
  const path = await jarOf([...Object.entries(classes), [name, text], ['META-INF/OTHER.RSA', '']]);
  expect(await instrument(path)).toMatchObject({ ok: true, changed: 2 });
  expect(failureOf(path)).toContain(CHECK_FIRED);
  expect(await restore(path, { stripSignatures: true })).toMatchObject({ ok: true, changed: 2 });
  expect(readFileSync(path).includes(name)).toBe(true);
});

test('no default reaches the launcher in a Spring Boot jar, but it does reach the application', async () => {
  const [launcher, shop] = ['org/springframework/boot/loader/launch/Archive.class', 'shop/Shop.class'];
  const method = 'Object directory() { return null; }';
  const compiled = compile({
    'Archive.java': `package org.springframework.boot.loader.launch; class Archive { ${method} }`,
    'Shop.java': `package shop; class Shop { ${method} }`,
  });
  const path = await jarOf([
    [launcher, readFileSync(join(compiled, launcher))],
    [`BOOT-INF/classes/${shop}`, readFileSync(join(compiled, shop))],
  ]);
  const { files } = await instrument(path, { implicit: true });
  expect(files).toEqual([{ file: expect.stringContaining(`BOOT-INF/classes/${shop}`), checks: 1 }]);
});

test('a signed jar is refused, unless its signatures may go', async () => {
  const path = await jarOf([...Object.entries(classes), ['META-INF/BOOT.SF', '']]);
  const store = ['-keystore', join(scratch(), 'keys'), '-storepass', 'only-a-test'];
  succeed(tool('keytool'), ['-genkeypair', '-keyalg', 'EC', '-alias', 'test', '-dname', 'CN=test', ...store]);
  succeed(tool('jarsigner'), [...store, path, 'test']);
  const signed = readFileSync(path);
  expect(notnull([path])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/app\.jar: it is signed \(META-INF\/TEST\.SF\).*--strip-signatures/),
  });
  expect(readFileSync(path)).toEqual(signed);

  expect(notnull([path, '--strip-signatures']).status).toBe(0);
  expect(failureOf(path)).toContain(CHECK_FIRED);
  const { entries } = await entriesOf(path);
  expect([entries.length, entries[0].contents.toString()]).toEqual([5, MANIFEST]);
  expect(readFileSync(path).includes('BOOT.SF')).toBe(true);
});

test.each([
  ['not a zip', () => Buffer.from('nothing of the kind'), /not a readable jar/],
  ['cut short', (bytes) => bytes.subarray(0, -60), /not a readable jar/],
  [
    'a class of 100 MB',
    (bytes) => withClassSize(bytes, 100 << 20),
    /p\/Main\.class has 104857600 bytes; the limit for a class is 64 MB/,
  ],
  [
    'a class larger than it says',
    (bytes) => withClassSize(bytes, 10),
    /app\.jar!\/p\/Main\.class: the entry is damaged/,
  ],
])('%s: exit 1, named, untouched', async (_, damage, cause) => {
  const path = await jarOf([['p/Main.class', classes['p/Main.class']]]);
  const bytes = damage(readFileSync(path));
  writeFileSync(path, bytes);
  const { status, stderr } = notnull([path, '--implicit']);
  expect([status, readFileSync(path)]).toEqual([1, bytes]);
  expect(stderr).toMatch(/^notnull: error: .*app\.jar.*\n$/);
  expect(stderr).toMatch(cause);
});

function withClassSize(bytes, size) {
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}
