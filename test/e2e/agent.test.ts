// The Java agent in real JVMs. test/unit/agent.test.ts has what its process decides.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { jdk, run, succeed } from '../../scripts/lib/jdk.mjs';
import { JACOCO, JACOCO_AGENT, MOCKITO, SPRING_BOOT_LOADERS } from '../../scripts/lib/libraries.mjs';
import { jar, jars, unpacked } from '../../scripts/lib/maven.mjs';
import { TARGET } from '../../scripts/plugins/assemble.mjs';
import { publish } from '../../scripts/plugins/publish.mjs';
import { runtimeJar, THIS_PLATFORM } from '../../scripts/plugins/runtimes.mjs';
import { OPTIONS } from '../../src/config/options';
import { CASE_NAMES, readCase } from '../support/cases';
import { command } from '../support/in-process';
import {
  compile,
  compileFolder,
  copyOf,
  differences,
  filesIn,
  FIXTURES,
  QUICK_JVM,
  scratch,
  support,
  writeFiles,
} from '../support/java';
import { countingNode, installPlugins, isRunning, pathWithoutNode, VERSION } from '../support/plugins';
import { tool } from '../support/tools';

const JAR = join(TARGET, 'notnull-agent.jar');
const AGENT = `-javaagent:${JAR}`;
const MARKED = '@org.jspecify.annotations.NullMarked';
const ENVIRONMENT = { ...process.env, NOTNULL_CACHE: scratch(), LC_ALL: 'C.UTF-8' };

let steps, parts, partsJar, stepsJar;
beforeAll(async () => {
  await installPlugins();
  steps = compileFolder(join(FIXTURES, 'agent'), { flags: ['--release', '17'] });
  parts = compile({
    'shop/package-info.java': `${MARKED} package shop;`,
    ...Object.fromEntries(
      Array.from({ length: 100 }, (_, i) => [
        `shop/Part${i}.java`,
        `package shop; public class Part${i} { public static void take(String item) {} }`,
      ]),
    ),
  });
  [partsJar, stepsJar] = [pack(parts, 'parts-1.0.jar'), pack(steps, 'steps.jar')];
});

function pack(folder, name, manifest = '') {
  const [file] = writeFiles(scratch(), { manifest });
  const path = join(scratch(), name);
  succeed(jdk(17).tool('jar'), ['-J-XX:TieredStopAtLevel=1', 'cfm0', path, file, '-C', folder, '.']);
  return path;
}

const classpath = (...entries) => ['-cp', entries.flat().join(delimiter)];
const lines = (text) => text.split('\n').filter(Boolean);

/** The exit code and the lines of both outputs. A JVM that hangs fails the test. */
function jvm(args, { env = {}, release = 17, cwd = scratch() } = {}) {
  const options = { cwd, env: { ...ENVIRONMENT, ...env }, timeout: 180_000, killSignal: 'SIGKILL' };
  const { status, stdout, stderr } = run(jdk(release).tool('java'), [...QUICK_JVM, ...args], options);
  return { status, out: lines(stdout), err: lines(stderr) };
}

function start(args, env = {}) {
  const child = spawn(jdk(17).tool('java'), [...QUICK_JVM, ...args], { env: { ...ENVIRONMENT, ...env } });
  const output = { out: '', err: '' };
  child.stdout.on('data', (text) => (output.out += text));
  child.stderr.on('data', (text) => (output.err += text));
  return { child, output, ended: once(child, 'close') };
}

const quietly = (...out) => ({ status: 0, out, err: [] });
const withParts = (...args) => [...classpath(steps, parts), 'Steps', ...args];

// It has to wait for half a minute, so it runs beside the other tests.
let frozen;
beforeAll(() => {
  frozen = start([AGENT, ...withParts('signal=STOP', 'part=1')]);
});

