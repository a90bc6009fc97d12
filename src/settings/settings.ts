import type { KnownPositions } from './known-positions';
import type { Patterns } from './patterns';
import type { Preset } from './presets';

export type CheckKind = 'parameters' | 'returns' | 'fields' | 'elements' | 'calls' | 'reads';

export type Policy =
  | { readonly kind: 'throw' | 'warn' | 'assert' | 'record' }
  | { readonly kind: 'handler'; readonly owner: string; readonly method: string };

/** Options once they are checked. Annotation names have dots throughout; other classes have internal names. */
export interface Settings {
  readonly enabled: boolean;
  readonly preset: Preset;
  readonly implicit: boolean;
  /** Whether a default holds even against evidence that null arrives. */
  readonly strictDefaults: boolean;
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
  /** The roots that people write in, and those that tools write in. Undefined: told from the input's place. */
  readonly sources: readonly string[] | undefined;
  readonly generated: readonly string[] | undefined;
  /** Where `--on-null record` puts its notes, unless the running JVM names a folder. */
  readonly records: string | undefined;
  readonly known: KnownPositions;
  readonly updateKnown: boolean;
  readonly markPackages: boolean;
  readonly keepOwnChecks: boolean;
  readonly visibility: 'all' | 'api';
  readonly out: string | undefined;
  readonly stripSignatures: boolean;
  readonly dryRun: boolean;
  readonly allowMissing: boolean;
  readonly strict: boolean;
  readonly verbose: boolean;
  readonly bytecode: boolean;
  readonly auditRules: ReadonlySet<string>;
  readonly baseline: string | undefined;
  /** Whether the run is one of many that share these settings, so that some may match nothing here. */
  readonly partOfBuild: boolean;
}
