import { Attr, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { type Code, codeOf } from '../classfile/code';
import { framesKeepThis, type StoredFrame, storedFrames } from '../classfile/frames';
import { type CodeScan, operandAt, scanCode } from '../classfile/instructions';
import { isReference } from '../classfile/signature';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../nullness/declared-class';
import { checkable, type Contents, contentsOf } from '../nullness/elements';
import { classSkippedBy, hiddenByVisibility, memberExemption, memberSkippedBy } from '../nullness/exemptions';
import { fieldNullness, resolveInSuperclasses } from '../nullness/fields';
import { methodNullness } from '../nullness/methods';
import { parameterName } from '../nullness/parameter-names';
import type { MethodNullness, Position } from '../nullness/positions';
import { warnOfUnknownScope } from '../nullness/source-context';
import { cannotBeNull } from './cannot-be-null';
import { type Message, Messages } from './messages';

// Turns verdicts into the list of checks that each method is to get.

/** One way to fail. Several checks can share it, as the returns of one method do. */
export interface Site {
  readonly kind: 'argument' | 'state';
  readonly message: Message;
  /** Set where an annotation overrides the configured exception. */
  readonly exception: string | undefined;
  /** Set for a check of what the value holds, rather than of the value. */
  readonly contents: Contents | undefined;
}

export interface Check {
  readonly site: Site;
  readonly place: 'parameter' | 'return' | 'field';
  /** A parameter's slot, or the pc of the return or the write. */
  readonly at: number;
}

export interface MethodPlan {
  readonly code: Code;
  readonly scan: CodeScan;
  readonly frames: readonly StoredFrame[];
  /** Whether the method has a constructed `this` on entry, and whether slot 0 holds it throughout. */
  readonly hasThis: boolean;
  readonly keepsThis: boolean;
  /** Parameters in order, then the rest by pc. */
  readonly checks: readonly Check[];
}

/** Interfaces could have no private methods before Java 8. */
const PRIVATE_INTERFACE_METHODS = 52;
const HAS_REFERENCES = /[;[]/;
const NO_SITES: readonly Site[] = [];

export function planClass(owner: DeclaredClass): MethodPlan[] {
  const { file } = owner;
  const plans: MethodPlan[] = [];
  if ((file.access & Access.INTERFACE) !== 0 && file.version < PRIVATE_INTERFACE_METHODS) return plans;
  if (!file.methods.some((method) => (method.has & Attr.Code) !== 0)) return plans;
  try {
    if (owner.language === 'kotlin' || classSkippedBy(owner) !== undefined) return plans;
    warnOfUnknownScope(owner);
  } catch (error) {
    owner.warnOf(error, `${owner.name} is left unchecked`);
    return plans;
  }
  const planner = new Planner(owner);
  for (let i = 0; i < file.methods.length; i++) {
    const plan = (file.methods[i].has & Attr.Code) === 0 ? undefined : planner.plan(file.methods[i]);
    if (plan) plans.push(plan);
  }
  return plans;
}

class Planner {
  private readonly messages: Messages;
  /** By the pool index of the field reference. */
  private fieldSites: Map<number, Site | undefined> | undefined = undefined;

  constructor(private readonly owner: DeclaredClass) {
    this.messages = new Messages(owner);
  }

  plan(method: Member): MethodPlan | undefined {
    const { owner } = this;
    const { file } = owner;
    const { fields } = owner.root.settings.checks;
    if (memberSkippedBy(owner, method) !== undefined) return undefined;
    // Bridges, lambda bodies and methods on primitives are many, and need no verdicts to be passed over.
    const judged =
      !isSynthetic(method) &&
      HAS_REFERENCES.test(file.descriptorOf(method)) &&
      hiddenByVisibility(owner, method) === undefined;
    const nullness = judged ? methodNullness(owner, method) : undefined;
    const code = fields || (nullness && this.mayHaveChecks(nullness)) ? codeOf(file, method) : undefined;
    if (code === undefined) return undefined;

    const scan = scanCode(code);
    const checks: Check[] = [];
    if (nullness) this.addParameterChecks(nullness, code, checks);
    const atEntry = checks.length;
    const thisInSlotZero = !isStatic(method) && !scan.overwritesSlotZero;
    let resultSites: readonly Site[] | undefined;
    for (let i = 0; nullness && i < scan.returns.length; i++) {
      const { pc, producer } = scan.returns[i];
      resultSites ??= this.resultSites(nullness);
      for (let k = 0; k < resultSites.length; k++) {
        const site = resultSites[k];
        if (site.contents || !cannotBeNull(code, producer, thisInSlotZero))
          checks.push({ site, place: 'return', at: pc });
      }
    }
    if (fields) {
      const inBody = checks.splice(atEntry);
      for (const { pc, producer } of scan.fieldWrites) {
        const site = cannotBeNull(code, producer, thisInSlotZero)
          ? undefined
          : this.fieldSite(operandAt(code, pc));
        if (site) inBody.push({ site, place: 'field', at: pc });
      }
      for (const check of inBody.sort((a, b) => a.at - b.at)) checks.push(check);
    }
    if (checks.length === 0) return undefined;

    const frames = storedFrames(code);
    const hasThis = !isStatic(method) && file.nameOf(method) !== '<init>';
    const keepsThis = hasThis && thisInSlotZero && checks.length > atEntry && framesKeepThis(code, frames);
    return { code, scan, frames, hasThis, keepsThis, checks };
  }

  private mayHaveChecks({ parameters, result }: MethodNullness): boolean {
    if (result.verdict.nullness === 'non-null' || this.owner.root.settings.checks.elements) return true;
    for (let i = 0; i < parameters.length; i++)
      if (parameters[i].verdict.nullness === 'non-null') return true;
    return false;
  }

  private addParameterChecks(nullness: MethodNullness, code: Code, checks: Check[]): void {
    const { owner, messages } = this;
    const kinds = owner.root.settings.checks;
    for (let i = 0; i < nullness.parameters.length; i++) {
      const parameter = nullness.parameters[i];
      const { verdict, index, slot } = parameter;
      const checksValue = kinds.parameters && verdict.nullness === 'non-null';
      if (!checksValue && !kinds.elements) continue;

      const method = owner.file.nameOf(nullness.member);
      const name = parameterName(owner, nullness, i, code);
      if (checksValue) {
        const message = messages.parameter(verdict, method, index, name);
        const site: Site = {
          kind: 'argument',
          message,
          exception: verdict.mark?.exception,
          contents: undefined,
        };
        checks.push({ site, place: 'parameter', at: slot });
      }
      if (!kinds.elements) continue;
      for (const contents of this.contents(parameter, nullness)) {
        const message = messages.parameterElements(method, index, name);
        checks.push({
          site: { kind: 'argument', message, exception: undefined, contents },
          place: 'parameter',
          at: slot,
        });
      }
    }
  }

  private resultSites(nullness: MethodNullness): readonly Site[] {
    const { owner, messages } = this;
    const kinds = owner.root.settings.checks;
    const { verdict } = nullness.result;
    const checksValue = kinds.returns && verdict.nullness === 'non-null';
    if (!checksValue && !kinds.elements) return NO_SITES;

    const method = owner.file.nameOf(nullness.member);
    const sites: Site[] = [];
    if (checksValue) {
      sites.push({
        kind: 'state',
        message: messages.result(verdict, method),
        exception: verdict.mark?.exception,
        contents: undefined,
      });
    }
    if (!kinds.elements) return sites;
    for (const contents of this.contents(nullness.result, nullness)) {
      sites.push({ kind: 'state', message: messages.resultElements(method), exception: undefined, contents });
    }
    return sites;
  }

  private contents(position: Position, nullness: MethodNullness): Contents[] {
    return checkable(contentsOf(position, nullness));
  }

  private fieldSite(index: number): Site | undefined {
    const sites = (this.fieldSites ??= new Map<number, Site | undefined>());
    if (!sites.has(index)) sites.set(index, this.newFieldSite(index));
    return sites.get(index);
  }

  private newFieldSite(index: number): Site | undefined {
    const reference = this.owner.file.pool.memberRef(index);
    try {
      const field = isReference(reference.descriptor)
        ? resolveInSuperclasses(this.owner, reference)
        : undefined;
      if (field === undefined) return undefined;
      const { verdict } = fieldNullness(field.owner, field.member).value;
      if (verdict.nullness !== 'non-null' || memberExemption(field.owner, field.member) !== undefined)
        return undefined;
      const message = this.messages.field(verdict, field.owner.file.name, reference.name);
      return { kind: 'state', message, exception: verdict.mark?.exception, contents: undefined };
    } catch (error) {
      this.owner.warnOf(error, `writes to ${reference.name} in ${this.owner.name} are left unchecked`);
      return undefined;
    }
  }
}
