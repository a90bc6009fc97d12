import { type Annotation, declarationAnnotations } from '../classfile/annotations';
import { Attr, type ClassFile, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { onlyLineOf } from '../classfile/decoded';
import { annotationName, simpleName } from '../classfile/names';
import { NotNullError } from '../errors';
import { LOMBOK_GENERATED } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { enclosureOf } from '../model/enclosure';
import { sourcePathOf } from '../model/source-file';
import { isGeneratedBytecode } from './bytecode-classes';
import { membersOfOldLombok } from './old-lombok';
import { isAdvised, weaverOfClass, weaverOfLineOne, weaverOfMember } from './weavers';

// Whether a person wrote a class or a member.

/** That a tool wrote something, and not a person. */
export interface Origin {
  /** A generator writes source code, and a weaver edits class files. */
  readonly kind: 'generated' | 'woven';
  /** For people, as in "generated: @lombok.Generated on getLabel". */
  readonly evidence: string;
  /** Whether the tool works inside classes that others wrote, so that no scope around this can be its own. */
  readonly isGuest: boolean;
}

const OLD_LOMBOK: Origin = {
  kind: 'generated',
  evidence: "generated: it has the shape and the line numbers of Lombok's code",
  isGuest: true,
};

export const GENERATED_BYTECODE: Origin = {
  kind: 'generated',
  evidence: 'generated: it has no source file and no line numbers, though the classes around it do',
  isGuest: false,
};

/** Spring Boot copies these classes into each jar that it packages, beside the application's own. */
const BOOT_LAUNCHER_PACKAGE = 'org/springframework/boot/loader/';
const BOOT_LAUNCHER: Origin = {
  kind: 'generated',
  evidence: "generated: it is part of Spring Boot's launcher",
  isGuest: false,
};

function saysGenerated({ type }: Annotation): boolean {
  return type.endsWith('Generated;');
}

function byAnnotation({ type }: Annotation, element: string): Origin {
  const evidence = `generated: @${annotationName(type)} on ${element}`;
  return { kind: 'generated', evidence, isGuest: type === LOMBOK_GENERATED };
}

function woven(how: string): Origin {
  return { kind: 'woven', evidence: `woven: ${how}`, isGuest: true };
}

/** Undefined for what a person wrote. A lambda goes with the method that holds it. */
export function originOf(owner: DeclaredClass, member?: Member): Origin | undefined {
  if (member === undefined) return owner.once(originOfClass);
  const written = owner.writtenIn(member) ?? member;
  return originOfMember(owner, written, declarationAnnotations(owner.file, written));
}

/** For a caller who has read the member's annotations already. */
export function originOfMember(
  owner: DeclaredClass,
  member: Member,
  annotations: readonly Annotation[],
): Origin | undefined {
  return within(owner.once(originOfClass), ownMemberOrigin(owner, member, annotations));
}

function originOfClass(owner: DeclaredClass): Origin | undefined {
  return within(originAround(owner), ownClassOrigin(owner));
}

/** What stands inside a tool's work is that tool's, unless another has put it there. */
function within(around: Origin | undefined, own: Origin | undefined): Origin | undefined {
  return own && (own.isGuest || around === undefined) ? own : around;
}

function originAround(owner: DeclaredClass): Origin | undefined {
  const enclosure = enclosureOf(owner);
  try {
    return enclosure && originOf(enclosure.owner, enclosure.member);
  } catch (error) {
    // An enclosing class that cannot be read leaves the scope unknown, and is reported for that.
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

function ownClassOrigin(owner: DeclaredClass): Origin | undefined {
  const { file } = owner;
  const annotation = owner.annotations.find(saysGenerated);
  if (annotation) return byAnnotation(annotation, `class ${owner.name}`);
  const weaver = weaverOfClass(file);
  if (weaver) return woven(`${weaver} names its classes like ${simpleName(file.name)}`);
  if (file.name.startsWith(BOOT_LAUNCHER_PACKAGE) && owner.source === undefined) return BOOT_LAUNCHER;
  const { sources } = owner.root.finder;
  const source = sources.hasGeneratedRoots ? sources.findGenerated(sourcePathOf(file)) : undefined;
  if (source === undefined) return isGeneratedBytecode(owner) ? GENERATED_BYTECODE : undefined;
  return { kind: 'generated', evidence: `generated: its source is ${source.shown}`, isGuest: false };
}

function ownMemberOrigin(
  owner: DeclaredClass,
  member: Member,
  annotations: readonly Annotation[],
): Origin | undefined {
  const { file } = owner;
  const name = file.nameOf(member);
  const annotation = annotations.find(saysGenerated);
  if (annotation) return byAnnotation(annotation, name === '<init>' ? 'the constructor' : name);
  const weaver = weaverOfMember(file, name);
  if (weaver) return woven(`${weaver} names its members like ${name}`);
  // Other compilers leave lines out by themselves; compiler-made.ts knows their habits.
  if (owner.language !== 'java' || isSynthetic(member)) return undefined;
  const code = codeOf(file, member);
  if (code && (code.has & Attr.LineNumberTable) === 0 && owner.once(hasMethodsWithLines))
    return woven('it has no line numbers, though other methods of its class do');
  const onLineOne = onlyLineOf(file, member) === 1 && owner.once(weaverOfFirstLine);
  if (onLineOne && !isAdvised(file, member))
    return woven(`${onLineOne} puts the methods that it adds on line 1`);
  return owner.once(membersOfOldLombok).has(member) ? OLD_LOMBOK : undefined;
}

/** A class that is written on one line has everything on line 1. */
function weaverOfFirstLine({ file }: DeclaredClass): string | undefined {
  const weaver = weaverOfLineOne(file);
  const isElsewhere = (method: Member): boolean =>
    hasLines(file, method) === true && onlyLineOf(file, method) !== 1;
  return weaver && file.methods.some(isElsewhere) ? weaver : undefined;
}

/** Undefined for a member without code. */
function hasLines(file: ClassFile, member: Member): boolean | undefined {
  const code = codeOf(file, member);
  return code && (code.has & Attr.LineNumberTable) !== 0;
}

/** A weaver may bring lines into a class that was compiled without them, so its own methods do not count. */
function hasMethodsWithLines({ file }: DeclaredClass): boolean {
  return file.methods.some(
    (method) =>
      !isSynthetic(method) &&
      hasLines(file, method) &&
      weaverOfMember(file, file.nameOf(method)) === undefined,
  );
}
