import { Members } from '../analysis/members';
import { isSynthetic, type Member } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import { scanCode, usesSubroutines } from '../classfile/instructions';
import { binaryName } from '../classfile/names';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { positionName } from '../model/position-name';
import { sourcePathOf } from '../model/source-file';
import { originOf } from '../origin/origin';
import { classSkippedBy, memberSkippedBy } from '../policy/exemptions';
import { warnOfInvalidContract } from '../verdicts/contract-rules';
import { fieldNullness } from '../verdicts/fields';
import { rememberedMethod } from '../verdicts/methods';
import { warnOfUnknownScope } from '../verdicts/source-context';
import type { ClassFinding } from './finding';
import { followCode } from './follow-code';
import type { Hooks, Report } from './rule';
import { AUDIT_RULES, type AuditRule, RULES } from './rules';

/** A rule that is on. */
export interface ActiveRule {
  readonly name: AuditRule;
  readonly hooks: Hooks;
}

export function loadRules(names: ReadonlySet<string>): Promise<ActiveRule[]> {
  return Promise.all(
    AUDIT_RULES.filter((name) => names.has(name)).map(async (name) => {
      const rule = RULES[name];
      return { name, hooks: ('hooks' in rule ? rule : await rule.load()).hooks };
    }),
  );
}

/** The findings in one class, and those on its package, which have no member. */
export function auditClass(owner: DeclaredClass, rules: readonly ActiveRule[]): ClassFinding[] {
  if (owner.language === 'kotlin' || classSkippedBy(owner) !== undefined) return [];
  warnOfUnknownScope(owner);
  // Nobody can act on a finding in code that a tool wrote.
  if (originOf(owner) !== undefined) return [];
  const audit = new ClassAudit(owner, rules);
  for (const field of owner.file.fields) audit.field(field);
  for (const method of owner.file.methods) audit.method(method);
  audit.package();
  return [...audit.findings.values()];
}

class ClassAudit {
  /** Findings that would read alike are one: compilers copy a `finally` block, and a field's initialiser. */
  readonly findings = new Map<string, ClassFinding>();
  private readonly members: Members;

  constructor(
    private readonly owner: DeclaredClass,
    private readonly rules: readonly ActiveRule[],
  ) {
    this.members = new Members(
      owner,
      rules.some(({ name }) => name === 'library-result'),
    );
  }

  field(field: Member): void {
    const { owner, members } = this;
    if (this.passesOver(field)) return;
    const audited = { owner, members, nullness: fieldNullness(owner, field) };
    try {
      for (const { name, hooks } of this.rules) hooks.field?.(audited, this.reporter(name, field));
    } catch (error) {
      this.giveUp(field, error);
    }
  }

  method(method: Member): void {
    const { owner, members, rules } = this;
    if ((method.access & Access.BRIDGE) !== 0 || this.passesOver(method)) return;
    const audited = { owner, members, nullness: rememberedMethod(owner, method) };
    // As a warning too, it would fail --strict even when a baseline accepts the finding.
    if (!rules.some(({ name }) => name === 'misplaced-annotation'))
      warnOfInvalidContract(owner, audited.nullness);
    const code = codeOf(owner.file, method);
    const watchers = rules.map(({ name, hooks }) => ({
      hooks,
      reportAt: (pc: number) => this.reporter(name, method, () => code && lineAt(code, pc)),
    }));
    try {
      for (const { hooks, reportAt } of watchers) hooks.method?.(audited, reportAt(0));
      // Other languages' compilers write too many tests and nulls of their own.
      if (code && owner.language === 'java' && !usesSubroutines(code, scanCode(code).jumps))
        followCode(audited, code, watchers);
    } catch (error) {
      this.giveUp(method, error);
    }
  }

  package(): void {
    const { owner } = this;
    const { file } = owner;
    if (owner.nesting || isSynthetic(file) || file.name.endsWith('-info')) return;
    const info = `${file.name.slice(0, file.name.lastIndexOf('/') + 1)}package-info`;
    for (const { name: rule, hooks } of this.rules) {
      hooks.topLevelClass?.(owner, (message) =>
        this.add({
          rule,
          source: `${info}.java`,
          line: null,
          class: binaryName(info),
          member: null,
          message,
          position: null,
        }),
      );
    }
  }

  private passesOver(member: Member): boolean {
    const { owner } = this;
    try {
      return memberSkippedBy(owner, member) !== undefined || originOf(owner, member) !== undefined;
    } catch (error) {
      this.giveUp(member, error);
      return true;
    }
  }

  private giveUp(member: Member, error: unknown): void {
    const { owner } = this;
    owner.warnOf(error, `${owner.name}.${owner.file.nameOf(member)} was not audited`);
  }

  private reporter(rule: AuditRule, member: Member, line?: () => number | undefined): Report {
    return (text, { position, line: ownLine } = {}) => {
      const { owner } = this;
      const written = owner.writtenIn(member);
      const name = written ? owner.file.nameOf(written) : '<init>';
      this.add({
        rule,
        source: sourcePathOf(owner.file),
        line: ownLine ?? line?.() ?? null,
        class: owner.name,
        member: name,
        message: `${owner.name}.${name}: ${written === member ? '' : 'a lambda '}${text}`,
        position: position ? positionName(position.owner, position.member, position.index) : null,
      });
    };
  }

  private add(finding: ClassFinding): void {
    this.findings.set(`${finding.rule} ${finding.line} ${finding.message}`, finding);
  }
}
