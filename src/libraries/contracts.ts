import { internalName, packageOf } from '../classfile/names';
import { ANNOTATED_FRAMEWORKS } from './contracts/annotated';
import { JAKARTA } from './contracts/jakarta';
import { JAVA_BASE } from './contracts/java-base';
import { JAVA_DESKTOP } from './contracts/java-desktop';
import { JAVA_LOGGING } from './contracts/java-logging';
import { JAVA_SQL } from './contracts/java-sql';
import { JAVA_XML } from './contracts/java-xml';
import { type ContractTable, entriesOf, fits, type LibraryMethod, parseEntry } from './contracts/notation';
import { HIBERNATE, JACKSON, KAFKA, OTHERS } from './contracts/others';
import { jakartaName } from './jakarta-name';

// Which parameters of a library's methods are handed null, and which results can be null.
// To add a contract, add it to a table in contracts/, whose notation.ts says how.

export type { LibraryMethod, LibraryPosition } from './contracts/notation';

export const CONTRACT_TABLES: readonly ContractTable[] = [
  JAVA_BASE,
  JAVA_SQL,
  JAVA_XML,
  JAVA_LOGGING,
  JAVA_DESKTOP,
  JAKARTA,
  JACKSON,
  KAFKA,
  HIBERNATE,
  ANNOTATED_FRAMEWORKS,
  OTHERS,
];

/** The methods of one type, inherited ones included, by name. The type's own come first. */
export type Contracts = ReadonlyMap<string, readonly LibraryMethod[]>;

// A run meets few of the types, so each is parsed when it is first asked for. Only what is listed is kept.
let packageTexts: ReadonlyMap<string, string> | undefined;
const packages = new Map<string, Map<string, string>>();
const types = new Map<string, Contracts>();

/** Undefined for a type that is not listed. */
export function contractsOf(typeName: string): Contracts | undefined {
  return listed(typeName) ?? listed(jakartaName(typeName));
}

/**
 * The contracts that a method is bound by.
 * @param parameters the descriptors of its parameters
 */
export function contractsOn(
  among: readonly Contracts[],
  name: string,
  parameters: readonly string[],
): LibraryMethod[] {
  return among.flatMap((contracts) => contracts.get(name) ?? []).filter((method) => fits(method, parameters));
}

function listed(typeName: string): Contracts | undefined {
  let contracts = types.get(typeName);
  if (contracts) return contracts;
  const pack = packageOf(typeName);
  const entry = entriesIn(pack)?.get(typeName.slice(pack.length + 1));
  if (entry === undefined) return undefined;
  const { supertypes, methods } = parseEntry(pack, entry);
  const inherited = supertypes.flatMap((name) => [...(listed(name)?.values() ?? [])].flat());
  types.set(typeName, (contracts = byName(new Set([...methods, ...inherited]))));
  return contracts;
}

function entriesIn(pack: string): Map<string, string> | undefined {
  packageTexts ??= new Map(
    CONTRACT_TABLES.flatMap((table) => Object.entries(table)).map(([name, text]) => [
      internalName(name),
      text,
    ]),
  );
  const text = packageTexts.get(pack);
  if (text === undefined) return undefined;
  let entries = packages.get(pack);
  if (entries === undefined) packages.set(pack, (entries = entriesOf(text)));
  return entries;
}

function byName(methods: Iterable<LibraryMethod>): Contracts {
  const named = new Map<string, LibraryMethod[]>();
  for (const method of methods) named.set(method.name, [...(named.get(method.name) ?? []), method]);
  return named;
}
