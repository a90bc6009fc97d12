import {
  type Annotation,
  declarationAnnotations,
  parameterAnnotations,
  typeAnnotations,
} from '../classfile/annotations';
import { isSynthetic, type Member } from '../classfile/class-file';
import { annotationName, packageOf, simpleName } from '../classfile/names';
import { NotNullError } from '../errors';
import { NON_NULL, SCOPES } from '../libraries/annotation-table';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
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

/** These say more than that a value can be null, as `MonotonicNonNull` does, or are not for people to write. */
const SPECIAL = /NonNull|^Recently/;

/**
 * As far as one class can tell: one that its written code uses, else the counterpart of the annotation that made
 * the position non-null.
 */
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

function nullablesUsedIn(owner: DeclaredClass): readonly string[] {
  const usage = new NullableUsage();
  usage.observe(owner);
  return usage.ranking().map(({ type }) => annotationName(type));
}

export interface UsedAnnotation {
  /** Its descriptor. */
  readonly type: string;
  count: number;
  /** Whether it was seen on a type, and so can stand on a type argument. */
  onTypes: boolean;
  /** A class from which its declaration can be sought. */
  readonly user: DeclaredClass;
}

/** Counts the nullable annotations that people have written. */
export class NullableUsage {
  private readonly uses = new Map<string, UsedAnnotation>();

  observe(owner: DeclaredClass): void {
    const { file } = owner;
    // Kotlin's compiler writes annotations for its own nullable types.
    if (owner.language === 'kotlin') return;
    for (const member of [...file.fields, ...file.methods]) {
      const onTypes = nullablesAmong(owner, typeAnnotations(file, member));
      const declared = [
        ...declarationAnnotations(file, member),
        ...parameterAnnotations(file, member).flat(2),
      ];
      // One that suits both declarations and types is stored twice.
      const all = [...onTypes, ...nullablesAmong(owner, declared).filter((type) => !onTypes.includes(type))];
      if (all.length === 0 || isSynthetic(member) || originOf(owner, member)) continue;
      for (const type of all) {
        const used = this.uses.get(type) ?? { type, count: 0, onTypes: false, user: owner };
        used.count++;
        used.onTypes ||= onTypes.includes(type);
        this.uses.set(type, used);
      }
    }
  }

  /** The most used first, and equals by their names. */
  ranking(): UsedAnnotation[] {
    return [...this.uses.values()].sort((a, b) => b.count - a.count || (a.type < b.type ? -1 : 1));
  }
}

function nullablesAmong({ root }: DeclaredClass, annotations: readonly Annotation[]): string[] {
  return annotations
    .filter(
      (annotation) =>
        annotation.elements.size === 0 && vocabularyOf(root).markOf(annotation)?.nullness === 'nullable',
    )
    .map(({ type }) => type)
    .filter((type) => !SPECIAL.test(simpleName(type)));
}
