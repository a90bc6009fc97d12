import { isStatic } from '../classfile/class-file';
import type { Code } from '../classfile/code';
import { type CodeScan, constantAt, opcodeAt, operandAt } from '../classfile/instructions';
import { CONCAT_FACTORY, factoryOf, LAMBDA_FACTORY } from '../classfile/lambdas';
import { Op, Tag } from '../classfile/tables';

/** The JDK's factories for lambdas, string concatenation and a record's toString. */
const NON_NULL_BOOTSTRAPS = [LAMBDA_FACTORY, CONCAT_FACTORY, 'java/lang/runtime/ObjectMethods'];

/**
 * Whether the instruction at `pc` is sure to leave a value that is not null, so that no check need follow.
 * @param pc -1 when the instruction is not known
 * @param thisInSlotZero whether slot 0 holds `this` throughout the method
 */
export function cannotBeNull(code: Code, pc: number, thisInSlotZero: boolean): boolean {
  if (pc < 0) return false;
  const { pool } = code.file;
  const op = opcodeAt(code, pc);
  if (op === Op.ALOAD_0) return thisInSlotZero;
  if (op === Op.INVOKEVIRTUAL) {
    const index = operandAt(code, pc);
    return pool.memberName(index) === 'toString' && pool.memberRef(index).owner === 'java/lang/StringBuilder';
  }
  if (op === Op.INVOKESPECIAL) return pool.memberName(operandAt(code, pc)) === '<init>';
  if (op === Op.LDC || op === Op.LDC_W) return pool.tag(constantAt(code, pc)) !== Tag.DYNAMIC;
  if (op === Op.INVOKEDYNAMIC) return NON_NULL_BOOTSTRAPS.includes(factoryOf(code.file, operandAt(code, pc)));
  return op === Op.NEW || op === Op.NEWARRAY || op === Op.ANEWARRAY || op === Op.MULTIANEWARRAY;
}

export function keepsThisInSlotZero({ method }: Code, { overwritesSlotZero }: CodeScan): boolean {
  return !isStatic(method) && !overwritesSlotZero;
}
