import type { Code } from '../classfile/code';
import {
  constantAt,
  isArrayAccess,
  isCall,
  localAccessAt,
  opcodeAt,
  operandAt,
} from '../classfile/instructions';
import { factoryOf, LAMBDA_FACTORY } from '../classfile/lambdas';
import { simpleName } from '../classfile/names';
import { isReference, methodType, slotsOf } from '../classfile/signature';
import { popSlots, shuffle, stackEffect } from '../classfile/stack-effects';
import { Access, Op } from '../classfile/tables';
import { applyCall, type Call } from './calls';
import type { Members } from './members';
import {
  combined,
  CONSTANT,
  type Facts,
  factsOf,
  type FlowState,
  LAMBDA,
  mayBeNull,
  NO_FACTS,
  NON_NULL,
  NULL,
  UNKNOWN,
  type Value,
} from './values';

/** Keys grow with each step of `a.b().c`. Past this, an expression is known by its pc alone. */
const MAX_KEY_LENGTH = 400;
const TESTED = 'tested ';

/** What the rules get to see, with the state as it is just before each instruction. */
export interface Observer {
  call(pc: number, call: Call): void;
  returned(pc: number, value: Value): void;
  written(pc: number, value: Value): void;
  comparedWithNull(pc: number, value: Value): void;
}

