import { isStatic } from '../classfile/class-file';
import { type Code, codeOf, type Handler, handlersOf, lineAt } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import {
  fallsThrough,
  instructionLength,
  isCall,
  jumpTargets,
  localAccessAt,
  opcodeAt,
  operandAt,
} from '../classfile/instructions';
import { simpleName } from '../classfile/names';
import { slotsOf } from '../classfile/signature';
import { popSlots, shuffle, stackEffect } from '../classfile/stack-effects';
import { Access, Op } from '../classfile/tables';
import { NotNullError } from '../errors';
import { libraryRole } from '../libraries/null-handling';
import type { DeclaredClass } from '../model/declared-class';
import { resolveInSuperclasses } from '../verdicts/fields';

// Whether a method rejects a null argument by itself. The method is run on paper with null in that
// parameter, down every path that the other values allow. It has a check of its own if every path ends in
// an exception, with nothing done to the null on the way but testing it and putting it in the message.

/** The test with which a method rejects null. */
export interface OwnCheck {
  /** As in `Objects.requireNonNull`, or `a test for null`. */
  readonly test: string;
  readonly line: number | undefined;
}

/** @param slot the parameter's local-variable slot */
export function ownCheckOf(owner: DeclaredClass, code: Code, slot: number): OwnCheck | undefined {
  const locals: Value[] = [];
  locals[slot] = 'parameter';
  try {
    const ending = new Trial(owner, code, 0, { steps: MOST_STEPS }).run(locals);
    if (ending.kind !== 'rejects') return undefined;
    return { test: testName(code, ending.test), line: lineAt(code, ending.test) };
  } catch (error) {
    // Code that cannot be read proves nothing. It is reported where it is instrumented.
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

export function describeOwnCheck(check: OwnCheck): string {
  return `the method rejects null itself, with ${testAndLine(check)}`;
}

export function testAndLine({ test, line }: OwnCheck): string {
  return line === undefined ? test : `${test} at line ${line}`;
}

function testName(code: Code, pc: number): string {
  const op = opcodeAt(code, pc);
  if (!isCall(op)) return op === Op.INSTANCEOF ? 'an instanceof test' : 'a test for null';
  const { owner, name } = code.file.pool.memberRef(operandAt(code, pc));
  return name === '<init>' ? `the constructor of ${simpleName(owner)}` : `${simpleName(owner)}.${name}`;
}

/** How deep helpers are followed, and how many instructions one parameter may cost, helpers included. */
const MOST_NESTED_CALLS = 6;
const MOST_STEPS = 10_000;

/** What a slot holds. Undefined is anything else. */
type Value =
  /** The null that was passed. */
  | 'parameter'
  /** Something made from it on the way to an exception: text, a lambda, an array of arguments. */
  | 'message'
  /** `Optional.ofNullable` of it. */
  | 'empty'
  | 'new-array'
  | 'null'
  | 'false'
  | 'true'
  | undefined;

interface Path {
  pc: number;
  readonly locals: Value[];
  readonly stack: Value[];
  /** The pc of the latest test of the parameter, or -1. */
  test: number;
}

type Ending =
  /** Every path throws, because of the test at this pc. */
  | { readonly kind: 'rejects'; readonly test: number }
  /** Every path throws, but not for a test of the parameter. */
  | { readonly kind: 'throws' }
  /** A helper that tests the parameter, and always gives this result. */
  | { readonly kind: 'answers'; readonly value: 'true' | 'false' }
  /** The null may get past, or is used. */
  | { readonly kind: 'passes' };

const PASSES: Ending = { kind: 'passes' };
const THROWS: Ending = { kind: 'throws' };

/** What one instruction does to its path. `lost` ends the whole trial. */
type Step = 'goes-on' | 'ends' | 'lost';

function holdsParameter(value: Value): boolean {
  return value === 'parameter' || value === 'message' || value === 'empty';
}

/** One method, run on paper. */
class Trial {
  private readonly handlers: readonly Handler[];
  private readonly waiting: Path[] = [];
  private readonly seen = new Set<string>();
  /** The returns and throws that some path came to. */
  private readonly exitsReached = new Set<number>();
  private readonly answers = new Set<'true' | 'false'>();
  private decidingTest = -1;

  constructor(
    private readonly owner: DeclaredClass,
    private readonly code: Code,
    private readonly depth: number,
    private readonly budget: { steps: number },
  ) {
    this.handlers = handlersOf(code);
  }

  run(locals: Value[]): Ending {
    this.fork({ pc: 0, locals, stack: [], test: -1 }, 0);
    for (let path = this.waiting.pop(); path; path = this.waiting.pop())
      if (!this.follow(path)) return PASSES;
    if (this.answers.size > 0)
      return this.answers.size === 1 ? { kind: 'answers', value: [...this.answers][0] } : PASSES;
    return this.decidingTest >= 0 && this.hasAnotherExit()
      ? { kind: 'rejects', test: this.decidingTest }
      : THROWS;
  }

  /** Tells a check from a method that throws for any argument, and looks at it only to word the message. */
  private hasAnotherExit(): boolean {
    const { code } = this;
    for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
      const op = opcodeAt(code, pc);
      if ((isReturn(op) || op === Op.ATHROW) && !this.exitsReached.has(pc)) return true;
    }
    return false;
  }

  private fork({ locals, stack, test }: Path, pc: number, newStack: Value[] = stack): void {
    const key = `${pc} ${test} ${locals.join()} ${newStack.join()}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.waiting.push({ pc, locals: [...locals], stack: [...newStack], test });
  }

  private forkHandlers(path: Path): void {
    for (const { start, end, handler } of this.handlers)
      if (start <= path.pc && path.pc < end) this.fork(path, handler, [undefined]);
  }

  private follow(path: Path): boolean {
    for (let previous = -1; this.budget.steps-- > 0 && path.pc < this.code.length;) {
      this.forkHandlers(path);
      const step = this.step(path, previous);
      if (step !== 'goes-on') return step === 'ends';
      previous = path.pc;
      path.pc += instructionLength(this.code, path.pc);
    }
    return false;
  }

  private step(path: Path, previous: number): Step {
    const { code } = this;
    const { pc, locals, stack } = path;
    const op = opcodeAt(code, pc);
    const access = localAccessAt(code, pc);
    if (access?.store) {
      const values = popSlots(stack, slotsOf(access.type));
      if (values[0] === 'message') return 'lost';
      values.forEach((value, i) => (locals[access.slot + i] = value === 'new-array' ? undefined : value));
    } else if (access) {
      stack.push(...(slotsOf(access.type) === 1 ? [locals[access.slot]] : [undefined, undefined]));
    } else if (op === Op.IINC || op === Op.WIDE) {
      locals.forEach((value, slot) => (locals[slot] = isBoolean(value) ? undefined : value));
    } else if (op === Op.JSR || op === Op.JSR_W) {
      return 'lost';
    } else if (op !== Op.CHECKCAST && !shuffle(op, stack)) {
      const { pops, pushes } = stackEffect(code, pc);
      const taken = popSlots(stack, pops);
      const top = stack.length;
      for (let i = pushes === 'V' ? 0 : slotsOf(pushes); i > 0; i--) stack.push(undefined);
      const give = (value: Value): Step => {
        if (top < stack.length) stack[top] = value;
        return 'goes-on';
      };
      if (isCall(op)) return this.call(path, previous, taken, give);
      if (isReturn(op) || op === Op.ATHROW) return this.exit(path, op, taken[0]);
      const targets = jumpTargets(code, pc);
      return targets.length > 0 ? this.jump(path, op, targets, taken) : compute(path, op, taken, give);
    }
    return 'goes-on';
  }

  private exit(path: Path, op: number, value: Value): Step {
    this.exitsReached.add(path.pc);
    if (op === Op.ATHROW) return value === 'parameter' ? 'lost' : this.thrown(path);
    if (this.depth === 0 || path.test < 0 || !isBoolean(value)) return 'lost';
    this.answers.add(value);
    return 'ends';
  }

  private thrown(path: Path): Step {
    this.decidingTest = Math.max(this.decidingTest, path.test);
    return 'ends';
  }

  private jump(path: Path, op: number, targets: readonly number[], taken: readonly Value[]): Step {
    if (taken.includes('message') || taken.includes('empty')) return 'lost';
    const jumps = willJump(op, taken);
    if (taken.includes('parameter') && jumps !== undefined) path.test = path.pc;
    if (jumps !== false) for (const target of targets) this.fork(path, target);
    if (jumps !== true && fallsThrough(op)) this.fork(path, path.pc + instructionLength(this.code, path.pc));
    return 'ends';
  }

  /** @param taken the receiver, if there is one, and the arguments */
  private call(path: Path, previous: number, taken: Value[], give: (result: Value) => Step): Step {
    const { code } = this;
    const { pc } = path;
    const op = opcodeAt(code, pc);
    const method = code.file.pool.memberRef(operandAt(code, pc));
    const next = opcodeAt(code, pc + instructionLength(code, pc));
    const [first] = taken;
    const isGiven = taken.some(holdsParameter);
    if (op !== Op.INVOKESTATIC && first === 'parameter') return 'lost';

    const role = libraryRole(method);
    if (role === 'makes-text') return give(isGiven ? 'message' : undefined);
    if (role === 'empty-for-null' && first === 'parameter') return give('empty');
    if (first === 'empty') {
      if (role !== 'rejects-empty') return 'lost';
      path.test = pc;
      return this.thrown(path);
    }
    // The compiler's own test before `value::method`, `value.new` and a pattern switch.
    if (role === 'rejects-null' && isGiven && previous >= 0 && next === Op.POP && taken.length === 1)
      if (opcodeAt(code, previous) === Op.DUP) return 'lost';
    if (role === 'rejects-null' || role === 'rejects-false') {
      if (role === 'rejects-null' && first === 'parameter') path.test = pc;
      else if (role === 'rejects-null' || first !== 'false') return first === 'message' ? 'lost' : 'goes-on';
      return this.thrown(path);
    }

    let ending = PASSES;
    if (role === undefined) {
      // Without the null, a helper matters only if it is there to throw, as `fail()` and `require(false)` are.
      const mayThrowForIt = path.test >= 0 || (this.depth > 0 && method.descriptor.endsWith('V'));
      if (isGiven || (mayThrowForIt && method.name !== '<init>')) ending = this.tryHelper(op, method, taken);
    } else if (first === 'parameter' && (role === 'true-for-null' || role === 'false-for-null')) {
      ending = { kind: 'answers', value: role === 'true-for-null' ? 'true' : 'false' };
    }
    if (ending.kind === 'rejects' || ending.kind === 'answers') path.test = pc;
    if (ending.kind === 'answers') return give(ending.value);
    if (ending.kind !== 'passes') return this.thrown(path);
    // An exception's constructor, or a method that makes one, may have the null for its message.
    return isGiven && next !== Op.ATHROW ? 'lost' : 'goes-on';
  }

  /** Runs a method that the call is sure to reach: one that no subclass can override. */
  private tryHelper(op: number, method: MemberRef, taken: Value[]): Ending {
    if (this.depth === MOST_NESTED_CALLS || method.owner.startsWith('java/')) return PASSES;
    const isFixed = op === Op.INVOKESTATIC || op === Op.INVOKESPECIAL;
    if (!isFixed && method.owner !== this.owner.file.name) return PASSES;
    const found = resolveInSuperclasses(this.owner, method);
    if (found === undefined || isStatic(found.member) !== (op === Op.INVOKESTATIC)) return PASSES;
    if (!isFixed && (found.member.access & (Access.PRIVATE | Access.FINAL)) === 0) return PASSES;
    const code = codeOf(found.owner.file, found.member);
    return code ? new Trial(found.owner, code, this.depth + 1, this.budget).run(taken) : PASSES;
  }
}

function isReturn(op: number): boolean {
  return op >= Op.IRETURN && op <= Op.RETURN;
}

function isBoolean(value: Value): value is 'true' | 'false' {
  return value === 'true' || value === 'false';
}

/** Undefined when the values do not settle it. */
function willJump(op: number, taken: readonly Value[]): boolean | undefined {
  if (op === Op.IFEQ || op === Op.IFNE)
    return isBoolean(taken[0]) ? (taken[0] === 'false') === (op === Op.IFEQ) : undefined;
  const allNull = taken.length > 0 && taken.every((value) => value === 'parameter' || value === 'null');
  return allNull ? op === Op.IFNULL || op === Op.IF_ACMPEQ : undefined;
}

/** An instruction that neither calls a method nor leaves the straight line. */
function compute(path: Path, op: number, taken: readonly Value[], give: (result: Value) => Step): Step {
  const { stack } = path;
  const [first, second, third] = taken;
  if (taken.some(holdsParameter)) {
    if (op === Op.INVOKEDYNAMIC) return give('message');
    if (op === Op.INSTANCEOF && first === 'parameter') {
      path.test = path.pc;
      return give('false');
    }
    // A variable number of arguments is an array that stays on the stack while a copy of it is filled.
    const fillsArguments = op === Op.AASTORE && first === stack.at(-1);
    if (!fillsArguments || (first !== 'new-array' && first !== 'message')) return 'lost';
    if (holdsParameter(third)) stack[stack.length - 1] = 'message';
    return 'goes-on';
  }
  if (op === Op.ACONST_NULL) return give('null');
  if (op === Op.ANEWARRAY) return give('new-array');
  if (op === Op.ICONST_0 || (op === Op.IAND && (first === 'false' || second === 'false')))
    return give('false');
  if (op === Op.ICONST_1 || (op === Op.IOR && (first === 'true' || second === 'true'))) return give('true');
  return 'goes-on';
}
