import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { internalName } from '../classfile/names';
import { nearFile, readKnownFile } from '../config/known-file';
import { didYouMean } from '../config/suggest';
import { updateKnownFile } from '../config/update-known-file';
import { type Diagnostic, printableDiagnostic } from '../diagnostics';
import { badSettings } from '../errors';
import { absolute, shown } from '../files/paths';
import { mergeNotes } from '../report/merge-notes';
import type { Note } from '../report/note';
import type { ReportResult } from '../report/recorded';
import { KnownPositions } from '../settings/known-positions';
import type { Settings } from '../settings/settings';
import { classFoldersNear, NearbySources, projectFolders } from '../sources/nearby-sources';
import { NoteReader } from './note-reader';
import { withProjectClasses } from './project-classes';

const DEFAULT_FOLDER = 'notnull-records';
const FOLDER_VARIABLE = 'NOTNULL_RECORDS';

export interface ReportedProject {
  readonly classes: readonly string[];
  /** The known file that those classes are built with. */
  readonly known: string | undefined;
}

/** What a build plugin knows. */
export interface ReportedBuild {
  /** Without any, classes are sought near the notes. */
  readonly projects?: readonly ReportedProject[];
  /** The command that adds to a known file, for the top of a new one. */
  readonly accept?: string;
}

/** Merges the notes in some folders, and with `updateKnown` adds their positions to the known file. */
export async function reportFolders(
  given: readonly string[],
  settings: Settings,
  { projects = [], accept }: ReportedBuild = {},
): Promise<ReportResult> {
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

  const files = new KnownFiles(known, projects);
  const classes =
    notes.length === 0
      ? []
      : classFolders(
          notes.map(({ file }) => dirname(absolute(file))),
          projects,
          settings,
        );
  const { positions, mended, current } = await withProjectClasses(classes, notes, settings, (facts) =>
    mergeNotes(notes, (note) => files.of(note).has(note.position), facts),
  );

  const entries = new Map<string, string[]>();
  for (const { note } of current) {
    const { path } = files.of(note);
    if (path === undefined) continue;
    if (!entries.has(path)) entries.set(path, []);
    entries.get(path)?.push(note.position);
  }
  if (entries.size === 0 && known.path !== undefined) entries.set(known.path, []);
  let added = 0;
  for (const [path, names] of updateKnown ? entries : []) added += await updateKnownFile(path, names, accept);
  const accepted = updateKnown || positions.every((position) => position.known);
  return {
    ok: accepted && errors.length === 0 && !(settings.strict && warnings.length > 0),
    warnings: warnings.map(printableDiagnostic),
    errors: errors.map(printableDiagnostic),
    folders: folders.map(shown),
    positions,
    mended,
    knownFiles: [...entries.keys()].map((path) => shown(absolute(path))).sort(),
    ...(updateKnown && { added }),
  };
}

/** The project's own classes: those of the build or else those nearby, and the folders on the classpath. */
function classFolders(
  noteFolders: readonly string[],
  projects: readonly ReportedProject[],
  { classpath }: Settings,
): string[] {
  const own =
    projects.length > 0 ? projects.flatMap(({ classes }) => classes) : classFoldersNear(noteFolders);
  const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
  return [...new Set([...own, ...classpath].map(absolute))].filter(isFolder);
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

/** The known files of a build. A note belongs in the one that the class with its check is built with. */
class KnownFiles {
  private readonly byPath = new Map<string, KnownPositions>();
  private readonly byClass = new Map<string, KnownPositions>();

  constructor(
    private readonly root: KnownPositions,
    private readonly projects: readonly ReportedProject[],
  ) {
    if (root.path !== undefined) this.byPath.set(absolute(root.path), root);
  }

  of({ stack }: Note): KnownPositions {
    const name = stack.at(0)?.class ?? '';
    let known = this.byClass.get(name);
    if (known === undefined) this.byClass.set(name, (known = this.ofClass(`${internalName(name)}.class`)));
    return known;
  }

  private ofClass(file: string): KnownPositions {
    const project = this.projects.find(({ classes }) =>
      classes.some((folder) => existsSync(join(folder, file))),
    );
    if (project === undefined) return this.root;
    if (project.known === undefined) return new KnownPositions();
    const path = absolute(project.known);
    const known = this.byPath.get(path) ?? readKnownFile(path, true);
    this.byPath.set(path, known);
    return known;
  }
}
