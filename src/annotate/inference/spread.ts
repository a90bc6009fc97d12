import { Access } from '../../classfile/tables';
import { elementsBeside } from './elements';
import type { Cause, Flow, Graph, PositionNode, Sign } from './graph';
import { isWorkingState, overridesOf, setBeforeUse, trustingParameters } from './trust';
import { LITERAL } from './values';

// Takes nulls through the graph to a fixed point. What the first run writes is all declared in the second, so
// no rule here may draw more from a declared null than from the evidence that led to it.

/**
 * Gives a cause to every position that a null reaches. The surer evidence goes first, so that it is the reason.
 * @returns for each field that is null at times, but is taken to be set whenever it is used, why it can be null
 */
export function spreadNulls(graph: Graph, recorded: readonly Sign[]): Cause[] {
  const initialised = new Set(setBeforeUse(graph));
  const tests = graph.tests.filter(({ to }) => !to.stopsNull);
  const all = [
    ...graph.origins,
    ...recorded,
    ...graph.unset.filter((sign) => !initialised.has(sign)),
    ...tests,
  ];
  const spreader = new Spreader(graph);
  spreader.spread(all.filter((cause) => isSure(cause) && cause.kind !== 'tested'));
  spreader.spread(tests.filter(isSure));
  const unsure = all.filter((cause) => !isSure(cause));
  const isPassedOver = ({ kind, to }: Cause): boolean => kind !== 'declared' && isWorkingState(to);
  spreader.spreadWithCare(unsure.filter((cause) => !isPassedOver(cause)));
  spreadToCallers(spreader, tests);
  const passedOver = [...unsure.filter(isPassedOver), ...initialised].filter(({ to }) => !to.cause);
  return [...new Map(passedOver.reverse().map((cause) => [cause.to, cause])).values()];
}

/** A field that is null at times need not be null where it is read. */
function isSure({ kind, from, to }: Cause): boolean {
  if (kind === 'tested') return !to.isField;
  return kind !== 'unset' && kind !== 'declared' && !(kind === 'stored' && from === LITERAL);
}

class Spreader {
  private readonly trusting: ReadonlySet<PositionNode>;
  /** Those from which a sure null has gone on. */
  private readonly done = new Set<PositionNode>();

  constructor(private readonly graph: Graph) {
    this.trusting = trustingParameters(graph);
  }

  /** Breadth first, so that each position gets the shortest way to it. */
  spread(pending: Cause[]): void {
    for (const cause of pending) {
      const node = cause.to;
      if (this.done.has(node)) continue;
      this.done.add(node);
      node.cause ??= cause;
      for (const flow of this.onwards(node)) pending.push(flow);
    }
  }

  /** The same, but not into a parameter where the code takes for granted that no null comes. */
  spreadWithCare(pending: Cause[]): void {
    for (const cause of pending) {
      const { kind, to: node } = cause;
      if (node.cause) continue;
      if (kind === 'passed' && !node.stopsNull && this.trusting.has(node)) {
        node.turnedAway ??= cause;
      } else {
        node.cause = cause;
        for (const flow of this.onwards(node)) pending.push(flow);
      }
    }
  }

  private onwards(node: PositionNode): readonly Flow[] {
    if (node.standing === 'non-null') return [];
    if (node.path !== '') return elementsBeside(this.graph, node);
    // An override may cope with the null on which the overridden method fails.
    return node.stopsNull
      ? node.outflows.filter(({ kind, to }) => kind === 'down' && !to.stopsNull)
      : node.outflows;
  }
}

/**
 * A public method copes with null also if it only hands its parameter to an overload, or to a helper of its
 * overrides, that tests for it. Its callers may lie outside the program, so nothing here need pass one.
 */
function spreadToCallers(spreader: Spreader, tests: readonly Sign[]): void {
  const coping = new Set(tests.map(({ to }) => to).filter(({ n }) => n >= 0));
  // One parameter that turns nullable can be what another was waiting for.
  for (let known = 0; known < coping.size;) {
    known = coping.size;
    for (const node of coping) {
      for (const flow of node.inflows) {
        const { from, at } = flow;
        if (typeof from === 'string' || coping.has(from) || !standsInFrontOf(from, flow) || !isHarmless(from))
          continue;
        coping.add(from);
        spreader.spread([{ kind: 'copes', from: node, to: from, at }]);
      }
    }
  }
}

function standsInFrontOf(caller: PositionNode, { kind, to }: Flow): boolean {
  const { owner, member, n, position, inflows } = caller;
  if (n < 0 || (member.access & (Access.PUBLIC | Access.PROTECTED)) === 0) return false;
  // A list of arguments is empty, and not null.
  if ((member.access & Access.VARARGS) !== 0 && position.type[0] === '[') return false;
  // What a single implementation puts up with need not be what its interface promises.
  const isShared = (above: PositionNode): boolean => overridesOf(above).length > 1;
  if (kind === 'down') return isShared(caller);
  return (
    owner.file.nameOf(member) === to.owner.file.nameOf(to.member) ||
    inflows.some(
      ({ kind, from }) => kind === 'down' && typeof from === 'object' && isShared(from) && isHarmless(from),
    )
  );
}

/** Whether a null in this parameter would get only to where it is expected, or be dropped. */
function isHarmless(start: PositionNode): boolean {
  const reached = new Set([start]);
  for (const node of reached) {
    if (node.isNullable) continue;
    if (node.n < 0 || node.stopsNull || node.reliances > 0 || node.escapes) return false;
    for (const { to } of node.outflows) reached.add(to);
  }
  return true;
}
