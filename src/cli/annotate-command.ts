import type { AnnotateResult, ReasonStep, Remark, SourceLine } from '../annotate/result';
import type { CommandOptions } from '../config/options';
import { resolveReportSettings } from '../config/resolve-settings';
import { type AnnotateContext, annotatePaths } from '../run/annotate-paths';
import { tuneEngine } from './engine';
import { count, printDiagnostics, printJson, printLines, STDERR, STDOUT, write } from './output';
import { Progress } from './progress';

export interface AnnotateOutput extends AnnotateContext {
  /** Takes a dry run's patch in place of standard output. */
  readonly onDiff?: (diff: Uint8Array) => void;
}

export async function annotateCommand(
  paths: readonly string[],
  options: CommandOptions,
  { onDiff, ...context }: AnnotateOutput = { prepare: tuneEngine },
): Promise<AnnotateResult> {
  const progress = options.quiet || options.json ? undefined : new Progress();
  const { diff, ...result } = await annotatePaths(paths, resolveReportSettings(options), {
    ...context,
    onProgress: progress?.update,
  });
  progress?.clear();
  printDiagnostics(result);
  if (options.json) {
    printJson(result);
  } else {
    const isPiped = diff !== undefined && onDiff === undefined;
    if (isPiped) write(STDOUT, diff);
    else if (diff) onDiff?.(diff);
    // Standard output holds the patch alone.
    printLines(accountLines(result, options), isPiped ? STDERR : STDOUT);
  }
  return result;
}

/** What needs a person comes last, where it is seen. */
function accountLines(result: AnnotateResult, { verbose, quiet }: CommandOptions): string[] {
  const { annotations, suspectedBugs, left } = result;
  const steps = (reason: readonly ReasonStep[]): string[] =>
    reason.map((step) => `    ${place(step)}: ${step.message}`);
  const section = (title: string, remarks: readonly Remark[], withReasons: boolean): string[] =>
    remarks.length === 0
      ? []
      : [
          '',
          `${title} (${remarks.length}):`,
          ...remarks.flatMap((one) => [
            `${place(one)}: ${one.message}`,
            ...(withReasons ? steps(one.reason) : []),
          ]),
        ];
  return [
    ...(verbose ? annotations : []).flatMap((one) => [
      `${place(one)}: ${one.position}`,
      ...steps(one.reason),
    ]),
    ...(quiet ? [] : [summary(result)]),
    ...section('Suspected bugs', suspectedBugs, true),
    ...section('Left for you', left, verbose === true),
  ];
}

function place({ path, line }: SourceLine): string {
  return `${path}:${line ?? 1}`;
}

function summary({
  dryRun,
  annotations,
  markedPackages,
  files,
  recorded,
  settled,
  classes,
}: AnnotateResult): string {
  const written = [
    count(annotations.length, 'annotation'),
    ...(markedPackages.length === 0 ? [] : [count(markedPackages.length, 'package mark')]),
  ].join(' and ');
  const parts = [
    `${dryRun ? 'would write' : 'wrote'} ${written} in ${count(files.length, 'file')}, from ${count(classes, 'class', 'classes')}`,
    ...(recorded === 0 ? [] : [`that settles ${settled} of ${count(recorded, 'recorded position')}`]),
  ];
  return `notnull: ${parts.join('; ')}`;
}
