/**
 * Tunes V8 for a process that ends within seconds. The library leaves its host's engine alone.
 * Left to itself, its optimiser takes the second core for code that comes too late (bench/cold-start.mjs).
 * @param classes how many the run has
 * @param moreMayFollow whether the process may get other runs, which would need optimised code
 */
export async function tuneEngine(classes: number, moreMayFollow = false): Promise<void> {
  // Measured on Node 20. Later releases have a quick optimising tier, and may not know these flags.
  if (!process.versions.v8.startsWith('11.') || classes < FEW || classes > MANY) return;
  const { setFlagsFromString } = await import('node:v8');
  // In a short run optimised code comes too late to repay its compiling. In a longer one it comes
  // sooner without inlining, and when only the hottest functions queue for it.
  const flags =
    classes < SOME && !moreMayFollow ? ['--no-opt'] : ['--no-turbo-inlining', '--interrupt-budget=200000'];
  for (const flag of flags) setFlagsFromString(flag);
}

const FEW = 50;
const SOME = 400;
const MANY = 15_000;
