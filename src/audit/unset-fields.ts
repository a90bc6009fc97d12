import { analyse } from '../analysis/analyse';
import type { Call } from '../analysis/calls';
import { type Expression, Expressions } from '../analysis/expressions';
import { Members } from '../analysis/members';
import { mayBeNull, type Value } from '../analysis/values';
import { Attr, isStatic, type Member } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import { scanCode, usesSubroutines } from '../classfile/instructions';
import { Access } from '../classfile/tables';
import { ownField } from '../model/accessors';
import type { DeclaredClass } from '../model/declared-class';
import { cannotBeOverridden } from '../model/overrides';
import { originOf } from '../origin/origin';
import { memberSkippedBy } from '../policy/exemptions';
import { rememberedMethod } from '../verdicts/methods';
import { isFilledInAfter, isInitializer, isSetFromOutside } from './field-setters';
import { entryState } from './follow-code';
import type { Hooks } from './rule';
import { nonNull } from './wording';

export const hooks: Hooks = {
  field({ owner, nullness: { member: field, value } }, report) {
    if (value.verdict.nullness !== 'non-null' || isSetFromOutside(value.annotations)) return;
    const gap = owner.once(initialisationOf).gapFor(field);
    if (gap === undefined) return;
    const culprit = isStatic(field) ? "the class's static initialisation" : 'a constructor';
    report(`${culprit} leaves this field unset, but it is ${nonNull(value.verdict)}`, {
      position: { owner, member: field, index: -1 },
      line: gap.line,
    });
  },
};

/** What one method does to the fields of its own object and class. */
interface Effect {
  /** The fields that are set whenever it returns. */
  readonly sets: ReadonlySet<Member>;
  /** For a constructor, whether it starts with `this(...)`. */
  readonly delegates: boolean;
}

/** Where a method gets the object from: it is `this`, or the parameter with that index, as in `init(this)`. */
type ObjectHolder = 'this' | number;

/** Calls are followed this deep. */
const MOST_NESTED_CALLS = 32;

/** Lombok's constructors count: a field that lacks `final` is left out of `@RequiredArgsConstructor`. A weaver's do not. */
function isAskedFor(owner: DeclaredClass, constructor: Member): boolean {
  return originOf(owner, constructor)?.kind !== 'woven';
}

function initialisationOf(owner: DeclaredClass): Initialisation {
  return new Initialisation(owner);
}

/** Which of a class's fields its constructors and initialisers set. */
export class Initialisation {
  private readonly effects = new Map<Member, Map<ObjectHolder, Effect>>();
  private readonly members: Members;
  private readonly initializers: readonly Member[];
  /** For code that cannot be followed, which gets the benefit of the doubt. */
  private readonly setsAll: Effect;
  private depth = 0;

  constructor(private readonly owner: DeclaredClass) {
    const { file } = owner;
    this.members = new Members(owner);
    this.setsAll = { sets: new Set(file.fields), delegates: false };
    this.initializers = file.methods.filter(
      (method) => (method.has & Attr.Code) !== 0 && isInitializer(owner, method),
    );
  }

  /** The first place that leaves a field unset, if there is one. */
  gapFor(field: Member): { readonly line: number | undefined; readonly method?: Member } | undefined {
    const { owner } = this;
    const { file } = owner;
    // The compiler sees to it that a final field is set.
    if (owner.language !== 'java' || (field.access & Access.FINAL) !== 0) return undefined;
    const sets = (method: Member): boolean => this.effectOf(method).sets.has(field);
    if (this.initializers.some(sets)) return undefined;
    if (isStatic(field)) return file.membersNamed('<clinit>').some(sets) ? undefined : { line: undefined };

    const constructor = file
      .membersNamed('<init>')
      .filter((one) => isAskedFor(owner, one) && memberSkippedBy(owner, one) === undefined)
      .find((one) => !isFilledInAfter(owner, one, field) && !sets(one) && !this.effectOf(one).delegates);
    const code = constructor && codeOf(file, constructor);
    return code && { line: lineAt(code, 0), method: constructor };
  }

  private effectOf(method: Member, holder: ObjectHolder = 'this'): Effect {
    const known = this.effects.get(method) ?? new Map<ObjectHolder, Effect>();
    this.effects.set(method, known);
    let effect = known.get(holder);
    if (effect !== undefined) return effect;
    if (this.depth >= MOST_NESTED_CALLS) return this.setsAll;
    // A method that calls itself returns in the end by a path that does not, and that path decides.
    known.set(holder, (effect = this.setsAll));
    this.depth++;
    try {
      known.set(holder, (effect = this.follow(method, holder)));
    } catch (error) {
      this.owner.warnOf(error, `${this.owner.name}.${this.owner.file.nameOf(method)} was not audited`);
    }
    this.depth--;
    return effect;
  }

  /** The fields of `self`, and the static ones, that a call is sure to set. */
  private setBy({ reference, receiver, args }: Call, self: Expression): Member[] {
    const method = ownField(this.owner.file, reference);
    if (method === undefined || !cannotBeOverridden({ owner: this.owner, member: method })) return [];
    if (receiver?.key === self) return [...this.effectOf(method).sets];
    const index = args.findIndex(({ key }) => key === self);
    return index < 0
      ? [...this.effectOf(method).sets].filter(isStatic)
      : [...this.effectOf(method, index).sets];
  }

  private follow(method: Member, holder: ObjectHolder): Effect {
    const { owner, members } = this;
    const { file } = owner;
    const code = codeOf(file, method);
    if (code === undefined || usesSubroutines(code, scanCode(code).jumps)) return this.setsAll;
    const expressions = new Expressions();
    const self = holder === 'this' ? expressions.self : expressions.parameter(holder);
    const keyOf = (field: Member): Expression => {
      const name = file.nameOf(field);
      return isStatic(field)
        ? expressions.static({ owner: file.name, name }, [])
        : expressions.field(name, [self]);
    };
    const isOwn = (receiver: Value | undefined): boolean => receiver === undefined || receiver.key === self;
    const setBy = (call: Call): Member[] => this.setBy(call, self);

    const written = new Set<Member>();
    // The flow analysis does not count these as set, but `null-field` reports them already.
    const givenNull = new Set<Member>();
    let nonNullAtExits: readonly Member[] | undefined;
    let delegates = false;
    const entry = entryState(
      { owner, members, nullness: rememberedMethod(owner, method) },
      code,
      expressions,
    );
    analyse({ code, members, expressions, fieldsSetBy: (call) => setBy(call).map(keyOf) }, entry, {
      call(_, call) {
        for (const field of setBy(call)) written.add(field);
        const { reference, receiver } = call;
        delegates ||= reference.name === '<init>' && reference.owner === file.name && isOwn(receiver);
      },
      written: (_, reference, value, receiver) => {
        const field = isOwn(receiver) ? ownField(this.owner.file, reference) : undefined;
        if (field) (mayBeNull(value) ? givenNull : written).add(field);
      },
      exited(facts) {
        nonNullAtExits = (nonNullAtExits ?? file.fields).filter((field) => facts.has(keyOf(field)));
      },
    });
    if (nonNullAtExits === undefined) return this.setsAll;
    // Using a field shows that it is not null afterwards, but does not set it.
    return {
      sets: new Set([...nonNullAtExits.filter((field) => written.has(field)), ...givenNull]),
      delegates,
    };
  }
}
