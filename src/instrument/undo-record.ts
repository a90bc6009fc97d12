import { crc32 } from '../checksum';
import { pushU2, pushU4, putU2, u4 } from '../classfile/bytes';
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
      const difference = (value - ((original[at] << 8) | original[at + 1])) & 0xffff;
      if (difference === 0) continue;
      if (difference === lastDifference && step < 0x80) out.push(step + SUBTRACT_AGAIN);
      else pushVarint(out, step + (difference === lastDifference ? SUBTRACT_AGAIN : SUBTRACT));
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

  const fields = new VarintReader(bytes, start + 5);
  const size = fields.next();
  if (size > MAX_ORIGINAL_SIZE) return undefined;

  // The instrumented bytes go behind the result in one buffer. Subtractions are made there, and the
  // stretches between dropped bytes then move in one piece.
  const work = Buffer.allocUnsafe(size + bytes.length);
  work.set(bytes, size);
  const sourceEnd = size + start - 6;
  let read = size;
  let moved = size;
  let written = 0;
  for (let difference = 0; fields.at < end;) {
    const step = fields.next();
    const kind = step & 3;
    read += step >>> 2;
    if (read > sourceEnd) return undefined;
    if (kind <= SUBTRACT) {
      if (kind === SUBTRACT) difference = fields.next();
      const value = ((work[read] << 8) | work[read + 1]) - difference;
      work[read++] = value >> 8;
      work[read++] = value;
      continue;
    }
    work.copyWithin(written, moved, read);
    written += read - moved;
    moved = read += fields.next();
    const restored = kind === REPLACE ? fields.next() : 0;
    if (written + restored > size || fields.at + restored > end) return undefined;
    for (let left = restored; left > 0; left--) work[written++] = bytes[fields.at++];
  }
  if (written + sourceEnd - moved !== size) return undefined;
  const original = work.copyWithin(written, moved, sourceEnd).subarray(0, size);
  return crc32(original) === u4(bytes, start + 1) ? original : undefined;
}

class VarintReader {
  constructor(
    private readonly bytes: Uint8Array,
    public at: number,
  ) {}

  next(): number {
    let byte = this.bytes[this.at++];
    if (byte < 0x80) return byte;
    let value = byte & 0x7f;
    for (let shift = 7; byte > 0x7f && shift <= 28; shift += 7)
      value |= ((byte = this.bytes[this.at++]) & 0x7f) << shift;
    return value >>> 0;
  }
}
