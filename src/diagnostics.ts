import { NotNullError } from './errors';
import { printable } from './printable';
import { stackLines } from './stack-trace';

/** A warning or an error. */
export interface Diagnostic {
  /** The file it concerns; an entry of a jar is written `lib.jar!/com/acme/Shop.class`. */
  readonly file?: string;
  readonly message: string;
  /** Under `verbose`, the lines of an internal error's stack trace. */
  readonly stack?: readonly string[];
  /** Set on a warning that only gives advice. `strict` does not fail on it. */
  readonly advisory?: true;
}

/** Whether `strict` fails a run with these warnings. */
export function failsStrict(warnings: readonly Diagnostic[]): boolean {
  return warnings.some(({ advisory }) => !advisory);
}

/** What every command reports. */
export interface Outcome {
  /** False when a file failed, `audit` found something, or there are warnings under `strict`. */
  readonly ok: boolean;
  readonly warnings: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];
}

/** For a result that leaves the program: its reader may print it as it is. */
export function printableDiagnostic(diagnostic: Diagnostic): Diagnostic {
  const { file, message } = diagnostic;
  return { ...diagnostic, ...(file !== undefined && { file: printable(file) }), message: printable(message) };
}

/** An error as a diagnostic. One that is not thrown on purpose is our fault, and can bring its stack. */
export function diagnosticOf(error: unknown, withStack: boolean): Diagnostic {
  if (error instanceof NotNullError) return { message: error.message };
  const message = `internal error, please report it: ${String(error)}`;
  return withStack ? { message, stack: stackLines(error) } : { message };
}
