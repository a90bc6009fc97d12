import type { Code } from '../classfile/code';
import { type CodeScan, opcodeAt, operandAt } from '../classfile/instructions';
import { isReference } from '../classfile/signature';
import { Op } from '../classfile/tables';
import { cannotBeNull } from '../flow/cannot-be-null';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import { memberExemption } from '../policy/exemptions';
import { fieldNullness, resolveInSuperclasses } from '../verdicts/fields';
import type { Check } from './method-plan';
import type { Site, Sites } from './sites';

/** Plans `--checks fields` for one class. */
export class WritePlanner {
  /** By the pool index of the field reference. */
  private readonly known = new Map<number, Site | undefined>();

  constructor(
    private readonly owner: DeclaredClass,
    private readonly sites: Sites,
  ) {}

  addChecks(code: Code, { fieldWrites }: CodeScan, thisInSlotZero: boolean, checks: Check[]): void {
    for (const { pc, producer } of fieldWrites) {
      if (cannotBeNull(code, producer, thisInSlotZero)) continue;
      const index = operandAt(code, pc);
      if (!this.known.has(index)) this.known.set(index, this.siteOf(index));
      const site = this.known.get(index);
      if (site && !this.isBookkeeping(code, producer)) checks.push({ site, pc });
    }
  }

  /** A weaver moves values in and out as it sees fit, and a generator writes null to hold a field's place. */
  private isBookkeeping(code: Code, producer: number): boolean {
    const origin = originOf(this.owner, code.method);
    if (origin === undefined) return false;
    return origin.kind === 'woven' || (producer >= 0 && opcodeAt(code, producer) === Op.ACONST_NULL);
  }

  private siteOf(index: number): Site | undefined {
    const reference = this.owner.file.pool.memberRef(index);
    try {
      const field = isReference(reference.descriptor)
        ? resolveInSuperclasses(this.owner, reference)
        : undefined;
      if (field === undefined) return undefined;
      const { owner, member } = field;
      const position = fieldNullness(owner, member).value;
      if (position.verdict.nullness !== 'non-null' || memberExemption(owner, member) !== undefined)
        return undefined;
      const site = this.sites.of({
        place: 'write',
        owner,
        member,
        position,
        name: undefined,
        contents: undefined,
        user: undefined,
      });
      return this.sites.isWaived(site) ? undefined : site;
    } catch (error) {
      this.owner.warnOf(error, `writes to ${reference.name} in ${this.owner.name} are left unchecked`);
      return undefined;
    }
  }
}
