import type { MemberRef } from '../classfile/constant-pool';
import { isCall, opcodeAt, operandAt } from '../classfile/instructions';
import type { MethodFlow } from '../flow/method-flow';
import { givesMatcher, isMockingClass, stubsItsArgument } from '../libraries/mocking';
import type { DeclaredClass } from '../model/declared-class';

export function usesMocks({ file }: DeclaredClass): boolean {
  return file.pool.classNames().some(isMockingClass);
}

/** Whether the call at `pc` only tells a mock what to expect: an argument is a matcher, or the result is stubbed. */
export function addressesMock(flow: MethodFlow, pc: number): boolean {
  const { code } = flow;
  const calls = (at: number, fits: (method: MemberRef) => boolean): boolean =>
    at >= 0 && isCall(opcodeAt(code, at)) && fits(code.file.pool.memberRef(operandAt(code, at)));
  return (
    flow.producers.ofAll(pc).some((producer) => calls(producer, givesMatcher)) ||
    flow.destinations.ofResult(pc).some((destination) => calls(destination.pc, stubsItsArgument))
  );
}
