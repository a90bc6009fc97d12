// Us, the floor and the peers on three inputs, taking turns, in memory and on disk.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { jdk, jdkClasses, ROOT } from '../scripts/lib/jdk.mjs';
import * as libraries from '../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../scripts/lib/maven.mjs';
import {
  classFiles,
  freshCopy,
  growth,
  inScratch,
  measure,
  median,
  NOTNULL,
  printTable,
} from './measure.mjs';
import { cabeCommand, erisCommand } from './peers.mjs';

function inputs() {
  const { JUPITER_ENGINE, JUNIT, JUNIT_DEPENDENCIES, GUAVA, FAILURE_ACCESS, JSPECIFY } = libraries;
  return [
    [
      'junit-jupiter-engine',
      unpacked(JUPITER_ENGINE),
      jars(...JUNIT.slice(1), ...JUNIT_DEPENDENCIES, JSPECIFY),
    ],
    ['Guava', unpacked(GUAVA), jars(FAILURE_ACCESS, JSPECIFY)],
    ['java.base', join(jdkClasses(jdk(17)), 'java.base'), []],
  ];
}

export function buildTime(rounds) {
  for (const medium of ['memory', 'disk']) {
    inScratch(medium, (scratch) => {
      const eris = erisCommand(scratch);
      const [classes, out] = [join(scratch, 'classes'), join(scratch, 'out')];
      const rows = inputs().flatMap(([name, source, dependencies]) => {
        const contenders = [
          { tool: 'notnull', command: [...NOTNULL, classes, '--implicit'] },
          { tool: 'notnull, run again', command: [...NOTNULL, classes, '--implicit'], again: true },
          { tool: 'floor', command: [process.execPath, join(ROOT, 'bench', 'floor.cjs'), classes] },
          { tool: 'se.eris', command: eris('implicit', classes, dependencies) },
          { tool: 'Cabe', command: cabeCommand(classes, out, dependencies), result: out },
        ].map((contender) => ({ ...contender, runs: [] }));

        for (let round = 0; round < rounds; round++) {
          for (const contender of contenders.filter(({ runs }) => !runs[0]?.failure)) {
            if (!contender.again) freshCopy(source, classes);
            rmSync(out, { recursive: true, force: true });
            mkdirSync(out);
            contender.runs.push(measure(contender.command));
            contender.growth ??= growth(source, contender.result ?? classes);
          }
        }
        const input = `${name}, ${classFiles(source).length} classes`;
        const ours = median(contenders[0].runs.map(({ seconds }) => seconds));
        return contenders.map((contender) => [input, contender.tool, ...cells(contender, ours)]);
      });
      const header = ['Input', 'Tool', 'Seconds', 'Against ours', 'Peak MB', 'Classes changed', 'Growth'];
      printTable(
        `Build time, files ${medium === 'disk' ? 'on disk' : 'in memory'}, median of ${rounds}`,
        header,
        rows,
      );
    });
  }
}

function cells({ runs, growth: { percent, changed }, again }, ours) {
  const failure = runs.find((one) => one.failure)?.failure;
  if (failure) return [`fails: ${failure.slice(0, 100)}`];
  const seconds = median(runs.map((one) => one.seconds));
  const common = [
    seconds.toFixed(3),
    `${(seconds / ours).toFixed(2)}x`,
    median(runs.map((one) => one.megabytes)).toFixed(0),
  ];
  return again ? common : [...common, changed, `${percent.toFixed(1)}%`];
}
