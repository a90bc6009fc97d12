import type { DeclaredClass } from '../model/declared-class';
import { type Contract, mayReturnNull, mentionsNull } from './contract';
import { isNonNullByDefault, type MethodNullness } from './positions';
import { unspecified } from './verdict';

function asWritten({ text }: Contract): string {
  return `@Contract(${JSON.stringify(text.slice(0, 200))})`;
}

/** A contract lifts defaults. It never overrules an annotation on the position, and never adds a check. */
export function applyContract({ parameters, result }: MethodNullness, contract: Contract): void {
  const lifted = unspecified(asWritten(contract));
  const source = parameters.filter(({ index }) => index >= 0);
  for (const parameter of source) {
    if (isNonNullByDefault(parameter) && mentionsNull(contract, parameter.index)) parameter.verdict = lifted;
  }
  const isNonNull = (index: number): boolean => source[index].verdict.nullness === 'non-null';
  if (isNonNullByDefault(result) && mayReturnNull(contract, isNonNull)) result.verdict = lifted;
}

/** Judging a method does not warn by itself, since the audit reports an invalid contract as a finding. */
export function warnOfInvalidContract(owner: DeclaredClass, { member, contract }: MethodNullness): void {
  if (contract?.problem === undefined) return;
  const method = `${owner.name}.${owner.file.nameOf(member)}`;
  owner.warn(`${method} has an invalid ${asWritten(contract)}: ${contract.problem}`);
}
