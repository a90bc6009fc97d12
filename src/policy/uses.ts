import { isSynthetic, type Member } from '../classfile/class-file';
import { type Code, handlersOf, lineAt, lineStarts } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import {
  type CodeScan,
  instructionLength,
  isCall,
  localAccessAt,
  opcodeAt,
  operandAt,
} from '../classfile/instructions';
import { slotsOf } from '../classfile/signature';
import { Op } from '../classfile/tables';
import { cannotBeNull, keepsThisInSlotZero } from '../flow/cannot-be-null';
import { MethodFlow } from '../flow/method-flow';
import { type Tolerance, toleranceOf } from '../flow/tolerance';
import type { Declaration, DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import { isNonNull, type Position } from '../verdicts/positions';
import { onlyGoesWhereNullMay } from './accepted-null';
import { classExemption, memberSkippedBy } from './exemptions';
import { addressesMock, usesMocks } from './mocks';
import { type Omission, omissionBySettings, omitted } from './omissions';
import { fieldBehindAccessor, targetOfCall, targetOfRead, type UseTarget } from './use-targets';

// Which calls and reads in a method get checks, under `--checks calls` and `--checks reads`.

/** A call or a read through which a reference passes. */
export interface Use {
  readonly kind: 'call' | 'read';
  readonly pc: number;
  readonly reference: MemberRef;
  readonly target: UseTarget;
  /** Why each of the target's non-null positions has no check here, if it has none. */
  readonly omissions: Map<Position, Omission>;
}

type Referred = Omit<Use, 'pc' | 'omissions'>;

const TOLERATED: Readonly<Record<Tolerance, Omission>> = {
  discarded: omitted('the value is discarded'),
  tested: omitted('the code tests the value for null'),
};
const ACCEPTED = omitted('the value only goes to something that accepts null');
const INITIALISING = omitted("it is read in a constructor or an initialiser of the field's own class");
/** For the many uses that have no positions, so nothing is ever added to it. */
const NO_OMISSIONS = new Map<Position, Omission>();
const NOT_NULL = omitted('the argument cannot be null');
const HAS_REFERENCES = /[;[]/;
const MOCK: UseTarget = { kind: 'exempt', reason: 'it stubs or verifies a mock' };

/** Why none of a method's calls and reads is checked. */
export function usesExemption(owner: DeclaredClass, method: Member): string | undefined {
  const { file } = owner;
  if (owner.language !== 'java') return 'only the calls and reads in Java code are checked';
  if (isSynthetic(file) || (isSynthetic(method) && !file.nameOf(method).startsWith('lambda$')))
    return 'made by the compiler';
  return classExemption(owner) ?? memberSkippedBy(owner, method) ?? originOf(owner, method)?.evidence;
}

/** In order of pc, and only the kinds that the settings ask for. */
export function usesIn(owner: DeclaredClass, code: Code, scan: CodeScan): Use[] {
  const { calls, reads } = owner.root.settings.checks;
  const known = owner.once(referredByIndex);
  const flow = new MethodFlow(code);
  const uses: Use[] = [];
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
    const op = opcodeAt(code, pc);
    const isRead = op === Op.GETFIELD || op === Op.GETSTATIC;
    if (isRead ? !reads : !isCall(op) || (!calls && op !== Op.INVOKESTATIC)) continue;
    const index = operandAt(code, pc);
    if (!known.has(index)) known.set(index, referredBy(owner, op, owner.file.pool.memberRef(index)));
    const referred = known.get(index);
    if (referred === undefined) continue;
    const { kind, reference, target } = referred;
    uses.push({
      kind,
      pc,
      reference,
      target,
      omissions: target.kind === 'declared' ? new Map<Position, Omission>() : NO_OMISSIONS,
    });
  }
  try {
    const decided = uses.map((use) => decide(owner, flow, scan, use));
    makeAlikeInFinally(code, decided);
    return decided;
  } catch (error) {
    const method = `${owner.name}.${owner.file.nameOf(code.method)}`;
    const reason = owner.warnOf(error, `the calls and reads in ${method} are left unchecked`);
    return uses.map((use) => ({ ...use, target: { kind: 'exempt', reason } }));
  }
}

function decide(user: DeclaredClass, flow: MethodFlow, scan: CodeScan, use: Use): Use {
  const { kind, pc, target, omissions } = use;
  if (target.kind !== 'declared') return use;
  if (kind === 'call' && user.once(usesMocks) && addressesMock(flow, pc)) return { ...use, target: MOCK };
  const { code } = flow;
  const note = (position: Position, byCode: Omission | undefined): void => {
    const omission = rememberedOmission(target, position) ?? byCode;
    if (omission) omissions.set(position, omission);
  };

  let depth = target.parameters.reduce((slots, { type }) => slots + slotsOf(type), 0);
  for (const parameter of target.parameters) {
    depth -= slotsOf(parameter.type);
    if (!isNonNull(parameter)) continue;
    const isSafe = cannotBeNull(code, flow.producers.of(pc, depth), keepsThisInSlotZero(code, scan));
    note(parameter, isSafe ? NOT_NULL : undefined);
  }
  if (!isNonNull(target.value)) return use;
  if (kind === 'read' && target.owner.file.name === user.file.name && initialises(user, code.method)) {
    note(target.value, INITIALISING);
  } else {
    const tolerance = toleranceOf(flow, pc);
    note(
      target.value,
      tolerance ? TOLERATED[tolerance] : onlyGoesWhereNullMay(user, flow, pc) ? ACCEPTED : undefined,
    );
  }
  return use;
}

function omissionsByPosition(): Map<Position, Omission | undefined> {
  return new Map();
}

/** Looking for a method's own check is slow, and it may have many callers. */
function rememberedOmission({ owner, member }: Declaration, position: Position): Omission | undefined {
  const known = owner.once(omissionsByPosition);
  if (!known.has(position)) known.set(position, omissionBySettings(owner, member, position, false));
  return known.get(position);
}

/**
 * Compilers write a `finally` block once for each way out of its `try`, and a later test of a local may follow
 * only some of the copies. They are one piece of source, and JaCoCo counts them as one only while they are alike.
 */
function makeAlikeInFinally(code: Code, uses: readonly Use[]): void {
  const toleranceAt = ({ target, omissions }: Use): Omission | undefined => {
    const omission = target.kind === 'declared' ? omissions.get(target.value) : undefined;
    return omission === TOLERATED.tested || omission === ACCEPTED ? omission : undefined;
  };
  const hasFinally = uses.some(toleranceAt) && handlersOf(code).some(({ catchType }) => catchType === 0);
  const starts = hasFinally ? lineStarts(code) : [];
  if (starts.length === 0) return;
  const sourceOf = ({ pc }: Use): string => {
    const next = pc + instructionLength(code, pc);
    const taker = next < code.length && (localAccessAt(code, next)?.store || opcodeAt(code, next));
    return `${lineAt(code, pc, starts)} ${operandAt(code, pc)} ${taker}`;
  };
  const tolerated = new Map(uses.filter(toleranceAt).map((use) => [sourceOf(use), toleranceAt(use)]));
  for (const use of uses) {
    const omission = tolerated.get(sourceOf(use));
    if (use.target.kind === 'declared' && omission) use.omissions.set(use.target.value, omission);
  }
}

function referredByIndex(): Map<number, Referred | undefined> {
  return new Map();
}

function referredBy(owner: DeclaredClass, op: number, reference: MemberRef): Referred | undefined {
  const { calls, reads } = owner.root.settings.checks;
  if (!HAS_REFERENCES.test(reference.descriptor)) return undefined;
  const kind = isCall(op) ? 'call' : 'read';
  try {
    const read = kind === 'read' ? { field: reference, op } : fieldBehindAccessor(owner, reference);
    if (read === undefined)
      return calls ? { kind, reference, target: targetOfCall(owner, reference) } : undefined;
    if (!reads || !HAS_REFERENCES.test(read.field.descriptor)) return undefined;
    return { kind: 'read', reference: read.field, target: targetOfRead(owner, read.field, read.op) };
  } catch (error) {
    const reason = owner.warnOf(error, `uses of ${reference.name} in ${owner.name} are left unchecked`);
    return { kind, reference, target: { kind: 'exempt', reason } };
  }
}

/** A lambda that stands in a constructor may well run before that has ended. */
function initialises(owner: DeclaredClass, method: Member): boolean {
  const source = owner.writtenIn(method);
  return source === undefined || owner.file.nameOf(source)[0] === '<';
}
