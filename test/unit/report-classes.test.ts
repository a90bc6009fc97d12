// What a report makes of real notes when the project's classes are at hand.
import { cpSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { instrument } from '../../src';
import { command } from '../support/in-process';
import { compile, compileFiles, copyOf, java, scratch, writeFiles } from '../support/java';

const MARKED = 'package shop; import java.util.*; import org.jspecify.annotations.*; @NullMarked';
const MAIN = {
  'shop/Prices.java': `${MARKED} public interface Prices { String quote(); @Nullable String offer(); }`,
  'shop/Stock.java': `${MARKED} public interface Stock { String level(); }`,
  'shop/Bank.java': `${MARKED} public interface Bank { String code(); }`,
  'shop/Till.java': `${MARKED} public class Till {
      String last = "";
      String returned(Prices prices) { return prices.quote(); }
      void passed(Prices prices) {
        String quote = prices.quote();
        print(1L, quote, null);
      }
      void print(long count, String line, String footer) {}
      void written(Stock stock) { last = stock.level(); }
      String nullable(Prices prices) { return prices.offer(); }
      String either(Prices prices, boolean none) { return none ? null : prices.quote(); }
      String unmocked(Bank bank) { return bank.code(); }
    }`,
  'shop/Shop.java': `${MARKED} public class Shop {
      void add(String item) {
        last = "";
      }
      void add(@Nullable StringBuilder item) {
        keep(item);
      }
      void keep(StringBuilder item) {}
      void annotated(String item) {}
      void renamed(String item) {}
      @Deprecated void unmarked(String item) {}
      void own(String item) { if (item == null) throw new Error(); }
      void values(Map<String, String> table) {}
      void keys(Map<String, String> table) {}
      String last = "";
    }`,
  'shop/Notes.java': `package shop; import org.jetbrains.annotations.Nullable; class Notes {
      @Nullable String a, b, c;
      @interface Generated {}
      @Generated void made(@com.acme.Nullable String a, @com.acme.Nullable String b,
        @com.acme.Nullable String c, @com.acme.Nullable String d) {} }`,
};
const TESTS = {
  'org/mockito/Mock.java': 'package org.mockito; public @interface Mock {}',
  'org/mockito/Mockito.java': `package org.mockito; public class Mockito { public static <T> T mock(Class<T> type) {
      return type.cast(java.lang.reflect.Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (p, m, a) -> null)); } }`,
  'shop/Base.java': 'package shop; class Base { @org.mockito.Mock Stock stock = () -> null; }',
  'shop/Checks.java': `package shop; import java.util.*; public class Checks extends Base {
      public static void main(String[] args) throws Exception {
        Prices prices = org.mockito.Mockito.mock(Prices.class);
        Till till = new Till();
        till.returned(prices); till.passed(prices); till.written(new Checks().stock);
        till.nullable(prices); till.either(prices, true); till.unmocked(() -> null);
        Shop shop = new Shop();
        for (Class<?> type : List.of(String.class, StringBuilder.class))
          Shop.class.getDeclaredMethod("add", type).invoke(shop, (Object) null);
        shop.annotated(null); shop.renamed(null); shop.unmarked(null);
        shop.values(Collections.singletonMap("", null)); shop.keys(Collections.singletonMap(null, ""));
        try { shop.own(null); } catch (Error expected) {}
      } }`,
};
const RECORD = { onNull: 'record', checks: 'parameters,returns,fields,elements,calls' };

let recorded;
let positions;
const reportIn = async (cwd, ...args) =>
  JSON.parse((await command(['report', '--json', ...args], cwd)).stdout);
const short = ({ position }) => position.replace(/^shop\.|\(.*\)| parameter/g, '');
const one = (name) => positions.find((position) => short(position) === name);

beforeAll(async () => {
  recorded = scratch();
  const [main, tests] = ['classes', 'test-classes'].map((name) => join(recorded, 'target', name));
  const sources = [
    ...writeFiles(join(recorded, 'src/main/java'), MAIN),
    ...writeFiles(join(recorded, 'src/test/java'), TESTS),
  ];
  compileFiles(sources, { out: main });
  for (const name of ['org', 'shop/Base.class', 'shop/Checks.class']) {
    cpSync(join(main, name), join(tests, name), { recursive: true });
    rmSync(join(main, name), { recursive: true });
  }
  await instrument(main, { ...RECORD, records: join(recorded, 'notnull-records') });
  expect(java([main, tests], 'shop.Checks').output).toBe('');
  ({ positions } = await reportIn(recorded));
});

test("a null from a type that the running test mocks is the test's", async () => {
  const inTill = positions.filter(({ class: name }) => name !== 'shop.Shop');
  expect(Object.fromEntries(inTill.map((entry) => [short(entry), [entry.mock, entry.fromTest]]))).toEqual({
    'Prices#quote return': ['shop.Prices', true],
    'Stock#level return': ['shop.Stock', true],
    'Till#returned return': ['shop.Prices', true],
    'Till#print 1': ['shop.Prices', true],
    'Till#last field': ['shop.Stock', true],
    'Till#print 2': [null, false],
    'Till#nullable return': [null, false],
    'Till#either return': [null, false],
    'Till#unmocked return': [null, false],
    'Bank#code return': [null, false],
  });
  expect((await command(['report'], recorded)).stdout).toContain(
    "stub the call to the test's mock of Prices",
  );
});

test('a null does not come in at an overload that was not on the stack', () => {
  expect(one('Shop#keep 0').handedDownFrom).toBeNull();
});

test("the annotation is the one that the project's written code uses most, if it can stand there", () => {
  expect(one('Shop#keep 0').nullable).toBe('org.jetbrains.annotations.Nullable');
  expect(one('Shop#keys 0 elements')).toMatchObject({ element: 'key' });
});

describe('after an edit', () => {
  let edited;
  beforeAll(() => {
    const source = MAIN['shop/Shop.java']
      .replace('annotated(', 'annotated(@Nullable ')
      .replace('renamed', 'other')
      .replace('@Deprecated', '@NullUnmarked')
      .replaceAll('<String, String>', '<String, @Nullable String>');
    edited = compile({ 'shop/Shop.java': source });
  });

  async function project(options, notesAreOlder = true) {
    const cwd = copyOf(recorded);
    cpSync(edited, join(cwd, 'target/classes'), { recursive: true });
    await instrument(join(cwd, 'target/classes'), options);
    const time = Date.now() / 1000 + (notesAreOlder ? -60 : 60);
    for (const name of readdirSync(join(cwd, 'notnull-records')))
      utimesSync(join(cwd, 'notnull-records', name), time, time);
    return cwd;
  }
  const mendedIn = async (cwd, ...args) => (await reportIn(cwd, ...args)).mended.map(short);
  const NULLABLE = ['Shop#annotated 0', 'Shop#values 0 elements'];

  test('mended positions are left out, and stay out of the known file', async () => {
    const cwd = await project(RECORD);
    expect(await mendedIn(cwd)).toEqual([NULLABLE[0], 'Shop#renamed 0', 'Shop#unmarked 0', NULLABLE[1]]);
    const { stdout } = await command(['report', '--known', 'k.txt', '--update-known'], cwd);
    expect(stdout).toContain('4 mended since and left out');
    expect(readFileSync(join(cwd, 'k.txt'), 'utf8').match(/(?<=^shop.Shop#)\w+/gm)).toEqual([
      'add',
      'keep',
      'keys',
      'own',
    ]);
  });

  test('a note that is newer than the class may be of a later build', async () => {
    expect(await mendedIn(await project(RECORD, false))).toEqual(NULLABLE);
  });

  test('a class that throws does not show which positions the settings cover', async () => {
    const cwd = await project({});
    expect(await mendedIn(cwd)).toEqual([NULLABLE[0], 'Shop#renamed 0', NULLABLE[1]]);
    expect(await mendedIn(cwd, '--keep-own-checks')).toContain('Shop#own 0');
  });

  test('a position that is still recorded is not mended, whatever the report is told', async () => {
    expect(await mendedIn(recorded, '--keep-own-checks')).toEqual([]);
  });

  test('--classpath names classes that lie elsewhere', async () => {
    const cwd = scratch();
    const notes = copyOf(join(recorded, 'notnull-records'));
    expect(await mendedIn(cwd, notes)).toEqual([]);
    expect(await mendedIn(cwd, notes, '--classpath', edited)).toEqual(NULLABLE);
  });
});

test('--not-null says which built-in annotations it has turned off, and a strict run still passes', async () => {
  const classes = compile({
    'Cart.java': `class Cart { @interface Required {}
      void add(@Required String a, @org.jetbrains.annotations.NotNull String b) {}
      void put(@javax.annotation.Nonnull(when = javax.annotation.meta.When.MAYBE) String a) {} }`,
  });
  expect(await command([classes, '--strict', '--not-null', 'Required'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(
      /turned off @org.jetbrains.annotations.NotNull, which.*"defaults,Required"/,
    ),
  });
  for (const names of ['defaults,Required', 'Required,NotNull'])
    expect(await command([classes, '--strict', '--not-null', names])).toMatchObject({
      status: 0,
      stderr: '',
    });
});
