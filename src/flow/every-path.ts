import type { Code } from '../classfile/class-file';
import { type Analysis, Blocks, type Budget } from './blocks';
import type { Frame } from './step';

// Follows values through a method down each path by itself. It suits an analysis with only a few values.

export interface PathAnalysis<Value, State extends Frame<Value> = Frame<Value>> extends Analysis<
  Value,
  State
> {
  /** Paths that reach a block with the same key go on as one. */
  keyOf(frame: State): string;
  /** Set once no further path can change the answer. */
  readonly isDecided: boolean;
}

/** @param budget is charged one for each instruction */
export function followEveryPath<Value, State extends Frame<Value>>(
  code: Code,
  entry: State,
  analysis: PathAnalysis<Value, State>,
  budget: Budget,
): void {
  const seen = new Set<string>();
  const waiting: [pc: number, frame: State][] = [];
  const fork = (pc: number, frame: State): void => {
    if (seen.size < seen.add(`${pc} ${analysis.keyOf(frame)}`).size) waiting.push([pc, analysis.copy(frame)]);
  };
  const blocks = new Blocks(
    code,
    analysis,
    (_, target, frame) => fork(target, frame),
    () => budget.spend(1),
  );
  fork(0, entry);
  for (let path = waiting.pop(); path && !analysis.isDecided; path = waiting.pop()) blocks.run(...path);
}
