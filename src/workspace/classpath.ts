import { existsSync, readdirSync, type Stats } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Diagnostic } from '../diagnostics';
import { badSettings, NotNullError } from '../errors';
import { isArchive, isArchiveName, statIfPresent } from '../files/inputs';
import { ioError } from '../files/io-errors';
import { absolute, realPath, shown } from '../files/paths';
import { disk, type Volume } from '../files/volume';
import { Archive } from '../zip/archive';
import { entryName } from '../zip/zip-directory';

/** A folder of packages. */
export interface ClasspathRoot {
  readonly volume: Volume;
  /** Empty for a jar; on disk it ends in `/`. */
  readonly path: string;
}

interface Reached extends ClasspathRoot {
  /** For a jar that a manifest names. Its own references start there, even if that is a link. */
  readonly reachedAs?: string;
}

/** The folders and jars of `--classpath`. No jar is indexed before the first look-up. */
export class Classpath {
  /** What the manifests name, whether it exists or not. Empty until the first look-up. */
  readonly referenced = new Set<string>();
  private readonly named: ClasspathRoot[] = [];
  private all: ClasspathRoot[] | undefined = undefined;
  private readonly holders = new Map<string, readonly ClasspathRoot[]>();

  /** @param archiveAt gives the one object for a real path, and closes it when the run ends */
  constructor(private readonly archiveAt: (real: string, stats: Stats) => Archive) {}

  /** As for `java`, `lib/*` stands for the jars in a folder. */
  add(entry: string, warn: (warning: Diagnostic) => void, allowMissing: boolean): void {
    const wildcard = basename(entry) === '*';
    const path = absolute(wildcard ? dirname(entry) : entry);
    const stats = statIfPresent(path);
    if (stats === undefined) {
      if (!allowMissing) warn({ file: shown(path), message: 'this classpath entry does not exist' });
    } else if (stats.isDirectory()) {
      if (!wildcard) return void this.named.push({ volume: disk, path: `${path}/` });
      const jars = naming(path, () => readdirSync(path)).filter(isArchiveName);
      for (const name of jars.sort()) this.add(`${path}/${name}`, warn, allowMissing);
    } else if (!stats.isFile()) {
      throw badSettings(`${shown(path)}: neither a file nor a folder`);
    } else if (isArchive(path)) {
      const volume = this.archiveAt(realPath(path), stats);
      naming(path, () => volume.probe());
      this.named.push({ volume, path: '' });
    } else if (!path.endsWith('.pom')) {
      // Maven lists the POM of a dependency that has no jar.
      warn({ file: shown(path), message: 'this classpath entry is neither a folder nor a jar' });
    }
  }

  /** The roots that hold a file, such as `com/acme/Shop.class`, in the order in which Java searches them. */
  rootsWith(file: string): readonly ClasspathRoot[] {
    let roots = this.holders.get(file);
    if (roots === undefined) {
      const name = entryName(file);
      roots = (this.all ??= this.withReferenced()).filter(({ volume, path }) =>
        volume instanceof Archive ? volume.holds(name) : existsSync(path + file),
      );
      this.holders.set(file, roots);
    }
    return roots;
  }

  /** What a jar's `Class-Path` names comes straight after that jar. Each root counts once. */
  private withReferenced(): ClasspathRoot[] {
    const roots = new Map<string, ClasspathRoot>();
    const pending: Reached[] = this.named.toReversed();
    for (let root; (root = pending.pop());) {
      const { volume, path } = root;
      if (roots.has(volume.label + path)) continue;
      roots.set(volume.label + path, { volume, path });
      if (!(volume instanceof Archive)) continue;
      for (const reference of naming(volume.path, () => referencesOf(volume)).toReversed()) {
        const referenced = this.rootAt(reference, root.reachedAs ?? volume.path);
        if (referenced) pending.push(referenced);
      }
    }
    return [...roots.values()];
  }

  /** A URL relative to a jar: a folder if it ends in `/`. Java passes over one that is missing or damaged. */
  private rootAt(reference: string, jar: string): Reached | undefined {
    try {
      const url = new URL(reference, pathToFileURL(jar));
      const path = absolute(fileURLToPath(url));
      this.referenced.add(path);
      const stats = statIfPresent(path);
      if (url.pathname.endsWith('/'))
        return stats?.isDirectory() ? { volume: disk, path: `${path}/` } : undefined;
      if (!stats?.isFile()) return undefined;
      const volume = this.archiveAt(realPath(path), stats);
      referencesOf(volume); // throws if it is damaged
      return { volume, path: '', reachedAs: path };
    } catch {
      return undefined; // no URL of a file, or no readable jar
    }
  }
}

function referencesOf(jar: Archive): readonly string[] {
  const wasOpen = jar.isOpen;
  try {
    return jar.classPath;
  } finally {
    // Few of the jars are ever read from, and there may be thousands.
    if (!wasOpen) jar.close();
  }
}

function naming<Result>(path: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const known = ioError('read it', error);
    throw known instanceof NotNullError
      ? badSettings(`--classpath: ${shown(path)}: ${known.message}`)
      : error;
  }
}
