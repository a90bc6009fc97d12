import type { Outcome } from '../diagnostics';
import type { CheckPlace } from './note';

/** A line of source code. */
export interface SourcePlace {
  /** The file below its source root, as in `com/acme/Shop.java`. */
  readonly source: string;
  /** The file itself, from the working folder where it lies below that. Null if it was not found. */
  readonly path: string | null;
  /** The same file from its repository's root. */
  readonly repositoryPath: string | null;
  readonly line: number | null;
}

export interface RecordedFrame extends SourcePlace {
  readonly class: string;
  readonly method: string;
}

/** A position that held null. Its place is that of its declaration. */
export interface RecordedPosition extends SourcePlace {
  /** Its name, which is also its line in the known file. */
  readonly position: string;
  readonly class: string;
  readonly check: CheckPlace;
  /** A parameter's name, if the class file has it. */
  readonly name: string | null;
  /** Where the null lay in a map or in nested contents, as in `value, index 2`. */
  readonly element: string | null;
  /** Why it is non-null. */
  readonly reason: string | null;
  /** The annotation that would make it nullable: the project's most used, else that of the dialect that made it non-null. */
  readonly nullable: string | null;
  /** The test with which a parameter's method rejects null itself, and for which `keepOwnChecks` leaves it alone. */
  readonly ownCheck: string | null;
  /** Whether its member is generated, so that the annotation belongs on what the member stands for. */
  readonly generated: boolean;
  /** The code that passed, returned, wrote, received or read the null. */
  readonly origin: RecordedFrame | null;
  /** The first caller outside the JDK of the method that holds the check. */
  readonly caller: RecordedFrame | null;
  /** The recorded parameter at which the same null seems to have come in, further down the stack. */
  readonly handedDownFrom: string | null;
  /** The type of the mock that seems to have returned the null. */
  readonly mock: string | null;
  /** Whether the null came straight from a test, a test library or a mock, or the position is a test's own. */
  readonly fromTest: boolean;
  /** Whether the known file listed it before this report. */
  readonly known: boolean;
  /** The stack of its first failure, the top frame first. */
  readonly stack: readonly RecordedFrame[];
  /** The files that hold its notes. */
  readonly notes: readonly string[];
}

/** A position whose notes are left out, since its null would no longer fail. */
export interface MendedPosition {
  readonly position: string;
  readonly notes: readonly string[];
}

/** The result of `report`, which `--json` prints. */
export interface ReportResult extends Outcome {
  /** The folders that were searched. */
  readonly folders: readonly string[];
  /** Sorted by class, and then by line. */
  readonly positions: readonly RecordedPosition[];
  readonly mended: readonly MendedPosition[];
  /** The known files that were consulted. The projects of a build may each have their own. */
  readonly knownFiles: readonly string[];
  /** How many entries `updateKnown` added. Absent without it. */
  readonly added?: number;
}
