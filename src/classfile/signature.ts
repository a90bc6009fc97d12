import { malformed, type NotNullError } from '../errors';
import { appended, NO_ITEMS } from './short-lists';

// Descriptors (JVMS 4.3) and generic signatures (4.7.9.1). A type is kept as its own text, such as
// `I`, `[TT;` or `Ljava/util/List<TT;>;`, and is taken apart only where something looks inside it.

/** Type arguments and array dimensions, together. The JVM allows 255 dimensions. */
export const MAX_TYPE_DEPTH = 256;

export interface TypeParameter {
  readonly name: string;
  /** The class bound, or '' without one, then the interface bounds: the order type annotations count in. */
  readonly bounds: readonly string[];
}

export interface MethodType {
  readonly typeParameters: readonly TypeParameter[];
  readonly parameters: readonly string[];
  readonly result: string;
}

const PRIMITIVES = 'BCDFIJSZ';
const NO_TYPE_PARAMETERS: readonly TypeParameter[] = [];
const NAME_END = /[;<]/g;

function invalid(text: string): NotNullError {
  return malformed(`malformed signature ${JSON.stringify(text.slice(0, 80))}`);
}

/** The index after the type that starts at `at`. */
function skipType(text: string, at: number, depth: number): number {
  while (text.charCodeAt(at) === 0x5b /* [ */) {
    at++;
    depth++;
  }
  if (depth > MAX_TYPE_DEPTH) throw malformed(`a type is nested more than ${MAX_TYPE_DEPTH} levels deep`);
  const first = text[at] as string | undefined;
  if (first !== 'L' && first !== 'T') {
    if (first === undefined || !PRIMITIVES.includes(first)) throw invalid(text);
    return at + 1;
  }
  for (;;) {
    NAME_END.lastIndex = at + 2; // a name has at least one character
    if (!NAME_END.test(text)) throw invalid(text);
    at = NAME_END.lastIndex;
    if (text[at - 1] === ';') return at;
    if (first === 'T') throw invalid(text);
    do at = skipTypeArgument(text, at, depth + 1);
    while (text[at] !== '>');
    if (text[++at] === ';') return at + 1;
    if (text[at] !== '.') throw invalid(text);
  }
}

function skipTypeArgument(text: string, at: number, depth: number): number {
  if (text[at] === '*') return at + 1;
  return skipType(text, text[at] === '+' || text[at] === '-' ? at + 1 : at, depth);
}

/** Reads `<T:…>` at the start of the text into `into`, and returns the index after it. */
function readTypeParameters(text: string, into: TypeParameter[]): number {
  let at = 1;
  do {
    const colon = text.indexOf(':', at);
    if (colon <= at) throw invalid(text);
    const name = text.slice(at, colon);
    const bounds: string[] = [];
    for (at = colon; text[at] === ':';) {
      const start = at + 1;
      const absent = bounds.length === 0 && !'LT['.includes(text[start]);
      at = absent ? start : skipType(text, start, 0);
      bounds.push(text.slice(start, at));
    }
    into.push({ name, bounds });
  } while (text[at] !== '>');
  return at + 1;
}

/** The type parameters of a class or method signature. */
export function typeParametersOf(signature: string): readonly TypeParameter[] {
  if (signature[0] !== '<') return NO_TYPE_PARAMETERS;
  const typeParameters: TypeParameter[] = [];
  readTypeParameters(signature, typeParameters);
  return typeParameters;
}

/** Each text keeps its class's whole pool alive, so this bounds memory more than it seems to. */
const MAX_REMEMBERED = 8000;
const remembered = new Map<string, MethodType>();

/** `readMethodType` for texts that recur, as those of called methods do. The results are remembered. */
export function methodType(text: string): MethodType {
  let type = remembered.get(text);
  if (type === undefined) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(text, (type = readMethodType(text)));
  }
  return type;
}

/** Takes a method descriptor or signature apart. */
export function readMethodType(text: string): MethodType {
  const typeParameters: TypeParameter[] = [];
  let at = text[0] === '<' ? readTypeParameters(text, typeParameters) : 0;
  if (text[at++] !== '(') throw invalid(text);
  let parameters: string[] = NO_ITEMS;
  while (text[at] !== ')') parameters = appended(parameters, text.slice(at, (at = skipType(text, at, 0))));
  at++;
  const end = text[at] === 'V' ? at + 1 : skipType(text, at, 0);
  if (end < text.length && text[end] !== '^') throw invalid(text);
  return { typeParameters, parameters, result: text.slice(at, end) };
}

/** Returns a field descriptor or signature once it is seen to be well formed. */
export function fieldType(text: string): string {
  if (skipType(text, 0, 0) !== text.length) throw invalid(text);
  return text;
}

/** Whether a well-formed type is a class, an array or a type variable. */
export function isReference(type: string): boolean {
  return type.length > 1;
}

/** Local-variable or operand-stack slots. */
export function slotsOf(type: string): number {
  return type === 'J' || type === 'D' ? 2 : type === 'V' ? 0 : 1;
}

export interface ClassType {
  /** The internal name. */
  readonly name: string;
  /** Those of the innermost class: types, `*`, or a type after `+` or `-`. */
  readonly typeArguments: readonly string[];
}

/** Takes a well-formed `L…;` type apart. */
export function classType(type: string): ClassType {
  let name = '';
  let typeArguments: string[] = [];
  for (let at = 1; at < type.length - 1; at++) {
    if (type[at] === '<') {
      for (at++; type[at] !== '>';) typeArguments.push(type.slice(at, (at = skipTypeArgument(type, at, 0))));
    } else if (type[at] === '.') {
      name += '$';
      typeArguments = [];
    } else {
      name += type[at];
    }
  }
  return { name, typeArguments };
}

/** The descriptor of a pool class, which names an array by its descriptor already. */
export function descriptorOfClass(name: string): string {
  return name[0] === '[' ? name : `L${name};`;
}
