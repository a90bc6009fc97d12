// The Maven plugin in real builds. The steps of each group build on one another.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { jdk, ROOT } from '../../scripts/lib/jdk.mjs';
import { JSPECIFY } from '../../scripts/lib/libraries.mjs';
import { jar } from '../../scripts/lib/maven.mjs';
import { MAVEN_39, mavenCommand } from '../../scripts/plugins/libraries.mjs';
import { PLUGIN_OPTIONS } from '../../src/serve/plugin-options';
import { copyOf, differences, java, notnull, QUICK_JVM, scratch, writeFiles } from '../support/java';
import { blockIn, environment, maven, ourLines } from '../support/maven';
import {
  BROKEN_POSITIONS,
  countingNode,
  hasChecks,
  installPlugins,
  isRunning,
  knownPositions,
  pathWithoutNode,
  TWO_MODULES,
  VERSION,
} from '../support/plugins';
import { requireCommand } from '../support/tools';

const EXAMPLE = readFileSync(join(ROOT, 'examples', 'maven', 'pom.xml'), 'utf8');

beforeAll(installPlugins);

describe('the example, on the installed Maven 3.8', () => {
  const folder = join(scratch(), 'my project (1)');
  cpSync(join(ROOT, 'examples', 'maven'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('target'),
  });
  const build = (args, options) => maven(requireCommand('mvn', '-v'), folder, args, options);
  const checked = () =>
    ['classes/shop/Shop.class', 'test-classes/shop/ShopTest.class'].map((name) =>
      hasChecks(join(folder, 'target', name)),
    );

  test('is checked on a machine without Node', () => {
    const output = build(['test'], { env: { PATH: pathWithoutNode() } });
    expect(output).toContain('Tests run: 2, Failures: 0, Errors: 0, Skipped: 0');
    expect(ourLines(output)).toEqual([
      expect.stringMatching(/1 changed/),
      expect.stringMatching(/1 changed/),
    ]);
    expect(checked()).toEqual([true, true]);
  });

  test('starts no process when nothing has changed, and lists every setting in its help', () => {
    const node = countingNode();
    const output = build(['process-test-classes', 'notnull:help'], { env: { PATH: node.path } });
    expect(ourLines(output)).toEqual([
      expect.stringMatching(/up to date/),
      expect.stringMatching(/up to date/),
    ]);
    expect(node.started()).toEqual([]);
    for (const key of Object.keys(PLUGIN_OPTIONS)) expect(output).toContain(`  ${key} `);
  });

  test.each([
    ['the variable', [], { NOTNULL_INSTRUMENT: 'false' }],
    [
      "the se.eris plugin's property",
      ['-Dse.eris.notnull.instrument=false', '-Dnotnull.instrument=true'],
      {},
    ],
    ["a profile's property", ['-Pcoverage'], {}],
    ['the goal restore', ['notnull:restore'], {}],
  ])('is restored by %s, with no clean', (_, args, env) => {
    build(['notnull:instrument', 'notnull:tests-instrument']);
    expect(checked()).toEqual([true, true]);
    build(['notnull:instrument', 'notnull:tests-instrument', ...args], { env });
    expect(checked()).toEqual([false, false]);
  });

  test("takes the se.eris plugin's XML, and warns of a mistyped element", () => {
    const configuration = `<configuration>
      <preset>eris</preset><implicit>true</implicit><instrument>true</instrument><onnull>warn</onnull>
      <nullable><param>org.jspecify.annotations.Nullable</param></nullable>
      <excludes><classes>**.wsdl.**</classes><classes>shop.*Test</classes></excludes></configuration>`;
    writeFiles(folder, { 'pom.xml': EXAMPLE.replace('<executions>', `${configuration}$&`) });
    const output = build(['process-test-classes']);
    expect(output).toContain(
      '[WARNING] notnull: <onnull> is no setting, and is ignored; did you mean onNull?',
    );
    expect(checked()).toEqual([true, false]);

    const byCommand = copyOf(join(folder, 'target', 'classes'));
    notnull([byCommand, '--preset=eris', '--implicit', '--nullable=org.jspecify.annotations.Nullable']);
    expect(differences(byCommand, join(folder, 'target', 'classes'))).toEqual([]);
  });

  test("fails on a wrong value with the tool's message, and no stack trace", () => {
    const output = build(['notnull:instrument', '-Dnotnull.implicit=maybe'], { status: 1 });
    expect(output).toContain('notnull: -Dnotnull.implicit: "maybe" is neither true nor false');
    expect(output).not.toMatch(/^\s+at /m);
  });

  test('names the setting to use on a platform that has no runtime', () => {
    const env = { PATH: pathWithoutNode(), MAVEN_OPTS: `${QUICK_JVM.join(' ')} -Dos.arch=riscv64` };
    expect(build(['notnull:instrument'], { env, status: 1 })).toMatch(
      /Name one in the "node" setting[^]*there is no runtime for linux-riscv64/,
    );
  });
});

