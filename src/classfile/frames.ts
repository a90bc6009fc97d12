import { malformed } from '../errors';
import { type Cursor, pushU2, u2 } from './bytes';
import { Attr, isStatic } from './class-file';
import type { Code } from './code';
import type { ConstantWriter } from './constant-writer';
import { NO_ITEMS } from './short-lists';
import { descriptorOfClass, methodType, readMethodType, slotsOf } from './signature';

// The StackMapTable attribute (JVMS 4.7.4).

/**
 * A verification type: `top`, `I`, `F`, `D`, `J`, `null`, `uninitializedThis`, a class or array
 * descriptor, or as a number the pc of the `new` whose object is not yet constructed.
 * In code that we write, a class can also be given by its pool index.
 */
export type FrameType = string | number | { readonly constant: number };

/** Both lists hold one entry per slot: a long or a double is followed by `top`. */
export interface Frame {
  readonly pc: number;
  readonly locals: FrameType[];
  readonly stack: FrameType[];
}

const SIMPLE_TYPES = ['top', 'I', 'F', 'D', 'J', 'null', 'uninitializedThis'];
const OBJECT_ITEM = 7;
export const UNINITIALIZED_ITEM = 8;

export const FrameKind = {
  Same: 0,
  OneStackItem: 64,
  /** Up to here the kind's own byte holds the distance. */
  LastCompact: 127,
  /** Not a frame by itself: it lists the strict fields that are still unset, and another frame follows (JEP 401). */
  EarlyLarval: 246,
  OneStackItemExtended: 247,
  SameExtended: 251,
  Full: 255,
} as const;

/** A frame as it is stored: its changes to the one before. */
export interface StoredFrame {
  readonly pc: number;
  readonly offset: number;
  readonly kind: number;
  /** File offsets of verification_type_info items. */
  readonly locals: readonly number[];
  readonly stack: readonly number[];
}

export function storedFrames(code: Code): readonly StoredFrame[] {
  const cursor = code.file.attribute(code, Attr.StackMapTable);
  if (cursor === undefined) return NO_ITEMS;
  const frames: StoredFrame[] = [];
  for (let count = cursor.u2(), pc = -1; count > 0; count--) {
    let kind = cursor.u1();
    if (kind === FrameKind.EarlyLarval) {
      cursor.skip(2 * cursor.u2()); // the fields, as pool indexes, which never move
      kind = cursor.u1();
    }
    const offset = cursor.at - 1;
    if (kind > FrameKind.LastCompact && kind < FrameKind.OneStackItemExtended) {
      throw malformed(`unknown stack map frame type ${kind}`, offset);
    }
    pc += 1 + (kind <= FrameKind.LastCompact ? kind & 63 : cursor.u2());
    if (pc >= code.length) throw malformed('a stack map frame lies outside its method', offset);
    let locals: readonly number[] = NO_ITEMS;
    let stack: readonly number[] = NO_ITEMS;
    if (kind === FrameKind.Full) {
      locals = readItems(cursor, cursor.u2());
      stack = readItems(cursor, cursor.u2());
    } else if (kind > FrameKind.SameExtended) {
      locals = readItems(cursor, kind - FrameKind.SameExtended);
    } else if (kind >= FrameKind.OneStackItem && kind <= FrameKind.OneStackItemExtended) {
      stack = readItems(cursor, 1);
    }
    frames.push({ pc, offset, kind, locals, stack });
  }
  return frames;
}

function readItems(cursor: Cursor, count: number): number[] {
  const items = new Array<number>(count);
  for (let i = 0; i < count; i++) {
    items[i] = cursor.at;
    const tag = cursor.u1();
    if (tag > UNINITIALIZED_ITEM) throw malformed(`unknown verification type ${tag}`, cursor.at - 1);
    if (tag >= OBJECT_ITEM) cursor.skip(2);
  }
  return items;
}

/** How many locals a stored frame drops from the end of the one before. */
function chopped(kind: number): number {
  return kind > FrameKind.OneStackItemExtended && kind < FrameKind.SameExtended
    ? FrameKind.SameExtended - kind
    : 0;
}

function typeAt(code: Code, item: number): FrameType {
  const { bytes, pool } = code.file;
  const tag = bytes[item];
  if (tag < OBJECT_ITEM) return SIMPLE_TYPES[tag];
  return tag === OBJECT_ITEM ? descriptorOfClass(pool.className(u2(bytes, item + 1))) : u2(bytes, item + 1);
}

