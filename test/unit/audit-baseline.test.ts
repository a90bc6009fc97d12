import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { audit } from '../../src';
import { formatBaseline, withoutBaseline } from '../../src/audit/baseline';
import { printableJson } from '../../src/printable';
import { writeBaseline } from '../../src/config/baseline-file';
import { compileFolder, FIXTURES, scratch, writeFiles } from '../support/java';

const SOURCES = join(FIXTURES, 'audit-baseline');
/** Written by release 0.1.0, with `--update-baseline` and all its rules on. */
const STORED = join(SOURCES, 'baseline-0.1.0.json');
const storedText = readFileSync(STORED, 'utf8');
const stored = JSON.parse(storedText);
const total = stored.findings.reduce((sum, { count }) => sum + count, 0);
const enable = ['redundant-require-non-null', 'nullable-return', 'unmarked-package'];

let classes;
beforeAll(() => {
  classes = compileFolder(SOURCES);
});

function auditWith(contents) {
  const [baseline] = writeFiles(scratch(), { 'baseline.json': contents });
  return audit(classes, { enable, baseline });
}

test('a baseline of release 0.1.0 accepts every form of message', async () => {
  expect(new Set(stored.findings.map(({ rule }) => rule)).size).toBe(8);
  expect(await audit(classes, { enable, baseline: STORED })).toMatchObject({
    ok: true,
    findings: [],
    accepted: total,
  });
});

test('a new baseline has the same entries, and no raw control character', async () => {
  const text = formatBaseline((await audit(classes, { enable })).findings);
  expect(text).toBe(`${printableJson(stored, 2)}\n`);
  expect(text).not.toMatch(/(?!\n)\p{Cc}/u);
});

test('an entry outlasts another reason for the verdict, but not another position', async () => {
  const moved = storedText.replaceAll('on package forms', 'on class forms.Forms (or so)');
  expect(await auditWith(moved)).toMatchObject({ findings: [], accepted: total });
  const { findings } = await auditWith(storedText.replaceAll('Forms.marked()', 'Forms.other()'));
  expect(findings).toMatchObject([{ message: expect.stringContaining('Forms.marked()') }]);
});

test('an editor may compose accents differently', () => {
  const message = 'p.Shop.caf\u00e9: returns null';
  const entry = { rule: 'null-return', message: message.normalize('NFD'), count: 1 };
  expect(withoutBaseline([{ rule: 'null-return', message }], [entry])).toEqual([]);
});

test('an update keeps the comments of the file, and of the entries that remain', () => {
  const entry = (message, inside = '') => `{"rule": "r", ${inside} "message": "${message}", "count": 1}`;
  const [path] = writeFiles(scratch(), {
    'baseline.json': [
      '// of the file',
      '{"findings": [',
      '// above b',
      `${entry('b // no comment')}, // after b`,
      '// above gone',
      `${entry('gone')}, ${entry('a', '/* inside a */')}`,
      ']}',
    ].join('\r\n'),
  });
  const findings = ['a', 'b // no comment', 'new'].map((message) => ({ rule: 'r', message }));
  writeBaseline(path, findings);
  const updated = readFileSync(path, 'utf8');
  expect(updated.match(/(\/[/*] |"message).*/g)).toEqual([
    '// of the file',
    '/* inside a */',
    '"message": "a",',
    '// above b',
    '// after b',
    '"message": "b // no comment",',
    '"message": "new",',
  ]);
  writeBaseline(path, findings);
  expect(readFileSync(path, 'utf8')).toBe(updated);
});

test('an update replaces a file with a merge conflict', () => {
  const [path] = writeFiles(scratch(), { 'baseline.json': '{"findings": [\n<<<<<<< HEAD\n]}' });
  writeBaseline(path, []);
  expect(readFileSync(path, 'utf8')).toBe('{\n  "version": 1,\n  "findings": []\n}\n');
});

test('repeated entries add up', async () => {
  const repeated = stored.findings.find(({ count }) => count === 2);
  const others = stored.findings.filter((entry) => entry !== repeated);
  const withOnes = (ones) =>
    auditWith(JSON.stringify({ findings: [...others, ...Array(ones).fill({ ...repeated, count: 1 })] }));
  expect((await withOnes(1)).findings).toMatchObject([{ message: repeated.message }]);
  expect((await withOnes(2)).findings).toEqual([]);
});

test.each([
  [
    'comments and trailing commas',
    `// Accepted for now\n${storedText.replaceAll(/("count": \d+)/g, '$1, /* why */')}`,
  ],
  ['Windows line ends and a byte-order mark', `\ufeff${storedText.replaceAll('\n', '\r\n')}`],
  ['UTF-16', Buffer.from(`\ufeff${storedText}`, 'utf16le')],
  ['a class number pasted from the output', storedText.replace('Forms$.run', () => 'Forms$1.run')],
])('a baseline with %s is read', async (_, contents) => {
  expect(contents).not.toBe(storedText);
  expect(await auditWith(contents)).toMatchObject({ findings: [], accepted: total });
});

test.each([
  ['{"findings": [\n<<<<<<< HEAD\n]}', ':2: not valid JSON'],
  ['{\n"version": 2, "findings": []}', ':2: the baseline has version 2'],
  ['{"findings": [],\n"findings": []}', ':2: not a baseline: "findings" is set twice'],
  ['\n[]', ':2: not a baseline: expected a list of "findings"'],
  [
    '{"findings": [\n\n{"rule": "a", "count": 1}]}',
    ':3: not a baseline: expected a finding with a "message"',
  ],
  ['{"findings": [{"rule": "a", "message": "b",\n"count": "1"}]}', ':2: not a baseline: expected a "count"'],
  ['{"findings": [{"rule": "a", "message": "b",\n"count": -1}]}', ':2: not a baseline: expected a "count"'],
  ['{"findings": [{"rule": "a", "message": "b",\n"count": 1.5}]}', ':2: not a baseline: expected a "count"'],
  ['', ': the file is empty'],
])('%j is refused', async (contents, cause) => {
  await expect(auditWith(contents)).rejects.toMatchObject({
    code: 'settings',
    message: expect.stringContaining(`baseline.json${cause}`),
  });
});
