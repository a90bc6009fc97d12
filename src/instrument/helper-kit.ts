import { Assembler } from '../classfile/assembler';
import { Fragment } from '../classfile/fragment';
import { slotTypes } from '../classfile/frames';
import { methodType } from '../classfile/signature';
import { Access, Op } from '../classfile/tables';
import { HELPER_PREFIX } from '../model/helper-prefix';

/** The class's own constants that helpers use, in the order in which `link` is given them. */
export const Import = {
  thisClass: Fragment.import(0),
  codeName: Fragment.import(1),
  messageTable: Fragment.import(2),
  /** A number rather than a pool index: how many phrases the table starts with. */
  phraseCount: Fragment.import(3),
  /**
   * What the policy needs. For `assert`, the top-level class, or before Java 5 its name. For `record`, a string
   * with the names of the notes.
   */
  policyConstant: Fragment.import(4),
  /** For `record`: the call site that holds the memory. */
  memory: Fragment.import(5),
} as const;

export interface Helper {
  readonly name: string;
  readonly descriptor: string;
  readonly isStatic: boolean;
}

/** Assembles private synthetic methods: those of one bank, or those that all banks share. */
export class HelperKit {
  readonly fragment = new Fragment();

  constructor(
    private readonly bankIndex: number,
    private readonly inInterface: boolean,
    private readonly withFrames: boolean,
  ) {}

  helper(role: string, descriptor: string, isStatic: boolean): Helper {
    return {
      name: `${HELPER_PREFIX}${role}${this.bankIndex === 0 ? '' : `$${this.bankIndex}`}`,
      descriptor,
      isStatic,
    };
  }

  reference({ name, descriptor }: Helper): number {
    return this.fragment.constants.method(Import.thisClass, name, descriptor, this.inInterface);
  }

  call(code: Assembler, helper: Helper): void {
    code.ref(helper.isStatic ? Op.INVOKESTATIC : Op.INVOKESPECIAL, this.reference(helper));
  }

  /** @param body gets the slot of the first parameter */
  define(
    helper: Helper,
    maxStack: number,
    extraLocals: number,
    body: (code: Assembler, first: number) => void,
  ): void {
    const { name, descriptor, isStatic } = helper;
    const parameters = methodType(descriptor).parameters.flatMap(slotTypes);
    const locals = isStatic ? parameters : [{ constant: Import.thisClass }, ...parameters];
    const access = Access.PRIVATE | Access.SYNTHETIC | (isStatic ? Access.STATIC : 0);
    const maxLocals = locals.length + extraLocals;
    const code = new Assembler(this.fragment.constants, {
      access,
      name,
      descriptor,
      maxStack,
      maxLocals,
      locals,
    });
    body(code, isStatic ? 0 : 1);
    this.fragment.add(code, Import.codeName, this.withFrames);
  }
}
