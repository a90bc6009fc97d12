import { NotNullError } from '../errors';
import { realPath } from '../files/paths';
import { disk, type Volume } from '../files/volume';
import { type Original, readOriginal } from '../instrument/original';
import { finishJournal, journalsAbove } from '../writing/finish-journal';

interface StoredClass extends Original {
  readonly stored: Buffer;
}

/** Undefined when there is no such file. One that looks damaged may only be half written by another run. */
export function readClass(volume: Volume, path: string): StoredClass | undefined {
  const stored = volume.read(path);
  try {
    return stored && parsed(stored);
  } catch (error) {
    if (volume !== disk || !(error instanceof NotNullError)) throw error;
    journalsAbove(realPath(path)).forEach(finishJournal);
    const again = volume.read(path);
    return again && parsed(again);
  }
}

function parsed(stored: Buffer): StoredClass {
  const { file, rewritten } = readOriginal(stored);
  return { stored, file, rewritten };
}
