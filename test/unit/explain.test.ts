import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import {
  explain,
  explainBytes,
  instrument,
  instrumentBytes,
  NotNullError,
  restore,
  verdictOf,
} from '../../src';
import { compile, copyOf, differences, notnull, notnullJson } from '../support/java';

let compiled;
beforeAll(() => {
  compiled = compile({
    'com/acme/package-info.java': '@org.jspecify.annotations.NullMarked package com.acme;',
    'com/acme/Shop.java': `package com.acme; import java.util.*; import org.jspecify.annotations.Nullable;
      abstract class Shop {
        Map<String, @Nullable String> stock;
        <T extends @Nullable Object> T buy(T item, int count, @Nullable String note, String... tags) { return item; }
        String name() { return "shop"; }
        String name(String prefix) { return prefix; }
        abstract void restock(Map<String, @Nullable String> stock);
        class Cart { Cart(String id) {} }
      }`,
  });
});

test('the text gives each verdict, its reason, and totals', () => {
  expect(notnull(['explain', compiled]).stdout).toMatchInlineSnapshot(`
    "com.acme.Shop
      Shop()
      T buy(T item, int count, String note, String... tags)
        item    unspecified: T extends @Nullable Object
        note    nullable: @Nullable
        tags    non-null: @NullMarked on package com.acme
        return  unspecified: T extends @Nullable Object
      String name()
        return  non-null: @NullMarked on package com.acme (no check: no return can give null)
      String name(String prefix)
        prefix  non-null: @NullMarked on package com.acme
        return  non-null: @NullMarked on package com.acme
      void restock(Map<String, String>)
        argument 0  non-null: @NullMarked on package com.acme (no check: the method has no body)

    com.acme.Shop$Cart
      Cart(String id)
        (this$0)  unspecified: a hidden parameter, added by the compiler
        id        non-null: @NullMarked on package com.acme

    package   non-null  nullable  unspecified  checked
    com.acme         6         1            3        4
    "
  `);
});

test('fields and elements show when they are checked', () => {
  const { stdout } = notnull(['explain', compiled, 'Shop', '--checks', 'fields,elements']);
  expect(stdout).toContain('Map<String, String> stock  non-null: @NullMarked on package com.acme\n');
  expect(stdout).toMatch(
    /tags +non-null: .*\(no check: --checks leaves out parameters\)\n +elements +non-null: @NullMarked on package com.acme\n/,
  );
  expect(stdout).toMatch(/keys +non-null.*\n +values +nullable: @Nullable\n/);
});

test('--bytecode marks the inserted instructions, on fresh and on instrumented classes alike', () => {
  const classes = copyOf(compiled);
  notnull([classes]);
  const listing = (folder) => notnull(['explain', folder, 'com.acme.Shop#buy', '--bytecode']).stdout;
  expect(listing(classes)).toBe(listing(compiled));
  expect(
    listing(classes)
      .match(/^ {4}[+ ] +\d+: .*/gm)
      .map((line) => line.trim().replace(/ +/g, ' ')),
  ).toEqual([
    '+ 0: aload_0',
    '+ 1: aload 4',
    '+ 3: iconst_0',
    '+ 4: invokespecial com/acme/Shop.$notnull$check:(Ljava/lang/Object;I)V',
    '7: aload_1',
    '8: areturn',
  ]);
});

test('--json agrees with instrument, and a pattern that matches nothing is a warning', async () => {
  const { packages } = notnullJson(['explain', compiled]);
  expect(packages).toEqual([{ name: 'com.acme', nonNull: 6, nullable: 1, unspecified: 3, checked: 4 }]);
  expect((await instrument(compiled, { dryRun: true })).checks).toBe(4);
  expect(notnull(['explain', compiled, 'Shpo']).stderr).toContain('Shpo matched nothing; did you mean Shop?');
});

test('the library looks up a method, a parameter or a field', async () => {
  const [shop] = (await explain(compiled, { pattern: 'com.acme.Shop' })).classes;
  expect(verdictOf(shop, { method: 'buy', parameter: 'note' })).toMatchObject({
    verdict: 'nullable',
    reason: '@Nullable',
  });
  expect(verdictOf(shop, { method: 'buy', parameter: 3 })).toMatchObject({
    verdict: 'non-null',
    checked: true,
  });
  expect(verdictOf(shop, { method: 'name', descriptor: '()Ljava/lang/String;' })).toMatchObject({
    verdict: 'non-null',
    checked: false,
  });
  expect(verdictOf(shop, { field: 'stock' })).toMatchObject({ verdict: 'non-null' });
  expect(verdictOf(shop, { field: 'other' })).toBeUndefined();
  expect(() => verdictOf(shop, { method: 'name' })).toThrow(/is overloaded; give one of \(.*\)\S+, \(/);
});

test('the library gives the same bytes for paths and for bytes', async () => {
  const read = (folder, name) => readFileSync(join(folder, `${name}.class`));
  const lookup = (name) =>
    /^com\/acme\/(Shop|package-info)$/.test(name) ? new Uint8Array(read(compiled, name)) : undefined;
  const classes = copyOf(compiled);
  await instrument(classes);
  const cart = new Uint8Array(read(compiled, 'com/acme/Shop$Cart'));
  expect(instrumentBytes(cart, { lookup })).toEqual({
    bytes: read(classes, 'com/acme/Shop$Cart'),
    changed: true,
    checks: 1,
    warnings: [],
  });
  expect(explainBytes(cart).methods[0].parameters[1].reason).toBe(
    'the enclosing class com.acme.Shop was not found',
  );
  await restore(classes);
  expect(differences(classes, compiled)).toEqual([]);
  await expect(instrument(classes, { implict: true })).rejects.toThrow(NotNullError);
});
