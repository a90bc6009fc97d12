import type { MemberRef } from '../classfile/constant-pool';

/** What a library's method does with its first argument, which is known without its class file. */
export type LibraryRole =
  | 'rejects-null'
  | 'rejects-false'
  | 'true-for-null'
  | 'false-for-null'
  /** It only turns its arguments into text. */
  | 'makes-text'
  /** It gives an empty `Optional` for null. */
  | 'empty-for-null'
  /** It throws when it is called on an empty `Optional`. */
  | 'rejects-empty';

type Methods = Partial<Record<LibraryRole, string>>;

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
    'true-for-null': 'isNull',
    'false-for-null': 'nonNull',
  },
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
  readonly role: LibraryRole;
}

/** The same table by a method's name, which rules out nearly every call at once. */
let byName: Map<string, Row[]> | undefined;

function indexByName(): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const [ending, methods] of Object.entries(LIBRARIES)) {
    for (const [role, names] of Object.entries(methods) as [LibraryRole, string][])
      for (const name of names.split(' ')) index.set(name, [...(index.get(name) ?? []), { ending, role }]);
  }
  return index;
}

export function libraryRole({ owner, name }: MemberRef): LibraryRole | undefined {
  return (byName ??= indexByName())
    .get(name)
    ?.find(({ ending }) => owner === ending || owner.endsWith(`/${ending}`))?.role;
}
