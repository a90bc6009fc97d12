import type { Node } from 'web-tree-sitter';
import { firstLine, isAnnotation, lastLine, nameOf, partOfType, partsOf } from './parse';
import type { Insertion, SourceText } from './source-text';

// How a file can name an annotation, and where its import goes.

export interface Naming {
  /** The simple name, or the full one where that would mean something else. */
  readonly name: string;
  readonly imports: readonly Insertion[];
}

/** The other types of the annotation's simple name that a file can see without an import. */
export interface Namesakes {
  readonly inPackage: boolean;
  readonly inherited: boolean;
}

interface Import {
  readonly node: Node;
  readonly name: string;
  readonly kind: 'single' | 'static' | 'module' | 'on-demand';
}

/** @param annotation its canonical name */
export function namingOf(annotation: string, root: Node, source: SourceText, namesakes: Namesakes): Naming {
  const dot = annotation.lastIndexOf('.');
  const [home, simple] = [annotation.slice(0, Math.max(dot, 0)), annotation.slice(dot + 1)];
  const [short, full] = [simple, annotation].map((name): Naming => ({ name, imports: [] }));
  const imports = importsOf(root, source);
  const uses = usesOf(simple, root, source);
  if (namesakes.inherited || uses.some(declaresType)) return full;

  const imported = imports.find(({ name }) => name.endsWith(`.${simple}`));
  if (imported) return imported.name === annotation ? short : full;
  if (packageName(root, source) === home) return short;
  if (namesakes.inPackage) return full;
  // The name is in use, so it comes from one of the imports on demand, and an import would take it over.
  if (uses.some(namesType)) return imports.some(({ name }) => name === `${home}.*`) ? short : full;
  return { name: simple, imports: [importInsertion(annotation, imports, root, source)] };
}

export function packageDeclaration(root: Node): Node | undefined {
  return partOfType(root, 'package_declaration');
}

function packageName(root: Node, source: SourceText): string {
  return nameOf(partsOf(packageDeclaration(root)).at(-1), source);
}

function importsOf(root: Node, source: SourceText): Import[] {
  return root.children
    .filter(({ type }) => type === 'import_declaration')
    .map((node) => {
      const parts = partsOf(node).map((part) => nameOf(part, source));
      const keyword = (['static', 'module'] as const).find((word) => partOfType(node, word));
      return {
        node,
        name: parts.join('.'),
        kind: keyword ?? (parts.at(-1) === '*' ? 'on-demand' : 'single'),
      };
    });
}

/** The identifiers of this spelling. Searching the text first spares a walk over the whole tree. */
function usesOf(simple: string, root: Node, { text }: SourceText): Node[] {
  const uses: Node[] = [];
  for (let at = text.indexOf(simple); at >= 0; at = text.indexOf(simple, at + 1)) {
    const node = root.descendantForIndex(at, at + simple.length);
    if (node?.type.endsWith('identifier') && node.endIndex - node.startIndex === simple.length)
      uses.push(node);
  }
  return uses;
}

function declaresType(name: Node): boolean {
  const { parent } = name;
  return (
    parent !== null &&
    (parent.type === 'type_parameter' ||
      /^(class|interface|enum|record|annotation_type)_declaration$/.test(parent.type))
  );
}

/** Anything but the last part of a qualified name may. */
function namesType(name: Node): boolean {
  const { parent } = name;
  return parent === null || !parent.type.startsWith('scoped_') || parent.startIndex === name.startIndex;
}

function importInsertion(
  name: string,
  imports: readonly Import[],
  root: Node,
  source: SourceText,
): Insertion {
  const { lineEnd } = source;
  const statement = `import ${name};`;
  const neighbours = neighboursOf(name, imports);
  const smaller = neighbours.findLast((other) => other.name < name);
  if (smaller) return after(smaller.node, statement, lineEnd, source);
  if (neighbours.length > 0) {
    const offset = neighbours[0].node.startIndex;
    const indent = source.indentAt(offset);
    return { offset, text: statement + (indent === undefined ? ' ' : lineEnd + indent) };
  }
  const last = imports.at(-1)?.node ?? packageDeclaration(root);
  if (last) return after(last, statement, lineEnd + lineEnd, source);
  // Below a licence, and above the first declaration's own comment.
  const first = partsOf(root)[0];
  const comment = first.previousSibling;
  const start = comment && lastLine(comment) >= firstLine(first) - 1 ? comment : first;
  return { offset: start.startIndex, text: statement + lineEnd + lineEnd };
}

/** The block of imports that a name belongs in. Styles differ in where `java.*` and the project's own go. */
function neighboursOf(name: string, imports: readonly Import[]): Import[] {
  const blocks: Import[][] = [];
  let previous: Import | undefined;
  for (const one of imports.filter(({ kind }) => kind === 'single' || kind === 'on-demand')) {
    const continues =
      previous && firstLine(one.node) <= lastLine(previous.node) + 1 && isJdk(previous) === isJdk(one);
    if (continues) blocks[blocks.length - 1].push(one);
    else blocks.push([one]);
    previous = one;
  }
  const kinship = (block: readonly Import[]): number =>
    Math.max(...block.map((other) => sharedSegments(other.name, name))) +
    (isJdk(block[0]) === isJdk({ name }) ? 0.5 : 0);
  const closest = blocks.filter((block) => kinship(block) === Math.max(...blocks.map(kinship)));
  return closest.findLast((block) => block[0].name < name) ?? closest.at(0) ?? [];
}

function isJdk({ name }: { readonly name: string }): boolean {
  return /^javax?\./.test(name);
}

function sharedSegments(first: string, second: string): number {
  const others = second.split('.');
  return [...first.split('.'), ''].findIndex((segment, i) => segment !== others[i]);
}

/** On a line of its own, unless more code follows on the node's. */
function after(node: Node, statement: string, gap: string, source: SourceText): Insertion {
  const restOfLine = /[ \t]*(\/\/[^\r\n]*)?(?=[\r\n]|$)/y;
  restOfLine.lastIndex = node.endIndex;
  if (!restOfLine.test(source.text)) return { offset: node.endIndex, text: ` ${statement}` };
  return { offset: restOfLine.lastIndex, text: gap + (source.indentAt(node.startIndex) ?? '') + statement };
}

/** The simple names of the annotations among some nodes. */
export function annotationNames(nodes: readonly Node[], source: SourceText): string[] {
  return nodes
    .filter(isAnnotation)
    .map((node) => nameOf(node.childForFieldName('name'), source).replace(/^.*\./, ''));
}
