// Whether annotate's time grows in step with the code, on three modules of the JDK.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { jdk, jdkClasses, succeed } from '../scripts/lib/jdk.mjs';
import { JSPECIFY } from '../scripts/lib/libraries.mjs';
import { jar } from '../scripts/lib/maven.mjs';
import { classFiles, freshCopy, inScratch, measure, median, NOTNULL, printTable } from './measure.mjs';

const MODULES = ['jdk.compiler', 'java.xml', 'java.base'];

function lineCount(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.java'))
    .reduce((lines, name) => lines + readFileSync(join(folder, name), 'latin1').split('\n').length - 1, 0);
}

export function annotate(rounds) {
  const { home, tool } = jdk(25);
  inScratch('disk', (scratch) => {
    succeed(tool('jar'), ['xf', join(home, 'lib', 'src.zip'), ...MODULES], { cwd: scratch });
    const rows = MODULES.map((name) => {
      const classes = freshCopy(join(jdkClasses(jdk(25)), name), join(scratch, 'classes'));
      // The module does not require the annotations.
      rmSync(join(classes, 'module-info.class'));
      const runs = Array.from({ length: rounds }, () => {
        const sources = freshCopy(join(scratch, name), join(scratch, 'sources'));
        const flags = ['--implicit', '--mark-packages', '--sources', sources, '--classpath', jar(JSPECIFY)];
        const result = measure([...NOTNULL, 'annotate', classes, ...flags]);
        if (result.failure) throw new Error(result.output);
        return result;
      });
      return [
        name,
        lineCount(join(scratch, name)),
        classFiles(classes).length,
        /wrote (\d+)/.exec(runs[0].output)[1],
        median(runs.map(({ seconds }) => seconds)).toFixed(1),
        Math.max(...runs.map(({ megabytes }) => megabytes)).toFixed(0),
      ];
    });
    printTable(
      `annotate, median of ${rounds}`,
      ['Module', 'Lines', 'Classes', 'Annotations', 'Seconds', 'Peak MB'],
      rows,
    );
  });
}
