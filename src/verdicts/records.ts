import {
  declarationAnnotations,
  Target,
  type TypeAnnotation,
  typeAnnotations,
} from '../classfile/annotations';
import { Attr, type ClassFile, isStatic, type Member } from '../classfile/class-file';
import { instructionsOf } from '../classfile/decoded';
import { methodParameter, recordComponents } from '../classfile/structure';
import { malformed } from '../errors';
import { returnedField } from '../model/accessors';
import type { DeclaredClass } from '../model/declared-class';
import { isFromJavac } from '../model/languages';
import { MANDATED } from '../model/parameter-layout';
import { isNonNullByDefault, type MethodNullness, type Position } from './positions';
import { unspecified } from './verdict';
import { vocabularyOf } from './vocabulary';

// What a record's components say of its canonical constructor and its accessors.

export function isRecord(file: ClassFile): boolean {
  return file.superName === 'java/lang/Record' || (file.has & Attr.Record) !== 0;
}

/** Where a shrinker has removed the list of components, the fields stand for them. */
function componentsOf({ file }: DeclaredClass): readonly Member[] {
  return (file.has & Attr.Record) !== 0
    ? recordComponents(file)
    : file.fields.filter((field) => !isStatic(field));
}

/** Undefined for anything but a record's canonical constructor. */
export function componentsOfConstructor(owner: DeclaredClass, method: Member): readonly Member[] | undefined {
  const components =
    owner.file.nameOf(method) === '<init>' && isRecord(owner.file) && owner.once(componentsOf);
  return components && isCanonical(owner.file, method, components) ? components : undefined;
}

function isCanonical(file: ClassFile, method: Member, components: readonly Member[]): boolean {
  const types = components.map((component) => file.descriptorOf(component));
  return file.nameOf(method) === '<init>' && file.descriptorOf(method) === `(${types.join('')})V`;
}

/** A constructor's type annotations. Compilers lose some of a compact record constructor's; its components have them all. */
export function constructorTypeAnnotations(owner: DeclaredClass, method: Member): readonly TypeAnnotation[] {
  const { file, root } = owner;
  const own = typeAnnotations(file, method);
  // javac 17 to 26 labels some as a field's, which does not say whose they are.
  const mislabelled = own.some(({ target }) => target === Target.Field);
  // ecj writes none at all, or only those that stand in front of a component's type.
  const perhapsDropped = (file.has & Attr.Record) !== 0 && !isFromJavac(file);
  if (!mislabelled && !perhapsDropped) return own;

  const components = owner.once(componentsOf);
  if (!isCanonical(file, method, components)) {
    if (mislabelled) throw malformed('a type annotation on it names no parameter');
    return own;
  }
  const copied = components.flatMap((component, index) =>
    typeAnnotations(file, component).map((on) => ({ ...on, target: Target.Parameter, index })),
  );
  const first = components.length > 0 ? methodParameter(file, method, 0, components.length) : undefined;
  if (mislabelled || ((first?.access ?? 0) & MANDATED) !== 0) return copied;
  // An older ecj's compact constructor looks like one written out in full, which inherits nothing. So there a
  // component may lift a check, but not add one.
  return own.length > 0 ? own : copied.filter((on) => vocabularyOf(root).markOf(on)?.nullness !== 'non-null');
}

/**
 * An accessor or a canonical constructor that is written out gets no copy of its component's annotations.
 * The record is still meant to hold null there, so a component that allows it lifts the default.
 */
export function liftedByComponents(owner: DeclaredClass, nullness: MethodNullness): MethodNullness {
  const { file } = owner;
  const { member, parameters, result } = nullness;
  if (isStatic(member) || !isRecord(file)) return nullness;
  const components = owner.once(componentsOf);
  if (isCanonical(file, member, components))
    return {
      ...nullness,
      parameters: parameters.map((parameter, i) => lifted(owner, parameter, components[i])),
    };
  const component = parameters.length === 0 ? accessedBy(file, member, components) : undefined;
  return component ? { ...nullness, result: lifted(owner, result, component) } : nullness;
}

/** A shrinker gives an accessor another name than its component's. Then the field that it returns tells. */
function accessedBy(file: ClassFile, method: Member, components: readonly Member[]): Member | undefined {
  const named = (name: string | undefined): Member | undefined =>
    components.find((component) => file.nameOf(component) === name);
  const returnedBy = (one: Member): string | undefined => returnedField(instructionsOf(file, one))?.name;
  const keepsItsName = (component: Member): boolean => {
    const name = file.nameOf(component);
    const accessor = file.findMember(name, `()${file.descriptorOf(component)}`);
    return accessor !== undefined && (returnedBy(accessor) ?? name) === name;
  };
  const returned = named(returnedBy(method));
  return returned && !keepsItsName(returned) ? returned : named(file.nameOf(method));
}

/** The same for a component's field, which gets no copy of an annotation that cannot stand on a field. */
export function liftedField(owner: DeclaredClass, field: Member, position: Position): Position {
  const { file } = owner;
  if (!isRecord(file) || isStatic(field)) return position;
  const component = owner.once(componentsOf).find((one) => file.nameOf(one) === file.nameOf(field));
  return component ? lifted(owner, position, component) : position;
}

function lifted({ file, root }: DeclaredClass, position: Position, component: Member): Position {
  const vocabulary = vocabularyOf(root);
  // An annotation that cannot stand on a component is found on its field or its accessor.
  const [name, type] = [file.nameOf(component), file.descriptorOf(component)];
  const holders = [component, file.findMember(name, type), file.findMember(name, `()${type}`)];
  const onType = typeAnnotations(file, component).filter(
    (on) =>
      (vocabulary.markOf(on)?.nullness ?? 'non-null') !== 'non-null' &&
      !position.typeAnnotations.some((own) => own.path === on.path && vocabulary.markOf(own)),
  );
  const mark = vocabulary.markAmong([
    ...onType.filter(({ path }) => path === ''),
    ...holders.flatMap((holder) => (holder ? declarationAnnotations(file, holder) : [])),
  ]);
  const lifts = mark !== undefined && mark.nullness !== 'non-null' && isNonNullByDefault(position);
  return {
    ...position,
    typeAnnotations: [...position.typeAnnotations, ...onType.filter(({ path }) => path !== '')],
    verdict: lifts ? unspecified(`@${mark.simpleName} on the record component`) : position.verdict,
  };
}
