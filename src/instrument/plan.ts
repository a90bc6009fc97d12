import { Attr, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { framesKeepThis, storedFrames } from '../classfile/frames';
import { scanCode } from '../classfile/instructions';
import { appended, NO_ITEMS } from '../classfile/short-lists';
import { keepsThisInSlotZero } from '../flow/cannot-be-null';
import type { DeclaredClass } from '../model/declared-class';
import { classExemption, hiddenByVisibility, memberSkippedBy } from '../policy/exemptions';
import { omissionInMethod, returnsToCheck } from '../policy/omissions';
import { warnOfInvalidContract } from '../verdicts/contract-rules';
import { checkable, type Contents, contentsOf } from '../verdicts/elements';
import { methodNullness } from '../verdicts/methods';
import { parameterName } from '../verdicts/parameter-names';
import { isNonNull, type MethodNullness } from '../verdicts/positions';
import { warnOfUnknownScope } from '../verdicts/source-context';
import type { Check, ClassPlan, MethodPlan } from './method-plan';
import { UsePlanner } from './plan-uses';
import { WritePlanner } from './plan-writes';
import { type Site, Sites } from './sites';

// Turns what `policy` decides into the list of checks that each method is to get.

const HAS_REFERENCES = /[;[]/;
const ON_ENTRY = -1;
const NO_PLAN: ClassPlan = { methods: [], known: [], unresolved: 0 };

export function planClass(owner: DeclaredClass): ClassPlan {
  const { file } = owner;
  const withCode = file.methods.filter((method) => (method.has & Attr.Code) !== 0);
  if (withCode.length === 0) return NO_PLAN;
  try {
    if (classExemption(owner) !== undefined) return NO_PLAN;
    warnOfUnknownScope(owner);
  } catch (error) {
    owner.warnOf(error, `${owner.name} is left unchecked`);
    return NO_PLAN;
  }
  return new Planner(owner).plan(withCode);
}

/** A method's plan while it is being made. */
interface Draft extends Pick<MethodPlan, 'code' | 'scan'> {
  declared: Site[];
  readonly checks: Check[];
}

class Planner {
  private readonly sites: Sites;
  private readonly writes: WritePlanner | undefined;
  private readonly uses: UsePlanner | undefined;

  constructor(private readonly owner: DeclaredClass) {
    const { fields, calls, reads } = owner.root.settings.checks;
    this.sites = new Sites(owner);
    this.writes = fields ? new WritePlanner(owner, this.sites) : undefined;
    this.uses = calls || reads ? new UsePlanner(owner, this.sites) : undefined;
  }

  plan(withCode: readonly Member[]): ClassPlan {
    const methods: MethodPlan[] = [];
    for (const method of withCode) {
      const plan = this.planMethod(method);
      if (plan) methods.push(plan);
    }
    return { methods, known: this.sites.known, unresolved: this.uses?.unresolved ?? 0 };
  }

  private planMethod(method: Member): MethodPlan | undefined {
    const { owner, writes, uses } = this;
    const { file } = owner;
    if (memberSkippedBy(owner, method) !== undefined) return undefined;
    // Bridges, lambda bodies and methods on primitives are many, and need no verdicts to be passed over.
    const judged =
      !isSynthetic(method) &&
      HAS_REFERENCES.test(file.descriptorOf(method)) &&
      hiddenByVisibility(owner, method) === undefined;
    const nullness = judged ? methodNullness(owner, method) : undefined;
    if (nullness) warnOfInvalidContract(owner, nullness);
    const code =
      writes || uses || (nullness && this.mayHaveSites(nullness)) ? codeOf(file, method) : undefined;
    if (code === undefined) return undefined;

    const scan = scanCode(code);
    const draft: Draft = { code, scan, declared: NO_ITEMS, checks: [] };
    if (nullness) this.planDeclaration(nullness, draft);
    const { declared, checks } = draft;
    writes?.addChecks(code, scan, checks);
    uses?.addChecks(code, scan, checks);
    if (declared.length + checks.length === 0) return undefined;

    const checksInBody = checks.some(({ pc }) => pc !== ON_ENTRY);
    if (checksInBody) checks.sort((a, b) => a.pc - b.pc);
    const frames = checks.length > 0 ? storedFrames(code) : [];
    const hasThis = !isStatic(method) && file.nameOf(method) !== '<init>';
    const keepsThis =
      hasThis && checksInBody && keepsThisInSlotZero(code, scan) && framesKeepThis(code, frames);
    return { code, scan, frames, hasThis, keepsThis, declared, checks };
  }

  private mayHaveSites({ parameters, result }: MethodNullness): boolean {
    return this.owner.root.settings.checks.elements || isNonNull(result) || parameters.some(isNonNull);
  }

  /** The parameters in order, then the result. Each value comes before what it holds. */
  private planDeclaration(nullness: MethodNullness, draft: Draft): void {
    const { parameters, result } = nullness;
    const { elements } = this.owner.root.settings.checks;
    for (let i = 0; i <= parameters.length; i++) {
      const position = i === parameters.length ? result : parameters[i];
      if (isNonNull(position)) this.planPosition(nullness, i, undefined, draft);
      if (!elements) continue;
      for (const contents of checkable(contentsOf(position, nullness)))
        this.planPosition(nullness, i, contents, draft);
    }
  }

  /** @param i counts the descriptor's parameters, and then the result */
  private planPosition(
    nullness: MethodNullness,
    i: number,
    contents: Contents | undefined,
    draft: Draft,
  ): void {
    const { owner, sites } = this;
    const { member, parameters, result } = nullness;
    const isResult = i === parameters.length;
    const position = isResult ? result : parameters[i];
    const omission = omissionInMethod(owner, member, position, contents !== undefined);
    // One that the known file or the method's own test leaves out keeps its place among the helpers.
    if (omission?.kind === 'other') return;
    const place = isResult ? 'return' : 'parameter';
    const name = isResult ? undefined : parameterName(owner, nullness, i);
    const site = sites.of({ place, owner, member, position, name, contents, user: undefined });
    draft.declared = appended(draft.declared, site);
    if (omission) sites.noteOmission(omission);
    else if (!isResult) draft.checks.push({ site, pc: ON_ENTRY });
    else
      for (const { pc } of returnsToCheck(draft.code, draft.scan, contents !== undefined))
        draft.checks.push({ site, pc });
  }
}
