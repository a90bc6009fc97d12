// The steps of docs/annotate.md in real builds, and annotate on the classes of other compilers and generators.
import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startGradle } from '../../scripts/lib/gradle8.mjs';
import { jdk, succeed } from '../../scripts/lib/jdk.mjs';
import { JSPECIFY, LOMBOK } from '../../scripts/lib/libraries.mjs';
import { jar } from '../../scripts/lib/maven.mjs';
import { annotateIn, stripped, textsIn } from '../support/annotate';
import { command } from '../support/in-process';
import {
  compileFolder,
  filesIn,
  FIXTURES,
  java,
  javac,
  QUICK_JVM,
  scratch,
  writeFiles,
} from '../support/java';
import { coordinates, maven, plugin, pom } from '../support/maven';
import { installPlugins, VERSION } from '../support/plugins';
import { ecj, requireCommand } from '../support/tools';

const IMPORTS = 'import java.util.List;\nimport org.jspecify.annotations.Nullable;\n';
/** One null crosses from module to module, and one shows only when the program runs. Both have a class `Names`. */
const FINISHED = {
  'lib/src/main/java/lib/Shelf.java': `package lib;\n${IMPORTS}public class Shelf {
    public String label(@Nullable String item) { return "1 x " + item; }
    public void bind(@Nullable String note) {}
    public int width(String text) { return text.length(); }
  }`,
  'lib/src/main/java/shared/Names.java': `package shared;\n${IMPORTS}class Names { @Nullable String first() { return null; } }`,
  'app/src/main/java/shared/Names.java': `package shared;\n${IMPORTS}class Names { @Nullable String last() { return null; } }`,
  'app/src/main/java/app/Till.java': `package app;
    public class Till {
      public static void main(String[] args) throws Exception {
        lib.Shelf shelf = new lib.Shelf();
        shelf.label(null);
        lib.Shelf.class.getMethod("bind", String.class).invoke(shelf, new Object[1]);
        if (args.length > 0) shelf.width(null);
      }
    }`,
};
const bare = (texts) =>
  Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, stripped(text)]));

function expectFinished(root, output) {
  expect(output).toMatch(/wrote 4 annotations and 4 package marks in 7 files.* settles 2 of 2 recorded/);
  expect(output).toMatch(
    /app\/src\/main\/java\/app\/Till.java:7: null is passed as parameter text of Shelf.width/,
  );
  for (const [name, text] of Object.entries(FINISHED))
    expect(readFileSync(join(root, name), 'utf8')).toBe(text);
  expect(filesIn(root, '.note')).toEqual([]);
}

function expectChecked(folders) {
  expect(java(folders, 'app.Till').output).toBe('');
  expect(java(folders, ['app.Till', 'wrongly']).output).toContain('IllegalArgumentException');
}

beforeAll(installPlugins);

test('Maven: three commands give a marked and checked reactor', () => {
  const root = scratch();
  const [groupId, artifactId, version] = JSPECIFY.split(':');
  const jspecify = `<groupId>${groupId}</groupId><artifactId>${artifactId}</artifactId><version>${version}</version><scope>provided</scope>`;
  const unmarked = (...args) => pom(...args).replace(/<notnull.implicit>.*?<\/notnull.implicit>/, '');
  const app = (...more) => unmarked('app', { parent: 'root', dependencies: [coordinates('lib'), ...more] });
  writeFiles(root, {
    ...bare(FINISHED),
    'pom.xml': unmarked('root', {
      modules: ['lib', 'app'],
      plugins: [plugin(`notnull:notnull-maven-plugin:${VERSION}`, ['instrument'])],
    }),
    'lib/pom.xml': unmarked('lib', { parent: 'root', dependencies: [jspecify] }),
    'app/pom.xml': app(),
  });
  const build = (args, status) => maven(requireCommand('mvn', '-v'), root, args, { status });
  const folders = ['lib', 'app'].map((name) => join(root, name, 'target/classes'));
  const annotate = ['notnull:annotate', '-Dnotnull.implicit', '-Dnotnull.markPackages'];

  build(['process-classes', '-Dnotnull.implicit', '-Dnotnull.onNull=record']);
  expect(java(folders, 'app.Till').output).toBe('');
  expect(build(annotate, 1)).toMatch(
    /app\/target\/classes: @org.jspecify.annotations.Nullable is not on the classpath/,
  );
  expect(filesIn(root, 'package-info.java')).toEqual([]);

  writeFiles(root, { 'app/pom.xml': app(jspecify) });
  expectFinished(root, build(annotate));
  build(['process-classes']);
  expectChecked(folders);
});

