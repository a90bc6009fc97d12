import { Attr, type Code, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { type CodeScan, type Consumer, scanCode } from '../classfile/instructions';
import { cannotBeNull, keepsThisInSlotZero } from '../flow/cannot-be-null';
import { describeOwnCheck, ownCheckOf } from '../flow/own-checks';
import type { DeclaredClass } from '../model/declared-class';
import { hasKnownPositions, positionName } from '../model/position-name';
import { isNonNull, type Position } from '../verdicts/positions';
import { memberExemption } from './exemptions';

// Why a non-null position goes without its check. The checks, `explain` and the audit all ask here.

export type Omission =
  /** The known file lists the position under this name. */
  | { readonly kind: 'known'; readonly reason: string; readonly name: string }
  /** The method has a test of its own, and `--keep-own-checks` is set. */
  | { readonly kind: 'own-check'; readonly reason: string }
  /** A setting leaves out the position or what holds it, or there is no place or no need for a check. */
  | { readonly kind: 'other'; readonly reason: string };

export function omitted(reason: string): Omission {
  return { kind: 'other', reason };
}

const NO_BODY = omitted('the method has no body');
const NO_PARAMETERS = omitted('--checks leaves out parameters');
const NO_RETURNS = omitted('--checks leaves out returns');
const NO_FIELDS = omitted('--checks leaves out fields');
export const NO_NULL_RETURN = omitted('no return can give null');
export const NO_ROOM = omitted('there is no room for the check');

/**
 * Why the settings give a position no check of any kind.
 * @param ofElements whether the check would be of what the value holds
 */
export function omissionBySettings(
  owner: DeclaredClass,
  member: Member,
  position: Position,
  ofElements: boolean,
): Omission | undefined {
  const exemption = memberExemption(owner, member);
  if (exemption !== undefined) return omitted(exemption);
  const { known, keepOwnChecks } = owner.root.settings;
  if (hasKnownPositions(owner)) {
    const name = positionName(owner, member, position.index, ofElements);
    if (known.has(name)) return { kind: 'known', reason: 'the known file lists it', name };
  }
  const code = keepOwnChecks && !ofElements && position.index >= 0 ? codeOf(owner.file, member) : undefined;
  const check = code && ownCheckOf(owner, code, position.slot);
  return check && { kind: 'own-check', reason: describeOwnCheck(check) };
}

/** Why a method's declaration calls for no check in its body, of a parameter or of the result. */
export function omissionInMethod(
  owner: DeclaredClass,
  method: Member,
  position: Position,
  ofElements: boolean,
): Omission | undefined {
  if ((method.has & Attr.Code) === 0) return NO_BODY;
  const { parameters, returns } = owner.root.settings.checks;
  if (!ofElements && !(position.index < 0 ? returns : parameters))
    return position.index < 0 ? NO_RETURNS : NO_PARAMETERS;
  return omissionBySettings(owner, method, position, ofElements);
}

export function isCheckedInMethod(owner: DeclaredClass, method: Member, position: Position): boolean {
  return isNonNull(position) && omissionInMethod(owner, method, position, false) === undefined;
}

/** The returns that get a check of the result, or of what it holds. */
export function returnsToCheck(code: Code, scan: CodeScan, ofElements: boolean): readonly Consumer[] {
  const thisInSlotZero = keepsThisInSlotZero(code, scan);
  return ofElements
    ? scan.returns
    : scan.returns.filter(({ producer }) => !cannotBeNull(code, producer, thisInSlotZero));
}

/** Why a parameter or a result is checked nowhere: neither in its method nor, if that has no body, at its calls. */
export function omissionOfPosition(
  owner: DeclaredClass,
  method: Member,
  position: Position,
  ofElements: boolean,
): Omission | undefined {
  const code = codeOf(owner.file, method);
  if (code === undefined && !ofElements && owner.root.settings.checks.calls)
    return omissionBySettings(owner, method, position, false);
  const omission = omissionInMethod(owner, method, position, ofElements);
  if (omission || code === undefined || position.index >= 0) return omission;
  return returnsToCheck(code, scanCode(code), ofElements).length === 0 ? NO_NULL_RETURN : undefined;
}

/** Why a field is checked neither where it is written nor where it is read. */
export function omissionOfField(
  owner: DeclaredClass,
  field: Member,
  position: Position,
): Omission | undefined {
  const { fields, reads } = owner.root.settings.checks;
  return fields || reads ? omissionBySettings(owner, field, position, false) : NO_FIELDS;
}
