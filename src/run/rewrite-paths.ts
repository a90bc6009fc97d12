import { type ClassResult, type Destination, isUnchanged } from '../destinations/destination';
import { inPlace } from '../destinations/in-place';
import { NotNullError } from '../errors';
import { shown } from '../files/paths';
import type { FailurePolicy } from '../instrument/failure-policy';
import type { ChangedClass, ProgressListener, RunResult } from '../results';
import type { Settings } from '../settings/settings';
import { hasGivenWay } from '../verdicts/evidence/give-way';
import { describe } from '../workspace/class-store';
import { type InputClass, type OpenInput, Workspace } from '../workspace/workspace';
import type { Fill } from '../writing/atomic-write';
import { ArchiveWriter } from '../zip/archive-writer';
import { Reuse } from './reuse';
import { policyOf, transform } from './transform';
import { UnmatchedSettings } from './unmatched';

export interface RunObserver {
  /** Runs once the size of the job is known. */
  readonly prepare?: (classes: number) => Promise<void>;
  readonly onProgress?: ProgressListener;
  /** Hears what each class is to become. */
  readonly onClass?: (result: ClassResult) => void;
  /** Hears, at the end, of each path that a jar's `Class-Path` added to the search. It may be absent. */
  readonly onReferenced?: (path: string) => void;
}

/**
 * Instruments the inputs or, when the settings are not enabled, restores them.
 * @param settingsKey for a process that may get these inputs again: a text that differs whenever the settings do
 */
export function rewritePaths(
  paths: string | readonly string[],
  settings: Settings,
  observer: RunObserver = {},
  settingsKey?: string,
): Promise<RunResult> {
  const started = Date.now();
  return Workspace.use(paths, settings, async (workspace) => {
    await observer.prepare?.(workspace.classCount);
    const reuse = settingsKey === undefined ? undefined : Reuse.in(workspace, settingsKey);
    const policy = policyOf(settings, workspace.store);
    reuse?.compare(policy);
    const run = new Run(workspace, policy, observer, reuse);
    await run.all();
    if (workspace.errors.length === 0) reuse?.keep();
    for (const path of workspace.classpath.referenced) observer.onReferenced?.(path);
    return {
      ...workspace.outcome(),
      action: settings.enabled ? 'instrument' : 'restore',
      dryRun: settings.dryRun,
      classes: workspace.classCount,
      changed: run.files.length,
      checks: run.checks,
      ...(settings.known.path !== undefined && { known: run.known.size }),
      ...((settings.checks.calls || settings.checks.reads) && { unresolved: run.unresolved }),
      files: run.files,
      milliseconds: Date.now() - started,
    };
  });
}

class Run {
  readonly files: ChangedClass[] = [];
  checks = 0;
  readonly known = new Set<string>();
  unresolved = 0;
  private done = 0;
  private sawRewritten = false;
  private sawEvidence = false;
  private readonly unmatched: UnmatchedSettings;

  constructor(
    private readonly workspace: Workspace,
    private readonly policy: FailurePolicy | undefined,
    private readonly observer: RunObserver,
    private readonly reuse: Reuse | undefined,
  ) {
    this.unmatched = new UnmatchedSettings(workspace.settings);
  }

  async all(): Promise<void> {
    const { workspace } = this;
    const { out } = workspace.settings;
    let destination: Destination;
    try {
      destination =
        out === undefined
          ? inPlace(workspace)
          : (await import('../destinations/copy-out')).copyOut(workspace, out);
    } catch (error) {
      if (!(error instanceof NotNullError) || error.code === 'settings' || out === undefined) throw error;
      return workspace.fail(out, error);
    }
    for (const input of workspace.inputs) {
      if (input.kind === 'archive') await this.archive(input, destination);
      else await this.classFiles(input, destination);
    }
    destination.finish();
    if (this.policy) this.warnOfNoChecks(this.policy);
  }

  private process(source: InputClass): ClassResult | undefined {
    this.observer.onProgress?.(this.done++, this.workspace.classCount);
    return this.workspace.withClass(source, (loaded) => {
      if (this.policy) this.unmatched.observe(loaded.owner);
      this.sawRewritten ||= loaded.rewritten;
      const reused = this.reuse?.resultFor(source, loaded);
      const result = reused ?? transform(loaded, this.policy);
      const gaveWay = reused?.gaveWay ?? (result.checks === 0 && hasGivenWay(loaded.owner));
      this.reuse?.note(source, result, gaveWay);
      for (const name of result.known) this.known.add(name);
      this.unresolved += result.unresolved;
      this.sawEvidence ||= gaveWay;
      this.observer.onClass?.(result);
      return result;
    });
  }

  private async classFiles(input: OpenInput, destination: Destination): Promise<void> {
    const { turns } = this.workspace;
    for (const source of input.classes) {
      this.classFile(input, source, destination);
      if (turns.due) await turns.take();
    }
  }

  private classFile(input: OpenInput, source: InputClass, destination: Destination): void {
    const result = this.process(source);
    try {
      const changed = destination.putClass(input, source, result);
      if (changed && result) this.files.push({ file: describe(source), checks: result.checks });
      this.checks += result?.checks ?? 0;
    } catch (error) {
      this.workspace.fail(describe(source), error);
    }
  }

  private async archive(input: OpenInput, destination: Destination): Promise<void> {
    const { turns, settings } = this.workspace;
    const writer = input.archive && new ArchiveWriter(input.archive);
    const files: ChangedClass[] = [];
    let checks = 0;
    for (const source of input.classes) {
      if (turns.due) await turns.take();
      const result = this.process(source);
      checks += result?.checks ?? 0;
      if (result === undefined || isUnchanged(result)) continue;
      writer?.replace(source.path, result.bytes);
      files.push({ file: describe(source), checks: result.checks });
    }
    try {
      if (files.length > 0) writer?.settleSignatures(settings.stripSignatures);
      const changed = await destination.putArchive(
        input,
        writer && files.length > 0 ? this.fillFrom(writer) : undefined,
      );
      if (changed) for (const file of files) this.files.push(file);
      this.checks += checks;
    } catch (error) {
      this.workspace.fail(shown(input.path), error);
    }
  }

  private fillFrom(writer: ArchiveWriter): Fill {
    const { turns } = this.workspace;
    return async (write) => {
      for (const chunk of writer.chunks()) {
        write(chunk);
        if (turns.due) await turns.take();
      }
    };
  }

  private warnOfNoChecks(policy: FailurePolicy): void {
    const { warnings, errors, classCount, settings } = this.workspace;
    warnings.push(...policy.warnings.map((message) => ({ message })));
    if (classCount > 0) warnings.push(...this.unmatched.warnings());
    if (this.checks > 0 || errors.length > 0 || this.sawRewritten) return;
    // Checks may be left out on purpose, and in a build some modules call for none.
    if (this.known.size > 0 || this.sawEvidence || settings.keepOwnChecks || settings.partOfBuild) return;
    if (classCount > 0) {
      const advice = settings.implicit
        ? ''
        : 'annotate them, mark a package @NullMarked or pass --implicit; ';
      warnings.push({
        message: `no check was added: nothing in these classes calls for one; ${advice}"notnull explain" gives each reason`,
      });
    } else if (!settings.allowMissing) {
      warnings.push({ message: 'no check was added: there are no class files there' });
    }
  }
}
