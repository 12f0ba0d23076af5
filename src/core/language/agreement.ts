import { exampleLetter, type Letter } from '../automaton/alphabet';
import { flags, type Nfa } from '../automaton/nfa';
import { reachableSubsets } from '../automaton/subsets';
import type { State } from '../automaton/transitions';
import { widened } from '../automaton/widen';
import { Budget } from '../budget';
import { upTo } from '../collections/grouping';
import { sideBySide } from './side-by-side';
import type { Word } from './words';

/** How the language of an answer lies to that of the solution. */
export interface Agreement {
  /** Shortest words, where there are any. */
  readonly wronglyAccepted?: Word;
  readonly wronglyRejected?: Word;
  /** From 0 to 1. It is 0 for accepting every word or none, unless that is right. */
  readonly likeness: number;
}

/** A word's region of the Venn diagram: a bit for the answer, and one for the solution. */
const [NEITHER, ONLY_ANSWER, ONLY_SOLUTION, BOTH] = [0, 1, 2, 3];

/**
 * Runs both automata on all words at once, as the density difference of Alur, D'Antoni, Gulwani, Kini and Viswanathan does.
 * For each length up to `longest`, it takes the share of the words that both accept among those that either accepts, and
 * likewise for rejecting. The likeness is the product of the two means. Only words over `letters` count for it.
 * The answer a for the solution a + b, up to length 1, has ½ for accepting and (1 + 0) / 2 for rejecting, so ¼.
 * Gives nothing if the budget runs out.
 */
export function agreementOf(
  answer: Nfa,
  solution: Nfa,
  letters: readonly string[],
  longest: number,
  budget: Budget,
): Agreement | undefined {
  const { nfa } = sideBySide(widened(answer, letters), solution);
  const width = nfa.alphabet.length - 1;
  const next: State[] = [];
  const arrivals: (readonly [State, Letter] | undefined)[] = [];
  const subsets = reachableSubsets(
    nfa,
    true,
    (from, letter, to) => {
      next.push(to);
      if (to > 0) arrivals[to] ??= [from, letter];
    },
    budget,
  );
  budget.spend(longest * next.length);
  if (budget.isSpent) return undefined;

  const isFinal = flags(nfa, nfa.final);
  const regions = upTo(subsets.size).map((subset) =>
    subsets.get(subset).reduce((region, state) => region | (isFinal[state] << Number(state >= answer.names.length)), 0),
  );
  const shortestIn = (region: number): Word | undefined => {
    const word: string[] = [];
    for (let step = arrivals[regions.indexOf(region)]; step; step = arrivals[step[0]])
      word.push(exampleLetter(nfa.alphabet, step[1]));
    return regions.includes(region) ? word.reverse() : undefined;
  };

  const counted = new Set(letters);
  const chances = nfa.alphabet
    .slice(1)
    .map((group) => group.filter((letter) => counted.has(letter)).length / (counted.size || 1));
  const masses: number[][] = [];
  for (let here = Float64Array.of(1); masses.length <= longest;) {
    const [mass, later] = [[0, 0, 0, 0], new Float64Array(subsets.size)];
    here.forEach((share, subset) => {
      mass[regions[subset]] += share;
      for (let column = 0; share > 0 && column < width; column++)
        later[next[subset * width + column]] += share * chances[column];
    });
    masses.push(mass);
    here = later;
  }
  return {
    wronglyAccepted: shortestIn(ONLY_ANSWER),
    wronglyRejected: shortestIn(ONLY_SOLUTION),
    likeness: overlap(masses, BOTH, ONLY_SOLUTION) * overlap(masses, NEITHER, ONLY_ANSWER),
  };
}

/** `missed` is the part of the solution's side that the answer lacks. If that side is empty, it says nothing about an answer. */
function overlap(masses: readonly number[][], shared: number, missed: number): number {
  if (masses.every((mass) => mass[shared] + mass[missed] === 0)) return 1;
  const shares = masses.flatMap((mass) => {
    const either = mass[shared] + mass[ONLY_ANSWER] + mass[ONLY_SOLUTION];
    return either > 0 ? mass[shared] / either : [];
  });
  return shares.reduce((sum, share) => sum + share, 0) / shares.length;
}
