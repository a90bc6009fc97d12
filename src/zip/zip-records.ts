import { NotNullError } from '../errors';
import { readAt } from '../files/volume';
import type { ZipEntry } from './zip-directory';
import {
  Central,
  DESCRIPTOR_FLAG,
  DESCRIPTOR_SIGNATURE,
  extraOf,
  IN_ZIP64,
  Local,
  readUInt64,
  type WideField,
  widePlace,
  writeUInt64,
  ZIP64_FIELD,
  zip64Field,
} from './zip-format';

// The records of an entry that changes or moves. They start as copies, so that what we do not know
// of is kept as well.

export interface NewContents {
  /** Compressed by the entry's method. */
  readonly data: Uint8Array;
  readonly size: number;
  readonly crc32: number;
}

/** The sizes go in the header and not after the data, where Java could not stream a stored entry. */
export function localHeaderFor(old: Buffer, { data, size, crc32 }: NewContents): Buffer {
  const extraStart = Local.LENGTH + old.readUInt16LE(Local.nameLength);
  const zip64 = zip64Field(old, { start: extraStart, end: old.length });
  const header = Buffer.concat(zip64 ? [old.subarray(0, zip64.start), old.subarray(zip64.end)] : [old]);
  header.writeUInt16LE(old.readUInt16LE(Local.flags) & ~DESCRIPTOR_FLAG, Local.flags);
  header.writeUInt32LE(crc32, Local.crc32);
  header.writeUInt32LE(data.length, Local.compressedSize);
  header.writeUInt32LE(size, Local.size);
  header.writeUInt16LE(header.length - extraStart, Local.extraLength);
  return header;
}

/** Of what follows an entry's data: a signature or none, the checksum, and two sizes of 4 or 8 bytes. */
export function descriptorLength(
  descriptor: number,
  dataEnd: number,
  header: Buffer,
  entry: ZipEntry,
): number {
  if ((header.readUInt16LE(Local.flags) & DESCRIPTOR_FLAG) === 0) return 0;
  // A directory follows, so these bytes are there.
  const bytes = readAt(descriptor, dataEnd, 24);
  const crcAt =
    bytes.readUInt32LE(0) === DESCRIPTOR_SIGNATURE && bytes.readUInt32LE(4) === entry.crc32 ? 4 : 0;
  if (bytes.readUInt32LE(crcAt) !== entry.crc32) return 0;
  const wide =
    readUInt64(bytes, crcAt + 4) === entry.compressedSize && readUInt64(bytes, crcAt + 12) === entry.size;
  return crcAt + (wide ? 20 : 12);
}

export function centralRecordFor(old: Buffer, offset: number, contents: NewContents | undefined): Buffer {
  const outgrown = offset >= IN_ZIP64 && widePlace(old, 0, Central.offset) === undefined;
  const record = outgrown ? withWideOffset(old) : Buffer.from(old);
  setNumber(record, Central.offset, offset);
  if (contents) {
    record.writeUInt16LE(old.readUInt16LE(Central.flags) & ~DESCRIPTOR_FLAG, Central.flags);
    record.writeUInt32LE(contents.crc32, Central.crc32);
    setNumber(record, Central.compressedSize, contents.data.length);
    setNumber(record, Central.size, contents.size);
  }
  return record;
}

function setNumber(record: Buffer, field: WideField, value: number): void {
  const wide = widePlace(record, 0, field);
  if (wide === undefined) record.writeUInt32LE(value, field);
  else writeUInt64(record, value, wide);
}

/** For an entry that moves past 4 GB: makes room for its offset in the Zip64 field, after any sizes. */
function withWideOffset(old: Buffer): Buffer {
  const extra = extraOf(old, 0);
  const zip64 = zip64Field(old, extra);
  const start = zip64?.start ?? extra.start;
  const lastSize = widePlace(old, 0, Central.compressedSize) ?? widePlace(old, 0, Central.size);
  const at = zip64 === undefined ? start : lastSize === undefined ? start + 4 : lastSize + 8;
  const added = zip64 ? 8 : 12;
  const extraLength = extra.end - extra.start + added;
  if (extraLength > 0xffff) throw new NotNullError('archive', 'an entry has no room for an offset past 4 GB');
  const record = Buffer.concat([old.subarray(0, at), Buffer.alloc(added), old.subarray(at)]);
  record.writeUInt16LE(ZIP64_FIELD, start);
  record.writeUInt16LE((zip64?.end ?? start) - start + added - 4, start + 2);
  record.writeUInt16LE(extraLength, Central.extraLength);
  record.writeUInt32LE(IN_ZIP64, Central.offset);
  return record;
}
