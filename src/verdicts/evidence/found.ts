import type { Position } from '../positions';
import type { Evidence } from '../verdict';

/** Evidence for one of a method's parameters, or for its result. */
export interface Found {
  readonly position: Position;
  readonly evidence: Evidence;
}

export const NOTHING: readonly never[] = [];

export function foundAt(position: Position, evidence: readonly Evidence[]): Found[] {
  return evidence.map((one) => ({ position, evidence: one }));
}
