import { inheritedOrigins } from '../../automaton/names';
import { flags, type Done, type Nfa, type State } from '../../automaton/nfa';
import { facing, type Side } from '../../automaton/reverse';
import { reachableSubsets } from '../../automaton/subsets';
import { TransitionList } from '../../automaton/transitions';
import type { Budget } from '../../budget';
import { sortedSet, upTo } from '../../collections/grouping';
import { emptyRelation, type Relation, widenRow } from '../../collections/relation';
import { SequenceTable } from '../../collections/sequence-table';
import type { Algorithm } from '../../trace';
import { LanguageCover } from './language-cover';

export const RESTARTING: Algorithm<{ nfa: Nfa; side: Side }, Done> = { name: 'restarting' };

/**
 * The residual automaton (Denis, Lemay and Terlutte), with few of its transitions, or nothing if the budget runs out.
 * Its states are the subsets whose language is no union of other subsets' languages. A move into any subset becomes
 * moves into a few of those, which together have its language, so each state accepts just what its subset does.
 * `parts` has the old states that each new one is the union of. `languages` are exact, for the automaton as it faces `side`.
 */
export function residualRestart(
  automaton: Nfa,
  side: Side,
  languages: Relation,
  budget: Budget,
): { nfa: Nfa; parts: State[][] } | undefined {
  const nfa = facing(automaton, side);
  const moves: [letter: number, subset: number][][] = [];
  const subsets = reachableSubsets(nfa, false, (from, letter, to) => (moves[from] ??= []).push([letter, to]), budget);
  budget.spend(subsets.totalLength * languages.stride);
  if (budget.isSpent || subsets.size === 0) return undefined;

  const residuals = emptyRelation(subsets.size, 32 * languages.stride);
  const { bits, stride } = residuals;
  const seen = new SequenceTable();
  const distinct = upTo(subsets.size).filter((subset) => {
    for (const state of subsets.get(subset)) widenRow(residuals, subset, languages, state);
    return seen.size === seen.numberOf(bits.subarray(subset * stride, (subset + 1) * stride));
  });
  const all = new LanguageCover(residuals, budget, distinct);
  const primes = distinct.filter((subset) => budget.isSpent || !all.isUnion(subset));
  const cover = new LanguageCover(residuals, budget, primes);
  const stateOf = new Map(primes.map((subset, state) => [subset, state]));
  const covers: State[][] = [];
  const statesFor = (subset: number): State[] =>
    (covers[subset] ??= budget.isSpent ? [] : cover.of([subset]).flatMap((prime) => stateOf.get(prime) ?? []));

  const transitions = new TransitionList();
  primes.forEach((subset, from) => {
    for (const [letter, next] of moves[subset] ?? [])
      for (const to of statesFor(next)) transitions.add(from, letter, to);
  });
  const initial = sortedSet(statesFor(0));
  if (budget.isSpent) return undefined;
  const parts = primes.map((subset) => [...subsets.get(subset)]);
  const isFinal = flags(nfa, nfa.final);
  const residual = {
    alphabet: nfa.alphabet,
    names: parts.map((_, state) => `R${state}`),
    initial,
    final: upTo(parts.length).filter((state) => parts[state].some((part) => isFinal[part])),
    transitions: transitions.build(parts.length, nfa.alphabet),
    origins: inheritedOrigins(nfa, parts.length, (state) => parts[state]),
  };
  return { nfa: facing(residual, side), parts };
}
