import { textsOf } from '../classfile/annotations';
import { annotationName } from '../classfile/names';
import type { DeclaredClass } from '../model/declared-class';
import { NullableUsage } from '../verdicts/nullable-spelling';
import type { Spelling } from './source/edit-source';

const JSPECIFY = 'Lorg/jspecify/annotations/Nullable;';
const DECLARATIONS = ['FIELD', 'METHOD', 'PARAMETER'];

export interface ChosenAnnotation extends Spelling {
  /** Its internal name. */
  readonly type: string;
}

/** The one that the written code uses most, else JSpecify's. */
export function chooseAnnotation(classes: readonly DeclaredClass[]): ChosenAnnotation {
  const usage = new NullableUsage();
  for (const owner of classes) usage.observe(owner);
  const most = usage.ranking().at(0);
  const descriptor = most?.type ?? JSPECIFY;
  const type = descriptor.slice(1, -1);
  const target = most?.user.root.finder
    .find(type)
    ?.annotations.find((one) => one.type === 'Ljava/lang/annotation/Target;');
  const targets =
    (target && textsOf(target, 'value', 'enum')) ?? (most?.onTypes === false ? DECLARATIONS : ['TYPE_USE']);
  return { type, name: annotationName(descriptor), targets };
}
