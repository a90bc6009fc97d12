// The replies of the plugins' shared process, served in this one.
import { cpSync, existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough } from 'node:stream';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { defaultJdk, succeed } from '../../scripts/lib/jdk.mjs';
import { converse } from '../../src/serve/converse';
import { respond } from '../../src/serve/respond';
import { compile, filesIn, java, QUICK_JVM, scratch, writeFiles } from '../support/java';
import { hasChecks } from '../support/plugins';

const compiled = compile({
  'shop/Shop.java': `package shop; @org.jspecify.annotations.NullMarked public class Shop {
    String find(String item) { return null; }
    public static void main(String[] args) { new Shop().find("tea"); } }`,
  'shop/Till.java': 'package shop; class Till { void add(String item) { item.trim(); } }',
});

/** A module with those classes. Its replies are the texts of each kind of line. */
function newModule() {
  const folder = scratch();
  const classes = join(folder, 'classes');
  cpSync(compiled, classes, { recursive: true });
  const request = (settings = {}, members = {}) =>
    JSON.stringify({
      command: 'instrument',
      paths: [classes],
      folders: [folder],
      history: join(folder, 'target', 'notnull', 'history'),
      settings: Object.entries(settings).map(([key, value]) => ({ key, value, origin: `<${key}>` })),
      ...members,
    });
  async function ask(settings, members) {
    const reply = {};
    await respond(request(settings, members), (kind, text) => (reply[kind] ??= []).push(text));
    return reply;
  }
  const [shop, till] = ['Shop', 'Till'].map((name) => join(classes, 'shop', `${name}.class`));
  return { folder, classes, shop, till, request, ask };
}

function edit(file, change) {
  writeFileSync(file, change(readFileSync(file, 'latin1')), 'latin1');
}

/** As after any weaver, the undo record no longer leads back to the compiler's bytes. */
function weave(file) {
  edit(file, (text) => text.replace(/.(?=\.java)/, (last) => String.fromCharCode(last.charCodeAt(0) + 1)));
}

const line = (pattern) => [expect.stringMatching(pattern)];

afterEach(() => {
  vi.restoreAllMocks();
  delete process.env.NOTNULL_INSTRUMENT;
  delete process.env.NOTNULL_RECORDS;
});

