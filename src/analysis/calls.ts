import type { MemberRef } from '../classfile/constant-pool';
import { classType, isReference } from '../classfile/signature';
import type { LibraryMethod } from '../libraries/contracts/notation';
import { endsTheProgram, nullHandlingOf, presumedGuard } from '../libraries/null-handling';
import { presenceShownBy } from '../libraries/null-results';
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
  readonly nullableByContract: LibraryMethod | undefined;
  readonly parameterTypes: readonly string[];
  readonly resultType: string;
  /** Undefined for a static call. */
  readonly receiver: Value | undefined;
  /** One for each parameter of the descriptor. */
  readonly args: readonly Value[];
  readonly key: Expression;
}

/** Applies the call to the state and gives its result, or undefined when it cannot return. */
export function applyCall(call: Call, state: FlowState, expressions: Expressions): Value | undefined {
  const { reference, callee, args, parameterTypes, resultType } = call;
  if (callee?.neverReturns || endsTheProgram(reference)) return undefined;
  const clauses = callee?.nullness.contract?.clauses ?? [];
  const written = callee ? args.filter((_, i) => callee.nullness.parameters[i].index >= 0) : args;
  if (!learnFromFailures(clauses, written, state)) return undefined;

  // A null would have been stopped here, and is reported here alone.
  if (callee)
    state.learn(
      factsOf(...args.filter((_, i) => callee.nullness.parameters[i].verdict.nullness === 'non-null')),
    );
  const guard = clauses.length === 0 ? presumedGuard(reference) : undefined;
  const flag = args[parameterTypes.indexOf('Z')] as Value | undefined;
  if (guard === 'rejects-null' && resultType !== 'Z' && args.length > 0) {
    // Which argument is the subject varies, but a message is rarely nullable.
    state.learn(factsOf(...args));
    return { ...NON_NULL, key: args[0].key };
  }
  if (flag && (guard === 'rejects-false' || guard === 'rejects-true')) {
    const facts = guard === 'rejects-false' ? flag.whenTrue : flag.whenFalse;
    if (facts === undefined) return undefined;
    state.learn(facts);
  } else if (guard === 'asserts' || (guard !== undefined && resultType === 'V' && flag === undefined)) {
    state.learn(factsOf(...args));
  }
  if (resultType === 'Z') return booleanResult(call, clauses, written, expressions);
  return isReference(resultType)
    ? referenceResult(call, clauses, written, state)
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
  written: readonly Value[],
  expressions: Expressions,
): Value {
  const nonNullUnless = (outcome: string): Facts =>
    factsOf(
      ...clauses.flatMap((clause) => {
        const index = soleCondition(clause);
        return clause.outcome === outcome && clause.conditions[index] === 'null' ? [written[index]] : [];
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
  const handling = nullHandlingOf(reference);
  const presence = presenceShownBy(reference);
  // containsKey(k) speaks for get(k).
  const shown = (answer: boolean): Facts =>
    presence?.answer === answer && key.kind === 'call'
      ? new Set([...tested, ...presence.methods.map((name) => expressions.call(name, key.operands))])
      : tested;
  return {
    ...UNKNOWN,
    key,
    whenTrue: handling === 'is-null' ? NO_FACTS : shown(true),
    whenFalse: handling === 'is-not-null' || reference.name === 'equals' ? NO_FACTS : shown(false),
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
    callee?.mayReturnNull || (clause?.outcome === 'null' && clause.conditions.includes('null'));
  if (callee && nullable && !relaysLambda(call) && !looksUpKnownMember(call))
    return { ...UNKNOWN, state: 'nullable', key, source: { kind: 'result', callee } };
  const method = call.nullableByContract;
  return method
    ? { ...UNKNOWN, state: 'nullable', key, source: { kind: 'library', method } }
    : { ...UNKNOWN, key };
}
