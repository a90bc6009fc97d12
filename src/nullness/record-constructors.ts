import { Target, type TypeAnnotation, typeAnnotations } from '../classfile/annotations';
import { Attr, type Member } from '../classfile/class-file';
import { recordComponents } from '../classfile/structure';
import { malformed } from '../errors';
import type { DeclaredClass } from './declared-class';
import { isFromJavac } from './languages';

/** A constructor's type annotations. Compilers lose some of a compact record constructor's; its components have them all. */
export function constructorTypeAnnotations(
  { file, root }: DeclaredClass,
  method: Member,
): readonly TypeAnnotation[] {
  const own = typeAnnotations(file, method);
  // javac 17 to 26 labels some as a field's, which does not say whose they are.
  const mislabelled = own.some(({ target }) => target === Target.Field);
  // ecj writes none at all unless one stands in front of a component's type.
  const perhapsDropped = own.length === 0 && (file.has & Attr.Record) !== 0 && !isFromJavac(file);
  if (!mislabelled && !perhapsDropped) return own;

  const components = recordComponents(file);
  if (
    file.descriptorOf(method) !== `(${components.map((component) => file.descriptorOf(component)).join('')})V`
  ) {
    if (mislabelled) throw malformed('a type annotation on it names no parameter');
    return own;
  }
  const copied = components.flatMap((component, index) =>
    typeAnnotations(file, component).map((on) => ({ ...on, target: Target.Parameter, index })),
  );
  // ecj's compact constructor looks like one written out in full, which inherits nothing. So there a
  // component may lift a check, but not add one.
  return mislabelled ? copied : copied.filter((on) => root.vocabulary.markOf(on)?.nullness !== 'non-null');
}
