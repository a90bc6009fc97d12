import type { Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import type { MemberRef } from '../../classfile/constant-pool';
import { instructionsOf } from '../../classfile/decoded';
import { ownCheckOf } from '../../flow/own-checks';
import { replacesNull } from '../../flow/replaced-null';
import { acceptsNull, nullHandlingOf, testsForNull } from '../../libraries/null-handling';
import type { DeclaredClass } from '../../model/declared-class';
import { resolveMethod } from '../../model/resolution';
import { declaredNullness } from '../method-declaration';
import { isNonNull, isPrimitive, type MethodNullness, parameterAt } from '../positions';
import { componentsOfConstructor } from '../records';
import type { Evidence } from '../verdict';
import { type Found, NOTHING } from './found';
import { unlessDamaged } from './readable';

// A compact constructor cannot mark its parameter as nullable without marking the accessor too.

const REPLACED: Evidence = { kind: 'replaced', reason: "the record's constructor replaces null", path: '' };

export function evidenceInRecordConstructor(owner: DeclaredClass, method: MethodNullness): readonly Found[] {
  const { file } = owner;
  const { member, parameters } = method;
  const components = componentsOfConstructor(owner, member);
  if (components === undefined) return NOTHING;
  // Only a compact constructor has to assign to its parameter. One that is written in full can annotate it.
  const assigned = instructionsOf(file, member).flatMap((one) => (one.kind === 'store' ? one.slot : []));
  return parameters
    .filter((position, i) => {
      if (isPrimitive(position) || !assigned.includes(position.slot)) return false;
      return isReplaced(owner, member, position.slot, file.nameOf(components[i]));
    })
    .map((position) => ({ position, evidence: REPLACED }));
}

/** Whether null in a parameter can leave another value in the field with this name. */
export function isReplaced(owner: DeclaredClass, method: Member, slot: number, field: string): boolean {
  const code = codeOf(owner.file, method);
  const replaces =
    code && unlessDamaged(() => replacesNull(code, slot, field, (call, n) => mayTakeNull(owner, call, n)));
  return replaces === true && code !== undefined && ownCheckOf(owner, code, slot) === undefined;
}

/** A helper outside the JDK, such as `emptyIfNull`, gets the benefit of the doubt unless it is declared non-null. */
function mayTakeNull(caller: DeclaredClass, call: MemberRef, argument: number): boolean {
  if (nullHandlingOf(call) === 'rejects-null') return false;
  if ((argument === 0 && testsForNull(call)) || acceptsNull(call, argument)) return true;
  const resolution = resolveMethod(caller, call);
  if (resolution.kind !== 'found') return resolution.kind === 'missing';
  const [{ owner, member }] = resolution.declarations;
  const parameter = parameterAt(declaredNullness(owner, member), argument);
  return parameter !== undefined && !isNonNull(parameter);
}
