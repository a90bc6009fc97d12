// The records of a zip file, as offsets from each record's start. PKWARE's APPNOTE, section 4.3,
// defines them. All numbers are little-endian.

export const STORED = 0;
export const DEFLATED = 8;

export const ENCRYPTED_FLAG = 1;
/** The checksum and the sizes stand after the entry's data. */
export const DESCRIPTOR_FLAG = 8;
export const DESCRIPTOR_SIGNATURE = 0x08074b50;

/** In front of an entry's data. Its name and its extra fields follow. */
export const Local = {
  SIGNATURE: 0x04034b50,
  flags: 6,
  crc32: 14,
  compressedSize: 18,
  size: 22,
  nameLength: 26,
  extraLength: 28,
  LENGTH: 30,
} as const;

/** With the name and the extra fields. */
export function localHeaderLength(header: Buffer): number {
  return Local.LENGTH + header.readUInt16LE(Local.nameLength) + header.readUInt16LE(Local.extraLength);
}

/** An entry in the directory. Its name, its extra fields and its comment follow. */
export const Central = {
  SIGNATURE: 0x02014b50,
  flags: 8,
  method: 10,
  crc32: 16,
  compressedSize: 20,
  size: 24,
  nameLength: 28,
  extraLength: 30,
  commentLength: 32,
  offset: 42,
  LENGTH: 46,
} as const;

export const End64 = {
  SIGNATURE: 0x06064b50,
  restLength: 4,
  versionMadeBy: 12,
  versionNeeded: 14,
  countOnDisk: 24,
  count: 32,
  directorySize: 40,
  directoryOffset: 48,
  LENGTH: 56,
} as const;

/** Between the two end records. */
export const Locator = { SIGNATURE: 0x07064b50, end64Offset: 8, disks: 16, LENGTH: 20 } as const;

export const End = {
  SIGNATURE: 0x06054b50,
  countOnDisk: 8,
  count: 10,
  directorySize: 12,
  directoryOffset: 16,
  commentLength: 20,
  LENGTH: 22,
} as const;

/** As a 32-bit number, this says that the true one is in a Zip64 field or record. */
export const IN_ZIP64 = 0xffffffff;
export const ZIP64_FIELD = 1;

/** The numbers of a directory record that can move to its Zip64 field, in their order there. */
export const WIDE_FIELDS = [Central.size, Central.compressedSize, Central.offset] as const;
export type WideField = (typeof WIDE_FIELDS)[number];

export function readUInt64(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

export function writeUInt64(bytes: Buffer, value: number, at: number): void {
  bytes.writeBigUInt64LE(BigInt(value), at);
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Among extra fields, each an id, a length and data: the Zip64 one, with its id and length. */
export function zip64Field(bytes: Buffer, extra: Span): Span | undefined {
  for (let start = extra.start, end; start + 4 <= extra.end; start = end) {
    end = start + 4 + bytes.readUInt16LE(start + 2);
    if (bytes.readUInt16LE(start) === ZIP64_FIELD && end <= extra.end) return { start, end };
  }
  return undefined;
}

/** The extra fields of the directory record at `record`. */
export function extraOf(bytes: Buffer, record: number): Span {
  const start = record + Central.LENGTH + bytes.readUInt16LE(record + Central.nameLength);
  return { start, end: start + bytes.readUInt16LE(record + Central.extraLength) };
}

/** Where a record keeps one of its numbers in 64 bits. Undefined when it does not. */
export function widePlace(bytes: Buffer, record: number, field: WideField): number | undefined {
  if (bytes.readUInt32LE(record + field) !== IN_ZIP64) return undefined;
  const zip64 = zip64Field(bytes, extraOf(bytes, record));
  if (zip64 === undefined) return undefined;
  const earlier = WIDE_FIELDS.slice(0, WIDE_FIELDS.indexOf(field));
  const at =
    zip64.start + 4 + 8 * earlier.filter((one) => bytes.readUInt32LE(record + one) === IN_ZIP64).length;
  return at + 8 <= zip64.end ? at : undefined;
}
