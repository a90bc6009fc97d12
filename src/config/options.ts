import { AUDIT_RULES } from '../audit/rules';
import type { CheckKind } from '../settings/settings';

/** A list takes an array, a comma-separated string, or both mixed. Patterns are never split at commas. */
export type List = string | readonly string[];

/** A path from a build plugin, which is taken whole though it may hold a comma or the path separator. */
export interface WholePath {
  readonly path: string;
}

/** The settings as a caller or a config file gives them. Each key is the flag of the same name. */
export interface Options {
  /** Everything is non-null unless annotated nullable. */
  readonly implicit?: boolean;
  /** A default holds even where a framework or a library's contract lets null arrive. The presets imply it. */
  readonly strictDefaults?: boolean;
  /** Replaces the built-in non-null annotations. The word `defaults` stands for them. */
  readonly notNull?: List;
  /** Adds nullable annotations. */
  readonly nullable?: List;
  /** Patterns of classes to which no default from outside applies. */
  readonly excludes?: List;
  /** Patterns of classes that get no checks. */
  readonly skip?: List;
  /** Annotations whose classes and methods get no checks. */
  readonly skipAnnotated?: List;
  /** Patterns of classes that are treated as under `implicit`. */
  readonly marked?: List;
  /** Folders and jars that are only read. */
  readonly classpath?: List;
  /** The source roots that people write in. */
  readonly sources?: List;
  /** The source roots that tools write in. No default reaches their classes. */
  readonly generated?: List;
  /** The folder for the notes of `onNull: 'record'`. */
  readonly records?: string;
  /** A file of positions that get no check. */
  readonly known?: string;
  /** `report` adds the recorded positions to that file. */
  readonly updateKnown?: boolean;
  /** `annotate` also writes `@NullMarked` for each package that only `implicit` or `marked` covers. */
  readonly markPackages?: boolean;
  /** Leaves a parameter alone when its method rejects null by itself. */
  readonly keepOwnChecks?: boolean;
  readonly argumentException?: string;
  readonly returnException?: string;
  /** `throw`, `warn`, `assert`, `record`, or `<class>#<method>`. */
  readonly onNull?: string;
  readonly checks?: string | readonly CheckKind[];
  readonly visibility?: 'all' | 'api';
  readonly preset?: 'eris' | 'intellij';
  /** The off switch: false takes the checks out. */
  readonly instrument?: boolean | string;
  /** Where to write a complete copy, leaving the inputs untouched. */
  readonly out?: string;
  readonly stripSignatures?: boolean;
  readonly dryRun?: boolean;
  readonly allowMissing?: boolean;
  /** Warnings make the result's `ok` false. */
  readonly strict?: boolean;
  /** Audit rules to turn on. */
  readonly enable?: List;
  /** Audit rules to turn off. */
  readonly disable?: List;
  /** A file of audit findings to accept. */
  readonly baseline?: string;
}

/** A config file can also hold what only the command line does. */
export interface ConfigOptions extends Options {
  readonly json?: boolean;
  readonly quiet?: boolean;
  readonly verbose?: boolean;
  readonly bytecode?: boolean;
  readonly sarif?: boolean;
  readonly updateBaseline?: boolean;
  /** For the Java agent: patterns of the jars whose classes get checks too. */
  readonly jars?: List;
}

type PathsKey = 'classpath' | 'sources' | 'generated';

/** The settings of one command, from its flags or from a build plugin. */
export type CommandOptions = Omit<ConfigOptions, PathsKey> & {
  readonly [Key in PathsKey]?: string | readonly (string | WholePath)[];
};

export type CommandName = 'instrument' | 'restore' | 'explain' | 'audit' | 'report' | 'annotate';

/** The headings of the help, in its order. */
export const GROUPS = {
  verdicts: 'What is non-null:',
  checks: 'What is checked:',
  failure: 'What a failure does:',
  adopting: 'Starting in an existing project:',
  files: 'Files:',
  audit: 'Rules and baseline:',
  output: 'Output:',
} as const;

