import { closeSync, fstatSync, openSync, type Stats } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import { configure, type Entry, Reader, ZipReader } from '@zip.js/zip.js';
import { crc32 } from '../checksum';
import { NotNullError } from '../errors';
import { ioError } from './io-errors';
import { shown } from './paths';
import { MAX_CLASS_BYTES, readAt, type Volume } from './volume';

export const MAX_ENTRIES = 1_000_000;
/** Of all classes together, once inflated. Other entries are copied without inflating them. */
export const MAX_TOTAL_CLASS_BYTES = 2 * 1024 ** 3;

export const STORED = 0;
const DEFLATED = 8;
const LOCAL_HEADER_SIZE = 30;
const LOCAL_HEADER_SIGNATURE = 0x04034b50;

/** As lenient as Java, which also reads names as UTF-8 whatever an entry's flags say. */
export const READER_OPTIONS = {
  strictness: 'tolerant',
  filenameValidation: 'tolerant',
  filenameEncoding: 'utf-8',
} as const;

configure({ useWebWorkers: false });

const KEPT = [
  'filename',
  'rawFilename',
  'comment',
  'rawComment',
  'bitFlag',
  'rawExtraField',
  'rawLastModDate',
  'versionMadeBy',
  'msDosCompatible',
  'externalFileAttributes',
  'internalFileAttributes',
  'offset',
  'encrypted',
  'compressionMethod',
  'compressedSize',
  'uncompressedSize',
  'crc32',
] as const;

/** What we use of the library's entries, which take 4 kB each. */
export type ArchiveEntry = Pick<Entry, (typeof KEPT)[number]>;

function refuse(cause: string): NotNullError {
  return new NotNullError('archive', cause);
}

/** A stretch of an open file, as the zip library reads it. */
export class FileRange extends Reader<void> {
  constructor(
    private readonly descriptor: number,
    private readonly start: number,
    size: number,
  ) {
    super();
    this.size = size;
  }

  override readUint8Array(index: number, length: number): Promise<Uint8Array> {
    // A copy, since the library takes the whole ArrayBuffer for its own.
    return Promise.resolve(
      new Uint8Array(readAt(this.descriptor, this.start + index, Math.min(length, this.size - index))),
    );
  }
}

/** A jar, held open so that it stays the same file even if another run replaces it. */
export class Archive implements Volume {
  readonly label: string;
  /** No name occurs twice, and the directory lists the entries in the order in which they are stored. */
  readonly isRegular: boolean;
  private readonly byName = new Map<string, ArchiveEntry>();

  private constructor(
    path: string,
    readonly descriptor: number,
    readonly stats: Stats,
    readonly entries: readonly ArchiveEntry[],
    readonly comment: Uint8Array,
  ) {
    this.label = `${shown(path)}!/`;
    // Of two entries with one name, the JVM loads the later.
    for (const entry of entries) this.byName.set(entry.filename, entry);
    this.isRegular =
      this.byName.size === entries.length &&
      entries.every(({ offset }, i) => i === 0 || offset > entries[i - 1].offset);
  }

  static async open(path: string): Promise<Archive> {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      const stats = fstatSync(descriptor);
      const reader = new ZipReader(new FileRange(descriptor, 0, stats.size), READER_OPTIONS);
      const entries = await readDirectory(reader);
      checkSizes(entries, stats.size);
      return new Archive(path, descriptor, stats, entries, reader.comment);
    } catch (error) {
      if (descriptor !== undefined) closeSync(descriptor);
      const known = ioError('read it', error);
      throw known instanceof NotNullError ? known : refuse(`not a readable jar: ${(error as Error).message}`);
    }
  }

  get classNames(): string[] {
    return [...this.byName.keys()].filter((name) => name.endsWith('.class')).sort();
  }

  entry(name: string): ArchiveEntry | undefined {
    return this.byName.get(name);
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  read(name: string): Buffer | undefined {
    const entry = this.byName.get(name);
    if (entry === undefined) return undefined;
    const { compressionMethod: method, compressedSize, uncompressedSize } = entry;
    if (entry.encrypted) throw refuse('the entry is encrypted');
    if (method !== STORED && method !== DEFLATED)
      throw refuse(`the entry uses compression method ${method}, which Java cannot read`);
    if (Math.max(compressedSize, uncompressedSize) > MAX_CLASS_BYTES)
      throw refuse(`the entry is larger than ${MAX_CLASS_BYTES >> 20} MB`);

    let bytes = readAt(this.descriptor, this.localHeader(entry).dataStart, compressedSize);
    try {
      if (method === DEFLATED) bytes = inflateRawSync(bytes, { maxOutputLength: uncompressedSize + 1 });
    } catch {
      throw refuse('the entry is damaged: it does not inflate to its stated size');
    }
    if (crc32(bytes) !== entry.crc32) throw refuse('the entry is damaged: its checksum is wrong');
    return bytes;
  }

  /** The library reads an entry only asynchronously, and classes are looked up in mid-analysis. */
  localHeader({ offset, filename }: ArchiveEntry): {
    readonly extraStart: number;
    readonly dataStart: number;
  } {
    const header = readAt(this.descriptor, offset, LOCAL_HEADER_SIZE);
    if (header.length < LOCAL_HEADER_SIZE || header.readUInt32LE(0) !== LOCAL_HEADER_SIGNATURE) {
      throw refuse(`the entry ${filename} is damaged: it is not where the directory says`);
    }
    const extraStart = offset + LOCAL_HEADER_SIZE + header.readUInt16LE(26);
    return { extraStart, dataStart: extraStart + header.readUInt16LE(28) };
  }

  close(): void {
    closeSync(this.descriptor);
  }
}

async function readDirectory(reader: ZipReader<void>): Promise<ArchiveEntry[]> {
  const entries: ArchiveEntry[] = [];
  let count = 0;
  for await (const entry of reader.getEntriesGenerator({ onprogress: (_, total) => void (count = total) })) {
    if (count > MAX_ENTRIES) throw refuse(`it has ${count} entries; the limit is ${MAX_ENTRIES}`);
    entries.push(Object.fromEntries(KEPT.map((key) => [key, entry[key]])) as ArchiveEntry);
  }
  return entries;
}

/** Goes by the directory alone, so that nothing is inflated first. */
function checkSizes(entries: readonly ArchiveEntry[], fileSize: number): void {
  let classBytes = 0;
  let storedBytes = 0;
  for (const { filename, uncompressedSize, compressedSize } of entries) {
    storedBytes += compressedSize;
    if (!filename.endsWith('.class')) continue;
    if (uncompressedSize > MAX_CLASS_BYTES) {
      throw refuse(
        `its entry ${filename} has ${uncompressedSize} bytes; the limit for a class is ${MAX_CLASS_BYTES >> 20} MB`,
      );
    }
    classBytes += uncompressedSize;
  }
  if (classBytes > MAX_TOTAL_CLASS_BYTES)
    throw refuse(`its classes have ${classBytes} bytes together; the limit is 2 GB`);
  if (storedBytes > fileSize) throw refuse('it is damaged: its entries are larger than the file');
}
