import { type ByteInsertion, inserted } from './source-text';

// A unified diff of insertions. It works on bytes, held as Latin-1 text, so that `git apply` restores any encoding.

const CONTEXT = 3;

/** One line of the old file, and what becomes of it. */
interface Change {
  readonly index: number;
  readonly rows: readonly string[];
}

/**
 * @param path with `/`
 * @param before undefined for a new file
 */
export function diffOf(
  path: string,
  before: Buffer | undefined,
  insertions: readonly ByteInsertion[],
): Buffer {
  const lines = linesOf(before?.toString('latin1') ?? '');
  let text = `--- ${before ? header(`a/${path}`) : '/dev/null'}\n+++ ${header(`b/${path}`)}\n`;
  let growth = 0;
  for (const hunk of hunksOf(changesOf(lines, insertions))) {
    const start = Math.max(0, hunk[0].index - CONTEXT);
    const end = hunk[hunk.length - 1].index + CONTEXT + 1;
    const changed = new Map(hunk.map(({ index, rows }) => [index, rows]));
    const rows: string[] = [];
    for (let i = start; i < end; i++)
      rows.push(...(changed.get(i) ?? (i < lines.length ? [` ${lines[i]}`] : [])));
    const [old, now] = ['+', '-'].map((sign) => rows.filter((row) => row[0] !== sign).length);
    text += `@@ -${old === 0 ? 0 : start + 1},${old} +${start + growth + 1},${now} @@\n`;
    text += rows.map((row) => (row.endsWith('\n') ? row : `${row}\n\\ No newline at end of file\n`)).join('');
    growth += now - old;
  }
  return Buffer.from(text, 'latin1');
}

function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** A name with anything but plain characters is quoted, as git does it. */
function header(path: string): string {
  const escaped = Buffer.from(path)
    .toString('latin1')
    .replace(/[^ -~]|["\\]/g, (byte) => `\\${byte.charCodeAt(0).toString(8).padStart(3, '0')}`);
  return escaped === path ? `${path}${path.includes(' ') ? '\t' : ''}` : `"${escaped}"`;
}

function changesOf(lines: readonly string[], insertions: readonly ByteInsertion[]): Change[] {
  const changes: Change[] = [];
  for (let index = 0, start = 0, next = 0; next < insertions.length; start += lines[index++]?.length ?? 0) {
    const line = lines.at(index) ?? '';
    const end = line.endsWith('\n') ? start + line.length : Infinity;
    const own: ByteInsertion[] = [];
    for (; insertions[next]?.offset < end; next++)
      own.push({ offset: insertions[next].offset - start, text: insertions[next].text });
    if (own.length === 0) continue;
    const now = linesOf(inserted(line, own));
    const kept = now.indexOf(line);
    const rows = now.map((row, i) => (i === kept ? ' ' : '+') + row);
    changes.push({ index, rows: kept >= 0 || line === '' ? rows : [`-${line}`, ...rows] });
  }
  return changes;
}

function hunksOf(changes: readonly Change[]): Change[][] {
  const hunks: Change[][] = [];
  changes.forEach((change, i) => {
    if (i > 0 && change.index - changes[i - 1].index <= 2 * CONTEXT + 1) hunks[hunks.length - 1].push(change);
    else hunks.push([change]);
  });
  return hunks;
}
