import { annotationNames, namingOf, packageDeclaration } from './imports';
import { type JavaParser, partOfType, partsOf, UnusableSource, withTree } from './parse';
import type { Insertion, SourceText } from './source-text';

export const NULL_MARKED = 'org.jspecify.annotations.NullMarked';

/** What a new `package-info.java` holds. */
export function newPackageInfo(name: string, lineEnd: string): string {
  return ['@NullMarked', `package ${name};`, '', `import ${NULL_MARKED};`, ''].join(lineEnd);
}

/** What marks a `package-info.java` that exists: nothing, if it is marked or unmarked already. */
export function markPackageInfo(parser: JavaParser, source: SourceText): Insertion[] {
  return withTree(parser, source, (root) => {
    const declaration = packageDeclaration(root);
    const offset = declaration && partOfType(declaration, 'package')?.startIndex;
    if (offset === undefined) throw new UnusableSource('it declares no package');
    if (annotationNames(partsOf(declaration), source).some((name) => /^Null(M|Unm)arked$/.test(name)))
      return [];
    const { name, imports } = namingOf(NULL_MARKED, root, source, { inPackage: false, inherited: false });
    const indent = source.indentAt(offset);
    return [{ offset, text: `@${name}${indent === undefined ? ' ' : source.lineEnd + indent}` }, ...imports];
  });
}
