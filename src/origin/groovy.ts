import { declarationAnnotations } from '../classfile/annotations';
import { Attr, type ClassFile, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { Access } from '../classfile/tables';
import { holdsTraitCode } from '../model/languages';

// The members that Groovy's compiler writes by itself.

const GENERATED = 'Lgroovy/transform/Generated;';
const OBJECT_METHODS = ['getMetaClass', 'setMetaClass', 'invokeMethod', 'getProperty', 'setProperty'];

function isMarkedGenerated(file: ClassFile, method: Member): boolean {
  return declarationAnnotations(file, method).some(({ type }) => type === GENERATED);
}

function isMemoizedBody(file: ClassFile, body: Member, of: Member): boolean {
  return (
    file.nameOf(body).startsWith(`memoizedMethodPriv$${file.nameOf(of)}`) &&
    file.descriptorOf(body) === file.descriptorOf(of)
  );
}

export function isGroovyMade(file: ClassFile, method: Member): boolean {
  const name = file.nameOf(method);
  // Closures are Groovy's lambdas, and a script's body is its run method.
  if (file.superName === 'groovy/lang/Closure') return true;
  if (file.superName === 'groovy/lang/Script' && name === 'run') return true;
  if (file.name.includes('$Trait$') && !holdsTraitCode(file, method)) return true;
  if (name.includes('$') || OBJECT_METHODS.includes(name) || isMarkedGenerated(file, method)) return true;
  // Not all generated code is marked, and none was before 2.5, but it has no lines.
  const code = codeOf(file, method);
  if (code === undefined || (code.has & Attr.LineNumberTable) !== 0) return false;
  // Nor has a method whose body `@Memoized` has moved away.
  if (file.methods.some((other) => isMemoizedBody(file, other, method))) return false;
  // Nor has an enum's constructor with an empty body.
  const isEnumConstructor = name === '<init>' && (file.access & Access.ENUM) !== 0;
  return !(isEnumConstructor && file.methods.some((other) => isMarkedGenerated(file, other)));
}
