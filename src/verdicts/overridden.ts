import type { Member } from '../classfile/class-file';
import type { DeclaredClass } from '../model/declared-class';
import { overriddenBy } from '../model/overrides';
import type { MethodNullness, Position } from './positions';
import { verdict as verdictOf } from './verdict';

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

  for (const { owner: supertype, member } of overriddenBy(owner, own.member)) {
    const inherited = declaredNullness(supertype, member);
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
