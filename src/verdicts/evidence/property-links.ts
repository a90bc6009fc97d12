import { isStatic, type Member } from '../../classfile/class-file';
import type { MemberRef } from '../../classfile/constant-pool';
import { instructionsOf } from '../../classfile/decoded';
import { methodType } from '../../classfile/signature';
import { receivingField, returnedField } from '../../model/accessors';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { resolveField } from '../../model/resolution';
import { parameterName } from '../parameter-names';
import type { MethodNullness } from '../positions';

// Which field a getter, a setter or a constructor's parameter stands for: by its code, and else by its name.

const GETTER = /^(get|is)(?=[^a-z])/;
const SETTER = /^(set|with)(?=[^a-z])/;

function declarationOf(owner: DeclaredClass, field: MemberRef | undefined): Declaration[] {
  const resolution = field && resolveField(owner, field, false);
  return resolution?.kind === 'found' ? [resolution.declarations[0]] : [];
}

function fieldsNamed(owner: DeclaredClass, name: string | undefined, descriptor: string): Declaration[] {
  const spellings = name === undefined ? [] : new Set([name[0].toLowerCase() + name.slice(1), name]);
  return [...spellings].flatMap((one) =>
    declarationOf(owner, { owner: owner.file.name, name: one, descriptor }),
  );
}

export function fieldOfGetter(owner: DeclaredClass, method: Member): Declaration | undefined {
  const { file } = owner;
  const { parameters, result } = methodType(file.descriptorOf(method));
  if (isStatic(method) || parameters.length > 0) return undefined;
  return (
    declarationOf(owner, returnedField(instructionsOf(file, method))).at(0) ??
    fieldsNamed(owner, file.nameOf(method).replace(GETTER, ''), result).at(0)
  );
}

/** A fluent setter has its field's name. */
export function isSetter({ file }: DeclaredClass, method: Member): boolean {
  const name = file.nameOf(method);
  return (
    !isStatic(method) &&
    methodType(file.descriptorOf(method)).parameters.length === 1 &&
    (SETTER.test(name) || file.fields.some((field) => file.nameOf(field) === name))
  );
}

/** A setter, a constructor, or a factory that a binder is told to use, as by `@JsonCreator`. */
export function fillsProperties(owner: DeclaredClass, { member, context }: MethodNullness): boolean {
  return (
    owner.file.nameOf(member) === '<init>' ||
    isSetter(owner, member) ||
    (context?.annotations.some(({ type }) => type.endsWith('Creator;')) ?? false)
  );
}

/** The fields in which a parameter ends up as it is. */
export function fieldsGiven(owner: DeclaredClass, method: Member, slot: number): Declaration[] {
  return declarationOf(owner, receivingField(instructionsOf(owner.file, method), slot));
}

/** Those, and the field with the name of the descriptor's nth parameter, which may get a copy of it. */
export function fieldsOfParameter(owner: DeclaredClass, method: MethodNullness, n: number): Declaration[] {
  const { file } = owner;
  const { member, parameters } = method;
  const name = isSetter(owner, member)
    ? file.nameOf(member).replace(SETTER, '')
    : parameterName(owner, method, n);
  const descriptor = methodType(file.descriptorOf(member)).parameters[n];
  return [
    ...fieldsGiven(owner, member, parameters[n].slot),
    ...fieldsNamed(owner, name || undefined, descriptor),
  ];
}
