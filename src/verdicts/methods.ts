import { isStatic, isSynthetic, type Member } from '../classfile/class-file';
import { readMethodType, slotsOf } from '../classfile/signature';
import { Access } from '../classfile/tables';
import type { DeclaredClass } from '../model/declared-class';
import { holdsTraitCode } from '../model/languages';
import { applyContract } from './contract-rules';
import { giveWayInMethod } from './evidence/give-way';
import { declaredNullness } from './method-declaration';
import { yieldToOverridden } from './overridden';
import { KOTLIN, type MethodNullness, neverChecked, type Position, SYNTHETIC } from './positions';
import { liftedByComponents } from './records';
import { withWrittenVerdicts } from './stand-ins';
import { unspecified, type Verdict } from './verdict';

const ANONYMOUS = unspecified("an anonymous class's constructor has no annotations of its own");
const ENUM_METHOD = unspecified("an enum's values and valueOf are made by the compiler");

/** The verdict on each parameter and on the result. What cannot be understood is unspecified, with a warning. */
export function methodNullness(owner: DeclaredClass, method: Member): MethodNullness {
  const { file } = owner;
  const descriptor = readMethodType(file.descriptorOf(method));
  let why: Verdict | undefined;
  try {
    why = neverCheckedBecause(owner, method);
    if (why === undefined) return adjusted(owner, declaredNullness(owner, method, descriptor));
  } catch (error) {
    why = unspecified(owner.warnOf(error, `${owner.name}.${file.nameOf(method)} is left unchecked`));
  }
  let slot = isStatic(method) ? 0 : 1;
  const parameters: Position[] = [];
  for (const type of descriptor.parameters) {
    parameters.push(neverChecked(type, parameters.length, slot, why));
    slot += slotsOf(type);
  }
  const result = neverChecked(descriptor.result, -1, -1, why);
  return { member: method, context: undefined, parameters, result, contract: undefined };
}

function judgedMethods(): Map<Member, MethodNullness> {
  return new Map();
}

/** For the methods of other classes, which many callers ask about. */
export function rememberedMethod(owner: DeclaredClass, method: Member): MethodNullness {
  const judged = owner.once(judgedMethods);
  let nullness = judged.get(method);
  if (nullness === undefined) judged.set(method, (nullness = methodNullness(owner, method)));
  return nullness;
}

function neverCheckedBecause(owner: DeclaredClass, method: Member): Verdict | undefined {
  const { file } = owner;
  if (isSynthetic(method) || (method.access & Access.BRIDGE) !== 0) return SYNTHETIC;
  if (isSynthetic(file) && !holdsTraitCode(file, method)) return SYNTHETIC;
  if (owner.language === 'kotlin') return KOTLIN;
  const name = file.nameOf(method);
  if (name === '<init>') return owner.nesting?.kind === 'anonymous' ? ANONYMOUS : undefined;
  if ((file.access & Access.ENUM) === 0 || !isStatic(method)) return undefined;
  const declaration = name + file.descriptorOf(method);
  const made =
    declaration === `values()[L${file.name};` || declaration === `valueOf(Ljava/lang/String;)L${file.name};`;
  return made ? ENUM_METHOD : undefined;
}

/** What other declarations have to say: an overridden method, a contract, a record's component, a field, a framework. */
function adjusted(owner: DeclaredClass, nullness: MethodNullness): MethodNullness {
  const scope = nullness.context?.scope;
  if (scope?.parameter?.dialect === 'jsr305' || scope?.result?.dialect === 'jsr305') {
    yieldToOverridden(owner, nullness, declaredNullness);
  }
  if (nullness.contract) applyContract(nullness, nullness.contract);
  const written = withWrittenVerdicts(owner, liftedByComponents(owner, nullness), rememberedMethod);
  giveWayInMethod(owner, written);
  return written;
}
