import { asBuffer } from '../classfile/bytes';
import { Attr, ClassFile } from '../classfile/class-file';
import { Access } from '../classfile/tables';
import { malformed } from '../errors';
import { HELPER_PREFIX } from '../model/helper-prefix';
import { RECORD_VERSION, undo } from './undo-record';

export interface Original {
  /** The class as the compiler wrote it, or else as the last other tool left it. */
  readonly file: ClassFile;
  /** Whether it holds our checks but another tool has rewritten it since. */
  readonly rewritten: boolean;
}

export const REWRITTEN = 'another tool changed this class after it was instrumented';

/** Every run starts from the compiler's bytes, whatever earlier runs did. */
export function readOriginal(bytes: Uint8Array): Original {
  const file = new ClassFile(undo(asBuffer(bytes)) ?? bytes);
  const version = file.attribute(file, Attr.NotNullInstrumenter)?.u1();
  if (version !== undefined && version !== RECORD_VERSION) {
    throw malformed(
      `its undo record has version ${version}, and this release reads version ${RECORD_VERSION}; upgrade notnull-instrumenter or recompile the class`,
    );
  }
  const rewritten =
    version !== undefined ||
    file.methods.some(
      (method) => (method.access & Access.SYNTHETIC) !== 0 && file.nameOf(method).startsWith(HELPER_PREFIX),
    );
  return { file, rewritten };
}
