import { type Annotation, declarationAnnotations } from '../../classfile/annotations';
import { Attr, type Attributed, type Member } from '../../classfile/class-file';
import { simpleName } from '../../classfile/names';
import { isInjection, isManaged } from '../../libraries/containers';
import type { DeclaredClass } from '../../model/declared-class';
import { originOf } from '../../origin/origin';
import type { MethodNullness } from '../positions';
import type { Evidence } from '../verdict';
import { bareConstructorOf, type BareObject, bareObjectOf } from './bare-constructor';
import { type Found, NOTHING } from './found';
import { annotationsBehind } from './meta-annotations';
import { unlessDamaged } from './readable';

// A container wants a constructor without parameters beside the real one, for its proxies or for the objects
// that it fills by reflection. That constructor has nothing but null to give.

interface ForContainer extends BareObject {
  readonly evidence: Evidence;
}

/** The annotation that shows a container at work. */
function signOfContainer(owner: DeclaredClass): Annotation | undefined {
  const { file, root } = owner;
  const onConstructors = file.membersNamed('<init>').flatMap((one) => declarationAnnotations(file, one));
  return (
    owner.annotations.find(({ type }) => annotationsBehind(root, type, isManaged).length > 0) ??
    onConstructors.find(({ type }) => isInjection(type))
  );
}

function forContainer(owner: DeclaredClass): ForContainer | undefined {
  const { file } = owner;
  const hasAnnotations = ({ has }: Attributed): boolean => (has & Attr.RuntimeVisibleAnnotations) !== 0;
  if (!hasAnnotations(file) && !file.methods.some(hasAnnotations)) return undefined;
  const constructors = file.methods.filter((method) => file.nameOf(method) === '<init>');
  const isAnnotated = [file, ...constructors].some(hasAnnotations);
  const bare = constructors.length > 1 && isAnnotated ? bareConstructorOf(owner) : undefined;
  // The nulls that a generator was told to write have no checks anyway.
  const sign = bare && unlessDamaged(() => (originOf(owner, bare) ? undefined : signOfContainer(owner)));
  const object = sign && owner.once(bareObjectOf);
  if (sign === undefined || object === undefined) return undefined;
  const name = simpleName(sign.type.slice(1, -1));
  const reason = `null comes from the constructor without parameters, which is there for the container (@${name})`;
  return { ...object, evidence: { kind: 'container', reason, path: '' } };
}

export function isForContainer(owner: DeclaredClass): boolean {
  return owner.once(forContainer) !== undefined;
}

export function evidenceInContainer(owner: DeclaredClass, method: MethodNullness): readonly Found[] {
  const object = owner.once(forContainer);
  const slots = object?.nullParameters.get(method.member);
  if (object === undefined || slots === undefined) return NOTHING;
  return method.parameters
    .filter(({ slot }) => slots.has(slot))
    .map((position) => ({ position, evidence: object.evidence }));
}

export function containerEvidenceOn(owner: DeclaredClass, field: Member): readonly Evidence[] {
  const object = owner.once(forContainer);
  return object?.givenNull.has(field) ? [object.evidence] : NOTHING;
}
