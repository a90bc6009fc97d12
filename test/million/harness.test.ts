// The trial must be able to fail.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultJdk, succeed } from '../../scripts/lib/jdk.mjs';
import { ClassFile } from '../../src/classfile/class-file';
import { codeOf } from '../../src/classfile/code';
import { compile, scratch } from '../support/java';
import { trial } from './trial';

const LABEL = 'String label(String item) { return item.trim(); }';
const ARETURN = 0xb0;
const IRETURN = 0xac;

/** A class for each outcome. `Absent` is compiled, but left out. */
function sampleJar() {
  const classes = compile({
    'Absent.java': 'class Absent extends Exception {}',
    'Linked.java': `class Linked { ${LABEL} }`,
    'Verified.java': `class Verified { public Absent field; ${LABEL} }`,
    'Unjudged.java': `class Unjudged { Exception widen(Absent absent) { return absent; } ${LABEL} }`,
  });
  const jar = join(scratch(), 'sample.jar');
  succeed(defaultJdk().tool('jar'), ['cf', jar, 'Linked.class', 'Verified.class', 'Unjudged.class'], {
    cwd: classes,
  });
  return jar;
}

/** Makes `label` return its string as an int. */
function damage(path) {
  const file = new ClassFile(readFileSync(path));
  const { start, length } = codeOf(file, file.membersNamed('label')[0]);
  expect(file.bytes[start + length - 1]).toBe(ARETURN);
  file.bytes[start + length - 1] = IRETURN;
  writeFileSync(path, file.bytes);
}

test('sound classes get the three outcomes, and no fault', () => {
  const { faults, rows } = trial([sampleJar()]);
  expect(faults).toEqual([]);
  expect(rows.map(({ outcome, changed }) => [outcome, changed])).toEqual([
    ['linked', true],
    ['unjudged: a class is missing', true],
    ['verified', true],
  ]);
});

test.each(['Linked', 'Verified', 'Unjudged'])('damage to %s is reported', (name) => {
  const { faults } = trial([sampleJar()], (folder) => damage(join(folder, `${name}.class`)));
  expect(faults).toContainEqual(expect.stringMatching(`^${name}.class: worse: `));
  expect(faults).toContain(`${name}.class: not restored`);
  expect(faults.filter((fault) => !fault.startsWith(name))).toEqual([]);
});
