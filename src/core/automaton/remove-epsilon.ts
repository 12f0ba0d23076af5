import { stronglyConnectedComponents } from '../collections/components';
import { enforceLimit } from '../limits';
import type { Algorithm, Watch } from '../trace';
import { EPSILON, weightOf } from './alphabet';
import { flagged, flags, hasEpsilon, successors, type Done, type Nfa, type State } from './nfa';
import { epsilonClosure } from './reachable';
import { TransitionList } from './transitions';

export type EpsilonEvent =
  | { readonly kind: 'start' }
  | { readonly kind: 'closure'; readonly state: State; readonly closure: readonly State[] }
  | { readonly kind: 'inherit'; readonly state: State; readonly closure: readonly State[] }
  | { readonly kind: 'drop' }
  | Done;

export const EPSILON_REMOVAL: Algorithm<{ nfa: Nfa }, EpsilonEvent> = { name: 'epsilon-removal' };

/**
 * Gives each state the moves of its ε-closure, and makes it final if the closure has a final state. All states stay.
 * A state takes the finished moves of its ε-successors, so that a long chain of ε is walked once and not once per state.
 * They are finished in time, since the components of the ε-transitions come after those that they reach.
 */
export function removeEpsilon(nfa: Nfa, watch?: Watch): Nfa {
  const trace = watch?.(EPSILON_REMOVAL, { nfa });
  trace?.({ kind: 'start' });
  const stateCount = nfa.names.length;
  const { start, letter, target } = nfa.transitions;
  const isFinal = flags(nfa, nfa.final);
  /** A move is the number letter · stateCount + target. The states of one ε-cycle share their list. */
  const movesOf = new Array<readonly number[] | undefined>(stateCount);
  const transitions = new TransitionList();
  let total = 0;

  for (const cycle of stronglyConnectedComponents(stateCount, (state) => successors(nfa, state, EPSILON))) {
    const found = new Set<number>();
    let accepts = 0;
    for (const state of cycle) {
      accepts |= isFinal[state];
      for (let t = start[state]; t < start[state + 1]; t++) {
        if (letter[t] === EPSILON) {
          accepts |= isFinal[target[t]];
          movesOf[target[t]]?.forEach((move) => found.add(move));
        } else {
          found.add(letter[t] * stateCount + target[t]);
        }
      }
    }
    const moves = [...found];
    for (const move of moves) total += cycle.length * weightOf(nfa.alphabet, Math.floor(move / stateCount));
    enforceLimit('transitions', total);

    for (const state of cycle) {
      movesOf[state] = moves;
      isFinal[state] = accepts;
      for (const move of moves) transitions.add(state, Math.floor(move / stateCount), move % stateCount);
      if (trace && successors(nfa, state, EPSILON).length > 0) {
        const closure = epsilonClosure(nfa, [state]);
        trace({ kind: 'closure', state, closure });
        trace({ kind: 'inherit', state, closure });
      }
    }
  }

  if (trace && hasEpsilon(nfa)) trace({ kind: 'drop' });
  const final = flagged(isFinal);
  const result = { ...nfa, final, transitions: transitions.build(stateCount, nfa.alphabet) };
  trace?.({ kind: 'done', result });
  return result;
}
