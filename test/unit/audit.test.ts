import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { expectMarkedFindings } from '../support/audit-fixtures';
import {
  compile,
  copyOf,
  differences,
  FIXTURES,
  notnull,
  notnullJson,
  scratch,
  writeFiles,
} from '../support/java';

const source = (extra = '') => ({
  'p/Shop.java': `package p; @org.jspecify.annotations.NullMarked class Shop {${extra}
    String find(String id) { return id != null ? id : null; }
    @com.acme.Required String made() { return null; }
    Object task = new Object() { void run() { find(null); } };
  }`,
});

let compiled;
beforeAll(() => {
  compiled = compile(source());
});

test('each rule fires on its fixtures, and not on their near misses', async () => {
  const findings = expectMarkedFindings();
  // Users' baselines hold these messages, so a line of this file may come or go, but must not be reworded.
  const messages = findings.map(({ rule, message }) => `${rule}: ${message}\n`).sort();
  await expect(messages.join('')).toMatchFileSnapshot(join(FIXTURES, 'texts', 'audit.txt'));
});

test('findings name file, line, rule and method; the exit code is 1; nothing is written', () => {
  const classes = copyOf(compiled);
  const { status, stdout } = notnull(['audit', classes]);
  expect([status, differences(classes, compiled)]).toEqual([1, []]);
  expect(stdout.split('\n')).toEqual([
    "p/Shop.java:2: redundant-null-check: p.Shop.find: compares null with its parameter 'id', which is non-null (@NullMarked on class p.Shop)",
    'p/Shop.java:3: null-return: p.Shop.made: returns null, but its result is non-null (@NullMarked on class p.Shop)',
    "p/Shop.java:4: null-argument: p.Shop$1.run: passes null to parameter 'id' of Shop.find(), which is non-null (@NullMarked on class p.Shop)",
    'notnull: 3 findings in 2 classes',
    '',
  ]);
  notnull([classes]);
  expect(notnull(['audit', classes]).stdout).toBe(stdout);
});

test('rules, classes and methods can be switched off', () => {
  const rules = (...flags) => notnullJson(['audit', compiled, ...flags]).findings.map(({ rule }) => rule);
  expect(rules('--disable', 'null-return,null-argument')).toEqual(['redundant-null-check']);
  expect(rules('--skip', 'p.Shop')).toEqual(['null-argument']);
  expect(rules('--skip-annotated', 'com.acme.Required')).toEqual(['redundant-null-check', 'null-argument']);
  expect(notnull(['audit', compiled, '--skip', '**']).status).toBe(0);
  expect(notnull(['audit', compiled, '--enable', 'null-retrun']).status).toBe(2);
});

test('a baseline survives moved lines and renumbered classes, and lets new findings through', () => {
  const baseline = join(scratch(), 'baseline.json');
  expect(notnull(['audit', compiled, '--baseline', baseline]).status).toBe(2);
  expect(notnull(['audit', compiled, '--baseline', baseline, '--update-baseline']).status).toBe(0);
  const moved = compile(source('\n\n Object first = new Object() {};\n'));
  expect(notnullJson(['audit', moved, '--baseline', baseline])).toMatchObject({
    ok: true,
    findings: [],
    accepted: 3,
  });
  const grown = compile(source('\n String made(int overload) { return null; }'));
  expect(notnullJson(['audit', grown, '--baseline', baseline])).toMatchObject({
    ok: false,
    findings: [{ rule: 'null-return' }],
  });

  const [damaged] = writeFiles(scratch(), { 'baseline.json': '{"findings": [1]}' });
  expect(notnull(['audit', compiled, '--baseline', damaged])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('baseline.json:1: not a baseline'),
  });
});

test('an invalid contract is a finding or a warning, never both', () => {
  const classes = compile({
    'C.java': 'class C { @org.jetbrains.annotations.Contract("_, _ -> fail") void f(String a) {} }',
  });
  expect(notnullJson(['audit', classes])).toMatchObject({
    warnings: [],
    findings: [{ rule: 'misplaced-annotation' }],
  });
  expect(notnullJson(['audit', classes, '--disable', 'misplaced-annotation'])).toMatchObject({
    warnings: [{ message: expect.stringContaining('invalid @Contract') }],
    findings: [],
  });
});

test('--sarif', () => {
  const { version, runs } = JSON.parse(notnull(['audit', compiled, '--sarif']).stdout);
  const [{ tool, results }] = runs;
  expect([version, results.length]).toEqual(['2.1.0', 3]);
  expect(results[1]).toMatchObject({
    ruleId: 'null-return',
    level: 'error',
    locations: [{ physicalLocation: { artifactLocation: { uri: 'p/Shop.java' }, region: { startLine: 3 } } }],
  });
  expect(tool.driver.rules[results[1].ruleIndex].id).toBe('null-return');
});
