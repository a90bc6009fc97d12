import { writeSync } from 'node:fs';
import type { Outcome } from '../diagnostics';
import { errorCode } from '../files/io-errors';

// Writes go straight to the descriptors: merely touching process.stdout loads several modules.

export const STDOUT = 1;
export const STDERR = 2;

export function write(descriptor: number, text: string): void {
  // The Windows console needs Node's stream to show anything beyond ASCII.
  if (process.platform === 'win32')
    return void (descriptor === STDOUT ? process.stdout : process.stderr).write(text);
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if (errorCode(error) === 'EPIPE') return; // the reader, such as `head`, has seen enough
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

export function print(line: string): void {
  write(STDOUT, `${line}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2));
}

export function printProblem(kind: 'warning' | 'error', message: string, file?: string): void {
  write(STDERR, `notnull: ${kind}: ${file === undefined ? '' : `${file}: `}${message}\n`);
}

export function printDiagnostics({ warnings, errors }: Outcome): void {
  for (const { file, message } of warnings) printProblem('warning', message, file);
  for (const { file, message } of errors) printProblem('error', message, file);
}

export function count(number: number, noun: string, plural: string = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}
