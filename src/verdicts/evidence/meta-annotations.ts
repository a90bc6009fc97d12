import type { Annotation } from '../../classfile/annotations';
import type { Root } from '../../model/declared-class';
import { lookUp } from './readable';

const NO_ELEMENTS: Annotation['elements'] = new Map();

/**
 * The wanted annotations that a type stands for: itself, or else those on its class, at any depth.
 * @param type the descriptor of an annotation's type
 */
export function annotationsBehind(
  root: Root,
  type: string,
  isWanted: (type: string) => boolean,
): Annotation[] {
  const pending: Annotation[] = [{ type, elements: NO_ELEMENTS }];
  const seen = new Set([type]);
  const wanted: Annotation[] = [];
  for (const annotation of pending) {
    if (isWanted(annotation.type)) wanted.push(annotation);
    else {
      const name = annotation.type.slice(1, -1);
      const carried = lookUp(name, () => root.finder.find(name)?.annotations) ?? [];
      for (const one of carried) if (seen.size < seen.add(one.type).size) pending.push(one);
    }
  }
  return wanted;
}
