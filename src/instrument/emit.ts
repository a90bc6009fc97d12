import { pushInt, pushLoad, pushLocalAccess, pushReference, pushSkipping } from '../classfile/assembler';
import { type Code, type Handler, maxLocalsOf, maxStackOf } from '../classfile/code';
import type { CodeEdit, Insertion } from '../classfile/code-edit';
import { opcodeAt, operandAt } from '../classfile/instructions';
import { resourceHandlers } from '../classfile/resource-handlers';
import { methodType, slotsOf } from '../classfile/signature';
import { Op } from '../classfile/tables';
import type { Bank, Numbered } from './banks';
import type { MethodPlan } from './method-plan';
import { accessorLine } from './record-accessors';
import type { Site } from './sites';

// The instructions that go into the user's methods.

/** `fail` is for a method that has lost `this`. It tests for itself, since a passing check must not make a static call. */
export function helperFor(plan: MethodPlan, { subject: { place, contents } }: Site): keyof Bank['helpers'] {
  if (!plan.hasThis) return 'static';
  if (place === 'parameter' || plan.keepsThis) return 'instance';
  return contents === undefined && (place === 'return' || place === 'write') ? 'fail' : 'static';
}

/** @param numbers the site of each of the plan's checks */
export function emitChecks(plan: MethodPlan, numbers: readonly Numbered[]): CodeEdit {
  const emitter = new Emitter(plan, numbers);
  const { checks } = plan;
  for (let i = 0; i < checks.length;) {
    const { pc, site } = checks[i];
    let end = i + 1;
    if (site.subject.place === 'parameter') {
      emitter.checkParameter(i);
    } else if (site.subject.place === 'call-argument') {
      while (checks[end]?.pc === pc && checks[end].site.subject.place === 'call-argument') end++;
      emitter.checkArguments(i, end);
    } else {
      emitter.checkTop(i);
    }
    i = end;
  }
  return emitter.finish();
}

/** Its methods take the index of a check in the plan. */
class Emitter {
  private readonly prologue: number[] = [];
  private readonly insertions: (Insertion & { bytes: number[] })[] = [];
  private maxStack: number;
  private maxLocals: number;
  private cleanup: Insertion['seenBy'] = undefined;

  constructor(
    private readonly plan: MethodPlan,
    private readonly numbers: readonly Numbered[],
  ) {
    this.maxStack = maxStackOf(plan.code);
    this.maxLocals = maxLocalsOf(plan.code);
  }

  checkParameter(i: number): void {
    this.checkLocal(this.prologue, i, this.plan.checks[i].site.subject.position.slot, 0);
  }

  /** Checks the value on top of the stack: before a return or a write, or after a call or a read. */
  checkTop(i: number): void {
    const { site, pc } = this.plan.checks[i];
    const { place } = site.subject;
    const helper = helperFor(this.plan, site);
    const branches = helper === 'fail';
    const bytes: number[] = [Op.DUP]; // value, value
    if (helper === 'instance') bytes.push(Op.ALOAD_0, Op.SWAP); // value, this, value
    const call: number[] = [];
    this.pushCall(call, i, maxStackOf(this.plan.code));
    if (branches) pushSkipping(bytes, Op.IFNONNULL, call);
    else bytes.push(...call);

    const side = place === 'call-result' || place === 'read' ? 'after' : 'before';
    const previous = this.insertions.at(-1);
    // One return can have several checks. One that branches goes last, since its frame is at the end.
    if (previous?.pc === pc && previous.side === side)
      previous.bytes.splice(previous.branches ? 0 : previous.bytes.length, 0, ...bytes);
    else
      this.insertions.push({
        pc,
        side,
        bytes,
        branches,
        seenBy: place === 'return' ? undefined : this.seenBy(),
      });
  }

  /**
   * Moves a call's arguments, from the first checked one up, into new locals, checks them there and puts
   * them back. What lies below, such as an object under construction, is not touched. No frame mentions
   * those locals, and none needs to, since nothing jumps in between.
   */
  checkArguments(from: number, to: number): void {
    const { code, checks } = this.plan;
    const { pc } = checks[from];
    const types = methodType(code.file.pool.memberRef(operandAt(code, pc)).descriptor).parameters;
    // Slots as the called method numbers them.
    const slotOf = (i: number): number => checks[i].site.subject.position.slot;
    const moved: { type: string; slot: number }[] = [];
    const shift = maxLocalsOf(code) - slotOf(from);
    let slot = opcodeAt(code, pc) === Op.INVOKESTATIC ? 0 : 1;
    for (const type of types) {
      if (slot >= slotOf(from)) moved.push({ type, slot: slot + shift });
      slot += slotsOf(type);
    }
    if (moved.length === 1) return this.checkTop(from);

    const bytes: number[] = [];
    for (const { type, slot } of moved.toReversed()) pushLocalAccess(bytes, 'store', type, slot);
    for (let i = from; i < to; i++) this.checkLocal(bytes, i, slotOf(i) + shift, maxStackOf(code));
    for (const { type, slot } of moved) pushLocalAccess(bytes, 'load', type, slot);
    this.maxLocals = Math.max(this.maxLocals, slot + shift);
    this.insertions.push({ pc, side: 'before', bytes, branches: false, seenBy: this.seenBy() });
  }

  finish(): CodeEdit {
    const { prologue, insertions, maxStack, maxLocals } = this;
    const { code, scan, frames } = this.plan;
    return {
      code,
      jumps: scan.jumps,
      frames,
      prologue,
      insertions,
      line: accessorLine(code),
      maxStack,
      maxLocals,
    };
  }

  private checkLocal(out: number[], i: number, slot: number, below: number): void {
    if (helperFor(this.plan, this.plan.checks[i].site) === 'instance') out.push(Op.ALOAD_0);
    pushLoad(out, slot);
    this.pushCall(out, i, below);
  }

  /** @param below the most slots that the method itself can have on the stack here */
  private pushCall(out: number[], i: number, below: number): void {
    const helper = helperFor(this.plan, this.plan.checks[i].site);
    const { bank, number } = this.numbers[i];
    pushInt(out, number);
    pushReference(out, helper === 'instance' ? Op.INVOKESPECIAL : Op.INVOKESTATIC, bank.helpers[helper]);
    this.maxStack = Math.max(this.maxStack, below + (helper === 'instance' ? 3 : 2));
  }

  private seenBy(): Insertion['seenBy'] {
    return (this.cleanup ??= cleanupHandlers(this.plan.code));
  }
}

/**
 * In mid-method a lock may be held or a resource open. A check there must get past `catch` clauses, but not
 * past `finally`, `synchronized` or try-with-resources, which javac writes as a catch of Throwable.
 */
function cleanupHandlers(code: Code): (handler: Handler) => boolean {
  let closers: ReadonlySet<number> | undefined;
  return ({ catchType, handler }) =>
    catchType === 0 ||
    (code.file.pool.className(catchType) === 'java/lang/Throwable' &&
      (closers ??= resourceHandlers(code)).has(handler));
}
