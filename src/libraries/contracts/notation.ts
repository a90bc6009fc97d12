import { internalName, simpleName } from '../../classfile/names';

/**
 * What the documents of a library without annotations say of null. A key is a package, and each of its types
 * starts a line that is indented by four spaces:
 *
 *     Type < Supertype other.pack.Supertype: method(String,Object?)? method(*~,Object?[],..)~
 *
 * The supertypes are the nearest ones that have methods here, so that no classpath is needed to reach them.
 * A parameter is its type's simple name, `*` is any type, and `..` stands for all further parameters.
 * After a parameter, or after the parenthesis for the result:
 *
 * - `?` says that null is part of the contract.
 * - `~` says that it depends: on an argument, a type argument, or the way in which the object is used.
 * - `?[]` says that an array's elements may be null.
 */
export type ContractTable = Readonly<Record<string, string>>;

export interface LibraryPosition {
  readonly value: 'nullable' | 'depends' | undefined;
  readonly nullableElements: boolean;
}

export interface LibraryMethod {
  /** The internal name of the type whose documents say it. */
  readonly owner: string;
  readonly name: string;
  /** As the table spells them, without the marks and without `..`. */
  readonly types: readonly string[];
  readonly takesMore: boolean;
  /** One for each of `types`. */
  readonly parameters: readonly LibraryPosition[];
  readonly result: LibraryPosition;
}

export interface LibraryType {
  /** Internal names. */
  readonly supertypes: readonly string[];
  readonly methods: readonly LibraryMethod[];
}

const PRIMITIVES: Readonly<Record<string, string>> = {
  B: 'byte',
  C: 'char',
  D: 'double',
  F: 'float',
  I: 'int',
  J: 'long',
  S: 'short',
  Z: 'boolean',
};

/** The text of each type in one package, by the type's name there. */
export function entriesOf(text: string): Map<string, string> {
  const entries = text.split(/\n {4}(?! )/).slice(1);
  return new Map(entries.map((entry) => [entry.split(/[ :]/, 1)[0], entry]));
}

/** @param pack the entry's package, as an internal name */
export function parseEntry(pack: string, entry: string): LibraryType {
  const [head, body = ''] = entry.split(':');
  const [owner, , ...supertypes] = head
    .split(/\s+/)
    .map((name) => (name.includes('.') ? internalName(name) : `${pack}/${name}`));
  return { supertypes, methods: (body.match(/\S+/g) ?? []).map((text) => parseMethod(owner, text)) };
}

function parseMethod(owner: string, text: string): LibraryMethod {
  const [name, list, result] = text.split(/[()]/);
  const written = list.split(',').filter((type) => type !== '' && type !== '..');
  return {
    owner,
    name,
    types: written.map((type) => type.replace(/[?~]/g, '')),
    takesMore: list.endsWith('..'),
    parameters: written.map(parsePosition),
    result: parsePosition(result),
  };
}

function parsePosition(text: string): LibraryPosition {
  const value = text.endsWith('?') ? 'nullable' : text.endsWith('~') ? 'depends' : undefined;
  return { value, nullableElements: text.includes('?[]') };
}

/** Whether a method with these parameter descriptors is the library's, or overrides it. */
export function fits({ types, takesMore }: LibraryMethod, parameters: readonly string[]): boolean {
  if (takesMore ? parameters.length < types.length : parameters.length !== types.length) return false;
  return types.every((type, i) =>
    type[0] === '*' ? parameters[i].startsWith(type === '*' ? '' : '[') : type === spelled(parameters[i]),
  );
}

function spelled(descriptor: string): string {
  if (descriptor[0] === '[') return `${spelled(descriptor.slice(1))}[]`;
  return descriptor[0] === 'L' ? simpleName(descriptor.slice(1, -1)) : PRIMITIVES[descriptor];
}
