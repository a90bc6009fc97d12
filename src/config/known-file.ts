import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { badSettings } from '../errors';
import { readText } from '../files/text-file';
import { classPart, KnownPositions, type PackageEntries, packagePart } from '../settings/known-positions';
import { isPositionName, MEMBER_PART, SEGMENT } from '../settings/position-grammar';
import { didYouMean, nearMiss } from './suggest';

/** One line of a known file. A blank line has neither part. */
export interface KnownLine {
  readonly entry: string | undefined;
  /** From its `#` on. */
  readonly comment: string | undefined;
}

const COMMENT = String.raw`#[^\r\n]*`;
const AFTER_PACKAGE = String.raw`${SEGMENT}${MEMBER_PART}(?:[ \t]+${COMMENT})?`;
/**
 * Lines as the tool writes them, with comments, whose entries all belong to one package. Taking them in one
 * match reads 100,000 entries in 20 ms, where `parseLine` needs 110 ms, and a build reads the file for each
 * module. Every other line goes to `parseLine`. The bound keeps the matcher's stack small.
 */
const PLAIN_LINES = new RegExp(
  String.raw`((?:${SEGMENT}\.)*)${AFTER_PACKAGE}(?:\r?\n(?:\1${AFTER_PACKAGE}|${COMMENT}|)){0,500}(?=\r?\n)`,
  'y',
);
/** The entry on each of those lines. */
const PLAIN_ENTRY = /(?<=\n)[^\s#]\S*(?: \w+)+/g;
/** Lines in a row with entries of one class. */
const OF_ONE_CLASS = /\n([^\s#]+)#[^\n]*(?:\n\1#[^\n]*){0,500}/g;
const ANY_LINE = /[^\r\n]*/y;
export const LINE_BREAK = /\r\n?|\n/;
/** What comes along when text is pasted, or when files are joined: marks of no width, and DOS's end of file. */
// eslint-disable-next-line no-control-regex
const INVISIBLE = /[\u200b-\u200f\u2060\ufeff\x1a]/g;
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;
const EXAMPLE = 'com.acme.Shop#label(java.lang.String,int) parameter 0';

/** @param mayBeAbsent for the steps that come before the file is first written */
export function readKnownFile(path: string, mayBeAbsent: boolean): KnownPositions {
  if (existsSync(path)) return parseKnownFile(readText(path), path);
  if (mayBeAbsent) return new KnownPositions(path);
  const advice =
    didYouMean(nearFile(path)) ||
    '; to start one, run the tests with --on-null record, and then "notnull report --update-known"';
  throw badSettings(`${path}: there is no such known file${advice}`);
}

/** A file beside an absent one that has almost its name. */
export function nearFile(path: string): string | undefined {
  try {
    const name = nearMiss(basename(path), readdirSync(dirname(path)));
    return name && join(dirname(path), name);
  } catch {
    return undefined;
  }
}

export function parseKnownFile(text: string, path: string): KnownPositions {
  const packages = new Map<string, string>();
  const add = (key: string, lines: string): void =>
    void packages.set(key, `${packages.get(key) ?? ''}\n${lines}`);
  for (let at = 0; at < text.length; at += text.startsWith('\r\n', at) ? 2 : 1) {
    const start = (PLAIN_LINES.lastIndex = ANY_LINE.lastIndex = at);
    const plain = PLAIN_LINES.exec(text);
    const taken = (plain ?? ANY_LINE.exec(text))?.[0] ?? '';
    at += taken.length;
    if (plain) {
      add(plain[1], taken);
    } else {
      const { entry } = parseLine(taken, () => `${path}:${text.slice(0, start).split(LINE_BREAK).length}`);
      if (entry !== undefined) add(packagePart(classPart(entry)), entry);
    }
  }
  return new KnownPositions(path, (key) => byClass(packages.get(key) ?? ''), packages.size, text);
}

function byClass(packageLines: string): PackageEntries {
  const classes = new Map<string, string>();
  for (const [lines, name] of packageLines.matchAll(OF_ONE_CLASS))
    classes.set(name, (classes.get(name) ?? '') + lines);
  return { size: classes.size, of: (name) => classes.get(name)?.match(PLAIN_ENTRY) ?? [] };
}

/** A `#` starts a comment at the start of a line or after a space. The one in a name follows its class at once. */
export function parseLine(line: string, place: () => string): KnownLine {
  const visible = line.replace(INVISIBLE, '').trim();
  const start = visible.search(/(?<!\S)#/);
  const comment = start < 0 ? undefined : visible.slice(start);
  const written = start < 0 ? visible : visible.slice(0, start).trimEnd();
  if (written === '') return { entry: undefined, comment };
  if (isPositionName(written)) return { entry: written, comment };
  const entry = written.replace(/\s+/g, ' ').replace(/(?<=[(,]) | (?=[(),])/g, '');
  if (isPositionName(entry)) return { entry, comment };
  if (CONFLICT_MARKER.test(written)) {
    throw badSettings(
      `${place()}: a merge conflict is not resolved; keep the entries of both sides, and delete the marker lines`,
    );
  }
  const quoted = written.length > 200 ? `${written.slice(0, 200)}...` : written;
  throw badSettings(`${place()}: "${quoted}" is not a position; an entry looks like "${EXAMPLE}"`);
}
