import { fingerprint } from '../checksum';
import { tuneEngine } from '../cli/engine';
import { count, print, printJson } from '../cli/output';
import { effectOfChecks, summary } from '../cli/rewrite-command';
import type { CommandOptions } from '../config/options';
import { resolveSettings } from '../config/resolve-settings';
import type { Outcome } from '../diagnostics';
import { printable } from '../printable';
import type { RunResult } from '../results';
import { rewritePaths, type RunObserver } from '../run/rewrite-paths';
import type { Settings } from '../settings/settings';
import type { Request, Send } from './protocol';
import { inputsOf } from './request-inputs';
import { isObfuscated, WovenClasses } from './woven-classes';

/**
 * Serves `instrument` and `restore`.
 * @param watched what decided the options
 * @param isAgentMode whether the checks are the agent's to add, so that the files must have none
 */
export async function rewriteRequest(
  request: Request,
  options: CommandOptions,
  watched: readonly string[],
  send: Send,
  isAgentMode: boolean,
): Promise<Outcome> {
  const { command, partOfBuild = false, beforePackaging = false } = request;
  const resolved = resolveSettings(command === 'restore' ? { ...options, instrument: false } : options);
  const leftToAgent = isAgentMode && resolved.enabled;
  // A copy would have a new shape for V8 in each run, which discards the code that it has optimised.
  const settings = Object.assign(
    resolved,
    { partOfBuild },
    leftToAgent && { enabled: false, out: undefined },
  );
  const inPlace = command === 'instrument' && settings.out === undefined && !settings.dryRun;
  if (inPlace) cautionIfRecording(settings, send);
  if (beforePackaging && isObfuscated(request)) {
    print('notnull: an obfuscator has rewritten these classes, so they are left as they are');
    return { ok: true, warnings: [], errors: [] };
  }

  const woven = new WovenClasses(settings);
  const referenced: string[] = [];
  let left = 0;
  const observer: RunObserver = {
    // A build of one module is nearly as short as a command, and gains as one does. One of twenty modules would lose.
    prepare: partOfBuild ? undefined : (classes) => tuneEngine(classes, true),
    onClass({ loaded, bytes }) {
      left += bytes.length;
      woven.observe(loaded);
    },
    onReferenced: (path) => referenced.push(path),
  };
  const key = request.mayRecur ? settingsKey(options, settings) : undefined;
  const result = await rewritePaths(inputsOf(request, options), settings, observer, key);
  // The first run has given its warnings. A weaver that has come since is no reason for more.
  const outcome = beforePackaging ? { ...result, ok: result.errors.length === 0, warnings: [] } : result;
  if (!beforePackaging || result.changed > 0) printResult(outcome, request, options, settings, leftToAgent);
  if (!inPlace) return outcome;

  // A run that fails has written most classes all the same, so the history must learn of it.
  const unfit = woven.settle(request.history, options);
  if (unfit !== undefined) send('unfit', printable(unfit));
  if (outcome.ok) send('left', String(left));
  if (outcome.ok && !options.json && !options.quiet && !options.verbose) {
    for (const path of [...watched, ...referenced]) send('watch', path);
    send('settled', leftToAgent ? forAgent(result) : upToDate(result, settings));
  }
  return outcome;
}

function settingsKey(options: CommandOptions, { known }: Settings): string {
  return JSON.stringify([process.cwd(), options, fingerprint(Buffer.from(known.text))]);
}

function cautionIfRecording({ enabled, onNull, records }: Settings, send: Send): void {
  if (!enabled || onNull.kind !== 'record') return;
  const fact = `the classes that are being packaged record nulls in ${records ?? 'notes'} and never throw`;
  send('caution', printable(`notnull: ${fact}; for a release, build without onNull=record`));
}

function printResult(
  result: RunResult,
  { command }: Request,
  { json, quiet, verbose }: CommandOptions,
  { enabled, onNull }: Settings,
  leftToAgent: boolean,
): void {
  if (json) {
    printJson(result);
  } else if (!quiet) {
    for (const { file, checks } of verbose ? result.files : []) print(`${file}: ${count(checks, 'check')}`);
    print(leftToAgent ? forAgent(result) : summary(result, command === 'instrument' && !enabled, onNull));
  }
}

function forAgent({ classes }: RunResult): string {
  return `notnull: ${count(classes, 'class', 'classes')} left as compiled; the agent adds the checks in the tests`;
}

function upToDate({ action, classes, checks }: RunResult, { onNull }: Settings): string {
  const state = `${count(classes, 'class', 'classes')} up to date`;
  return action === 'restore'
    ? `notnull: switched off; ${state}`
    : `notnull: ${state}, ${count(checks, 'check')} in place${effectOfChecks(onNull)}`;
}