describe('instrument', () => {
  test('says what it did, what it left and what to watch', async () => {
    const { folder, classes, shop, ask } = newModule();
    const home = process.cwd();
    const reply = await ask();
    const bytes = filesIn(classes).reduce((sum, name) => sum + statSync(join(classes, name)).size, 0);
    expect(reply).toEqual({
      info: line(/^notnull: 2 classes seen, 1 changed, 3 checks added, \d+ ms$/),
      left: [String(bytes)],
      watch: [join(folder, 'notnull.config.json'), join(folder, 'notnull-known.txt')],
      settled: ['notnull: 2 classes up to date, 3 checks in place'],
    });
    expect([hasChecks(shop), process.cwd()]).toEqual([true, home]);
  });

  test.each([
    ['record', '(they record nulls and do not throw)'],
    ['warn', '(they warn of nulls and do not throw)'],
    ['assert', '(they assert, so they throw only under -ea)'],
    ['com.acme.Nulls#report', '(they call com.acme.Nulls#report)'],
  ])('says that checks under %s do not simply throw', async (onNull, effect) => {
    const { info, settled, caution } = await newModule().ask({ onNull }, { records: '/build/notes' });
    expect(info).toEqual([expect.stringContaining(`3 checks added ${effect}, `)]);
    expect(settled).toEqual([`notnull: 2 classes up to date, 3 checks in place ${effect}`]);
    expect(caution).toEqual(
      onNull === 'record' ? line(/record nulls in \/build\/notes and never throw; for a release/) : undefined,
    );
  });

  test("takes the build's variables, and keeps none for the next request", async () => {
    const { shop, ask } = newModule();
    await ask();
    expect(await ask({ onNull: 'record' }, { environment: { NOTNULL_INSTRUMENT: 'false' } })).toEqual({
      info: line(/^notnull: switched off; 2 classes seen, 1 restored/),
      left: expect.anything(),
      watch: expect.anything(),
      settled: ['notnull: switched off; 2 classes up to date'],
    });
    expect(hasChecks(shop)).toBe(false);
    await ask();
    expect(hasChecks(shop)).toBe(true);
    expect(await ask({}, { command: 'restore' })).toEqual({ info: line(/^notnull: 2 classes seen, 1 rest/) });
    expect(hasChecks(shop)).toBe(false);
  });

  test.each([
    [{ quiet: true }, ['left']],
    [{ verbose: true }, ['left', 'info']],
    [{ json: true }, ['left', 'info']],
    [{ dryRun: true, onNull: 'record' }, ['info']],
    [{ out: 'copy', onNull: 'record' }, ['info']],
  ])('is never settled under %j', async (settings, kinds) => {
    expect(Object.keys(await newModule().ask(settings))).toEqual(kinds);
  });

  test('names each class that changes when it is verbose', async () => {
    expect((await newModule().ask({ verbose: true })).info).toEqual([
      `${join('classes', 'shop', 'Shop.class')}: 3 checks`,
      expect.stringContaining('2 classes seen'),
    ]);
  });

  test('warns of a setting that matches nothing, unless other modules share it, and fails if strict', async () => {
    const { ask } = newModule();
    expect(await ask({ skip: 'no.Such', stirct: true })).toMatchObject({
      warning: [...line(/^notnull: <stirct> is no setting/), ...line(/^notnull: .*no\.Such/)],
      settled: line(/up to date/),
    });
    expect((await ask({ skip: 'no.Such' }, { partOfBuild: true })).warning).toBeUndefined();
    expect(await ask({ skip: 'no.Such', strict: true })).toEqual({
      info: expect.anything(),
      warning: line(/no\.Such/),
      error: ['notnull: there are warnings, and "strict" is set'],
    });
  });

  test('names a damaged class, and passes over class files that are resources', async () => {
    const { folder, classes, shop, till, ask } = newModule();
    const [damaged] = writeFiles(classes, { 'samples/Short.class': 'cafe' });
    const failed = await ask({ failOnFindings: false });
    expect(failed).toEqual({
      info: line(/1 failed/),
      error: line(/^notnull: classes.samples.Short.class: /),
    });

    const leftOut = [damaged, till];
    expect(await ask({ implicit: true }, { leftOut })).toMatchObject({
      info: line(/^notnull: 1 class seen/),
      left: [String(statSync(shop).size)],
    });
    expect([shop, till].map(hasChecks)).toEqual([true, false]);
    for (const command of ['restore', 'explain', 'audit'])
      expect((await ask({ failOnFindings: false }, { command, leftOut })).error).toBeUndefined();

    rmSync(damaged);
    await ask({ out: 'copy' }, { leftOut: [till] });
    expect(filesIn(join(folder, 'copy'), '.class')).toEqual(['shop/Shop.class', 'shop/Till.class']);
  });

  test("watches what a jar's Class-Path names, though it is absent", async () => {
    const { folder, ask } = newModule();
    const [manifest] = writeFiles(folder, { manifest: 'Class-Path: lib/a.jar more/\n' });
    const jar = join(folder, 'all.jar');
    succeed(defaultJdk().tool('jar'), [...QUICK_JVM.map((flag) => `-J${flag}`), 'cfm', jar, manifest]);
    const { watch } = await ask({}, { classpath: [jar] });
    expect(watch.slice(2).sort()).toEqual([jar, join(folder, 'lib/a.jar'), join(folder, 'more')]);
  });

  test('gives one line for a wrong setting, and a stack only for an internal error when verbose', async () => {
    const { ask } = newModule();
    expect(await ask({ onNull: 'shrug' })).toEqual({ error: line(/^notnull: <onNull>: .*shrug/) });
    const faulty = { history: 1 };
    expect((await ask({}, faulty)).error).toHaveLength(1);
    expect((await ask({ verbose: true }, faulty)).error).toContainEqual(expect.stringMatching(/^\s+at /));
  });
});

