import type { Member } from '../../classfile/class-file';
import type { DeclaredClass } from '../../model/declared-class';
import { isNonNullByDefault, type MethodNullness, type Position } from '../positions';
import { isRecord } from '../records';
import { type Evidence, type EvidenceKind, givingWay } from '../verdict';
import { ancestryOf } from './ancestry';
import { containerEvidenceOn, evidenceInContainer, isForContainer } from './container';
import { evidenceInDeclarations, mayHaveAnnotated } from './declared';
import { evidenceInGetter, hasSettableField } from './filled-later';
import { type Found, NOTHING } from './found';
import { evidenceInContracts } from './library';
import { evidenceInProperties, evidenceOnProperty } from './properties';
import { evidenceInRecordConstructor } from './replaced';

// A default says "non-null unless I say otherwise", and people say otherwise in more ways than @Nullable.

/** The others only show that a check could be wrong. */
const SURE: readonly EvidenceKind[] = ['optional', 'generated', 'library'];

/** Whether it shows that the position's own value is null in ordinary use, so that it should be declared nullable. */
export function provesNull({ kind, path }: Evidence): boolean {
  return path === '' && SURE.includes(kind);
}

type Rule = (owner: DeclaredClass, method: MethodNullness) => readonly Found[];

/** Those that can find anything in this class. For most classes that is one or none. */
function rulesFor(owner: DeclaredClass): readonly Rule[] {
  const rules: Rule[] = [];
  const isAnnotated = mayHaveAnnotated(owner);
  if (isAnnotated) rules.push((_, method) => evidenceInDeclarations(owner, method, ''));
  if (owner.once(ancestryOf).contracts.length > 0) rules.push(evidenceInContracts);
  if (isAnnotated) rules.push(evidenceInProperties);
  if (hasSettableField(owner)) rules.push(evidenceInGetter);
  if (isRecord(owner.file)) rules.push(evidenceInRecordConstructor);
  if (isForContainer(owner)) rules.push(evidenceInContainer);
  return rules;
}

/** All evidence for a method's positions, whatever their verdicts and the settings. */
export function evidenceInMethod(owner: DeclaredClass, method: MethodNullness): readonly Found[] {
  const rules = owner.once(rulesFor);
  let found: readonly Found[] = NOTHING;
  for (let i = 0; i < rules.length; i++) {
    const more = rules[i](owner, method);
    if (more.length > 0) found = found.concat(more);
  }
  return found;
}

/** The same for a field. */
export function evidenceOnField(owner: DeclaredClass, field: Member): readonly Evidence[] {
  return evidenceOnProperty({ owner, member: field }).concat(containerEvidenceOn(owner, field));
}

/** Whether a default covers the value, or may cover what it holds. */
function hasDefault(position: Position): boolean {
  const { scope, type } = position;
  return (
    isNonNullByDefault(position) ||
    (scope?.arrayElement !== undefined && type[0] === '[') ||
    (scope?.typeArgument !== undefined && type.endsWith('>;'))
  );
}

function tally(): { gaveWay: boolean } {
  return { gaveWay: false };
}

/** Whether a default has given way in any of the verdicts that this class was asked for. */
export function hasGivenWay(owner: DeclaredClass): boolean {
  return owner.once(tally).gaveWay;
}

function giveWay(owner: DeclaredClass, position: Position, evidence: readonly Evidence[]): void {
  if (evidence.length === 0) return;
  const all = evidence.concat(position.evidence ?? []);
  position.evidence = [...all.filter(provesNull), ...all.filter((one) => !provesNull(one))];
  position.verdict = givingWay(position.verdict, position.evidence, '');
  owner.once(tally).gaveWay ||= position.verdict.gaveWay !== undefined;
}

export function giveWayInMethod(owner: DeclaredClass, method: MethodNullness): void {
  const { parameters, result } = method;
  if (owner.root.settings.strictDefaults || !(hasDefault(result) || parameters.some(hasDefault))) return;
  const found = evidenceInMethod(owner, method);
  if (found.length === 0) return;
  for (const position of [...parameters, result])
    giveWay(
      owner,
      position,
      found.flatMap((one) => (one.position === position ? one.evidence : [])),
    );
}

export function giveWayInField(owner: DeclaredClass, field: Member, value: Position): void {
  if (!owner.root.settings.strictDefaults && hasDefault(value))
    giveWay(owner, value, evidenceOnField(owner, field));
}
