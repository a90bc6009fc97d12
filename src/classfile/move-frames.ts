import { u2 } from './bytes';
import { Attr, isStatic, type Member } from './class-file';
import type { Code } from './code';
import type { CodeEdit } from './code-edit';
import type { ConstantWriter } from './constant-writer';
import {
  compactFrameHeader,
  encodeFrames,
  expandedFrames,
  type Frame,
  FrameKind,
  type FrameType,
  initialFrame,
  type StoredFrame,
  UNINITIALIZED_ITEM,
} from './frames';
import { isConditionalJump, opcodeAt, usesSubroutines } from './instructions';
import type { OffsetMap } from './offset-map';
import type { Patches } from './patches';
import { framesAt } from './simulate';
import { FRAMES_VERSION } from './tables';

/** The usual case: the same frames at new distances. */
export function moveFrames(
  code: Code,
  frames: readonly StoredFrame[],
  map: OffsetMap,
  patches: Patches,
): void {
  let previous = -1;
  let previousMoved = -1;
  for (let i = 0; i < frames.length; i++) {
    const { pc, offset, kind, locals, stack } = frames[i];
    const moved = map.target(pc);
    const distance = moved - previousMoved - 1;
    if (distance !== pc - previous - 1) {
      if (kind <= FrameKind.LastCompact)
        patches.replace(offset, 1, compactFrameHeader(stack.length, distance));
      else patches.setU2(offset + 1, distance);
    }
    if (locals.length > 0) moveUninitialized(code, locals, map, patches);
    if (stack.length > 0) moveUninitialized(code, stack, map, patches);
    previous = pc;
    previousMoved = moved;
  }
}

function moveUninitialized(code: Code, items: readonly number[], map: OffsetMap, patches: Patches): void {
  const { bytes } = code.file;
  for (let i = 0; i < items.length; i++) {
    if (bytes[items[i]] === UNINITIALIZED_ITEM)
      patches.setU2(items[i] + 1, map.instruction(u2(bytes, items[i] + 1)));
  }
}

/**
 * Whether the edit makes new jump targets, which need frames: the instruction after a widened
 * conditional jump, and the end of an insertion that branches.
 */
export function needsNewFrames(edit: CodeEdit, map: OffsetMap): boolean {
  if (map.widened === undefined && !edit.insertions.some((insertion) => insertion.branches)) return false;
  return isVerifiedByFrames(edit);
}

/** ACC_STRICT_INIT on a field. */
const STRICT_INIT = 0x0800;

/** The frames of a constructor that sets strict fields also say which are unset, and we do not work that out. */
export function canComputeFrames({ file, method }: Code): boolean {
  const isStrict = (field: Member): boolean => (field.access & STRICT_INIT) !== 0 && !isStatic(field);
  return file.nameOf(method) !== '<init>' || !file.fields.some(isStrict);
}

/** A whole new table. */
export function recomputeFrames(
  { code, insertions }: CodeEdit,
  map: OffsetMap,
  constants: ConstantWriter,
): number[] {
  const recorded = expandedFrames(code);
  const afterJumps = [...(map.widened ?? [])]
    .filter((pc) => isConditionalJump(opcodeAt(code, pc)))
    .map((pc) => pc + 3)
    .sort((a, b) => a - b);
  const afterInsertions = insertions
    .filter((insertion) => insertion.branches)
    .map((insertion) => insertion.pc);

  const moveType = (type: FrameType): FrameType => (typeof type === 'number' ? map.instruction(type) : type);
  const moved = new Map<number, Frame>();
  const add = (pc: number, { locals, stack }: Frame): void => {
    moved.set(pc, { pc, locals: locals.map(moveType), stack: stack.map(moveType) });
  };
  for (const frame of [...recorded, ...framesAt(code, recorded, afterJumps)])
    add(map.target(frame.pc), frame);
  for (const frame of framesAt(code, recorded, afterInsertions)) add(map.instruction(frame.pc), frame);
  const frames = [...moved.values()].sort((a, b) => a.pc - b.pc);
  return encodeFrames(initialFrame(code).locals, frames, constants);
}

/** In version 50 frames are optional: the JVM infers types for a method that lacks them or uses `jsr`. */
function isVerifiedByFrames({ code, jumps }: CodeEdit): boolean {
  if (code.file.version !== FRAMES_VERSION) return code.file.version > FRAMES_VERSION;
  if (usesSubroutines(code, jumps)) return false;
  return (
    (code.has & Attr.StackMapTable) !== 0 || (jumps.length === 0 && u2(code.file.bytes, code.handlers) === 0)
  );
}
