import {
  type Annotation,
  NO_ANNOTATIONS,
  parameterAnnotations,
  Target,
  type TypeAnnotation,
  typeAnnotations,
} from '../classfile/annotations';
import { type ClassFile, isStatic, type Member } from '../classfile/class-file';
import { isReference, type MethodType, readMethodType, slotsOf } from '../classfile/signature';
import { malformed } from '../errors';
import { LOMBOK_NON_NULL } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { type ParameterLayout, parameterLayout } from '../model/parameter-layout';
import { isCompilerMade } from '../origin/compiler-made';
import { hasLostItsSignature, hasLostParameters } from '../origin/shrinkers';
import { contractAmong } from './contract';
import { bySourceIndex, GROOVY_ARRAY } from './groovy-annotations';
import {
  defaultVerdict,
  explicitVerdict,
  LOMBOK,
  type MethodNullness,
  neverChecked,
  type Position,
  SYNTHETIC,
  verdictByType,
} from './positions';
import { constructorTypeAnnotations } from './records';
import { blockedScope, nest, type Scope } from './scope';
import { contextOf, LOST_SIGNATURE, memberContext, ownScope, type SourceContext } from './source-context';
import { unspecified } from './verdict';
import { vocabularyOf } from './vocabulary';

const HIDDEN = unspecified('a hidden parameter, added by the compiler');
const EQUALS = unspecified('equals(null) must return false');
const LOST_PARAMETERS = unspecified('a shrinker removed parameters, but left their annotations in place');
const UNKNOWN_LAYOUT =
  'the class file cannot tell it from a captured variable; compile with -g or -parameters';
const UNCERTAIN = blockedScope(UNKNOWN_LAYOUT);
const COMPILER_MADE = blockedScope(SYNTHETIC.reason);
const MISALIGNED = blockedScope('the generic signature does not match the descriptor');

/** By the method's own annotations and the scopes around it. */
export function declaredNullness(
  owner: DeclaredClass,
  method: Member,
  descriptor: MethodType = readMethodType(owner.file.descriptorOf(method)),
): MethodNullness {
  const { file } = owner;
  const name = file.nameOf(method);
  const types = descriptor.parameters;
  const layout = parameterLayout(owner, method, types);
  const context = memberContext(contextOf(owner), method);
  const signature = file.signatureOf(method);
  const generic = signature === undefined ? descriptor : readMethodType(signature);
  const tables = parameterAnnotations(file, method);
  const onTypes = typeAnnotationsOf(owner, method, layout);
  let scope = isCompilerMade(owner.language, file, method) ? COMPILER_MADE : context.scope;
  if (hasLostItsSignature(file, method, onTypes)) scope = LOST_SIGNATURE;
  const lostParameters = owner.language === 'java' && hasLostParameters(name, types.length, onTypes);

  const parameters: Position[] = [];
  for (let i = 0, slot = isStatic(method) ? 0 : 1; i < types.length; slot += slotsOf(types[i++])) {
    const index = i - (layout?.leading ?? 0);
    if (layout === undefined || lostParameters) {
      parameters.push(
        neverChecked(types[i], index, slot, layout ? LOST_PARAMETERS : unspecified(UNKNOWN_LAYOUT)),
      );
    } else if (index < 0 || index >= layout.count) {
      parameters.push(neverChecked(types[i], -1, slot, HIDDEN));
    } else {
      const type = entryFor(generic.parameters, i, layout, types.length);
      const annotations =
        tables.length === 0 ? NO_ANNOTATIONS : annotationsFor(tables, i, layout, types.length);
      let own = !layout.certain ? UNCERTAIN : type === undefined ? MISALIGNED : scope;
      if (annotations.length > 0) own = nest(own, ownScope(owner, annotations, 'the parameter'));
      const onType = targeting(onTypes, Target.Parameter, index);
      const parameter = position(context, types[i], type, index, slot, annotations, onType, own);
      parameters.push(exempted(parameter, name === 'equals' && isEquals(file, method)));
    }
  }
  const onResult = targeting(onTypes, Target.Result, 0);
  const result = position(
    context,
    descriptor.result,
    generic.result,
    -1,
    -1,
    context.annotations,
    onResult,
    scope,
  );

  const contract = layout?.certain ? contractAmong(context.annotations, layout.count) : undefined;
  return { member: method, context, parameters, result, contract };
}

