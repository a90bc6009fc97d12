// How the plugins' shared process gets from a request to a command's options.
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readGivenSettings } from '../../src/serve/given-settings';
import { PLUGIN_OPTIONS } from '../../src/serve/plugin-options';
import { encodeLine } from '../../src/serve/protocol';
import { optionsFor } from '../../src/serve/request-options';
import { scratch, writeFiles } from '../support/java';

const given = (...pairs) =>
  readGivenSettings(pairs.map(([key, value]) => ({ key, value, origin: `-Dnotnull.${key}` })));

describe('a setting', () => {
  test.each([
    ['implicit', '', true],
    ['implicit', 'false', false],
    ['implicit', true, true],
    ['instrument', 'off', false],
    ['onNull', 'warn', 'warn'],
    ['checks', 'fields,calls', ['fields', 'calls']],
    ['skip', ' a.** , ,b.C', ['a.**', 'b.C']],
    ['skip', ['a.**', 'b.C'], ['a.**', 'b.C']],
    ['classpath', `a.jar, b.jar${delimiter}c${delimiter}`, ['a.jar', 'b.jar', 'c']],
    ['classpath', ['one, two.jar'], ['one, two.jar']],
    ['known', 'one, two.txt', 'one, two.txt'],
  ])('%s given as %j is %j', (key, value, expected) => {
    expect(given([key, value])).toEqual({ options: { [key]: expected }, plugin: {}, warnings: [] });
  });

  test('is known by its alias, and a later one wins unless an earlier one says off', () => {
    expect(given(['exclude', 'a.**'], ['implicit', 'false'], ['implicit', 'true']).options).toEqual({
      excludes: ['a.**'],
      implicit: true,
    });
    expect(given(['enabled', 'false'], ['instrument', 'true']).options).toEqual({ instrument: false });
    expect(given(['instrument', 'true'], ['enabled', 'no']).options).toEqual({ instrument: false });
  });

  test("that only a plugin has is kept from the command's", () => {
    expect(given(['failOnFindings', 'false'], ['config', 'a,b.json'], ['pattern', 'Shop#find'])).toEqual({
      options: {},
      plugin: { failOnFindings: false, config: 'a,b.json', pattern: 'Shop#find' },
      warnings: [],
    });
  });

  test("that is mistyped gets a warning, and a build's own property none", () => {
    expect(given(['onnull', 'warn'], ['version', '1'], ['home', '/opt/notnull'])).toEqual({
      options: {},
      plugin: {},
      warnings: [{ message: '-Dnotnull.onnull is no setting, and is ignored; did you mean onNull?' }],
    });
  });

  test.each([
    ['implicit', 'maybe', /^-Dnotnull.implicit: "maybe" is neither true nor false/],
    ['failOnFindings', 'maybe', /^-Dnotnull.failOnFindings: "maybe"/],
    ['checks', ['parameters', 'nothing'], /^-Dnotnull.checks: .*nothing/],
    ['skip', 'true', /^-Dnotnull.skip: this takes patterns of classes; .* set "instrument" to false$/],
    ['skip', 'false', /takes patterns of classes/],
  ])('%s given as %j is refused', (key, value, message) => {
    expect(() => given([key, value])).toThrow(message);
  });

  test("is an input of Gradle's compile task if it can change the classes", () => {
    const shapes = (key) => PLUGIN_OPTIONS[key].shapesClasses;
    expect(['onNull', 'known', 'strict', 'config'].filter((key) => !shapes(key))).toEqual([]);
    const others = ['json', 'quiet', 'verbose', 'baseline', 'node', 'pattern', 'failOnFindings'];
    expect(others.filter(shapes)).toEqual([]);
    const isFile = (key) => PLUGIN_OPTIONS[key].isFile;
    expect(['known', 'config', 'records', 'out'].map(isFile)).toEqual([true, true, false, false]);
  });
});

