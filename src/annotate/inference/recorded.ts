import type { DeclaredClass } from '../../model/declared-class';
import { positionClass, positionName } from '../../model/position-name';
import { positionParts } from '../../settings/position-grammar';
import { recordedElements } from './elements';
import { type Graph, type PositionNode, positionsOf, type Sign } from './graph';

/** A position at which a null occurred, by a note or by the known file. */
export interface RecordedNull {
  readonly position: string;
  /** How it is known, in words. */
  readonly detail: string;
  /** Which of its elements, as in `value, index 2`. */
  readonly element?: string | undefined;
  /** The position at which the same null came in. */
  readonly handedDownFrom?: string | undefined;
  readonly isFromMock?: boolean;
}

export interface FoundNull extends RecordedNull {
  /** Several where it does not say which elements were null. */
  readonly nodes: readonly PositionNode[];
}

/** Those that name a position of the program. */
export function findRecorded(graph: Graph, nulls: readonly RecordedNull[]): FoundNull[] {
  const wanted = new Set(nulls.map(({ position }) => positionParts(position).className));
  const named = new Map<string, PositionNode[]>();
  for (const owner of wanted.size === 0 ? [] : graph.classes)
    if (wanted.has(positionClass(owner))) nameNodes(graph, owner, named);
  return nulls.flatMap((one) =>
    (named.get(one.position.replace(/ elements$/, '')) ?? []).map((node) => ({
      ...one,
      nodes: positionParts(one.position).ofElements ? recordedElements(graph, node, one.element) : [node],
    })),
  );
}

/** Two modules can each have a class of one name. */
function nameNodes(graph: Graph, owner: DeclaredClass, named: Map<string, PositionNode[]>): void {
  for (const member of [...owner.file.fields, ...owner.file.methods]) {
    positionsOf({ owner, member }).forEach(({ index, scope }, i) => {
      const node = graph.node({ owner, member }, i - 1);
      if (node === undefined || scope === undefined) return;
      const name = positionName(owner, member, index);
      named.set(name, [...(named.get(name) ?? []), node]);
    });
  }
}

/**
 * A mock's null says nothing of the program. Nor does one that a method was going to fail on say anything of the
 * methods that it was shown to first.
 */
export function signsOf(found: readonly FoundNull[]): Sign[] {
  const misleading = new Set(
    found
      .filter(({ nodes, isFromMock }) => isFromMock || nodes.at(0)?.failsAt)
      .map(({ position }) => position),
  );
  return found
    .filter(
      ({ nodes, isFromMock, handedDownFrom = '' }) =>
        nodes.length === 1 && !isFromMock && !misleading.has(handedDownFrom),
    )
    .map(({ nodes: [to], detail }) => ({ kind: 'recorded', to, at: to, detail }));
}
