// What the agent adds to a JVM's time, beside JaCoCo's agent.
import { mkdirSync, writeFileSync } from 'node:fs';
import { loadavg } from 'node:os';
import { delimiter, join } from 'node:path';
import { defaultJdk, ROOT, run, succeed } from '../scripts/lib/jdk.mjs';
import { FAILURE_ACCESS, GUAVA, JACOCO_AGENT, JSPECIFY } from '../scripts/lib/libraries.mjs';
import { jar, jars, unpacked } from '../scripts/lib/maven.mjs';
import { assemble } from '../scripts/plugins/assemble.mjs';
import { classFiles, ENVIRONMENT, inScratch, median, printTable } from './measure.mjs';

const FEW = 20;

/** Small classes of one marked package, as those of a single test are. */
function compileFew(scratch) {
  const [sources, classes] = [join(scratch, 'src'), join(scratch, 'few')];
  mkdirSync(sources);
  const names = Array.from({ length: FEW }, (_, i) => `Part${i}`);
  const methods = (i) =>
    `public String label${i}(String item, int count) { return count > 1 ? count + item : item; }`;
  const files = {
    'package-info': '@org.jspecify.annotations.NullMarked package shop;',
    ...Object.fromEntries(
      names.map((name) => [
        name,
        `package shop; public class ${name} { ${[1, 2, 3, 4, 5].map(methods).join(' ')} }`,
      ]),
    ),
  };
  const paths = Object.entries(files).map(([name, text]) => {
    writeFileSync(join(sources, `${name}.java`), text);
    return join(sources, `${name}.java`);
  });
  succeed(defaultJdk().tool('javac'), ['-g', '-cp', jar(JSPECIFY), '-d', classes, ...paths]);
  return { folder: classes, names: names.map((name) => `shop.${name}`) };
}

function guava() {
  const folder = unpacked(GUAVA);
  const names = classFiles(folder)
    .filter((name) => name.startsWith('com') && !name.endsWith('-info.class'))
    .map((name) => name.slice(0, -'.class'.length).replaceAll('/', '.'));
  return { folder, names: names.sort() };
}

function timed(args) {
  const started = performance.now();
  const { status, stdout, output } = run(defaultJdk().tool('java'), args, { env: ENVIRONMENT });
  if (status !== 0) throw new Error(output);
  return { milliseconds: performance.now() - started, checked: Number(stdout) };
}

function row(title, { folder, names }, agents, scratch, rounds) {
  const list = join(scratch, 'classes.txt');
  writeFileSync(list, names.join('\n'));
  const classpath = [join(scratch, 'main'), folder, ...jars(JSPECIFY, FAILURE_ACCESS)].join(delimiter);
  const runs = agents.map(() => []);
  // The three take turns. The first round unpacks the tool and fills the file cache, and does not count.
  for (let round = 0; round <= rounds; round++)
    agents.forEach((flags, i) => runs[i].push(timed([...flags, '-cp', classpath, 'LoadAll', list])));
  const [{ checked }] = runs.at(-1);
  if (checked === 0) throw new Error('The agent added no checks.');
  const [plain, ...others] = runs.map((each) => median(each.slice(1).map((one) => one.milliseconds)));
  const added = others.map((time) => `+${Math.round(time - plain)} ms`);
  return [title, `${names.length} (${checked})`, `${Math.round(plain)} ms`, ...added];
}

export function agent(rounds) {
  const ours = assemble().agent;
  inScratch('disk', (scratch) => {
    succeed(defaultJdk().tool('javac'), ['-d', join(scratch, 'main'), join(ROOT, 'bench/java/LoadAll.java')]);
    const agents = [
      [],
      [`-javaagent:${jar(JACOCO_AGENT)}=destfile=${join(scratch, 'jacoco.exec')},append=false`],
      [`-javaagent:${ours}`],
    ];
    const rows = [
      row('a small package', compileFew(scratch), agents, scratch, 2 * rounds + 1),
      row('Guava', guava(), agents, scratch, rounds),
    ];
    printTable(
      `A JVM that loads and links classes from a folder: medians of wall time; load average ${loadavg()[0].toFixed(1)}`,
      ['Classes', 'Loaded (with checks)', 'No agent', "JaCoCo's agent", 'Our agent'],
      rows,
    );
  });
}
