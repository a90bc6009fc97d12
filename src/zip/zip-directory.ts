import { NotNullError } from '../errors';
import { readAt } from '../files/volume';
import type { ZipEnd } from './zip-end';
import { Central, ENCRYPTED_FLAG, readUInt64, type WideField, widePlace } from './zip-format';

// Why no zip library: those that can keep an entry's extra fields and compressed bytes spend over 10 kB
// on each entry. To rewrite 160,000 entries, adm-zip 0.6 takes 9 s and 1.7 GB, and zip.js 2.25 takes
// 24 s and 1.8 GB. fflate 0.8 and yazl 3.3 are lean, but lose the extra fields and the launch script.
// Nor will a library for reading alone do, since a rewrite needs each record's bytes and place, and
// classes are looked up synchronously, among a hundred jars of which few are ever read.
// So a directory stays the bytes that it is in the file, beside two tables of numbers. Node's zlib
// does the compressing, and the tests read our jars with zip.js and with Java.

export const MAX_ENTRIES = 1_000_000;
const MAX_DIRECTORY_BYTES = 1024 ** 3;
/** So that no jar can be made whose names all collide. */
const HASH_SEED = (Math.random() * 2 ** 32) | 0;

export interface ZipEntry {
  /** Of its local header, in the file. */
  readonly position: number;
  readonly encrypted: boolean;
  readonly method: number;
  readonly crc32: number;
  readonly compressedSize: number;
  readonly size: number;
}

/** A name that is ready to be looked up in any number of directories. */
export interface EntryName {
  readonly bytes: Buffer;
  readonly hash: number;
}

/** Java reads names as UTF-8, whatever an entry's flags say. */
export function entryName(name: string): EntryName {
  const bytes = Buffer.from(name);
  return { bytes, hash: hashOf(bytes, 0, bytes.length) };
}

/** FNV-1a, with its high bits folded into the low ones that pick a slot. */
function hashOf(bytes: Buffer, start: number, end: number): number {
  let hash = HASH_SEED;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
  return hash ^ (hash >>> 15);
}

export function unreadableJar(cause: string): NotNullError {
  return new NotNullError('archive', `not a readable jar: ${cause}`);
}

/** The entries of a zip file, numbered in the order of its directory. It holds no file open. */
export class ZipDirectory {
  readonly count: number;
  private readonly bytes: Buffer;
  /** Where each record starts, and then where the last one ends. */
  private readonly starts: Uint32Array;
  /** Open addressing, at most half full. A slot is two words: an entry's number plus one, and its name's hash. */
  private readonly slots: Int32Array;

  constructor(
    descriptor: number,
    readonly end: ZipEnd,
  ) {
    if (end.directorySize > MAX_DIRECTORY_BYTES) throw unreadableJar('its directory is larger than 1 GB');
    const bytes = (this.bytes = readAt(descriptor, end.directoryStart, end.directorySize));
    const starts = (this.starts = recordStarts(bytes, end.statedCount));
    this.count = starts.length - 1;
    const slots = (this.slots = new Int32Array(4 << (32 - Math.clz32(this.count))));
    for (let entry = 0; entry < this.count; entry++) {
      const start = starts[entry] + Central.LENGTH;
      const stop = start + this.nameLength(entry);
      const hash = hashOf(bytes, start, stop);
      // Of two entries with one name, the JVM loads the later.
      const slot = this.slotOf(hash, bytes, start, stop);
      slots[slot] = entry + 1;
      slots[slot + 1] = hash;
    }
  }

  /** The memory that it takes. */
  get byteLength(): number {
    return this.bytes.length + this.starts.byteLength + this.slots.byteLength;
  }

  find({ bytes, hash }: EntryName): number | undefined {
    const found = this.slots[this.slotOf(hash, bytes, 0, bytes.length)];
    return found === 0 ? undefined : found - 1;
  }

  name(entry: number): string {
    const start = this.starts[entry] + Central.LENGTH;
    return this.bytes.toString('utf8', start, start + this.nameLength(entry));
  }

  nameLength(entry: number): number {
    return uint16(this.bytes, this.starts[entry] + Central.nameLength);
  }

  entry(entry: number): ZipEntry {
    const { bytes } = this;
    const record = this.starts[entry];
    return {
      position: this.number(record, Central.offset) + this.end.base,
      encrypted: (uint16(bytes, record + Central.flags) & ENCRYPTED_FLAG) !== 0,
      method: uint16(bytes, record + Central.method),
      crc32: bytes.readUInt32LE(record + Central.crc32),
      compressedSize: this.number(record, Central.compressedSize),
      size: this.number(record, Central.size),
    };
  }

  /** A view, which must not be changed. */
  record(entry: number): Buffer {
    return this.bytes.subarray(this.starts[entry], this.starts[entry + 1]);
  }

  private number(record: number, field: WideField): number {
    const wide = widePlace(this.bytes, record, field);
    return wide === undefined ? this.bytes.readUInt32LE(record + field) : readUInt64(this.bytes, wide);
  }

  /** The slot that has a name, or else the empty one where it belongs. */
  private slotOf(hash: number, name: Buffer, start: number, stop: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      if (slots[slot] === 0) return slot;
      if (slots[slot + 1] !== hash) continue;
      const entry = slots[slot] - 1;
      const at = this.starts[entry] + Central.LENGTH;
      if (name.compare(this.bytes, at, at + this.nameLength(entry), start, stop) === 0) return slot;
    }
  }
}

/** Without the argument checks of Buffer's method, which take most of the time before V8 optimises. */
function uint16(bytes: Buffer, at: number): number {
  return bytes[at] | (bytes[at + 1] << 8);
}

/** Goes by the directory's size, as Java does: old tools let the count of entries wrap round. */
function recordStarts(bytes: Buffer, statedCount: number): Uint32Array {
  const starts = new Uint32Array(Math.min(Math.floor(bytes.length / Central.LENGTH), MAX_ENTRIES) + 1);
  let count = 0;
  for (let at = 0; at < bytes.length;) {
    const signature = uint16(bytes, at) | (uint16(bytes, at + 2) << 16);
    // Padding or a digital signature may follow the last record.
    if (signature !== Central.SIGNATURE && count === statedCount) break;
    at +=
      Central.LENGTH +
      uint16(bytes, at + Central.nameLength) +
      uint16(bytes, at + Central.extraLength) +
      uint16(bytes, at + Central.commentLength);
    if (signature !== Central.SIGNATURE || at > bytes.length)
      throw unreadableJar(`its directory is damaged at entry ${count + 1}`);
    if (++count <= MAX_ENTRIES) starts[count] = at;
  }
  if (count > MAX_ENTRIES)
    throw new NotNullError('archive', `it has ${count} entries; the limit is ${MAX_ENTRIES}`);
  return starts.slice(0, count + 1);
}
