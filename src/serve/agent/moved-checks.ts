import { ClassFile } from '../../classfile/class-file';
import { type Code, codeOf } from '../../classfile/code';
import { framesKeepThis, storedFrames } from '../../classfile/frames';
import { instructionLength, isCall, opcodeAt, operandAt, scanCode } from '../../classfile/instructions';
import { Op } from '../../classfile/tables';
import { disarm } from '../../instrument/disarm';
import type { FailurePolicy } from '../../instrument/failure-policy';
import { type Instrumented, instrumentClass } from '../../instrument/instrument-class';
import type { Check, MethodPlan } from '../../instrument/method-plan';
import { planClass } from '../../instrument/plan';
import { DeclaredClass } from '../../model/declared-class';
import { HELPER_PREFIX } from '../../model/helper-prefix';

// An agent before ours, such as JaCoCo's, has put instructions of its own all over a class. They hide the
// shapes that verdicts rest on: a method's own test for null, a plain getter, what Lombok writes. So the
// checks are planned on the class's file, and then moved to the same instructions in the changed class.

/** As long as the real prefix, so that it can be written over it. */
const RETIRED_PREFIX = HELPER_PREFIX.replace(/.$/, '_');

/**
 * Warnings go to `original`.
 * @returns undefined when the changed class has lost a method or an instruction that is to get a check
 */
export function moveChecks(
  original: DeclaredClass,
  changed: Buffer,
  policy: FailurePolicy,
): Instrumented | undefined {
  const file = withoutChecks(new ClassFile(changed));
  if (file === undefined) return undefined;
  const plan = planClass(original);
  const methods = plan.methods.map((method) => movedPlan(method, file));
  if (!methods.every((method) => method !== undefined)) return undefined;
  const host = new DeclaredClass(file, original.root);
  const result = instrumentClass(host, policy, { ...plan, methods });
  for (const warning of host.warnings) original.warn(warning);
  return result;
}

/** Checks that the file had can no longer be taken out. Their helpers are emptied, and make way for the new ones. */
function withoutChecks(file: ClassFile): ClassFile | undefined {
  if (!file.methods.some((method) => file.nameOf(method).startsWith(HELPER_PREFIX))) return file;
  const disarmed = disarm(file);
  if (disarmed === undefined) return undefined;
  const text = disarmed.toString('latin1').replaceAll(HELPER_PREFIX, () => RETIRED_PREFIX);
  return new ClassFile(Buffer.from(text, 'latin1'));
}

function movedPlan(plan: MethodPlan, target: ClassFile): MethodPlan | undefined {
  const { file, method } = plan.code;
  const member = target.findMember(file.nameOf(method), file.descriptorOf(method));
  const code = member && codeOf(target, member);
  const checks = code && movedChecks(plan, code);
  if (code === undefined || checks === undefined) return undefined;
  const scan = scanCode(code);
  const frames = checks.length > 0 ? storedFrames(code) : [];
  const keepsThis = plan.keepsThis && !scan.overwritesSlotZero && framesKeepThis(code, frames);
  return { ...plan, code, scan, frames, keepsThis, checks };
}

/** The third call of some method is still the third, provided that there are as many as before. */
function movedChecks({ code, checks }: MethodPlan, target: Code): readonly Check[] | undefined {
  if (checks.every(({ pc }) => pc < 0)) return checks;
  const [before, after] = [landmarks(code), landmarks(target)];
  const moved = checks.map(({ site, pc }) => {
    if (pc < 0) return { site, pc };
    const landmark = landmarkAt(code, pc);
    const [old, now] = [before.get(landmark) ?? [], after.get(landmark)];
    return old.length === now?.length ? { site, pc: now[old.indexOf(pc)] } : undefined;
  });
  return moved.every((check) => check !== undefined) ? moved.sort((a, b) => a.pc - b.pc) : undefined;
}

/** The pcs of each kind of instruction. */
function landmarks(code: Code): Map<string, number[]> {
  const found = new Map<string, number[]>();
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
    const landmark = landmarkAt(code, pc);
    const pcs = found.get(landmark);
    if (pcs) pcs.push(pc);
    else found.set(landmark, [pc]);
  }
  return found;
}

/** An instruction in words that do not depend on the constant pool's order. */
function landmarkAt(code: Code, pc: number): string {
  const op = opcodeAt(code, pc);
  if (!isCall(op) && (op < Op.GETSTATIC || op > Op.PUTFIELD)) return String(op);
  const { owner, name, descriptor } = code.file.pool.memberRef(operandAt(code, pc));
  return `${op} ${owner}.${name}:${descriptor}`;
}
