import { rmSync } from 'node:fs';
import type { RecordedNull } from '../annotate/inference/recorded';
import { knownEntries, removeKnownEntries } from '../config/update-known-file';
import { type Diagnostic, diagnosticOf } from '../diagnostics';
import { ioError } from '../files/io-errors';
import type { RecordedPosition, ReportResult } from '../report/recorded';
import { KnownPositions } from '../settings/known-positions';
import type { Settings } from '../settings/settings';
import { reportFolders } from './report-folders';

/** The notes and the known file, as evidence for `annotate`. A known position has no check, so it leaves no new note. */
export class RecordedNulls {
  readonly nulls: readonly RecordedNull[];
  readonly warnings: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];

  private constructor(
    private readonly report: ReportResult,
    private readonly knownFile: string | undefined,
  ) {
    const noted = new Set(report.positions.map(({ position }) => position));
    const known = knownFile === undefined ? [] : knownEntries(knownFile).filter((entry) => !noted.has(entry));
    this.nulls = [
      ...report.positions.map(fromNote),
      ...known.map((position) => ({ position, detail: 'by the known file' })),
    ];
    ({ warnings: this.warnings, errors: this.errors } = report);
  }

  static async read(folders: readonly string[], settings: Settings): Promise<RecordedNulls> {
    const reading = { ...settings, known: new KnownPositions(), updateKnown: false, allowMissing: true };
    return new RecordedNulls(await reportFolders(folders, reading), settings.known.path);
  }

  /** Returns what could not be deleted. */
  async delete(positions: ReadonlySet<string>): Promise<Diagnostic[]> {
    const errors: Diagnostic[] = [];
    for (const file of this.report.positions.flatMap(({ position, notes }) =>
      positions.has(position) ? notes : [],
    )) {
      try {
        rmSync(file, { force: true });
      } catch (error) {
        errors.push({ file, ...diagnosticOf(ioError('delete it', error), false) });
      }
    }
    try {
      if (this.knownFile !== undefined && positions.size > 0)
        await removeKnownEntries(this.knownFile, positions);
    } catch (error) {
      errors.push(diagnosticOf(error, false));
    }
    return errors;
  }
}

function fromNote({ position, check, origin, handedDownFrom }: RecordedPosition): RecordedNull {
  const from =
    origin && check !== 'return' ? `, from ${origin.path ?? origin.source}:${origin.line ?? 1}` : '';
  return { position, detail: `at run time${from}`, handedDownFrom: handedDownFrom ?? undefined };
}
