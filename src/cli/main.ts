import { existsSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import type { CommandName, CommandOptions } from '../config/options';
import { didYouMean, nearMiss } from '../config/suggest';
import type { Outcome } from '../diagnostics';
import { badSettings, NotNullError } from '../errors';
import { VERSION } from '../version';
import { addFlags, optionsOf } from './flags';
import { printError, printProblem, STDERR, STDOUT, write } from './output';
import { rewriteCommand } from './rewrite-command';

const Exit = { Done: 0, Failed: 1, Usage: 2 } as const;

const EPILOGUE = `
A position is a parameter, a result or a field. Lists are repeatable and
comma-separated. Patterns match class names, one for each flag: * stays within
a package level and ** crosses levels, as in 'com.acme.**.*Dto'.

NOTNULL_INSTRUMENT=false turns the checks off, and takes out those in place.

Exit codes: 0 done; 1 a file failed, or audit, report or --strict found
something; 2 wrong usage or settings.

Examples:
  notnull target/classes
  notnull target/test-classes --classpath target/classes --allow-missing
  notnull app.jar --implicit --on-null warn --out checked/app.jar
  notnull explain target/classes com.acme.Shop

In an existing project:
  notnull target/classes --on-null record     (then run the tests)
  notnull report --known notnull-known.txt --update-known
  notnull target/classes --known notnull-known.txt

In a project without annotations:
  notnull annotate target/classes --classpath 'lib/*' --implicit --mark-packages`;

interface CommandRow {
  readonly operands: string;
  readonly summary: string;
  readonly run: (operands: string[], options: CommandOptions) => Promise<Outcome>;
}

/** Only the usual command's code is loaded up front. */
const COMMANDS: Readonly<Record<CommandName, CommandRow>> = {
  instrument: {
    operands: '<path...>',
    summary: 'add checks to folders, class files, jars or globs (the default)',
    run: (paths, options) => rewriteCommand(paths, options, false),
  },
  restore: {
    operands: '<path...>',
    summary: "take the checks out: back to the compiler's bytes",
    run: (paths, options) => rewriteCommand(paths, options, true),
  },
  explain: {
    operands: '<path> [pattern]',
    summary: "show each position's verdict and the reason for it",
    run: async ([path, pattern], options) =>
      (await import('./explain-command')).explainCommand(path, pattern, options),
  },
  audit: {
    operands: '<path...>',
    summary: 'find nulls that reach non-null positions, and tests for null that can go',
    run: async (paths, options) => (await import('./audit-command')).auditCommand(paths, options),
  },
  report: {
    operands: '[folder...]',
    summary: 'show the nulls that --on-null record has noted',
    run: async (folders, options) => (await import('./report-command')).reportCommand(folders, options),
  },
  annotate: {
    operands: '<path...>',
    summary: 'write @Nullable into the sources, where the code or a recording shows null',
    run: async (paths, options) => (await import('./annotate-command')).annotateCommand(paths, options),
  },
};

/** Runs one command line and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  let outcome: Outcome | undefined;
  let verbose = args.includes('--verbose');
  let complaint = '';
  const program = new Command('notnull')
    .description(
      'Adds run-time null checks to compiled Java classes, from the annotations they already have.',
    )
    .usage('[command] <path...> [options]')
    .version(VERSION)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => write(STDOUT, text),
      writeErr: (text) => write(STDERR, text),
      outputError: (text) => (complaint = text),
    });
  for (const name of Object.keys(COMMANDS) as CommandName[]) {
    const { operands, summary, run } = COMMANDS[name];
    const isDefault = name === 'instrument';
    const command = program.command(`${name} ${operands}`, { isDefault }).description(summary);
    addFlags(command, name, args).action(async () => {
      const options = await optionsOf(command);
      verbose = options.verbose === true;
      outcome = await run(command.args, options);
    });
    if (isDefault) {
      command.addHelpText('after', EPILOGUE);
      program.addHelpText('after', () => defaultOptionsHelp(command) + EPILOGUE);
    }
  }

  try {
    if (args.length === 0) program.help({ error: true });
    if (args[0] === 'help' && args.length > 1) requireCommand(args[1]);
    await program.parseAsync(args, { from: 'user' });
    return outcome?.ok === false ? Exit.Failed : Exit.Done;
  } catch (error) {
    if (error instanceof CommanderError && error.exitCode === 0) return Exit.Done;
    const isUsage =
      error instanceof CommanderError || (error instanceof NotNullError && error.code === 'settings');
    const meant = isUsage ? mistypedCommand(args.at(0)) : undefined;
    if (meant !== undefined)
      printProblem(
        'error',
        `"${args[0]}" is neither a command nor a file or folder; did you mean "notnull ${meant}"?`,
      );
    else if (!(error instanceof CommanderError)) printError(error, verbose);
    else if (complaint !== '') write(STDERR, `notnull: ${complaint}`);
    return isUsage ? Exit.Usage : Exit.Failed;
  }
}

function defaultOptionsHelp(command: Command): string {
  // A command's help is its usage, its description and then its groups of options, with blank lines between.
  const groups = command.helpInformation().split('\n\n').slice(2).join('\n\n');
  return `\nThe options of instrument follow. "notnull help <command>" shows another's.\n\n${groups}`;
}

function requireCommand(word: string): void {
  const names = [...Object.keys(COMMANDS), 'help'];
  if (names.includes(word) || word.startsWith('-')) return;
  const advice = didYouMean(nearMiss(word, names)) || '; "notnull help" lists them';
  throw badSettings(`there is no command "${word}"${advice}`);
}

/** A first word that is no command is taken for a path, so a slip shows only when the run has failed. */
function mistypedCommand(word: string | undefined): string | undefined {
  const names = [...Object.keys(COMMANDS), 'help'];
  if (word === undefined || !/^[a-z]+$/i.test(word) || names.includes(word) || existsSync(word))
    return undefined;
  return nearMiss(word, names) ?? names.find((name) => word.length > 2 && name.startsWith(word));
}
