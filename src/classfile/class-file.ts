import { malformed } from '../errors';
import { asBuffer, Cursor, u2, u4 } from './bytes';
import { ConstantPool, POOL_COUNT_OFFSET } from './constant-pool';
import { appended, NO_ITEMS } from './short-lists';
import { Access, Tag } from './tables';

/** One bit for each attribute that we read. All others are carried along unread. */
export const Attr = {
  Code: 1 << 0,
  Signature: 1 << 1,
  Synthetic: 1 << 2,
  MethodParameters: 1 << 3,
  RuntimeVisibleAnnotations: 1 << 4,
  RuntimeInvisibleAnnotations: 1 << 5,
  RuntimeVisibleParameterAnnotations: 1 << 6,
  RuntimeInvisibleParameterAnnotations: 1 << 7,
  RuntimeVisibleTypeAnnotations: 1 << 8,
  RuntimeInvisibleTypeAnnotations: 1 << 9,
  StackMapTable: 1 << 10,
  LineNumberTable: 1 << 11,
  LocalVariableTable: 1 << 12,
  LocalVariableTypeTable: 1 << 13,
  InnerClasses: 1 << 14,
  EnclosingMethod: 1 << 15,
  Record: 1 << 16,
  SourceFile: 1 << 17,
  BootstrapMethods: 1 << 18,
  Scala: 1 << 19,
  ScalaSig: 1 << 20,
  TASTY: 1 << 21,
  NotNullInstrumenter: 1 << 22,
  CharacterRangeTable: 1 << 23,
} as const;

const OTHER_ATTRIBUTE = 1 << 24;
/** The names, by length. Comparing bytes spares decoding them in every class. */
const ATTRIBUTE_NAMES: { readonly bytes: Buffer; readonly bit: number }[][] = [];
for (const [name, bit] of Object.entries(Attr)) {
  (ATTRIBUTE_NAMES[name.length] ??= []).push({ bytes: Buffer.from(name), bit });
}
const MAGIC = 0xcafebabe;

/** Whatever has an attribute table: a class, a member, a record component, a method's code. */
export interface Attributed {
  /** The offset of attributes_count. */
  readonly attributes: number;
  /** The `Attr` bits of the attributes in the table. */
  readonly has: number;
}

export interface Member extends Attributed {
  readonly access: number;
  readonly nameIndex: number;
  readonly descriptorIndex: number;
  /** Where `codeOf` keeps what it has read. */
  code: Code | undefined;
}

/** A method's Code attribute (JVMS 4.7.3). A "pc" counts from `start`; an "offset" from the file's start. */
export interface Code extends Attributed {
  readonly file: ClassFile;
  readonly method: Member;
  /** The offset of max_stack. attribute_length stands before it; max_locals and code_length follow. */
  readonly header: number;
  /** The offset of the first instruction. */
  readonly start: number;
  readonly length: number;
  /** The offset of exception_table_length. */
  readonly handlers: number;
}

/** A class file as offsets into its bytes. Reading it proves that every table lies inside the file. */
export class ClassFile implements Attributed {
  readonly bytes: Buffer;
  readonly version: number;
  readonly pool: ConstantPool;
  readonly access: number;
  readonly thisIndex: number;
  /** The internal name, as in `com/acme/Shop$Cart`. */
  readonly name: string;
  readonly fields: readonly Member[];
  readonly methods: readonly Member[];
  /** The offset of methods_count. */
  readonly methodTable: number;
  readonly attributes: number;
  readonly has: number;
  /** The `Attr` bit of each pool index that was seen to name an attribute. */
  private readonly attributeBits: (number | undefined)[];
  private membersByName: Map<string, Member[]> | undefined = undefined;

  constructor(input: Uint8Array) {
    const bytes = (this.bytes = asBuffer(input));
    if (bytes.length === 0) throw malformed('not a class file: it is empty');
    if (bytes.length < 4 || u4(bytes, 0) !== MAGIC) {
      throw malformed('not a class file: it does not start with 0xCAFEBABE');
    }
    if (bytes.length < POOL_COUNT_OFFSET + 2) throw malformed('truncated class file', bytes.length);
    this.version = u2(bytes, 6);
    this.pool = new ConstantPool(bytes);
    this.attributeBits = new Array<number | undefined>(this.pool.count);

    const cursor = new Cursor(bytes, this.pool.end, bytes.length, 'class file');
    this.access = cursor.u2();
    this.thisIndex = cursor.u2();
    cursor.skip(2); // super_class
    cursor.skip(2 * cursor.u2()); // interfaces
    this.name = this.pool.className(this.thisIndex);
    this.fields = this.readMembers(cursor);
    this.methodTable = cursor.at;
    this.methods = this.readMembers(cursor);
    this.attributes = cursor.at;
    this.has = this.skipAttributes(cursor);
    if (cursor.at !== bytes.length) throw malformed('extra bytes after the end of the class', cursor.at);
  }

