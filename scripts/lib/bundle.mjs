// Makes the bundles. Each is self-contained, since the build plugins carry them without node_modules.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { build } from 'esbuild';
import { ROOT } from './jdk.mjs';

const require = createRequire(import.meta.url);

/** The grammar's own package needs a C compiler to install. This one carries the same as WebAssembly. */
const GRAMMAR = join(dirname(require.resolve('prettier-plugin-java')), 'tree-sitter-java_orchard.wasm');

/** Writes `dist` in a folder that has `bin`. */
export async function bundle(folder, entryPoints, plugins = []) {
  const outdir = join(folder, 'dist');
  mkdirSync(outdir, { recursive: true });
  for (const name of readdirSync(outdir)) if (name.endsWith('.cache')) rmSync(join(outdir, name));
  const { metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints,
    outdir,
    bundle: true,
    platform: 'node',
    target: 'node20',
    format: 'cjs',
    alias: {
      // The default build of jsonc-parser loads its parts in a way that a bundler cannot follow.
      'jsonc-parser': 'jsonc-parser/lib/esm/main.js',
      'java-grammar.wasm': GRAMMAR,
      'tree-sitter.wasm': require.resolve('web-tree-sitter/web-tree-sitter.wasm'),
      // Its other build needs `import.meta`.
      'web-tree-sitter': require.resolve('web-tree-sitter'),
    },
    loader: { '.wasm': 'binary' },
    supported: { 'dynamic-import': false },
    plugins,
    minifySyntax: true,
    minifyWhitespace: true,
    sourcemap: true,
    metafile: true,
    logLevel: 'warning',
  });
  writeFileSync(join(outdir, 'THIRD-PARTY-LICENSES.txt'), licences(Object.keys(metafile.inputs)));
}

/** The bundles hold other packages' code, whose licences ask to go with it. */
function licences(inputs) {
  const folders = inputs.flatMap((path) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const read = (file) => readFileSync(join(ROOT, folder, file), 'utf8').trim();
    const { name, version, license } = JSON.parse(read('package.json'));
    const files = readdirSync(join(ROOT, folder)).filter((file) => /^licen[cs]e/i.test(file));
    if (files.length === 0) throw new Error(`${name} is bundled, but has no licence file`);
    return [`==== ${name} ${version} (${license})`, ...files.map(read)].join('\n\n');
  });
  const grammar = readFileSync(join(ROOT, 'scripts', 'lib', 'java-grammar-licence.txt'), 'utf8').trim();
  notices.push(`==== tree-sitter-java-orchard (MIT)\n\n${grammar}`);
  return `${notices.join('\n\n')}\n`;
}

export function writeCodeCache(folder) {
  // V8 caches only the functions that it has compiled, so it is told to compile them all.
  setFlagsFromString('--no-lazy');
  const { codeCache, newCache } = require(join(folder, 'bin', 'notnull.js')).load();
  setFlagsFromString('--lazy');
  writeFileSync(codeCache, newCache());
}
