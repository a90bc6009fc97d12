import { deflateRawSync } from 'node:zlib';
import { type Entry, Uint8ArrayReader, ZipWriter, type ZipWriterAddDataOptions } from '@zip.js/zip.js';
import { crc32 } from '../checksum';
import { NotNullError } from '../errors';
import { type Archive, type ArchiveEntry, FileRange, READER_OPTIONS, STORED } from './archive';
import { readAt } from './volume';

const SIGNATURE_FILE = /^META-INF\/([^/]+\.(SF|RSA|DSA|EC)|SIG-[^/]*)$/i;
const MANIFEST = 'META-INF/MANIFEST.MF';
/** The library writes this extra field itself, where the new sizes and offsets need it. */
const ZIP64_FIELD = 1;

/** To copy a run the library holds the whole directory, at 4 kB an entry. */
const MAX_REREAD_ENTRIES = 150_000;

interface NewContents {
  readonly data: Uint8Array;
  readonly size: number;
  readonly crc32: number;
}

/** Changes to a jar. Everything else about it is kept, and entries that do not change are not recompressed. */
export class ArchiveWriter {
  /** Undefined drops the entry. */
  private readonly changes = new Map<ArchiveEntry, NewContents | undefined>();

  constructor(private readonly archive: Archive) {}

  replace(name: string, bytes: Uint8Array): void {
    const entry = this.archive.entry(name);
    if (entry === undefined) return;
    const data = entry.compressionMethod === STORED ? bytes : deflateRawSync(bytes);
    this.changes.set(entry, { data: new Uint8Array(data), size: bytes.length, crc32: crc32(bytes) });
  }

  /** A signed class that changes no longer loads, so the signatures must go or the jar must stay. */
  settleSignatures(strip: boolean): void {
    const signatures = this.archive.entries.filter(({ filename }) => SIGNATURE_FILE.test(filename));
    const signer = signatures.find(({ filename }) => /\.SF$/i.test(filename));
    if (signer === undefined) return;
    if (!strip) {
      throw new NotNullError(
        'archive',
        `it is signed (${signer.filename}), and changing its classes would break the signature; instrument before signing, or pass --strip-signatures`,
      );
    }
    for (const entry of signatures) this.changes.set(entry, undefined);
    const manifest = this.archive.read(MANIFEST)?.toString('latin1');
    if (manifest !== undefined) this.replace(MANIFEST, Buffer.from(withoutDigests(manifest), 'latin1'));
  }

  async writeTo(write: (chunk: Uint8Array) => void): Promise<void> {
    const { archive } = this;
    // Whatever stands before the first entry is a launch script.
    const offset = archive.entries.reduce(
      (first, entry) => Math.min(first, entry.offset),
      archive.stats.size,
    );
    write(readAt(archive.descriptor, 0, offset));
    const writer = new ZipWriter(new WritableStream<Uint8Array>({ write: (chunk) => void write(chunk) }), {
      offset,
    });

    for (let index = 0; index < archive.entries.length;) {
      let end = index;
      while (end < archive.entries.length && !this.changes.has(archive.entries[end])) end++;
      if (end - index >= this.worthCopyingWhole) await this.copyRun(writer, index, end);
      else for (; index < end; index++) await this.add(writer, index);
      if (end < archive.entries.length && this.changes.get(archive.entries[end])) await this.add(writer, end);
      index = end + 1;
    }
    await writer.close(archive.comment);
  }

  /**
   * Adding an entry costs about as much as reading twenty from the directory, and copying a run of
   * untouched entries costs one more reading of it. That keeps their order and names only in a regular jar.
   */
  private get worthCopyingWhole(): number {
    const { isRegular, entries } = this.archive;
    return isRegular && entries.length <= MAX_REREAD_ENTRIES ? Math.max(64, entries.length / 20) : Infinity;
  }

  private copyRun(writer: ZipWriter<unknown>, start: number, end: number): Promise<void> {
    const { descriptor, stats, entries } = this.archive;
    const filter = ({ offset }: Entry): boolean =>
      offset >= entries[start].offset && offset <= entries[end - 1].offset;
    return writer.appendZip(new FileRange(descriptor, 0, stats.size), {
      filter,
      readerOptions: READER_OPTIONS,
    });
  }

  private async add(writer: ZipWriter<unknown>, index: number): Promise<void> {
    const { archive } = this;
    const entry = archive.entries[index];
    const changed = this.changes.get(entry);
    const { extraStart, dataStart } = archive.localHeader(entry);
    const data = changed
      ? new Uint8ArrayReader(changed.data)
      : new FileRange(archive.descriptor, dataStart, entry.compressedSize);
    // The stored name comes from encodeText. This one only has to be unique, which real names need not be.
    await writer.add(`\0entry${index}`, data, {
      ...metadataOf(entry),
      localExtraField: extraFields(readAt(archive.descriptor, extraStart, dataStart - extraStart)),
      uncompressedSize: changed?.size ?? entry.uncompressedSize,
      crc32: changed?.crc32 ?? entry.crc32,
    });
  }
}

function metadataOf(entry: ArchiveEntry): ZipWriterAddDataOptions {
  return {
    passThrough: true,
    encrypted: entry.encrypted,
    compressionMethod: entry.compressionMethod,
    encodeText: (_, type) => (type === 'filename' ? entry.rawFilename : entry.rawComment),
    comment: entry.comment,
    useUnicodeFileNames: entry.bitFlag?.languageEncodingFlag,
    rawLastModDate: entry.rawLastModDate as number,
    extendedTimestamp: false,
    versionMadeBy: entry.versionMadeBy,
    msDosCompatible: entry.msDosCompatible,
    externalFileAttributes: entry.externalFileAttributes,
    internalFileAttributes: entry.internalFileAttributes,
    centralExtraField: extraFields(Buffer.from(entry.rawExtraField)),
    // Java cannot stream a stored entry whose sizes follow it.
    dataDescriptor: false,
  };
}

function extraFields(bytes: Buffer): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>();
  for (let at = 0; at + 4 <= bytes.length; at += 4 + bytes.readUInt16LE(at + 2)) {
    fields.set(
      bytes.readUInt16LE(at),
      new Uint8Array(bytes.subarray(at + 4, at + 4 + bytes.readUInt16LE(at + 2))),
    );
  }
  fields.delete(ZIP64_FIELD);
  return fields;
}

/** Drops each digest, with its continuation lines, and then each section that has only its name left. */
function withoutDigests(manifest: string): string {
  return manifest
    .replace(/^[\w-]+-Digest: .*\r?\n( .*\r?\n)*/gm, '')
    .replace(/(?<=\n\r?\n)Name: .*\r?\n( .*\r?\n)*\r?\n/g, '');
}
