import type { ClassFile, Member } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import { type Instruction, isLoadOf, isOp } from '../classfile/decoded';
import { methodType } from '../classfile/signature';
import { Op } from '../classfile/tables';

// What an accessor, a constructor or a builder does with a value. Its code tells, whatever it is called.

/** The field or method of this class that a reference names. */
export function ownField(file: ClassFile, reference: MemberRef | undefined): Member | undefined {
  return reference?.owner === file.name ? file.findMember(reference.name, reference.descriptor) : undefined;
}

/** `return this.f;` */
export function returnedField(instructions: readonly Instruction[]): MemberRef | undefined {
  const [read, end] = instructions.slice(isLoadOf(instructions.at(0), 0) ? 1 : 0) as (
    Instruction | undefined
  )[];
  return read?.kind === 'get' && isOp(end, Op.ARETURN) ? read.member : undefined;
}

/** `this.f = p;` as the only use of the parameter, or a wither's `this.f == p ? this : new …`. */
export function receivingField(instructions: readonly Instruction[], slot: number): MemberRef | undefined {
  const read = instructions.at(1);
  if (read?.kind === 'get' && isLoadOf(instructions.at(2), slot) && isOp(instructions.at(3), Op.IF_ACMPNE))
    return read.member;
  const uses = instructions.flatMap((instruction, i) =>
    'slot' in instruction && instruction.slot === slot ? i : [],
  );
  const next = uses.length === 1 ? instructions.at(uses[0] + 1) : undefined;
  return next?.kind === 'put' ? next.member : undefined;
}

/** `this.f = builder.source;` */
export function fieldCopiedFrom(
  instructions: readonly Instruction[],
  source: MemberRef,
): MemberRef | undefined {
  const next = instructions.find(
    (instruction, i) => instruction.kind === 'put' && readsField(instructions[i - 1], source),
  );
  return next?.kind === 'put' ? next.member : undefined;
}

export function readsField(instruction: Instruction | undefined, field: MemberRef): boolean {
  return (
    instruction?.kind === 'get' &&
    instruction.member.owner === field.owner &&
    instruction.member.name === field.name
  );
}

export interface FinalCall {
  readonly target: MemberRef;
  /** For each argument, the read of a field or the load of a local that gives it. */
  readonly sources: readonly Instruction[];
}

/** `return new T(this.a, b, …);` or the like with a method, where each argument is a field or a local. */
export function finalCall(instructions: readonly Instruction[]): FinalCall | undefined {
  let at = instructions.length - 2;
  const call = instructions.at(at);
  if (call?.kind !== 'call') return undefined;
  const sources: Instruction[] = [];
  for (let left = methodType(call.member.descriptor).parameters.length; left > 0; left--) {
    const instruction = instructions[--at] as Instruction | undefined;
    if (instruction?.kind === 'get' && isLoadOf(instructions[at - 1], 0)) at--;
    else if (instruction?.kind !== 'load') return undefined;
    sources.unshift(
      instruction.kind === 'load'
        ? (fieldLoadedInto(instructions, instruction.slot) ?? instruction)
        : instruction,
    );
  }
  return { target: call.member, sources };
}

/** A builder copies a field that has a default value into a local first. */
function fieldLoadedInto(instructions: readonly Instruction[], slot: number): Instruction | undefined {
  const store = instructions.findIndex(
    (instruction) => instruction.kind === 'store' && instruction.slot === slot,
  );
  return store > 0 && instructions[store - 1].kind === 'get' ? instructions[store - 1] : undefined;
}