function typeAnnotationsOf(
  owner: DeclaredClass,
  method: Member,
  layout: ParameterLayout | undefined,
): readonly TypeAnnotation[] {
  const { file, root } = owner;
  if (owner.language === 'groovy' && layout && layout.leading > 0) {
    const { annotations, isCertain } = bySourceIndex(file, method, layout);
    return isCertain
      ? annotations
      : annotations.filter((on) => vocabularyOf(root).markOf(on)?.nullness !== 'non-null');
  }
  return file.nameOf(method) === '<init>'
    ? constructorTypeAnnotations(owner, method)
    : typeAnnotations(file, method);
}

function position(
  context: SourceContext,
  descriptor: string,
  generic: string | undefined,
  index: number,
  slot: number,
  annotations: readonly Annotation[],
  typeAnnotations: readonly TypeAnnotation[],
  scope: Scope,
): Position {
  const byType = verdictByType(descriptor);
  if (byType) return { type: descriptor, index, slot, annotations, typeAnnotations, scope, verdict: byType };
  // Scala's signatures may show a primitive where the descriptor has its box.
  const type = generic !== undefined && isReference(generic) ? generic : descriptor;
  let verdict =
    explicitVerdict(context, annotations, typeAnnotations) ??
    defaultVerdict(type, index < 0 ? scope.result : scope.parameter, context);
  if (type[0] === '[' && verdict.nullness === 'non-null' && context.owner.language === 'groovy')
    verdict = explicitVerdict(context, annotations, NO_ANNOTATIONS) ?? GROOVY_ARRAY;
  return { type, index, slot, annotations, typeAnnotations, scope, verdict };
}

export function isEquals(file: ClassFile, method: Member): boolean {
  return !isStatic(method) && file.descriptorOf(method) === '(Ljava/lang/Object;)Z';
}

function isLombok({ type }: Annotation): boolean {
  return type === LOMBOK_NON_NULL;
}

function exempted(parameter: Position, ofEquals: boolean): Position {
  if (ofEquals) return { ...parameter, scope: undefined, verdict: EQUALS };
  const { annotations, typeAnnotations, type } = parameter;
  if (annotations.length === 0 && typeAnnotations.length === 0) return parameter;
  const byLombok = annotations.some(isLombok) || typeAnnotations.some((on) => on.path === '' && isLombok(on));
  if (byLombok && isReference(type)) parameter.verdict = LOMBOK;
  return parameter;
}

/** Compilers list either the source's parameters or the descriptor's. The length tells which. */
function entryFor<Entry>(
  list: readonly Entry[],
  i: number,
  layout: ParameterLayout,
  total: number,
): Entry | undefined {
  if (list.length === total) return list[i];
  return list.length === layout.count ? list[i - layout.leading] : undefined;
}

function annotationsFor(
  tables: readonly Annotation[][][],
  i: number,
  layout: ParameterLayout,
  total: number,
): Annotation[] {
  return tables.flatMap((table) => {
    const annotations = entryFor(table, i, layout, total);
    if (annotations === undefined)
      throw malformed(`it has annotations for ${table.length} of ${layout.count} parameters`);
    return annotations;
  });
}

function targeting(
  annotations: readonly TypeAnnotation[],
  target: number,
  index: number,
): readonly TypeAnnotation[] {
  let found: TypeAnnotation[] | undefined;
  for (let i = 0; i < annotations.length; i++) {
    if (annotations[i].target === target && annotations[i].index === index)
      (found ??= []).push(annotations[i]);
  }
  return found ?? NO_ANNOTATIONS;
}
