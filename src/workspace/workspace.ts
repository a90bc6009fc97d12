import type { Stats } from 'node:fs';
import {
  type Diagnostic,
  diagnosticOf,
  failsStrict,
  type Outcome,
  printableDiagnostic,
} from '../diagnostics';
import { NotNullError } from '../errors';
import { type Input, resolveInputs } from '../files/inputs';
import { shown } from '../files/paths';
import { disk } from '../files/volume';
import { type Listing, walk } from '../files/walk';
import type { Settings } from '../settings/settings';
import { finishJournal, journalsAbove } from '../writing/finish-journal';
import { Archive } from '../zip/archive';
import { ClassStore, describe, type LoadedClass, type Location } from './class-store';
import { Classpath } from './classpath';
import { Turns } from './turns';

export interface InputClass extends Location {
  /** The file to replace: the path, with links followed. */
  readonly real: string;
}

export interface OpenInput extends Input {
  readonly classes: readonly InputClass[];
  readonly listing: Listing | undefined;
  /** Undefined for an archive that could not be opened, too. */
  readonly archive: Archive | undefined;
}

/** The inputs and the classpath of one command, and what went wrong with them. */
export class Workspace {
  readonly inputs: OpenInput[] = [];
  readonly warnings: Diagnostic[] = [];
  readonly errors: Diagnostic[] = [];
  readonly store: ClassStore;
  readonly turns = new Turns();
  readonly classpath = new Classpath((real, stats) => this.archiveAt(real, stats));
  private readonly classes: InputClass[] = [];
  /** By real path. A jar that is an input and on the classpath is open only once. */
  private readonly archives = new Map<string, Archive>();
  private readonly closers: (() => void)[] = [];

  private constructor(readonly settings: Settings) {
    this.store = new ClassStore(settings, this.classes, (file) => this.classpath.rootsWith(file));
  }

  /** Opens everything, runs `work`, and closes everything again. */
  static async use<Result>(
    paths: string | readonly string[],
    settings: Settings,
    work: (workspace: Workspace) => Result | Promise<Result>,
  ): Promise<Result> {
    const workspace = new Workspace(settings);
    try {
      await workspace.openInputs(typeof paths === 'string' ? [paths] : paths);
      workspace.openClasspath();
      return await work(workspace);
    } finally {
      for (const archive of workspace.archives.values()) archive.close();
      for (const close of workspace.closers) close();
    }
  }

  /** `close` runs when the work has ended, in whatever way. */
  onClose(close: () => void): void {
    this.closers.push(close);
  }

  /** Closes the jar at a real path, if one is open, since Windows does not replace an open file. */
  release(real: string): void {
    this.archives.get(real)?.close();
  }

  get classCount(): number {
    return this.classes.length;
  }

  /** Runs `work` on one class. An error is recorded against its file and gives undefined, unless the settings are at fault. */
  withClass<Result>(location: Location, work: (loaded: LoadedClass) => Result): Result | undefined {
    try {
      const loaded = this.store.load(location);
      const result = work(loaded);
      const { warnings } = loaded.owner;
      for (let i = 0; i < warnings.length; i++)
        this.warnings.push({ file: describe(location), message: warnings[i] });
      return result;
    } catch (error) {
      if (error instanceof NotNullError && error.code === 'settings') throw error;
      this.fail(describe(location), error);
      return undefined;
    }
  }

  /** Visits every class, and lets the event loop turn as it goes. */
  async visitClasses(work: (loaded: LoadedClass, location: Location) => void): Promise<void> {
    for (const location of this.classes) {
      this.withClass(location, (loaded) => work(loaded, location));
      if (this.turns.due) await this.turns.take();
    }
  }

  /** One file's failure must not stop the others, even when the fault is ours. */
  fail(file: string, error: unknown): void {
    this.errors.push({ file, ...diagnosticOf(error, this.settings.verbose) });
  }

  outcome(): Outcome {
    const warnings = this.warnings.map(printableDiagnostic);
    const errors = this.errors.map(printableDiagnostic);
    return { ok: errors.length === 0 && !(this.settings.strict && failsStrict(warnings)), warnings, errors };
  }

  private async openInputs(paths: readonly string[]): Promise<void> {
    const copying = this.settings.out !== undefined;
    const inputs = await resolveInputs(paths, this.settings.allowMissing);
    const seen = new Set<string>();
    for (const input of inputs) {
      const listing = input.kind === 'folder' ? walk(input.path, copying) : undefined;
      let archive: Archive | undefined;
      let classes: readonly InputClass[];
      if (input.kind === 'archive') {
        ({ archive, classes } = this.openArchive(input));
      } else {
        let files = listing?.files ?? [input];
        if (copying) files = files.filter(({ path }) => !listing || path.endsWith('.class'));
        // A file can be named twice, or reached through a link as well.
        else if (inputs.length > 1 || listing?.linkTargets.length)
          files = files.filter(({ real }) => seen.size < seen.add(real).size);
        classes = files.map(({ path, real }) => ({ volume: disk, path, real }));
      }
      this.errors.push(...(listing?.errors ?? []));
      this.inputs.push({ ...input, classes, listing, archive });
      for (const found of classes) this.classes.push(found);
      if (this.turns.due) await this.turns.take();
    }
    this.finishJournals();
  }

  private finishJournals(): void {
    const journals = this.inputs.flatMap(({ kind, real, listing }) =>
      kind === 'archive' ? [] : [...journalsAbove(real), ...(listing?.journals ?? [])],
    );
    for (const journal of new Set(journals)) {
      try {
        finishJournal(journal);
      } catch (error) {
        this.fail(shown(journal), error);
      }
    }
  }

  private openArchive({ path, real }: Input): Pick<OpenInput, 'archive' | 'classes'> {
    try {
      const volume = this.archiveAt(real);
      return {
        archive: volume,
        classes: volume.listClasses().map((name) => ({ volume, path: name, real: name })),
      };
    } catch (error) {
      this.fail(shown(path), error);
      return { archive: undefined, classes: [] };
    }
  }

  private openClasspath(): void {
    const { classpath, enabled, allowMissing } = this.settings;
    if (!enabled) return;
    for (const entry of classpath)
      this.classpath.add(entry, (warning) => this.warnings.push(warning), allowMissing);
  }

  private archiveAt(real: string, stats?: Stats): Archive {
    const archive = this.archives.get(real) ?? new Archive(real, stats);
    this.archives.set(real, archive);
    return archive;
  }
}
