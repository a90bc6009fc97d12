import { type Code, handlersOf } from './code';
import {
  closesResources,
  instructionLength,
  isCall,
  isReturn,
  opcodeAt,
  operandAt,
  SUPPRESSING,
} from './instructions';
import { Op } from './tables';

/** Where the handlers start that javac writes for try-with-resources. */
export function resourceHandlers(code: Code): Set<number> {
  const starts = closesResources(code) ? handlersOf(code).map(({ handler }) => handler) : [];
  return new Set([...new Set(starts)].filter((start) => servesResource(code, start)));
}

/** It closes the resource and throws on. Before Java 9 it only noted the exception, for a `finally` to use. */
function servesResource(code: Code, start: number): boolean {
  let calls = false;
  for (let pc = start; pc < code.length; pc += instructionLength(code, pc)) {
    const op = opcodeAt(code, pc);
    if (op === Op.ATHROW) return !calls;
    if (isReturn(op)) return false;
    if (!isCall(op)) continue;
    const name = code.file.pool.memberName(operandAt(code, pc));
    if (SUPPRESSING.includes(name)) return true;
    calls = true;
  }
  return false;
}
