import type { Assembler } from '../classfile/assembler';
import type { Fragment } from '../classfile/fragment';
import { FRAMES_VERSION, Op, Tag } from '../classfile/tables';
import { type Bank, isIdle, NO_HELPERS } from './banks';
import { defineWalker, walkKey } from './element-walkers';
import { constructorFor, type FailurePolicy } from './failure-policy';
import { type Helper, HelperKit, Import } from './helper-kit';
import { defineRecorder, RECORD } from './recorder';
import { defineMemory, loadMemory, MEMORY_VERSION } from './recorder-memory';
import { THROWABLE, trimStackTrace } from './stack-traces';

// The methods that checks call. In Java they would read:
//
//   private void $notnull$check(Object value, int site) { if (value == null) $notnull$fail(site); }
//   private static void $notnull$static(Object value, int site) { … the same … }
//   private static void $notnull$fail(int site) { build the exception; apply the policy }
//
// Calling a static method waits while another thread initialises the class, so instance methods get
// an instance helper.

/** `ldc` can load a class from Java 5 on. */
export const CLASS_CONSTANT_VERSION = 49;

const OBJECT = 'Ljava/lang/Object;';
const STRING = 'Ljava/lang/String;';
/** `--on-null warn` shows the method and its caller. */
const WARNING_FRAMES = 2;

export interface BankHelpers {
  readonly fragment: Fragment;
  /** The helpers' Methodrefs, counted within the fragment. */
  readonly references: Bank['helpers'];
}

export interface Host {
  readonly version: number;
  readonly isInterface: boolean;
}

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, BankHelpers>();

/** Classes differ in few ways that matter here, so most of them share one assembly. */
function assembleOnce(
  key: string,
  host: Host,
  bankIndex: number,
  assemble: (kit: HelperKit) => Bank['helpers'],
): BankHelpers {
  const { isInterface, version } = host;
  const hasFrames = version >= FRAMES_VERSION;
  const fullKey = `${+isInterface}${Math.min(version, MEMORY_VERSION)} ${bankIndex} ${key}`;
  let helpers = remembered.get(fullKey);
  if (helpers === undefined) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    const kit = new HelperKit(bankIndex, isInterface, hasFrames);
    remembered.set(fullKey, (helpers = { references: assemble(kit), fragment: kit.fragment }));
  }
  return helpers;
}

/** @param separator that of the bank's message table */
export function helpersFor(bank: Bank, separator: string, host: Host, policy: FailurePolicy): BankHelpers {
  const needs = `${+bank.needsInstanceHelper}${+bank.needsStaticHelper}`;
  const argument = bank.argumentSites.length > 0 ? bank.argumentException : '';
  const state = bank.stateSites.length > 0 ? bank.stateException : '';
  const contents = bank.contents ? walkKey(bank.contents) : '';
  const key = `${needs} ${argument} ${state} ${contents} ${separator}${policy.key}`;
  return assembleOnce(key, host, bank.index, (kit) =>
    isIdle(bank) ? defineIdle(kit, bank) : defineHelpers(kit, bank, separator, host, policy),
  );
}

/** The methods that the policy needs once in a class, if any. */
export function sharedHelpersFor(host: Host, { onNull, records }: FailurePolicy): Fragment | undefined {
  if (onNull.kind !== 'record') return undefined;
  return assembleOnce(`recorder ${records}`, host, 0, (kit) => {
    defineRecorder(kit, records);
    if (host.version >= MEMORY_VERSION) defineMemory(kit);
    return NO_HELPERS;
  }).fragment;
}

function failHelper(kit: HelperKit, { contents }: Bank): Helper {
  return kit.helper('fail', contents ? `(I${STRING})V` : '(I)V', true);
}

function checkHelper(kit: HelperKit, isStatic: boolean): Helper {
  return kit.helper(isStatic ? 'static' : 'check', `(${OBJECT}I)V`, isStatic);
}

/** Nothing calls these yet. Hot swap can give a method a new body, but cannot add one to a class. */
function defineIdle(kit: HelperKit, bank: Bank): Bank['helpers'] {
  const idle = (helper: Helper): void => kit.define(helper, 0, 0, (code) => code.op(Op.RETURN));
  if (bank.needsInstanceHelper) idle(checkHelper(kit, false));
  if (bank.needsStaticHelper) idle(checkHelper(kit, true));
  idle(failHelper(kit, bank));
  return NO_HELPERS;
}

function defineHelpers(
  kit: HelperKit,
  bank: Bank,
  separator: string,
  host: Host,
  policy: FailurePolicy,
): Bank['helpers'] {
  const fail = failHelper(kit, bank);
  const instance = bank.needsInstanceHelper ? defineCheck(kit, bank, fail, false) : 0;
  const staticCheck = bank.needsStaticHelper ? defineCheck(kit, bank, fail, true) : 0;
  kit.define(fail, 7, 2, (code) => {
    if (policy.onNull.kind === 'record') return callRecorder(kit, code, bank, separator, host);
    if (policy.onNull.kind === 'assert') returnUnlessAsserting(code, host);
    newException(code, bank, separator);
    trimStackTrace(code, bank.contents ? 2 : 1, policy.onNull.kind === 'warn' ? WARNING_FRAMES : undefined);
    applyPolicy(code, policy);
  });
  return { instance, static: staticCheck, fail: kit.reference(fail) };
}

