import { binaryName, packageOf, simpleName } from '../classfile/names';
import { didYouMean, nearMiss } from '../config/suggest';
import { explainClass } from '../explain/explain-class';
import type { ExplainedClass, Explanation, PackageTotals } from '../explain/explanation';
import { holdsReference } from '../explain/query';
import { failurePolicy } from '../instrument/failure-policy';
import { REWRITTEN } from '../instrument/original';
import { compilePattern } from '../settings/patterns';
import type { Settings } from '../settings/settings';
import { describe } from '../workspace/class-store';
import { Workspace } from '../workspace/workspace';
import { UnmatchedSettings } from './unmatched';

/** @param pattern a class pattern or a simple name, and after `#` a member's name */
export function explainPaths(
  paths: string | readonly string[],
  pattern: string | undefined,
  settings: Settings,
): Promise<Explanation> {
  const [classPattern, member] = (pattern ?? '**').split('#') as [string, string?];
  const expression = compilePattern(classPattern || '**');
  return Workspace.use(paths, settings, async (workspace) => {
    const policy = failurePolicy(settings, (name) => workspace.store.find(name));
    const unmatched = new UnmatchedSettings(settings);
    const classes: (ExplainedClass & { file: string })[] = [];
    const packages = new Map<string, PackageTotals>();
    const passedOver: string[] = [];

    await workspace.visitClasses(({ owner, rewritten }, location) => {
      unmatched.observe(owner);
      const names = [owner.name, owner.name.slice(owner.name.lastIndexOf('.') + 1), simpleName(owner.name)];
      if (!names.some((name) => expression.test(name))) return void passedOver.push(...names);
      if (rewritten) owner.warn(`${REWRITTEN}, so it is explained as it stands`);
      const whole = explainClass(owner, policy);
      const wanted = ({ name }: { name: string }): boolean => member === undefined || name === member;
      const explained = {
        ...whole,
        fields: whole.fields.filter(wanted),
        methods: whole.methods.filter(wanted),
      };
      if (
        explained.fields.length + explained.methods.length === 0 &&
        (member !== undefined || owner.name.endsWith('-info'))
      )
        return;
      classes.push({ file: describe(location), ...explained });

      const name = binaryName(packageOf(owner.file.name));
      const totals = packages.get(name) ?? { name, nonNull: 0, nullable: 0, unspecified: 0, checked: 0 };
      packages.set(name, addUp(totals, explained, settings));
    });

    if (pattern !== undefined && classes.length === 0) {
      workspace.warnings.push({
        message: `${pattern} matched nothing${didYouMean(nearMiss(classPattern, passedOver))}`,
      });
    }
    workspace.warnings.push(...unmatched.warnings());
    const byName = (a: { name: string }, b: { name: string }): number =>
      a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
    return {
      ...workspace.outcome(),
      classes: classes.sort(byName),
      packages: [...packages.values()].sort(byName),
    };
  });
}

function addUp(
  totals: PackageTotals,
  { methods, fields }: ExplainedClass,
  { checks }: Settings,
): PackageTotals {
  const positions = [
    ...methods.flatMap(({ parameters, result }) => [...parameters, result]),
    ...(checks.fields || checks.reads ? fields : []),
  ];
  for (const { verdict, checked } of positions.filter(holdsReference)) {
    totals[verdict === 'non-null' ? 'nonNull' : verdict]++;
    if (checked) totals.checked++;
  }
  return totals;
}
