import { isSynthetic } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import { noteDigest } from '../instrument/notes';
import { RECORD } from '../instrument/recorder';
import type { DeclaredClass } from '../model/declared-class';
import { positionParts } from '../settings/position-grammar';
import type { Contents } from '../verdicts/elements';
import { type NamedPosition, namedPositions } from '../verdicts/named-positions';
import type { Verdict } from '../verdicts/verdict';
import type { Note } from './note';

// A note outlives the fault that it tells of. A report may lack the settings and the classpath of the build, so
// a position that merely seems unspecified here is not yet mended.

/** A class as the last build left it. It is judged under `--implicit`. */
export class BuiltClass {
  private readonly positions: ReadonlyMap<string, NamedPosition>;
  private readonly keepsOwnChecks: boolean;
  private readonly firstLines: readonly { readonly name: string; readonly line: number }[];

  /** @param built when its file was written, in milliseconds */
  constructor(
    owner: DeclaredClass,
    private readonly stored: Buffer,
    private readonly built: number,
  ) {
    this.positions = new Map([...namedPositions(owner)].map((position) => [position.name, position]));
    this.keepsOwnChecks = owner.root.settings.keepOwnChecks;
    const { file } = owner;
    this.firstLines = file.methods.flatMap((method) => {
      const code = isSynthetic(method) ? undefined : codeOf(file, method);
      const line = code && lineAt(code, 0);
      return line === undefined ? [] : { name: file.nameOf(method), line };
    });
  }

  /** The first line of the next method of the same name. Undefined too if the lines have moved since the note. */
  nextOverload({ position, line = 0 }: Note): number | undefined {
    const { member } = positionParts(position);
    const starts = this.firstLines.flatMap((method) => (method.name === member ? method.line : []));
    return starts.includes(line) ? starts.sort((a, b) => a - b).find((start) => start > line) : undefined;
  }

  /** Whether the null of a note on one of its positions would no longer fail. */
  hasMended(note: Note, written: number): boolean {
    const verdicts = verdictsFor(this.positions.get(note.position), note.element);
    const isChecked = this.stored.includes(noteDigest(note.position));
    // The check of a map stays when only its keys or its values have become nullable.
    if (isChecked && note.element === undefined) return false;
    if (verdicts.length > 0 && verdicts.every(({ nullness }) => nullness === 'nullable')) return true;
    if (this.keepsOwnChecks && note.ownCheck !== undefined) return true;
    // The note may come from a later build than this one, such as one in staging.
    if (isChecked || this.built <= written) return false;
    if (verdicts.length === 0) return true;
    const isInThisClass = note.check === 'parameter' || note.check === 'return';
    return (
      isInThisClass && this.stored.includes(RECORD.name) && !verdicts.some((one) => stillHolds(one, note))
    );
  }
}

function stillHolds({ nullness, reason }: Verdict, note: Note): boolean {
  const isBySetting = (text: string = ''): boolean => /--(implicit|marked)/.test(text);
  return nullness === 'non-null' && (!isBySetting(reason) || isBySetting(note.reason));
}

/** @param element as in `value, index 2` */
function verdictsFor(position: NamedPosition | undefined, element: string | undefined): readonly Verdict[] {
  if (position === undefined || element === undefined) return position?.verdicts ?? [];
  let held: Contents | undefined;
  let choices = position.contents;
  for (const step of element.split(', ')) {
    held = choices.find(({ kind }) => step.startsWith('index') || kind === `${step}s`);
    choices = held?.inner ?? [];
  }
  return held ? [held.verdict] : position.verdicts;
}
