import { type Expression, Expressions, type Operand } from '../../analysis/expressions';
import { type Code, isStatic } from '../../classfile/class-file';
import { isArrayAccess, isCall, isReturn, opcodeAt, operandAt } from '../../classfile/instructions';
import { constantAt } from '../../classfile/instructions';
import { isReference, methodType, slotsOf } from '../../classfile/signature';
import { Op } from '../../classfile/tables';
import type { Ways } from '../../flow/blocks';
import type { MergingAnalysis } from '../../flow/fixed-point';
import { STOPS } from '../../flow/step';
import { testsForNull } from '../../libraries/null-handling';
import { movesOn, presenceShownBy } from '../../libraries/null-results';
import { type Assurance, type Behaviour, commonBehaviour, rejects } from './behaviour';
import type { Callee, Field, Program, References } from './references';
import {
  both,
  conditionOf,
  type Known,
  knownOf,
  NO_SOURCES,
  NOT_NULL,
  NOTHING_KNOWN,
  NULL,
  type OpenTest,
  type State,
  union,
  UNSEEN,
  type Value,
  valueOf,
} from './values';

// What each instruction makes of inference's values. The flow engine does the rest.

/** Is shown each instruction that can be reached, once the values have settled. */
export interface Observer {
  called(pc: number, callee: Callee, args: readonly Value[]): void;
  linked(pc: number, captured: readonly Value[]): void;
  written(pc: number, field: Field, value: Value): void;
  returned(pc: number, value: Value | undefined, state: State): void;
  tested(pc: number, value: Value): void;
  /** It is handed to a method that rejects null in so many words. */
  doubted(value: Value): void;
  reliedOn(pc: number, value: Value): void;
  escaped(value: Value): void;
  /** The first thing on its path to show that these are not null. */
  learnt(pc: number, keys: Known): void;
}

const TESTED_NULL = 'a value that was tested and found null';

export class Transfer implements MergingAnalysis<Value, State> {
  readonly unknown = NOT_NULL;
  readonly expressions = new Expressions();
  observer: Observer | undefined = undefined;
  private readonly tests = new Map<number, OpenTest>();

  constructor(
    private readonly code: Code,
    private readonly program: Program,
    private readonly references: References,
    /** Whether a person wrote the test at a pc. */
    private readonly isWrittenTest: (pc: number) => boolean,
  ) {}

  copy(state: State): State {
    return state.copy();
  }

  merge(into: State, other: State, pc: number): boolean {
    return into.merge(other, pc, this.expressions);
  }

  stored(pc: number, value: Value): Value {
    return value.key === undefined ? { ...value, key: this.expressions.resultAt(pc) } : value;
  }

  thrown(pc: number, state: State): State | undefined {
    const op = opcodeAt(this.code, pc);
    return isArrayAccess(op) || op === Op.IDIV || (op >= Op.GETFIELD && op <= Op.MONITOREXIT)
      ? state.copy([NOT_NULL])
      : undefined;
  }

  /** Stands for the fact that a boolean is false. */
  negated(key: Expression): Expression {
    return this.expressions.operator(Op.IFEQ, 0, [key]);
  }

  branch(pc: number, [first, second]: Value[], state: State): Ways<State> {
    const op = opcodeAt(this.code, pc);
    const comparesReferences = op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE;
    let [equal, unequal]: (State | undefined)[] = [state.copy(), state];
    if (
      op === Op.IFNULL ||
      op === Op.IFNONNULL ||
      (comparesReferences && (first === NULL || second === NULL))
    ) {
      const tested = first === NULL && comparesReferences ? second : first;
      this.learn(pc, knownOf(tested.key), unequal);
      this.foundNull(pc, tested, equal);
    } else if (op === Op.IFEQ || op === Op.IFNE) {
      [equal, unequal] = [this.where(pc, first.whenFalse, equal), this.where(pc, first.whenTrue, unequal)];
    } else if (comparesReferences) {
      if (first.sources.length === 0) this.learn(pc, knownOf(second.key), equal);
      else if (second.sources.length === 0) this.learn(pc, knownOf(first.key), equal);
    }
    return op === Op.IFNULL || op === Op.IF_ACMPEQ || op === Op.IFEQ ? [equal, unequal] : [unequal, equal];
  }

