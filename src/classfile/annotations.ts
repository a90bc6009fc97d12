import { malformed } from '../errors';
import { type Cursor, s4 } from './bytes';
import { Attr, type Attributed, type ClassFile } from './class-file';
import { Tag } from './tables';

/** Annotations and arrays inside an annotation. */
export const MAX_ANNOTATION_DEPTH = 64;

export type ElementValue =
  | { readonly kind: 'string' | 'enum' | 'class'; readonly text: string }
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'annotation'; readonly annotation: Annotation }
  | { readonly kind: 'array'; readonly items: readonly ElementValue[] }
  | { readonly kind: 'number' };

export interface Annotation {
  /** The descriptor of the annotation's type. */
  readonly type: string;
  /** The elements that were written out. Defaults are not in the class file. */
  readonly elements: ReadonlyMap<string, ElementValue>;
}

/** The values of target_type (JVMS 4.7.20) that can occur outside code and bear on a signature. */
export const Target = {
  ClassTypeParameter: 0x00,
  MethodTypeParameter: 0x01,
  ClassBound: 0x11,
  MethodBound: 0x12,
  Field: 0x13,
  Result: 0x14,
  Parameter: 0x16,
} as const;

export interface TypeAnnotation extends Annotation {
  readonly target: number;
  /** Which parameter or type parameter. */
  readonly index: number;
  /** Which bound of that type parameter. */
  readonly bound: number;
  /**
   * The type path: `[` enters an array, `*` a wildcard's bound, `0;` a type argument. Steps to an
   * inner type are left out, since compilers disagree on how many there are.
   */
  readonly path: string;
}

export const DECLARATION_ANNOTATIONS = Attr.RuntimeVisibleAnnotations | Attr.RuntimeInvisibleAnnotations;
export const PARAMETER_ANNOTATIONS =
  Attr.RuntimeVisibleParameterAnnotations | Attr.RuntimeInvisibleParameterAnnotations;
export const TYPE_ANNOTATIONS = Attr.RuntimeVisibleTypeAnnotations | Attr.RuntimeInvisibleTypeAnnotations;

export const NO_ANNOTATIONS: readonly never[] = [];
const NO_ELEMENTS: ReadonlyMap<string, ElementValue> = new Map();

export function declarationAnnotations(file: ClassFile, owner: Attributed): readonly Annotation[] {
  if ((owner.has & DECLARATION_ANNOTATIONS) === 0) return NO_ANNOTATIONS;
  const found: Annotation[] = [];
  readAnnotations(file, file.attribute(owner, Attr.RuntimeVisibleAnnotations), found);
  readAnnotations(file, file.attribute(owner, Attr.RuntimeInvisibleAnnotations), found);
  return found;
}

/** One table for each attribute. Its length is the compiler's count of parameters, not the descriptor's. */
export function parameterAnnotations(file: ClassFile, method: Attributed): readonly Annotation[][][] {
  if ((method.has & PARAMETER_ANNOTATIONS) === 0) return NO_ANNOTATIONS;
  const tables: Annotation[][][] = [];
  for (const kind of [Attr.RuntimeVisibleParameterAnnotations, Attr.RuntimeInvisibleParameterAnnotations]) {
    const cursor = file.attribute(method, kind);
    if (cursor === undefined) continue;
    const table: Annotation[][] = [];
    for (let count = cursor.u1(); count > 0; count--) table.push(readAnnotations(file, cursor, []));
    tables.push(table);
  }
  return tables;
}

export function typeAnnotations(file: ClassFile, owner: Attributed): readonly TypeAnnotation[] {
  if ((owner.has & TYPE_ANNOTATIONS) === 0) return NO_ANNOTATIONS;
  const found: TypeAnnotation[] = [];
  readTypeAnnotations(file, file.attribute(owner, Attr.RuntimeVisibleTypeAnnotations), found);
  readTypeAnnotations(file, file.attribute(owner, Attr.RuntimeInvisibleTypeAnnotations), found);
  return found;
}

function readAnnotations(file: ClassFile, cursor: Cursor | undefined, into: Annotation[]): Annotation[] {
  if (cursor) for (let count = cursor.u2(); count > 0; count--) into.push(readAnnotation(file, cursor, 0));
  return into;
}

