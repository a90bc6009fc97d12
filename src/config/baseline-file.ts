import type { Node } from 'jsonc-parser';
import {
  BASELINE_VERSION,
  type BaselineComments,
  type BaselineEntry,
  formatBaseline,
  identityOf,
} from '../audit/baseline';
import type { Finding } from '../audit/finding';
import { badSettings, NotNullError } from '../errors';
import { parseJsonFile } from '../files/json-file';
import { absolute, realPath } from '../files/paths';
import { readText } from '../files/text-file';
import { writeAtomically } from '../writing/atomic-write';
import { commentsIn } from './baseline-comments';

/** Reads a baseline, which may have been edited by hand or merged. Keys that it does not know are passed over. */
export function readBaseline(path: string): BaselineEntry[] {
  return parseBaseline(path).entries;
}

function parseBaseline(path: string): { readonly list: Node; readonly entries: BaselineEntry[] } {
  const { root, place } = parseJsonFile(path);
  if (root === undefined) throw badSettings(`${path}: the file is empty; write it with --update-baseline`);
  const refusal = (node: Node, cause: string): NotNullError =>
    badSettings(`${place(node)}: not a baseline: ${cause}`);

  const valueOf = (object: Node, key: string): Node | undefined => {
    const properties = object.type === 'object' ? (object.children ?? []) : [];
    const found = properties.filter(({ children }) => children?.[0].value === key);
    if (found.length > 1) throw refusal(found[1], `"${key}" is set twice`);
    return found.at(0)?.children?.[1];
  };
  const textOf = (entry: Node, key: string): string => {
    const node = valueOf(entry, key);
    if (node?.type !== 'string') throw refusal(node ?? entry, `expected a finding with a "${key}" in quotes`);
    return node.value as string;
  };

  const version = valueOf(root, 'version');
  if (version?.type === 'number' && version.value !== BASELINE_VERSION) {
    throw badSettings(
      `${place(version)}: the baseline has version ${version.value}, and this release reads version ${BASELINE_VERSION}`,
    );
  }
  const findings = valueOf(root, 'findings');
  if (findings?.type !== 'array') throw refusal(findings ?? root, 'expected a list of "findings"');
  const entries = (findings.children ?? []).map((entry) => {
    const [rule, message, node] = [textOf(entry, 'rule'), textOf(entry, 'message'), valueOf(entry, 'count')];
    const count: unknown = node?.value;
    if (typeof count !== 'number' || !Number.isInteger(count) || count < 0)
      throw refusal(node ?? entry, 'expected a "count" that is a whole number, 0 or more');
    return { rule, message, count };
  });
  return { list: findings, entries };
}

/** Undefined when there is no file yet, or a damaged one: writing it anew is the way out of a merge conflict. */
function commentsOf(path: string): BaselineComments | undefined {
  try {
    const { list, entries } = parseBaseline(path);
    const placed = commentsIn(readText(path), list);
    const ofEntries = new Map<string, string[]>();
    entries.map(identityOf).forEach((identity, i) => {
      ofEntries.set(identity, [...(ofEntries.get(identity) ?? []), ...placed.ofEntries[i]]);
    });
    return { ofFile: placed.ofFile, ofEntries };
  } catch (error) {
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

export function writeBaseline(path: string, findings: readonly Finding[]): void {
  const text = formatBaseline(findings, commentsOf(path));
  try {
    writeAtomically(realPath(absolute(path)), Buffer.from(text), undefined);
  } catch (error) {
    if (!(error instanceof NotNullError)) throw error;
    throw new NotNullError(error.code, `${path}: ${error.message}`, { cause: error });
  }
}
