import { Attr } from '../classfile/class-file';
import { type Code, codeOf, lineAt } from '../classfile/code';
import { opcodeAt, operandAt, scanCode } from '../classfile/instructions';
import { Op } from '../classfile/tables';

/**
 * The line to put a record's plain accessor on once it has a check; undefined for any other method.
 *
 * JaCoCo leaves out an accessor that only returns its field, but counts one with a check, and its line
 * with it. So the accessor moves to the line where the constructor sets the field. That line is counted
 * already, has run whenever the accessor does, and is where a null came in.
 */
export function accessorLine(code: Code): number | undefined {
  const { file } = code;
  if (code.length !== 5 || (file.has & Attr.Record) === 0) return undefined;
  if (opcodeAt(code, 0) !== Op.ALOAD_0 || opcodeAt(code, 1) !== Op.GETFIELD) return undefined;
  const field = operandAt(code, 1);
  if (file.pool.memberName(field) !== file.nameOf(code.method)) return undefined;

  for (const constructor of file.membersNamed('<init>').flatMap((member) => codeOf(file, member) ?? [])) {
    const write = scanCode(constructor).fieldWrites.find(({ pc }) => operandAt(constructor, pc) === field);
    if (write) return lineAt(constructor, write.pc);
  }
  return undefined;
}
