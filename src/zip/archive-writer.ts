import { deflateRawSync } from 'node:zlib';
import { crc32 } from '../checksum';
import { NotNullError } from '../errors';
import { readAt } from '../files/volume';
import type { Archive } from './archive';
import { withoutDigests } from './manifest';
import type { ZipDirectory } from './zip-directory';
import { endRecords } from './zip-end';
import { Local, type Span, STORED } from './zip-format';
import { centralRecordFor, descriptorLength, localHeaderFor, type NewContents } from './zip-records';

const SIGNATURE_FILE = /^META-INF\/([^/]+\.(SF|RSA|DSA|EC)|SIG-[^/]*)$/i;
const CHUNK_BYTES = 1024 * 1024;
const RECORDS_PER_CHUNK = 4096;

/** The stretch of the old file that an entry takes, and what goes there instead. */
interface Splice extends Span {
  readonly entry: number;
  readonly pieces: readonly Uint8Array[];
}

/** Changes to a jar. Every byte outside the entries that change is copied, and offsets are adjusted. */
export class ArchiveWriter {
  /** By entry. Undefined drops it. */
  private readonly changes = new Map<number, NewContents | undefined>();
  private readonly directory: ZipDirectory;

  constructor(private readonly archive: Archive) {
    this.directory = archive.directory;
  }

  replace(name: string, bytes: Uint8Array): void {
    const entry = this.archive.find(name);
    if (entry !== undefined) this.replaceEntry(entry, bytes);
  }

  /** A signed class that changes no longer loads, so the signatures must go or the jar must stay. */
  settleSignatures(strip: boolean): void {
    const { archive, directory } = this;
    const files: number[] = [];
    for (let entry = 0; entry < directory.count; entry++)
      if (SIGNATURE_FILE.test(directory.name(entry))) files.push(entry);
    const isList = (entry: number): boolean => /\.SF$/i.test(directory.name(entry));
    const stemOf = (entry: number): string =>
      directory
        .name(entry)
        .replace(/\.[^./]*$/, '')
        .toUpperCase();
    // The list of digests signs nothing without the block beside it. Spring Boot writes an empty one as a marker.
    const blocks = files.filter((entry) => !isList(entry));
    const signers = files.filter((entry) => isList(entry) && blocks.map(stemOf).includes(stemOf(entry)));
    if (signers.length === 0) return;
    if (!strip) {
      throw new NotNullError(
        'archive',
        `it is signed (${directory.name(signers[0])}), and changing its classes would break the signature; instrument before signing, or pass --strip-signatures`,
      );
    }
    for (const entry of [...signers, ...blocks]) this.changes.set(entry, undefined);
    const manifest = archive.manifestEntry;
    if (manifest === undefined) return;
    const signatureFiles = signers.map((entry) => archive.contents(entry));
    this.replaceEntry(manifest, withoutDigests(archive.contents(manifest), signatureFiles));
  }

  /** The new file, in pieces that the caller may keep. */
  *chunks(): Generator<Uint8Array> {
    const { descriptor, stats, directory } = this.archive.open();
    if (directory !== this.directory) throw changedMeanwhile();
    const { directoryStart, base, tailStart } = directory.end;
    const splices = [...this.changes].map(([entry, contents]) => this.spliceFor(descriptor, entry, contents));
    splices.sort((a, b) => a.start - b.start);

    /** How far whatever follows that many splices has moved. */
    const shifts = [0];
    let copied = 0;
    for (const { start, end, pieces } of splices) {
      yield* copy(descriptor, copied, start);
      yield* pieces;
      copied = end;
      shifts.push(
        pieces.reduce((shift, { length }) => shift + length, shifts[shifts.length - 1] - (end - start)),
      );
    }
    yield* copy(descriptor, copied, directoryStart);

    let count = 0;
    let size = 0;
    let records: Buffer[] = [];
    for (let entry = 0; entry < directory.count; entry++) {
      const { position, compressedSize } = directory.entry(entry);
      const before = splicesBefore(splices, position);
      const next = splices.at(before);
      if (next && next.entry !== entry && next.start < position + Local.LENGTH + compressedSize)
        throw new NotNullError(
          'archive',
          `it is damaged: its entry ${directory.name(entry)} overlaps another`,
        );
      const contents = this.changes.get(entry);
      if (contents === undefined && this.changes.has(entry)) continue;
      const record = centralRecordFor(directory.record(entry), position + shifts[before] - base, contents);
      count++;
      size += record.length;
      if (records.push(record) < RECORDS_PER_CHUNK) continue;
      yield Buffer.concat(records);
      records = [];
    }
    const offset = directoryStart + shifts[splices.length] - base;
    yield Buffer.concat([...records, endRecords(descriptor, directory.end, count, offset, size)]);
    yield* copy(descriptor, tailStart, stats.size);
  }

  private replaceEntry(entry: number, bytes: Uint8Array): void {
    // A copy, since a result of zlib holds on to a far larger buffer.
    const data = new Uint8Array(
      this.directory.entry(entry).method === STORED ? bytes : deflateRawSync(bytes),
    );
    this.changes.set(entry, { data, size: bytes.length, crc32: crc32(bytes) });
  }

  private spliceFor(descriptor: number, entry: number, contents: NewContents | undefined): Splice {
    const old = this.directory.entry(entry);
    const header = readAt(descriptor, old.position, this.archive.localHeaderLength(entry));
    const dataEnd = old.position + header.length + old.compressedSize;
    if (dataEnd > this.directory.end.directoryStart)
      throw new NotNullError(
        'archive',
        `it is damaged: its entry ${this.directory.name(entry)} overlaps the directory`,
      );
    return {
      entry,
      start: old.position,
      end: dataEnd + descriptorLength(descriptor, dataEnd, header, old),
      pieces: contents ? [localHeaderFor(header, contents), contents.data] : [],
    };
  }
}

function changedMeanwhile(): NotNullError {
  return new NotNullError('io', 'cannot write it: another program changed it during the run');
}

function* copy(descriptor: number, start: number, end: number): Generator<Uint8Array> {
  for (let at = start; at < end; at += CHUNK_BYTES) {
    const length = Math.min(CHUNK_BYTES, end - at);
    const chunk = readAt(descriptor, at, length);
    if (chunk.length < length) throw changedMeanwhile();
    yield chunk;
  }
}

/** How many of the sorted splices have ended by a position. */
function splicesBefore(splices: readonly Splice[], position: number): number {
  let [low, high] = [0, splices.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (splices[middle].end <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}
