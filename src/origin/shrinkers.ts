import { Target, type TypeAnnotation, typeAnnotations } from '../classfile/annotations';
import type { ClassFile, Member } from '../classfile/class-file';

// What a shrinker such as ProGuard takes away, as far as the annotations that it leaves give it away.

const OF_TYPE_PARAMETERS: readonly number[] = [
  Target.ClassTypeParameter,
  Target.ClassBound,
  Target.MethodTypeParameter,
  Target.MethodBound,
];
/** ProGuard adds a hash to the name of a method whose parameters it changes, unless it also obfuscates. */
const RENAMED = /\$[\da-f]{6,8}$/;

/** Without the signature, a use of `T extends @Nullable Object` looks like a plain `Object`. */
export function hasLostItsSignature(
  file: ClassFile,
  holder: ClassFile | Member,
  annotations?: readonly TypeAnnotation[],
): boolean {
  if (file.signatureOf(holder) !== undefined) return false;
  return (annotations ?? typeAnnotations(file, holder)).some(({ target }) =>
    OF_TYPE_PARAMETERS.includes(target),
  );
}

/** An optimiser removes unused parameters, and then a type annotation's index may point to a neighbour. */
export function hasLostParameters(
  name: string,
  count: number,
  annotations: readonly TypeAnnotation[],
): boolean {
  return annotations.some(
    ({ target, index }) => target === Target.Parameter && (index >= count || RENAMED.test(name)),
  );
}
