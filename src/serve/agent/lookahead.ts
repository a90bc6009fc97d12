import { readdirSync } from 'node:fs';
import { Archive } from '../../zip/archive';
import type { Volume } from '../../files/volume';

const ENDING = '.class';

/** Guesses which class of a volume the JVM will load next: the next one in the package that it has come to last. */
export class Lookahead {
  /** The likeliest last. */
  private readonly guesses: string[] = [];
  private readonly taken = new Set<string>();
  private readonly listedFolders = new Set<string>();
  private archiveListing: Map<string, string[]> | undefined = undefined;

  constructor(private readonly volume: Volume) {}

  /** Takes note of a class file that the JVM has loaded, and gives one that it has not, each of them once. */
  after(path: string): string | undefined {
    this.taken.add(path);
    const folder = folderOf(path);
    if (!this.listedFolders.has(folder)) {
      this.listedFolders.add(folder);
      const paths = this.classesIn(folder).sort(outerFirst);
      const next = paths.indexOf(path) + 1;
      for (const guess of [...paths.slice(next), ...paths.slice(0, next)].reverse()) this.guesses.push(guess);
    }
    for (let guess; (guess = this.guesses.pop());) {
      if (this.taken.size < this.taken.add(guess).size) return guess;
    }
    return undefined;
  }

  private classesIn(folder: string): string[] {
    const { volume } = this;
    if (volume instanceof Archive) return (this.archiveListing ??= byFolder(volume)).get(folder) ?? [];
    return readdirSync(folder).flatMap((name) => (name.endsWith(ENDING) ? [folder + name] : []));
  }
}

/** By the classes' names, since `Shop.class` would come after `Shop$Cart.class`. */
function outerFirst(a: string, b: string): number {
  return a.slice(0, -ENDING.length) < b.slice(0, -ENDING.length) ? -1 : 1;
}

function folderOf(path: string): string {
  return path.slice(0, path.lastIndexOf('/') + 1);
}

function byFolder(archive: Archive): Map<string, string[]> {
  const folders = new Map<string, string[]>();
  for (const path of archive.listClasses()) {
    const paths = folders.get(folderOf(path));
    if (paths) paths.push(path);
    else folders.set(folderOf(path), [path]);
  }
  return folders;
}
