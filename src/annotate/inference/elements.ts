import { type Contents, contentsOf } from '../../verdicts/elements';
import { rememberedMethod } from '../../verdicts/methods';
import { type Flow, type Graph, type PositionNode, type Standing, standingOf } from './graph';

// Nulls inside arrays, collections and maps. Only a recording shows them.

const STEPS = { array: 'index', collection: 'index', keys: 'key', values: 'value' };

interface Held {
  readonly path: string;
  /** The way to it, in the words of a note, as in `value, index`. */
  readonly way: string;
  readonly standing: Standing;
}

function heldBy(node: PositionNode): Held[] {
  const inside = (contents: readonly Contents[], path: string, way: readonly string[]): Held[] =>
    contents.flatMap(({ kind, type, verdict, inner }) => {
      const step = kind === 'array' ? '[' : `${kind === 'values' ? 1 : 0};${type[0] === '+' ? '*' : ''}`;
      const further = [...way, STEPS[kind]];
      const held = { path: path + step, way: further.join(', '), standing: standingOf(node, verdict) };
      return [held, ...inside(inner, held.path, further)];
    });
  return node.isField
    ? []
    : inside(contentsOf(node.position, rememberedMethod(node.owner, node.member)), '', []);
}

/**
 * The elements that a note can mean.
 * @param where as the note has it, as in `value, index 2`
 */
export function recordedElements(
  graph: Graph,
  node: PositionNode,
  where: string | undefined,
): PositionNode[] {
  const held = heldBy(node);
  const named = held.filter(({ way }) => way === where?.replace(/ \d+/g, ''));
  const checked = held.filter(({ standing }) => standing === 'open' || standing === 'non-null');
  // With none left to check, the note is from before an annotation was written.
  const meant =
    named.length > 0
      ? named
      : checked.length > 0
        ? checked
        : held.filter(({ standing }) => standing === 'nullable').slice(0, 1);
  return meant.map(({ path, standing }) => graph.elementsOf(node, path, standing));
}

/** The same elements in the positions that hold the same object, and in both directions of overriding. */
export function elementsBeside(graph: Graph, elements: PositionNode): Flow[] {
  const node = graph.node(elements, elements.n) as PositionNode;
  const overriding = node.inflows.filter(({ kind }) => kind === 'up' || kind === 'down');
  return [...node.outflows, ...overriding].flatMap(({ from, to, at }): Flow[] => {
    const other = to === node ? from : to;
    if (typeof other === 'string' || other.position.type !== node.position.type) return [];
    const standing =
      heldBy(other).find(({ path }) => path === elements.path)?.standing ??
      fieldStanding(other, elements.path);
    return [
      { kind: 'same-elements', from: elements, to: graph.elementsOf(other, elements.path, standing), at },
    ];
  });
}

/** The elements of a field get no check, and so no verdict. */
function fieldStanding({ isField, standing, position }: PositionNode, path: string): Standing {
  const isAnnotated = position.typeAnnotations.some((annotation) => annotation.path === path);
  return isField && standing !== 'passing' && !isAnnotated ? 'open' : 'passing';
}
