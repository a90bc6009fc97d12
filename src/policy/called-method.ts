import type { Declaration } from '../model/declared-class';
import { asSeenByCallers } from '../verdicts/library-view';
import { rememberedMethod } from '../verdicts/methods';
import type { MethodNullness, Position } from '../verdicts/positions';

/**
 * The verdicts that a call can rely on. Where unrelated interfaces each declare the method, a position is
 * non-null only if it is so in all of them.
 */
export function nullnessOfCall(declarations: readonly Declaration[]): MethodNullness {
  const [first, ...others] = declarations.map(({ owner, member }) => rememberedMethod(owner, member));
  if (others.length === 0) return first;
  const agreed = (positionIn: (method: MethodNullness) => Position): Position =>
    others.map(positionIn).find(({ verdict }) => verdict.nullness !== 'non-null') ?? positionIn(first);
  return {
    ...first,
    parameters: first.parameters.map((_, i) => agreed(({ parameters }) => parameters[i])),
    result: agreed(({ result }) => result),
  };
}

/** A member as the classes that use it may rely on it. */
export function asCalled({ owner, member }: Declaration): Declaration {
  return { owner: asSeenByCallers(owner), member };
}
