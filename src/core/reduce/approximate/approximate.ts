import { lettersOf } from '../../automaton/alphabet';
import { distinctNames, inheritedOrigins } from '../../automaton/names';
import { flags, forEachTransition, statesOf, type Nfa, type State } from '../../automaton/nfa';
import { reachable } from '../../automaton/reachable';
import { reverse } from '../../automaton/reverse';
import { TransitionList } from '../../automaton/transitions';
import { sortedSet } from '../../collections/grouping';
import { ints } from '../../collections/ints';
import { compareLanguages } from '../../language/compare';
import { accepts, statesAlong, type Word } from '../../language/words';
import { pick, randomBelow, seededRandom, type Random } from '../../random';
import type { Algorithm, Watch } from '../../trace';

export interface Approximation {
  readonly nfa: Nfa;
  /** For each state of the input, how many of the counted words visit it. */
  readonly visits: Int32Array;
  /** States of the input. In the result they keep their order, and the cut comes after them. */
  readonly kept: readonly State[];
  readonly counted: { readonly words: number; readonly areGiven: boolean };
  /** Of some other words, how many the result accepts, and how many of those the input does. */
  readonly test: { readonly words: number; readonly accepted: number; readonly rightly: number };
  readonly gained: Word | 'none' | 'undecided';
}

export type ApproximationEvent = { readonly kind: 'count' | 'choose' | 'cut' | 'test' };

export const APPROXIMATION: Algorithm<Approximation & { input: Nfa }, ApproximationEvent> = {
  name: 'approximation',
  showsLarge: true,
};

export interface ApproximationOptions {
  /** The share of the states that the result may have. */
  readonly keep: number;
  readonly seed: number;
  readonly words?: readonly Word[];
}

const RANDOM_WORDS = 1_000;
const SEARCH_STEPS = [1e6, 2e7];

/**
 * The pruning reduction of Češka et al. Only the most visited states stay. A run that would leave them enters one
 * new state, which accepts whatever follows, so no word is lost. It takes an ε-free automaton.
 */
export function approximate(
  input: Nfa,
  { keep, seed, words = [] }: ApproximationOptions,
  watch?: Watch,
): Approximation {
  const random = seededRandom(seed);
  const sample = words.length > 0 ? words : randomWords(input, RANDOM_WORDS, random);
  const visits = ints(input.names.length);
  for (const word of sample) for (const state of new Set([...statesAlong(input, word)].flat())) visits[state]++;

  const room = Math.max(1, Math.round(keep * input.names.length));
  const isWhole = room >= input.names.length;
  // Among equals the nearer state stays, so that what stays hangs together.
  const ranked = reachable(input, input.initial).sort((p, q) => visits[q] - visits[p]);
  const kept = isWhole ? statesOf(input) : sortedSet(ranked.slice(0, room - 1));
  const nfa = isWhole ? input : cutDown(input, kept);

  // A new draw may repeat a counted random word. Leaving those out would leave nothing of a small language.
  const given = new Set(words.map((word) => JSON.stringify(word)));
  const fresh = randomWords(input, RANDOM_WORDS, random).filter((word) => !given.has(JSON.stringify(word)));
  const accepted = fresh.filter((word) => accepts(nfa, word));
  const wrong = accepted.filter((word) => !accepts(input, word));
  const comparison = compareLanguages(input, nfa, SEARCH_STEPS);
  const approximation: Approximation = {
    nfa,
    visits,
    kept,
    counted: { words: sample.length, areGiven: words.length > 0 },
    test: { words: fresh.length, accepted: accepted.length, rightly: accepted.length - wrong.length },
    gained:
      comparison.kind === 'different'
        ? comparison.word
        : comparison.kind === 'same'
          ? 'none'
          : (wrong.at(0) ?? 'undecided'),
  };
  const trace = watch?.(APPROXIMATION, { ...approximation, input });
  for (const kind of ['count', 'choose', 'cut', 'test'] as const) trace?.({ kind });
  return approximation;
}

/** A state that leads to no final one needs nothing in its place. */
function cutDown(input: Nfa, kept: readonly State[]): Nfa {
  const isProductive = flags(input, reachable(reverse(input), input.final));
  const cut = kept.length;
  const numbers = new Map(kept.map((state, number) => [state, number]));
  const imageOf = (state: State): State | [] => numbers.get(state) ?? (isProductive[state] ? cut : []);

  const transitions = new TransitionList();
  forEachTransition(input, (from, letter, to) => {
    const [source, target] = [numbers.get(from), imageOf(to)];
    if (source !== undefined && typeof target === 'number') transitions.add(source, letter, target);
  });
  for (const letter of lettersOf(input.alphabet)) transitions.add(cut, letter, cut);
  return {
    alphabet: input.alphabet,
    names: distinctNames([...kept.map((state) => input.names[state]), 'cut']),
    initial: sortedSet(input.initial.flatMap(imageOf)),
    final: [...input.final.flatMap((state) => numbers.get(state) ?? []), cut],
    transitions: transitions.build(cut + 1, input.alphabet),
    origins: inheritedOrigins(input, cut + 1, (state) =>
      state < cut ? [kept[state]] : statesOf(input).filter((old) => !numbers.has(old)),
    ),
  };
}

/** The chance that a letter is drawn from the whole alphabet, whatever the walk would read. */
const NOISE = 0.03;
const LONGEST = 120;
/** The chance that a walk ends in a final state that it passes. */
const STOP_IF_FINAL = 0.5;

/**
 * Words for an ε-free automaton. Letters drawn blindly would seldom get far into it, so each word follows a random
 * walk, of a random length, with a wrong letter now and then.
 */
function randomWords(nfa: Nfa, count: number, random: Random): Word[] {
  const { start, letter, target } = nfa.transitions;
  const [everyLetter, final] = [nfa.alphabet.flat(), new Set(nfa.final)];
  const longest = Math.min(LONGEST, 2 * nfa.names.length);
  return Array.from({ length: count }, () => {
    const word: string[] = [];
    let state = pick(nfa.initial, random);
    for (let left = randomBelow(random, longest + 1); left > 0 && everyLetter.length > 0; left--) {
      const choices = state === undefined ? 0 : start[state + 1] - start[state];
      if (final.has(state) && random() < STOP_IF_FINAL) break;
      const t = choices > 0 ? start[state] + randomBelow(random, choices) : undefined;
      word.push(
        t === undefined || random() < NOISE ? pick(everyLetter, random) : pick(nfa.alphabet[letter[t]], random),
      );
      if (t === undefined) break;
      state = target[t];
    }
    return word;
  });
}
