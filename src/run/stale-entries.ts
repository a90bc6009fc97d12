import { didYouMean } from '../config/suggest';
import type { Diagnostic } from '../diagnostics';
import { NotNullError } from '../errors';
import { absolute, shown } from '../files/paths';
import type { DeclaredClass } from '../model/declared-class';
import { hasKnownPositions, positionClass, positionName } from '../model/position-name';
import type { KnownPositions } from '../settings/known-positions';
import { positionParts } from '../settings/position-grammar';
import { checkable, contentsOf } from '../verdicts/elements';
import { fieldNullness } from '../verdicts/fields';
import { methodNullness } from '../verdicts/methods';

/** A list that long has one cause, such as a forgotten flag. */
const MOST_WARNINGS = 50;

/** Finds the entries of the known file whose class is among the inputs, but which name no non-null position. */
export class StaleEntries {
  /** By class, each position's name and whether it is non-null. A multi-release jar has a class more than once. */
  private readonly classes = new Map<string, Map<string, boolean>>();

  constructor(private readonly known: KnownPositions) {}

  observe(owner: DeclaredClass): void {
    if (!hasKnownPositions(owner)) return;
    const className = positionClass(owner);
    try {
      const positions = this.classes.get(className) ?? new Map<string, boolean>();
      for (const [name, isNonNull] of positionsOf(owner))
        positions.set(name, isNonNull || !!positions.get(name));
      this.classes.set(className, positions);
    } catch (error) {
      // Whatever is malformed here is reported where it is used.
      if (!(error instanceof NotNullError)) throw error;
    }
  }

  warnings(): Diagnostic[] {
    const stale = [...this.classes].flatMap(([className, positions]) =>
      [...this.known.inClass(className)]
        .filter((entry) => !positions.get(entry))
        .map((entry) => ({ entry, positions })),
    );
    const messages = stale
      .slice(0, MOST_WARNINGS)
      .map(({ entry, positions }) =>
        positions.has(entry)
          ? `"${entry}" is no longer non-null; delete the entry`
          : `"${entry}" names no position of its class${didYouMean(this.successor(entry, positions)) || '; delete the entry'}`,
      );
    if (stale.length > MOST_WARNINGS) messages.push(`${stale.length - MOST_WARNINGS} more entries are stale`);
    return messages.map((message) => ({ file: shown(absolute(this.known.path ?? '')), message }));
  }

  /** The same position of the one overload that is not listed, as after a change to a method's parameters. */
  private successor(entry: string, positions: ReadonlyMap<string, boolean>): string | undefined {
    if (positionParts(entry).role === 'field') return undefined;
    const [start, end] = [entry.slice(0, entry.indexOf('(') + 1), entry.slice(entry.indexOf(')'))];
    const fitting = [...positions.keys()].filter(
      (name) => positions.get(name) && name.startsWith(start) && name.endsWith(end) && !this.known.has(name),
    );
    return fitting.length === 1 ? `"${fitting[0]}"` : undefined;
  }
}

function* positionsOf(owner: DeclaredClass): Generator<[name: string, isNonNull: boolean]> {
  const { file } = owner;
  for (const field of file.fields)
    yield [positionName(owner, field, -1), fieldNullness(owner, field).value.verdict.nullness === 'non-null'];
  for (const method of file.methods) {
    const nullness = methodNullness(owner, method);
    for (const position of [nullness.result, ...nullness.parameters.filter(({ index }) => index >= 0)]) {
      yield [positionName(owner, method, position.index), position.verdict.nullness === 'non-null'];
      const contents = contentsOf(position, nullness);
      if (contents.length > 0)
        yield [positionName(owner, method, position.index, true), checkable(contents).length > 0];
    }
  }
}
