import type { Nfa } from '../core/automaton/nfa';
import { pumpable, pumped } from '../core/language/pumping';
import { accepts, shortestAccepted, shortestRejected, statesAlong, type Word } from '../core/language/words';
import { InputError } from '../core/errors';
import type { WordRun } from '../playback/word-run';
import { formatCount } from '../text/english';

/** Running a word keeps the active states after each letter. */
const MOST_KEPT = 5_000_000;

/** For each word, whether each automaton accepts it. */
export function testWords(automata: readonly Nfa[], words: readonly Word[]): boolean[][] {
  return words.map((word) => automata.map((nfa) => accepts(nfa, word)));
}

export function shortestWords(nfa: Nfa): { accepted: Word | 'none'; rejected: Word | 'none' | 'undecided' } {
  return { accepted: shortestAccepted(nfa), rejected: shortestRejected(nfa) };
}

/** Pumps the word first, if `copies` is given and its path has a cycle. */
export function runWord(nfa: Nfa, letters: Word, copies?: number): Pick<WordRun, 'word' | 'active' | 'pumping'> {
  const cut = copies === undefined ? undefined : pumpable(nfa, letters);
  const pumping = cut && { ...cut, times: copies ?? 1 };
  const word = pumping ? pumped(pumping, pumping.times) : letters;
  return { word, pumping, active: activeStates(nfa, word) };
}

function activeStates(nfa: Nfa, word: Word): number[][] {
  const sets: number[][] = [];
  let kept = 0;
  for (const active of statesAlong(nfa, word)) {
    if ((kept += active.length) > MOST_KEPT)
      throw new InputError(`This run passes the limit of ${formatCount(MOST_KEPT)} active states in all.`);
    sets.push(active);
  }
  return sets;
}
