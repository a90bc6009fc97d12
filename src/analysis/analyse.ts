import { isArrayAccess, opcodeAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import type { Ways } from '../flow/blocks';
import { FixedPoint, type MergingAnalysis } from '../flow/fixed-point';
import { STOPS } from '../flow/step';
import type { JumpCondition } from './expressions';
import { type AnalysedMethod, nullTest, type Observer, transfer } from './transfer';
import { type Facts, factsOf, FlowState, NO_FACTS, NON_NULL, UNKNOWN, type Value } from './values';

/** Follows values through one method until nothing changes, then shows each reachable instruction to the observer. */
export function analyse(method: AnalysedMethod, entry: FlowState, observer: Observer): void {
  // The first round only finds the conditions that the method tests more than once.
  let analysis = new NullAnalysis(method, new Set());
  let settled = new FixedPoint(method.code, analysis).settle(entry);
  const retested = new Set([...analysis.tests].flatMap(([key, pcs]) => (pcs.size > 1 ? [key] : [])));
  if (retested.size > 0) {
    analysis = new NullAnalysis(method, retested);
    settled = new FixedPoint(method.code, analysis).settle(entry);
  }
  analysis.observer = observer;
  settled.replay();
}

class NullAnalysis implements MergingAnalysis<Value, FlowState> {
  readonly unknown = UNKNOWN;
  /** For each condition, the pcs that test it. */
  readonly tests = new Map<JumpCondition, Set<number>>();
  observer: Observer | undefined = undefined;

  constructor(
    private readonly method: AnalysedMethod,
    private readonly retested: ReadonlySet<JumpCondition>,
  ) {}

  copy(state: FlowState): FlowState {
    return state.copy();
  }

  merge(into: FlowState, other: FlowState, pc: number): boolean {
    return into.merge(other, pc, this.method.expressions);
  }

  sizeOf({ locals, stack, facts }: FlowState): number {
    return locals.length + stack.length + facts.size;
  }

  stored(pc: number, value: Value): Value {
    return value.key === undefined ? { ...value, key: this.method.expressions.resultAt(pc) } : value;
  }

  result(pc: number, operands: Value[], state: FlowState): Value | typeof STOPS {
    return transfer(this.method, pc, operands, state, this.observer) ?? STOPS;
  }

  thrown(pc: number, { locals, facts }: FlowState): FlowState | undefined {
    return canThrow(opcodeAt(this.method.code, pc)) ? new FlowState(locals, [NON_NULL], facts) : undefined;
  }

  /** Which calls can throw what a handler catches is not known, so neither is how far the `try` had got. */
  caught(state: FlowState): void {
    state.blur(undefined);
  }

  branch(pc: number, operands: Value[], state: FlowState): Ways<FlowState> {
    const { code, expressions } = this.method;
    const op = opcodeAt(code, pc);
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
      this.observer?.comparedWithNull?.(pc, tested);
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
    const condition = this.method.expressions.condition(keys);
    this.tests.set(condition, (this.tests.get(condition) ?? new Set<number>()).add(pc));
    return this.retested.has(condition);
  }
}

/** Leaves out the instructions that only move values about, so that a handler does not see half-done states. */
function canThrow(op: number): boolean {
  return isArrayAccess(op) || (op >= Op.IDIV && op <= Op.LREM) || (op >= Op.GETFIELD && op <= Op.MONITOREXIT);
}
