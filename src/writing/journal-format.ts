import { crc32 } from '../checksum';
import { NotNullError } from '../errors';

// The bytes of a journal. A killed run may have left one, so docs/formats.md specifies them and they must not change.

const MAGIC = 'notnullJ';
const VERSION = 1;
/** The magic, the version and the process id. The entry follows. */
export const HEADER_BYTES = 16;
/** The checksum, three lengths and the time. The path and the two contents follow. */
const FIXED_BYTES = 24;

/** The one file that is being overwritten. */
export interface Entry {
  /** Below the journal's folder of classes, with `/`. */
  readonly path: string;
  readonly before: Uint8Array;
  readonly after: Uint8Array;
  /** The modification time that the file is to get, unless that is the present. */
  readonly time: number | undefined;
}

export interface JournalContents {
  /** The process that wrote it. Undefined when that was stopped before it had written anything. */
  readonly pid: number | undefined;
  /** Undefined when none is whole. No file was being overwritten then. */
  readonly entry: Entry | undefined;
}

export function encodeHeader(pid: number): Buffer {
  const header = Buffer.alloc(HEADER_BYTES, MAGIC);
  header.writeUInt32BE(VERSION, 8);
  header.writeUInt32BE(pid, 12);
  return header;
}

let room = Buffer.alloc(0);

/** The result is good until the next call. */
export function encodeEntry({ path, before, after, time }: Entry): Buffer {
  const most = FIXED_BYTES + 3 * path.length + before.length + after.length;
  if (room.length < most) room = Buffer.allocUnsafeSlow(2 * most);
  const contents = FIXED_BYTES + room.write(path, FIXED_BYTES);
  const end = contents + before.length + after.length;
  room.writeUInt32BE(contents - FIXED_BYTES, 4);
  room.writeUInt32BE(before.length, 8);
  room.writeUInt32BE(after.length, 12);
  room.writeDoubleBE(time ?? NaN, 16);
  room.set(before, contents);
  room.set(after, contents + before.length);
  room.writeUInt32BE(crc32(room.subarray(4, end)), 0);
  return room.subarray(0, end);
}

/** Undefined for a file that is no journal. */
export function decodeJournal(bytes: Buffer): JournalContents | undefined {
  if (!MAGIC.startsWith(bytes.toString('latin1', 0, MAGIC.length))) return undefined;
  if (bytes.length < HEADER_BYTES) return { pid: undefined, entry: undefined };
  const version = bytes.readUInt32BE(8);
  if (version !== VERSION) {
    throw new NotNullError(
      'io',
      `this journal has version ${version}, and this release reads version ${VERSION}; upgrade notnull-instrumenter, or delete it and recompile`,
    );
  }
  return { pid: bytes.readUInt32BE(12), entry: decodeEntry(bytes.subarray(HEADER_BYTES)) };
}

function decodeEntry(bytes: Buffer): Entry | undefined {
  if (bytes.length < FIXED_BYTES) return undefined;
  const beforeStart = FIXED_BYTES + bytes.readUInt32BE(4);
  const afterStart = beforeStart + bytes.readUInt32BE(8);
  const end = afterStart + bytes.readUInt32BE(12);
  if (end > bytes.length || crc32(bytes.subarray(4, end)) !== bytes.readUInt32BE(0)) return undefined;
  const time = bytes.readDoubleBE(16);
  return {
    path: bytes.toString('utf8', FIXED_BYTES, beforeStart),
    before: bytes.subarray(beforeStart, afterStart),
    after: bytes.subarray(afterStart, end),
    time: Number.isNaN(time) ? undefined : time,
  };
}
