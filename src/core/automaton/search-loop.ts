import type { Algorithm, Watch } from '../trace';
import { lettersOf } from './alphabet';
import { addingTransitions, type Done, type Nfa } from './nfa';

export const SEARCH_LOOP: Algorithm<{ nfa: Nfa }, { readonly kind: 'start' | 'loop' } | Done> = { name: 'search-loop' };

/** Lets the initial states read any letter, so that the automaton accepts every text that ends in one of its words. */
export function addSearchLoop(nfa: Nfa, watch?: Watch): Nfa {
  const trace = watch?.(SEARCH_LOOP, { nfa });
  trace?.({ kind: 'start' });
  const loops = lettersOf(nfa.alphabet).flatMap((letter) =>
    nfa.initial.map((state) => [state, letter, state] as const),
  );
  const result = addingTransitions(nfa, loops);
  trace?.({ kind: 'loop' });
  trace?.({ kind: 'done', result });
  return result;
}
