import { expect, test } from 'vitest';
import { newJavaParser } from '../../dist/java-parser.js';
import { namingOf } from '../../src/annotate/source/imports';
import { withTree } from '../../src/annotate/source/parse';
import { inserted, SourceText } from '../../src/annotate/source/source-text';

const NULLABLE = 'org.jspecify.annotations.Nullable';
const parser = await newJavaParser();

function named(text, namesakes = {}) {
  const source = new SourceText(Buffer.from(text));
  const { name, imports } = withTree(parser, source, (root) => namingOf(NULLABLE, root, source, namesakes));
  return { name, text: inserted(text, imports) };
}

// The brackets hold what is added, with % for the import.
test.each([
  'package a;\n\nimport org.a.A;[\n%]\nimport org.z.Z;\nclass A {}',
  'package a;\n\n[%\n]import org.z.Z;\nclass A {}',
  'import org.a.A; // why[\n%]\n\nimport java.util.List;\nclass A {}',
  'import com.a.A;[\n%]\nimport java.util.List;\nclass A {}',
  'import java.util.List;\n\n[%\n]import org.z.Z;\n\nimport shop.A;\nclass A {}',
  'import org.a.A;\n\nimport org.b.B;[\n%]\n\nimport org.z.Z;\nclass A {}',
  'import org.a.A;\n\nimport org.jspecify.annotations.NullMarked;[\n%]\n\nimport org.b.B;\nclass A {}',
  'import static org.a.A.a;\n\nimport java.util.*;[\n%]\n\nimport static org.z.Z.z;\nclass A {}',
  'package a;\nimport static a.A.a;[\n\n%]\nclass A {}',
  'import module java.base;[\n\n%]\nvoid main() {}',
  'package a;[\n\n%]\n\nclass A { b.Nullable other; String nullable = "Nullable"; }',
  'package a;[ %] class A {}',
  '// Licence\n\n[%\n\n]/** A. */\nclass A {}',
  '\ufeff[%\n\n]class A {}',
])('the import goes in its place: %j', (marked) => {
  expect(named(marked.replace(/\[.*\]/s, ''))).toEqual({
    name: 'Nullable',
    text: marked.replace(/[[\]]/g, '').replace('%', `import ${NULLABLE};`),
  });
});

test.each([
  [`import ${NULLABLE}; class A {}`, 'Nullable'],
  ['import org.jspecify.annotations.*; class A { @Nullable String a; }', 'Nullable'],
  ['package org.jspecify.annotations; class A {}', 'Nullable'],
  ['import other.Nullable; class A {}', NULLABLE],
  ['import static other.Outer.Nullable; class A {}', NULLABLE],
  ['import other.*; class A { Nullable a; }', NULLABLE],
  ['import other.*; class A { Nullable.Kind a; }', NULLABLE],
  [`import ${NULLABLE}; class A { interface Nullable {} }`, NULLABLE],
  ['class A<Nullable> {}', NULLABLE],
  ['package a; class A {}', NULLABLE, { inPackage: true }],
  [`import ${NULLABLE}; class A extends B {}`, NULLABLE, { inherited: true }],
])('%s needs no import, and says @%s', (text, name, namesakes?) => {
  expect(named(text, namesakes)).toEqual({ name, text });
});

test.each([
  'class A { A(int n) { if (n < 0) throw new Error(); super(); } }',
  'class A { int f(Object o) { return switch (o) { case P(int _, var b) when b > 0 -> 1; case B _, a.C _ -> 2; case null, default -> 3; }; } }',
  'sealed interface A permits B {} non-sealed class B implements A { int record, when; String s = """\n  \\\n  "x" """; }',
])('the syntax of Java 25 is read: %j', (text) => {
  expect(named(text).name).toBe('Nullable');
});
