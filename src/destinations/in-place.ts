import { dirname } from 'node:path';
import { leftoversIn } from '../files/walk';
import { SourceTimes } from '../sources/source-times';
import { baseOf, rootOf } from '../workspace/root-layout';
import type { OpenInput, Workspace } from '../workspace/workspace';
import { removeQuietly, replaceClass, streamAtomically } from '../writing/atomic-write';
import { Journal } from '../writing/journal';
import { type Destination, isUnchanged } from './destination';

export function inPlace(workspace: Workspace): Destination {
  const { inputs } = workspace;
  const { dryRun } = workspace.settings;
  if (!dryRun) {
    const beside = inputs
      .flatMap((input) => input.listing?.linkTargets ?? [input])
      .map(({ real }) => dirname(real));
    for (const folder of new Set(beside)) leftoversIn(folder).forEach(removeQuietly);
    for (const { listing } of inputs) listing?.leftovers.forEach(removeQuietly);
  }
  const sourceTimes = new SourceTimes();
  let current: { readonly folder: string; readonly journal: Journal } | undefined;
  const finish = (): void => current?.journal.close();
  workspace.onClose(finish);

  return {
    putClass(input, { path, real }, result) {
      if (result === undefined || isUnchanged(result)) return false;
      if (dryRun) return true;
      const { owner, stored } = result.loaded;
      const sourceTime = sourceTimes.of(owner, path);
      const folder = journalFolder(input, real, owner.file.name);
      if (folder === undefined) {
        replaceClass(real, result.bytes, sourceTime);
        return true;
      }
      if (current?.folder !== folder) {
        finish();
        current = { folder, journal: new Journal(folder) };
      }
      current.journal.replace(real, stored, result.bytes, sourceTime);
      return true;
    },
    async putArchive({ real, archive }, fill) {
      if (archive && fill && !dryRun)
        await streamAtomically(real, archive.open().stats, fill, () => archive.close());
      return fill !== undefined;
    },
    finish,
  };
}

/**
 * The folder whose journal covers a class: the input or, if the input is a package, the root above it. So the
 * journal lies in neither. Undefined for a single file, and for a class whose root is not known.
 */
function journalFolder(input: OpenInput, real: string, name: string): string | undefined {
  const root = rootOf(real, `${name}.class`);
  if (root === undefined || !real.startsWith(`${input.real}/`)) return undefined;
  const base = baseOf(root);
  return base.length > input.real.length ? input.real : base.slice(0, -1) || undefined;
}
