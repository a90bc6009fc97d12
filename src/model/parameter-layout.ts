import { parameterAnnotations } from '../classfile/annotations';
import { Attr, type ClassFile, isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { codeOf, variableName } from '../classfile/code';
import { instructionsOf } from '../classfile/decoded';
import { nestHostOf } from '../classfile/membership';
import { methodType, slotsOf } from '../classfile/signature';
import { methodParameter } from '../classfile/structure';
import { Access } from '../classfile/tables';
import { ownField, receivingField } from './accessors';
import type { DeclaredClass } from './declared-class';
import { enclosureOf } from './enclosure';
import { holdsTraitCode, isFromJavac } from './languages';

/** Which of a descriptor's parameters were written in the source. Annotations count only those. */
export interface ParameterLayout {
  /** Hidden ones in front: the outer instance, or an enum's name and ordinal. */
  readonly leading: number;
  /** Source parameters. Captured variables follow them. */
  readonly count: number;
  /** False when the class file cannot show where the captured variables start; `count` is then the most it can be. */
  readonly certain: boolean;
}

export const MANDATED = 0x8000;

/** Undefined when even the first source parameter cannot be told. */
export function parameterLayout(
  owner: DeclaredClass,
  method: Member,
  types: readonly string[],
): ParameterLayout | undefined {
  if (owner.file.nameOf(method) === '<init>') return constructorLayout(owner, method, types);
  const leading = owner.language === 'groovy' && holdsTraitCode(owner.file, method) ? 1 : 0;
  return { leading, count: types.length - leading, certain: true };
}

function constructorLayout(
  owner: DeclaredClass,
  method: Member,
  types: readonly string[],
): ParameterLayout | undefined {
  const { file, nesting } = owner;
  const after = (leading: number): ParameterLayout => ({
    leading,
    count: types.length - leading,
    certain: true,
  });
  if ((file.access & Access.ENUM) !== 0 && types[0] === 'Ljava/lang/String;' && types[1] === 'I')
    return after(2);
  if (nesting === undefined) return wasNested(owner) ? strippedLayout(owner, method, types) : after(0);
  if (nesting.kind === 'member')
    return after(!isStatic(nesting) && types[0] === `L${nesting.outer};` ? 1 : 0);
  if (file.superName === 'java/lang/Record') return after(0);
  return declaredLayout(file, method, types) ?? inferredLayout(owner, method, types);
}

/** javac 21 and later flag a local class's hidden parameters unasked; other compilers do under -parameters. */
function declaredLayout(
  file: ClassFile,
  method: Member,
  types: readonly string[],
): ParameterLayout | undefined {
  const parameters = types.flatMap((_, i) => methodParameter(file, method, i, types.length) ?? []);
  if (parameters.length !== types.length) return undefined;
  return layoutOf(
    parameters.map(({ name, access }) => (access & (Access.SYNTHETIC | MANDATED)) !== 0 || isMadeUp(name)),
  );
}

function layoutOf(hidden: readonly boolean[]): ParameterLayout {
  const leading = hidden[0] ? 1 : 0;
  const captured = hidden.indexOf(true, leading);
  return { leading, count: (captured < 0 ? hidden.length : captured) - leading, certain: true };
}

/** javac and ecj write `this$0` and `val$x`; Scala writes `$outer` and `x$1`. */
function isMadeUp(name: string | undefined): boolean {
  return name !== undefined && /^(this\$\d|val\$|\$outer$)|.\$\d+$/.test(name);
}

function inferredLayout(
  owner: DeclaredClass,
  method: Member,
  types: readonly string[],
): ParameterLayout | undefined {
  const { file } = owner;
  const code = codeOf(file, method);
  if (code && variableName(code, 0, 0) !== undefined) {
    // A variable table names every source parameter, and the others not at all or by made-up names.
    let slot = 1;
    return layoutOf(
      types.map((type) => {
        const name = variableName(code, slot, 0);
        slot += slotsOf(type);
        return name === undefined || isMadeUp(name);
      }),
    );
  }

  const leading = outerInstances(owner, method, types);
  if (leading === undefined) return undefined;
  const most = types.length - leading - syntheticFields(file, 'val$').length;
  const stated = statedCount(file, method);
  if (stated !== undefined && stated <= most) return { leading, count: stated, certain: true };
  // javac gives every captured variable a field. ecj gives none to those that only a constructor reads.
  return { leading, count: Math.max(0, most), certain: isFromJavac(file) };
}

/** How many parameters the source has, if a table that leaves out hidden ones tells. */
function statedCount(file: ClassFile, method: Member): number | undefined {
  const signature = file.signatureOf(method);
  return (
    parameterAnnotations(file, method).at(0)?.length ??
    (signature === undefined ? undefined : methodType(signature).parameters.length)
  );
}

function outerInstances(owner: DeclaredClass, method: Member, types: readonly string[]): number | undefined {
  const { file, nesting } = owner;
  if (syntheticFields(file, 'this$').some((field) => file.descriptorOf(field) === types[0])) return 1;
  // A shrinker renames that field, and may drop the attribute that names the outer class.
  const field = hiddenFieldOfFirstParameter(file, method);
  if (field && !file.nameOf(field).startsWith('val$')) return 1;
  // A constructor that only calls another stores nothing, but takes what that one stores.
  if (nesting?.outer === undefined) {
    const isStored = file.fields.some(
      (other) => isHiddenField(other) && file.descriptorOf(other) === types[0],
    );
    return (isStored && field === undefined) || mayBeOuterClass(owner, types[0]) ? undefined : 0;
  }
  if (types[0] !== `L${nesting.outer};`) return 0;
  // javac 18 and later drop the field when nothing reads it, but keep the parameter.
  const enclosing = enclosureOf(owner);
  if (enclosing?.member === undefined || enclosing.owner.file.nameOf(enclosing.member) === '<init>')
    return undefined;
  if (isStatic(enclosing.member)) return 0;
  return isFromJavac(file) ? 1 : undefined;
}

function syntheticFields(file: ClassFile, prefix: string): Member[] {
  return file.fields.filter((field) => isSynthetic(field) && file.nameOf(field).startsWith(prefix));
}

/** The fields for the outer instance and for captured variables, whatever they are called. */
function isHiddenField(field: Member): boolean {
  return isSynthetic(field) && !isStatic(field) && (field.access & Access.FINAL) !== 0;
}

function hiddenFieldOfFirstParameter(file: ClassFile, constructor: Member): Member | undefined {
  const instructions = instructionsOf(file, constructor);
  // It is stored before `super(…)`, and the constructor may use it again after that.
  const prologue = instructions.slice(
    0,
    instructions.findIndex(
      (instruction) => instruction.kind === 'call' && instruction.member.name === '<init>',
    ),
  );
  const field = ownField(file, receivingField(prologue, 1));
  return field && isHiddenField(field) ? field : undefined;
}

/** Compilers drop an outer instance's field only where they also write a nest. */
function mayBeOuterClass({ file, root }: DeclaredClass, type: string | undefined): boolean {
  const host = nestHostOf(file);
  if (host === undefined || type?.[0] !== 'L' || type.startsWith('Ljava/')) return false;
  const other = root.finder.find(type.slice(1, -1))?.file;
  return other === undefined || (nestHostOf(other) ?? other.name) === host;
}

/** Whether a shrinker has removed the attribute that said how this class is nested. */
function wasNested({ file, language }: DeclaredClass): boolean {
  if ((file.has & (Attr.InnerClasses | Attr.Record)) !== 0 || language !== 'java') return false;
  return file.fields.some(isHiddenField) || nestHostOf(file) !== undefined;
}

function strippedLayout(
  owner: DeclaredClass,
  method: Member,
  types: readonly string[],
): ParameterLayout | undefined {
  const { file } = owner;
  const leading = outerInstances(owner, method, types);
  if (leading === undefined) return undefined;
  return {
    leading,
    count: types.length - leading,
    certain: file.fields.filter(isHiddenField).length <= leading && !mayBeAnonymous(owner, method),
  };
}

/** An anonymous class has no annotations, and one constructor, which hands its parameters to `super(…)`. */
function mayBeAnonymous({ file, annotations }: DeclaredClass, constructor: Member): boolean {
  return (
    annotations.length === 0 &&
    file.superName !== 'java/lang/Object' &&
    (constructor.access & (Access.PUBLIC | Access.PROTECTED | Access.PRIVATE)) === 0 &&
    file.membersNamed('<init>').length === 1
  );
}
