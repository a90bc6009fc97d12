import type { Assembler } from '../classfile/assembler';
import type { ClassEdit } from '../classfile/class-edit';
import { Op, Tag } from '../classfile/tables';
import { HELPER_PREFIX } from '../model/helper-prefix';
import { type Helper, type HelperKit, Import } from './helper-kit';
import { THROWABLE } from './stack-traces';

// A class may get no field, but the JVM keeps one object for each invokedynamic instruction: its call site.
// Each bank has one whose constant is an array, with an int for each site. No other code can reach it.

/** The first class-file version (Java 7) with invokedynamic. An older class has no memory. */
export const MEMORY_VERSION = 51;
export const MEMORY = '[I';
/** A site's number fits a byte. */
const SLOTS = 256;

const INVOKE = 'java/lang/invoke';
const HANDLE = `L${INVOKE}/MethodHandle;`;
const BOOTSTRAP: Helper = {
  name: `${HELPER_PREFIX}memory`,
  descriptor: `(L${INVOKE}/MethodHandles$Lookup;Ljava/lang/String;L${INVOKE}/MethodType;)L${INVOKE}/CallSite;`,
  isStatic: true,
};

/** Adds the constant that `loadMemory` imports. */
export function linkMemory(edit: ClassEdit, thisClass: number, isInterface: boolean): number {
  const { constants } = edit;
  const method = constants.method(thisClass, BOOTSTRAP.name, BOOTSTRAP.descriptor, isInterface);
  const signature = constants.entry(
    Tag.NAME_AND_TYPE,
    constants.utf8('memory'),
    constants.utf8(`()${MEMORY}`),
  );
  return edit.addCallSite(method, signature);
}

//   return new ConstantCallSite(MethodHandles.constant(type.returnType(), new int[SLOTS]));
export function defineMemory(kit: HelperKit): void {
  kit.define(BOOTSTRAP, 4, 0, (code) => {
    const INT_ARRAY = 10;
    code.type(Op.NEW, `${INVOKE}/ConstantCallSite`).op(Op.DUP);
    code.load(2).call(Op.INVOKEVIRTUAL, `${INVOKE}/MethodType`, 'returnType', '()Ljava/lang/Class;');
    code.int(SLOTS).op(Op.NEWARRAY, INT_ARRAY);
    code.call(
      Op.INVOKESTATIC,
      `${INVOKE}/MethodHandles`,
      'constant',
      `(Ljava/lang/Class;Ljava/lang/Object;)${HANDLE}`,
    );
    code.call(Op.INVOKESPECIAL, `${INVOKE}/ConstantCallSite`, '<init>', `(${HANDLE})V`).op(Op.ARETURN);
  });
}

/** Puts the bank's memory on an empty stack, or null if the JVM cannot link it, as when the stack is nearly full. */
export function loadMemory(code: Assembler, version: number): void {
  if (version < MEMORY_VERSION) return void code.op(Op.ACONST_NULL);
  code.mark('linking').ref(Op.INVOKEDYNAMIC, Import.memory).op(0, 0).jump(Op.GOTO, 'linked');
  code.target('unlinked', [], [`L${THROWABLE};`]).op(Op.POP, Op.ACONST_NULL);
  code.target('linked', [], [MEMORY]).catches(THROWABLE, 'linking', 'unlinked', 'unlinked');
}

/** Leaves the array and the site's index in it on the stack. */
export function memorySlot(code: Assembler, memory: number, site: number): Assembler {
  return code
    .load(memory)
    .loadInt(site)
    .int(SLOTS - 1)
    .op(Op.IAND);
}
