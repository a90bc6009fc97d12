import { ClassFile, isStatic, type Member } from '../classfile/class-file';
import { javaType } from '../classfile/java-syntax';
import { listInstructions } from '../classfile/listing';
import { simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import type { FailurePolicy } from '../instrument/failure-policy';
import { instrumentClass } from '../instrument/instrument-class';
import type { DeclaredClass } from '../model/declared-class';
import { NO_ROOM, type Omission, omissionOfField, omissionOfPosition } from '../policy/omissions';
import { warnOfInvalidContract } from '../verdicts/contract-rules';
import { type Contents, contentsOf } from '../verdicts/elements';
import { fieldNullness } from '../verdicts/fields';
import { methodNullness } from '../verdicts/methods';
import { parameterName } from '../verdicts/parameter-names';
import { isNonNull, type MethodNullness, type Position } from '../verdicts/positions';
import { explainUses } from './explain-uses';
import { explained } from './explain-verdict';
import type {
  ExplainedClass,
  ExplainedElements,
  ExplainedField,
  ExplainedMethod,
  ExplainedVerdict,
} from './explanation';

/** Instruments the class in memory, since only that shows whether its checks have room. */
export function explainClass(owner: DeclaredClass, policy: FailurePolicy): ExplainedClass {
  const { file } = owner;
  const { bytes, edited, crowdedOut } = instrumentClass(owner, policy);
  const edits = new Map(edited.map(({ plan, edit }) => [plan.code.method, edit]));
  const instrumented = owner.root.settings.bytecode ? new ClassFile(bytes) : undefined;
  const methods = file.methods.map((method, i) => {
    const explained = explainMethod(owner, method, crowdedOut.includes(method) ? NO_ROOM : undefined);
    const bytecode =
      instrumented && listInstructions(instrumented, instrumented.methods[i], edits.get(method));
    return bytecode ? { ...explained, bytecode } : explained;
  });
  return { name: owner.name, fields: file.fields.map((field) => explainField(owner, field)), methods };
}

function explainField(owner: DeclaredClass, field: Member): ExplainedField {
  const { value } = fieldNullness(owner, field);
  const omission = omissionOfField(owner, field, value);
  return { name: owner.file.nameOf(field), ...explained(value.type, value.verdict, omission) };
}

/** @param lackOfRoom set if the method went without its checks for that */
function explainMethod(
  owner: DeclaredClass,
  method: Member,
  lackOfRoom: Omission | undefined,
): ExplainedMethod {
  const { file } = owner;
  const kinds = owner.root.settings.checks;
  const nullness = methodNullness(owner, method);
  warnOfInvalidContract(owner, nullness);
  const names = nullness.parameters.map((_, i) => parameterName(owner, nullness, i));

  const explainPosition = (position: Position): ExplainedVerdict => {
    const omission = (ofElements: boolean): Omission | undefined =>
      omissionOfPosition(owner, method, position, ofElements) ?? lackOfRoom;
    const value = explained(
      position.type,
      position.verdict,
      isNonNull(position) ? omission(false) : undefined,
    );
    const contents = kinds.elements ? contentsOf(position, nullness) : [];
    const elements = contents.length > 0 ? explainContents(contents, omission(true)) : [];
    return elements.length > 0 ? { ...value, elements } : value;
  };

  return {
    name: file.nameOf(method),
    descriptor: file.descriptorOf(method),
    declaration: declarationOf(owner, nullness, names),
    parameters: nullness.parameters.map((parameter, i) => ({
      index: parameter.index < 0 ? null : parameter.index,
      name: names[i] ?? null,
      ...explainPosition(parameter),
    })),
    result: explainPosition(nullness.result),
    ...((kinds.calls || kinds.reads) && { uses: explainUses(owner, method, lackOfRoom) }),
  };
}

function explainContents(contents: readonly Contents[], omission: Omission | undefined): ExplainedElements[] {
  return contents.map(({ kind, type, verdict, inner }) => ({
    of: kind,
    ...explained(type, verdict, omission),
    ...(inner.length > 0 && { elements: explainContents(inner, omission) }),
  }));
}

function declarationOf(
  { file }: DeclaredClass,
  { member, parameters, result }: MethodNullness,
  names: readonly (string | undefined)[],
): string {
  const name = file.nameOf(member);
  if (name === '<clinit>') return 'static {}';
  const written = parameters.flatMap(({ type, index }, i) => {
    const isVarargs = i === parameters.length - 1 && (member.access & Access.VARARGS) !== 0;
    const text = isVarargs ? javaType(type).replace(/\[\]$/, '...') : javaType(type);
    return index < 0 ? [] : [names[i] === undefined ? text : `${text} ${names[i]}`];
  });
  const head =
    name === '<init>'
      ? simpleName(file.name)
      : `${isStatic(member) ? 'static ' : ''}${javaType(result.type)} ${name}`;
  return `${head}(${written.join(', ')})`;
}