describe('a reactor, on Maven 3.9 and JDK 25', () => {
  const root = join(scratch(), 'shop, with; odd name');
  const build = (args, { cwd = root, env = {}, status = 0 } = {}) =>
    maven(mavenCommand(MAVEN_39), cwd, args, { env: { JAVA_HOME: jdk(25).home, ...env }, status });
  const classes = (module) => join(root, module, 'target', 'classes');
  const runApplication = () => java([classes('app'), classes('lib'), jar(JSPECIFY)], 'app.Till');

  const coordinates = (name) =>
    `<groupId>com.example</groupId><artifactId>${name}</artifactId><version>1.0</version>`;
  const module = (name, rest = '') => `<project><modelVersion>4.0.0</modelVersion>
    <parent>${coordinates('shop')}</parent><artifactId>${name}</artifactId>${rest}</project>`;
  writeFiles(root, {
    ...TWO_MODULES,
    'pom.xml': EXAMPLE.replace(
      '<properties>',
      '<packaging>pom</packaging><modules><module>lib</module><module>app</module><module>texts</module></modules>$&',
    ),
    'lib/pom.xml': module(
      'lib',
      `<build><plugins><plugin><groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId>
       <version>3.6.1</version><executions><execution><goals><goal>add-source</goal></goals></execution></executions>
       <configuration><sources><source>target/wire</source></sources></configuration></plugin></plugins></build>`,
    ),
    'lib/target/wire/lib/Stub.java': 'package lib; class Stub { void send(String body) {} }',
    'app/pom.xml': module(
      'app',
      `<dependencies><dependency>${coordinates('lib')}</dependency></dependencies>`,
    ),
    'app/src/test/java/app/TillTest.java':
      'package app; class TillTest { @org.junit.jupiter.api.Test void runs() { Till.main(new String[0]); } }',
    'texts/pom.xml': module('texts'),
    'texts/src/main/resources/greeting.txt': 'hello',
  });

  test('records under -T, with one process, and one line for each folder of classes', () => {
    const node = countingNode();
    const output = build(['-T', '3', 'test', '-Dnotnull.onNull=record'], { env: { PATH: node.path } });
    expect(output).toContain('Tests run: 1, Failures: 0, Errors: 0');
    expect(output).not.toMatch(/thread-safe|WARNING.*notnull/);
    expect(ourLines(output)).toHaveLength(3);
    expect(node.started()).toHaveLength(1);
    expect(node.started().filter(isRunning)).toEqual([]);
    expect(hasChecks(join(classes('lib'), 'lib/Stub.class'))).toBe(false);
  });

  test('starts no process the second time, not even early', () => {
    const node = countingNode();
    const output = build(['process-test-classes', '-Dnotnull.onNull=record'], { env: { PATH: node.path } });
    expect(ourLines(output)).toEqual(Array(3).fill(expect.stringContaining('up to date')));
    expect(node.started()).toEqual([]);
  });

  test('reports the nulls of all modules, and fails', () => {
    expect(build(['notnull:report'], { status: 1 })).toMatch(
      /app\/src\/main\/java\/app\/Till.java:3[^]*lib\/src\/main\/java\/lib\/Shelf.java:3[^]*mvn notnull:report -Dnotnull.updateKnown/,
    );
  });

  test('accepts them in a file at the root', () => {
    build(['notnull:report', '-Dnotnull.updateKnown']);
    expect(knownPositions(root)).toEqual(BROKEN_POSITIONS);
  });

  test('passes with checks that throw, and audits and explains each module', () => {
    const flags = ['-Dnotnull.sarif', '-Dnotnull.failOnFindings=false', '-Dnotnull.pattern=Shelf'];
    const output = build(['process-classes', 'notnull:audit', 'notnull:explain', ...flags]);
    expect(output).toMatch(/find\(.*\n.*non-null: @NullMarked on package lib/);
    expect(JSON.parse(readFileSync(join(root, 'app/target/notnull-audit.sarif'), 'utf8')).version).toBe(
      '2.1.0',
    );
    expect(hasChecks(join(classes('lib'), 'lib/Shelf.class'))).toBe(true);
    expect(runApplication()).toMatchObject({ status: 0, output: '' });
  });

  test("finds the root's files from inside a module", () => {
    writeFiles(root, { 'notnull.config.json': '{ "argumentException": "java.lang.NullPointerException" }' });
    build(['process-classes'], { cwd: join(root, 'lib') });
    expect(runApplication().status).toBe(0);

    rmSync(join(root, 'notnull-known.txt'));
    build(['process-classes'], { cwd: join(root, 'lib') });
    expect(runApplication().output).toMatch(/NullPointerException.*Shelf/);
  });

  test("records and accepts inside a module, into the root's known file", () => {
    const inLib = { cwd: join(root, 'lib') };
    rmSync(join(root, 'lib/target/notnull-records'), { recursive: true });
    writeFiles(root, {
      'notnull-known.txt': `${BROKEN_POSITIONS[0]}\n`,
      'lib/src/test/java/lib/ShelfTest.java':
        'package lib; class ShelfTest { @org.junit.jupiter.api.Test void labels() { new Shelf().label(null); } }',
    });
    build(['test', 'notnull:report', '-Dnotnull.onNull=record', '-Dnotnull.updateKnown'], inLib);
    expect(knownPositions(root)).toEqual(BROKEN_POSITIONS);
    expect(existsSync(join(root, 'lib/notnull-known.txt'))).toBe(false);
  });

  test('leaves no process after kill -9', async () => {
    const node = countingNode();
    writeFiles(root, {
      'app/src/test/java/app/TillTest.java': `package app; class TillTest {
        @org.junit.jupiter.api.Test void waits() throws Exception {
          new java.io.File("waiting").createNewFile();
          Thread.sleep(60_000);
        } }`,
    });
    const child = spawn(mavenCommand(MAVEN_39), ['-B', 'test', '-DforkCount=0'], {
      cwd: root,
      env: environment({ PATH: node.path }),
      stdio: 'ignore',
    });
    try {
      await vi.waitUntil(() => existsSync(join(root, 'waiting')), 120_000);
      expect(node.started().filter(isRunning)).toHaveLength(1);
    } finally {
      child.kill('SIGKILL');
    }
    await once(child, 'exit');
    await vi.waitUntil(() => !node.started().some(isRunning), 10_000);
  });
});

test.each(['README.md', 'docs/maven.md'])(
  "the block in %s is the example's, at this package's version",
  (page) => {
    const withoutSpaces = (text) => text.replace(/\s/g, '');
    const block = blockIn(page);
    expect(block).toContain(`<version>${VERSION}</version>`);
    expect(withoutSpaces(EXAMPLE)).toContain(withoutSpaces(block));
  },
);
