import { type Handler, handlersOf } from '../classfile/code';
import {
  fallsThrough,
  instructionLength,
  isArrayAccess,
  isConditionalJump,
  jumpTargets,
  opcodeAt,
  scanCode,
} from '../classfile/instructions';
import { popSlots, stackEffect } from '../classfile/stack-effects';
import { Op } from '../classfile/tables';
import { malformed } from '../errors';
import type { JumpCondition } from './expressions';
import { type Analysis, execute, nullTest, type Observer } from './transfer';
import { type Facts, factsOf, FlowState, NO_FACTS, NON_NULL, type Value } from './values';

/** Slots looked at in one method. No compiler's method comes near; a made-up one must not hang the audit. */
const MAX_WORK = 200_000_000;

/** Stands for the source of an edge that no jump makes: into the method, or into a handler. */
const ELSEWHERE = Infinity;
/** Stands for the source of the edge from the instruction before, which may also jump to the same place. */
const FALLING_THROUGH = -1;

/** Follows values through one method until nothing changes, then shows each reachable instruction to the observer. */
export function analyse(analysis: Analysis, entry: FlowState, observer: Observer): void {
  // The first round only finds the conditions that the method tests more than once.
  const first = new Flow(analysis, new Set());
  first.settle(entry);
  const retested = new Set([...first.tests].flatMap(([key, pcs]) => (pcs.size > 1 ? [key] : [])));
  const flow = retested.size === 0 ? first : new Flow(analysis, retested).settle(entry);
  flow.replay(observer);
}

class Flow {
  /** For each condition, the pcs that test it. */
  readonly tests = new Map<JumpCondition, Set<number>>();
  private readonly handlers: readonly Handler[];
  private readonly blockStarts: Set<number>;
  /** For each block, the state that each of its sources brings. */
  private readonly edges = new Map<number, Map<number, FlowState>>();
  private readonly pending = new Set<number>();
  private work = 0;

  constructor(
    private readonly analysis: Analysis,
    private readonly retested: ReadonlySet<JumpCondition>,
  ) {
    const { code } = analysis;
    this.handlers = handlersOf(code);
    const targets = scanCode(code).jumps.flatMap((pc) => jumpTargets(code, pc));
    this.blockStarts = new Set([...targets, ...this.handlers.map(({ handler }) => handler)]);
  }

  settle(entry: FlowState): this {
    this.flowTo(ELSEWHERE, 0, entry);
    while (this.pending.size > 0) {
      // Lowest first, so that paths have met before the code after them is looked at.
      let pc = Infinity;
      for (const candidate of this.pending) pc = Math.min(pc, candidate);
      this.work += this.pending.size;
      this.pending.delete(pc);
      this.runBlock(pc, undefined);
    }
    return this;
  }

  replay(observer: Observer): void {
    for (const pc of [...this.edges.keys()].sort((a, b) => a - b)) this.runBlock(pc, observer);
  }

  /**
   * A forward edge holds only its latest state: a loop's first pass knows values by other keys than the
   * later ones, and mixing the two would part a value from its guard. The others add up, so loops settle.
   */
  private flowTo(source: number, pc: number, state: FlowState): void {
    this.spend(state);
    const edges = this.edges.get(pc) ?? new Map<number, FlowState>();
    const known = source < pc ? undefined : edges.get(source);
    if (known === undefined) this.edges.set(pc, edges.set(source, state.copy()));
    if (known === undefined || known.merge(state, pc, this.analysis.expressions)) this.pending.add(pc);
  }

  private stateAt(pc: number): FlowState | undefined {
    let state: FlowState | undefined;
    for (const edge of this.edges.get(pc)?.values() ?? []) {
      this.spend(edge);
      if (state) state.merge(edge, pc, this.analysis.expressions);
      else state = edge.copy();
    }
    return state;
  }

  private spend({ locals, stack, facts }: FlowState): void {
    this.work += 1 + locals.length + stack.length + facts.size;
    if (this.work > MAX_WORK) throw malformed('its control flow is too intricate to follow');
  }

