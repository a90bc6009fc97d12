import { createRequire } from 'node:module';
import { annotateProgram } from '../annotate/annotate-program';
import type { AnnotateResult } from '../annotate/result';
import type * as ParserBundle from '../annotate/source/java-parser';
import type { JavaParser } from '../annotate/source/parse';
import type { Compilation } from '../annotate/source-files';
import { shown } from '../files/paths';
import type { DeclaredClass } from '../model/declared-class';
import type { Settings } from '../settings/settings';
import { SourceEdits } from '../sources/source-edits';
import { sourceRootsFor } from '../sources/source-roots';
import { Classpath } from '../workspace/classpath';
import { Archive } from '../zip/archive';
import { Workspace } from '../workspace/workspace';
import { RecordedNulls, type Recording } from './recorded-nulls';
import type { RunObserver } from './rewrite-paths';
import { UnmatchedSettings } from './unmatched';

/** What a build knows of one folder of classes. Without it, the settings speak for all folders alike. */
export interface ClassFolder {
  /** Absolute, with `/`. */
  readonly path: string;
  readonly classpath: readonly string[];
  readonly sources: readonly string[];
}

export interface AnnotateContext extends Pick<RunObserver, 'prepare' | 'onProgress'> {
  readonly classFolders?: readonly ClassFolder[];
  readonly recording?: Recording;
}

let parser: Promise<JavaParser> | undefined;

function loadParser(): Promise<JavaParser> {
  // The bundle lies beside this one. The second place is for this file unbundled.
  const load = createRequire(__filename);
  const bundle = load.resolve('./java-parser.js', { paths: [__dirname, `${__dirname}/../../dist`] });
  return (load(bundle) as typeof ParserBundle).newJavaParser();
}

export async function annotatePaths(
  paths: string | readonly string[],
  settings: Settings,
  { prepare, onProgress, classFolders = [], recording }: AnnotateContext = {},
): Promise<AnnotateResult> {
  const recorded = await RecordedNulls.read(settings, recording);
  return Workspace.use(paths, { ...settings, out: undefined }, async (workspace) => {
    const { warnings, errors } = workspace;
    await prepare?.(workspace.classCount);
    workspace.store.keepAll();
    const unmatched = new UnmatchedSettings(settings);
    const compilations = compilationsIn(workspace, classFolders);
    const classes = compilations.flatMap((compilation) => compilation.classes);
    for (const owner of classes) unmatched.observe(owner);
    warnings.push(...recorded.warnings, ...(classes.length > 0 ? unmatched.warnings() : []));
    errors.push(...recorded.errors);

    // With a class or a note missing, a package could be marked that lacks annotations.
    const isComplete = errors.length === 0;
    if (settings.markPackages && !isComplete)
      warnings.push({ message: 'no package is marked, since not all inputs were read' });

    const files = new SourceEdits(settings.dryRun);
    const { settled, isRefused, ...annotated } = annotateProgram({
      compilations,
      recorded: recorded.nulls,
      settings: { ...settings, markPackages: settings.markPackages && isComplete },
      parser: await (parser ??= loadParser()),
      files,
      onProgress,
    });
    for (const { warnings: own, name } of classes)
      warnings.push(...own.map((message) => ({ file: name, message })));
    warnings.push(...annotated.warnings);
    errors.push(...annotated.errors);
    if (!settings.dryRun && !isRefused) errors.push(...(await recorded.delete(settled)));
    const diff = settings.dryRun ? files.diff((warning) => warnings.push(warning)) : undefined;
    return {
      ...annotated,
      ...workspace.outcome(),
      dryRun: settings.dryRun,
      classes: classes.length,
      recorded: recorded.count,
      settled: recorded.settledWith(settled).size,
      ...(diff && { diff }),
    };
  });
}

/** One for each folder of packages. */
function compilationsIn(workspace: Workspace, classFolders: readonly ClassFolder[]): Compilation[] {
  const byFolder = new Map<string, DeclaredClass[]>();
  for (const location of workspace.inputs.flatMap(({ classes }) => classes)) {
    const owner = workspace.withClass(location, (loaded) => loaded.owner);
    // A class for a later Java has the name of another, and a source that cannot be told from that one's.
    if (owner === undefined || location.path.includes('META-INF/versions/')) continue;
    const path = location.volume.label + location.path;
    const ending = `/${owner.file.name}.class`;
    const folder = path.slice(0, path.endsWith(ending) ? -ending.length : path.lastIndexOf('/'));
    byFolder
      .set(folder, byFolder.get(folder) ?? [])
      .get(folder)
      ?.push(owner);
  }
  return [...byFolder].map(([folder, classes]) => {
    const { finder } = classes[0].root;
    const told = classFolders.find(({ path }) => path === folder);
    const sources = told
      ? sourceRootsFor({ ...workspace.settings, sources: told.sources }, folder, false)
      : finder.sources;
    return {
      name: shown(folder),
      classes,
      sees: (name) => (told ? isOnClasspath(told.classpath, name) : finder.find(name) !== undefined),
      findSource: (path) => sources.find(path),
    };
  });
}

function isOnClasspath(entries: readonly string[], name: string): boolean {
  const opened: Archive[] = [];
  const classpath = new Classpath((real, stats) => opened[opened.push(new Archive(real, stats)) - 1]);
  try {
    for (const entry of entries) classpath.add(entry, () => undefined, true);
    return classpath.rootsWith(`${name}.class`).length > 0;
  } finally {
    for (const archive of opened) archive.close();
  }
}
