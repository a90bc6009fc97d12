import { Attr, ClassFile, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { calledMethods, opcodeAt, operandAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import type { Declaration, DeclaredClass } from '../model/declared-class';
import { HELPER_PREFIX } from '../model/helper-prefix';
import { type Resolution, resolveField, resolveMethod } from '../model/resolution';
import { fieldNullness } from '../verdicts/fields';
import { isNonNull, type MethodNullness, type Position } from '../verdicts/positions';
import { asCalled, nullnessOfCall } from './called-method';
import { memberExemption } from './exemptions';
import { omissionBySettings } from './omissions';

// What a call or a read refers to, and the verdicts of that declaration.

export interface DeclaredTarget extends Declaration {
  readonly kind: 'declared';
  /** Undefined for a field. */
  readonly method: MethodNullness | undefined;
  /** One for each parameter of the descriptor. */
  readonly parameters: readonly Position[];
  /** The result, or the field. */
  readonly value: Position;
}

export type UseTarget =
  | DeclaredTarget
  | Exclude<Resolution, { kind: 'found' }>
  /** The method has a body that is checked, if at all, from within. */
  | { readonly kind: 'checked-within' }
  | { readonly kind: 'exempt'; readonly reason: string };

const CHECKED_WITHIN: UseTarget = { kind: 'checked-within' };

export function targetOfCall(caller: DeclaredClass, reference: MemberRef): UseTarget {
  const resolution = resolveMethod(caller, reference);
  if (resolution.kind !== 'found') return resolution;
  const [first] = resolution.declarations;
  if (
    (first.member.has & Attr.Code) !== 0 &&
    (!first.owner.root.finder.onlyOnClasspath || holdsChecks(first))
  )
    return CHECKED_WITHIN;
  const { owner, member } = asCalled(first);
  const reason = memberExemption(owner, member);
  if (reason !== undefined) return { kind: 'exempt', reason };
  const method = nullnessOfCall(resolution.declarations.map(asCalled));
  return { kind: 'declared', owner, member, method, parameters: method.parameters, value: method.result };
}

/** Where the result of a call is checked. A check at the call is left out where the caller tests the result itself. */
export type ResultCheck = 'at-call' | 'in-method' | 'none';

/** Without `calls`, an abstract method's implementations and the classpath's modules are taken to check themselves. */
export function resultCheckOf(
  caller: DeclaredClass,
  reference: MemberRef,
  owner: DeclaredClass,
  { member, result }: MethodNullness,
): ResultCheck {
  const { calls, returns } = caller.root.settings.checks;
  if (!isNonNull(result) || omissionBySettings(owner, member, result, false)) return 'none';
  const { kind } = calls ? targetOfCall(caller, reference) : CHECKED_WITHIN;
  return kind === 'declared' ? 'at-call' : kind === 'checked-within' && returns ? 'in-method' : 'none';
}

export function targetOfRead(reader: DeclaredClass, reference: MemberRef, op: number): UseTarget {
  const resolution = resolveField(reader, reference, op);
  if (resolution.kind !== 'found') return resolution;
  const { owner, member } = asCalled(resolution.declarations[0]);
  const reason = memberExemption(owner, member);
  if (reason !== undefined) return { kind: 'exempt', reason };
  return {
    kind: 'declared',
    owner,
    member,
    method: undefined,
    parameters: [],
    value: fieldNullness(owner, member).value,
  };
}

/** Before Java 11, a nested class reads a private field through a method such as `access$000`. This gives that field. */
export function fieldBehindAccessor(
  caller: DeclaredClass,
  reference: MemberRef,
): { readonly field: MemberRef; readonly op: number } | undefined {
  const resolution = reference.name.startsWith('access$') ? resolveMethod(caller, reference) : undefined;
  if (resolution?.kind !== 'found') return undefined;
  const [{ owner, member }] = resolution.declarations;
  const code = isSynthetic(member) ? codeOf(owner.file, member) : undefined;
  // It is `aload_0, getfield, areturn` or `getstatic, areturn`.
  const [pc, op] = code?.length === 4 ? [0, Op.GETSTATIC] : [1, Op.GETFIELD];
  if (code?.length !== pc + 4 || opcodeAt(code, pc) !== op) return undefined;
  return { field: owner.file.pool.memberRef(operandAt(code, pc)), op };
}

/** Whether a run of its own, such as that of another module, has put checks into a method on the classpath. */
function holdsChecks({ owner, member }: Declaration): boolean {
  const stored = owner.once(storedClass);
  const method: Member | undefined = stored?.findMember(
    owner.file.nameOf(member),
    owner.file.descriptorOf(member),
  );
  const code = stored && method && codeOf(stored, method);
  return code !== undefined && calledMethods(code).some(({ name }) => name.startsWith(HELPER_PREFIX));
}

/** The class as it is on disk, if it has our helpers. */
function storedClass({ file, stored }: DeclaredClass): ClassFile | undefined {
  if (!stored.includes(HELPER_PREFIX)) return undefined;
  return stored === file.bytes ? file : new ClassFile(stored);
}