  get superName(): string | undefined {
    const index = u2(this.bytes, this.pool.end + 4);
    return index === 0 ? undefined : this.pool.className(index);
  }

  get interfaces(): string[] {
    const table = this.pool.end + 6;
    const names: string[] = [];
    for (let i = 1; i <= u2(this.bytes, table); i++)
      names.push(this.pool.className(u2(this.bytes, table + 2 * i)));
    return names;
  }

  nameOf(member: Member): string {
    return this.pool.utf8(member.nameIndex);
  }

  descriptorOf(member: Member): string {
    return this.pool.utf8(member.descriptorIndex);
  }

  signatureOf(owner: Attributed): string | undefined {
    if ((owner.has & Attr.Signature) === 0) return undefined;
    const at = this.attributeOffset(owner, Attr.Signature);
    if (u4(this.bytes, at - 4) < 2) throw malformed('truncated attribute', at);
    return this.pool.utf8(u2(this.bytes, at));
  }

  /** A method or a field: the descriptor tells which. */
  findMember(name: string, descriptor: string): Member | undefined {
    return this.membersNamed(name).find((member) => this.descriptorOf(member) === descriptor);
  }

  /** The contents of the owner's first attribute of this kind. */
  attribute(owner: Attributed, kind: number): Cursor | undefined {
    if ((owner.has & kind) === 0) return undefined;
    const at = this.attributeOffset(owner, kind);
    return new Cursor(this.bytes, at, at + u4(this.bytes, at - 4), 'attribute');
  }

  /** Where the contents start of each of the owner's attributes of this kind. A method may split its debug tables. */
  attributeOffsets(owner: Attributed, kind: number): readonly number[] {
    const { bytes } = this;
    let found: number[] = NO_ITEMS;
    for (let count = u2(bytes, owner.attributes), at = owner.attributes + 2; count > 0; count--) {
      if (this.attributeKind(at) === kind) found = appended(found, at + 6);
      at += 6 + u4(bytes, at + 2);
    }
    return found;
  }

  /** Where the contents start of an attribute that the owner is known to have. */
  attributeOffset(owner: Attributed, kind: number): number {
    const { bytes, attributeBits } = this;
    let at = owner.attributes + 2;
    while (attributeBits[u2(bytes, at)] !== kind) at += 6 + u4(bytes, at + 2);
    return at + 6;
  }

  /** The `Attr` bit of the attribute that starts at this offset, in a table that was stepped over. */
  attributeKind(at: number): number {
    return this.attributeBits[u2(this.bytes, at)] ?? OTHER_ATTRIBUTE;
  }

  /** Steps over an attribute table and returns the `Attr` bits of what it holds. */
  skipAttributes(cursor: Cursor): number {
    let has = 0;
    for (let count = cursor.u2(); count > 0; count--) {
      const header = cursor.skip(6); // attribute_name_index, attribute_length
      const name = u2(this.bytes, header);
      has |= this.attributeBits[name] ??= this.attributeNamed(name);
      cursor.skip(u4(this.bytes, header + 2));
    }
    return has;
  }

  private attributeNamed(index: number): number {
    const { bytes } = this;
    const start = this.pool.contents(index, Tag.UTF8) + 2;
    const length = u2(bytes, start - 2);
    const names = ATTRIBUTE_NAMES.at(length);
    for (let i = 0; names !== undefined && i < names.length; i++) {
      const name = names[i].bytes;
      let same = 0;
      while (same < length && name[same] === bytes[start + same]) same++;
      if (same === length) return names[i].bit;
    }
    return OTHER_ATTRIBUTE;
  }

  private readMembers(cursor: Cursor): Member[] {
    const { bytes } = this;
    const members: Member[] = [];
    for (let count = cursor.u2(); count > 0; count--) {
      const at = cursor.skip(6);
      const has = this.skipAttributes(cursor);
      members.push({
        access: u2(bytes, at),
        nameIndex: u2(bytes, at + 2),
        descriptorIndex: u2(bytes, at + 4),
        attributes: at + 6,
        has,
        code: undefined,
      });
    }
    return members;
  }

  /** Every method and field of this name. */
  membersNamed(name: string): readonly Member[] {
    if (this.membersByName === undefined) {
      this.membersByName = new Map();
      for (const member of [...this.fields, ...this.methods]) {
        const namesakes = this.membersByName.get(this.nameOf(member));
        if (namesakes) namesakes.push(member);
        else this.membersByName.set(this.nameOf(member), [member]);
      }
    }
    return this.membersByName.get(name) ?? [];
  }
}

/** Before Java 5 an attribute stood for the flag. */
export function isSynthetic(element: Member | ClassFile): boolean {
  return (element.access & Access.SYNTHETIC) !== 0 || (element.has & Attr.Synthetic) !== 0;
}

export function isStatic(element: { readonly access: number }): boolean {
  return (element.access & Access.STATIC) !== 0;
}
