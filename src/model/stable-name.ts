import { isSynthetic, type Member } from '../classfile/class-file';
import { codeOf } from '../classfile/code';
import { instructionLength, opcodeAt, operandAt } from '../classfile/instructions';
import { Op } from '../classfile/tables';
import { NotNullError } from '../errors';
import type { DeclaredClass } from './declared-class';

// A compiler numbers the anonymous and local classes through a whole class, so one more of them renames all
// that follow. Here they are numbered within the member that holds them: `Shop$3` may be `Shop$sort$1`.

const NUMBERED = /\$\d/;
/** What stands for a constructor, an initialiser block, or a lambda in one. It is no member's name. */
const INITIALISER = 'new';

/** A class's internal name, in a form that lasts when other members are added around it. */
export function stableName(owner: DeclaredClass): string {
  return NUMBERED.test(owner.file.name) ? owner.once(renumbered) : owner.file.name;
}

function renumbered(owner: DeclaredClass): string {
  const { name } = owner.file;
  try {
    const outer = outerOf(owner);
    if (outer === undefined) return name;
    const ending = name.slice(outer.file.name.length + 1);
    const [, number, localName] = /^(\d{0,4})(.*)$/s.exec(ending) as RegExpExecArray;
    if (number === '' || owner.nesting?.kind === 'member') return `${stableName(outer)}$${ending}`;
    const holder = owner.once(holderOf);
    let place = 1;
    for (let earlier = 1; earlier < Number(number); earlier++) {
      const sibling = owner.root.finder.find(`${outer.file.name}$${earlier}${localName}`);
      if (sibling && !isSynthetic(sibling.file) && sibling.once(holderOf) === holder) place++;
    }
    return `${stableName(outer)}$${holder}$${place}${localName}`;
  } catch (error) {
    // What cannot be read is reported where it is instrumented.
    if (error instanceof NotNullError) return name;
    throw error;
  }
}

/** Only one whose name starts the class's own, so that a chain of them always ends. */
function outerOf({ nesting, file, root }: DeclaredClass): DeclaredClass | undefined {
  const outer = nesting?.outer;
  return outer !== undefined && file.name.startsWith(`${outer}$`) ? root.finder.find(outer) : undefined;
}

/** The name of the method, the field or the enum constant in whose source the class stands. */
function holderOf(owner: DeclaredClass): string {
  const method = owner.nesting?.method?.name;
  if (method === undefined)
    return outerOf(owner)?.once(initialisedFields).get(owner.file.name) ?? INITIALISER;
  // javac names a lambda's body after its method, and ecj only numbers it.
  const written = method.replace(/^lambda(?:\$(.+))?\$\d+$/s, (_, around?: string) => around ?? 'lambda');
  return ['<init>', '<clinit>', 'static'].includes(written) ? INITIALISER : written;
}

/** For each class that an initialiser creates, the field that is written next. */
function initialisedFields({ file }: DeclaredClass): ReadonlyMap<string, string> {
  const fields = new Map<string, string>();
  const isInitialiser = (method: Member): boolean => file.nameOf(method).startsWith('<');
  for (const code of file.methods.filter(isInitialiser).map((method) => codeOf(file, method))) {
    const created: string[] = [];
    for (let pc = 0; code && pc < code.length; pc += instructionLength(code, pc)) {
      const op = opcodeAt(code, pc);
      if (op === Op.NEW) created.push(file.pool.className(operandAt(code, pc)));
      if (op !== Op.PUTFIELD && op !== Op.PUTSTATIC) continue;
      const { name } = file.pool.memberRef(operandAt(code, pc));
      for (const className of created.splice(0)) if (!fields.has(className)) fields.set(className, name);
    }
  }
  return fields;
}
