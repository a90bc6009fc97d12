import { u2 } from '../classfile/bytes';
import type { Member } from '../classfile/class-file';
import { POOL_COUNT_OFFSET } from '../classfile/constant-pool';
import { ConstantWriter } from '../classfile/constant-writer';
import { type CodeEdit, editCode } from '../classfile/edit-code';
import { binaryName } from '../classfile/names';
import { Patches } from '../classfile/patches';
import { nestingOf } from '../classfile/structure';
import { Access, U2_MAX } from '../classfile/tables';
import type { DeclaredClass } from '../nullness/declared-class';
import { type Bank, Banks } from './banks';
import { emitChecks, usesInstanceHelper } from './emit';
import { exceptionProblem, type FailurePolicy } from './failure-policy';
import { CLASS_CONSTANT_VERSION, helpersFor } from './helpers';
import { messageTable } from './message-table';
import { type MethodPlan, planClass } from './plan';
import { RECORD_NAME, undoRecord } from './undo-record';

export interface Instrumented {
  /** The compiler's own bytes when there is no check. */
  readonly bytes: Buffer;
  readonly checks: number;
  /** What went into each method that has checks. */
  readonly plans: readonly MethodPlan[];
  readonly edits: readonly CodeEdit[];
  /** The methods that went without their checks, for lack of room. */
  readonly crowdedOut: readonly Member[];
}

type Rewritten = Omit<Instrumented, 'plans' | 'crowdedOut'>;

/** Adds the checks to a class as the compiler wrote it. Warnings go to `owner`. */
export function instrumentClass(owner: DeclaredClass, policy: FailurePolicy): Instrumented {
  const crowdedOut: Member[] = [];
  let plans = planClass(owner);
  while (plans.length > 0) {
    const outcome = rewrite(owner, plans, policy);
    if (outcome === undefined) break;
    if (!Array.isArray(outcome))
      return { bytes: outcome.bytes, checks: outcome.checks, plans, edits: outcome.edits, crowdedOut };
    for (const { code } of outcome) {
      crowdedOut.push(code.method);
      const method = `${owner.name}.${owner.file.nameOf(code.method)}`;
      owner.warn(
        `${method} is left unchecked: its checks would take it past the JVM's limit of 65,535 bytes`,
      );
    }
    plans = plans.filter((plan) => !outcome.includes(plan));
  }
  for (const { code } of plans) crowdedOut.push(code.method);
  return { bytes: owner.file.bytes, checks: 0, plans: [], edits: [], crowdedOut };
}

/** The new class; or the methods that have no room for their checks; or undefined when the class has none. */
function rewrite(
  owner: DeclaredClass,
  plans: readonly MethodPlan[],
  policy: FailurePolicy,
): Rewritten | MethodPlan[] | undefined {
  const { file } = owner;
  const banks = new Banks(owner.root.settings);
  let checks = 0;
  const numbers = plans.map((plan) =>
    plan.checks.map((check) => {
      const numbered = banks.number(check.site);
      if (usesInstanceHelper(plan, check)) numbered.bank.needsInstanceHelper = true;
      else numbered.bank.needsStaticHelper = true;
      if (check.site.exception !== undefined) warnOfUnfitException(owner, check.site.exception);
      checks++;
      return numbered;
    }),
  );

  const constants = new ConstantWriter(file.pool.count);
  const recordName = constants.append(RECORD_NAME_ENTRY, 1);
  const codeName = u2(file.bytes, plans[0].code.header - 6);
  const helpers = banks.all.map((bank) => linkHelpers(owner, bank, policy, constants, codeName));
  const methodCount = helpers.reduce((count, { methodCount }) => count + methodCount, file.methods.length);

  const patches = new Patches(file.bytes);
  const poolCount = patches.reserveU2(POOL_COUNT_OFFSET);
  const pool = patches.insert(file.pool.end, []);
  patches.setU2(file.methodTable, methodCount);
  const edits = plans.map((plan, i) => emitChecks(plan, numbers[i]));
  const tooLarge = plans.filter((_, i) => !editCode(edits[i], patches, constants));
  if (tooLarge.length > 0) return tooLarge;

  const attributeCount = u2(file.bytes, file.attributes) + 1;
  if (constants.overflows || methodCount > U2_MAX || attributeCount > U2_MAX) {
    const full = constants.overflows ? 'constant pool' : 'table of methods or attributes';
    owner.warn(`${owner.name} is left unchecked: its ${full} has no room for the checks`);
    return undefined;
  }
  for (const { methods } of helpers) patches.insert(file.attributes, methods);
  patches.setU2(file.attributes, attributeCount);

  patches.settle(poolCount, constants.count);
  patches.fill(pool, constants.toBytes());
  return { bytes: patches.apply(undoRecord(patches, recordName)), checks, edits };
}

const RECORD_NAME_ENTRY = ((): Uint8Array => {
  const writer = new ConstantWriter(0);
  writer.uniqueUtf8(RECORD_NAME);
  return writer.toBytes();
})();

function linkHelpers(
  owner: DeclaredClass,
  bank: Bank,
  policy: FailurePolicy,
  constants: ConstantWriter,
  codeName: number,
): { methods: Uint8Array; methodCount: number } {
  const { file } = owner;
  const table = messageTable(bank.argumentSites, bank.stateSites);
  const host = { version: file.version, isInterface: (file.access & Access.INTERFACE) !== 0 };
  const { fragment, instanceHelper, staticHelper } = helpersFor(bank, table, host, policy);
  const imports = [file.thisIndex, codeName, constants.uniqueUtf8(table.text), table.phraseCount];
  if (policy.onNull.kind === 'assert') {
    const subject = topLevelClass(owner);
    imports.push(
      file.version < CLASS_CONSTANT_VERSION
        ? constants.string(binaryName(subject))
        : constants.class(subject),
    );
  }
  bank.instanceHelper = constants.count + instanceHelper;
  bank.staticHelper = constants.count + staticHelper;
  return { methods: fragment.link(constants, imports), methodCount: fragment.methodCount };
}

/** As for an `assert` statement, the top-level class's status counts for all those inside it. */
function topLevelClass(owner: DeclaredClass): string {
  let { context } = owner;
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