describe('Gradle', () => {
  let gradle;
  beforeAll(() => void (gradle = startGradle(scratch(), { NOTNULL_CACHE: scratch() }, QUICK_JVM)));
  afterAll(() => gradle?.stop());

  test('three commands give a marked and checked build, also with the configuration cache', async () => {
    const root = scratch();
    const script = (more) => `plugins { id 'java-library'; id 'application'; id 'notnull.instrumenter' }
      dependencies { compileOnly files('${jar(JSPECIFY)}'); ${more} }
      application { mainClass = 'app.Till' }`;
    writeFiles(root, {
      ...bare(FINISHED),
      'settings.gradle': "pluginManagement { repositories { mavenLocal() } }\ninclude 'lib', 'app'",
      'build.gradle': `plugins { id 'notnull.instrumenter' version '${VERSION}' apply false }`,
      'lib/build.gradle': script(''),
      'app/build.gradle': script("implementation project(':lib')"),
    });
    const build = async (...args) => {
      const result = await gradle.build(root, ['--configuration-cache', '--parallel', ...args]);
      expect(result.status, result.output).toBe(0);
      return result.output;
    };
    const annotate = ['notnullAnnotate', '-Pnotnull.implicit', '-Pnotnull.markPackages'];

    await build(':app:run', '-Pnotnull.implicit', '-Pnotnull.onNull=record');
    expectFinished(root, await build(...annotate));
    await build('classes');
    expectChecked(['lib', 'app'].map((name) => join(root, name, 'build/classes/java/main')));
  });
});

describe('the places in a source are found', () => {
  const name = 'places/Types.java';
  const finished = readFileSync(join(FIXTURES, 'annotate', name), 'utf8');

  test.each([
    ['ecj', () => ({ compiler: ecj(), flags: ['-17', '-g'] })],
    ['javac 25', () => ({ compiler: javac(jdk(25)), flags: ['-parameters'] })],
  ])('in the classes of %s', async (_, options) => {
    const folder = scratch();
    writeFiles(join(folder, 'src'), { [name]: stripped(finished) });
    expect((await annotateIn(folder, compileFolder(join(folder, 'src'), options()))).stderr).toBe('');
    expect(textsIn(join(folder, 'src'))).toEqual({ [name]: finished });
    compileFolder(join(folder, 'src'), options());
  });

  test('in a compact source file, and before super() in Java 25', async () => {
    const folder = scratch();
    const text = `import module java.base;\n${IMPORTS}@Nullable String greeting;
      @Nullable String find(Map<String, String> map) { return map.get(greeting); }
      class Sized { Sized(@Nullable String text) { int size = text == null ? 0 : 1; super(); } }
      void main() {}`;
    writeFiles(join(folder, 'src'), { 'Script.java': stripped(text) });
    await annotateIn(folder, compileFolder(join(folder, 'src'), { compiler: javac(jdk(25)) }));
    expect(textsIn(join(folder, 'src'))).toEqual({ 'Script.java': text });
  });
});

test("what Lombok's members are given goes on their fields", async () => {
  const folder = scratch();
  const text = `package shop;\n${IMPORTS}@lombok.Builder @lombok.With @lombok.Data @lombok.AllArgsConstructor class Order {
      private String item;
      private @Nullable String byBuilder;
      private @Nullable String bySetter;
      private @Nullable String byWither;
      @Nullable String use() {
        builder().item("tea").byBuilder(null).build().withByWither(null).setBySetter(null);
        return getByWither();
      }
    }`;
  const [file] = writeFiles(join(folder, 'src'), { 'shop/Order.java': stripped(text) });
  const [compiler, ...flags] = javac();
  succeed(compiler, [...flags, '-cp', [jar(LOMBOK), jar(JSPECIFY)].join(delimiter), '-d', 'classes', file], {
    cwd: folder,
  });
  expect((await annotateIn(folder, 'classes')).stdout).toMatch(
    /^notnull: wrote 4 annotations in 1 file[^\n]*\n$/,
  );
  expect(readFileSync(file, 'utf8')).toBe(text);
});

test('a module must require the annotations, itself or through another', async () => {
  const folder = scratch();
  const source = 'package shop; class A { String none() { return null; } }';
  const annotate = (requires) => {
    const files = writeFiles(join(folder, 'src'), {
      'base/module-info.java': 'module base { requires static transitive org.jspecify; }',
      'shop/module-info.java': `module shop { ${requires} }`,
      'shop/shop/A.java': source,
    });
    const [compiler, ...flags] = javac();
    succeed(compiler, [...flags, '-p', jar(JSPECIFY), '--module-source-path', 'src', '-d', 'out', ...files], {
      cwd: folder,
    });
    const settings = ['--implicit', '--sources', 'src/shop', '--classpath', jar(JSPECIFY)];
    return command(['annotate', 'out/base', 'out/shop', ...settings], folder);
  };
  const text = () => readFileSync(join(folder, 'src/shop/shop/A.java'), 'utf8');

  const refused = await annotate('requires java.sql;');
  expect(refused.stderr).toContain('add "requires static org.jspecify;" to module-info.java');
  expect([refused.status, text()]).toEqual([1, source]);
  expect((await annotate('requires base;')).status).toBe(0);
  expect(text()).toContain('@Nullable String none');
});
