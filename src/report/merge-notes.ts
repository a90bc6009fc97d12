import { annotationName } from '../classfile/names';
import { positionParts } from '../settings/position-grammar';
import type { UsedAnnotation } from '../verdicts/nullable-spelling';
import { callerIndex, isInJdk, isTestCode, sourceOf } from './frames';
import { withHandedDown } from './handed-down';
import type { Note, NotedFrame } from './note';
import type { MendedPosition, RecordedFrame, RecordedPosition, SourcePlace } from './recorded';

export interface FoundSource {
  readonly path: string;
  readonly repositoryPath: string | undefined;
  /** The source root that holds it, with `/`. */
  readonly root: string;
}

export interface StoredNote {
  readonly note: Note;
  readonly file: string;
  /** When it was written, in milliseconds. */
  readonly written: number;
  /** Finds a source file by its path below a root, looking first in the module that the note came from. */
  readonly findSource: (source: string) => FoundSource | undefined;
}

/** What the project's classes tell, as far as they were found. */
export interface ClassFacts {
  /** The nullable annotations of its written code, the most used first. */
  readonly nullables: readonly UsedAnnotation[];
  isMended(stored: StoredNote): boolean;
  /** The first line of the next method with the name of the note's own. */
  nextOverload(note: Note): number | undefined;
  mockBehind(note: Note, frame: NotedFrame, tests: readonly string[]): string | undefined;
}

export interface MergedNotes {
  readonly positions: RecordedPosition[];
  readonly mended: MendedPosition[];
  /** The notes behind `positions`. */
  readonly current: readonly StoredNote[];
}

/** One entry for each position, however many notes tell of it. */
export function mergeNotes(
  notes: readonly StoredNote[],
  isKnown: (note: Note) => boolean,
  facts: ClassFacts,
): MergedNotes {
  const merged = new Map<string, RecordedPosition>();
  const untilLines = new Map<string, number | undefined>();
  const mended = new Map<string, string[]>();
  const current: StoredNote[] = [];
  // The newest note has the lines of the latest build, but a null from the program itself matters more.
  for (const stored of [...notes].sort((a, b) => b.written - a.written)) {
    const { note, file } = stored;
    if (facts.isMended(stored)) {
      mended.set(note.position, [...(mended.get(note.position) ?? []), file].sort());
      continue;
    }
    current.push(stored);
    const next = recorded(stored, facts);
    const earlier = merged.get(note.position);
    const chosen = earlier === undefined || (earlier.fromTest && !next.fromTest) ? next : earlier;
    if (chosen === next) untilLines.set(note.position, facts.nextOverload(note));
    merged.set(note.position, {
      ...chosen,
      known: isKnown(note) && earlier?.known !== false,
      notes: [...(earlier?.notes ?? []), file].sort(),
    });
  }
  return {
    positions: withHandedDown([...merged.values()], untilLines).sort(
      (a, b) => compare(a.class, b.class) || (a.line ?? 0) - (b.line ?? 0) || compare(a.position, b.position),
    ),
    mended: [...mended]
      .filter(([position]) => !merged.has(position))
      .sort(([a], [b]) => compare(a, b))
      .map(([position, files]) => ({ position, notes: files })),
    current,
  };
}

function compare(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function recorded(
  { note, findSource }: StoredNote,
  facts: ClassFacts,
): Omit<RecordedPosition, 'known' | 'notes'> {
  const place = (source: string, line: number | undefined, isSought: boolean): SourcePlace => {
    const found = isSought ? findSource(source) : undefined;
    return {
      source,
      path: found?.path ?? null,
      repositoryPath: found?.repositoryPath ?? null,
      line: line ?? null,
    };
  };
  const stack = note.stack.map((frame): RecordedFrame => ({
    class: frame.class,
    method: frame.method,
    ...place(sourceOf(frame.class, frame.fileName), frame.line, !isInJdk(frame.class)),
  }));
  const { className, ofElements } = positionParts(note.position);
  const source = note.source ?? sourceOf(className, undefined);
  const isTest = (name: string, path: string): boolean => isTestCode(name, findSource(path)?.root);
  const callerAt = callerIndex(note);
  const originAt = note.check === 'parameter' ? callerAt : 0;
  const [caller, origin] = [callerAt, originAt].map((at) => (at < 0 ? null : (stack.at(at) ?? null)));
  const tests = stack.filter((frame) => !isInJdk(frame.class) && isTest(frame.class, frame.source));
  // A test that merely called the method, or read the field, did not make the null.
  const madeByTest =
    note.check !== 'call-result' && note.check !== 'read' && origin !== null && tests.includes(origin);
  const usual = facts.nullables.find(({ onTypes }) => onTypes || !ofElements);
  const testClasses = tests.map((frame) => frame.class);
  const mock = origin === null ? undefined : facts.mockBehind(note, note.stack[originAt], testClasses);
  return {
    position: note.position,
    class: className,
    check: note.check,
    name: note.name ?? null,
    element: note.element ?? null,
    reason: note.reason ?? null,
    nullable: usual ? annotationName(usual.type) : (note.nullable ?? null),
    ownCheck: note.ownCheck ?? null,
    generated: note.generated,
    ...place(source, note.line, true),
    origin,
    caller,
    handedDownFrom: null,
    mock: mock ?? null,
    fromTest: madeByTest || mock !== undefined || isTest(className, source),
    stack,
  };
}
