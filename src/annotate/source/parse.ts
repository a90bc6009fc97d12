import type { Node, Parser } from 'web-tree-sitter';
import type { SourceText } from './source-text';

export type JavaParser = Pick<Parser, 'parse'>;

/** Why a source file is left alone. */
export class UnusableSource extends Error {
  constructor(
    message: string,
    readonly line: number | undefined = undefined,
  ) {
    super(message);
  }
}

/**
 * What the parser is shown, in turn, until it finds no error. Each view is as long as the text, so offsets hold.
 * The grammar knows no Unicode escapes in names, and no code page. In Shift JIS, GBK and Big5 a character's
 * second byte can be a backslash.
 */
function* views({ text, encoding }: SourceText): Generator<string> {
  // eslint-disable-next-line no-control-regex
  const plain = text.replace(/\r(?!\n)/g, '\n').replace(/^\ufeff|^\xef\xbb\xbf|\x1a$/g, blank);
  yield plain;
  const unescaped = plain.replace(/(?<!\\)\\(?=u)/g, '_');
  yield encoding === 'legacy' ? unescaped.replace(/[\x80-\xff]/g, '_') : unescaped;
  if (encoding === 'legacy') yield unescaped.replace(/[\x81-\xfe][\x40-\xfe]/g, '__');
}

function blank(text: string): string {
  return ' '.repeat(text.length);
}

/** The tree lives in the parser's own memory, and only while `work` runs. */
export function withTree<Result>(
  parser: JavaParser,
  source: SourceText,
  work: (root: Node) => Result,
): Result {
  let errorLine: number | undefined;
  for (const view of views(source)) {
    const tree = parser.parse(view);
    try {
      if (tree?.rootNode.hasError === false) return work(tree.rootNode);
      errorLine ??= tree ? firstLine(firstError(tree.rootNode)) : undefined;
    } finally {
      tree?.delete();
    }
  }
  throw new UnusableSource('it cannot be read as Java', errorLine);
}

function firstError(root: Node): Node {
  for (let node = root; ;) {
    const child = node.children.find(({ hasError }) => hasError);
    if (child === undefined) return node;
    node = child;
  }
}

export function firstLine(node: Node): number {
  return node.startPosition.row + 1;
}

export function lastLine(node: Node): number {
  return node.endPosition.row + 1;
}

/** A node's named children, without comments. */
export function partsOf(node: Node | null | undefined): Node[] {
  return node?.namedChildren.filter(({ isExtra }) => !isExtra) ?? [];
}

export function partOfType(node: Node, type: string): Node | undefined {
  return node.children.find((child) => child.type === type);
}

export function isAnnotation({ type }: Node): boolean {
  return type === 'marker_annotation' || type === 'annotation';
}

/** A simple or qualified name, without the annotations, type arguments and comments inside it. */
export function nameOf(node: Node | null | undefined, source: SourceText): string {
  if (!node) return '';
  if (!/^(scoped_|generic_type|annotated_type)/.test(node.type))
    return source.comparable(source.text.slice(node.startIndex, node.endIndex));
  return partsOf(node)
    .filter((part) => !isAnnotation(part) && part.type !== 'type_arguments')
    .map((part) => nameOf(part, source))
    .join('.');
}
