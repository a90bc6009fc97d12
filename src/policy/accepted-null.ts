import { instructionLength, isCall, opcodeAt, operandAt } from '../classfile/instructions';
import { CONCAT_FACTORY, factoryOf } from '../classfile/lambdas';
import { Op } from '../classfile/tables';
import type { Destination } from '../flow/destinations';
import type { MethodFlow } from '../flow/method-flow';
import { acceptsNull } from '../libraries/null-handling';
import type { DeclaredClass } from '../model/declared-class';
import { resolveMethod } from '../model/resolution';
import { contentsOf } from '../verdicts/elements';
import { rememberedMethod } from '../verdicts/methods';
import { parameterAt } from '../verdicts/positions';
import { asCalled, nullnessOfCall } from './called-method';

// Code that only compares a value, hashes it, prints it or hands it to a nullable parameter is right when it is null.
// Such code often meets an object that is half made, as in `hashCode` during deserialisation.

/** For the value that the instruction at `pc` leaves. */
export function onlyGoesWhereNullMay(user: DeclaredClass, flow: MethodFlow, pc: number): boolean {
  const destinations = flow.destinations.ofResult(pc);
  return destinations.length > 0 && destinations.every((to) => takesNull(user, flow, to));
}

function takesNull(user: DeclaredClass, flow: MethodFlow, to: Destination): boolean {
  const { code } = flow;
  switch (opcodeAt(code, to.pc)) {
    case Op.INVOKEDYNAMIC:
      return factoryOf(code.file, operandAt(code, to.pc)) === CONCAT_FACTORY;
    case Op.ARETURN:
      // A check on the read would bring back the one that the getter has lost.
      return rememberedMethod(user, code.method).result.verdict.gaveWay !== undefined;
    case Op.AASTORE:
      return to.operand === 2 && fillsArguments(user, flow, to.pc);
    default:
      return isNullableArgument(user, flow, to, false);
  }
}

/** A variable number of arguments is a new array, which is filled and then passed. */
function fillsArguments(user: DeclaredClass, flow: MethodFlow, store: number): boolean {
  const { code, destinations } = flow;
  for (let pc = 0; pc < store; pc += instructionLength(code, pc)) {
    const all = opcodeAt(code, pc) === Op.ANEWARRAY ? destinations.ofResult(pc) : [];
    if (!all.some((to) => to.pc === store && to.operand === 0)) continue;
    const uses = all.filter((to) => opcodeAt(code, to.pc) !== Op.AASTORE || to.operand !== 0);
    return uses.every((to) => isNullableArgument(user, flow, to, true));
  }
  return false;
}

/** @param inArray whether the null would be an element of the argument */
function isNullableArgument(
  user: DeclaredClass,
  { code }: MethodFlow,
  to: Destination,
  inArray: boolean,
): boolean {
  const op = opcodeAt(code, to.pc);
  const argument = to.operand - (op === Op.INVOKESTATIC ? 0 : 1);
  if (!isCall(op) || argument < 0) return false;
  const reference = code.file.pool.memberRef(operandAt(code, to.pc));
  if (acceptsNull(reference, argument)) return true;
  const resolution = resolveMethod(user, reference);
  if (resolution.kind !== 'found') return false;
  const method = nullnessOfCall(resolution.declarations.map(asCalled));
  const parameter = parameterAt(method, argument);
  const taker = parameter && (inArray ? contentsOf(parameter, method).at(0) : parameter);
  return taker?.verdict.nullness === 'nullable';
}