describe('the cases, each in a folder with a config file of its own', () => {
  const folders = new Map();
  const expected = scratch();

  function configOf(words) {
    const config = {};
    words.forEach((word, i) => {
      const [key, { kind }] = Object.entries(OPTIONS).find(([, { flag }]) => flag.split(' ')[0] === word) ?? [
        '',
        {},
      ];
      if (kind === 'boolean') config[key] = true;
      else if (kind === 'patterns' || kind === 'names') (config[key] ??= []).push(words[i + 1]);
      else if (kind) config[key] = words[i + 1];
    });
    return JSON.stringify(config);
  }

  beforeAll(async () => {
    const compiled = compileFolder(join(FIXTURES, 'cases'));
    for (const name of CASE_NAMES) {
      const { header } = readCase(name);
      const folder = scratch();
      cpSync(join(compiled, name), join(folder, name), { recursive: true });
      const byCommand = copyOf(folder);
      expect((await command([byCommand, ...header('flags'), '--classpath', support()])).status).toBe(0);
      cpSync(byCommand, expected, { recursive: true });
      writeFiles(folder, { 'notnull.config.json': configOf(header('flags')) });
      folders.set(name, folder);
    }
  });

  /** One JVM runs all the cases that ask for the same flags. */
  function failures(agents, release) {
    const flagsOf = (name) => readCase(name).header('jvm').join(' ');
    return [...new Set(CASE_NAMES.map(flagsOf))].flatMap((flags) => {
      const names = CASE_NAMES.filter((name) => flagsOf(name) === flags);
      const path = classpath(
        steps,
        support(),
        names.map((name) => folders.get(name)),
      );
      const { status, out, err } = jvm(
        [...(flags.match(/\S+/g) ?? []), ...agents, ...path, 'Cases', ...names],
        { release },
      );
      expect(status, err.join('\n')).toBe(0);
      const outputs = out
        .join('\n')
        .split(/^case .*$/m)
        .slice(1);
      return names
        .flatMap((name, i) => readCase(name).verdicts(outputs[i], `not reached in ${name}`))
        .filter(({ verdict }) => verdict !== 'ok');
    });
  }

  test("pass with the command's bytes, and no file changes", () => {
    const [seen, before] = [scratch(), copyOf(folders.get(CASE_NAMES[0]))];
    const watcher = pack(scratch(), 'watcher.jar', 'Premain-Class: Cases\nCan-Retransform-Classes: true\n');
    expect(failures([AGENT, `-javaagent:${watcher}=${seen}`], 25)).toEqual([]);
    const loaded = filesIn(seen).filter((name) => existsSync(join(expected, name)));
    expect(loaded.length).toBeGreaterThan(3 * CASE_NAMES.length);
    expect(differences(seen, expected).filter((name) => loaded.includes(name))).toEqual([]);
    expect(differences(before, folders.get(CASE_NAMES[0]))).toEqual([]);
  });

  test("pass behind JaCoCo's probes", () => {
    expect(failures([AGENT, `-javaagent:${jar(JACOCO_AGENT)}=output=none`], 17)).toEqual([]);
  });
});

describe('where a class lies', () => {
  test.each([17, 25])('may be any folder of any loader, on Java %i', (release) => {
    const top = join(scratch(), 'mon été (1) 100%+');
    const [first, second] = ['a/target/classes', 'b/target/classes'].map((name) => join(top, name));
    for (const folder of [first, second]) cpSync(parts, folder, { recursive: true });
    cpSync(JAR, join(top, 'agent.jar'));
    writeFiles(top, {
      'b/notnull-known.txt': 'shop.Part0#take(java.lang.String) parameter 0\n',
      'a/target/generated-sources/wire/shop/Part1.java': '',
    });
    const asked = [
      'part=0',
      'part=1',
      `loader=${first}`,
      `loader=${second}`,
      `nameless=${first}`,
      `nameless=${second}`,
    ];
    expect(
      jvm([`-javaagent:${join(top, 'agent.jar')}`, ...classpath(steps, first), 'Steps', ...asked], {
        release,
      }),
    ).toEqual(quietly('checked', 'unchecked', 'checked', 'unchecked', 'checked', 'unchecked'));
  });

  test('may be a named module, whose module-info counts', () => {
    const modules = scratch();
    compile(
      {
        'module-info.java': `${MARKED} module shop {}`,
        'org/jspecify/annotations/NullMarked.java':
          'package org.jspecify.annotations; public @interface NullMarked {}',
        'shop/Main.java': `package shop; public class Main {
          static void take(String item) {}
          public static void main(String[] args) { take(null); }
        }`,
      },
      { out: join(modules, 'shop'), standIns: false },
    );
    const { status, err } = jvm([AGENT, '-p', modules, '-m', 'shop/shop.Main']);
    expect([status, err[0], err[1]]).toEqual([
      1,
      expect.stringContaining("argument 0 (parameter 'item') of shop/Main.take must not be null"),
      expect.stringContaining('at shop/shop.Main.take('),
    ]);
  });

  test('may be a jar that the config file of a folder names', () => {
    const folder = copyOf(steps);
    const args = [AGENT, ...classpath(folder, partsJar), 'Steps', 'part=0'];
    expect(jvm(args)).toEqual(quietly('unchecked'));
    writeFiles(folder, { 'notnull.config.json': '{ "jars": ["parts-*.jar"] }' });
    expect(jvm(args)).toEqual(quietly('checked'));
  });

  test.each(SPRING_BOOT_LOADERS)('may be inside a jar of %s', (loader) => {
    const folder = copyOf(unpacked(loader));
    rmSync(join(folder, 'META-INF', 'MANIFEST.MF'));
    for (const name of ['Part0', 'package-info'])
      cpSync(join(parts, 'shop', `${name}.class`), join(folder, 'BOOT-INF/classes/shop', `${name}.class`));
    cpSync(stepsJar, join(folder, 'BOOT-INF/lib/steps.jar'));
    cpSync(partsJar, join(folder, 'BOOT-INF/lib/parts-1.0.jar'));
    const [launcher] = filesIn(folder, '/JarLauncher.class');
    const main = launcher.replace('.class', '').replaceAll('/', '.');
    const boot = pack(folder, 'my app.jar', `Main-Class: ${main}\nStart-Class: Steps\n`);
    const withJars = (patterns) =>
      jvm([AGENT, `-Dnotnull.jars=${patterns}`, '-Dnotnull.implicit', '-jar', boot, 'part=0', 'part=1']);
    expect(withJars('my app.jar')).toEqual(quietly('checked', 'unchecked'));
    expect(withJars('parts-*')).toEqual(quietly('unchecked', 'checked'));
  });
});

