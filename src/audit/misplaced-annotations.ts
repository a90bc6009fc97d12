import type { Annotation } from '../classfile/annotations';
import { Attr } from '../classfile/class-file';
import { javaType } from '../classfile/java-syntax';
import { annotationName, simpleName } from '../classfile/names';
import { isReference } from '../classfile/signature';
import { LOMBOK_NON_NULL } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { overriddenBy } from '../model/overrides';
import { typeProblem } from '../verdicts/contract';
import { isEquals } from '../verdicts/method-declaration';
import { rememberedMethod } from '../verdicts/methods';
import type { MethodNullness, Position } from '../verdicts/positions';
import { vocabularyOf } from '../verdicts/vocabulary';
import type { AuditedField, AuditedMethod, Hooks, Report } from './rule';
import { nonNull, parameterLabel } from './wording';

export const hooks: Hooks = { field: auditField, method: auditMethod };

const LOOKS_NON_NULL = /^(Not|Non)_?Null$/i;
const BEAN_VALIDATION = /^(javax|jakarta)\.validation\./;
/** Classes whose method calls a framework validates. */
const VALIDATED = /^(Validated|ValidateOnExecution|Controller|RestController|Path)$/;

function auditField({ owner, nullness: { value, context } }: AuditedField, report: Report): void {
  if (context) auditAnnotations(owner, value, 'the field', report, false);
}

function auditMethod({ owner, nullness }: AuditedMethod, report: Report): void {
  const { member, context, parameters, result, contract } = nullness;
  if (context === undefined) return;
  const { file } = owner;
  const name = file.nameOf(member);
  // A record's constructor and accessors carry copies of its components' annotations.
  const isCopy =
    (file.has & Attr.Record) !== 0 &&
    (name === '<init>' || file.findMember(name, file.descriptorOf(member).slice(2)) !== undefined);
  const validated = [...owner.annotations, ...context.annotations].some(({ type }) =>
    VALIDATED.test(simpleName(annotationName(type))),
  );

  parameters.forEach((parameter, i) => {
    if (parameter.annotations.length + parameter.typeAnnotations.length === 0) return;
    auditAnnotations(owner, parameter, parameterLabel(owner, nullness, i), report, !isCopy && !validated);
  });
  if (name !== '<init>' && !isCopy) auditAnnotations(owner, result, 'its result', report, false);

  if (name === 'equals' && isEquals(file, member)) {
    const mark = vocabularyOf(owner.root).markAmong(onRoot(parameters[0]));
    if (mark?.nullness === 'non-null')
      report(`@${mark.simpleName} on the parameter of equals, which must accept null`);
  }
  if (contract) {
    const types = parameters.filter(({ index }) => index >= 0).map(({ type }) => type);
    const problem =
      contract.problem ?? typeProblem(contract, types, name === '<init>' ? `L${file.name};` : result.type);
    if (problem) report(`invalid @Contract(${JSON.stringify(contract.text)}): ${problem}`);
  }
  auditOverride(owner, nullness, report);
}

function onRoot({ annotations, typeAnnotations }: Position): Annotation[] {
  return [...typeAnnotations.filter(({ path }) => path === ''), ...annotations];
}

/** @param validationIsSuspect whether Bean Validation's NotNull here is more likely a wrong import than a constraint */
function auditAnnotations(
  owner: DeclaredClass,
  position: Position,
  label: string,
  report: Report,
  validationIsSuspect: boolean,
): void {
  const vocabulary = vocabularyOf(owner.root);
  const { type, annotations, typeAnnotations } = position;
  const root = onRoot(position);
  if (!isReference(type)) {
    const mark = vocabulary.markAmong(root);
    if (mark) report(`@${mark.simpleName} on ${label} has no effect: the type is ${javaType(type)}`);
    return;
  }

  // In front of an array type, a declaration annotation and one on the array itself can both be right.
  const paths = new Set(typeAnnotations.map(({ path }) => path));
  const groups = [
    type[0] === '[' ? annotations : root,
    ...[...paths].map((path) => typeAnnotations.filter((on) => on.path === path)),
  ];
  for (const group of groups) {
    const marks = group.map((annotation) => vocabulary.markOf(annotation));
    const [required, nullable] = ['non-null', 'nullable'].map((nullness) =>
      marks.find((mark) => mark?.nullness === nullness),
    );
    if (required && nullable) report(`${label} is both @${nullable.simpleName} and @${required.simpleName}`);
  }

  if (position.verdict.nullness === 'non-null') return;
  for (const annotation of root) {
    const name = annotationName(annotation.type);
    if (
      !LOOKS_NON_NULL.test(simpleName(name)) ||
      vocabulary.markOf(annotation) ||
      annotation.type === LOMBOK_NON_NULL
    )
      continue;
    if (BEAN_VALIDATION.test(name) && !validationIsSuspect) continue;
    report(`@${name} on ${label} is not enforced; use another, or add it with --not-null defaults,${name}`);
  }
}

function auditOverride(owner: DeclaredClass, own: MethodNullness, report: Report): void {
  const nullableResult = own.result.verdict.nullness === 'nullable';
  if (!nullableResult && !own.parameters.some(({ verdict }) => verdict.nullness === 'non-null')) return;
  const overridden = overriddenBy(owner, own.member).map(({ owner: supertype, member }) => ({
    name: simpleName(supertype.name),
    nullness: rememberedMethod(supertype, member),
  }));

  own.parameters.forEach(({ verdict }, i) => {
    const open =
      verdict.nullness === 'non-null' &&
      overridden.find(({ nullness }) => nullness.parameters[i].verdict.nullness === 'nullable');
    if (!open) return;
    const label = parameterLabel(owner, own, i);
    report(`${label} is ${nonNull(verdict)}, but nullable in ${open.name}, which it overrides`);
  });
  if (!nullableResult) return;
  const promise = overridden.find(({ nullness }) => nullness.result.verdict.nullness === 'non-null');
  if (promise) report(`its result is nullable, but non-null in ${promise.name}, which it overrides`);
}