  result(pc: number, operands: Value[], state: State): Value | typeof STOPS {
    const { code, expressions } = this;
    const op = opcodeAt(code, pc);
    if (isCall(op)) return this.call(pc, op, operands, state);
    if (op >= Op.GETSTATIC && op <= Op.PUTFIELD) return this.accessField(pc, op, operands, state);
    if (isReturn(op)) this.observer?.returned(pc, operands.at(0), state);
    if (isArrayAccess(op) || op === Op.ARRAYLENGTH || op === Op.MONITORENTER || op === Op.ATHROW)
      this.dereference(pc, operands[0], state);
    if (op === Op.AASTORE) this.observer?.escaped(operands[2]);
    switch (op) {
      case Op.ACONST_NULL:
        return NULL;
      case Op.AALOAD:
        return valueOf([UNSEEN], this.fresh(pc, state));
      // A condition that is stored or passed on is compiled to a 1 on one path and a 0 on the other.
      case Op.ICONST_0:
        return conditionOf(undefined, state.known);
      case Op.ICONST_1:
        return conditionOf(state.known, undefined);
      case Op.INSTANCEOF:
        return conditionOf(knownOf(operands[0].key), NOTHING_KNOWN);
      case Op.LDC:
      case Op.LDC_W:
        return valueOf(NO_SOURCES, expressions.constant(constantAt(code, pc)));
      case Op.INVOKEDYNAMIC:
        return this.link(pc, operands, state);
      default:
        return NOT_NULL;
    }
  }

  private where(pc: number, known: Known | undefined, state: State): State | undefined {
    if (known) this.learn(pc, known, state);
    return known && state;
  }

  private learn(pc: number, keys: Known, state: State): void {
    this.observer?.learnt(pc, keys);
    state.learn(keys);
  }

  private dereference(pc: number, value: Value, state: State): void {
    if (value.sources.length === 0) return;
    this.observer?.reliedOn(pc, value);
    this.learn(pc, knownOf(value.key), state);
  }

  /** In a loop, an instruction gives a new value each time. */
  private fresh(pc: number, state: State): Expression {
    const key = this.expressions.resultAt(pc);
    state.forget(key);
    return key;
  }

  private keyOf(
    pc: number,
    operands: readonly Value[],
    state: State,
    make: (keys: Operand[]) => Expression,
  ): Expression {
    return operands.every(({ key }) => key) ? make(operands.map(({ key }) => key)) : this.fresh(pc, state);
  }

  private foundNull(pc: number, value: Value, state: State): void {
    if (value.sources.length === 0 || !this.isWrittenTest(pc)) return;
    this.observer?.tested(pc, value);
    let test = this.tests.get(pc);
    if (test === undefined || test.key !== value.key) this.tests.set(pc, (test = { pc, key: value.key }));
    state.openTests = union(state.openTests, [test]);
    if (value.key !== undefined && value.sources.includes(UNSEEN))
      state.change(
        ({ key }) => key === value.key,
        (sources) => union(sources, [TESTED_NULL]),
      );
  }

  private accessField(pc: number, op: number, operands: Value[], state: State): Value {
    const field = this.references.field(operandAt(this.code, pc), op);
    const { reference } = field;
    const receivers = operands.slice(0, op === Op.GETFIELD || op === Op.PUTFIELD ? 1 : 0);
    if (receivers.length > 0) this.dereference(pc, receivers[0], state);
    // An assertion counts as a guard, so assertions are taken to be on.
    if (reference.name === '$assertionsDisabled') return conditionOf(undefined, NOTHING_KNOWN);
    if (!isReference(reference.descriptor)) return NOT_NULL;
    const key = this.keyOf(pc, receivers, state, (keys) =>
      keys.length > 0
        ? this.expressions.field(reference.name, keys)
        : this.expressions.static(reference, keys),
    );
    if (op === Op.GETFIELD || op === Op.GETSTATIC) return valueOf(state.sourcesOf(key) ?? field.sources, key);
    const value = operands[receivers.length];
    this.observer?.written(pc, field, value);
    state.store(key, value);
    return NOT_NULL;
  }

  private link(pc: number, operands: Value[], state: State): Value {
    const { name, descriptor } = this.code.file.pool.dynamic(operandAt(this.code, pc));
    this.observer?.linked(pc, argumentsAmong(operands, 0, descriptor));
    // Without `case null`, the compiler has rejected null by now. With it, the other cases see none.
    if (name === 'typeSwitch' || name === 'enumSwitch') {
      const known = state.known;
      state.learn(knownOf(operands[0].key));
      this.foundNull(pc, operands[0], state);
      state.known = known;
    }
    return NOT_NULL;
  }

