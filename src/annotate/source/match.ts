import type { Node } from 'web-tree-sitter';
import { isSynthetic, type Member } from '../../classfile/class-file';
import { codeOf, lineStarts } from '../../classfile/code';
import { javaType } from '../../classfile/java-syntax';
import { isReference, methodType } from '../../classfile/signature';
import type { DeclaredClass } from '../../model/declared-class';
import { enclosureOf } from '../../model/enclosure';
import { parameterLayout } from '../../model/parameter-layout';
import { rememberedMethod } from '../../verdicts/methods';
import { parameterName } from '../../verdicts/parameter-names';
import { erasureOf, type Typed, WrittenClass, type WrittenMethod } from './outline';
import { firstLine, lastLine, nameOf, partOfType } from './parse';
import type { SourceText } from './source-text';

// Finds the declarations of a class file in its source, and tells whether the two still agree.

export interface Match {
  readonly written: WrittenClass;
  readonly methods: ReadonlyMap<Member, WrittenMethod>;
  /** The first declaration that the class file does not have. */
  readonly differsAt: Node | undefined;
  /** The first method whose code the class file has on other lines. */
  readonly movedAt: Node | undefined;
}

/** `ambiguous`: several classes of the source fit, as two anonymous ones on one line can. */
export type Found = Match | 'absent' | 'ambiguous';

export class Matcher {
  private readonly file: WrittenClass;
  private readonly found = new Map<string, Found>();

  constructor(root: Node, source: SourceText) {
    this.file = new WrittenClass(root, source);
  }

  find(owner: DeclaredClass): Found {
    let found = this.found.get(owner.name);
    if (found === undefined) this.found.set(owner.name, (found = this.search(owner)));
    return found;
  }

  private search(owner: DeclaredClass): Found {
    const { file, nesting } = owner;
    const name = this.file.source.comparable(file.name.slice(file.name.lastIndexOf('/') + 1));
    if (nesting === undefined) {
      const isCompact = partOfType(this.file.node, 'method_declaration') !== undefined;
      const written = isCompact ? this.file : this.file.memberClasses.find((one) => one.name === name);
      return written ? compare(owner, written) : 'absent';
    }
    const around = enclosureOf(owner)?.owner;
    const outer = around ? this.find(around) : 'absent';
    if (around === undefined || typeof outer === 'string') return outer;
    if (nesting.kind === 'member') {
      const own = this.file.source.comparable(file.name.slice(around.file.name.length + 1));
      const written = outer.written.memberClasses.find((one) => one.name === own);
      return written ? compare(owner, written) : 'absent';
    }
    const own = nesting.kind === 'local' ? name.replace(/^.*\$\d+/, '') : '';
    return likeliest(
      owner,
      outer.written.localClasses.filter((one) => one.name === own),
    );
  }
}

/** Compilers number local classes in their own order, so it is their lines and members that tell them apart. */
function likeliest(owner: DeclaredClass, candidates: readonly WrittenClass[]): Found {
  const { file } = owner;
  const lines = file.methods.flatMap((method) =>
    isSynthetic(method) ? [] : linesOf(owner, method).slice(0, 1),
  );
  const supertypes = [file.superName ?? '', ...file.interfaces].map((name) =>
    lastPart(sourceName(`L${name};`)),
  );
  const matches = narrowed(
    narrowed(candidates, ({ node }) => lines.some((line) => holds(node, line)))
      .map((written) => compare(owner, written))
      .filter(({ differsAt }) => differsAt === undefined),
    ({ movedAt }) => movedAt === undefined,
    ({ written }) => lines.every((line) => holds(written.node, line)),
    ({ written }) =>
      supertypes.map((name) => written.source.comparable(name)).includes(lastPart(written.supertype)),
    ({ methods }) =>
      file.methods.every((one) => methods.has(one) || isSynthetic(one) || file.nameOf(one)[0] === '<'),
  );
  return matches.length > 1 ? 'ambiguous' : (matches.at(0) ?? 'absent');
}

/** Applies each test that leaves something. */
function narrowed<Item>(items: readonly Item[], ...tests: ((item: Item) => boolean)[]): readonly Item[] {
  for (const test of tests) {
    const passing = items.length > 1 ? items.filter(test) : items;
    if (passing.length > 0) items = passing;
  }
  return items;
}

