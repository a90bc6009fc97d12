import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { auditCommand } from '../cli/audit-command';
import { tuneEngine } from '../cli/engine';
import { explainCommand } from '../cli/explain-command';
import { captureOutput, count, print, printJson, STDOUT } from '../cli/output';
import { type NextCommands, reportCommand } from '../cli/report-command';
import { summary } from '../cli/rewrite-command';
import type { CommandOptions } from '../config/options';
import { resolveSettings } from '../config/resolve-settings';
import { type Diagnostic, diagnosticOf, type Outcome } from '../diagnostics';
import { ioError } from '../files/io-errors';
import { printable } from '../printable';
import type { RunResult } from '../results';
import { rewritePaths } from '../run/rewrite-paths';
import { type GivenSettings, readGivenSettings } from './given-settings';
import type { Request, Send } from './protocol';
import { optionsFor } from './request-options';

const VARIABLES = ['NOTNULL_INSTRUMENT', 'NOTNULL_RECORDS'];

const NEXT_COMMANDS: Record<NonNullable<Request['buildTool']>, NextCommands> = {
  maven: {
    record: 'mvn test -Dnotnull.onNull=record',
    accept: 'mvn notnull:report -Dnotnull.updateKnown',
    enforce: 'mvn test',
  },
  gradle: {
    record: 'gradle test -Pnotnull.onNull=record',
    accept: 'gradle notnullReport -Pnotnull.updateKnown',
    enforce: 'gradle test',
  },
};

/** Serves one request, as the command would in the module's folder and with the build's variables. */
export async function respond(line: string, send: Send): Promise<void> {
  const home = process.cwd();
  let verbose = false;
  try {
    const request = JSON.parse(line) as Request;
    for (const name of VARIABLES) {
      if (request.environment?.[name] === undefined) delete process.env[name];
      else process.env[name] = request.environment[name];
    }
    process.chdir(request.folders[0]);
    const given = readGivenSettings(request.settings);
    sendDiagnostics('warning', given.warnings, send);
    const { options, watched } = optionsFor(request, given);
    verbose = options.verbose === true;

    const outcome = await withOutput(request, options, send, () => run(request, options, given));
    sendDiagnostics('warning', outcome.warnings, send);
    sendDiagnostics('error', failures(request, options, given, outcome), send);
    if (request.command === 'instrument' && outcome.ok && isRepeatable(options)) {
      for (const path of watched) send('watch', path);
      send('settled', upToDate(outcome as RunResult));
    }
  } catch (error) {
    sendDiagnostics('error', [diagnosticOf(error, verbose)], send);
  } finally {
    // On Windows nobody could delete the module's folder while it is a process's own.
    process.chdir(home);
  }
}

async function run(request: Request, options: CommandOptions, given: GivenSettings): Promise<Outcome> {
  const { command, paths } = request;
  switch (command) {
    case 'instrument':
    case 'restore':
      return rewrite(request, options);
    case 'audit':
      return auditCommand(paths, options);
    case 'explain':
      return explainCommand(paths, given.plugin.pattern, options);
    case 'report':
      return reportCommand(
        noteFolders(request, options),
        { ...options, allowMissing: true },
        request.buildTool && NEXT_COMMANDS[request.buildTool],
      );
  }
}

async function rewrite(
  { command, paths, partOfBuild = false }: Request,
  options: CommandOptions,
): Promise<RunResult> {
  const resolved = resolveSettings(command === 'restore' ? { ...options, instrument: false } : options);
  // A copy would have a new shape for V8 in each run, which discards the code that it has optimised.
  const settings = Object.assign(resolved, { partOfBuild });
  // A build of one module is nearly as short as a command, and gains as one does. One of twenty modules would lose.
  const prepare = partOfBuild ? undefined : (classes: number) => tuneEngine(classes, true);
  const result = await rewritePaths(paths, settings, undefined, prepare);
  if (options.json) {
    printJson(result);
  } else if (!options.quiet) {
    for (const { file, checks } of options.verbose ? result.files : [])
      print(`${file}: ${count(checks, 'check')}`);
    print(summary(result, command === 'instrument' && !settings.enabled));
  }
  return result;
}

/** Each module's own folder, and whichever other the classes may have been told to write to. */
function noteFolders({ paths, modules = [] }: Request, { records }: CommandOptions): string[] {
  const named = [records, process.env.NOTNULL_RECORDS].filter((folder): folder is string => Boolean(folder));
  return [...new Set([...paths, ...named.flatMap((folder) => modules.map((from) => resolve(from, folder)))])];
}

/** Sends what a command prints to the log, or when it is meant for programs, to a file. */
async function withOutput(
  { command, reports = '.' }: Request,
  { json, sarif }: CommandOptions,
  send: Send,
  work: () => Promise<Outcome>,
): Promise<Outcome> {
  const file = json || sarif ? join(reports, `notnull-${command}.${sarif ? 'sarif' : 'json'}`) : undefined;
  // A run that fails must not leave an earlier one's results to be uploaded.
  if (file !== undefined) rmSync(file, { force: true });
  let text = '';
  // Standard error has only progress, and the diagnostics that the outcome holds too.
  const outcome = await captureOutput((stream, more) => (text += stream === STDOUT ? more : ''), work);
  if (file === undefined) {
    for (const line of text.split('\n').slice(0, -1)) send('info', line);
    return outcome;
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text);
  } catch (error) {
    throw ioError(`write ${file}`, error);
  }
  send('info', `notnull: wrote ${printable(file)}`);
  return outcome;
}

function failures(
  { command }: Request,
  { strict }: CommandOptions,
  { plugin }: GivenSettings,
  { ok, errors, warnings }: Outcome,
): readonly Diagnostic[] {
  if (ok || errors.length > 0) return errors;
  if (strict && warnings.length > 0) return [{ message: 'there are warnings, and "strict" is set' }];
  if (plugin.failOnFindings === false) return [];
  const found = command === 'report' ? 'positions that the known file does not list' : 'something';
  return [{ message: `${command} found ${found}; see above, or set "failOnFindings" to false` }];
}

function sendDiagnostics(kind: 'warning' | 'error', diagnostics: readonly Diagnostic[], send: Send): void {
  for (const { file, message, stack = [] } of diagnostics) {
    send(kind, printable(`notnull: ${file === undefined ? '' : `${file}: `}${message}`));
    for (const line of stack) send(kind, line);
  }
}

/** Whether the classes in place and one line of the log are all that a run leaves. */
function isRepeatable({ out, dryRun, json, quiet, verbose }: CommandOptions): boolean {
  return out === undefined && !dryRun && !json && !quiet && !verbose;
}

function upToDate({ action, classes, checks }: RunResult): string {
  const state = `${count(classes, 'class', 'classes')} up to date`;
  return action === 'restore'
    ? `notnull: switched off; ${state}`
    : `notnull: ${state}, ${count(checks, 'check')} in place`;
}
