// Each folder in test-fixtures/cases is a program whose lines state what instrumented code must do.
import { cpSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { command } from './in-process';
import { compileFolder, differences, filesIn, FIXTURES, java, scratch } from './java';

const CASES = join(FIXTURES, 'cases');
const ASSERTION = /^\s*(allowed|argument|state|throwing|equal)\(/;

export const CASE_NAMES = filesIn(CASES, 'Case.java').map(dirname);

/** A case's headers, and for its output, each of its assertions with the verdict. */
export function readCase(name, kinds = ASSERTION) {
  const lines = readFileSync(join(CASES, name, 'Case.java'), 'utf8').split('\n');
  return {
    header: (key) =>
      lines
        .find((line) => line.startsWith(`// ${key}: `))
        ?.split(' ')
        .slice(2) ?? [],
    verdicts(output, unreached) {
      const byLine = new Map(
        [...output.matchAll(/^@(\d+) (.*)$/gm)].map(([, line, text]) => [Number(line), text]),
      );
      return lines.flatMap((line, i) =>
        kinds.test(line) ? [{ line: line.trim(), verdict: byLine.get(i + 1) ?? unreached }] : [],
      );
    },
  };
}

/**
 * @param options for the compiler; `jdk` runs the result; `only` picks cases by name, and `kinds` picks assertions
 */
export function describeCases(title, { only = /./, kinds = ASSERTION, jdk, ...options }) {
  describe(title, () => {
    let compiled;
    beforeAll(() => {
      compiled = compileFolder(CASES, options);
    });

    test.each(CASE_NAMES.filter((name) => only.test(name)))('%s', async (name) => {
      const { header, verdicts } = readCase(name, kinds);
      const classes = scratch();
      cpSync(join(compiled, name), join(classes, name), { recursive: true });

      const instrumented = await command([classes, ...header('flags')]);
      expect(instrumented.status, instrumented.stderr).toBe(0);
      const { stdout, stderr } = java(classes, ['conformance.Expect', `${name.replace('/', '.')}.Case`], {
        jdk,
        flags: header('jvm'),
      });
      const assertions = verdicts(stdout, stderr);
      expect(assertions).not.toEqual([]);
      expect(assertions.filter(({ verdict }) => verdict !== 'ok')).toEqual([]);

      await command(['restore', classes]);
      expect(differences(join(classes, name), join(compiled, name))).toEqual([]);
    });
  });
}
