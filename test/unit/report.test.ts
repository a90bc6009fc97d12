import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { instrument, report, reportToSarif } from '../../src';
import { reportCommand } from '../../src/cli/report-command';
import { captureOutput } from '../../src/cli/output';
import { respond } from '../../src/serve/respond';
import { command } from '../support/in-process';
import { compile, java, scratch, writeFiles } from '../support/java';

const LABEL = 'shop.Shop#label(java.lang.String,int) parameter 0';
const FIND = 'shop.Shop#find(long) return';

/** A note of version 1. Each frame is `class method file line`. */
function note(position, { check = 'parameter', line = 12, more = [], frames }) {
  const lines = [`position ${position}`, `check ${check}`, 'reason @NullMarked on package shop'];
  lines.push('nullable org.jspecify.annotations.Nullable', 'source shop/Shop.java', `line ${line}`, ...more);
  const stack = frames.map((frame) => `at ${frame.replaceAll(' ', '\t')}`);
  return ['notnull-note 1', ...lines, ...stack, 'end', ''].join('\n');
}

const passedBy = (caller, line = 12) =>
  note(LABEL, {
    line,
    more: ['name item', 'colour a key of a later release'],
    frames: [
      'shop.Shop label Shop.java 12',
      'jdk.internal.reflect.NativeMethodAccessorImpl invoke0 null -2',
      'shop.Shop$$SpringCGLIB$$0 label <generated> -1',
      caller,
    ],
  });
const BY_TILL = passedBy('shop.Till ring Till.java 40');
const BY_TEST = passedBy('shop.Fixtures lambda$make$0 Fixtures.java 7');
const RETURNED = note(FIND, {
  check: 'return',
  line: 30,
  frames: ['shop.Shop find Shop.java 33', 'shop.ShopTest finds ShopTest.java 9'],
});

function project(files) {
  const folder = scratch();
  const sources = ['main/java/shop/Shop', 'main/java/shop/Till', 'test/java/shop/Fixtures'];
  writeFiles(folder, {
    'pom.xml': '',
    'target/classes/shop/Shop.class': '',
    ...Object.fromEntries(sources.map((name) => [`src/${name}.java`, ''])),
    ...files,
  });
  return folder;
}

const positionsIn = async (cwd, ...args) =>
  JSON.parse((await command(['report', '--json', ...args], cwd)).stdout).positions;

test('the report says where, why, who and what to do, and sets nulls from tests apart', async () => {
  const cwd = project({ 'notnull-records/a.note': BY_TEST, 'notnull-records/b.note': RETURNED });
  const { status, stdout, stderr } = await command(['report'], cwd);
  expect([status, stderr]).toEqual([1, '']);
  expect(stdout).toMatchInlineSnapshot(`
    "== Nulls from the program: 1 position ==
    At each of these, either the declaration or the code is wrong.

    shop.Shop
      the result of find(long)
        declared at  src/main/java/shop/Shop.java:30
        non-null by  @NullMarked on package shop
        returned by  Shop.find, src/main/java/shop/Shop.java:33
        called by    ShopTest.finds, shop/ShopTest.java:9
        to fix       annotate it @org.jspecify.annotations.Nullable, or never return null

    == Nulls straight from a test: 1 position ==
    A test may pass null on purpose, or to save filling in a value.

    shop.Shop
      parameter 'item' of label(String, int)
        declared at  src/main/java/shop/Shop.java:12
        non-null by  @NullMarked on package shop
        passed by    a lambda in Fixtures.make, src/test/java/shop/Fixtures.java:7
        to fix       annotate it @org.jspecify.annotations.Nullable, or mend the caller

    notnull: 2 positions recorded in 1 class
    A note stays until you delete it. Mend what you can now, and accept the rest with:
      notnull report --known notnull-known.txt --update-known
    "
  `);
});

test('--update-known accepts what was recorded, and a later report shows only what is new', async () => {
  const cwd = project({ 'notnull-records/a.note': BY_TILL, 'notnull.config.json': '{ "known": "k.txt" }' });
  expect(await command(['report'], cwd)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('does not exist yet'),
  });
  expect(await command(['report', '--update-known'], cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/1 added to k.txt\n.*\n {2}notnull target\/classes --known k.txt\n$/),
  });
  expect(readFileSync(join(cwd, 'k.txt'), 'utf8')).toMatch(/^(#.*\n)+\nshop.Shop#label\S+ parameter 0\n$/);
  expect((await command(['report'], cwd)).status).toBe(0);

  writeFiles(cwd, { 'notnull-records/b.note': RETURNED });
  const { status, stdout } = await command(['report'], cwd);
  expect([status, stdout.includes('find(long)'), stdout.includes('label(')]).toEqual([1, true, false]);
});

