import type { Member } from '../classfile/class-file';
import { codeOf, lineAt, lineStarts } from '../classfile/code';
import { binaryName } from '../classfile/names';
import type { Check } from '../instrument/method-plan';
import type { DeclaredClass } from '../model/declared-class';
import type { DeclaredTarget, UseTarget } from '../policy/use-targets';
import { type Use, usesExemption, usesIn } from '../policy/uses';
import { describeWaiver, waiverOf } from '../policy/waivers';
import { parameterName } from '../verdicts/parameter-names';
import { isPrimitive, type Position } from '../verdicts/positions';
import { explained, NO_ROOM } from './explain-verdict';
import type { ExplainedUse, ExplainedUsePosition } from './explanation';

const TOLERANCES: Readonly<Record<NonNullable<Use['tolerance']>, string>> = {
  discarded: 'the value is discarded',
  tested: 'the code tests the value for null',
  initialising: "it is read in a constructor or an initialiser of the field's own class",
};

/** A method's calls and reads, each with its checks or with the reason that it has none. */
export function explainUses(
  owner: DeclaredClass,
  method: Member,
  checks: readonly Check[],
  crowdedOut: boolean,
): ExplainedUse[] {
  const code = codeOf(owner.file, method);
  if (code === undefined) return [];
  const exemption = usesExemption(owner, method);
  const starts = lineStarts(code);
  return usesIn(owner, code).map((use) => {
    const { kind, pc, reference, target } = use;
    const common = {
      kind,
      line: lineAt(code, pc, starts) ?? null,
      class: target.kind === 'declared' ? target.owner.name : binaryName(reference.owner),
      member: reference.name,
      descriptor: reference.descriptor,
    };
    if (exemption !== undefined) return { ...common, positions: [], notCheckedBecause: exemption };
    if (target.kind !== 'declared')
      return { ...common, positions: [], notCheckedBecause: whyNoDeclaration(target) };
    const here = checks.filter((check) => check.pc === pc);
    return { ...common, positions: explainPositions(use, target, here, crowdedOut) };
  });
}

function whyNoDeclaration(target: Exclude<UseTarget, DeclaredTarget>): string {
  switch (target.kind) {
    case 'checked-within':
      return 'the method has a body, and its checks stand there';
    case 'jdk':
      return 'it is declared in the JDK';
    case 'missing':
      return `the declaration was not found; put ${binaryName(target.className)} on --classpath`;
    case 'exempt':
      return target.reason;
  }
}

function explainPositions(
  { tolerance }: Use,
  target: DeclaredTarget,
  checks: readonly Check[],
  crowdedOut: boolean,
): ExplainedUsePosition[] {
  const { owner, member, method, parameters, value } = target;
  const obstacle = (position: Position): string | undefined => {
    if (position.verdict.nullness !== 'non-null') return undefined;
    if (checks.some(({ site }) => site.subject.position.index === position.index)) return undefined;
    const waiver = waiverOf(owner, member, position, false);
    if (waiver) return describeWaiver(waiver);
    if (position === value && tolerance) return TOLERANCES[tolerance];
    return crowdedOut ? NO_ROOM : 'the argument cannot be null';
  };
  return [...parameters, value].flatMap((position, i) => {
    if (isPrimitive(position) || (position !== value && position.index < 0)) return [];
    const isArgument = method !== undefined && position !== value;
    return {
      index: isArgument ? position.index : null,
      name: (isArgument && parameterName(owner, method, i)) || null,
      ...explained(position.type, position.verdict, obstacle(position)),
    };
  });
}
