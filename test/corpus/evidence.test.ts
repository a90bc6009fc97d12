// A rule that lifts more than a few checks in a hundred is too wide.
import { describe, expect, test } from 'vitest';
import { CORPUS } from '../../scripts/lib/libraries.mjs';
import { jars } from '../../scripts/lib/maven.mjs';
import { notnullJson } from '../support/java';
import { PART_ONLY } from './part';

/** They hold over 2,000 generated classes with no source file, which no default reaches. */
const MOSTLY_GENERATED = /:(caffeine|groovy):/;
const LIBRARIES = Object.values(CORPUS)
  .flat()
  .filter((library) => !MOSTLY_GENERATED.test(library));

describe.skipIf(PART_ONLY)('defaults give way at under 3% of the checks', () => {
  test.each([[[]], [['--implicit']]])('with the flags %j', (flags) => {
    const libraries = jars(...LIBRARIES);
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
