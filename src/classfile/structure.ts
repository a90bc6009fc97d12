import { malformed } from '../errors';
import { u2 } from './bytes';
import { Attr, type ClassFile, type Member } from './class-file';
import type { NameAndType } from './constant-pool';

// The attributes that say how a class was declared.

export interface Nesting {
  readonly kind: 'member' | 'local' | 'anonymous';
  /** The flags as written in the source. */
  readonly access: number;
  /** Unknown for a local or anonymous class from before Java 5. */
  readonly outer: string | undefined;
  /** The method that holds a local or anonymous class; none for one in an initialiser. */
  readonly method: NameAndType | undefined;
}

/** How the class itself, or another that its InnerClasses lists, is nested. Undefined for a top-level class. */
export function nestingOf(file: ClassFile, name: string = file.name): Nesting | undefined {
  const { bytes, pool } = file;
  const enclosing = name === file.name ? file.attribute(file, Attr.EnclosingMethod) : undefined;
  const enclosingClass = enclosing && pool.className(enclosing.u2());
  const methodIndex = enclosing?.u2();
  const method = methodIndex ? pool.nameAndType(methodIndex) : undefined;

  const entry = innerClassEntry(file, name);
  if (entry === undefined) {
    return enclosing && { kind: 'anonymous', access: 0, outer: enclosingClass, method };
  }
  const outerIndex = u2(bytes, entry + 2);
  const kind = u2(bytes, entry + 4) === 0 ? 'anonymous' : outerIndex === 0 || enclosing ? 'local' : 'member';
  const outer = enclosingClass ?? (outerIndex === 0 ? undefined : pool.className(outerIndex));
  return { kind, access: u2(bytes, entry + 6), outer, method };
}

function innerClassEntry(file: ClassFile, name: string): number | undefined {
  const cursor = file.attribute(file, Attr.InnerClasses);
  if (cursor === undefined) return undefined;
  const count = cursor.u2();
  const start = cursor.skip(8 * count);
  // Compilers reuse this_class here, which spares decoding the other names. The JVM does not require it.
  for (let at = start; name === file.name && at < cursor.at; at += 8) {
    if (u2(file.bytes, at) === file.thisIndex) return at;
  }
  for (let at = start; at < cursor.at; at += 8) {
    if (file.pool.classNameIs(u2(file.bytes, at), name)) return at;
  }
  return undefined;
}

export function recordComponents(file: ClassFile): Member[] {
  const components: Member[] = [];
  const cursor = file.attribute(file, Attr.Record);
  if (cursor === undefined) return components;
  for (let count = cursor.u2(); count > 0; count--) {
    const nameIndex = cursor.u2();
    const descriptorIndex = cursor.u2();
    const attributes = cursor.at;
    const has = file.skipAttributes(cursor);
    components.push({ access: 0, nameIndex, descriptorIndex, attributes, has, code: undefined });
  }
  return components;
}

export interface MethodParameter {
  readonly name: string | undefined;
  readonly access: number;
}

/** The entry for one of the descriptor's parameters, if the method has a table of all `count` of them. */
export function methodParameter(
  file: ClassFile,
  method: Member,
  index: number,
  count: number,
): MethodParameter | undefined {
  const cursor = file.attribute(method, Attr.MethodParameters);
  if (cursor?.u1() !== count) return undefined;
  cursor.skip(4 * index);
  const nameIndex = cursor.u2();
  return { name: nameIndex === 0 ? undefined : file.pool.utf8(nameIndex), access: cursor.u2() };
}

export function sourceFileOf(file: ClassFile): string | undefined {
  const cursor = file.attribute(file, Attr.SourceFile);
  return cursor && file.pool.utf8(cursor.u2());
}

/** Pool indexes. */
export interface BootstrapMethod {
  readonly handle: number;
  readonly arguments: readonly number[];
}

const bootstrapMethods = new WeakMap<ClassFile, readonly BootstrapMethod[]>();

/** The bootstrap method of a Dynamic or InvokeDynamic constant. */
export function bootstrapOf(file: ClassFile, index: number): BootstrapMethod {
  let methods = bootstrapMethods.get(file);
  if (methods === undefined) bootstrapMethods.set(file, (methods = readBootstrapMethods(file)));
  const method = methods.at(file.pool.dynamic(index).bootstrap);
  if (method === undefined) throw malformed(`constant ${index} has no bootstrap method`);
  return method;
}

function readBootstrapMethods(file: ClassFile): BootstrapMethod[] {
  const methods: BootstrapMethod[] = [];
  const cursor = file.attribute(file, Attr.BootstrapMethods);
  if (cursor === undefined) return methods;
  for (let count = cursor.u2(); count > 0; count--) {
    const handle = cursor.u2();
    const indexes: number[] = [];
    for (let left = cursor.u2(); left > 0; left--) indexes.push(cursor.u2());
    methods.push({ handle, arguments: indexes });
  }
  return methods;
}
