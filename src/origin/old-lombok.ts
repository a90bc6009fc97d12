import { DECLARATION_ANNOTATIONS, declarationAnnotations, TYPE_ANNOTATIONS } from '../classfile/annotations';
import { Attr, type ClassFile, isSynthetic, type Member } from '../classfile/class-file';
import { onlyLineOf } from '../classfile/decoded';
import { simpleName } from '../classfile/names';
import { hasTextWith } from '../classfile/pool-search';
import { methodType } from '../classfile/signature';
import { Access } from '../classfile/tables';
import { LOMBOK_GENERATED } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { sourcePathOf } from '../model/source-file';
import {
  firstLineOf,
  hasAccessorName,
  HELPER,
  isAccessor,
  isFactory,
  isForwarder,
  isHashCode,
  isLazyGetter,
  isStandardException,
  isWither,
  mayForward,
  mayHaveLazyGetter,
  onlyAssigns,
  onSameLine,
  ownLineOf,
  STANDARD_EXCEPTION,
} from './lombok-shapes';

// Before 1.18.34, Lombok marks nothing that it writes unless it is told to. But some of its members are
// unmistakable, and others are on a line where no person would have put them. Where a class has one of
// those, its one-line members of Lombok's usual shapes are taken for Lombok's too.

const OBJECT_METHOD = /^(equals|hashCode|toString|canEqual)$/;
const MAKES_BUILDER = /^(builder|toBuilder)$/;
const ASKS_FOR_MEMBERS =
  /@(lombok\.[\w.]*)?(Getter|Setter|Data|Value|With(er)?|\w+ArgsConstructor|Delegate)\b/;
const NONE: ReadonlySet<Member> = new Set();

export function membersOfOldLombok(owner: DeclaredClass): ReadonlySet<Member> {
  const { file } = owner;
  if (owner.language !== 'java' || (file.access & Access.INTERFACE) !== 0 || !mayHoldLombokCode(owner))
    return NONE;
  const members = candidates(owner);
  const isMarked = (method: Member): boolean =>
    declarationAnnotations(file, method).some(({ type }) => type === LOMBOK_GENERATED);
  return members.length === 0 || file.methods.some(isMarked) ? NONE : new Set(members);
}

/**
 * Rules out most classes before any code is decoded. Each sign of Lombok needs a name or a type that Lombok gives,
 * or else a line number that is out of place: by the order of the methods, or by the source.
 */
function mayHoldLombokCode({ file, root }: DeclaredClass): boolean {
  if (root.finder.sources.hasWrittenRoots) return true;
  let previous = 0;
  for (const method of file.methods) {
    if (mayBeNamedByLombok(file, method)) return true;
    const line = isDeclared(file, method) ? firstLineOf(file, method) : undefined;
    if (line !== undefined && line <= previous) return true;
    previous = line ?? previous;
  }
  return mayHaveLazyGetter(file);
}

function mayBeNamedByLombok(file: ClassFile, method: Member): boolean {
  const name = file.nameOf(method);
  if (name === '<init>') return file.descriptorOf(method) === STANDARD_EXCEPTION;
  if (name === 'hashCode') return isHashCode(file, method);
  return name === 'builder' || name.startsWith('with') || (name[0] === '$' && HELPER.test(name));
}

function candidates(owner: DeclaredClass): Member[] {
  const { file } = owner;
  // The compiler puts a record's own members on one line too.
  if ((file.has & Attr.Record) !== 0)
    return file.methods.filter((method) => isWither(file, method) && onlyLineOf(file, method) !== undefined);
  const builderLine = lineOfBuilder(owner);
  if (builderLine !== undefined)
    return [...file.fields, ...file.methods.filter((method) => onlyLineOf(file, method) === builderLine)];

  const usual = showsLombok(owner) ? file.methods.filter((method) => hasUsualShape(owner, method)) : [];
  // People write forwarders all the time, so each needs evidence of its own. Lombok's come last.
  const isDelegate = (method: Member | undefined): boolean =>
    method !== undefined &&
    mayForward(method) &&
    onlyLineOf(file, method) !== undefined &&
    isForwarder(file, method) &&
    isOnLombokLine(owner, method);
  const hasDelegates = isDelegate(file.methods.findLast((method) => isDeclared(file, method)));
  return hasDelegates ? [...usual, ...file.methods.filter(isDelegate)] : usual;
}

