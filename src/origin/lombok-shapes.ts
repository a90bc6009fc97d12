import { type ClassFile, isStatic, type Member } from '../classfile/class-file';
import { codeOf, lineAt } from '../classfile/code';
import { type Instruction, instructionsOf, isLoadOf, isOp, onlyLineOf } from '../classfile/decoded';
import { instructionLength, opcodeAt } from '../classfile/instructions';
import { isReference, methodType, slotsOf } from '../classfile/signature';
import { Access, Op } from '../classfile/tables';
import { finalCall, receivingField, returnedField } from '../model/accessors';

// The code that Lombok writes. All of a member's code is on one line, that of the annotation that asked for it.
// A person could write most of these too, so old-lombok.ts looks for more evidence.

export const HELPER = /^\$(default\$|fillValuesFrom)/;
export const STANDARD_EXCEPTION = '(Ljava/lang/String;Ljava/lang/Throwable;)V';
const ACCESSOR = /^(get|is|set|with)[^a-z]/;
const HASH_FACTOR = 59;
const LAZY_FIELD = 'Ljava/util/concurrent/atomic/AtomicReference;';

export function firstLineOf(file: ClassFile, method: Member): number | undefined {
  const code = codeOf(file, method);
  return code && lineAt(code, 0);
}

/** The line on which a member starts and ends. A field's initialiser may bring other lines in between. */
export function ownLineOf(file: ClassFile, method: Member): number | undefined {
  const code = codeOf(file, method);
  const line = code && lineAt(code, 0);
  return code && line === lineAt(code, code.length - 1) ? line : undefined;
}

export function onSameLine(file: ClassFile, first: Member, second: Member): boolean {
  const line = ownLineOf(file, first);
  return line !== undefined && line === ownLineOf(file, second);
}

/** A fluent accessor has its field's name. */
export function hasAccessorName(file: ClassFile, method: Member): boolean {
  const name = file.nameOf(method);
  return ACCESSOR.test(name) || file.fields.some((field) => file.nameOf(field) === name);
}

/** A getter, a setter or a wither. */
export function isAccessor(file: ClassFile, method: Member): boolean {
  if (!hasAccessorName(file, method)) return false;
  const instructions = instructionsOf(file, method);
  return (
    (returnedField(instructions) ?? receivingField(instructions, isStatic(method) ? 0 : 1)) !== undefined
  );
}

/** `return this.f == p ? this : new …` */
export function isWither(file: ClassFile, method: Member): boolean {
  return (
    file.nameOf(method).startsWith('with') &&
    isOp(instructionsOf(file, method).at(3), Op.IF_ACMPNE) &&
    isAccessor(file, method)
  );
}

/** `@Getter(lazy = true)` turns the field into an AtomicReference, and locks that. */
export function isLazyGetter(file: ClassFile, method: Member): boolean {
  const instructions = instructionsOf(file, method);
  const read = instructions.at(isStatic(method) ? 0 : 1);
  return (
    read?.kind === 'get' &&
    read.member.descriptor === LAZY_FIELD &&
    instructions.some((instruction) => isOp(instruction, Op.MONITORENTER)) &&
    ownLineOf(file, method) !== undefined
  );
}

export function mayHaveLazyGetter(file: ClassFile): boolean {
  return file.fields.some((field) => file.descriptorOf(field) === LAZY_FIELD);
}

export function isHashCode(file: ClassFile, method: Member): boolean {
  const code = codeOf(file, method);
  for (let pc = 0; code && pc < code.length; pc += instructionLength(code, pc))
    if (opcodeAt(code, pc) === Op.BIPUSH && file.bytes[code.start + pc + 1] === HASH_FACTOR) return true;
  return false;
}

/** `@StandardException` calls `initCause` unless the cause is null. */
export function isStandardException(file: ClassFile, constructor: Member): boolean {
  return (
    file.descriptorOf(constructor) === STANDARD_EXCEPTION &&
    onlyLineOf(file, constructor) !== undefined &&
    instructionsOf(file, constructor).some(
      (instruction) => instruction.kind === 'call' && instruction.member.name === 'initCause',
    )
  );
}

/** What `staticConstructor` and `staticName` ask for. */
export function isFactory(file: ClassFile, method: Member): boolean {
  const instructions = instructionsOf(file, method);
  const target =
    isStatic(method) && isOp(instructions.at(0), Op.NEW) ? finalCall(instructions)?.target : undefined;
  const constructor =
    target?.owner === file.name ? file.findMember(target.name, target.descriptor) : undefined;
  return constructor !== undefined && onSameLine(file, method, constructor);
}

export function mayForward(method: Member): boolean {
  return (method.access & Access.PUBLIC) !== 0 && !isStatic(method);
}

/** `return this.f.name(a, b);`, which `@Delegate` writes for each method of the field's type. */
export function isForwarder(file: ClassFile, method: Member): boolean {
  const name = file.nameOf(method);
  const [, source, ...rest] = instructionsOf(file, method) as (Instruction | undefined)[];
  const call = rest.find((instruction) => instruction?.kind !== 'load');
  const hasSource = source?.kind === 'get' || source?.kind === 'call';
  return hasSource && call?.kind === 'call' && call.member.name === name;
}

/** A constructor that puts each parameter in a field, or without parameters does nothing but fill fields. */
export function onlyAssigns(file: ClassFile, constructor: Member): boolean {
  const instructions = instructionsOf(file, constructor);
  const { parameters } = methodType(file.descriptorOf(constructor));
  if (parameters.length === 0) {
    const body = instructions.slice(2, -1);
    return body.length > 0 && body.every((instruction, i) => (instruction.kind === 'put') === (i % 3 === 2));
  }
  const isEnum = (file.access & Access.ENUM) !== 0;
  let slot = 1;
  return parameters.every((type, n) => {
    const followers = instructions.flatMap((instruction, i) =>
      isLoadOf(instruction, slot) ? instructions[i + 1] : [],
    );
    slot += slotsOf(type);
    // An enum's name and ordinal go to `super(…)`, and so may an outer instance.
    if (isEnum ? n < 2 : n === 0 && file.name.startsWith(`${type.slice(1, -1)}$`)) return true;
    const stores = followers.filter((instruction) => !isOp(instruction, Op.IFNONNULL));
    if (stores.length === 0) return !isReference(type) && parameters.length > 1;
    return stores.length === 1 && stores[0].kind === 'put';
  });
}
