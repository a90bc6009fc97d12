// Compiles examples/demo, and runs it before and after instrumenting.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defaultJdk, ROOT, run, succeed } from './lib/jdk.mjs';

const { tool } = defaultJdk();
const sources = join(ROOT, 'examples', 'demo', 'src');
const files = readdirSync(sources, { recursive: true }).filter((name) => name.endsWith('.java'));
const classes = mkdtempSync(join(tmpdir(), 'notnull-demo-'));

function show(title, { output }) {
  console.log(`${title}\n\n${output.replace(/^(?=.)/gm, '    ')}`);
}

try {
  succeed(tool('javac'), ['-g', '-d', classes, ...files], { cwd: sources });
  show(
    'Before: the null is stored, and fails later and elsewhere.',
    run(tool('java'), ['-cp', classes, 'shop.Basket']),
  );
  show('notnull classes', { output: succeed(process.execPath, [join(ROOT, 'bin', 'notnull.js'), classes]) });
  show('After: it is stopped where it comes in.', run(tool('java'), ['-cp', classes, 'shop.Basket']));
} finally {
  rmSync(classes, { recursive: true });
}
