import { isSynthetic } from '../classfile/class-file';
import { type Code, codeOf } from '../classfile/code';
import { instructionLength, isCall, jumpTarget, opcodeAt, operandAt } from '../classfile/instructions';
import { factoryOf, LAMBDA_FACTORY } from '../classfile/lambdas';
import { bootstrapOf } from '../classfile/structure';
import { Op, Tag } from '../classfile/tables';
import { Producers, slotEffect } from './producers';
import { ValueTrail } from './value-trail';

// Code that drops a value, or asks whether it is null, is right even when it is. Such a value gets no check.

export type Tolerance = 'discarded' | 'tested';

/** The JDK's ways of asking whether their first argument is null. */
const NULL_TESTS: Readonly<Record<string, readonly string[] | undefined>> = {
  'java/util/Objects': ['isNull', 'nonNull', 'requireNonNull', 'requireNonNullElse', 'requireNonNullElseGet'],
  'java/util/Optional': ['ofNullable'],
  'java/util/stream/Stream': ['ofNullable'],
  'java/lang/Class': ['isInstance'],
};
/** It links a `switch` over patterns, which is a row of `instanceof` tests, and one with `case null`. */
const SWITCH_FACTORY = 'java/lang/runtime/SwitchBootstraps';
const MOST_NESTED_LAMBDAS = 8;
/** Casts and jumps that are followed on the way to a `pop`. */
const MOST_STEPS = 16;

/** What one method does with the values that it gets from calls and fields. */
export class Tolerances {
  private readonly trail: ValueTrail;
  private knownProducers: Producers | undefined = undefined;

  /** @param depth how many lambdas lie between this code and the one that was asked about */
  constructor(
    private readonly code: Code,
    private readonly depth: number = 0,
  ) {
    this.trail = new ValueTrail(code, (pc, below) => this.testsForNull(pc, below));
  }

  get producers(): Producers {
    return (this.knownProducers ??= new Producers(this.code));
  }

  /** For the value that the instruction at `pc` leaves. */
  of(pc: number): Tolerance | undefined {
    const next = pc + instructionLength(this.code, pc);
    if (this.discards(next)) return 'discarded';
    return this.trail.leadsToMatch({ pc: next, in: 'stack', slot: 0 }) ? 'tested' : undefined;
  }

  private discards(from: number): boolean {
    const { code } = this;
    for (let pc = from, steps = 0; pc < code.length && steps < MOST_STEPS; steps++) {
      const op = opcodeAt(code, pc);
      if (op === Op.CHECKCAST) pc += instructionLength(code, pc);
      else if (op === Op.GOTO || op === Op.GOTO_W) pc = jumpTarget(code, pc);
      // In a lambda without a result, ecj just leaves the value on the stack.
      else return op === Op.POP || op === Op.RETURN;
    }
    return false;
  }

  private testsForNull(pc: number, depth: number): boolean {
    const { code } = this;
    const op = opcodeAt(code, pc);
    if (op === Op.IFNULL || op === Op.IFNONNULL || op === Op.INSTANCEOF) return true;
    if (op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE) {
      // `null == value`. An operand that comes by several paths may be that null.
      const other = this.producers.of(pc, 1 - depth);
      return other < 0 || opcodeAt(code, other) === Op.ACONST_NULL;
    }
    if (!isCall(op) && op !== Op.INVOKEDYNAMIC) return false;

    const index = operandAt(code, pc);
    const slot = slotEffect(code, pc).pops - 1 - depth;
    if (op === Op.INVOKEDYNAMIC) {
      const factory = factoryOf(code.file, index);
      return factory === LAMBDA_FACTORY ? this.lambdaTests(index, slot) : factory === SWITCH_FACTORY;
    }
    const { owner, name } = code.file.pool.memberRef(index);
    const isFirst = slot === (op === Op.INVOKESTATIC ? 0 : 1);
    return isFirst && Object.hasOwn(NULL_TESTS, owner) && NULL_TESTS[owner]?.includes(name) === true;
  }

  /** What a lambda captures lies in its body's first slots, in the order in which it lay on the stack. */
  private lambdaTests(callSite: number, slot: number): boolean {
    const { file } = this.code;
    const handle = bootstrapOf(file, callSite).arguments.find(
      (index) => file.pool.tag(index) === Tag.METHOD_HANDLE,
    );
    const reference = handle === undefined ? undefined : file.pool.methodHandle(handle);
    const body =
      reference?.owner === file.name ? file.findMember(reference.name, reference.descriptor) : undefined;
    const code = body && isSynthetic(body) ? codeOf(file, body) : undefined;
    if (code === undefined || this.depth === MOST_NESTED_LAMBDAS) return false;
    return new Tolerances(code, this.depth + 1).trail.leadsToMatch({ pc: 0, in: 'local', slot });
  }
}
