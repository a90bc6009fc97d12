// Every command resolves a member, knows a null test and decides on a check in the same way.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { audit, explain, instrument } from '../../src';
import { compareCommands, KINDS, SETTINGS } from '../support/agreement';
import { compile, copyOf, java, scratch, writeFiles } from '../support/java';

let classes;
beforeAll(() => {
  classes = compile({
    'com/google/common/base/Strings.java': `package com.google.common.base; public class Strings {
      public static boolean isNullOrEmpty(String s) { return s == null; } }`,
    'shaded/org/apache/commons/lang3/StringUtils.java': `package shaded.org.apache.commons.lang3; public class StringUtils {
      public static boolean isNotBlank(String s) { return s != null; }
      public static int length(String s) { return 0; } }`,
    'com/acme/shop/Plain.java': 'package com.acme.shop; interface Plain { String swap(String a); }',
    'com/acme/shop/Shop.java': `package com.acme.shop;
      import com.google.common.base.Strings;
      import java.util.*;
      import org.jspecify.annotations.*;
      import shaded.org.apache.commons.lang3.StringUtils;
      @NullMarked public class Shop {
        interface Strict { String swap(String a); }
        interface AlsoStrict { String swap(String a); }
        interface Lenient { @Nullable String swap(@Nullable String a); }
        interface StrictFirst extends Strict, Lenient {}
        interface LenientFirst extends Lenient, Strict {}
        interface Unsaid extends Strict, Plain {}
        interface Twice extends Strict, AlsoStrict {}
        interface Constants { @Nullable String NONE = System.getProperty("absent"); }
        static class Base implements Constants { String label = ""; }
        static class Till extends Base {}
        static Object kept = "";

        static void take(String a) {}
        static void strictFirst(StrictFirst it) { take(it.swap(null)); }
        static void lenientFirst(LenientFirst it) { take(it.swap(null)); }
        static void unsaid(Unsaid it) { take(it.swap(null)); }
        static void twice(Twice it) { take(it.swap(null)); }
        static void lenient(Lenient it) { take(it.swap(null)); }
        static void constant() { take(Till.NONE); }
        static void inherited(Till till) { till.label = null; }

        static final class Sealed {
          void stop() { throw new IllegalStateException(); }
          void demand(@Nullable Object o) { if (o == null) stop(); }
          void guarded(@Nullable String a) { if (a == null) stop(); take(a); }
          void own(String a) { demand(a); }
        }
        static class Open {
          void stop() { throw new IllegalStateException(); }
          void demand(@Nullable Object o) { if (o == null) throw new IllegalStateException(); }
          void guarded(@Nullable String a) { if (a == null) stop(); take(a); }
          void own(String a) { demand(a); }
        }
        static boolean strict;
        static boolean refuses(@Nullable Object o) { return o == null && !strict; }
        static boolean accepts(@Nullable Object o) { return o != null || !strict; }
        static void ownIfRefused(String a) { if (refuses(a)) throw new IllegalStateException(); }
        static void ownUnlessRefused(String a) { if (!refuses(a)) throw new IllegalStateException(); }
        static void ownUnlessAccepted(String a) { if (!accepts(a)) throw new IllegalStateException(); }

        static void tested(Strict it) {
          kept = Strings.isNullOrEmpty(it.swap(""));
          kept = StringUtils.isNotBlank(it.swap(""));
          kept = Objects.requireNonNullElse(it.swap(""), "");
        }
        static void untested(Strict it) { kept = StringUtils.length(it.swap("")); }
        public static List<String> all(String[] names, Map<String, List<String>> more) { return more.get(names[0]); }

        public static void main(String[] args) {
          Strict none = a -> Collections.<String, String>emptyMap().get(a);
          tested(none);
          unsaid((Unsaid) java.lang.reflect.Proxy.newProxyInstance(
              Shop.class.getClassLoader(), new Class<?>[] {Unsaid.class}, (proxy, method, values) -> ""));
          System.out.print("went on");
          untested(none);
        }
      }`,
  });
});

const explained = async (pattern, options) =>
  (await explain(classes, { pattern, ...options })).classes[0].methods[0];

test('the audit means the declarations that the JVM means', async () => {
  const { findings } = await audit(classes);
  expect(findings.map(({ member, rule, class: name }) => `${name.slice(14)}.${member} ${rule}`)).toEqual([
    'Shop.twice null-argument',
    'Shop.lenient null-argument',
    'Shop.constant null-argument',
    'Shop.inherited null-field',
    'Shop$Open.guarded null-argument',
  ]);
});

test.each([
  ['strictFirst', false],
  ['lenientFirst', false],
  ['unsaid', false],
  ['twice', true],
])('a call through two interfaces is checked only if both agree: %s', async (method, checked) => {
  const { uses } = await explained(`Shop#${method}`, { checks: 'calls' });
  expect(uses[0].positions.map((position) => position.checked)).toEqual([checked, checked]);
});

test.each([
  ['Sealed#own', false],
  ['Open#own', true],
  ['Shop#ownIfRefused', true],
  ['Shop#ownUnlessRefused', true],
  ['Shop#ownUnlessAccepted', true],
])('a helper stands for a check only if it is sure to run and to refuse: %s', async (pattern, checked) => {
  expect((await explained(pattern, { keepOwnChecks: true })).parameters[0].checked).toBe(checked);
});

test("a library's null test keeps a check away, with or without its class file", async () => {
  const checked = copyOf(classes);
  await instrument(checked, { checks: 'calls' });
  const { stdout, stderr } = java(checked, 'com.acme.shop.Shop');
  expect(stdout).toBe('went on');
  expect(stderr).toContain('must not return null, in a call from com/acme/shop/Shop.untested');

  const alone = copyOf(classes);
  for (const library of ['com/google', 'shaded']) rmSync(join(alone, library), { recursive: true });
  const { uses } = (await explain(alone, { pattern: 'Shop#tested', checks: 'calls' })).classes[0].methods[0];
  expect(
    uses.filter(({ member }) => member === 'swap').map(({ positions }) => positions[1].notCheckedBecause),
  ).toEqual(Array(3).fill('the code tests the value for null'));
});

const knownFile = () =>
  writeFiles(scratch(), {
    'known.txt': [
      'com.acme.shop.Shop#take(java.lang.String) parameter 0',
      'com.acme.shop.Shop$Strict#swap(java.lang.String) return',
      'com.acme.Shop#all(java.lang.String[],java.util.Map) return',
    ].join('\n'),
  })[0];

test('the known file is found for a class several packages deep, and not for a namesake above it', async () => {
  const options = { known: knownFile() };
  expect((await explained('Shop#take', options)).parameters[0].notCheckedBecause).toBe(
    'the known file lists it',
  );
  expect((await explained('Shop#all', options)).result.checked).toBe(true);
});

test('explain, the audit and the checks agree on every position', async () => {
  const known = knownFile();
  await fc.assert(
    fc.asyncProperty(SETTINGS, async (settings) => {
      const { compared, differences } = await compareCommands(classes, { ...settings, known });
      expect(differences).toEqual([]);
      expect(compared).toBeGreaterThan(100);
    }),
    { seed: 1, numRuns: 30, examples: [[{ checks: KINDS }]] },
  );
});
