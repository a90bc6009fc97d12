import { malformed } from '../errors';
import type { Code } from './code';
import { type Frame, type FrameType, initialFrame, slotTypes } from './frames';
import { firstAtOrAfter, instructionLength, localAccessAt, opcodeAt, operandAt } from './instructions';
import { descriptorOfClass, slotsOf } from './signature';
import { popSlots, shuffle, stackEffect } from './stack-effects';
import { Op } from './tables';

// Every place where two paths meet has a recorded frame, so the code from one frame to the next is a
// straight line. Types never merge on it, and no class hierarchy is needed to follow them.

/** The frames before the instructions at `pcs`, which ascend. `recorded` are the method's own frames. */
export function framesAt(code: Code, recorded: readonly Frame[], pcs: readonly number[]): Frame[] {
  let current = initialFrame(code);
  return pcs.map((pc) => {
    const nearest = recorded[firstAtOrAfter(recorded, pc + 1) - 1] as Frame | undefined;
    if (nearest && nearest.pc >= current.pc) current = nearest;
    return (current = simulate(code, current, pc));
  });
}

/** Runs the instructions from a frame up to, but not including, the one at `end`. */
export function simulate(code: Code, from: Frame, end: number): Frame {
  const locals = [...from.locals];
  const stack = [...from.stack];
  let pc = from.pc;
  for (; pc < end; pc += instructionLength(code, pc)) step(code, pc, locals, stack);
  if (pc !== end) throw malformed('a stack map frame lies inside an instruction', code.start + from.pc);
  return { pc, locals, stack };
}

function step(code: Code, pc: number, locals: FrameType[], stack: FrameType[]): void {
  const op = opcodeAt(code, pc);
  const access = localAccessAt(code, pc);
  if (access?.store) {
    store(locals, access.slot, popSlots(stack, slotsOf(access.type)));
  } else if (access) {
    stack.push(...(access.type === 'A' ? [locals[access.slot] ?? 'top'] : slotTypes(access.type)));
  } else if (!shuffle(op, stack)) {
    const { pops, pushes } = stackEffect(code, pc);
    const [first] = popSlots(stack, pops);
    if (op === Op.NEW) stack.push(pc);
    else if (op === Op.ACONST_NULL) stack.push('null');
    else if (op === Op.AALOAD)
      stack.push(typeof first === 'string' && first[0] === '[' ? first.slice(1) : 'null');
    else stack.push(...slotTypes(pushes));
    if (op === Op.INVOKESPECIAL && (typeof first === 'number' || first === 'uninitializedThis')) {
      construct(code, first, [locals, stack]);
    }
  }
}

function store(locals: FrameType[], slot: number, value: readonly FrameType[]): void {
  while (locals.length < slot) locals.push('top');
  // Overwriting the second half of a long or a double destroys the first.
  if (locals[slot - 1] === 'J' || locals[slot - 1] === 'D') locals[slot - 1] = 'top';
  locals.splice(slot, value.length, ...value);
}

/** A constructor call turns every copy of its receiver into an object of the class. */
function construct(code: Code, receiver: FrameType, lists: readonly FrameType[][]): void {
  const { file } = code;
  const name = typeof receiver === 'number' ? file.pool.className(operandAt(code, receiver)) : file.name;
  for (const list of lists) {
    for (let i = 0; i < list.length; i++) if (list[i] === receiver) list[i] = descriptorOfClass(name);
  }
}