test('notes of several modules and builds merge: the newest wins, unless it came from a test', async () => {
  const cwd = project({
    'a/notnull-records/x.note': passedBy('shop.Till ring Till.java 40', 10),
    'b/notnull-records/x.note': passedBy('shop.Till ring Till.java 40', 20),
    'c/notnull-records/x.note': BY_TEST,
  });
  for (const [i, module] of ['a', 'b', 'c'].entries())
    utimesSync(join(cwd, module, 'notnull-records/x.note'), i + 1, i + 1);
  expect(await positionsIn(cwd, '.', 'a')).toMatchObject([
    { line: 20, fromTest: false, notes: { length: 3 } },
  ]);
  expect((await command(['report'], cwd)).stderr).toMatch(/a.notnull-records: this folder was not read/);
});

test("sources are found under --sources, then in the note's module, then in the other modules", async () => {
  const cwd = scratch();
  writeFiles(cwd, {
    'settings.gradle': '',
    'apps/web/build/notes/x.note': BY_TILL,
    'apps/web/src/main/java/shop/Till.java': '',
    'admin/src/main/java/shop/Till.java': '',
    'libs/core/src/main/java/shop/Shop.java': '',
    'odd,place/shop/Shop.java': '',
    'other.json': '{ "sources": ["odd,place"] }',
  });
  expect(await positionsIn(cwd, 'apps/web/build/notes')).toMatchObject([
    {
      path: 'libs/core/src/main/java/shop/Shop.java',
      origin: { path: 'apps/web/src/main/java/shop/Till.java' },
    },
  ]);
  expect(await positionsIn(join(cwd, 'apps/web'), 'build/notes')).toMatchObject([
    { path: expect.stringMatching(/libs\/core\/src\/main\/java\/shop\/Shop.java$/) },
  ]);
  expect(await positionsIn(cwd, 'apps', '--config', 'other.json')).toMatchObject([
    { path: 'odd,place/shop/Shop.java' },
  ]);
});

test.each([
  ['parameter', 'shop.TillTest ring TillTest.java 3', true],
  ['parameter', 'shop.TillIT$Nested ring TillIT.java 3', true],
  ['parameter', 'shop.Latest ring Latest.java 3', false],
  ['parameter', 'shop.AbTest ring AbTest.java 3', false],
  ['call-argument', 'shop.TillTest ring TillTest.java 3', true],
  ['parameter', 'com.google.common.testing.NullPointerTester test NullPointerTester.java 3', true],
  ['parameter', 'nl.jqno.equalsverifier.Check run Check.java 3', true],
  ['parameter', 'org.mockito.internal.Injector make Injector.java 3', true],
  ['parameter', 'com.fasterxml.jackson.Reader set Reader.java 3', false],
  ['parameter', 'org.contest.Reader set Reader.java 3', false],
  ['parameter', 'shop.testing.Kit set Kit.java 3', false],
  ['read', 'shop.TillTest ring TillTest.java 3', false],
])('whether a %s with %s came from a test: %s', async (check, frame, fromTest) => {
  const frames = check === 'parameter' ? ['shop.Shop label Shop.java 12', frame] : [frame];
  const cwd = project({
    'notnull-records/a.note': note(LABEL, { check, frames }),
    'src/main/java/shop/AbTest.java': '',
    'src/main/java/shop/testing/Kit.java': '',
  });
  expect(await positionsIn(cwd)).toMatchObject([{ fromTest }]);
});

test("a position in a test class is a test's, and a spy only passes a call along", async () => {
  const spy = ['org.mockito.internal.Advice handle Advice.java 9', 'shop.Shop label Shop.java 12'];
  const cwd = project({
    'notnull-records/a.note': note('shop.Fixtures#make() return', {
      check: 'call-result',
      more: ['source shop/Fixtures.java'],
      frames: ['shop.Till ring Till.java 40'],
    }),
    'notnull-records/b.note': note(LABEL, { frames: [spy[1], ...spy, 'shop.Till ring Till.java 40'] }),
  });
  expect(await positionsIn(cwd)).toMatchObject([
    { class: 'shop.Fixtures', fromTest: true },
    { class: 'shop.Shop', fromTest: false, origin: { class: 'shop.Till' } },
  ]);
});

