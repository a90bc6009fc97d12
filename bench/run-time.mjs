// What the checks cost the running program: warmed up, in the interpreter, and at start-up.
import { copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { defaultJdk, ROOT, run, succeed } from '../scripts/lib/jdk.mjs';
import { FAILURE_ACCESS, GUAVA, JSPECIFY } from '../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../scripts/lib/maven.mjs';
import { freshCopy, inScratch, measure, median, NOTNULL, printTable } from './measure.mjs';
import { erisCommand } from './peers.mjs';

const SOURCES = join(ROOT, 'bench', 'java', 'turns');
const WORKLOADS = ['collections', 'text', 'cache', 'calls'];
const [PLAIN, COPY, CHECKED] = ['no checks', 'an identical copy', 'notnull'];
const { tool } = defaultJdk();

const execute = ([command, ...args]) => succeed(command, args);

/** For each variant, a class path with its own Guava and its own Calls. */
function variants(scratch) {
  const libraries = jars(FAILURE_ACCESS, JSPECIFY);
  const eris = erisCommand(scratch);
  const harness = join(scratch, 'harness');
  const compile = (out, ...sources) => {
    succeed(tool('javac'), [
      '-g',
      '-nowarn',
      '-cp',
      [unpacked(GUAVA), ...libraries].join(delimiter),
      '-d',
      out,
      ...sources,
    ]);
  };
  compile(
    harness,
    join(SOURCES, 'Workloads.java'),
    join(SOURCES, 'Calls.java'),
    join(SOURCES, '..', 'Turns.java'),
  );

  // The plugin knows nothing of type variables, so it is told which annotations allow null.
  const nullable =
    '-Dnullable=org.jspecify.annotations.Nullable,com.google.common.collect.ParametricNullness,com.google.common.base.ParametricNullness';
  const steps = {
    [PLAIN]: () => {},
    [COPY]: () => {},
    [CHECKED]: (classes) => execute([...NOTNULL, classes, '--implicit']),
    'notnull with calls and reads': (classes) =>
      execute([...NOTNULL, classes, '--implicit', '--checks', 'parameters,returns,calls,reads']),
    requireNonNull: () => {},
    'se.eris': (classes) => execute(eris('implicit', classes, libraries, [nullable])),
  };
  return Object.entries(steps).map(([name, instrument]) => {
    const classes = freshCopy(unpacked(GUAVA), join(scratch, name));
    // javac would take the folder for a module, and ask for all that Guava requires.
    rmSync(join(classes, 'module-info.class'), { force: true });
    rmSync(join(classes, 'META-INF'), { recursive: true });
    const source = join(scratch, `${name}-src`, 'Calls.java');
    mkdirSync(join(source, '..'));
    const check = name === 'requireNonNull' ? 'java.util.Objects.requireNonNull' : '';
    writeFileSync(source, readFileSync(join(SOURCES, 'Calls.java'), 'utf8').replaceAll('/*check*/', check));
    compile(classes, source);
    instrument(classes);
    const classpath = [classes, harness, ...libraries].join(delimiter);
    if (name === 'se.eris') dropFalseAlarms(classes, classpath);
    return { name, classpath, workloads: check ? ['calls'] : WORKLOADS };
  });
}

/** Some of the plugin's checks throw on the workloads. Their classes go back to the compiler's bytes. */
function dropFalseAlarms(classes, classpath) {
  const dropped = [];
  for (;;) {
    const { status, output } = run(tool('java'), ['-cp', classpath, 'turns.Workloads']);
    if (status === 0) break;
    const name = /(com\/google\/\S+)\.\S+ must not/.exec(output)?.[1];
    if (name === undefined || dropped.includes(name)) throw new Error(output);
    dropped.push(name);
    copyFileSync(join(unpacked(GUAVA), `${name}.class`), join(classes, `${name}.class`));
  }
  console.log(
    `\nse.eris throws on correct code in these classes, which run unchecked: ${dropped.join(', ')}`,
  );
}

/** The mean, and the half-width of its 95% confidence interval by Student's t. */
function withError(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  const degrees = values.length - 1;
  const t = [12.71, 4.3, 3.18, 2.78, 2.57, 2.45, 2.36, 2.31, 2.26][degrees - 1] ?? 1.96 + 2.7 / degrees;
  return `${mean.toFixed(3)} ± ${(t * Math.sqrt(variance / values.length)).toFixed(3)}`;
}

/** The compiler decides otherwise in each JVM, which is the error that remains. */
function compare(title, all, jvms, flags, milliseconds) {
  const rows = WORKLOADS.flatMap((workload) => {
    const builds = all.filter(({ workloads }) => workloads.includes(workload));
    const args = [
      'Turns',
      workload,
      ...milliseconds.map(String),
      ...builds.map(({ classpath }) => classpath),
    ];
    const runs = Array.from({ length: jvms }, () =>
      succeed(tool('java'), ['-XX:+UseSerialGC', ...flags, '-cp', builds[0].classpath, ...args])
        .trim()
        .split('\n')
        .map((line) => line.split(' ').map(Number)),
    );
    return builds.map(({ name }, i) => {
      const [ratios, nanoseconds, bytes] = [0, 1, 2].map((column) => runs.map((run) => run[i][column]));
      return [
        workload,
        name,
        i === 0 ? '' : withError(ratios),
        median(nanoseconds).toFixed(0),
        median(bytes),
      ];
    });
  });
  printTable(
    `${title}: the mean of ${jvms} JVMs, with its 95% interval`,
    ['Workload', 'Classes', 'Time against no checks', 'ns per operation', 'Bytes allocated'],
    rows,
  );
}

export function runTime(rounds) {
  inScratch('memory', (scratch) => {
    const all = variants(scratch);
    // Each further build has to be warmed up in every JVM.
    const few = all.filter(({ name }) => name !== 'se.eris');
    compare('Run time after warm-up', few, rounds, ['-Xbatch'], [2500, 600]);
    compare('Run time in the interpreter', all, 3, ['-Xint'], [200, 500]);

    const starts = all
      .filter(({ name, workloads }) => name !== COPY && workloads === WORKLOADS)
      .map((variant) => ({ ...variant, runs: [] }));
    for (let round = 0; round < rounds; round++) {
      for (const { classpath, runs } of starts)
        runs.push(measure([tool('java'), '-cp', classpath, 'turns.Workloads']));
    }
    const rows = starts.map(({ name, runs }) => [
      name,
      runs[0].failure ?? median(runs.map(({ seconds }) => seconds)).toFixed(3),
    ]);
    printTable(
      `Start-up: a JVM that runs the Guava workloads once, median of ${rounds}`,
      ['Classes', 'Seconds'],
      rows,
    );
  });
}