function isDeclared(file: ClassFile, method: Member): boolean {
  return !isSynthetic(method) && file.nameOf(method) !== '<clinit>';
}

/** Lombok's builders have their setters and a `toString` on one line. Its text starts with `Order.OrderBuilder(`. */
function lineOfBuilder({ file, nesting }: DeclaredClass): number | undefined {
  if (nesting?.kind !== 'member') return undefined;
  const toString = file.methods.find((method) => file.nameOf(method) === 'toString');
  const line = toString && onlyLineOf(file, toString);
  if (line === undefined) return undefined;
  const builds = (method: Member): boolean =>
    file.nameOf(method) === 'build' || file.descriptorOf(method) === `()L${nesting.outer};`;
  const sets = (method: Member): boolean =>
    /^\([^)]+\)L/.test(file.descriptorOf(method)) && onlyLineOf(file, method) === line;
  if (!(file.name.endsWith('Builder') || file.methods.some(builds)) || !file.methods.some(sets))
    return undefined;
  return hasTextWith(file.pool, `.${simpleName(file.name)}(`) ? line : undefined;
}

/** The same for a class inside the owner, by its descriptor. */
function lineOfNestedBuilder({ file, root }: DeclaredClass, type: string | undefined): number | undefined {
  const builder = type?.startsWith(`L${file.name}$`) ? root.finder.find(type.slice(1, -1)) : undefined;
  return builder && lineOfBuilder(builder);
}

function showsLombok(owner: DeclaredClass): boolean {
  const { file } = owner;
  if (file.methods.some((method) => isUnmistakable(owner, method))) return true;
  if (mayHaveLazyGetter(file) && file.methods.some((method) => isLazyGetter(file, method))) return true;
  return mayHaveLostAnAnnotation(file) && file.methods.some((method) => hasLombokShapeAndLine(owner, method));
}

/** The other signs take longer to read. They matter only where a member may stand for a field that allows null. */
function mayHaveLostAnAnnotation(file: ClassFile): boolean {
  const types = file.fields
    .filter((field) => (field.has & (DECLARATION_ANNOTATIONS | TYPE_ANNOTATIONS)) !== 0)
    .map((field) => file.descriptorOf(field));
  const mayStandForOne = (method: Member): boolean =>
    types.some((type) => file.descriptorOf(method).includes(type)) &&
    (file.nameOf(method) === '<init>'
      ? ownLineOf(file, method) !== undefined
      : (method.has & TYPE_ANNOTATIONS) === 0 && hasAccessorName(file, method));
  return types.length > 0 && file.methods.some(mayStandForOne);
}

function hasLombokShapeAndLine(owner: DeclaredClass, method: Member): boolean {
  const { file } = owner;
  const hasShape =
    file.nameOf(method) === '<init>'
      ? ownLineOf(file, method) !== undefined && onlyAssigns(file, method)
      : hasAccessorName(file, method) && onlyLineOf(file, method) !== undefined && isAccessor(file, method);
  return hasShape && (isWither(file, method) || isOnLombokLine(owner, method));
}

function isUnmistakable(owner: DeclaredClass, method: Member): boolean {
  const { file } = owner;
  const name = file.nameOf(method);
  switch (name) {
    case 'hashCode':
      return onlyLineOf(file, method) !== undefined && isHashCode(file, method);
    case 'canEqual':
      return file.methods.some((other) => file.nameOf(other) === 'equals' && onSameLine(file, method, other));
    case 'builder':
      return (
        onlyLineOf(file, method) !== undefined &&
        lineOfNestedBuilder(owner, methodType(file.descriptorOf(method)).result) !== undefined
      );
    case '<init>':
      return isStandardException(file, method);
    default:
      return name[0] === '$' && HELPER.test(name);
  }
}

