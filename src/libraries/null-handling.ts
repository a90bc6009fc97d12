import type { MemberRef } from '../classfile/constant-pool';
import { methodType } from '../classfile/signature';

// What the methods of libraries do with null, which is known without their class files. To add one, add a row.

/** What a method does with its first argument. */
export type NullHandling =
  | 'rejects-null'
  | 'rejects-false'
  /** A predicate that asks nothing else. */
  | 'is-null'
  | 'is-not-null'
  /** A predicate that gives the same answer for some other values, such as an empty text. */
  | 'true-for-null'
  | 'false-for-null'
  /** It has some other answer for null, such as a default. */
  | 'tests-null'
  /** It takes null for any argument, as a value like another. */
  | 'accepts-null'
  /** It only turns its arguments into text. */
  | 'makes-text'
  /** It gives an empty `Optional` for null. */
  | 'empty-for-null'
  /** It throws when it is called on an empty `Optional`. */
  | 'rejects-empty';

const NO_TESTS: readonly NullHandling[] = ['rejects-false', 'rejects-empty', 'accepts-null', 'makes-text'];

type Methods = Partial<Record<NullHandling, string>>;

const COMMONS_VALIDATE: Methods = {
  'rejects-null': 'notNull notEmpty notBlank noNullElements',
  'rejects-false': 'isTrue validState',
};
const COMMONS_STRINGS: Methods = {
  'true-for-null': 'isEmpty isBlank',
  'false-for-null': 'isNotEmpty isNotBlank',
};
const TEXT_BUILDER: Methods = { 'makes-text': 'append toString' };

/** Each class by the end of its name, so that a shaded copy matches too. */
const LIBRARIES: Readonly<Record<string, Methods>> = {
  'java/util/Objects': {
    'rejects-null': 'requireNonNull',
    'is-null': 'isNull',
    'is-not-null': 'nonNull',
    'tests-null': 'requireNonNullElse requireNonNullElseGet',
    'accepts-null': 'equals deepEquals hashCode hash toString',
  },
  'java/util/Arrays': { 'accepts-null': 'hashCode deepHashCode toString deepToString deepEquals' },
  'java/util/stream/Stream': { 'tests-null': 'ofNullable' },
  'java/lang/Class': { 'tests-null': 'isInstance' },
  'java/util/Optional': { 'empty-for-null': 'ofNullable', 'rejects-empty': 'orElseThrow' },
  'java/lang/String': { 'makes-text': 'format formatted valueOf' },
  'java/lang/StringBuilder': TEXT_BUILDER,
  'java/lang/StringBuffer': TEXT_BUILDER,
  'common/base/Preconditions': {
    'rejects-null': 'checkNotNull',
    'rejects-false': 'checkArgument checkState',
  },
  'common/base/Verify': { 'rejects-null': 'verifyNotNull', 'rejects-false': 'verify' },
  'common/base/Strings': { 'true-for-null': 'isNullOrEmpty' },
  // Its `noNullElements` lets a null array pass.
  'springframework/util/Assert': {
    'rejects-null': 'notNull hasText hasLength notEmpty',
    'rejects-false': 'isTrue state',
  },
  'springframework/util/StringUtils': { 'false-for-null': 'hasText hasLength', 'true-for-null': 'isEmpty' },
  'springframework/util/CollectionUtils': { 'true-for-null': 'isEmpty' },
  'springframework/util/ObjectUtils': { 'true-for-null': 'isEmpty' },
  'commons/lang3/Validate': COMMONS_VALIDATE,
  'commons/lang/Validate': COMMONS_VALIDATE,
  'commons/lang3/StringUtils': COMMONS_STRINGS,
  'commons/lang/StringUtils': COMMONS_STRINGS,
  'apache/http/util/Args': { 'rejects-null': 'notNull notEmpty notBlank', 'rejects-false': 'check' },
  'hc/core5/util/Args': { 'rejects-null': 'notNull notEmpty notBlank', 'rejects-false': 'check' },
  'netty/util/internal/ObjectUtil': { 'rejects-null': 'checkNotNull checkNonEmpty' },
  'androidx/core/util/Preconditions': {
    'rejects-null': 'checkNotNull',
    'rejects-false': 'checkArgument checkState',
  },
  'dagger/internal/Preconditions': { 'rejects-null': 'checkNotNull' },
};

interface Row {
  readonly ending: string;
  readonly handling: NullHandling;
}

/** The same table by a method's name, which rules out nearly every call at once. */
let byName: Map<string, Row[]> | undefined;

function indexByName(): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const [ending, methods] of Object.entries(LIBRARIES)) {
    for (const [handling, names] of Object.entries(methods) as [NullHandling, string][])
      for (const name of names.split(' '))
        index.set(name, [...(index.get(name) ?? []), { ending, handling }]);
  }
  return index;
}

export function nullHandlingOf({ owner, name }: MemberRef): NullHandling | undefined {
  return (byName ??= indexByName())
    .get(name)
    ?.find(({ ending }) => owner === ending || owner.endsWith(`/${ending}`))?.handling;
}

/** Whether a method asks if its first argument is null, whatever it then does. */
export function testsForNull(method: MemberRef): boolean {
  const handling = nullHandlingOf(method);
  return handling !== undefined && !NO_TESTS.includes(handling);
}

/**
 * Whether a method does its work on null in an argument as on any value, and on null in a variable number of them.
 * @param argument counts slots from the first argument
 */
export function acceptsNull(method: MemberRef, argument: number): boolean {
  const handling = nullHandlingOf(method);
  if (handling === 'makes-text') {
    // What comes before is a pattern, and an array of characters is read.
    const { parameters } = methodType(method.descriptor);
    return argument === parameters.length - 1 && parameters[argument] !== '[C';
  }
  return (
    handling === 'accepts-null' || (method.name === 'equals' && method.descriptor === '(Ljava/lang/Object;)Z')
  );
}

/** What a predicate says of null. Undefined for any other method. */
export function answerForNull(handling: NullHandling): boolean | undefined {
  if (handling === 'is-null' || handling === 'true-for-null') return true;
  return handling === 'is-not-null' || handling === 'false-for-null' ? false : undefined;
}

/** How a method that returns has vouched for its arguments. */
export type Guard =
  | 'rejects-null'
  | 'rejects-false'
  | 'rejects-true'
  /** A fluent assertion, whose further demands are not followed. */
  | 'asserts'
  /** A project's own, such as `assertOpen(channel)`. */
  | 'may-reject';

const GUARD_NAMES: readonly (readonly [RegExp, Guard])[] = [
  [/^(require|check|verify|assert|assume|ensure|validate)?_?(Non|Not)(Null|Empty|Blank)$/i, 'rejects-null'],
  [/^(checkArgument|checkState|verify|isTrue|state|validState|assertTrue|assumeTrue)$/, 'rejects-false'],
  [/^(isFalse|assertFalse|assumeFalse)$/, 'rejects-true'],
  [/^assertThat$/, 'asserts'],
  [/^(assert|check|ensure|require|validate|verify)(?![a-z]|Null$)/, 'may-reject'],
];

/**
 * By the table, and else by the method's name in any class. A guess may only keep a finding back: it must never
 * decide on a check.
 */
export function presumedGuard(method: MemberRef): Guard | undefined {
  const handling = nullHandlingOf(method);
  if (handling === 'rejects-null' || handling === 'rejects-false') return handling;
  return GUARD_NAMES.find(([names]) => names.test(method.name))?.[1];
}

export function endsTheProgram({ owner, name }: MemberRef): boolean {
  return owner === 'java/lang/System' && name === 'exit';
}
