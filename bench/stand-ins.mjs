// Other builds of the plugins' process, which show where its time goes. Each is started through the "node" setting.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from '../scripts/lib/bundle.mjs';
import { edit } from './edit.mjs';

const ENTRIES = { serve: 'src/serve/main.ts', 'write-thread': 'src/files/write-thread.ts' };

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

export const STAND_INS = {
  untuned: {
    title: 'without the V8 flags',
    change: ['src/cli/engine.ts', /startsWith\('11\.'\)/, "startsWith('none')"],
  },
  floor: {
    title: 'the floor: files are read and replaced, but not checked',
    change: ['src/run/transform.ts', /export function transform\(/, PAD],
  },
};

/** Returns a program that ignores the plugin's script, and starts the stand-in. */
export async function buildStandIn(name, folder) {
  await bundle(folder, ENTRIES, [edit(...STAND_INS[name].change)]);
  const program = join(folder, 'node');
  writeFileSync(program, `#!/bin/sh\nexec "${process.execPath}" "$(dirname "$0")/dist/serve.js"\n`, {
    mode: 0o755,
  });
  return program;
}
