import type { Annotation } from '../classfile/annotations';
import { Attr, type ClassFile, isStatic, type Member } from '../classfile/class-file';
import { startsWithMember } from '../classfile/pool-search';
import { sourceFileOf } from '../classfile/structure';
import { KOTLIN_METADATA } from '../libraries/annotation-table';

export type Language = 'java' | 'kotlin' | 'groovy' | 'scala';

export function languageOf(file: ClassFile, annotations: readonly Annotation[]): Language {
  if (annotations.some((annotation) => annotation.type === KOTLIN_METADATA)) return 'kotlin';
  if ((file.has & (Attr.Scala | Attr.ScalaSig | Attr.TASTY)) !== 0) return 'scala';
  const source = sourceFileOf(file);
  if (source?.endsWith('.java')) return 'java';
  if (source?.endsWith('.scala')) return 'scala';
  const isGroovy = source?.endsWith('.groovy') || file.membersNamed('$getStaticMetaClass').length > 0;
  return isGroovy ? 'groovy' : 'java';
}

/** javac starts a class's pool with the first member that its code uses; ecj and ASM with the class's name. */
export function isFromJavac({ pool }: ClassFile): boolean {
  return startsWithMember(pool);
}

/** A Groovy trait's method is a static method of a synthetic class inside the trait. It takes `this`, or the class, first. */
export function holdsTraitCode(file: ClassFile, method: Member): boolean {
  return file.name.endsWith('$Trait$Helper') && isStatic(method);
}
