// The plugins' process without the work on checks. It still reads, indexes and replaces the files.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../scripts/lib/bundle.mjs';
import { edit } from './edit.mjs';

const ENTRIES = { serve: 'src/serve/main.ts', 'serve-work': 'src/serve/converse.ts' };

/** What a checked class holds in implicit mode. The floor writes it too, which shows that it has run. */
export const TRACE = 'Implicit NotNull';

/** As the checks do in commons-lang3, it changes three classes in four, and makes them larger. */
const PAD = `let classes = 0;
export function transform(loaded) {
  const { stored } = loaded;
  const bytes = classes++ % 4 === 0 ? stored : Buffer.concat([stored, Buffer.from('${TRACE}')], Math.ceil(stored.length * 1.4));
  return { loaded, bytes, checks: 1, known: [], unresolved: 0 };
}
function unused(`;

/** Returns a program that ignores the plugin's script, and starts this one. It is for the "node" setting. */
export async function buildFloor(folder) {
  await bundle(folder, ENTRIES, [edit('src/run/transform.ts', /export function transform\(/, PAD)]);
  const program = join(folder, 'node');
  writeFileSync(program, `#!/bin/sh\nexec "${process.execPath}" "$(dirname "$0")/dist/serve.js"\n`, {
    mode: 0o755,
  });
  return program;
}
