import { Attr, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { framesKeepThis, storedFrames } from '../classfile/frames';
import { scanCode } from '../classfile/instructions';
import { appended, NO_ITEMS } from '../classfile/short-lists';
import { Access } from '../classfile/tables';
import { cannotBeNull } from '../flow/cannot-be-null';
import type { DeclaredClass } from '../model/declared-class';
import { classSkippedBy, hiddenByVisibility, memberSkippedBy } from '../policy/exemptions';
import { warnOfInvalidContract } from '../verdicts/contract-rules';
import { checkable, contentsOf } from '../verdicts/elements';
import { methodNullness } from '../verdicts/methods';
import { parameterName } from '../verdicts/parameter-names';
import type { MethodNullness, Position } from '../verdicts/positions';
import { warnOfUnknownScope } from '../verdicts/source-context';
import type { Check, ClassPlan, MethodPlan } from './method-plan';
import { UsePlanner } from './plan-uses';
import { WritePlanner } from './plan-writes';
import { type Site, Sites } from './sites';

// Turns verdicts into the list of checks that each method is to get.

/** Interfaces could have no private methods before Java 8. */
const PRIVATE_INTERFACE_METHODS = 52;
const HAS_REFERENCES = /[;[]/;
const ON_ENTRY = -1;
const NO_PLAN: ClassPlan = { methods: [], known: [], unresolved: 0 };

export function planClass(owner: DeclaredClass): ClassPlan {
  const { file } = owner;
  if ((file.access & Access.INTERFACE) !== 0 && file.version < PRIVATE_INTERFACE_METHODS) return NO_PLAN;
  const withCode = file.methods.filter((method) => (method.has & Attr.Code) !== 0);
  if (withCode.length === 0) return NO_PLAN;
  try {
    if (owner.language === 'kotlin' || classSkippedBy(owner) !== undefined) return NO_PLAN;
    warnOfUnknownScope(owner);
  } catch (error) {
    owner.warnOf(error, `${owner.name} is left unchecked`);
    return NO_PLAN;
  }
  return new Planner(owner).plan(withCode);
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
    const { owner, sites, writes, uses } = this;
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
    const thisInSlotZero = !isStatic(method) && !scan.overwritesSlotZero;
    const declared = nullness ? this.declaredSites(nullness) : [];
    const checks: Check[] = [];
    for (const site of declared) {
      if (sites.isWaived(site)) continue;
      if (site.subject.place === 'parameter') checks.push({ site, pc: ON_ENTRY });
      else
        for (const { pc, producer } of scan.returns)
          if (site.subject.contents || !cannotBeNull(code, producer, thisInSlotZero))
            checks.push({ site, pc });
    }
    writes?.addChecks(code, scan, thisInSlotZero, checks);
    uses?.addChecks(code, thisInSlotZero, checks);
    if (declared.length + checks.length === 0) return undefined;

    const checksInBody = checks.some(({ pc }) => pc !== ON_ENTRY);
    if (checksInBody) checks.sort((a, b) => a.pc - b.pc);
    const frames = checks.length > 0 ? storedFrames(code) : [];
    const hasThis = !isStatic(method) && file.nameOf(method) !== '<init>';
    const keepsThis = hasThis && thisInSlotZero && checksInBody && framesKeepThis(code, frames);
    return { code, scan, frames, hasThis, keepsThis, declared, checks };
  }

  private mayHaveSites({ parameters, result }: MethodNullness): boolean {
    const isNonNull = ({ verdict }: Position): boolean => verdict.nullness === 'non-null';
    return this.owner.root.settings.checks.elements || isNonNull(result) || parameters.some(isNonNull);
  }

  /** The parameters in order, then the result. Each value comes before what it holds. */
  private declaredSites(nullness: MethodNullness): Site[] {
    const { owner, sites } = this;
    const { member, parameters, result } = nullness;
    const kinds = owner.root.settings.checks;
    let declared: Site[] = NO_ITEMS;
    for (let i = 0; i <= parameters.length; i++) {
      const isResult = i === parameters.length;
      const position = isResult ? result : parameters[i];
      const checksValue =
        (isResult ? kinds.returns : kinds.parameters) && position.verdict.nullness === 'non-null';
      if (!checksValue && !kinds.elements) continue;
      const place = isResult ? 'return' : 'parameter';
      const name = isResult ? undefined : parameterName(owner, nullness, i);
      const subject = { place, owner, member, position, name, contents: undefined, user: undefined } as const;
      if (checksValue) declared = appended(declared, sites.of(subject));
      if (!kinds.elements) continue;
      for (const contents of checkable(contentsOf(position, nullness)))
        declared = appended(declared, sites.of({ ...subject, contents }));
    }
    return declared;
  }
}
