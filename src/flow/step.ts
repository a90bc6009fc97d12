import type { Code } from '../classfile/code';
import { incrementedSlot, localAccessAt, opcodeAt } from '../classfile/instructions';
import { slotsOf } from '../classfile/signature';
import { popSlots, shuffle, stackEffect } from '../classfile/stack-effects';
import { Op } from '../classfile/tables';

// The one step over instructions. It moves values between the variables and the stack, and an analysis
// says only what the other instructions make of them.

/** A method's local variables and operand stack, with one value for each slot. */
export interface Frame<Value> {
  locals: Value[];
  stack: Value[];
}

/** In place of a result: nothing runs after this instruction, as after a call that always throws. */
export const STOPS = Symbol('stops');

export interface Interpreter<Value, State extends Frame<Value> = Frame<Value>> {
  /** A value of which nothing is known. */
  readonly unknown: Value;
  /**
   * What an instruction leaves, if it leaves anything. Loads, stores, casts, `dup` and `swap` never come here.
   * @param operands one for each slot, the deepest first. They have left the frame's stack already.
   */
  result(pc: number, operands: Value[], frame: State): Value | typeof STOPS;
  /** Without these two, a value is the same on the stack as in its variable. `iinc` stores `unknown`. */
  loaded?(pc: number, value: Value): Value;
  stored?(pc: number, value: Value): Value;
}

/** Applies the instruction at `pc` to the frame. False when the interpreter says that nothing follows it. */
export function step<Value, State extends Frame<Value>>(
  code: Code,
  pc: number,
  frame: State,
  interpreter: Interpreter<Value, State>,
): boolean {
  const op = opcodeAt(code, pc);
  const access = localAccessAt(code, pc);
  const incremented = incrementedSlot(code, pc);
  if (access?.store) {
    const values = popSlots(frame.stack, slotsOf(access.type));
    for (let i = 0; i < values.length; i++) store(pc, access.slot + i, values[i], frame, interpreter);
  } else if (access) {
    for (let i = 0; i < slotsOf(access.type); i++) {
      const value = frame.locals[access.slot + i] ?? interpreter.unknown;
      frame.stack.push(interpreter.loaded ? interpreter.loaded(pc, value) : value);
    }
  } else if (incremented !== undefined) {
    store(pc, incremented, interpreter.unknown, frame, interpreter);
  } else if (op !== Op.CHECKCAST && !shuffle(op, frame.stack)) {
    const { pops, pushes } = stackEffect(code, pc);
    const result = interpreter.result(pc, popSlots(frame.stack, pops), frame);
    if (result === STOPS) return false;
    for (let i = slotsOf(pushes); i > 0; i--) frame.stack.push(result);
  }
  return true;
}

function store<Value, State extends Frame<Value>>(
  pc: number,
  slot: number,
  value: Value,
  frame: State,
  interpreter: Interpreter<Value, State>,
): void {
  // Damaged code may use more variables than it declares.
  while (frame.locals.length < slot) frame.locals.push(interpreter.unknown);
  frame.locals[slot] = interpreter.stored ? interpreter.stored(pc, value) : value;
}

export function copyFrame<Value>({ locals, stack }: Frame<Value>): Frame<Value> {
  return { locals: locals.slice(), stack: stack.slice() };
}
