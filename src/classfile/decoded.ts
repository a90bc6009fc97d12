import { u2 } from './bytes';
import { Attr, type ClassFile, type Member } from './class-file';
import { codeOf, endOfEntries } from './code';
import type { MemberRef } from './constant-pool';
import { instructionLength, isCall, localAccessAt, opcodeAt, operandAt } from './instructions';
import { Op } from './tables';

// A short method in a form that is easy to match against the few shapes that tools write.

export type Instruction =
  | { readonly kind: 'load' | 'store'; readonly slot: number }
  | { readonly kind: 'get' | 'put' | 'call'; readonly member: MemberRef }
  | { readonly kind: 'other'; readonly op: number };

/** One for each instruction; none for a method without code. */
export function instructionsOf(file: ClassFile, method: Member): Instruction[] {
  const code = codeOf(file, method);
  const instructions: Instruction[] = [];
  for (let pc = 0, next; code && pc < code.length; pc = next) {
    next = pc + instructionLength(code, pc);
    const op = opcodeAt(code, pc);
    const local = localAccessAt(code, pc);
    const kind = kindOfReference(op);
    if (local) instructions.push({ kind: local.store ? 'store' : 'load', slot: local.slot });
    else if (kind) instructions.push({ kind, member: file.pool.memberRef(operandAt(code, pc)) });
    else instructions.push({ kind: 'other', op });
  }
  return instructions;
}

function kindOfReference(op: number): 'get' | 'put' | 'call' | undefined {
  if (op === Op.GETFIELD || op === Op.GETSTATIC) return 'get';
  if (op === Op.PUTFIELD || op === Op.PUTSTATIC) return 'put';
  return isCall(op) ? 'call' : undefined;
}

export function isOp(instruction: Instruction | undefined, op: number): boolean {
  return instruction?.kind === 'other' && instruction.op === op;
}

export function isLoadOf(instruction: Instruction | undefined, slot: number): boolean {
  return instruction?.kind === 'load' && instruction.slot === slot;
}

/** The source line of a method whose code is all on one. */
export function onlyLineOf(file: ClassFile, method: Member): number | undefined {
  const code = codeOf(file, method);
  if (code === undefined || (code.has & Attr.LineNumberTable) === 0) return undefined;
  const { bytes } = file;
  const table = file.attributeOffset(code, Attr.LineNumberTable);
  // Each entry is a start_pc and a line_number.
  const first = table + 4;
  const end = endOfEntries(bytes, table, 4);
  for (let at = first + 4; at < end; at += 4) if (u2(bytes, at) !== u2(bytes, first)) return undefined;
  return first < end ? u2(bytes, first) : undefined;
}
