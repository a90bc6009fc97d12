import { existsSync, lstatSync, readFileSync, type Stats } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode, ioError, isAbsence } from '../files/io-errors';
import { realPath } from '../files/paths';
import { folderOfJournal, journalBeside } from '../files/temporary-name';
import { removeQuietly, writeAtomically } from './atomic-write';
import { openJournals } from './journal';
import { decodeJournal, type Entry } from './journal-format';

// What a run does about the journal of another, which was killed or is still going.

/** Process ids are used again, so a journal that has not been written for this long has no owner. */
const ABANDONED_AFTER_MS = 60_000;
/** A file is overwritten straight after its entry. One that was written later is another program's. */
const SAME_MOMENT_MS = 1000;

/** The journals that may speak of a file, or of the files in a folder. */
export function journalsAbove(real: string): string[] {
  const found: string[] = [];
  for (let folder = real; dirname(folder) !== folder; folder = dirname(folder))
    if (existsSync(journalBeside(folder))) found.push(journalBeside(folder));
  return found;
}

/** Makes whole the file that was half written, if one was, and deletes the journal unless its run goes on. */
export function finishJournal(path: string): void {
  try {
    const journal = lstatSync(path);
    const contents = journal.isFile() ? decodeJournal(readFileSync(path)) : undefined;
    if (contents === undefined) return;
    const isInUse = contents.pid !== undefined && mayBeInUse(path, journal, contents.pid);
    if (contents.entry) finishEntry(folderOfJournal(path), contents.entry, journal);
    if (!isInUse) removeQuietly(path);
  } catch (error) {
    // Its run has just ended, or it is another user's.
    if (!isAbsence(error) && errorCode(error) !== 'EACCES') throw ioError('read it', error);
  }
}

function mayBeInUse(path: string, { mtimeMs }: Stats, pid: number): boolean {
  if (pid === process.pid) return openJournals.has(path);
  if (Date.now() - mtimeMs > ABANDONED_AFTER_MS) return false;
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function finishEntry(folder: string, { path, before, after, time }: Entry, journal: Stats): void {
  const file = `${folder}/${path}`;
  // The folder beside the classes may be one that others can write in.
  if (!file.endsWith('.class') || !existsSync(file) || realPath(file) !== file) return;
  const stats = lstatSync(file);
  if (!stats.isFile() || ![stats.uid, 0, process.getuid?.()].includes(journal.uid)) return;
  const now = readFileSync(file);
  const hasWrongTime =
    time !== undefined &&
    stats.mtimeMs >= journal.mtimeMs &&
    stats.mtimeMs < journal.mtimeMs + SAME_MOMENT_MS;
  const isUnfinished = now.equals(after) ? hasWrongTime : !now.equals(before) && isMixOf(now, before, after);
  // By a rename, which is harmless if the other run is only slow.
  if (isUnfinished) writeAtomically(file, after, stats, time);
}

/** What a compiler has written since is no such mix. */
function isMixOf(now: Uint8Array, before: Uint8Array, after: Uint8Array): boolean {
  return (
    now.length >= Math.min(before.length, after.length) &&
    now.every((byte, at) => byte === before[at] || byte === after[at])
  );
}
