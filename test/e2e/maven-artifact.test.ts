// What Maven packages is what the settings say, whatever else the build does to the classes.
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { defaultJdk, succeed } from '../../scripts/lib/jdk.mjs';
import { MAVEN_4, MAVEN_NEWEST, MAVEN_OLDEST, mavenCommand } from '../../scripts/plugins/libraries.mjs';
import { compile, copyOf, java, notnull, scratch, writeFiles } from '../support/java';
import { blockIn, coordinates, maven, ourLines, plugin, pom } from '../support/maven';
import { hasChecks, installPlugins, VERSION } from '../support/plugins';

const BLOCK = blockIn('README.md');
const FIRST_RELEASE_BLOCK = `<plugin>
  <groupId>notnull</groupId><artifactId>notnull-maven-plugin</artifactId><version>${VERSION}</version>
  <executions><execution><goals><goal>instrument</goal><goal>tests-instrument</goal></goals></execution></executions>
</plugin>`;

const SHOP = `package shop; public class Shop {
  static String label(String item) { return "1 x " + item; }
  public static void main(String[] args) {
    try { label(null); System.out.print("passes"); } catch (IllegalArgumentException e) { System.out.print("throws"); }
  } }`;
const KNOWN = 'shop.Shop#label(java.lang.String) parameter 0\n';
const shopIn = (module) => ({ [`${module}/src/main/java/shop/Shop.java`]: SHOP });
const compiled = compile({
  'shop/Shop.java': SHOP,
  'lib/Library.java': 'package lib; class Library { void take(String mayBeNull) { toString(); } }',
});
const bytesOf = (name) => readFileSync(join(compiled, `${name}.class`));

beforeAll(installPlugins);

/** What a null does in a jar. */
function nullIn(...path) {
  return java(join(...path), 'shop.Shop', { flags: [`-Dnotnull.records=${scratch()}`] }).output;
}

/** Maven 4 would ask other repositories than Central, so it runs offline, on what the builds before it fetched. */
function mavenIn(folder, distribution) {
  const offline = distribution === MAVEN_4 ? ['-o'] : [];
  return (args, options) => maven(mavenCommand(distribution), folder, [...offline, ...args], options);
}