test('behind a spy, a method that calls itself is its own caller', async () => {
  const [top, again] = ['shop.Shop label Shop.java 12', 'shop.Shop label Shop.java 14'];
  const frames = [
    top,
    'org.mockito.internal.Advice handle Advice.java 9',
    top,
    again,
    'shop.Till ring Till.java 40',
  ];
  const cwd = project({ 'notnull-records/a.note': note(LABEL, { frames }) });
  expect(await positionsIn(cwd)).toMatchObject([{ origin: { class: 'shop.Shop', line: 14 } }]);
});

test('a null from a test needs an entry like any other', async () => {
  const cwd = project({ 'notnull-records/a.note': BY_TEST });
  expect((await command(['report', '--known', 'k.txt'], cwd)).status).toBe(1);
  expect((await command(['report', '--known', 'k.txt', '--update-known'], cwd)).status).toBe(0);
  expect(readFileSync(join(cwd, 'k.txt'), 'utf8')).toContain(`\n${LABEL}\n`);
});

test("a member's parameters make one entry, whose rows name those that they do not share", async () => {
  const long = `a${'.folder'.repeat(14)}.Caller`;
  const parameter = (index, name, caller, more = []) =>
    note(`shop.Shop#<init>(A,B,C) parameter ${index}`, {
      more: [`name ${name}`, ...more],
      frames: ['shop.Shop <init> Shop.java 12', caller],
    });
  const cwd = project({
    'notnull-records/a.note': parameter(2, 'c', `${long} call Caller.java 5`),
    'notnull-records/b.note': parameter(0, 'a', 'shop.Till ring Till.java 40'),
    'notnull-records/c.note': parameter(1, 'b', 'shop.Till ring Till.java 40', ['own a test at line 13']),
  });
  const { stdout } = await command(['report'], cwd);
  expect(stdout).toContain(`
shop.Shop
  parameters 'a', 'b', 'c' of new Shop(A, B, C)
    declared at  src/main/java/shop/Shop.java:12
    non-null by  @NullMarked on package shop
    passed by    for 'a', 'b': Till.ring, src/main/java/shop/Till.java:40
    passed by    for 'c': Caller.call
                 ${long.replaceAll('.', '/')}.java:5
    own check    for 'b': a test at line 13; with --keep-own-checks, ours is left out
    to fix       annotate each @org.jspecify.annotations.Nullable, or mend the caller

notnull: 3 positions recorded in 1 class
`);
  expect(stdout).toMatch(/known\sfile\sneeds\s2\sentries\sinstead\sof\s3/);
  expect((await command(['report', '--verbose'], cwd)).stdout.match(/^ {4}(entry|stack) /gm)).toHaveLength(6);
});

test('the lines of the notes tell at which overload a null came in', async () => {
  const main = 'shop.Main main Main.java 3';
  const add = (type, line) =>
    note(`shop.Shop#add(${type}) parameter 0`, { line, frames: [`shop.Shop add Shop.java ${line}`, main] });
  const cwd = project({
    'notnull-records/a.note': add('A', 5),
    'notnull-records/b.note': add('B', 10),
    'notnull-records/c.note': add('C', 15),
    'notnull-records/d.note': note('shop.Shop#keep(java.lang.Object) parameter 0', {
      line: 20,
      frames: ['shop.Shop keep Shop.java 20', 'shop.Shop add Shop.java 11', main],
    }),
  });
  expect((await positionsIn(cwd)).at(-1).handedDownFrom).toBe('shop.Shop#add(B) parameter 0');
});

test('a null that was handed down is set apart, with the place where it came in', async () => {
  const below = ['shop.Till ring Till.java 41', 'shop.Main main Main.java 3'];
  const inShop = (method, type, frames) =>
    note(`shop.Shop#${method}(${type}) parameter 0`, {
      frames: [`shop.Shop ${method} Shop.java 12`, ...frames],
    });
  const RING = 'shop.Till#ring(java.lang.String) parameter 0';
  const cwd = project({
    'notnull-records/a.note': note(RING, { line: 40, frames: ['shop.Till ring Till.java 40', below[1]] }),
    'notnull-records/b.note': inShop('direct', 'java.lang.String', below),
    'notnull-records/c.note': inShop('further', 'java.lang.Object', [
      'shop.Shop direct Shop.java 13',
      ...below,
    ]),
    'notnull-records/d.note': inShop('otherCall', 'java.lang.String', [
      below[0],
      'shop.Main main Main.java 4',
    ]),
    'notnull-records/e.note': inShop('otherType', 'java.io.File', below),
    'notnull-records/f.note': inShop(
      'recursive',
      'java.io.File',
      Array(20).fill('shop.Shop recursive Shop.java 13'),
    ),
  });
  expect((await positionsIn(cwd)).map(({ handedDownFrom }) => handedDownFrom)).toEqual([
    RING,
    RING,
    null,
    null,
    null,
    null,
  ]);
  expect((await command(['report'], cwd)).stdout).toMatch(
    /program: 4 positions[^]*handed down: 2 positions[^]*came in at +parameter 0 of ring\(String\), \S+:40\n/,
  );
});

