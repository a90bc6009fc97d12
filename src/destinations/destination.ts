import type { LoadedClass } from '../workspace/class-store';
import type { InputClass, OpenInput } from '../workspace/workspace';
import type { Fill } from '../writing/atomic-write';

/** Where the results of a run go: back over the inputs, or into a copy. */
export interface Destination {
  /**
   * Stores a class from the disk, and returns whether that changes a file.
   * @param result undefined for a class that could not be processed
   */
  putClass(input: OpenInput, source: InputClass, result: ClassResult | undefined): boolean;
  /** The same for a jar. `fill` writes its new contents, and is undefined when nothing in it changes. */
  putArchive(input: OpenInput, fill: Fill | undefined): Promise<boolean>;
  finish(): void;
}

export interface ClassResult {
  readonly loaded: LoadedClass;
  readonly bytes: Buffer;
  readonly checks: number;
  /** The positions that went without a check because the known file lists them. */
  readonly known: readonly string[];
  /** Calls and reads whose declaration was not found. */
  readonly unresolved: number;
}

export function isUnchanged({ bytes, loaded: { stored } }: ClassResult): boolean {
  return bytes === stored || (bytes.length === stored.length && bytes.equals(stored));
}
