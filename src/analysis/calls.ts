import type { MemberRef } from '../classfile/constant-pool';
import { classType, isReference } from '../classfile/signature';
import { type Clause, type Condition, returnedParameter } from '../verdicts/contract';
import type { Expression, Expressions } from './expressions';
import type { Callee } from './members';
import {
  type Facts,
  factsOf,
  type FlowState,
  mayBeNull,
  NO_FACTS,
  NON_NULL,
  UNKNOWN,
  type Value,
} from './values';

// What a call teaches about its arguments, and what it returns.

export interface Call {
  readonly reference: MemberRef;
  readonly callee: Callee | undefined;
  readonly parameterTypes: readonly string[];
  readonly resultType: string;
  /** Undefined for a static call. */
  readonly receiver: Value | undefined;
  /** One for each parameter of the descriptor. */
  readonly args: readonly Value[];
  readonly key: Expression;
}

// The guards of the JDK, Guava, Commons Lang and the test frameworks have no contracts.
const REJECTS_NULL = /^(require|check|verify|assert|assume|ensure|validate)?_?(Non|Not)(Null|Empty|Blank)$/i;
const REJECTS_FALSE = /^(checkArgument|checkState|verify|isTrue|state|validState|assertTrue|assumeTrue)$/;
const REJECTS_TRUE = /^(isFalse|assertFalse|assumeFalse)$/;
/** A project's own guard, such as `assertOpen(channel)`. */
const MAY_REJECT = /^(assert|check|ensure|require|validate|verify)(?![a-z]|Null$)/;

/** Applies the call to the state and gives its result, or undefined when it cannot return. */
export function applyCall(call: Call, state: FlowState, expressions: Expressions): Value | undefined {
  const { reference, callee, args, parameterTypes, resultType } = call;
  if (callee?.neverReturns || (reference.owner === 'java/lang/System' && reference.name === 'exit'))
    return undefined;
  const clauses = callee?.nullness.contract?.clauses ?? [];
  const source = callee ? args.filter((_, i) => callee.nullness.parameters[i].index >= 0) : args;
  if (!learnFromFailures(clauses, source, state)) return undefined;

  // A null would have been stopped here, and is reported here alone.
  if (callee)
    state.learn(
      factsOf(...args.filter((_, i) => callee.nullness.parameters[i].verdict.nullness === 'non-null')),
    );
  if (clauses.length === 0) {
    // What a fluent assertion goes on to demand is not followed.
    if (reference.name === 'assertThat') state.learn(factsOf(...args));
    const flag = args[parameterTypes.indexOf('Z')] as Value | undefined;
    if (flag && (REJECTS_FALSE.test(reference.name) || REJECTS_TRUE.test(reference.name))) {
      const facts = REJECTS_FALSE.test(reference.name) ? flag.whenTrue : flag.whenFalse;
      if (facts === undefined) return undefined;
      state.learn(facts);
    }
    if (resultType === 'V' && flag === undefined && MAY_REJECT.test(reference.name))
      state.learn(factsOf(...args));
    if (resultType !== 'Z' && args.length > 0 && REJECTS_NULL.test(reference.name)) {
      // Which argument is the subject varies, but a message is rarely nullable.
      state.learn(factsOf(...args));
      return { ...NON_NULL, key: args[0].key };
    }
  }
  if (resultType === 'Z') return booleanResult(call, clauses, source, expressions);
  return isReference(resultType)
    ? referenceResult(call, clauses, source, state)
    : { ...UNKNOWN, key: call.key };
}

/** The one argument that a clause has a condition on, if there is just one. */
function soleCondition({ conditions }: Clause): number {
  const index = conditions.findIndex((condition) => condition !== '_');
  return conditions.every((condition, i) => i === index || condition === '_') ? index : -1;
}

/** A call that returned did not meet a clause that fails. False when it must have met one. */
function learnFromFailures(clauses: readonly Clause[], args: readonly Value[], state: FlowState): boolean {
  for (const [position, clause] of clauses.entries()) {
    if (clause.outcome !== 'fail') continue;
    if (position === 0 && clause.conditions.every((condition) => condition === '_')) return false;
    const index = soleCondition(clause);
    const condition = clause.conditions[index] as Condition | undefined;
    if (condition === undefined || condition === '!null') continue;
    const facts =
      condition === 'null'
        ? factsOf(args[index])
        : condition === 'false'
          ? args[index].whenTrue
          : args[index].whenFalse;
    if (facts === undefined) return false;
    state.learn(facts);
  }
  return true;
}