describe('before packaging', () => {
  const LATE = { beforePackaging: true };

  test('a class that was put back gets its checks again', async () => {
    const { classes, shop, ask } = newModule();
    await ask();
    cpSync(compiled, classes, { recursive: true });
    expect((await ask({}, LATE)).info).toEqual(line(/1 changed/));
    expect(hasChecks(shop)).toBe(true);
    writeFiles(classes, { 'shop/Short.class': 'cafe' });
    const { error, left } = await ask({}, LATE);
    expect([error, left]).toEqual([line(/Short.class/), undefined]);
  });

  test('a class that was woven under the same settings is fit, and no warning fails a strict build', async () => {
    const { folder, shop, ask } = newModule();
    const entry = 'shop.Shop#find(java.lang.String) return';
    writeFiles(folder, { 'notnull-known.txt': `${entry}\n` });
    await ask({ skip: 'shop.Till' });
    weave(shop);
    writeFiles(folder, { 'notnull-known.txt': `# Accepted.\r\n\r\n${entry}  # for now` });
    const same = { strict: true, implicit: false, onNull: 'throw', skip: ['shop.Till'], records: 'other' };
    expect(Object.keys(await ask(same, LATE))).toEqual(['left', 'watch', 'settled']);
  });

  test.each([
    ['the policy', { onNull: 'warn' }],
    ['the kinds', { checks: 'returns' }],
    ['the known file', { known: 'known.txt' }],
  ])('a woven class is unfit while %s differs', async (_, other) => {
    const { folder, shop, ask } = newModule();
    writeFiles(folder, { 'known.txt': 'shop.Shop#find(java.lang.String) return' });
    await ask();
    weave(shop);
    for (let build = 0; build < 2; build++)
      expect((await ask(other)).unfit).toEqual(
        line(/checks in shop.Shop are those of other settings.*Clean/),
      );
    expect((await ask()).unfit).toBeUndefined();
  });

  test('so is one that records, even with no history', async () => {
    const { shop, till, ask } = newModule();
    const recording = { implicit: true, onNull: 'record' };
    await ask(recording);
    [shop, till].forEach(weave);
    expect((await ask(recording)).unfit).toBeUndefined();
    expect((await ask({ ...recording, records: 'other' })).unfit).toEqual(line(/other settings/));
    expect((await ask({ implicit: true }, { history: undefined })).unfit).toEqual(
      line(/^notnull: the checks in shop.Shop and 1 other class still record nulls and never throw/),
    );
  });

  test('a damaged history is started anew', async () => {
    const { folder, shop, ask } = newModule();
    await ask({ onNull: 'warn' });
    weave(shop);
    for (const text of ['{"settings"', '{}']) {
      writeFiles(folder, { 'target/notnull/history': text });
      expect(Object.keys(await ask())).not.toContain('unfit');
      expect(Object.keys(await ask({ onNull: 'warn' }))).toContain('unfit');
    }
    const { error } = await ask({}, { history: join(shop, 'history') });
    expect(error).toEqual(line(/^notnull: cannot write .*history: /));
  });

  test('a disarmed class is fit while the checks are off, and afterwards only if it can be armed', async () => {
    const { shop, ask } = newModule();
    const isFit = async (settings) => (await ask(settings)).unfit === undefined;
    await ask();
    weave(shop);
    expect([await isFit({ instrument: false, onNull: 'warn' }), await isFit()]).toEqual([true, true]);
    await ask({ instrument: false });
    weave(shop);
    expect([await isFit({ instrument: false }), await isFit()]).toEqual([true, false]);
  });

  test('classes whose helpers an obfuscator has renamed get no second set of checks', async () => {
    const { shop, ask } = newModule();
    await ask();
    weave(shop);
    edit(shop, (text) => text.replace(/\$notnull\$(?=[a-z])|NotNullIn/g, 'obscured_'));
    const obfuscated = readFileSync(shop);
    expect(await ask({}, LATE)).toEqual({ info: line(/an obfuscator has rewritten these classes/) });
    expect(readFileSync(shop)).toEqual(obfuscated);
  });
});

