import { pushU2 } from './bytes';
import { encodeModifiedUtf8 } from './modified-utf8';
import { Tag, U2_MAX } from './tables';

/** New pool entries, numbered on from `count`. Existing indexes never move. */
export class ConstantWriter {
  /** The entries' bytes, in pieces. */
  private readonly chunks: ArrayLike<number>[] = [];
  /** The positions, in the joined pieces, of the pool indexes that entries hold. */
  readonly references: number[] = [];
  private size = 0;
  private hasLongText = false;
  private known: Map<string, number> | undefined = undefined;

  /** @param count constant_pool_count, which is the next free index */
  constructor(public count: number) {}

  /** Whether the entries cannot be written: too many, or a text too long. */
  get overflows(): boolean {
    return this.count > U2_MAX || this.hasLongText;
  }

  /** Adds entries that are already encoded, and returns the index of the first. */
  append(bytes: ArrayLike<number>, entries: number): number {
    this.chunks.push(bytes);
    this.size += bytes.length;
    this.count += entries;
    return this.count - entries;
  }

  /** A Utf8 entry that is not expected to be asked for again. */
  uniqueUtf8(text: string): number {
    const bytes = encodeModifiedUtf8(text);
    if (bytes.length > U2_MAX) this.hasLongText = true;
    this.append([Tag.UTF8, (bytes.length >> 8) & 0xff, bytes.length & 0xff], 0);
    return this.append(bytes, 1);
  }

  utf8(text: string): number {
    return this.once(`"${text}`, () => this.uniqueUtf8(text));
  }

  class(name: string): number {
    return this.entry(Tag.CLASS, this.utf8(name));
  }

  string(text: string): number {
    return this.entry(Tag.STRING, this.utf8(text));
  }

  /** @param owner the pool index of a class */
  method(owner: number, name: string, descriptor: string, ownerIsInterface: boolean = false): number {
    const nameAndType = this.entry(Tag.NAME_AND_TYPE, this.utf8(name), this.utf8(descriptor));
    return this.entry(ownerIsInterface ? Tag.INTERFACE_METHODREF : Tag.METHODREF, owner, nameAndType);
  }

  /** An entry that consists of pool indexes. */
  entry(tag: number, ...indexes: number[]): number {
    return this.once(`${tag} ${indexes.join()}`, () => {
      const bytes = [tag];
      for (const index of indexes) {
        this.references.push(this.size + bytes.length);
        pushU2(bytes, index);
      }
      return this.append(bytes, 1);
    });
  }

  toBytes(): Uint8Array {
    const bytes = Buffer.allocUnsafe(this.size);
    for (let i = 0, at = 0; i < this.chunks.length; at += this.chunks[i++].length)
      bytes.set(this.chunks[i], at);
    return bytes;
  }

  private once(key: string, add: () => number): number {
    this.known ??= new Map();
    let index = this.known.get(key);
    if (index === undefined) this.known.set(key, (index = add()));
    return index;
  }
}
