import { dirname } from 'node:path';
import { removeQuietly, streamAtomically, writeAtomically } from '../files/atomic-write';
import { leftoversIn } from '../files/walk';
import type { Destination } from './destination';
import type { Workspace } from './workspace';

export function inPlace({ inputs, settings: { dryRun } }: Workspace): Destination {
  if (!dryRun) {
    const beside = inputs
      .flatMap((input) => input.listing?.linkTargets ?? [input])
      .map(({ real }) => dirname(real));
    for (const folder of new Set(beside)) leftoversIn(folder).forEach(removeQuietly);
    for (const { listing } of inputs) listing?.leftovers.forEach(removeQuietly);
  }
  return {
    putClass(_, { real }, result) {
      if (result === undefined || result.bytes.equals(result.loaded.stored.bytes)) return false;
      if (!dryRun) writeAtomically(real, result.bytes, result.loaded.stored.ownership);
      return true;
    },
    async putArchive({ real, archive }, fill) {
      if (fill && !dryRun) await streamAtomically(real, archive?.stats, fill);
    },
    finish() {},
  };
}
