import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { type Diagnostic, diagnosticOf } from '../diagnostics';
import { ioError } from '../files/io-errors';
import { realPath, shown } from '../files/paths';
import type { StoredNote } from '../report/merge-notes';
import { parseNote } from '../report/note';
import type { NearbySources } from '../sources/nearby-sources';

const OUR_NAME = /-[0-9a-f]{32}\.note$/;
/** A note has at most 64 frames. */
const MAX_NOTE_BYTES = 1024 * 1024;

/** Gathers notes, and what is wrong with the files that hold none. */
export class NoteReader {
  readonly notes: StoredNote[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly errors: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly sources: NearbySources) {}

  /** A folder with all below it, or a single note. */
  read(path: string): void {
    const real = realPath(path);
    if (this.seen.has(real)) return;
    this.seen.add(real);
    try {
      const stats = statSync(path);
      if (stats.isDirectory()) this.readFolder(path);
      else if (!path.endsWith('.note'))
        this.errors.push({ file: shown(path), message: 'it is not a folder of notes' });
      else if (!stats.isFile() || stats.size > MAX_NOTE_BYTES)
        this.passOver(path, 'it is not a small text file');
      else this.readNote(path, stats.mtimeMs);
    } catch (error) {
      this.errors.push({ file: shown(path), ...diagnosticOf(ioError('read it', error), false) });
    }
  }

  private readFolder(folder: string): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    for (const entry of entries) {
      const { name } = entry;
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (entry.isDirectory() || name.endsWith('.note')) this.read(`${folder}/${name}`);
    }
  }

  private readNote(path: string, written: number): void {
    const reading = parseNote(readFileSync(path, 'utf8'));
    if (reading.kind === 'damaged') return this.passOver(path, reading.cause);
    const file = shown(path);
    if (reading.kind === 'other-version') {
      const message = `this note has version ${reading.version}, which this release cannot read; upgrade notnull-instrumenter`;
      this.errors.push({ file, message });
    } else {
      this.notes.push({
        note: reading.note,
        file,
        written,
        findSource: (source) => this.sources.find(source, dirname(path)),
      });
    }
  }

  private passOver(path: string, cause: string): void {
    // A file with another name blocks nothing, and may be someone else's.
    const advice = OUR_NAME.test(path) ? '; delete it, so that its position can be recorded again' : '';
    this.warnings.push({ file: shown(path), message: `this note is damaged: ${cause}${advice}` });
  }
}
