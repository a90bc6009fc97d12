import { DEFAULT_RULES } from '../audit/rules';
import { internalName } from '../classfile/names';
import { badSettings, NotNullError } from '../errors';
import { KnownPositions } from '../settings/known-positions';
import { Patterns } from '../settings/patterns';
import { PRESETS, STANDARD } from '../settings/presets';
import type { Settings } from '../settings/settings';
import { readKnownFile } from './known-file';
import type { CommandOptions, WholePath } from './options';
import { at, keyFor, parseSwitch, parseValue, textOf, type Value } from './values';

export const SWITCH_VARIABLE = 'NOTNULL_INSTRUMENT';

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
  const list = (key: keyof CommandOptions): string[] =>
    ((values[key] as (string | WholePath)[] | undefined) ?? []).map(textOf);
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

  const enabled = enabledByVariable && values.instrument !== false;

  return {
    enabled,
    preset,
    implicit: values.implicit === true,
    strictDefaults: values.strictDefaults === true || preset !== STANDARD,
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
        ? { kind: policy as 'throw' | 'warn' | 'assert' | 'record' }
        : { kind: 'handler', owner: internalName(policy), method: handler },
    checks: {
      parameters: checks.includes('parameters'),
      returns: checks.includes('returns'),
      fields: checks.includes('fields'),
      elements: checks.includes('elements'),
      calls: checks.includes('calls'),
      reads: checks.includes('reads'),
    },
    sources: values.sources === undefined ? undefined : list('sources'),
    generated: values.generated === undefined ? undefined : list('generated'),
    records: text('records'),
    known: knownPositions(text('known'), policy === 'record', enabled),
    updateKnown: values.updateKnown === true,
    markPackages: values.markPackages === true,
    keepOwnChecks: values.keepOwnChecks === true,
    visibility: values.visibility === 'api' ? 'api' : 'all',
    out: text('out'),
    stripSignatures: values.stripSignatures === true,
    dryRun: values.dryRun === true,
    allowMissing: values.allowMissing === true,
    strict: values.strict === true,
    verbose: values.verbose === true,
    bytecode: values.bytecode === true,
    auditRules: new Set(rules),
    baseline: text('baseline'),
    partOfBuild: false,
  };
}

/** For the commands that read a recording. Their known file need not exist yet, and the off switch does not concern them. */
export function resolveReportSettings(options: CommandOptions): Settings {
  return resolveSettings({ ...options, onNull: 'record', instrument: true }, {});
}

function knownPositions(path: string | undefined, isRecording: boolean, enabled: boolean): KnownPositions {
  if (path === undefined) return new KnownPositions();
  try {
    return readKnownFile(path, isRecording);
  } catch (error) {
    // The off switch must work whatever state the file is in.
    if (!enabled && error instanceof NotNullError) return new KnownPositions();
    throw error;
  }
}
