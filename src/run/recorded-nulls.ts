import { rmSync } from 'node:fs';
import type { RecordedNull } from '../annotate/inference/recorded';
import { knownEntries, removeKnownEntries } from '../config/update-known-file';
import { type Diagnostic, diagnosticOf } from '../diagnostics';
import { ioError } from '../files/io-errors';
import type { RecordedPosition, ReportResult } from '../report/recorded';
import { KnownPositions } from '../settings/known-positions';
import type { Settings } from '../settings/settings';
import { type ReportedProject, reportFolders } from './report-folders';

/** Where a build has its notes and its known files. */
export interface Recording {
  readonly folders: readonly string[];
  readonly projects: readonly ReportedProject[];
}

/** The notes and the known files, as evidence for `annotate`. A known position has no check, so it leaves no new note. */
export class RecordedNulls {
  readonly nulls: readonly RecordedNull[];
  readonly warnings: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];

  private constructor(
    private readonly report: ReportResult,
    private readonly knownFiles: readonly string[],
  ) {
    const noted = new Set(report.positions.map(({ position }) => position));
    const known = new Set(knownFiles.flatMap(knownEntries).filter((entry) => !noted.has(entry)));
    this.nulls = [
      ...report.positions.map(fromNote),
      ...[...known].map((position) => ({ position, detail: 'by the known file' })),
    ];
    ({ warnings: this.warnings, errors: this.errors } = report);
  }

  /** Without a build, the settings name the folder and the known file. */
  static async read(
    settings: Settings,
    { folders, projects }: Recording = { folders: [], projects: [] },
  ): Promise<RecordedNulls> {
    const reading = { ...settings, known: new KnownPositions(), updateKnown: false, allowMissing: true };
    const knownFiles = [settings.known.path, ...projects.map(({ known }) => known)].filter(
      (path) => path !== undefined,
    );
    return new RecordedNulls(await reportFolders(folders, reading, { projects }), [...new Set(knownFiles)]);
  }

  get count(): number {
    return new Set([...this.nulls, ...this.report.mended].map(({ position }) => position)).size;
  }

  /** Those, and the positions whose notes are from before they were mended. */
  settledWith(annotated: ReadonlySet<string>): Set<string> {
    const open = new Set(this.nulls.map(({ position }) => position));
    return new Set([
      ...annotated,
      ...this.report.mended.map(({ position }) => position).filter((one) => !open.has(one)),
    ]);
  }

  /** Returns what could not be deleted. */
  async delete(annotated: ReadonlySet<string>): Promise<Diagnostic[]> {
    const errors: Diagnostic[] = [];
    const { positions, mended } = this.report;
    const done = [...positions.filter(({ position }) => annotated.has(position)), ...mended];
    for (const file of done.flatMap(({ notes }) => notes)) {
      try {
        rmSync(file, { force: true });
      } catch (error) {
        errors.push({ file, ...diagnosticOf(ioError('delete it', error), false) });
      }
    }
    for (const path of this.knownFiles)
      await removeKnownEntries(path, annotated).catch((error: unknown) =>
        errors.push(diagnosticOf(error, false)),
      );
    return errors;
  }
}

function fromNote({
  position,
  check,
  origin,
  handedDownFrom,
  element,
  mock,
}: RecordedPosition): RecordedNull {
  const from =
    origin && check !== 'return' ? `, from ${origin.path ?? origin.source}:${origin.line ?? 1}` : '';
  return {
    position,
    detail: `at run time${from}`,
    handedDownFrom: handedDownFrom ?? undefined,
    element: element ?? undefined,
    isFromMock: mock !== null,
  };
}
