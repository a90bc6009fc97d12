import { ClassEdit, codeNameIndex, type NewMethods } from '../classfile/class-edit';
import type { Member } from '../classfile/class-file';
import type { CodeEdit } from '../classfile/code-edit';
import { binaryName } from '../classfile/names';
import { nestingOf } from '../classfile/structure';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { contextOf } from '../verdicts/source-context';
import { type Bank, Banks, isIdle, type Numbered, sitesInOrder } from './banks';
import { emitChecks, helperFor } from './emit';
import { exceptionProblem, type FailurePolicy } from './failure-policy';
import { CLASS_CONSTANT_VERSION, helpersFor, type Host, sharedHelpersFor } from './helpers';
import { messageTable } from './message-table';
import type { ClassPlan, MethodPlan } from './method-plan';
import { planClass } from './plan';
import { noteNames } from './recorder';
import { linkMemory, MEMORY_VERSION } from './recorder-memory';
import { undoRecord } from './undo-record';

export interface Instrumented extends Omit<ClassPlan, 'methods'> {
  /** The compiler's own bytes when nothing in the class calls for a check. */
  readonly bytes: Buffer;
  readonly checks: number;
  /** What went into each method that has checks. */
  readonly edited: readonly EditedMethod[];
  /** The methods that went without their checks, for lack of room. */
  readonly crowdedOut: readonly Member[];
}

export interface EditedMethod {
  readonly plan: MethodPlan;
  readonly edit: CodeEdit;
}

type Attempt =
  | { readonly kind: 'done'; readonly bytes: Buffer; readonly edited: readonly EditedMethod[] }
  | { readonly kind: 'methods-full'; readonly plans: readonly MethodPlan[] }
  | { readonly kind: 'class-full'; readonly table: string };

/** Adds the checks to a class as the compiler wrote it. Warnings go to `owner`. */
export function instrumentClass(
  owner: DeclaredClass,
  policy: FailurePolicy,
  plan: ClassPlan = planClass(owner),
): Instrumented {
  const { methods, known, unresolved } = plan;
  const crowdedOut: Member[] = [];
  for (let plans = methods; plans.length > 0;) {
    const attempt = rewrite(owner, plans, policy);
    if (attempt.kind === 'done') {
      const { bytes, edited } = attempt;
      const checks = edited.reduce((count, { plan }) => count + plan.checks.length, 0);
      return { bytes, checks, edited, crowdedOut, known, unresolved };
    }
    if (attempt.kind === 'class-full') {
      owner.warn(`${owner.name} is left unchecked: its ${attempt.table} has no room for the checks`);
      for (const { code } of plans) crowdedOut.push(code.method);
      break;
    }
    for (const { code } of attempt.plans) {
      crowdedOut.push(code.method);
      const method = `${owner.name}.${owner.file.nameOf(code.method)}`;
      owner.warn(
        `${method} is left unchecked: it is too large for its checks, as the JVM allows 65,535 bytes`,
      );
    }
    plans = plans.map((plan) => (attempt.plans.includes(plan) ? { ...plan, checks: [] } : plan));
  }
  return { bytes: owner.file.bytes, checks: 0, edited: [], crowdedOut, known, unresolved };
}

function rewrite(owner: DeclaredClass, plans: readonly MethodPlan[], policy: FailurePolicy): Attempt {
  const { file } = owner;
  const banks = new Banks(owner.root.settings);
  for (const plan of plans) {
    for (const site of plan.declared) provide(banks.reserve(site), plan.hasThis ? 'instance' : 'static');
  }
  const checked = plans.filter(({ checks }) => checks.length > 0);
  const numbers = checked.map((plan) => numberChecks(owner, plan, banks));

  const edit = new ClassEdit(file);
  const { constants } = edit;
  const record = undoRecord(constants);
  const host = { version: file.version, isInterface: (file.access & Access.INTERFACE) !== 0 };
  const imports = [file.thisIndex, codeNameIndex(plans[0].code)];
  for (const bank of banks.all) edit.addMethods(linkHelpers(owner, host, bank, policy, edit, imports));
  const shared = sharedHelpersFor(host, policy);
  if (shared) edit.addMethods(shared.link(constants, imports));

  const edited = checked.map((plan, i) => ({ plan, edit: emitChecks(plan, numbers[i]) }));
  const tooLarge = edited.filter((method) => !edit.editCode(method.edit));
  if (tooLarge.length > 0) return { kind: 'methods-full', plans: tooLarge.map(({ plan }) => plan) };
  const result = edit.finish(record);
  return result.kind === 'full'
    ? { kind: 'class-full', table: result.table }
    : { kind: 'done', bytes: result.bytes, edited };
}

function numberChecks(owner: DeclaredClass, plan: MethodPlan, banks: Banks): Numbered[] {
  return plan.checks.map(({ site }) => {
    const numbered = banks.number(site);
    provide(numbered.bank, helperFor(plan, site));
    if (site.exception !== undefined) warnOfUnfitException(owner, site.exception);
    return numbered;
  });
}

function provide(bank: Bank, helper: keyof Bank['helpers']): void {
  if (helper === 'instance') bank.needsInstanceHelper = true;
  else if (helper === 'static') bank.needsStaticHelper = true;
}

/** @param classImports the first of the constants that helpers import, which are the same for every bank */
function linkHelpers(
  owner: DeclaredClass,
  host: Host,
  bank: Bank,
  policy: FailurePolicy,
  edit: ClassEdit,
  classImports: readonly number[],
): NewMethods {
  const { constants } = edit;
  if (isIdle(bank)) return helpersFor(bank, '', host, policy).fragment.link(constants, classImports);
  const sites = sitesInOrder(bank);
  const table = messageTable(sites.map(({ message }) => message));
  const { fragment, references } = helpersFor(bank, table.separator, host, policy);
  const imports = [...classImports, constants.uniqueUtf8(table.text), table.phraseCount];
  if (policy.onNull.kind === 'record') {
    imports.push(constants.string(noteNames(sites.map(({ noteName }) => noteName ?? ''))));
    if (host.version >= MEMORY_VERSION)
      imports.push(linkMemory(edit, owner.file.thisIndex, host.isInterface));
  } else if (policy.onNull.kind === 'assert') {
    const subject = topLevelClass(owner);
    imports.push(
      host.version < CLASS_CONSTANT_VERSION
        ? constants.string(binaryName(subject))
        : constants.class(subject),
    );
  }
  const base = constants.count;
  bank.helpers = {
    instance: base + references.instance,
    static: base + references.static,
    fail: base + references.fail,
  };
  return fragment.link(constants, imports);
}

/** As for an `assert` statement, the top-level class's status counts for all those inside it. */
function topLevelClass(owner: DeclaredClass): string {
  let context = contextOf(owner);
  while (context.parent) context = context.parent;
  const { file } = context.owner;
  const chain = new Set([file.name]);
  for (const name of chain) chain.add(nestingOf(file, name)?.outer ?? name);
  return [...chain].at(-1) ?? file.name;
}

function warnOfUnfitException(owner: DeclaredClass, name: string): void {
  const exception = name.startsWith('java/') ? undefined : owner.root.finder.find(name);
  const problem = exception && exceptionProblem(exception);
  if (problem)
    owner.warn(`an annotation in ${owner.name} names an exception that a check cannot throw: ${problem}`);
}
