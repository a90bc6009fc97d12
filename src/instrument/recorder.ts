import type { Assembler } from '../classfile/assembler';
import { Op } from '../classfile/tables';
import { HELPER_PREFIX } from '../model/helper-prefix';
import type { Helper, HelperKit } from './helper-kit';
import { NOTE_NAME_LENGTH } from './notes';
import { MEMORY, memorySlot } from './recorder-memory';
import { ELEMENT, skipHelperFrames, THROWABLE, TRACE } from './stack-traces';

// The two methods behind `--on-null record`, which all of a class's banks share. They use only java.io, whose
// streams an interrupt does not close, and nothing that Java 5 lacks.

const FOLDER_PROPERTY = 'notnull.records';
const FOLDER_VARIABLE = 'NOTNULL_RECORDS';
/** A note that cannot be written is remembered as a system property, which all classes see and a person can clear. */
const FAILURE_PROPERTY = 'notnull.unrecorded.';
const MOST_FRAMES = 64;
/** A note that was there is taken to stay for the rest of a tick of 2^30 ns, which is about a second. */
const TICK_BITS = 30;
/** Keeps the folders `run2` and `run1` from having the stamps of neighbouring ticks. */
const HASH_SPREAD = 32749;

const STRING = 'Ljava/lang/String;';
const FILE = 'Ljava/io/File;';
const BUILDER = 'Ljava/lang/StringBuilder;';
const STREAM = 'Ljava/io/FileOutputStream;';

/**
 * It takes the bank's memory or null, the site, the names of the bank's notes, its message table, the separator,
 * the number of phrases, and the place of a null element or null.
 */
export const RECORD: Helper = {
  name: `${HELPER_PREFIX}record`,
  descriptor: `(${MEMORY}I${STRING}${STRING}${STRING}I${STRING})V`,
  isStatic: true,
};
const WRITE: Helper = { name: `${HELPER_PREFIX}write`, descriptor: `(${FILE}${STRING})V`, isStatic: true };

/** The names in the order of the message table's formats, each padded to one length. */
export function noteNames(names: readonly string[]): string {
  return names.map((name) => name.padEnd(NOTE_NAME_LENGTH)).join('');
}

export function defineRecorder(kit: HelperKit, defaultFolder: string): void {
  kit.define(RECORD, 7, 5, (code) => record(kit, code, defaultFolder));
  kit.define(WRITE, 6, 4, write);
}

function calls(op: number, type: string): (code: Assembler, name: string, descriptor: string) => Assembler {
  return (code, name, descriptor) => code.call(op, type.slice(1, -1), name, descriptor);
}

const onString = calls(Op.INVOKEVIRTUAL, STRING);
const onFile = calls(Op.INVOKEVIRTUAL, FILE);
const onStream = calls(Op.INVOKEVIRTUAL, STREAM);
const onFrame = calls(Op.INVOKEVIRTUAL, `L${ELEMENT};`);
const onSystem = calls(Op.INVOKESTATIC, 'Ljava/lang/System;');

function concat(code: Assembler): Assembler {
  return onString(code, 'concat', `(${STRING})${STRING}`);
}

function append(code: Assembler, type: string = STRING): Assembler {
  return code.call(Op.INVOKEVIRTUAL, BUILDER.slice(1, -1), 'append', `(${type})${BUILDER}`);
}

/** Starts a `new`, and returns what finishes it once the arguments are on the stack. */
function create(code: Assembler, type: string): (parameters: string) => Assembler {
  code.type(Op.NEW, type.slice(1, -1)).op(Op.DUP);
  return (parameters) => code.call(Op.INVOKESPECIAL, type.slice(1, -1), '<init>', `(${parameters})V`);
}

