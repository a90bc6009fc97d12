import { dirname } from 'node:path';
import { removeQuietly, replaceFile, streamAtomically } from '../files/atomic-write';
import type { BackgroundWriter } from '../files/background-writer';
import { leftoversIn } from '../files/walk';
import { type Destination, isUnchanged } from './destination';
import type { InputClass, Workspace } from './workspace';

/** With fewer classes, starting a thread costs more than it saves. */
const THREAD_PAYS_FROM = 600;
/** The thread starts only once this many files have changed, which in an incremental build is rare. */
const DIRECT_WRITES = 8;

/** @param onLateFailure hears of a write that failed after `putClass` had returned */
export async function inPlace(
  workspace: Workspace,
  onLateFailure: (source: InputClass, error: unknown) => void,
): Promise<Destination> {
  const { inputs } = workspace;
  const { dryRun } = workspace.settings;
  if (!dryRun) {
    const beside = inputs
      .flatMap((input) => input.listing?.linkTargets ?? [input])
      .map(({ real }) => dirname(real));
    for (const folder of new Set(beside)) leftoversIn(folder).forEach(removeQuietly);
    for (const { listing } of inputs) listing?.leftovers.forEach(removeQuietly);
  }
  const threaded =
    workspace.classCount >= THREAD_PAYS_FROM && (await import('node:os')).availableParallelism() > 1;
  const background = threaded ? await import('../files/background-writer') : undefined;
  let writer: BackgroundWriter<InputClass> | undefined;
  let written = 0;

  return {
    putClass(_, source, result) {
      if (result === undefined || isUnchanged(result)) return false;
      if (dryRun) return true;
      if (background && written++ === DIRECT_WRITES) writer = new background.BackgroundWriter(onLateFailure);
      if (writer) writer.write(source.real, result.bytes, source);
      else replaceFile(source.real, result.bytes);
      return true;
    },
    async putArchive({ real, archive }, fill) {
      if (fill && !dryRun) await streamAtomically(real, archive?.stats, fill);
      return fill !== undefined;
    },
    finish: () => writer?.finish(),
  };
}
