import { type Annotation, declarationAnnotations } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import {
  FILLED_IN,
  hasOneOf,
  INJECTS,
  LIFE_CYCLE,
  NOT_STORED,
  SET_LATER,
  SETS_UP,
} from '../libraries/injection';
import type { DeclaredClass } from '../model/declared-class';
import { overriddenBy, supertypesOf } from '../model/overrides';

// Which fields a framework sets, and which methods it calls first.

export function isSetFromOutside(fieldAnnotations: readonly Annotation[]): boolean {
  return hasOneOf(fieldAnnotations, INJECTS, SET_LATER);
}

export function isFilledInAfter(
  { file, annotations }: DeclaredClass,
  constructor: Member,
  field: Member,
): boolean {
  return (
    file.descriptorOf(constructor) === '()V' &&
    hasOneOf(annotations, FILLED_IN) &&
    (field.access & Access.TRANSIENT) === 0 &&
    !hasOneOf(declarationAnnotations(file, field), NOT_STORED)
  );
}

export function isInitializer(owner: DeclaredClass, method: Member): boolean {
  const { file } = owner;
  const [name, descriptor] = [file.nameOf(method), file.descriptorOf(method)];
  // `@Inject` on one constructor says nothing for the others.
  if (name[0] === '<') return false;
  if (hasOneOf(declarationAnnotations(file, method), INJECTS, SETS_UP)) return true;
  // Whoever calls a set-up method reaches its override.
  for (const above of overriddenBy(owner, method))
    if (hasOneOf(declarationAnnotations(above.owner.file, above.member), SETS_UP)) return true;
  const hasSupertype = file.superName !== 'java/lang/Object' || file.interfaces.length > 0;
  if (hasSupertype && LIFE_CYCLE.has(name + descriptor.slice(0, descriptor.indexOf(')') + 1))) return true;
  // Spring calls setBeanFactory on a BeanFactoryAware, and so on.
  return (
    name.startsWith('set') &&
    [owner, ...supertypesOf(owner)].some((type) =>
      type.file.interfaces.some((implemented) => simpleName(implemented) === `${name.slice(3)}Aware`),
    )
  );
}
