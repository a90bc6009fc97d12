import { isStatic } from '../../classfile/class-file';
import type { MemberRef } from '../../classfile/constant-pool';
import { binaryName } from '../../classfile/names';
import { methodType } from '../../classfile/signature';
import { Access } from '../../classfile/tables';
import { contractsOn, type LibraryMethod, type LibraryPosition } from '../../libraries/contracts';
import type { DeclaredClass } from '../../model/declared-class';
import type { MethodNullness, Position } from '../positions';
import type { Evidence } from '../verdict';
import { ancestryFrom, ancestryOf } from './ancestry';
import { type Found, foundAt, NOTHING } from './found';

// The overridden method says that null arrives: what the tables of libraries/contracts/ mean for a position.

/** As in `java.util.Map.get`. */
export function libraryName({ owner, name }: LibraryMethod): string {
  return `${binaryName(owner)}.${name}`;
}

export function evidenceInContracts(owner: DeclaredClass, method: MethodNullness): readonly Found[] {
  const { file } = owner;
  const { member, parameters, result } = method;
  if (isStatic(member) || (member.access & (Access.PUBLIC | Access.PROTECTED)) === 0) return NOTHING;
  const { contracts } = owner.once(ancestryOf);
  const name = file.nameOf(member);
  if (!contracts.some((listed) => listed.has(name))) return NOTHING;
  return contractsOn(contracts, name, methodType(file.descriptorOf(member)).parameters).flatMap((listed) => [
    ...listed.parameters.flatMap((said, i) => foundIn(listed, said, parameters[i])),
    ...foundIn(listed, listed.result, result),
  ]);
}

function foundIn(
  listed: LibraryMethod,
  { value, nullableElements }: LibraryPosition,
  position: Position,
): Found[] {
  const says = `the contract of ${libraryName(listed)}`;
  const evidence: Evidence[] = [];
  if (value === 'nullable' && position.index >= 0)
    evidence.push({ kind: 'library', reason: `${says} passes null here`, path: '' });
  else if (value) evidence.push({ kind: 'library-allows', reason: `${says} allows null here`, path: '' });
  if (nullableElements)
    evidence.push({ kind: 'library-allows', reason: `${says} allows null in the array`, path: '[' });
  return foundAt(position, evidence);
}

/**
 * The library's method by whose contract a call can give null, as `Map.get` for a call of `HashMap.get`.
 * An override that the caller can find may promise more, so ask its own verdict first.
 */
export function nullableLibraryResult(
  caller: DeclaredClass,
  reference: MemberRef,
): LibraryMethod | undefined {
  const { contracts } = ancestryFrom(caller.root, [reference.owner]);
  return contractsOn(contracts, reference.name, methodType(reference.descriptor).parameters).find(
    ({ result }) => result.value === 'nullable',
  );
}
