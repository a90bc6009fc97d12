import { createScanner, type Node } from 'jsonc-parser';

/** The comments of a baseline, each as it was written. */
export interface PlacedComments {
  /** Those outside the list of findings, or in a list that is empty. */
  readonly ofFile: string[];
  /** For each entry of the list: those inside it, above it, and after it on its last line. */
  readonly ofEntries: string[][];
}

export function commentsIn(text: string, list: Node): PlacedComments {
  const entries = list.children ?? [];
  const placed: PlacedComments = { ofFile: [], ofEntries: entries.map(() => []) };
  const endOf = ({ offset, length }: Node): number => offset + length;
  const scanner = createScanner(text);
  let next = 0;
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const start = scanner.getTokenOffset();
    if (text[start] !== '/') continue;
    while (next < entries.length && endOf(entries[next]) <= start) next++;
    const trails =
      next > 0 &&
      (next === entries.length ||
        (start < entries[next].offset && !/[\r\n]/.test(text.slice(endOf(entries[next - 1]), start))));
    const inList = entries.length > 0 && start > list.offset && start < endOf(list);
    const comments = inList ? placed.ofEntries[trails ? next - 1 : next] : placed.ofFile;
    comments.push(text.slice(start, scanner.getPosition()).replace(/\r\n?/g, '\n'));
  }
  return placed;
}
