// Real programs on instrumented libraries, with default settings. Each must print what it printed before.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as libraries from '../../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../../scripts/lib/maven.mjs';
import { compileFolder, copyOf, FIXTURES, java, notnullJson } from '../support/java';

const {
  CAFFEINE,
  FAILURE_ACCESS,
  GUAVA,
  GUAVA_TESTLIB,
  JACKSON,
  JSPECIFY,
  JUNIT,
  JUNIT_DEPENDENCIES,
  MOCKITO,
} = libraries;
const { SPRING, SPRING_DEPENDENCIES, SPRING_MORE } = libraries;

function workload(name, checked, others) {
  const dependencies = jars(...checked, ...others, JSPECIFY).slice(checked.length);
  const originals = checked.map(unpacked);
  const options = {
    classpath: [...originals, ...dependencies],
    standIns: false,
    flags: ['-g', '-parameters'],
  };
  const program = compileFolder(join(FIXTURES, 'workloads', name), options);
  const handler = compileFolder(join(FIXTURES, 'workloads', 'sites'));

  /** With no flags, nothing is instrumented. */
  return (flags) => {
    const folders = [program, ...originals].map(copyOf);
    if (flags) {
      const { errors, checks } = notnullJson([...folders, ...flags]);
      expect([errors, checks > 0]).toEqual([[], true]);
    }
    const { status, stdout, stderr } = java([...folders, handler, ...dependencies], 'Main');
    expect(status, stderr).toBe(0);
    const warned = [...stderr.matchAll(/^java\.lang\.Illegal\w+Exception: (.*NotNull.* must not .*)$/gm)].map(
      ([, site]) => site,
    );
    return { lines: stdout.trim().split('\n'), sites: [...new Set(warned)].sort() };
  };
}

test("guava-testlib's suites pass on Guava, and a check fires only where a test passes null on purpose", () => {
  const run = workload('guava', [GUAVA], [FAILURE_ACCESS, ...GUAVA_TESTLIB]);
  const before = run().lines;
  expect(before).toEqual([expect.stringMatching(/^ran \d{5}$/)]);
  const exception = 'java.lang.NullPointerException';
  expect(run(['--argument-exception', exception, '--return-exception', exception]).lines).toEqual(before);

  const noted = run(['--on-null', 'Sites#note']).lines.filter((line) => line.startsWith('SITE '));
  expect(noted.filter((line) => !/^SITE test\w*[nN]ull/.test(line))).toEqual([]);
  const { lines, sites } = run(['--on-null', 'warn']);
  expect([lines, sites]).toEqual([
    before,
    [...new Set(noted.map((line) => line.replace(/^SITE \w+ /, '')))].sort(),
  ]);
  console.log(before[0], `${sites.length} sites\n${sites.join('\n')}`);
});

test.each([
  [
    'spring',
    [...SPRING, ...SPRING_MORE],
    SPRING_DEPENDENCIES,
    ['[open[tea, sale], true, cake, null, 1, false, 2, null]'],
    [],
  ],
  ['junit', JUNIT, JUNIT_DEPENDENCIES, ['[12, 2, 1, 2]', '[12, 2, 1, 2]'], []],
  ['caffeine', [CAFFEINE], [], ['operations 1200000'], []],
  [
    'binding',
    [MOCKITO[0], ...JACKSON],
    MOCKITO.slice(1),
    [
      '{"id":"7","lines":[{"item":"tea","note":null}],"coupon":null}',
      'null',
      'stubbed',
      '7',
      'spied',
      'real',
    ],
    [],
  ],
])('%s', (name, checked, others, output, breaches) => {
  const run = workload(name, checked, others);
  expect(run().lines).toEqual(output);
  expect(run(['--on-null', 'warn'])).toEqual({ lines: output, sites: breaches });
  if (breaches.length === 0) expect(run([]).lines).toEqual(output);
});