function booleanResult(
  { reference, args, key }: Call,
  clauses: readonly Clause[],
  source: readonly Value[],
  expressions: Expressions,
): Value {
  const nonNullUnless = (outcome: string): Facts =>
    factsOf(
      ...clauses.flatMap((clause) => {
        const index = soleCondition(clause);
        return clause.outcome === outcome && clause.conditions[index] === 'null' ? [source[index]] : [];
      }),
    );
  if (clauses.length > 0)
    return { ...UNKNOWN, key, whenTrue: nonNullUnless('false'), whenFalse: nonNullUnless('true') };

  // hasBody() speaks for getBody().
  if (args.length === 0 && key.kind === 'call' && /^has[A-Z]/.test(key.name)) {
    const getter = expressions.call(key.name.replace('has', 'get'), key.operands);
    return { ...UNKNOWN, key, whenTrue: new Set([getter]) };
  }

  // With no contract, a predicate such as isBlank(text) may be a guard either way round.
  const tested = factsOf(...args.filter(mayBeNull));
  const exact = reference.owner === 'java/util/Objects' || reference.name === 'equals' ? reference.name : '';
  return {
    ...UNKNOWN,
    key,
    whenTrue: exact === 'isNull' ? NO_FACTS : tested,
    whenFalse: exact === 'nonNull' || exact === 'equals' ? NO_FACTS : tested,
  };
}

/** An argument that is not known to be nullable is given the benefit of the doubt. */
function meets(value: Value, condition: Condition): boolean {
  if (condition === 'null') return value.state === 'null';
  if (condition === '!null') return !mayBeNull(value);
  return condition === '_' || (condition === 'true' ? value.whenTrue : value.whenFalse) !== undefined;
}

/** As in `<T> @Nullable T execute(Callback<T> callback)`: the caller's lambda decides what comes back. */
function relaysLambda({ callee, args }: Call): boolean {
  const result = callee?.nullness.result.type;
  return (
    result?.[0] === 'T' &&
    args.some(({ key }, i) => {
      if (key?.kind !== 'lambda' || callee?.nullness.parameters[i].type[0] !== 'L') return false;
      const produced = classType(callee.nullness.parameters[i].type).typeArguments.at(-1);
      return produced === result || produced === `+${result}`;
    })
  );
}

/** As in `findMethod(Function.class, "apply")`, whose author knows the answer. */
function looksUpKnownMember({ parameterTypes, args }: Call): boolean {
  return ['Ljava/lang/Class;', 'Ljava/lang/String;'].every(
    (type, i) => parameterTypes[i] === type && args[i].key?.kind === 'constant',
  );
}

function referenceResult(
  call: Call,
  clauses: readonly Clause[],
  args: readonly Value[],
  state: FlowState,
): Value {
  const { callee, key } = call;
  const verdict = callee?.nullness.result.verdict;
  if (callee && verdict?.nullness === 'non-null') {
    return {
      ...NON_NULL,
      key,
      promised: callee.resultCheck !== 'none',
      source: { kind: 'result', callee },
    };
  }
  if (state.facts.has(key)) return { ...NON_NULL, key };

  const clause = clauses.find(
    ({ conditions, outcome }) =>
      outcome !== 'fail' && conditions.every((condition, i) => meets(args[i], condition)),
  );
  const returned = clause ? args[returnedParameter(clause.outcome)] : undefined;
  if (returned)
    return returned.key !== undefined && state.facts.has(returned.key)
      ? { ...NON_NULL, key }
      : { ...returned, promised: false };
  if (clause && ['!null', 'new', 'this'].includes(clause.outcome)) return { ...UNKNOWN, key };
  const nullable =
    verdict?.nullness === 'nullable' || (clause?.outcome === 'null' && clause.conditions.includes('null'));
  return callee && nullable && !relaysLambda(call) && !looksUpKnownMember(call)
    ? { ...UNKNOWN, state: 'nullable', key, source: { kind: 'result', callee } }
    : { ...UNKNOWN, key };
}
