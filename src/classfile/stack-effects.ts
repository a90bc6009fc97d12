import { malformed } from '../errors';
import type { Code } from './code';
import { constantAt, isCall, opcodeAt, operandAt } from './instructions';
import { descriptorOfClass, methodType, slotsOf } from './signature';
import { Op, Tag } from './tables';

/** What an instruction does to the operand stack, other than a load, a store or a shuffle. */
export interface StackEffect {
  /** Slots taken. */
  readonly pops: number;
  /** The descriptor of the value left, or V. `aconst_null` and `aaload` say Object. */
  readonly pushes: string;
}

const OBJECT = 'Ljava/lang/Object;';

/** Opcode names, slots taken, type left. `$1` is the type that the name's first group stands for. */
const FIXED_EFFECTS: readonly (readonly [RegExp, number, string])[] = [
  [/^(NOP|IINC|WIDE|GOTO|GOTO_W|RET|RETURN)$/, 0, 'V'],
  [/^(ACONST_NULL|JSR|JSR_W)$/, 0, OBJECT],
  [/^([ILFD])CONST_/, 0, '$1'],
  [/^[BS]IPUSH$/, 0, 'I'],
  [/^([ILFDBCS])ALOAD$/, 2, '$1'],
  [/^AALOAD$/, 2, OBJECT],
  [/^[IFABCS]ASTORE$/, 3, 'V'],
  [/^[LD]ASTORE$/, 4, 'V'],
  [/^([IF])(ADD|SUB|MUL|DIV|REM|AND|OR|XOR|SHL|SHR|USHR)$/, 2, '$1'],
  [/^([LD])(ADD|SUB|MUL|DIV|REM|AND|OR|XOR)$/, 4, '$1'],
  [/^L(SHL|SHR|USHR)$/, 3, 'J'],
  [/^([IF])NEG$/, 1, '$1'],
  [/^([LD])NEG$/, 2, '$1'],
  [/^[IF]2(.)$/, 1, '$1'],
  [/^[LD]2(.)$/, 2, '$1'],
  [/^FCMP[LG]$/, 2, 'I'],
  [/^(LCMP|DCMP[LG])$/, 4, 'I'],
  [/^(IF_.*|[LD]RETURN|POP2)$/, 2, 'V'],
  [/^(IF[A-Z]+|.*SWITCH|[IFA]RETURN|ATHROW|MONITOR.*|POP)$/, 1, 'V'],
  [/^(ARRAYLENGTH|INSTANCEOF)$/, 1, 'I'],
];

let fixedEffects: (StackEffect | undefined)[] | undefined;

function tabulateFixedEffects(): (StackEffect | undefined)[] {
  const table: (StackEffect | undefined)[] = [];
  for (const [name, op] of Object.entries(Op)) {
    for (const [names, pops, type] of FIXED_EFFECTS) {
      const match = names.exec(name);
      if (match) table[op] ??= { pops, pushes: type === '$1' ? match[1].replace('L', 'J') : type };
    }
  }
  return table;
}

const CONSTANT_TYPES = new Map([
  [Tag.INTEGER, 'I'],
  [Tag.FLOAT, 'F'],
  [Tag.LONG, 'J'],
  [Tag.DOUBLE, 'D'],
  [Tag.STRING, 'Ljava/lang/String;'],
  [Tag.CLASS, 'Ljava/lang/Class;'],
  [Tag.METHOD_TYPE, 'Ljava/lang/invoke/MethodType;'],
  [Tag.METHOD_HANDLE, 'Ljava/lang/invoke/MethodHandle;'],
]);

export function stackEffect(code: Code, pc: number): StackEffect {
  const { pool, bytes } = code.file;
  const op = opcodeAt(code, pc);
  const fixed = (fixedEffects ??= tabulateFixedEffects())[op];
  if (fixed) return fixed;

  const index = operandAt(code, pc);
  if (isCall(op) || op === Op.INVOKEDYNAMIC) {
    const { parameters, result } = methodType(
      (isCall(op) ? pool.memberRef(index) : pool.dynamic(index)).descriptor,
    );
    const receiver = op === Op.INVOKESTATIC || op === Op.INVOKEDYNAMIC ? 0 : 1;
    return { pops: parameters.reduce((slots, type) => slots + slotsOf(type), receiver), pushes: result };
  }
  switch (op) {
    case Op.LDC:
    case Op.LDC_W:
    case Op.LDC2_W: {
      const constant = constantAt(code, pc);
      return { pops: 0, pushes: CONSTANT_TYPES.get(pool.tag(constant)) ?? pool.dynamic(constant).descriptor };
    }
    case Op.GETSTATIC:
    case Op.GETFIELD:
      return { pops: op === Op.GETFIELD ? 1 : 0, pushes: pool.memberRef(index).descriptor };
    case Op.PUTSTATIC:
    case Op.PUTFIELD:
      return { pops: slotsOf(pool.memberRef(index).descriptor) + (op === Op.PUTFIELD ? 1 : 0), pushes: 'V' };
    case Op.NEW:
    case Op.CHECKCAST:
      return { pops: op === Op.NEW ? 0 : 1, pushes: descriptorOfClass(pool.className(index)) };
    case Op.NEWARRAY:
      return { pops: 1, pushes: `[${'ZCFDBSIJ'[bytes[code.start + pc + 1] - 4]}` };
    case Op.ANEWARRAY:
      return { pops: 1, pushes: `[${descriptorOfClass(pool.className(index))}` };
    case Op.MULTIANEWARRAY:
      return { pops: bytes[code.start + pc + 3], pushes: pool.className(index) };
    default:
      throw malformed(`unknown opcode ${op}`, code.start + pc);
  }
}

/** Applies `swap` or one of the `dup` family to a stack of slots. False for any other opcode. */
export function shuffle<Slot>(op: number, stack: Slot[]): boolean {
  if (op < Op.DUP || op > Op.SWAP) return false;
  const copied = op === Op.SWAP || op < Op.DUP2 ? 1 : 2;
  const skipped = op === Op.SWAP ? 1 : (op - Op.DUP) % 3;
  if (stack.length < copied + skipped) throw malformed('the operand stack underflows');
  stack.splice(stack.length - copied - skipped, 0, ...stack.slice(-copied));
  if (op === Op.SWAP) stack.pop();
  return true;
}

export function popSlots<Slot>(stack: Slot[], count: number): Slot[] {
  if (stack.length < count) throw malformed('the operand stack underflows');
  return stack.splice(stack.length - count);
}
