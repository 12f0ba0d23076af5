import type { Nfa } from '../../automaton/nfa';
import { demand } from './faced';

// Types promise nothing about what a faulty step has made, so the checker looks at each number before it uses one.

export function isBelow(bound: number, value: number): boolean {
  return Number.isInteger(value) && value >= 0 && value < bound;
}

export function checkStates(size: number, states: ArrayLike<number>): void {
  for (let at = 0; at < states.length; at++) demand(isBelow(size, states[at]), 'every state that is named exists');
}

export function checkSide(side: string): void {
  demand(side === 'right' || side === 'left', 'the side is right or left');
}

/** Has `never` for its kind, so that a kind which is added but not checked doesn't compile. */
export function unknownKind(_: never): never {
  demand(false, 'each link and witness is of a known kind');
}

/**
 * The checker reads the transitions from their three columns, and other code finds them through `start` and by binary
 * search. Both ways must give the same automaton, or a proof would be about one that nobody else sees.
 */
export function checkAutomaton({ alphabet, names, initial, final, transitions }: Nfa): void {
  const { start, source, letter, target } = transitions;
  demand(letter.length === source.length && target.length === source.length, 'each transition has its three parts');
  for (const states of [initial, final, source, target]) checkStates(names.length, states);
  for (const states of [initial, final])
    demand(
      states.every((state, at) => at === 0 || states[at - 1] < state),
      'the initial and the final states are in order',
    );
  demand(
    start.length === names.length + 1 && start[0] === 0 && start[names.length] === source.length,
    'the index of the transitions covers them all',
  );
  for (let state = 0; state < names.length; state++)
    demand(start[state] <= start[state + 1], 'the index of the transitions is in order');
  for (let t = 0; t < source.length; t++) {
    demand(isBelow(alphabet.length, letter[t]), 'every letter is in the alphabet');
    demand(start[source[t]] <= t && t < start[source[t] + 1], 'the index finds each transition at its source');
    demand(
      t === start[source[t]] || (letter[t] - letter[t - 1] || target[t] - target[t - 1]) > 0,
      'the transitions are in order',
    );
  }
}
