import type { Member } from '../classfile/class-file';
import { javaType } from '../classfile/java-syntax';
import { binaryName } from '../classfile/names';
import { isReference, methodType } from '../classfile/signature';
import type { DeclaredClass } from './declared-class';
import { stableName } from './stable-name';

// A position's name in notes and in the known file. It holds no line number and no parameter name, so it
// outlasts most edits. Users store these names: docs/formats.md specifies them, and they must not change.
//
//   com.acme.Shop#label(java.lang.String,int[]) parameter 0
//   com.acme.Shop#<init>(java.util.List) parameter 0 elements
//   com.acme.Shop#find(long) return
//   com.acme.Shop#name field

/** The JVM allows names that would break a line or its grammar. Such a character is written as in Java, `\u0020`. */
const NEEDS_ESCAPE = /[\s\p{C}#(),\\]/gu;

function escaped(name: string): string {
  return name.replace(NEEDS_ESCAPE, (character) =>
    character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`),
  );
}

function typeName(descriptor: string): string {
  if (descriptor[0] === '[') return `${typeName(descriptor.slice(1))}[]`;
  return isReference(descriptor) ? escaped(binaryName(descriptor.slice(1, -1))) : javaType(descriptor);
}

/** What the names of all a class's positions start with, up to the `#`. */
export function positionClass(owner: DeclaredClass): string {
  return escaped(binaryName(stableName(owner)));
}

/** Whether the known file has an entry for a class. Names are slow to make, and most classes have none. */
export function hasKnownPositions(owner: DeclaredClass): boolean {
  return owner.root.settings.known.size > 0 && owner.once(isListed);
}

function isListed(owner: DeclaredClass): boolean {
  const { known } = owner.root.settings;
  const inPackage = known.inPackageOf(escaped(binaryName(owner.file.name)));
  return inPackage.size > 0 && known.inClass(positionClass(owner)).size > 0;
}

/**
 * @param index a parameter's, among those in the source; -1 for a result or a field
 * @param ofElements for what the value holds, rather than the value
 */
export function positionName(
  owner: DeclaredClass,
  member: Member,
  index: number,
  ofElements: boolean = false,
): string {
  const { file } = owner;
  const name = `${positionClass(owner)}#${escaped(file.nameOf(member))}`;
  const descriptor = file.descriptorOf(member);
  if (descriptor[0] !== '(') return `${name} field`;
  const types = methodType(descriptor).parameters.map(typeName).join(',');
  return `${name}(${types}) ${index < 0 ? 'return' : `parameter ${index}`}${ofElements ? ' elements' : ''}`;
}
