import { putU2, u2, u4 } from './bytes';

/** One change, placed by its offset in the original. */
export interface Patch {
  readonly at: number;
  /** How many original bytes give way. */
  readonly removed: number;
  /** What takes their place; undefined when the patch overwrites a u2 with `value`. */
  readonly bytes: ArrayLike<number> | undefined;
  value: number;
}

/** A u4 length in front of contents that are still being patched. */
export interface OpenLength {
  readonly high: Patch;
  readonly low: Patch;
  /** The length, less the growth that came before the contents. */
  readonly base: number;
}

/** Changes to a file, recorded in order of offset and applied once. The rest is copied as it is. */
export class Patches {
  readonly list: Patch[] = [];
  growth = 0;

  constructor(readonly original: Buffer) {}

  setU2(at: number, value: number): void {
    if (value !== u2(this.original, at))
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

  openLength(at: number): OpenLength {
    return {
      high: this.reserveU2(at),
      low: this.reserveU2(at + 2),
      base: u4(this.original, at) - this.growth,
    };
  }

  closeLength({ high, low, base }: OpenLength): void {
    high.value = (base + this.growth) >>> 16;
    low.value = (base + this.growth) & 0xffff;
  }

  /** Puts patches for an earlier part of the file in front of these. */
  prepend(earlier: Patches): void {
    this.list.unshift(...earlier.list);
    this.growth += earlier.growth;
  }

  /** The patched file, with `tail` added at its end. */
  apply(tail: ArrayLike<number> = []): Buffer {
    const { original, list } = this;
    const size = original.length + this.growth;
    const out = Buffer.allocUnsafe(size + tail.length);
    // Patches that keep the length do not interrupt the copying: they are written over it afterwards.
    let copied = 0;
    let shift = 0;
    for (let i = 0; i < list.length; i++) {
      const { at, removed, bytes } = list[i];
      if (bytes === undefined) continue;
      if (at > copied) original.copy(out, copied + shift, copied, at);
      out.set(bytes, at + shift);
      copied = at + removed;
      shift += bytes.length - removed;
    }
    original.copy(out, copied + shift, copied);
    out.set(tail, size);

    shift = 0;
    for (let i = 0; i < list.length; i++) {
      const { at, removed, bytes, value } = list[i];
      if (bytes === undefined) putU2(out, at + shift, value);
      else shift += bytes.length - removed;
    }
    return out;
  }
}
