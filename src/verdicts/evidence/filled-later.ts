import { declarationAnnotations, typeAnnotations } from '../../classfile/annotations';
import { isStatic, type Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import { instructionsOf } from '../../classfile/decoded';
import { Access } from '../../classfile/tables';
import { ownField, returnedField } from '../../model/accessors';
import type { DeclaredClass } from '../../model/declared-class';
import { isPrimitive, type MethodNullness } from '../positions';
import { vocabularyOf } from '../vocabulary';
import { bareConstructorOf, bareObjectOf } from './bare-constructor';
import { type Found, NOTHING } from './found';
import { fieldsOfSetter, isSetter } from './property-links';
import { unlessDamaged } from './readable';

// A binder makes an empty object, and calls a getter before its setter to see whether there is a value to merge with.

/** `aload_0, getfield, areturn` */
const PLAIN_GETTER_LENGTH = 5;

export function evidenceInGetter(
  owner: DeclaredClass,
  { member, parameters, result }: MethodNullness,
): readonly Found[] {
  const { file } = owner;
  if (parameters.length > 0 || isPrimitive(result) || isStatic(member)) return NOTHING;
  if (codeOf(file, member)?.length !== PLAIN_GETTER_LENGTH || bareConstructorOf(owner) === undefined)
    return NOTHING;
  const field = ownField(file, returnedField(instructionsOf(file, member)));
  if (field === undefined || (field.access & Access.FINAL) !== 0) return NOTHING;
  const setter = owner.once(setters).get(field);
  if (setter === undefined || (owner.once(bareObjectOf)?.set.has(field) ?? true)) return NOTHING;
  // A field that is declared nullable needs a getter that is, and there is a place to say so.
  if (isDeclaredNullable(owner, field)) return NOTHING;
  const reason = `the field ${file.nameOf(field)} is null until ${file.nameOf(setter)} is called, and binders call the getter first`;
  return [{ position: result, evidence: { kind: 'filled-later', reason, path: '' } }];
}

function isDeclaredNullable({ file, root }: DeclaredClass, field: Member): boolean {
  const onType = typeAnnotations(file, field).filter(({ path }) => path === '');
  const mark = vocabularyOf(root).markAmong([...declarationAnnotations(file, field), ...onType]);
  return mark?.nullness === 'nullable';
}

export function hasSettableField({ file }: DeclaredClass): boolean {
  return file.fields.some(({ access }) => (access & (Access.FINAL | Access.STATIC)) === 0);
}

/** By field. */
function setters(owner: DeclaredClass): Map<Member, Member> {
  const byField = new Map<Member, Member>();
  for (const method of owner.file.methods) {
    const fields = unlessDamaged(() => (isSetter(owner, method) ? fieldsOfSetter(owner, method) : []));
    for (const { member } of fields ?? []) byField.set(member, method);
  }
  return byField;
}
