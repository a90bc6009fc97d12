import type { Code } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import { type CodeScan, opcodeAt, operandAt } from '../classfile/instructions';
import { isReference } from '../classfile/signature';
import { Op } from '../classfile/tables';
import { cannotBeNull, keepsThisInSlotZero } from '../flow/cannot-be-null';
import type { Declaration, DeclaredClass } from '../model/declared-class';
import { onlyDeclaration, resolveField } from '../model/resolution';
import { originOf } from '../origin/origin';
import { fieldNullness } from '../verdicts/fields';
import { isNonNull, type Position } from '../verdicts/positions';
import { type Omission, omissionBySettings } from './omissions';

// Which writes to fields get checks, under `--checks fields`.

/** A non-null field, as the code of some class writes to it. */
export interface WrittenField extends Declaration {
  readonly position: Position;
  readonly omission: Omission | undefined;
}

export interface Write {
  readonly pc: number;
  readonly field: WrittenField;
}

/** The writes that could bring null into a non-null field, in order of pc. */
export function writesIn(owner: DeclaredClass, code: Code, scan: CodeScan): Write[] {
  const known = owner.once(writtenByIndex);
  const writes: Write[] = [];
  for (const { pc, producer } of scan.fieldWrites) {
    if (cannotBeNull(code, producer, keepsThisInSlotZero(code, scan))) continue;
    const index = operandAt(code, pc);
    if (!known.has(index))
      known.set(index, writtenField(owner, owner.file.pool.memberRef(index), opcodeAt(code, pc)));
    const field = known.get(index);
    if (field && !isBookkeeping(owner, code, producer)) writes.push({ pc, field });
  }
  return writes;
}

function writtenByIndex(): Map<number, WrittenField | undefined> {
  return new Map();
}

/** A weaver moves values in and out as it sees fit, and a generator writes null to hold a field's place. */
function isBookkeeping(owner: DeclaredClass, code: Code, producer: number): boolean {
  const origin = originOf(owner, code.method);
  if (origin === undefined) return false;
  return origin.kind === 'woven' || (producer >= 0 && opcodeAt(code, producer) === Op.ACONST_NULL);
}

function writtenField(writer: DeclaredClass, reference: MemberRef, op: number): WrittenField | undefined {
  try {
    const field = isReference(reference.descriptor)
      ? onlyDeclaration(resolveField(writer, reference, op))
      : undefined;
    if (field === undefined) return undefined;
    const { owner, member } = field;
    const position = fieldNullness(owner, member).value;
    if (!isNonNull(position)) return undefined;
    return { owner, member, position, omission: omissionBySettings(owner, member, position, false) };
  } catch (error) {
    writer.warnOf(error, `writes to ${reference.name} in ${writer.name} are left unchecked`);
    return undefined;
  }
}
