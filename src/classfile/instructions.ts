import { malformed } from '../errors';
import { s2, s4, u2 } from './bytes';
import type { Code } from './code';
import type { MemberRef } from './constant-pool';
import { appended, NO_ITEMS } from './short-lists';
import { Op } from './tables';

/** Bytes per instruction. 0 for the switches and `wide`, which vary, and for unknown opcodes. */
const LENGTH = new Uint8Array(256).fill(1, 0, Op.JSR_W + 1);
LENGTH.fill(2, Op.ILOAD, Op.ALOAD + 1).fill(2, Op.ISTORE, Op.ASTORE + 1);
LENGTH.fill(3, Op.IFEQ, Op.JSR + 1).fill(3, Op.GETSTATIC, Op.INVOKESTATIC + 1);
for (const op of [Op.BIPUSH, Op.LDC, Op.RET, Op.NEWARRAY]) LENGTH[op] = 2;
for (const op of [Op.SIPUSH, Op.LDC_W, Op.LDC2_W, Op.IINC, Op.NEW, Op.ANEWARRAY]) LENGTH[op] = 3;
for (const op of [Op.CHECKCAST, Op.INSTANCEOF, Op.IFNULL, Op.IFNONNULL]) LENGTH[op] = 3;
for (const op of [Op.INVOKEINTERFACE, Op.INVOKEDYNAMIC, Op.GOTO_W, Op.JSR_W]) LENGTH[op] = 5;
for (const op of [Op.TABLESWITCH, Op.LOOKUPSWITCH, Op.WIDE]) LENGTH[op] = 0;
LENGTH[Op.MULTIANEWARRAY] = 4;

const JUMP = 1;
const RETURN = 2;
const FIELD_WRITE = 3;
const STORE = 4;
const DYNAMIC_CALL = 5;

/** What `scanCode` takes note of. */
const ROLE = new Uint8Array(256).fill(JUMP, Op.IFEQ, Op.JSR + 1).fill(STORE, Op.ISTORE, Op.ASTORE + 1);
for (const op of [Op.IFNULL, Op.IFNONNULL, Op.GOTO_W, Op.JSR_W, Op.TABLESWITCH, Op.LOOKUPSWITCH])
  ROLE[op] = JUMP;
for (const op of [Op.ISTORE_0, Op.LSTORE_0, Op.FSTORE_0, Op.DSTORE_0, Op.ASTORE_0, Op.WIDE]) ROLE[op] = STORE;
ROLE[Op.ARETURN] = RETURN;
ROLE[Op.PUTFIELD] = ROLE[Op.PUTSTATIC] = FIELD_WRITE;
ROLE[Op.INVOKEDYNAMIC] = DYNAMIC_CALL;

export function opcodeAt(code: Code, pc: number): number {
  return code.file.bytes[code.start + pc];
}

/** The two bytes after the opcode: a pool index, for the instructions that have one. */
export function operandAt(code: Code, pc: number): number {
  return u2(code.file.bytes, code.start + pc + 1);
}

/** The pool index of an `ldc`, `ldc_w` or `ldc2_w`. */
export function constantAt(code: Code, pc: number): number {
  return opcodeAt(code, pc) === Op.LDC ? code.file.bytes[code.start + pc + 1] : operandAt(code, pc);
}

export function isSwitch(op: number): boolean {
  return op === Op.TABLESWITCH || op === Op.LOOKUPSWITCH;
}

export function isWideJump(op: number): boolean {
  return op === Op.GOTO_W || op === Op.JSR_W;
}

export function isConditionalJump(op: number): boolean {
  return (op >= Op.IFEQ && op <= Op.IF_ACMPNE) || op === Op.IFNULL || op === Op.IFNONNULL;
}

export function isArrayAccess(op: number): boolean {
  return (op >= Op.IALOAD && op <= Op.SALOAD) || (op >= Op.IASTORE && op <= Op.SASTORE);
}

export function isCall(op: number): boolean {
  return op >= Op.INVOKEVIRTUAL && op <= Op.INVOKEINTERFACE;
}

