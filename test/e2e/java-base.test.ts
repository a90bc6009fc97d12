import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jdk, jdkClasses } from '../../scripts/lib/jdk.mjs';
import { ClassFile } from '../../src/classfile/class-file';
import { codeOf } from '../../src/classfile/code';
import { expandedFrames, initialFrame } from '../../src/classfile/frames';
import { fallsThrough, instructionLength, jumpTargets, opcodeAt } from '../../src/classfile/instructions';
import { simulate } from '../../src/classfile/simulate';
import { filesIn } from '../support/java';
import { expectJdkToSurvive } from '../support/jdk-classes';

test.each([
  [17, []],
  [25, ['--checks', 'parameters,returns,fields,elements']],
])('java.base of JDK %i verifies and restores %j', (release, flags) => {
  expect(expectJdkToSurvive(release, 'java.base', flags).classes).toBeGreaterThan(6000);
});

test("simulating each block of java.base arrives at a state that fits javac's next frame", () => {
  const folder = join(jdkClasses(jdk(17)), 'java.base');
  const classes = new Map(
    filesIn(folder, '.class').map((name) => [
      `L${name.slice(0, -6)};`,
      new ClassFile(readFileSync(join(folder, name))),
    ]),
  );
  const isReference = (type) => typeof type === 'string' && /^[L[]/.test(type);
  // The verifier's rule: any object fits an interface, and a class fits its superclasses.
  const fits = (type, wanted) => {
    if (type === wanted || wanted === 'top') return true;
    if (type === 'null' || !isReference(type) || !isReference(wanted))
      return type === 'null' && isReference(wanted);
    if (wanted[0] === '[')
      return type[0] === '[' && isReference(type.slice(1)) && fits(type.slice(1), wanted.slice(1));
    if (wanted === 'Ljava/lang/Object;' || classes.get(wanted).access & 0x200) return true;
    const superName = classes.get(type)?.superName;
    return superName !== undefined && fits(`L${superName};`, wanted);
  };

  const misfits = [];
  let edges = 0;
  for (const file of classes.values()) {
    for (const code of file.methods.flatMap((method) => codeOf(file, method) ?? [])) {
      const recorded = new Map(expandedFrames(code).map((frame) => [frame.pc, frame]));
      let frame = initialFrame(code);
      for (let pc = 0; recorded.size > 0 && pc < code.length; pc = frame.pc) {
        frame = simulate(code, recorded.get(pc) ?? frame, pc + instructionLength(code, pc));
        const next = fallsThrough(opcodeAt(code, pc)) && recorded.has(frame.pc) ? [frame.pc] : [];
        for (const { stack, locals } of [...jumpTargets(code, pc), ...next].map((target) =>
          recorded.get(target),
        )) {
          edges++;
          const stackFits =
            stack.length === frame.stack.length && stack.every((type, i) => fits(frame.stack[i], type));
          if (!stackFits || !locals.every((type, i) => fits(frame.locals[i] ?? 'top', type)))
            misfits.push(`${file.name}.${file.nameOf(code.method)} ${pc}`);
        }
      }
    }
  }
  expect(misfits).toEqual([]);
  expect(edges).toBeGreaterThan(100_000);
});
