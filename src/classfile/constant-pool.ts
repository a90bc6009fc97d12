import { malformed } from '../errors';
import { u2 } from './bytes';
import { decodeModifiedUtf8, isAscii } from './modified-utf8';
import { Tag } from './tables';

/** Bytes per entry, tag included. 0 for Utf8, which states its own length, and for unknown tags. */
const ENTRY_SIZE = new Uint8Array(256);
for (const tag of [Tag.CLASS, Tag.STRING, Tag.METHOD_TYPE, Tag.MODULE, Tag.PACKAGE]) ENTRY_SIZE[tag] = 3;
for (const tag of [Tag.FIELDREF, Tag.METHODREF, Tag.INTERFACE_METHODREF]) ENTRY_SIZE[tag] = 5;
for (const tag of [Tag.INTEGER, Tag.FLOAT, Tag.NAME_AND_TYPE]) ENTRY_SIZE[tag] = 5;
ENTRY_SIZE[Tag.DYNAMIC] = ENTRY_SIZE[Tag.INVOKE_DYNAMIC] = 5;
ENTRY_SIZE[Tag.METHOD_HANDLE] = 4;
ENTRY_SIZE[Tag.LONG] = ENTRY_SIZE[Tag.DOUBLE] = 9;

/** Where constant_pool_count stands: after the magic number and the version. */
export const POOL_COUNT_OFFSET = 8;

export interface NameAndType {
  readonly name: string;
  readonly descriptor: string;
}

export interface MemberRef extends NameAndType {
  readonly owner: string;
}

/** An index of the pool's entries. Nothing is decoded until it is asked for. */
export class ConstantPool {
  /** constant_pool_count: one more than the last index. */
  readonly count: number;
  /** The offset of the first byte after the pool. */
  readonly end: number;
  private readonly offsets: number[];
  private readonly texts: (string | undefined)[];
  private latin1: string | undefined = undefined;

  constructor(private readonly bytes: Buffer) {
    const count = u2(bytes, POOL_COUNT_OFFSET);
    const offsets = new Array<number>(count);
    const length = bytes.length;
    let at = POOL_COUNT_OFFSET + 2;
    for (let index = 1; index < count; index++) {
      if (at + 3 > length) throw malformed('truncated constant pool', Math.min(at, length));
      offsets[index] = at;
      const tag = bytes[at];
      if (tag === Tag.UTF8) {
        at += 3 + u2(bytes, at + 1);
      } else {
        const size = ENTRY_SIZE[tag];
        if (size === 0) throw malformed(`unknown constant tag ${tag}`, at);
        if (size === 9) index++; // a long or a double takes two indexes
        at += size;
      }
    }
    this.count = count;
    this.end = at;
    this.offsets = offsets;
    this.texts = new Array<string | undefined>(count);
  }

  /** The entry's tag, or 0 where the index names no entry. */
  tag(index: number): number {
    const at = this.offsets[index] as number | undefined;
    return at === undefined ? 0 : this.bytes[at];
  }

  /** The offset of an entry's contents, once its tag is seen to be the expected one. */
  contents(index: number, tag: number): number {
    const at = this.offsets[index] as number | undefined;
    if (at === undefined || this.bytes[at] !== tag) throw malformed(`constant ${index} is of the wrong kind`);
    return at + 1;
  }

  utf8(index: number): string {
    const known = this.texts[index];
    if (known !== undefined) return known;
    const at = this.contents(index, Tag.UTF8);
    const { bytes } = this;
    const end = at + 2 + u2(bytes, at);
    if (!isAscii(bytes, at + 2, end)) return (this.texts[index] = decodeModifiedUtf8(bytes, at + 2, end));
    // Nearly all text is ASCII, and cutting it from one string costs far less than decoding it piece by piece.
    return (this.texts[index] = (this.latin1 ??= bytes.toString('latin1', 0, this.end)).slice(at + 2, end));
  }

  className(index: number): string {
    return this.utf8(u2(this.bytes, this.contents(index, Tag.CLASS)));
  }

  /** Every class that the pool names. */
  classNames(): string[] {
    const names: string[] = [];
    for (let index = 1; index < this.count; index++)
      if (this.tag(index) === Tag.CLASS) names.push(this.className(index));
    return names;
  }

  /** Decodes the name only when it is long enough to match. */
  classNameIs(index: number, name: string): boolean {
    const nameIndex = u2(this.bytes, this.contents(index, Tag.CLASS));
    const size = u2(this.bytes, this.contents(nameIndex, Tag.UTF8));
    return size >= name.length && this.utf8(nameIndex) === name;
  }

  nameAndType(index: number): NameAndType {
    const at = this.contents(index, Tag.NAME_AND_TYPE);
    return { name: this.utf8(u2(this.bytes, at)), descriptor: this.utf8(u2(this.bytes, at + 2)) };
  }

  /** A Fieldref, Methodref or InterfaceMethodref. */
  memberRef(index: number): MemberRef {
    const at = this.memberContents(index);
    const { name, descriptor } = this.nameAndType(u2(this.bytes, at + 2));
    return { owner: this.className(u2(this.bytes, at)), name, descriptor };
  }

  /** Just the name of one. */
  memberName(index: number): string {
    const nameAndType = u2(this.bytes, this.memberContents(index) + 2);
    return this.utf8(u2(this.bytes, this.contents(nameAndType, Tag.NAME_AND_TYPE)));
  }

  private memberContents(index: number): number {
    const tag = this.tag(index);
    return this.contents(
      index,
      tag === Tag.FIELDREF || tag === Tag.METHODREF ? tag : Tag.INTERFACE_METHODREF,
    );
  }

  /** A Dynamic or InvokeDynamic entry, with its index into BootstrapMethods. */
  dynamic(index: number): NameAndType & { readonly bootstrap: number } {
    const at = this.contents(index, this.tag(index) === Tag.DYNAMIC ? Tag.DYNAMIC : Tag.INVOKE_DYNAMIC);
    const { name, descriptor } = this.nameAndType(u2(this.bytes, at + 2));
    return { name, descriptor, bootstrap: u2(this.bytes, at) };
  }

  /** The descriptor of a MethodType entry. */
  methodType(index: number): string {
    return this.utf8(u2(this.bytes, this.contents(index, Tag.METHOD_TYPE)));
  }

  methodHandle(index: number): MemberRef {
    return this.memberRef(u2(this.bytes, this.contents(index, Tag.METHOD_HANDLE) + 1));
  }
}
