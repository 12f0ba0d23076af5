import { exampleLetter } from '../automaton/alphabet';
import type { Nfa } from '../automaton/nfa';
import { removeEpsilon } from '../automaton/remove-epsilon';
import type { State } from '../automaton/transitions';
import { upTo } from '../collections/grouping';
import { trim } from '../reduce/trim';
import { acceptingPath } from './accepting-path';
import { accepts, shortestAccepted, type Word } from './words';

/** An accepted word xyz whose path is in the same state before and after y. */
export interface PumpableWord {
  readonly x: Word;
  readonly y: Word;
  readonly z: Word;
  /** The states on the path of y. The last is the first again. */
  readonly loop: readonly State[];
}

/** Cuts a word at the first state that its accepting path visits twice. */
export function pumpable(nfa: Nfa, word: Word): PumpableWord | undefined {
  const path = acceptingPath(nfa, word);
  if (!path) return undefined;
  const seen = new Map<State, number>();
  const spelled = (from: number, to?: number): Word => path.letters.slice(from, to).filter((letter) => letter !== null);
  for (const [at, state] of path.states.entries()) {
    const before = seen.get(state);
    if (before !== undefined)
      return { x: spelled(0, before), y: spelled(before, at), z: spelled(at), loop: path.states.slice(before, at + 1) };
    seen.set(state, at);
  }
  return undefined;
}

export function pumped({ x, y, z }: Omit<PumpableWord, 'loop'>, times: number): Word {
  return [...x, ...upTo(times).flatMap(() => y), ...z];
}

/** A shortest accepted word with at least as many letters as there are states. A finite language has none. */
function longWord(nfa: Nfa): Word | undefined {
  const plain = trim(removeEpsilon(nfa)).nfa;
  const { start, letter, target } = plain.transitions;
  let layer = new Map<State, Word>(plain.initial.map((state) => [state, []]));
  for (let length = 0; length < nfa.names.length; length++) {
    const next = new Map<State, Word>();
    for (const [state, word] of layer)
      for (let t = start[state]; t < start[state + 1]; t++)
        if (!next.has(target[t])) next.set(target[t], [...word, exampleLetter(plain.alphabet, letter[t])]);
    layer = next;
  }
  return Array.from(layer, ([state, word]) => [...word, ...(shortestAccepted({ ...plain, initial: [state] }) as Word)])
    .sort((a, b) => a.length - b.length)
    .at(0);
}

export type NoLoop = 'finite' | 'rejected' | 'short';

/** The cut of the given word or else of a long one, or why there is none. */
export function loopIn(nfa: Nfa, given?: Word): PumpableWord | NoLoop {
  const word = given ?? longWord(nfa);
  if (!word) return 'finite';
  return pumpable(nfa, word) ?? (accepts(nfa, word) ? 'short' : 'rejected');
}
