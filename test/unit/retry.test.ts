import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { retryWhileLocked } from '../../src/writing/retry';

vi.mock('../../src/writing/pause', () => ({ pause: (milliseconds) => vi.advanceTimersByTime(milliseconds) }));
beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** How long a call takes that fails with a code for some time, and whether it gets through. */
function attempt(code, milliseconds) {
  const started = performance.now();
  let through = false;
  try {
    retryWhileLocked(() => {
      if (performance.now() - started < milliseconds) throw Object.assign(new Error(code), { code });
      through = true;
    });
  } catch (error) {
    expect(error.code).toBe(code);
  }
  return [through, Math.round((performance.now() - started) / 1000)];
}

test('a passing lock is waited for, a lasting one only once, and nothing else at all', () => {
  expect(attempt('ENOSPC', 1000)).toEqual([false, 0]);
  for (const code of ['EPERM', 'EACCES', 'EBUSY']) expect(attempt(code, 3000)).toEqual([true, 3]);
  expect([attempt('EPERM', Infinity), attempt('EPERM', Infinity)]).toEqual([
    [false, 5],
    [false, 0],
  ]);
  vi.advanceTimersByTime(2000);
  expect(attempt('EPERM', 3000)).toEqual([true, 3]);
});
