import type { Member } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import type { DeclaredClass } from '../model/declared-class';
import { memberExemption } from '../policy/exemptions';
import { targetOfCall } from '../policy/use-targets';
import { waiverOf } from '../policy/waivers';
import type { MethodNullness, Position } from '../verdicts/positions';

// Whether `instrument` would check a position with the same settings. Only a check makes a test redundant.

/** A check at the call is left out where the caller tests the result itself. */
export type ResultCheck = 'at-call' | 'in-method' | 'none';

function isCheckable(owner: DeclaredClass, method: Member, position: Position): boolean {
  return (
    position.verdict.nullness === 'non-null' &&
    memberExemption(owner, method) === undefined &&
    waiverOf(owner, method, position, false) === undefined
  );
}

export function parameterHasCheck(owner: DeclaredClass, method: Member, parameter: Position): boolean {
  return owner.root.settings.checks.parameters && isCheckable(owner, method, parameter);
}

/** Without `calls`, an abstract method's implementations and the classpath's modules are taken to check themselves. */
export function resultCheck(
  caller: DeclaredClass,
  reference: MemberRef,
  owner: DeclaredClass,
  { member, result }: MethodNullness,
): ResultCheck {
  const { calls, returns } = caller.root.settings.checks;
  const target = calls ? targetOfCall(caller, reference) : undefined;
  if (target?.kind === 'declared')
    return isCheckable(target.owner, target.member, target.value) ? 'at-call' : 'none';
  if (target !== undefined && target.kind !== 'checked-within') return 'none';
  return returns && isCheckable(owner, member, result) ? 'in-method' : 'none';
}
