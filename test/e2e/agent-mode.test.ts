// The plugins under mode=agent, in real builds. The steps of each group build on one another.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGradle } from '../../scripts/lib/gradle8.mjs';
import { jdk, ROOT, run } from '../../scripts/lib/jdk.mjs';
import { JSPECIFY } from '../../scripts/lib/libraries.mjs';
import { jar } from '../../scripts/lib/maven.mjs';
import { filesIn, QUICK_JVM, scratch, writeFiles } from '../support/java';
import {
  BROKEN_POSITIONS,
  hasChecks,
  installPlugins,
  knownPositions,
  pathWithoutNode,
  TWO_MODULES,
  VERSION,
} from '../support/plugins';

const THROWN = "argument 0 (parameter 'item') of lib/Shelf.label must not be null";

beforeAll(installPlugins);

const checkedFiles = (root) => filesIn(root, '.class').filter((name) => hasChecks(join(root, name)));

describe('Maven', () => {
  const root = join(scratch(), "mon été, it's (1)");
  const env = { ...process.env, JAVA_HOME: jdk(17).home, MAVEN_OPTS: QUICK_JVM.join(' '), LC_ALL: 'C.UTF-8' };
  env.NOTNULL_CACHE = join(scratch(), 'my cache');
  function build(args, status = 0, more = {}) {
    const result = run('mvn', ['-B', ...args], { cwd: root, env: { ...env, ...more } });
    expect(result.status, result.output).toBe(status);
    return result.output;
  }

  const coordinates = (name) =>
    `<groupId>com.example</groupId><artifactId>${name}</artifactId><version>1.0</version>`;
  const module = (name, rest = '') => `<project><modelVersion>4.0.0</modelVersion>
    <parent>${coordinates('shop')}</parent><artifactId>${name}</artifactId>${rest}</project>`;
  const application = (surefire) =>
    module(
      'app',
      `<dependencies><dependency>${coordinates('lib')}</dependency></dependencies>
       <build><plugins>
         <plugin><groupId>org.jacoco</groupId><artifactId>jacoco-maven-plugin</artifactId><version>0.8.16</version>
           <executions><execution><goals><goal>prepare-agent</goal></goals></execution></executions></plugin>
         <plugin><artifactId>maven-surefire-plugin</artifactId>${surefire}</plugin>
       </plugins></build>`,
    );
  const jarPlugin = '<plugin><artifactId>maven-jar-plugin</artifactId><version>3.4.2</version></plugin>';
  const pom = readFileSync(join(ROOT, 'examples', 'maven', 'pom.xml'), 'utf8')
    .replace(
      '<properties>',
      `<packaging>pom</packaging><modules><module>lib</module><module>app</module></modules>$&
       <notnull.mode>agent</notnull.mode><argLine>-Down=kept ${QUICK_JVM.join(' ')}</argLine>
       <project.build.outputTimestamp>2020-01-01T00:00:00Z</project.build.outputTimestamp>`,
    )
    .replace('<plugins>', `$&${jarPlugin}`);
  writeFiles(root, {
    ...TWO_MODULES,
    'pom.xml': pom,
    'lib/pom.xml': module('lib'),
    'app/pom.xml': application(''),
    'app/src/test/java/app/TillTest.java': `package app; class TillTest {
      @org.junit.jupiter.api.Test void runs() {
        org.junit.jupiter.api.Assertions.assertEquals("kept", System.getProperty("own"));
        Till.main(new String[0]);
      } }`,
  });
  const JARS = ['lib/target/lib-1.0.jar', 'app/target/app-1.0.jar'];
  const jars = () => JARS.map((name) => readFileSync(join(root, name), 'base64'));

  test("takes out an earlier build's checks, and the tests fail, on a machine without Node", () => {
    build(['process-classes', '-Dnotnull.mode=classes']);
    expect(checkedFiles(root)).toHaveLength(2);
    const output = build(['test'], 1, { PATH: pathWithoutNode() });
    expect(output).toContain('2 classes left as compiled; the agent adds the checks in the tests');
    expect(output).toContain(THROWN);
    expect(output).not.toMatch(/WARNING.*(notnull|Corrupted)/);
    expect(checkedFiles(root)).toEqual([]);
  });

  test("records in the other module's jar too, beside JaCoCo and the user's arguments", () => {
    rmSync(join(root, 'app/target/jacoco.exec'));
    writeFiles(root, {
      'app/pom.xml': application('<configuration><argLine>@{argLine} -Xmx1g</argLine></configuration>'),
    });
    expect(build(['package', '-Dnotnull.onNull=record'])).toContain('Tests run: 1, Failures: 0, Errors: 0');
    expect(readFileSync(join(root, 'app/target/jacoco.exec'), 'latin1')).toContain('app/Till');
    expect(filesIn(root, '.note').map((name) => name.replace(/[^/]*$/, ''))).toEqual([
      'app/target/notnull-records/',
      'lib/target/notnull-records/',
    ]);
    build(['notnull:report', '-Dnotnull.updateKnown']);
    expect(knownPositions(root)).toEqual(BROKEN_POSITIONS);
  });

  test('passes with the known file, and the jars are those of a build without the plugin', () => {
    const output = build(['package']);
    expect(output).toContain('Tests run: 1, Failures: 0, Errors: 0');
    expect(output).not.toMatch(/WARNING.*notnull/);
    const ours = jars();
    for (const name of ['lib', 'app']) rmSync(join(root, name, 'target'), { recursive: true });
    writeFiles(root, { 'pom.xml': pom.replace(/<plugin>\s*<groupId>notnull<[^]*?<\/plugin>/, '') });
    expect(build(['package', '-Dmaven.test.skip'])).not.toContain('notnull-maven-plugin');
    expect(jars()).toEqual(ours);
    writeFiles(root, { 'pom.xml': pom });
  });

  test('warns of each way in which the agent would be dropped', () => {
    const executions = ['<argLine>${argLine} -Xmx1g</argLine>', '<forkCount>0</forkCount>'].map(
      (configuration, i) =>
        `<execution><id>more-${i}</id><goals><goal>test</goal></goals><configuration>${configuration}</configuration></execution>`,
    );
    writeFiles(root, { 'app/pom.xml': application(`<executions>${executions.join('')}</executions>`) });
    const output = build(['process-test-classes', '-DargLine=-Xmx1g']);
    expect(
      output.match(/(?<=WARNING.*surefire-plugin runs in app get no agent, and so no checks: ).{14}/g).sort(),
    ).toEqual(['-DargLine repl', 'forkCount is 0', 'its <argLine> ']);
  });
});

