import type { Member } from '../classfile/class-file';
import type { MemberRef } from '../classfile/constant-pool';
import { type Instruction, instructionsOf, isLoadOf } from '../classfile/decoded';
import {
  fieldCopiedFrom,
  finalCall,
  ownField,
  readsField,
  receivingField,
  returnedField,
} from '../model/accessors';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import { fieldNullness } from './fields';
import { isPrimitive, LOMBOK, type MethodNullness, type Position } from './positions';
import { NO_SCOPE } from './scope';
import { contextOf, ownScope } from './source-context';

// A generated getter, setter, wither, constructor or builder setter stands for a declaration that a
// person wrote, and takes its verdict.

type Judge = (owner: DeclaredClass, method: Member) => MethodNullness;

/** @param judge gives the verdicts of the constructor or method that this one hands its values to */
export function withWrittenVerdicts(
  owner: DeclaredClass,
  nullness: MethodNullness,
  judge: Judge,
): MethodNullness {
  const { member, context, parameters, result } = nullness;
  if (context?.origin?.kind !== 'generated' || owner.language !== 'java' || owner.isExcluded) return nullness;
  if (writtenClassOf(owner) === undefined || ownScope(owner, context.annotations, '') !== NO_SCOPE)
    return nullness;

  const instructions = instructionsOf(owner.file, member);
  const isFactory = owner.file.descriptorOf(member).endsWith(`)L${owner.file.name};`);
  const receiverOf = ({ slot }: Position): Position | undefined => {
    const field = receivingField(instructions, slot);
    if (field) return writtenField(owner, field) ?? builtFrom(owner, field, judge);
    const call = isFactory ? finalCall(instructions) : undefined;
    return call?.target.name === '<init>'
      ? parameterOf(
          owner,
          call.target,
          call.sources.findIndex((instruction) => isLoadOf(instruction, slot)),
          judge,
        )
      : undefined;
  };
  return {
    ...nullness,
    parameters: parameters.map((parameter) => standingFor(parameter, receiverOf)),
    result: standingFor(result, () => writtenField(owner, returnedField(instructions))),
  };
}

/** The class itself, or for a generated builder the class around it. */
function writtenClassOf(owner: DeclaredClass): DeclaredClass | undefined {
  const { origin, parent } = contextOf(owner);
  if (origin === undefined) return owner;
  return parent?.origin === undefined ? parent?.owner : undefined;
}

/** An annotation on the position still decides. What the value holds is the declaration's to say. */
function standingFor(position: Position, find: (position: Position) => Position | undefined): Position {
  const written = position.scope === undefined || isPrimitive(position) ? undefined : find(position);
  if (written?.scope === undefined) return position;
  const { annotations, typeAnnotations, scope, evidence, standsFor } = written;
  const isDecided = position.verdict.mark !== undefined || position.verdict === LOMBOK;
  return {
    ...position,
    annotations,
    typeAnnotations,
    scope,
    evidence,
    standsFor,
    verdict: isDecided ? position.verdict : written.verdict,
  };
}

function namedAs(written: Position, what: string): Position {
  const { verdict } = written;
  if (verdict.declared) return written;
  const reason = `${verdict.reason}, for ${what} that this generated member stands for`;
  return { ...written, verdict: { ...verdict, reason, declared: verdict } };
}

function writtenField(owner: DeclaredClass, reference: MemberRef | undefined): Position | undefined {
  const field = ownField(owner.file, reference);
  if (field === undefined) return undefined;
  const { context, value } = fieldNullness(owner, field);
  if (context?.origin) return undefined;
  // The null that a container's constructor leaves in a field never passes through its accessors.
  const { gaveWay } = value.verdict;
  const verdict = gaveWay?.evidence.kind === 'container' ? gaveWay.default : value.verdict;
  return namedAs(
    { ...value, verdict, standsFor: { owner, member: field, n: -1 } },
    `the field ${owner.file.nameOf(field)}`,
  );
}

function parameterOf(owner: DeclaredClass, target: MemberRef, n: number, judge: Judge): Position | undefined {
  const method = target.owner === owner.file.name && owner.file.findMember(target.name, target.descriptor);
  if (!method || n < 0) return undefined;
  const { context, parameters } = judge(owner, method);
  const parameter = parameters[n];
  if (context?.origin) return parameter.verdict.declared || parameter.verdict.mark ? parameter : undefined;
  const name = target.name === '<init>' ? 'the constructor' : target.name;
  return namedAs(
    { ...parameter, standsFor: { owner, member: method, n } },
    `parameter ${parameter.index} of ${name}`,
  );
}

/**
 * Where generated code takes a builder's field: to a parameter of the constructor or method that builds, or
 * straight to a field. A `build` that a person wrote may well expect null, so that leads nowhere.
 */
function builtFrom(builder: DeclaredClass, field: MemberRef, judge: Judge): Position | undefined {
  const outer = contextOf(builder).parent?.owner;
  if (outer === undefined) return undefined;
  for (const instructions of builder.once(generatedCode)) {
    const call = finalCall(instructions);
    const n = call?.sources.findIndex((instruction) => readsField(instruction, field)) ?? -1;
    if (call?.target.owner === outer.file.name && n >= 0) return parameterOf(outer, call.target, n, judge);
  }
  const copies = outer.once(generatedCode).map((instructions) => fieldCopiedFrom(instructions, field));
  return writtenField(outer, copies.find(Boolean));
}

function generatedCode(owner: DeclaredClass): Instruction[][] {
  const { file } = owner;
  return file.methods
    .filter((method) => originOf(owner, method)?.kind === 'generated')
    .map((method) => instructionsOf(file, method));
}