describe('beside other tools', () => {
  test('JaCoCo, in either order, finds the coverage of the files', () => {
    const classes = compileFolder(join(FIXTURES, 'coverage'));
    const coverage = (order) => {
      const exec = join(scratch(), 'jacoco.exec');
      const agents = order([`-javaagent:${jar(JACOCO_AGENT)}=destfile=${exec}`, AGENT]);
      const settings = [
        '-Dnotnull.checks=parameters,returns,fields,elements,calls,reads',
        '-Dnotnull.verbose',
      ];
      const { status, err } = jvm([...agents, ...settings, ...classpath(classes, support()), 'covered.Main']);
      expect([status, err.some((line) => / \d+ checks$/.test(line))]).toEqual([0, agents.includes(AGENT)]);
      return tool('Coverage', [exec, classes], { classpath: jars(...JACOCO) });
    };
    const alone = coverage((agents) => agents.slice(0, 1));
    expect(JSON.parse(alone[0]).lines).not.toContain(0);
    expect(coverage((agents) => agents)).toEqual(alone);
    expect(coverage((agents) => agents.toReversed())).toEqual(alone);
  });

  test("behind JaCoCo, a file's earlier checks give way to this run's", async () => {
    const checked = copyOf(parts);
    await command([checked]);
    const args = [
      `-javaagent:${jar(JACOCO_AGENT)}=output=none`,
      AGENT,
      ...classpath(steps, checked),
      'Steps',
      'part=0',
    ];
    const cwd = scratch();
    expect(jvm(args)).toEqual(quietly('checked'));
    expect(jvm(['-Dnotnull.onNull=record', ...args], { cwd })).toEqual(quietly('unchecked'));
    expect(filesIn(cwd, '.note')).toHaveLength(1);
  });

  test("Mockito's inline mocks work, whichever agent comes first, and real objects keep their checks", () => {
    const libraries = jars(...MOCKITO);
    const classes = compile(
      {
        'shop/Main.java': `package shop; import static org.mockito.Mockito.*;
          public class Main {
            public static final class Prices {
              public String quote(String item) { return "1"; }
              public static String tax(String item) { return "2"; }
            }
            /** The JVM forgets this annotation, and the class has no check. */
            public static final class Loose { public void put(@org.jetbrains.annotations.Nullable String item) {} }
            static void attempt(Runnable action) {
              try { action.run(); System.out.println("passed"); } catch (IllegalArgumentException e) { System.out.println("checked"); }
            }
            public static void main(String[] args) {
              Prices prices = mock(Prices.class);
              when(prices.quote(any())).thenReturn("mocked");
              System.out.println(prices.quote(null));
              try (var statics = mockStatic(Prices.class)) {
                statics.when(() -> Prices.tax(any())).thenReturn("static");
                System.out.println(Prices.tax(null));
              }
              attempt(() -> new Prices().quote(null));
              attempt(() -> spy(new Prices()).quote(null));
              attempt(() -> spy(new Loose()).put(null));
            }
          }`,
      },
      { classpath: libraries },
    );
    const [mockito, , byteBuddy] = libraries.map((library) => `-javaagent:${library}`);
    const jacoco = `-javaagent:${jar(JACOCO_AGENT)}=output=none,includes=shop.*`;
    for (const order of [[AGENT], [mockito, AGENT, jacoco], [byteBuddy, AGENT]]) {
      const args = [
        ...order,
        '-Dnotnull.implicit',
        '-Xshare:off',
        ...classpath(classes, libraries),
        'shop.Main',
      ];
      const { status, out, err } = jvm(args);
      expect([status, out], err.join('\n')).toEqual([
        0,
        ['mocked', 'static', 'checked', 'checked', 'passed'],
      ]);
    }
  });

  test("a debugger swaps in the compiler's classes, while all threads are suspended", () => {
    const bodies = [
      'public String get(String item) { return "first"; }',
      'public String get(String item) { return item.isEmpty() ? null : item; }',
      'public @org.jspecify.annotations.Nullable String get(@org.jspecify.annotations.Nullable String item) { return null; }',
    ];
    const [first, ...later] = bodies.map((body) =>
      compile({
        'T.java': `${MARKED} public class T { ${body} }`,
        'Main.java': `public class Main {
          static void pause() {}
          public static void main(String[] args) {
            for (int i = 0; i < 3; i++) {
              if (i > 0) pause();
              try { System.out.println(new T().get("")); } catch (IllegalStateException e) { System.out.println("checked"); }
            }
          }
        }`,
      }),
    );
    const options = `${QUICK_JVM.join(' ')} "${AGENT}" -cp "${first}"`;
    expect(tool('DebuggerSwap', [options, ...later.map((folder) => join(folder, 'T.class'))])).toEqual([
      'first',
      'checked',
      'null',
    ]);
  });
});

