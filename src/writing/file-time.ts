// Two kinds of tool read a class file's time. A compiler plugin asks whether the source is newer, so
// a class must never overtake an edit. A packager or a copier asks whether the class is newer than
// its own output, or at least different from before, so the time must move.

/** Stands for the time of a source that was not found, which may have been edited at any moment. */
export const UNKNOWN_SOURCE = Infinity;

/** Some copiers compare only the size and whole seconds. */
const STEP_FOR_SAME_SIZE_MS = 1000;

/**
 * The modification time for a class file's new contents, in milliseconds. Undefined means now.
 * @param sourceTime that of the class's source
 */
export function timeAfterRewrite(
  old: { readonly mtimeMs: number; readonly size: number },
  newSize: number,
  sourceTime: number,
): number | undefined {
  if (sourceTime <= old.mtimeMs) return undefined;
  // Java tools compare whole milliseconds. The half keeps rounding on the way to the disk from changing those.
  const from = Math.floor(old.mtimeMs);
  const step = newSize === old.size ? Math.min(STEP_FOR_SAME_SIZE_MS, Math.floor(Date.now() - from)) : 1;
  const stepped = Math.min(from + Math.max(step, 1), Math.floor(sourceTime) - 1);
  return stepped > from ? stepped + 0.5 : old.mtimeMs;
}
