import { type Dirent, existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { absolute, isWithin, shown } from '../files/paths';
import type { SourceFile, SourceFinder } from '../model/source-file';
import type { Settings } from '../settings/settings';
import { type SourceRootPatterns, sourceRootsNear } from '../settings/source-layouts';

/** A folder that is absent or cannot be read is as good as empty: sources are never required. */
function entriesOf(folder: string): Dirent[] {
  try {
    return existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  } catch {
    return [];
  }
}

/** The same, and far cheaper for a large package. */
function namesIn(folder: string): string[] {
  try {
    return existsSync(folder) ? readdirSync(folder) : [];
  } catch {
    return [];
  }
}

function contentsOf(path: string | undefined): Buffer | undefined {
  try {
    return path !== undefined && statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The folders that some patterns stand for. Each folder on the way is listed once. */
function expand(patterns: readonly string[]): string[] {
  const listings = new Map<string, Dirent[]>();
  const inside = (folder: string, followsLinks: boolean): string[] => {
    let entries = listings.get(folder);
    if (entries === undefined) listings.set(folder, (entries = entriesOf(folder)));
    return entries
      .filter((entry) => entry.isDirectory() || (followsLinks && entry.isSymbolicLink()))
      .map(({ name }) => `${folder}/${name}`)
      .sort();
  };
  const matches = (folder: string, segments: readonly string[]): string[] => {
    if (segments.length === 0) return existsSync(folder) ? [folder] : [];
    const [first, ...rest] = segments;
    if (first === '*') return inside(folder, true).flatMap((child) => matches(child, rest));
    if (first !== '**') return matches(`${folder}/${first}`, rest);
    // A match is a root, and what lies in it is packages. Links are not followed here, since they could loop.
    return inside(folder, false).flatMap((child) =>
      child.endsWith(`/${rest[0]}`) ? matches(child, rest.slice(1)) : matches(child, segments),
    );
  };
  const folders = patterns.flatMap((pattern) => {
    const [start, ...segments] = absolute(pattern).split('/');
    return matches(start, segments);
  });
  return [...new Set(folders)];
}

/** The files under some roots. A package is listed when it is first asked about. */
class RootIndex {
  /** For each package's folder, the first root that holds a file of each name. */
  private readonly packages = new Map<string, Map<string, string>>();

  constructor(readonly roots: readonly string[]) {}

  find(path: string): string | undefined {
    const start = path.lastIndexOf('/') + 1;
    const folder = path.slice(0, start);
    let files = this.packages.get(folder);
    if (files === undefined) this.packages.set(folder, (files = this.list(folder)));
    const root = files.get(path.slice(start));
    return root && `${root}/${path}`;
  }

  private list(folder: string): Map<string, string> {
    const files = new Map<string, string>();
    // The name comes from a class file or a note, and must not lead out of the root.
    if (folder.split(/[/\\]/).includes('..')) return files;
    for (const root of this.roots) {
      for (const name of namesIn(`${root}/${folder}`)) if (!files.has(name)) files.set(name, root);
    }
    return files;
  }
}

/**
 * Finds source files on disk. Nothing is read until it is asked for.
 * A root of both kinds is generated, since build tools list generated roots among all the others.
 * A file under roots of both kinds is written, since the generated one is then a copy or a leftover.
 */
export class SourceRoots implements SourceFinder {
  private knownGenerated: RootIndex | undefined = undefined;
  private knownWritten: RootIndex | undefined = undefined;
  /** The classes of one file come one after another. */
  private lastRead: { readonly path: string; readonly bytes: Buffer | undefined } | undefined = undefined;

  constructor(private readonly patterns: SourceRootPatterns) {}

  get hasGeneratedRoots(): boolean {
    return this.generated.roots.length > 0;
  }

  get hasWrittenRoots(): boolean {
    return this.written.roots.length > 0;
  }

  find(path: string): SourceFile | undefined {
    const written = this.written.find(path);
    const found = written ?? this.generated.find(path);
    return found === undefined
      ? undefined
      : { path: found, shown: shown(found), generated: written === undefined };
  }

  findGenerated(path: string): SourceFile | undefined {
    const found = this.generated.find(path) === undefined ? undefined : this.find(path);
    return found?.generated ? found : undefined;
  }

  textWith(path: string, word: string): string | undefined {
    if (this.lastRead?.path !== path) this.lastRead = { path, bytes: contentsOf(this.written.find(path)) };
    const { bytes } = this.lastRead;
    return bytes?.includes(word) ? bytes.toString('latin1') : undefined;
  }

  private get generated(): RootIndex {
    return (this.knownGenerated ??= new RootIndex(expand(this.patterns.generated)));
  }

  private get written(): RootIndex {
    const isGenerated = (root: string): boolean =>
      this.generated.roots.some((other) => isWithin(root, other));
    return (this.knownWritten ??= new RootIndex(
      expand(this.patterns.written).filter((root) => !isGenerated(root)),
    ));
  }
}

/** The settings replace what an input's place tells. A class-path folder keeps its own roots as well. */
export function sourceRootsFor(
  settings: Settings,
  classFolder: string,
  onlyOnClasspath: boolean,
): SourceRoots {
  const near = sourceRootsNear(classFolder);
  const combined = (given: readonly string[] | undefined, told: readonly string[]): readonly string[] =>
    given === undefined ? told : onlyOnClasspath ? [...given, ...told] : given;
  return new SourceRoots({
    written: combined(settings.sources, near.written),
    generated: combined(settings.generated, near.generated),
  });
}
