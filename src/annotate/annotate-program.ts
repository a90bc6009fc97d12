import { internalName } from '../classfile/names';
import type { Diagnostic } from '../diagnostics';
import type { DeclaredClass } from '../model/declared-class';
import { type SourceFile, sourcePathOf } from '../model/source-file';
import type { ProgressListener } from '../results';
import type { Settings } from '../settings/settings';
import { Account } from './account';
import { lackingFor } from './availability';
import type { PositionNode } from './inference/graph';
import { graphOf } from './inference/build-graph';
import { spreadNulls } from './inference/spread';
import { findRecorded, type RecordedNull, signsOf } from './inference/recorded';
import { unmarkedPackages } from './packages';
import type { AnnotateResult } from './result';
import { NULL_MARKED } from './source/package-info';
import type { JavaParser } from './source/parse';
import type { Compilation, SourceFiles } from './source-files';
import { SourceWriter } from './source-writer';
import { chooseAnnotation } from './spelling';

export interface AnnotateJob {
  readonly compilations: readonly Compilation[];
  readonly recorded: readonly RecordedNull[];
  readonly settings: Settings;
  readonly parser: JavaParser;
  readonly files: SourceFiles;
  readonly onProgress: ProgressListener | undefined;
}

export interface Annotated extends Omit<
  AnnotateResult,
  'ok' | 'dryRun' | 'classes' | 'recorded' | 'settled' | 'diff'
> {
  /** The recorded positions that are nullable now. */
  readonly settled: ReadonlySet<string>;
  /** Whether a module lacks the annotation, so that nothing may be written. */
  readonly isRefused: boolean;
}

/** Finds what can be null in all the classes at once, and has it written into their sources. */
export function annotateProgram(job: AnnotateJob): Annotated {
  const { compilations, settings } = job;
  const compilationOf = new Map(
    compilations.flatMap((one) => one.classes.map((owner) => [owner, one] as const)),
  );
  const classes = [...compilationOf.keys()];
  const sourceOf = sourceFinder(compilationOf);
  const graph = graphOf(classes, job.onProgress);
  const recorded = findRecorded(graph, job.recorded);
  const trusted = spreadNulls(graph, signsOf(recorded));

  const wanted = graph.nodes.filter(({ isNullable, standing }) => isNullable && standing === 'open');
  const packages = settings.markPackages ? unmarkedPackages(compilations) : [];
  const annotation = chooseAnnotation(classes);
  const users = new Set(
    wanted.filter(({ owner }) => sourceOf(owner)).map(({ owner }) => compilationOf.get(owner)),
  );
  const errors = compilations.flatMap((compilation): Diagnostic[] => {
    const marks = packages.some((one) => one.compilation === compilation && one.obstacle === undefined);
    const needed = [
      ...(users.has(compilation) ? [annotation.type] : []),
      ...(marks ? [internalName(NULL_MARKED)] : []),
    ];
    const lack = needed.map((type) => lackingFor(type, compilation, classes)).find(Boolean);
    return lack === undefined ? [] : [{ file: compilation.name, message: `${lack}; no source was changed` }];
  });

  const isRefused = errors.length > 0;

  const writer = new SourceWriter(job.parser, job.files, annotation);
  const { byFile, sourceless } = groupBySource(wanted, sourceOf);
  const warnings = sourceless.map((owner): Diagnostic => {
    writer.passOver(owner);
    return {
      file: sourcePathOf(owner.file),
      message: 'this source was not found; name its root with --sources',
    };
  });
  // A dry run can still show what is to come.
  if (!isRefused || settings.dryRun) {
    for (const [file, nodes] of byFile) writer.annotate(file, nodes);
    for (const unmarked of packages) writer.mark(unmarked);
  }
  for (const { file, message, kind } of writer.omissions)
    if (kind !== 'choice') (kind === 'refused' ? errors : warnings).push({ file: file.shown, message });

  const account = new Account(writer, sourceOf, !settings.dryRun);
  const unsettled = new Set(
    recorded.filter((one) => !account.isSettled(one)).map(({ position }) => position),
  );
  return {
    warnings,
    errors,
    isRefused,
    annotation: annotation.name,
    annotations: account.annotations(),
    markedPackages: writer.marked.toSorted(),
    files: writer.changed.map(({ shown }) => shown).sort(),
    suspectedBugs: account.suspectedBugs(graph.nodes),
    left: account.left(graph.nodes, recorded, trusted),
    settled: new Set(recorded.map(({ position }) => position).filter((position) => !unsettled.has(position))),
  };
}

/** It gives one object for each file. */
function sourceFinder(
  compilationOf: ReadonlyMap<DeclaredClass, Compilation>,
): (owner: DeclaredClass) => SourceFile | undefined {
  const byPath = new Map<string, SourceFile>();
  const byClass = new Map<DeclaredClass, SourceFile | undefined>();
  for (const [owner, compilation] of compilationOf) {
    const found = compilation.findSource(sourcePathOf(owner.file));
    if (found && !byPath.has(found.path)) byPath.set(found.path, found);
    byClass.set(owner, found && byPath.get(found.path));
  }
  return (owner) => byClass.get(owner);
}

/** `sourceless` has one class for each file that is missing. */
function groupBySource(
  nodes: readonly PositionNode[],
  sourceOf: (owner: DeclaredClass) => SourceFile | undefined,
): { byFile: [SourceFile, PositionNode[]][]; sourceless: DeclaredClass[] } {
  const byFile = new Map<SourceFile, PositionNode[]>();
  const sourceless = new Map<string, DeclaredClass>();
  for (const node of nodes) {
    const file = sourceOf(node.owner);
    if (file === undefined) sourceless.set(sourcePathOf(node.owner.file), node.owner);
    else if (!file.generated)
      byFile
        .set(file, byFile.get(file) ?? [])
        .get(file)
        ?.push(node);
  }
  return {
    byFile: [...byFile].sort(([a], [b]) => (a.path < b.path ? -1 : 1)),
    sourceless: [...sourceless.values()],
  };
}
