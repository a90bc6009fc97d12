import { printable } from '../printable';
import type { RecordedFrame, RecordedPosition, SourcePlace } from '../report/recorded';
import { deed, frameName, parameterName, remedy, subject, withoutFlags } from '../report/wording';
import { positionParts } from '../settings/position-grammar';
import { count } from './output';
import { wrap } from './wrap';

const INDENT = '    ';
const LABEL_WIDTH = 13;

const PARTS = {
  program: {
    title: 'Nulls from the program',
    remark: 'At each of these, either the declaration or the code is wrong.',
  },
  test: {
    title: 'Nulls straight from a test',
    remark: 'A test may pass null on purpose, or to save filling in a value.',
  },
  handedDown: {
    title: 'Nulls that were handed down',
    remark:
      'Each of these was passed a null that had just failed at another position. Mend that one first, and record again.',
  },
} as const;

function partOf({ fromTest, handedDownFrom }: RecordedPosition): keyof typeof PARTS {
  return fromTest ? 'test' : handedDownFrom === null ? 'program' : 'handedDown';
}

export interface TextStyle {
  readonly width: number;
  readonly verbose: boolean;
  /** How a build plugin switches that on. Undefined for the command, which has flags. */
  readonly keepOwnChecks: string | undefined;
}

/** One fact about a position. */
interface Row {
  readonly label: string;
  readonly text: string;
  readonly place?: SourcePlace;
}

/** The positions that the known file does not list, in parts by where their null came from, and there by class. */
export function positionLines(positions: readonly RecordedPosition[], style: TextStyle): string[] {
  const byName = new Map<string | null, RecordedPosition>(positions.map((one) => [one.position, one]));
  return Object.entries(PARTS).flatMap(([part, { title, remark }]) => {
    const members = positions.filter((position) => !position.known && partOf(position) === part);
    if (members.length === 0) return [];
    // A stack belongs to one position.
    const entries = style.verbose ? members.map((position) => [position]) : byMember(members);
    return [
      `== ${title}: ${count(members.length, 'position')} ==`,
      ...wrap(remark, style.width),
      '',
      ...entries.flatMap((entry, i) => [
        ...(entries[i - 1]?.[0].class === entry[0].class ? [] : [printable(entry[0].class)]),
        ...wrap(printable(subject(entry[0], ...entry.slice(1))), style.width, '  ', INDENT + INDENT),
        ...sharedRows(entry, (one) =>
          rowsOf(one, byName.get(one.handedDownFrom), entry.length > 1, style),
        ).flatMap((row) => linesOf(row, style.width)),
        ...(style.verbose ? stackLines(entry[0], style.width) : []),
        '',
      ]),
    ];
  });
}

/** The parameters of one member make one entry. */
function byMember(positions: readonly RecordedPosition[]): RecordedPosition[][] {
  const entries = new Map<string, RecordedPosition[]>();
  for (const one of positions) {
    const key = one.position.replace(/ parameter \d+$/, '');
    entries.set(key, [...(entries.get(key) ?? []), one]);
  }
  const index = ({ position }: RecordedPosition): number => positionParts(position).index;
  return [...entries.values()].map((entry) => entry.sort((a, b) => index(a) - index(b)));
}

/** Each row once. One that holds for only some of the parameters names them. */
function sharedRows(
  entry: readonly RecordedPosition[],
  rows: (position: RecordedPosition) => (Row | null)[],
): Row[] {
  const table = entry.map(rows);
  return table[0].flatMap((_, column) => {
    const alike = new Map<string, { row: Row; names: string[] }>();
    for (const [i, { [column]: row }] of table.entries()) {
      if (row === null) continue;
      const key = `${row.label} ${row.text} ${row.place && pathAndLine(row.place)}`;
      alike.set(key, { row, names: [...(alike.get(key)?.names ?? []), parameterName(entry[i])] });
    }
    return [...alike.values()].map(({ row, names }) =>
      names.length === entry.length ? row : { ...row, text: `for ${names.join(', ')}: ${row.text}` },
    );
  });
}

/** @param first where its null came in, if it was handed down */
function rowsOf(
  position: RecordedPosition,
  first: RecordedPosition | undefined,
  isOneOfSeveral: boolean,
  { keepOwnChecks }: TextStyle,
): (Row | null)[] {
  const { reason, origin, caller, ownCheck, element } = position;
  // A library that calls by reflection tells little, so the project's own code below it is shown as well.
  const below = caller?.path === null ? position.stack.slice(position.stack.indexOf(caller)) : [];
  const ours = below.find(({ path, class: name }) => path !== null && !name.includes('$$'));
  const setting = keepOwnChecks === undefined ? '--keep-own-checks' : 'keepOwnChecks';
  return [
    { label: 'declared at', text: '', place: position },
    reason === null ? null : { label: 'non-null by', text: keepOwnChecks ? withoutFlags(reason) : reason },
    element === null ? null : { label: 'null at', text: element },
    origin && frameRow(`${deed(position)} by`, origin),
    caller === null || caller === origin ? null : frameRow('called by', caller),
    ours ? frameRow('reached from', ours) : null,
    first ? { label: 'came in at', text: subject(first), place: first } : null,
    ownCheck === null ? null : { label: 'own check', text: `${ownCheck}; with ${setting}, ours is left out` },
    { label: 'to fix', text: remedy(position, isOneOfSeveral) },
  ];
}

function frameRow(label: string, frame: RecordedFrame): Row {
  return { label, text: frameName(frame), place: frame };
}

function stackLines({ position, stack }: RecordedPosition, width: number): string[] {
  return [
    `${INDENT}${'entry'.padEnd(LABEL_WIDTH)}${printable(position)}`,
    ...stack.flatMap((frame, i) => linesOf(frameRow(i === 0 ? 'stack' : '', frame), width)),
  ];
}

/** A path is never broken, and stays in its column however long it is. */
function linesOf({ label, text, place }: Row, width: number): string[] {
  const lines = wrap(printable(text), width, INDENT + label.padEnd(LABEL_WIDTH));
  if (place === undefined) return lines;
  const path = printable(pathAndLine(place));
  const joined = `${lines.at(-1)}${text === '' ? '' : ', '}${path}`;
  return text === '' || joined.length <= width
    ? [...lines.slice(0, -1), joined]
    : [...lines, ' '.repeat(INDENT.length + LABEL_WIDTH) + path];
}

function pathAndLine({ path, source, line }: SourcePlace): string {
  return `${path ?? source}${line === null ? '' : `:${line}`}`;
}
