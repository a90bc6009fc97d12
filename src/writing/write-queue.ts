import { replaceClass } from './atomic-write';

// A ring of files waiting to be replaced, in memory that two threads share. One thread fills it and
// either takes from it, so nothing depends on the second thread ever starting.

export const SLOTS = 512;
/** A file's contents and path. Pages that are never touched cost nothing. */
export const SLOT_BYTES = 32 * 1024;

export const Status = { Free: 0, Waiting: 1, Failed: 2 } as const;

const PUBLISHED = 0;
const TAKEN = 1;
/** Then, for each slot: its status, the length of its path, the length of its contents. */
const FIRST_SLOT = 2;
const CONTROL_WORDS = FIRST_SLOT + 3 * SLOTS;
/** After the control words come the slots' source times, and then the slots. */
const TIMES_START = 4 * CONTROL_WORDS;
const DATA_START = TIMES_START + 8 * SLOTS;

export class WriteQueue {
  private readonly control: Int32Array;
  private readonly sourceTimes: Float64Array;
  private readonly data: Buffer;

  constructor(readonly memory: SharedArrayBuffer = new SharedArrayBuffer(DATA_START + SLOTS * SLOT_BYTES)) {
    this.control = new Int32Array(memory, 0, CONTROL_WORDS);
    this.sourceTimes = new Float64Array(memory, TIMES_START, SLOTS);
    this.data = Buffer.from(memory, DATA_START);
  }

  /** The slot that `publish` fills next. It must be free by then. */
  get nextSlot(): number {
    return this.control[PUBLISHED] % SLOTS;
  }

  publish(path: string, bytes: Uint8Array, sourceTime: number): void {
    const { control, nextSlot } = this;
    const at = FIRST_SLOT + 3 * nextSlot;
    // The contents come first: copying to shared memory goes byte by byte unless it is aligned.
    this.data.set(bytes, nextSlot * SLOT_BYTES);
    const pathLength = this.data.write(path, nextSlot * SLOT_BYTES + bytes.length);
    this.sourceTimes[nextSlot] = sourceTime;
    control[at] = Status.Waiting;
    control[at + 1] = pathLength;
    control[at + 2] = bytes.length;
    // Waking a thread costs about as much as a write, so it is woken for several at once.
    if (Atomics.add(control, PUBLISHED, 1) % 16 === 15) Atomics.notify(control, PUBLISHED);
  }

  /** Writes the oldest file that no thread has taken. False when there is none. */
  takeOne(): boolean {
    const { control } = this;
    const taken = Atomics.load(control, TAKEN);
    if (taken === Atomics.load(control, PUBLISHED)) return false;
    if (Atomics.compareExchange(control, TAKEN, taken, taken + 1) !== taken) return true;
    const slot = taken % SLOTS;
    let status: number = Status.Free;
    try {
      this.write(slot);
    } catch {
      status = Status.Failed; // the filling thread tries again, and so learns why
    }
    Atomics.store(control, FIRST_SLOT + 3 * slot, status);
    Atomics.notify(control, FIRST_SLOT + 3 * slot);
    return true;
  }

  write(slot: number): void {
    const at = FIRST_SLOT + 3 * slot;
    const path = slot * SLOT_BYTES + this.control[at + 2];
    replaceClass(
      this.data.toString(undefined, path, path + this.control[at + 1]),
      this.data.subarray(slot * SLOT_BYTES, path),
      this.sourceTimes[slot],
    );
  }

  status(slot: number): number {
    return Atomics.load(this.control, FIRST_SLOT + 3 * slot);
  }

  release(slot: number): void {
    Atomics.store(this.control, FIRST_SLOT + 3 * slot, Status.Free);
  }

  /** Sleeps while the other thread is writing a slot. False when that outlasts the time limit. */
  waitFor(slot: number, milliseconds: number): boolean {
    return Atomics.wait(this.control, FIRST_SLOT + 3 * slot, Status.Waiting, milliseconds) !== 'timed-out';
  }

  /** What the second thread does until it is stopped. */
  serve(): never {
    for (;;) {
      const published = Atomics.load(this.control, PUBLISHED);
      if (!this.takeOne()) Atomics.wait(this.control, PUBLISHED, published);
    }
  }
}
