import type { AuditResult, Finding } from '../audit/finding';
import { auditLog } from '../audit/sarif';
import { writeBaseline } from '../config/baseline-file';
import type { CommandOptions } from '../config/options';
import { resolveSettings } from '../config/resolve-settings';
import { failsStrict, type Outcome } from '../diagnostics';
import { badSettings } from '../errors';
import { printable } from '../printable';
import { auditPaths } from '../run/audit-paths';
import type { Settings } from '../settings/settings';
import { count, printDiagnostics, printJson, printLines } from './output';
import { Progress } from './progress';
import { terminalWidth, wrap } from './wrap';

export async function auditCommand(paths: readonly string[], options: CommandOptions): Promise<Outcome> {
  const settings = resolveSettings(options);
  if (options.json && options.sarif) throw badSettings('choose one of --json and --sarif');
  const toUpdate = options.updateBaseline ? settings.baseline : undefined;
  if (options.updateBaseline && toUpdate === undefined)
    throw badSettings('--update-baseline needs --baseline <file>');

  const progress = options.quiet || options.json || options.sarif ? undefined : new Progress();
  let result = await auditPaths(
    paths,
    toUpdate === undefined ? settings : { ...settings, baseline: undefined },
    progress?.update,
  );
  progress?.clear();
  // With a class missing, the baseline would lose that class's entries.
  if (toUpdate !== undefined && result.errors.length === 0) {
    writeBaseline(toUpdate, result.findings);
    result = {
      ...result,
      ok: !(settings.strict && failsStrict(result.warnings)),
      findings: [],
      accepted: result.findings.length,
    };
  }

  printDiagnostics(result);
  if (options.sarif) {
    const { log, warnings } = auditLog(result);
    printDiagnostics({ ok: true, warnings, errors: [] });
    printJson(log);
  } else if (options.json) {
    printJson(result);
  } else {
    printLines(findingLines(result.findings, terminalWidth()));
    if (!options.quiet) printLines([summary(result, settings)]);
  }
  return result;
}

/** @param width the terminal's; without one, each finding is one line */
export function findingLines(findings: readonly Finding[], width: number | undefined): string[] {
  const fileOf = ({ path, source }: Finding): string => path ?? source;
  const heading = (finding: Finding): string => `${fileOf(finding)}:${finding.line ?? 1}: ${finding.rule}`;
  if (width === undefined) return findings.map((finding) => `${heading(finding)}: ${finding.message}`);

  const byFile = new Map<string, Finding[]>();
  for (const finding of findings) {
    const group = byFile.get(fileOf(finding)) ?? [];
    byFile.set(fileOf(finding), group);
    group.push(finding);
  }
  return [...byFile].flatMap(([file, group]) => [
    `${file.replace(/^.*[/\\]/s, '')} (${count(group.length, 'finding')})`,
    ...group.flatMap((finding) => [
      `  ${heading(finding)}`,
      ...wrap(printable(finding.message), width, '    '),
    ]),
    '',
  ]);
}

function summary({ findings, classes, accepted, known }: AuditResult, settings: Settings): string {
  return [
    `notnull: ${count(findings.length, 'finding')} in ${count(classes, 'class', 'classes')}`,
    ...(settings.baseline === undefined ? [] : [`${accepted} in the baseline`]),
    ...(known === 0 ? [] : [`${known} at known positions`]),
  ].join(', and ');
}
