import { Cursor, u2, u4 } from './bytes';
import type { ClassFile } from './class-file';
import { Tag } from './tables';

// The attributes that say what belongs to a nest or a module. Few classes are asked, so they have no `Attr` bit.

function attributeNamed(file: ClassFile, name: string): Cursor | undefined {
  const { bytes, pool } = file;
  let at = file.attributes + 2;
  for (let count = u2(bytes, file.attributes); count > 0; count--) {
    const end = at + 6 + u4(bytes, at + 2);
    if (pool.utf8(u2(bytes, at)) === name) return new Cursor(bytes, at + 6, end, 'attribute');
    at = end;
  }
  return undefined;
}

/** The top-level class around a nested one, from Java 11 on. */
export function nestHostOf(file: ClassFile): string | undefined {
  const cursor = attributeNamed(file, 'NestHost');
  return cursor && file.pool.className(cursor.u2());
}

export interface ModuleDeclaration {
  /** With dots. */
  readonly name: string;
  readonly requires: readonly { readonly name: string; readonly isTransitive: boolean }[];
  readonly exports: readonly string[];
  /** All its packages. Packaging tools add this list; compilers do not. */
  readonly packages: readonly string[] | undefined;
}

const TRANSITIVE = 0x20;

/** JVMS 4.7.25 and 4.7.26. */
export function moduleDeclaration(file: ClassFile): ModuleDeclaration | undefined {
  const { bytes, pool } = file;
  const nameAt = (cursor: Cursor, tag: number): string =>
    pool.utf8(u2(bytes, pool.contents(cursor.u2(), tag)));
  const module = attributeNamed(file, 'Module');
  if (module === undefined) return undefined;
  const name = nameAt(module, Tag.MODULE);
  module.skip(4); // module_flags, module_version_index
  const requires = Array.from({ length: module.u2() }, () => {
    const required = { name: nameAt(module, Tag.MODULE), isTransitive: (module.u2() & TRANSITIVE) !== 0 };
    module.skip(2); // requires_version_index
    return required;
  });
  const exports = Array.from({ length: module.u2() }, () => {
    const exported = nameAt(module, Tag.PACKAGE);
    module.skip(2); // exports_flags
    module.skip(2 * module.u2()); // exports_to_index
    return exported;
  });
  const list = attributeNamed(file, 'ModulePackages');
  return {
    name,
    requires,
    exports,
    packages: list && Array.from({ length: list.u2() }, () => nameAt(list, Tag.PACKAGE)),
  };
}
