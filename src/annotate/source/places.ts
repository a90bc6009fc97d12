import type { Node } from 'web-tree-sitter';
import type { Typed } from './outline';
import { isAnnotation, partOfType, partsOf } from './parse';
import type { SourceText } from './source-text';

// Where in a declaration an annotation goes (JLS 9.7.4).

export interface Place {
  readonly offset: number;
  /** What stands on either side of the annotation. */
  readonly before: string;
  readonly after: string;
  /** The annotations that are there already. */
  readonly annotations: readonly Node[];
  /** How many fields an annotation here speaks of. */
  readonly sharedBy: number;
}

/** In front of the modifiers. A method that starts its line gets a line for it. */
export function declarationPlace({ node, declarators }: Typed, source: SourceText): Place {
  const indent = node.type === 'method_declaration' ? source.indentAt(node.startIndex) : undefined;
  return {
    offset: node.startIndex,
    before: '',
    after: indent === undefined ? ' ' : source.lineEnd + indent,
    annotations: leadingAnnotations(node),
    sharedBy: declarators,
  };
}

/** Those among the modifiers, and after a method's type parameters. */
function leadingAnnotations(declaration: Node): Node[] {
  const start = declaration.childForFieldName('type')?.startIndex ?? 0;
  return [...partsOf(partOfType(declaration, 'modifiers')), ...partsOf(declaration)].filter(
    (part) => isAnnotation(part) && part.startIndex < start,
  );
}

/**
 * @param path as a type annotation has it: `[` enters an array, `*` a wildcard's bound, `0;` a type argument
 * @returns undefined if the written type has no such part
 */
export function typePlace(typed: Typed, path: string, source: SourceText): Place | undefined {
  const { node, trailing, declarators } = typed;
  const own = bracketsOf(trailing?.children ?? [], 1, source);
  const afterType = node.children.filter(({ startIndex }) => startIndex >= typed.type.endIndex);
  const ellipsis = node.type === 'spread_parameter' ? bracketsOf(afterType, 1, source) : [];

  let type: Node | undefined = typed.type;
  let annotations = leadingAnnotations(node);
  let brackets: Place[] = [];
  // The brackets after the name are the outermost, and then they count from the left.
  const enter = (outer: readonly Place[], inner: readonly Place[]): void => {
    brackets = [...inner];
    while (type?.type === 'annotated_type' || type?.type === 'array_type') {
      const parts = partsOf(type);
      annotations = [...annotations, ...parts.filter(isAnnotation)];
      brackets.unshift(...bracketsOf(partOfType(type, 'dimensions')?.children ?? [], declarators, source));
      type = parts.find((part) => !isAnnotation(part));
    }
    brackets.unshift(...outer);
  };

  enter(own, ellipsis);
  for (const [step] of path.matchAll(/[[*]|\d+/g)) {
    if (type === undefined || brackets.length > 0 !== (step === '[')) return undefined;
    if (step === '[') {
      brackets.shift();
    } else {
      type =
        step === '*' ? partsOf(type).at(-1) : partsOf(partOfType(type, 'type_arguments')).at(Number(step));
      annotations = [];
      enter([], []);
    }
  }
  return brackets.at(0) ?? (type && namePlace(type, annotations, declarators));
}

/** One place in front of each `[` or `...` among some tokens. */
function bracketsOf(tokens: readonly Node[], sharedBy: number, source: SourceText): Place[] {
  const places: Place[] = [];
  let annotations: Node[] = [];
  for (const token of tokens) {
    if (isAnnotation(token)) annotations.push(token);
    if (token.type !== '[' && token.type !== '...') continue;
    const before = /\s/.test(source.text[token.startIndex - 1]) ? '' : ' ';
    places.push({ offset: token.startIndex, before, after: ' ', annotations, sharedBy });
    annotations = [];
  }
  return places;
}

/** In front of the last part of a name, as in `Map.@Nullable Entry`. */
function namePlace(type: Node, annotations: readonly Node[], sharedBy: number): Place | undefined {
  const parts = partsOf(type);
  switch (type.type) {
    case 'generic_type':
      return namePlace(parts[0], annotations, sharedBy);
    case 'scoped_type_identifier':
      return namePlace(parts[parts.length - 1], parts.filter(isAnnotation), sharedBy);
    case 'type_identifier':
      return { offset: type.startIndex, before: '', after: ' ', annotations, sharedBy };
    default:
      return undefined;
  }
}
