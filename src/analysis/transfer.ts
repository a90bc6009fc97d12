import type { Code } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { constantAt, isArrayAccess, isCall, isReturn, opcodeAt, operandAt } from '../classfile/instructions';
import { factoryOf, LAMBDA_FACTORY } from '../classfile/lambdas';
import { isReference, methodType, slotsOf } from '../classfile/signature';
import { Access, Op } from '../classfile/tables';
import { applyCall, type Call } from './calls';
import { type Expression, type Expressions, isCompound, type Operand } from './expressions';
import type { Members } from './members';
import {
  combined,
  type Facts,
  factsOf,
  type FlowState,
  mayBeNull,
  NO_FACTS,
  NON_NULL,
  NULL,
  UNKNOWN,
  type Value,
} from './values';

/** One method's code, and what following it needs. */
export interface AnalysedMethod {
  readonly code: Code;
  readonly members: Members;
  readonly expressions: Expressions;
  /** The fields that count as set after a call. Without this, they are all that the callee may write. */
  readonly fieldsSetBy?: (call: Call) => readonly Expression[];
}

/** What the rules get to see, with the state as it is just before each instruction. */
export interface Observer {
  call?(pc: number, call: Call): void;
  returned?(pc: number, value: Value): void;
  written?(pc: number, field: MemberRef, value: Value, receiver: Value | undefined): void;
  /** At a return of any type. */
  exited?(facts: Facts): void;
  comparedWithNull?(pc: number, value: Value): void;
}

/** The expression that `make` builds on these operands. If one of them has none, it is known by its pc alone. */
function expression(
  { expressions }: AnalysedMethod,
  pc: number,
  operands: readonly Value[],
  make: (keys: readonly Operand[]) => Expression,
): Expression {
  return operands.some(({ key, state }) => key === undefined && state !== 'null')
    ? expressions.resultAt(pc)
    : make(operands.map(({ key }) => key));
}

function dereferencesFirstOperand(op: number): boolean {
  return (
    isArrayAccess(op) ||
    op === Op.GETFIELD ||
    op === Op.PUTFIELD ||
    op === Op.ARRAYLENGTH ||
    op === Op.MONITORENTER
  );
}

/** What an instruction leaves, and what it teaches. Undefined when nothing can follow it. */
export function transfer(
  method: AnalysedMethod,
  pc: number,
  operands: Value[],
  state: FlowState,
  observer: Observer | undefined,
): Value | undefined {
  state.forget(method.expressions.resultAt(pc)); // in a loop, this is a new value
  return (isCall(opcodeAt(method.code, pc)) ? call : evaluate)(method, pc, operands, state, observer);
}

function call(
  method: AnalysedMethod,
  pc: number,
  operands: Value[],
  state: FlowState,
  observer: Observer | undefined,
): Value | undefined {
  const { code, members, expressions } = method;
  const index = operandAt(code, pc);
  const reference = code.file.pool.memberRef(index);
  const { parameters, result } = methodType(reference.descriptor);
  let slot = opcodeAt(code, pc) === Op.INVOKESTATIC ? 0 : 1;
  const hasReceiver = slot === 1;
  const args = parameters.map((type) => operands[(slot += slotsOf(type)) - slotsOf(type)]);
  // Like other checkers, this takes two equal calls to give the same result.
  const key = expression(method, pc, operands, (keys) =>
    hasReceiver ? expressions.call(reference.name, keys) : expressions.static(reference, keys),
  );
  const made: Call = {
    reference,
    callee: members.callee(index),
    nullableByContract: members.nullableByContract(reference),
    parameterTypes: parameters,
    resultType: result,
    receiver: hasReceiver ? operands[0] : undefined,
    args,
    key,
  };
  observer?.call?.(pc, made);
  if (hasReceiver && reference.name !== '<init>') state.learn(factsOf(operands[0]));
  state.learn(new Set(method.fieldsSetBy?.(made) ?? fieldsWritten(method, pc, made)));
  return applyCall(made, state, expressions);
}

/** As in `if (connection == null) connect();` */
function fieldsWritten(method: AnalysedMethod, pc: number, { callee, receiver }: Call): Expression[] {
  if (callee === undefined || receiver === undefined) return [];
  return callee.fieldsSet.map((name) =>
    expression(method, pc, [receiver], (keys) => method.expressions.field(name, keys)),
  );
}

