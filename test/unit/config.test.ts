import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Ajv } from 'ajv';
import { beforeAll, expect, test } from 'vitest';
import { ROOT } from '../../scripts/lib/jdk.mjs';
import { readConfigFile } from '../../src';
import { OPTIONS } from '../../src/config/options';
import { resolveSettings } from '../../src/config/resolve-settings';
import { configSchema } from '../../src/config/schema';
import { compile, copyOf, filesIn, notnull, notnullJson, scratch, writeFiles } from '../support/java';

const TEXT = '// Größe\n{\n  "implicit": true, /* all of it */\n  "excludes": ["**.Größe"],\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const configFile = (contents) => writeFiles(scratch(), { 'notnull.config.json': contents })[0];

let compiled;
beforeAll(() => {
  compiled = compile({ 'A.java': 'class A { String f(String a) { return a; } }' });
});

test.each([
  ['comments and trailing commas', TEXT],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['a byte-order mark', `\ufeff${TEXT}`],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 with no mark', utf16(TEXT)],
])('%s', (_, contents) => {
  expect(readConfigFile(configFile(contents))).toEqual({ implicit: true, excludes: ['**.Größe'] });
});

test.each([
  ['{\n"implicit": true,\n"notnull": []\n}', /json:3: unknown key "notnull"; did you mean "notNull"\?/],
  ['{\r\n"skip-annotated": []}', /json:2: unknown key .* did you mean "skipAnnotated"/],
  ['{\n\n"implicit": "yes"}', /json:3: "implicit": expected true or false, not "yes"/],
  ['{"skip": [1]}', /json:1: "skip": expected a string or a list of strings/],
  ['{"preset": "erris"}', /json:1: .*did you mean eris/],
  ['{"excludes": [],\n"exclude": []}', /json:2: "exclude" is set twice/],
  ['{\n"implicit": true\n"quiet": true}', /json:3: not valid JSON: comma expected$/m],
  ['{"out": "C:\\out"}', /json:1: .*write paths with/],
  ['', /json: the file is empty/],
  ['[]', /json:1: expected an object/],
  [Buffer.from('{\n"skip": "Größe"}', 'latin1'), /json:2: the text is not valid UTF-8/],
])('a mistake is exit 2, with its line: %#', (contents, cause) => {
  expect(notnull([compiled, '--config', configFile(contents)])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(cause),
  });
});

test('paths are relative to the file', () => {
  const path = configFile(
    '{ "out": "build\\\\checked", "classpath": ["lib"], "implicit": true, "allowMissing": true }',
  );
  expect(readConfigFile(path).classpath).toEqual([join(path, '..', 'lib')]);
  notnull([compiled, '--config', path]);
  expect(filesIn(join(path, '..', 'build', 'checked'), '.class')).toEqual(['A.class']);
});

test('a comma in the name of a folder that exists separates nothing', () => {
  const folder = join(scratch(), 'a,b');
  const [path] = writeFiles(folder, { 'c.json': '{ "classpath": ["lib/*", "x,y/z", "p,q"] }', 'x,y/z': '' });
  const expected = ['lib/*', 'x,y/z', 'p', 'q'].map((name) => join(folder, name));
  expect(readConfigFile(path).classpath).toEqual(expected);
  expect(resolveSettings(readConfigFile(path)).classpath).toEqual(expected);
});

test('the file in the working folder is found, flags win, and off wins over all', () => {
  const cwd = copyOf(compiled);
  const checks = (config, ...flags) => {
    writeFiles(cwd, { 'notnull.config.json': JSON.stringify(config) });
    return notnullJson(['.', ...flags], { cwd }).checks;
  };
  expect(checks({ implicit: true })).toBe(2);
  expect(checks({ implicit: true }, '--no-implicit')).toBe(0);
  expect(checks({ implicit: true, checks: ['parameters', 'returns'] }, '--checks', 'returns')).toBe(1);
  expect(checks({ implicit: true, excludes: ['A'] }, '--exclude', 'B')).toBe(2);
  expect(checks({ implicit: true, instrument: false }, '--enabled', 'true')).toBe(0);
  expect(checks({ implicit: true, instrument: true }, '--enabled', 'no')).toBe(0);
});

test('the shipped schema is current, and tells good files from bad', async () => {
  await expect(`${JSON.stringify(configSchema(), null, 2)}\n`).toMatchFileSnapshot(
    join(ROOT, 'notnull.schema.json'),
  );
  const validate = new Ajv().compile(configSchema());
  expect(
    validate({ $schema: 'x', implicit: true, checks: ['fields'], notNull: 'a.B,a.C', instrument: false }),
  ).toBe(true);
  expect(
    [{ implicit: 1 }, { checks: ['field'] }, { unknown: true }].map((config) => validate(config)),
  ).toEqual([false, false, false]);
});

test('the reference lists every flag with its key', () => {
  const rows = readFileSync(join(ROOT, 'docs', 'reference.md'), 'utf8').split('\n');
  const listed = ([key, { flag }]) =>
    rows.some((row) => row.includes(`\`${flag.split(' ')[0]}`) && row.includes(`\`${key}\``));
  expect(Object.entries(OPTIONS).filter((entry) => !listed(entry))).toEqual([]);
});
