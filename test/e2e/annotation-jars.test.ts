// The built-in table against the annotations as they are published.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { ANNOTATION_JARS } from '../../scripts/lib/libraries.mjs';
import { jars, unpacked } from '../../scripts/lib/maven.mjs';
import { explain } from '../../src';
import { ALLOWS_NULL, NON_NULL, SCOPES } from '../../src/libraries/annotation-table';
import { parseClass } from '../support/class-editing';
import { compile } from '../support/java';

/** Retention, and the kinds of target that matter to us: declarations, type uses, packages. */
const PUBLISHED = {
  'org.jspecify.annotations.NonNull': 'RUNTIME type',
  'org.jspecify.annotations.Nullable': 'RUNTIME type',
  'org.jspecify.annotations.NullMarked': 'RUNTIME package',
  'org.jspecify.annotations.NullUnmarked': 'RUNTIME package',
  'org.jspecify.nullness.NullMarked': 'RUNTIME package',
  'org.jetbrains.annotations.NotNull': 'CLASS parameter type',
  'org.jetbrains.annotations.Nullable': 'CLASS parameter type',
  'org.jetbrains.annotations.UnknownNullability': 'CLASS type',
  'org.jetbrains.annotations.NotNullByDefault': 'CLASS package',
  'javax.annotation.Nonnull': 'RUNTIME parameter package',
  'javax.annotation.CheckForNull': 'RUNTIME parameter package',
  'javax.annotation.ParametersAreNonnullByDefault': 'RUNTIME parameter package',
  'javax.annotation.ParametersAreNullableByDefault': 'RUNTIME parameter package',
  'jakarta.annotation.Nonnull': 'RUNTIME parameter package',
  'org.springframework.lang.NonNull': 'RUNTIME parameter',
  'org.springframework.lang.NonNullApi': 'RUNTIME package',
  'org.springframework.lang.NonNullFields': 'RUNTIME package',
  'reactor.util.annotation.NonNull': 'RUNTIME parameter',
  'reactor.util.annotation.NonNullApi': 'RUNTIME package',
  'io.micrometer.common.lang.NonNull': 'RUNTIME parameter',
  'io.micrometer.common.lang.NonNullApi': 'RUNTIME package',
  'io.micrometer.common.lang.NonNullFields': 'RUNTIME package',
  'io.micrometer.core.lang.NonNull': 'RUNTIME parameter',
  'io.micrometer.core.lang.NonNullApi': 'RUNTIME package',
  'io.micrometer.core.lang.NonNullFields': 'RUNTIME package',
  'edu.umd.cs.findbugs.annotations.NonNull': 'CLASS parameter',
  'edu.umd.cs.findbugs.annotations.PossiblyNull': 'CLASS parameter',
  'edu.umd.cs.findbugs.annotations.UnknownNullness': 'CLASS parameter',
  'edu.umd.cs.findbugs.annotations.ReturnValuesAreNonnullByDefault': 'RUNTIME parameter package',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotation': 'CLASS package',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForParameters': 'CLASS package',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForMethods': 'CLASS package',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForFields': 'CLASS package',
  'org.checkerframework.checker.nullness.qual.NonNull': 'RUNTIME type',
  'org.checkerframework.checker.nullness.qual.PolyNull': 'RUNTIME type',
  'org.checkerframework.checker.nullness.qual.MonotonicNonNull': 'RUNTIME type',
  'org.checkerframework.checker.nullness.compatqual.NonNullDecl': 'RUNTIME parameter package',
  'org.checkerframework.checker.nullness.compatqual.NonNullType': 'RUNTIME type',
  'org.checkerframework.checker.nullness.compatqual.NullableDecl': 'RUNTIME parameter package',
  'org.checkerframework.checker.nullness.compatqual.NullableType': 'RUNTIME type',
  'org.checkerframework.framework.qual.DefaultQualifier': 'RUNTIME parameter package',
  'org.eclipse.jdt.annotation.NonNull': 'CLASS type',
  'org.eclipse.jdt.annotation.NonNullByDefault': 'CLASS parameter package',
  'io.reactivex.annotations.NonNull': 'CLASS parameter',
  'io.reactivex.rxjava3.annotations.NonNull': 'CLASS parameter type',
  'lombok.NonNull': 'CLASS parameter type',
  'se.eris.notnull.NotNull': 'CLASS parameter package',
  'se.eris.notnull.ImplicitNotNull': 'CLASS parameter package',
  'com.google.common.base.ElementTypesAreNonnullByDefault': 'RUNTIME',
  'com.google.common.base.ParametricNullness': 'RUNTIME parameter',
};

