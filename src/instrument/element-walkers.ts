import type { Assembler } from '../classfile/assembler';
import { Op } from '../classfile/tables';
import type { Contents } from '../verdicts/elements';
import type { Helper, HelperKit } from './helper-kit';

// A walker takes a value and returns where it holds a null, as in "value, index 2", or null if nowhere.

const OBJECT = 'Ljava/lang/Object;';
const OBJECTS = `[${OBJECT}`;
const STRING = 'java/lang/String';
const COLLECTION = 'java/util/Collection';
const MAP = 'java/util/Map';

/** Equal for contents that are walked alike. It is no valid class name. */
export function walkKey({ kind, verdict, inner }: Contents): string {
  return `${kind}${verdict.nullness === 'non-null' ? '!' : '?'}[${inner.map(walkKey).join()}]`;
}

export function defineWalker(
  kit: HelperKit,
  contents: Contents,
  isStatic: boolean,
  path: string = '',
): Helper {
  const inner = contents.inner.map((held, i) => defineWalker(kit, held, isStatic, `${path}${i}`));
  const walker = kit.helper(`${isStatic ? 'staticWalk' : 'walk'}${path}`, `(${OBJECT})L${STRING};`, isStatic);

  kit.define(walker, 4, 3, (code, value) => {
    const [array, index, element] = [value + 1, value + 2, value + 3];
    const inLoop = [OBJECTS, 'I'];
    const concat = (): void => void code.call(Op.INVOKEVIRTUAL, STRING, 'concat', `(L${STRING};)L${STRING};`);
    const place = (): void => {
      if (contents.kind === 'keys' || contents.kind === 'values')
        return void code.string(contents.kind.slice(0, -1));
      code.string('index ').op(Op.ILOAD, index).call(Op.INVOKESTATIC, STRING, 'valueOf', `(I)L${STRING};`);
      concat();
    };

    toArray(code, contents.kind, value);
    code.op(Op.ASTORE, array, Op.ICONST_0, Op.ISTORE, index);
    code
      .target('loop', inLoop)
      .op(Op.ILOAD, index)
      .load(array)
      .op(Op.ARRAYLENGTH)
      .jump(Op.IF_ICMPGE, 'clean');
    code.load(array).op(Op.ILOAD, index, Op.AALOAD, Op.ASTORE, element);
    if (contents.verdict.nullness === 'non-null') {
      code.load(element).jump(Op.IFNONNULL, 'present');
      place();
      code.op(Op.ARETURN).target('present', [...inLoop, OBJECT]);
    }
    inner.forEach((helper, i) => {
      if (!isStatic) code.load(0);
      kit.call(code.load(element), helper);
      code.op(Op.DUP).jump(Op.IFNULL, `inner${i}`);
      place();
      code.string(', ');
      concat();
      code.op(Op.SWAP);
      concat();
      code
        .op(Op.ARETURN)
        .target(`inner${i}`, [...inLoop, OBJECT], [`L${STRING};`])
        .op(Op.POP);
    });
    code.op(Op.IINC, index, 1).jump(Op.GOTO, 'loop');

    if (contents.kind !== 'array') code.target('unreadable', [], ['Ljava/lang/RuntimeException;']).op(Op.POP);
    code.target('clean').op(Op.ACONST_NULL, Op.ARETURN);
  });
  return walker;
}

/**
 * Leaves the elements on the stack as an array, or jumps to `clean`. Only the JDK's own collections
 * are read: another's may load lazily, never end, or call back into the checked method. They are read
 * by `toArray`, which a synchronised collection does under its lock.
 */
function toArray(code: Assembler, kind: Contents['kind'], value: number): void {
  const type = kind === 'array' ? OBJECTS : kind === 'collection' ? COLLECTION : MAP;
  code.load(value).type(Op.INSTANCEOF, type).jump(Op.IFEQ, 'clean');
  if (kind === 'array') return void code.load(value).type(Op.CHECKCAST, type);

  code.load(value).call(Op.INVOKEVIRTUAL, 'java/lang/Object', 'getClass', '()Ljava/lang/Class;');
  code.call(Op.INVOKEVIRTUAL, 'java/lang/Class', 'getName', `()L${STRING};`);
  code
    .string('java.util.')
    .call(Op.INVOKEVIRTUAL, STRING, 'startsWith', `(L${STRING};)Z`)
    .jump(Op.IFEQ, 'clean');
  code.mark('reading').load(value).type(Op.CHECKCAST, type);
  if (kind === 'keys') code.call(Op.INVOKEINTERFACE, MAP, 'keySet', '()Ljava/util/Set;');
  if (kind === 'values') code.call(Op.INVOKEINTERFACE, MAP, 'values', `()L${COLLECTION};`);
  code.call(Op.INVOKEINTERFACE, COLLECTION, 'toArray', `()${OBJECTS}`).mark('read');
  // A stale view, say, throws here though the method might never have touched it.
  code.catches('java/lang/RuntimeException', 'reading', 'read', 'unreadable');
}