interface Placed {
  readonly method: Member;
  /** Where it starts; 0 without line numbers. */
  readonly line: number;
}

function placedMethods({ file }: DeclaredClass): Placed[] {
  return file.methods
    .filter((method) => isDeclared(file, method))
    .map((method) => ({ method, line: firstLineOf(file, method) ?? 0 }));
}

/** Whether a one-line member's line shows that it was not written there. */
function isOnLombokLine(owner: DeclaredClass, method: Member): boolean {
  const placed = owner.once(placedMethods);
  const at = placed.findIndex((one) => one.method === method);
  if (at < 0) return false;
  const { line } = placed[at];
  // Compilers keep methods in the order of the source. Lombok puts its own last, though their lines come early.
  if (placed.some((other, i) => i < at && other.line > line)) return true;
  return sharesItsLine(owner.file, placed, line) || isAbsentFromSource(owner, method, line);
}

/** One annotation puts several members on a line that has nothing else, unless an implicit constructor. */
function sharesItsLine(file: ClassFile, placed: readonly Placed[], line: number): boolean {
  const sharing = placed.filter((one) => one.line === line).map(({ method }) => method);
  const named = sharing.filter((method) => file.nameOf(method) !== '<init>');
  return (
    named.length > 1 &&
    sharing.length < placed.length &&
    (named.every((method) => isAccessor(file, method)) || named.every((method) => isForwarder(file, method)))
  );
}

/** Where the source is at hand: the member's line has one of Lombok's annotations or a field, and no such code. */
function isAbsentFromSource(owner: DeclaredClass, method: Member, line: number): boolean {
  const { file } = owner;
  const text = owner.once(linesOfLombokSource).at(line - 1);
  if (text === undefined || /\b(return|this)\b/.test(text) || text.includes(`${file.nameOf(method)}(`))
    return false;
  const words = text.split(/[^\w$]+/);
  return (
    ASKS_FOR_MEMBERS.test(text) ||
    (!text.includes('{') && file.fields.some((field) => words.includes(file.nameOf(field))))
  );
}

function linesOfLombokSource({ file, root }: DeclaredClass): readonly string[] {
  return root.finder.sources.textWith(sourcePathOf(file), 'lombok.')?.split(/\r\n?|\n/) ?? [];
}

function hasUsualShape(owner: DeclaredClass, method: Member): boolean {
  const { file } = owner;
  const name = file.nameOf(method);
  if (HELPER.test(name) || isLazyGetter(file, method)) return true;
  if (name === '<init>') return isUsualConstructor(owner, method);
  if (onlyLineOf(file, method) === undefined) return false;
  return (
    OBJECT_METHOD.test(name) ||
    MAKES_BUILDER.test(name) ||
    isAccessor(file, method) ||
    isFactory(file, method)
  );
}

function isUsualConstructor(owner: DeclaredClass, constructor: Member): boolean {
  const { file } = owner;
  if (ownLineOf(file, constructor) !== undefined && onlyAssigns(file, constructor)) return true;
  const line = firstLineOf(file, constructor);
  if (line === undefined) return false;
  // That of `@SuperBuilder` takes the builder.
  const { parameters } = methodType(file.descriptorOf(constructor));
  if (parameters.length === 1 && lineOfNestedBuilder(owner, parameters[0]) === line) return true;
  const isSibling = (other: Member): boolean =>
    MAKES_BUILDER.test(file.nameOf(other)) || isStandardException(file, other);
  return file.methods.some((other) => isSibling(other) && onlyLineOf(file, other) === line);
}
