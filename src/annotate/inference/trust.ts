import type { Graph, PositionNode, Sign } from './graph';

// A field may be null only at times: before an `init` has run, or after a `close`. Whether it is null where it is
// used is more than the graph can tell. What the code's authors took for granted is the best guide then.

/** Code that relies on a value this many times as often as it doubts it, trusts it. */
const TRUST = 2;

function isTrusted({ reliances, doubts }: PositionNode): boolean {
  return reliances > TRUST * doubts;
}

/** With fewer uses than this, a field that is cleared is simply nullable. */
const MANY_USES = 5;

/** Whether a field is cleared only once the object is done with it, as by `close`. */
export function isWorkingState(field: PositionNode): boolean {
  return field.isField && field.reliances >= MANY_USES && isTrusted(field);
}

/** The fields that a constructor leaves unset, but that some method fills before anything uses them. */
export function setBeforeUse({ unset }: Graph): Sign[] {
  const isTrustedThroughGetter = ({ outflows }: PositionNode): boolean =>
    outflows.some(({ kind, to }) => kind === 'returned' && isTrusted(to));
  const trusted = new Set(
    unset
      .map(({ to }) => to)
      .filter((field) => field.assignedIn.length > 0)
      .filter((field) => isTrusted(field) || (field.doubts === 0 && isTrustedThroughGetter(field))),
  );
  // What sets such a field is an initialiser, also of the others that it sets.
  const initialisers = new Set([...trusted].flatMap(({ assignedIn }) => assignedIn));
  return unset.filter(
    ({ to }) =>
      trusted.has(to) || (to.doubts === 0 && to.assignedIn.some((method) => initialisers.has(method))),
  );
}

/** The parameters that no implementation tests, and that one dereferences on some path, itself or through a call. */
export function trustingParameters({ nodes }: Graph): Set<PositionNode> {
  const isAware = (node: PositionNode): boolean =>
    [node, ...overridesOf(node)].some(({ doubts, failsAt }) => doubts > 0 && failsAt === undefined);
  const trusting = new Set(
    nodes.filter((node) => node.n >= 0 && (node.reliances > 0 || node.failsAt) && !isAware(node)),
  );
  for (const { inflows } of trusting) {
    for (const { from } of inflows)
      if (typeof from === 'object' && from.n >= 0 && !trusting.has(from) && !isAware(from))
        trusting.add(from);
  }
  return trusting;
}

export function overridesOf({ outflows }: PositionNode): PositionNode[] {
  return outflows.filter(({ kind }) => kind === 'down').map(({ to }) => to);
}