test('a run notes own checks and bridges, and the report tells of the one and passes over the other', async () => {
  const classes = compile({
    'Cart.java': `public class Cart implements java.util.function.Function<String, String> {
      public String apply(String item) { return item; }
      static void open(String owner) { if (owner == null) throw new Error(); }
      public static void main(String[] args) {
        java.util.function.Function<String, String> cart = new Cart();
        open(cart.apply(null)); } }`,
  });
  const records = scratch();
  await instrument(classes, { implicit: true, onNull: 'record', records });
  java(classes, 'Cart');
  expect((await report(records)).positions.map(({ caller, ownCheck }) => [caller.method, ownCheck])).toEqual([
    ['main', null],
    ['main', null],
    ['main', 'a test for null at line 3'],
  ]);
  expect((await command(['report', records])).stdout).toMatch(
    /own check +a test for null at line 3;[^]*\nAt 1 of them the method rejects null itself/,
  );
});

test("a generated getter's annotation belongs on its field, and a library's call is traced to the project", async () => {
  const frames = [
    'shop.Shop find Shop.java 30',
    'json.Writer get Writer.java 7',
    'shop.Till ring Till.java 40',
  ];
  const cwd = project({
    'notnull-records/a.note': note(FIND, { check: 'return', more: ['generated true'], frames }),
  });
  expect((await command(['report'], cwd)).stdout).toContain(`
    called by    Writer.get, json/Writer.java:7
    reached from Till.ring, src/main/java/shop/Till.java:40
    to fix       annotate its field @org.jspecify.annotations.Nullable, or give the field a value
`);
});

test('a damaged note is named, and the others are still reported', async () => {
  const damaged = {
    a: '',
    b: BY_TILL.slice(0, -5),
    c: Buffer.from([0xff, 0, 1]),
    d: BY_TILL.replace(LABEL, 'x'),
  };
  const folder = scratch();
  writeFiles(folder, {
    ...Object.fromEntries(Object.entries(damaged).map(([name, text]) => [`${name}.note`, text])),
    'e.note': RETURNED.replaceAll('\n', '\r\n'),
    'f.note.123.tmp': 'notnull-no',
    'g.note': 'notnull-note 2\n',
    [`shop-${'0'.repeat(32)}.note`]: BY_TILL.slice(0, 20),
  });
  const { positions, warnings, errors } = await report(folder);
  expect(positions.map(({ position }) => position)).toEqual([FIND]);
  expect(warnings.map(({ file, message }) => `${file.slice(-6)} ${message.split(/[:;] /)[1]}`)).toEqual([
    'a.note it is empty',
    'b.note it is cut short',
    'c.note it does not start as a note does',
    'd.note it names no position',
    '0.note it is cut short',
  ]);
  expect(warnings.map(({ message }) => message.includes('delete it'))).toEqual([
    false,
    false,
    false,
    false,
    true,
  ]);
  expect(errors).toEqual([
    { file: join(folder, 'g.note'), message: expect.stringContaining('has version 2') },
  ]);
});

test('with no notes it says how to get some, and --update-known still starts the file', async () => {
  const cwd = project({});
  expect(await command(['report', '--known', 'k.txt', '--update-known'], cwd)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^notnull: no notes in notnull-records[^]*--on-null record\n$/),
  });
  expect(readFileSync(join(cwd, 'k.txt'), 'utf8')).toMatch(/^#/);
  expect((await command(['report', 'tagret'], cwd)).stderr).toContain('no such folder; did you mean target?');
  expect((await command(['report', '--update-known'], cwd)).status).toBe(2);
});

test('all but paths is wrapped at 120 columns, and a note cannot steer the terminal', async () => {
  const position = `shop.Shop#label(${Array(12).fill('shop.SomethingWithALongName')}) parameter 0`;
  const source = `${'deep/'.repeat(18)}Shop.java`;
  const more = ['name \u001b[2J', `source ${source}`];
  const cwd = project({
    'notnull-records/a.note': note(position, { more, frames: [] }),
    [`src/main/java/${source}`]: '',
  });
  const { stdout } = await command(['report'], cwd);
  expect(stdout.split('\n').filter((line) => line.length > 120 || line.includes('\u001b'))).toEqual([
    `    declared at  src/main/java/${source}:12`,
  ]);
});

