import type { Code } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { instructionLength, isCall, jumpTarget, opcodeAt, operandAt } from '../classfile/instructions';
import { factoryOf, LAMBDA_FACTORY, lambdaBodies } from '../classfile/lambdas';
import { Op } from '../classfile/tables';
import { testsForNull } from '../libraries/null-handling';
import type { Destination } from './destinations';
import { MethodFlow } from './method-flow';

// Code that drops a value, or asks whether it is null, is right even when it is.

export type Tolerance = 'discarded' | 'tested';

/** It links a `switch` over patterns, which is a row of `instanceof` tests, and one with `case null`. */
const SWITCH_FACTORY = 'java/lang/runtime/SwitchBootstraps';
const MOST_NESTED_LAMBDAS = 8;
/** Casts and jumps that are followed on the way to a `pop`. */
const MOST_STEPS = 16;

/** For the value that the instruction at `pc` leaves. */
export function toleranceOf(flow: MethodFlow, pc: number): Tolerance | undefined {
  const { code } = flow;
  if (discards(code, pc + instructionLength(code, pc))) return 'discarded';
  return flow.destinations.ofResult(pc).some((to) => isNullTest(flow, to, 0)) ? 'tested' : undefined;
}

function discards(code: Code, from: number): boolean {
  for (let pc = from, steps = 0; pc < code.length && steps < MOST_STEPS; steps++) {
    const op = opcodeAt(code, pc);
    if (op === Op.CHECKCAST) pc += instructionLength(code, pc);
    else if (op === Op.GOTO || op === Op.GOTO_W) pc = jumpTarget(code, pc);
    // In a lambda without a result, ecj just leaves the value on the stack.
    else return op === Op.POP || op === Op.RETURN;
  }
  return false;
}

/** @param lambdas how many lie between this code and the one that was asked about */
function isNullTest(flow: MethodFlow, { pc, operand }: Destination, lambdas: number): boolean {
  const { code } = flow;
  const op = opcodeAt(code, pc);
  if (op === Op.IFNULL || op === Op.IFNONNULL || op === Op.INSTANCEOF) return true;
  if (op === Op.IF_ACMPEQ || op === Op.IF_ACMPNE) {
    // `null == value`. An operand that comes by several paths may be that null.
    const other = flow.producers.of(pc, operand);
    return other < 0 || opcodeAt(code, other) === Op.ACONST_NULL;
  }
  if (op === Op.INVOKEDYNAMIC) {
    const callSite = operandAt(code, pc);
    const factory = factoryOf(code.file, callSite);
    if (factory !== LAMBDA_FACTORY) return factory === SWITCH_FACTORY;
    const body = lambdas < MOST_NESTED_LAMBDAS ? lambdaBodies(code.file, callSite).at(0) : undefined;
    // What a lambda captures lies in its body's first slots, in the order in which it lay on the stack.
    return body !== undefined && testsParameter(codeOf(code.file, body), operand, lambdas + 1);
  }
  const isFirstArgument = isCall(op) && operand === (op === Op.INVOKESTATIC ? 0 : 1);
  return isFirstArgument && testsForNull(code.file.pool.memberRef(operandAt(code, pc)));
}

function testsParameter(code: Code | undefined, slot: number, lambdas: number): boolean {
  if (code === undefined) return false;
  const flow = new MethodFlow(code);
  return flow.destinations.ofParameter(slot).some((to) => isNullTest(flow, to, lambdas));
}
