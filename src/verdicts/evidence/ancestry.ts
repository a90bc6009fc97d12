import type { Member } from '../../classfile/class-file';
import { type Contracts, contractsOf } from '../../libraries/contracts';
import type { DeclaredClass, Root } from '../../model/declared-class';
import { hasArrivals, mayHaveArrivals } from './annotations';
import { lookUp, unlessDamaged } from './readable';

// What a class's supertypes have to say of null. Every class asks, so a root keeps a few words on each
// type by its name, and no supertype is read twice.

interface Summary {
  readonly supertypes: readonly string[];
  readonly contracts: Contracts | undefined;
  readonly hasArrivals: boolean;
}

export interface Ancestry {
  /** Those of the libraries' types among the supertypes. */
  readonly contracts: readonly Contracts[];
  /** Whether a member of a supertype has an annotation that may say that null arrives. */
  readonly hasArrivals: boolean;
}

function summaries(): Map<string, Summary> {
  return new Map();
}

/** The fields and methods with an annotation that may say that null arrives. Use it through `once`. */
export function annotatedMembers(owner: DeclaredClass): readonly Member[] {
  const { fields, methods } = owner.file;
  return fields
    .concat(methods)
    .filter((member) => mayHaveArrivals(member) && unlessDamaged(() => hasArrivals(owner, member)));
}

function supertypesOf({ file: { superName, interfaces } }: DeclaredClass): readonly string[] {
  return superName === undefined ? interfaces : [superName, ...interfaces];
}

function summarise(owner: DeclaredClass): Omit<Summary, 'contracts'> {
  return { supertypes: supertypesOf(owner), hasArrivals: owner.once(annotatedMembers).length > 0 };
}

function summaryOf(root: Root, name: string): Summary {
  const known = root.once(summaries);
  let summary = known.get(name);
  if (summary === undefined) {
    const { supertypes = [], hasArrivals = false } =
      lookUp(name, () => root.finder.findFact(name, summarise)) ?? {};
    known.set(name, (summary = { supertypes, contracts: contractsOf(name), hasArrivals }));
  }
  return summary;
}

/** Of the types with these names, and of all that can be found above them. */
export function ancestryFrom(root: Root, names: readonly string[]): Ancestry {
  const all = new Set(names);
  const contracts: Contracts[] = [];
  let annotated = false;
  for (const name of all) {
    const summary = summaryOf(root, name);
    if (summary.contracts) contracts.push(summary.contracts);
    annotated ||= summary.hasArrivals;
    for (const above of summary.supertypes) all.add(above);
  }
  return { contracts, hasArrivals: annotated };
}

/** Use it through `once`. */
export function ancestryOf(owner: DeclaredClass): Ancestry {
  return ancestryFrom(owner.root, supertypesOf(owner));
}
