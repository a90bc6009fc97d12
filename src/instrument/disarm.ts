import { ClassEdit } from '../classfile/class-edit';
import type { ClassFile } from '../classfile/class-file';
import { type Code, codeOf } from '../classfile/code';
import { calledMethods } from '../classfile/instructions';
import { HELPER_PREFIX } from '../model/helper-prefix';
import { undoRecord } from './undo-record';

// Once another tool has rewritten a class after us, the compiler's bytes are gone and the checks cannot be
// taken out. But every check is a call of a helper, and helpers that return at once check nothing.

/** The helpers that still do something. Those of element checks that return a value are called only by these. */
function armedHelpers(file: ClassFile): Code[] {
  return file.methods.flatMap((method) => {
    const isHelper =
      file.nameOf(method).startsWith(HELPER_PREFIX) && file.descriptorOf(method).endsWith(')V');
    const code = isHelper ? codeOf(file, method) : undefined;
    return code && calledMethods(code).length > 0 ? [code] : [];
  });
}

export function isArmed(file: ClassFile): boolean {
  return armedHelpers(file).length > 0;
}

/**
 * The class with empty helpers, and with an undo record that leads back to the class as it is now, so that a
 * later run can arm it again. Undefined when it has no room for that record.
 */
export function disarm(file: ClassFile): Buffer | undefined {
  const helpers = armedHelpers(file);
  if (helpers.length === 0) return file.bytes;
  const edit = new ClassEdit(file);
  const record = undoRecord(edit.constants);
  for (const code of helpers) edit.emptyMethod(code);
  const result = edit.finish(record);
  return result.kind === 'edited' ? result.bytes : undefined;
}