export function isReturn(op: number): boolean {
  return op >= Op.IRETURN && op <= Op.RETURN;
}

/** Whether the next instruction can run straight after this one. */
export function fallsThrough(op: number): boolean {
  return !(op === Op.GOTO || op === Op.GOTO_W || op === Op.ATHROW || (op >= Op.RET && op <= Op.RETURN));
}

/** The bytes between a switch's opcode and its operands, which start at a multiple of four. */
export function switchPadding(pc: number): number {
  return 3 - (pc & 3);
}

export function instructionLength(code: Code, pc: number): number {
  const { bytes } = code.file;
  const at = code.start + pc;
  const op = bytes[at];
  let length = LENGTH[op];
  if (op === Op.WIDE) {
    length = bytes[at + 1] === Op.IINC ? 6 : 4;
  } else if (isSwitch(op)) {
    const operands = at + 1 + switchPadding(pc);
    const table = op === Op.TABLESWITCH;
    const cases = table ? s4(bytes, operands + 8) - s4(bytes, operands + 4) + 1 : s4(bytes, operands + 4);
    if (cases < 0) throw malformed('malformed switch', at);
    length = operands - at + (table ? 12 + 4 * cases : 8 + 8 * cases);
  } else if (length === 0) {
    throw malformed(`unknown opcode ${op}`, at);
  }
  if (pc + length > code.length) throw malformed('truncated instruction', at);
  return length;
}

/** The file offsets of a switch's four-byte jumps, the default first. */
export function switchOperands(code: Code, pc: number): number[] {
  const first = code.start + pc + 1 + switchPadding(pc);
  const end = code.start + pc + instructionLength(code, pc);
  const step = opcodeAt(code, pc) === Op.TABLESWITCH ? 4 : 8;
  const operands = [first];
  for (let at = first + 12; at < end; at += step) operands.push(at);
  return operands;
}

/** Where a jump other than a switch goes. */
export function jumpTarget(code: Code, pc: number): number {
  const { bytes } = code.file;
  const at = code.start + pc;
  return pc + (isWideJump(bytes[at]) ? s4(bytes, at + 1) : s2(bytes, at + 1));
}

/** Where any instruction can jump to. */
export function jumpTargets(code: Code, pc: number): readonly number[] {
  const op = opcodeAt(code, pc);
  if (ROLE[op] !== JUMP) return NO_ITEMS;
  return isSwitch(op)
    ? switchOperands(code, pc).map((at) => pc + s4(code.file.bytes, at))
    : [jumpTarget(code, pc)];
}

/** An instruction that takes a value off the stack. */
export interface Consumer {
  readonly pc: number;
  /** The instruction before it, or -1 when a jump can bring the value from elsewhere. */
  producer: number;
}

export interface CodeScan {
  /** The pcs of jumps and switches. */
  readonly jumps: readonly number[];
  /** Each `areturn`. */
  readonly returns: readonly Consumer[];
  readonly fieldWrites: readonly Consumer[];
  /** The pcs of `invokedynamic`. */
  readonly dynamicCalls: readonly number[];
  readonly overwritesSlotZero: boolean;
}

/** Walks a method's instructions once, checking them and noting those that an edit cares about. */
export function scanCode(code: Code): CodeScan {
  const { start, length } = code;
  const { bytes } = code.file;
  let jumps: number[] = NO_ITEMS;
  let returns: Consumer[] = NO_ITEMS;
  let fieldWrites: Consumer[] = NO_ITEMS;
  let dynamicCalls: number[] = NO_ITEMS;
  let overwritesSlotZero = false;

  let pc = 0;
  for (let previous = -1; pc < length;) {
    const op = bytes[start + pc];
    const role = ROLE[op];
    if (role !== 0) {
      if (role === JUMP) jumps = appended(jumps, pc);
      else if (role === RETURN) returns = appended(returns, { pc, producer: previous });
      else if (role === FIELD_WRITE) fieldWrites = appended(fieldWrites, { pc, producer: previous });
      else if (role === DYNAMIC_CALL) dynamicCalls = appended(dynamicCalls, pc);
      else if (storesToSlotZero(bytes, start + pc)) overwritesSlotZero = true;
    }
    previous = pc;
    pc += LENGTH[op] || instructionLength(code, pc);
  }
  if (pc > length) throw malformed('truncated instruction', start + length);

  const scan = { jumps, returns, fieldWrites, dynamicCalls, overwritesSlotZero };
  for (let i = 0; i < jumps.length; i++) {
    if (!isSwitch(bytes[start + jumps[i]])) noteArrival(code, scan, jumpTarget(code, jumps[i]));
    else for (const target of jumpTargets(code, jumps[i])) noteArrival(code, scan, target);
  }
  return scan;
}

