import type { MemberRef } from '../classfile/constant-pool';

/** An operand of an expression. Undefined stands for the literal `null`. */
export type Operand = Expression | undefined;

/** Where a value comes from. Two readings of `this.name` or `order.note()` in one method are the same object. */
export type Expression =
  | { readonly kind: 'this' }
  | { readonly kind: 'parameter'; readonly index: number }
  | { readonly kind: 'constant'; readonly poolIndex: number }
  | { readonly kind: 'lambda'; readonly pc: number }
  /** Known only as what one instruction gave. */
  | { readonly kind: 'result'; readonly pc: number }
  /** What a slot holds where paths with different values meet. */
  | { readonly kind: 'merge'; readonly pc: number; readonly area: 'locals' | 'stack'; readonly slot: number }
  | Compound;

export type Compound = { readonly operands: readonly Operand[] } &
  /** An instance member. The first operand is its object. */
  (
    | { readonly kind: 'field' | 'call'; readonly name: string }
    /** A static field or method. One with no parameters is taken to give the field of the same name. */
    | { readonly kind: 'static'; readonly owner: string; readonly name: string }
    /** `poolIndex` gives the type of an `instanceof`, and is 0 for the rest. */
    | { readonly kind: 'operator'; readonly opcode: number; readonly poolIndex: number }
  );

/** An expression stands for the fact that it is not null. A test says only that its subject was compared with null. */
export type Fact = Expression | { readonly kind: 'tested'; readonly subject: Compound };

/** What a conditional jump looks at. */
export interface JumpCondition {
  readonly kind: 'condition';
  readonly operands: readonly Expression[];
}

interface TrieNode {
  readonly next: Map<unknown, TrieNode>;
  found: Fact | JumpCondition | undefined;
}

/** Makes the expressions of one method, each once, so that `===` and sets can compare them. */
export class Expressions {
  private readonly root: TrieNode = { next: new Map(), found: undefined };
  readonly self: Expression = { kind: 'this' };

  parameter(index: number): Expression {
    return this.once({ kind: 'parameter', index }, index);
  }

  constant(poolIndex: number): Expression {
    return this.once({ kind: 'constant', poolIndex }, poolIndex);
  }

  lambda(pc: number): Expression {
    return this.once({ kind: 'lambda', pc }, pc);
  }

  resultAt(pc: number): Expression {
    return this.once({ kind: 'result', pc }, pc);
  }

  merge(pc: number, area: 'locals' | 'stack', slot: number): Expression {
    return this.once({ kind: 'merge', pc, area, slot }, pc, area, slot);
  }

  field(name: string, operands: readonly Operand[]): Compound {
    return this.once({ kind: 'field', name, operands }, name, ...operands);
  }

  call(name: string, operands: readonly Operand[]): Compound {
    return this.once({ kind: 'call', name, operands }, name, ...operands);
  }

  static({ owner, name }: Pick<MemberRef, 'owner' | 'name'>, operands: readonly Operand[]): Compound {
    return this.once({ kind: 'static', owner, name, operands }, owner, name, ...operands);
  }

  operator(opcode: number, poolIndex: number, operands: readonly Operand[]): Compound {
    return this.once({ kind: 'operator', opcode, poolIndex, operands }, opcode, poolIndex, ...operands);
  }

  tested(subject: Compound): Fact {
    return this.once({ kind: 'tested', subject }, subject);
  }

  condition(operands: readonly Expression[]): JumpCondition {
    return this.once({ kind: 'condition', operands }, ...operands);
  }

  /** The first candidate that was offered with this kind and these parts. */
  private once<const Made extends Fact | JumpCondition>(candidate: Made, ...parts: readonly unknown[]): Made {
    let node = this.root;
    for (const part of [candidate.kind, ...parts]) {
      let next = node.next.get(part);
      if (next === undefined) node.next.set(part, (next = { next: new Map(), found: undefined }));
      node = next;
    }
    return (node.found ??= candidate) as Made;
  }
}

export function isCompound(expression: Expression | undefined): expression is Compound {
  return expression !== undefined && 'operands' in expression;
}
