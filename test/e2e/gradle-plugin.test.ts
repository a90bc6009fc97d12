// The Gradle plugin in real builds, where any deprecation is an error. The steps build on one another.
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGradle } from '../../scripts/lib/gradle8.mjs';
import { CACHE, jdk, ROOT, run } from '../../scripts/lib/jdk.mjs';
import { JSPECIFY } from '../../scripts/lib/libraries.mjs';
import { jar } from '../../scripts/lib/maven.mjs';
import { TARGET } from '../../scripts/plugins/assemble.mjs';
import { publish } from '../../scripts/plugins/publish.mjs';
import { runtimeJar, THIS_PLATFORM } from '../../scripts/plugins/runtimes.mjs';
import { copyOf, differences, notnull, QUICK_JVM, scratch, writeFiles } from '../support/java';
import {
  BROKEN_POSITIONS,
  countingNode,
  hasChecks,
  installPlugins,
  knownPositions,
  pathWithoutNode,
  TWO_MODULES,
  VERSION,
} from '../support/plugins';
import { requireCommand } from '../support/tools';

let gradle;
beforeAll(async () => {
  await installPlugins();
  gradle = startGradle(scratch(), { NOTNULL_CACHE: scratch() }, QUICK_JVM);
});
afterAll(() => gradle?.stop());

/** Runs a build, and returns its output once it has the expected result and has left one process at most. */
async function build(folder, args, status = 0) {
  const result = await gradle.build(folder, args);
  expect(result, result.output).toMatchObject({ status });
  expect(result.children).toBeLessThan(2);
  return result.output;
}

test('the example is checked, with the plugin from the local repository', async () => {
  const folder = join(scratch(), 'my project (1)');
  cpSync(join(ROOT, 'examples', 'gradle'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('/build'),
  });
  // Its two dependencies are here already, which spares Gradle the network.
  const script = readFileSync(join(folder, 'build.gradle'), 'utf8');
  const local = script.replace(/'([\w.]+:\w+:[\d.]+)'/g, (_, name) => `files('${jar(name)}')`);
  writeFiles(folder, { 'build.gradle': local });

  expect(await build(folder, ['testClasses'])).toMatch(/1 changed[^]*1 changed/);
  expect(hasChecks(join(folder, 'build/classes/java/main/shop/Shop.class'))).toBe(true);
  expect(hasChecks(join(folder, 'build/classes/java/test/shop/ShopTest.class'))).toBe(true);
});

let published;
/** The first lines of a settings.gradle that has the plugin and the runtime from a repository of --repo. */
function fromRepository() {
  if (published === undefined) {
    const jars = {
      maven: join(TARGET, 'notnull-maven-plugin.jar'),
      gradle: join(TARGET, 'notnull-gradle-plugin.jar'),
      agent: join(TARGET, 'notnull-agent.jar'),
    };
    publish(jars, [{ platform: THIS_PLATFORM, jar: runtimeJar(THIS_PLATFORM) }], (published = scratch()));
  }
  return `pluginManagement { repositories { maven { url = uri('${pathToFileURL(published)}') } } }\n`;
}

const PLUGIN = `id 'notnull.instrumenter' version '${VERSION}'`;
const BOTH_CACHES = ['--configuration-cache', '--build-cache', '--parallel'];
const failing = (name) => `package ${name.toLowerCase()};
  public class ${name} {
    public static String label(String item) { return "1 x " + item; }
    public static void main(String[] args) { label(null); }
  }`;

