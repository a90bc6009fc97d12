import { internalName } from '../../src/classfile/names';
import { entriesOf, parseEntry } from '../../src/libraries/contracts/notation';

/** The types of one table of contracts, each with its internal name. */
export function listedTypes(table) {
  return Object.entries(table).flatMap(([key, text]) =>
    [...entriesOf(text)].map(([name, entry]) => ({
      name: `${internalName(key)}/${name}`,
      ...parseEntry(internalName(key), entry),
    })),
  );
}