/** Whether every frame of an instance method still has `this` in slot 0. Optimisers drop it once it is dead. */
export function framesKeepThis(code: Code, frames: readonly StoredFrame[]): boolean {
  if (frames.length === 0) return true;
  let count = 1 + readMethodType(code.file.descriptorOf(code.method)).parameters.length;
  for (const { kind, locals } of frames) {
    count = kind === FrameKind.Full ? locals.length : count + locals.length - chopped(kind);
    if (count < 1 || (kind === FrameKind.Full && typeAt(code, locals[0]) !== `L${code.file.name};`))
      return false;
  }
  return true;
}

/** The verifier's view of a descriptor, in slots: small integers are `I`, and V takes none. */
export function slotTypes(descriptor: string): FrameType[] {
  if (descriptor === 'V') return [];
  if (slotsOf(descriptor) === 2) return [descriptor, 'top'];
  return [descriptor.length === 1 && descriptor !== 'F' ? 'I' : descriptor];
}

function toSlots(types: readonly FrameType[]): FrameType[] {
  return types.flatMap((type) => (type === 'J' || type === 'D' ? [type, 'top'] : [type]));
}

function fromSlots(slots: readonly FrameType[]): FrameType[] {
  return slots.filter((_, i) => slots[i - 1] !== 'J' && slots[i - 1] !== 'D');
}

/** The frame that the descriptor implies at the method's start. */
export function initialFrame({ file, method }: Code): Frame {
  const locals = methodType(file.descriptorOf(method)).parameters.flatMap(slotTypes);
  if (!isStatic(method)) {
    const constructing = file.nameOf(method) === '<init>' && file.superName !== undefined;
    locals.unshift(constructing ? 'uninitializedThis' : `L${file.name};`);
  }
  return { pc: 0, locals, stack: [] };
}

/** The method's recorded frames, each spelled out in full. */
export function expandedFrames(code: Code): Frame[] {
  let locals = fromSlots(initialFrame(code).locals);
  return storedFrames(code).map((stored) => {
    const kept = stored.kind === FrameKind.Full ? 0 : locals.length - chopped(stored.kind);
    if (kept < 0) throw malformed('a stack map frame drops locals that it does not have', stored.offset);
    locals = [...locals.slice(0, kept), ...stored.locals.map((item) => typeAt(code, item))];
    return {
      pc: stored.pc,
      locals: toSlots(locals),
      stack: toSlots(stored.stack.map((item) => typeAt(code, item))),
    };
  });
}

/** The first bytes of a frame with no stack or one item on it, in the shortest form. */
export function compactFrameHeader(stackItems: number, distance: number): number[] {
  if (distance < 64) return [distance + (stackItems === 0 ? FrameKind.Same : FrameKind.OneStackItem)];
  return [
    stackItems === 0 ? FrameKind.SameExtended : FrameKind.OneStackItemExtended,
    distance >> 8,
    distance & 0xff,
  ];
}

/**
 * The contents of a StackMapTable for frames in order of pc.
 * @param references receives the position of each pool index in the result
 */
export function encodeFrames(
  initialLocals: readonly FrameType[],
  frames: readonly Frame[],
  constants: ConstantWriter,
  references: number[] = [],
): number[] {
  const out: number[] = [];
  const writeTypes = (types: readonly FrameType[]): void => {
    for (const type of types) {
      if (typeof type === 'number') {
        out.push(UNINITIALIZED_ITEM);
        pushU2(out, type);
      } else if (typeof type === 'string' && SIMPLE_TYPES.includes(type)) {
        out.push(SIMPLE_TYPES.indexOf(type));
      } else {
        references.push(out.push(OBJECT_ITEM));
        pushU2(
          out,
          typeof type === 'object'
            ? type.constant
            : constants.class(type[0] === '[' ? type : type.slice(1, -1)),
        );
      }
    }
  };

  pushU2(out, frames.length);
  let previous = fromSlots(initialLocals);
  let previousPc = -1;
  for (const frame of frames) {
    const locals = fromSlots(frame.locals);
    const stack = fromSlots(frame.stack);
    const distance = frame.pc - previousPc - 1;
    if (
      stack.length <= 1 &&
      locals.length === previous.length &&
      locals.every((type, i) => type === previous[i])
    ) {
      out.push(...compactFrameHeader(stack.length, distance));
    } else {
      out.push(FrameKind.Full);
      pushU2(out, distance);
      pushU2(out, locals.length);
      writeTypes(locals);
      pushU2(out, stack.length);
    }
    writeTypes(stack);
    previous = locals;
    previousPc = frame.pc;
  }
  return out;
}
