import { closeSync, fchmodSync, fchownSync, openSync, renameSync, rmSync, writeSync } from 'node:fs';
import { NotNullError } from '../errors';
import { errorCode, ioError } from './io-errors';
import { type Ownership, ownershipOf } from './volume';

// A file is written beside its target and renamed over it, so it is always its whole old or new self.
// A run removes every temporary file it comes across. One may belong to a run that is still going,
// which then finds its file gone and writes it again.

const TEMPORARY = /^\.notnull-[0-9a-z]+\.tmp$/;
const RUN = Math.random().toString(36).slice(2, 10) + process.pid.toString(36);
const ATTEMPTS = 5;
const USER = process.getuid?.();
const GROUP = process.getgid?.();
let serial = 0;

export function isTemporary(name: string): boolean {
  return name[0] === '.' && TEMPORARY.test(name);
}

export function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // A folder that forbids this also forbids the writes that follow, and those are reported.
  }
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done, bytes.length - done);
}

/** A file being written in place of another. */
class Replacement {
  readonly descriptor: number;
  private readonly temporary: string;
  private open = true;

  constructor(
    private readonly target: string,
    private readonly ownership: Ownership | undefined,
  ) {
    this.temporary = `${target.slice(0, target.lastIndexOf('/') + 1)}.notnull-${RUN}${(serial++).toString(36)}.tmp`;
    this.descriptor = openSync(this.temporary, 'wx', ownership ? ownership.mode & 0o777 : 0o666);
  }

  /** False when the temporary file was swept away. */
  commit(): boolean {
    const { descriptor, ownership } = this;
    if (ownership) {
      if (USER !== undefined && (ownership.uid !== USER || ownership.gid !== GROUP))
        this.keepOwner(ownership);
      fchmodSync(descriptor, ownership.mode & 0o7777);
    }
    this.open = false;
    closeSync(descriptor);
    try {
      renameSync(this.temporary, this.target);
      return true;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      throw error;
    }
  }

  abandon(): void {
    if (this.open) closeSync(this.descriptor);
    removeQuietly(this.temporary);
  }

  private keepOwner({ uid, gid }: Ownership): void {
    try {
      fchownSync(this.descriptor, uid, gid);
    } catch {
      // Only root may give a file away. For anyone else it becomes theirs, as it would with any editor.
    }
  }
}

function keptDisappearing(): Error {
  return new NotNullError('io', 'cannot write it: something keeps removing the temporary file');
}

/** @param target a path with `/` separators */
export function writeAtomically(target: string, bytes: Uint8Array, ownership: Ownership | undefined): void {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let replacement: Replacement | undefined;
    try {
      replacement = new Replacement(target, ownership);
      writeAll(replacement.descriptor, bytes);
      if (replacement.commit()) return;
    } catch (error) {
      replacement?.abandon();
      throw ioError('write it', error);
    }
  }
  throw keptDisappearing();
}

/** Gives a file new contents, and keeps its mode and owner. */
export function replaceFile(path: string, bytes: Uint8Array): void {
  writeAtomically(path, bytes, ownershipOf(path));
}

/** Produces a file's contents in pieces. */
export type Fill = (write: (chunk: Uint8Array) => void) => Promise<void>;

/** The same for contents that are written in pieces. `fill` may be called again. */
export async function streamAtomically(
  target: string,
  ownership: Ownership | undefined,
  fill: Fill,
): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let replacement: Replacement | undefined;
    try {
      replacement = new Replacement(target, ownership);
      const { descriptor } = replacement;
      await fill((chunk) => writeAll(descriptor, chunk));
      if (replacement.commit()) return;
    } catch (error) {
      replacement?.abandon();
      throw ioError('write it', error);
    }
  }
  throw keptDisappearing();
}
