import { restrict } from '../../automaton/image';
import { forEachTransition, statesOf, type Done, type Nfa, type State } from '../../automaton/nfa';
import { facing, type Side } from '../../automaton/reverse';
import { TransitionList } from '../../automaton/transitions';
import { sortedSet } from '../../collections/grouping';
import {
  belowEach,
  clearRow,
  emptyRelation,
  holds,
  holdsStrictly,
  isRowWithin,
  widenRow,
  type Relation,
} from '../../collections/relation';
import type { Algorithm, Watch } from '../../trace';

/** The language of `state` on this side is the union of those of `parts`, which take over its entries. */
export interface Dissolution {
  readonly kind: 'dissolve';
  readonly state: State;
  readonly parts: readonly State[];
}

export const DISSOLVING: Algorithm<{ nfa: Nfa; side: Side }, Dissolution | Done> = { name: 'dissolving' };

/**
 * Removes each state whose language is the union of smaller states' languages, and sends its entries to those. This is
 * saturation and pruning in one move. `order` and `languages` are exact, for the automaton as it faces `side`.
 * If 1 accepts a, 2 accepts b and 3 accepts both, a transition into 3 becomes one into 1 and one into 2.
 */
export function dissolveUnions(automaton: Nfa, side: Side, order: Relation, languages: Relation, watch?: Watch): Nfa {
  const trace = watch?.(DISSOLVING, { nfa: automaton, side });
  const nfa = facing(automaton, side);
  const below = belowEach(order, (p, q) => !holds(order, q, p));

  const union = emptyRelation(1, 32 * languages.stride);
  const isUnion = statesOf(nfa).map((state) => {
    clearRow(union, 0);
    for (const part of below[state]) widenRow(union, 0, languages, part);
    return below[state].length > 0 && isRowWithin(languages, state, union, 0);
  });
  const partsOf = statesOf(nfa).map((state) => {
    if (!isUnion[state]) return [state];
    const primes = below[state].filter((part) => !isUnion[part]);
    const parts = primes.filter((part) => !primes.some((other) => holdsStrictly(order, part, other)));
    trace?.({ kind: 'dissolve', state, parts });
    return parts;
  });

  const transitions = new TransitionList();
  forEachTransition(
    nfa,
    (from, letter, to) => isUnion[from] || partsOf[to].forEach((part) => transitions.add(from, letter, part)),
  );
  const redirected = {
    ...nfa,
    initial: sortedSet(nfa.initial.flatMap((state) => partsOf[state])),
    transitions: transitions.build(nfa.names.length, nfa.alphabet),
  };
  const result = facing(restrict(redirected, (state) => !isUnion[state]).nfa, side);
  trace?.({ kind: 'done', result });
  return result;
}
