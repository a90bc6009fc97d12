import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

export interface CachedModule<Exports> {
  readonly exports: Exports;
  /** Stores the code that V8 has compiled so far, unless it came from the cache. */
  readonly keepCode: () => void;
}

/**
 * Compiling the tool is much of a short run. The command's cache is made when it is built, but the plugins and
 * the agent run on any Node, so each makes its own. The bundle never changes: its folder is named after its checksum.
 */
export function loadWithCodeCache<Exports>(bundle: string): CachedModule<Exports> {
  const cache = `${bundle}.${process.version}-${process.arch}.cache`;
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const source = `(function (module, require, __filename, __dirname) {\n${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundle, lineOffset: -1, cachedData });
  const module = { exports: {} as Exports };
  const define = script.runInThisContext() as (...globals: unknown[]) => void;
  define(module, createRequire(bundle), bundle, dirname(bundle));

  const keepCode = (): void => {
    if (cachedData && !script.cachedDataRejected) return;
    try {
      const draft = `${cache}.${process.pid}`;
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cache);
    } catch {
      // The next start is then as slow as this one.
    }
  };
  return { exports: module.exports, keepCode };
}