function evaluate(
  method: AnalysedMethod,
  pc: number,
  operands: Value[],
  state: FlowState,
  observer: Observer | undefined,
): Value {
  const { code, expressions } = method;
  const op = opcodeAt(code, pc);
  const operation = (poolIndex: number = 0): Expression =>
    expression(method, pc, operands, (keys) => expressions.operator(op, poolIndex, keys));
  if (isReturn(op)) observer?.exited?.(state.facts);
  if (dereferencesFirstOperand(op)) state.learn(factsOf(operands[0]));
  if (op >= Op.GETSTATIC && op <= Op.PUTFIELD) return accessField(method, pc, operands, state, observer);
  switch (op) {
    case Op.ACONST_NULL:
      return NULL;
    case Op.ARETURN:
      observer?.returned?.(pc, operands[0]);
      return UNKNOWN;
    // A condition that is stored or passed on is compiled to a 1 on one path and a 0 on the other.
    case Op.ICONST_0:
      return { ...UNKNOWN, key: operation(), whenTrue: undefined, whenFalse: state.facts };
    case Op.ICONST_1:
      return { ...UNKNOWN, key: operation(), whenTrue: state.facts, whenFalse: undefined };
    case Op.IAND:
    case Op.IOR:
      return {
        ...combined(op === Op.IAND, operands[0], operands[1]),
        key: operation(),
      };
    case Op.INSTANCEOF:
      return {
        ...UNKNOWN,
        key: operation(operandAt(code, pc)),
        whenTrue: factsOf(operands[0]),
      };
    case Op.LDC:
    case Op.LDC_W:
      return { ...NON_NULL, key: expressions.constant(constantAt(code, pc)) };
    case Op.NEW:
    case Op.NEWARRAY:
    case Op.ANEWARRAY:
    case Op.MULTIANEWARRAY:
      return { ...NON_NULL, key: expressions.resultAt(pc) };
    case Op.INVOKEDYNAMIC: {
      const callSite = operandAt(code, pc);
      // A pattern switch on null goes to `case null`, and the other cases see a value that is not.
      if (/^(type|enum)Switch$/.test(code.file.pool.dynamic(callSite).name))
        state.learn(factsOf(operands[0]));
      const isLambda = factoryOf(code.file, callSite) === LAMBDA_FACTORY;
      return { ...UNKNOWN, key: isLambda ? expressions.lambda(pc) : expressions.resultAt(pc) };
    }
    default:
      return {
        ...UNKNOWN,
        key: op === Op.BIPUSH || op === Op.SIPUSH ? expressions.resultAt(pc) : operation(),
      };
  }
}

function accessField(
  method: AnalysedMethod,
  pc: number,
  operands: Value[],
  state: FlowState,
  observer: Observer | undefined,
): Value {
  const { code, members, expressions } = method;
  const op = opcodeAt(code, pc);
  const reference = code.file.pool.memberRef(operandAt(code, pc));
  const receivers = operands.slice(0, op === Op.GETFIELD || op === Op.PUTFIELD ? 1 : 0);
  const key = expression(method, pc, receivers, (keys) =>
    keys.length > 0 ? expressions.field(reference.name, keys) : expressions.static(reference, keys),
  );
  // An assertion counts as a guard, so assertions are taken to be on.
  if (reference.name === '$assertionsDisabled') return { ...UNKNOWN, whenTrue: undefined };
  if (!isReference(reference.descriptor)) return { ...UNKNOWN, key };

  if (op === Op.PUTFIELD || op === Op.PUTSTATIC) {
    const value = operands[receivers.length];
    observer?.written?.(pc, reference, value, receivers.at(0));
    if (mayBeNull(value)) state.forget(key);
    else state.learn(new Set([key, ...testedGetters(receivers, state)]));
    // After `field = value`, a test of either tells about both.
    if (value.state === 'nullable' && value.key !== undefined) state.rename(value.key, key);
    return UNKNOWN;
  }
  if (
    state.facts.has(key) ||
    mayBeGuardedUnseen(method, key, state) ||
    members.field(reference, op)?.verdict.nullness !== 'nullable'
  )
    return { ...UNKNOWN, key };
  return {
    ...UNKNOWN,
    state: 'nullable',
    key,
    source: { kind: 'field', reference },
  };
}

/** A fact that says only that an expression was compared with null. */
export function nullTest({ key }: Value, expressions: Expressions): Facts {
  return isCompound(key) ? new Set([expressions.tested(key)]) : NO_FACTS;
}

/** As in `if (getCache() == null) cache = new Cache();` */
function testedGetters([receiver]: readonly Value[], { facts }: FlowState): Expression[] {
  if (receiver?.key === undefined) return [];
  return [...facts]
    .flatMap((fact) => (fact.kind === 'tested' ? [fact.subject] : []))
    .filter(
      ({ kind, operands }) => kind !== 'field' && operands.length === 1 && operands[0] === receiver.key,
    );
}

/**
 * A field outlives the method. A lambda or a private method is usually guarded where it is made or
 * called, and of fields that are set together, code tests only one.
 */
function mayBeGuardedUnseen(
  { code, expressions }: AnalysedMethod,
  key: Expression,
  { facts }: FlowState,
): boolean {
  if (isCompound(key) && facts.has(expressions.tested(key))) return false;
  return (
    (code.method.access & Access.PRIVATE) !== 0 ||
    [...facts].some((fact) => fact.kind === 'tested' && fact.subject.kind === 'field')
  );
}