/** Rows with no jar to check against: published elsewhere than Maven Central, or only in pre-releases. */
const UNCHECKED =
  /^(androidx?|com\.android|org\.gradle|biz\.cosee|io\.reactivex\.rxjava4|org\.jspecify\.nullness\.N(onNull|ullUnmarked)|.*\.DefaultNonNull|\*)/;

let folders;
beforeAll(() => {
  jars(...ANNOTATION_JARS);
  folders = ANNOTATION_JARS.map(unpacked);
});

/** The annotation's class, and the enum constants that its meta-annotations name. */
function published(name) {
  const path = folders.map((folder) => join(folder, `${name.replaceAll('.', '/')}.class`)).find(existsSync);
  const parsed = parseClass(readFileSync(path));
  const constants = (type) => {
    const { annotations = [] } = parsed.attribute(parsed.model, 'RuntimeVisibleAnnotations') ?? {};
    const value = annotations.find(({ type_index }) => parsed.text(type_index).endsWith(`/${type};`))
      ?.element_value_pairs[0].element_value;
    return (
      value &&
      (value.value.array_value?.values ?? [value]).map((one) =>
        parsed.text(one.value.enum_const_value.const_name_index),
      )
    );
  };
  return { ...parsed, constants };
}

test('every row is checked here, or is known to have no jar', () => {
  expect(
    [...Object.keys(NON_NULL), ...Object.keys(SCOPES)].filter(
      (name) => !(name in PUBLISHED) && !UNCHECKED.test(name),
    ),
  ).toEqual([]);
});

test.each(Object.entries(PUBLISHED))('%s is %s', (name, expected) => {
  const { constants } = published(name);
  const targets = constants('Target') ?? ['PARAMETER', 'PACKAGE'];
  const kinds = Object.entries({ PARAMETER: 'parameter', TYPE_USE: 'type', PACKAGE: 'package' }).filter(
    ([target]) => targets.includes(target),
  );
  expect([constants('Retention')?.[0] ?? 'CLASS', ...kinds.map(([, kind]) => kind)].join(' ')).toBe(expected);
});

test.each(
  Object.keys(SCOPES).filter(
    (name) => name in PUBLISHED && SCOPES[name].dialect === 'jsr305' && SCOPES[name].gives !== 'value',
  ),
)('%s covers what its own TypeQualifierDefault says', (name) => {
  const places = published(name)
    .constants('TypeQualifierDefault')
    .map((target) => (target === 'METHOD' ? 'result' : target.toLowerCase()));
  expect([...SCOPES[name].places].sort()).toEqual(places.sort());
});

test('code compiled against the real jars gets the verdicts, with none of the jars at hand', async () => {
  const simple = (name) => name.slice(name.lastIndexOf('.') + 1);
  const usable = Object.keys(PUBLISHED).filter((name) => !name.startsWith('com.google'));
  const marks = usable.filter((name) => name in NON_NULL || simple(name) in ALLOWS_NULL);
  const methods = marks.map((name, i) => `@${name} String m${i}() { return null; }`);
  const source = `class Real { ${methods.join('\n')}
    @org.eclipse.jdt.annotation.NonNullByDefault(org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE) String eclipse(String a) { return a; }
    @org.checkerframework.framework.qual.DefaultQualifier(value = org.checkerframework.checker.nullness.qual.NonNull.class,
      locations = org.checkerframework.framework.qual.TypeUseLocation.RETURN) String checker(String a) { return a; } }`;
  const [real] = (
    await explain(compile({ 'Real.java': source }, { classpath: jars(...ANNOTATION_JARS), standIns: false }))
  ).classes;

  expect(real.methods.slice(1, -2).map(({ result }) => result.verdict)).toEqual(
    marks.map((name) => ALLOWS_NULL[simple(name)] ?? 'non-null'),
  );
  for (const { parameters, result } of real.methods.slice(-2))
    expect([parameters[0].checked, result.checked]).toEqual([false, true]);
});
