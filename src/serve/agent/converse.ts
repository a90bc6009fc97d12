import { readSync, writeSync } from 'node:fs';
import { tuneEngine } from '../../cli/engine';
import { encodeMessage, readMessage } from './protocol';
import { Session } from './session';

/** By then most of the code that a class needs has been compiled. */
const REQUESTS_BEFORE_WARM = 6;
/** A JVM that has asked this often is likely to ask much more. */
const REQUESTS_BEFORE_TUNING = 50;

/**
 * Answers requests until the input ends. A thread of the JVM is waiting for each answer, so this reads
 * and writes directly: a stream would add its start-up to the first, and a turn of the event loop to each.
 */
export async function converse(input: number, output: number, onceWarm: () => void): Promise<void> {
  const session = new Session();
  const read = (length: number): Buffer | undefined => readFully(input, length);
  let isHeard = writeFully(output, Buffer.from(`@ready ${process.versions.node}\n`));
  for (let count = 1, request; isHeard && (request = readMessage(read)); count++) {
    isHeard = writeFully(output, encodeMessage(session.answer(request)));
    if (count === REQUESTS_BEFORE_WARM) onceWarm();
    if (count === REQUESTS_BEFORE_TUNING) await tuneEngine(count, true);
    session.workAhead();
  }
}

function readFully(descriptor: number, length: number): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(length);
  try {
    for (let done = 0; done < length;) {
      const count = readSync(descriptor, bytes, done, length - done, null);
      if (count === 0) return undefined;
      done += count;
    }
    return bytes;
  } catch {
    return undefined; // On Windows the end of a pipe is an error.
  }
}

/** False when the JVM has gone. */
function writeFully(descriptor: number, bytes: Buffer): boolean {
  try {
    for (let done = 0; done < bytes.length;) done += writeSync(descriptor, bytes, done);
    return true;
  } catch {
    return false;
  }
}
