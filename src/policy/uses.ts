import { isSynthetic, type Member } from '../classfile/class-file';
import { type Code, handlersOf, lineAt, lineStarts } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { instructionLength, isCall, localAccessAt, opcodeAt, operandAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import { type Tolerance, Tolerances } from '../flow/tolerance';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import { classSkippedBy, memberSkippedBy } from './exemptions';
import { addressesMock, usesMocks } from './mocks';
import { fieldBehindAccessor, targetOfCall, targetOfRead, type UseTarget } from './use-targets';

// The calls and reads in a method, for `--checks calls` and `--checks reads`.

/** A call or a read through which a reference passes. */
export interface Use {
  readonly kind: 'call' | 'read';
  readonly pc: number;
  readonly reference: MemberRef;
  readonly target: UseTarget;
  /** Why a non-null result or field may be null here all the same. */
  readonly tolerance: Tolerance | 'initialising' | undefined;
}

type Referred = Omit<Use, 'pc' | 'tolerance'>;

const HAS_REFERENCES = /[;[]/;
const MOCK: UseTarget = { kind: 'exempt', reason: 'it stubs or verifies a mock' };

/** Why none of a method's calls and reads is checked. */
export function usesExemption(owner: DeclaredClass, method: Member): string | undefined {
  const { file } = owner;
  if (owner.language !== 'java') return 'only the calls and reads in Java code are checked';
  if (isSynthetic(file) || (isSynthetic(method) && !file.nameOf(method).startsWith('lambda$')))
    return 'made by the compiler';
  return classSkippedBy(owner) ?? memberSkippedBy(owner, method) ?? originOf(owner, method)?.evidence;
}

/** In order of pc, and only the kinds that the settings ask for. */
export function usesIn(
  owner: DeclaredClass,
  code: Code,
  tolerances: Tolerances = new Tolerances(code),
): Use[] {
  const { calls, reads } = owner.root.settings.checks;
  const known = owner.once(referredByIndex);
  const uses: Use[] = [];
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
    const op = opcodeAt(code, pc);
    const isRead = op === Op.GETFIELD || op === Op.GETSTATIC;
    if (isRead ? !reads : !isCall(op) || (!calls && op !== Op.INVOKESTATIC)) continue;
    const index = operandAt(code, pc);
    if (!known.has(index)) known.set(index, referredBy(owner, op, owner.file.pool.memberRef(index)));
    const referred = known.get(index);
    if (referred === undefined) continue;

    const { kind, reference } = referred;
    const mayBeMock = kind === 'call' && referred.target.kind === 'declared' && owner.once(usesMocks);
    const target = mayBeMock && addressesMock(code, pc, tolerances.producers) ? MOCK : referred.target;
    let tolerance: Use['tolerance'];
    if (target.kind === 'declared' && target.value.verdict.nullness === 'non-null') {
      const ownField = kind === 'read' && target.owner.file.name === owner.file.name;
      tolerance = ownField && initialises(owner, code.method) ? 'initialising' : tolerances.of(pc);
    }
    uses.push({ kind, pc, reference, target, tolerance });
  }
  return uses.some(({ tolerance }) => tolerance === 'tested') ? alikeInFinally(code, uses) : uses;
}

/**
 * Compilers write a `finally` block once for each way out of its `try`, and a later test of a local may follow
 * only some of the copies. They are one piece of source, and JaCoCo counts them as one only while they are alike.
 */
function alikeInFinally(code: Code, uses: Use[]): Use[] {
  const starts = handlersOf(code).some(({ catchType }) => catchType === 0) ? lineStarts(code) : [];
  if (starts.length === 0) return uses;
  const sourceOf = ({ pc }: Use): string => {
    const next = pc + instructionLength(code, pc);
    const taker = next < code.length && (localAccessAt(code, next)?.store || opcodeAt(code, next));
    return `${lineAt(code, pc, starts)} ${operandAt(code, pc)} ${taker}`;
  };
  const tested = new Set(uses.filter(({ tolerance }) => tolerance === 'tested').map(sourceOf));
  return uses.map((use) => (tested.has(sourceOf(use)) ? { ...use, tolerance: 'tested' } : use));
}

function referredByIndex(): Map<number, Referred | undefined> {
  return new Map();
}

function referredBy(owner: DeclaredClass, op: number, reference: MemberRef): Referred | undefined {
  const { calls, reads } = owner.root.settings.checks;
  if (!HAS_REFERENCES.test(reference.descriptor)) return undefined;
  const kind = isCall(op) ? 'call' : 'read';
  try {
    const read =
      kind === 'read'
        ? { field: reference, ofClass: op === Op.GETSTATIC }
        : fieldBehindAccessor(owner, reference);
    if (read === undefined)
      return calls ? { kind, reference, target: targetOfCall(owner, reference) } : undefined;
    if (!reads || !HAS_REFERENCES.test(read.field.descriptor)) return undefined;
    return { kind: 'read', reference: read.field, target: targetOfRead(owner, read.field, read.ofClass) };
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
