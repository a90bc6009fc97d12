import { Attr, type Member } from '../../classfile/class-file';
import { codeOf } from '../../classfile/code';
import { instructionLength, isCall, opcodeAt, operandAt } from '../../classfile/instructions';
import { methodType } from '../../classfile/signature';
import { Access } from '../../classfile/tables';
import type { Declaration, DeclaredClass } from '../../model/declared-class';
import { cannotBeOverridden } from '../../model/overrides';
import { rememberedMethod } from '../../verdicts/methods';
import {
  type Assurance,
  type Behaviour,
  commonBehaviour,
  declaredBehaviour,
  NOTHING_ASSURED,
  rejects,
} from './behaviour';
import { type Followed, followMethod } from './follow-method';
import type { Graph } from './graph';
import { type Program, References } from './references';

/** Follows each method once, after those that it calls. Within a cycle, a call teaches nothing. */
export class ProgramFollower implements Program {
  private readonly own = new Map<Member, Behaviour>();
  private readonly virtual = new Map<Member, Behaviour>();
  private readonly started = new Set<Member>();
  private readonly referencesOf = new Map<DeclaredClass, References>();
  private readonly lambdaTargets = new Set<Member>();
  private readonly abstract: Declaration[] = [];

  /** @param overriders for each method, all of the program's that override it */
  constructor(
    readonly graph: Graph,
    private readonly overriders: ReadonlyMap<Member, readonly Declaration[]>,
  ) {}

  references(owner: DeclaredClass): References {
    let references = this.referencesOf.get(owner);
    if (references === undefined)
      this.referencesOf.set(owner, (references = new References(this.graph, owner)));
    return references;
  }

  behaviourOf(method: Member, isVirtual: boolean): Behaviour {
    return (isVirtual ? this.virtual : this.own).get(method) ?? NOTHING_ASSURED;
  }

  implementedByLambda(method: Member): void {
    this.lambdaTargets.add(method);
  }

  /** Depth first, with a stack of its own, since calls can nest deeper than JavaScript's. */
  follow(start: Declaration): void {
    const stack = [{ method: start, isExpanded: false }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const { method } = top;
      if (top.isExpanded) {
        this.finish(method);
        stack.pop();
      } else if (this.started.has(method.member)) {
        stack.pop();
      } else {
        this.started.add(method.member);
        top.isExpanded = true;
        for (const next of this.needs(method))
          if (!this.started.has(next.member)) stack.push({ method: next, isExpanded: false });
      }
    }
  }

  /** A method without code fails on null where all its implementations do. Call this last. */
  judgeAbstractMethods(): void {
    for (const method of this.abstract) {
      if (this.lambdaTargets.has(method.member)) continue;
      const implementations = this.implementationsOf(method.member);
      const behaviour = commonBehaviour(implementations.map(({ member }) => this.behaviourOf(member, false)));
      methodType(method.owner.file.descriptorOf(method.member)).parameters.forEach((_, n) => {
        const node = this.graph.node(method, n);
        if (node && rejects(behaviour, n))
          node.failsAt = implementations.map((one) => this.graph.node(one, n)?.failsAt).find(Boolean);
      });
    }
  }

  private implementationsOf(method: Member): Declaration[] {
    return (this.overriders.get(method) ?? []).filter(({ member }) => (member.has & Attr.Code) !== 0);
  }

  private needs(method: Declaration): Declaration[] {
    const { owner, member } = method;
    const needed = this.implementationsOf(member);
    this.guarded(method, () => {
      const code = codeOf(owner.file, member);
      for (let pc = 0; code && pc < code.length; pc += instructionLength(code, pc))
        if (isCall(opcodeAt(code, pc)))
          needed.push(...this.references(owner).callee(operandAt(code, pc)).declarations);
    });
    return needed;
  }

  private finish(method: Declaration): void {
    const { owner, member } = method;
    const isAbstract = (member.access & Access.ABSTRACT) !== 0;
    if (isAbstract) this.abstract.push(method);
    this.guarded(method, () => {
      const code = owner.language === 'java' ? codeOf(owner.file, member) : undefined;
      if (code) this.own.set(member, this.adopt(method, followMethod(this, method, code)));
    });
    const running = [...(isAbstract ? [] : [method]), ...this.implementationsOf(member)];
    const common = commonBehaviour(running.map((one) => this.behaviourOf(one.member, false)));
    // A method that only throws is there to be overridden, and any interface may have a lambda.
    const isOpen =
      common.after === undefined ? !cannotBeOverridden(method) : isAbstract && isFunctional(owner);
    // A contract speaks for every implementation, also for those that are not at hand.
    const declared = isAbstract ? rememberedMethod(owner, member) : undefined;
    if (declared?.contract?.clauses.length) this.virtual.set(member, declaredBehaviour(declared));
    else this.virtual.set(member, isOpen ? NOTHING_ASSURED : common);
  }

  /** Marks the parameters at which null cannot survive. A declaration that rules null out is as good as a test. */
  private adopt(method: Declaration, { behaviour, failures }: Followed): Behaviour {
    const declared: Assurance[] = [];
    methodType(method.owner.file.descriptorOf(method.member)).parameters.forEach((_, n) => {
      const node = this.graph.node(method, n);
      if (node?.member === method.member && rejects(behaviour, n)) node.failsAt = failures.get(n) ?? method;
      else if (node?.standing === 'non-null') declared.push({ kind: 'argument', n });
    });
    return declared.length === 0 ? behaviour : { ...behaviour, after: behaviour.after?.concat(declared) };
  }

  private guarded({ owner, member }: Declaration, work: () => void): void {
    try {
      work();
    } catch (error) {
      owner.warnOf(error, `the code of ${owner.name}.${owner.file.nameOf(member)} was not followed`);
    }
  }
}

function isFunctional({ file }: DeclaredClass): boolean {
  return (
    (file.access & Access.INTERFACE) !== 0 &&
    file.methods.filter(({ access }) => (access & Access.ABSTRACT) !== 0).length === 1
  );
}
