import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { NotNullError } from '../errors';
import { replaceClass } from './atomic-write';
import { warmThread, type WriteThread } from './warm-thread';
import { SLOT_BYTES, SLOTS, Status, WriteQueue } from './write-queue';

/** For one small file. Past it, the other thread is taken to be stuck. */
const PATIENCE_MS = 120_000;

/**
 * For a process that serves one run after another: starts a thread that they all write with. It
 * sleeps in between, holds no file then, and does not keep the process alive.
 */
export function keepWriterWarm(): void {
  warmThread.idle ??= startThread();
}

/** V8 ends the whole process when it cannot reserve the addresses for a thread, so that is not tried. */
function hasMemoryLimit(): boolean {
  try {
    return /^Max (address space|data size) +\d/m.test(readFileSync('/proc/self/limits', 'latin1'));
  } catch {
    return false;
  }
}

function startThread(): WriteThread | undefined {
  if (availableParallelism() < 2 || hasMemoryLimit()) return undefined;
  try {
    const queue = new WriteQueue();
    const worker = new Worker(join(__dirname, 'write-thread.js'), {
      workerData: queue.memory,
      execArgv: [],
      // It prints nothing, and piping its output to ours would load several modules.
      stdout: true,
      stderr: true,
    });
    // Where it cannot start, as inside someone else's bundle, the first thread empties the queue.
    worker.on('error', () => undefined).unref();
    return { queue, stop: async () => void (await worker.terminate()) };
  } catch {
    return undefined;
  }
}

/** Replaces class files on a second thread while the first goes on instrumenting. */
export class BackgroundWriter<Label> {
  private readonly labels: (Label | undefined)[] = [];

  private constructor(
    private readonly thread: WriteThread,
    private readonly isBorrowed: boolean,
    private readonly onFailure: (label: Label, error: unknown) => void,
  ) {}

  /**
   * Undefined when no second thread can be had.
   * @param onFailure hears of a failed write some time after `write` has returned
   */
  static start<Label>(
    onFailure: (label: Label, error: unknown) => void,
  ): BackgroundWriter<Label> | undefined {
    const { idle } = warmThread;
    warmThread.idle = undefined;
    const thread = idle ?? startThread();
    return thread && new BackgroundWriter(thread, thread === idle, onFailure);
  }

  write(path: string, bytes: Uint8Array, sourceTime: number, label: Label): void {
    if (3 * path.length + bytes.length > SLOT_BYTES) return replaceClass(path, bytes, sourceTime);
    const { queue } = this.thread;
    const slot = queue.nextSlot;
    this.settle(slot);
    this.labels[slot] = label;
    queue.publish(path, bytes, sourceTime);
  }

  /** Returns once every file is written or has failed. */
  flush(): void {
    for (let i = 0; i < SLOTS; i++) this.settle((this.thread.queue.nextSlot + i) % SLOTS);
  }

  /** Ends the thread or gives it back, but not in the middle of a file. */
  async close(): Promise<void> {
    try {
      this.flush();
    } catch {
      // It is stuck, and the run has heard so. To stop it is to wait for its system call.
      return void this.thread.stop();
    }
    if (this.isBorrowed && warmThread.idle === undefined) warmThread.idle = this.thread;
    else await this.thread.stop();
  }

  private settle(slot: number): void {
    const { queue } = this.thread;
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
