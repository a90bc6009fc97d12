import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { jdk, jdkClasses } from '../../scripts/lib/jdk.mjs';
import { parseClass } from './class-editing';
import { copyOf, differences, notnull, notnullJson } from './java';
import { tool } from './tools';

/** Instruments a JDK's classes, has them verified and read by an independent reader, and restores them. */
export function expectJdkToSurvive(release, module, flags) {
  const modules = jdkClasses(jdk(release));
  const original = join(modules, module);
  const classes = copyOf(original);
  const result = notnullJson([classes, '--implicit', ...flags], { cwd: classes });
  expect([result.errors, result.warnings]).toEqual([[], []]);
  expect(result.changed).toBeGreaterThan(result.classes / 2);

  expect(tool('Verify', [original, classes, modules])).toEqual([
    `verified ${result.changed}, rejected before too 0`,
  ]);
  for (const { file } of result.files) {
    const { model, attribute } = parseClass(readFileSync(join(classes, file)));
    if (attribute(model, 'NotNullInstrumenter') === undefined) expect.fail(`${file} has no undo record`);
  }
  notnull(['restore', classes]);
  expect(differences(classes, original)).toEqual([]);
  return result;
}
