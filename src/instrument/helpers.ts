import type { Assembler } from '../classfile/assembler';
import type { Fragment } from '../classfile/fragment';
import { FRAMES_VERSION, Op, Tag } from '../classfile/tables';
import type { Bank } from './banks';
import { defineWalker, walkKey } from './element-walkers';
import { constructorFor, type FailurePolicy } from './failure-policy';
import { type Helper, HelperKit, Import } from './helper-kit';
import type { MessageTable } from './message-table';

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
const THROWABLE = 'java/lang/Throwable';
const TRACE = '[Ljava/lang/StackTraceElement;';
/** The check and the cold method. */
const HELPER_FRAMES = 2;
/** `--on-null warn` shows the method and its caller. */
const WARNING_FRAMES = 2;

export interface BankHelpers {
  readonly fragment: Fragment;
  /** The helpers' Methodrefs, counted within the fragment. */
  readonly instanceHelper: number;
  readonly staticHelper: number;
}

interface Host {
  readonly version: number;
  readonly isInterface: boolean;
}

const MAX_REMEMBERED = 2000;
const remembered = new Map<string, BankHelpers>();

/** Classes differ in few ways that matter here, so most of them share one assembly. */
export function helpersFor(bank: Bank, table: MessageTable, host: Host, policy: FailurePolicy): BankHelpers {
  const flags =
    +bank.needsInstanceHelper |
    (+bank.needsStaticHelper << 1) |
    (+host.isInterface << 2) |
    (+(host.version >= CLASS_CONSTANT_VERSION) << 3) |
    (+(host.version >= FRAMES_VERSION) << 4);
  const argument = bank.argumentSites.length > 0 ? bank.argumentException : '';
  const state = bank.stateSites.length > 0 ? bank.stateException : '';
  const contents = bank.contents ? walkKey(bank.contents) : '';
  const key = `${bank.index} ${flags} ${argument} ${state} ${contents} ${table.separator}${policy.key}`;
  let helpers = remembered.get(key);
  if (helpers === undefined) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    remembered.set(key, (helpers = assemble(bank, table, host, policy)));
  }
  return helpers;
}

function assemble(bank: Bank, table: MessageTable, host: Host, policy: FailurePolicy): BankHelpers {
  const kit = new HelperKit(bank.index, host.isInterface, host.version >= FRAMES_VERSION);
  const fail = kit.helper('fail', bank.contents ? `(I${STRING})V` : '(I)V', true);
  const instanceHelper = bank.needsInstanceHelper ? defineCheck(kit, bank, fail, false) : 0;
  const staticHelper = bank.needsStaticHelper ? defineCheck(kit, bank, fail, true) : 0;
  kit.define(fail, 6, 0, (code) => {
    if (policy.onNull.kind === 'assert') returnUnlessAsserting(code, host);
    newException(code, bank, table);
    trimStackTrace(code, policy.onNull.kind === 'warn');
    applyPolicy(code, policy);
  });
  return { fragment: kit.fragment, instanceHelper, staticHelper };
}

function defineCheck(kit: HelperKit, { contents }: Bank, fail: Helper, isStatic: boolean): number {
  const check = kit.helper(isStatic ? 'static' : 'check', `(${OBJECT}I)V`, isStatic);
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
  code.ref(Op.LDC_W, Import.assertionSubject);
  if (version < CLASS_CONSTANT_VERSION)
    code.call(Op.INVOKESTATIC, 'java/lang/Class', 'forName', `(${STRING})Ljava/lang/Class;`);
  code.call(Op.INVOKEVIRTUAL, 'java/lang/Class', 'desiredAssertionStatus', '()Z');
  code.jump(Op.IFNE, 'asserting').op(Op.RETURN).target('asserting');
}

/** Leaves the exception on the stack. The site is in slot 0, and an element's place in slot 1. */
function newException(code: Assembler, bank: Bank, { separator }: MessageTable): void {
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

  code.ref(Op.LDC_W, code.constants.entry(Tag.STRING, Import.messageTable)).string(separator);
  code.call(Op.INVOKEVIRTUAL, 'java/lang/String', 'split', `(${STRING})${parts}`).op(Op.DUP); // parts, parts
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

/** Drops the helpers' frames, so that the user's method is on top. The JVM may have recorded fewer, or none. */
function trimStackTrace(code: Assembler, shorten: boolean): void {
  const atMost = (limit: number): void =>
    void code.int(limit).call(Op.INVOKESTATIC, 'java/lang/Math', 'min', '(II)I');
  code.op(Op.DUP, Op.DUP).call(Op.INVOKEVIRTUAL, THROWABLE, 'getStackTrace', `()${TRACE}`); // e, e, trace
  code.op(Op.DUP, Op.ARRAYLENGTH);
  if (shorten) atMost(HELPER_FRAMES + WARNING_FRAMES);
  code.op(Op.DUP);
  atMost(HELPER_FRAMES);
  code.op(Op.SWAP); // e, e, trace, from, to
  code.call(Op.INVOKESTATIC, 'java/util/Arrays', 'copyOfRange', `([${OBJECT}II)[${OBJECT}`);
  code.type(Op.CHECKCAST, TRACE).call(Op.INVOKEVIRTUAL, THROWABLE, 'setStackTrace', `(${TRACE})V`);
}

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