describe.each([
  ['3.6.3', "the first release's", MAVEN_OLDEST, FIRST_RELEASE_BLOCK],
  ['3.10', "the README's", MAVEN_NEWEST, BLOCK],
  ['4', "the README's", MAVEN_4, BLOCK],
])(
  'a build that works on classes behind the goal, on Maven %s with %s block',
  (_, __, distribution, block) => {
    const root = scratch();
    const build = mavenIn(root, distribution);
    const module = (name, plugins, dependencies) => ({
      [`${name}/pom.xml`]: pom(name, { parent: 'root', plugins, dependencies }),
    });
    const nullsIn = (...modules) => modules.map((name) => nullIn(root, name, 'target', `${name}-1.jar`));
    const jacoco = plugin('org.jacoco:jacoco-maven-plugin:0.8.16', [
      '<phase>compile</phase><goals><goal>instrument</goal></goals>',
      'restore-instrumented-classes',
    ]);
    const copier = plugin(':maven-resources-plugin:3.3.1', [
      `<phase>prepare-package</phase><goals><goal>copy-resources</goal></goals><configuration><overwrite>true</overwrite>
     <outputDirectory>target/classes</outputDirectory>
     <resources><resource><directory>${compiled}</directory></resource></resources></configuration>`,
    ]);
    const weaver = plugin(
      'net.bytebuddy:byte-buddy-maven-plugin:1.17.8',
      ['transform'],
      `<transformations><transformation><plugin>net.bytebuddy.build.ToStringPlugin</plugin></transformation>
     </transformations>`,
    );
    const byteBuddy = `<groupId>net.bytebuddy</groupId><artifactId>byte-buddy</artifactId><version>1.17.8</version>`;
    writeFiles(root, {
      'pom.xml': pom('root', { modules: ['covered', 'copied', 'shaded', 'dist', 'woven'], plugins: [block] }),
      ...module('covered', [jacoco]),
      ...shopIn('covered'),
      'covered/src/test/resources/samples/lib/Library.class': bytesOf('lib/Library'),
      'covered/src/test/resources/samples/Short.class': 'cafe',
      ...module('copied', [copier]),
      ...shopIn('copied'),
      'copied/src/main/resources/samples/Short.class': 'cafe',
      ...module('shaded', [plugin(':maven-shade-plugin:3.6.0', ['shade'])], [coordinates('covered')]),
      'dist/pom.xml': pom('dist', {
        parent: 'root',
        modules: [],
        dependencies: [`${coordinates('covered')}<classifier>made-by-a-profile</classifier>`],
      }),
      ...module('woven', [weaver], [byteBuddy]),
      'woven/src/main/java/shop/Shop.java': SHOP.replace(
        'public',
        '@net.bytebuddy.build.ToStringPlugin.Enhance $&',
      ),
    });

    test('packages classes that record when it is asked to, with a warning for each module', () => {
      const output = build(['package', '-Dnotnull.onNull=record', '-Dnotnull.strict']);
      expect(ourLines(output).filter((line) => line.startsWith('[WARNING]'))).toEqual(
        ['covered', 'copied', 'woven'].map((name) =>
          expect.stringMatching(`being packaged record nulls in .*${name}.target.notnull-records and never`),
        ),
      );
      expect(output).toContain('changed while jacoco-maven-plugin:restore-instrumented-classes ran');
      expect(nullsIn('shaded')).toEqual(['passes']);
    });

    test('then packages classes that throw, and refuses those that a weaver has left recording', () => {
      const output = build(['package'], { status: 1 });
      expect(nullsIn('covered', 'copied', 'shaded')).toEqual(['throws', 'throws', 'throws']);
      expect(output).toMatch(
        /ERROR.* woven: notnull: the checks in shop.Shop still record.*byte-buddy.*transform/,
      );
      expect(output).not.toMatch(/^\s+at |being packaged record/m);
    });

    test("leaves resources alone, and a library's class that is unpacked for the jar", () => {
      const copies = ['covered/target/test-classes/samples', 'copied/target/classes'];
      for (const folder of copies)
        expect(readFileSync(join(root, folder, 'lib/Library.class'))).toEqual(bytesOf('lib/Library'));
    });
  },
);

describe('the build cache', () => {
  function project(block) {
    const root = scratch();
    writeFiles(root, {
      'pom.xml': pom('root', { modules: ['app'], plugins: [block] }),
      'app/pom.xml': pom('app', { parent: 'root' }),
      ...shopIn('app'),
      '.mvn/maven.config': `-Dmaven.build.cache.location=${scratch()}`,
      '.mvn/extensions.xml': `<extensions><extension><groupId>org.apache.maven.extensions</groupId>
        <artifactId>maven-build-cache-extension</artifactId><version>1.3.0</version></extension></extensions>`,
    });
    const release = (flags = [], env = {}) => {
      const output = mavenIn(root, MAVEN_NEWEST)(['clean', 'package', ...flags], { env });
      const built = /Saved Build .*example.app/.test(output) ? 'stored' : 'not stored';
      const source = output.includes('(cached): compiler:compile') ? 'cached' : built;
      return { output, result: `${source}, ${nullIn(root, 'app/target/app-1.jar')}` };
    };
    return { root, release };
  }

  test("knows the properties, the variable and the root's files, and never holds recording classes", () => {
    const { root, release } = project(BLOCK);
    expect(release().result).toBe('stored, throws');
    expect(release([], { NOTNULL_INSTRUMENT: 'false' }).result).toBe('stored, passes');
    expect(release(['-Dnotnull.onNull=record']).result).toBe('not stored, passes');
    writeFiles(root, { 'notnull-known.txt': KNOWN });
    expect(release().result).toBe('stored, passes');
    rmSync(join(root, 'notnull-known.txt'));
    expect(release().result).toBe('cached, throws');
  });

  test("stores nothing under the first release's block, and the build says what to add", () => {
    const { output, result } = project(FIRST_RELEASE_BLOCK).release();
    expect(output).toMatch(/WARNING.*is not stored in it. Add <extensions>true<\/extensions>/);
    expect(result).toBe('not stored, throws');
  });
});

