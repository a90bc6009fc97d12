import {
  chmodSync,
  closeSync,
  existsSync,
  fchmodSync,
  fchownSync,
  futimesSync,
  openSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
} from 'node:fs';
import { NotNullError } from '../errors';
import { errorCode, ioError } from '../files/io-errors';
import { temporaryBeside } from '../files/temporary-name';
import { type Ownership, statsOf } from '../files/volume';
import { timeAfterRewrite } from './file-time';
import { isBlocked, retryWhileLocked } from './retry';

// A file is written beside its target and renamed over it, so it is always its whole old or new self.
// A run removes every temporary file it comes across. One may belong to a run that is still going,
// which then finds its file gone and writes it again.

const ATTEMPTS = 5;
const OWNER_MAY_WRITE = 0o200;
const USER = process.getuid?.();
const GROUP = process.getgid?.();

export function removeQuietly(path: string): void {
  try {
    rmSync(path, { force: true });
  } catch {
    // A folder that forbids this also forbids the writes that follow, and those are reported.
  }
}

/** @param position where in the file, if not where the last write ended */
export function writeAll(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length;)
    done += writeSync(
      descriptor,
      bytes,
      done,
      bytes.length - done,
      position === undefined ? null : position + done,
    );
}

export function setTime(descriptor: number, milliseconds: number): void {
  try {
    futimesSync(descriptor, Date.now() / 1000, milliseconds / 1000);
  } catch {
    // Some mounted file systems let no one set a time, which is no reason to go without the checks.
  }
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
    this.temporary = temporaryBeside(target);
    this.descriptor = openSync(this.temporary, 'wx', ownership ? ownership.mode & 0o777 : 0o666);
  }

  get isThere(): boolean {
    return existsSync(this.temporary);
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
      retryWhileLocked(() => renameOver(this.temporary, this.target));
      return true;
    } catch (error) {
      if (errorCode(error) === 'ENOENT') return false;
      if (process.platform !== 'win32' || !isBlocked(error)) throw error;
      throw new NotNullError('io', 'cannot write it: another program has it open, or permission is denied', {
        cause: error,
      });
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

/** Windows does not replace a read-only file. Other systems ask only whether its folder may be written. */
function renameOver(temporary: string, target: string): void {
  const mode = process.platform === 'win32' ? statSync(target, { throwIfNoEntry: false })?.mode : undefined;
  if (mode === undefined || mode & OWNER_MAY_WRITE) return renameSync(temporary, target);
  chmodSync(target, mode | OWNER_MAY_WRITE);
  try {
    renameSync(temporary, target);
  } catch (error) {
    chmodSync(target, mode);
    throw error;
  }
}

function keptDisappearing(): Error {
  return new NotNullError('io', 'cannot write it: something keeps removing the temporary file');
}

/**
 * @param target a path with `/` separators
 * @param time the file's modification time, if that is not to be now
 */
export function writeAtomically(
  target: string,
  bytes: Uint8Array,
  ownership: Ownership | undefined,
  time?: number,
): void {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let replacement: Replacement | undefined;
    try {
      replacement = new Replacement(target, ownership);
      writeAll(replacement.descriptor, bytes);
      if (time !== undefined) setTime(replacement.descriptor, time);
      if (replacement.commit()) return;
    } catch (error) {
      replacement?.abandon();
      throw ioError('write it', error);
    }
  }
  throw keptDisappearing();
}

/** Gives a class file new contents. It keeps its mode and owner, and stays behind an edit of its source. */
export function replaceClass(path: string, bytes: Uint8Array, sourceTime: number): void {
  const old = statsOf(path);
  writeAtomically(path, bytes, old, timeAfterRewrite(old, bytes.length, sourceTime));
}

/** Produces a file's contents in pieces. */
export type Fill = (write: (chunk: Uint8Array) => void) => Promise<void>;

/**
 * The same for contents that are written in pieces. `fill` may be called again.
 * @param release closes the target, which Windows does not replace while it is open
 */
export async function streamAtomically(
  target: string,
  ownership: Ownership | undefined,
  fill: Fill,
  release: () => void,
): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    let replacement: Replacement | undefined;
    try {
      replacement = new Replacement(target, ownership);
      const { descriptor } = replacement;
      await fill((chunk) => writeAll(descriptor, chunk));
      // Another attempt needs the target still open, since the run that swept may have replaced it.
      if (replacement.isThere) {
        release();
        if (replacement.commit()) return;
      }
      replacement.abandon();
    } catch (error) {
      replacement?.abandon();
      throw ioError('write it', error);
    }
  }
  throw keptDisappearing();
}
