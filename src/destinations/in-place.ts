import { dirname } from 'node:path';
import { leftoversIn } from '../files/walk';
import { SourceTimes } from '../sources/source-times';
import type { InputClass, Workspace } from '../workspace/workspace';
import { removeQuietly, replaceClass, streamAtomically } from '../writing/atomic-write';
import type { BackgroundWriter } from '../writing/background-writer';
import { warmThread } from '../writing/warm-thread';
import { type Destination, isUnchanged } from './destination';

/**
 * The writing thread lets the system replace files while the next classes are read (bench/cold-start.mjs).
 * With fewer classes than this, starting it costs more than it saves.
 */
const THREAD_PAYS_FROM = 600;
/** A new thread starts only once this many files have changed, which in an incremental build is rare. */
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
  const files = inputs.reduce((sum, { kind, classes }) => sum + (kind === 'archive' ? 0 : classes.length), 0);
  const isWarm = warmThread.idle !== undefined;
  const threaded = isWarm || files >= THREAD_PAYS_FROM;
  const background = threaded ? await import('../writing/background-writer') : undefined;
  const sourceTimes = new SourceTimes();
  let writer: BackgroundWriter<InputClass> | undefined;
  let written = 0;
  workspace.onClose(() => writer?.close());

  return {
    putClass(_, source, result) {
      if (result === undefined || isUnchanged(result)) return false;
      if (dryRun) return true;
      if (written++ === (isWarm ? 0 : DIRECT_WRITES))
        writer = background?.BackgroundWriter.start(onLateFailure);
      const sourceTime = sourceTimes.of(result.loaded.owner, source.path);
      if (writer) writer.write(source.real, result.bytes, sourceTime, source);
      else replaceClass(source.real, result.bytes, sourceTime);
      return true;
    },
    async putArchive({ real, archive }, fill) {
      if (archive && fill && !dryRun)
        await streamAtomically(real, archive.open().stats, fill, () => archive.close());
      return fill !== undefined;
    },
    finish: () => writer?.flush(),
  };
}
