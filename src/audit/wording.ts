import type { Callee } from '../analysis/members';
import type { Value } from '../analysis/values';
import { simpleName } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import { parameterName } from '../verdicts/parameter-names';
import type { MethodNullness } from '../verdicts/positions';
import type { Verdict } from '../verdicts/verdict';
import type { AuditedMethod } from './rule';

// The phrases that messages are made of. Stored baselines hold messages, so a phrase must not change.

export function nonNull(verdict: Verdict): string {
  return `non-null (${(verdict.declared ?? verdict).reason})`;
}

/** `parameter 'name'`, or `parameter 0` where the class file has no name. `i` counts the descriptor's parameters. */
export function parameterLabel(owner: DeclaredClass, nullness: MethodNullness, i: number): string {
  const name = parameterName(owner, nullness, i);
  return `parameter ${name === undefined ? nullness.parameters[i].index : `'${name}'`}`;
}

/** As in `Shop.buy()` or `new Shop()`. */
export function calleeLabel({ owner, name }: Callee): string {
  const className = simpleName(owner.name) || owner.name;
  return name === '<init>' ? `new ${className}()` : `${className}.${name}()`;
}

export function fieldLabel({ owner, name }: { readonly owner: string; readonly name: string }): string {
  return `field ${simpleName(owner)}.${name}`;
}

/** "passes null", or "may pass null" when only some paths bring it. */
export function handsOver(method: AuditedMethod, verb: 'pass' | 'return' | 'write', value: Value): string {
  const action = value.mixed ? `may ${verb}` : verb === 'pass' ? 'passes' : `${verb}s`;
  return `${action} ${nullSource(method, value)}`;
}

function nullSource({ owner, nullness }: AuditedMethod, { source }: Value): string {
  switch (source?.kind) {
    case 'parameter':
      return `its nullable ${parameterLabel(owner, nullness, source.index)}`;
    case 'result':
      return `the nullable result of ${calleeLabel(source.callee)}`;
    case 'library':
      return `the nullable result of ${simpleName(source.method.owner)}.${source.method.name}()`;
    case 'field':
      return `the nullable ${fieldLabel(source.reference)}`;
    default:
      return 'null';
  }
}

/** The declaration behind a value that is promised. */
export function promise({ owner, nullness }: AuditedMethod, { source }: Value): string {
  if (source?.kind === 'parameter') {
    const { verdict } = nullness.parameters[source.index];
    return `its ${parameterLabel(owner, nullness, source.index)}, which is ${nonNull(verdict)}`;
  }
  if (source?.kind !== 'result') throw new Error('only a parameter or a result can be promised');
  const { callee } = source;
  return `the result of ${calleeLabel(callee)}, which is ${nonNull(callee.nullness.result.verdict)}`;
}