//   try {
//     int stamp = stamp();
//     if (memory != null && memory[site & 255] == stamp) return;
//     File note = new File(folder(), name(site) + ".note");
//     if (note.exists() || System.getProperty(FAILURE_PROPERTY + note) != null) {
//       if (memory != null) memory[site & 255] = stamp;
//       return;
//     }
//     try { $notnull$write(note, element == null ? text(site) : text(site) + "element " + element + "\n"); }
//     catch (Exception e) { if (System.setProperty(FAILURE_PROPERTY + note, "") == null) System.err.println(…); }
//   } catch (Throwable ignored) {}
function record(kit: HelperKit, code: Assembler, defaultFolder: string): void {
  const [memory, site, names, table, separator, phraseCount, element] = [0, 1, 2, 3, 4, 5, 6];
  const [stamp, note, key, text, cause] = [7, 8, 9, 10, 11];
  const namesLength = (): Assembler => onString(code.load(names), 'length', '()I');

  pushStamp(code.mark('start')).storeInt(stamp).load(memory).jump(Op.IFNULL, 'asking');
  memorySlot(code, memory, site).op(Op.IALOAD).loadInt(stamp).jump(Op.IF_ICMPEQ, 'done');

  code.target('asking', ['I']);
  chooseFolder(code, defaultFolder);
  code.store(note);
  const file = create(code, FILE);
  code.load(note).load(names);
  // A negative site counts from the end.
  code.op(Op.ILOAD, site).int(NOTE_NAME_LENGTH).op(Op.IMUL);
  namesLength().op(Op.IADD);
  namesLength().op(Op.IREM, Op.DUP).int(NOTE_NAME_LENGTH).op(Op.IADD); // folder, names, from, to
  onString(onString(code, 'substring', `(II)${STRING}`), 'trim', `()${STRING}`);
  concat(code.string('.note'));
  file(STRING + STRING).store(note);
  onFile(code.load(note), 'exists', '()Z').jump(Op.IFNE, 'settled');
  concat(onFile(code.string(FAILURE_PROPERTY).load(note), 'getPath', `()${STRING}`)).store(key);
  onSystem(code.load(key), 'getProperty', `(${STRING})${STRING}`).jump(Op.IFNONNULL, 'settled');

  onString(code.load(table).load(separator), 'split', `(${STRING})[${STRING}`).op(Op.DUP); // parts, parts
  code.op(Op.ILOAD, site).jump(Op.IFGE, 'counted').op(Op.DUP, Op.ARRAYLENGTH, Op.ISTORE, phraseCount);
  code.target('counted', ['I', FILE, STRING], [`[${STRING}`, `[${STRING}`]);
  code.op(Op.ILOAD, phraseCount, Op.ILOAD, site, Op.IADD, Op.AALOAD, Op.SWAP); // format, parts
  code
    .call(Op.INVOKESTATIC, 'java/lang/String', 'format', `(${STRING}[Ljava/lang/Object;)${STRING}`)
    .store(text);
  code.load(element).jump(Op.IFNULL, 'writing');
  concat(concat(concat(code.load(text).string('element ')).load(element)).string('\n')).store(text);
  kit.call(code.target('writing', ['I', FILE, STRING, STRING]).load(note).load(text), WRITE);
  code.mark('written').op(Op.RETURN);

  code.target('unwritable', ['I', FILE, STRING, STRING], ['Ljava/lang/Exception;']).store(cause);
  onSystem(code.load(key).string(''), 'setProperty', `(${STRING}${STRING})${STRING}`).jump(
    Op.IFNONNULL,
    'done',
  );
  code.getStatic('java/lang/System', 'err', 'Ljava/io/PrintStream;');
  const line = create(code, BUILDER);
  code.string('notnull: cannot record a null at ');
  line(STRING);
  onString(code.load(text).string('\n'), 'split', `(${STRING})[${STRING}`).op(Op.ICONST_1, Op.AALOAD); // "position …"
  append(append(code).string(' in '));
  append(onFile(code.load(note), 'getParent', `()${STRING}`));
  append(append(code.string(': ')).load(cause), 'Ljava/lang/Object;');
  code.call(Op.INVOKEVIRTUAL, 'java/io/PrintStream', 'println', '(Ljava/lang/Object;)V');
  code.mark('end').op(Op.RETURN);

  code.target('settled', ['I']).load(memory).jump(Op.IFNULL, 'done');
  memorySlot(code, memory, site).loadInt(stamp).op(Op.IASTORE, Op.RETURN);

  code.target('failed', [], [`L${THROWABLE};`]).op(Op.POP);
  code.target('done').op(Op.RETURN);
  code.catches('java/lang/Exception', 'writing', 'written', 'unwritable');
  code.catches(THROWABLE, 'start', 'end', 'failed');
}

/**
 * Leaves a number that changes with each tick, and when the program names another folder. It is odd, and so
 * unlike a memory that was never written.
 */
function pushStamp(code: Assembler): Assembler {
  onSystem(code.string(FOLDER_PROPERTY).string(''), 'getProperty', `(${STRING}${STRING})${STRING}`);
  onString(code, 'hashCode', '()I').int(HASH_SPREAD).op(Op.IMUL);
  onSystem(code, 'nanoTime', '()J').int(TICK_BITS).op(Op.LUSHR, Op.L2I, Op.IADD);
  return code.op(Op.ICONST_1, Op.ISHL, Op.ICONST_1, Op.IOR);
}

/** Leaves the folder's name on the stack. An empty setting counts as none. */
function chooseFolder(code: Assembler, defaultFolder: string): void {
  const takeUnlessEmpty = (next: string): void => {
    code.op(Op.DUP).jump(Op.IFNULL, next);
    onString(code.op(Op.DUP), 'length', '()I').jump(Op.IFNE, 'chosen');
    code.target(next, ['I'], [STRING]).op(Op.POP);
  };
  onSystem(code.string(FOLDER_PROPERTY), 'getProperty', `(${STRING})${STRING}`);
  takeUnlessEmpty('variable');
  onSystem(code.string(FOLDER_VARIABLE), 'getenv', `(${STRING})${STRING}`);
  takeUnlessEmpty('default');
  code.string(defaultFolder).target('chosen', ['I'], [STRING]);
}

