import { ClassEdit } from '../../classfile/class-edit';
import { ClassFile, isStatic } from '../../classfile/class-file';
import { Access, Op } from '../../classfile/tables';
import { type Helper, HelperKit } from '../../instrument/helper-kit';
import { undoRecord } from '../../instrument/undo-record';
import { HELPER_PREFIX } from '../../model/helper-prefix';

// The JVM swaps a class only for one with the same methods, and our helpers count as any others do.

/**
 * The new class with exactly the helpers of the running one. Those that it has no use for do nothing.
 * Undefined when it needs a helper that the running class lacks, or has no room for more.
 */
export function withHelpersOf(running: Buffer, replacement: Buffer): Buffer | undefined {
  const file = new ClassFile(replacement);
  const missing = helpersIn(new ClassFile(running));
  for (const key of helpersIn(file).keys()) if (!missing.delete(key)) return undefined;
  if (missing.size === 0) return replacement;

  const kit = new HelperKit(0, (file.access & Access.INTERFACE) !== 0, false);
  for (const helper of missing.values()) {
    const isVoid = helper.descriptor.endsWith(')V');
    kit.define(helper, 1, 0, (code) => (isVoid ? code.op(Op.RETURN) : code.op(Op.ACONST_NULL, Op.ARETURN)));
  }
  const edit = new ClassEdit(file);
  const { constants } = edit;
  const record = undoRecord(constants);
  edit.addMethods(kit.fragment.link(constants, [file.thisIndex, constants.utf8('Code')]));
  const result = edit.finish(record);
  return result.kind === 'edited' ? result.bytes : undefined;
}

function helpersIn(file: ClassFile): Map<string, Helper> {
  const helpers = new Map<string, Helper>();
  for (const method of file.methods) {
    const [name, descriptor] = [file.nameOf(method), file.descriptorOf(method)];
    if (name.startsWith(HELPER_PREFIX))
      helpers.set(name + descriptor, { name, descriptor, isStatic: isStatic(method) });
  }
  return helpers;
}
