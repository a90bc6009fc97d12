import { writeSync } from 'node:fs';
import { type Diagnostic, diagnosticOf, type Outcome } from '../diagnostics';
import { errorCode, ioError } from '../files/io-errors';
import { printable, printableJson } from '../printable';
import { pause } from '../writing/pause';

// The `print` functions make their text printable, so a command need not know which part of a line
// came from a class file. Only `write` does not, and it is for our own fixed text.

export const STDOUT = 1;
export const STDERR = 2;
export type Stream = typeof STDOUT | typeof STDERR;

/** Takes the output in place of the standard streams. */
export type Sink = (stream: Stream, text: string) => void;

let sink: Sink | undefined;

/** Sends all that `work` prints to a sink. One piece of work at a time. */
export async function captureOutput<Result>(into: Sink, work: () => Promise<Result>): Promise<Result> {
  const outer = sink;
  sink = into;
  try {
    return await work();
  } finally {
    sink = outer;
  }
}

/** The width of the terminal that shows a stream. Undefined for a pipe, a file or a sink. */
export function terminalWidth(stream: Stream): number | undefined {
  if (sink !== undefined || process.env.TERM === 'dumb') return undefined;
  const { isTTY, columns } = nodeStream(stream);
  return isTTY ? columns || 80 : undefined;
}

function nodeStream(stream: Stream): NodeJS.WriteStream {
  return stream === STDOUT ? process.stdout : process.stderr;
}

/** Writes text as it is. Never pass it anything that was read from a file, except a patch, which must keep its bytes. */
export function write(stream: Stream, text: string | Uint8Array): void {
  if (sink) return sink(stream, typeof text === 'string' ? text : Buffer.from(text).toString());
  try {
    // The Windows console needs Node's stream to show anything beyond ASCII. Elsewhere that stream
    // would report a failure only after the exit code is settled.
    if (process.platform === 'win32' && nodeStream(stream).isTTY) nodeStream(stream).write(text);
    else writeWhole(stream, Buffer.from(text));
  } catch (error) {
    // A reader such as `head` has seen enough; Windows says so in two ways. And when standard error
    // fails, there is nowhere left to say it.
    if (stream === STDERR || errorCode(error) === 'EPIPE' || errorCode(error) === 'EOF') return;
    throw ioError('write to standard output', error);
  }
}

function writeWhole(stream: Stream, bytes: Buffer): void {
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(stream, bytes, done);
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      pause(2);
    }
  }
}

function writeLines(stream: Stream, lines: readonly string[]): void {
  if (lines.length > 0) write(stream, `${lines.map(printable).join('\n')}\n`);
}

/** One line: a line break inside it is shown as an escape. */
export function print(line: string): void {
  printLines([line]);
}

export function printLines(lines: readonly string[], stream: Stream = STDOUT): void {
  writeLines(stream, lines);
}

export function printJson(value: unknown): void {
  write(STDOUT, `${printableJson(value, 2)}\n`);
}

export function printProblem(kind: 'warning' | 'error', message: string, file?: string): void {
  printDiagnostic(kind, { file, message });
}

/** An error that ended the command. */
export function printError(error: unknown, withStack: boolean): void {
  printDiagnostic('error', diagnosticOf(error, withStack));
}

export function printDiagnostics({ warnings, errors }: Outcome): void {
  for (const warning of warnings) printDiagnostic('warning', warning);
  for (const error of errors) printDiagnostic('error', error);
}

function printDiagnostic(kind: 'warning' | 'error', { file, message, stack = [] }: Diagnostic): void {
  writeLines(STDERR, [`notnull: ${kind}: ${file === undefined ? '' : `${file}: `}${message}`, ...stack]);
}

export function count(number: number, noun: string, plural: string = `${noun}s`): string {
  return `${number} ${number === 1 ? noun : plural}`;
}
