import type { Node } from 'web-tree-sitter';
import { nameOf, partOfType, partsOf } from './parse';
import type { SourceText } from './source-text';

// The declarations of a source file. A class's members are read when they are first asked for.

/** A field, a parameter, a record component, or a method as far as its result goes. */
export interface Typed {
  /** The whole declaration, with its modifiers. */
  readonly node: Node;
  readonly type: Node;
  /** The brackets after the name, as in `String names[]`. */
  readonly trailing: Node | null;
  readonly name: Node;
  /** How many fields the declaration has, as `String a, b;` has two. */
  readonly declarators: number;
}

export interface WrittenMethod {
  /** `<init>` for a constructor. */
  readonly name: string;
  readonly node: Node;
  readonly parameters: readonly Typed[];
  readonly result: Typed | undefined;
}

const CLASS_DECLARATIONS = ['class', 'interface', 'enum', 'record', 'annotation_type'].map(
  (kind) => `${kind}_declaration`,
);
/** The last is how the grammar sees a field of a compact source file. */
const FIELD_DECLARATIONS = ['field_declaration', 'constant_declaration', 'local_variable_declaration'];
const BODIES = ['class_body', 'interface_body', 'enum_body', 'annotation_type_body'];

export class WrittenClass {
  private knownMembers: Node[] | undefined = undefined;
  private knownMethods: WrittenMethod[] | undefined = undefined;
  private knownFields: Map<string, Typed> | undefined = undefined;
  private knownLocals: WrittenClass[] | undefined = undefined;
  private knownNested: WrittenClass[] | undefined = undefined;

  /** @param node a declaration, a `new` or an enum constant with a body, or the whole file */
  constructor(
    readonly node: Node,
    readonly source: SourceText,
  ) {}

  /** Empty for an anonymous class. */
  get name(): string {
    return CLASS_DECLARATIONS.includes(this.node.type) ? this.nameAt(this.node, 'name') : '';
  }

  /** What an anonymous class's `new` names. */
  get supertype(): string {
    return this.nameAt(this.node, 'type');
  }

  get isRecord(): boolean {
    return this.node.type === 'record_declaration';
  }

  /** A record's components among them. */
  get fields(): ReadonlyMap<string, Typed> {
    return (this.knownFields ??= new Map(
      [
        ...parametersOf(this.node),
        ...this.members.filter(({ type }) => FIELD_DECLARATIONS.includes(type)).flatMap(fieldsOf),
      ].map((field) => [nameOf(field.name, this.source), field]),
    ));
  }

  /** A compact constructor is not among them. */
  get methods(): readonly WrittenMethod[] {
    return (this.knownMethods ??= this.members.flatMap((node): WrittenMethod[] => {
      if (node.type === 'constructor_declaration')
        return [{ name: '<init>', node, parameters: parametersOf(node), result: undefined }];
      if (node.type !== 'method_declaration') return [];
      const name = this.nameAt(node, 'name');
      return [{ name, node, parameters: parametersOf(node), result: typed(node, node, 1) }];
    }));
  }

  get memberClasses(): readonly WrittenClass[] {
    return (this.knownNested ??= this.members
      .filter(({ type }) => CLASS_DECLARATIONS.includes(type))
      .map((node) => new WrittenClass(node, this.source)));
  }

  /** The local and anonymous classes in this class's own code. */
  get localClasses(): readonly WrittenClass[] {
    if (this.knownLocals) return this.knownLocals;
    const found: WrittenClass[] = (this.knownLocals = []);
    for (const member of this.members.filter(({ type }) => !CLASS_DECLARATIONS.includes(type))) {
      let end = 0;
      for (const body of member.descendantsOfType(BODIES)) {
        if (body.startIndex < end || body.parent === null) continue;
        end = body.endIndex;
        found.push(new WrittenClass(body.parent, this.source));
      }
    }
    return found;
  }

  private get members(): readonly Node[] {
    const { node } = this;
    return (this.knownMembers ??= partsOf(
      node.type === 'program' ? node : node.children.find(({ type }) => BODIES.includes(type)),
    ).flatMap((member) => (member.type === 'enum_body_declarations' ? partsOf(member) : [member])));
  }

  private nameAt(node: Node, field: string): string {
    return nameOf(node.childForFieldName(field), this.source);
  }
}

function typed(node: Node, declarator: Node, declarators: number): Typed {
  return {
    node,
    type: node.childForFieldName('type') as Node,
    trailing: declarator.childForFieldName('dimensions'),
    name: declarator.childForFieldName('name') ?? declarator,
    declarators,
  };
}

function fieldsOf(node: Node): Typed[] {
  const declarators = node.childrenForFieldName('declarator');
  return declarators.map((declarator) => typed(node, declarator, declarators.length));
}

function parametersOf(declaration: Node): Typed[] {
  return partsOf(declaration.childForFieldName('parameters'))
    .filter(({ type }) => type !== 'receiver_parameter')
    .map((node) => typed(node, partOfType(node, 'variable_declarator') ?? node, 1));
}

/** A type as the descriptor has it, but with its name only as full as it was written, as in `Map.Entry[]`. */
export function erasureOf({ node, type, trailing }: Typed, source: SourceText): string {
  const count = (dimensions: Node | null): number =>
    dimensions?.children.filter((token) => token.type === '[').length ?? 0;
  let brackets = count(trailing) + (node.type === 'spread_parameter' ? 1 : 0);
  let element: Node | null = type;
  // The grammar may see `int[][]` as an array of `int[]`.
  for (; element?.type === 'array_type'; element = element.childForFieldName('element'))
    brackets += count(element.childForFieldName('dimensions'));
  const name = nameOf(element, source);
  return (element?.type === 'type_identifier' ? bound(name, node, source) : name) + '[]'.repeat(brackets);
}

/** The first bound, if the name is that of a type variable. */
function bound(name: string, from: Node, source: SourceText): string {
  const seen = new Set<string>();
  for (let around: Node | null = from; around;) {
    const variable = partsOf(around.childForFieldName('type_parameters')).find(
      (parameter) => nameOf(partOfType(parameter, 'type_identifier'), source) === name,
    );
    if (variable === undefined || seen.has(name)) {
      around = around.parent;
    } else {
      seen.add(name);
      name = nameOf(partsOf(partOfType(variable, 'type_bound')).at(0), source) || 'java.lang.Object';
    }
  }
  return name;
}
