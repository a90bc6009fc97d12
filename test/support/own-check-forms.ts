import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { codeOf, lineAt, variableName } from '../../src/classfile/code';
import { resolveSettings } from '../../src/config/resolve-settings';
import { ownCheckOf } from '../../src/flow/own-checks';
import { loadBytes } from '../../src/run/in-memory';
import { compile, filesIn, FIXTURES } from './java';

const SOURCE = readFileSync(join(FIXTURES, 'own-checks', 'Forms.java'), 'utf8');

/** Only their names matter: their class files are deleted before the forms are judged. */
const LIBRARIES = {
  'Preconditions.java': `package com.google.common.base; public class Preconditions {
    public static <T> T checkNotNull(T t) { return t; }
    public static <T> T checkNotNull(T t, String template, Object value) { return t; }
    public static void checkArgument(boolean b) {} }`,
  'Strings.java': `package com.google.common.base; public class Strings {
    public static boolean isNullOrEmpty(String s) { return false; } }`,
  'Validate.java': `package org.apache.commons.lang3; public class Validate {
    public static <T> T notNull(T t, String message, Object... values) { return t; } }`,
  'Assert.java': `package org.springframework.util; public class Assert {
    public static void notNull(Object o, String message) {}
    public static void noNullElements(Object[] all, String message) {} }`,
};

/** The fixture's lines that state an expectation, and the same lines with what was found in its place. */
export function judgeForms(options) {
  const classes = compile({ 'Forms.java': SOURCE, ...LIBRARIES }, options);
  for (const folder of ['com', 'org']) rmSync(join(classes, folder), { recursive: true });
  const all = new Map(
    filesIn(classes).map((name) => [name.replace('.class', ''), readFileSync(join(classes, name))]),
  );
  const byLine = new Map();
  for (const bytes of all.values()) {
    const { owner } = loadBytes(bytes, resolveSettings({}), (name) => all.get(name)).loaded;
    for (const method of owner.file.methods) {
      const code = codeOf(owner.file, method);
      if (code === undefined) continue;
      const slot = [0, 1, 2, 3, 4].find((candidate) => variableName(code, candidate, 0) === 'x');
      if (slot === undefined || owner.file.nameOf(method).startsWith('lambda$')) continue;
      const check = ownCheckOf(owner, code, slot);
      byLine.set(check?.line ?? lineAt(code, 0), check ? `own ${check.test}` : 'none');
    }
  }
  const stated = SOURCE.split('\n').flatMap((text, i) =>
    /\/\/ (own|none)/.test(text) ? [{ text, line: i + 1 }] : [],
  );
  return {
    expected: stated.map(({ text }) => text),
    found: stated.map(({ text, line }) => text.replace(/\/\/ .*/, `// ${byLine.get(line)}`)),
  };
}
