// Bundles the command and the library into dist/. With --types it also writes the declarations.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
process.chdir(fileURLToPath(new URL('..', import.meta.url)));

rmSync('dist/cli.js.cache', { force: true });
await build({
  entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  // Large, and needed only for some inputs. The bundle's import() of them becomes a late require().
  external: ['@zip.js/zip.js', 'fast-glob', 'jsonc-parser'],
  supported: { 'dynamic-import': false },
  logLevel: 'warning',
});

// V8 caches only the functions that it has compiled, so it is told to compile them all.
setFlagsFromString('--no-lazy');
const { script, codeCache } = require('../bin/notnull.js').load();
setFlagsFromString('--lazy');
writeFileSync(codeCache, script.createCachedData());

if (process.argv.includes('--types')) {
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), ...flags], { stdio: 'inherit' });
}
