import type { Member } from '../../classfile/class-file';
import type { MemberRef } from '../../classfile/constant-pool';
import { binaryName, simpleName } from '../../classfile/names';
import { isReference, methodType } from '../../classfile/signature';
import { givesLastArgument } from '../../libraries/null-results';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { onlyDeclaration, resolveField, resolveMethod } from '../../model/resolution';
import { asCalled, nullnessOfCall } from '../../policy/called-method';
import { nullableLibraryResult } from '../../verdicts/evidence/library';
import { fieldNullness } from '../../verdicts/fields';
import { type Behaviour, libraryBehaviour } from './behaviour';
import type { Graph, PositionNode } from './graph';
import { NO_SOURCES, type Source, UNSEEN } from './values';

// What the references in a class's code mean, in terms of the graph.

export interface Callee {
  readonly reference: MemberRef;
  /** The methods of the program that it may mean. */
  readonly declarations: readonly Declaration[];
  readonly result: readonly Source[];
  /** For a method of a library. */
  readonly behaviour: Behaviour | undefined;
  /** For such a method: whether the descriptor's nth parameter is declared nullable. */
  readonly takesNull?: (n: number) => boolean;
}

export interface Field {
  readonly reference: MemberRef;
  readonly node: PositionNode | undefined;
  readonly sources: readonly Source[];
}

const ONLY_UNSEEN: readonly Source[] = [UNSEEN];

/** Calls and fields by the reference's text, which all classes under one root resolve alike. */
function resolved(): { callees: Map<string, Callee>; fields: Map<string, Field> } {
  return { callees: new Map(), fields: new Map() };
}

export class References {
  private readonly callees: (Callee | undefined)[] = [];
  private readonly fields: (Field | undefined)[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly from: DeclaredClass,
  ) {}

  /** @param index into the constant pool */
  callee(index: number): Callee {
    return (this.callees[index] ??= this.calleeOf(this.from.file.pool.memberRef(index)));
  }

  calleeOf(reference: MemberRef): Callee {
    return shared(this.from.root.once(resolved).callees, reference, () => this.findCallee(reference));
  }

  field(index: number, op: number): Field {
    if (this.fields[index]) return this.fields[index];
    const reference = this.from.file.pool.memberRef(index);
    return (this.fields[index] = shared(this.from.root.once(resolved).fields, reference, () =>
      this.findField(reference, op),
    ));
  }

  private findCallee(reference: MemberRef): Callee {
    const { graph, from } = this;
    const resolution = resolveMethod(from, reference);
    const found = resolution.kind === 'found' ? resolution.declarations : [];
    const declarations = found.filter(({ owner }) => graph.has(owner));
    if (declarations.length > 0) {
      const result = declarations.flatMap((one) => graph.node(one, -1) ?? []);
      return { reference, declarations, result, behaviour: undefined };
    }
    const nullness = found.length > 0 ? nullnessOfCall(found.map(asCalled)) : undefined;
    const { parameters, result: type } = methodType(reference.descriptor);
    let behaviour = libraryBehaviour(reference, nullness);
    if (givesLastArgument(reference, parameters.length))
      behaviour = { ...behaviour, relays: [parameters.length - 1] };
    const declared = nullness?.result.verdict.nullness;
    let result = NO_SOURCES;
    if (isReference(type) && declared !== 'non-null') {
      const isNullable = declared === 'nullable' || nullableLibraryResult(from, reference) !== undefined;
      result = isNullable ? [`the result of ${shortName(reference)}, which can be null,`] : ONLY_UNSEEN;
    }
    const takesNull = (n: number): boolean => nullness?.parameters[n].verdict.nullness === 'nullable';
    return { reference, declarations, result, behaviour, takesNull };
  }

  private findField(reference: MemberRef, op: number): Field {
    if (!isReference(reference.descriptor)) return { reference, node: undefined, sources: NO_SOURCES };
    const field = onlyDeclaration(resolveField(this.from, reference, op));
    const node = field && this.graph.node(field, -1);
    if (node) return { reference, node, sources: [node] };
    const isNullable =
      field && fieldNullness(field.owner, field.member).value.verdict.nullness === 'nullable';
    return {
      reference,
      node,
      sources: isNullable ? [`the nullable field ${shortName(reference)}`] : NO_SOURCES,
    };
  }
}

function shared<Item>(
  known: Map<string, Item>,
  { owner, name, descriptor }: MemberRef,
  find: () => Item,
): Item {
  const key = `${owner}.${name}${descriptor}`;
  let item = known.get(key);
  if (item === undefined) known.set(key, (item = find()));
  return item;
}

function shortName({ owner, name }: MemberRef): string {
  return `${simpleName(binaryName(owner))}.${name}`;
}

/** What following one method needs to know of the others. */
export interface Program {
  readonly graph: Graph;
  references(owner: DeclaredClass): References;
  /** @param isVirtual whether an override may run in its place */
  behaviourOf(method: Member, isVirtual: boolean): Behaviour;
  implementedByLambda(method: Member): void;
}
