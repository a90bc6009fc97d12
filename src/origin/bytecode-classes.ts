import { Attr, type ClassFile } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { packageOf } from '../classfile/names';
import { NotNullError } from '../errors';
import type { DeclaredClass, Root } from '../model/declared-class';

// A class that a tool wrote as bytecode, as Spring's AOT step does, has no source file and no line numbers.
// Neither has one that was compiled with -g:none, but then the classes around it lack them too.

export function isGeneratedBytecode(owner: DeclaredClass): boolean {
  const { file, root } = owner;
  if (hasSourceFile(file) || owner.language !== 'java' || root.settings.strictDefaults) return false;
  try {
    return !hasLines(file) && (packageHasSources(owner) || mentionsOneWithSource(owner));
  } catch (error) {
    // A class that is damaged is reported where it is an input.
    if (error instanceof NotNullError) return false;
    throw error;
  }
}

function hasSourceFile(file: ClassFile): boolean {
  return (file.has & Attr.SourceFile) !== 0;
}

function hasLines(file: ClassFile): boolean {
  return file.methods.some((method) => ((codeOf(file, method)?.has ?? 0) & Attr.LineNumberTable) !== 0);
}

/** Another root, or another language, has a compiler of its own. */
function showsSource(root: Root, neighbour: DeclaredClass | undefined): boolean {
  return neighbour?.root === root && hasSourceFile(neighbour.file) && neighbour.language === 'java';
}

function judgedPackages(): Map<string, boolean> {
  return new Map();
}

function packageHasSources({ file, root }: DeclaredClass): boolean {
  const name = packageOf(file.name);
  const judged = root.once(judgedPackages);
  let found = judged.get(name);
  if (found === undefined) {
    const neighbours = [`${name}/package-info`, ...root.finder.inputsIn(name)];
    judged.set(name, (found = neighbours.some((one) => showsSource(root, root.finder.find(one)))));
  }
  return found;
}

/** A generator may choose a package of its own. In a jar, though, another package may be another project's. */
function mentionsOneWithSource({ file, root }: DeclaredClass): boolean {
  const mayCount = (name: string): boolean =>
    root.finder.isPackaged ? packageOf(name) === packageOf(file.name) : !name.startsWith('java/');
  return file.pool.classNames().some((name) => mayCount(name) && showsSource(root, root.finder.find(name)));
}
