// What `--on-null record` makes a program write. The end-to-end tests add full disks, several JVMs and modules.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { defaultJdk, run } from '../../scripts/lib/jdk.mjs';
import { instrument, restore } from '../../src';
import { compile, copyOf, differences, java, QUICK_JVM, scratch } from '../support/java';

const SOURCES = {
  'shop/package-info.java': '@javax.annotation.ParametersAreNonnullByDefault package shop;',
  'shop/Main.java': `package shop; import java.util.*; import org.jspecify.annotations.*;
    @NullMarked public class Main {
      String name = "";
      static void take(int n, long[][] item) {}
      static String größe() { return null; }
      static void all(List<@Nullable List<String>> rows) {}
      static void deep(int depth) { if (depth > 0) deep(depth - 1); else new Main().name = null; }
      public static void main(String[] args) {
        for (int round = 0; round < 2; round++) {
          take(round, null);
          größe();
          all(List.of(Arrays.asList("a", null)));
          deep(100);
          A_Name_That_Is_Rather_Long.take(null); Checker.take(null); Using.take(null); $.take(null);
        }
        System.out.println("went on");
      }
    }
    interface A_Name_That_Is_Rather_Long { static void take(String a) {} }
    @org.checkerframework.framework.qual.DefaultQualifier(NonNull.class) class Checker { static void take(String a) {} }
    class Using { static void take(@org.jetbrains.annotations.NotNull String a) {} @com.acme.Nullable String other; }
    @biz.cosee.null4j.NotNullByDefault class $ { static void take(String a) {} }`,
};
const TAKE = 'shop.Main#take(int,long[][]) parameter 1';
const POSITIONS = [
  'shop.$#take(java.lang.String) parameter 0',
  'shop.A_Name_That_Is_Rather_Long#take(java.lang.String) parameter 0',
  'shop.Checker#take(java.lang.String) parameter 0',
  'shop.Main#all(java.util.List) parameter 0 elements',
  'shop.Main#größe() return',
  'shop.Main#name field',
  TAKE,
  'shop.Using#take(java.lang.String) parameter 0',
];

let classes;
let notes;

/** Runs the program in a new folder, and returns that. */
function runWith(flags, env) {
  const cwd = scratch();
  const args = [...QUICK_JVM, ...flags, '-cp', classes, 'shop.Main'];
  expect(run(defaultJdk().tool('java'), args, { cwd, env: { ...process.env, ...env } }).output.trim()).toBe(
    'went on',
  );
  return cwd;
}

beforeAll(async () => {
  classes = compile(SOURCES);
  const result = await instrument(classes, {
    onNull: 'record',
    checks: 'parameters,returns,fields,elements',
  });
  expect(result).toMatchObject({ ok: true, warnings: [] });
  const folder = join(runWith(['-Dnotnull.records='], { NOTNULL_RECORDS: undefined }), 'notnull-records');
  notes = readdirSync(folder).map((name) => {
    const lines = readFileSync(join(folder, name), 'utf8').split('\n');
    return { name, lines, position: lines[1].replace('position ', '') };
  });
});

const noteOf = (part) => notes.find(({ position }) => position.includes(part));

test('each position has one note, named after its class and a digest', () => {
  const digest = (position) => createHash('sha256').update(position).digest('hex').slice(0, 32);
  const classNames = ['class', 'anamethatisrath', 'checker', 'main', 'main', 'main', 'main', 'using'];
  expect(Object.fromEntries(notes.map(({ position, name }) => [position, name]))).toEqual(
    Object.fromEntries(
      POSITIONS.map((position, i) => [position, `${classNames[i]}-${digest(position)}.note`]),
    ),
  );
});

test('a note says what was declared, why and where, and has the stack of the failure', () => {
  expect(noteOf(TAKE).lines).toEqual([
    'notnull-note 1',
    `position ${TAKE}`,
    'check parameter',
    'name item',
    'reason @NullMarked on class shop.Main',
    'nullable org.jspecify.annotations.Nullable',
    'source shop/Main.java',
    'line 4',
    'at shop.Main\ttake\tMain.java\t4',
    'at shop.Main\tmain\tMain.java\t10',
    'end',
    '',
  ]);
  expect(noteOf('größe').lines).toContain('check return');
  expect(noteOf('elements').lines).toContain('reason @NullMarked on class shop.Main');
  expect(noteOf('elements').lines).toContain('element index 0, index 1');
  expect(noteOf('field').lines.filter((line) => line.startsWith('at '))).toHaveLength(64);
});

