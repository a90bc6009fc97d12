// Whether the annotation that `annotate` would write compiles in each module.
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { textsIn } from '../support/annotate';
import { command } from '../support/in-process';
import { annotationSource, compileFolder, scratch, writeFiles } from '../support/java';

const NULLABLE = 'org.jspecify.annotations.Nullable';
const finder = (name, more = '') =>
  `package ${name}; class Finder { String find() { return null; } ${more} }`;
/** By each module's name, the body of its declaration and its class. */
const MODULES = {
  direct: ['requires static org.jspecify;', finder('direct')],
  api: ['requires transitive org.jspecify;', finder('api')],
  through: ['requires api;', finder('through')],
  behind: ['requires direct;', finder('behind')],
  without: ['requires java.sql;', finder('without')],
  uses: ['requires static org.jspecify;', finder('uses', `void take(@${NULLABLE} String a) {}`)],
  sound: ['', 'package sound; class Finder { String find() { return ""; } }'],
};
const sourcesOf = (name) => ({
  'module-info.java': `module ${name} { ${MODULES[name][0]} }`,
  [`${name}/Finder.java`]: MODULES[name][1],
});

let classes;
beforeAll(() => {
  const root = scratch();
  for (const name of Object.keys(MODULES)) writeFiles(join(root, name), sourcesOf(name));
  writeFiles(join(root, 'org.jspecify'), {
    'module-info.java': 'module org.jspecify { exports org.jspecify.annotations; }',
    ...Object.fromEntries([
      annotationSource(NULLABLE, 'RUNTIME', 'TYPE_USE'),
      annotationSource('org.jspecify.annotations.NullMarked', 'RUNTIME', 'PACKAGE'),
    ]),
  });
  classes = compileFolder(root, { flags: ['-g', '--module-source-path', root], standIns: false });
});

async function annotated(names, { library = true, flags = [] } = {}) {
  const folder = scratch();
  for (const name of names) writeFiles(join(folder, name), sourcesOf(name));
  const before = textsIn(folder);
  const { status, stderr } = await command(
    [
      'annotate',
      ...names.flatMap((name) => [join(classes, name), '--sources', name]),
      ...(library ? ['--classpath', join(classes, 'org.jspecify')] : []),
      '--implicit',
      ...flags,
    ],
    folder,
  );
  const changed = Object.entries(textsIn(folder)).flatMap(([name, text]) =>
    text === before[name] ? [] : name,
  );
  return { status, stderr, changed };
}

test.each([[['direct']], [['api', 'through']]])('%j can read it, and gets it', async (names) => {
  expect(await annotated(names)).toMatchObject({
    status: 0,
    changed: names.map((name) => `${name}/${name}/Finder.java`),
  });
});

test('a module that has it already needs no classpath to show that', async () => {
  expect(await annotated(['uses'], { library: false })).toMatchObject({
    status: 0,
    changed: ['uses/uses/Finder.java'],
  });
});

test('a module that does not require it is told so', async () => {
  const { status, stderr, changed } = await annotated(['without']);
  expect([status, changed]).toEqual([1, []]);
  expect(stderr).toContain(
    `@${NULLABLE} is in a module that this one does not require; add "requires static org.jspecify;" to module-info.java; no source was changed`,
  );
});

test('a module cannot read what another requires for itself', async () => {
  const { status, stderr, changed } = await annotated(['behind', 'direct']);
  expect([status, changed]).toEqual([1, []]);
  expect(stderr).toContain('add "requires static org.jspecify;"');
});

test('one that lacks the library too is given both steps', async () => {
  expect((await annotated(['without'], { library: false })).stderr).toContain(
    'is not on the classpath; add org.jspecify:jspecify:1.0.0 to the dependencies, and add "requires static org.jspecify;" to module-info.java',
  );
});

test('one with nothing nullable needs the library only to have its packages marked', async () => {
  expect(await annotated(['sound'])).toMatchObject({ status: 0, changed: [] });
  const { status, stderr, changed } = await annotated(['sound'], { flags: ['--mark-packages'] });
  expect([status, changed]).toEqual([1, []]);
  expect(stderr).toContain(
    '@org.jspecify.annotations.NullMarked is in a module that this one does not require',
  );
});
