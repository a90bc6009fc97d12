import { readAt } from '../files/volume';
import {
  Central,
  End,
  End64,
  IN_ZIP64,
  Local,
  localHeaderLength,
  Locator,
  readUInt64,
  writeUInt64,
} from './zip-format';

/** What the end records of a zip file say. */
export interface ZipEnd {
  readonly directoryStart: number;
  /** Up to the end records, whatever size they state. */
  readonly directorySize: number;
  readonly statedCount: number;
  /** Add this to a stated offset: it is the length of a launch script that the offsets do not count. */
  readonly base: number;
  readonly zip64: boolean;
  /** From here on are the comment's length, the comment, and whatever was appended to the file. */
  readonly tailStart: number;
}

/** Most jars have no comment, so the first look is a short one. */
const FIRST_WINDOW = 512;
const WINDOW = 1024 * 1024;
/** Holds a local header with any likely name, or a Zip64 end record with any likely extension. */
const RECORD_REACH = 1024;
/** Deflate puts this many bytes in front of data that it cannot compress. */
const BLOCK_HEADER = 5;
const ZIP64_VERSION = 45;

function signatureBytes(signature: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32LE(signature);
  return bytes;
}

/** Searches backwards, as Java does, since a comment and other bytes may follow the end record. */
export function findEnd(descriptor: number, fileSize: number): ZipEnd | undefined {
  const signature = signatureBytes(End.SIGNATURE);
  let empty: ZipEnd | undefined;
  for (let limit = fileSize, length = FIRST_WINDOW; limit > 0; limit -= length, length = WINDOW) {
    const start = Math.max(0, limit - length);
    const window = readAt(descriptor, start, limit - start + signature.length - 1);
    for (let at = window.length; at > 0 && (at = window.lastIndexOf(signature, at - 1)) >= 0;) {
      const end = endAt(descriptor, start + at, fileSize);
      if (end && end.directorySize > 0) return end;
      // No directory bears this one out, so it may be part of a comment.
      empty ??= end;
    }
  }
  return empty;
}

function recordAt(
  descriptor: number,
  position: number,
  { SIGNATURE, LENGTH }: { readonly SIGNATURE: number; readonly LENGTH: number },
): Buffer | undefined {
  if (position < 0 || !Number.isSafeInteger(position)) return undefined;
  const bytes = readAt(descriptor, position, LENGTH);
  return bytes.length === LENGTH && bytes.readUInt32LE(0) === SIGNATURE ? bytes : undefined;
}

/** Undefined when the signature at `position` is there by chance. */
function endAt(descriptor: number, position: number, fileSize: number): ZipEnd | undefined {
  const end = recordAt(descriptor, position, End);
  if (end === undefined) return undefined;
  const wide = end64Before(descriptor, position);
  const [statedCount, statedSize, statedStart] = wide
    ? [End64.count, End64.directorySize, End64.directoryOffset].map((at) => readUInt64(wide.bytes, at))
    : [
        end.readUInt16LE(End.count),
        end.readUInt32LE(End.directorySize),
        end.readUInt32LE(End.directoryOffset),
      ];
  const directoryEnd = wide?.position ?? position;
  const directoryStart =
    statedCount === 0 && statedSize === 0
      ? directoryEnd
      : [directoryEnd - statedSize, statedStart].find(
          (start) => start < directoryEnd && recordAt(descriptor, start, Central),
        );
  if (directoryStart === undefined) return undefined;
  const base = baseOf(descriptor, directoryStart, statedStart);
  const endsFile = position + End.LENGTH + end.readUInt16LE(End.commentLength) === fileSize;
  if (!endsFile && followsLocalHeader(descriptor, base)) return undefined;
  return {
    directoryStart,
    directorySize: directoryEnd - directoryStart,
    statedCount,
    base,
    zip64: wide !== undefined,
    tailStart: position + End.commentLength,
  };
}

/** A directory that is not where it is said to be has moved with its entries, unless the first of them says otherwise. */
function baseOf(descriptor: number, directoryStart: number, statedStart: number): number {
  const moved = directoryStart - statedStart;
  if (moved === 0) return 0;
  const first = recordAt(descriptor, directoryStart, Central)?.readUInt32LE(Central.offset);
  if (first === undefined) return moved;
  return [moved, 0].find((base) => recordAt(descriptor, base + first, Local)) ?? moved;
}

function end64Before(descriptor: number, end: number): { position: number; bytes: Buffer } | undefined {
  const locatorStart = end - Locator.LENGTH;
  const locator = recordAt(descriptor, locatorStart, Locator);
  if (locator === undefined) return undefined;
  // Behind a launch script, the stated position may be wrong.
  const nearest = recordsBefore(descriptor, locatorStart, End64.SIGNATURE);
  for (const position of [
    locatorStart - End64.LENGTH,
    readUInt64(locator, Locator.end64Offset),
    ...nearest,
  ]) {
    const bytes = position < locatorStart && recordAt(descriptor, position, End64);
    if (bytes) return { position, bytes };
  }
  return undefined;
}

/** In a jar that was cut short, the last end record may be that of a jar nested in it. */
function followsLocalHeader(descriptor: number, position: number): boolean {
  return recordsBefore(descriptor, position, Local.SIGNATURE).some((start) => {
    const header = recordAt(descriptor, start, Local);
    if (header === undefined) return false;
    const dataStart = start + localHeaderLength(header);
    return position === dataStart || position === dataStart + BLOCK_HEADER;
  });
}

/** The places shortly before `limit` that have a signature, the nearest first. */
function recordsBefore(descriptor: number, limit: number, signature: number): number[] {
  const start = Math.max(0, limit - RECORD_REACH);
  const bytes = readAt(descriptor, start, Math.max(0, limit - start));
  const places: number[] = [];
  for (let at = bytes.length - 4; at >= 0; at--)
    if (bytes.readUInt32LE(at) === signature) places.push(start + at);
  return places;
}

/** The end records for a new directory, up to the comment's length. */
export function endRecords(
  descriptor: number,
  old: ZipEnd,
  count: number,
  offset: number,
  size: number,
): Buffer {
  const end = readAt(descriptor, old.tailStart - End.commentLength, End.commentLength);
  const set = (at: number, width: number, value: number): void => {
    const most = 256 ** width - 1;
    // Some readers look for the Zip64 record only when a number here sends them there.
    if (!old.zip64 || end.readUIntLE(at, width) < most) end.writeUIntLE(Math.min(value, most), at, width);
  };
  set(End.countOnDisk, 2, count);
  set(End.count, 2, count);
  set(End.directorySize, 4, size);
  set(End.directoryOffset, 4, offset);
  if (!old.zip64 && count < 0xffff && offset < IN_ZIP64) return end;

  const wide = Buffer.alloc(End64.LENGTH);
  wide.writeUInt32LE(End64.SIGNATURE);
  writeUInt64(wide, End64.LENGTH - End64.versionMadeBy, End64.restLength);
  wide.writeUInt16LE(ZIP64_VERSION, End64.versionMadeBy);
  wide.writeUInt16LE(ZIP64_VERSION, End64.versionNeeded);
  writeUInt64(wide, count, End64.countOnDisk);
  writeUInt64(wide, count, End64.count);
  writeUInt64(wide, size, End64.directorySize);
  writeUInt64(wide, offset, End64.directoryOffset);
  const locator = Buffer.alloc(Locator.LENGTH);
  locator.writeUInt32LE(Locator.SIGNATURE);
  writeUInt64(locator, offset + size, Locator.end64Offset);
  locator.writeUInt32LE(1, Locator.disks);
  return Buffer.concat([wide, locator, end]);
}
