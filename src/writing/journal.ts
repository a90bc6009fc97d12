import { closeSync, fstatSync, ftruncateSync, openSync, type Stats, statSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, ioError } from '../files/io-errors';
import { journalBeside } from '../files/temporary-name';
import { removeQuietly, replaceClass, setTime, writeAll } from './atomic-write';
import { timeAfterRewrite, UNKNOWN_SOURCE } from './file-time';
import { encodeEntry, encodeHeader, type Entry, HEADER_BYTES } from './journal-format';

// To overwrite a file costs a fraction of a rename over it, but a kill can leave it half written. So each
// file's old and new contents first go into a journal, over those of the file before. Only the run that made
// a folder's journal overwrites there. Whatever is unusual gets the rename.

const USER = process.getuid?.();
/** What lies in these is packaged, though it is no class. */
const PACKAGED_FOLDER = /\/(WEB|BOOT|META)-INF$/;

/** The journals that this process has open. */
export const openJournals = new Set<string>();

/** Gives the class files below one folder new contents. */
export class Journal {
  private readonly path: string;
  /** Undefined when there is no journal to be had, or no more. */
  private descriptor: number | undefined;
  private readonly touched = new Set<string>();

  /** @param folder a real path */
  constructor(private readonly folder: string) {
    this.path = journalBeside(folder);
    unlessRefused(() => this.create());
  }

  /**
   * The file keeps its mode and owner, and stays behind an edit of its source.
   * @param file a real path below the folder
   */
  replace(file: string, before: Uint8Array, after: Uint8Array, sourceTime: number): void {
    if (!this.overwrite(file, before, after, sourceTime)) replaceClass(file, after, sourceTime);
  }

  close(): void {
    if (this.release()) removeQuietly(this.path);
  }

  private create(): void {
    const parent = dirname(this.folder);
    if (parent === this.folder || PACKAGED_FOLDER.test(parent)) return;
    // Beside a volume that is mounted in a container, the journal would be lost with the container.
    if (statSync(parent).dev !== statSync(this.folder).dev) return;
    this.descriptor = openSync(this.path, 'wx', 0o600);
    openJournals.add(this.path);
    this.write(encodeHeader(process.pid), 0);
  }

  /** Leaves the journal where it is, and says whether it was open. */
  private release(): boolean {
    const { descriptor } = this;
    if (descriptor === undefined) return false;
    this.descriptor = undefined;
    openJournals.delete(this.path);
    unlessRefused(() => closeSync(descriptor));
    return true;
  }

  private write(bytes: Uint8Array, position: number): boolean {
    const { descriptor } = this;
    if (descriptor !== undefined && unlessRefused(() => writeAll(descriptor, bytes, position))) return true;
    this.close();
    return false;
  }

  /** False when the file is as it was. */
  private overwrite(file: string, before: Uint8Array, after: Uint8Array, sourceTime: number): boolean {
    if (this.descriptor === undefined) return false;
    let begun: Stats | undefined;
    const isDone = withFile(file, (descriptor) => {
      const old = fstatSync(descriptor);
      if (!mayOverwrite(old, before.length, sourceTime)) return;
      const time = timeAfterRewrite(old, after.length, sourceTime);
      if (time !== undefined) this.touch(dirname(file));
      const entry: Entry = { path: file.slice(this.folder.length + 1), before, after, time };
      if (!this.write(encodeEntry(entry), HEADER_BYTES)) return;
      begun = old;
      writeAll(descriptor, after, 0);
      if (after.length < before.length) ftruncateSync(descriptor, after.length);
      if (time !== undefined) setTime(descriptor, time);
    });
    if (begun !== undefined && !isDone) this.rollBack(file, before, begun.mtimeMs);
    return begun !== undefined && isDone;
  }

  /** As a rename does. A packager learns only from the folder's time of a file whose own is held back. */
  private touch(folder: string): void {
    if (this.touched.has(folder)) return;
    const now = new Date();
    utimesSync(folder, now, now);
    this.touched.add(folder);
  }

  private rollBack(file: string, before: Uint8Array, time: number): void {
    try {
      const descriptor = openSync(file, 'r+');
      try {
        ftruncateSync(descriptor, before.length);
        writeAll(descriptor, before, 0);
        setTime(descriptor, time);
      } finally {
        closeSync(descriptor);
      }
    } catch (error) {
      // The next run finishes this file from the journal.
      this.release();
      throw ioError('write it', error);
    }
  }
}

function mayOverwrite({ nlink, size, uid, mtimeMs }: Stats, sizeRead: number, sourceTime: number): boolean {
  // Another link, such as a build cache's, must keep the old bytes. Only its owner may set a file's time.
  if (nlink !== 1 || size !== sizeRead || (USER !== undefined && USER !== 0 && uid !== USER)) return false;
  // A compiler would miss the edit if a kill came between the writing and the setting of the time.
  return sourceTime <= mtimeMs || sourceTime === UNKNOWN_SOURCE;
}

/** False when the system refuses a step. */
function withFile(file: string, work: (descriptor: number) => void): boolean {
  return unlessRefused(() => {
    const descriptor = openSync(file, 'r+');
    try {
      work(descriptor);
    } finally {
      closeSync(descriptor);
    }
  });
}

/** False when a system call fails. The rename that follows then meets the same cause, and reports it. */
function unlessRefused(work: () => void): boolean {
  try {
    work();
    return true;
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return false;
  }
}
