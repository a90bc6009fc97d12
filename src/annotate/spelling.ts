import {
  type Annotation,
  declarationAnnotations,
  parameterAnnotations,
  textsOf,
  typeAnnotations,
} from '../classfile/annotations';
import { isSynthetic } from '../classfile/class-file';
import { annotationName, simpleName } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import { originOf } from '../origin/origin';
import { vocabularyOf } from '../verdicts/vocabulary';
import type { Spelling } from './source/edit-source';

// Which annotation to write.

export const JSPECIFY_NULLABLE = 'org/jspecify/annotations/Nullable';
const DECLARATIONS = ['FIELD', 'METHOD', 'PARAMETER'];
/** These say more than that a value can be null, or are not for people to write. */
const SPECIAL = /NonNull|^Recently/;

export interface ChosenAnnotation extends Spelling {
  /** Its internal name. */
  readonly type: string;
}

interface Uses {
  members: number;
  onTypes: boolean;
  readonly user: DeclaredClass;
}

/** The one that the written code uses most, else JSpecify's. */
export function chooseAnnotation(classes: readonly DeclaredClass[]): ChosenAnnotation {
  const uses = new Map<string, Uses>();
  for (const owner of classes) countUses(owner, uses);
  const most = [...uses]
    .sort(([a, first], [b, second]) => second.members - first.members || (a < b ? -1 : 1))
    .at(0);
  if (most === undefined)
    return { type: JSPECIFY_NULLABLE, name: annotationName(`L${JSPECIFY_NULLABLE};`), targets: ['TYPE_USE'] };
  const [descriptor, { onTypes, user }] = most;
  const type = descriptor.slice(1, -1);
  const target = user.root.finder
    .find(type)
    ?.annotations.find((one) => one.type === 'Ljava/lang/annotation/Target;');
  const targets = (target && textsOf(target, 'value', 'enum')) ?? (onTypes ? ['TYPE_USE'] : DECLARATIONS);
  return { type, name: annotationName(descriptor), targets };
}

function countUses(owner: DeclaredClass, uses: Map<string, Uses>): void {
  const { file, root } = owner;
  const allowsNull = (annotation: Annotation): boolean =>
    annotation.elements.size === 0 &&
    vocabularyOf(root).markOf(annotation)?.nullness === 'nullable' &&
    !SPECIAL.test(simpleName(annotation.type));
  for (const member of [...file.fields, ...file.methods]) {
    const onTypes = typeAnnotations(file, member).filter(allowsNull);
    const declared = [...declarationAnnotations(file, member), ...parameterAnnotations(file, member).flat(2)];
    // A compiler records an annotation of both kinds twice.
    const all = [
      ...onTypes,
      ...declared.filter((one) => allowsNull(one) && !onTypes.some(({ type }) => type === one.type)),
    ];
    if (all.length === 0 || isSynthetic(member) || originOf(owner, member)) continue;
    for (const annotation of all) {
      const known = uses.get(annotation.type) ?? { members: 0, onTypes: false, user: owner };
      known.members++;
      known.onTypes ||= 'path' in annotation;
      uses.set(annotation.type, known);
    }
  }
}