function noteArrival(code: Code, scan: CodeScan, target: number): void {
  if (target < 0 || target >= code.length) throw malformed('a jump leaves its method', code.start);
  const role = ROLE[code.file.bytes[code.start + target]];
  if (role === RETURN) forgetProducer(scan.returns, target);
  else if (role === FIELD_WRITE) forgetProducer(scan.fieldWrites, target);
}

function storesToSlotZero(bytes: Uint8Array, at: number): boolean {
  const op = bytes[at];
  if (op === Op.WIDE) return ROLE[bytes[at + 1]] === STORE && u2(bytes, at + 2) === 0;
  return op > Op.ASTORE || bytes[at + 1] === 0;
}

function forgetProducer(consumers: readonly Consumer[], pc: number): void {
  const index = firstAtOrAfter(consumers, pc);
  if (consumers[index]?.pc === pc) consumers[index].producer = -1;
}

/** Binary search in a list that is ordered by pc. */
export function firstAtOrAfter(items: readonly { readonly pc: number }[], pc: number): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (items[middle].pc < pc) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface LocalAccess {
  readonly store: boolean;
  /** I, J, F, D, or A for a reference. */
  readonly type: string;
  readonly slot: number;
}

/** The load or store at a pc, in any of its three encodings. */
export function localAccessAt(code: Code, pc: number): LocalAccess | undefined {
  const { bytes } = code.file;
  const at = code.start + pc;
  const wide = bytes[at] === Op.WIDE;
  const op = bytes[wide ? at + 1 : at];
  const store = op >= Op.ISTORE;
  const rank = op - (store ? Op.ISTORE : Op.ILOAD);
  if (rank < 0 || rank >= 25) return undefined;
  // Five opcodes take the slot as an operand; then come four for each type with the slot built in.
  if (rank < 5) return { store, type: 'IJFDA'[rank], slot: wide ? u2(bytes, at + 2) : bytes[at + 1] };
  return { store, type: 'IJFDA'[(rank - 5) >> 2], slot: (rank - 5) & 3 };
}

/** The slot that an `iinc` changes, in either encoding; undefined for any other instruction. */
export function incrementedSlot(code: Code, pc: number): number | undefined {
  const { bytes } = code.file;
  const at = code.start + pc;
  if (bytes[at] === Op.IINC) return bytes[at + 1];
  return bytes[at] === Op.WIDE && bytes[at + 1] === Op.IINC ? u2(bytes, at + 2) : undefined;
}

/** Every method that the code calls, in order. */
export function calledMethods(code: Code): MemberRef[] {
  const called: MemberRef[] = [];
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
    if (isCall(opcodeAt(code, pc))) called.push(code.file.pool.memberRef(operandAt(code, pc)));
  }
  return called;
}

/** What the end of a try-with-resources calls. javac 9 and 10 moved the closing to `$closeResource`. */
export const SUPPRESSING: readonly string[] = ['addSuppressed', '$closeResource'];

/** Whether the method holds a try-with-resources. */
export function closesResources(code: Code): boolean {
  return calledMethods(code).some(({ name }) => SUPPRESSING.includes(name));
}

/** Whether one of the method's jumps is a `jsr`, which compilers stopped writing with Java 6. */
export function usesSubroutines(code: Code, jumps: readonly number[]): boolean {
  return jumps.some((pc) => opcodeAt(code, pc) === Op.JSR || opcodeAt(code, pc) === Op.JSR_W);
}
