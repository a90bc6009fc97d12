import { closeSync, fstatSync, openSync, type Stats, statSync } from 'node:fs';
import { constants, inflateRawSync } from 'node:zlib';
import { crc32 } from '../checksum';
import { NotNullError } from '../errors';
import { ioError } from '../files/io-errors';
import { shown } from '../files/paths';
import { MAX_CLASS_BYTES, readAt, type Volume } from '../files/volume';
import { cachedDirectory, cacheDirectory, isSameVersion } from './directory-cache';
import { mainAttributes, MANIFEST } from './manifest';
import { entryName, type EntryName, unreadableJar, ZipDirectory } from './zip-directory';
import { findEnd, type ZipEnd } from './zip-end';
import { DEFLATED, Local, localHeaderLength, STORED } from './zip-format';

/** Of all classes together, once inflated. Other entries are copied without inflating them. */
export const MAX_TOTAL_CLASS_BYTES = 2 * 1024 ** 3;

/** Reading a manifest takes several system calls, so its `Class-Path` lasts as long as the jar's directory does. */
const classPaths = new WeakMap<ZipDirectory, readonly string[]>();

function refuse(cause: string): NotNullError {
  return new NotNullError('archive', cause);
}

export interface OpenJar {
  readonly descriptor: number;
  readonly stats: Stats;
  readonly directory: ZipDirectory;
}

/**
 * A jar. It is indexed at the first look-up and opened at the first read. From then until `close`
 * it stays the same file, even if another run replaces it.
 */
export class Archive implements Volume {
  readonly label: string;
  private file: OpenJar | undefined = undefined;
  private known: ZipDirectory | undefined;
  /** The classes whose names are not valid UTF-8, by what those decode to. */
  private readonly misspelt = new Map<string, number>();

  /** @param path a real path */
  constructor(
    readonly path: string,
    private stats: Stats = readingJar(() => statSync(path)),
  ) {
    this.label = `${shown(path)}!/`;
    this.known = cachedDirectory(path, stats);
  }

  get directory(): ZipDirectory {
    return this.known ?? this.open().directory;
  }

  get isOpen(): boolean {
    return this.file !== undefined;
  }

  /** Makes sure that it is a zip file, without reading its directory. */
  probe(): void {
    if (this.known) return;
    readingJar(() => {
      const descriptor = openSync(this.path, 'r');
      try {
        endOf(descriptor, this.stats);
      } finally {
        closeSync(descriptor);
      }
    });
  }

  open(): OpenJar {
    return (this.file ??= readingJar(() => {
      const descriptor = openSync(this.path, 'r');
      try {
        const stats = fstatSync(descriptor);
        if (this.known === undefined || !isSameVersion(stats, this.stats)) {
          this.known = new ZipDirectory(descriptor, endOf(descriptor, stats));
          this.stats = stats;
          this.misspelt.clear();
          cacheDirectory(this.path, stats, this.known);
        }
        return { descriptor, stats, directory: this.known };
      } catch (error) {
        closeSync(descriptor);
        throw error;
      }
    }));
  }

  /** A later read opens whatever is at the path by then. */
  close(): void {
    if (this.file) closeSync(this.file.descriptor);
    this.file = undefined;
  }

  /** The names of its classes, in order. It holds them to the limits first, so that nothing is inflated in vain. */
  listClasses(): string[] {
    const { directory, stats } = this.open();
    const names = new Set<string>();
    let classBytes = 0;
    let storedBytes = 0;
    for (let entry = 0; entry < directory.count; entry++) {
      const name = directory.name(entry);
      const { size, compressedSize } = directory.entry(entry);
      storedBytes += compressedSize;
      if (!name.endsWith('.class')) continue;
      if (size > MAX_CLASS_BYTES)
        throw refuse(
          `its entry ${name} has ${size} bytes; the limit for a class is ${MAX_CLASS_BYTES >> 20} MB`,
        );
      classBytes += size;
      names.add(name);
      if (name.includes('\ufffd')) this.misspelt.set(name, entry);
    }
    if (classBytes > MAX_TOTAL_CLASS_BYTES)
      throw refuse(`its classes have ${classBytes} bytes together; the limit is 2 GB`);
    if (storedBytes > stats.size) throw refuse('it is damaged: its entries are larger than the file');
    return [...names].sort();
  }

