// Scopes that lie in other files: packages, modules, outer classes, the classpath.
import { cpSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { defaultJdk, succeed } from '../../scripts/lib/jdk.mjs';
import { explain, instrument } from '../../src';
import {
  annotationSource,
  compile,
  compileFiles,
  copyOf,
  java,
  notnull,
  scratch,
  writeFiles,
} from '../support/java';

const MARKED = '@org.jspecify.annotations.NullMarked';

async function reasons(paths, options) {
  const { classes } = await explain(paths, { pattern: '**#take', ...options });
  return Object.fromEntries(classes.map(({ name, methods }) => [name, methods[0].parameters[0].reason]));
}

test('a marked module covers its own root and no other, on the module path', async () => {
  const sources = scratch();
  const files = writeFiles(sources, {
    ...Object.fromEntries([annotationSource('org.jspecify.annotations.NullMarked', 'RUNTIME', 'MODULE')]),
    'module-info.java': `${MARKED} module shop {}`,
    'shop/Main.java':
      'package shop; public class Main { static void take(String a) {} public static void main(String[] a) { take(null); } }',
  });
  const both = scratch();
  compileFiles(files, { out: join(both, 'marked') });
  compile(
    { 'other/Plain.java': 'package other; class Plain { void take(String a) {} }' },
    { out: join(both, 'plain') },
  );

  for (const paths of [both, [join(both, 'marked'), join(both, 'plain')]]) {
    expect(await reasons(paths)).toEqual({
      'shop.Main': '@NullMarked on the module',
      'other.Plain': 'no annotation, and no default in scope',
    });
  }
  await instrument(both);
  expect(java([], ['-p', join(both, 'marked'), '-m', 'shop/shop.Main']).stderr).toContain(
    "argument 0 (parameter 'a') of shop/Main.take",
  );
});

describe('main and test classes', () => {
  let main;
  let tests;
  beforeAll(() => {
    main = compile({
      'p/package-info.java': `${MARKED} package p;`,
      'p/Outer.java': `package p; @org.jspecify.annotations.NullUnmarked class Outer { static class Inner { void take(String a) {} } }`,
      'p/Shop.java': 'package p; class Shop { static class Cart { void take(String a) {} } }',
      'q/Maybe.java':
        'package q; @javax.annotation.CheckForNull @javax.annotation.meta.TypeQualifierNickname public @interface Maybe {}',
      'q/Base.java':
        'package q; public class Base { public void take(@javax.annotation.Nullable String a) {} }',
    });
    tests = compile(
      {
        'p/ShopTest.java': 'package p; class ShopTest { void take(String a) {} }',
        'p/Nicknamed.java': 'package p; class Nicknamed { void take(@q.Maybe String a) {} }',
        'r/Derived.java':
          'package r; @javax.annotation.ParametersAreNonnullByDefault class Derived extends q.Base { public void take(String a) {} }',
      },
      { classpath: [main] },
    );
  });

  test('--classpath supplies the package, a nickname and a supertype, from a folder or a jar, and is only read', async () => {
    const jar = join(scratch(), 'main.jar');
    succeed(defaultJdk().tool('jar'), ['cf', jar, '-C', main, '.']);
    for (const classpath of [main, jar, join(jar, '..', '*'), [scratch(), main].join(delimiter)]) {
      expect(await reasons(tests, { classpath })).toEqual({
        'p.ShopTest': '@NullMarked on package p',
        'p.Nicknamed': '@Maybe',
        'r.Derived': '@Nullable on the overridden method of q.Base',
      });
    }
    const copy = copyOf(main);
    expect(await instrument(copyOf(tests), { classpath: copy })).toMatchObject({ classes: 3, checks: 1 });
    expect((await instrument(copy, { instrument: false })).changed).toBe(0);
  });

  test('another input serves as well', async () => {
    expect((await reasons([tests, main]))['p.ShopTest']).toBe('@NullMarked on package p');
    expect((await reasons(tests))['p.ShopTest']).toBe('no annotation, and no default in scope');
  });

  test('a single class finds its package and outer class beside it, even outside its package folder', async () => {
    const flat = scratch();
    cpSync(join(main, 'p'), flat, { recursive: true });
    for (const folder of [join(main, 'p'), flat]) {
      expect(await reasons([join(folder, 'Outer$Inner.class'), join(folder, 'Shop$Cart.class')])).toEqual({
        'p.Outer$Inner': '@NullUnmarked on class p.Outer',
        'p.Shop$Cart': '@NullMarked on package p',
      });
    }
  });

  test('without its outer class, a nested class takes no default, and a warning says so', () => {
    const classes = copyOf(main);
    rmSync(join(classes, 'p', 'Outer.class'));
    const { stdout, stderr } = notnull([classes]);
    expect(stdout).toContain('1 check added');
    expect(stderr).toContain(
      'no default from outside applies to p.Outer$Inner: the enclosing class p.Outer was not found',
    );
  });

  test('a classpath entry that is missing is a warning', async () => {
    const { warnings } = await instrument(copyOf(main), { classpath: 'nowhere.jar' });
    expect(warnings).toEqual([{ file: 'nowhere.jar', message: 'this classpath entry does not exist' }]);
  });
});
