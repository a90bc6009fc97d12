import type { Member } from '../classfile/class-file';
import { codeOf, lineAt, lineStarts } from '../classfile/code';
import { scanCode } from '../classfile/instructions';
import { binaryName } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import type { Omission } from '../policy/omissions';
import type { DeclaredTarget, UseTarget } from '../policy/use-targets';
import { type Use, usesExemption, usesIn } from '../policy/uses';
import { parameterName } from '../verdicts/parameter-names';
import { isPrimitive } from '../verdicts/positions';
import { explained } from './explain-verdict';
import type { ExplainedUse, ExplainedUsePosition } from './explanation';

/** A method's calls and reads, each with its checks or with the reason that it has none. */
export function explainUses(
  owner: DeclaredClass,
  method: Member,
  lackOfRoom: Omission | undefined,
): ExplainedUse[] {
  const code = codeOf(owner.file, method);
  if (code === undefined) return [];
  const exemption = usesExemption(owner, method);
  const starts = lineStarts(code);
  return usesIn(owner, code, scanCode(code)).map((use) => {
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
    return { ...common, positions: explainPositions(use, target, lackOfRoom) };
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
  { omissions }: Use,
  target: DeclaredTarget,
  lackOfRoom: Omission | undefined,
): ExplainedUsePosition[] {
  const { owner, method, parameters, value } = target;
  return [...parameters, value].flatMap((position, i) => {
    if (isPrimitive(position) || (position !== value && position.index < 0)) return [];
    const isArgument = method !== undefined && position !== value;
    return {
      index: isArgument ? position.index : null,
      name: (isArgument && parameterName(owner, method, i)) || null,
      ...explained(position.type, position.verdict, omissions.get(position) ?? lackOfRoom),
    };
  });
}
