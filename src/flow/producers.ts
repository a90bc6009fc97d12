import type { Code } from '../classfile/class-file';
import { maxStackOf } from '../classfile/code';
import { fallsThrough, instructionLength, isCall, opcodeAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import { blockStarts } from './blocks';
import { type Frame, type Interpreter, step } from './step';

const SEVERAL = -1;

/** Which instruction made each operand of a method's calls and reference comparisons. */
export class Producers {
  private readonly operands = new Map<number, readonly number[]>();

  constructor(code: Code) {
    const interpreter: Interpreter<number> = {
      unknown: SEVERAL,
      loaded: (pc) => pc,
      result: (pc, operands) => {
        const op = opcodeAt(code, pc);
        if (isCall(op) || op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE) this.operands.set(pc, operands);
        return pc;
      },
    };
    // One pass in a straight line is enough, since only what was pushed since paths last met is of interest.
    const starts = blockStarts(code);
    const frame: Frame<number> = { locals: [], stack: [] };
    for (let pc = 0, isReached = true; pc < code.length; pc += instructionLength(code, pc)) {
      if (starts.has(pc))
        [frame.stack, isReached] = [new Array<number>(maxStackOf(code)).fill(SEVERAL), true];
      isReached &&= step(code, pc, frame, interpreter) && fallsThrough(opcodeAt(code, pc));
    }
  }

  /**
   * The pc of the instruction that made an operand, or -1 when it can come by more than one path.
   * @param depth the slots above it on the stack
   */
  of(pc: number, depth: number): number {
    return this.operands.get(pc)?.at(-1 - depth) ?? SEVERAL;
  }

  /** The same for all the operands of a call, the receiver among them. */
  ofAll(pc: number): readonly number[] {
    return this.operands.get(pc) ?? [];
  }
}