function callRecorder(kit: HelperKit, code: Assembler, bank: Bank, separator: string, host: Host): void {
  // Only a map, or contents within contents, leave open which type argument the null belongs to.
  const { kind, inner = [] } = bank.contents ?? {};
  const namesElement = kind === 'keys' || kind === 'values' || inner.length > 0;
  loadMemory(code, host.version);
  code.op(Op.ILOAD_0).ref(Op.LDC_W, Import.policyConstant);
  loadTable(code, separator)
    .ref(Op.SIPUSH, Import.phraseCount)
    .op(namesElement ? Op.ALOAD_1 : Op.ACONST_NULL);
  kit.call(code, RECORD);
  code.op(Op.RETURN);
}

function loadTable(code: Assembler, separator: string): Assembler {
  return code.ref(Op.LDC_W, code.constants.entry(Tag.STRING, Import.messageTable)).string(separator);
}

function defineCheck(kit: HelperKit, { contents }: Bank, fail: Helper, isStatic: boolean): number {
  const check = checkHelper(kit, isStatic);
  const walker = contents && defineWalker(kit, contents, isStatic);
  kit.define(check, 2, 0, (code, value) => {
    const site = Op.ILOAD_0 + value + 1;
    if (walker) {
      if (!isStatic) code.load(0);
      kit.call(code.load(value), walker); // where a null is, or null
      code.op(Op.DUP, Op.ASTORE_0 + value).jump(Op.IFNULL, 'passed');
      code.op(site).load(value);
    } else {
      code.load(value).jump(Op.IFNONNULL, 'passed').op(site);
    }
    kit.call(code, fail);
    code.target('passed').op(Op.RETURN);
  });
  return kit.reference(check);
}

function returnUnlessAsserting(code: Assembler, { version }: Host): void {
  code.ref(Op.LDC_W, Import.policyConstant);
  if (version < CLASS_CONSTANT_VERSION)
    code.call(Op.INVOKESTATIC, 'java/lang/Class', 'forName', `(${STRING})Ljava/lang/Class;`);
  code.call(Op.INVOKEVIRTUAL, 'java/lang/Class', 'desiredAssertionStatus', '()Z');
  code.jump(Op.IFNE, 'asserting').op(Op.RETURN).target('asserting');
}

/** Leaves the exception on the stack. The site is in slot 0, and an element's place in slot 1. */
function newException(code: Assembler, bank: Bank, separator: string): void {
  const construct = (exception: string): void => {
    code.op(Op.ILOAD_0, Op.IADD, Op.AALOAD, Op.SWAP); // format, parts
    code.call(Op.INVOKESTATIC, 'java/lang/String', 'format', `(${STRING}[${OBJECT})${STRING}`);
    if (bank.contents)
      code.load(1).call(Op.INVOKEVIRTUAL, 'java/lang/String', 'concat', `(${STRING})${STRING}`);
    code.type(Op.NEW, exception).op(Op.DUP_X1, Op.SWAP); // new, new, message
    code.call(Op.INVOKESPECIAL, exception, '<init>', constructorFor(exception));
    // The cast spares the verifier from loading a class that may not be at hand.
    if (!ALWAYS_AT_HAND.includes(exception)) code.type(Op.CHECKCAST, THROWABLE);
  };
  const both = bank.argumentSites.length > 0 && bank.stateSites.length > 0;
  const parts = `[${STRING}`;

  loadTable(code, separator)
    .call(Op.INVOKEVIRTUAL, 'java/lang/String', 'split', `(${STRING})${parts}`)
    .op(Op.DUP); // parts, parts
  if (both) code.op(Op.ILOAD_0).jump(Op.IFLT, 'state');
  if (bank.argumentSites.length > 0) {
    code.ref(Op.SIPUSH, Import.phraseCount);
    construct(bank.argumentException);
  }
  if (both) code.jump(Op.GOTO, 'made').target('state', [], [parts, parts]);
  if (bank.stateSites.length > 0) {
    code.op(Op.DUP, Op.ARRAYLENGTH);
    construct(bank.stateException);
  }
  if (both) code.target('made', [], [`L${THROWABLE};`]);
}

const ALWAYS_AT_HAND = ['java/lang/IllegalArgumentException', 'java/lang/IllegalStateException'];

function applyPolicy(code: Assembler, { onNull, handler }: FailurePolicy): void {
  if (handler) {
    const { constants } = code;
    const method = constants.method(
      constants.class(handler.owner),
      handler.name,
      handler.descriptor,
      handler.inInterface,
    );
    code.ref(Op.INVOKESTATIC, method).op(Op.RETURN);
  } else if (onNull.kind === 'warn') {
    code.call(Op.INVOKEVIRTUAL, THROWABLE, 'printStackTrace', '()V').op(Op.RETURN);
  } else {
    code.op(Op.ATHROW);
  }
}
