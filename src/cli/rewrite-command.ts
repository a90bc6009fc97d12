import { binaryName } from '../classfile/names';
import type { CommandOptions } from '../config/options';
import { resolveSettings } from '../config/resolve-settings';
import type { Outcome } from '../diagnostics';
import type { RunResult } from '../results';
import { rewritePaths } from '../run/rewrite-paths';
import type { Policy } from '../settings/settings';
import { tuneEngine } from './engine';
import { count, print, printDiagnostics, printJson } from './output';
import { Progress } from './progress';

/** `instrument` and `restore`. */
export async function rewriteCommand(
  paths: readonly string[],
  options: CommandOptions,
  restoring: boolean,
): Promise<Outcome> {
  const settings = resolveSettings(restoring ? { ...options, instrument: false } : options);
  const progress = options.quiet || options.json ? undefined : new Progress();
  const result = await rewritePaths(paths, settings, { onProgress: progress?.update, prepare: tuneEngine });
  progress?.clear();
  printDiagnostics(result);
  if (options.json) {
    printJson(result);
  } else if (!options.quiet) {
    for (const { file, checks } of options.verbose ? result.files : []) {
      print(`${file}: ${checks === 0 ? 'no checks' : count(checks, 'check')}`);
    }
    print(summary(result, !restoring && !settings.enabled, settings.onNull));
  }
  return result;
}

const EFFECTS = {
  throw: '',
  record: ' (they record nulls and do not throw)',
  warn: ' (they warn of nulls and do not throw)',
  assert: ' (they assert, so they throw only under -ea)',
};

/** What follows the number of checks, unless they simply throw. */
export function effectOfChecks(onNull: Policy): string {
  return onNull.kind === 'handler'
    ? ` (they call ${binaryName(onNull.owner)}#${onNull.method})`
    : EFFECTS[onNull.kind];
}

export function summary(
  { action, classes, changed, checks, known = 0, unresolved = 0, errors, dryRun, milliseconds }: RunResult,
  switchedOff: boolean,
  onNull: Policy = { kind: 'throw' },
): string {
  const parts = [`${count(classes, 'class', 'classes')} seen`];
  if (action === 'restore') parts.push(`${changed} restored`);
  else
    parts.push(
      `${changed} changed`,
      `${count(checks, 'check')} ${changed > 0 || checks === 0 ? 'added' : 'in place'}${effectOfChecks(onNull)}`,
    );
  if (known > 0) parts.push(`${count(known, 'known position')} left unchecked`);
  if (unresolved > 0)
    parts.push(`${count(unresolved, 'call or read', 'calls or reads')} unresolved (see --classpath)`);
  if (errors.length > 0) parts.push(`${errors.length} failed`);
  const remark = dryRun ? ' (dry run: nothing was written)' : '';
  return `notnull: ${switchedOff ? 'switched off; ' : ''}${parts.join(', ')}, ${milliseconds} ms${remark}`;
}
