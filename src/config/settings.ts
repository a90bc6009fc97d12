import { internalName } from '../classfile/names';
import { badSettings } from '../errors';
import type { AuditRule, CheckKind, CommandOptions } from './options';
import { Patterns } from './patterns';
import { type Preset, PRESETS, STANDARD } from './presets';
import { at, keyFor, parseSwitch, parseValue, type Value } from './values';

export const SWITCH_VARIABLE = 'NOTNULL_INSTRUMENT';

export type Policy =
  | { readonly kind: 'throw' | 'warn' | 'assert' }
  | { readonly kind: 'handler'; readonly owner: string; readonly method: string };

/** Options once they are checked. Annotation names have dots throughout; other classes have internal names. */
export interface Settings {
  readonly enabled: boolean;
  readonly preset: Preset;
  readonly implicit: boolean;
  readonly builtInNotNull: boolean;
  readonly notNull: ReadonlySet<string>;
  readonly builtInNullable: boolean;
  readonly nullable: ReadonlySet<string>;
  readonly skipAnnotated: ReadonlySet<string>;
  /** The annotation names that the user wrote, by flag. */
  readonly configuredNames: Readonly<Record<string, readonly string[]>>;
  readonly excludes: Patterns;
  readonly skip: Patterns;
  readonly marked: Patterns;
  readonly classpath: readonly string[];
  readonly argumentException: string;
  readonly returnException: string;
  readonly onNull: Policy;
  readonly checks: Readonly<Record<CheckKind, boolean>>;
  readonly visibility: 'all' | 'api';
  readonly out: string | undefined;
  readonly stripSignatures: boolean;
  readonly dryRun: boolean;
  readonly allowMissing: boolean;
  readonly strict: boolean;
  readonly bytecode: boolean;
  readonly auditRules: ReadonlySet<AuditRule>;
  readonly baseline: string | undefined;
}

const DEFAULT_RULES = [
  'null-argument',
  'null-return',
  'null-field',
  'redundant-null-check',
  'misplaced-annotation',
];

/** Checks everything up front, so that a mistake stops the run before anything is written. */
export function resolveSettings(
  options: CommandOptions,
  environment: NodeJS.ProcessEnv = process.env,
): Settings {
  const values: Partial<Record<keyof CommandOptions, Value>> = {};
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const key = keyFor(name);
    values[key] = at(name, () => parseValue(key, value));
  }
  const list = (key: keyof CommandOptions): string[] => (values[key] as string[] | undefined) ?? [];
  const text = (key: keyof CommandOptions): string | undefined => values[key] as string | undefined;
  const names = (key: keyof CommandOptions): string[] => list(key).map((name) => name.replaceAll('$', '.'));

  const variable = environment[SWITCH_VARIABLE]?.trim() ?? '';
  const enabledByVariable = variable === '' || at(SWITCH_VARIABLE, () => parseSwitch(variable));

  const preset = values.preset === undefined ? STANDARD : PRESETS[values.preset as keyof typeof PRESETS];
  const notNull = names('notNull').filter((name) => name !== 'defaults');
  const nullable = names('nullable').filter((name) => name !== 'defaults');
  const replacesBoth = preset.listsGoTogether && list('notNull').length + list('nullable').length > 0;
  const keepsNotNull = list('notNull').includes('defaults') || (notNull.length === 0 && !replacesBoth);
  const keepsNullable = list('nullable').includes('defaults') || !replacesBoth;

  if (values.checks !== undefined && list('checks').length === 0)
    throw badSettings('checks: the list is empty');
  const checks = values.checks === undefined ? ['parameters', 'returns'] : list('checks');
  const [policy, handler] = (text('onNull') ?? 'throw').split('#') as [string, string?];
  const rules = [...DEFAULT_RULES, ...list('enable')].filter((rule) => !list('disable').includes(rule));

  return {
    enabled: enabledByVariable && values.instrument !== false,
    preset,
    implicit: values.implicit === true,
    builtInNotNull: keepsNotNull && preset.notNull === undefined,
    notNull: new Set([...notNull, ...((keepsNotNull && preset.notNull) || [])]),
    builtInNullable: preset.nullable === undefined,
    nullable: new Set([...nullable, ...((keepsNullable && preset.nullable) || [])]),
    skipAnnotated: new Set(names('skipAnnotated')),
    configuredNames: {
      '--not-null': notNull,
      '--nullable': nullable,
      '--skip-annotated': names('skipAnnotated'),
    },
    excludes: new Patterns(list('excludes')),
    skip: new Patterns(list('skip')),
    marked: new Patterns(list('marked')),
    classpath: list('classpath'),
    argumentException: internalName(text('argumentException') ?? 'java.lang.IllegalArgumentException'),
    returnException: internalName(text('returnException') ?? 'java.lang.IllegalStateException'),
    onNull:
      handler === undefined
        ? { kind: policy as 'throw' | 'warn' | 'assert' }
        : { kind: 'handler', owner: internalName(policy), method: handler },
    checks: {
      parameters: checks.includes('parameters'),
      returns: checks.includes('returns'),
      fields: checks.includes('fields'),
      elements: checks.includes('elements'),
    },
    visibility: values.visibility === 'api' ? 'api' : 'all',
    out: text('out'),
    stripSignatures: values.stripSignatures === true,
    dryRun: values.dryRun === true,
    allowMissing: values.allowMissing === true,
    strict: values.strict === true,
    bytecode: values.bytecode === true,
    auditRules: new Set(rules as AuditRule[]),
    baseline: text('baseline'),
  };
}
