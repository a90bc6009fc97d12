import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { command } from './in-process';
import { filesIn, support, writeFiles } from './java';

/** A source without the annotations that the tool is to write. */
export function stripped(text) {
  return text
    .replace(/^import [\w.]+\.Nullable;\n/m, '')
    .replace(/ @Nullable (?=\[|\.\.\.)|@Nullable(\n *| )/g, '');
}

export function textsIn(folder, encoding = 'utf8') {
  return Object.fromEntries(
    filesIn(folder).map((name) => [name, readFileSync(join(folder, name), encoding)]),
  );
}

/** Writes a note for each of some positions, given as a name or as `[name, ...more lines]`. */
export function writeNotes(folder, notes) {
  const files = notes.map((note, i) => {
    const [position, ...more] = [note].flat();
    const check = position.includes(' return') ? 'return' : 'parameter';
    return [
      `${i}.note`,
      ['notnull-note 1', `position ${position}`, `check ${check}`, ...more, 'end', ''].join('\n'),
    ];
  });
  writeFiles(folder, Object.fromEntries(files));
}

/** Runs the command in a folder that has its sources in `src`. */
export function annotateIn(folder, classes, ...flags) {
  const usual = ['--implicit', '--sources', 'src', '--classpath', support()];
  return command(['annotate', ...[classes].flat(), ...usual, ...flags], folder);
}
