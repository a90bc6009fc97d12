import type { Code } from '../classfile/class-file';
import { type Analysis, Blocks, Budget, ELSEWHERE } from './blocks';
import type { Frame } from './step';

// Follows values through a method, merging them where paths meet, until nothing changes.

export interface MergingAnalysis<Value, State extends Frame<Value> = Frame<Value>> extends Analysis<
  Value,
  State
> {
  /** Adds another path's frame to `into`, at the start of a block. Returns whether that changed anything. */
  merge(into: State, other: State, pc: number): boolean;
  /** Is shown the merged frame at the start of a handler, and may change it. */
  caught?(frame: State): void;
}

/** Slots looked at in one method. No compiler's method comes near. */
const MAX_WORK = 200_000_000;

export class FixedPoint<Value, State extends Frame<Value>> {
  private readonly blocks: Blocks<Value, State>;
  private readonly budget = new Budget(MAX_WORK);
  /** For each block, the frame that each of its sources brings. */
  private readonly edges = new Map<number, Map<number, State>>();
  private readonly pending = new Set<number>();

  constructor(
    code: Code,
    private readonly analysis: MergingAnalysis<Value, State>,
  ) {
    this.blocks = new Blocks(
      code,
      analysis,
      (source, target, frame) => this.flowTo(source, target, frame),
      (frame, handlers) => this.spend(frame, handlers),
    );
  }

  /** An instruction in a loop is run several times, at first with only a part of what can reach it. */
  settle(entry: State): this {
    this.flowTo(ELSEWHERE, 0, entry);
    while (this.pending.size > 0) {
      // Lowest first, so that paths have met before the code after them is looked at.
      let pc = Infinity;
      for (const candidate of this.pending) pc = Math.min(pc, candidate);
      this.budget.spend(this.pending.size);
      this.pending.delete(pc);
      this.runBlock(pc);
    }
    return this;
  }

  /** Runs each instruction that can be reached once more, in order, with its final frame. */
  replay(): void {
    for (const pc of [...this.edges.keys()].sort((a, b) => a - b)) this.runBlock(pc);
  }

  /**
   * A forward edge holds only its latest frame: an analysis may know values by other names in a loop's first
   * pass than in the later ones, and must not see the two mixed. The others add up, so loops settle.
   */
  private flowTo(source: number, pc: number, frame: State): void {
    this.spend(frame, 0);
    const edges = this.edges.get(pc) ?? new Map<number, State>();
    const known = source < pc ? undefined : edges.get(source);
    if (known === undefined) this.edges.set(pc, edges.set(source, this.analysis.copy(frame)));
    if (known === undefined || this.analysis.merge(known, frame, pc)) this.pending.add(pc);
  }

  private runBlock(pc: number): void {
    const { analysis, blocks } = this;
    let frame: State | undefined;
    for (const edge of this.edges.get(pc)?.values() ?? []) {
      this.spend(edge, 0);
      if (frame) analysis.merge(frame, edge, pc);
      else frame = analysis.copy(edge);
    }
    if (frame === undefined) return;
    if (analysis.caught && blocks.startsHandler(pc)) analysis.caught(frame);
    blocks.run(pc, frame);
  }

  private spend(frame: State, more: number): void {
    this.budget.spend(1 + more + (this.analysis.sizeOf?.(frame) ?? frame.locals.length + frame.stack.length));
  }
}
