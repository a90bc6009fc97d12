import { type AST, parseRegExpLiteral } from '@eslint-community/regexpp';

// JavaScript's engine backtracks, and can take years over `(\w+.?)+Test`. This one follows every way
// through an expression at once, so its time is the text's length times the number of states.
// The libraries that do the same, such as re2js, have no lookahead, which class patterns may use.

/** Counted repetitions are written out, and nesting multiplies them. */
const MAX_STATES = 10_000;

type State =
  | { readonly kind: 'accept' }
  | { readonly kind: 'fork'; readonly ways: State[] }
  /** `test` is sticky, and is asked about one place in the text. */
  | { readonly kind: 'character' | 'boundary'; readonly test: RegExp; readonly next: State }
  | { readonly kind: 'lookaround'; readonly body: Machine; readonly negate: boolean; readonly next: State };

interface Machine {
  readonly start: State;
  readonly backwards: boolean;
}

class NotRegular extends Error {}

/** What `expression.test` does, in linear time. Undefined where no automaton can, as for a back-reference. */
export function linearTest(expression: RegExp): ((text: string) => boolean) | undefined {
  try {
    const { pattern } = parseRegExpLiteral(expression, { ecmaVersion: 2024 });
    const machine = new Builder().machine(pattern.alternatives, false);
    return (text) => placesReached(machine, text).includes(1);
  } catch (error) {
    // The others: syntax that only a later Node knows, and nesting as deep as the stack.
    if (error instanceof NotRegular || error instanceof SyntaxError || error instanceof RangeError)
      return undefined;
    throw error;
  }
}

/** Builds from the end: each method is given the state that follows its node, and returns the node's first. */
class Builder {
  private states = 0;

  machine(alternatives: readonly AST.Alternative[], backwards: boolean): Machine {
    return { start: this.choice(alternatives, { kind: 'accept' }, backwards), backwards };
  }

  private choice(alternatives: readonly AST.Alternative[], next: State, backwards: boolean): State {
    const ways = alternatives.map(({ elements }) =>
      (backwards ? elements : elements.toReversed()).reduce(
        (after, element) => this.element(element, after, backwards),
        next,
      ),
    );
    return { kind: 'fork', ways };
  }

  private element(node: AST.Element, next: State, backwards: boolean): State {
    if (++this.states > MAX_STATES) throw new NotRegular();
    switch (node.type) {
      case 'Backreference':
        throw new NotRegular();
      case 'Group':
      case 'CapturingGroup':
        return this.choice(node.alternatives, next, backwards);
      case 'Quantifier':
        return this.repetition(node, next, backwards);
      case 'Assertion': {
        if (node.kind !== 'lookahead' && node.kind !== 'lookbehind')
          return { kind: 'boundary', test: new RegExp(node.raw, 'y'), next };
        // A lookahead holds at the places that its body reaches when it is read from right to left.
        const body = this.machine(node.alternatives, node.kind === 'lookahead');
        return { kind: 'lookaround', body, negate: node.negate, next };
      }
      default: {
        const source =
          node.type === 'Character' ? `\\u${node.value.toString(16).padStart(4, '0')}` : node.raw;
        return { kind: 'character', test: new RegExp(source, 'y'), next };
      }
    }
  }

  private repetition({ element, min, max }: AST.Quantifier, next: State, backwards: boolean): State {
    let first = next;
    if (max === Infinity) {
      first = { kind: 'fork', ways: [next] };
      first.ways.push(this.element(element, first, backwards));
    } else {
      for (let count = min; count < max; count++)
        first = { kind: 'fork', ways: [next, this.element(element, first, backwards)] };
    }
    for (let count = 0; count < min; count++) first = this.element(element, first, backwards);
    return first;
  }
}

/** For each place between characters, 1 if the machine can get there from any other and accept. */
function placesReached({ start, backwards }: Machine, text: string): Uint8Array {
  const reached = new Uint8Array(text.length + 1);
  const lookarounds = new Map<Machine, Uint8Array>();
  const lastSeen = new Map<State, number>();
  let following: State[] = [];
  for (let step = 0; step <= text.length; step++) {
    const place = backwards ? text.length - step : step;
    const pending = following;
    following = [];
    for (let state: State | undefined = start; state; state = pending.pop()) {
      if (lastSeen.get(state) === step) continue;
      lastSeen.set(state, step);
      switch (state.kind) {
        case 'accept':
          reached[place] = 1;
          break;
        case 'fork':
          pending.push(...state.ways);
          break;
        case 'boundary':
          if (holdsAt(state.test, text, place)) pending.push(state.next);
          break;
        case 'character':
          if (holdsAt(state.test, text, backwards ? place - 1 : place)) following.push(state.next);
          break;
        case 'lookaround': {
          const places = lookarounds.get(state.body) ?? placesReached(state.body, text);
          lookarounds.set(state.body, places);
          if ((places[place] === 1) !== state.negate) pending.push(state.next);
        }
      }
    }
  }
  return reached;
}

function holdsAt(test: RegExp, text: string, index: number): boolean {
  test.lastIndex = index;
  return index >= 0 && test.test(text);
}
