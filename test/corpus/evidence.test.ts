// A rule that lifts more than a few checks in a hundred is too wide.
import { describe, expect, test } from 'vitest';
import { CORPUS } from '../../scripts/lib/libraries.mjs';
import { jars } from '../../scripts/lib/maven.mjs';
import { notnullJson } from '../support/java';
import { PART_ONLY } from './part';

describe.skipIf(PART_ONLY)('defaults give way at under 3% of the checks', () => {
  test.each([[[]], [['--implicit']]])('with the flags %j', (flags) => {
    const libraries = jars(...Object.values(CORPUS).flat());
    const [left, all] = [[], ['--strict-defaults']].map((more) => {
      const { errors, checks } = notnullJson([
        ...libraries,
        '--dry-run',
        '--strip-signatures',
        ...flags,
        ...more,
      ]);
      expect(errors).toEqual([]);
      return checks;
    });
    console.log(`${flags}: ${all - left} of ${all} checks`);
    expect(left).toBeLessThan(all);
    expect(left).toBeGreaterThan(0.97 * all);
  });
});