describe("a module's options", () => {
  /** A module below a parent below the root. */
  function build(files = {}) {
    const root = scratch();
    const [parent, module] = [join(root, 'libs'), join(root, 'libs', 'app')];
    writeFiles(root, { 'libs/app/pom.xml': '', ...files });
    const ask = (settings = {}, request = {}) =>
      optionsFor(
        { command: 'instrument', paths: [], folders: [module, parent, root], ...request },
        given(...Object.entries(settings)),
      );
    return { root, parent, module, ask };
  }
  const paths = (list) => list.map(({ path }) => path);

  test('come from the nearest config file alone, and the nearest known file counts', () => {
    const { root, parent, module, ask } = build({
      'notnull.config.json': '{ "onNull": "assert", "implicit": true }',
      'notnull-known.txt': '',
    });
    expect(ask().options).toMatchObject({ onNull: 'assert', known: join(root, 'notnull-known.txt') });
    writeFiles(parent, { 'notnull-known.txt': '' });
    writeFiles(module, { 'notnull.config.json': '{ "onNull": "warn" }' });
    expect(ask().options).toMatchObject({ onNull: 'warn', known: join(parent, 'notnull-known.txt') });
    expect(ask().options.implicit).toBeUndefined();
  });

  test('watch each place where a file that would count could appear', () => {
    const { root, parent, module, ask } = build({ 'libs/notnull.config.json': '{}' });
    expect(ask().watched).toEqual([
      ...[module, parent].map((folder) => join(folder, 'notnull.config.json')),
      ...[module, parent, root].map((folder) => join(folder, 'notnull-known.txt')),
    ]);
  });

  test('prefer a setting to the file, except that off wins', () => {
    const { ask } = build({ 'notnull.config.json': '{ "onNull": "warn", "instrument": false }' });
    expect(ask({ onNull: 'throw', instrument: true }).options).toMatchObject({
      onNull: 'throw',
      instrument: false,
    });
    expect(build().ask().options.instrument).toBe(true);
    expect(build().ask({ instrument: false }).options.instrument).toBe(false);
  });

  test('come from a config file that is named, which must exist', () => {
    const { ask } = build({ 'libs/strict.json': '{ "strict": true }', 'notnull.config.json': '{}' });
    expect(ask({ config: 'strict.json' }).options.strict).toBe(true);
    expect(() => ask({ config: 'absent.json' })).toThrow('absent.json');
  });

  test('name a known file that is absent only if the user does, or if a report is to write it', () => {
    const { root, ask } = build();
    const report = { command: 'report' };
    expect(ask().options.known).toBeUndefined();
    expect(ask({ updateKnown: true }).options.known).toBeUndefined();
    expect(ask({}, report).options.known).toBeUndefined();
    expect(ask({ updateKnown: true }, report).options.known).toBe(join(root, 'notnull-known.txt'));
    expect(ask({ known: 'accepted.txt' }).options.known).toBe(join(root, 'accepted.txt'));
  });

  test("add the user's classpath to the build's, less what is absent, and watch all of it", () => {
    const { root, ask } = build({ 'a,b.jar': '' });
    const [present, absent, own] = ['a,b.jar', 'absent', 'lib'].map((name) => join(root, name));
    const { options, watched } = ask(
      { classpath: [`${own}/*`, present] },
      { classpath: [present, absent], generated: [join(root, 'gen', '**', 'main')] },
    );
    expect(paths(options.classpath)).toEqual([present, `${own}/*`]);
    expect(watched.slice(6)).toEqual([present, absent, own, join(root, 'gen')]);
  });

  test("add the user's source roots and the usual ones to the build's", () => {
    const { module, ask } = build();
    const request = { paths: [join(module, 'target/classes')], sources: ['/build'], generated: ['/tool'] };
    const { sources, generated } = ask({ sources: 'own', generated: 'gen' }, request).options;
    expect(paths(sources)).toEqual(['own', '/build', `${module}/src/main/*`]);
    expect(paths(generated).slice(0, 3)).toEqual(['gen', '/tool', `${module}/target/generated-sources/*`]);
    expect(ask({ generated: [] }, request).options.generated).toEqual([]);
    expect(ask().options).toMatchObject({ sources: [], generated: [], classpath: [] });
  });

  test("put notes in the build's folder, unless the user names one", () => {
    const { ask } = build();
    expect(ask({}, { records: '/build' }).options.records).toBe('/build');
    expect(ask({ records: 'own' }, { records: '/build' }).options.records).toBe('own');
  });

  test('hold only what the command takes, and no configured "out" for restore', () => {
    const { root, ask } = build({ 'notnull.config.json': '{ "out": "copy", "implicit": true }' });
    expect(ask({ baseline: 'audit.json' }).options).not.toHaveProperty('baseline');
    expect(ask().options.out).toBe(join(root, 'copy'));
    expect(ask({}, { command: 'restore' }).options).toEqual({});
    expect(ask({ out: 'plain' }, { command: 'restore' }).options).toEqual({ out: 'plain' });
  });

  test('let a module update its own baseline, and none that others share', () => {
    const { root, module, ask } = build();
    const audit = { command: 'audit' };
    const update = (baseline, request = audit) => ask({ baseline, updateBaseline: true }, request).options;
    expect(update('own.json').baseline).toBe('own.json');
    for (const shared of ['../all.json', `${module}-all.json`])
      expect(() => update(shared)).toThrow(/in place of all that .*all.json holds; give each module its own/);
    expect(update('../all.json', { ...audit, folders: [root] }).updateBaseline).toBe(true);
    expect(update('../all.json', {})).not.toHaveProperty('baseline');
    expect(ask({ baseline: '../all.json' }, audit).options.baseline).toBe('../all.json');
    expect(ask({ updateBaseline: true }, audit).options.updateBaseline).toBe(true);
  });
});

test('a line of the reply holds no line break', () => {
  expect(encodeLine('info', '50% of\r\nall ü\n')).toBe('@info 50%25 of%0D%0Aall ü%0A\n');
});
