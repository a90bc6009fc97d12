import type { WriteQueue } from './write-queue';

// Apart from the writer, so that a short run can ask for a thread without loading Node's modules for them.

export interface WriteThread {
  readonly queue: WriteQueue;
  stop(): Promise<void>;
}

/** The thread that `keepWriterWarm` started, while no run is using it. */
export const warmThread: { idle: WriteThread | undefined } = { idle: undefined };
