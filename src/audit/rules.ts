import { isCheckedBeforeTest } from '../analysis/values';
import { binaryName, packageOf } from '../classfile/names';
import { overriddenBy } from '../model/overrides';
import { contextOf } from '../verdicts/source-context';
import { handOverHooks } from './hand-overs';
import type { Rule } from './rule';
import { promise } from './wording';

// Every audit rule. An entry here is all that a new rule needs: the flags, the config schema and SARIF read
// this table. Every command loads this file for the names, so it must not import the flow analysis.

const TWO_WAYS_OUT =
  'If null is a proper value there, annotate the declaration as nullable. ' +
  'Otherwise test the value first, or supply one that is not null.';

const OWN_NULLS = handOverHooks((value) => value.source?.kind !== 'library');

const TABLE = {
  'null-argument': {
    onByDefault: true,
    level: 'error',
    summary: 'Null or an unguarded nullable value is passed to a non-null parameter.',
    description:
      'A call passes null, or a nullable value that nothing has tested, to a parameter that is declared non-null. ' +
      'The method that is called need not cope with null.',
    help: TWO_WAYS_OUT,
    hooks: { call: OWN_NULLS.call },
  },

  'null-return': {
    onByDefault: true,
    level: 'error',
    summary: 'Null or an unguarded nullable value is returned from a non-null method.',
    description:
      'A method returns null, or a nullable value that nothing has tested, although its result is declared non-null. ' +
      'Its callers need not cope with null.',
    help: TWO_WAYS_OUT,
    hooks: { returned: OWN_NULLS.returned },
  },

  'null-field': {
    onByDefault: true,
    level: 'error',
    summary: 'Null or an unguarded nullable value is written to a non-null field.',
    description:
      'Code writes null, or a nullable value that nothing has tested, to a field that is declared non-null. ' +
      'The code that reads the field need not cope with null.',
    help: TWO_WAYS_OUT,
    hooks: { written: OWN_NULLS.written },
  },

  'library-result': {
    onByDefault: false,
    level: 'warning',
    summary: 'An unguarded result of a library method that can return null reaches a non-null position.',
    description:
      'A method such as Map.get or System.getenv has no annotation, but its documents say that it can return null. ' +
      'Its result is passed, returned or written where null is not allowed, and nothing has tested it.',
    help: TWO_WAYS_OUT,
    hooks: handOverHooks((value) => value.source?.kind === 'library'),
  },

  'redundant-null-check': {
    onByDefault: true,
    level: 'warning',
    summary: 'A non-null parameter or result is compared with null.',
    description:
      'Code compares a value with null although its declaration says that it never is null. ' +
      'Either the test or the declaration is wrong.',
    help: 'If null does arrive there, annotate the declaration as nullable. Otherwise remove the test.',
    hooks: {
      compared(method, values, report) {
        if (values.every(isCheckedBeforeTest)) report(`compares null with ${promise(method, values[0])}`);
      },
    },
  },

  'redundant-require-non-null': {
    onByDefault: false,
    level: 'warning',
    summary: 'A non-null parameter or result is passed to Objects.requireNonNull.',
    description: 'Code calls Objects.requireNonNull on a value whose declaration says that it never is null.',
    help: 'Remove the call. If callers rely on its NullPointerException, keep it and use --keep-own-checks.',
    hooks: {
      required(method, value, report) {
        if (value.promised) report(`calls requireNonNull on ${promise(method, value)}`);
      },
    },
  },

  'misplaced-annotation': {
    onByDefault: true,
    level: 'warning',
    summary: 'A nullness annotation contradicts another, has no effect, or is not enforced.',
    description:
      'An annotation does not do what it seems to. It stands beside its opposite or on a primitive, conflicts with ' +
      'an overridden method, is an invalid @Contract, or only looks like a known non-null annotation.',
    help: 'Remove the annotation, correct its import, or change it to agree with the declaration that the message names.',
    load: () => import('./misplaced-annotations'),
  },

  'nullable-return': {
    onByDefault: false,
    level: 'warning',
    summary: 'A method returns a nullable value rather than an Optional.',
    description: 'A method has a nullable result. This rule is for teams that require Optional instead.',
    help: 'Return an Optional, or an empty collection, in place of null.',
    hooks: {
      method({ owner, nullness }, report) {
        const { verdict } = nullness.result;
        // An override cannot change its type; the finding belongs to the method that it overrides.
        if (verdict.nullness === 'nullable' && overriddenBy(owner, nullness.member).length === 0)
          report(`its result is nullable (${verdict.reason}); return an Optional`);
      },
    },
  },

  'unmarked-package': {
    onByDefault: false,
    level: 'warning',
    summary: 'No non-null default covers a package.',
    description:
      'A package has classes that no default such as @NullMarked covers, ' +
      'so only what is annotated one by one is non-null there.',
    help: 'Annotate the package with @NullMarked in its package-info.java.',
    hooks: {
      topLevelClass(owner, report) {
        const { scope } = contextOf(owner);
        if ((scope.parameter ?? scope.result) !== undefined) return;
        const name = binaryName(packageOf(owner.file.name));
        report(
          `${name === '' ? 'the unnamed package' : `package ${name}`} has no default such as @NullMarked`,
        );
      },
    },
  },

  'unset-field': {
    onByDefault: false,
    level: 'warning',
    summary: 'A constructor, or the static initialiser, leaves a non-null field unset.',
    description:
      'A field is declared non-null, but it is still null when a constructor or the static initialiser ends. ' +
      'It has no injection annotation, and no set-up method sets it.',
    help:
      'Set the field where it is declared or in every constructor, or annotate it as nullable. ' +
      'If a method always sets it before the object is used, annotate that method with @Initializer.',
    load: () => import('./unset-fields'),
  },
} satisfies Record<string, Rule>;

function namesOf<Name extends string>(table: Record<Name, Rule>): readonly Name[] {
  return Object.keys(table) as Name[];
}

export const AUDIT_RULES = namesOf(TABLE);

export type AuditRule = (typeof AUDIT_RULES)[number];

/** @internal The published types leave this out, or their users would need Node's types for those of the hooks. */
export const RULES: Readonly<Record<AuditRule, Rule>> = TABLE;

export const DEFAULT_RULES: readonly AuditRule[] = AUDIT_RULES.filter((name) => RULES[name].onByDefault);
