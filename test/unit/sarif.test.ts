import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { RULES } from '../../src/audit/rules';
import { sarifLog } from '../../src/sarif/sarif-log';

const TEXTS = { summary: 'a', description: 'b', help: 'c' };
const TWO_RULES = [
  { id: 'mild', level: 'warning', ...TEXTS },
  { id: 'grave', level: 'error', ...TEXTS },
];
const RESULT = {
  rule: 'mild',
  message: 'a',
  place: { source: 'A.java', repositoryPath: 'src/A.java', line: 1 },
  logicalName: 'A',
  identity: 'a',
};
const CLEAN = { warnings: [], errors: [] };

function resultWith(changes) {
  return sarifLog(TWO_RULES, [{ ...RESULT, ...changes }], CLEAN).log.runs[0].results[0];
}

test.each([
  ['{0} {{', '{{0}} {{{{'],
  ['[here](1)', '\\[here\\](1)'],
  ['\\[here\\](1)', '\\\\\\[here\\\\\\](1)'],
  ['C:\\a\u001b\n', 'C:\\a\\u001b\\u000a'],
  ['a'.repeat(2000), `${'a'.repeat(997)}...`],
])('text stays text, case %#', (message, text) => {
  expect(resultWith({ message }).message.text).toBe(text);
  const { log } = sarifLog(TWO_RULES, [], { warnings: [], errors: [{ message }] });
  expect(log.runs[0].invocations).toEqual([
    { executionSuccessful: false, toolExecutionNotifications: [{ level: 'error', message: { text } }] },
  ]);
});

test('a log names the tool, its rules and its category as GitHub reads them', () => {
  const rules = [...TWO_RULES, { id: 'hint', level: 'note', ...TEXTS }];
  const { log } = sarifLog(rules, [{ ...RESULT, rule: 'hint' }], CLEAN, 'nulls');
  const rule = (id, level, severity) => ({
    id,
    shortDescription: { text: 'a' },
    fullDescription: { text: 'b' },
    help: { text: 'c' },
    defaultConfiguration: { level },
    properties: { tags: ['correctness', 'nullness'], precision: 'high', 'problem.severity': severity },
  });
  expect(log).toMatchObject({ $schema: expect.stringMatching(/sarif-2\.1\.0\.json$/), version: '2.1.0' });
  expect(log.runs).toMatchObject([
    {
      tool: {
        driver: {
          name: 'notnull-instrumenter',
          rules: [
            rule('mild', 'warning', 'warning'),
            rule('grave', 'error', 'error'),
            rule('hint', 'note', 'recommendation'),
          ],
        },
      },
      automationDetails: { id: 'nulls/' },
      invocations: [{ executionSuccessful: true, toolExecutionNotifications: [] }],
      results: [
        {
          ruleId: 'hint',
          ruleIndex: 2,
          level: 'note',
          locations: [{ logicalLocations: [{ fullyQualifiedName: 'A' }] }],
        },
      ],
    },
  ]);
});

test('any file name gives a URI, and any line a region', () => {
  expect(
    resultWith({ place: { source: 'a b/#\ud800.java', line: 0 } }).locations[0].physicalLocation,
  ).toEqual({
    artifactLocation: { uri: 'a%20b/%23%EF%BF%BD.java', uriBaseId: 'SRCROOT' },
    region: { startLine: 1, startColumn: 1, endLine: 1 },
  });
});

test('a warning names the files that GitHub cannot place', () => {
  const lost = ['p/B.java', 'p/B.java', 'p/C.java'].map((source) => ({
    ...RESULT,
    place: { source, line: 1 },
  }));
  expect(sarifLog(TWO_RULES, [RESULT], CLEAN).warnings).toEqual([]);
  expect(sarifLog(TWO_RULES, [RESULT, ...lost], CLEAN).warnings).toEqual([
    { message: expect.stringMatching(/p\/B.java and 1 more.*--sources/) },
  ]);
});

test('the message links to related places', () => {
  const { message, relatedLocations } = resultWith({ related: [{ place: RESULT.place, label: 'int[]' }] });
  expect([message.text, relatedLocations[0].id]).toEqual(['a See [int\\[\\]](1).', 1]);
});

test("every audit rule has descriptions within GitHub's limit", () => {
  for (const { summary, description, help } of Object.values(RULES))
    for (const text of [summary, description, help]) expect(text).toMatch(/^.{20,1000}$/);
});

test('past 25,000 results, the gravest are kept and a warning says so', () => {
  const { log, warnings } = sarifLog(
    TWO_RULES,
    [...Array(25_000).fill(RESULT), { ...RESULT, rule: 'grave' }],
    CLEAN,
  );
  const [{ results, invocations }] = log.runs;
  expect([results.length, results[0].ruleId]).toEqual([25_000, 'grave']);
  expect(warnings).toEqual([{ message: expect.stringContaining('25000 of 25001 results') }]);
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe(warnings[0].message);
});

test('a log stays under 10 MB when compressed', () => {
  const noise = (seed) =>
    createHash('shake256', { outputLength: 105_000 }).update(`${seed}`).digest('base64');
  const results = Array.from({ length: 100 }, (_, i) => ({ ...RESULT, logicalName: noise(i) }));
  const { log, warnings } = sarifLog(TWO_RULES, results, CLEAN);
  expect(gzipSync(JSON.stringify(log, null, 2)).length).toBeLessThan(10_000_000);
  expect(warnings).toEqual([{ message: expect.stringContaining('of 100 results') }]);
});
