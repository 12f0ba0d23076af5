import { flags, type Nfa, type State } from '../automaton/nfa';
import { reverse } from '../automaton/reverse';
import { reachableSubsets } from '../automaton/subsets';
import type { Budget } from '../budget';
import type { Witness } from '../certificate/certificate';
import { upTo } from '../collections/grouping';
import { clearRow, emptyRelation, narrowRow, relate, type Relation, respecting } from '../collections/relation';
import { lookaheadSimulation } from './lookahead';
import { simulation } from './simulation';

/** What is known of the inclusions between the states' right languages. */
export interface Inclusion {
  /** A preorder: where it holds, the languages are included. */
  readonly order: Relation;
  /** Present if `order` is exact. Row q is then q's language, as a set of classes of words that no state tells apart. */
  readonly languages?: Relation;
  readonly witness: () => Witness;
}

/**
 * Each word is accepted from some set of states, and those sets are the subsets of the reversed automaton. If they can
 * all be listed, they decide every inclusion. If not, they still rule out most pairs, and lookahead decides the rest.
 * With 0 a 2, 1 a 2, 1 b 2 and 2 final, they are {2} for ε, {0, 1} for a and {1} for b. Each that has 0 has 1, so 0 ⊆ 1.
 */
export function languageInclusion(
  nfa: Nfa,
  budgets: { subsets: Budget; lookahead: Budget },
  simulate = (): Relation => simulation(nfa, 'right'),
): Inclusion {
  const stateCount = nfa.names.length;
  const subsets = reachableSubsets(reverse(nfa), false, undefined, budgets.subsets);
  const isComplete = !budgets.subsets.isSpent;
  const order = respecting(flags(nfa, nfa.final));
  const languages = isComplete ? emptyRelation(stateCount, subsets.size) : undefined;
  const accepting = emptyRelation(1, stateCount);

  for (let words = 0; words < subsets.size; words++) {
    const members: Iterable<State> = subsets.get(words);
    clearRow(accepting, 0);
    for (const state of members) relate(accepting, 0, state);
    for (const state of members) {
      narrowRow(order, state, accepting, 0);
      if (languages) relate(languages, state, words);
    }
  }
  budgets.subsets.spend(subsets.totalLength * order.stride + stateCount * order.stride);
  if (!languages) return lookaheadSimulation(nfa, order, simulate(), budgets.lookahead);
  return {
    order,
    languages,
    witness: () => ({ kind: 'subsets', subsets: upTo(subsets.size).map((words) => subsets.get(words)) }),
  };
}
