// Our goal's time as a share of the compiler's, by the times in Maven's log.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, succeed } from '../scripts/lib/jdk.mjs';
import { ENVIRONMENT, inScratch, installPlugins, median, printTable, withRange } from './measure.mjs';
import { coordinates } from './maven-build.mjs';
import { copySources, PROJECTS } from './projects.mjs';

const WITH_TIMES = ['-B', '-Dorg.slf4j.simpleLogger.showDateTime=true', '-Dnotnull.implicit'];

/** From the line that announces a goal to the next such line, or to the rule under the last. */
function secondsOf(goal, log) {
  const marks = [...log.matchAll(/^(\d+) \[INFO\] (---.*)/gm)];
  const at = marks.findIndex(([, , text]) => text.includes(`:${goal} `));
  return (marks[at + 1][1] - marks[at][1]) / 1000;
}

function row(name, rounds, cwd) {
  const project = PROJECTS[name];
  copySources(project, cwd);
  const dependencies = project.dependencies.map((one) => `<dependency>${coordinates(one)}</dependency>`);
  const example = readFileSync(join(ROOT, 'examples', 'maven', 'pom.xml'), 'utf8');
  writeFileSync(
    join(cwd, 'pom.xml'),
    example.replace(
      /<dependencies>[^]*?<\/dependencies>/,
      `<dependencies>${dependencies.join('')}</dependencies>`,
    ),
  );
  const logs = Array.from({ length: rounds }, () => {
    rmSync(join(cwd, 'target'), { recursive: true, force: true });
    return succeed('mvn', [...WITH_TIMES, 'process-classes'], { cwd, env: ENVIRONMENT });
  });
  const [compiler, ours] = ['compile', 'instrument'].map((goal) => logs.map((log) => secondsOf(goal, log)));
  const shares = ours.map((seconds, round) => (100 * seconds) / compiler[round]);
  return [
    name,
    /(\d+) classes seen/.exec(logs[0])[1],
    median(compiler).toFixed(1),
    withRange(ours),
    withRange(shares, 1),
  ];
}

export function compilerShare(rounds) {
  installPlugins();
  printTable(
    `Seconds in "mvn process-classes" from clean, in implicit mode: median and range of ${rounds}`,
    ['Project', 'Classes', 'The compiler', 'notnull', 'Share, in %'],
    Object.keys(PROJECTS).map((name) => inScratch('disk', (scratch) => row(name, rounds, scratch))),
  );
}
