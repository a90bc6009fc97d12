import type { Code } from '../classfile/code';
import { instructionLength, isCall, opcodeAt, operandAt } from '../classfile/instructions';
import { type Producers, slotEffect } from '../flow/producers';
import { ValueTrail } from '../flow/value-trail';
import type { DeclaredClass } from '../model/declared-class';

// `when(prices.quote(any()))` passes null and gets null back, by the mocking library's design.

const LIBRARY = /^org\/(mockito|easymock)\//;
/** Their methods that take the result of a call to a mock. */
const STUBBING = ['when', 'given', 'expect'];
/** Their methods that give a real value rather than a matcher's stand-in. */
const REAL_VALUES = /^(mock|spy|getValue|getArgument|(create|nice|strict)\w*Mock)$/;

export function usesMocks({ file }: DeclaredClass): boolean {
  return file.pool.classNames().some((name) => LIBRARY.test(name));
}

/** Whether the call at `pc` only tells a mock what to expect: an argument is a matcher, or the result is stubbed. */
export function addressesMock(code: Code, pc: number, producers: Producers): boolean {
  const libraryMethodAt = (at: number): string | undefined => {
    if (at < 0 || !isCall(opcodeAt(code, at))) return undefined;
    const { owner, name } = code.file.pool.memberRef(operandAt(code, at));
    return LIBRARY.test(owner) ? name : undefined;
  };
  const { pops, pushes } = slotEffect(code, pc);
  for (let depth = 0; depth < pops; depth++) {
    const maker = libraryMethodAt(producers.of(pc, depth));
    if (maker !== undefined && !REAL_VALUES.test(maker)) return true;
  }
  const stubbing = new ValueTrail(code, (at) => STUBBING.includes(libraryMethodAt(at) ?? ''));
  return (
    pushes === 1 && stubbing.leadsToMatch({ pc: pc + instructionLength(code, pc), in: 'stack', slot: 0 })
  );
}
