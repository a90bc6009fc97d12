import { declarationAnnotations, typeAnnotations } from '../../classfile/annotations';
import { isSynthetic, type Member } from '../../classfile/class-file';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { declaredNullness } from '../method-declaration';
import { isPrimitive, type MethodNullness, type Position } from '../positions';
import type { Evidence } from '../verdict';
import { ancestryOf, annotatedMembers } from './ancestry';
import { evidenceAmong } from './annotations';
import { evidenceInDeclarations, mayBeAnnotated } from './declared';
import { type Found, foundAt, NOTHING } from './found';
import { fieldOfGetter, fieldsGiven, fieldsOfParameter, fillsProperties } from './property-links';
import { unlessDamaged } from './readable';
import { isReplaced } from './replaced';

// A field, its getter, its setter and its constructor parameter are one property. What an annotation says of
// one of them, it says of all.

/** By field. */
function properties(owner: DeclaredClass): Map<Member, Evidence[]> {
  const { file, root } = owner;
  const byField = new Map<Member, Evidence[]>();
  const add = (field: Member, evidence: readonly Evidence[]): void => {
    if (evidence.length > 0) byField.set(field, [...(byField.get(field) ?? []), ...evidence]);
  };
  const annotated = owner.once(annotatedMembers);
  for (const field of file.fields) {
    if (!annotated.includes(field)) continue;
    unlessDamaged(() => {
      const declared = {
        annotations: declarationAnnotations(file, field),
        typeAnnotations: typeAnnotations(file, field),
        type: file.descriptorOf(field),
      };
      add(field, evidenceAmong(root, declared, ` on the field ${file.nameOf(field)}`));
    });
  }
  for (const method of file.methods) {
    if (isSynthetic(method) || !mayBeAnnotated(owner, method)) continue;
    for (const [field, evidence] of unlessDamaged(() => saidOfFields(owner, method)) ?? [])
      add(field.member, [evidence]);
  }
  return byField;
}

function saidOfFields(owner: DeclaredClass, member: Member): [Declaration, Evidence][] {
  const method = declaredNullness(owner, member);
  const name = owner.file.nameOf(member);
  const found = evidenceInDeclarations(owner, method, ` on ${name === '<init>' ? 'the constructor' : name}`);
  const fieldsAt = (position: Position): Declaration[] => {
    if (position === method.result) return [fieldOfGetter(owner, member) ?? []].flat();
    if (!fillsProperties(owner, method)) return [];
    return fieldsGiven(owner, member, position.slot).filter(
      (field) => !isReplaced(owner, member, position.slot, field.owner.file.nameOf(field.member)),
    );
  };
  return found.flatMap(({ position, evidence }) =>
    fieldsAt(position).map((field): [Declaration, Evidence] => [field, evidence]),
  );
}

export function evidenceOnProperty({ owner, member }: Declaration): readonly Evidence[] {
  return owner.once(properties).get(member) ?? NOTHING;
}

export function evidenceInProperties(owner: DeclaredClass, method: MethodNullness): readonly Found[] {
  if (owner.once(properties).size === 0 && !owner.once(ancestryOf).hasArrivals) return NOTHING;
  const { member, parameters, result } = method;
  const field = isPrimitive(result) ? undefined : fieldOfGetter(owner, member);
  if (field) return foundAt(result, evidenceOnProperty(field));
  if (!fillsProperties(owner, method)) return NOTHING;
  return parameters.flatMap((parameter, n) =>
    isPrimitive(parameter)
      ? []
      : foundAt(parameter, fieldsOfParameter(owner, method, n).flatMap(evidenceOnProperty)),
  );
}
