import {
  type Annotation,
  declarationAnnotations,
  parameterAnnotations,
  typeAnnotations,
} from '../classfile/annotations';
import type { Member } from '../classfile/class-file';
import { annotationName, packageOf } from '../classfile/names';
import { NotNullError } from '../errors';
import { NON_NULL, SCOPES } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { contextOf, memberContext, type SourceContext } from './source-context';
import type { Verdict } from './verdict';
import { vocabularyOf } from './vocabulary';

// Which annotation a project would write to let null into a position.

/** Most families keep a `Nullable` beside their other annotations. These, by package, do not. */
const ELSEWHERE: Readonly<Record<string, string | undefined>> = {
  'org.checkerframework.framework.qual': 'org.checkerframework.checker.nullness.qual.Nullable',
  'org.checkerframework.checker.nullness.compatqual':
    'org.checkerframework.checker.nullness.compatqual.NullableDecl',
  'org.gradle.api': 'javax.annotation.Nullable',
  'biz.cosee.null4j': undefined,
  lombok: undefined,
};

/** One that the class uses already, else the counterpart of the annotation that made the position non-null. */
export function nullableAnnotationFor(
  owner: DeclaredClass,
  member: Member,
  { mark }: Verdict,
): string | undefined {
  try {
    const types = mark ? [mark.type] : scopesAround(owner, member).map(({ type }) => type);
    const counterpart = types.map(counterpartOf).find((name) => name !== undefined);
    const used = owner.once(nullablesUsedIn);
    return counterpart !== undefined && used.includes(counterpart)
      ? counterpart
      : (used.at(0) ?? counterpart);
  } catch (error) {
    // It is only advice, and what cannot be read is reported where it matters.
    if (error instanceof NotNullError) return undefined;
    throw error;
  }
}

function counterpartOf(type: string): string | undefined {
  const name = annotationName(type);
  if (!Object.hasOwn(NON_NULL, name) && !Object.hasOwn(SCOPES, name)) return undefined;
  const family = name.slice(0, name.lastIndexOf('.'));
  return Object.hasOwn(ELSEWHERE, family) ? ELSEWHERE[family] : `${family}.Nullable`;
}

/** Nearest first. */
function scopesAround(owner: DeclaredClass, member: Member): Annotation[] {
  const { finder } = owner.root;
  const vocabulary = vocabularyOf(owner.root);
  const around: Annotation[] = [];
  for (let at: SourceContext | undefined = memberContext(contextOf(owner), member); at; at = at.parent)
    around.push(...at.annotations);
  around.push(...(finder.find(`${packageOf(owner.file.name)}/package-info`)?.annotations ?? []));
  around.push(...(finder.moduleInfo()?.annotations ?? []));
  return around.filter((annotation) => vocabulary.defaultsOf(annotation).length > 0);
}

function nullablesUsedIn({ file, root }: DeclaredClass): readonly string[] {
  return [...file.fields, ...file.methods]
    .flatMap((member) => [
      ...declarationAnnotations(file, member),
      ...typeAnnotations(file, member),
      ...parameterAnnotations(file, member).flat(2),
    ])
    .filter(
      (annotation) =>
        annotation.elements.size === 0 && vocabularyOf(root).markOf(annotation)?.nullness === 'nullable',
    )
    .map(({ type }) => annotationName(type))
    .filter((name) => !/NonNull/.test(name)); // such as MonotonicNonNull, which is for fields alone
}
