import { delimiter } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CORPUS } from '../../scripts/lib/libraries.mjs';
import { jar, jars } from '../../scripts/lib/maven.mjs';
import { compareCommands, KINDS, SETTINGS } from '../support/agreement';
import { PART_ONLY } from './part';

const LIBRARIES = Object.values(CORPUS).flatMap((all) => (PART_ONLY ? all.slice(0, 1) : all));

test.each(LIBRARIES.map((library, seed) => [library, seed]))(
  'explain, the audit and the checks agree on every position of %s',
  async (library, seed) => {
    const classpath = jars(...LIBRARIES).join(delimiter);
    for (const settings of [{ marked: '**', checks: KINDS }, ...fc.sample(SETTINGS, { seed, numRuns: 1 })]) {
      const { compared, differences } = await compareCommands(jar(library), { ...settings, classpath });
      expect(differences.slice(0, 20), JSON.stringify(settings)).toEqual([]);
      expect(compared).toBeGreaterThan(100);
    }
  },
);
