import {
  type Annotation,
  declarationAnnotations,
  parameterAnnotations,
  type TypeAnnotation,
  typeAnnotations,
} from '../../classfile/annotations';
import { Attr, type Member } from '../../classfile/class-file';
import { simpleName } from '../../classfile/names';
import { type ArrivalRow, arrivalRowOf } from '../../libraries/null-arrivals';
import type { DeclaredClass, Root } from '../../model/declared-class';
import { isPrimitive, type MethodNullness, type Position } from '../positions';
import type { Evidence } from '../verdict';
import { vocabularyOf } from '../vocabulary';
import { type Found, foundAt, NOTHING } from './found';
import { annotationsBehind } from './meta-annotations';

// Another annotation says that null arrives: what the rows of libraries/null-arrivals.ts mean for a position.

/** A row, with the annotation that it is about: the one that was written, or one that this carries. */
interface Meaning {
  readonly row: ArrivalRow;
  readonly use: Annotation;
}

/** One of those, as it was met. */
interface Arrival extends Meaning {
  readonly written: Annotation;
}

/** Frameworks read their annotations at run time. */
const VISIBLE = Attr.RuntimeVisibleAnnotations | Attr.RuntimeVisibleParameterAnnotations;
const ON_TYPE_ARGUMENTS = Attr.RuntimeVisibleTypeAnnotations | Attr.Signature;

function meaningsByType(): Map<string, readonly Meaning[]> {
  return new Map();
}

function meaningsOf(root: Root, type: string): readonly Meaning[] {
  const known = root.once(meaningsByType);
  let meanings = known.get(type);
  if (meanings === undefined) {
    // What a listed annotation carries is its framework's business, and must not depend on the classpath.
    const uses = annotationsBehind(root, type, (one) => arrivalRowOf(one) !== undefined);
    known.set(type, (meanings = uses.map((use) => ({ row: arrivalRowOf(use.type) as ArrivalRow, use }))));
  }
  return meanings;
}

/** An annotation that is repeated stands in the `value` of another. */
function withRepeated(annotation: Annotation): Annotation[] {
  const value = annotation.elements.get('value');
  const items = value?.kind === 'array' ? value.items : [];
  const repeated = items.flatMap((item) => (item.kind === 'annotation' ? [item.annotation] : []));
  return repeated.length > 0 ? repeated : [annotation];
}

function arrivalsAmong(root: Root, annotations: readonly Annotation[]): readonly Arrival[] {
  const mayMean = ({ type, elements }: Annotation): boolean =>
    meaningsOf(root, type).length > 0 || elements.get('value')?.kind === 'array';
  if (!annotations.some(mayMean)) return NOTHING;
  return annotations.flatMap(withRepeated).flatMap((written) =>
    meaningsOf(root, written.type).map(({ row, use }) => ({
      row,
      // An element of a composed annotation stands for its namesake in the one that it carries.
      use: { type: use.type, elements: new Map([...use.elements, ...written.elements]) },
      written,
    })),
  );
}

/** By its attributes alone. */
export function mayHaveArrivals({ has }: Member): boolean {
  return (has & VISIBLE) !== 0 || (has & ON_TYPE_ARGUMENTS) === ON_TYPE_ARGUMENTS;
}

/** Whether some row knows an annotation on this member or its parameters. It spares judging most members. */
export function hasArrivals({ file, root }: DeclaredClass, member: Member): boolean {
  const hasOne = (annotations: readonly Annotation[]): boolean => arrivalsAmong(root, annotations).length > 0;
  if ((member.has & ON_TYPE_ARGUMENTS) === ON_TYPE_ARGUMENTS && hasOne(typeAnnotations(file, member)))
    return true;
  return (
    (member.has & VISIBLE) !== 0 &&
    (hasOne(declarationAnnotations(file, member)) ||
      parameterAnnotations(file, member).some((table) => table.some(hasOne)))
  );
}

function evidenceOf({ row, written }: Arrival, place: string, path: string = ''): Evidence {
  return { kind: row.kind, reason: `@${simpleName(written.type.slice(1, -1))}${place} ${row.says}`, path };
}

/**
 * What the annotations on one declaration say of it. Where one of them is enforced as non-null, as a
 * constraint that `--not-null` names is, the others do not count.
 * @param place where they stand, as in " on the field name", or '' for the position that is asked about
 */
export function evidenceAmong(
  root: Root,
  { annotations, typeAnnotations, type }: Pick<Position, 'annotations' | 'typeAnnotations' | 'type'>,
  place: string,
): Evidence[] {
  const isEnforced = (path: string): boolean =>
    vocabularyOf(root).markAmong([
      ...(path === '' ? annotations : []),
      ...typeAnnotations.filter((on) => on.path === path),
    ])?.nullness === 'non-null';
  const onType = (on: TypeAnnotation): Evidence[] =>
    arrivalsAmong(root, [on]).map((arrival) => evidenceOf(arrival, place, on.path));
  return arrivalsAmong(root, annotations)
    .filter(({ row, use }) => row.ofParameter === undefined && (row.holds?.(use, annotations, type) ?? true))
    .map((arrival) => evidenceOf(arrival, place))
    .concat(typeAnnotations.flatMap(onType))
    .filter(({ path }) => !isEnforced(path));
}

/** What the annotations on a method, on its parameters and, for a constructor, on its class say of its positions. */
export function evidenceInAnnotations(owner: DeclaredClass, method: MethodNullness, place: string): Found[] {
  const { root, file } = owner;
  const { member, result } = method;
  const onMethod = method.context?.annotations ?? NOTHING;
  const parameters = method.parameters.filter(({ index }) => index >= 0);
  const isConstructor = file.nameOf(member) === '<init>';
  const found = parameters.flatMap((position) => [
    ...foundAt(position, evidenceAmong(root, position, place)),
    ...arrivalsAmong(root, isConstructor ? owner.annotations : onMethod)
      .filter(({ row, use }) => row.ofParameter?.(use, position.index, position.type))
      .map((arrival) => ({ position, evidence: evidenceOf(arrival, place) })),
  ]);
  // On a setter, an annotation speaks of the property. Only constraints and advice speak of other results.
  const isOfResult = ({ kind }: Evidence): boolean =>
    parameters.length === 0 || kind === 'constraint' || kind === 'advice';
  found.push(...foundAt(result, evidenceAmong(root, result, place).filter(isOfResult)));
  if (parameters.length === 1 && !isConstructor) {
    const setter = { annotations: onMethod, typeAnnotations: NOTHING, type: parameters[0].type };
    const said = evidenceAmong(root, setter, place).filter((evidence) => !isOfResult(evidence));
    found.push(...foundAt(parameters[0], said));
  }
  return found.filter(({ position }) => !isPrimitive(position));
}

/** Whether a class's annotations may speak of its constructor's parameters, as JUnit's sources do. */
export function classHasArrivals({ root, annotations }: DeclaredClass): boolean {
  return arrivalsAmong(root, annotations).length > 0;
}
