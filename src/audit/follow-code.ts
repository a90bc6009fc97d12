import { analyse } from '../analysis/analyse';
import { Expressions } from '../analysis/expressions';
import { FlowState, NO_FACTS, NON_NULL, UNKNOWN, type Value } from '../analysis/values';
import { isStatic } from '../classfile/class-file';
import { type Code, lineAt, maxLocalsOf } from '../classfile/code';
import { CompilerTests } from '../flow/compiler-tests';
import { isCheckedInMethod } from '../policy/omissions';
import type { AuditedMethod, CodeHooks, Report } from './rule';

/** A rule that is on, and how it reports at a pc of the method at hand. */
export interface Watcher {
  readonly hooks: CodeHooks;
  reportAt(pc: number): Report;
}

/** One test for null in the source. A `finally` block is compiled once for each way out, so it can have copies. */
interface Comparison {
  readonly pc: number;
  readonly line: number | undefined;
  readonly variable: string | number | undefined;
  readonly values: Value[];
}

/** Follows values through a method's code, and shows the rules what happens to them. */
export function followCode(method: AuditedMethod, code: Code, watchers: readonly Watcher[]): void {
  let compilerTests: CompilerTests | undefined;
  const compiler = (): CompilerTests => (compilerTests ??= new CompilerTests(code));
  const tell = (pc: number, event: (hooks: CodeHooks, report: Report) => void): void => {
    for (const watcher of watchers) event(watcher.hooks, watcher.reportAt(pc));
  };
  const comparisons: Comparison[] = [];
  const expressions = new Expressions();

  analyse({ code, members: method.members, expressions }, entryState(method, code, expressions), {
    call(pc, call) {
      tell(pc, (hooks, report) => hooks.call?.(method, call, report));
      const { reference, args } = call;
      if (reference.owner !== 'java/util/Objects' || reference.name !== 'requireNonNull') return;
      if (args.length > 0 && !compiler().wroteRequireNonNull(pc))
        tell(pc, (hooks, report) => hooks.required?.(method, args[0], report));
    },
    returned: (pc, value) => tell(pc, (hooks, report) => hooks.returned?.(method, value, report)),
    written: (pc, field, value) => tell(pc, (hooks, report) => hooks.written?.(method, field, value, report)),
    comparedWithNull(pc, value) {
      const [line, variable] = [lineAt(code, pc), compiler().variableTested(pc)];
      const original =
        variable !== undefined &&
        comparisons.find((other) => other.line === line && other.variable === variable);
      if (original) original.values.push(value);
      else comparisons.push({ pc, line, variable, values: [value] });
    },
  });

  for (const { pc, values } of comparisons) {
    if (!compiler().wroteComparison(pc))
      tell(pc, (hooks, report) => hooks.compared?.(method, values, report));
  }
}

export function entryState(
  { owner, nullness }: AuditedMethod,
  code: Code,
  expressions: Expressions,
): FlowState {
  const locals = new Array<Value>(maxLocalsOf(code)).fill(UNKNOWN);
  if (!isStatic(nullness.member)) locals[0] = { ...NON_NULL, key: expressions.self };
  nullness.parameters.forEach((parameter, index) => {
    const { slot, verdict } = parameter;
    const key = expressions.parameter(index);
    const source = { kind: 'parameter', index } as const;
    if (verdict.nullness === 'unspecified') locals[slot] = { ...UNKNOWN, key };
    else if (verdict.nullness === 'nullable') locals[slot] = { ...UNKNOWN, key, state: 'nullable', source };
    else
      locals[slot] = {
        ...NON_NULL,
        key,
        promised: isCheckedInMethod(owner, nullness.member, parameter),
        source,
      };
  });
  return new FlowState(locals, [], NO_FACTS);
}
