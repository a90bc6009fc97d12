// Not the global, which a host's fake timers would replace with one that never calls back.
import { setImmediate as nextTurn } from 'node:timers';

const TURN_EVERY_MS = 25;

/** A run's work is synchronous. This shares the thread with the timers and streams of its host. */
export class Turns {
  private last = Date.now();

  /** Asked apart from `take`, since an `await` for each class would cost more than the clock does. */
  get due(): boolean {
    return Math.abs(Date.now() - this.last) >= TURN_EVERY_MS;
  }

  /** Lets the event loop go round once. */
  async take(): Promise<void> {
    await new Promise((resolve) => nextTurn(resolve));
    this.last = Date.now();
  }
}
