// A million distinct classes get every kind of check, verify as before, and restore. docs/corpus.md has the method.
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { CACHE, ROOT } from '../../scripts/lib/jdk.mjs';
import { classpaths } from '../../scripts/lib/maven.mjs';
import { MILLION } from '../../scripts/lib/million.mjs';
import { FIXTURES } from '../support/java';
import { hashOf, trial } from './trial';

const ARTIFACTS = Object.entries(MILLION).flatMap(([group, all]) =>
  all.map((artifact) => ({ group, artifact })),
);
const RESULTS = join(CACHE, 'million');
/** A stored result holds for one build of the tool and one version of the trial. */
const BUILD = hashOf(
  ...[
    ...readdirSync(join(ROOT, 'dist'))
      .filter((name) => name.endsWith('.js'))
      .map((name) => join(ROOT, 'dist', name)),
    join(ROOT, 'test', 'million', 'trial.ts'),
    join(FIXTURES, 'tools', 'Judge.java'),
  ].map((path) => readFileSync(path)),
);

const seen = new Set();
const totals = { all: {}, outcome: {}, group: {}, compiler: {}, version: {}, artifact: {} };
let resolved;

/** Only a trial without faults is stored, so a second run takes up what failed or was not reached. */
function storedTrial(artifact, classpath) {
  const path = join(RESULTS, `${artifact.replaceAll(':', '_')}.json`);
  const key = hashOf(BUILD, ...classpath);
  const stored = existsSync(path) && JSON.parse(readFileSync(path, 'utf8'));
  if (stored.key === key) return stored;
  const result = trial(classpath);
  if (result.faults.length === 0) {
    mkdirSync(RESULTS, { recursive: true });
    writeFileSync(`${path}.tmp`, JSON.stringify({ key, ...result }));
    renameSync(`${path}.tmp`, path);
  }
  return result;
}

/** Adds a class to one line of each table in `totals`, unless its bytes were seen before. */
function count(row) {
  if (seen.has(row.hash)) return;
  seen.add(row.hash);
  for (const [by, table] of Object.entries(totals)) {
    const line = (table[row[by] ?? by] ??= { classes: 0, linked: 0, changed: 0, checks: 0 });
    line.classes++;
    if (row.outcome === 'linked') line.linked++;
    if (row.changed) line.changed++;
    line.checks += row.checks;
  }
}

beforeAll(() => {
  resolved = classpaths(ARTIFACTS.map(({ artifact }) => artifact));
});

test.each(ARTIFACTS.map(({ artifact, group }, i) => [artifact, group, i]))(
  '%s (%s) verifies as before, and restores',
  (artifact, group, i) => {
    const { faults, warnings, rows } = storedTrial(artifact, resolved[i]);
    for (const { file = artifact, message } of warnings) console.log(`${file}: ${message}`);
    for (const row of rows) count({ ...row, group, artifact });
    expect(faults).toEqual([]);
    expect(rows.length).toBeGreaterThan(0);
  },
);

test('there are a million, for Java 8 to 25 and from every compiler', () => {
  for (const table of Object.values(totals)) console.table(table);
  expect(totals.all.all.linked).toBeGreaterThanOrEqual(1_000_000);
  for (const release of [8, 11, 17, 21, 25]) expect(totals.version[44 + release].linked).toBeGreaterThan(100);
  for (const compiler of ['javac', 'ecj', 'groovy', 'scala', 'kotlin'])
    expect(totals.compiler[compiler].linked).toBeGreaterThan(1000);
});
