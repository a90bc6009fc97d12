import { packageOf } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import { type SourceFile, sourcePathOf } from '../model/source-file';
import { originOf } from '../origin/origin';
import { isTestRoot } from '../settings/source-layouts';
import { outerScopesOf } from '../verdicts/outer-scopes';
import { contextOf } from '../verdicts/source-context';
import type { Compilation } from './source-files';

// Which packages `--mark-packages` marks.

export interface UnmarkedPackage {
  /** Its internal name. */
  readonly name: string;
  readonly compilation: Compilation;
  /** One of its source files, beside which a new `package-info.java` goes. */
  readonly sibling: SourceFile;
  /** Why a person must do it. */
  readonly obstacle: string | undefined;
}

/** Those that only `--implicit` or `--marked` covers. */
export function unmarkedPackages(compilations: readonly Compilation[]): UnmarkedPackage[] {
  const all = compilations.flatMap((compilation) => {
    const packages = new Map<string, DeclaredClass[]>();
    for (const owner of compilation.classes.filter(needsDefault)) {
      const name = packageOf(owner.file.name);
      packages
        .set(name, packages.get(name) ?? [])
        .get(name)
        ?.push(owner);
    }
    return [...packages].flatMap(([name, classes]) => unmarked(name, classes, compilation) ?? []);
  });
  // Tests see the `package-info` of the code that they test, and a second one would hide it.
  const inMain = new Set(all.filter((one) => !isOfTests(one)).map(({ name }) => name));
  return all.filter((one) => !isOfTests(one) || !inMain.has(one.name));
}

function needsDefault(owner: DeclaredClass): boolean {
  if (owner.nesting || owner.language !== 'java' || owner.file.name.endsWith('-info') || originOf(owner))
    return false;
  const { parameter, result } = contextOf(owner).written;
  return !owner.isExcluded && (parameter === undefined || result === undefined);
}

function unmarked(
  name: string,
  classes: readonly DeclaredClass[],
  compilation: Compilation,
): UnmarkedPackage | undefined {
  const [{ root }] = classes;
  const { implicit, marked } = root.settings;
  const covered = classes.filter(({ file }) => implicit || marked.match(file.name) !== undefined);
  const sibling = covered.map(({ file }) => compilation.findSource(sourcePathOf(file))).find(Boolean);
  const { parameter, result } = outerScopesOf(root).packageScope(name);
  if (sibling === undefined || (parameter && result)) return undefined;
  let obstacle: string | undefined;
  if (name === '') obstacle = 'the unnamed package cannot be marked; put @NullMarked on its classes';
  else if (covered.length < classes.length)
    obstacle = '--marked covers only a part of this package, so it is not marked';
  return { name, compilation, sibling, obstacle };
}

function isOfTests({ name, sibling: { path } }: UnmarkedPackage): boolean {
  return isTestRoot(path.slice(0, path.lastIndexOf('/') - name.length - 1));
}
