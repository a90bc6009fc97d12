import type { Expression } from '../../analysis/expressions';
import { type Code, isStatic } from '../../classfile/class-file';
import { maxLocalsOf } from '../../classfile/code';
import { opcodeAt, operandAt } from '../../classfile/instructions';
import { methodType, slotsOf } from '../../classfile/signature';
import { Op } from '../../classfile/tables';
import { CompilerTests } from '../../flow/compiler-tests';
import { FixedPoint } from '../../flow/fixed-point';
import type { Declaration } from '../../model/declared-class';
import { originOf } from '../../origin/origin';
import type { Assurance, Behaviour } from './behaviour';
import { type CodePlace, type FlowKind, PositionNode } from './graph';
import { connectLambda } from './lambdas';
import type { Callee, Field, Program } from './references';
import { type Observer, Transfer } from './transfer';
import {
  both,
  either,
  type Known,
  knownOf,
  NO_SOURCES,
  NOT_NULL,
  NULL,
  State,
  union,
  UNSEEN,
  type Value,
  valueOf,
} from './values';

/** Editors write these with a test of every field, whether or not it can be null. */
const TESTS_EVERYTHING = ['equals(Ljava/lang/Object;)Z', 'hashCode()I', 'toString()Ljava/lang/String;'];

export interface Followed {
  readonly behaviour: Behaviour;
  /** For each parameter that it does not let be null, where that first shows. */
  readonly failures: ReadonlyMap<number, CodePlace>;
}

/** Adds to the graph where one method's values go, and says what its callers can rely on. */
export function followMethod(program: Program, method: Declaration, code: Code): Followed {
  const { owner, member } = method;
  let compilerTests: CompilerTests | undefined;
  let isWritten: boolean | undefined;
  const isWrittenTest = (pc: number): boolean =>
    (isWritten ??=
      !originOf(owner, member) &&
      !TESTS_EVERYTHING.includes(owner.file.nameOf(member) + owner.file.descriptorOf(member))) &&
    !(compilerTests ??= new CompilerTests(code)).wroteComparison(pc);
  const transfer = new Transfer(code, program, program.references(owner), isWrittenTest);
  const settled = new FixedPoint(code, transfer).settle(entryState(program, method, code, transfer));
  const recorder = new FlowRecorder(program, method, code, transfer.expressions.self);
  transfer.observer = recorder;
  settled.replay();
  return recorder.finish();
}

function entryState({ graph }: Program, method: Declaration, code: Code, transfer: Transfer): State {
  const { expressions } = transfer;
  const locals = new Array<Value>(maxLocalsOf(code)).fill(NOT_NULL);
  let slot = 0;
  if (!isStatic(method.member)) locals[slot++] = valueOf(NO_SOURCES, expressions.self);
  methodType(code.file.descriptorOf(method.member)).parameters.forEach((type, n) => {
    const [node, key] = [graph.node(method, n), expressions.parameter(n)];
    locals[slot] =
      type === 'Z'
        ? { ...NOT_NULL, key, whenTrue: knownOf(key), whenFalse: knownOf(transfer.negated(key)) }
        : valueOf(node ? [node] : NO_SOURCES, key);
    slot += slotsOf(type);
  });
  return new State(locals, []);
}

function nodesOf({ sources }: Value): PositionNode[] {
  return sources.filter((source) => source instanceof PositionNode);
}

class FlowRecorder implements Observer {
  private after: Known | undefined = undefined;
  private whenTrue: Known | undefined = undefined;
  private whenFalse: Known | undefined = undefined;
  private readonly results: Value[] = [];
  private readonly tests = new Map<number, Value>();
  /** The tests for null after which the method can return. */
  private readonly survived = new Set<number>();
  private readonly firstLearnt = new Map<number, CodePlace>();

  constructor(
    private readonly program: Program,
    private readonly method: Declaration,
    private readonly code: Code,
    private readonly self: Expression,
  ) {}

  called(pc: number, { declarations }: Callee, args: readonly Value[]): void {
    for (const callee of declarations)
      args.forEach((value, n) => this.connect('passed', value, this.program.graph.node(callee, n), pc));
  }

