// The Maven example end to end, beside the plugin, which runs in Maven's JVM and so pays for no start.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { ASM, ERIS, JETBRAINS } from '../scripts/lib/libraries.mjs';
import { freshCopy, inScratch, measure, median, printTable } from './measure.mjs';

const OUR_PLUGIN = /<plugin>\s*<groupId>org\.codehaus\.mojo<[^]*?<\/plugin>/;

function coordinates(text) {
  const [group, artifact, version] = text.split(':');
  return `<groupId>${group}</groupId><artifactId>${artifact}</artifactId><version>${version}</version>`;
}

const PLUGINS = {
  'no checks': '',
  notnull: '$&',
  'se.eris': `<plugin>${coordinates(ERIS)}<configuration><implicit>true</implicit></configuration>
    <executions><execution><goals><goal>instrument</goal><goal>tests-instrument</goal></goals></execution></executions>
    <dependencies><dependency>${coordinates(ASM[0])}</dependency>
    <dependency>${coordinates(JETBRAINS)}</dependency></dependencies></plugin>`,
};

export function mavenBuild(rounds) {
  inScratch('disk', (scratch) => {
    const args = ['-B', '-q', `-Dnotnull.home=${ROOT}`, 'process-test-classes'];
    const builds = Object.entries(PLUGINS).map(([name, plugin]) => {
      const cwd = freshCopy(join(ROOT, 'examples', 'maven'), join(scratch, name));
      writeFileSync(
        join(cwd, 'pom.xml'),
        readFileSync(join(cwd, 'pom.xml'), 'utf8').replace(OUR_PLUGIN, plugin),
      );
      succeed('mvn', args, { cwd }); // downloads whatever is missing
      return { name, cwd, runs: [] };
    });
    for (let round = 0; round < rounds; round++) {
      for (const { cwd, runs } of builds) {
        rmSync(join(cwd, 'target'), { recursive: true });
        runs.push(measure(['mvn', '-o', ...args], { cwd }));
      }
    }
    const rows = builds.map(({ name, runs }) => [
      name,
      runs[0].failure ?? median(runs.map(({ seconds }) => seconds)).toFixed(2),
    ]);
    printTable(
      `The Maven example, a clean build to process-test-classes, median of ${rounds}`,
      ['Build', 'Seconds'],
      rows,
    );
  });
}
