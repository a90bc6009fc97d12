import { Attr, ClassFile, isStatic, type Member } from '../classfile/class-file';
import { javaType } from '../classfile/java-syntax';
import { listInstructions } from '../classfile/listing';
import { simpleName } from '../classfile/names';
import { Access } from '../classfile/tables';
import type { FailurePolicy } from '../instrument/failure-policy';
import { instrumentClass } from '../instrument/instrument-class';
import type { Check } from '../instrument/method-plan';
import type { DeclaredClass } from '../model/declared-class';
import { memberExemption } from '../policy/exemptions';
import { describeWaiver, waiverOf } from '../policy/waivers';
import { warnOfInvalidContract } from '../verdicts/contract-rules';
import { type Contents, contentsOf } from '../verdicts/elements';
import { fieldNullness } from '../verdicts/fields';
import { methodNullness } from '../verdicts/methods';
import { parameterName } from '../verdicts/parameter-names';
import type { MethodNullness, Position } from '../verdicts/positions';
import { explainUses } from './explain-uses';
import { explained, NO_ROOM } from './explain-verdict';
import type {
  ExplainedClass,
  ExplainedElements,
  ExplainedField,
  ExplainedMethod,
  ExplainedVerdict,
} from './explanation';

/** Instruments the class in memory, so that what it calls checked is what `instrument` does check. */
export function explainClass(owner: DeclaredClass, policy: FailurePolicy): ExplainedClass {
  const { file } = owner;
  const { bytes, edited, crowdedOut } = instrumentClass(owner, policy);
  const planned = new Map(edited.map(({ plan, edit }) => [plan.code.method, { checks: plan.checks, edit }]));
  const instrumented = owner.root.settings.bytecode ? new ClassFile(bytes) : undefined;
  const methods = file.methods.map((method, i) => {
    const explained = explainMethod(
      owner,
      method,
      planned.get(method)?.checks ?? [],
      crowdedOut.includes(method),
    );
    const bytecode =
      instrumented && listInstructions(instrumented, instrumented.methods[i], planned.get(method)?.edit);
    return bytecode ? { ...explained, bytecode } : explained;
  });
  return { name: owner.name, fields: file.fields.map((field) => explainField(owner, field)), methods };
}

function explainField(owner: DeclaredClass, field: Member): ExplainedField {
  const { value } = fieldNullness(owner, field);
  const { fields, reads } = owner.root.settings.checks;
  const obstacle =
    fields || reads
      ? (memberExemption(owner, field) ?? waived(owner, field, value, false))
      : '--checks leaves out fields';
  return { name: owner.file.nameOf(field), ...explained(value.type, value.verdict, obstacle) };
}

function waived(
  owner: DeclaredClass,
  member: Member,
  position: Position,
  ofElements: boolean,
): string | undefined {
  const waiver = waiverOf(owner, member, position, ofElements);
  return waiver && describeWaiver(waiver);
}

function explainMethod(
  owner: DeclaredClass,
  method: Member,
  checks: readonly Check[],
  crowdedOut: boolean,
): ExplainedMethod {
  const { file } = owner;
  const kinds = owner.root.settings.checks;
  const nullness = methodNullness(owner, method);
  warnOfInvalidContract(owner, nullness);
  const names = nullness.parameters.map((_, i) => parameterName(owner, nullness, i));

  const explainPosition = (position: Position, kind: 'parameters' | 'returns'): ExplainedVerdict => {
    const place = kind === 'returns' ? 'return' : 'parameter';
    const own = checks
      .map(({ site }) => site.subject)
      .filter((one) => one.place === place && one.position.slot === position.slot);
    const obstacle = (ofElements: boolean): string | undefined => {
      if (own.some(({ contents }) => (contents !== undefined) === ofElements)) return undefined;
      if (!ofElements && position.verdict.nullness !== 'non-null') return undefined;
      const hasBody = (method.has & Attr.Code) !== 0;
      if (!hasBody && (ofElements || !kinds.calls)) return 'the method has no body';
      if (hasBody && !ofElements && !kinds[kind]) return `--checks leaves out ${kind}`;
      const setting = memberExemption(owner, method) ?? waived(owner, method, position, ofElements);
      if (setting !== undefined || !hasBody) return setting; // without a body, it is checked at its calls
      return crowdedOut ? NO_ROOM : 'no return can give null';
    };
    const value = explained(position.type, position.verdict, obstacle(false));
    const elements = kinds.elements ? explainContents(contentsOf(position, nullness), obstacle(true)) : [];
    return elements.length > 0 ? { ...value, elements } : value;
  };

  return {
    name: file.nameOf(method),
    descriptor: file.descriptorOf(method),
    declaration: declarationOf(owner, nullness, names),
    parameters: nullness.parameters.map((parameter, i) => ({
      index: parameter.index < 0 ? null : parameter.index,
      name: names[i] ?? null,
      ...explainPosition(parameter, 'parameters'),
    })),
    result: explainPosition(nullness.result, 'returns'),
    ...((kinds.calls || kinds.reads) && { uses: explainUses(owner, method, checks, crowdedOut) }),
  };
}

function explainContents(contents: readonly Contents[], obstacle: string | undefined): ExplainedElements[] {
  return contents.map(({ kind, type, verdict, inner }) => ({
    of: kind,
    ...explained(type, verdict, obstacle),
    ...(inner.length > 0 && { elements: explainContents(inner, obstacle) }),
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
