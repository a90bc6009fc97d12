// The process behind the Java agent, with this test in the JVM's place.
import {
  closeSync,
  cpSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { configure, Uint8ArrayReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js';
import { beforeAll, describe, expect, test, vi } from 'vitest';
import { ClassFile } from '../../src/classfile/class-file';
import { disk } from '../../src/files/volume';
import { loadWithCodeCache } from '../../src/serve/code-cache';
import { converse } from '../../src/serve/agent/converse';
import { matchesJar } from '../../src/serve/agent/jar-patterns';
import { Lookahead } from '../../src/serve/agent/lookahead';
import { placeAtUrl } from '../../src/serve/agent/place';
import { encodeMessage, readMessage } from '../../src/serve/agent/protocol';
import { Session } from '../../src/serve/agent/session';
import { respond } from '../../src/serve/respond';
import { patchBytes } from '../support/class-editing';
import { command } from '../support/in-process';
import { compile, copyOf, differences, filesIn, java, scratch, writeFiles } from '../support/java';

configure({ useWebWorkers: false });

const ALL_KINDS = 'parameters,returns,fields,elements,calls,reads';
const SHOP = 'shop/Shop.class';
/** Each variant of Till is compiled under a name of the same length, and then renamed. */
const till = (name, members) => `package shop; public class ${name} { static int probes; ${members} }`;
const TILL = `
  String kept = "";
  public String own(String a) { if (a == null) throw new ArithmeticException(); return a; }
  public String pick(String a, int n) { if (n == 0) return "none"; if (n == 1) return null; return a; }
  public void keep(Object a) { kept = "a"; kept = a.equals(1) ? null : kept; }
  public static void main(String[] args) {
    Till till = new Till();
    for (int i = 0; i < 6; i++) {
      try {
        if (i == 0) till.own(null); else if (i == 1) till.pick(null, 0); else if (i < 4) till.pick("", i - 2); else till.keep(i - 4);
        System.out.println("passed");
      } catch (RuntimeException e) { System.out.println(e.getClass().getSimpleName()); }
    }
  }`;
const VARIANTS = {
  Till: TILL,
  // As a coverage agent leaves it.
  Til1: TILL.replaceAll(/\{ (if|kept)/g, '{ Thread.yield(); probes++; $1'),
  // As a weaver might.
  Til2: TILL.replace('if (n == 0) return "none";', 'if (n == 0) return "none"; if (n == 9) return a;'),
  Til3: 'public static void main(String[] args) { System.out.println("bare"); }',
  Til4: 'public static void main(@org.jspecify.annotations.Nullable String @org.jspecify.annotations.Nullable [] args) { System.out.println("loose"); }',
};

let compiled;
const variants = {};
beforeAll(() => {
  compiled = compile({
    'shop/package-info.java': '@org.jspecify.annotations.NullMarked package shop;',
    'shop/Shop.java': `package shop; public class Shop {
      public String label(String item) { return item; }
      public static class Cart { void add(String item) {} }
    }`,
    'shop/Empty.java': 'package shop; class Empty {}',
    'shop/Failure.java': 'package shop; class Failure extends RuntimeException { Failure(String m) {} }',
    'app/App.java': `package app; public class App {
      String run(shop.Shop shop, String item) { return shop.label(item); }
    }`,
    ...Object.fromEntries(
      Object.entries(VARIANTS).map(([name, members]) => [
        `shop/${name}.java`,
        till(name, members.replaceAll('Till', name)),
      ]),
    ),
  });
  for (const name of Object.keys(VARIANTS)) {
    const text = readFileSync(join(compiled, 'shop', `${name}.class`), 'latin1');
    variants[name] = Buffer.from(text.replaceAll(name, 'Till'), 'latin1');
  }
});

const urlOf = (folder) => `${pathToFileURL(folder).href}/`;
const bytesOf = (name, folder = compiled) => readFileSync(join(folder, name));
const hasChecks = (bytes) => bytes !== undefined && bytes.includes('$notnull$');
const given = (properties) =>
  Object.entries(properties).map(([key, value]) => ({ key, value, origin: `-Dnotnull.${key}` }));

/** A JVM's side of the talk. What the process says collects in `said`. */
function jvm(properties = {}, start = {}) {
  const session = new Session();
  const said = [];
  const ask = (...parts) => {
    const reply = session.answer(parts.map((part) => Buffer.from(part)));
    session.workAhead();
    const found = {};
    for (let i = 0; i < reply.length; i += 2) {
      if (`${reply[i]}` === 'say') said.push(`${reply[i + 1]}`);
      else found[reply[i]] = reply[i + 1];
    }
    if (found.stop) throw new Error(`${found.stop}`);
    return found;
  };
  ask('start', JSON.stringify({ settings: given(properties), classpath: [], release: '17', ...start }));
  const open = (url, seesClasspath = true, ...urls) => {
    const { root } = ask('open', url, `${seesClasspath}`, ...urls);
    const name = (file) => file.replace('.class', '');
    return (
      root && {
        number: `${root}`,
        load: (file, bytes = bytesOf(file)) => ask('load', root, name(file), bytes).class,
        swap: (file, bytes, running) => ask('swap', root, name(file), bytes, running).class,
      }
    );
  };
  return { said, open, in: (folder, ...rest) => open(urlOf(folder), ...rest) };
}

/** A copy of some packages at a place in a project. */
function project(place, files = {}, packages = ['shop', 'app'], top = scratch()) {
  for (const name of packages) cpSync(join(compiled, name), join(top, place, name), { recursive: true });
  writeFiles(top, files);
  return { top, classes: join(top, place) };
}

async function byCommand(flags, folder = compiled) {
  const copy = copyOf(folder);
  expect((await command([copy, ...flags])).status).toBe(0);
  return copy;
}

async function jarOf(entries, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter());
  for (const [name, contents] of Object.entries(entries))
    await writer.add(name, new Uint8ArrayReader(Uint8Array.from(Buffer.from(contents))), options);
  return Buffer.from(await writer.close());
}

const packed = (prefix, ...names) => Object.fromEntries(names.map((name) => [prefix + name, bytesOf(name)]));

describe('the bytes of a class', () => {
  test.each([
    [{}, []],
    [
      { implicit: '', checks: ALL_KINDS, onNull: 'record' },
      ['--implicit', '--checks', ALL_KINDS, '--on-null=record'],
    ],
  ])("are the command's for %j, whatever checks its file has", async (properties, flags) => {
    const expected = await byCommand(flags);
    const names = ['app/App.class', SHOP, 'shop/Empty.class', 'shop/Shop$Cart.class', 'shop/Till.class'];
    for (const folder of [compiled, await byCommand(['--implicit', '--on-null=warn']), expected]) {
      const { said, in: open } = jvm(properties);
      const root = open(folder);
      for (const name of names) {
        const [stored, wanted] = [bytesOf(name, folder), bytesOf(name, expected)];
        expect(root.load(name, stored), name).toEqual(
          stored.equals(wanted) && !hasChecks(wanted) ? undefined : wanted,
        );
      }
      expect(said).toEqual([]);
    }
  });

  test('lose their checks when the switch is off anywhere', async () => {
    const checked = await byCommand([]);
    const config = writeFiles(scratch(), { 'c.json': '{ "instrument": false }' })[0];
    for (const off of [
      jvm({ instrument: 'off', classpath: 'absent' }),
      jvm({ config, instrument: 'true' }),
      jvm({}, { environment: { NOTNULL_INSTRUMENT: 'false' } }),
    ]) {
      expect(off.in(checked).load(SHOP, bytesOf(SHOP, checked))).toEqual(bytesOf(SHOP));
      expect(off.said).toEqual([]);
    }
  });

  test('stay as they are when it has no file there, as a proxy has none', () => {
    const { classes } = project('classes', {}, ['app']);
    expect(jvm({ implicit: 'true' }).in(classes).load(SHOP)).toBeUndefined();
  });

  test('stay as they are, with one warning, when they cannot be checked', () => {
    const broken = bytesOf(SHOP).subarray(0, 200);
    const { classes } = project('classes', { [`classes/${SHOP}`]: broken });
    const { said, in: open } = jvm();
    const root = open(classes);
    expect(hasChecks(root.load('shop/Till.class'))).toBe(true);
    expect(root.load('shop/Failure.class')).toBeDefined();
    expect(said).toEqual([]);
    expect(root.load(SHOP, broken)).toBeUndefined();
    expect(said).toEqual([
      expect.stringMatching(/^notnull: warning: .*Shop\.class: it loads as it is: trunc/),
    ]);
  });

  test.each([
    ['its time', 'shop/Empty.class', (root, path) => (utimesSync(path, 4e9, 4e9), root)],
    ['its bytes', 'shop/Til4.class', (root, path) => (utimesSync(path, 1e9, 1e9), root)],
    ['a new loader', 'shop/Empty.class', (_, path, reopen) => (utimesSync(path, 1e9, 1e9), reopen())],
  ])('follow a compiler that has written the files anew, as %s shows', (_, first, after) => {
    const { classes } = project('classes');
    const { in: open } = jvm();
    const root = open(classes);
    root.load(first);
    const unmarked = patchBytes(bytesOf('shop/package-info.class'), 'NullMarked', 'NullMarkex');
    const [, path] = writeFiles(classes, {
      'shop/package-info.class': unmarked,
      'shop/Till.class': variants.Til3,
    });
    expect(after(root, path, () => open(classes)).load('shop/Till.class', variants.Til3)).toBeUndefined();
  });

  test('are named under verbose, if they have checks', () => {
    const { said, in: open } = jvm({ verbose: 'true' });
    for (const name of [SHOP, 'shop/Empty.class']) open(compiled).load(name);
    expect(said).toEqual([`notnull: ${join(compiled, SHOP)}: 2 checks`]);
  });
});

describe('settings', () => {
  const KNOWN = 'shop.Shop#label(java.lang.String) parameter 0\n';

  test('come from the nearest files above each folder, and then from the properties', async () => {
    const files = {
      'notnull.config.json': '{ "onNull": "assert", "implicit": true }',
      'notnull-known.txt': KNOWN,
      'b/notnull.config.json': '{ "onNull": "warn", "checks": "returns" }',
    };
    const a = project('a/target/classes', files);
    const b = project('b/out', {}, ['shop'], a.top);
    const known = ['--known', join(a.top, 'notnull-known.txt')];
    const { in: open } = jvm({ checks: 'parameters,returns' });
    expect(open(a.classes).load(SHOP)).toEqual(
      bytesOf(SHOP, await byCommand(['--on-null=assert', ...known])),
    );
    expect(open(b.classes).load(SHOP)).toEqual(bytesOf(SHOP, await byCommand(['--on-null=warn', ...known])));
  });

  test('come from a named file alone, which may have the known file beside it', async () => {
    const { classes } = project('classes', { 'notnull.config.json': '{ "onNull": "warn" }' });
    const [config, known] = writeFiles(scratch(), { 'my.json': '{}', 'notnull-known.txt': KNOWN });
    expect(jvm({ config }).in(classes).load(SHOP)).toEqual(
      bytesOf(SHOP, await byCommand(['--known', known])),
    );
  });

  test('leave out the code that lies under a generated root', () => {
    const { classes } = project('target/classes', { 'target/generated-sources/x/shop/Shop.java': '' });
    const root = jvm().in(classes);
    expect([SHOP, 'shop/Till.class'].map((name) => hasChecks(root.load(name)))).toEqual([false, true]);
  });

  test('that are wrong stop the JVM, at its start if they count on the class path', () => {
    const { classes } = project('classes', { 'notnull.config.json': '{ "implict": true }' });
    const mistyped = /^notnull: error: .*notnull\.config\.json:1: unknown key "implict"/;
    expect(() => jvm({}, { classpath: [classes] })).toThrow(mistyped);
    expect(() => jvm().in(classes)).toThrow(mistyped);
    expect(() => jvm({ onNull: 'wran' })).toThrow('-Dnotnull.onNull: "wran" is not throw');
    expect(() => jvm({ config: 'absent.json' })).toThrow('absent.json');
    expect(() => jvm({ argumentException: 'shop.Shop' }).in(compiled)).toThrow('is not a Throwable');
  });

  test('that are doubtful give a warning', () => {
    const { said, in: open } = jvm({ onnull: 'warn', classpath: 'absent', returnException: 'shop.Failure' });
    open(compiled);
    expect(said).toEqual([
      'notnull: warning: -Dnotnull.onnull is no setting, and is ignored; did you mean onNull?',
      'notnull: warning: absent: this classpath entry does not exist',
      expect.stringContaining('shop.Failure(String) is not public'),
    ]);
  });
});

describe('the classes around', () => {
  test("are those of the class's own loader", () => {
    const { classes } = project('a', {}, ['app']);
    writeFiles(classes, packed('', SHOP));
    const [damaged] = writeFiles(scratch(), { 'bad.jar': 'no zip' });
    const checksWith = (start, ...loader) =>
      hasChecks(
        jvm({}, start)
          .in(classes, ...loader)
          .load(SHOP),
      );
    const classpath = [damaged, 'absent', compiled];
    expect(checksWith({})).toBe(false);
    expect(checksWith({ classpath })).toBe(true);
    expect(checksWith({ classpath }, false)).toBe(false);
    expect(checksWith({}, false, 'jrt:/java.sql', `jar:file:${damaged}!/a!/`, urlOf(compiled))).toBe(true);
    expect(hasChecks(jvm({ classpath: compiled }).in(classes).load(SHOP))).toBe(true);
  });

  test('are inputs too if they share the settings, also behind a manifest', async () => {
    const app = project('app', {}, ['app']);
    const shop = project('shop', {}, ['shop'], app.top);
    const manifest = `Manifest-Version: 1.0\r\nClass-Path: ${urlOf(shop.classes)}\r\n\r\n`;
    const classpath = writeFiles(app.top, {
      'booter.jar': await jarOf({ 'META-INF/MANIFEST.MF': manifest }),
    });
    const checksCall = () =>
      hasChecks(jvm({ checks: 'calls' }, { classpath }).in(app.classes).load('app/App.class'));
    expect(checksCall()).toBe(false);
    writeFiles(shop.classes, { 'notnull.config.json': '{}' });
    expect(checksCall()).toBe(true);
  });

  test('are shared by loaders that search the same places', () => {
    const { in: open } = jvm();
    expect([open(compiled), open(compiled, false), open(compiled)].map(({ number }) => number)).toEqual([
      '0',
      '1',
      '0',
    ]);
  });
});

describe('jars', () => {
  const SHOP_FILES = [SHOP, 'shop/package-info.class'];

  test.each([
    ['shop.jar', true],
    ['hop.jar', false],
    ['shop.ja', false],
    ['shopxjar', false],
    ['s*.jar', true],
    ['sho?.jar', true],
    ['c++ (1)/*', true],
    ['c++ (1)\\shop.jar', true],
    ['work/*.jar', false],
    ['work/**.jar', true],
    ['work/**/c++ (1)/**/*.jar', true],
    ['/work/c++ (1)/shop.jar', true],
    ['../c++ (1)/shop.jar', true],
    ['./shop.jar', false],
  ])('the pattern %s matches: %s', (pattern, matches) => {
    expect(matchesJar(['other.jar', pattern], '/work/app', '/work/c++ (1)/shop.jar')).toBe(matches);
  });

  test('get checks only when named, by their own config file or by that of a folder on the class path', async () => {
    const [jar] = writeFiles(scratch(), { 'lib/shop.jar': await jarOf(packed('', ...SHOP_FILES)) });
    const url = pathToFileURL(jar).href;
    const files = {
      'notnull.config.json': '{ "jars": "shop.jar", "onNull": "warn" }',
      'notnull-known.txt': 'shop.Shop#label(java.lang.String) return\n',
    };
    const { top, classes } = project('classes', files, ['app']);
    const warning = bytesOf(
      SHOP,
      await byCommand(['--on-null=warn', '--known', join(top, 'notnull-known.txt')]),
    );
    expect(jvm({ jars: 'other.jar' }).open(url)).toBeUndefined();
    expect(jvm({ jars: 'a.jar,shop.jar' }).open(url).load(SHOP)).toEqual(bytesOf(SHOP, await byCommand([])));
    expect(
      jvm({}, { classpath: [classes] })
        .open(url)
        .load(SHOP),
    ).toEqual(warning);
    expect(
      jvm({ jars: '*' }, { classpath: [classes] })
        .open(url)
        .load(SHOP),
    ).toEqual(warning);
    writeFiles(dirname(jar), { ...files, 'notnull.config.json': '{ "jars": "./*", "onNull": "warn" }' });
    expect(jvm().open(url).load(SHOP)).toEqual(warning);
  });

  test("give the class of the JVM's release", async () => {
    const [jar] = writeFiles(scratch(), {
      'multi.jar': await jarOf({
        'META-INF/MANIFEST.MF': 'Multi-Release: true\r\n',
        ...packed('', 'shop/package-info.class'),
        ...packed('META-INF/versions/11/', SHOP),
      }),
    });
    const checksOn = (release) => hasChecks(jvm({ jars: '*' }, { release }).open(`file:${jar}`).load(SHOP));
    expect(['8', '11', '17'].map(checksOn)).toEqual([false, true, true]);
  });

  test.each([
    ['jar:nested:%/!$/!/', 'jar:nested:%/!$!/'],
    ['jar:file:%!/$!/', 'jar:file:%!/$!/'],
  ])("are read inside Spring Boot's, at %s", async (folderForm, jarForm) => {
    const launcher = 'org/springframework/boot/loader/Launcher.class';
    const entries = {
      [launcher]: bytesOf(SHOP),
      ...packed('BOOT-INF/classes/', SHOP),
      'BOOT-INF/lib/shop.jar': await jarOf(packed('', 'shop/Till.class', 'shop/package-info.class')),
      'BOOT-INF/lib/empty.jar': 'no zip',
    };
    const [boot, squeezed] = writeFiles(scratch(), {
      'my app.jar': await jarOf(entries, { level: 0 }),
      'squeezed.jar': await jarOf(entries),
    });
    const url = (form, inner, jar = boot) =>
      form.replace(/[%$]/g, (mark) => (mark === '%' ? encodeURI(jar) : inner));
    const [classes, library] = [url(folderForm, 'BOOT-INF/classes'), url(jarForm, 'BOOT-INF/lib/shop.jar')];
    const expected = await byCommand([]);

    const application = jvm({ jars: 'my app.jar' });
    expect(application.open(classes, true, classes, library).load(SHOP)).toEqual(bytesOf(SHOP, expected));
    expect(application.open(library)).toBeUndefined();
    const all = jvm({ jars: '*.jar' });
    expect(all.open(library).load('shop/Till.class')).toEqual(bytesOf('shop/Till.class', expected));
    expect(
      jvm({ jars: '*', implicit: '' }).open(`file:${boot}`).load(launcher, bytesOf(SHOP)),
    ).toBeUndefined();

    for (const name of ['empty', 'absent']) all.open(url(jarForm, `BOOT-INF/lib/${name}.jar`));
    all.open(url(jarForm, 'BOOT-INF/lib/shop.jar', squeezed));
    expect(all.said.map((line) => line.replace(/.*BOOT-INF.lib./, ''))).toEqual([
      'empty.jar: its classes load as they are: not a readable jar: it has no zip directory',
      'absent.jar: its classes load as they are: there is no such entry',
      'shop.jar: its classes load as they are: not a readable jar: it is compressed within another jar',
    ]);
  });
});

test('a URL leads to a folder of any name, and to nothing that is not on this machine', () => {
  const folder = dirname(writeFiles(scratch(), { 'é #1?/wow!/file': '' })[0]);
  for (const url of [urlOf(folder), `file:${folder}/`])
    expect(placeAtUrl(url)).toEqual({ file: folder, isFolder: true, inner: '' });
  for (const url of ['jrt:/java.sql', 'file:/100%', 'file:/absent/', 'file:/absent.jar!/a'])
    expect(jvm().open(url)).toBeUndefined();
});

/** What the main method of some bytes of Till prints. */
function outputOf(bytes) {
  const folder = scratch();
  writeFiles(folder, { 'shop/Till.class': bytes });
  return java(folder, 'shop.Till').output.trim().split('\n');
}

describe('behind another agent', () => {
  const [argument, state] = ['IllegalArgumentException', 'IllegalStateException'];
  const properties = { keepOwnChecks: 'true', checks: 'parameters,returns,fields' };
  const load = (bytes, folder = compiled, more = {}) => {
    const { said, in: open } = jvm({ ...properties, ...more });
    return { bytes: open(folder).load('shop/Till.class', bytes), said };
  };

  test("a class gets its file's checks, at the same instructions", () => {
    const { bytes, said } = load(variants.Til1);
    expect(outputOf(bytes)).toEqual(['ArithmeticException', argument, 'passed', state, 'passed', state]);
    expect(said).toEqual([]);
  });

  test('a class that has other instructions is judged by itself', () => {
    const { classes } = project('classes', { 'classes/shop/Till.class': variants.Til2 });
    expect(load(variants.Til2).bytes).toEqual(load(variants.Til2, classes).bytes);
    expect(hasChecks(load(variants.Til3).bytes)).toBe(true);
  });

  test("the file's earlier checks give way to this run's", async () => {
    const checked = await byCommand(['--keep-own-checks', '--checks', properties.checks]);
    // Any change that keeps the helpers and spoils the undo record will do.
    const changed = patchBytes(bytesOf('shop/Till.class', checked), 'passed', 'PASSED');
    expect(load(changed, checked)).toEqual({ bytes: changed, said: [] });
    const { bytes, said } = load(changed, checked, { checks: 'fields' });
    expect(outputOf(bytes)).toEqual(['ArithmeticException', 'PASSED', 'PASSED', 'PASSED', 'PASSED', state]);
    expect(said).toEqual([]);
  });
});

describe('a hot swap', () => {
  const methodsOf = (bytes) => {
    const file = new ClassFile(bytes);
    return file.methods
      .map((method) => `${method.access} ${file.nameOf(method)}${file.descriptorOf(method)}`)
      .filter((method) => method.includes('$notnull$'))
      .sort();
  };

  test('gives the new class its checks', () => {
    const { classes } = project('classes', { 'classes/shop/Till.class': variants.Til2 });
    const root = jvm().in(compiled);
    expect(root.swap('shop/Till.class', variants.Til2, root.load('shop/Till.class'))).toEqual(
      jvm().in(classes).load('shop/Till.class', variants.Til2),
    );
  });

  test('keeps the helpers that the new class has no use for', () => {
    const { said, in: open } = jvm({ checks: ALL_KINDS });
    const root = open(compiled);
    const running = root.load('shop/Till.class');
    const swapped = root.swap('shop/Till.class', variants.Til4, running);
    expect(methodsOf(swapped)).toEqual(methodsOf(running));
    expect([outputOf(swapped), said]).toEqual([['loose'], []]);
  });

  test('goes without checks, and says so, when they need another helper', () => {
    const { said, in: open } = jvm();
    const root = open(compiled);
    const running = root.load('shop/Till.class', variants.Til3);
    const swapped = root.swap('shop/Till.class', variants.Till, running);
    expect(methodsOf(swapped)).toEqual(methodsOf(running));
    expect(outputOf(swapped)).toEqual(['ArithmeticException', ...Array(5).fill('passed')]);
    expect(said).toEqual([expect.stringContaining('it has no checks until the JVM is started again')]);
  });
});

describe("under a plugin's list", () => {
  test("each folder has its module's settings, and so has the module's jar", async () => {
    const lib = project('lib/target/classes', { 'lib/gen/shop/Till.java': '' }, ['shop']);
    const app = project('app/target/classes', {}, ['app'], lib.top);
    const entry = ({ top, classes }, properties, more) => {
      const output = dirname(classes);
      const folders = [dirname(output), top];
      return JSON.stringify({
        command: 'instrument',
        paths: [classes],
        folders,
        output,
        settings: given(properties),
        ...more,
      });
    };
    const shopJar = await jarOf(packed('', SHOP, 'shop/package-info.class'));
    const [build, moduleJar, named, other] = writeFiles(lib.top, {
      'agent.txt': `${entry(lib, { onNull: 'warn', generated: 'gen' })}\n${entry(app, { implicit: '', jars: 'named.jar' }, { classpath: [lib.classes] })}\n`,
      'lib/target/lib.jar': shopJar,
      'named.jar': shopJar,
      'other.jar': shopJar,
    });
    const { open, in: inFolder } = jvm({ checks: 'parameters,calls' }, { build });
    const checks = ['--checks', 'parameters,calls'];
    const warning = bytesOf(SHOP, await byCommand([...checks, '--on-null=warn']));
    const implicit = await byCommand([...checks, '--implicit', '--classpath', lib.classes], app.classes);

    expect(inFolder(lib.classes).load(SHOP)).toEqual(warning);
    expect(inFolder(lib.classes).load('shop/Till.class')).toBeUndefined();
    expect(inFolder(app.classes).load('app/App.class')).toEqual(bytesOf('app/App.class', implicit));
    expect(open(`file:${moduleJar}`).load(SHOP)).toEqual(warning);
    expect(open(`file:${named}`).load(SHOP)).toEqual(bytesOf(SHOP, await byCommand(checks)));
    const versioned = join(lib.classes, 'META-INF/versions/11');
    writeFiles(versioned, packed('', SHOP));
    rmSync(join(lib.classes, SHOP));
    const later = jvm({ checks: 'parameters,calls' }, { build });
    expect([later.in(versioned).load(SHOP), later.open(`file:${moduleJar}`).load(SHOP)]).toEqual([
      warning,
      warning,
    ]);
    expect(later.in(lib.classes).load(SHOP)).toBeUndefined();
    expect([open(`file:${other}`), inFolder(compiled)]).toEqual([undefined, undefined]);
  });
});

describe('working ahead', () => {
  test('goes on in the package that the JVM has come to last, and takes each class once', () => {
    const folder = scratch();
    writeFiles(
      folder,
      Object.fromEntries(['a/1', 'a/2', 'a/2$1', 'a/4', 'b/1', 'b/2'].map((name) => [`${name}.class`, ''])),
    );
    writeFiles(folder, { 'a/5.txt': '' });
    const lookahead = new Lookahead(disk);
    const guesses = ['a/2', 'b/1', 'a/4', 'a/2$1'].map((name) => lookahead.after(`${folder}/${name}.class`));
    expect(guesses.map((path) => path?.slice(folder.length))).toEqual([
      '/a/2$1.class',
      '/b/2.class',
      '/a/1.class',
      undefined,
    ]);
  });

  test('has the next class ready', () => {
    const root = jvm().in(compiled);
    root.load('shop/Til4.class');
    const read = vi.spyOn(disk, 'read');
    expect(hasChecks(root.load('shop/Till.class'))).toBe(true);
    expect(read.mock.calls.flat()).not.toContain(join(compiled, 'shop/Till.class'));
    read.mockRestore();
  });
});

test('the process greets, answers each request, and ends with its input', async () => {
  const start = JSON.stringify({ settings: [], classpath: [], release: '17' });
  const requests = [
    ['start', start],
    ['open', urlOf(compiled), 'true'],
    ...Array(5).fill(['load', '0', 'shop/Shop', bytesOf(SHOP)]),
  ];
  const messages = requests.map((parts) => encodeMessage(parts.map((part) => Buffer.from(part))));
  const [input, output] = writeFiles(scratch(), {
    in: Buffer.concat([...messages, messages[2].subarray(0, 9)]),
    out: '',
  });
  const descriptors = [openSync(input, 'r'), openSync(output, 'w')];
  const onceWarm = vi.fn();
  await converse(...descriptors, onceWarm);
  await converse(descriptors[0], descriptors[0], onceWarm);
  descriptors.forEach((descriptor) => closeSync(descriptor));

  let rest = readFileSync(output);
  const read = (length) =>
    rest.length < length ? undefined : ([, rest] = [rest.subarray(0, length), rest.subarray(length)])[0];
  const greeting = `@ready ${process.versions.node}\n`;
  expect(`${read(greeting.length)}`).toBe(greeting);
  const checked = [Buffer.from('class'), bytesOf(SHOP, await byCommand([]))];
  expect(Array.from({ length: 8 }, () => readMessage(read))).toEqual([
    [],
    [Buffer.from('root'), Buffer.from('0')],
    ...Array(5).fill(checked),
    undefined,
  ]);
  expect(onceWarm).toHaveBeenCalledOnce();
});

test('compiled code is kept once, and replaced when it is of no use', () => {
  const folder = scratch();
  const [bundle] = writeFiles(folder, {
    'work.js': 'module.exports = { where: [__dirname, __filename, typeof require("node:fs")] };',
  });
  const start = () => {
    const { exports, keepCode } = loadWithCodeCache(bundle);
    expect(exports.where).toEqual([folder, bundle, 'object']);
    keepCode();
  };
  start();
  const [cache] = filesIn(folder, '.cache').map((name) => join(folder, name));
  expect(readdirSync(folder)).toHaveLength(2);
  const kept = Buffer.concat([readFileSync(cache), Buffer.alloc(8)]);
  writeFileSync(cache, kept);
  start();
  expect(readFileSync(cache)).toEqual(kept);
  writeFileSync(cache, Buffer.alloc(100));
  // V8 looks at no cache for a source that it has just compiled.
  writeFileSync(bundle, `${readFileSync(bundle)} `);
  start();
  expect(readFileSync(cache).length).toBeGreaterThan(100);
});

describe("the plugins' mode", () => {
  async function instrument(classes, properties) {
    const lines = [];
    const request = {
      command: 'instrument',
      paths: [classes],
      folders: [classes],
      settings: given(properties),
    };
    await respond(JSON.stringify(request), (kind, text) => lines.push(`${kind} ${text}`));
    return lines.filter((line) => !/^(watch|left) /.test(line));
  }

  test("agent leaves the compiler's bytes, and still checks the settings", async () => {
    const classes = await byCommand([], project('classes').classes);
    const line = `notnull: ${filesIn(classes).length} classes left as compiled; the agent adds the checks in the tests`;
    expect(await instrument(classes, { mode: ' agent', onNull: 'record' })).toEqual([
      `settled ${line}`,
      `info ${line}`,
    ]);
    expect(differences(classes, compiled)).toEqual([]);
    expect(await instrument(classes, { mode: 'agent', known: 'absent.txt' })).toEqual([
      expect.stringContaining('no such known file'),
    ]);
    expect(await instrument(classes, { mode: 'agent', instrument: 'no' })).toContainEqual(
      expect.stringContaining('switched off'),
    );
  });

  test('classes is the only other', async () => {
    const { classes } = project('classes');
    expect(await instrument(classes, { mode: 'agnet' })).toEqual([
      'error notnull: -Dnotnull.mode: "agnet" is not one of classes, agent; did you mean agent?',
    ]);
    await instrument(classes, { mode: 'classes' });
    expect(hasChecks(bytesOf(SHOP, classes))).toBe(true);
  });
});
