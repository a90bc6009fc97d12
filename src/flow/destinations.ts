import type { Code } from '../classfile/class-file';
import { maxLocalsOf } from '../classfile/code';
import { NO_ITEMS } from '../classfile/short-lists';
import { FixedPoint, type MergingAnalysis } from './fixed-point';
import { copyFrame, type Frame } from './step';

// Where each value of a method goes: through the stack, casts and variables, down every path.

/** An instruction that takes a value off the stack, other than to move it. */
export interface Destination {
  readonly pc: number;
  /** The value's slot among the operands, from 0 for the deepest: a call's receiver, or else its first argument. */
  readonly operand: number;
}

/** What a slot may hold: the pcs of the instructions that made it, and `-1 - slot` for a parameter. */
type Sources = readonly number[];

const NO_SOURCES: Sources = [];

export class Destinations {
  private readonly bySource = new Map<number, Destination[]>();

  constructor(code: Code) {
    const analysis: MergingAnalysis<Sources> = {
      unknown: NO_SOURCES,
      copy: copyFrame,
      thrown: (_, { locals }) => ({ locals, stack: [NO_SOURCES] }),
      merge,
      result: (pc, operands) => {
        for (let operand = 0; operand < operands.length; operand++)
          for (const source of operands[operand]) this.add(source, { pc, operand });
        return [pc];
      },
    };
    const locals: Sources[] = [];
    for (let slot = 0; slot < maxLocalsOf(code); slot++) locals.push([-1 - slot]);
    new FixedPoint(code, analysis).settle({ locals, stack: [] });
  }

  /** For the value that the instruction at `pc` leaves. One in a loop may be listed more than once. */
  ofResult(pc: number): readonly Destination[] {
    return this.bySource.get(pc) ?? NO_ITEMS;
  }

  /** The same for the value that a local variable holds on entry. */
  ofParameter(slot: number): readonly Destination[] {
    return this.ofResult(-1 - slot);
  }

  private add(source: number, destination: Destination): void {
    const known = this.bySource.get(source);
    if (known) known.push(destination);
    else this.bySource.set(source, [destination]);
  }
}

function merge(into: Frame<Sources>, other: Frame<Sources>): boolean {
  const inLocals = mergeSlots(into.locals, other.locals);
  return mergeSlots(into.stack, other.stack) || inLocals;
}

function mergeSlots(own: Sources[], others: readonly Sources[]): boolean {
  let changed = false;
  for (let i = 0; i < own.length; i++) {
    if (own[i] === others[i]) continue;
    const union = new Set([...(own[i] ?? NO_SOURCES), ...(others[i] ?? NO_SOURCES)]);
    if (union.size === own[i]?.length) continue;
    own[i] = [...union];
    changed = true;
  }
  return changed;
}
