import { existsSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { badSettings, NotNullError } from '../errors';
import { type CommandOptions, type OptionRow, OPTIONS, type WholePath } from './options';
import { compilePattern } from '../settings/patterns';
import { didYouMean, nearMiss } from './suggest';

// One option's value: checked, and brought to one shape. Errors say what is wrong but not where.

type Key = keyof CommandOptions;
export type Value = boolean | string | (string | WholePath)[];

const PATH_SEPARATORS = new RegExp(`[,${delimiter}]`);

/** A text up to the end of the file name that holds its last separator. */
const THROUGH_LAST_SEPARATOR = new RegExp(String.raw`^.*[,${delimiter}][^/\\]*`, 's');

const JAVA_NAME = /^[^\s.;[\]/<>#,()*:"'\\\d-][^\s.;[\]/<>#,()*:"'\\-]*$/;

function isQualifiedName(text: string): boolean {
  return text.split('.').every((part) => JAVA_NAME.test(part));
}

export function parseSwitch(text: string): boolean {
  const word = text.trim().toLowerCase();
  if (['true', '1', 'yes', 'on'].includes(word)) return true;
  if (['false', '0', 'no', 'off'].includes(word)) return false;
  throw badSettings(`"${text}" is neither true nor false (also accepted: 1, yes, on; 0, no, off)`);
}

export function keyFor(name: string): Key {
  const keys = Object.keys(OPTIONS) as Key[];
  const key = keys.find((candidate) => candidate === name || OPTIONS[candidate].alias === name);
  if (key) return key;
  const suggestion = nearMiss(name, keys);
  throw badSettings(`unknown key "${name}"${didYouMean(suggestion && `"${suggestion}"`)}`);
}

/** @param base the folder at which relative paths start */
export function parseValue(key: Key, value: unknown, base: string = '.'): Value {
  const row = OPTIONS[key];
  const parsed = shaped(row, value, base);
  for (const item of typeof parsed === 'boolean' ? [] : [parsed].flat().map(textOf)) {
    if (row.choices) requireChoice(item, row.choices);
    // The patterns of `jars` are for files, and any text is one.
    if (row.kind === 'patterns' && key !== 'jars') compilePattern(item);
    else if (key === 'onNull') checkPolicy(item);
    else if (!row.choices && (row.kind === 'names' || row.kind === 'text') && !isQualifiedName(item)) {
      throw badSettings(`"${item}" is not a class name; write it with dots, as in com.acme.Name`);
    }
  }
  return parsed;
}

export function requireChoice(item: string, choices: readonly string[]): void {
  if (!choices.includes(item))
    throw badSettings(`"${item}" is not one of ${choices.join(', ')}${didYouMean(nearMiss(item, choices))}`);
}

function checkPolicy(text: string): void {
  const words = ['throw', 'warn', 'assert', 'record'];
  const [owner, method, ...more] = text.split('#');
  if (words.includes(text) || (isQualifiedName(owner) && JAVA_NAME.test(method ?? '') && more.length === 0))
    return;
  throw badSettings(
    `"${text}" is not throw, warn, assert, record or <class>#<method>${didYouMean(nearMiss(text, words))}`,
  );
}

function shaped({ kind }: OptionRow, value: unknown, base: string): Value {
  const expected = (what: string): Error => badSettings(`expected ${what}, not ${JSON.stringify(value)}`);
  if (kind === 'boolean' || kind === 'switch') {
    if (typeof value === 'boolean') return value;
    if (kind === 'switch' && typeof value === 'string') return parseSwitch(value);
    throw expected('true or false');
  }
  if (kind === 'text' || kind === 'path') {
    if (typeof value !== 'string' || value.trim() === '') throw expected('a string that is not empty');
    return kind === 'path' ? value : value.trim();
  }
  const items: unknown[] = Array.isArray(value) ? value : [value];
  if (!items.every((item) => typeof item === 'string' || (kind === 'paths' && isWholePath(item))))
    throw expected('a string or a list of strings');
  const split = (text: string): string[] =>
    (kind === 'patterns' ? [text] : kind === 'paths' ? splitPaths(text, base) : text.split(',')).map((item) =>
      item.trim(),
    );
  return items
    .flatMap<string | WholePath>((item) => (typeof item === 'string' ? split(item) : [item as WholePath]))
    .filter((item) => item !== '');
}

/** A comma in the name of a folder or file that exists is no separator. */
function splitPaths(text: string, base: string): string[] {
  const start = THROUGH_LAST_SEPARATOR.exec(text)?.[0];
  return start !== undefined && existsSync(resolve(base, start)) ? [text] : text.split(PATH_SEPARATORS);
}

function isWholePath(item: unknown): item is WholePath {
  return typeof (item as Partial<WholePath> | null)?.path === 'string';
}

export function textOf(item: string | WholePath): string {
  return typeof item === 'string' ? item : item.path;
}

/** Runs a check and puts a place in front of its complaint. */
export function at<Result>(place: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    throw error instanceof NotNullError ? badSettings(`${place}: ${error.message}`) : error;
  }
}
