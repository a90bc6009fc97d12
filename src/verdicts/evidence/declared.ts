import type { Member } from '../../classfile/class-file';
import type { DeclaredClass } from '../../model/declared-class';
import { overriddenBy } from '../../model/overrides';
import { declaredNullness } from '../method-declaration';
import type { MethodNullness } from '../positions';
import { ancestryOf, annotatedMembers } from './ancestry';
import { classHasArrivals, evidenceInAnnotations } from './annotations';
import { type Found, NOTHING } from './found';

/** Whether annotations can say anything of any member of this class. */
export function mayHaveAnnotated(owner: DeclaredClass): boolean {
  return (
    owner.once(annotatedMembers).length > 0 ||
    owner.once(ancestryOf).hasArrivals ||
    owner.once(classHasArrivals)
  );
}

/** Whether `evidenceInDeclarations` can find anything. */
export function mayBeAnnotated(owner: DeclaredClass, method: Member): boolean {
  return (
    owner.once(annotatedMembers).includes(method) ||
    owner.once(ancestryOf).hasArrivals ||
    owner.once(classHasArrivals)
  );
}

/**
 * What annotations say of a method's positions: its own, and those of the methods that it overrides.
 * @param place where its own stand, as `evidenceAmong` takes it
 */
export function evidenceInDeclarations(
  owner: DeclaredClass,
  method: MethodNullness,
  place: string,
): readonly Found[] {
  if (!mayBeAnnotated(owner, method.member)) return NOTHING;
  const overridden = owner.once(ancestryOf).hasArrivals ? overriddenBy(owner, method.member) : [];
  const inherited = overridden
    .filter(({ owner: supertype, member }) => supertype.once(annotatedMembers).includes(member))
    .flatMap(({ owner: supertype, member }) => {
      const above = declaredNullness(supertype, member);
      const where = ` on ${supertype.name}.${supertype.file.nameOf(member)}`;
      return evidenceInAnnotations(supertype, above, where).map(({ position, evidence }) => ({
        position: position === above.result ? method.result : method.parameters[position.index],
        evidence,
      }));
    });
  return [...evidenceInAnnotations(owner, method, place), ...inherited];
}
