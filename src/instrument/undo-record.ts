import { crc32 } from '../checksum';
import { pushU2, pushU4, putU2, u2, u4 } from '../classfile/bytes';
import type { Patches } from '../classfile/patches';

// The last attribute of an instrumented class: the steps from its bytes back to the compiler's.
// It knows nothing of class files, so later releases can change how they instrument and still restore.
// Classes with this format are in users' hands: docs/undo-record.md specifies it, and it must not change.

export const RECORD_NAME = 'NotNullInstrumenter';
export const RECORD_VERSION = 1;

/** The low two bits of a step; the rest is the number of bytes to copy first. */
const SUBTRACT_AGAIN = 0;
const SUBTRACT = 1;
const DROP = 2;
const REPLACE = 3;

/** Version, checksum, and the closing length. */
const FIXED_SIZE = 9;
/** Far past any class; it keeps a damaged record from asking for a huge buffer. */
const MAX_ORIGINAL_SIZE = 1 << 28;

function pushVarint(out: number[], value: number): void {
  for (; value > 0x7f; value >>>= 7) out.push((value & 0x7f) | 0x80);
  out.push(value);
}

/** The whole attribute that undoes the patches. */
export function undoRecord({ original, list }: Patches, nameIndex: number): number[] {
  const out: number[] = [];
  pushU2(out, nameIndex);
  const start = out.push(0, 0, 0, 0); // attribute_length, set below
  out.push(RECORD_VERSION);
  pushU4(out, crc32(original));
  pushVarint(out, original.length);

  let done = 0;
  let lastDifference = 0;
  for (let i = 0; i < list.length; i++) {
    const { at, removed, bytes, value } = list[i];
    const step = (at - done) * 4;
    if (bytes === undefined) {
      const difference = (value - u2(original, at)) & 0xffff;
      if (difference === 0) continue;
      pushVarint(out, step + (difference === lastDifference ? SUBTRACT_AGAIN : SUBTRACT));
      if (difference !== lastDifference) pushVarint(out, (lastDifference = difference));
    } else {
      pushVarint(out, step + (removed === 0 ? DROP : REPLACE));
      pushVarint(out, bytes.length);
      if (removed > 0) pushVarint(out, removed);
      for (let k = 0; k < removed; k++) out.push(original[at + k]);
    }
    done = at + removed;
  }
  const length = out.length + 4 - start;
  pushU4(out, length);
  putU2(out, start - 4, length >>> 16);
  putU2(out, start - 2, length);
  return out;
}

/** The compiler's bytes, when the file ends in a record of this version and its checksum holds. */
export function undo(bytes: Buffer): Buffer | undefined {
  const end = bytes.length - 4;
  const length = end < 0 ? 0 : u4(bytes, end);
  const start = bytes.length - length;
  if (
    length <= FIXED_SIZE ||
    start < 6 ||
    u4(bytes, start - 4) !== length ||
    bytes[start] !== RECORD_VERSION
  ) {
    return undefined;
  }

  let at = start + 5;
  const varint = (): number => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = bytes[at++];
      value |= (byte & 0x7f) << shift;
      if (!(byte > 0x7f) || shift === 28) return value >>> 0;
    }
  };
  const size = varint();
  if (size > MAX_ORIGINAL_SIZE) return undefined;

  // Subtractions are made in a copy, so that the stretches between dropped bytes can move in one piece.
  const source = Buffer.from(bytes);
  const out = Buffer.allocUnsafe(size);
  let read = 0;
  let copied = 0;
  let written = 0;
  for (let difference = 0; at < end;) {
    const step = varint();
    const kind = step & 3;
    read += step >>> 2;
    if (read > start) return undefined;
    if (kind <= SUBTRACT) {
      if (kind === SUBTRACT) difference = varint();
      putU2(source, read, u2(source, read) - difference);
      read += 2;
      continue;
    }
    written += source.copy(out, written, copied, read);
    copied = read += varint();
    const restored = kind === REPLACE ? varint() : 0;
    if (read > start || at + restored > end) return undefined;
    if (restored > 0) written += bytes.copy(out, written, at, (at += restored));
  }
  written += source.copy(out, written, copied, start - 6);
  return written === size && crc32(out) === u4(bytes, start + 1) ? out : undefined;
}
