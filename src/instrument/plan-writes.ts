import type { Code } from '../classfile/code';
import type { CodeScan } from '../classfile/instructions';
import type { DeclaredClass } from '../model/declared-class';
import { writesIn, type WrittenField } from '../policy/writes';
import type { Check } from './method-plan';
import type { Site, Sites } from './sites';

/** Plans `--checks fields` for one class. */
export class WritePlanner {
  private readonly made = new Map<WrittenField, Site | undefined>();

  constructor(
    private readonly host: DeclaredClass,
    private readonly sites: Sites,
  ) {}

  addChecks(code: Code, scan: CodeScan, checks: Check[]): void {
    for (const { pc, field } of writesIn(this.host, code, scan)) {
      if (!this.made.has(field)) this.made.set(field, this.siteOf(field));
      const site = this.made.get(field);
      if (site) checks.push({ site, pc });
    }
  }

  private siteOf({ owner, member, position, omission }: WrittenField): Site | undefined {
    const { host, sites } = this;
    if (omission) return sites.noteOmission(omission);
    try {
      const unnamed = { name: undefined, contents: undefined, user: undefined };
      return sites.of({ place: 'write', owner, member, position, ...unnamed });
    } catch (error) {
      host.warnOf(error, `writes to ${owner.file.nameOf(member)} in ${host.name} are left unchecked`);
      return undefined;
    }
  }
}
