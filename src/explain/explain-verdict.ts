import { javaType } from '../classfile/java-syntax';
import type { Omission } from '../policy/omissions';
import type { Verdict } from '../verdicts/verdict';
import type { ExplainedVerdict } from './explanation';

/** @param omission why the position has no check, if it has none */
export function explained(
  type: string,
  { nullness, reason }: Verdict,
  omission: Omission | undefined,
): ExplainedVerdict {
  const nonNull = nullness === 'non-null';
  const common = {
    type: javaType(type),
    verdict: nullness,
    reason,
    checked: nonNull && omission === undefined,
  };
  return nonNull && omission ? { ...common, notCheckedBecause: omission.reason } : common;
}
