import { Target, type TypeAnnotation, typeAnnotations } from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { javaType } from '../classfile/java-syntax';
import { readMethodType, typeParametersOf } from '../classfile/signature';
import { malformed } from '../errors';
import type { Default } from './scope';
import type { SourceContext } from './source-context';
import { type Mark, unspecified, verdict, type Verdict } from './verdict';
import { vocabularyOf } from './vocabulary';

export const MAX_BOUND_CHAIN = 64;

interface Bound {
  readonly type: string;
  readonly mark: Mark | undefined;
}

export interface TypeVariable {
  readonly name: string;
  readonly declaredIn: SourceContext;
  /** The annotation on the variable itself, as in `<@NonNull T>`. */
  readonly mark: Mark | undefined;
  readonly bounds: readonly Bound[];
  /** The verdict for a use where no default applies, or null when the declaration alone decides nothing. */
  byItself: Verdict | null | undefined;
  excludesNull: boolean | undefined;
}

const OBJECT = 'Ljava/lang/Object;';
const NO_VARIABLES: readonly TypeVariable[] = [];

/** By the method that declares them; the class's own are under `undefined`. */
function declaredVariables(): Map<Member | undefined, readonly TypeVariable[]> {
  return new Map();
}

function variablesOf(context: SourceContext): readonly TypeVariable[] {
  const { owner, member } = context;
  const signature = owner.file.signatureOf(member ?? owner.file);
  if (signature?.[0] !== '<') return NO_VARIABLES;
  const known = owner.once(declaredVariables);
  let variables = known.get(member);
  if (variables === undefined) known.set(member, (variables = readVariables(context, signature)));
  return variables;
}

function readVariables(context: SourceContext, signature: string): readonly TypeVariable[] {
  const { file, root } = context.owner;
  const { member } = context;
  const annotations = typeAnnotations(file, member ?? file);
  const markWhere = (matches: (annotation: TypeAnnotation) => boolean): Mark | undefined =>
    annotations.length === 0
      ? undefined
      : vocabularyOf(root).markAmong(annotations.filter((a) => a.path === '' && matches(a)));
  const own = member ? Target.MethodTypeParameter : Target.ClassTypeParameter;
  const onBound = member ? Target.MethodBound : Target.ClassBound;

  return (member ? readMethodType(signature).typeParameters : typeParametersOf(signature)).map(
    ({ name, bounds }, index) => ({
      name,
      declaredIn: context,
      mark: markWhere((a) => a.target === own && a.index === index),
      bounds: bounds
        .map((type, bound) => ({
          type,
          mark: markWhere((a) => a.target === onBound && a.index === index && a.bound === bound),
        }))
        .filter(({ type }) => type !== ''),
      byItself: undefined,
      excludesNull: undefined,
    }),
  );
}

/** The nearest declaration of `TT;`: in the method, its class, or whatever encloses that. */
function findVariable(type: string, from: SourceContext): TypeVariable | undefined {
  const name = type.slice(1, -1);
  for (
    let context: SourceContext | undefined = from;
    context && !context.hidesVariables;
    context = context.parent
  ) {
    const variables = variablesOf(context);
    for (let i = 0; i < variables.length; i++) if (variables[i].name === name) return variables[i];
  }
  return undefined;
}

function allowsNull(mark: Mark | undefined): boolean {
  return mark !== undefined && mark.nullness !== 'non-null';
}

/** The variable that a bound is, if it is one. */
function boundVariable({ type }: Bound, of: TypeVariable, depth: number): TypeVariable | undefined {
  if (depth > MAX_BOUND_CHAIN)
    throw malformed(`the bounds of ${of.name} form a cycle, or a chain of more than ${MAX_BOUND_CHAIN}`);
  return type[0] === 'T' ? findVariable(type, of.declaredIn) : undefined;
}

