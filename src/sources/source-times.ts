import { existsSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import type { DeclaredClass } from '../model/declared-class';
import { sourcePathOf } from '../model/source-file';
import { UNKNOWN_SOURCE } from '../writing/file-time';

/** `bin` for Eclipse, `build/classes` for Ant, `out/production/app` for IntelliJ. */
const LEVELS_BELOW_PROJECT = 3;

/** When the sources of class files were last edited. */
export class SourceTimes {
  private readonly times = new Map<string, number | undefined>();
  private readonly likelyRoots = new Map<string, string[]>();

  /** @param path where the class's file lies */
  of(owner: DeclaredClass, path: string): number {
    try {
      const { source } = owner;
      return (source ? this.timeOf(source.path) : this.guess(owner, path)) ?? UNKNOWN_SOURCE;
    } catch {
      return UNKNOWN_SOURCE; // an unreadable source, or a malformed name for it, is no reason to fail the class
    }
  }

  /** A build that is neither Maven's nor Gradle's has no source roots unless it names them, but mostly a `src`. */
  private guess({ file }: DeclaredClass, path: string): number | undefined {
    if (!path.endsWith(`/${file.name}.class`)) return undefined;
    const classRoot = path.slice(0, -`/${file.name}.class`.length);
    let roots = this.likelyRoots.get(classRoot);
    if (roots === undefined) this.likelyRoots.set(classRoot, (roots = srcFoldersAbove(classRoot)));
    const times = roots.flatMap((root) => this.timeOf(`${root}/${sourcePathOf(file)}`) ?? []);
    return times.length === 0 ? undefined : Math.max(...times);
  }

  private timeOf(path: string): number | undefined {
    if (!this.times.has(path)) this.times.set(path, statSync(path, { throwIfNoEntry: false })?.mtimeMs);
    return this.times.get(path);
  }
}

function srcFoldersAbove(classRoot: string): string[] {
  const folders: string[] = [];
  for (let level = 0, above = classRoot; level < LEVELS_BELOW_PROJECT; level++) {
    above = dirname(above);
    if (existsSync(`${above}/src`)) folders.push(`${above}/src`);
  }
  return folders;
}
