import { didYouMean } from '../config/suggest';
import type { Diagnostic } from '../diagnostics';
import { NotNullError } from '../errors';
import { absolute, shown } from '../files/paths';
import type { DeclaredClass } from '../model/declared-class';
import { hasKnownPositions, positionClass } from '../model/position-name';
import { GENERATED_BYTECODE, originOf } from '../origin/origin';
import type { KnownPositions } from '../settings/known-positions';
import { positionParts } from '../settings/position-grammar';
import { namedPositions } from '../verdicts/named-positions';
import type { Verdict } from '../verdicts/verdict';

/** A list that long has one cause, such as a forgotten flag. */
const MOST_WARNINGS = 50;

/** `needless`: a default covers the position, but gives way to evidence. */
type State = 'non-null' | 'needless' | 'open';
const STRONGEST_FIRST: readonly State[] = ['non-null', 'needless'];

/** Finds the entries of the known file whose class is among the inputs, but which name no non-null position. */
export class StaleEntries {
  /** By class and by position name. A multi-release jar has a class more than once. */
  private readonly classes = new Map<string, Map<string, State>>();

  constructor(private readonly known: KnownPositions) {}

  observe(owner: DeclaredClass): void {
    if (!hasKnownPositions(owner)) return;
    const className = positionClass(owner);
    try {
      const positions = this.classes.get(className) ?? new Map<string, State>();
      const isBytecode = originOf(owner) === GENERATED_BYTECODE;
      for (const { name, verdicts } of namedPositions(owner)) {
        const states = [positions.get(name), ...verdicts.map((verdict) => stateOf(verdict, isBytecode))];
        positions.set(name, STRONGEST_FIRST.find((state) => states.includes(state)) ?? 'open');
      }
      this.classes.set(className, positions);
    } catch (error) {
      // Whatever is malformed here is reported where it is used.
      if (!(error instanceof NotNullError)) throw error;
    }
  }

  warnings(): Diagnostic[] {
    const entries = [...this.classes].flatMap(([className, positions]) =>
      [...this.known.inClass(className)].map((entry) => ({ entry, positions, state: positions.get(entry) })),
    );
    const stale = shortened(
      entries.filter(({ state }) => state === 'open' || state === undefined),
      ({ entry, positions, state }) =>
        state
          ? `"${entry}" is no longer non-null; delete the entry`
          : `"${entry}" names no position of its class${didYouMean(this.successor(entry, positions)) || '; delete the entry'}`,
      'are stale',
    );
    const needless = shortened(
      entries.filter(({ state }) => state === 'needless'),
      ({ entry }) => `"${entry}" is no longer needed, since its default gives way; you can delete the entry`,
      'are no longer needed',
    );
    const file = shown(absolute(this.known.path ?? ''));
    return [
      ...stale.map((message) => ({ file, message })),
      ...needless.map((message) => ({ file, message, advisory: true as const })),
    ];
  }

  /** The same position of the one overload that is not listed, as after a change to a method's parameters. */
  private successor(entry: string, positions: ReadonlyMap<string, State>): string | undefined {
    if (positionParts(entry).role === 'field') return undefined;
    const [start, end] = [entry.slice(0, entry.indexOf('(') + 1), entry.slice(entry.indexOf(')'))];
    const fitting = [...positions.keys()].filter(
      (name) =>
        positions.get(name) === 'non-null' &&
        name.startsWith(start) &&
        name.endsWith(end) &&
        !this.known.has(name),
    );
    return fitting.length === 1 ? `"${fitting[0]}"` : undefined;
  }
}

function shortened<Entry>(entries: readonly Entry[], word: (entry: Entry) => string, rest: string): string[] {
  const more = entries.length - MOST_WARNINGS;
  return [
    ...entries.slice(0, MOST_WARNINGS).map(word),
    ...(more > 0 ? [`${more} more entries ${rest}`] : []),
  ];
}

function stateOf({ nullness, gaveWay }: Verdict, isBytecode: boolean): State {
  return nullness === 'non-null' ? nullness : gaveWay || isBytecode ? 'needless' : 'open';
}
