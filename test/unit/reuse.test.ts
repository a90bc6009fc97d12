// A process that outlives a build makes only what can have changed, and ends with what a new one would.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test, vi } from 'vitest';
import { transform } from '../../src/run/transform';
import { respond } from '../../src/serve/respond';
import { annotationSource, compile, filesIn, scratch, snapshot, writeFiles } from '../support/java';

vi.mock('../../src/run/transform', { spy: true });

const MARKED = '@org.jspecify.annotations.NullMarked';
const NULLABLE = '@org.jspecify.annotations.Nullable';
const sources = (is) => ({
  'p/package-info.java': `${is ? '@org.jspecify.annotations.NullUnmarked' : MARKED} package p;`,
  'p/Leaf.java': `package p; ${is ? '@org.jspecify.annotations.NullUnmarked' : ''}
    class Leaf { static class Inner { void f(String a) {} } }`,
  'p/Base.java': `package p; abstract class Base ${is ? 'implements java.util.Map<String, String>' : ''} {}`,
  'p/Sub.java':
    'package p; abstract class Sub extends Base { public String get(Object key) { return "" + key; } }',
  'p/Outer.java': `package p; ${is ? '@org.jspecify.annotations.NullUnmarked' : ''}
    class Outer { interface Api { void f(String a); } }`,
  'p/User.java': `package p; class User {
    void f(Outer.Api api, lib.Sink sink, String a) { api.f(a.intern()); sink.put(a.intern()); } }`,
  'p/Fixed.java': `package p; class Fixed { int count() { return ${is ? 2 : 1}; } static class Inner extends Fixed {} }`,
  'p/Odd.java': `package p; class Odd { @org.jetbrains.annotations.Contract("what") String f(String a) { return a; } }`,
  'lib/Sink.java': `package lib; ${MARKED} public interface Sink { void put(${is ? NULLABLE : ''} String a); }`,
});
const ALL = [
  'Base',
  'Fixed$Inner',
  'Fixed',
  'Leaf$Inner',
  'Leaf',
  'Odd',
  'Outer$Api',
  'Outer',
  'Sub',
  'User',
  'package-info',
];

let first, second;
beforeAll(() => {
  [first, second] = [compile(sources(false)), compile(sources(true))];
});

async function build(folder, settings, mayRecur) {
  const request = {
    command: 'instrument',
    paths: [join(folder, 'classes')],
    folders: [folder],
    classpath: [join(folder, 'library')],
    generated: [join(folder, 'generated')],
    settings: Object.entries({ checks: 'parameters,returns,calls', ...settings }).map(([key, value]) => ({
      key,
      value,
      origin: key,
    })),
    mayRecur,
  };
  const lines = [];
  vi.mocked(transform).mockClear();
  await respond(JSON.stringify(request), (kind, text) => kind !== 'info' && lines.push(`${kind} ${text}`));
  const made = vi.mocked(transform).mock.calls.map(([{ owner }]) => owner.file.name.slice(2));
  return { lines, made, classes: snapshot(join(folder, 'classes')) };
}

const recompile =
  (name, from = () => second, root = 'classes') =>
  (folder) =>
    cpSync(join(from(), `${name}.class`), join(folder, root, `${name}.class`));
const write = (files) => (folder) => writeFiles(folder, files);

test.each([
  ['nothing', () => {}, [], false],
  ['a class that was only compiled again', recompile('p/Sub', () => first), ['Sub'], false],
  ['a class that no other needs', recompile('p/Leaf'), ['Leaf$Inner', 'Leaf'], true],
  ['the code of a supertype', recompile('p/Fixed'), ['Fixed$Inner', 'Fixed'], false],
  ['what a supertype extends', recompile('p/Base'), ALL, true],
  ['the class around one that another calls', recompile('p/Outer'), ALL, true],
  ['a package-info', recompile('p/package-info'), ALL, true],
  ['a class on the classpath', recompile('lib/Sink', () => second, 'library'), ALL, true],
  ['a class that is gone', (folder) => rmSync(join(folder, 'classes/p/Leaf.class')), ['Leaf$Inner'], true],
  ['a generated source', write({ 'generated/p/User.java': '' }), ALL, true],
  [
    'the known file',
    write({ 'notnull-known.txt': 'p.Leaf$Inner#f(java.lang.String) parameter 0\n' }),
    ALL,
    true,
  ],
  ['the config file', write({ 'notnull.config.json': '{ "onNull": "warn" }' }), ALL, true],
])('after a change to %s', async (_, change, expected, mattersToOthers) => {
  const folder = scratch();
  cpSync(join(first, 'p'), join(folder, 'classes/p'), { recursive: true });
  cpSync(join(first, 'lib'), join(folder, 'library/lib'), { recursive: true });
  writeFiles(folder, { 'notnull-known.txt': '', 'generated/p/Other.java': '' });
  const before = await build(folder, {}, true);
  expect([before.made, before.lines.filter((line) => line.startsWith('warning')).length]).toEqual([ALL, 1]);

  change(folder);
  const changed = snapshot(join(folder, 'classes'));
  const warm = await build(folder, {}, true);
  expect(warm.made).toEqual(expected);
  const touches = (name) => changed[name] === before.classes[name] && warm.classes[name] !== changed[name];
  expect(Object.keys(changed).some(touches)).toBe(mattersToOthers);
  expect(await build(folder, {}, true)).toEqual({ ...warm, made: [] });
  expect(await build(folder, {}, false)).toEqual({ ...warm, made: expect.anything() });
});

test("a module's default that is taken away has all made again", async () => {
  const moduleWith = (mark) =>
    compile(
      {
        'module-info.java': `${mark} module shop {}`,
        'p/Leaf.java': 'package p; class Leaf { void f(String a) {} }',
        ...Object.fromEntries([annotationSource('org.jspecify.annotations.NullMarked', 'RUNTIME', 'MODULE')]),
      },
      { standIns: false },
    );
  const [marked, plain, folder] = [moduleWith(MARKED), moduleWith(''), scratch()];
  cpSync(marked, join(folder, 'classes'), { recursive: true });
  const leaf = (root) => readFileSync(join(root, 'p/Leaf.class'));
  await build(folder, {}, true);
  expect(leaf(join(folder, 'classes'))).not.toEqual(leaf(plain));
  recompile('module-info', () => plain)(folder);
  await build(folder, {}, true);
  expect(leaf(join(folder, 'classes'))).toEqual(leaf(plain));
});

test('a run that fails leaves nothing to rely on', async () => {
  const folder = scratch();
  cpSync(first, join(folder, 'classes'), { recursive: true });
  const leaf = readFileSync(join(first, 'p/Leaf.class'));
  await build(folder, {}, true);
  writeFiles(folder, { 'classes/p/Leaf.class': leaf.subarray(0, 30) });
  expect((await build(folder, {}, true)).lines.join()).toMatch(/error .*Leaf\.class: truncated/);
  writeFiles(folder, { 'classes/p/Leaf.class': leaf });
  expect((await build(folder, {}, true)).made).toHaveLength(filesIn(first).length);
});
