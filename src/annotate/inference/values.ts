import type { Expression, Expressions } from '../../analysis/expressions';
import type { Frame } from '../../flow/step';
import type { Flow } from './graph';

// What inference knows at one point in a method. A value is not judged here: it only says which positions it
// comes from. So each method is followed once, whatever turns out to be nullable.

/** Stands for what cannot be followed, such as an array's element or most of a library's results. */
export const UNSEEN = Symbol('unseen');

export type Source = Flow['from'] | typeof UNSEEN;

/** Expressions that are not null. For a boolean, that are true. */
export type Known = ReadonlySet<Expression>;

export interface Value {
  /** It is null only if one of these is. */
  readonly sources: readonly Source[];
  readonly key: Expression | undefined;
  /** For a boolean, what holds when it is true and when it is false. Undefined when it cannot be that. */
  readonly whenTrue: Known | undefined;
  readonly whenFalse: Known | undefined;
}

export const NOTHING_KNOWN: Known = new Set();
export const NO_SOURCES: readonly Source[] = [];
export const LITERAL = 'null';

export function valueOf(sources: readonly Source[], key: Expression | undefined): Value {
  return { sources, key, whenTrue: NOTHING_KNOWN, whenFalse: NOTHING_KNOWN };
}

export function conditionOf(whenTrue: Known | undefined, whenFalse: Known | undefined): Value {
  return { sources: NO_SOURCES, key: undefined, whenTrue, whenFalse };
}

export const NOT_NULL = valueOf(NO_SOURCES, undefined);
export const NULL = valueOf([LITERAL], undefined);

export function knownOf(...keys: readonly (Expression | undefined)[]): Known {
  return new Set(keys.filter((key) => key !== undefined));
}

/** It is `first` itself when `second` adds nothing. So are the results of the next two. */
export function union<Item>(first: readonly Item[], second: readonly Item[]): readonly Item[] {
  if (first === second || second.every((item) => first.includes(item))) return first;
  return [...new Set([...first, ...second])];
}

export function both(first: Known, second: Known): Known {
  let all: Set<Expression> | undefined;
  for (const key of second) if (!first.has(key)) (all ??= new Set(first)).add(key);
  return all ?? first;
}

export function either(first: Known | undefined, second: Known | undefined): Known | undefined {
  if (first === undefined || second === undefined || first === second) return first ?? second;
  const common = [...first].filter((key) => second.has(key));
  return common.length === first.size ? first : new Set(common);
}

/** A test for null that was true on some path to here. */
export interface OpenTest {
  readonly pc: number;
  readonly key: Expression | undefined;
}

type Stores = ReadonlyMap<Expression, readonly Source[]>;
const NO_STORES: Stores = new Map();

export class State implements Frame<Value> {
  constructor(
    public locals: Value[],
    public stack: Value[],
    public known: Known = NOTHING_KNOWN,
    /** For each field that this method has written, where that value comes from. */
    public stores: Stores = NO_STORES,
    public openTests: readonly OpenTest[] = [],
  ) {}

  copy(stack: Value[] = this.stack.slice()): State {
    return new State(this.locals.slice(), stack, this.known, this.stores, this.openTests);
  }

  /** From here on, these are not null. A path on which one was null has ended. */
  learn(keys: Known): void {
    if (keys.size === 0) return;
    this.known = both(this.known, keys);
    this.change(
      (value) => value.sources.length > 0 && keys.has(value.key as Expression),
      () => NO_SOURCES,
    );
    if (this.openTests.some(({ key }) => keys.has(key as Expression)))
      this.openTests = this.openTests.filter(({ key }) => !keys.has(key as Expression));
  }

  forget(key: Expression): void {
    if (this.known.has(key)) this.known = new Set([...this.known].filter((other) => other !== key));
  }

  /** Gives the values that a test picks other sources. */
  change(test: (value: Value) => boolean, sources: (old: readonly Source[]) => readonly Source[]): void {
    for (const slots of [this.locals, this.stack]) {
      for (let i = 0; i < slots.length; i++)
        if (test(slots[i])) slots[i] = valueOf(sources(slots[i].sources), slots[i].key);
    }
  }

  store(field: Expression, value: Value): void {
    if (value.sources.length === 0) return void (this.known = both(this.known, knownOf(field)));
    this.forget(field);
    this.stores = new Map(this.stores).set(field, value.sources);
    // After `field = value`, a test of the value tells about the field. A parameter keeps its own name.
    if (value.key === undefined || value.key.kind === 'parameter') return;
    for (const slots of [this.locals, this.stack])
      slots.forEach((one, i) => one.key === value.key && (slots[i] = valueOf(one.sources, field)));
  }

  /** Undefined where this method knows no more than the declaration says. */
  sourcesOf(key: Expression): readonly Source[] | undefined {
    return this.known.has(key) ? NO_SOURCES : this.stores.get(key);
  }

  /** Takes in another path's state. Returns whether that changed anything. */
  merge(other: State, pc: number, expressions: Expressions): boolean {
    let changed = false;
    for (const area of ['locals', 'stack'] as const) {
      const [own, others] = [this[area], other[area]];
      for (let i = 0; i < own.length; i++) {
        if (own[i] === others[i]) continue;
        const joined = join(own[i], others[i] ?? NOT_NULL, () => expressions.merge(pc, area, i));
        changed ||= joined !== own[i];
        own[i] = joined;
      }
    }
    const stores = this.mergedStores(other);
    const known = either(this.known, other.known) as Known;
    const openTests = union(this.openTests, other.openTests);
    changed ||= stores !== this.stores || known !== this.known || openTests !== this.openTests;
    [this.stores, this.known, this.openTests] = [stores, known, openTests];
    return changed;
  }

  private mergedStores(other: State): Stores {
    if (this.stores.size === 0 && other.stores.size === 0) return this.stores;
    const merged = new Map<Expression, readonly Source[]>();
    for (const field of [...this.stores.keys(), ...other.stores.keys()]) {
      const [own, others] = [this.sourcesOf(field), other.sourcesOf(field)];
      const sources = own && others && union(own, others);
      if (sources?.length) merged.set(field, sources);
    }
    const isSame =
      merged.size === this.stores.size && [...merged].every(([key, one]) => this.stores.get(key) === one);
    return isSame ? this.stores : merged;
  }
}

function join(old: Value, other: Value, mergeKey: () => Expression): Value {
  const sources = union(old.sources, other.sources);
  const key = old.key !== undefined && old.key === other.key ? old.key : mergeKey();
  const whenTrue = either(old.whenTrue, other.whenTrue);
  const whenFalse = either(old.whenFalse, other.whenFalse);
  const isSame =
    sources === old.sources && key === old.key && whenTrue === old.whenTrue && whenFalse === old.whenFalse;
  return isSame ? old : { sources, key, whenTrue, whenFalse };
}
