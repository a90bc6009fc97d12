// What `--on-null record` costs a check that passes, and one whose failure has its note already.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { defaultJdk, ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { freshCopy, inScratch, median, NOTNULL, printTable } from './measure.mjs';

const [JAVA_6, JAVA_8] = [50, 52];

export function recording(rounds) {
  const { tool } = defaultJdk();
  inScratch('disk', (scratch) => {
    const [compiled, records] = [join(scratch, 'compiled'), join(scratch, 'records')];
    succeed(tool('javac'), ['--release', '8', '-d', compiled, join(ROOT, 'bench', 'java', 'Recording.java')]);
    const under = (policy, version) => {
      const classes = freshCopy(compiled, join(scratch, `${policy}-${version}`));
      const shop = join(classes, 'Recording$Shop.class');
      const bytes = readFileSync(shop);
      bytes.writeUInt16BE(version, 6);
      writeFileSync(shop, bytes);
      const flags = ['--marked', 'Recording$Shop', '--on-null', policy];
      succeed(NOTNULL[0], [NOTNULL[1], classes, ...flags]);
      return classes;
    };
    const [throwing, noting] = [under('throw', JAVA_8), under('record', JAVA_8)];
    const cases = [
      ['no check', compiled, 'passing'],
      ['a passing check under throw', throwing, 'passing'],
      ['a passing check under record', noting, 'passing'],
      ['a failure that is already recorded', noting, 'failing', '1000000'],
      ['the same in a class for Java 6', under('record', JAVA_6), 'failing', '50000'],
    ].map(([name, classes, ...mode]) => ({ name, classes, mode, times: [] }));

    for (let round = 0; round < rounds; round++) {
      for (const { classes, mode, times } of cases) {
        const args = [`-Dnotnull.records=${records}`, '-cp', classes, 'Recording', ...mode];
        times.push(Number(succeed(tool('java'), args)));
      }
    }
    printTable(
      `Recording, with notes on disk, median of ${rounds} JVMs`,
      ['Call', 'ns', 'Slowest JVM'],
      cases.map(({ name, times }) => [name, median(times).toFixed(2), Math.max(...times).toFixed(2)]),
    );
    console.log(`\nFiles left by the failures: ${readdirSync(records).length}`);
  });
}
