import { positionParts } from '../settings/position-grammar';
import type { RecordedFrame, RecordedPosition } from './recorded';

// One null often fails at each method that it is handed down to, and the first of them needs the closest look.

/** Notes cut their stacks off at different callers, so only the tops can be compared. */
const COMPARED_FRAMES = 16;

/**
 * Sets `handedDownFrom` where the caller had just been passed what looks like the same null.
 * @param untilLines by position, the first line of its method's next overload
 */
export function withHandedDown(
  positions: readonly RecordedPosition[],
  untilLines: ReadonlyMap<string, number | undefined>,
): RecordedPosition[] {
  const byInvocation = new Map<string, RecordedPosition[]>();
  for (const position of positions.filter(({ check }) => check === 'parameter')) {
    const key = invocation(position.stack);
    byInvocation.set(key, [...(byInvocation.get(key) ?? []), position]);
  }
  const giverOf = (position: RecordedPosition): RecordedPosition | undefined => {
    const { check, origin, stack } = position;
    if (check !== 'parameter' || origin === null) return undefined;
    const namesakes = byInvocation.get(invocation(stack.slice(stack.indexOf(origin)))) ?? [];
    return likeliest(position, inOverloadOf(origin, namesakes, untilLines));
  };
  return positions.map((position) => {
    // In a deep recursion the tops of the stacks are alike, so the chain can be a ring.
    const chain = new Set([position]);
    for (let giver = giverOf(position); giver && !chain.has(giver); giver = giverOf(giver)) chain.add(giver);
    const first = [...chain][chain.size - 1];
    const isHandedDown = first !== position && giverOf(first) === undefined;
    return { ...position, handedDownFrom: isHandedDown ? first.position : null };
  });
}

/** Tells one call of the top frame's method from others, wherever in that method it now is. */
function invocation(stack: readonly RecordedFrame[]): string {
  const frames = stack.slice(0, COMPARED_FRAMES);
  return frames.map((frame, i) => `${frame.class} ${frame.method} ${i === 0 ? '' : frame.line}`).join();
}

/** One place can call several overloads, as reflection does. The frame's is the last that starts before its line. */
function inOverloadOf(
  { line }: RecordedFrame,
  givers: readonly RecordedPosition[],
  untilLines: ReadonlyMap<string, number | undefined>,
): readonly RecordedPosition[] {
  if (line === null) return givers;
  const around = givers.filter(
    (giver) => (giver.line ?? 0) <= line && line < (untilLines.get(giver.position) ?? Infinity),
  );
  const start = Math.max(...around.map((giver) => giver.line ?? 0));
  return around.filter((giver) => (giver.line ?? 0) === start);
}

/** A note does not say where an argument came from, so this goes by the names and types of the caller's parameters. */
function likeliest(
  taker: RecordedPosition,
  givers: readonly RecordedPosition[],
): RecordedPosition | undefined {
  const type = typeOf(taker);
  const named = givers.filter(({ name }) => name !== null && name === taker.name);
  const fits = (giver: RecordedPosition): boolean => typeOf(giver) === type || type === 'java.lang.Object';
  return named.find(fits) ?? named.at(0) ?? givers.find(fits);
}

function typeOf({ position }: RecordedPosition): string | undefined {
  const { parameterTypes, index } = positionParts(position);
  return parameterTypes?.[index];
}
