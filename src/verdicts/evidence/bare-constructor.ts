import type { Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import { instructionLength, isCall, opcodeAt, operandAt } from '../../classfile/instructions';
import { Op } from '../../classfile/tables';
import { type Destination, Destinations } from '../../flow/destinations';
import { ownField } from '../../model/accessors';
import type { DeclaredClass } from '../../model/declared-class';
import { unlessDamaged } from './readable';

// What the constructor without parameters makes of an object, with the constructors and methods that it calls on it.

export interface BareObject {
  /** The fields that get something other than the null literal, on any path. */
  readonly set: Set<Member>;
  /** The fields that get the null literal. */
  readonly givenNull: Set<Member>;
  /** By method, the slots of the parameters that get it. */
  readonly nullParameters: Map<Member, Set<number>>;
}

/** Calls are followed up to this many, which also ends a recursion. */
const MOST_CALLS = 64;

export function bareConstructorOf({ file }: DeclaredClass): Member | undefined {
  return file.findMember('<init>', '()V');
}

/** Undefined for a class without such a constructor. Use it through `once`. */
export function bareObjectOf(owner: DeclaredClass): BareObject | undefined {
  const constructor = bareConstructorOf(owner);
  if (constructor === undefined) return undefined;
  const object: BareObject = { set: new Set(), givenNull: new Set(), nullParameters: new Map() };
  const calls: Call[] = [{ method: constructor, nullSlots: [] }];
  return unlessDamaged(() => {
    for (let i = 0; i < Math.min(calls.length, MOST_CALLS); i++)
      calls.push(...follow(owner, calls[i], object));
    return object;
  });
}

interface Call {
  readonly method: Member;
  readonly nullSlots: readonly number[];
}

/** Notes what one method does, and gives the calls that it makes on the object. */
function follow({ file }: DeclaredClass, { method, nullSlots }: Call, object: BareObject): Call[] {
  const code = codeOf(file, method);
  if (code === undefined) return [];
  const destinations = new Destinations(code);
  const nulls: Destination[] = nullSlots.flatMap((slot) => destinations.ofParameter(slot));
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc))
    if (opcodeAt(code, pc) === Op.ACONST_NULL) nulls.push(...destinations.ofResult(pc));

  const calls: Call[] = [];
  for (const { pc, operand } of destinations.ofParameter(0)) {
    const op = opcodeAt(code, pc);
    if (operand !== 0 || op === Op.INVOKESTATIC || !(op === Op.PUTFIELD || isCall(op))) continue;
    const member = ownField(file, file.pool.memberRef(operandAt(code, pc)));
    if (member === undefined) continue;
    // An operand of a call on the object becomes the parameter in the slot of the same number.
    const slots = nulls.filter((to) => to.pc === pc).map((to) => to.operand);
    if (op === Op.PUTFIELD) (slots.length > 0 ? object.givenNull : object.set).add(member);
    else {
      object.nullParameters.set(member, new Set([...(object.nullParameters.get(member) ?? []), ...slots]));
      calls.push({ method: member, nullSlots: slots });
    }
  }
  return calls;
}
