import { existsSync, mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { NotNullError } from '../errors';
import { errorCode, ioError } from '../files/io-errors';
import { absolute, realPath } from '../files/paths';
import { readText } from '../files/text-file';
import { ownershipOf } from '../files/volume';
import { removeQuietly, writeAtomically } from '../writing/atomic-write';
import { LINE_BREAK, parseLine } from './known-file';

function newFile(command: string): string {
  return `# Positions that get no null check, although they are declared non-null.
# Mend one, and delete its line. "${command}" adds lines, and keeps comments.

`;
}

/** An update takes under a second, so a lock of this age was left by a process that died. */
const STALE_LOCK_MS = 10_000;
const LOCK_POLL_MS = 20;

/**
 * Adds positions to a known file, which is created if need be. Returns how many of them were new.
 * @param command how the user does this, for the top of a new file
 */
export async function updateKnownFile(
  path: string,
  positions: readonly string[],
  command: string = 'notnull report --update-known',
): Promise<number> {
  let added = 0;
  await rewrite(path, (before) => {
    const updated = withEntries(before ?? newFile(command), positions, path);
    added = updated.added;
    return updated.text;
  });
  return added;
}

/** Each once. A file that does not exist has none. */
export function knownEntries(path: string): string[] {
  const lines = existsSync(path) ? readText(path).split(LINE_BREAK) : [];
  return [...new Set(lines.flatMap((line, i) => parseLine(line, () => `${path}:${i + 1}`).entry ?? []))];
}

/** Deletes entries, each with the comments straight above it. All other lines stay as they are. */
export async function removeKnownEntries(path: string, positions: ReadonlySet<string>): Promise<void> {
  if (!knownEntries(path).some((entry) => positions.has(entry))) return;
  await rewrite(path, (before = '') => {
    const kept: string[] = [];
    let comments = 0;
    for (const [i, line] of before.split(/(?<=\n|\r(?!\n))/).entries()) {
      const { entry, comment } = parseLine(line, () => `${path}:${i + 1}`);
      if (entry !== undefined && positions.has(entry)) kept.length -= comments;
      else kept.push(line);
      comments = entry === undefined && comment !== undefined ? comments + 1 : 0;
    }
    return kept.join('');
  });
}

async function rewrite(path: string, change: (before: string | undefined) => string): Promise<void> {
  const target = realPath(absolute(path));
  try {
    mkdirSync(dirname(target), { recursive: true });
    await whileLocked(`${target}.lock`, () => {
      // It is read here, under the lock, since another module's report may have added to it by now.
      const before = existsSync(target) ? readText(path) : undefined;
      const text = change(before);
      if (text !== before)
        writeAtomically(target, Buffer.from(text), before === undefined ? undefined : ownershipOf(target));
    });
  } catch (caught) {
    const error = ioError('write it', caught);
    if (!(error instanceof NotNullError) || error.code !== 'io') throw error;
    throw new NotNullError('io', `${path}: ${error.message}`, { cause: caught });
  }
}

async function whileLocked<Result>(lock: string, work: () => Result): Promise<Result> {
  while (!tryToLock(lock)) await sleep(LOCK_POLL_MS);
  try {
    return work();
  } finally {
    removeQuietly(lock);
  }
}

function tryToLock(lock: string): boolean {
  try {
    writeFileSync(lock, '', { flag: 'wx' });
    return true;
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
    const made = statSync(lock, { throwIfNoEntry: false })?.mtimeMs;
    if (made !== undefined && Math.abs(Date.now() - made) > STALE_LOCK_MS) rmSync(lock, { force: true });
    return false;
  }
}

/** An entry's comments: the lines above it, blank ones included, and those at the end of its own line. */
interface Remarks {
  readonly above: string[];
  readonly beside: Set<string>;
}

/** The file's text with more entries, sorted and each once. Comments move with the entry below them. */
export function withEntries(
  text: string,
  positions: readonly string[],
  path: string,
): { text: string; added: number } {
  const entries = new Map<string, Remarks>();
  const remarksOf = (entry: string): Remarks => {
    const remarks = entries.get(entry) ?? { above: [], beside: new Set() };
    entries.set(entry, remarks);
    return remarks;
  };
  let heading: string[] = [];
  let loose: string[] = [];
  const lines = text.split(LINE_BREAK);
  if (lines.at(-1) === '') lines.pop();
  for (const [i, line] of lines.entries()) {
    const { entry, comment } = parseLine(line, () => `${path}:${i + 1}`);
    if (entry === undefined) {
      loose.push(comment ?? '');
      continue;
    }
    // What a blank line sets apart from the first entry is about the whole file.
    if (entries.size === 0) heading = loose.splice(0, loose.lastIndexOf('') + 1);
    const { above, beside } = remarksOf(entry);
    if (loose.join('\n') !== above.join('\n')) for (const remark of loose) above.push(remark);
    if (comment !== undefined) beside.add(comment);
    loose = [];
  }
  if (entries.size === 0)
    [heading, loose] = [loose.length === 0 || loose.at(-1) === '' ? loose : [...loose, ''], []];

  const before = entries.size;
  for (const position of positions) remarksOf(position);
  const body = [...entries.keys()].sort().flatMap((entry) => {
    const { above, beside } = remarksOf(entry);
    return [...above, [entry, ...beside].join('  ')];
  });
  const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
  return {
    text: [...heading, ...body, ...loose].map((line) => line + lineBreak).join(''),
    added: entries.size - before,
  };
}
