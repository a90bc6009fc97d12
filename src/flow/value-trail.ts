import { type Code, type Handler, handlersOf, maxStackOf } from '../classfile/code';
import {
  fallsThrough,
  instructionLength,
  jumpTargets,
  localAccessAt,
  opcodeAt,
} from '../classfile/instructions';
import { shuffle } from '../classfile/stack-effects';
import { Op } from '../classfile/tables';
import { slotEffect } from './producers';

/** One copy of a reference, just before the instruction at `pc`. */
export interface Copy {
  readonly pc: number;
  readonly in: 'stack' | 'local';
  /** The slots above it on the stack, or the local's slot. */
  readonly slot: number;
}

/** Whether the instruction at `pc`, which takes the value from under `depth` other slots, is what is looked for. */
export type Taker = (pc: number, depth: number) => boolean;

/** Follows a reference through the stack, casts and locals of one method, down every path. */
export class ValueTrail {
  private readonly handlers: readonly Handler[];
  /** Copies from which no path leads to a match. They spare later searches the same walk. */
  private readonly deadEnds = new Set<number>();

  constructor(
    private readonly code: Code,
    private readonly matches: Taker,
  ) {
    this.handlers = handlersOf(code);
  }

  /** Whether some instruction that takes the value matches. */
  leadsToMatch(start: Copy): boolean {
    const { code, deadEnds } = this;
    const seen = new Set<number>();
    for (const pending = [start]; pending.length > 0;) {
      const copy = pending.pop() as Copy;
      const key = (2 * copy.slot + (copy.in === 'local' ? 1 : 0)) * code.length + copy.pc;
      const impossible = copy.pc >= code.length || (copy.in === 'stack' && copy.slot >= maxStackOf(code));
      if (impossible || seen.has(key) || deadEnds.has(key)) continue;
      seen.add(key);
      if (copy.in === 'local') this.stepLocal(copy, pending);
      else if (this.stepStack(copy, pending)) return true;
    }
    for (const key of seen) deadEnds.add(key);
    return false;
  }

  private stepLocal({ pc, slot }: Copy, pending: Copy[]): void {
    for (const { start, end, handler } of this.handlers)
      if (start <= pc && pc < end) pending.push({ pc: handler, in: 'local', slot });
    const access = localAccessAt(this.code, pc);
    if (access?.slot === slot && access.store) return;
    this.goOn(pc, 'local', slot, pending);
    if (access?.slot === slot && access.type === 'A') this.goOn(pc, 'stack', 0, pending);
  }

  private stepStack({ pc, slot: depth }: Copy, pending: Copy[]): boolean {
    const { code } = this;
    const op = opcodeAt(code, pc);
    if (op >= Op.DUP && op <= Op.SWAP) {
      const stack = Array.from({ length: Math.max(4, depth + 1) }, (_, i) => i === depth).reverse();
      shuffle(op, stack);
      stack.forEach((isValue, i) => isValue && this.goOn(pc, 'stack', stack.length - 1 - i, pending));
      return false;
    }
    const { pops, pushes } = slotEffect(code, pc);
    const access = localAccessAt(code, pc);
    if (depth >= pops || op === Op.CHECKCAST) this.goOn(pc, 'stack', depth - pops + pushes, pending);
    else if (access) this.goOn(pc, 'local', access.slot, pending);
    else return this.matches(pc, depth);
    return false;
  }

  private goOn(pc: number, where: Copy['in'], slot: number, pending: Copy[]): void {
    const { code } = this;
    for (const target of jumpTargets(code, pc)) pending.push({ pc: target, in: where, slot });
    if (fallsThrough(opcodeAt(code, pc)))
      pending.push({ pc: pc + instructionLength(code, pc), in: where, slot });
  }
}
