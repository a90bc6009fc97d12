import type { Nullness } from '../libraries/annotation-table';
import type { ArrivalKind } from '../libraries/null-arrivals';

/** What is known of one position, and why. Only `non-null` positions are checked. */
export interface Verdict {
  readonly nullness: Nullness;
  readonly reason: string;
  /** The annotation that decided it, when one on the position did. */
  readonly mark: Mark | undefined;
  /** Where a generated member takes it from a written declaration: the verdict as it is there. */
  readonly declared?: Verdict;
  /** Where a default would have made it non-null: that default's verdict, and what it gave way to. */
  readonly gaveWay?: { readonly default: Verdict; readonly evidence: Evidence };
}

/**
 * Besides the kinds of annotation:
 * - `library`: a library's documents hand null to this parameter.
 * - `library-allows`: they only allow null, and an override may promise more.
 * - `filled-later`: a binder calls this getter before the setter.
 * - `replaced`: a record's constructor puts another value in the place of null.
 * - `container`: a constructor that is only there for a container has nothing but null to give.
 */
export type EvidenceKind =
  ArrivalKind | 'library' | 'library-allows' | 'filled-later' | 'replaced' | 'container';

/** What shows that null can come to a position without anyone's mistake. */
export interface Evidence {
  readonly kind: EvidenceKind;
  readonly reason: string;
  /** The type path of the values that it speaks of: '' for the position's own. */
  readonly path: string;
}

/** A nullness annotation as it was used. */
export interface Mark {
  readonly nullness: Nullness;
  /** The descriptor of the annotation's type. */
  readonly type: string;
  readonly simpleName: string;
  /** JetBrains' `value`. */
  readonly message?: string | undefined;
  /** JetBrains' `exception`, as an internal name. */
  readonly exception?: string | undefined;
  /** Whether `<@NonNull T>` makes every use of T non-null, with no scope. */
  readonly onTypeParameter?: boolean | undefined;
  /** Whether `<T extends @NonNull Object>` does. */
  readonly onBound?: boolean | undefined;
}

export function verdict(nullness: Nullness, reason: string): Verdict {
  return { nullness, reason, mark: undefined };
}

export function unspecified(reason: string): Verdict {
  return verdict('unspecified', reason);
}

/** Whether a default made it non-null, rather than an annotation on the position. */
export function isByDefault({ nullness, mark }: Verdict): boolean {
  return nullness === 'non-null' && mark === undefined;
}

/** A default gives way to the first evidence for a path. Any other verdict stands. */
export function givingWay(given: Verdict, among: readonly Evidence[], path: string): Verdict {
  const evidence = isByDefault(given) ? among.find((one) => one.path === path) : undefined;
  if (evidence === undefined) return given;
  const reason = `${given.reason} gives way: ${evidence.reason}`;
  return { ...unspecified(reason), gaveWay: { default: given, evidence } };
}

export function verdictOfMark(mark: Mark): Verdict {
  return { nullness: mark.nullness, reason: `@${mark.simpleName}`, mark };
}

/** Of two annotations on one position, the one that allows null wins. */
export function weaker(first: Mark | undefined, second: Mark | undefined): Mark | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const givesWay =
    first.nullness === 'non-null' ? second.nullness !== 'non-null' : second.nullness === 'nullable';
  return givesWay ? second : first;
}
