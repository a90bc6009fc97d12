import type { Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { describeOwnCheck, type OwnCheck, ownCheckOf } from '../flow/own-checks';
import type { DeclaredClass } from '../model/declared-class';
import { hasKnownPositions, positionName } from '../model/position-name';
import type { Position } from '../verdicts/positions';

/** Why a team does without the check of one non-null position. */
export type Waiver =
  | { readonly kind: 'known'; readonly name: string }
  | { readonly kind: 'own-check'; readonly check: OwnCheck };

/** @param ofElements whether the check would be of what the value holds */
export function waiverOf(
  owner: DeclaredClass,
  member: Member,
  position: Position,
  ofElements: boolean,
): Waiver | undefined {
  const { known, keepOwnChecks } = owner.root.settings;
  if (hasKnownPositions(owner)) {
    const name = positionName(owner, member, position.index, ofElements);
    if (known.has(name)) return { kind: 'known', name };
  }
  const code = keepOwnChecks && !ofElements && position.index >= 0 ? codeOf(owner.file, member) : undefined;
  const check = code && ownCheckOf(owner, code, position.slot);
  return check && { kind: 'own-check', check };
}

export function describeWaiver(waiver: Waiver): string {
  return waiver.kind === 'known' ? 'the known file lists it' : describeOwnCheck(waiver.check);
}