// This Gradle cannot start JUnit. So a Test task's last step is left out, and a JavaExec takes its arguments.
describe('Gradle, with both caches', () => {
  const root = join(scratch(), 'shop, with odd name');
  let gradle;
  beforeAll(() => {
    gradle = startGradle(scratch(), { NOTNULL_CACHE: scratch() }, QUICK_JVM);
    const plugin = `id 'notnull.instrumenter' version '${VERSION}'`;
    writeFiles(root, {
      ...TWO_MODULES,
      'settings.gradle': `pluginManagement { repositories { mavenLocal() } }
        include 'lib', 'app'
        buildCache { local { directory = new File('${scratch()}') } }`,
      'lib/build.gradle': `plugins { id 'java-library'; ${plugin} }
        dependencies { api files('${jar(JSPECIFY)}') }
        notnull { mode = 'agent' }`,
      'app/build.gradle': `plugins { id 'java'; ${plugin} }
        dependencies { implementation project(':lib') }
        notnull { mode = 'agent' }
        test { jvmArgs '-Down=kept', '${QUICK_JVM[0]}' }
        tasks.register('likeTest', JavaExec) {
          def test = tasks.test
          def output = layout.buildDirectory.file('ran').get().asFile
          classpath = test.classpath
          mainClass = 'app.TillTest'
          jvmArgs test.jvmArgs
          systemProperties test.systemProperties
          jvmArgumentProviders.addAll(test.jvmArgumentProviders)
          outputs.file(output)
          doLast { output.text = '' }
        }`,
      'app/src/test/java/app/TillTest.java': `package app; public class TillTest {
        public static void main(String[] args) { System.out.println(System.getProperty("own")); Till.main(args); } }`,
    });
  });
  afterAll(() => gradle?.stop());

  async function build(args, status = 0) {
    const result = await gradle.build(root, ['--configuration-cache', '--build-cache', ...args]);
    expect(result, result.output).toMatchObject({ status });
    expect(result.children).toBeLessThan(2);
    return result.output;
  }

  test("leaves the classes alone, and a test fails in the other project's jar", async () => {
    expect(await build(['likeTest'], 1)).toMatch(new RegExp(`kept[^]*${THROWN.replace(/[()]/g, '\\$&')}`));
    expect(checkedFiles(root)).toEqual([]);
  });

  test('gives the agent for classes that come from the cache', async () => {
    for (const name of ['lib', 'app']) rmSync(join(root, name, 'build'), { recursive: true });
    const output = await build(['likeTest'], 1);
    expect(output).toContain(':lib:compileJava FROM-CACHE');
    expect(output).toContain(THROWN);
  });

  test('records, reports and passes', async () => {
    await build(['likeTest', '-Pnotnull.onNull=record']);
    await build(['notnullReport', '-Pnotnull.updateKnown']);
    expect(knownPositions(root)).toEqual(BROKEN_POSITIONS);
    expect(await build(['likeTest'])).toContain('kept');
    expect(checkedFiles(root)).toEqual([]);
  });

  test('runs the tests again when the known file has changed, and only then', async () => {
    expect(await build(['likeTest'])).toContain(':app:likeTest UP-TO-DATE');
    rmSync(join(root, 'notnull-known.txt'));
    expect(await build(['likeTest'], 1)).toContain(THROWN);
  });

  test('gives no agent when the switch is off, and refuses a mistyped mode', async () => {
    expect(await build(['likeTest', '-Pnotnull.instrument=false'])).toContain('kept');
    expect(await build(['classes', '-Pnotnull.mode=agnet'], 1)).toContain(
      '"agnet" is not one of classes, agent; did you mean agent?',
    );
  });
});