  linked(pc: number, captured: readonly Value[]): void {
    connectLambda(this.program, this.at(pc), operandAt(this.code, pc), captured.length, (n, to) =>
      this.connect('passed', captured[n], to, pc),
    );
  }

  written(pc: number, { node }: Field, value: Value): void {
    if (node && value !== NULL) node.assignedIn = union(node.assignedIn, [this.method.member]);
    this.connect('stored', value, node, pc);
  }

  returned(pc: number, value: Value | undefined, { known, openTests }: State): void {
    this.after = either(this.after, known);
    for (const test of openTests) this.survived.add(test.pc);
    if (value === undefined) return;
    if (opcodeAt(this.code, pc) === Op.ARETURN) {
      this.results.push(value);
      this.connect('returned', value, this.program.graph.node(this.method, -1), pc);
    } else {
      this.whenTrue = either(this.whenTrue, value.whenTrue && both(known, value.whenTrue));
      this.whenFalse = either(this.whenFalse, value.whenFalse && both(known, value.whenFalse));
    }
  }

  tested(pc: number, value: Value): void {
    this.tests.set(pc, value);
    this.doubted(value);
  }

  doubted(value: Value): void {
    if (value.sources.length === 1) for (const node of nodesOf(value)) node.doubts++;
  }

  reliedOn(pc: number, value: Value): void {
    for (const node of nodesOf(value)) {
      node.reliedOnAt ??= this.at(pc);
      node.reliances++;
    }
  }

  escaped(value: Value): void {
    for (const node of nodesOf(value)) node.escapes = true;
  }

  learnt(pc: number, keys: Known): void {
    for (const key of keys)
      if (key.kind === 'parameter' && !this.firstLearnt.has(key.index))
        this.firstLearnt.set(key.index, this.at(pc));
  }

  finish(): Followed {
    for (const [pc, { sources }] of this.tests) {
      // Of a value with several sources, the test does not say which is meant.
      const [to] = sources;
      // A caller's test of a result is often caution, and the method's own code tells better.
      if (sources.length === 1 && to instanceof PositionNode && !to.isResult && this.survived.has(pc))
        this.program.graph.tests.push({ kind: 'tested', to, at: this.at(pc) });
    }
    const key = this.results.at(0)?.key;
    const returnsField =
      key?.kind === 'field' &&
      key.operands[0] === this.self &&
      this.results.every((one) => one.key === key && one.sources.length === 1);
    const isPredicate = this.code.file.descriptorOf(this.method.member).endsWith(')Z');
    const behaviour = {
      after: this.after && this.assurances(this.after),
      whenTrue: isPredicate ? this.assurances(this.whenTrue) : [],
      whenFalse: isPredicate ? this.assurances(this.whenFalse) : [],
      returnsField: returnsField ? key.name : undefined,
    };
    return { behaviour, failures: this.firstLearnt };
  }

  /** The part of what is known that means something to a caller. */
  private assurances(known: Known | undefined): Assurance[] {
    return [...(known ?? [])].flatMap((key): Assurance | [] => {
      if (key.kind === 'parameter') return { kind: 'argument', n: key.index };
      if (key.kind === 'static' && key.operands.length === 0)
        return { kind: 'static', owner: key.owner, name: key.name };
      if (key.kind === 'field' && key.operands[0] === this.self) return { kind: 'field', name: key.name };
      const negated = key.kind === 'operator' ? key.operands[0] : undefined;
      return negated?.kind === 'parameter' ? { kind: 'argument', n: negated.index, isNegated: true } : [];
    });
  }

  private connect(kind: FlowKind, { sources }: Value, to: PositionNode | undefined, pc: number): void {
    if (to === undefined || sources.length === 0) return;
    const at = this.at(pc);
    for (const source of sources) if (source !== UNSEEN) this.program.graph.connect(kind, source, to, at);
  }

  private at(pc: number): CodePlace {
    return { owner: this.method.owner, member: this.method.member, pc };
  }
}
