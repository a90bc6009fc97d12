import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { explainBytes } from '../../src';
import { ALLOWS_NULL, NON_NULL, SCOPES } from '../../src/libraries/annotation-table';
import { annotationSource, compile, java, notnull } from '../support/java';

/** What each scope must cover: parameter, result, field, and a parameter of a bare type variable. */
const COVERS = {
  'org.jspecify.annotations.NullMarked': 'PRFT',
  'org.jspecify.annotations.NullUnmarked': '',
  'org.jspecify.annotations.DefaultNonNull': 'PRFT',
  'org.jspecify.nullness.NullMarked': 'PRFT',
  'org.jspecify.nullness.NullUnmarked': '',
  'org.jetbrains.annotations.NotNullByDefault': 'PRFT',
  'javax.annotation.ParametersAreNonnullByDefault': 'PT',
  'javax.annotation.ParametersAreNullableByDefault': '',
  'org.springframework.lang.NonNullApi': 'PRT',
  'org.springframework.lang.NonNullFields': 'F',
  'reactor.util.annotation.NonNullApi': 'PRT',
  'io.micrometer.common.lang.NonNullApi': 'PRT',
  'io.micrometer.common.lang.NonNullFields': 'F',
  'io.micrometer.core.lang.NonNullApi': 'PRT',
  'io.micrometer.core.lang.NonNullFields': 'F',
  'org.gradle.api.NonNullApi': 'PRT',
  'biz.cosee.null4j.NotNullByDefault': 'PRFT',
  '*.ElementTypesAreNonnullByDefault': 'PRFT',
  'edu.umd.cs.findbugs.annotations.ReturnValuesAreNonnullByDefault': 'R',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotation': 'PRFT',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForParameters': 'PT',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForMethods': 'R',
  'edu.umd.cs.findbugs.annotations.DefaultAnnotationForFields': 'F',
  'se.eris.notnull.ImplicitNotNull': 'PRT',
  'org.checkerframework.framework.qual.DefaultQualifier': 'PRF',
  'org.eclipse.jdt.annotation.NonNullByDefault': 'PRF',
};

const nonNull = Object.keys(NON_NULL);
const allowsNull = Object.keys(ALLOWS_NULL).map((name) => `any.where.${name}`);
const scopes = Object.keys(SCOPES);
const concrete = (name) => name.replace('*', 'shaded.guava');
const takesValue = (name) => SCOPES[name].gives === 'value';

let classes;
let failures;

beforeAll(() => {
  const probe = (header, on) => `${header} { ${on} String field; void parameter(${on} String a) {}
    ${on} String result() { return null; } <T> void variable(T a) {} }`;
  const probes = [
    ...nonNull.map((name, i) => probe(`class NonNull${i}`, `@${name}`)),
    ...allowsNull.map((name, i) =>
      probe(`@org.jspecify.annotations.NullMarked class AllowsNull${i}`, `@${name}`),
    ),
    ...scopes.map((name, i) =>
      probe(
        `@${concrete(name)}${takesValue(name) ? '(javax.annotation.Nonnull.class)' : ''} class Scope${i}`,
        '',
      ),
    ),
  ];
  const calls = probes
    .map((source) => /class (\w+) \{/.exec(source)[1])
    .map(
      (
        name,
      ) => `run("${name} P", () -> new ${name}().parameter(null)); run("${name} R", () -> new ${name}().result());
      run("${name} F", () -> new ${name}().field = null); run("${name} T", () -> new ${name}().variable(null));`,
    );
  classes = compile({
    ...Object.fromEntries([...nonNull, ...allowsNull].map((name) => annotationSource(name, 'CLASS', ''))),
    ...Object.fromEntries(
      scopes.map((name) =>
        annotationSource(concrete(name), 'CLASS', '', takesValue(name) ? 'Class<?> value();' : ''),
      ),
    ),
    'Main.java': `${probes.join('\n')} public class Main {
      static void run(String name, Runnable action) { try { action.run(); } catch (RuntimeException e) { System.out.println(name); } }
      public static void main(String[] args) { ${calls.join('\n')} } }`,
  });
  expect(notnull([classes, '--checks', 'parameters,returns,fields']).status).toBe(0);
  failures = java(classes, 'Main').stdout.split(/\r?\n/);
});

const fired = (name) =>
  failures
    .filter((line) => line.startsWith(`${name} `))
    .map((line) => line.at(-1))
    .join('');

test.each(nonNull)('%s is non-null', (name) => {
  // Lombok checks its parameters itself.
  expect(fired(`NonNull${nonNull.indexOf(name)}`)).toBe(name === 'lombok.NonNull' ? 'RF' : 'PRF');
});

test.each(allowsNull)('%s lifts a default', (name) => {
  expect(fired(`AllowsNull${allowsNull.indexOf(name)}`)).toBe('T');
});

test.each(scopes)('%s covers what it should', (name) => {
  expect(fired(`Scope${scopes.indexOf(name)}`)).toBe(COVERS[name]);
});

test.each(scopes.filter((name) => COVERS[name] === ''))('%s cancels --implicit', (name) => {
  const { methods } = explainBytes(readFileSync(join(classes, `Scope${scopes.indexOf(name)}.class`)), {
    implicit: true,
  });
  expect(methods.find((method) => method.name === 'parameter').parameters[0].checked).toBe(false);
});
