import type { DeclaredClass } from '../model/declared-class';
import { positionName } from '../model/position-name';
import { type Contents, contentsOf } from './elements';
import { fieldNullness } from './fields';
import { methodNullness } from './methods';
import type { Verdict } from './verdict';

/** What a name in a note or in the known file stands for. */
export interface NamedPosition {
  readonly name: string;
  /** The position's own verdict, or for a name that ends in `elements`, those of all that it holds. */
  readonly verdicts: readonly Verdict[];
  /** Empty for any other name. */
  readonly contents: readonly Contents[];
}

export function* namedPositions(owner: DeclaredClass): Generator<NamedPosition> {
  const { file } = owner;
  for (const field of file.fields) {
    const { verdict } = fieldNullness(owner, field).value;
    yield { name: positionName(owner, field, -1), verdicts: [verdict], contents: [] };
  }
  for (const method of file.methods) {
    const nullness = methodNullness(owner, method);
    for (const position of [nullness.result, ...nullness.parameters.filter(({ index }) => index >= 0)]) {
      yield { name: positionName(owner, method, position.index), verdicts: [position.verdict], contents: [] };
      const contents = contentsOf(position, nullness);
      if (contents.length > 0)
        yield {
          name: positionName(owner, method, position.index, true),
          verdicts: verdictsIn(contents),
          contents,
        };
    }
  }
}

function verdictsIn(contents: readonly Contents[]): Verdict[] {
  return contents.flatMap(({ verdict, inner }) => [verdict, ...verdictsIn(inner)]);
}
