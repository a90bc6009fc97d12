import { type ClassFile, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { calledMethods } from '../classfile/instructions';
import { packageOf } from '../classfile/names';
import { methodType } from '../classfile/signature';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from './declared-class';
import type { MethodNullness, Position } from './positions';
import { verdict as verdictOf } from './verdict';

/** A class's supertypes that can be found, nearest first, each once. */
export function supertypesOf(start: DeclaredClass): DeclaredClass[] {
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

export interface Overridden {
  readonly owner: DeclaredClass;
  readonly method: Member;
}

function canOverride(file: ClassFile, method: Member): boolean {
  return (
    !isStatic(method) &&
    (method.access & Access.PRIVATE) === 0 &&
    !isSynthetic(method) &&
    file.nameOf(method)[0] !== '<'
  );
}

/** The methods that this one overrides, in the supertypes that can be found. */
export function overriddenBy(owner: DeclaredClass, method: Member): Overridden[] {
  const { file } = owner;
  if (!canOverride(file, method)) return [];
  const name = file.nameOf(method);
  const parameters = parametersOf(file, method);
  const bridges = file
    .membersNamed(name)
    .filter((other) => (other.access & Access.BRIDGE) !== 0 && isMethod(file, other));

  return (owner.supertypes ??= supertypesOf(owner)).flatMap((supertype) => {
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
      .map((found) => ({ owner: supertype, method: found }));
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

/**
 * JSR-305's defaults do not apply where an overridden method allows null.
 * @param declaredNullness gives a method's verdicts without this rule
 */
export function yieldToOverridden(
  owner: DeclaredClass,
  own: MethodNullness,
  declaredNullness: (owner: DeclaredClass, method: Member) => MethodNullness,
): void {
  const open = (position: Position, place: 'parameter' | 'result'): boolean =>
    position.verdict === position.scope?.[place]?.verdict &&
    position.verdict.nullness === 'non-null' &&
    position.scope[place].dialect === 'jsr305';
  const positions = [...own.parameters, own.result];
  const pending = new Set(
    positions.filter((position) => open(position, position === own.result ? 'result' : 'parameter')),
  );
  if (pending.size === 0) return;

  for (const { owner: supertype, method } of overriddenBy(owner, own.member)) {
    const inherited = declaredNullness(supertype, method);
    [...inherited.parameters, inherited.result].forEach(({ verdict }, i) => {
      const position = positions[i];
      if (!pending.has(position)) return;
      // A result that a nearer supertype promises stays non-null; a parameter that any supertype opens is open.
      if (verdict.nullness === 'non-null') {
        if (position === own.result && verdict.mark) pending.delete(position);
      } else if (verdict.mark || verdict.nullness === 'nullable') {
        const reason = `${verdict.reason} on the overridden method of ${supertype.name}`;
        position.verdict = verdictOf(verdict.nullness, reason);
        pending.delete(position);
      }
    });
  }
}