function expression(pc: number, name: string, operands: readonly Value[]): string {
  const key = `${name}(${operands.map((operand) => operand.key ?? '?').join()})`;
  return key.length > MAX_KEY_LENGTH ||
    operands.some((operand) => operand.key === undefined && operand.state !== 'null')
    ? `@${pc}`
    : key;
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

/** Runs one instruction other than a conditional jump. False when nothing can follow it. */
export function execute(
  code: Code,
  pc: number,
  state: FlowState,
  members: Members,
  observer: Observer | undefined,
): boolean {
  const op = opcodeAt(code, pc);
  const access = localAccessAt(code, pc);
  if (access?.store) {
    popSlots(state.stack, slotsOf(access.type)).forEach((value, i) => {
      state.locals[access.slot + i] = value.key === undefined ? { ...value, key: `@${pc}` } : value;
    });
  } else if (access) {
    for (let i = 0; i < slotsOf(access.type); i++) state.stack.push(state.locals[access.slot + i] ?? UNKNOWN);
  } else if (op === Op.IINC) {
    state.locals[code.file.bytes[code.start + pc + 1]] = { ...UNKNOWN, key: `@${pc}` };
  } else if (op !== Op.CHECKCAST && !shuffle(op, state.stack)) {
    const { pops, pushes } = stackEffect(code, pc);
    const operands = popSlots(state.stack, pops);
    state.forget(`@${pc}`); // in a loop, this is a new value
    const result = isCall(op)
      ? call(code, pc, operands, state, members, observer)
      : evaluate(code, pc, operands, state, members, observer);
    if (result === undefined) return false;
    for (let i = 0; i < slotsOf(pushes); i++) state.stack.push(result);
  }
  return true;
}

function call(
  code: Code,
  pc: number,
  operands: Value[],
  state: FlowState,
  members: Members,
  observer: Observer | undefined,
): Value | undefined {
  const index = operandAt(code, pc);
  const reference = code.file.pool.memberRef(index);
  const { parameters, result } = methodType(reference.descriptor);
  let slot = opcodeAt(code, pc) === Op.INVOKESTATIC ? 0 : 1;
  const hasReceiver = slot === 1;
  const args = parameters.map((type) => operands[(slot += slotsOf(type)) - slotsOf(type)]);
  // Like other checkers, this takes two equal calls to give the same result.
  const key = expression(pc, hasReceiver ? reference.name : `${reference.owner}.${reference.name}`, operands);
  const made: Call = {
    reference,
    callee: members.callee(index),
    parameterTypes: parameters,
    resultType: result,
    args,
    key,
  };
  observer?.call(pc, made);
  if (hasReceiver && reference.name !== '<init>') state.learn(factsOf(operands[0]));
  // As in `if (connection == null) connect();`
  if (hasReceiver)
    state.learn(
      new Set(made.callee?.fieldsSet.map((name) => expression(pc, `.${name}`, operands.slice(0, 1)))),
    );
  return applyCall(made, state);
}

function evaluate(
  code: Code,
  pc: number,
  operands: Value[],
  state: FlowState,
  members: Members,
  observer: Observer | undefined,
): Value {
  const op = opcodeAt(code, pc);
  if (dereferencesFirstOperand(op)) state.learn(factsOf(operands[0]));
  if (op >= Op.GETSTATIC && op <= Op.PUTFIELD)
    return accessField(code, pc, operands, state, members, observer);
  switch (op) {
    case Op.ACONST_NULL:
      return NULL;
    case Op.ARETURN:
      observer?.returned(pc, operands[0]);
      return UNKNOWN;
    // A condition that is stored or passed on is compiled to a 1 on one path and a 0 on the other.
    case Op.ICONST_0:
      return { ...UNKNOWN, key: '0', whenTrue: undefined, whenFalse: state.facts };
    case Op.ICONST_1:
      return { ...UNKNOWN, key: '1', whenTrue: state.facts, whenFalse: undefined };
    case Op.IAND:
    case Op.IOR:
      return {
        ...combined(op === Op.IAND, operands[0], operands[1]),
        key: expression(pc, `op${op}`, operands),
      };
    case Op.INSTANCEOF:
      return {
        ...UNKNOWN,
        key: expression(pc, `instanceof#${operandAt(code, pc)}`, operands),
        whenTrue: factsOf(operands[0]),
      };
    case Op.LDC:
    case Op.LDC_W:
      return { ...NON_NULL, key: `${CONSTANT}${constantAt(code, pc)}` };
    case Op.NEW:
    case Op.NEWARRAY:
    case Op.ANEWARRAY:
    case Op.MULTIANEWARRAY:
      return { ...NON_NULL, key: `@${pc}` };
    case Op.INVOKEDYNAMIC: {
      const callSite = operandAt(code, pc);
      // A pattern switch on null goes to `case null`, and the other cases see a value that is not.
      if (/^(type|enum)Switch$/.test(code.file.pool.dynamic(callSite).name))
        state.learn(factsOf(operands[0]));
      return { ...UNKNOWN, key: `${factoryOf(code.file, callSite) === LAMBDA_FACTORY ? LAMBDA : '@'}${pc}` };
    }
    default:
      return {
        ...UNKNOWN,
        key: op === Op.BIPUSH || op === Op.SIPUSH ? `@${pc}` : expression(pc, `op${op}`, operands),
      };
  }
}

function accessField(
  code: Code,
  pc: number,
  operands: Value[],
  state: FlowState,
  members: Members,
  observer: Observer | undefined,
): Value {
  const op = opcodeAt(code, pc);
  const reference = code.file.pool.memberRef(operandAt(code, pc));
  const receivers = operands.slice(0, op === Op.GETFIELD || op === Op.PUTFIELD ? 1 : 0);
  const key = expression(
    pc,
    receivers.length > 0 ? `.${reference.name}` : `${reference.owner}.${reference.name}`,
    receivers,
  );
  // An assertion counts as a guard, so assertions are taken to be on.
  if (reference.name === '$assertionsDisabled') return { ...UNKNOWN, whenTrue: undefined };
  if (!isReference(reference.descriptor)) return { ...UNKNOWN, key };

  if (op === Op.PUTFIELD || op === Op.PUTSTATIC) {
    const value = operands[receivers.length];
    observer?.written(pc, value);
    if (mayBeNull(value)) state.forget(key);
    else state.learn(new Set([key, ...testedGetters(receivers, state)]));
    // After `field = value`, a test of either tells about both.
    if (value.state === 'nullable' && value.key !== undefined) state.rename(value.key, key);
    return UNKNOWN;
  }
  if (
    state.facts.has(key) ||
    mayBeGuardedUnseen(code, key, state) ||
    members.field(reference)?.nullness !== 'nullable'
  )
    return { ...UNKNOWN, key };
  return {
    ...UNKNOWN,
    state: 'nullable',
    key,
    origin: `the nullable field ${simpleName(reference.owner)}.${reference.name}`,
  };
}

/** A fact that says only that an expression was compared with null. */
export function nullTest({ key }: Value): Facts {
  return key?.endsWith(')') ? new Set([TESTED + key]) : NO_FACTS;
}

/** As in `if (getCache() == null) cache = new Cache();` */
function testedGetters([receiver]: readonly Value[], { facts }: FlowState): string[] {
  const isGetter = (fact: string): boolean =>
    fact.startsWith(TESTED) && !fact.startsWith(`${TESTED}.`) && fact.endsWith(`(${receiver?.key})`);
  return [...facts].filter(isGetter).map((fact) => fact.slice(TESTED.length));
}

/**
 * A field outlives the method. A lambda or a private method is usually guarded where it is made or
 * called, and of fields that are set together, code tests only one.
 */
function mayBeGuardedUnseen({ method }: Code, key: string, { facts }: FlowState): boolean {
  if (facts.has(TESTED + key)) return false;
  return (method.access & Access.PRIVATE) !== 0 || [...facts].some((fact) => fact.startsWith(`${TESTED}.`));
}
