import type { Code } from '../classfile/code';
import { slotsOf } from '../classfile/signature';
import { cannotBeNull } from '../flow/cannot-be-null';
import { Tolerances } from '../flow/tolerance';
import type { DeclaredClass } from '../model/declared-class';
import type { DeclaredTarget } from '../policy/use-targets';
import { usesExemption, usesIn } from '../policy/uses';
import { parameterName } from '../verdicts/parameter-names';
import type { Position } from '../verdicts/positions';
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
  addChecks(code: Code, thisInSlotZero: boolean, checks: Check[]): void {
    if (usesExemption(this.host, code.method) !== undefined) return;
    // The copies of a `finally` block must stay alike for JaCoCo, so a method has one site for each position.
    const made = new Map<Position, Site | undefined>();
    const add = (pc: number, place: CheckPlace, target: DeclaredTarget, position: Position): void => {
      if (!made.has(position)) made.set(position, this.siteOf(code, place, target, position));
      const site = made.get(position);
      if (site) checks.push({ site, pc });
    };

    const tolerances = new Tolerances(code);
    for (const { kind, pc, target, tolerance } of usesIn(this.host, code, tolerances)) {
      if (target.kind === 'missing') this.unresolved++;
      if (target.kind !== 'declared') continue;
      let depth = target.parameters.reduce((slots, { type }) => slots + slotsOf(type), 0);
      for (const parameter of target.parameters) {
        depth -= slotsOf(parameter.type);
        if (isNonNull(parameter) && !cannotBeNull(code, tolerances.producers.of(pc, depth), thisInSlotZero))
          add(pc, 'call-argument', target, parameter);
      }
      if (isNonNull(target.value) && tolerance === undefined)
        add(pc, kind === 'call' ? 'call-result' : 'read', target, target.value);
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
      const site = sites.of({ place, owner, member, position, name, contents: undefined, user });
      return sites.isWaived(site) ? undefined : site;
    } catch (error) {
      host.warnOf(
        error,
        `calls of ${owner.name}.${owner.file.nameOf(member)} in ${host.name} are left unchecked`,
      );
      return undefined;
    }
  }
}

function isNonNull({ verdict }: Position): boolean {
  return verdict.nullness === 'non-null';
}
