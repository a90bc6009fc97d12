import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { compileFolder, filesIn, FIXTURES, notnullJson } from './java';

export const AUDIT_SOURCES = join(FIXTURES, 'audit');
const OPT_IN = 'library-result,redundant-require-non-null,nullable-return,unmarked-package,unset-field';

/** The audit reports the lines whose comment names a rule, and no others. Gives the findings. */
export function expectMarkedFindings(options) {
  const marked = filesIn(AUDIT_SOURCES, '.java').flatMap((name) =>
    readFileSync(join(AUDIT_SOURCES, name), 'utf8')
      .split('\n')
      .flatMap(
        (line, i) =>
          /\/\/ ([a-z-]+)$/
            .exec(line)
            ?.slice(1)
            .map((rule) => `${name}:${i + 1} ${rule}`) ?? [],
      ),
  );
  const { findings, errors } = notnullJson([
    'audit',
    compileFolder(AUDIT_SOURCES, options),
    '--enable',
    OPT_IN,
  ]);
  expect(errors).toEqual([]);
  expect(findings.map(({ source, line, rule }) => `${source}:${line} ${rule}`).sort()).toEqual(
    [...marked, 'audit/plain/package-info.java:null unmarked-package'].sort(),
  );
  return findings;
}
