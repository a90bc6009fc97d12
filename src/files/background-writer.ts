import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { NotNullError } from '../errors';
import { replaceFile } from './atomic-write';
import { SLOT_BYTES, SLOTS, Status, WriteQueue } from './write-queue';

/** For one small file. Past it, the other thread is taken to be stuck. */
const PATIENCE_MS = 120_000;

/** Replaces files on a second thread while the first goes on instrumenting. */
export class BackgroundWriter<Label> {
  private readonly queue = new WriteQueue();
  private readonly labels: (Label | undefined)[] = [];
  private readonly worker: Worker | undefined;

  /** @param onFailure hears of a failed write some time after `write` has returned */
  constructor(private readonly onFailure: (label: Label, error: unknown) => void) {
    try {
      this.worker = new Worker(join(__dirname, 'write-thread.js'), {
        workerData: this.queue.memory,
        execArgv: [],
        // It prints nothing, and piping its output to ours would load several modules.
        stdout: true,
        stderr: true,
      });
      // Where it cannot start, as inside someone else's bundle, this thread writes everything.
      this.worker.on('error', () => undefined).unref();
    } catch {
      this.worker = undefined;
    }
  }

  write(path: string, bytes: Uint8Array, label: Label): void {
    if (3 * path.length + bytes.length > SLOT_BYTES) return replaceFile(path, bytes);
    const slot = this.queue.nextSlot;
    this.settle(slot);
    this.labels[slot] = label;
    this.queue.publish(path, bytes);
  }

  /** Returns once every file is written or has failed. */
  finish(): void {
    for (let i = 0; i < SLOTS; i++) this.settle((this.queue.nextSlot + i) % SLOTS);
    void this.worker?.terminate();
  }

  private settle(slot: number): void {
    const { queue } = this;
    while (queue.status(slot) === Status.Waiting) {
      if (!queue.takeOne() && !queue.waitFor(slot, PATIENCE_MS))
        throw new NotNullError('io', 'the file system has stopped answering');
    }
    if (queue.status(slot) === Status.Free) return;
    queue.release(slot);
    try {
      queue.write(slot);
    } catch (error) {
      this.onFailure(this.labels[slot] as Label, error);
    }
  }
}
