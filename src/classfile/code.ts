import { malformed } from '../errors';
import { Cursor, u2, u4 } from './bytes';
import { Attr, type ClassFile, type Code, type Member } from './class-file';
import { U2_MAX } from './tables';

export type { Code };

export function codeOf(file: ClassFile, method: Member): Code | undefined {
  return (method.has & Attr.Code) === 0 ? undefined : (method.code ??= readCode(file, method));
}

function readCode(file: ClassFile, method: Member): Code {
  const { bytes } = file;
  const header = file.attributeOffset(method, Attr.Code);
  const start = header + 8;
  const length = u4(bytes, header + 4);
  if (length === 0 || length > U2_MAX) throw malformed(`impossible code length ${length}`, header + 4);
  const cursor = new Cursor(bytes, start + length, header + u4(bytes, header - 4), 'Code attribute');
  cursor.skip(8 * cursor.u2());
  const attributes = cursor.at;
  const has = file.skipAttributes(cursor);
  if (cursor.at !== cursor.end) throw malformed('extra bytes in a Code attribute', cursor.at);
  return { file, method, header, start, length, handlers: start + length, attributes, has };
}

export function maxStackOf({ file, header }: Code): number {
  return u2(file.bytes, header);
}

export function maxLocalsOf({ file, header }: Code): number {
  return u2(file.bytes, header + 2);
}

export interface Handler {
  readonly start: number;
  readonly end: number;
  readonly handler: number;
  /** A pool index, or 0 for `finally` and `synchronized`. */
  readonly catchType: number;
}

export function handlersOf({ file: { bytes }, handlers, attributes }: Code): Handler[] {
  const found: Handler[] = [];
  for (let at = handlers + 2; at < attributes; at += 8) {
    found.push({
      start: u2(bytes, at),
      end: u2(bytes, at + 2),
      handler: u2(bytes, at + 4),
      catchType: u2(bytes, at + 6),
    });
  }
  return found;
}

/** How many entries the debug table has whose contents lie between these offsets. */
export function entryCount(bytes: Uint8Array, start: number, end: number, entrySize: number): number {
  const count = u2(bytes, start);
  if (start + 2 + entrySize * count > end) throw malformed('truncated debug table', start);
  return count;
}

/** The offset after the last entry of the debug table whose contents start at `table`. */
export function endOfEntries(bytes: Uint8Array, table: number, entrySize: number): number {
  return table + 2 + entrySize * entryCount(bytes, table, table + u4(bytes, table - 4), entrySize);
}

/** The name of the variable in a slot at a pc. */
export function variableName(code: Code, slot: number, pc: number): string | undefined {
  const { bytes, pool } = code.file;
  for (const table of code.file.attributeOffsets(code, Attr.LocalVariableTable)) {
    // Each entry is start_pc, length, name_index, descriptor_index and the slot.
    for (let at = table + 2, end = endOfEntries(bytes, table, 10); at < end; at += 10) {
      if (u2(bytes, at + 8) !== slot) continue;
      const start = u2(bytes, at);
      if (start === pc || (start < pc && pc < start + u2(bytes, at + 2))) return pool.utf8(u2(bytes, at + 4));
    }
  }
  return undefined;
}

/** Where the code of a source line starts. */
export interface LineStart {
  readonly pc: number;
  readonly line: number;
}

/** In order of pc. */
export function lineStarts(code: Code): LineStart[] {
  const { bytes } = code.file;
  const starts: LineStart[] = [];
  for (const table of code.file.attributeOffsets(code, Attr.LineNumberTable)) {
    for (let at = table + 2, end = endOfEntries(bytes, table, 4); at < end; at += 4)
      starts.push({ pc: u2(bytes, at), line: u2(bytes, at + 2) });
  }
  return starts.sort((a, b) => a.pc - b.pc);
}

/**
 * The source line of a pc; before the first entry, the first line.
 * @param starts the method's `lineStarts`, from a caller who asks about many pcs
 */
export function lineAt(code: Code, pc: number, starts?: readonly LineStart[]): number | undefined {
  if (starts) return (starts.findLast((start) => start.pc <= pc) ?? starts.at(0))?.line;
  const { bytes } = code.file;
  let latest: number | undefined;
  for (const table of code.file.attributeOffsets(code, Attr.LineNumberTable)) {
    for (let at = table + 2, end = endOfEntries(bytes, table, 4); at < end; at += 4) {
      const start = u2(bytes, at);
      if (start <= pc && (latest === undefined || start >= u2(bytes, latest))) latest = at;
    }
  }
  return latest === undefined ? lineStarts(code).at(0)?.line : u2(bytes, latest + 2);
}
