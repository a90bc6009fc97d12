import { type ResultCheck, resultCheck } from '../audit/checks';
import { type Code, codeOf } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { instructionLength, opcodeAt, operandAt, scanCode } from '../classfile/instructions';
import { Access, Op } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { supertypesOf } from '../model/overrides';
import { fieldNullness, type Resolved, resolveInSuperclasses } from '../verdicts/fields';
import { asSeenByCallers } from '../verdicts/library-view';
import { rememberedMethod } from '../verdicts/methods';
import type { MethodNullness } from '../verdicts/positions';
import type { Verdict } from '../verdicts/verdict';

export interface Callee {
  readonly owner: DeclaredClass;
  readonly nullness: MethodNullness;
  readonly name: string;
  readonly resultCheck: ResultCheck;
  /** A method that cannot be overridden and only ever throws. */
  readonly neverReturns: boolean;
  /** The instance fields to which it writes something other than the null literal. */
  readonly fieldsSet: readonly string[];
}

/** What one class's code refers to, by pool index. Whatever cannot be found is undefined. */
export class Members {
  private readonly callees = new Map<number, Callee | undefined>();

  constructor(private readonly from: DeclaredClass) {}

  callee(index: number): Callee | undefined {
    if (!this.callees.has(index))
      this.callees.set(index, this.findCallee(this.from.file.pool.memberRef(index)));
    return this.callees.get(index);
  }

  field(reference: MemberRef): (Resolved & { readonly verdict: Verdict }) | undefined {
    const field = resolveInSuperclasses(this.from, reference);
    return field && { ...field, verdict: fieldNullness(field.owner, field.member).value.verdict };
  }

  private findCallee(reference: MemberRef): Callee | undefined {
    const found = resolveInSuperclasses(this.from, reference) ?? this.resolveInInterfaces(reference);
    if (found === undefined) return undefined;
    const { member } = found;
    const owner = this.from.root.settings.checks.calls ? asSeenByCallers(found.owner) : found.owner;
    const nullness = rememberedMethod(owner, member);
    const code = codeOf(owner.file, member);
    return {
      owner,
      nullness,
      name: reference.name,
      resultCheck: resultCheck(this.from, reference, owner, nullness),
      neverReturns: code !== undefined && neverReturns(code),
      fieldsSet: code ? fieldsSet(code) : [],
    };
  }

  /** An interface that redeclares a method speaks for it, rather than one that it extends. */
  private resolveInInterfaces({ owner, name, descriptor }: MemberRef): Resolved | undefined {
    const start = this.from.root.finder.find(owner);
    const candidates = (start ? supertypesOf(start) : []).flatMap((supertype) => {
      const member = supertype.file.findMember(name, descriptor);
      return member ? [{ owner: supertype, member }] : [];
    });
    const redeclared = ({ owner: { file } }: Resolved): boolean =>
      candidates.some(({ owner: other }) =>
        supertypesOf(other).some((above) => above.file.name === file.name),
      );
    return candidates.find((candidate) => !redeclared(candidate));
  }
}

function neverReturns(code: Code): boolean {
  if ((code.method.access & (Access.STATIC | Access.PRIVATE | Access.FINAL)) === 0) return false;
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc)) {
    if (opcodeAt(code, pc) >= Op.IRETURN && opcodeAt(code, pc) <= Op.RETURN) return false;
  }
  return true;
}

function fieldsSet(code: Code): string[] {
  return scanCode(code)
    .fieldWrites.filter(
      ({ pc, producer }) =>
        opcodeAt(code, pc) === Op.PUTFIELD && (producer < 0 || opcodeAt(code, producer) !== Op.ACONST_NULL),
    )
    .map(({ pc }) => code.file.pool.memberName(operandAt(code, pc)));
}
