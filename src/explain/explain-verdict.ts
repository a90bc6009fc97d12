import { javaType } from '../classfile/java-syntax';
import type { Verdict } from '../verdicts/verdict';
import type { ExplainedVerdict } from './explanation';

export const NO_ROOM = 'there is no room for the check';

/** @param obstacle why the position has no check, if it has none */
export function explained(
  type: string,
  { nullness, reason }: Verdict,
  obstacle: string | undefined,
): ExplainedVerdict {
  const nonNull = nullness === 'non-null';
  const common = {
    type: javaType(type),
    verdict: nullness,
    reason,
    checked: nonNull && obstacle === undefined,
  };
  return nonNull && obstacle !== undefined ? { ...common, notCheckedBecause: obstacle } : common;
}
