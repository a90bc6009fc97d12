// Tunes V8 for a process of our own. The library leaves its host's engine alone.

const FEW = 50;
const SOME = 400;
const MANY = 15_000;

async function setFlags(flags: readonly string[]): Promise<void> {
  // Measured on Node 20. Later releases have a quick optimising tier, and may not know these flags.
  if (!process.versions.v8.startsWith('11.')) return;
  const { setFlagsFromString } = await import('node:v8');
  for (const flag of flags) setFlagsFromString(flag);
}

/**
 * For a process that ends within seconds. Left to itself, V8's optimiser takes the second core for code
 * that comes too late (bench/cold-start.mjs).
 * @param classes how many the run has
 * @param moreMayFollow whether the process may get other runs, which would need optimised code
 */
export async function tuneEngine(classes: number, moreMayFollow = false): Promise<void> {
  if (classes < FEW || classes > MANY) return;
  // In a short run optimised code comes too late to repay its compiling. In a longer one it comes
  // sooner without inlining, and when only the hottest functions queue for it.
  await setFlags(
    classes < SOME && !moreMayFollow ? ['--no-opt'] : ['--no-turbo-inlining', '--interrupt-budget=200000'],
  );
}

/**
 * For a process that serves many modules, beside a JVM that wants the same cores. Its optimiser gets smaller
 * jobs, and its collector waits for no other thread (bench/maven-build.mjs).
 */
export function tuneEngineForBuild(): Promise<void> {
  return setFlags(['--max-inlined-bytecode-size-cumulative=150', '--no-parallel-scavenge']);
}
