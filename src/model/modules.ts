import type { ClassFile } from '../classfile/class-file';
import { moduleDeclaration } from '../classfile/membership';
import { internalName } from '../classfile/names';

/** `com/acme/shop` gives `com/acme`, and `io/github/acme/shop` gives `io/github/acme`. */
function domainOf(name: string): string {
  const segments = name.split('/');
  return segments.slice(0, segments[1] === 'github' ? 3 : 2).join('/');
}

/** A fat jar may keep the `module-info` of one of its dependencies, which says nothing of the other packages. */
export function isInModule(moduleInfo: ClassFile, packageName: string, isPackaged: boolean): boolean {
  const module = moduleDeclaration(moduleInfo);
  if (module === undefined) return true;
  if (packageName === '') return false;
  const { name, exports, packages } = module;
  if (packages) return packages.includes(packageName);
  // Without a list, a compiler's folder is one module. So is a jar, unless this looks like a published library's.
  if (!isPackaged || exports.length === 0 || !name.includes('.')) return true;
  return [internalName(name), ...exports].some((own) => domainOf(own) === domainOf(packageName));
}