describe('the commands that read', () => {
  test('audit fails on a finding, unless it is told not to', async () => {
    const { ask } = newModule();
    const audit = { command: 'audit' };
    const { info, error } = await ask({ strict: true }, audit);
    expect(info.join('\n')).toContain('shop/Shop.java:2');
    expect(error).toEqual(['notnull: audit found something; see above, or set "failOnFindings" to false']);
    expect(Object.keys(await ask({ failOnFindings: false }, audit))).toEqual(['info']);
  });

  test('output for programs goes to a file, which a run that fails removes', async () => {
    const { folder, ask } = newModule();
    const audit = { command: 'audit', reports: join(folder, 'target', 'reports') };
    const [sarif, json] = ['sarif', 'json'].map((ending) => join(audit.reports, `notnull-audit.${ending}`));
    expect((await ask({ sarif: true }, audit)).info).toEqual([`notnull: wrote ${sarif}`]);
    expect(JSON.parse(readFileSync(sarif, 'utf8')).version).toBe('2.1.0');
    await ask({ json: true }, audit);
    expect(JSON.parse(readFileSync(json, 'utf8')).findings).toHaveLength(1);
    await ask({ json: true }, { ...audit, paths: [join(folder, 'absent')] });
    expect(existsSync(json)).toBe(false);

    await ask({ json: true });
    expect(JSON.parse(readFileSync(join(folder, 'notnull-instrument.json'), 'utf8')).checks).toBe(3);
  });

  test('explain shows the classes of its pattern', async () => {
    const { info } = await newModule().ask({ pattern: 'Till' }, { command: 'explain' });
    expect(info.join('\n')).toContain('shop.Till');
    expect(info.join('\n')).not.toContain('shop.Shop');
  });

  test("report finds the notes wherever the classes put them, and gives the build tool's commands", async () => {
    const { folder, classes, ask } = newModule();
    await ask({ onNull: 'record', records: join(folder, 'notes') });
    expect(java(classes, 'shop.Shop').status).toBe(0);
    const report = { command: 'report', paths: [join(folder, 'absent')], modules: [folder] };
    expect(Object.keys(await ask({}, report))).toEqual(['info']);

    const bySetting = await ask({ records: 'notes' }, { ...report, buildTool: 'maven' });
    expect(bySetting.info.join('\n')).toContain('mvn notnull:report -Dnotnull.updateKnown');
    expect(bySetting.error).toEqual(
      line(/^notnull: report found positions that the known file does not list/),
    );
    const environment = { NOTNULL_RECORDS: 'notes' };
    const byVariable = await ask({}, { ...report, buildTool: 'gradle', environment });
    expect(byVariable.info.join('\n')).toContain('gradle notnullReport -Pnotnull.updateKnown');
  });
});

test('the process greets, answers each line whole, gives signs of life and ends with its output', async () => {
  const [input, written, home] = [new PassThrough(), [], process.cwd()];
  vi.spyOn(process, 'stdin', 'get').mockReturnValue(input);
  vi.spyOn(process.stdout, 'write').mockImplementation((text) => written.push(text));
  const listen = vi.spyOn(process.stdout, 'on').mockReturnThis();
  const exit = vi.spyOn(process, 'exit').mockReturnValue();
  const [start, stop] = [vi.spyOn(globalThis, 'setInterval'), vi.spyOn(globalThis, 'clearInterval')];
  try {
    const afterFirst = vi.fn();
    void converse(afterFirst);
    expect(written).toEqual([`@ready ${process.versions.node}\n`]);
    expect(process.cwd()).not.toBe(home);

    input.end(`${newModule().request({ quiet: true })}\nnot JSON\n`);
    await vi.waitUntil(() => written.length === 3, 20_000);
    expect(written.slice(1)).toEqual([...line(/^@left \d+\n@done \n$/), ...line(/^@error .*\n@done \n$/)]);
    expect(afterFirst).toHaveBeenCalledOnce();
    const timer = start.mock.calls.findIndex(([, milliseconds]) => milliseconds === 2000);
    expect(stop).toHaveBeenCalledWith(start.mock.results[timer].value);
    start.mock.calls[timer][0]();
    expect(written.at(-1)).toBe('@alive \n');

    listen.mock.calls.find(([event]) => event === 'error')[1]();
    expect(exit).toHaveBeenCalled();
  } finally {
    process.chdir(home);
  }
});
