import { Command, CommanderError } from 'commander';
import type { CommandName } from '../config/options';
import type { Outcome } from '../diagnostics';
import { NotNullError } from '../errors';
import { VERSION } from '../version';
import { addFlags, optionsOf } from './flags';
import { printProblem, STDERR, STDOUT, write } from './output';
import { rewriteCommand } from './rewrite-command';

const Exit = { Done: 0, Failed: 1, Usage: 2 } as const;

const EPILOGUE = `
Lists are repeatable and comma-separated. Patterns match binary class names, one for each flag:
* stays within a package level and ** crosses levels, as in 'com.acme.**.*Dto'.

NOTNULL_INSTRUMENT=false turns the checks off, and takes out those that are there.

Exit codes: 0 done; 1 a file failed, or audit or --strict found something; 2 wrong usage or settings.

Examples:
  notnull target/classes
  notnull target/test-classes --classpath target/classes --allow-missing
  notnull app.jar --implicit --on-null warn --out checked/app.jar
  notnull explain target/classes com.acme.Shop`;

/** Runs one command line and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // Most classes are past the default's 4 kB, and would each cost an allocation outside the heap.
  Buffer.poolSize = 64 * 1024;
  let outcome: Outcome | undefined;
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
      outputError: (text) => write(STDERR, `notnull: ${text}`),
    });
  const command = (name: CommandName, usage: string, summary: string): Command =>
    addFlags(
      program.command(`${name} ${usage}`, { isDefault: name === 'instrument' }).description(summary),
      name,
      args,
    );

  const instrument = command(
    'instrument',
    '<path...>',
    'add checks to folders, class files, jars or globs (the default)',
  )
    .addHelpText('after', EPILOGUE)
    .action(async (paths: string[], _, self: Command) => {
      outcome = await rewriteCommand(paths, await optionsOf(self), false);
    });
  command('restore', '<path...>', "take the checks out: back to the compiler's bytes").action(
    async (paths: string[], _, self: Command) => {
      outcome = await rewriteCommand(paths, await optionsOf(self), true);
    },
  );
  command('explain', '<path> [pattern]', "show each position's verdict and the reason for it").action(
    async (path: string, pattern: string | undefined, _, self: Command) => {
      outcome = await (
        await import('./explain-command')
      ).explainCommand(path, pattern, await optionsOf(self));
    },
  );
  command('audit', '<path...>', 'find what will throw, and which hand-written checks can go').action(
    async (paths: string[], _, self: Command) => {
      outcome = await (await import('./audit-command')).auditCommand(paths, await optionsOf(self));
    },
  );
  program.addHelpText(
    'after',
    () => `\nOptions of instrument:${/\nOptions:(.*)/s.exec(instrument.helpInformation())?.[1]}${EPILOGUE}`,
  );

  try {
    if (args.length === 0) program.help({ error: true });
    await program.parseAsync(args, { from: 'user' });
    return outcome?.ok === false ? Exit.Failed : Exit.Done;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? Exit.Done : Exit.Usage;
    const known = error instanceof NotNullError;
    printProblem('error', known ? error.message : `internal error, please report it: ${String(error)}`);
    return known && error.code === 'settings' ? Exit.Usage : Exit.Failed;
  }
}