test.each([
  ['Long', 'javax.annotation.Nullable'],
  ['Checker', 'org.checkerframework.checker.nullness.qual.Nullable'],
  ['Using', 'com.acme.Nullable'],
])('the note of %s suggests %s', (part, annotation) => {
  expect(noteOf(part).lines).toContain(`nullable ${annotation}`);
});

test('the folder is made with all those above it', () => {
  const cwd = runWith(['-Dnotnull.records=not/there/yet']);
  expect(readdirSync(join(cwd, 'not/there/yet'))).toHaveLength(POSITIONS.length);
});

test('a repeated failure is remembered for a short while, in classes of Java 7 and later', async () => {
  // Sites 0 and 128 have one number in two banks. A lambda gives `Again` the bootstrap table that the others lack.
  const methods = Array.from({ length: 130 }, (_, i) => `static void m${i}(String a) {}`).join(' ');
  const plain = (name) => `class ${name} { ${methods}
    static void fail() { m0(null); m128(null); } }`;
  const versions = { Java5: 49, Java6: 50, Java7: 51 };
  const folder = compile(
    {
      'Again.java': `import java.io.File;
      ${Object.keys(versions).map(plain).join('\n')}
      public class Again {
        static void take(String a) {}
        static int count(File folder) { return folder.list().length; }
        static File use(String name) { System.setProperty("notnull.records", name); return new File(name); }
        /** How many notes come back at once, at the least. A try may fall on the end of a tick. */
        static int returning(String name, Runnable fail) {
          File folder = use(name);
          int least = Integer.MAX_VALUE;
          for (int i = 0; i < 5; i++) {
            fail.run(); fail.run();
            for (File note : folder.listFiles()) note.delete();
            fail.run();
            least = Math.min(least, count(folder));
          }
          return least;
        }
        public static void main(String[] args) throws Exception {
          System.out.println(returning(args[0] + "/5", Java5::fail) + " " + returning(args[0] + "/6", Java6::fail));
          System.out.println(returning(args[0] + "/7", Java7::fail));
          File other = use(args[0] + "/other");
          Java7.fail();
          System.out.println(count(other) + " " + returning(args[0] + "/8", () -> take(null)));
          for (File folder = use(args[0] + "/8"); count(folder) == 0; Thread.sleep(10)) take(null);
        }
      }`,
    },
    { flags: ['--release', '8'] },
  );
  for (const [name, version] of Object.entries(versions)) {
    const bytes = readFileSync(join(folder, `${name}.class`));
    bytes.writeUInt16BE(version, 6);
    writeFileSync(join(folder, `${name}.class`), bytes);
  }
  const compiled = copyOf(folder);
  await instrument(folder, { implicit: true, onNull: 'record' });
  expect(java(folder, ['Again', scratch()])).toMatchObject({ status: 0, output: '2 2\n0\n2 0\n' });
  await restore(folder);
  expect(differences(folder, compiled)).toEqual([]);
});

test('the property names the folder, else the variable', () => {
  const variable = { NOTNULL_RECORDS: 'by-variable' };
  expect(readdirSync(runWith([], variable))).toEqual(['by-variable']);
  expect(readdirSync(runWith(['-Dnotnull.records=by-property'], variable))).toEqual(['by-property']);
});

test('where notes cannot be written, the program goes on and says so once for each position', () => {
  const file = join(scratch(), 'records');
  writeFileSync(file, 'mine');
  const { stdout, stderr } = java(classes, 'shop.Main', { flags: [`-Dnotnull.records=${file}`] });
  const lines = stderr.trim().split(/\r?\n/);
  expect([stdout.trim(), lines.length]).toEqual(['went on', POSITIONS.length]);
  expect(lines[0]).toContain(
    `notnull: cannot record a null at position ${TAKE} in ${file}: java.io.IOException`,
  );
});
