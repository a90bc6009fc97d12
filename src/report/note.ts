import { isPositionName } from '../settings/position-grammar';

// Reads the notes that `--on-null record` writes. docs/formats.md specifies them.

const NOTE_VERSION = '1';
const CHECKS = ['parameter', 'return', 'write', 'call-argument', 'call-result', 'read'] as const;

/** Where the check that failed stands. */
export type CheckPlace = (typeof CHECKS)[number];

export interface NotedFrame {
  readonly class: string;
  readonly method: string;
  /** The source file's name, without its package. */
  readonly fileName: string | undefined;
  readonly line: number | undefined;
}

export interface Note {
  readonly position: string;
  readonly check: CheckPlace;
  readonly name: string | undefined;
  readonly reason: string | undefined;
  readonly nullable: string | undefined;
  /** As in `Objects.requireNonNull at line 12`. */
  readonly ownCheck: string | undefined;
  /** Whether a generator wrote the member, for a field or a parameter that a person wrote. */
  readonly generated: boolean;
  readonly source: string | undefined;
  readonly line: number | undefined;
  /** Where the null lay, as in `value, index 2`. */
  readonly element: string | undefined;
  /** The line that stack frames give for the compiler's bridges to this method. */
  readonly bridgeLine: number | undefined;
  /** The top frame first. */
  readonly stack: readonly NotedFrame[];
}

export type NoteReading =
  | { readonly kind: 'note'; readonly note: Note }
  | { readonly kind: 'damaged'; readonly cause: string }
  | { readonly kind: 'other-version'; readonly version: string };

export function parseNote(text: string): NoteReading {
  const damaged = (cause: string): NoteReading => ({ kind: 'damaged', cause });
  if (text === '') return damaged('it is empty');
  // A note may have passed through git or an editor on its way here.
  const [first, ...lines] = text.replace(/^\ufeff/, '').split(/\r?\n/);
  const version = /^notnull-note (\d{1,9})$/.exec(first)?.[1];
  if (version === undefined) return damaged('it does not start as a note does');
  if (version !== NOTE_VERSION) return { kind: 'other-version', version };
  const end = lines.indexOf('end');
  if (end < 0) return damaged('it is cut short');

  const values = new Map<string, string>();
  const stack: NotedFrame[] = [];
  for (const line of lines.slice(0, end)) {
    const [key] = line.split(' ', 1);
    const value = line.slice(key.length + 1);
    if (key === 'at') stack.push(...frameOf(value));
    else if (value !== '') values.set(key, value);
  }
  const position = values.get('position');
  if (position === undefined || !isPositionName(position)) return damaged('it names no position');
  const check = CHECKS.find((place) => place === values.get('check'));
  if (check === undefined) return damaged('it names no kind of check');
  const [name, reason, nullable, ownCheck, source] = ['name', 'reason', 'nullable', 'own', 'source'].map(
    (key) => values.get(key),
  );
  const [line, bridgeLine] = ['line', 'bridge'].map((key) => lineNumber(values.get(key)));
  return {
    kind: 'note',
    note: {
      position,
      check,
      name,
      reason,
      nullable,
      ownCheck,
      generated: values.get('generated') === 'true',
      source,
      line,
      element: values.get('element'),
      bridgeLine,
      stack,
    },
  };
}

function frameOf(value: string): NotedFrame[] {
  const parts = value.split('\t');
  if (parts.length < 4) return [];
  const [className, method, fileName, line] = parts;
  return [
    {
      class: className,
      method,
      fileName: fileName === 'null' ? undefined : fileName,
      line: lineNumber(line),
    },
  ];
}

function lineNumber(text: string | undefined): number | undefined {
  return text !== undefined && /^[1-9]\d{0,8}$/.test(text) ? Number(text) : undefined;
}
