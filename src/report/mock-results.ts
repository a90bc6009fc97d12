import { declarationAnnotations, parameterAnnotations } from '../classfile/annotations';
import { type Code, codeOf, lineAt } from '../classfile/code';
import { instructionLength, isCall, opcodeAt, operandAt } from '../classfile/instructions';
import { annotationName, binaryName, internalName } from '../classfile/names';
import { methodType, slotsOf } from '../classfile/signature';
import { Op } from '../classfile/tables';
import { type Destination, Destinations } from '../flow/destinations';
import { declaresMock, makesMock } from '../libraries/mocking';
import type { DeclaredClass } from '../model/declared-class';
import { onlyDeclaration, resolveMethod } from '../model/resolution';
import { positionParts } from '../settings/position-grammar';
import { methodNullness } from '../verdicts/methods';
import type { Note, NotedFrame } from './note';

// A mock has returned before its null fails a check, so no stack shows it. The classes do: the null is the
// result of a call to a type that the running test mocks.

type Find = (name: string) => DeclaredClass | undefined;

/**
 * The type of the mock that seems to have given a note's null.
 * @param frame the code that passed, returned, wrote or received the null
 * @param tests the test classes on the stack
 */
export function mockBehind(
  note: Note,
  frame: NotedFrame,
  tests: readonly string[],
  find: Find,
): string | undefined {
  const mocked = new Set(withRelatives(tests, find).flatMap((test) => test.once(mockedTypes)));
  const owner = mocked.size === 0 ? undefined : find(internalName(frame.class));
  if (owner === undefined) return undefined;
  for (const method of owner.file.membersNamed(frame.method)) {
    const code = codeOf(owner.file, method);
    const makers = code ? makersOfNull(code, note, frame) : [];
    if (code === undefined || makers.some((pc) => opcodeAt(code, pc) === Op.ACONST_NULL)) continue;
    for (const pc of makers.filter((at) => isCall(opcodeAt(code, at)))) {
      const called = owner.file.pool.memberRef(operandAt(code, pc));
      if (!mocked.has(called.owner) || opcodeAt(code, pc) === Op.INVOKESTATIC) continue;
      // The real thing could have answered null as well.
      const declared = onlyDeclaration(resolveMethod(owner, called));
      const verdict = declared && methodNullness(declared.owner, declared.member).result.verdict;
      if (verdict?.nullness !== 'nullable') return binaryName(called.owner);
    }
  }
  return undefined;
}

/** The instructions whose result can be the value that failed. */
function makersOfNull(code: Code, note: Note, frame: NotedFrame): number[] {
  const { member, index, ofElements } = positionParts(note.position);
  if (ofElements) return [];
  const names = (pc: number): boolean => code.file.pool.memberRef(operandAt(code, pc)).name === member;
  const onLine = (pc: number): boolean => lineAt(code, pc) === frame.line;
  const all = [...instructionsOf(code)];
  if (note.check === 'call-result')
    return all.filter((pc) => isCall(opcodeAt(code, pc)) && names(pc) && onLine(pc));

  const fails = ({ pc, operand }: Destination): boolean => {
    const op = opcodeAt(code, pc);
    if (note.check === 'return') return op === Op.ARETURN;
    if (note.check === 'write') return op === (operand === 0 ? Op.PUTSTATIC : Op.PUTFIELD) && names(pc);
    if (note.check === 'read' || !isCall(op) || !names(pc)) return false;
    const { parameters } = methodType(code.file.pool.memberRef(operandAt(code, pc)).descriptor);
    const first = op === Op.INVOKESTATIC ? 0 : 1;
    return operand === parameters.slice(0, index).reduce((slot, type) => slot + slotsOf(type), first);
  };
  if (!all.some(onLine)) return [];
  const destinations = new Destinations(code);
  return all.filter((pc) => destinations.ofResult(pc).some((one) => fails(one) && onLine(one.pc)));
}

function* instructionsOf(code: Code): Generator<number> {
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) yield pc;
}

/** A test shares the mocks of the classes around it and above it. */
function withRelatives(tests: readonly string[], find: Find): DeclaredClass[] {
  const names = new Set(tests.map(internalName));
  const classes: DeclaredClass[] = [];
  for (const name of names) {
    const test = find(name);
    if (test === undefined) continue;
    classes.push(test);
    names.add(test.file.superName ?? name).add(test.nesting?.outer ?? name);
  }
  return classes;
}

/** Those of fields and parameters such as `@Mock Prices prices`, and those that `mock(…)` is cast to. */
function mockedTypes({ file }: DeclaredClass): string[] {
  const isMock = (annotations: readonly { type: string }[] = []): boolean =>
    annotations.some(({ type }) => declaresMock(annotationName(type)));
  const descriptors = file.fields
    .filter((field) => isMock(declarationAnnotations(file, field)))
    .map((field) => file.descriptorOf(field));
  const cast: string[] = [];
  for (const method of file.methods) {
    const { parameters } = methodType(file.descriptorOf(method));
    for (const table of parameterAnnotations(file, method))
      descriptors.push(...parameters.filter((_, i) => isMock(table.at(i))));
    const code = codeOf(file, method);
    for (const pc of code ? instructionsOf(code) : []) {
      if (!code || !isCall(opcodeAt(code, pc)) || !makesMock(file.pool.memberRef(operandAt(code, pc))))
        continue;
      const next = pc + instructionLength(code, pc);
      if (opcodeAt(code, next) === Op.CHECKCAST) cast.push(file.pool.className(operandAt(code, next)));
    }
  }
  return [...descriptors.map((descriptor) => descriptor.slice(1, -1)), ...cast];
}