describe('a root that only lists its modules', () => {
  function project(inRoot, inParent) {
    const root = scratch();
    writeFiles(root, {
      'pom.xml': pom('root', { modules: ['alone', 'parent', 'app', 'texts'], plugins: inRoot }),
      'alone/pom.xml': pom('alone'),
      ...shopIn('alone'),
      'parent/pom.xml': pom('parent', { modules: [], plugins: inParent }),
      'app/pom.xml': pom('app', { parent: 'parent' }),
      ...shopIn('app'),
      'texts/pom.xml': pom('texts'),
    });
    return root;
  }
  const advice = (name, root, place) =>
    expect.stringMatching(
      `WARNING.*no checks are added to ${name}\\. .* of ${join(root, place, 'pom.xml')},`,
    );

  test('names the POMs that need the block', () => {
    const root = project([FIRST_RELEASE_BLOCK], []);
    expect(ourLines(mavenIn(root, MAVEN_NEWEST)(['process-test-classes']))).toEqual([
      advice('alone', root, 'alone'),
      advice('app', root, 'parent'),
    ]);
  });

  test.each([MAVEN_OLDEST, MAVEN_4])(
    'finds notnull:report with the block in the parent, on %s',
    (distribution) => {
      const root = project([], [BLOCK]);
      const lines = ourLines(mavenIn(root, distribution)(['notnull:report', '-Dnotnull.updateKnown']));
      expect(lines).toContainEqual(advice('alone', root, 'alone'));
      expect(existsSync(join(root, 'notnull-known.txt'))).toBe(true);
    },
  );

  test("gives the report's long name under the first release's block", () => {
    const build = mavenIn(project([], [FIRST_RELEASE_BLOCK]), MAVEN_NEWEST);
    expect(build(['process-classes', '-Dnotnull.onNull=record'])).toContain(
      'or write notnull:notnull-maven-plugin:report',
    );
  });
});

describe('a goal that is named on the command line', () => {
  const root = scratch();
  const build = mavenIn(root, MAVEN_NEWEST);
  const library = join(root, 'library.jar');
  const packLibrary = (flags) => {
    const classes = copyOf(compiled);
    rmSync(join(classes, 'shop'), { recursive: true });
    notnull([classes, '--implicit', ...flags]);
    succeed(defaultJdk().tool('jar'), ['cf', library, '-C', classes, '.']);
  };
  const assembly = plugin(
    ':maven-assembly-plugin:3.7.1',
    [],
    '<descriptorRefs><descriptorRef>jar-with-dependencies</descriptorRef></descriptorRefs>',
  );
  writeFiles(root, {
    'pom.xml': pom('app', {
      plugins: [BLOCK, assembly],
      dependencies: [`${coordinates('library')}<scope>system</scope><systemPath>${library}</systemPath>`],
    }),
    ...shopIn('.'),
  });

  test('packages classes with checks, though the build ends its lifecycle before our phase', () => {
    packLibrary([]);
    build(['compile', 'assembly:single']);
    expect(nullIn(root, 'target/app-1-jar-with-dependencies.jar')).toBe('throws');
  });

  test('bundles no jar that an earlier build left recording', () => {
    packLibrary(['--on-null=record']);
    expect(build(['assembly:single'], { status: 1 })).toMatch(
      /ERROR.*lib\/Library.class in .*library.jar records nulls and never throws, but this build does not/,
    );
  });

  test("tells an IDE's build context of the folder when it has run the tool, and only then", () => {
    const api = 'package org.sonatype.plexus.build.incremental;';
    const ide = compile({
      'BuildContext.java': `${api} public interface BuildContext { void refresh(java.io.File file); }`,
      'ThreadBuildContext.java': `${api} public class ThreadBuildContext {
        public static BuildContext getContext() { return file -> System.out.println("refreshed " + file); } }`,
    });
    const goals = ['restore', 'instrument', 'instrument'].map((goal) => `notnull:${goal}`);
    const output = build([...goals, `-Dmaven.ext.class.path=${ide}`]);
    expect(output.match(/refreshed .*/g)).toEqual(Array(2).fill(`refreshed ${join(root, 'target/classes')}`));
    expect(hasChecks(join(root, 'target/classes/shop/Shop.class'))).toBe(true);
  });
});
