import { Target, type TypeAnnotation, typeAnnotations } from '../classfile/annotations';
import type { ClassFile, Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { Access } from '../classfile/tables';
import { holdsTraitCode } from '../model/languages';
import { unspecified } from './verdict';

// Where Groovy puts type annotations.

/** The target_type of an annotation on a local variable's type (JVMS 4.7.20). */
const LOCAL_VARIABLE = 0x40;

/** Groovy 4 drops the annotation in `String @Nullable []` and moves that in `@Nullable String[]`. Groovy 5 drops the latter. */
export const GROOVY_ARRAY = unspecified('Groovy loses type annotations in array types');

/**
 * Groovy may count hidden parameters in a type annotation's index, which Java compilers never do.
 * @returns the annotations by source index. Where that is in doubt, each is at both candidates, and `isCertain` is false.
 */
export function bySourceIndex(
  file: ClassFile,
  method: Member,
  { leading, count }: { readonly leading: number; readonly count: number },
): { annotations: readonly TypeAnnotation[]; isCertain: boolean } {
  const all = typeAnnotations(file, method);
  const onParameters = all.filter(({ target }) => target === Target.Parameter);
  const shifted = all.map((on) =>
    on.target === Target.Parameter ? { ...on, index: on.index - leading } : on,
  );
  const counted = { annotations: shifted, isCertain: true };
  const notCounted = { annotations: all, isCertain: true };
  if ((file.access & Access.ENUM) !== 0 || holdsTraitCode(file, method)) return counted;

  // Groovy 4 counts an inner class's outer instance, and Groovy 5 does not.
  if (onParameters.some(({ index }) => index >= count)) return counted;
  if (onParameters.every(({ index }) => index >= leading) && onParameters.length > 0) {
    // Groovy 5 repeats the annotation of a parameter's own type on its local variable. Groovy 4 annotates no locals.
    const code = codeOf(file, method);
    if (code && typeAnnotations(file, code).some(({ target }) => target === LOCAL_VARIABLE))
      return notCounted;
    const showsVersion = onParameters.some(({ path }) => path === '');
    return showsVersion ? counted : { annotations: [...all, ...shifted], isCertain: false };
  }
  return notCounted;
}
