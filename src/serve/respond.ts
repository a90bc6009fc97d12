import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { auditCommand } from '../cli/audit-command';
import { explainCommand } from '../cli/explain-command';
import { captureOutput, STDOUT } from '../cli/output';
import type { CommandOptions } from '../config/options';
import { type Diagnostic, diagnosticOf, failsStrict, type Outcome } from '../diagnostics';
import { ioError } from '../files/io-errors';
import { printable } from '../printable';
import { annotateRequest } from './annotate-request';
import { type GivenSettings, readGivenSettings } from './given-settings';
import type { Request, Send } from './protocol';
import { reportRequest } from './report-request';
import { inputsOf } from './request-inputs';
import { optionsFor } from './request-options';
import { rewriteRequest } from './rewrite-request';

const VARIABLES = ['NOTNULL_INSTRUMENT', 'NOTNULL_RECORDS'];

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

    const outcome = await withOutput(request, options, send, () =>
      run(request, options, given, watched, send),
    );
    sendDiagnostics('warning', outcome.warnings, send);
    sendDiagnostics('error', failures(request, options, given, outcome), send);
  } catch (error) {
    sendDiagnostics('error', [diagnosticOf(error, verbose)], send);
  } finally {
    // On Windows nobody could delete the module's folder while it is a process's own.
    process.chdir(home);
  }
}

async function run(
  request: Request,
  options: CommandOptions,
  given: GivenSettings,
  watched: readonly string[],
  send: Send,
): Promise<Outcome> {
  switch (request.command) {
    case 'instrument':
    case 'restore':
      return rewriteRequest(request, options, watched, send, given.plugin.mode === 'agent');
    case 'audit':
      return auditCommand(inputsOf(request, options), options);
    case 'explain':
      return explainCommand(inputsOf(request, options), given.plugin.pattern, options);
    case 'report':
      return reportRequest(request, options);
    case 'annotate':
      return annotateRequest(request, options);
  }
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
  if (strict && failsStrict(warnings)) return [{ message: 'there are warnings, and "strict" is set' }];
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
