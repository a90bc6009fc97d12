import { isStatic, type Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import type { MemberRef } from '../../classfile/constant-pool';
import { instructionsOf } from '../../classfile/decoded';
import { isCall, opcodeAt, operandAt } from '../../classfile/instructions';
import { methodType } from '../../classfile/signature';
import { Op } from '../../classfile/tables';
import { Destinations } from '../../flow/destinations';
import { returnedField } from '../../model/accessors';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { onlyDeclaration, resolveField, resolveMethod } from '../../model/resolution';
import { parameterName } from '../parameter-names';
import type { MethodNullness } from '../positions';

// Which field a getter, a setter or a constructor's parameter stands for: by its code, and else by its name.

const GETTER = /^(get|is)(?=[^a-z])/;
const SETTER = /^(set|with)(?=[^a-z])/;
/** Calls are followed up to this many, which also ends a recursion. */
const MOST_CALLS = 16;

function declarationOf(owner: DeclaredClass, field: MemberRef | undefined): Declaration[] {
  const declaration = field && onlyDeclaration(resolveField(owner, field, Op.GETFIELD));
  return declaration ? [declaration] : [];
}

function fieldsNamed(owner: DeclaredClass, name: string | undefined, descriptor: string): Declaration[] {
  const spellings = name ? new Set([name[0].toLowerCase() + name.slice(1), name]) : [];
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
    (SETTER.test(name) || file.fields.some((field) => file.nameOf(field) === name)) &&
    methodType(file.descriptorOf(method)).parameters.length === 1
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

/** The fields in which a parameter can end up as it is, also by way of another constructor or a setter. */
export function fieldsGiven(start: DeclaredClass, method: Member, slot: number): Declaration[] {
  const fields: Declaration[] = [];
  const pending = [{ owner: start, member: method, slot }];
  for (let i = 0; i < Math.min(pending.length, MOST_CALLS); i++) {
    const { owner, member, slot } = pending[i];
    const { file } = owner;
    const code = codeOf(file, member);
    if (code === undefined) continue;
    for (const { pc, operand } of new Destinations(code).ofParameter(slot)) {
      const op = opcodeAt(code, pc);
      if (operand === 0 || !(op === Op.PUTFIELD || isCall(op))) continue;
      const reference = file.pool.memberRef(operandAt(code, pc));
      if (reference.owner !== file.name && reference.owner !== file.superName) continue;
      if (op === Op.PUTFIELD) fields.push(...declarationOf(owner, reference));
      const callee = op === Op.PUTFIELD ? undefined : onlyDeclaration(resolveMethod(owner, reference));
      if (callee && (reference.name === '<init>' || isSetter(callee.owner, callee.member)))
        pending.push({ ...callee, slot: operand });
    }
  }
  return fields;
}

/** Those, and the field that the setter is named for, which may get a copy. */
export function fieldsOfSetter(owner: DeclaredClass, setter: Member): Declaration[] {
  const { file } = owner;
  const [descriptor] = methodType(file.descriptorOf(setter)).parameters;
  const name = /^(?:set|with)(.*)/.exec(file.nameOf(setter))?.[1];
  return [...fieldsGiven(owner, setter, 1), ...fieldsNamed(owner, name, descriptor)];
}

/** The same for the descriptor's nth parameter of any method that `fillsProperties`. */
export function fieldsOfParameter(owner: DeclaredClass, method: MethodNullness, n: number): Declaration[] {
  const { member, parameters } = method;
  if (isSetter(owner, member)) return fieldsOfSetter(owner, member);
  const descriptor = methodType(owner.file.descriptorOf(member)).parameters[n];
  return [
    ...fieldsGiven(owner, member, parameters[n].slot),
    ...fieldsNamed(owner, parameterName(owner, method, n), descriptor),
  ];
}
