import { closeSync, existsSync, fstatSync, openSync, readSync, type Stats, statSync } from 'node:fs';
import { NotNullError } from '../errors';
import { ioError, isAbsence } from './io-errors';

/** Far above any real class: the largest in the JDK has under a megabyte. */
export const MAX_CLASS_BYTES = 64 * 1024 * 1024;

export interface Ownership {
  readonly mode: number;
  readonly uid: number;
  readonly gid: number;
}

export function ownershipOf(path: string): Ownership {
  return statsOf(path);
}

export function statsOf(path: string): Stats {
  try {
    return statSync(path);
  } catch (error) {
    throw ioError('read it', error);
  }
}

/** Somewhere that class files can be read from by path. Paths use `/` on every platform. */
export interface Volume {
  /** What stands in front of a path when it is shown: '' on disk, `lib.jar!/` in an archive. */
  readonly label: string;
  /** False spares the cost of a `read` that fails. */
  has(path: string): boolean;
  /** Undefined when there is no such file. */
  read(path: string): Buffer | undefined;
}

export const disk: Volume = {
  label: '',
  has: existsSync,
  read(path) {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(path, 'r');
      const small = readSmallFile(descriptor);
      if (small) return small;
      const { size } = fstatSync(descriptor);
      if (size > MAX_CLASS_BYTES)
        throw new NotNullError(
          'class-file',
          `not a class file: it is larger than ${MAX_CLASS_BYTES >> 20} MB`,
        );
      return readAt(descriptor, 0, size);
    } catch (error) {
      if (isAbsence(error)) return undefined;
      throw ioError('read it', error);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  },
};

/** Nearly every class is smaller than this. Asking for its size, and allocating for it, cost more than reading it. */
const SMALL_FILE_BYTES = 32 * 1024;
let slab = Buffer.alloc(0);
let slabUsed = 0;

/** Reads into the free end of a larger buffer. Undefined for a file that does not fit there. */
function readSmallFile(descriptor: number): Buffer | undefined {
  if (slab.length - slabUsed < SMALL_FILE_BYTES)
    [slab, slabUsed] = [Buffer.allocUnsafeSlow(4 * SMALL_FILE_BYTES), 0];
  for (let end = slabUsed; end < slab.length;) {
    const count = readSync(descriptor, slab, end, slab.length - end, end - slabUsed);
    if (count === 0) return slab.subarray(slabUsed, (slabUsed = end));
    end += count;
  }
  return undefined;
}

/** Up to `length` bytes; fewer at the end of the file. */
export function readAt(descriptor: number, position: number, length: number): Buffer {
  const bytes = Buffer.allocUnsafe(length);
  for (let done = 0; done < length;) {
    const count = readSync(descriptor, bytes, done, length - done, position + done);
    if (count === 0) return bytes.subarray(0, done);
    done += count;
  }
  return bytes;
}