/** The class file may have more than the source, since compilers and generators add members. */
function compare(owner: DeclaredClass, written: WrittenClass): Match {
  const { file } = owner;
  const { source } = written;
  const methods = new Map<Member, WrittenMethod>();
  const erasures = new Map(
    written.methods.map((method) => [method, method.parameters.map((one) => erasureOf(one, source))]),
  );
  const byName = new Map<string, WrittenMethod[]>();
  for (const method of written.methods) byName.set(method.name, [...(byName.get(method.name) ?? []), method]);

  let movedAt: Node | undefined;
  for (const member of file.methods.filter((one) => !isSynthetic(one))) {
    const types = parameterTypes(owner, member).map((type) => source.comparable(sourceName(type)));
    const namesakes = byName.get(source.comparable(file.nameOf(member))) ?? [];
    const method = overloadFor(types, namesakes, erasures);
    if (method === undefined || !agrees(owner, member, method, source)) continue;
    methods.set(member, method);
    if (!liesIn(owner, member, method)) movedAt ??= method.node;
  }

  const matched = new Set(methods.values());
  const fields = new Map(file.fields.map((field) => [source.comparable(file.nameOf(field)), field]));
  const strayField = [...written.fields].find(([name, typed]) => {
    const field = fields.get(name);
    return field === undefined || !hasType(typed, file.descriptorOf(field), source);
  });
  // Without debug information, the written parameters of a local class's constructor may be unknown.
  const mayLack = ({ name }: WrittenMethod): boolean => name === '<init>' && owner.nesting?.kind === 'local';
  const strayMethod = written.methods.find((method) => !matched.has(method) && !mayLack(method));
  return { written, methods, differsAt: strayField?.[1].node ?? strayMethod?.node, movedAt };
}

function parameterTypes(owner: DeclaredClass, method: Member): readonly string[] {
  const { parameters } = methodType(owner.file.descriptorOf(method));
  const layout = parameterLayout(owner, method, parameters);
  return layout ? parameters.slice(layout.leading, layout.leading + layout.count) : parameters;
}

/** Of `f(Date)` and `f(java.sql.Date)`, both of which can fit, the one that says more. */
function overloadFor(
  types: readonly string[],
  namesakes: readonly WrittenMethod[],
  erasures: ReadonlyMap<WrittenMethod, readonly string[]>,
): WrittenMethod | undefined {
  const of = (method: WrittenMethod): readonly string[] => erasures.get(method) ?? [];
  const alike = namesakes.filter(
    (method) =>
      of(method).length === types.length &&
      of(method).every((type, i) => lastPart(type) === lastPart(types[i])),
  );
  return narrowed(alike, (method) => of(method).every((type, i) => `.${types[i]}`.endsWith(`.${type}`)))
    .toSorted((a, b) => of(b).join().length - of(a).join().length)
    .at(0);
}

/** Two parameters of one type can change places, which only their names show. */
function agrees(owner: DeclaredClass, member: Member, method: WrittenMethod, source: SourceText): boolean {
  const { result } = methodType(owner.file.descriptorOf(member));
  if (method.result && !hasType(method.result, result, source)) return false;
  const nullness = rememberedMethod(owner, member);
  const written = method.parameters.map(({ name }) => nameOf(name, source));
  return nullness.parameters.every((parameter, i) => {
    const name = parameter.scope && parameterName(owner, nullness, i);
    const index = name === undefined ? -1 : written.indexOf(source.comparable(name));
    return index < 0 || index === parameter.index;
  });
}

function hasType(typed: Typed, descriptor: string, source: SourceText): boolean {
  return lastPart(erasureOf(typed, source)) === lastPart(source.comparable(sourceName(descriptor)));
}

/** A constructor also holds the code of the fields' initialisers, wherever they stand. */
function liesIn(owner: DeclaredClass, member: Member, { name, node }: WrittenMethod): boolean {
  const lines = linesOf(owner, member);
  if (lines.length === 0) return true;
  if (name === '<init>') return lines.some((line) => holds(node, line));
  return holds(node, lines[0]) && lines.every((line) => line <= lastLine(node));
}

function linesOf({ file }: DeclaredClass, method: Member): number[] {
  const code = codeOf(file, method);
  return code ? lineStarts(code).map(({ line }) => line) : [];
}

function holds(node: Node, line: number): boolean {
  return line >= firstLine(node) && line <= lastLine(node);
}

/** `[Ljava/util/Map$Entry;` gives `java.util.Map.Entry[]`. */
function sourceName(descriptor: string): string {
  if (descriptor[0] === '[') return `${sourceName(descriptor.slice(1))}[]`;
  return isReference(descriptor) ? descriptor.slice(1, -1).replace(/\/|\$\d*/g, '.') : javaType(descriptor);
}

function lastPart(name: string): string {
  return name.replace(/^.*(\.|\$\d*)/, '');
}