test("a build plugin's command replaces ours", async () => {
  const folder = project({ 'a.note': BY_TILL });
  let text = '';
  await captureOutput(
    (_, more) => (text += more),
    () => reportCommand([folder], {}, { record: 'r', accept: 'mvn notnull:report', enforce: 'e' }),
  );
  expect(text).toMatch(/\n {2}mvn notnull:report\n$/);
});

describe('under a build plugin', () => {
  const OWN = passedBy('shop.Till ring Till.java 40').replace(/reason .*/, 'reason --implicit\nown a test');
  async function served(root, members, settings = { updateKnown: true }) {
    const lines = [];
    const request = {
      command: 'report',
      paths: [join(root, 'notes')],
      folders: [root],
      settings: Object.entries(settings).map(([key, value]) => ({ key, value, origin: `-D${key}` })),
      ...members,
    };
    await respond(JSON.stringify(request), (_, text) => lines.push(text));
    return lines.join('\n');
  }

  test.each([
    ['maven', 'mvn notnull:report -Dnotnull.updateKnown', '<keepOwnChecks>true</keepOwnChecks>'],
    ['gradle', 'gradle notnullReport -Pnotnull.updateKnown', 'notnull { keepOwnChecks = true }'],
  ])("the report and the known file give %s's commands and settings", async (buildTool, accept, setting) => {
    const root = project({ 'notes/a.note': OWN });
    await served(root, { buildTool }, { sarif: true });
    expect(readFileSync(join(root, 'notnull-report.sarif'), 'utf8')).toContain(accept);
    const text = await served(root, { buildTool });
    expect(text).toContain(setting);
    expect(text).toContain('non-null by  the setting "implicit"');
    expect(text).not.toContain('--');
    expect(readFileSync(join(root, 'notnull-known.txt'), 'utf8')).toContain(`"${accept}" adds lines`);
  });

  const twoProjects = () =>
    project({
      'notes/a.note': BY_TILL,
      'a/notes/b.note': note(FIND, { check: 'call-result', frames: ['shop.Till ring Till.java 40'] }),
      'a/target/classes/shop/Till.class': '',
      'a/notnull-known.txt': '',
    });
  const entries = (root, file) => readFileSync(join(root, file), 'utf8').match(/^shop.*/gm);

  test('a position goes to the known file of the module that holds its check', async () => {
    const root = twoProjects();
    const members = { modules: [root, join(root, 'a')], paths: [root] };
    expect(await served(root, members)).toContain('2 added to a/notnull-known.txt and notnull-known.txt');
    expect(entries(root, 'a/notnull-known.txt')).toEqual([FIND]);
    expect(entries(root, 'notnull-known.txt')).toEqual([LABEL]);
    expect(await served(root, members, {})).toContain('2 already in');
  });

  test("a project's block names its files, unless a property does", async () => {
    const root = twoProjects();
    const a = join(root, 'a');
    const block = { known: join(a, 'own.txt'), records: 'notes' };
    const projects = [{ folders: [a, root], classes: [join(a, 'target/classes')], block }];
    await served(root, { projects });
    expect(entries(root, 'a/own.txt')).toEqual([FIND]);
    await served(root, { projects }, { updateKnown: true, known: 'all.txt' });
    expect(entries(root, 'all.txt')).toEqual([FIND, LABEL]);
  });
});

test('SARIF has the positions that are not known, each with a link to its origin', async () => {
  const cwd = project({
    '.git/HEAD': '',
    'notnull-records/a.note': BY_TILL,
    'notnull-records/b.note': RETURNED,
    'k.txt': FIND,
  });
  const { status, stdout } = await command(['report', '--sarif', '--known', 'k.txt'], cwd);
  const at = (name, startLine) => ({
    physicalLocation: { artifactLocation: { uri: `src/main/java/shop/${name}.java` }, region: { startLine } },
  });
  expect(status).toBe(1);
  expect(JSON.parse(stdout).runs[0].results).toMatchObject([
    { ruleId: 'recorded-null', locations: [at('Shop', 12)], relatedLocations: [at('Till', 40)] },
  ]);
  const result = await report(join(cwd, 'notnull-records'), { known: join(cwd, 'k.txt') });
  expect(reportToSarif(result)).toEqual(JSON.parse(stdout));
});