export interface OptionRow {
  /** Empty for a key that no command takes. */
  readonly flag: string;
  /**
   * `names` are split at commas, `paths` at the platform's path separator too, `patterns` never.
   * A `switch` is a boolean that may also be spelled yes, no, on, off, 1 or 0.
   */
  readonly kind: 'boolean' | 'switch' | 'text' | 'path' | 'names' | 'paths' | 'patterns';
  readonly choices?: readonly string[];
  /** A second config key. */
  readonly alias?: string;
  readonly commands: readonly CommandName[];
  readonly group: keyof typeof GROUPS;
  readonly help: string;
  /** For the commands in which the option means something else. */
  readonly helpIn?: Partial<Record<CommandName, string>>;
}

const JUDGING: readonly CommandName[] = ['instrument', 'explain', 'audit', 'annotate'];
const WRITING: readonly CommandName[] = ['instrument', 'restore'];
const JUDGING_AND_REPORT: readonly CommandName[] = [...JUDGING, 'report'];
const ALL: readonly CommandName[] = [...JUDGING_AND_REPORT, 'restore'];

/** The one list of options. The flags, the config file's keys and its schema all come from it. */
// prettier-ignore
export const OPTIONS: Readonly<Record<keyof CommandOptions, OptionRow>> = {
  implicit: { flag: '--implicit', kind: 'boolean', commands: JUDGING, group: 'verdicts',
    help: 'everything is non-null unless annotated nullable' },
  marked: { flag: '--marked <pattern>', kind: 'patterns', commands: JUDGING, group: 'verdicts',
    help: 'the same as --implicit, for matching classes only' },
  strictDefaults: { flag: '--strict-defaults', kind: 'boolean', commands: JUDGING, group: 'verdicts',
    help: "a default holds even where a framework or a library's contract lets null arrive" },
  notNull: { flag: '--not-null <names>', kind: 'names', commands: JUDGING_AND_REPORT, group: 'verdicts',
    help: 'replace the built-in non-null annotations; "defaults" stands for them' },
  nullable: { flag: '--nullable <names>', kind: 'names', commands: JUDGING_AND_REPORT, group: 'verdicts',
    help: 'add nullable annotations' },
  excludes: { flag: '--exclude <pattern>', kind: 'patterns', alias: 'exclude', commands: JUDGING, group: 'verdicts',
    help: 'no default from outside a matching class applies to it' },
  skip: { flag: '--skip <pattern>', kind: 'patterns', commands: JUDGING, group: 'checks',
    help: 'no checks at all in matching classes' },
  skipAnnotated: { flag: '--skip-annotated <names>', kind: 'names', commands: JUDGING, group: 'checks',
    help: 'no checks in classes and methods with these annotations' },
  classpath: { flag: '--classpath <paths>', kind: 'paths', commands: JUDGING_AND_REPORT, group: 'files',
    help: 'folders and jars to read package-info, outer classes, annotations and supertypes from',
    helpIn: { report: "folders with the project's classes, besides those of the modules nearby" } },
  sources: { flag: '--sources <folders>', kind: 'paths', commands: JUDGING_AND_REPORT, group: 'files',
    help: "the source roots that people write in (default: told from the input's place)",
    helpIn: { report: 'the source roots that people write in (default: those of the modules nearby)' } },
  generated: { flag: '--generated <folders>', kind: 'paths', commands: JUDGING_AND_REPORT, group: 'files',
    help: 'the source roots that tools write in; no default reaches their classes',
    helpIn: { report: 'the source roots that tools write in' } },
  records: { flag: '--records <folder>', kind: 'path', commands: JUDGING_AND_REPORT, group: 'adopting',
    help: 'where --on-null record puts its notes (default: notnull-records)',
    helpIn: {
      report: 'the folder to read when none is named (default: notnull-records)',
      annotate: 'the folder of notes to read (default: notnull-records)',
    } },
  known: { flag: '--known <file>', kind: 'path', commands: JUDGING_AND_REPORT, group: 'adopting',
    help: 'the positions that this file lists get no check',
    helpIn: {
      report: 'accept the positions that this file lists',
      annotate: 'take its positions for recorded nulls, and delete those that are annotated',
    } },
  updateKnown: { flag: '--update-known', kind: 'boolean', commands: ['report'], group: 'adopting',
    help: 'add the recorded positions to the known file' },
  markPackages: { flag: '--mark-packages', kind: 'boolean', commands: ['annotate'], group: 'adopting',
    help: 'also write @NullMarked for each package that only --implicit or --marked covers' },
  keepOwnChecks: { flag: '--keep-own-checks', kind: 'boolean', commands: JUDGING_AND_REPORT, group: 'adopting',
    help: 'leave a parameter alone when its method rejects null by itself' },
  checks: { flag: '--checks <kinds>', kind: 'names', choices: ['parameters', 'returns', 'fields', 'elements', 'calls', 'reads'], commands: JUDGING, group: 'checks',
    help: 'what to check (default: parameters,returns)' },
  visibility: { flag: '--visibility <which>', kind: 'text', choices: ['all', 'api'], commands: JUDGING, group: 'checks',
    help: 'check all members, or only those that other packages can use (default: all)' },
  onNull: { flag: '--on-null <policy>', kind: 'text', commands: JUDGING, group: 'failure',
    help: 'throw, warn, assert, record, or <class>#<method> to take the exception (default: throw)' },
  argumentException: { flag: '--argument-exception <class>', kind: 'text', commands: JUDGING, group: 'failure',
    help: 'the exception for a parameter (default: java.lang.IllegalArgumentException)' },
  returnException: { flag: '--return-exception <class>', kind: 'text', commands: JUDGING, group: 'failure',
    help: 'the exception for a result or a field (default: java.lang.IllegalStateException)' },
  preset: { flag: '--preset <tool>', kind: 'text', choices: ['eris', 'intellij'], commands: JUDGING_AND_REPORT, group: 'verdicts',
    help: "that tool's annotations and messages" },
  instrument: { flag: '--enabled <true|false>', kind: 'switch', alias: 'enabled', commands: ['instrument'], group: 'checks',
    help: 'false takes the checks out, as NOTNULL_INSTRUMENT=false does' },
  out: { flag: '--out <path>', kind: 'path', commands: WRITING, group: 'files',
    help: 'write a complete copy there and leave the inputs untouched' },
  jars: { flag: '', kind: 'patterns', commands: [], group: 'files',
    help: 'for the Java agent: check the classes of jars with matching names or paths too' },
  stripSignatures: { flag: '--strip-signatures', kind: 'boolean', commands: WRITING, group: 'files',
    help: 'rewrite a signed jar, dropping its signatures' },
  dryRun: { flag: '--dry-run', kind: 'boolean', commands: [...WRITING, 'annotate'], group: 'files',
    help: 'report what would change and write nothing',
    helpIn: { annotate: 'print a patch for "git apply" and write nothing' } },
  bytecode: { flag: '--bytecode', kind: 'boolean', commands: ['explain'], group: 'output',
    help: 'list each method, with the inserted instructions marked' },
  enable: { flag: '--enable <rules>', kind: 'names', choices: AUDIT_RULES, commands: ['audit'], group: 'audit',
    help: 'turn audit rules on' },
  disable: { flag: '--disable <rules>', kind: 'names', choices: AUDIT_RULES, commands: ['audit'], group: 'audit',
    help: 'turn audit rules off' },
  baseline: { flag: '--baseline <file>', kind: 'path', commands: ['audit'], group: 'audit',
    help: 'accept the findings that this file lists' },
  updateBaseline: { flag: '--update-baseline', kind: 'boolean', commands: ['audit'], group: 'audit',
    help: 'write the current findings to the baseline file' },
  sarif: { flag: '--sarif', kind: 'boolean', commands: ['audit', 'report'], group: 'output',
    help: 'print the findings as SARIF 2.1.0',
    helpIn: { report: 'print the positions as SARIF 2.1.0' } },
  allowMissing: { flag: '--allow-missing', kind: 'boolean', commands: ALL, group: 'files',
    help: 'accept an absent path, such as the test classes of a module without tests',
    helpIn: { report: 'give no warning for an absent folder' } },
  strict: { flag: '--strict', kind: 'boolean', commands: ALL, group: 'output',
    help: 'fail on warnings' },
  json: { flag: '--json', kind: 'boolean', commands: ALL, group: 'output',
    help: 'print the result as JSON' },
  quiet: { flag: '--quiet', kind: 'boolean', commands: ALL, group: 'output',
    help: 'print no summary and no progress',
    helpIn: { explain: 'print only the totals' } },
  verbose: { flag: '--verbose', kind: 'boolean', commands: ALL, group: 'output',
    help: "name each class that changes, and show an internal error's stack",
    helpIn: {
      explain: "show fields too, and an internal error's stack",
      audit: "show an internal error's stack",
      report: "show each position's entry and whole stack",
      annotate: 'show each annotation with its reason',
    } },
};
