import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../scripts/lib/jdk.mjs';

/** A plugin for `bundle`, which builds with one piece of a source file replaced. */
export function edit(file, from, to) {
  const source = readFileSync(join(ROOT, file), 'utf8');
  if (!from.test(source)) throw new Error(`${file} has nothing that matches ${from}.`);
  const load = ({ path }) =>
    path === join(ROOT, file) ? { contents: source.replace(from, to), loader: 'ts' } : undefined;
  return { name: 'edit', setup: (bundler) => bundler.onLoad({ filter: /\.ts$/ }, load) };
}