/** JSpecify's "null-exclusive under every parameterization". One such bound is enough. */
function excludesNull(variable: TypeVariable, depth: number): boolean {
  return (variable.excludesNull ??=
    !allowsNull(variable.mark) &&
    variable.bounds.some((bound) => {
      if (bound.mark) return bound.mark.nullness === 'non-null';
      const fallback = variable.declaredIn.scope.bound;
      if (fallback?.verdict.nullness !== 'non-null' || fallback.dialect === 'checker') return false;
      if (bound.type[0] !== 'T') return fallback.dialect !== 'eclipse' || bound.type !== OBJECT;
      const next = boundVariable(bound, variable, depth);
      return next !== undefined && (verdictByItself(next) !== null || excludesNull(next, depth + 1));
    }));
}

/** Whether annotations say in so many words that the variable may stand for a nullable type. */
function isDeclaredNullable(variable: TypeVariable, depth: number): boolean {
  if (allowsNull(variable.mark)) return true;
  return variable.bounds.every((bound) => {
    if (bound.mark) return allowsNull(bound.mark);
    const next = variable.bounds.length === 1 ? boundVariable(bound, variable, depth) : undefined;
    return next !== undefined && isDeclaredNullable(next, depth + 1);
  });
}

/** Eclipse, RxJava and the Checker Framework let a declaration settle every use. */
function verdictByItself(variable: TypeVariable): Verdict | null {
  if (variable.byItself !== undefined) return variable.byItself;
  const { mark, bounds, declaredIn } = variable;
  const fallback = declaredIn.scope.typeParameter?.verdict;
  if (mark?.onTypeParameter || (!allowsNull(mark) && bounds.some((bound) => bound.mark?.onBound))) {
    return (variable.byItself = verdict('non-null', declarationOf(variable)));
  }
  return (variable.byItself =
    fallback?.nullness === 'non-null' && !isDeclaredNullable(variable, 0) ? fallback : null);
}

function declarationOf({ name, mark, bounds }: TypeVariable): string {
  const annotated = (by: Mark | undefined, text: string): string => (by ? `@${by.simpleName} ${text}` : text);
  const written = bounds.filter((bound) => bound.mark !== undefined || bound.type !== OBJECT);
  const extending = written.map((bound) => annotated(bound.mark, javaType(bound.type))).join(' & ');
  return annotated(mark, extending === '' ? name : `${name} extends ${extending}`);
}

/** Excluded and generated code takes no default from outside, and a variable that is declared there is one. */
function isCutOff(use: SourceContext, declaration: SourceContext): boolean {
  if (use.origin !== undefined && declaration.origin === undefined) return true;
  return use.owner.isExcluded && declaration.owner !== use.owner;
}

/** The verdict on an unannotated use of a type variable, under the default that holds there. */
export function variableVerdict(type: string, context: SourceContext, fallback: Default): Verdict {
  const { verdict: byDefault, dialect } = fallback;
  const covered = byDefault.nullness === 'non-null';
  if (byDefault.nullness === 'nullable' || (covered && dialect === 'erased')) return byDefault;

  const variable = findVariable(type, context);
  if (variable === undefined) {
    return covered ? unspecified(`the declaration of ${type.slice(1, -1)} was not found`) : byDefault;
  }
  const byItself = verdictByItself(variable);
  if (byItself && (covered || !isCutOff(context, variable.declaredIn))) return byItself;
  if (!covered) return byDefault;

  if (dialect === 'jsr305')
    return isDeclaredNullable(variable, 0) ? unspecified(declarationOf(variable)) : byDefault;
  const nonNull =
    dialect === 'checker'
      ? !allowsNull(variable.mark) && variable.bounds.some(({ mark }) => mark?.nullness === 'non-null')
      : excludesNull(variable, 0);
  if (nonNull) return byDefault;
  const declaration = declarationOf(variable);
  return unspecified(isDeclaredNullable(variable, 0) ? declaration : `${declaration} has no non-null bound`);
}
