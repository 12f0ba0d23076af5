import { EPSILON } from '../automaton/alphabet';
import { freshName } from '../automaton/names';
import type { Done, Nfa } from '../automaton/nfa';
import { reachablePart } from '../automaton/reachable';
import { TransitionList } from '../automaton/transitions';
import { enforceLimit } from '../limits';
import type { Algorithm, Watch } from '../trace';

export type CompletionEvent = { readonly kind: 'unreachable'; readonly nfa: Nfa } | Done;

export const COMPLETION: Algorithm<{ nfa: Nfa }, CompletionEvent> = { name: 'completion' };

const DEAD_NAME = '∅';

/** Whether every word has a path. */
export function isComplete(nfa: Nfa): boolean {
  const { source, letter } = nfa.transitions;
  let moves = 0;
  for (let t = 0; t < source.length; t++)
    if (letter[t] !== EPSILON && (t === 0 || source[t] !== source[t - 1] || letter[t] !== letter[t - 1])) moves++;
  return nfa.initial.length > 0 && moves === nfa.names.length * (nfa.alphabet.length - 1);
}

/** Sends each missing transition to a new dead state, the last. A complete automaton stays as it is. */
export function completed(nfa: Nfa): Nfa {
  if (isComplete(nfa)) return nfa;
  const dead = nfa.names.length;
  enforceLimit('transitions', (dead + 1) * nfa.alphabet.flat().length);
  const transitions = new TransitionList();
  const { start, letter, target } = nfa.transitions;
  for (let state = 0; state <= dead; state++) {
    let t = start[state];
    const end = state < dead ? start[state + 1] : t;
    for (let read = EPSILON; read < nfa.alphabet.length; read++) {
      if (read !== EPSILON && (t === end || letter[t] !== read)) transitions.add(state, read, dead);
      for (; t < end && letter[t] === read; t++) transitions.add(state, read, target[t]);
    }
  }
  return {
    ...nfa,
    names: [...nfa.names, freshName(nfa.names, DEAD_NAME)],
    initial: nfa.initial.length > 0 ? nfa.initial : [dead],
    transitions: transitions.build(dead + 1, nfa.alphabet),
    origins: nfa.origins && [...nfa.origins, []],
  };
}

/** What the textbooks' methods take: a complete DFA, all of whose states can be reached. It is watched only if it changes. */
export function asTextbookDfa(dfa: Nfa, watch?: Watch): Nfa {
  const reached = reachablePart(dfa);
  const result = completed(reached);
  const trace = result === dfa ? undefined : watch?.(COMPLETION, { nfa: dfa });
  if (reached !== dfa) trace?.({ kind: 'unreachable', nfa: reached });
  if (result !== reached) trace?.({ kind: 'done', result });
  return result;
}
