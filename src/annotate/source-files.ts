import type { DeclaredClass } from '../model/declared-class';
import type { SourceFile } from '../model/source-file';
import type { ByteInsertion } from './source/source-text';

/** The classes that are compiled together, and what their compiler is given. */
export interface Compilation {
  /** Their folder, for messages. */
  readonly name: string;
  readonly classes: readonly DeclaredClass[];
  /** Whether their compiler can see a class, by its internal name. */
  readonly sees: (name: string) => boolean;
  /** By its path below a source root. */
  readonly findSource: (path: string) => SourceFile | undefined;
}

/** The way to the disk. Both functions throw a NotNullError when it refuses. */
export interface SourceFiles {
  read(path: string): Buffer;
  /** @param before undefined for a new file */
  save(path: string, before: Buffer | undefined, insertions: readonly ByteInsertion[]): void;
}
