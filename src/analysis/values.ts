import type { MemberRef } from '../classfile/constant-pool';
import type { Frame } from '../flow/step';
import type { LibraryMethod } from '../libraries/contracts/notation';
import type { Expression, Expressions, Fact } from './expressions';
import type { Callee } from './members';

// What the flow analysis knows at one point in a method. It leans towards silence: whatever it cannot
// follow is `unknown`, and nothing unknown is reported.

export type State = 'null' | 'nullable' | 'non-null' | 'unknown';

export type Facts = ReadonlySet<Fact>;

/** Where a null comes from, or which declaration promises that there is none. */
export type ValueSource =
  | { readonly kind: 'literal' }
  /** Of the method at hand. `index` counts the descriptor's parameters. */
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'result'; readonly callee: Callee }
  /** A library's method that has no annotation, but whose contract allows null. */
  | { readonly kind: 'library'; readonly method: LibraryMethod }
  | { readonly kind: 'field'; readonly reference: MemberRef };

export interface Value {
  readonly state: State;
  /** The expression that facts know this value by. */
  readonly key: Expression | undefined;
  /** Set for a value that may be null, and for one that is promised. */
  readonly source: ValueSource | undefined;
  /** Non-null by a declaration that a check enforces. */
  readonly promised: boolean;
  /** Nullable on only some of the paths that met, so another condition may tell which one was taken. */
  readonly mixed: boolean;
  /** For a boolean, what holds when it is true and when it is false. Undefined when it cannot be that. */
  readonly whenTrue: Facts | undefined;
  readonly whenFalse: Facts | undefined;
}

export const NO_FACTS: Facts = new Set();

export const UNKNOWN: Value = {
  state: 'unknown',
  key: undefined,
  source: undefined,
  promised: false,
  mixed: false,
  whenTrue: NO_FACTS,
  whenFalse: NO_FACTS,
};
export const NULL: Value = { ...UNKNOWN, state: 'null', source: { kind: 'literal' } };
export const NON_NULL: Value = { ...UNKNOWN, state: 'non-null' };

export function mayBeNull({ state }: Value): boolean {
  return state === 'null' || state === 'nullable';
}

/** Whether a check stops null before a test for it. There is none at a call whose result is tested. */
export function isCheckedBeforeTest({ promised, source }: Value): boolean {
  return promised && !(source?.kind === 'result' && source.callee.resultCheck === 'at-call');
}

export function factsOf(...values: readonly Value[]): Facts {
  return new Set(values.flatMap(({ key }) => key ?? []));
}

function common(a: Facts | undefined, b: Facts | undefined): Facts | undefined {
  if (a === undefined || b === undefined) return a ?? b;
  const kept = a === b ? undefined : [...a].filter((key) => b.has(key));
  return kept === undefined || kept.length === a.size ? a : new Set(kept);
}

/** `a & b`, or `a | b`, of two booleans. Of other integers it knows nothing. */
export function combined(isAnd: boolean, a: Value, b: Value): Value {
  const both = (x: Facts | undefined, y: Facts | undefined): Facts => new Set([...(x ?? []), ...(y ?? [])]);
  return isAnd
    ? { ...UNKNOWN, whenTrue: both(a.whenTrue, b.whenTrue) }
    : { ...UNKNOWN, whenFalse: both(a.whenFalse, b.whenFalse) };
}

/** Overloads that are annotated alike count as one promise. */
function samePromise(a: ValueSource | undefined, b: ValueSource | undefined): boolean {
  if (a?.kind !== 'result' || b?.kind !== 'result') return a === b;
  const [first, second] = [a.callee, b.callee];
  return (
    first.owner.file.name === second.owner.file.name &&
    first.name === second.name &&
    first.nullness.result.verdict.mark?.type === second.nullness.result.verdict.mark?.type
  );
}

/** The value where two paths meet. It is `old` itself when `other` adds nothing. */
function join(old: Value, other: Value, mergeKey: () => Expression): Value {
  if (old === other) return old;
  const suspect = mayBeNull(old) ? old : mayBeNull(other) ? other : undefined;
  const state = old.state === other.state ? old.state : suspect ? 'nullable' : 'unknown';
  const promised = old.promised && other.promised && samePromise(old.source, other.source);
  const joined: Value = {
    state,
    key: old.key !== undefined && old.key === other.key ? old.key : mergeKey(),
    source: suspect?.source ?? (promised ? old.source : undefined),
    promised,
    mixed: state === 'nullable' && (old.mixed || other.mixed || old.state !== other.state),
    whenTrue: common(old.whenTrue, other.whenTrue),
    whenFalse: common(old.whenFalse, other.whenFalse),
  };
  return (Object.keys(joined) as (keyof Value)[]).every((name) => joined[name] === old[name]) ? old : joined;
}

/** Locals and stack hold one value per slot. */
export class FlowState implements Frame<Value> {
  constructor(
    public locals: Value[],
    public stack: Value[],
    public facts: Facts,
  ) {}

  copy(): FlowState {
    return new FlowState([...this.locals], [...this.stack], this.facts);
  }

  /** From here on, these expressions are not null. */
  learn(keys: Facts): void {
    if (keys.size === 0) return;
    const news = [...keys].filter((key) => !this.facts.has(key));
    if (news.length > 0) this.facts = new Set([...this.facts, ...news]);
    this.update((value) =>
      value.key !== undefined && value.state !== 'non-null' && keys.has(value.key)
        ? { ...NON_NULL, key: value.key }
        : value,
    );
  }

  forget(key: Expression): void {
    if (this.facts.has(key)) this.facts = new Set([...this.facts].filter((other) => other !== key));
  }

  rename(from: Expression, to: Expression): void {
    this.update((value) => (value.key === from ? { ...value, key: to } : value));
  }

  /** Gives up on values whose nullness may hang on a condition that is being tested again, except the one tested. */
  blur(tested: Expression | undefined): void {
    this.update((value) => (value.mixed && value.key !== tested ? { ...UNKNOWN, key: value.key } : value));
  }

  /** Takes in another path's state. Returns whether that changed anything. */
  merge(other: FlowState, pc: number, expressions: Expressions): boolean {
    let changed = false;
    const mergeSlots = (own: Value[], others: readonly Value[], area: 'locals' | 'stack'): void => {
      for (let i = 0; i < own.length; i++) {
        const joined = join(own[i], others[i] ?? UNKNOWN, () => expressions.merge(pc, area, i));
        changed ||= joined !== own[i];
        own[i] = joined;
      }
    };
    mergeSlots(this.locals, other.locals, 'locals');
    mergeSlots(this.stack, other.stack, 'stack');
    const facts = common(this.facts, other.facts) ?? NO_FACTS;
    changed ||= facts !== this.facts;
    this.facts = facts;
    return changed;
  }

  private update(change: (value: Value) => Value): void {
    this.locals = this.locals.map(change);
    this.stack = this.stack.map(change);
  }
}
