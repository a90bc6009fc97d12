import type { Nullness } from '../libraries/annotation-table';

/** What is known of one position, and why. Only `non-null` positions are checked. */
export interface Verdict {
  readonly nullness: Nullness;
  readonly reason: string;
  /** The annotation that decided it, when one on the position did. */
  readonly mark: Mark | undefined;
  /** Where a generated member takes it from a written declaration: the verdict as it is there. */
  readonly declared?: Verdict;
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
