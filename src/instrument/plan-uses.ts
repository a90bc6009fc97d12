import type { Code } from '../classfile/code';
import type { CodeScan } from '../classfile/instructions';
import type { DeclaredClass } from '../model/declared-class';
import type { DeclaredTarget } from '../policy/use-targets';
import { usesExemption, usesIn } from '../policy/uses';
import { parameterName } from '../verdicts/parameter-names';
import { isNonNull, type Position } from '../verdicts/positions';
import type { Check } from './method-plan';
import type { Site, Sites } from './sites';
import type { CheckPlace } from './subject';

/** Plans `--checks calls` and `--checks reads` for one class. */
export class UsePlanner {
  unresolved = 0;

  constructor(
    private readonly host: DeclaredClass,
    private readonly sites: Sites,
  ) {}

  /** At each call, the arguments in order and then the result. */
  addChecks(code: Code, scan: CodeScan, checks: Check[]): void {
    if (usesExemption(this.host, code.method) !== undefined) return;
    // The copies of a `finally` block must stay alike for JaCoCo, so a method has one site for each position.
    const made = new Map<Position, Site | undefined>();
    for (const { kind, pc, target, omissions } of usesIn(this.host, code, scan)) {
      if (target.kind === 'missing') this.unresolved++;
      if (target.kind !== 'declared') continue;
      for (const position of [...target.parameters, target.value].filter(isNonNull)) {
        const omission = omissions.get(position);
        if (omission) {
          this.sites.noteOmission(omission);
          continue;
        }
        const place = position !== target.value ? 'call-argument' : kind === 'call' ? 'call-result' : 'read';
        if (!made.has(position)) made.set(position, this.siteOf(code, place, target, position));
        const site = made.get(position);
        if (site) checks.push({ site, pc });
      }
    }
  }

  private siteOf(
    code: Code,
    place: CheckPlace,
    target: DeclaredTarget,
    position: Position,
  ): Site | undefined {
    const { host, sites } = this;
    const { owner, member, method, parameters } = target;
    const user = host.file.nameOf(host.writtenIn(code.method) ?? code.method);
    try {
      const name =
        method && position.index >= 0
          ? parameterName(owner, method, parameters.indexOf(position))
          : undefined;
      return sites.of({ place, owner, member, position, name, contents: undefined, user });
    } catch (error) {
      host.warnOf(
        error,
        `calls of ${owner.name}.${owner.file.nameOf(member)} in ${host.name} are left unchecked`,
      );
      return undefined;
    }
  }
}