describe('several projects, with both caches and the plugin from a repository of --repo', () => {
  const root = join(scratch(), 'shop, with odd name');
  const node = countingNode();
  const cached = (args, status, folder = root) =>
    build(folder, [...BOTH_CACHES, `PATH=${node.path}`, ...args], status);
  const FILES = ['lib/build/classes/java/main/lib/Shelf.class', 'app/build/classes/java/main/app/Till.class'];
  const checked = (folder = root) => FILES.map((name) => hasChecks(join(folder, name)));

  beforeAll(() => {
    writeFiles(root, {
      ...TWO_MODULES,
      'settings.gradle': `${fromRepository()}
        rootProject.name = 'shop'
        include 'lib', 'app'
        buildCache { local { directory = new File('${scratch()}') } }`,
      'build.gradle': `plugins { id 'notnull.instrumenter' version '${VERSION}' apply false }`,
      'lib/build.gradle': `plugins { id 'java-library'; id 'notnull.instrumenter' }
        dependencies { api files('${jar(JSPECIFY)}') }
        def wire = tasks.register('wire', Copy) { from 'wire'; into layout.buildDirectory.dir('wire') }
        sourceSets.main.java.srcDir(wire)`,
      'lib/wire/lib/Stub.java': 'package lib; class Stub { void send(String body) {} }',
      'lib/src/main/java/lib/Sink.java': 'package lib; public interface Sink { void put(String item); }',
      'app/src/test/java/app/Helper.java': 'package app; class Helper { void use(String item) {} }',
      'app/build.gradle': `plugins { id 'notnull.instrumenter'; id 'application' }
        dependencies { implementation project(':lib') }
        application { mainClass = 'app.Till' }
        notnull {
          checks = ['parameters', 'returns']
          returnException = providers.gradleProperty('exception')
        }`,
    });
  });

  test('are checked on a machine without Node, but for generated and test classes', async () => {
    const output = await cached(['testClasses', `PATH=${pathWithoutNode()}`]);
    expect(output.match(/^notnull: .*/gm)).toHaveLength(2);
    expect(checked()).toEqual([true, true]);
    expect(hasChecks(join(root, 'lib/build/classes/java/main/lib/Stub.class'))).toBe(false);
    expect(hasChecks(join(root, 'app/build/classes/java/test/app/Helper.class'))).toBe(false);
  });

  test('start no process when nothing has changed', async () => {
    await cached(['classes']);
    const before = node.started().length;
    expect(await cached(['classes'])).toMatch(
      /Reusing configuration cache[^]*:lib:compileJava UP-TO-DATE[^]*:app:compileJava UP-TO-DATE/,
    );
    expect(node.started()).toHaveLength(before);
  });

  test('share one process, and see the variable under a cached configuration', async () => {
    const before = node.started().length;
    expect(await cached(['classes', 'NOTNULL_INSTRUMENT=false'])).toContain('Reusing configuration cache');
    expect(checked()).toEqual([false, false]);
    expect(node.started()).toHaveLength(before + 1);
  });

  test('keep that process for the next build, and start another once it has ended', async () => {
    const before = node.started();
    await cached(['classes', '-Pnotnull.onNull=warn']);
    expect([checked(), node.started()]).toEqual([[true, true], before]);
    await gradle.endChildren();
    expect(await cached(['classes', '-Pnotnull.onNull=assert'])).not.toContain('lost');
    expect([checked(), node.started().length]).toEqual([[true, true], before.length + 1]);
  });

  test('record their nulls, with classes that another checkout takes from the build cache', async () => {
    await cached(['classes', '-Pnotnull.onNull=record']);
    const other = copyOf(root);
    for (const name of ['.gradle', 'lib/build', 'app/build']) rmSync(join(other, name), { recursive: true });
    expect(
      await cached(['run', 'notnullReport', '-Pnotnull.onNull=record', '-Pnotnull.updateKnown'], 0, other),
    ).toMatch(/:lib:compileJava FROM-CACHE[^]*:app:compileJava FROM-CACHE/);
    expect(knownPositions(other)).toEqual(BROKEN_POSITIONS);
    cpSync(join(other, 'notnull-known.txt'), join(root, 'lists', 'known.txt'));
  });

  test('follow a known file that the config file names', async () => {
    writeFiles(root, { 'notnull.config.json': '{ "known": "lists/known.txt" }' });
    await cached(['run']);
    writeFiles(root, { 'lists/known.txt': `${BROKEN_POSITIONS[0]}\n` });
    expect(await cached(['run'], 1)).toMatch(/IllegalArgumentException.*Shelf/);
  });

  test('compile incrementally, to the same bytes as the command', async () => {
    const classes = join(root, 'app/build/classes/java/main');
    writeFiles(root, {
      'app/src/main/java/app/Drawer.java':
        'package app; class Drawer { void add(lib.Sink sink, String coin) { sink.put(coin); } }',
    });
    expect(await cached(['classes'])).toMatch(/ 1 changed/);
    const byCommand = copyOf(classes);
    notnull([byCommand, '--classpath', 'lib/build/classes/java/main'], { cwd: root });
    expect(differences(byCommand, classes)).toEqual([]);
  });

  test('compile nothing else after an edit to the body of a method', async () => {
    const source = 'lib/src/main/java/lib/Shelf.java';
    writeFiles(root, { [source]: TWO_MODULES[source].replace('"1 x " + item', '"2 x " + item.trim()') });
    expect(await cached(['classes'])).toMatch(/:lib:compileJava\n[^]*:app:compileJava UP-TO-DATE/);
  });

  test('compile again after such an edit where own checks are kept', async () => {
    await cached(['classes', '-Pnotnull.keepOwnChecks']);
    const source = 'lib/src/main/java/lib/Shelf.java';
    writeFiles(root, { [source]: TWO_MODULES[source] });
    expect(await cached(['classes', '-Pnotnull.keepOwnChecks'])).toContain(':app:compileJava\n');
  });

  test("drop a call's check when another project makes the parameter nullable", async () => {
    const drawer = join(root, 'app/build/classes/java/main/app/Drawer.class');
    await cached(['classes', '-Pnotnull.checks=calls']);
    expect(hasChecks(drawer)).toBe(true);
    writeFiles(root, {
      'lib/src/main/java/lib/Sink.java':
        'package lib; public interface Sink { void put(@org.jspecify.annotations.Nullable String item); }',
    });
    await cached(['classes', '-Pnotnull.checks=calls']);
    expect(hasChecks(drawer)).toBe(false);
  });

  test("follow the main classes' package-info in test classes, on request", async () => {
    const helper = join(root, 'app/build/classes/java/test/app/Helper.class');
    await cached(['testClasses', '-Pnotnull.tests']);
    expect(hasChecks(helper)).toBe(true);
    writeFiles(root, {
      'app/src/main/java/app/package-info.java': '@org.jspecify.annotations.NullUnmarked package app;',
    });
    await cached(['testClasses', '-Pnotnull.tests']);
    expect(hasChecks(helper)).toBe(false);
  });

  test('audit and explain', async () => {
    const output = await cached([':lib:notnullAudit', ':lib:notnullExplain', '-Pnotnull.pattern=Shelf']);
    expect(output).toMatch(/0 findings in \d classes/);
    expect(output).toMatch(/find\(.*\n.*non-null: @NullMarked on package lib/);
  });

  test("fail on a wrong value with the tool's message", async () => {
    expect(await cached(['classes', '-Pexception=not a class'], 1)).toContain(
      'notnull: notnull.returnException: "not a class" is not a class name',
    );
  });
});

describe('the runtime, when the local Maven repository is empty', () => {
  const withoutLocal = `System.setProperty('maven.repo.local', '${scratch()}')\n`;
  const project = (files) => {
    const folder = scratch();
    writeFiles(folder, { 'lib/src/main/java/shop/Shop.java': failing('Shop'), ...files });
    return folder;
  };
  const SUBPROJECTS = `subprojects { apply plugin: 'java'; apply plugin: 'notnull.instrumenter'; notnull { implicit = true } }`;
  const runtimeOnly = (path = pathWithoutNode()) => [`PATH=${path}`, `NOTNULL_CACHE=${scratch()}`];
  const isChecked = (folder) => hasChecks(join(folder, 'lib/build/classes/java/main/shop/Shop.class'));
  afterAll(async () => {
    // After a build without the plugin Gradle loads it anew, and the old copy's process would idle on.
    await gradle.endChildren();
    await build(project({ 'settings.gradle': `System.clearProperty('maven.repo.local')` }), ['help']);
  });

  test('is found for subprojects { } and for the report, in parallel and past dependency verification', async () => {
    const folder = project({
      'settings.gradle': `${fromRepository()}${withoutLocal}include 'lib'`,
      'build.gradle': `plugins { ${PLUGIN} apply false }\n${SUBPROJECTS}`,
      'gradle/verification-metadata.xml': `<verification-metadata><configuration>
        <verify-metadata>false</verify-metadata><verify-signatures>false</verify-signatures>
        <trusted-artifacts><trust group="notnull" name="notnull-gradle-plugin"/></trusted-artifacts>
        </configuration></verification-metadata>`,
    });
    await build(folder, ['--parallel', 'classes', ...runtimeOnly()]);
    expect(isChecked(folder)).toBe(true);
    expect(await build(folder, ['--parallel', 'notnullReport', ...runtimeOnly()])).toContain('no notes in');
  });

  test("is found for a plugin that settings.gradle loads, when a version manager's shim turns to an old Node", async () => {
    const folder = project({
      'settings.gradle': `${fromRepository()}plugins { ${PLUGIN} apply false }\n${withoutLocal}include 'lib'`,
      'build.gradle': SUBPROJECTS,
      behind: `exec '${process.execPath}' "$@"`,
    });
    const shims = scratch();
    writeFileSync(join(shims, 'node'), `#!/bin/sh\n. '${folder}/behind'\n`, { mode: 0o755 });
    const args = [
      '--configuration-cache',
      'clean',
      'classes',
      ...runtimeOnly(shims + delimiter + pathWithoutNode()),
    ];
    await build(folder, args);
    await gradle.endChildren();
    writeFiles(folder, { behind: "echo '@ready 18.20.0'" });
    expect(await build(folder, args)).toContain('Reusing configuration cache');
    expect(isChecked(folder)).toBe(true);
  });
});

describe('a jar', () => {
  const folder = scratch();
  const jarBuild = (args, status) => build(folder, [...BOTH_CACHES, ...args], status);
  const RECORD = '-Pnotnull.onNull=record';
  beforeAll(() =>
    writeFiles(folder, {
      'settings.gradle': `${fromRepository()}rootProject.name = 'shop'
        include 'app'
        buildCache { local { directory = new File('${scratch()}') } }`,
      'build.gradle': `plugins { id 'java'; ${PLUGIN} }
        notnull { implicit = true }
        jar.destinationDirectory = file('dist')
        def plain = tasks.register('plain', JavaCompile) {
          source = sourceSets.main.java; classpath = files(); destinationDirectory = file('build/plain')
        }
        def classes = file('build/classes/java/main/shop/Shop.class'), other = file('build/plain/shop/Shop.class')
        tasks.register('replace') { dependsOn plain, 'classes'; doLast { classes.bytes = other.bytes } }
        jar.mustRunAfter 'replace'
        tasks.register('fat', Jar) { archiveFileName = 'fat.jar'; from zipTree('kept.jar') }`,
      'src/main/java/shop/Shop.java': failing('Shop'),
      'app/build.gradle': `plugins { id 'java'; id 'notnull.instrumenter' }
        dependencies { implementation project(':') }`,
      'app/src/main/java/app/Till.java': 'package app; class Till {}',
    }),
  );

  test('that records is built on request, with a warning each time', async () => {
    for (let i = 0; i < 2; i++)
      expect(await jarBuild([':jar', RECORD])).toContain('shop.jar gets classes that record nulls');
    cpSync(join(folder, 'dist/shop.jar'), join(folder, 'kept.jar'));
  });

  test('is refused the classes of a build with other settings', async () => {
    expect(await jarBuild([':jar', '-xcompileJava'], 1)).toMatch(
      /other settings, and :compileJava has not run/,
    );
    expect(await jarBuild([':fat'], 1)).toMatch(/fat.jar is not built.*does not ask for: shop.Shop.class/);
  });

  test('is refused classes that were replaced, and is up to date once they are right', async () => {
    await jarBuild([':jar', '-Pnotnull.instrument=false']);
    expect(await jarBuild([':replace', ':jar'], 1)).toMatch(/by ones without null checks: shop.Shop.class/);
    expect(await jarBuild([':clean', ':jar'])).toMatch(/:compileJava FROM-CACHE(?![^]*notnull:)/);
    expect(await jarBuild([':jar'])).toContain(':jar UP-TO-DATE');
  });

  test("counts as another project's wherever it lies", async () => {
    await jarBuild([':app:classes']);
    writeFiles(folder, { 'src/main/java/shop/Shop.java': failing('Shop').replace('1 x', 'one piece of') });
    expect(await jarBuild([':app:classes'])).toMatch(/:jar\n[^]*:app:compileJava UP-TO-DATE/);
  });
});

test('a report settles the positions of every project, and those of an included build', async () => {
  const folder = scratch();
  const application = (name, plugin) => `plugins { id 'application'; ${plugin} }
    notnull { implicit = true }
    application { mainClass = '${name.toLowerCase()}.${name}' }\n`;
  writeFiles(folder, {
    'settings.gradle': `${fromRepository()}include 'first', 'second'\nincludeBuild 'lib'`,
    'build.gradle': `plugins { ${PLUGIN} apply false }`,
    'notnull.config.json': '{ "known": "lists/known.txt" }',
    'first/build.gradle': `plugins { id 'java'; id 'notnull.instrumenter' }
      notnull { implicit = true; known = file('own.txt') }`,
    'first/src/main/java/first/First.java': failing('First'),
    'first/own.txt': '',
    'second/build.gradle': `${application('Second', "id 'notnull.instrumenter'")}
      dependencies { implementation 'demo:lib:1', project(':first') }`,
    'second/src/main/java/second/Second.java': failing('Second').replace(
      'label(null)',
      'lib.Lib.label(null); first.First.label(null); label(null)',
    ),
    'lib/settings.gradle': fromRepository(),
    'lib/build.gradle': `${application('Lib', PLUGIN)}group = 'demo'`,
    'lib/src/main/java/lib/Lib.java': failing('Lib'),
  });
  const run = ['--configuration-cache', ':second:run'];
  await build(folder, [...run, 'notnullReport', '-Pnotnull.onNull=record', '-Pnotnull.updateKnown']);
  expect(readFileSync(join(folder, 'lists/known.txt'), 'utf8')).toMatch(
    /lib.Lib#label[^]*second.Second#label/,
  );
  expect(readFileSync(join(folder, 'first/own.txt'), 'utf8')).toMatch(/^first.First#label\S+ parameter 0\n$/);
  await build(folder, run);
  writeFiles(folder, { 'lists/known.txt': 'second.Second#label(java.lang.String) parameter 0' });
  expect(await build(folder, run, 1)).toMatch(/IllegalArgumentException.*Lib/);
});

test('both languages of a Groovy source set are checked, and the property switches them off', async () => {
  const folder = scratch();
  writeFiles(folder, {
    'settings.gradle': readFileSync(join(ROOT, 'examples', 'gradle', 'settings.gradle')),
    'build.gradle': `plugins { id 'groovy'; id 'notnull.instrumenter' version '${VERSION}' }
      dependencies { implementation localGroovy(), files('${jar(JSPECIFY)}') }
      compileGroovy.groovyOptions.fork = false`,
    'src/main/java/lib/package-info.java': TWO_MODULES['lib/src/main/java/lib/package-info.java'],
    'src/main/java/lib/Shelf.java': TWO_MODULES['lib/src/main/java/lib/Shelf.java'],
    'src/main/groovy/lib/Clerk.groovy': 'package lib\nclass Clerk { String greet(String name) { name } }',
  });
  const checked = () =>
    ['java/main/lib/Shelf', 'groovy/main/lib/Clerk'].map((name) =>
      hasChecks(join(folder, `build/classes/${name}.class`)),
    );
  await build(folder, ['classes']);
  expect(checked()).toEqual([true, true]);
  await build(folder, ['classes', '-Pnotnull.instrument=false']);
  expect(checked()).toEqual([false, false]);
});

test("the manual's block of settings is accepted", async () => {
  const folder = scratch();
  const [block] = /^notnull \{[^]*?^\}/m.exec(readFileSync(join(ROOT, 'docs', 'gradle.md'), 'utf8'));
  writeFiles(folder, {
    'settings.gradle': readFileSync(join(ROOT, 'examples', 'gradle', 'settings.gradle')),
    'build.gradle': `plugins { id 'java'; id 'notnull.instrumenter' version '${VERSION}' }
      dependencies { implementation files('${jar(JSPECIFY)}') }
      sourceSets.main.java.srcDir('src/gen/java')
      ${block}`,
    'config/nulls.txt': BROKEN_POSITIONS[1],
    'src/main/java/lib/package-info.java': TWO_MODULES['lib/src/main/java/lib/package-info.java'],
    'src/main/java/lib/Shelf.java': TWO_MODULES['lib/src/main/java/lib/Shelf.java'],
    'src/gen/java/lib/Stub.java': 'package lib; class Stub { void send(String body) {} }',
  });
  expect(await build(folder, ['classes'])).toMatch(/1 changed.* 1 known/);
  expect(hasChecks(join(folder, 'build/classes/java/main/lib/Stub.class'))).toBe(false);
});

test('an old Gradle is told what to use instead', () => {
  const cwd = scratch();
  writeFiles(cwd, {
    'settings.gradle': '',
    'build.gradle': `buildscript { dependencies { classpath files('${join(TARGET, 'notnull-gradle-plugin.jar')}') } }
      apply plugin: 'notnull.instrumenter'`,
  });
  const env = { ...process.env, JAVA_HOME: jdk(17).home };
  const args = ['--no-daemon', '--offline', '--gradle-user-home', join(CACHE, 'gradle'), 'help'];
  expect(run(requireCommand('gradle', '-v'), args, { cwd, env }).output).toMatch(
    /needs Gradle 8.0 or later, and this is Gradle 4.*notnull.gradle/,
  );
});
