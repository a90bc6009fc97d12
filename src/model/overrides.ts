import { type ClassFile, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { calledMethods } from '../classfile/instructions';
import { packageOf } from '../classfile/names';
import { methodType } from '../classfile/signature';
import { Access } from '../classfile/tables';
import type { Declaration, DeclaredClass } from './declared-class';

/** A class's supertypes that can be found, nearest first, each once. */
export function supertypesOf(owner: DeclaredClass): readonly DeclaredClass[] {
  return owner.once(findSupertypes);
}

function findSupertypes(start: DeclaredClass): DeclaredClass[] {
  const found = [start];
  const seen = new Set([start.file.name]);
  for (const { file, root } of found) {
    for (const name of [file.superName, ...file.interfaces]) {
      if (name === undefined || seen.has(name)) continue;
      seen.add(name);
      const supertype = root.finder.find(name);
      if (supertype) found.push(supertype);
    }
  }
  return found.slice(1);
}

function canOverride(file: ClassFile, method: Member): boolean {
  return (
    !isStatic(method) &&
    (method.access & Access.PRIVATE) === 0 &&
    !isSynthetic(method) &&
    file.nameOf(method)[0] !== '<'
  );
}

/** Whether a call that resolves to this method is sure to run it. */
export function cannotBeOverridden({ owner: { file }, member }: Declaration): boolean {
  return (
    (member.access & (Access.PRIVATE | Access.FINAL | Access.STATIC)) !== 0 ||
    (file.access & Access.FINAL) !== 0 ||
    file.nameOf(member) === '<init>'
  );
}

/** The methods that this one overrides, in the supertypes that can be found. */
export function overriddenBy(owner: DeclaredClass, method: Member): Declaration[] {
  const { file } = owner;
  if (!canOverride(file, method)) return [];
  const name = file.nameOf(method);
  const parameters = parametersOf(file, method);
  const bridges = file
    .membersNamed(name)
    .filter((other) => (other.access & Access.BRIDGE) !== 0 && isMethod(file, other));

  return supertypesOf(owner).flatMap((supertype) => {
    const other = supertype.file;
    const samePackage = packageOf(other.name) === packageOf(file.name);
    const matches = (candidate: Member): boolean => {
      if (!isMethod(other, candidate) || !canOverride(other, candidate)) return false;
      if (!samePackage && (candidate.access & (Access.PUBLIC | Access.PROTECTED)) === 0) return false;
      const erased = parametersOf(other, candidate);
      if (erased.join('') === parameters.join('')) return true;
      // With other erased types it can only be a generic method, reached through a bridge.
      const generic = methodType(other.signatureOf(candidate) ?? other.descriptorOf(candidate)).parameters;
      return (
        erased.length === parameters.length &&
        erased.every((type, i) => type === parameters[i] || /^\[*T/.test(generic[i] ?? '')) &&
        bridges.some(
          (bridge) => bridgeTarget(file, bridge, other.descriptorOf(candidate)) === file.descriptorOf(method),
        )
      );
    };
    return other
      .membersNamed(name)
      .filter(matches)
      .map((found) => ({ owner: supertype, member: found }));
  });
}

function isMethod(file: ClassFile, member: Member): boolean {
  return file.descriptorOf(member)[0] === '(';
}

function parametersOf(file: ClassFile, method: Member): readonly string[] {
  return methodType(file.descriptorOf(method)).parameters;
}

/** The descriptor that a bridge calls, if the bridge has the wanted one. */
function bridgeTarget(file: ClassFile, bridge: Member, wanted: string): string | undefined {
  const code = file.descriptorOf(bridge) === wanted ? codeOf(file, bridge) : undefined;
  return code && calledMethods(code).find(({ name }) => name === file.nameOf(bridge))?.descriptor;
}