  find(name: string): number | undefined {
    return this.directory.find(entryName(name)) ?? this.misspelt.get(name);
  }

  has(name: string): boolean {
    return this.find(name) !== undefined;
  }

  /** The quicker form, for asking many jars. */
  holds(name: EntryName): boolean {
    return this.directory.find(name) !== undefined;
  }

  read(name: string): Buffer | undefined {
    this.open();
    const entry = this.find(name);
    return entry === undefined ? undefined : this.contents(entry);
  }

  /** Java finds it in upper or lower case. */
  get manifestEntry(): number | undefined {
    const { directory } = this;
    let found = this.find(MANIFEST);
    for (let entry = directory.count - 1; found === undefined && entry >= 0; entry--) {
      if (directory.nameLength(entry) === MANIFEST.length && directory.name(entry).toUpperCase() === MANIFEST)
        found = entry;
    }
    return found;
  }

  /** The URLs in its manifest's `Class-Path`. */
  get classPath(): readonly string[] {
    let urls = classPaths.get(this.directory);
    if (urls === undefined) {
      const { directory } = this.open();
      urls =
        this.readManifest()
          .get('class-path')
          ?.match(/[^ \t\f]+/g) ?? [];
      classPaths.set(directory, urls);
    }
    return urls;
  }

  contents(entry: number): Buffer {
    const { descriptor, directory } = this.open();
    const { encrypted, method, compressedSize, size, crc32: checksum, position } = directory.entry(entry);
    if (encrypted) throw refuse('the entry is encrypted');
    if (method !== STORED && method !== DEFLATED)
      throw refuse(`the entry uses compression method ${method}, which Java cannot read`);
    if (Math.max(compressedSize, size) > MAX_CLASS_BYTES)
      throw refuse(`the entry is larger than ${MAX_CLASS_BYTES >> 20} MB`);

    let bytes = readingJar(() =>
      readAt(descriptor, position + this.localHeaderLength(entry), compressedSize),
    );
    try {
      // With room for a byte more, zlib is done in one piece and has nothing to join.
      const chunkSize = Math.max(size + 1, constants.Z_MIN_CHUNK);
      if (method === DEFLATED) bytes = inflateRawSync(bytes, { chunkSize, maxOutputLength: size + 1 });
    } catch {
      throw refuse('the entry is damaged: it does not inflate to its stated size');
    }
    if (crc32(bytes) !== checksum) throw refuse('the entry is damaged: its checksum is wrong');
    return bytes;
  }

  /** With the name and the extra fields, which need not be those in the directory. */
  localHeaderLength(entry: number): number {
    const { descriptor, directory } = this.open();
    const { position } = directory.entry(entry);
    const inFile = position >= 0 && position < directory.end.directoryStart;
    const header = inFile ? readAt(descriptor, position, Local.LENGTH) : undefined;
    if (header?.length !== Local.LENGTH || header.readUInt32LE(0) !== Local.SIGNATURE)
      throw refuse(`the entry ${directory.name(entry)} is damaged: it is not where the directory says`);
    return localHeaderLength(header);
  }

  private readManifest(): ReadonlyMap<string, string> {
    try {
      const entry = this.manifestEntry;
      return entry === undefined ? new Map() : mainAttributes(this.contents(entry));
    } catch (error) {
      // A damaged manifest says nothing, and the classes beside it can still be read.
      if (error instanceof NotNullError && error.code === 'archive') return new Map();
      throw error;
    }
  }
}

function endOf(descriptor: number, { size }: Stats): ZipEnd {
  const end = findEnd(descriptor, size);
  if (end === undefined) throw unreadableJar('it has no zip directory, so it is cut short or no zip file');
  return end;
}

function readingJar<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw ioError('read it', error);
  }
}
