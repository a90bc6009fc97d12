import { Target, typeAnnotations } from '../classfile/annotations';
import { isSynthetic, type Member } from '../classfile/class-file';
import { fieldType, isReference } from '../classfile/signature';
import type { DeclaredClass } from '../model/declared-class';
import { giveWayInField } from './evidence/give-way';
import {
  defaultVerdict,
  explicitVerdict,
  type FieldNullness,
  KOTLIN,
  neverChecked,
  SYNTHETIC,
  verdictByType,
} from './positions';
import { liftedField } from './records';
import { blockedScope } from './scope';
import { contextOf, memberContext } from './source-context';
import { unspecified, type Verdict } from './verdict';

const NOT_JAVA = blockedScope('Groovy and Scala write to fields in code of their own');

function judgedFields(): Map<Member, FieldNullness> {
  return new Map();
}

export function fieldNullness(owner: DeclaredClass, field: Member): FieldNullness {
  const judged = owner.once(judgedFields);
  let nullness = judged.get(field);
  if (nullness === undefined) judged.set(field, (nullness = judge(owner, field)));
  return nullness;
}

function judge(owner: DeclaredClass, field: Member): FieldNullness {
  const { file } = owner;
  const descriptor = fieldType(file.descriptorOf(field));
  const never = (why: Verdict): FieldNullness => ({
    member: field,
    context: undefined,
    value: neverChecked(descriptor, -1, -1, why),
  });
  try {
    if (isSynthetic(field) || isSynthetic(file)) return never(SYNTHETIC);
    if (owner.language === 'kotlin') return never(KOTLIN);
    const context = memberContext(contextOf(owner), field);
    const { annotations } = context;
    const type = isReference(descriptor) ? fieldType(file.signatureOf(field) ?? descriptor) : descriptor;
    const onType = typeAnnotations(file, field).filter(({ target }) => target === Target.Field);
    const scope = owner.language === 'java' ? context.scope : NOT_JAVA;
    const verdict =
      verdictByType(descriptor) ??
      explicitVerdict(context, annotations, onType) ??
      defaultVerdict(type, scope.field, context);
    const value = { type, index: -1, slot: -1, annotations, typeAnnotations: onType, scope, verdict };
    const lifted = liftedField(owner, field, value);
    giveWayInField(owner, field, lifted);
    return { member: field, context, value: lifted };
  } catch (error) {
    return never(unspecified(owner.warnOf(error, `${owner.name}.${file.nameOf(field)} is left unchecked`)));
  }
}
