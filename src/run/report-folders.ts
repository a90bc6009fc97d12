import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { nearFile } from '../config/known-file';
import { didYouMean } from '../config/suggest';
import { updateKnownFile } from '../config/update-known-file';
import { type Diagnostic, diagnosticOf, printableDiagnostic } from '../diagnostics';
import { badSettings } from '../errors';
import { ioError } from '../files/io-errors';
import { absolute, realPath, shown } from '../files/paths';
import { mergeNotes, type StoredNote } from '../report/merge-notes';
import { parseNote } from '../report/note';
import type { ReportResult } from '../report/recorded';
import type { Settings } from '../settings/settings';
import { NearbySources, projectFolders } from '../sources/nearby-sources';

const DEFAULT_FOLDER = 'notnull-records';
const FOLDER_VARIABLE = 'NOTNULL_RECORDS';
const OUR_NAME = /-[0-9a-f]{32}\.note$/;
/** A note has at most 64 frames. */
const MAX_NOTE_BYTES = 1024 * 1024;

/** Merges the notes in some folders, and with `updateKnown` adds their positions to the known file. */
export async function reportFolders(given: readonly string[], settings: Settings): Promise<ReportResult> {
  const { known, updateKnown } = settings;
  if (updateKnown && known.path === undefined)
    throw badSettings('--update-known needs --known <file>, such as --known notnull-known.txt');

  const named =
    given.length > 0 ? given : [process.env[FOLDER_VARIABLE] || (settings.records ?? DEFAULT_FOLDER)];
  const folders = [...new Set(named.map(absolute))];
  const reader = new NoteReader(new NearbySources(settings));
  const { notes, warnings, errors } = reader;
  for (const folder of folders) {
    // A run in which no check failed makes no folder, so an absent one is no error.
    if (existsSync(folder)) reader.read(folder);
    else if (given.length > 0 && !settings.allowMissing)
      warnings.push({ file: shown(folder), message: `no such folder${didYouMean(nearFile(shown(folder)))}` });
  }
  if (given.length === 0 && notes.length === 0) warnings.push(...notesElsewhere(folders[0]));
  if (known.path !== undefined && !existsSync(known.path)) {
    const advice = didYouMean(nearFile(known.path));
    if (!updateKnown || advice !== '')
      warnings.push({
        file: known.path,
        message: `this known file ${updateKnown ? 'is new' : 'does not exist yet'}${advice}`,
      });
  }

  const positions = mergeNotes(notes, known);
  const names = positions.map(({ position }) => position);
  const added =
    updateKnown && known.path !== undefined ? await updateKnownFile(known.path, names) : undefined;
  const accepted = updateKnown || positions.every((position) => position.known);
  return {
    ok: accepted && errors.length === 0 && !(settings.strict && warnings.length > 0),
    warnings: warnings.map(printableDiagnostic),
    errors: errors.map(printableDiagnostic),
    folders: folders.map(shown),
    positions,
    ...(added !== undefined && { added }),
  };
}

/** The tests of a module run in that module's folder, and leave their notes there. */
function notesElsewhere(searched: string): Diagnostic[] {
  return projectFolders(absolute('.'))
    .filter((folder) => folder.endsWith(`/${DEFAULT_FOLDER}`) && folder !== searched)
    .map((folder) => ({
      file: shown(folder),
      message:
        'this folder was not read; name it, or read all below the working folder with "notnull report ."',
    }));
}

class NoteReader {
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