//   byte[] bytes = (text + stack() + "end\n").getBytes("UTF-8");
//   note.getParentFile().mkdirs();
//   do draft = new File(note + "." + (System.nanoTime() >>> 1) + ".tmp"); while (!draft.createNewFile());
//   try {
//     try (FileOutputStream out = new FileOutputStream(draft)) { out.write(bytes); }
//     if (!draft.renameTo(note) && !note.exists()) throw new IOException(…);
//   } finally { draft.delete(); }
function write(code: Assembler): void {
  const [note, text, builder, trace, index, end] = [0, 1, 2, 3, 4, 5];
  const started = create(code, BUILDER);
  code.load(text);
  started(STRING).store(builder);
  create(
    code,
    `L${THROWABLE};`,
  )('')
    .call(Op.INVOKEVIRTUAL, THROWABLE, 'getStackTrace', `()${TRACE}`)
    .store(trace);
  skipHelperFrames(code, trace, index, [BUILDER, TRACE, 'I']);
  code.op(Op.ILOAD, index).int(MOST_FRAMES).op(Op.IADD).load(trace).op(Op.ARRAYLENGTH);
  code.call(Op.INVOKESTATIC, 'java/lang/Math', 'min', '(II)I').op(Op.ISTORE, end);

  code
    .target('frame', [BUILDER, TRACE, 'I', 'I'])
    .op(Op.ILOAD, index, Op.ILOAD, end)
    .jump(Op.IF_ICMPGE, 'listed');
  code.load(builder);
  for (const [before, getter, type] of [
    ['at ', 'getClassName', STRING],
    ['\t', 'getMethodName', STRING],
    ['\t', 'getFileName', STRING],
    ['\t', 'getLineNumber', 'I'],
  ]) {
    append(code.string(before)).load(trace).op(Op.ILOAD, index, Op.AALOAD);
    append(onFrame(code, getter, `()${type}`), type);
  }
  append(code.string('\n')).op(Op.POP, Op.IINC, index, 1).jump(Op.GOTO, 'frame');

  const [bytes, draft, out] = [2, 3, 4];
  append(code.target('listed', [BUILDER]).load(builder).string('end\n'));
  code.call(Op.INVOKEVIRTUAL, 'java/lang/StringBuilder', 'toString', `()${STRING}`).string('UTF-8');
  onString(code, 'getBytes', `(${STRING})[B`).store(bytes);
  onFile(onFile(code.load(note), 'getParentFile', `()${FILE}`), 'mkdirs', '()Z').op(Op.POP);

  code.target('naming', ['[B']);
  const named = create(code, FILE);
  concat(onFile(code.load(note), 'getPath', `()${STRING}`).string('.'));
  onSystem(code, 'nanoTime', '()J').op(Op.ICONST_1, Op.LUSHR);
  concat(concat(code.call(Op.INVOKESTATIC, 'java/lang/String', 'valueOf', `(J)${STRING}`)).string('.tmp'));
  named(STRING).store(draft);
  onFile(code.load(draft), 'createNewFile', '()Z').jump(Op.IFEQ, 'naming');

  const opened = create(code.mark('drafting'), STREAM);
  code.load(draft);
  opened(FILE).store(out);
  onStream(code.mark('open').load(out).load(bytes), 'write', '([B)V');
  onStream(code.mark('closing').load(out), 'close', '()V');
  // Windows refuses the move when another thread or JVM has put the note there first.
  onFile(code.load(draft).load(note), 'renameTo', `(${FILE})Z`).jump(Op.IFNE, 'moved');
  onFile(code.load(note), 'exists', '()Z').jump(Op.IFNE, 'moved');
  const refusal = create(code, 'Ljava/io/IOException;');
  code.string('the note cannot be moved into place');
  refusal(STRING).op(Op.ATHROW);
  onStream(code.target('unwritten', ['[B', FILE, STREAM], [`L${THROWABLE};`]).load(out), 'close', '()V').op(
    Op.ATHROW,
  );
  onFile(code.target('moved', ['[B', FILE]).load(draft), 'delete', '()Z').op(Op.RETURN);
  onFile(code.target('abandoned', ['[B', FILE], [`L${THROWABLE};`]).load(draft), 'delete', '()Z').op(
    Op.POP,
    Op.ATHROW,
  );
  code.catches(THROWABLE, 'open', 'closing', 'unwritten');
  code.catches(THROWABLE, 'drafting', 'moved', 'abandoned');
}
