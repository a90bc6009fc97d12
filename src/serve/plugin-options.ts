import { type OptionRow, OPTIONS } from '../config/options';
import type { ServedCommand } from './protocol';

export interface PluginOption extends Pick<OptionRow, 'kind' | 'alias' | 'choices' | 'help'> {
  /** For the kind `path`: whether it names a file, not a folder. */
  readonly isFile?: boolean;
  /** Whether it can change what `instrument` leaves in the classes, or whether that fails. */
  readonly shapesClasses: boolean;
}

const ONLY_OUTPUT = ['json', 'quiet', 'verbose'];

/** What only a plugin has. */
// prettier-ignore
export const PLUGIN_ONLY = {
  config: { kind: 'path', isFile: true, shapesClasses: true,
    help: 'read settings from this file (default: the nearest notnull.config.json, up to the root project)' },
  mode: { kind: 'text', choices: ['classes', 'agent'], shapesClasses: true,
    help: 'put the checks into the class files, or leave those alone and give the tests the agent (default: classes)' },
  node: { kind: 'text', shapesClasses: false,
    help: 'the Node program to run on (default: one on the PATH, else the runtime artifact)' },
  pattern: { kind: 'text', shapesClasses: false,
    help: 'for explain: the classes to show, and after # a member' },
  failOnFindings: { kind: 'boolean', shapesClasses: false,
    help: 'for audit and report: whether what they find fails the build (default: true)' },
} as const satisfies Record<string, PluginOption>;

/** Every setting of the plugins. `npm run plugins` generates their Java classes from this. */
export const PLUGIN_OPTIONS: Readonly<Record<string, PluginOption>> = {
  ...Object.fromEntries(
    Object.entries(OPTIONS).map(([key, { flag, kind, alias, choices, help, commands }]) => {
      const shapesClasses = commands.includes('instrument') && !ONLY_OUTPUT.includes(key);
      return [key, { kind, alias, choices, help, shapesClasses, isFile: flag.endsWith('<file>') }];
    }),
  ),
  ...PLUGIN_ONLY,
};

export function appliesTo(key: keyof typeof OPTIONS, command: ServedCommand): boolean {
  return OPTIONS[key].commands.includes(command);
}