describe('with no Node on the PATH', () => {
  const PATH = pathWithoutNode();

  test('it uses the runtime from the repository that --repo has published it in', () => {
    const repository = scratch();
    const built = Object.fromEntries(
      ['maven', 'gradle'].map((name) => [name, join(TARGET, `notnull-${name}-plugin.jar`)]),
    );
    publish(
      { ...built, agent: JAR },
      [{ platform: THIS_PLATFORM, jar: runtimeJar(THIS_PLATFORM) }],
      repository,
    );
    const published = join(repository, 'notnull/notnull-agent', VERSION, `notnull-agent-${VERSION}.jar`);
    const env = { PATH, NOTNULL_CACHE: scratch() };
    expect(jvm([`-javaagent:${published}`, ...withParts('part=0')], { env })).toEqual(quietly('checked'));
  });

  test('and no runtime, it says what to do', () => {
    const { status, out, err } = jvm([AGENT, ...withParts('started')], { env: { PATH } });
    expect([status, out]).toEqual([1, []]);
    expect(err.join('\n')).toMatch(
      /found no Node 20[^]*downloads nothing\. Install Node[^]*-Dartifact=notnull:notnull-node:/,
    );
  });

  test('the off switch still gets a program going', async () => {
    const checked = copyOf(parts);
    await command([checked]);
    const env = { PATH, NOTNULL_INSTRUMENT: 'false' };
    const { status, out, err } = jvm([AGENT, ...classpath(steps, checked), 'Steps', 'part=0', 'part=1'], {
      env,
    });
    expect([status, out]).toEqual([0, ['checked', 'checked']]);
    expect(err.filter((line) => line.startsWith('notnull:'))).toEqual([
      expect.stringContaining('those that class files hold stay in'),
    ]);
  });
});

