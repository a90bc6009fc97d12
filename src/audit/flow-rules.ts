import { u2 } from '../classfile/bytes';
import { isStatic } from '../classfile/class-file';
import { type Code, lineAt } from '../classfile/code';
import { operandAt } from '../classfile/instructions';
import { simpleName } from '../classfile/names';
import type { DeclaredClass } from '../nullness/declared-class';
import { hiddenByVisibility } from '../nullness/exemptions';
import { parameterName } from '../nullness/parameter-names';
import type { MethodNullness } from '../nullness/positions';
import type { Call } from './calls';
import { CompilerTests } from './compiler-tests';
import type { Report } from './finding';
import { analyse } from './flow';
import type { Members } from './members';
import { FlowState, mayBeNull, NO_FACTS, NON_NULL, UNKNOWN, type Value } from './values';

/** `parameter 'name'`, or `parameter 0` where the class file has no name. `i` counts the descriptor's parameters. */
export function parameterLabel(owner: DeclaredClass, nullness: MethodNullness, i: number): string {
  const name = parameterName(owner, nullness, i);
  return `parameter ${name === undefined ? nullness.parameters[i].index : `'${name}'`}`;
}

/** The rules that follow values through a method's code. */
export function auditCode(
  owner: DeclaredClass,
  nullness: MethodNullness,
  code: Code,
  members: Members,
  report: Report,
): void {
  let compilerTests: CompilerTests | undefined;
  const compiler = (): CompilerTests => (compilerTests ??= new CompilerTests(code));

  const comparisons = new Map<string, { pc: number; value: Value }[]>();

  const nullArgument = (pc: number, { callee, args }: Call): void => {
    callee?.nullness.parameters.forEach(({ verdict }, i) => {
      if (verdict.nullness !== 'non-null' || !mayBeNull(args[i])) return;
      const parameter = `${parameterLabel(callee.owner, callee.nullness, i)} of ${callee.label}`;
      report(
        'null-argument',
        `${verb(args[i], 'pass', 'passes')} to ${parameter}, which is non-null (${verdict.reason})`,
        pc,
      );
    });
  };
  const redundantRequire = (pc: number, { reference, args }: Call): void => {
    if (reference.owner !== 'java/util/Objects' || reference.name !== 'requireNonNull' || !args[0]?.promised)
      return;
    if (!compiler().wroteRequireNonNull(pc))
      report('redundant-require-non-null', `calls requireNonNull on ${args[0].origin}`, pc);
  };

  analyse(code, entryState(owner, nullness, code), members, {
    call(pc, call) {
      nullArgument(pc, call);
      redundantRequire(pc, call);
    },
    returned(pc, value) {
      const { verdict } = nullness.result;
      if (verdict.nullness !== 'non-null' || !mayBeNull(value)) return;
      report(
        'null-return',
        `${verb(value, 'return', 'returns')}, but its result is non-null (${verdict.reason})`,
        pc,
      );
    },
    written(pc, value) {
      const field = code.file.pool.memberRef(operandAt(code, pc));
      const verdict = mayBeNull(value) ? members.field(field) : undefined;
      if (verdict?.nullness !== 'non-null') return;
      const target = `${simpleName(field.owner)}.${field.name}`;
      report(
        'null-field',
        `${verb(value, 'write', 'writes')} to the field ${target}, which is non-null (${verdict.reason})`,
        pc,
      );
    },
    comparedWithNull(pc, value) {
      const test = `${lineAt(code, pc)} ${compiler().subjectOf(pc)}`;
      comparisons.set(test, [...(comparisons.get(test) ?? []), { pc, value }]);
    },
  });

  // A `finally` block is compiled once for each way out. Its test is redundant only if it is so in every copy.
  for (const copies of comparisons.values()) {
    const [{ pc, value }] = copies;
    if (copies.every((copy) => copy.value.promised) && !compiler().wroteComparison(pc)) {
      report('redundant-null-check', `compares null with ${value.origin}`, pc);
    }
  }
}

/** "passes null", or "may pass null" when only some paths bring it. */
function verb({ mixed, origin }: Value, plain: string, thirdPerson: string): string {
  return `${mixed ? `may ${plain}` : thirdPerson} ${origin}`;
}

function entryState(owner: DeclaredClass, nullness: MethodNullness, code: Code): FlowState {
  const locals = new Array<Value>(u2(code.file.bytes, code.header + 2)).fill(UNKNOWN);
  if (!isStatic(nullness.member)) locals[0] = { ...NON_NULL, key: 'this' };
  const promised =
    owner.root.settings.checks.parameters && hiddenByVisibility(owner, nullness.member) === undefined;
  nullness.parameters.forEach(({ slot, verdict }, i) => {
    const key = `parameter${i}`;
    if (verdict.nullness === 'unspecified') return void (locals[slot] = { ...UNKNOWN, key });
    const label = parameterLabel(owner, nullness, i);
    locals[slot] =
      verdict.nullness === 'nullable'
        ? { ...UNKNOWN, key, state: 'nullable', origin: `its nullable ${label}` }
        : { ...NON_NULL, key, promised, origin: `its ${label}, which is non-null (${verdict.reason})` };
  });
  return new FlowState(locals, [], NO_FACTS);
}
