// A misspelt name in a table of contracts would only show as a false alarm, so each is looked up in the real classes.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { jdk, jdkClasses } from '../../scripts/lib/jdk.mjs';
import { ASPECTJ, HIBERNATE } from '../../scripts/lib/generators.mjs';
import { JACKSON, MOCKITO, SPRING } from '../../scripts/lib/libraries.mjs';
import { jars } from '../../scripts/lib/maven.mjs';
import { ClassFile } from '../../src/classfile/class-file';
import { isReference, methodType } from '../../src/classfile/signature';
import { CONTRACT_TABLES, contractsOf } from '../../src/libraries/contracts';
import { fits } from '../../src/libraries/contracts/notation';
import { Archive } from '../../src/zip/archive';
import { filesIn } from '../support/java';
import { listedTypes } from '../support/listed-types';
import { PART_ONLY } from './part';

const LIBRARIES = [
  ...['10.0.0', '11.0.0'].map((version) => `jakarta.platform:jakarta.jakartaee-api:${version}`),
  JACKSON[0],
  'tools.jackson.core:jackson-databind:3.3.0',
  ...['kafka-clients', 'kafka-streams', 'connect-api'].map((name) => `org.apache.kafka:${name}:4.4.0`),
  HIBERNATE[0],
  'org.hibernate.orm:hibernate-core:7.4.17.Final',
  'com.google.code.gson:gson:2.15.0',
  'org.mybatis:mybatis:3.6.0',
  'org.eclipse.microprofile.config:microprofile-config-api:3.1.3',
  'org.hamcrest:hamcrest:3.0',
  'io.micronaut:micronaut-aop:4.10.15',
  'io.micronaut.data:micronaut-data-model:4.14.3',
  'io.micronaut.validation:micronaut-validation:4.12.0',
  ...['spring-aop', 'spring-web', 'spring-webmvc'].map((name) => `org.springframework:${name}:7.0.11`),
  SPRING[0],
  MOCKITO[0],
  ...ASPECTJ,
];
const COVERED_MODULES = ['java.base', 'java.sql', 'java.xml', 'java.logging', 'java.desktop'];
const PUBLIC = 0x0001;
const TYPES = CONTRACT_TABLES.flatMap(listedTypes);

describe.skipIf(PART_ONLY)('the tables of contracts', () => {
  let modules;
  let archives = [];
  beforeAll(() => {
    const folder = jdkClasses(jdk(25));
    modules = Object.fromEntries(readdirSync(folder).map((name) => [name, join(folder, name)]));
    archives = jars(...LIBRARIES).map((path) => new Archive(path));
  });
  afterAll(() => archives.forEach((archive) => archive.close()));

  /** One for each release that has the class. */
  function classesNamed(name) {
    const inJdk = Object.values(modules).map((module) => join(module, `${name}.class`));
    return [
      ...inJdk.filter((path) => existsSync(path)).map((path) => readFileSync(path)),
      ...archives.flatMap((archive) => archive.read(`${name}.class`) ?? []),
    ].map((bytes) => new ClassFile(bytes));
  }

  function withSupertypes(name) {
    const names = new Set([name]);
    for (const one of names)
      for (const { superName, interfaces } of classesNamed(one))
        [superName ?? [], ...interfaces].flat().forEach((above) => names.add(above));
    return [...names];
  }

  function isDeclared(listed) {
    const canBeNull = ({ value, nullableElements }, type) =>
      (!value || isReference(type)) && (!nullableElements || type.startsWith('['));
    return classesNamed(listed.owner).some((file) =>
      file.membersNamed(listed.name).some((member) => {
        if (!file.methods.includes(member)) return false;
        const { parameters, result } = methodType(file.descriptorOf(member));
        return (
          fits(listed, parameters) &&
          canBeNull(listed.result, result) &&
          listed.parameters.every((position, i) => canBeNull(position, parameters[i]))
        );
      }),
    );
  }

  test('name only methods that exist', () => {
    const unknown = TYPES.flatMap(({ methods }) => methods).filter((method) => !isDeclared(method));
    expect(unknown.map(({ owner, name, types }) => `${owner}.${name}(${types})`)).toEqual([]);
  });

  test('name only supertypes that are', () => {
    const wrong = TYPES.flatMap(({ name, supertypes }) => {
      const real = withSupertypes(name);
      return supertypes.filter((one) => !real.includes(one)).map((one) => `${name} < ${one}`);
    });
    expect(wrong).toEqual([]);
  });

  test.each(COVERED_MODULES)('reach every contract from each public class of %s', (module) => {
    const packages = /^(java|javax|org\/(w3c|xml))\//;
    const lost = filesIn(modules[module], '.class')
      .map((path) => path.slice(0, -'.class'.length))
      .filter((name) => packages.test(name) && !name.includes('$') && classesNamed(name)[0].access & PUBLIC)
      .flatMap((name) => {
        const reached = new Set([...(contractsOf(name)?.values() ?? [])].flat().map(({ owner }) => owner));
        const bound = withSupertypes(name).filter((one) =>
          TYPES.some((type) => type.name === one && type.methods.length > 0),
        );
        return bound.filter((one) => !reached.has(one)).map((one) => `${name} < ${one}`);
      });
    expect(lost).toEqual([]);
  });
});
