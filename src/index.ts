import type { AnnotateResult } from './annotate/result';
import type { AuditResult, Finding } from './audit/finding';
import { auditLog } from './audit/sarif';
import type { Options } from './config/options';
import { resolveReportSettings, resolveSettings } from './config/resolve-settings';
import { explainClass } from './explain/explain-class';
import type { ExplainedClass, Explanation } from './explain/explanation';
import { failurePolicy } from './instrument/failure-policy';
import type { ReportResult } from './report/recorded';
import { reportLog } from './report/sarif';
import type { ClassBytesResult, ClassLookup, ProgressListener, RunResult } from './results';
import { annotatePaths } from './run/annotate-paths';
import { auditPaths } from './run/audit-paths';
import { explainPaths } from './run/explain-paths';
import { loadBytes, rewriteBytes } from './run/in-memory';
import { reportFolders } from './run/report-folders';
import { rewritePaths } from './run/rewrite-paths';

export type * from './annotate/result';
export type { AuditResult, Finding } from './audit/finding';
export { readConfigFile } from './config/config-file';
export type { AuditRule } from './audit/rules';
export type { List, Options } from './config/options';
export type { CheckKind } from './settings/settings';
export type { Diagnostic, Outcome } from './diagnostics';
export { type ErrorCode, NotNullError } from './errors';
export type * from './explain/explanation';
export { verdictOf } from './explain/query';
export type { CheckPlace } from './report/note';
export type * from './report/recorded';
export type * from './results';

/** Folders, class files, jars or globs. */
export type Paths = string | readonly string[];

export interface RunOptions extends Options {
  readonly onProgress?: ProgressListener;
}

export interface BytesOptions extends Options {
  /** Supplies `package-info`, outer classes and the like. Without its outer class, a nested one takes no default. */
  readonly lookup?: ClassLookup;
}

export interface ExplainOptions extends Options {
  /** A class pattern or a simple name, and after `#` a member's name. */
  readonly pattern?: string;
  readonly bytecode?: boolean;
}

// The functions on paths report a file's failure in their result, and reject only for wrong settings.
// Those on bytes throw NotNullError. None reads a config file unasked; all heed NOTNULL_INSTRUMENT.

/** Adds the checks, in place unless `out` is set. */
export async function instrument(
  paths: Paths,
  { onProgress, ...options }: RunOptions = {},
): Promise<RunResult> {
  return rewritePaths(paths, resolveSettings(options), { onProgress });
}

/** Takes the checks out, which gives back the compiler's bytes. */
export function restore(paths: Paths, options: RunOptions = {}): Promise<RunResult> {
  return instrument(paths, { ...options, instrument: false });
}

/** Each position's verdict, and the reason for it. */
export async function explain(
  paths: Paths,
  { pattern, ...options }: ExplainOptions = {},
): Promise<Explanation> {
  return explainPaths(paths, pattern, { ...resolveSettings(options), enabled: true });
}

/** Static findings. It writes nothing. */
export async function audit(paths: Paths, { onProgress, ...options }: RunOptions = {}): Promise<AuditResult> {
  return auditPaths(paths, resolveSettings(options), onProgress);
}

/** A type with some of its fields made optional. */
type MayLack<Type, Keys extends keyof Type> = Omit<Type, Keys> & Partial<Pick<Type, Keys>>;

/** An audit's result, which may be one that release 0.1.0 stored. */
type StoredAudit = MayLack<Omit<AuditResult, 'findings'>, 'known' | 'module'> & {
  readonly findings: readonly MayLack<Finding, 'path' | 'repositoryPath' | 'position'>[];
};

/** An audit's result as a SARIF 2.1.0 log that GitHub code scanning takes. */
export function toSarif(result: StoredAudit): object {
  const findings = result.findings.map((finding) => ({
    path: null,
    repositoryPath: null,
    position: null,
    ...finding,
  }));
  return auditLog({ known: 0, module: null, ...result, findings }).log;
}

/** What `onNull: 'record'` has noted in some folders. With `updateKnown`, it adds that to the known file. */
export async function report(folders: Paths = [], options: Options = {}): Promise<ReportResult> {
  return reportFolders([folders].flat(), resolveReportSettings(options));
}

/** The positions of a report that its known file does not list, as a SARIF 2.1.0 log. */
export function reportToSarif(result: ReportResult): object {
  return reportLog(result).log;
}

/** Writes `@Nullable` into the sources of the classes, where their code or a recording shows null. */
export async function annotate(
  paths: Paths,
  { onProgress, ...options }: RunOptions = {},
): Promise<AnnotateResult> {
  return annotatePaths(paths, resolveReportSettings(options), { onProgress });
}

export function instrumentBytes(
  bytes: Uint8Array,
  { lookup, ...options }: BytesOptions = {},
): ClassBytesResult {
  return rewriteBytes(bytes, resolveSettings(options), lookup);
}

export function restoreBytes(bytes: Uint8Array): ClassBytesResult {
  return instrumentBytes(bytes, { instrument: false });
}

export function explainBytes(
  bytes: Uint8Array,
  { lookup, ...options }: BytesOptions & { readonly bytecode?: boolean } = {},
): ExplainedClass {
  const settings = resolveSettings(options);
  const { loaded, store } = loadBytes(bytes, settings, lookup);
  return explainClass(
    loaded.owner,
    failurePolicy(settings, (name) => store.find(name)),
  );
}
