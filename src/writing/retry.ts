import { errorCode } from '../files/io-errors';
import { pause } from './pause';

// Windows refuses to replace or remove a file that any program has open, and a virus scanner, an
// indexer or an IDE opens each new file for a moment. Its drives do the same under WSL and in containers.

const BLOCKED = new Set(['EPERM', 'EACCES', 'EBUSY']);
const PATIENCE_MS = 5000;
const LONGEST_PAUSE_MS = 100;
/** A failure this soon after the last is not waited for, or a thousand locked files would take an hour. */
const SAME_CAUSE_MS = 1000;

let lastGivenUp = -Infinity;

export function isBlocked(error: unknown): boolean {
  return BLOCKED.has(errorCode(error) ?? '');
}

/** Repeats a system call for as long as a passing lock could explain its failure. */
export function retryWhileLocked(call: () => void): void {
  let deadline: number | undefined;
  for (let wait = 2; ; wait = Math.min(2 * wait, LONGEST_PAUSE_MS)) {
    try {
      return call();
    } catch (error) {
      if (!isBlocked(error)) throw error;
      const now = performance.now();
      deadline ??= now - lastGivenUp < SAME_CAUSE_MS ? now : now + PATIENCE_MS;
      if (now >= deadline) {
        lastGivenUp = now;
        throw error;
      }
      pause(wait);
    }
  }
}
