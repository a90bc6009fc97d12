import type { Annotation, TypeAnnotation } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { isReference } from '../classfile/signature';
import type { Declaration } from '../model/declared-class';
import type { Contract } from './contract';
import type { Default, Scope } from './scope';
import type { SourceContext } from './source-context';
import { variableVerdict } from './type-variables';
import { type Evidence, isByDefault, unspecified, type Verdict, verdictOfMark } from './verdict';
import { vocabularyOf } from './vocabulary';

/** A parameter, a result or a field: somewhere a value can be null. */
export interface Position {
  /** The generic type where there is one, else the descriptor. */
  readonly type: string;
  /** Among the source parameters; -1 for a hidden parameter, a result or a field. */
  readonly index: number;
  /** A parameter's local-variable slot. */
  readonly slot: number;
  readonly annotations: readonly Annotation[];
  /** Those on this position's type, at any path. */
  readonly typeAnnotations: readonly TypeAnnotation[];
  /** Undefined for a position that is never checked, whatever annotates it. */
  readonly scope: Scope | undefined;
  verdict: Verdict;
  /** What shows that the value, or something in it, can be null. Absent under `--strict-defaults`. */
  evidence?: readonly Evidence[] | undefined;
  /** For a generated member: the written field, or the descriptor's nth parameter, that it takes its verdict from. */
  readonly standsFor?: (Declaration & { readonly n: number }) | undefined;
}

export interface MethodNullness {
  readonly member: Member;
  /** Undefined for a method that is never checked. */
  readonly context: SourceContext | undefined;
  /** One for each parameter of the descriptor, hidden ones included. */
  readonly parameters: readonly Position[];
  readonly result: Position;
  readonly contract: Contract | undefined;
}

export interface FieldNullness {
  readonly member: Member;
  readonly context: SourceContext | undefined;
  readonly value: Position;
}

const NO_DEFAULT: Default = {
  verdict: unspecified('no annotation, and no default in scope'),
  dialect: 'jspecify',
};
export const SYNTHETIC = unspecified('made by the compiler');
export const KOTLIN = unspecified('Kotlin adds its own checks');
export const LOMBOK = unspecified('Lombok adds its own check');
export const PRIMITIVE = unspecified('not a reference');
const VOID = unspecified('null is the only value of Void');
const NONE: readonly never[] = [];

export function neverChecked(type: string, index: number, slot: number, why: Verdict): Position {
  const verdict = isReference(type) ? why : PRIMITIVE;
  return { type, index, slot, annotations: NONE, typeAnnotations: NONE, scope: undefined, verdict };
}

/** Whether a position's type is a primitive or `void`, so that there is nothing to say of null. */
export function isPrimitive({ type }: Position): boolean {
  return !isReference(type);
}

export function isNonNull({ verdict }: Position): boolean {
  return verdict.nullness === 'non-null';
}

/** @param argument counts slots from a call's first argument */
export function parameterAt({ parameters }: MethodNullness, argument: number): Position | undefined {
  return parameters.find(({ slot }) => slot - parameters[0].slot === argument);
}

/** Whether a default made this position non-null, rather than an annotation on it. */
export function isNonNullByDefault({ verdict }: Position): boolean {
  return isByDefault(verdict);
}

/** The verdict that the types alone give, if they give one. */
export function verdictByType(descriptor: string): Verdict | undefined {
  return !isReference(descriptor) ? PRIMITIVE : descriptor === 'Ljava/lang/Void;' ? VOID : undefined;
}

/** An annotation on the root type beats one on the declaration. */
export function explicitVerdict(
  context: SourceContext,
  annotations: readonly Annotation[],
  typeAnnotations: readonly TypeAnnotation[],
): Verdict | undefined {
  if (annotations.length === 0 && typeAnnotations.length === 0) return undefined;
  const vocabulary = vocabularyOf(context.owner.root);
  const mark =
    vocabulary.markAmong(typeAnnotations.filter(({ path }) => path === '')) ??
    vocabulary.markAmong(annotations);
  return mark && verdictOfMark(mark);
}

export function defaultVerdict(type: string, inScope: Default | undefined, context: SourceContext): Verdict {
  const fallback = inScope ?? NO_DEFAULT;
  return type[0] === 'T' ? variableVerdict(type, context, fallback) : fallback.verdict;
}
