import type { Code } from '../classfile/class-file';
import { type Handler, handlersOf } from '../classfile/code';
import {
  fallsThrough,
  instructionLength,
  isConditionalJump,
  jumpTarget,
  jumpTargets,
  opcodeAt,
  scanCode,
} from '../classfile/instructions';
import { popSlots, stackEffect } from '../classfile/stack-effects';
import { Op } from '../classfile/tables';
import { malformed } from '../errors';
import { type Frame, type Interpreter, step } from './step';

// Where control goes from each instruction. A block is entered only at its start, and may have many ways out.

/** What following jumps and handlers asks of an interpreter. */
export interface Analysis<Value, State extends Frame<Value> = Frame<Value>> extends Interpreter<
  Value,
  State
> {
  copy(frame: State): State;
  /** What a handler finds if the instruction at `pc` throws. Undefined for one that is taken not to. */
  thrown(pc: number, frame: State): State | undefined;
  /**
   * The frames after a conditional jump, with undefined for a way that cannot be gone. Without this, the jump is
   * shown to `result`, and both ways are gone.
   */
  branch?(pc: number, operands: Value[], frame: State): Ways<State>;
  /** The work of one step or one copy, for a frame that holds more than its slots. */
  sizeOf?(frame: State): number;
}

export type Ways<State> = readonly [taken: State | undefined, notTaken: State | undefined];

/** Stands for the source of an edge that no jump makes: into the method, or into a handler. */
export const ELSEWHERE = Infinity;
/** Stands for the source of the edge from the instruction before, which may also jump to the same place. */
const FALLING_THROUGH = -1;

/** Takes a frame to the start of a block. The frame stays the caller's, so one that is kept must be copied. */
export type Edge<State> = (source: number, target: number, frame: State) => void;

/** Bounds the work on a method, so that a made-up one cannot hang the tool. */
export class Budget {
  constructor(private left: number) {}

  spend(work: number): void {
    if ((this.left -= work) < 0) throw malformed('its control flow is too intricate to follow');
  }
}

/** Every pc that a jump or an exception can lead to. */
export function blockStarts(code: Code): Set<number> {
  const starts = new Set<number>();
  for (const pc of scanCode(code).jumps) for (const target of jumpTargets(code, pc)) starts.add(target);
  for (const { handler } of handlersOf(code)) starts.add(handler);
  return starts;
}

export class Blocks<Value, State extends Frame<Value>> {
  private readonly handlers: readonly Handler[];
  private readonly starts: ReadonlySet<number>;

  /** @param beforeStep is told of the frame before each instruction, so that it can count the work */
  constructor(
    private readonly code: Code,
    private readonly analysis: Analysis<Value, State>,
    private readonly edge: Edge<State>,
    private readonly beforeStep: (frame: State, handlers: number) => void,
  ) {
    this.handlers = handlersOf(code);
    this.starts = blockStarts(code);
  }

  startsHandler(pc: number): boolean {
    return this.handlers.some(({ handler }) => handler === pc);
  }

  /** Runs one block, which uses up the frame, and gives each way out of it to `edge`. */
  run(start: number, entry: State): void {
    const { code } = this;
    for (let pc = start, frame: State | undefined = entry; frame && pc < code.length;) {
      this.beforeStep(frame, this.handlers.length);
      this.leaveForHandlers(pc, frame);
      frame = this.advance(pc, frame);
      pc += instructionLength(code, pc);
      if (frame && this.starts.has(pc)) return this.edge(FALLING_THROUGH, pc, frame);
    }
  }

  private leaveForHandlers(pc: number, frame: State): void {
    for (const { start, end, handler } of this.handlers) {
      const thrown = start <= pc && pc < end ? this.analysis.thrown(pc, frame) : undefined;
      if (thrown) this.edge(ELSEWHERE, handler, thrown);
    }
  }

  /** The frame before the next instruction, if that can run after this one. */
  private advance(pc: number, frame: State): State | undefined {
    const { code, analysis } = this;
    const op = opcodeAt(code, pc);
    if (analysis.branch && isConditionalJump(op)) {
      const [taken, notTaken] = analysis.branch(pc, popSlots(frame.stack, stackEffect(code, pc).pops), frame);
      if (taken) this.edge(pc, jumpTarget(code, pc), taken);
      return notTaken;
    }
    if (!step(code, pc, frame, analysis)) return undefined;
    for (const target of jumpTargets(code, pc)) this.edge(pc, target, frame);
    // A subroutine takes its return address with it. What it does to the variables does not come back.
    if (op === Op.JSR || op === Op.JSR_W) frame.stack.pop();
    return fallsThrough(op) ? frame : undefined;
  }
}
