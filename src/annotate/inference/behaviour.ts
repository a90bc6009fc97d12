import type { MemberRef } from '../../classfile/constant-pool';
import { answerForNull, endsTheProgram, nullHandlingOf } from '../../libraries/null-handling';
import { failsOnNull } from '../../libraries/null-arguments';
import type { MethodNullness } from '../../verdicts/positions';

// What a caller learns from a call.

/** Something that is not null, in terms that the caller can follow. */
export type Assurance =
  /** The descriptor's nth. A boolean one is true, or else false. */
  | { readonly kind: 'argument'; readonly n: number; readonly isNegated?: boolean }
  | { readonly kind: 'field'; readonly name: string }
  | { readonly kind: 'static'; readonly owner: string; readonly name: string };

export interface Behaviour {
  /** What holds once it has returned. Undefined if it never does. */
  readonly after: readonly Assurance[] | undefined;
  /** What holds besides, if it gave this answer. */
  readonly whenTrue: readonly Assurance[];
  readonly whenFalse: readonly Assurance[];
  /** The field of its object that is all that it returns. */
  readonly returnsField?: string | undefined;
  /** The arguments that it is handed in order to be tested for null. */
  readonly tests?: readonly number[];
  /** Set where its result is null only if one of these arguments is. */
  readonly relays?: readonly number[] | undefined;
}

export const NOTHING_ASSURED: Behaviour = { after: [], whenTrue: [], whenFalse: [] };

export function rejects({ after }: Behaviour, n: number): boolean {
  return after?.some((one) => one.kind === 'argument' && one.n === n) ?? false;
}

/** What holds whichever of some methods runs. */
export function commonBehaviour(all: readonly Behaviour[]): Behaviour {
  if (all.length <= 1) return all.at(0) ?? NOTHING_ASSURED;
  const common = (lists: readonly (readonly Assurance[])[]): Assurance[] =>
    (lists.at(0) ?? []).filter(
      (one) =>
        one.kind === 'argument' &&
        lists.every((list) =>
          list.some(
            (other) => other.kind === 'argument' && other.n === one.n && other.isNegated === one.isNegated,
          ),
        ),
    );
  const returning = all.filter(({ after }) => after !== undefined);
  return {
    after: common(returning.map(({ after }) => after ?? [])),
    whenTrue: common(returning.map(({ whenTrue }) => whenTrue)),
    whenFalse: common(returning.map(({ whenFalse }) => whenFalse)),
  };
}

/** By the table of libraries, or else by the method's annotations, if its class is at hand. */
export function libraryBehaviour(reference: MemberRef, nullness: MethodNullness | undefined): Behaviour {
  if (endsTheProgram(reference)) return { ...NOTHING_ASSURED, after: undefined };
  const handling = nullHandlingOf(reference);
  const first: Assurance[] = [{ kind: 'argument', n: 0 }];
  if (handling === 'rejects-null') return { ...NOTHING_ASSURED, after: first, relays: [] };
  if (handling === 'rejects-false' || failsOnNull(reference)) return { ...NOTHING_ASSURED, after: first };
  const answer = handling && answerForNull(handling);
  if (answer !== undefined)
    return { after: [], whenTrue: answer ? [] : first, whenFalse: answer ? first : [], tests: [0] };
  if (handling === 'empty-for-null' || (handling === 'tests-null' && reference.name !== 'isInstance'))
    return { ...NOTHING_ASSURED, tests: [0], relays: [] };
  if (reference.name === 'isInstance' || reference.name === 'equals')
    return { ...NOTHING_ASSURED, whenTrue: /^\([^;]*;\)Z$/.test(reference.descriptor) ? first : [] };
  return nullness ? declaredBehaviour(nullness) : NOTHING_ASSURED;
}

export function declaredBehaviour({ parameters, contract }: MethodNullness): Behaviour {
  const hidden = Math.max(
    0,
    parameters.findIndex(({ index }) => index >= 0),
  );
  const under = (condition: string, outcome: string): number[] =>
    (contract?.clauses ?? [])
      .filter(
        (clause) =>
          clause.outcome === outcome && clause.conditions.filter((one) => one !== '_').join() === condition,
      )
      .map(({ conditions }) => hidden + conditions.findIndex((one) => one !== '_'));
  const assured = (places: number[], isNegated?: boolean): Assurance[] =>
    places.map((n) => ({ kind: 'argument', n, isNegated }));
  const nonNull = parameters.flatMap(({ verdict }, n) => (verdict.nullness === 'non-null' ? n : []));
  const relays = under('!null', '!null');
  const after = [
    ...assured([...nonNull, ...under('null', 'fail'), ...under('false', 'fail')]),
    ...assured(under('true', 'fail'), true),
  ];
  return {
    after: under('', 'fail').length > 0 ? undefined : after,
    whenTrue: assured(under('null', 'false')),
    whenFalse: assured(under('null', 'true')),
    relays: relays.length > 0 ? relays.slice(0, 1) : undefined,
  };
}
