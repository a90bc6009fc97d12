import type { Code } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import { isCall, isReturn, opcodeAt, operandAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import { Budget, type Ways } from './blocks';
import { followEveryPath, type PathAnalysis } from './every-path';
import { copyFrame, type Frame, STOPS } from './step';

// Whether a constructor can be given null in one parameter, and end with another value in its place.

const MOST_STEPS = 10_000;

/** `given` is the null that was passed. Undefined is anything but null. */
type Value = 'given' | 'null' | undefined;

/** @param argument counts slots from the first argument */
export type TakesNull = (method: MemberRef, argument: number) => boolean;

/**
 * True if some path returns, on which the null is only tested or handed to methods that take it.
 * @param field the name of the field that must not be left null on that path
 */
export function replacesNull(code: Code, slot: number, field: string, takesNull: TakesNull): boolean {
  const locals: Value[] = [];
  locals[slot] = 'given';
  const analysis = new ReplacedNull(code, field, takesNull);
  followEveryPath(code, { locals, stack: [] }, analysis, new Budget(MOST_STEPS));
  return analysis.isDecided;
}

class ReplacedNull implements PathAnalysis<Value> {
  readonly unknown = undefined;
  readonly copy = copyFrame;
  isDecided = false;

  constructor(
    private readonly code: Code,
    private readonly field: string,
    private readonly takesNull: TakesNull,
  ) {}

  keyOf({ locals, stack }: Frame<Value>): string {
    return `${locals.join()} ${stack.join()}`;
  }

  thrown(): undefined {
    return undefined;
  }

  branch(pc: number, operands: Value[], path: Frame<Value>): Ways<Frame<Value>> {
    if (operands.includes(undefined)) return [path, path];
    const op = opcodeAt(this.code, pc);
    return op === Op.IFNULL || op === Op.IF_ACMPEQ ? [path, undefined] : [undefined, path];
  }

  result(pc: number, operands: Value[]): Value | typeof STOPS {
    const { code } = this;
    const op = opcodeAt(code, pc);
    if (op === Op.ACONST_NULL) return 'null';
    this.isDecided ||= isReturn(op);
    if (op === Op.PUTFIELD && operands[1] !== undefined)
      return code.file.pool.memberName(operandAt(code, pc)) === this.field ? STOPS : undefined;
    if (!operands.includes('given') || op === Op.INSTANCEOF) return undefined;
    if (!isCall(op)) return STOPS;
    const method = code.file.pool.memberRef(operandAt(code, pc));
    const argument = operands.indexOf('given') - (op === Op.INVOKESTATIC ? 0 : 1);
    return argument >= 0 && this.takesNull(method, argument) ? undefined : STOPS;
  }
}
