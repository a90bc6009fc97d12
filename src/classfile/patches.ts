import { u2, u4 } from './bytes';

/** One change, placed by its offset in the original. */
export interface Patch {
  readonly at: number;
  /** How many original bytes give way. */
  readonly removed: number;
  /** What takes their place; undefined when the patch overwrites a u2 with `value`. */
  bytes: ArrayLike<number> | undefined;
  value: number;
}

/** A u4 length in front of contents that are still being patched. */
export interface OpenLength {
  /** Where its patch stands in the list. */
  readonly index: number;
  /** The length, less the growth that came before the contents. */
  readonly base: number;
}

/** Changes to a file, recorded in order of offset and applied once. The rest is copied as it is. */
export class Patches {
  readonly list: Patch[] = [];
  growth = 0;

  constructor(readonly original: Buffer) {}

  setU2(at: number, value: number): void {
    const { original } = this;
    if (value !== ((original[at] << 8) | original[at + 1]))
      this.list.push({ at, removed: 2, bytes: undefined, value: value & 0xffff });
  }

  setS4(at: number, value: number): void {
    this.setU2(at, (value >> 16) & 0xffff);
    this.setU2(at + 2, value & 0xffff);
  }

  /** Of two insertions at one offset, the earlier stands first. */
  insert(at: number, bytes: ArrayLike<number>): void {
    this.replace(at, 0, bytes);
  }

  replace(at: number, removed: number, bytes: ArrayLike<number>): void {
    this.list.push({ at, removed, bytes, value: 0 });
    this.growth += bytes.length - removed;
  }

  /** A u2 whose value is set later, through the patch. */
  reserveU2(at: number): Patch {
    const patch = { at, removed: 2, bytes: undefined, value: u2(this.original, at) };
    this.list.push(patch);
    return patch;
  }

  /** An insertion whose bytes are given later, through `fill`. */
  reserveInsertion(at: number): Patch {
    this.insert(at, []);
    return this.list[this.list.length - 1];
  }

  fill(insertion: Patch, bytes: ArrayLike<number>): void {
    insertion.bytes = bytes;
    this.growth += bytes.length;
  }

  openLength(at: number): OpenLength {
    const index = this.list.push({ at: at + 2, removed: 2, bytes: undefined, value: 0 }) - 1;
    return { index, base: u4(this.original, at) - this.growth };
  }

  closeLength({ index, base }: OpenLength): void {
    const length = base + this.growth;
    const low = this.list[index];
    low.value = length & 0xffff;
    if (length >>> 16 !== u2(this.original, low.at - 2)) {
      this.list.splice(index, 0, { at: low.at - 2, removed: 2, bytes: undefined, value: length >>> 16 });
    }
  }

  /** The patched file, with `tail` added at its end. */
  apply(tail: ArrayLike<number>): Buffer {
    const { original, list } = this;
    const length = original.length;
    const size = length + this.growth;
    // The original goes to the buffer's far end, and each stretch moves from there into its place:
    // copying within one buffer allocates nothing.
    let slack = 0;
    for (let i = 0, shift = 0; i < list.length; i++) {
      const { removed, bytes } = list[i];
      if (bytes !== undefined && (shift += bytes.length - removed) > slack) slack = shift;
    }
    const out = Buffer.allocUnsafe(length + slack + tail.length);
    out.set(original, slack);

    let moved = 0;
    let shift = 0;
    for (let i = 0; i < list.length; i++) {
      const { at, removed, bytes, value } = list[i];
      if (bytes === undefined) {
        out[slack + at] = value >> 8;
        out[slack + at + 1] = value;
        continue;
      }
      const count = bytes.length;
      if (count !== removed) {
        out.copyWithin(moved + shift, slack + moved, slack + at);
        moved = at + removed;
      }
      const target = count === removed ? slack + at : at + shift;
      if (count > SHORT) out.set(bytes, target);
      else for (let k = 0; k < count; k++) out[target + k] = bytes[k];
      shift += count - removed;
    }
    out.copyWithin(moved + shift, slack + moved, slack + length);
    out.set(tail, size);
    return slack === shift ? out : out.subarray(0, size + tail.length);
  }
}

/** Up to here a loop is quicker than a call into the runtime. */
const SHORT = 16;
