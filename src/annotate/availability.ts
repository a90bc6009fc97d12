import { declarationAnnotations, parameterAnnotations, typeAnnotations } from '../classfile/annotations';
import { type ModuleDeclaration, moduleDeclaration } from '../classfile/membership';
import { binaryName, packageOf } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import type { Compilation } from './source-files';

// Whether a module's sources would compile with an annotation in them.

const JSPECIFY = {
  package: 'org/jspecify/annotations',
  module: 'org.jspecify',
  artifact: 'org.jspecify:jspecify:1.0.0',
};

/**
 * What a person must add first, in words. Undefined if nothing.
 * @param annotation its internal name
 * @param all every class of the program, for the other modules' declarations
 */
export function lackingFor(
  annotation: string,
  { classes, sees }: Compilation,
  all: readonly DeclaredClass[],
): string | undefined {
  const home = packageOf(annotation);
  if (classes.some((owner) => owner.file.name === annotation || usesAnnotationOf(home, owner)))
    return undefined;
  const isJSpecify = home === JSPECIFY.package;
  const [{ root }] = classes;
  const info = root.finder.moduleInfo();
  const own = info && moduleDeclaration(info.file);
  const declaring = root.finder.find(annotation)?.root.finder.moduleInfo()?.file;
  const needed = isJSpecify ? JSPECIFY.module : declaring && moduleDeclaration(declaring)?.name;
  const readable = own && readableModules(own, all);
  // An automatic module has no declaration to name it, so any module from outside may be it.
  const isRead =
    !readable || (needed ? readable.has(needed) : [...readable].some((name) => mayBeLibrary(name, all)));

  const steps = [
    ...(sees(annotation)
      ? []
      : [`add ${isJSpecify ? JSPECIFY.artifact : 'its library'} to the dependencies`]),
    ...(isRead ? [] : [`add "requires static ${needed ?? '<its module>'};" to module-info.java`]),
  ];
  if (steps.length === 0) return undefined;
  const lack = sees(annotation) ? 'is in a module that this one does not require' : 'is not on the classpath';
  return `@${binaryName(annotation)} ${lack}; ${steps.join(', and ')}`;
}

/** Then the compiler has seen that library, whatever the classpath of this run holds. */
function usesAnnotationOf(home: string, owner: DeclaredClass): boolean {
  const { file } = owner;
  const isOurs = ({ type }: { type: string }): boolean => packageOf(type.slice(1)) === home;
  if (originOf(owner)) return false;
  return (
    owner.annotations.some(isOurs) ||
    [...file.fields, ...file.methods].some((member) =>
      [
        declarationAnnotations(file, member),
        typeAnnotations(file, member),
        parameterAnnotations(file, member),
      ]
        .flat(3)
        .some(isOurs),
    )
  );
}

function declarationsAmong(all: readonly DeclaredClass[]): ModuleDeclaration[] {
  return all.flatMap(({ file }) => (file.name === 'module-info' && moduleDeclaration(file)) || []);
}

function readableModules({ requires }: ModuleDeclaration, all: readonly DeclaredClass[]): Set<string> {
  const declarations = declarationsAmong(all);
  const readable = new Set(requires.map(({ name }) => name));
  for (const name of readable) {
    for (const required of declarations.find((module) => module.name === name)?.requires ?? [])
      if (required.isTransitive) readable.add(required.name);
  }
  return readable;
}

function mayBeLibrary(name: string, all: readonly DeclaredClass[]): boolean {
  return !/^(java|jdk)\./.test(name) && !declarationsAmong(all).some((module) => module.name === name);
}