function readTypeAnnotations(file: ClassFile, cursor: Cursor | undefined, into: TypeAnnotation[]): void {
  if (cursor === undefined) return;
  for (let count = cursor.u2(); count > 0; count--) {
    const target = cursor.u1();
    const info = skipTargetInfo(cursor, target);
    const index = cursor.at > info ? file.bytes[info] : 0;
    const bound = cursor.at > info + 1 ? file.bytes[info + 1] : 0;
    const path = readTypePath(cursor);
    const { type, elements } = readAnnotation(file, cursor, 0);
    into.push({ type, elements, target, index, bound, path });
  }
}

/** Steps over target_info and returns where it starts. */
export function skipTargetInfo(cursor: Cursor, target: number): number {
  if (target === 0x40 || target === 0x41) {
    const start = cursor.at;
    cursor.skip(6 * cursor.u2()); // a local variable's ranges
    return start;
  }
  if (target >= 0x13 && target <= 0x15) return cursor.at;
  if (target <= 0x01 || target === 0x16) return cursor.skip(1);
  if ((target >= 0x10 && target <= 0x17) || (target >= 0x42 && target <= 0x46)) return cursor.skip(2);
  if (target >= 0x47 && target <= 0x4b) return cursor.skip(3);
  throw malformed(`unknown type annotation target ${target}`, cursor.at - 1);
}

export function readTypePath(cursor: Cursor): string {
  let path = '';
  for (let steps = cursor.u1(); steps > 0; steps--) {
    const kind = cursor.u1();
    const argument = cursor.u1();
    if (kind > 3) throw malformed(`unknown type path step ${kind}`, cursor.at - 2);
    if (kind !== 1) path += kind === 0 ? '[' : kind === 2 ? '*' : `${argument};`;
  }
  return path;
}

export function readAnnotation(file: ClassFile, cursor: Cursor, depth: number): Annotation {
  const type = file.pool.utf8(cursor.u2());
  let count = cursor.u2();
  if (count === 0) return { type, elements: NO_ELEMENTS };
  const elements = new Map<string, ElementValue>();
  for (; count > 0; count--) elements.set(file.pool.utf8(cursor.u2()), readValue(file, cursor, depth + 1));
  return { type, elements };
}

function readValue(file: ClassFile, cursor: Cursor, depth: number): ElementValue {
  if (depth > MAX_ANNOTATION_DEPTH) {
    throw malformed(`an annotation is nested more than ${MAX_ANNOTATION_DEPTH} levels deep`, cursor.at);
  }
  const tag = String.fromCharCode(cursor.u1());
  switch (tag) {
    case 's':
      return { kind: 'string', text: file.pool.utf8(cursor.u2()) };
    case 'c':
      return { kind: 'class', text: file.pool.utf8(cursor.u2()) };
    case 'e':
      cursor.skip(2); // the enum's type
      return { kind: 'enum', text: file.pool.utf8(cursor.u2()) };
    case 'Z':
      return { kind: 'boolean', value: s4(file.bytes, file.pool.contents(cursor.u2(), Tag.INTEGER)) !== 0 };
    case '@':
      return { kind: 'annotation', annotation: readAnnotation(file, cursor, depth) };
    case '[': {
      const items: ElementValue[] = [];
      for (let count = cursor.u2(); count > 0; count--) items.push(readValue(file, cursor, depth + 1));
      return { kind: 'array', items };
    }
    default:
      if (!'BCDFIJS'.includes(tag)) throw malformed('malformed annotation value', cursor.at - 1);
      cursor.skip(2);
      return { kind: 'number' };
  }
}

/** An element's values of one kind, whether it holds one or an array. Undefined when it was not written. */
export function textsOf(
  annotation: Annotation,
  name: string,
  kind: 'string' | 'enum' | 'class',
): string[] | undefined {
  const value = annotation.elements.get(name);
  if (value === undefined) return undefined;
  return (value.kind === 'array' ? value.items : [value]).flatMap((item) =>
    item.kind === kind ? [item.text] : [],
  );
}
