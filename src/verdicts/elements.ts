import { classType, isReference } from '../classfile/signature';
import type { Place } from '../libraries/annotation-table';
import { GROOVY_ARRAY } from './groovy-annotations';
import { defaultVerdict, type MethodNullness, type Position, verdictByType } from './positions';
import type { Scope } from './scope';
import type { SourceContext } from './source-context';
import { givingWay, unspecified, type Verdict, verdictOfMark } from './verdict';
import { vocabularyOf } from './vocabulary';

/** The values inside an array, a collection or one side of a map. */
export interface Contents {
  readonly kind: 'array' | 'collection' | 'keys' | 'values';
  readonly type: string;
  readonly verdict: Verdict;
  /** What those values hold in turn. */
  readonly inner: readonly Contents[];
}

// Iterable, Iterator and Stream are absent on purpose: looking at their elements can use them up.
const COLLECTIONS = new RegExp(
  '^java/util/(concurrent/)?(' +
    '(Abstract|Sequenced)?Collection|(Abstract|AbstractSequential|Array|Linked|CopyOnWriteArray)?List|Vector|Stack|' +
    '(Abstract|Sequenced|Sorted|Navigable|Hash|LinkedHash|Tree|Enum|CopyOnWriteArray|ConcurrentSkipList)?Set|' +
    '(Abstract|Priority|ConcurrentLinked|Synchronous|Delay|(Linked)?Transfer|(Array|Linked|Priority)?Blocking)?Queue|' +
    '(Array|ConcurrentLinked|(Linked)?Blocking)?Deque)$',
);
const MAPS = new RegExp(
  '^java/util/(concurrent/)?(Hashtable|' +
    '(Abstract|Sequenced|Sorted|Navigable|Tree|Enum|(Linked|Identity|Weak)?Hash|Concurrent(Hash|Navigable|SkipList)?)?Map)$',
);

const WILDCARD = unspecified('a wildcard with no upper bound');
const LEADING = unspecified(
  'an annotation in front of the array type may mean either the array or its elements',
);

/** What a parameter or a result holds, at every depth. */
export function contentsOf(position: Position, { member, context }: MethodNullness): readonly Contents[] {
  if (position.scope === undefined || context === undefined || !/[[<]/.test(position.type)) return [];
  const { owner } = context;
  try {
    return judge(position, position.scope, context);
  } catch (error) {
    owner.warnOf(error, `elements in ${owner.name}.${owner.file.nameOf(member)} are left unchecked`);
    return [];
  }
}

function judge(position: Position, scope: Scope, context: SourceContext): Contents[] {
  const { annotations, typeAnnotations } = position;
  const vocabulary = vocabularyOf(context.owner.root);
  const markAt = (path: string): Verdict | undefined => {
    const mark = vocabulary.markAmong(typeAnnotations.filter((annotation) => annotation.path === path));
    return mark && verdictOfMark(mark);
  };

  // `@Nullable String[] a` with a declaration annotation speaks of the array, though it may be meant for
  // the elements. Compilers record an annotation of both kinds for both, whichever was meant.
  const leadingPath = /^\[*/.exec(position.type)?.[0];
  const declared = vocabulary.markAmong(annotations);
  const ambiguous = (path: string, own: Verdict | undefined): boolean => {
    if (path !== leadingPath || declared === undefined) return false;
    if (own === undefined) return declared.nullness !== 'non-null';
    return own.nullness === 'non-null' && own.mark?.type === declared.type && markAt('') === undefined;
  };

  const element = (kind: Contents['kind'], argument: string, path: string, place: Place): Contents => {
    const onWildcard = '*+-'.includes(argument[0]) ? markAt(path) : undefined;
    if (argument[0] === '*' || argument[0] === '-')
      return { kind, type: argument, verdict: WILDCARD, inner: [] };
    const type = argument[0] === '+' ? argument.slice(1) : argument;
    if (context.owner.language === 'groovy' && (kind === 'array' || type[0] === '['))
      return { kind, type: argument, verdict: GROOVY_ARRAY, inner: [] };
    if (argument[0] === '+') path += '*';
    const own = onWildcard && onWildcard.nullness !== 'non-null' ? onWildcard : markAt(path);
    let verdict = verdictByType(type) ?? own;
    if (ambiguous(path, own)) verdict = declared?.nullness === 'non-null' ? verdictByType(type) : LEADING;
    // Eclipse's default does not reach into wildcards.
    if (argument[0] === '+' && scope[place]?.dialect === 'eclipse') place = 'bound';
    verdict ??= givingWay(defaultVerdict(type, scope[place], context), position.evidence ?? [], path);
    return { kind, type: argument, verdict, inner: inside(type, path) };
  };

  const inside = (type: string, path: string): Contents[] => {
    if (type[0] === '[') {
      return isReference(type.slice(1)) ? [element('array', type.slice(1), `${path}[`, 'arrayElement')] : [];
    }
    if (type[0] !== 'L') return [];
    const { name, typeArguments } = classType(type);
    const kinds: Contents['kind'][] = COLLECTIONS.test(name)
      ? ['collection']
      : MAPS.test(name)
        ? ['keys', 'values']
        : [];
    if (kinds.length !== typeArguments.length) return [];
    return kinds.map((kind, i) => element(kind, typeArguments[i], `${path}${i};`, 'typeArgument'));
  };
  return inside(position.type, '');
}

/** Only the branches that lead to something non-null. */
export function checkable(contents: readonly Contents[]): Contents[] {
  return contents
    .map((item) => ({ ...item, inner: checkable(item.inner) }))
    .filter(({ verdict, inner }) => verdict.nullness === 'non-null' || inner.length > 0);
}
