import { exampleLetter, type Letter } from '../automaton/alphabet';
import { restrict } from '../automaton/image';
import { flags, forEachTransition, statesOf, successors, type Done, type Nfa } from '../automaton/nfa';
import { renameStates } from '../automaton/rename';
import { TransitionList, type State } from '../automaton/transitions';
import { Budget } from '../budget';
import { sortedSet } from '../collections/grouping';
import { belowEach, holds, type Relation } from '../collections/relation';
import { bisimulateUpToCongruence } from '../language/hopcroft-karp';
import type { Word } from '../language/words';
import { enforceLimit, LimitError } from '../limits';
import { minimalDfa } from '../reduce/equivalence/minimal-dfa';
import { simulation } from '../relation/simulation';
import type { Algorithm, Watch } from '../trace';

/** A state is prime if it accepts a `word` that none of the states inside it accepts. Otherwise it is their union. */
export interface ResidualVerdict {
  readonly kind: 'prime' | 'union';
  readonly state: State;
  /** The largest states whose languages are strictly inside its own. */
  readonly parts: readonly State[];
  readonly word?: Word;
}

export type ResidualEvent = { readonly kind: 'start' | 'order' } | ResidualVerdict | Done;

/** The subject is the minimal DFA, and which of its states' languages are inside which. */
export const RESIDUAL: Algorithm<{ nfa: Nfa; inside: Relation }, ResidualEvent> = { name: 'residual' };

/** Elementary steps: a few seconds' worth. */
const STEPS = 5e8;

/** The canonical residual automaton of Denis, Lemay and Terlutte: the prime residuals, with every transition that fits. */
export function residualAutomaton(input: Nfa, watch?: Watch): Nfa {
  const dfa = renameStates(minimalDfa(input, { complete: false }));
  enforceLimit('residuals', dfa.names.length);
  // In a DFA without useless states, simulation is the inclusion of languages.
  const inside = simulation(dfa, 'right');
  const trace = watch?.(RESIDUAL, { nfa: dfa, inside });
  trace?.({ kind: 'start' });
  trace?.({ kind: 'order' });

  const below = belowEach(inside, (p, q) => p !== q);
  const allParts = below.map((states) => largestOf(states, inside, below));
  const inherited = inheritedWords(dfa, allParts);
  const budget = new Budget(STEPS);
  const isPrime = statesOf(dfa).map((state) => {
    const parts = allParts[state];
    const word = inherited.get(state) ?? ownWord(dfa, state, parts, budget);
    trace?.({ kind: word ? 'prime' : 'union', state, parts, word });
    return word !== undefined;
  });

  const primesIn = statesOf(dfa).map((state) => [...below[state], state].filter((part) => isPrime[part]));
  const transitions = new TransitionList();
  forEachTransition(
    dfa,
    (from, letter, to) => isPrime[from] && primesIn[to].forEach((prime) => transitions.add(from, letter, prime)),
  );
  const saturated = {
    ...dfa,
    initial: sortedSet(dfa.initial.flatMap((state) => primesIn[state])),
    transitions: transitions.build(dfa.names.length, dfa.alphabet),
  };
  const result = restrict(saturated, (state) => isPrime[state]).nfa;
  trace?.({ kind: 'done', result });
  return result;
}

/** A state has more states below it than any state inside it has. So in that order, the largest come first. */
function largestOf(states: readonly State[], inside: Relation, below: readonly (readonly State[])[]): State[] {
  const largest: State[] = [];
  for (const state of states.toSorted((p, q) => below[q].length - below[p].length))
    if (!largest.some((other) => holds(inside, state, other))) largest.push(state);
  return sortedSet(largest);
}

/**
 * Shows most prime states to be prime without a search. A final state whose parts are not final has ε for its own. If a
 * leads from p to q, and from none of p's parts, it leads those to states strictly inside q. So if w is q's own, aw is p's.
 */
function inheritedWords(dfa: Nfa, parts: readonly (readonly State[])[]): Map<State, Word> {
  const isFinal = flags(dfa, dfa.final);
  const entering = statesOf(dfa).map((): [State, Letter][] => []);
  forEachTransition(dfa, (from, letter, to) => entering[to].push([from, letter]));
  const words = new Map<State, Word>(
    dfa.final.filter((state) => !parts[state].some((part) => isFinal[part])).map((state) => [state, []]),
  );
  for (const [to, word] of words)
    for (const [from, letter] of entering[to])
      if (!words.has(from) && !parts[from].some((part) => successors(dfa, part, letter).includes(to)))
        words.set(from, [exampleLetter(dfa.alphabet, letter), ...word]);
  return words;
}

/** A shortest word that the state accepts and its parts don't. */
function ownWord(dfa: Nfa, state: State, parts: readonly State[], budget: Budget): Word | undefined {
  const comparison = bisimulateUpToCongruence({ nfa: dfa, first: [state], second: parts }, budget);
  if (comparison.kind === 'undecided')
    throw new LimitError(
      'Finding which states are unions of others passes this step’s limit of work. Try the step shrink instead.',
    );
  return comparison.kind === 'different' ? comparison.word : undefined;
}
