import { type Dirent, readdirSync, statSync } from 'node:fs';
import type { Diagnostic } from '../diagnostics';
import { ioError } from './io-errors';
import { isWithin, realPath, shown } from './paths';
import { isJournal, isTemporary } from './temporary-name';

export interface FoundFile {
  /** As it was reached, perhaps through links. */
  readonly path: string;
  /** With links followed: the file to replace. */
  readonly real: string;
}

export interface Listing {
  readonly files: FoundFile[];
  readonly folders: string[];
  /** Temporary files of runs that were killed. */
  readonly leftovers: string[];
  readonly journals: string[];
  /** Where the links lead. */
  readonly linkTargets: FoundFile[];
  readonly errors: Diagnostic[];
}

interface Folder extends FoundFile {
  readonly parent: Folder | undefined;
}

/**
 * Lists a folder in a fixed order, following links but not loops.
 * @param everything for a copy: all files, under every name they have. Otherwise class files, once each folder.
 */
export function walk(root: string, everything: boolean): Listing {
  const listing: Listing = {
    files: [],
    folders: [],
    leftovers: [],
    journals: [],
    linkTargets: [],
    errors: [],
  };
  const visited = new Set<string>();
  // Links wait until the end, so that whatever has a path of its own is found by that path.
  const links: { path: string; parent: Folder }[] = [];
  const fail = (path: string, error: unknown): void => {
    listing.errors.push({ file: shown(path), message: (ioError('read it', error) as Error).message });
  };

  const visit = (folder: Folder): void => {
    if (everything ? leadsBack(folder) : visited.has(folder.real)) return;
    visited.add(folder.real);
    listing.folders.push(folder.path);
    let entries: Dirent[];
    try {
      entries = readdirSync(`${folder.path}/`, { withFileTypes: true });
    } catch (error) {
      return fail(folder.path, error);
    }
    // `Shop$Cart.class` sorts before `Shop.class`, so an outer class is still cached when its turn comes.
    for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
      const { name } = entry;
      const path = `${folder.path}/${name}`;
      const real = folder.real === folder.path ? path : `${folder.real}/${name}`;
      if (entry.isFile()) {
        if (isTemporary(name)) listing.leftovers.push(real);
        else if (isJournal(name)) listing.journals.push(real);
        else if (everything || name.endsWith('.class')) listing.files.push({ path, real });
      } else if (entry.isDirectory()) {
        visit({ path, real, parent: folder });
      } else if (entry.isSymbolicLink()) {
        links.push({ path, parent: folder });
      }
    }
  };

  visit({ path: root, real: realPath(root), parent: undefined });
  for (const { path, parent } of links) {
    try {
      const stats = statSync(path);
      const found = { path, real: realPath(path) };
      // A link to a folder above the input would pull in everything beside it.
      if (stats.isDirectory() && isWithin(parent.real, found.real)) continue;
      if (stats.isDirectory()) visit({ ...found, parent });
      else if (stats.isFile() && (everything || path.endsWith('.class'))) listing.files.push(found);
      listing.linkTargets.push(found);
    } catch (error) {
      // A link that leads nowhere holds nothing to instrument or to copy, unless it claims to be a class.
      if (path.endsWith('.class')) fail(path, error);
    }
  }
  return listing;
}

function leadsBack(folder: Folder): boolean {
  for (let above = folder.parent; above; above = above.parent) if (above.real === folder.real) return true;
  return false;
}

/** Temporary files that a killed run may have left beside a file. */
export function leftoversIn(folder: string): string[] {
  try {
    return readdirSync(folder).flatMap((name) => (isTemporary(name) ? [`${folder}/${name}`] : []));
  } catch {
    return [];
  }
}
