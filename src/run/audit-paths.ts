import { auditClass, loadRules } from '../audit/audit-class';
import { withoutBaseline } from '../audit/baseline';
import type { AuditResult, ClassFinding, Finding } from '../audit/finding';
import { readBaseline } from '../config/baseline-file';
import { shown } from '../files/paths';
import { RepositoryPaths } from '../files/repository';
import type { DeclaredClass } from '../model/declared-class';
import type { ProgressListener } from '../results';
import type { Settings } from '../settings/settings';
import { Workspace } from '../workspace/workspace';
import { UnmatchedSettings } from './unmatched';

export async function auditPaths(
  paths: string | readonly string[],
  settings: Settings,
  onProgress?: ProgressListener,
): Promise<AuditResult> {
  const baseline = settings.baseline === undefined ? [] : readBaseline(settings.baseline);
  const rules = await loadRules(settings.auditRules);
  return Workspace.use(paths, { ...settings, enabled: true, out: undefined }, async (workspace) => {
    const unmatched = new UnmatchedSettings(settings);
    const repository = new RepositoryPaths();
    const onMembers: Finding[] = [];
    const onPackages = new Map<string, Finding>();
    let done = 0;
    await workspace.visitClasses(({ owner, rewritten }) => {
      onProgress?.(done++, workspace.classCount);
      unmatched.observe(owner);
      if (rewritten)
        owner.warn(
          'another tool changed this class after it was instrumented, so it is audited as it stands',
        );
      for (const found of auditClass(owner, rules)) {
        const key = `${found.rule} ${found.class}`;
        if (found.member !== null) onMembers.push(located(found, owner.source?.path, repository));
        else if (!onPackages.get(key)?.path)
          onPackages.set(key, located(found, packageFile(owner, found), repository));
      }
    });
    if (workspace.classCount > 0) workspace.warnings.push(...unmatched.warnings());

    const all = [...onMembers, ...onPackages.values()].sort(byPlace);
    const unknown = all.filter(({ position }) => position === null || !settings.known.has(position));
    const findings = withoutBaseline(unknown, baseline);
    const outcome = workspace.outcome();
    return {
      ...outcome,
      ok: outcome.ok && findings.length === 0,
      classes: workspace.classCount,
      findings,
      accepted: unknown.length - findings.length,
      known: all.length - unknown.length,
      module: repository.workingFolder() ?? null,
    };
  });
}

function located(finding: ClassFinding, file: string | undefined, repository: RepositoryPaths): Finding {
  if (file === undefined) return { ...finding, path: null, repositoryPath: null };
  return { ...finding, path: shown(file), repositoryPath: repository.of(file) ?? null };
}

/** Neither an editor nor GitHub can show a `package-info.java` that is yet to be written, so a class stands in. */
function packageFile(owner: DeclaredClass, { source }: ClassFinding): string | undefined {
  return (owner.root.finder.sources.find(source) ?? owner.source)?.path;
}

function byPlace(a: Finding, b: Finding): number {
  return a.source === b.source ? (a.line ?? 0) - (b.line ?? 0) : a.source < b.source ? -1 : 1;
}
