import { fromNamed, type NamedNfa, toNamed } from '../../../core/automaton/named';
import type { Nfa } from '../../../core/automaton/nfa';
import { reachable } from '../../../core/automaton/reachable';
import { renameStates } from '../../../core/automaton/rename';
import { upTo } from '../../../core/collections/grouping';
import type { Word } from '../../../core/language/words';
import { pick, type Random, randomBelow, shuffled } from '../../../core/random';
import { isTrim } from '../../../core/reduce/trim';
import { equivalenceOf } from '../../../core/relation/equivalence';
import { storedAutomaton, type StoredLanguage } from './languages';

const NAMES = 'pqrstuvw';
const LETTERS = ['a', 'b'];

type Transitions = NamedNfa['transitions'];

function assembled(states: readonly string[], transitions: Transitions, finalShare: number, random: Random): Nfa {
  return fromNamed({
    states,
    initial: states.slice(0, 1),
    final: states.filter(() => random() < finalShare),
    transitions,
  });
}

export function randomSmallDfa(count: number, random: Random, names = NAMES): Nfa {
  const states = Array.from(names.slice(0, count));
  const transitions = states.flatMap((from) =>
    LETTERS.map((written) => [from, written, pick(states, random)] as const),
  );
  return assembled(states, transitions, 0.4, random);
}

interface Shape {
  readonly states: number;
  readonly transitions: number;
  readonly epsilons?: number;
  readonly finalShare?: number;
}

/** Gives nothing if it came out with a useless state, or without one of the letters. */
export function randomSmallNfa(
  { states: count, transitions, epsilons = 0, finalShare = 0.3 }: Shape,
  random: Random,
): Nfa | undefined {
  const states = Array.from(NAMES.slice(0, count));
  const moves = upTo(transitions).map((t) => [states[t % count], pick(LETTERS, random), pick(states, random)] as const);
  const silent = upTo(epsilons)
    .map(() => shuffled(states, random))
    .map(([from, to]) => [from, null, to] as const);
  const nfa = assembled(states, [...moves, ...silent], finalShare, random);
  return isTrim(nfa) && nfa.alphabet.flat().length === LETTERS.length ? nfa : undefined;
}

/** Copies some states. Each copy has the moves of its original, and takes over some of the arrows into it. */
function withTwins(nfa: Nfa, count: number, random: Random): Nfa {
  let named = toNamed(nfa);
  for (let made = 0; made < count; made++) {
    const { states, initial, final, transitions } = named;
    const [original, twin] = [pick(states, random), NAMES[states.length]];
    const copied = transitions.flatMap(([from, written, to]) =>
      from === original ? [[twin, written, to] as const] : [],
    );
    named = {
      states: [...states, twin],
      initial,
      final: final.includes(original) ? [...final, twin] : final,
      transitions: [...transitions, ...copied].map(([from, written, to]) => [
        from,
        written,
        to === original && random() < 0.5 ? twin : to,
      ]),
    };
  }
  // In the order of a walk, the twins are no longer the last names.
  const walked = renameStates(fromNamed(named));
  return { ...walked, names: Array.from(NAMES.slice(0, walked.names.length)) };
}

/** The same DFA, but for the target of one transition. */
export function withOneChange(dfa: Nfa, random: Random): Nfa {
  const named = toNamed(dfa);
  const changed = randomBelow(random, named.transitions.length);
  const transitions = named.transitions.map(
    ([from, written, to], t) => [from, written, t === changed ? pick(named.states, random) : to] as const,
  );
  return fromNamed({ ...named, transitions });
}

/** A textbook expression with this many letters. */
export function randomSmallExpression(letters: number, random: Random): string {
  const left = 1 + randomBelow(random, letters - 1);
  const halves = (): string[] => [left, letters - left].map((count) => randomSmallExpression(count, random));
  const body = letters === 1 ? pick(['a', 'b', 'c'], random) : `(${halves().join(random() < 0.35 ? '+' : '')})`;
  return random() < 0.3 ? `${body}*` : body;
}

export const isReachable = (nfa: Nfa): boolean => reachable(nfa, nfa.initial).length === nfa.names.length;
const classCount = (nfa: Nfa): number => equivalenceOf(nfa, 'right').count;
export const isLong = (word: Word | string, least: number): boolean => typeof word !== 'string' && word.length >= least;

type Given = { given: StoredLanguage } | undefined | false;

/** A small NFA as the given automaton, if it passes the test. */
export function nfaThat(
  shape: Parameters<typeof randomSmallNfa>[0],
  random: Random,
  isWorthDoing: (nfa: Nfa) => boolean,
): Given {
  const nfa = randomSmallNfa(shape, random);
  return nfa && isWorthDoing(nfa) && { given: storedAutomaton(nfa) };
}

export const classesAtLevel = (level: number): number => 3 + Math.min(level, 1);

/** An automaton in which some states are equivalent. */
export function redundant(level: number, random: Random, isDfa = false): Given {
  const states = classesAtLevel(level);
  const core = isDfa ? randomSmallDfa(states, random) : randomSmallNfa({ states, transitions: states + 2 }, random);
  const nfa = core && classCount(core) === states && withTwins(core, [1, isDfa ? 1 : 2, isDfa ? 2 : 3][level], random);
  return nfa && isReachable(nfa) && { given: storedAutomaton(nfa) };
}

export function minimalSmallDfa(count: number, random: Random, names?: string): Nfa | undefined {
  const dfa = randomSmallDfa(count, random, names);
  return isReachable(dfa) && classCount(dfa) === count ? dfa : undefined;
}
