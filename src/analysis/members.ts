import { type Code, codeOf } from '../classfile/code';
import type { MemberRef } from '../classfile/constant-pool';
import { instructionLength, isReturn, opcodeAt, operandAt, scanCode } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import type { LibraryMethod } from '../libraries/contracts/notation';
import type { Declaration, DeclaredClass } from '../model/declared-class';
import { cannotBeOverridden } from '../model/overrides';
import { onlyDeclaration, resolveField, resolveMethod } from '../model/resolution';
import { asCalled, nullnessOfCall } from '../policy/called-method';
import { type ResultCheck, resultCheckOf } from '../policy/use-targets';
import { nullableLibraryResult } from '../verdicts/evidence/library';
import { fieldNullness } from '../verdicts/fields';
import { rememberedMethod } from '../verdicts/methods';
import type { MethodNullness } from '../verdicts/positions';
import type { Verdict } from '../verdicts/verdict';

export interface Callee {
  readonly owner: DeclaredClass;
  readonly nullness: MethodNullness;
  readonly name: string;
  /** Whether its result is nullable in every declaration that the call may mean. */
  readonly mayReturnNull: boolean;
  readonly resultCheck: ResultCheck;
  /** A method that cannot be overridden and only ever throws. */
  readonly neverReturns: boolean;
  /** The instance fields to which it writes something other than the null literal. */
  readonly fieldsSet: readonly string[];
}

/** What one class's code refers to, by pool index. Whatever cannot be found is undefined. */
export class Members {
  private readonly callees = new Map<number, Callee | undefined>();

  /** @param knowsLibraries whether a result is nullable by a library's contract too, and not only by an annotation */
  constructor(
    private readonly from: DeclaredClass,
    private readonly knowsLibraries: boolean = false,
  ) {}

  nullableByContract(reference: MemberRef): LibraryMethod | undefined {
    return this.knowsLibraries ? nullableLibraryResult(this.from, reference) : undefined;
  }

  callee(index: number): Callee | undefined {
    if (!this.callees.has(index))
      this.callees.set(index, this.findCallee(this.from.file.pool.memberRef(index)));
    return this.callees.get(index);
  }

  /** @param op the instruction that reads or writes it */
  field(reference: MemberRef, op: number): (Declaration & { readonly verdict: Verdict }) | undefined {
    const field = onlyDeclaration(resolveField(this.from, reference, op));
    return field && { ...field, verdict: fieldNullness(field.owner, field.member).value.verdict };
  }

  private findCallee(reference: MemberRef): Callee | undefined {
    const resolution = resolveMethod(this.from, reference);
    if (resolution.kind !== 'found') return undefined;
    // Without checks at calls, what is on the classpath is taken for another module with the same settings.
    const { calls } = this.from.root.settings.checks;
    const declarations = resolution.declarations.map((one) => (calls ? asCalled(one) : one));
    const [{ owner, member }] = declarations;
    const nullness = nullnessOfCall(declarations);
    const code = codeOf(owner.file, member);
    return {
      owner,
      nullness,
      name: reference.name,
      mayReturnNull: declarations.every(
        (one) => rememberedMethod(one.owner, one.member).result.verdict.nullness === 'nullable',
      ),
      resultCheck: resultCheckOf(this.from, reference, owner, nullness),
      neverReturns: code !== undefined && cannotBeOverridden({ owner, member }) && !hasReturn(code),
      fieldsSet: code ? fieldsSet(code) : [],
    };
  }
}

function hasReturn(code: Code): boolean {
  for (let pc = 0; pc < code.length; pc += instructionLength(code, pc))
    if (isReturn(opcodeAt(code, pc))) return true;
  return false;
}

function fieldsSet(code: Code): string[] {
  return scanCode(code)
    .fieldWrites.filter(
      ({ pc, producer }) =>
        opcodeAt(code, pc) === Op.PUTFIELD && (producer < 0 || opcodeAt(code, producer) !== Op.ACONST_NULL),
    )
    .map(({ pc }) => code.file.pool.memberName(operandAt(code, pc)));
}
