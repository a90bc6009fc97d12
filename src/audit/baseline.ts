import { badSettings } from '../errors';
import type { Finding } from './finding';

// A baseline knows a finding by its rule and message. Neither holds a line, so code can move.

const BASELINE_VERSION = 1;

interface Entry {
  readonly rule: string;
  readonly message: string;
  count: number;
}

/** Anonymous and local classes are numbered in order, and the numbers change when code moves. */
function stable(message: string): string {
  return message.replace(/\$\d+/g, '$$');
}

function entriesOf(findings: readonly Finding[]): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  for (const { rule, message } of findings) {
    const key = `${stable(message)} ${rule}`;
    const entry = entries.get(key) ?? { rule, message: stable(message), count: 0 };
    entry.count++;
    entries.set(key, entry);
  }
  return entries;
}

export function formatBaseline(findings: readonly Finding[]): string {
  const entries = [...entriesOf(findings)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, entry]) => entry);
  return `${JSON.stringify({ version: BASELINE_VERSION, findings: entries }, null, 2)}\n`;
}

/** The findings that a baseline does not accept. Each entry accepts as many as its count. */
export function withoutBaseline(findings: readonly Finding[], text: string, path: string): Finding[] {
  const left = new Map<string, number>();
  for (const { rule, message, count } of parse(text, path)) left.set(`${message} ${rule}`, count);
  return findings.filter(({ rule, message }) => {
    const key = `${stable(message)} ${rule}`;
    const count = left.get(key) ?? 0;
    left.set(key, count - 1);
    return count <= 0;
  });
}

function parse(text: string, path: string): Entry[] {
  let baseline: { version?: unknown; findings?: unknown } | null;
  try {
    baseline = JSON.parse(text) as typeof baseline;
  } catch (error) {
    throw badSettings(`${path}: not a baseline: ${(error as Error).message}`);
  }
  if (typeof baseline?.version === 'number' && baseline.version !== BASELINE_VERSION) {
    throw badSettings(
      `${path}: the baseline has version ${baseline.version}, and this release reads version ${BASELINE_VERSION}`,
    );
  }
  const isEntry = (entry: Partial<Entry> | null): entry is Entry =>
    typeof entry?.rule === 'string' && typeof entry.message === 'string' && typeof entry.count === 'number';
  const entries = baseline?.findings as (Partial<Entry> | null)[] | undefined;
  if (Array.isArray(entries) && entries.every(isEntry)) return entries;
  throw badSettings(`${path}: not a baseline: expected "findings", each with a rule, a message and a count`);
}
