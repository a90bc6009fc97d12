import { isStatic } from '../classfile/class-file';
import { type Code, codeOf } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { instructionLength, isCall, isReturn, opcodeAt, operandAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import { answerForNull, type NullHandling, nullHandlingOf } from '../libraries/null-handling';
import type { DeclaredClass } from '../model/declared-class';
import { cannotBeOverridden } from '../model/overrides';
import { onlyDeclaration, resolveMethod } from '../model/resolution';
import { Budget, type Ways } from './blocks';
import { CompilerTests } from './compiler-tests';
import { followEveryPath, type PathAnalysis } from './every-path';
import { copyFrame, type Frame, STOPS } from './step';

// What a method does with null in one parameter. It is followed down every path that the other values allow.
// It rejects the null if every path ends in an exception, with nothing done to the null on the way but
// testing it and putting it in the message.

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

interface Path extends Frame<Value> {
  /** The pc of the latest test of the parameter, or -1. */
  test: number;
}

type Result = Value | typeof STOPS;

export type Ending =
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

/** @param slot the parameter's local-variable slot */
export function nullArgumentEnding(owner: DeclaredClass, code: Code, slot: number): Ending {
  const locals: Value[] = [];
  locals[slot] = 'parameter';
  return new NullArgument(owner, code, 0, new Budget(MOST_STEPS)).follow(locals);
}

function holdsParameter(value: Value): boolean {
  return value === 'parameter' || value === 'message' || value === 'empty';
}

class NullArgument implements PathAnalysis<Value, Path> {
  readonly unknown = undefined;
  /** Whether some path uses the null or lets it past. */
  isDecided = false;
  /** The returns and throws that some path came to. */
  private readonly exitsReached = new Set<number>();
  private readonly answers = new Set<'true' | 'false'>();
  private decidingTest = -1;

  /** @param depth how many calls lie between this method and the one that was asked about */
  constructor(
    private readonly owner: DeclaredClass,
    private readonly code: Code,
    private readonly depth: number,
    private readonly budget: Budget,
  ) {}

  follow(locals: Value[]): Ending {
    followEveryPath(this.code, { locals, stack: [], test: -1 }, this, this.budget);
    if (this.isDecided) return PASSES;
    if (this.answers.size > 0)
      return this.answers.size === 1 ? { kind: 'answers', value: [...this.answers][0] } : PASSES;
    return this.decidingTest >= 0 && this.hasAnotherExit()
      ? { kind: 'rejects', test: this.decidingTest }
      : THROWS;
  }

  copy(path: Path): Path {
    return { ...copyFrame(path), test: path.test };
  }

  keyOf({ test, locals, stack }: Path): string {
    return `${test} ${locals.join()} ${stack.join()}`;
  }

  thrown(_: number, path: Path): Path {
    return { ...path, stack: [undefined] };
  }

  stored(_: number, value: Value): Value {
    if (value === 'message') this.passes();
    return value === 'new-array' ? undefined : value;
  }

  branch(pc: number, operands: Value[], path: Path): Ways<Path> {
    if (operands.includes('message') || operands.includes('empty')) this.passes();
    const jumps = willJump(opcodeAt(this.code, pc), operands);
    if (operands.includes('parameter') && jumps !== undefined) path.test = pc;
    return [jumps === false ? undefined : path, jumps === true ? undefined : path];
  }

  result(pc: number, operands: Value[], path: Path): Result {
    const op = opcodeAt(this.code, pc);
    if (this.isDecided || op === Op.JSR || op === Op.JSR_W) return this.passes();
    if (isCall(op)) return this.call(pc, operands, path);
    if (isReturn(op) || op === Op.ATHROW) return this.exit(pc, operands[0], path);
    return operands.some(holdsParameter) ? this.use(pc, operands, path) : constantResult(op, operands);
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

  private passes(): typeof STOPS {
    this.isDecided = true;
    return STOPS;
  }

  private throws(path: Path): typeof STOPS {
    this.decidingTest = Math.max(this.decidingTest, path.test);
    return STOPS;
  }

  private exit(pc: number, value: Value, path: Path): Result {
    this.exitsReached.add(pc);
    if (opcodeAt(this.code, pc) === Op.ATHROW)
      return value === 'parameter' ? this.passes() : this.throws(path);
    if (this.depth === 0 || path.test < 0 || !isBoolean(value)) return this.passes();
    this.answers.add(value);
    return STOPS;
  }

  /** An instruction other than a call, which is given the null or something made from it. */
  private use(pc: number, [first, , third]: readonly Value[], path: Path): Result {
    const { stack } = path;
    const op = opcodeAt(this.code, pc);
    if (op === Op.INVOKEDYNAMIC) return 'message';
    if (op === Op.INSTANCEOF && first === 'parameter') {
      path.test = pc;
      return 'false';
    }
    // A variable number of arguments is an array that stays on the stack while a copy of it is filled.
    const fillsArguments = op === Op.AASTORE && first === stack.at(-1);
    if (!fillsArguments || (first !== 'new-array' && first !== 'message')) return this.passes();
    if (holdsParameter(third)) stack[stack.length - 1] = 'message';
    return undefined;
  }

  /** @param operands the receiver, if there is one, and the arguments */
  private call(pc: number, operands: Value[], path: Path): Result {
    const { code } = this;
    const op = opcodeAt(code, pc);
    const method = code.file.pool.memberRef(operandAt(code, pc));
    const [first] = operands;
    const isGiven = operands.some(holdsParameter);
    if (op !== Op.INVOKESTATIC && first === 'parameter') return this.passes();

    const handling = nullHandlingOf(method);
    if (handling === 'makes-text') return isGiven ? 'message' : undefined;
    if (handling === 'empty-for-null' && first === 'parameter') return 'empty';
    if (first === 'empty') {
      if (handling !== 'rejects-empty') return this.passes();
      path.test = pc;
      return this.throws(path);
    }
    if (handling === 'rejects-null' || handling === 'rejects-false')
      return this.guard(pc, handling, operands, path);

    let ending = PASSES;
    if (handling === undefined) {
      // Without the null, a helper matters only if it is there to throw, as `fail()` and `require(false)` are.
      const mayThrowForIt = path.test >= 0 || (this.depth > 0 && method.descriptor.endsWith('V'));
      if (isGiven || (mayThrowForIt && method.name !== '<init>'))
        ending = this.followHelper(op, method, operands);
    } else if (first === 'parameter') {
      const answer = answerForNull(handling);
      if (answer !== undefined) ending = { kind: 'answers', value: `${answer}` };
    }
    if (ending.kind === 'rejects' || ending.kind === 'answers') path.test = pc;
    if (ending.kind === 'answers') return ending.value;
    if (ending.kind !== 'passes') return this.throws(path);
    // An exception's constructor, or a method that makes one, may have the null for its message.
    const isThrown = opcodeAt(code, pc + instructionLength(code, pc)) === Op.ATHROW;
    return isGiven && !isThrown ? this.passes() : undefined;
  }

  private guard(pc: number, handling: NullHandling, operands: readonly Value[], path: Path): Result {
    const [first] = operands;
    if (first === 'message') return this.passes();
    if (handling === 'rejects-false') return first === 'false' ? this.throws(path) : undefined;
    if (first !== 'parameter') return undefined;
    if (operands.length === 1 && new CompilerTests(this.code).wroteRequireNonNull(pc)) return this.passes();
    path.test = pc;
    return this.throws(path);
  }

  /** Follows a method that the call is sure to reach. */
  private followHelper(op: number, method: MemberRef, operands: Value[]): Ending {
    if (this.depth === MOST_NESTED_CALLS || method.owner.startsWith('java/')) return PASSES;
    const isFixed = op === Op.INVOKESTATIC || op === Op.INVOKESPECIAL;
    if (!isFixed && method.owner !== this.owner.file.name) return PASSES;
    const helper = onlyDeclaration(resolveMethod(this.owner, method));
    if (helper === undefined || isStatic(helper.member) !== (op === Op.INVOKESTATIC)) return PASSES;
    const code = isFixed || cannotBeOverridden(helper) ? codeOf(helper.owner.file, helper.member) : undefined;
    return code ? new NullArgument(helper.owner, code, this.depth + 1, this.budget).follow(operands) : PASSES;
  }
}

function isBoolean(value: Value): value is 'true' | 'false' {
  return value === 'true' || value === 'false';
}

/** Undefined when the values do not settle it. */
function willJump(op: number, operands: readonly Value[]): boolean | undefined {
  if (op === Op.IFEQ || op === Op.IFNE)
    return isBoolean(operands[0]) ? (operands[0] === 'false') === (op === Op.IFEQ) : undefined;
  const allNull = operands.length > 0 && operands.every((value) => value === 'parameter' || value === 'null');
  return allNull ? op === Op.IFNULL || op === Op.IF_ACMPEQ : undefined;
}

/** What an instruction leaves that has nothing to do with the parameter, where that is sure. */
function constantResult(op: number, operands: readonly Value[]): Value {
  if (op === Op.ACONST_NULL) return 'null';
  if (op === Op.ANEWARRAY) return 'new-array';
  if (op === Op.ICONST_0 || (op === Op.IAND && operands.includes('false'))) return 'false';
  return op === Op.ICONST_1 || (op === Op.IOR && operands.includes('true')) ? 'true' : undefined;
}
