import type { Assembler } from '../classfile/assembler';
import type { FrameType } from '../classfile/frames';
import { Op } from '../classfile/tables';
import { HELPER_PREFIX } from '../model/helper-prefix';

// Helpers are told by their names, not counted: a shrinker may have inlined them, a hidden class shows no
// frames, and the JVM may have recorded none at all.

export const THROWABLE = 'java/lang/Throwable';
export const ELEMENT = 'java/lang/StackTraceElement';
export const TRACE = `[L${ELEMENT};`;

/**
 * Sets the local `index` to the first frame of the local `trace` that is no helper's.
 * @param locals those beyond the method's parameters
 */
export function skipHelperFrames(
  code: Assembler,
  trace: number,
  index: number,
  locals: readonly FrameType[],
): void {
  code.op(Op.ICONST_M1).storeInt(index);
  code.target('skipping', locals).op(Op.IINC, index, 1);
  code.loadInt(index).load(trace).op(Op.ARRAYLENGTH).jump(Op.IF_ICMPGE, 'skipped');
  code
    .load(trace)
    .loadInt(index)
    .op(Op.AALOAD)
    .call(Op.INVOKEVIRTUAL, ELEMENT, 'getMethodName', '()Ljava/lang/String;');
  code
    .string(HELPER_PREFIX)
    .call(Op.INVOKEVIRTUAL, 'java/lang/String', 'startsWith', '(Ljava/lang/String;)Z');
  code.jump(Op.IFNE, 'skipping').target('skipped', locals);
}

/**
 * Drops the helpers' frames from the exception on the stack, so that the user's method is on top.
 * It overwrites the int in slot 0.
 * @param free the first of two free slots
 * @param most how many frames to keep, if not all
 */
export function trimStackTrace(code: Assembler, free: number, most: number | undefined): void {
  const [index, exception, trace] = [0, free, free + 1];
  code
    .op(Op.DUP)
    .store(exception)
    .call(Op.INVOKEVIRTUAL, THROWABLE, 'getStackTrace', `()${TRACE}`)
    .store(trace);
  skipHelperFrames(code, trace, index, [`L${THROWABLE};`, TRACE]);
  code.load(exception).op(Op.DUP).load(trace).loadInt(index).load(trace).op(Op.ARRAYLENGTH); // e, e, trace, from, to
  if (most !== undefined)
    code.loadInt(index).int(most).op(Op.IADD).call(Op.INVOKESTATIC, 'java/lang/Math', 'min', '(II)I');
  code.call(Op.INVOKESTATIC, 'java/util/Arrays', 'copyOfRange', '([Ljava/lang/Object;II)[Ljava/lang/Object;');
  code.type(Op.CHECKCAST, TRACE).call(Op.INVOKEVIRTUAL, THROWABLE, 'setStackTrace', `(${TRACE})V`);
}
