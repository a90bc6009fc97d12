import type { Code } from '../classfile/class-file';
import { lineAt } from '../classfile/code';
import { isCall, opcodeAt, operandAt } from '../classfile/instructions';
import { simpleName } from '../classfile/names';
import { Op } from '../classfile/tables';
import { NotNullError } from '../errors';
import type { DeclaredClass } from '../model/declared-class';
import { nullArgumentEnding } from './null-argument';

/** The test with which a method rejects a null argument by itself. */
export interface OwnCheck {
  /** As in `Objects.requireNonNull`, or `a test for null`. */
  readonly test: string;
  readonly line: number | undefined;
}

/** @param slot the parameter's local-variable slot */
export function ownCheckOf(owner: DeclaredClass, code: Code, slot: number): OwnCheck | undefined {
  try {
    const ending = nullArgumentEnding(owner, code, slot);
    if (ending.kind !== 'rejects') return undefined;
    return { test: testName(code, ending.test), line: lineAt(code, ending.test) };
  } catch (error) {
    // Code that cannot be read or followed proves nothing. It is reported where it is instrumented.
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

export function describeOwnCheck(check: OwnCheck): string {
  return `the method rejects null itself, with ${testAndLine(check)}`;
}

export function testAndLine({ test, line }: OwnCheck): string {
  return line === undefined ? test : `${test} at line ${line}`;
}

function testName(code: Code, pc: number): string {
  const op = opcodeAt(code, pc);
  if (!isCall(op)) return op === Op.INSTANCEOF ? 'an instanceof test' : 'a test for null';
  const { owner, name } = code.file.pool.memberRef(operandAt(code, pc));
  return name === '<init>' ? `the constructor of ${simpleName(owner)}` : `${simpleName(owner)}.${name}`;
}
