import { malformed } from '../errors';
import { Cursor, u2, u4 } from './bytes';
import { Attr, type Attributed, type ClassFile, type Member } from './class-file';
import { U2_MAX } from './tables';

/** A method's Code attribute (JVMS 4.7.3). A "pc" counts from `start`; an "offset" from the file's start. */
export interface Code extends Attributed {
  readonly file: ClassFile;
  readonly method: Member;
  /** The offset of max_stack. attribute_length stands before it; max_locals and code_length follow. */
  readonly header: number;
  /** The offset of the first instruction. */
  readonly start: number;
  readonly length: number;
  /** The offset of exception_table_length. */
  readonly handlers: number;
}

export function codeOf(file: ClassFile, method: Member): Code | undefined {
  if ((method.has & Attr.Code) === 0) return undefined;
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

/** The offset of every entry in the debug tables of one kind. A method may have several such tables. */
function tableEntries(code: Code, kind: number, entrySize: number): number[] {
  const { file } = code;
  const entries: number[] = [];
  if ((code.has & kind) === 0) return entries;
  for (let count = u2(file.bytes, code.attributes), at = code.attributes + 2; count > 0; count--) {
    const end = at + 6 + u4(file.bytes, at + 2);
    if (file.attributeKind(at) === kind) {
      const cursor = new Cursor(file.bytes, at + 6, end, 'debug table');
      for (let entry = cursor.skip(entrySize * cursor.u2()); entry < cursor.at; entry += entrySize)
        entries.push(entry);
    }
    at = end;
  }
  return entries;
}

/** The name of the variable in a slot at a pc. */
export function variableName(code: Code, slot: number, pc: number): string | undefined {
  const { bytes, pool } = code.file;
  const entries = tableEntries(code, Attr.LocalVariableTable, 10);
  for (let i = 0; i < entries.length; i++) {
    const at = entries[i];
    if (((bytes[at + 8] << 8) | bytes[at + 9]) !== slot) continue;
    const start = u2(bytes, at);
    if (start === pc || (start < pc && pc < start + u2(bytes, at + 2))) return pool.utf8(u2(bytes, at + 4));
  }
  return undefined;
}

/** The source line of a pc; before the first entry, the first line. */
export function lineAt(code: Code, pc: number): number | undefined {
  const { bytes } = code.file;
  const entries = tableEntries(code, Attr.LineNumberTable, 4).sort((a, b) => u2(bytes, a) - u2(bytes, b));
  const entry = entries.findLast((at) => u2(bytes, at) <= pc) ?? entries.at(0);
  return entry === undefined ? undefined : u2(bytes, entry + 2);
}
