// test/corpus compares these tables with the libraries' classes.
import { expect, test } from 'vitest';
import { CONTRACT_TABLES, contractsOf, contractsOn } from '../../src/libraries/contracts';
import { listedTypes } from '../support/listed-types';

const PARAMETER = String.raw`(\w+|\*)(\??\[\])*[?~]?`;
const METHOD = new RegExp(String.raw`^\w+\((${PARAMETER}(,${PARAMETER})*(,\.\.)?|\.\.)?\)(\?\[\])?[?~]?$`);

test('every package has types, every supertype is listed, and every method is well formed and says something', () => {
  const packages = CONTRACT_TABLES.flatMap((table) => Object.entries(table));
  expect(packages.filter(([, text]) => !/^\n {4}[A-Z]/.test(text))).toEqual([]);
  expect(new Set(packages.map(([name]) => name)).size).toBe(packages.length);
  const methods = packages.flatMap(([, text]) => text.match(/\S*[()]\S*/g) ?? []);
  expect(methods.filter((method) => !METHOD.test(method) || !/[?~]/.test(method))).toEqual([]);

  for (const table of CONTRACT_TABLES) {
    const types = listedTypes(table);
    expect(types).not.toEqual([]);
    const names = types.flatMap(({ name, supertypes }) => [name, ...supertypes]);
    expect(names.filter((name) => !contractsOf(name)?.size)).toEqual([]);
  }
});

test.each([
  ['java/util/TreeMap', 'get', ['Ljava/lang/Object;'], 'java/util/Map nullable'],
  ['java/lang/System', 'getenv', ['Ljava/lang/String;'], 'java/lang/System nullable'],
  ['java/lang/System', 'getenv', [], ''],
  ['java/util/ArrayList', 'get', ['I'], ''],
  ['java/lang/Character$UnicodeBlock', 'of', ['C'], 'java/lang/Character$UnicodeBlock nullable'],
  [
    'java/util/concurrent/DelayQueue',
    'poll',
    ['J', 'Ljava/util/concurrent/TimeUnit;'],
    'java/util/concurrent/BlockingQueue nullable',
  ],
  [
    'javax/servlet/http/HttpServletRequestWrapper',
    'getSession',
    ['Z'],
    'jakarta/servlet/http/HttpServletRequest depends',
  ],
  [
    'org/apache/kafka/common/serialization/Deserializer',
    'deserialize',
    ['Ljava/lang/String;', '[B'],
    'org/apache/kafka/common/serialization/Deserializer depends',
  ],
  ['org/aspectj/lang/ProceedingJoinPoint', 'proceed', [], 'org/aspectj/lang/ProceedingJoinPoint nullable'],
])('the result of %s.%s%j', (type, name, parameters, expected) => {
  const found = contractsOn([contractsOf(type)], name, parameters);
  expect(found.map(({ owner, result }) => `${owner} ${result.value}`).join()).toBe(expected);
});

test.each(['java/lang/Object', 'com/acme/Shop', 'constructor/Shop', 'Shop'])(
  '%s has no contracts',
  (name) => {
    expect(contractsOf(name)).toBeUndefined();
  },
);
