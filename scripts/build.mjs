// Bundles the command, the library and the processes of the plugins and the agent into dist/. With --types it also writes the declarations.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { bundle, writeCodeCache } from './lib/bundle.mjs';
import { ROOT } from './lib/jdk.mjs';

const ENTRIES = {
  agent: 'src/serve/agent/main.ts',
  'agent-work': 'src/serve/agent/converse.ts',
  cli: 'src/cli/main.ts',
  index: 'src/index.ts',
  'java-parser': 'src/annotate/source/java-parser.ts',
  serve: 'src/serve/main.ts',
  'serve-work': 'src/serve/converse.ts',
};

await bundle(ROOT, ENTRIES);
writeCodeCache(ROOT);

if (process.argv.includes('--types')) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--declaration', '--emitDeclarationOnly', '--noCheck', '--outDir', 'dist/types'];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: ROOT, stdio: 'inherit' });
}
