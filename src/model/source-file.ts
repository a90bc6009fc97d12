import type { ClassFile } from '../classfile/class-file';
import { sourceFileOf } from '../classfile/structure';

/** A source file that exists. */
export interface SourceFile {
  /** Absolute, with `/`. */
  readonly path: string;
  /** The same for messages: relative to the working folder, where it lies below that. */
  readonly shown: string;
  /** Whether it lies under a root that tools write in. */
  readonly generated: boolean;
}

/** Finds source files by their path below a root, as in `com/acme/Shop.java`. */
export interface SourceFinder {
  find(path: string): SourceFile | undefined;
  /** False when no root that tools write in exists, which spares asking about each class. */
  readonly hasGeneratedRoots: boolean;
  /** The same for the roots that people write in. */
  readonly hasWrittenRoots: boolean;
  /** What `find` gives if that is generated. It is cheaper, since most files need no look at the written roots. */
  findGenerated(path: string): SourceFile | undefined;
  /** A written file's text, if it can be read and contains this word. Only its ASCII can be relied on. */
  textWith(path: string, word: string): string | undefined;
}

/** Where a class's source lies below its root. Without a SourceFile attribute, the top-level class names it. */
export function sourcePathOf(file: ClassFile): string {
  const start = file.name.lastIndexOf('/') + 1;
  const name = sourceFileOf(file) ?? `${file.name.slice(start).replace(/(?<=[^$])\$.*/s, '')}.java`;
  return file.name.slice(0, start) + name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
}
