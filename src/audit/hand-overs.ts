import { mayBeNull, type Value } from '../analysis/values';
import { Op } from '../classfile/tables';
import type { CodeHooks } from './rule';
import { calleeLabel, fieldLabel, handsOver, nonNull, parameterLabel } from './wording';

/**
 * Reports a value that may be null where it is passed, returned or written to a non-null position.
 * @param counts picks the values that the rule is about
 */
export function handOverHooks(
  counts: (value: Value) => boolean,
): Required<Pick<CodeHooks, 'call' | 'returned' | 'written'>> {
  const isSuspect = (value: Value): boolean => mayBeNull(value) && counts(value);
  return {
    call(method, { callee, args }, report) {
      callee?.nullness.parameters.forEach(({ verdict, index }, i) => {
        if (verdict.nullness !== 'non-null' || !isSuspect(args[i])) return;
        const parameter = `${parameterLabel(callee.owner, callee.nullness, i)} of ${calleeLabel(callee)}`;
        report(`${handsOver(method, 'pass', args[i])} to ${parameter}, which is ${nonNull(verdict)}`, {
          position: { owner: callee.owner, member: callee.nullness.member, index },
        });
      });
    },

    returned(method, value, report) {
      const { verdict } = method.nullness.result;
      if (verdict.nullness !== 'non-null' || !isSuspect(value)) return;
      report(`${handsOver(method, 'return', value)}, but its result is ${nonNull(verdict)}`, {
        position: { owner: method.owner, member: method.nullness.member, index: -1 },
      });
    },

    written(method, reference, value, report) {
      const field = isSuspect(value) ? method.members.field(reference, Op.PUTFIELD) : undefined;
      if (field?.verdict.nullness !== 'non-null') return;
      const target = `the ${fieldLabel(reference)}, which is ${nonNull(field.verdict)}`;
      report(`${handsOver(method, 'write', value)} to ${target}`, { position: { ...field, index: -1 } });
    },
  };
}
