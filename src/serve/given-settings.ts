import { delimiter } from 'node:path';
import { type CommandOptions, OPTIONS } from '../config/options';
import { nearMiss } from '../config/suggest';
import { at, parseSwitch, parseValue, requireChoice } from '../config/values';
import type { Diagnostic } from '../diagnostics';
import { badSettings } from '../errors';
import { PLUGIN_ONLY, PLUGIN_OPTIONS } from './plugin-options';
import type { GivenSetting } from './protocol';

type Value = GivenSetting['value'];

/** A POM that started the command by itself has `notnull.home`, which is no slip for `notnull.node`. */
const EXEC_RECIPE_PROPERTY = 'home';

/** The settings of a POM, a build script or a command line, checked and merged. */
export interface GivenSettings {
  readonly options: CommandOptions;
  readonly plugin: { config?: string; mode?: string; pattern?: string; failOnFindings?: boolean };
  readonly warnings: readonly Diagnostic[];
}

export function readGivenSettings(settings: readonly GivenSetting[]): GivenSettings {
  const keys = Object.keys(PLUGIN_OPTIONS);
  const options: Record<string, Value> = {};
  const plugin: Record<string, Value> = {};
  const warnings: Diagnostic[] = [];
  for (const { key: name, value, origin } of settings) {
    const key = keys.find((candidate) => candidate === name || PLUGIN_OPTIONS[candidate].alias === name);
    if (key === undefined) {
      // A build may have properties of its own with our prefix, such as notnull.version.
      const meant = name === EXEC_RECIPE_PROPERTY ? undefined : nearMiss(name, keys);
      if (meant)
        warnings.push({ message: `${origin} is no setting, and is ignored; did you mean ${meant}?` });
    } else if (key in PLUGIN_ONLY) {
      plugin[key] = at(origin, () => chosen(key, shaped(key, value)));
    } else {
      const parsed = at(origin, () => checked(key as keyof CommandOptions, shaped(key, value)));
      // Off wins, wherever it is said.
      if (PLUGIN_OPTIONS[key].kind !== 'switch' || options[key] !== false) options[key] = parsed;
    }
  }
  return { options, plugin, warnings };
}

/** A property can only be text, and stands for a boolean or a list too. */
function shaped(key: string, value: Value): Value {
  if (typeof value !== 'string') return value;
  const { kind } = PLUGIN_OPTIONS[key];
  // Gradle gives `-Pnotnull.strict` as empty text.
  if (kind === 'boolean') return value === '' || parseSwitch(value);
  if (kind !== 'patterns' && kind !== 'paths') return value;
  return value
    .split(kind === 'paths' ? new RegExp(`[,${delimiter}]`) : ',')
    .map((item) => item.trim())
    .filter((item) => item !== '');
}

function chosen(key: string, value: Value): Value {
  const { choices } = PLUGIN_OPTIONS[key];
  if (choices === undefined) return value;
  const choice = String(value).trim();
  requireChoice(choice, choices);
  return choice;
}

function checked(key: keyof CommandOptions, value: Value): Value {
  if (OPTIONS[key].kind === 'paths' && typeof value === 'object') return value;
  const parsed = parseValue(key, value) as Value;
  // In most Maven plugins `skip` is the off switch.
  if (key === 'skip' && ['true', 'false'].includes(String(parsed)))
    throw badSettings('this takes patterns of classes; to switch the checks off, set "instrument" to false');
  return parsed;
}