  private call(pc: number, op: number, operands: Value[], state: State): Value | typeof STOPS {
    const callee = this.references.callee(operandAt(this.code, pc));
    const { reference } = callee;
    const receiver = op === Op.INVOKESTATIC ? undefined : operands[0];
    const args = argumentsAmong(operands, receiver ? 1 : 0, reference.descriptor);
    const isVirtual = op === Op.INVOKEVIRTUAL || op === Op.INVOKEINTERFACE;
    const behaviour =
      callee.behaviour ??
      commonBehaviour(callee.declarations.map(({ member }) => this.program.behaviourOf(member, isVirtual)));
    this.observer?.called(pc, callee, args);
    if (receiver) this.dereference(pc, receiver, state);
    for (const n of behaviour.tests ?? []) this.foundNull(pc, args[n] ?? NOT_NULL, state);

    if (this.observer) this.observeArguments(this.observer, pc, callee, behaviour, args);
    const after = behaviour.after && this.assured(behaviour.after, receiver, args);
    if (after === undefined) return STOPS;
    this.learn(pc, after, state);
    const presence = receiver?.key && callee.behaviour && presenceShownBy(reference);
    const present = presence
      ? knownOf(
          ...presence.methods.map((name) =>
            this.expressions.call(
              name,
              [receiver, ...args.slice(0, 1)].map(({ key }) => key),
            ),
          ),
        )
      : NOTHING_KNOWN;
    if (presence && presence.answer === undefined) state.learn(present);

    const { result } = methodType(reference.descriptor);
    if (isReference(result)) return this.returnedBy(pc, callee, behaviour, receiver, args, state);
    if (result !== 'Z') return NOT_NULL;
    const given = (answer: boolean, assurances: readonly Assurance[]): Known =>
      both(
        this.assured(assurances, receiver, args) ?? NOTHING_KNOWN,
        presence && presence.answer === answer ? present : NOTHING_KNOWN,
      );
    return conditionOf(given(true, behaviour.whenTrue), given(false, behaviour.whenFalse));
  }

  private observeArguments(
    observer: Observer,
    pc: number,
    callee: Callee,
    behaviour: Behaviour,
    args: readonly Value[],
  ): void {
    args.forEach((value, n) => {
      if (value.sources.length === 0 || behaviour.tests?.includes(n)) return;
      if (rejects(behaviour, n) && this.isNullCheck(callee, n)) observer.doubted(value);
      else if (rejects(behaviour, n)) observer.reliedOn(pc, value);
      else if (callee.declarations.length === 0 && !callee.takesNull?.(n)) observer.escaped(value);
    });
  }

  /** Whether a method that rejects an argument is there to do so, as `requireNonNull` is. */
  private isNullCheck({ reference, declarations, takesNull }: Callee, n: number): boolean {
    const method = declarations.at(0);
    if (method === undefined) return testsForNull(reference) || takesNull?.(n) === true;
    return isStatic(method.member) && (this.program.graph.node(method, n)?.doubts ?? 0) > 0;
  }

  private returnedBy(
    pc: number,
    { reference, result }: Callee,
    { returnsField, relays }: Behaviour,
    receiver: Value | undefined,
    args: readonly Value[],
    state: State,
  ): Value {
    const { expressions } = this;
    // Like other checkers, this takes two equal calls to give the same result.
    const key = this.keyOf(pc, receiver ? [receiver, ...args] : args, state, (keys) => {
      if (returnsField !== undefined) return expressions.field(returnsField, keys.slice(0, 1));
      return receiver ? expressions.call(reference.name, keys) : expressions.static(reference, keys);
    });
    const relayed = relays?.reduce((sources, n) => union(sources, args[n].sources), NO_SOURCES);
    const sources = state.sourcesOf(key) ?? relayed ?? result;
    if (!movesOn(reference)) return valueOf(sources, key);
    state.forget(key);
    return valueOf(sources, this.fresh(pc, state));
  }

  /** Undefined when an argument cannot be what is assured of it. */
  private assured(
    assurances: readonly Assurance[],
    receiver: Value | undefined,
    args: readonly Value[],
  ): Known | undefined {
    let known = NOTHING_KNOWN;
    for (const assurance of assurances) {
      let more: Known | undefined;
      if (assurance.kind === 'static') {
        more = knownOf(this.expressions.static(assurance, []));
      } else if (assurance.kind === 'field') {
        more = knownOf(receiver?.key && this.expressions.field(assurance.name, [receiver.key]));
      } else {
        const { whenTrue, whenFalse, key, sources } = args[assurance.n] ?? NOT_NULL;
        more = sources.length > 0 ? knownOf(key) : assurance.isNegated ? whenFalse : whenTrue;
      }
      if (more === undefined) return undefined;
      known = both(known, more);
    }
    return known;
  }
}

/** One for each parameter of the descriptor. */
function argumentsAmong(operands: readonly Value[], slot: number, descriptor: string): Value[] {
  return methodType(descriptor).parameters.map((type) => operands[(slot += slotsOf(type)) - slotsOf(type)]);
}
