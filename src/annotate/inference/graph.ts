import type { Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import { operandAt, scanCode } from '../../classfile/instructions';
import { NO_ITEMS } from '../../classfile/short-lists';
import { factoryOf } from '../../classfile/lambdas';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { originOf } from '../../origin/origin';
import { fieldNullness } from '../../verdicts/fields';
import { declaredNullness, isEquals } from '../../verdicts/method-declaration';
import { rememberedMethod } from '../../verdicts/methods';
import { isPrimitive, type Position } from '../../verdicts/positions';
import { isByDefault, type Verdict } from '../../verdicts/verdict';

// The positions of a program, and the ways by which a null gets from one to another.

/** An instruction, or without a pc a member as a whole. */
export interface CodePlace extends Declaration {
  readonly pc?: number | undefined;
}

/**
 * - `open`: a default covers it, it has no annotation, and a person wrote it.
 * - `nullable`, `non-null`: it is declared so.
 * - `passing`: it is not ours to annotate, and null passes through it.
 */
export type Standing = 'open' | 'nullable' | 'non-null' | 'passing';

/** `up` and `down` are by overriding. `copes` runs against the value: from a parameter that copes with null to one that is handed to it. */
export type FlowKind =
  'returned' | 'passed' | 'stored' | 'up' | 'down' | 'component' | 'same-elements' | 'copes';

/** A value goes from one position to another, or from where it is null to begin with. */
export interface Flow {
  readonly kind: FlowKind;
  /** In words where it is no position of the program, as in `null` or `the result of Map.get`. */
  readonly from: PositionNode | string;
  readonly to: PositionNode;
  readonly at: CodePlace;
}

/** What shows of a position itself that it holds null. */
export interface Sign {
  readonly kind: 'recorded' | 'tested' | 'unset' | 'contract' | 'declared';
  readonly from?: undefined;
  readonly to: PositionNode;
  readonly at: CodePlace;
  readonly detail?: string;
}

export type Cause = Flow | Sign;

export class PositionNode implements Declaration {
  readonly outflows: Flow[] = [];
  readonly inflows: Flow[] = [];
  /** How often code asks whether it is null, whatever that code then does. */
  doubts = 0;
  /** How often its value is dereferenced or rejected with no test before, and the first such place. */
  reliances = 0;
  reliedOnAt: CodePlace | undefined = undefined;
  /** Whether its value goes, untested, where it cannot be followed. */
  escapes = false;
  /** For a field: the methods that give it a value other than `null`. */
  assignedIn: readonly Member[] = NO_ITEMS;
  /** For a parameter at which null cannot survive: where it fails. */
  failsAt: CodePlace | undefined = undefined;
  /** The first thing that brought null here. */
  cause: Cause | undefined = undefined;
  /** A null that was not followed into this parameter, since its method trusts that none comes. */
  turnedAway: Cause | undefined = undefined;
  elements: Map<string, PositionNode> | undefined = undefined;

  /**
   * @param n a parameter's place in the descriptor; -1 for a result or a field
   * @param path the type path, for a node that stands for the elements of another
   */
  constructor(
    readonly owner: DeclaredClass,
    readonly member: Member,
    readonly n: number,
    readonly position: Position,
    readonly standing: Standing,
    readonly path: string = '',
  ) {}

  get isField(): boolean {
    return isField(this);
  }

  get isResult(): boolean {
    return this.n < 0 && !this.isField;
  }

  /** Whether a null that comes here goes no further. */
  get stopsNull(): boolean {
    return this.standing === 'non-null' || (this.failsAt !== undefined && this.standing !== 'nullable');
  }

  get isNullable(): boolean {
    return this.cause !== undefined && !this.stopsNull;
  }
}

function isField({ owner, member }: Declaration): boolean {
  return owner.file.descriptorOf(member)[0] !== '(';
}

/** A field's own, or a method's result and then its parameters. */
export function positionsOf(declaration: Declaration): readonly Position[] {
  const { owner, member } = declaration;
  if (isField(declaration)) return [fieldNullness(owner, member).value];
  const { result, parameters } = rememberedMethod(owner, member);
  return [result, ...parameters];
}

export function standingOf({ owner, member }: Declaration, verdict: Verdict): Standing {
  if (verdict.nullness === 'nullable') return 'nullable';
  if (verdict.mark) return verdict.nullness === 'non-null' ? 'non-null' : 'passing';
  const isCovered = isByDefault(verdict.gaveWay?.default ?? verdict);
  return isCovered && owner.language === 'java' && originOf(owner, member) === undefined ? 'open' : 'passing';
}

/** It links the `equals` that a compiler writes for a record. */
const RECORD_FACTORY = 'java/lang/runtime/ObjectMethods';

/**
 * A contract that speaks of null takes the check from a position, and the parameter of `equals` has none.
 * Static checkers want both annotated all the same, so for them this is the default that they would have.
 */
function verdictOn({ owner, member }: Declaration, n: number, position: Position): Verdict {
  const { file } = owner;
  if (isField({ owner, member }) || position.verdict.nullness === 'non-null') return position.verdict;
  const { context, contract } = rememberedMethod(owner, member);
  if (contract) {
    const { parameters, result } = declaredNullness(owner, member);
    return (n < 0 ? result : parameters[n]).verdict;
  }
  if (n !== 0 || file.nameOf(member) !== 'equals' || !isEquals(file, member)) return position.verdict;
  const code = codeOf(file, member);
  const isOfRecord =
    code && scanCode(code).dynamicCalls.some((pc) => factoryOf(file, operandAt(code, pc)) === RECORD_FACTORY);
  return (!isOfRecord && context?.scope.parameter?.verdict) || position.verdict;
}

export class Graph {
  readonly nodes: PositionNode[] = [];
  /** Where null arises, in the order in which it is followed. */
  readonly origins: Cause[] = [];
  /** The tests for null after which the code goes on. */
  readonly tests: Sign[] = [];
  /** The fields that a constructor leaves unset. */
  readonly unset: Sign[] = [];
  private readonly inputs: ReadonlySet<DeclaredClass>;
  private readonly byMember = new Map<Member, readonly (PositionNode | undefined)[]>();

  constructor(readonly classes: readonly DeclaredClass[]) {
    this.inputs = new Set(classes);
  }

  has(owner: DeclaredClass): boolean {
    return this.inputs.has(owner);
  }

  /**
   * Undefined for a primitive, and outside the program. A generated member has the node of what it stands for.
   * @param n a parameter's place in the descriptor; -1 for a result or a field
   */
  node(declaration: Declaration, n: number): PositionNode | undefined {
    if (!this.has(declaration.owner)) return undefined;
    let nodes = this.byMember.get(declaration.member);
    if (nodes === undefined) {
      nodes = positionsOf(declaration).map((position, i) => this.newNode(declaration, i - 1, position));
      this.byMember.set(declaration.member, nodes);
    }
    return nodes.at(n + 1);
  }

  elementsOf(node: PositionNode, path: string, standing: Standing): PositionNode {
    let elements = (node.elements ??= new Map<string, PositionNode>()).get(path);
    if (elements === undefined) {
      elements = new PositionNode(node.owner, node.member, node.n, node.position, standing, path);
      node.elements.set(path, elements);
      this.nodes.push(elements);
    }
    return elements;
  }

  connect(kind: FlowKind, from: Flow['from'] | undefined, to: PositionNode | undefined, at: CodePlace): void {
    if (from === undefined || to === undefined || from === to) return;
    const flow = { kind, from, to, at };
    to.inflows.push(flow);
    if (typeof from === 'string') this.origins.push(flow);
    else from.outflows.push(flow);
  }

  private newNode(declaration: Declaration, n: number, position: Position): PositionNode | undefined {
    if (isPrimitive(position) || position.type === 'Ljava/lang/Void;') return undefined;
    const { standsFor } = position;
    const written = standsFor && this.node(standsFor, standsFor.n);
    if (written) return written;
    const standing = standingOf(declaration, verdictOn(declaration, n, position));
    const node = new PositionNode(declaration.owner, declaration.member, n, position, standing);
    this.nodes.push(node);
    return node;
  }
}
