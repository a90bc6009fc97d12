import { type ClassFile, isStatic, type Member } from '../classfile/class-file';
import { instructionsOf } from '../classfile/decoded';
import type { Language } from '../model/languages';
import { isGroovyMade } from './groovy';

// Groovy and Scala write many members without flagging them synthetic. Nobody could have annotated
// those, so no default applies to them.

export function isCompilerMade(language: Language, file: ClassFile, method: Member): boolean {
  if (language === 'groovy') return isGroovyMade(file, method);
  return language === 'scala' && isScalaMade(file, method);
}

const SCALA_OPERATORS =
  /\$(plus|minus|times|div|percent|eq|less|greater|bang|amp|bar|up|tilde|qmark|colon|at|hash|bslash)/g;
const SCALA_CASE_CLASS_METHODS = /^(canEqual|copy|product[A-Z]\w*|_\d+)$/;
const SCALA_COMPANION_METHODS = /^(apply|unapply|unapplySeq|fromProduct|writeReplace|readResolve)$/;

function isScalaMade(file: ClassFile, method: Member): boolean {
  const name = file.nameOf(method);
  // Static methods forward to an object or hold a trait's code.
  if (isStatic(method) || file.name.includes('$$anonfun$') || name.endsWith('_$eq')) return true;
  if (name.replace(SCALA_OPERATORS, '').includes('$') || SCALA_CASE_CLASS_METHODS.test(name)) return true;
  if (file.name.endsWith('$') && SCALA_COMPANION_METHODS.test(name)) return true;
  const descriptor = file.descriptorOf(method);
  const isAccessor = descriptor.startsWith('()') && file.findMember(name, descriptor.slice(2)) !== undefined;
  return isAccessor || forwardsToTrait(file, method);
}

/** A mixin forwarder does nothing but pass its arguments to the trait's static `name$`. */
function forwardsToTrait(file: ClassFile, method: Member): boolean {
  const first = instructionsOf(file, method).find(({ kind }) => kind !== 'load');
  return first?.kind === 'call' && first.member.name === `${file.nameOf(method)}$`;
}
