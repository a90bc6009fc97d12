import { readAnnotation, readTypePath, skipTargetInfo } from './annotations';
import { Cursor, pushU2, u2 } from './bytes';
import { Attr } from './class-file';
import { type Code, entryCount, type LineStart, lineStarts } from './code';
import type { CodeEdit } from './code-edit';
import { jumpTargets } from './instructions';
import type { OffsetMap } from './offset-map';
import type { Patches } from './patches';
import { U2_MAX } from './tables';

// Whatever starts at pc 0 goes on starting there, so that the prologue lies on the method's first line
// and a debugger sees the parameters in it. Each function takes the bounds of an attribute's contents.

export function moveLineNumbers(
  edit: CodeEdit,
  start: number,
  end: number,
  map: OffsetMap,
  patches: Patches,
): void {
  const { bytes } = edit.code.file;
  const count = entryCount(bytes, start, end, 4);
  const last = start + 2 + 4 * count;
  const added = count < U2_MAX ? lineAroundPrologue(edit, start, count) : undefined;
  if (added === undefined) return moveLines(edit, start + 2, last, map, patches);

  // Debuggers take the table to be sorted, so an entry behind the prologue follows those at 0.
  let place = start + 2;
  while (added.pc !== 0 && place < last && u2(bytes, place) === 0) place += 4;
  const entry: number[] = [];
  pushU2(entry, added.pc);
  pushU2(entry, edit.line ?? added.line);

  const length = patches.openLength(start - 4);
  patches.setU2(start, count + 1);
  moveLines(edit, start + 2, place, map, patches);
  patches.insert(place, entry);
  moveLines(edit, place, last, map, patches);
  patches.closeLength(length);
}

function moveLines({ line }: CodeEdit, from: number, to: number, map: OffsetMap, patches: Patches): void {
  for (let at = from; at < to; at += 4) {
    const pc = u2(patches.original, at);
    if (pc !== 0) patches.setU2(at, map.target(pc));
    if (line !== undefined) patches.setU2(at + 2, line);
  }
}

/** The entry that a prologue calls for, at its new pc. It goes in the first of a method's tables. */
function lineAroundPrologue(
  { code, jumps, prologue }: CodeEdit,
  table: number,
  count: number,
): LineStart | undefined {
  if (prologue.length === 0) return undefined;
  const opensWithLoop = jumps.length > 0 && jumps.some((pc) => jumpTargets(code, pc).includes(0));
  if (!opensWithLoop && count > 0 && u2(code.file.bytes, table + 2) === 0) return undefined;
  const isFirstTable = table === code.file.attributeOffset(code, Attr.LineNumberTable);
  const first = isFirstTable ? lineStarts(code).at(0) : undefined;
  if (first === undefined) return undefined;
  // Groovy starts its table after some code of its own, which would leave the prologue on no line.
  if (first.pc !== 0) return { pc: 0, line: first.line };
  // A breakpoint stands where its line starts, and the loop now jumps back to a place behind the prologue.
  return opensWithLoop ? { pc: prologue.length, line: first.line } : undefined;
}

/**
 * javac writes this table under -Xjcov. Each entry is a start_pc, the pc of the range's last byte, and ten
 * bytes about the source. The JVM does not look at it, so a table that makes no sense is carried as it is.
 */
export function moveCharacterRanges(
  code: Code,
  start: number,
  end: number,
  map: OffsetMap,
  patches: Patches,
): void {
  const { bytes } = code.file;
  if (start + 2 + 14 * u2(bytes, start) !== end) return;
  for (let at = start + 2; at < end; at += 14) {
    const [first, last] = [u2(bytes, at), u2(bytes, at + 2)];
    if (first > code.length || last >= code.length) continue;
    patches.setU2(at, map.target(first));
    patches.setU2(at + 2, map.target(last + 1) - 1);
  }
}

export function moveVariables(
  code: Code,
  start: number,
  end: number,
  map: OffsetMap,
  patches: Patches,
): void {
  const last = start + 2 + 10 * entryCount(code.file.bytes, start, end, 10);
  for (let at = start + 2; at < last; at += 10) moveRange(at, map, patches);
}

/** A start_pc and a length. */
function moveRange(at: number, map: OffsetMap, patches: Patches): void {
  const bytes = patches.original;
  const pc = u2(bytes, at);
  const start = pc === 0 ? 0 : map.target(pc);
  if (pc !== 0) patches.setU2(at, start);
  patches.setU2(at + 2, map.target(pc + u2(bytes, at + 2)) - start);
}

/** javac has written annotations that point outside the code. Those are carried as they are. */
export function moveTypeAnnotations(
  code: Code,
  start: number,
  end: number,
  map: OffsetMap,
  patches: Patches,
): void {
  const { bytes } = code.file;
  const cursor = new Cursor(bytes, start, end, 'type annotation');
  for (let count = cursor.u2(); count > 0; count--) {
    const target = cursor.u1();
    const info = skipTargetInfo(cursor, target);
    if (target === 0x40 || target === 0x41) {
      for (let at = info + 2; at < cursor.at; at += 6) {
        if (u2(bytes, at) + u2(bytes, at + 2) <= code.length) moveRange(at, map, patches);
      }
    } else if (target >= 0x43 && u2(bytes, info) < code.length) {
      patches.setU2(info, map.instruction(u2(bytes, info)));
    }
    readTypePath(cursor);
    readAnnotation(code.file, cursor, 0);
  }
}
