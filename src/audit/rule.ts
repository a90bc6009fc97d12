import type { Call } from '../analysis/calls';
import type { Members } from '../analysis/members';
import type { Value } from '../analysis/values';
import type { Member } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import type { DeclaredClass } from '../model/declared-class';
import type { SarifRule } from '../sarif/sarif-log';
import type { FieldNullness, MethodNullness } from '../verdicts/positions';

/** An audit rule: its texts, and either its hooks or, for a long rule, a way to load them when they are needed. */
export type Rule = Omit<SarifRule, 'id'> & { readonly onByDefault: boolean } & (
    { readonly hooks: Hooks } | { readonly load: () => Promise<{ readonly hooks: Hooks }> }
  );

/** Hands in a finding. The class, the member and the line are added to the text. */
export type Report = (text: string, details?: Details) => void;

export interface Details {
  /** The position that null can reach. `index` is a parameter's, or -1. The known file accepts such a finding. */
  readonly position?: { readonly owner: DeclaredClass; readonly member: Member; readonly index: number };
  /** A better line than that of the instruction or the declaration. */
  readonly line?: number | undefined;
}

export interface Audited<Nullness extends FieldNullness | MethodNullness> {
  readonly owner: DeclaredClass;
  readonly nullness: Nullness;
  /** What the class's code refers to. */
  readonly members: Members;
}

export type AuditedField = Audited<FieldNullness>;
export type AuditedMethod = Audited<MethodNullness>;

/** What a rule can look at. Code that is skipped or generated never reaches a hook. */
export interface Hooks extends CodeHooks {
  /** The finding is on the class's package, and is reported once for all its classes. */
  topLevelClass?(owner: DeclaredClass, report: Report): void;
  field?(field: AuditedField, report: Report): void;
  method?(method: AuditedMethod, report: Report): void;
}

/** Each is called for every instruction of its kind that can be reached, with what is known just before it. */
export interface CodeHooks {
  call?(method: AuditedMethod, call: Call, report: Report): void;
  returned?(method: AuditedMethod, value: Value, report: Report): void;
  written?(method: AuditedMethod, field: MemberRef, value: Value, report: Report): void;
  /** A call of `Objects.requireNonNull` that a person wrote. */
  required?(method: AuditedMethod, value: Value, report: Report): void;
  /** A comparison with null that a person wrote. In a `finally` block it has a value for each way out. */
  compared?(method: AuditedMethod, values: readonly Value[], report: Report): void;
}
