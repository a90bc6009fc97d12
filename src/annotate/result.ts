import type { Outcome } from '../diagnostics';

/** A line of source code, as the file is after the run. */
export interface SourceLine {
  /** From the working folder, where it lies below that. For a file that was not found, its path below a source root. */
  readonly path: string;
  readonly line: number | null;
}

/** One step of a null's way. */
export interface ReasonStep extends SourceLine {
  readonly message: string;
}

export interface WrittenAnnotation extends SourceLine {
  /** Its name, as the known file has it. */
  readonly position: string;
  /** From where the null arises, to this position. */
  readonly reason: readonly ReasonStep[];
}

/** Something for a person to look at. */
export interface Remark extends SourceLine {
  /** Null for a whole file or package. */
  readonly position: string | null;
  readonly message: string;
  readonly reason: readonly ReasonStep[];
}

/** The result of `annotate`. Under `dryRun` it says what a real run would do. */
export interface AnnotateResult extends Outcome {
  readonly dryRun: boolean;
  readonly classes: number;
  /** The full name of the annotation that is written. */
  readonly annotation: string;
  readonly annotations: readonly WrittenAnnotation[];
  readonly markedPackages: readonly string[];
  /** The source files that were changed or created. */
  readonly files: readonly string[];
  /** How many positions the notes and the known file named, and how many of those are nullable now. */
  readonly recorded: number;
  readonly settled: number;
  /** Nulls that reach a parameter whose method fails on them. */
  readonly suspectedBugs: readonly Remark[];
  /** What could not be written safely. */
  readonly left: readonly Remark[];
  /** Under `dryRun`, a patch for `git apply`. Each file's lines are in that file's encoding. */
  readonly diff?: Uint8Array;
}
