import { type Code, handlersOf } from '../classfile/code';
import {
  fallsThrough,
  instructionLength,
  isCall,
  jumpTargets,
  localAccessAt,
  opcodeAt,
} from '../classfile/instructions';
import { slotsOf } from '../classfile/signature';
import { shuffle, stackEffect } from '../classfile/stack-effects';
import { Op } from '../classfile/tables';

/** A `dup2_x2` reaches this many slots. */
const MOST_SHUFFLED = 4;

/** Which instruction made each operand of a method's calls and reference comparisons. */
export class Producers {
  private readonly operands = new Map<number, readonly number[]>();

  constructor(code: Code) {
    const joins = new Set(handlersOf(code).map(({ handler }) => handler));
    for (let pc = 0; pc < code.length; pc += instructionLength(code, pc))
      for (const target of jumpTargets(code, pc)) joins.add(target);

    // Only the top of the stack is known: what was pushed since paths last met.
    let stack: number[] = [];
    for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
      if (joins.has(pc)) stack = [];
      const op = opcodeAt(code, pc);
      if (op >= Op.DUP && op <= Op.SWAP) while (stack.length < MOST_SHUFFLED) stack.unshift(-1);
      if (op === Op.CHECKCAST || shuffle(op, stack)) continue;
      const { pops, pushes } = slotEffect(code, pc);
      const taken = stack.splice(Math.max(0, stack.length - pops));
      if (isCall(op) || op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE) this.operands.set(pc, taken);
      for (let i = 0; i < pushes; i++) stack.push(pc);
      if (!fallsThrough(op)) stack = [];
    }
  }

  /**
   * The pc of the instruction that made an operand, or -1 when it can come by more than one path.
   * @param depth the slots above it on the stack
   */
  of(pc: number, depth: number): number {
    return this.operands.get(pc)?.at(-1 - depth) ?? -1;
  }
}

/** The slots that any instruction but a `dup` or a `swap` takes and leaves. */
export function slotEffect(code: Code, pc: number): { readonly pops: number; readonly pushes: number } {
  const access = localAccessAt(code, pc);
  if (access)
    return access.store
      ? { pops: slotsOf(access.type), pushes: 0 }
      : { pops: 0, pushes: slotsOf(access.type) };
  const { pops, pushes } = stackEffect(code, pc);
  return { pops, pushes: slotsOf(pushes) };
}