  private runBlock(start: number, observer: Observer | undefined): void {
    const { code } = this.analysis;
    let state = this.stateAt(start);
    // Which calls can throw what a handler catches is not known, so neither is how far the `try` had got.
    if (this.handlers.some(({ handler }) => handler === start)) state?.blur(undefined);
    for (let pc = start; state && pc < code.length;) {
      const op = opcodeAt(code, pc);
      this.spend(state);
      this.work += this.handlers.length;
      for (const { start: from, end, handler } of canThrow(op) ? this.handlers : []) {
        if (pc >= from && pc < end)
          this.flowTo(ELSEWHERE, handler, new FlowState(state.locals, [NON_NULL], state.facts));
      }
      if (isConditionalJump(op)) {
        const [taken, notTaken] = this.branch(pc, state, observer);
        if (taken) this.flowTo(pc, jumpTargets(code, pc)[0], taken);
        state = notTaken;
      } else {
        if (!execute(this.analysis, pc, state, observer)) return;
        for (const target of jumpTargets(code, pc)) this.flowTo(pc, target, state);
        if (!fallsThrough(op)) return;
      }
      pc += instructionLength(code, pc);
      if (state && this.blockStarts.has(pc)) return this.flowTo(FALLING_THROUGH, pc, state);
    }
  }

  /** The states where the jump is taken and where it is not; undefined for a way that cannot be gone. */
  private branch(pc: number, state: FlowState, observer: Observer | undefined): (FlowState | undefined)[] {
    const { code, expressions } = this.analysis;
    const op = opcodeAt(code, pc);
    const operands = popSlots(state.stack, stackEffect(code, pc).pops);
    const [first, second] = operands as [Value, Value?];
    const comparesReferences = op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE;
    const literal = comparesReferences
      ? operands.findIndex((value) => value.state === 'null' && value.key === undefined)
      : -1;
    const tested =
      op === Op.IFNULL || op === Op.IFNONNULL ? first : literal < 0 ? undefined : operands[1 - literal];

    let onEqual: Facts | undefined = NO_FACTS;
    let onUnequal: Facts | undefined = NO_FACTS;
    if (tested) {
      observer?.comparedWithNull?.(pc, tested);
      onEqual = tested.state === 'non-null' ? undefined : NO_FACTS;
      onUnequal = tested.state === 'null' ? undefined : factsOf(tested);
    } else if (op === Op.IFEQ || op === Op.IFNE) {
      [onEqual, onUnequal] = [first.whenFalse, first.whenTrue];
    } else if (comparesReferences && second) {
      // What is the same object as something else is rarely null.
      const nullable = operands.filter((value) => value.state === 'nullable');
      onEqual = nullable.length === 1 ? factsOf(...nullable) : NO_FACTS;
    }

    const subjects = tested ? [tested] : operands;
    const correlated =
      this.noteTest(pc, subjects) ||
      ((tested ?? (op === Op.IFEQ || op === Op.IFNE)) && subjects[0].key?.kind === 'merge');
    const way = (facts: Facts | undefined): FlowState | undefined => {
      if (facts === undefined) return undefined;
      const next = state.copy();
      next.learn(facts);
      if (tested) next.learn(nullTest(tested, expressions));
      if (correlated) next.blur(tested?.key);
      return next;
    };
    const jumpsOnEqual = op === Op.IFNULL || op === Op.IF_ACMPEQ || op === Op.IFEQ;
    return jumpsOnEqual ? [way(onEqual), way(onUnequal)] : [way(onUnequal), way(onEqual)];
  }

  /** Returns whether the method tests the same condition elsewhere too. */
  private noteTest(pc: number, subjects: readonly Value[]): boolean {
    const keys = subjects.flatMap(({ key }) => key ?? []);
    if (keys.length < subjects.length) return false;
    const condition = this.analysis.expressions.condition(keys);
    this.tests.set(condition, (this.tests.get(condition) ?? new Set<number>()).add(pc));
    return this.retested.has(condition);
  }
}

/** Leaves out the instructions that only move values about, so that a handler does not see half-done states. */
function canThrow(op: number): boolean {
  return isArrayAccess(op) || (op >= Op.IDIV && op <= Op.LREM) || (op >= Op.GETFIELD && op <= Op.MONITOREXIT);
}
