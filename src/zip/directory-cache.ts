import type { Stats } from 'node:fs';
import type { ZipDirectory } from './zip-directory';

// The modules of a build have mostly the same jars on their classpaths, so a process that serves
// one run after another keeps the jars' directories.

/** Enough for about 400,000 entries. */
const MAX_BYTES = 64 * 1024 * 1024;
/** The coarsest file systems count time in steps this long, and a second change within one leaves no trace. */
const TIME_STEP_MS = 2000;

/** By path, the least recently used first. */
const cache = new Map<string, { readonly stats: Stats; readonly directory: ZipDirectory }>();
let cachedBytes = 0;

export function isSameVersion(a: Stats, b: Stats): boolean {
  return (
    a.size === b.size &&
    a.mtimeMs === b.mtimeMs &&
    a.ctimeMs === b.ctimeMs &&
    a.ino === b.ino &&
    a.dev === b.dev
  );
}

/** The directory of the file that `stats` describe, if it is still here. */
export function cachedDirectory(path: string, stats: Stats): ZipDirectory | undefined {
  const cached = cache.get(path);
  forget(path);
  if (cached === undefined || !isSameVersion(cached.stats, stats)) return undefined;
  cacheDirectory(path, stats, cached.directory);
  return cached.directory;
}

export function cacheDirectory(path: string, stats: Stats, directory: ZipDirectory): void {
  forget(path);
  if (directory.byteLength > MAX_BYTES || Date.now() - stats.ctimeMs < TIME_STEP_MS) return;
  cache.set(path, { stats, directory });
  cachedBytes += directory.byteLength;
  for (const oldest of cache.keys()) {
    if (cachedBytes <= MAX_BYTES) break;
    forget(oldest);
  }
}

function forget(path: string): void {
  cachedBytes -= cache.get(path)?.directory.byteLength ?? 0;
  cache.delete(path);
}
