import { chmodSync, existsSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { succeed } from '../../scripts/lib/jdk.mjs';
import { annotate } from '../../src/index';
import { annotateIn, stripped, textsIn, writeNotes } from '../support/annotate';
import { command } from '../support/in-process';
import {
  annotationSource,
  compileFolder,
  filesIn,
  FIXTURES,
  scratch,
  snapshot,
  support,
  writeFiles,
} from '../support/java';

const FINISHED = Object.fromEntries(
  Object.entries(textsIn(join(FIXTURES, 'annotate'))).filter(([name]) => name.endsWith('.java')),
);
const BARE = mapValues(FINISHED, stripped);
/** They need to compile, and hold nothing to annotate. */
const HELPERS = Object.fromEntries([annotationSource('lombok.Generated', 'CLASS', '')]);
const TYPES = 'places/Types.java';
const RECORDED = 'places.Recorded#';
const frame = (method) => `at places.Recorded\t${method}\tRecorded.java\t1`;
const NOTES = [
  `${RECORDED}value(java.lang.String,java.lang.String) parameter 1`,
  `${RECORDED}result() return`,
  `${RECORDED}list(java.util.List) parameter 0 elements`,
  `${RECORDED}array(java.lang.String[]) parameter 0 elements`,
  [`${RECORDED}grid(java.lang.String[][]) parameter 0 elements`, 'element index 3'],
  [`${RECORDED}values(java.util.Map) parameter 0 elements`, 'element value, index 12'],
  [`${RECORDED}keys(java.util.Map) parameter 0 elements`, 'element key'],
  'places.Recorded$Bin#put(java.util.List) parameter 0 elements',
  // These stay.
  `${RECORDED}unclear(java.util.Map) parameter 0 elements`,
  [`${RECORDED}fails(java.lang.String) parameter 0`, 'name text', frame('fails')],
  [`${RECORDED}shown(java.lang.String) parameter 0`, 'name text', frame('shown'), frame('fails')],
];
const KNOWN_AND_STAYING = `# Heading\r\n\r\n${RECORDED}fails(java.lang.String) parameter 0  # a bug\r\n`;
const KNOWN = `${KNOWN_AND_STAYING}# Why\r\n${RECORDED}known(java.lang.String) parameter 0\r\n`;

function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

function project(sources = BARE) {
  const folder = scratch();
  writeFiles(join(folder, 'src'), sources);
  return folder;
}

function compiled(folder) {
  const sources = scratch();
  writeFiles(sources, { ...textsIn(join(folder, 'src')), ...HELPERS });
  return compileFolder(sources);
}

let classes;
const ofTypes = () => join(classes, 'places');
const read = (folder, name) => readFileSync(join(folder, 'src', name));
beforeAll(() => void (classes = compiled(project())));

describe('the fixtures', () => {
  const run = async (folder, from) => {
    const packages = ['evidence', 'places', 'generated'].map((name) => join(from, name));
    const results = [
      await annotateIn(folder, packages, '--json', '--known', 'known.txt'),
      await annotateIn(folder, join(from, 'declared'), '--json'),
    ];
    expect(results.map(({ status, stderr }) => [status, stderr])).toEqual([
      [0, ''],
      [0, ''],
    ]);
    return results.map(({ stdout }) => JSON.parse(stdout));
  };
  let folder;
  let result;
  beforeAll(async () => {
    folder = project();
    writeNotes(join(folder, 'notnull-records'), NOTES);
    writeFiles(folder, { 'known.txt': KNOWN });
    [result] = await run(folder, classes);
  });
  const lineAt = ({ path, line }) => readFileSync(join(folder, path), 'utf8').split('\n')[line - 1];

  test.each(Object.keys(FINISHED))('%s comes out as it is written', (name) => {
    expect(read(folder, name).toString()).toBe(FINISHED[name]);
  });

  test.each([
    ['suspect', 'suspectedBugs'],
    ['left', 'left'],
  ])('the lines marked "%s" are listed', (word, list) => {
    const marked = Object.entries(FINISHED).flatMap(([name, text]) =>
      text.split('\n').flatMap((line, i) =>
        (line.split('//')[1] ?? '')
          .split(/\W+/)
          .filter((one) => one === word)
          .map(() => `src/${name}:${i + 1}`),
      ),
    );
    expect(result[list].map(({ path, line }) => `${path}:${line}`)).toEqual(marked);
  });

  test('each annotation is on the line that it names, and has a reason', () => {
    for (const annotation of result.annotations) {
      expect(lineAt(annotation)).toContain('@Nullable');
      expect(annotation.reason.length).toBeGreaterThan(0);
    }
    const reasonFor = (position) =>
      result.annotations
        .find((one) => one.position.includes(position))
        .reason.map((step) => [/(\w+)\(/.exec(lineAt(step))[1], step.message]);
    expect(reasonFor('Sources#throughCall')).toEqual([
      ['literal', 'null is returned as the result of Sources.literal'],
      ['throughCall', 'the result of Sources.literal is returned as the result of Sources.throughCall'],
    ]);
    expect(reasonFor('Fields#plain')).toEqual(
      [
        ['overwritten', 'the result of Sources.literal is stored in the field Fields.lazy'],
        ['plain', 'the field Fields.lazy is returned as the result of Fields.plain'],
      ].toSpliced(0, 0, ['literal', 'null is returned as the result of Sources.literal']),
    );
    expect(reasonFor('Sources#lookUp')).toEqual([
      ['lookUp', 'the result of Map.get, which can be null, is returned as the result of Sources.lookUp'],
    ]);
    expect(reasonFor('Overrides#width(java.lang.String) ')).toEqual([
      ['width', 'the code tests parameter text of Overrides.width for null, and goes on'],
      [
        'width',
        'parameter text of Overrides.width is only handed on, as to parameter text of Overrides.width, which copes with null',
      ],
    ]);
    expect(reasonFor('Recorded#known')).toEqual([
      ['known', 'parameter text of Recorded.known was null by the known file'],
    ]);
  });

  test('every reason reads as it is stored', async () => {
    const lines = [...result.annotations, ...result.suspectedBugs, ...result.left].flatMap(
      ({ position, message, reason = [] }) => [
        [position, message].filter(Boolean).join(': '),
        ...reason.map((step) => `    ${step.message}`),
      ],
    );
    await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(join(FIXTURES, 'texts', 'annotate.txt'));
  });

  test('a suspected bug shows the way of its null, and where that fails', () => {
    const { message, reason } = result.suspectedBugs.find(({ position }) => position.includes('#refuses'));
    expect(message).toBe(
      'the result of Sources.literal is passed as parameter text of Stops.refuses; that method always fails on null',
    );
    expect(reason.map((step) => /(\w+)\(/.exec(lineAt(step))[1])).toEqual(['literal', 'refuses', 'refuses']);
  });

  test('the notes and known entries that are settled are deleted, and no others', () => {
    expect(filesIn(join(folder, 'notnull-records'))).toEqual(['10.note', '8.note', '9.note']);
    expect(readFileSync(join(folder, 'known.txt'), 'utf8')).toBe(KNOWN_AND_STAYING);
    expect(result).toMatchObject({
      ok: true,
      recorded: 12,
      settled: 9,
      annotation: 'org.jspecify.annotations.Nullable',
    });
  });

  test('a second run changes nothing, before the sources are compiled again and after', async () => {
    const before = snapshot(folder);
    await annotateIn(folder, classes.concat('/evidence'));
    await annotateIn(folder, ofTypes());
    expect((await run(folder, compiled(folder))).flatMap(({ annotations }) => annotations)).toEqual([]);
    expect(snapshot(folder)).toEqual(before);
  });
});

describe('however a file was saved', () => {
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const WAYS = {
    'CRLF and tabs': (text) => Buffer.from(text.replaceAll('\n', '\r\n').replaceAll('  ', '\t')),
    'CR alone': (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'a byte-order mark, and no last line end': (text) => Buffer.from(`\ufeff${text.trimEnd()}`),
    'Latin-1, and a Ctrl-Z': (text) => Buffer.from(`${text}\x1a`, 'latin1'),
    'UTF-16LE': (text) => utf16(`\ufeff${text}`),
    'UTF-16BE without a mark': (text) => utf16(text).swap16(),
    'Unicode escapes': (text) => Buffer.from(text.replace('größe', 'gr\\u00f6\\u00dfe')),
    'an emoji': (text) => Buffer.from(text.replace('Crème', '🍮')),
    // The second byte of 表 is a backslash.
    'Shift JIS': (text) => Buffer.from(text.replace('null; }";', 'null; }\x95\x5c";'), 'latin1'),
  };

  test.each(Object.entries(WAYS))(
    '%s: only annotations are added, and the patch adds the same',
    async (_, save) => {
      const folder = project({ [TYPES]: save(BARE[TYPES]) });
      const settings = { implicit: true, sources: join(folder, 'src'), classpath: support() };
      const before = process.cwd();
      process.chdir(folder);
      const { diff } = await annotate(ofTypes(), { ...settings, dryRun: true }).finally(() =>
        process.chdir(before),
      );
      expect(read(folder, TYPES)).toEqual(save(BARE[TYPES]));

      const patched = project({ [TYPES]: save(BARE[TYPES]) });
      succeed('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
        cwd: patched,
        input: diff,
      });
      await annotate(ofTypes(), settings);
      for (const result of [folder, patched])
        expect(read(result, TYPES).toString('latin1')).toBe(save(FINISHED[TYPES]).toString('latin1'));
    },
  );

  test('its permissions stay, and a link stays a link', async () => {
    const folder = project();
    const [link, real] = [join(folder, 'src', TYPES), join(folder, 'Types.java')];
    renameSync(link, real);
    symlinkSync(real, link);
    chmodSync(real, 0o440);
    await annotateIn(folder, ofTypes());
    expect(readFileSync(real, 'utf8')).toBe(FINISHED[TYPES]);
    expect(statSync(real).mode & 0o777).toBe(0o440);
  });
});

describe('a file that cannot be relied on', () => {
  const STALE = 'it no longer matches its class; compile it, and run this again';
  test.each([
    ['broken syntax', 'void many(', 'void many((', 'it cannot be read as Java'],
    ['a new method', '  class Inner {', '  void added() {} class Inner {', STALE],
    ['a new field', '  class Inner {', '  int added; class Inner {', STALE],
    ['a method that is gone', /void rows.*/, '', STALE],
    ['another result type', 'byte[][] outermost', 'byte[] outermost', STALE],
    ['another field type', 'String größe', 'Object größe', STALE],
    ['parameters that changed places', 'String first, String second', 'String second, String first', STALE],
    ['moved lines', 'class Types', '\n\nclass Types', STALE],
    ['a renamed class', 'class Types<', 'class Kinds<', STALE],
  ])('with %s, it is named and left alone, and its package is not marked', async (_, from, to, message) => {
    const text = BARE[TYPES].replace(from, to);
    expect(text).not.toBe(BARE[TYPES]);
    const folder = project({ ...BARE, [TYPES]: text });
    const { status, stdout, stderr } = await annotateIn(
      folder,
      [ofTypes(), join(classes, 'generated')],
      '--mark-packages',
    );
    expect([status, stderr]).toEqual([0, `notnull: warning: src/${TYPES}: ${message}\n`]);
    expect(stdout).toMatch(new RegExp(`\nLeft for you \\(2\\):\n(.*\n)?src/${TYPES}:\\d+: ${message}`));
    expect(read(folder, TYPES).toString()).toBe(text);
    expect(filesIn(folder, 'package-info.java')).toEqual(['src/generated/package-info.java']);
  });

  test('a missing one is named', async () => {
    const folder = project();
    rmSync(join(folder, 'src', TYPES));
    expect(await annotateIn(folder, ofTypes(), '--strict', '--mark-packages')).toMatchObject({
      status: 1,
      stderr: `notnull: warning: ${TYPES}: this source was not found; name its root with --sources\n`,
    });
    expect(filesIn(folder, 'package-info.java')).toEqual([]);
  });

  test('a generated one is never edited', async () => {
    const folder = project();
    expect((await annotateIn(folder, classes, '--generated', 'src', '--mark-packages')).stdout).toContain(
      'wrote 0 annotations in 0 files',
    );
    expect(textsIn(join(folder, 'src'))).toEqual(BARE);
  });
});

describe('--mark-packages', () => {
  const INFO = 'generated/package-info.java';
  const mark = (folder, ...flags) =>
    annotateIn(folder, join(classes, 'generated'), '--mark-packages', ...flags);

  test('a new package-info has the line ends of its neighbour', async () => {
    const folder = project(mapValues(BARE, (text) => text.replaceAll('\n', '\r\n')));
    expect((await mark(folder)).stdout).toBe(
      'notnull: wrote 3 annotations and 1 package mark in 2 files, from 2 classes\n',
    );
    expect(read(folder, INFO).toString()).toBe(
      '@NullMarked\r\npackage generated;\r\n\r\nimport org.jspecify.annotations.NullMarked;\r\n',
    );
  });

  test('one that exists is marked once, and keeps its comment', async () => {
    const folder = project({ ...BARE, [INFO]: '/** Beans. */\n@Deprecated\npackage generated;' });
    await mark(folder);
    await mark(folder);
    expect(read(folder, INFO).toString()).toBe(
      '/** Beans. */\n@Deprecated\n@NullMarked\npackage generated;\n\nimport org.jspecify.annotations.NullMarked;',
    );
  });

  test('the mark stays on the line of an annotation that the package has there', async () => {
    const folder = project({ ...BARE, [INFO]: '@Deprecated package generated;\n' });
    await mark(folder);
    expect(read(folder, INFO).toString()).toMatch(/^@Deprecated @NullMarked package generated;\n/);
  });

  test('a dry run prints the patch alone on standard output', async () => {
    const folder = project();
    const { stdout, stderr } = await mark(folder, '--dry-run', '--verbose');
    expect(stderr).toContain(
      'src/generated/Bean.java:7: generated.Bean#note field\n    src/generated/Bean.java:14: null is passed as the field Bean.note\n',
    );
    expect(stderr).toContain('notnull: would write 3 annotations');
    expect(existsSync(join(folder, 'src', INFO))).toBe(false);
    succeed('git', ['apply'], { cwd: folder, input: stdout });
    const written = project();
    await mark(written);
    expect(snapshot(folder)).toEqual(snapshot(written));
  });

  test('only what a default covers is annotated, and a package that is covered in part is not marked', async () => {
    const folder = project();
    const flags = [
      '--sources',
      'src',
      '--classpath',
      support(),
      '--mark-packages',
      '--marked',
      'evidence.Sources',
    ];
    const { stdout } = await command(['annotate', join(classes, 'evidence'), ...flags], folder);
    expect(stdout).toContain('--marked covers only a part of this package');
    const name = 'evidence/Sources.java';
    expect(textsIn(join(folder, 'src'))).toEqual({ ...BARE, [name]: FINISHED[name] });
  });
});

test('without the annotation on the classpath, it says what to add and writes nothing', async () => {
  const folder = project();
  writeNotes(join(folder, 'notnull-records'), NOTES);
  const before = snapshot(folder);
  const { status, stderr } = await command(['annotate', ofTypes(), '--implicit', '--sources', 'src'], folder);
  expect(status).toBe(1);
  expect(stderr).toContain(
    '@org.jspecify.annotations.Nullable is not on the classpath; add org.jspecify:jspecify:1.0.0 to the dependencies',
  );
  expect(snapshot(folder)).toEqual(before);
});
