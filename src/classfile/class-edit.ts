import { pushU2, pushU4, u2, u4 } from './bytes';
import { Attr, type ClassFile } from './class-file';
import { type Code, maxLocalsOf } from './code';
import type { CodeEdit } from './code-edit';
import { POOL_COUNT_OFFSET } from './constant-pool';
import { ConstantWriter } from './constant-writer';
import { editCode } from './edit-code';
import { Patches } from './patches';
import { Op, Tag, U2_MAX } from './tables';

/** The kind of method handle that calls a static method. */
const REF_INVOKE_STATIC = 6;

/** Whole method_info structures, one after another. */
export interface NewMethods {
  readonly bytes: Uint8Array;
  readonly count: number;
}

/** A class attribute that goes last, and whose contents may depend on all the other changes. */
export interface ClosingAttribute {
  readonly nameIndex: number;
  contents(patches: Patches): ArrayLike<number>;
}

export type EditedClass =
  | { readonly kind: 'edited'; readonly bytes: Buffer }
  | { readonly kind: 'full'; readonly table: 'constant pool' | 'table of methods or attributes' };

/** The pool index of the text "Code", which new methods need too. */
export function codeNameIndex({ file, header }: Code): number {
  return u2(file.bytes, header - 6);
}

/** Changes to one class: new constants, edited methods in the order of the file, and new methods at the end. */
export class ClassEdit {
  readonly constants: ConstantWriter;
  private readonly patches: Patches;
  private readonly poolCount: number;
  private readonly poolEnd: number;
  private readonly methodCount: number;
  private readonly added: NewMethods[] = [];
  /** The method handles of new bootstrap methods. */
  private readonly bootstraps: number[] = [];

  constructor(private readonly file: ClassFile) {
    this.constants = new ConstantWriter(file.pool.count);
    this.patches = new Patches(file.bytes);
    this.poolCount = this.patches.reserveU2(POOL_COUNT_OFFSET);
    this.poolEnd = this.patches.insert(file.pool.end, []);
    this.methodCount = this.patches.reserveU2(file.methodTable);
  }

  /** False when the method cannot take the edit. The whole ClassEdit is then of no use. */
  editCode(edit: CodeEdit): boolean {
    return editCode(edit, this.patches, this.constants);
  }

  /** Makes a `void` method return at once. */
  emptyMethod(code: Code): void {
    const contents: number[] = [];
    pushU2(contents, 0); // max_stack
    pushU2(contents, maxLocalsOf(code));
    pushU4(contents, 1); // code_length
    contents.push(Op.RETURN, 0, 0, 0, 0); // no handlers, and no attributes
    const length = this.patches.openLength(code.header - 4);
    this.patches.replace(code.header, u4(this.file.bytes, code.header - 4), contents);
    this.patches.closeLength(length);
  }

  addMethods(methods: NewMethods): void {
    this.added.push(methods);
  }

  /**
   * Adds an InvokeDynamic constant, and returns its index.
   * @param bootstrap the Methodref of a static method that takes no further arguments
   */
  addCallSite(bootstrap: number, nameAndType: number): number {
    const { constants } = this;
    const handle = [Tag.METHOD_HANDLE, REF_INVOKE_STATIC];
    pushU2(handle, bootstrap);
    const site = [Tag.INVOKE_DYNAMIC];
    pushU2(site, this.bootstrapCount());
    pushU2(site, nameAndType);
    this.bootstraps.push(constants.append(handle, 1));
    return constants.append(site, 1);
  }

  finish(closing: ClosingAttribute): EditedClass {
    const { file, patches, constants, added } = this;
    const methodCount = added.reduce((sum, { count }) => sum + count, file.methods.length);
    const needsTable = this.bootstraps.length > 0 && this.bootstrapTable() === undefined;
    const tableName = needsTable ? constants.utf8('BootstrapMethods') : 0;
    const attributeCount = u2(file.bytes, file.attributes) + (needsTable ? 2 : 1);
    if (constants.overflows) return { kind: 'full', table: 'constant pool' };
    if (
      methodCount > U2_MAX ||
      attributeCount > U2_MAX ||
      (this.bootstraps.length > 0 && this.bootstrapCount() > U2_MAX)
    )
      return { kind: 'full', table: 'table of methods or attributes' };

    for (const { bytes } of added) patches.insert(file.attributes, bytes);
    patches.setU2(file.attributes, attributeCount);
    if (this.bootstraps.length > 0) this.writeBootstraps(tableName);
    patches.settle(this.methodCount, methodCount);
    patches.settle(this.poolCount, constants.count);
    patches.fill(this.poolEnd, constants.toBytes());

    const contents = closing.contents(patches);
    const header: number[] = [];
    pushU2(header, closing.nameIndex);
    pushU4(header, contents.length);
    patches.insert(file.bytes.length, header);
    patches.insert(file.bytes.length, contents);
    return { kind: 'edited', bytes: patches.apply() };
  }

  /** Where the contents of the class's BootstrapMethods attribute start. */
  private bootstrapTable(): number | undefined {
    return this.file.attributeOffsets(this.file, Attr.BootstrapMethods).at(0);
  }

  private bootstrapCount(): number {
    const table = this.bootstrapTable();
    return (table === undefined ? 0 : u2(this.file.bytes, table)) + this.bootstraps.length;
  }

  /** @param tableName the pool index of the attribute's name, for a class that has none yet */
  private writeBootstraps(tableName: number): void {
    const { file, patches } = this;
    const entries: number[] = [];
    for (const handle of this.bootstraps) {
      pushU2(entries, handle);
      pushU2(entries, 0); // num_bootstrap_arguments
    }
    const table = this.bootstrapTable();
    if (table === undefined) {
      const header: number[] = [];
      pushU2(header, tableName);
      pushU4(header, 2 + entries.length);
      pushU2(header, this.bootstrapCount());
      patches.insert(file.bytes.length, [...header, ...entries]);
    } else {
      const length = u4(file.bytes, table - 4);
      patches.setS4(table - 4, length + entries.length);
      patches.setU2(table, this.bootstrapCount());
      patches.insert(table + length, entries);
    }
  }
}
