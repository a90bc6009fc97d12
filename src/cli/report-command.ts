import { existsSync } from 'node:fs';
import type { CommandOptions } from '../config/options';
import { resolveReportSettings } from '../config/resolve-settings';
import type { Outcome } from '../diagnostics';
import { badSettings } from '../errors';
import { printable } from '../printable';
import type { ReportResult } from '../report/recorded';
import { reportLog } from '../report/sarif';
import { type ReportedProject, reportFolders } from '../run/report-folders';
import { count, printDiagnostics, printJson, printLines } from './output';
import { positionLines } from './report-text';
import { MAX_WIDTH, terminalWidth, wrap } from './wrap';

/** The command lines and settings that a report names. A build plugin supplies its own. */
export interface BuildWords {
  /** Adds checks that record. */
  readonly record: string;
  /** Adds what was recorded to the known file. */
  readonly accept: string;
  /** Adds checks that throw, except at the known positions. */
  readonly enforce: string;
  /** How a build switches that setting on. The command has a flag. */
  readonly keepOwnChecks?: string;
}

const USUAL_CLASSES = ['target/classes', 'build/classes/java/main'];
const USUAL_KNOWN_FILE = 'notnull-known.txt';

export async function reportCommand(
  folders: readonly string[],
  options: CommandOptions,
  words?: BuildWords,
  projects?: readonly ReportedProject[],
): Promise<Outcome> {
  const settings = resolveReportSettings(options);
  if (options.json && options.sarif) throw badSettings('choose one of --json and --sarif');
  const result = await reportFolders(folders, settings, { projects, accept: words?.accept });
  printDiagnostics(result);
  if (options.sarif) {
    const { log, warnings } = reportLog(result, words?.accept);
    printDiagnostics({ ok: true, warnings, errors: [] });
    printJson(log);
  } else if (options.json) {
    printJson(result);
  } else {
    const width = terminalWidth() ?? MAX_WIDTH;
    printLines(
      positionLines(result.positions, {
        width,
        verbose: settings.verbose,
        keepOwnChecks: words?.keepOwnChecks,
      }),
    );
    if (!options.quiet) {
      const { summary, advice, command } = ending(
        result,
        words ?? ownCommands(folders, result.knownFiles.at(0)),
      );
      const prose = [
        printable(`notnull: ${summary}`),
        ...ownCheckRemark(result, words?.keepOwnChecks),
        advice,
      ];
      printLines([...prose.flatMap((text) => wrap(text, width)), `  ${command}`]);
    }
  }
  return result;
}

function ending(
  { positions, mended, folders, knownFiles, added }: ReportResult,
  next: BuildWords,
): { summary: string; advice: string; command: string } {
  const listed = positions.filter(({ known }) => known).length;
  const classes = count(new Set(positions.map((position) => position.class)).size, 'class', 'classes');
  const parts = [
    positions.length + mended.length === 0
      ? `no notes in ${folders.length > 3 ? `any of ${folders.length} folders` : folders.join(', ')}`
      : `${count(positions.length, 'position')} recorded in ${classes}`,
  ];
  const knownFile = knownFiles.join(' and ');
  if (mended.length > 0) parts.push(`${mended.length} mended since and left out`);
  if (listed > 0) parts.push(`${listed} already in ${knownFile}`);
  if (added !== undefined) parts.push(`${added} added to ${knownFile}`);
  const summary = parts.join(', ');

  if (positions.length + mended.length === 0) {
    const advice =
      'Either no check failed, or no program ran with checks that record. To get notes, add such checks and run the tests:';
    return { summary, advice, command: next.record };
  }
  if (added === undefined && listed < positions.length) {
    const advice = 'A note stays until you delete it. Mend what you can now, and accept the rest with:';
    return { summary, advice, command: next.accept };
  }
  const start = positions.length === 0 ? 'To make every' : 'Commit the known file. To make every other';
  const advice = `${start} position throw, keep your other settings and run:`;
  return { summary, advice, command: next.enforce };
}

/** The listed positions count too, since a first run lists them all. */
function ownCheckRemark({ positions }: ReportResult, setting: string = '--keep-own-checks'): string[] {
  const rejecting = positions.filter(({ ownCheck }) => ownCheck !== null).length;
  if (rejecting === 0) return [];
  const left = count(positions.length - rejecting, 'entry', 'entries');
  return [
    `At ${rejecting} of them the method rejects null itself. With ${setting}, they keep their own exception, and the known file needs ${left} instead of ${positions.length}.`,
  ];
}

function ownCommands(folders: readonly string[], knownFile: string = USUAL_KNOWN_FILE): BuildWords {
  const classes = USUAL_CLASSES.find((folder) => existsSync(folder)) ?? '<classes>';
  const known = `--known ${quoted(knownFile)}`;
  return {
    record: `notnull ${classes} --on-null record`,
    accept: ['notnull report', ...folders.map(quoted), known, '--update-known'].join(' '),
    enforce: `notnull ${classes} ${known}`,
  };
}

/** Double quotes serve in the shells of Unix and of Windows. */
function quoted(path: string): string {
  return /^[\w./\\:@+=-]+$/.test(path) ? path : `"${path}"`;
}