describe('trouble', () => {
  test.each([
    ['a property', ['-Dnotnull.onNull=wran', AGENT], '-Dnotnull.onNull: "wran" is not throw'],
    ['an absent file', [`${AGENT}=absent.json`], 'absent.json'],
    ['a key of the file', [`${AGENT}=wrong.json`], 'wrong.json:1: unknown key "jar"; did you mean "jars"?'],
  ])('wrong settings stop the JVM before its program starts: %s', (_, flags, message) => {
    const cwd = scratch();
    writeFiles(cwd, { 'wrong.json': '{ "jar": "a.jar" }' });
    const path = flags.length === 1 ? classpath(stepsJar) : classpath(stepsJar, parts);
    expect(jvm([...flags, ...path, 'Steps', 'started'], { cwd })).toEqual({
      status: 2,
      out: [],
      err: [expect.stringContaining(message)],
    });
  });

  test('a class that cannot be checked loads as it is, with one warning however often it loads', async () => {
    const folder = copyOf(parts);
    await command([join(folder, 'shop/Part0.class'), '--on-null=assert']);
    // The undo record of a later release.
    const bytes = readFileSync(join(folder, 'shop/Part0.class'));
    bytes[bytes.length - bytes.readUInt32BE(bytes.length - 4)] = 99;
    writeFiles(folder, { 'shop/Part0.class': bytes });
    expect(
      jvm([AGENT, ...classpath(steps, folder), 'Steps', 'part=0', `loader=${folder}`, 'part=1']),
    ).toEqual({
      status: 0,
      out: ['unchecked', 'unchecked', 'checked'],
      err: [
        expect.stringMatching(
          /^notnull: warning: .*Part0\.class: it loads as it is: its undo record has version 99/,
        ),
      ],
    });
  });

  test('a process that dies is started again once, and then the agent says that checks have stopped', () => {
    const node = countingNode();
    expect(
      jvm([AGENT, ...withParts('kill', 'part=0', 'kill', 'part=1', 'part=2')], { env: { PATH: node.path } }),
    ).toEqual({
      status: 0,
      out: ['checked', 'unchecked', 'unchecked'],
      err: [
        expect.stringMatching(/^notnull: warning: .* is started again: it ended with exit code 137/),
        expect.stringMatching(/^notnull: error: NULL CHECKS HAVE STOPPED/),
      ],
    });
    expect(node.started()).toHaveLength(2);
  });

  test.each([17, 25])('many threads load at once, whatever locks they hold, on Java %i', (release) => {
    const args = [AGENT, ...classpath(stepsJar), 'Steps', `threads=${parts}`];
    expect(jvm(args, { release })).toEqual(quietly('[checked]'));
  });

  test("an interrupt, Ctrl-C's signal, a stack overflow and a shutdown hook leave the checks working", () => {
    const asked = ['interrupted=0', 'signal=INT', 'part=1', `overflow=${parts}`, 'hook=2'];
    const { status, out, err } = jvm([AGENT, ...withParts(...asked)]);
    // The JVM itself reports each overflow within an agent.
    expect({ status, out, err: err.filter((line) => line.includes('notnull')) }).toEqual(
      quietly('checked true', 'checked', 'checked', 'checked'),
    );
  });
});

describe('the process', () => {
  function startedBy(args, env = {}) {
    const node = countingNode();
    const result = jvm(args, { env: { PATH: node.path, ...env } });
    expect(node.started().filter(isRunning)).toEqual([]);
    return { ...result, processes: node.started().length };
  }

  test('starts only when some class may need it', () => {
    const resources = scratch();
    writeFiles(resources, { 'texts/hello.txt': '' });
    const args = [
      AGENT,
      '-Dnotnull.implicit',
      ...classpath(stepsJar, partsJar, resources),
      'Steps',
      'part=0',
    ];
    expect(startedBy(args)).toEqual({ ...quietly('unchecked'), processes: 0 });
    expect(startedBy([...args, `loader=${parts}`])).toEqual({
      ...quietly('unchecked', 'checked'),
      processes: 1,
    });
  });

  test('does not start when the switch is off, unless a class has checks to take out', async () => {
    const folder = copyOf(steps);
    cpSync(parts, folder, { recursive: true });
    const args = [AGENT, ...classpath(folder), 'Steps', 'part=0'];
    const nothing = { ...quietly('unchecked'), processes: 0 };
    expect(startedBy(args, { NOTNULL_INSTRUMENT: 'false' })).toEqual(nothing);
    expect(startedBy(['-Dnotnull.instrument=off', '-Dnotnull.jars=*', ...args])).toEqual(nothing);
    expect(startedBy(['-Dse.eris.notnull.instrument=false', ...args])).toEqual(nothing);
    writeFiles(folder, { 'notnull.config.json': '{ "instrument": false }' });
    expect(startedBy(args)).toEqual(nothing);
    await command([folder]);
    expect(startedBy(args)).toEqual({ ...nothing, processes: 1 });
  });

  test('ends with a JVM that is killed', async () => {
    const node = countingNode();
    const { child, output, ended } = start([AGENT, ...withParts('part=0', 'wait')], { PATH: node.path });
    await vi.waitFor(() => expect(output.out).toBe('checked\n'), { timeout: 120_000 });
    expect(node.started().filter(isRunning)).toHaveLength(1);
    child.kill('SIGKILL');
    await ended;
    await vi.waitFor(() => expect(node.started().filter(isRunning)).toEqual([]), { timeout: 60_000 });
  });

  test('is replaced when it stops answering', async () => {
    expect(await frozen.ended).toEqual([0, null]);
    expect(frozen.output).toEqual({
      out: 'checked\n',
      err: expect.stringContaining('it gave no answer for 30 s'),
    });
  });
});
