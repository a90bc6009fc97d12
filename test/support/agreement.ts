// Asks `explain`, the audit and the instrumented bytes about every position, and lists where they differ.
import fc from 'fast-check';
import { Expressions } from '../../src/analysis/expressions';
import { Members } from '../../src/analysis/members';
import { entryState } from '../../src/audit/follow-code';
import { ClassFile } from '../../src/classfile/class-file';
import { codeOf } from '../../src/classfile/code';
import { calledMethods, opcodeAt, operandAt, scanCode } from '../../src/classfile/instructions';
import { resolveSettings } from '../../src/config/resolve-settings';
import { explainClass } from '../../src/explain/explain-class';
import { instrumentClass } from '../../src/instrument/instrument-class';
import { HELPER_PREFIX } from '../../src/model/helper-prefix';
import { usesIn } from '../../src/policy/uses';
import { policyOf } from '../../src/run/transform';
import { rememberedMethod } from '../../src/verdicts/methods';
import { Workspace } from '../../src/workspace/workspace';

export const KINDS = ['parameters', 'returns', 'fields', 'elements', 'calls', 'reads'];

/** @returns how many answers were compared, and each that differs */
export function compareCommands(path, options) {
  const settings = resolveSettings(options);
  const result = { compared: 0, differences: [] };
  return Workspace.use(path, settings, async (workspace) => {
    const policy = policyOf(settings, workspace.store);
    await workspace.visitClasses(({ owner }) => {
      const { bytes, edited } = instrumentClass(owner, policy);
      const instrumented = new ClassFile(bytes);
      const explained = explainClass(owner, policy);
      const members = new Members(owner);
      owner.file.methods.forEach((method, i) => {
        const code = codeOf(owner.file, method);
        if (code === undefined) return;
        const same = (what, first, second) => {
          result.compared++;
          if (first !== second)
            result.differences.push(
              `${owner.name}.${owner.file.nameOf(method)}: ${what}: ${first}, ${second}`,
            );
        };
        const checks = edited.find(({ plan }) => plan.code.method === method)?.plan.checks ?? [];
        const calls = calledMethods(codeOf(instrumented, instrumented.methods[i]));
        same(
          'checks in the bytes',
          calls.filter(({ name }) => name.startsWith(HELPER_PREFIX)).length,
          checks.length,
        );
        const subject = { owner, members, code, checks, told: explained.methods[i], same };
        compareDeclaration(subject);
        if (subject.told.uses) compareUses(subject);
      });
    });
    result.differences.push(...workspace.errors.map(({ file, message }) => `${file}: ${message}`));
    return result;
  });
}

function anyChecked(elements = []) {
  return elements.some((one) => one.checked || anyChecked(one.elements));
}

function compareDeclaration({ owner, members, code, checks, told, same }) {
  const nullness = rememberedMethod(owner, code.method);
  const { locals } = entryState({ owner, members, nullness }, code, new Expressions());
  const positions = [...nullness.parameters, nullness.result];
  [...told.parameters, told.result].forEach(({ checked, elements }, i) => {
    const { slot } = positions[i];
    const place = slot < 0 ? 'return' : 'parameter';
    const own = checks
      .map(({ site }) => site.subject)
      .filter((one) => one.place === place && one.position.slot === slot);
    same(
      `${place} ${i}, explained and checked`,
      checked,
      own.some(({ contents }) => !contents),
    );
    same(
      `elements ${i}, explained and checked`,
      anyChecked(elements),
      own.some(({ contents }) => contents),
    );
    if (slot >= 0) same(`parameter ${i}, explained and audited`, checked, locals[slot].promised);
  });
}

function compareUses({ owner, members, code, checks, told, same }) {
  usesIn(owner, code, scanCode(code)).forEach(({ pc, kind, reference }, i) => {
    const { positions } = told.uses[i];
    const here = checks.filter((check) => check.pc === pc).map(({ site }) => site.subject.position.index);
    const indexes = positions.filter(({ checked }) => checked).map(({ index }) => index ?? -1);
    same(`use at ${pc}, explained and checked`, indexes.join(), here.join());

    const callee = kind === 'call' && positions.length > 0 ? members.callee(operandAt(code, pc)) : undefined;
    for (const { index, verdict, checked } of positions) {
      if (kind === 'read') {
        // Under --implicit the audit takes the classpath's fields for another module's, which only adds non-null ones.
        const audited = members.field(reference, opcodeAt(code, pc))?.verdict.nullness;
        same(`read at ${pc}, explained and audited`, verdict === 'nullable', audited === 'nullable');
        continue;
      }
      const { parameters, result } = callee.nullness;
      const audited = index === null ? result : parameters.find((one) => one.index === index);
      same(`call at ${pc}, position ${index}, explained and audited`, verdict, audited.verdict.nullness);
      if (index === null && checked)
        same(`call at ${pc}, where it is checked`, 'at-call', callee.resultCheck);
    }
  });
}

/** Settings that bear on whether a position is checked. */
export const SETTINGS = fc.record({
  checks: fc.subarray(KINDS, { minLength: 1 }),
  implicit: fc.boolean(),
  keepOwnChecks: fc.boolean(),
  visibility: fc.constantFrom('all', 'all', 'api'),
  skip: fc.constantFrom([], ['**$*e*']),
  excludes: fc.constantFrom([], ['**s']),
});
