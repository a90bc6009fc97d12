import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { InstructionParser, Opcode } from 'java-class-tools';
import { expect, test } from 'vitest';
import { jdk, succeed } from '../../scripts/lib/jdk.mjs';
import { ECJ, GROOVY, LOMBOK, SCALA } from '../../scripts/lib/libraries.mjs';
import { jar, jars } from '../../scripts/lib/maven.mjs';
import { expectMarkedFindings } from '../support/audit-fixtures';
import { describeCases } from '../support/cases';
import { parseClass } from '../support/class-editing';
import {
  compile,
  compileFiles,
  FIXTURES,
  java,
  javac,
  notnull,
  notnullJson,
  QUICK_JVM,
  scratch,
  writeFiles,
} from '../support/java';
import { ecj } from '../support/tools';

const LANGUAGES = join(FIXTURES, 'languages');
const COMPILERS = {
  'javac 25': { compiler: javac(jdk(25)), jdk: jdk(25) },
  "Debian's ecj": { compiler: [...ecj(), '-17'] },
  'the newest ecj': { compiler: [jdk(25).tool('java'), ...QUICK_JVM, '-jar', jar(ECJ), '-21'], jdk: jdk(25) },
};

for (const [name, options] of Object.entries(COMPILERS)) {
  describeCases(name, options);
  test(`the audit's fixtures, from ${name}`, () => expectMarkedFindings(options));
}

// Here a local class's captured variables cannot always be told apart, so only false alarms count.
describeCases('ecj with no variable names', {
  compiler: [...ecj(), '-17'],
  flags: ['-g:lines,source'],
  only: /constructors|captures|members|enclosing/,
  kinds: /^\s*allowed\(/,
});

test('Java 25: a field written before super(), and the null tests of pattern switches', () => {
  const classes = compileFiles([join(LANGUAGES, 'Modern.java')], COMPILERS['javac 25']);
  const { findings } = notnullJson(['audit', classes, '--enable', 'redundant-require-non-null']);
  expect(findings.map(({ rule, member }) => `${rule} ${member}`)).toEqual([
    'null-field <init>',
    'redundant-null-check written',
  ]);
  notnull([classes, '--checks', 'parameters,fields']);
  expect(
    java(classes, 'Modern', { jdk: jdk(25) })
      .output.trim()
      .split('\n'),
  ).toEqual([
    "Implicit NotNull argument 0 (parameter 'given') of Modern$Early.<init> must not be null",
    'NotNull field Modern$Early.name must not be null',
  ]);
});

test("a real compiler's jsr, in a Java 1.3 class", () => {
  const source = `public class Old { static String f(String a) { try { return a.length() > 0 ? a : null; } finally { System.out.print("finally "); } }
    public static void main(String[] args) { System.out.print(f("a") + " "); f(""); } }`;
  const classes = compile({ 'Old.java': source }, { compiler: [...ecj(), '-1.3'] });
  notnull([classes, '--implicit']);
  const instructions = InstructionParser.fromBytecode(
    parseClass(readFileSync(join(classes, 'Old.class'))).code('f').code,
  );
  expect(instructions.map(({ opcode }) => opcode)).toContain(Opcode.JSR);
  expect(java(classes, 'Old').output).toMatch(
    /^finally a finally .*IllegalStateException: NotNull method Old\.f/,
  );
});

test.each([
  [
    'Groovy',
    [GROOVY],
    ['org.codehaus.groovy.tools.FileSystemCompiler'],
    'Shop.groovy',
    "'item') of Shop.label",
  ],
  ['Scala', SCALA, ['scala.tools.nsc.Main', '-usejavacp', '-nowarn'], 'Shop.scala', "'item') of Shop.$plus"],
])(
  '%s: written methods get defaults, and generated ones do not',
  (_, libraries, compiler, source, failure) => {
    const [classes, classpath] = [scratch(), jars(...libraries)];
    succeed(jdk(17).tool('java'), [
      ...QUICK_JVM,
      '-cp',
      classpath.join(delimiter),
      ...compiler,
      '-d',
      classes,
      join(LANGUAGES, source),
    ]);
    expect(notnull([classes, '--implicit', '--checks', 'parameters,returns,fields'])).toMatchObject({
      status: 0,
      stderr: '',
    });
    const { stdout, stderr } = java([classes, ...classpath], 'Shop');
    expect(stderr).toContain(failure);
    expect(stdout).toContain('generated members accept null');
  },
);

test("Lombok's own check still decides the exception", () => {
  const [source] = writeFiles(scratch(), {
    'L.java':
      'public class L { static void f(@lombok.NonNull String a) {} public static void main(String[] args) { f(null); } }',
  });
  const classes = scratch();
  succeed(jdk(17).tool('javac'), ['-cp', jar(LOMBOK), '-d', classes, source]);
  notnull([classes, '--implicit']);
  expect(java(classes, 'L').stderr).toContain('NullPointerException: a is marked non-null');
});
