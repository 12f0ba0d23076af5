import { EPSILON, type Letter, letterIndex } from '../../core/automaton/alphabet';
import type { WrittenLetter } from '../../core/automaton/named';
import { type Nfa, successors } from '../../core/automaton/nfa';
import type { State } from '../../core/automaton/transitions';
import { acceptingPath, type AcceptingPath } from '../../core/language/accepting-path';
import type { Edit } from '../../formats/document/hand';
import { showLetter } from '../../formats/notation/letters';
import { type Caption, named, say, stateCalled, theWord } from '../../playback/caption';
import { nameAfterMerge } from './edits';
import type { Turn } from './turn';

/** A longer path is not spelled out. */
const LONGEST_PATH = 10;

/** Why a move has changed the language, told along the path of the word that shows it. */
export function whyWrong({ handState, made }: Turn): Caption[] {
  if (made?.judgement.kind !== 'different') return [];
  const { move, before, judgement } = made;
  const isGained = judgement.acceptedBy === 'second';
  const nfa = (isGained ? handState : before).nfa;
  const path = acceptingPath(nfa, judgement.word);
  if (!path) return [];

  const word = theWord(judgement.word, nfa.alphabet);
  const steps = path.letters.flatMap(
    (read, at) =>
      say` –${{ kind: 'letter', text: read === null ? 'ε' : showLetter(read) }}→\u00A0${named(nfa, path.states[at + 1])}`,
  );
  const spelled = path.letters.length > LONGEST_PATH ? [] : say` The path is ${named(nfa, path.states[0])}${steps}.`;
  if (!isGained)
    return [
      say`Before the move, a path accepted ${word}.${spelled}`,
      say`Your move took away a part of this path, and no other path accepts that word.`,
    ];
  return [
    say`Now a path accepts ${word}.${spelled}`,
    (move.kind === 'merge' && jumpIn(path, nfa, before.nfa, move)) ||
      say`This path needs your move. Before the move, no path accepted that word.`,
  ];
}

/** Follows the path through the automaton before the merge, to where it would have to jump between the two states. */
function jumpIn(
  { states, letters }: AcceptingPath,
  merged: Nfa,
  old: Nfa,
  move: Edit & { kind: 'merge' },
): Caption | undefined {
  const name = nameAfterMerge(old.names, move.state, move.into);
  const both = [move.state, move.into].map((own) => old.names.indexOf(own));
  const standsFor = (at: number): State[] =>
    merged.names[states[at]] === name ? both : [old.names.indexOf(merged.names[states[at]])];
  const letterOf = new Map<WrittenLetter, Letter>(letterIndex(old.alphabet)).set(null, EPSILON);

  let here = standsFor(0).filter((state) => old.initial.includes(state));
  for (let at = 0; at <= letters.length; at++) {
    const isEnd = at === letters.length;
    const next = isEnd
      ? []
      : standsFor(at + 1).filter((to) =>
          here.some((from) => successors(old, from, letterOf.get(letters[at]) ?? EPSILON).includes(to)),
        );
    if (next.length === 0 && here.length === 1 && both.includes(here[0])) {
      const [entered, left] = [here[0], both[1 - both.indexOf(here[0])]].map((state) => named(old, state));
      const entry =
        at === 0
          ? say`starts in ${stateCalled(name)}, because ${entered} was initial`
          : say`enters ${stateCalled(name)} by an arrow that led to ${entered}`;
      const exit = isEnd ? say`ends there, because ${left} was final` : say`leaves by an arrow that started at ${left}`;
      return say`The path ${entry}. Then it ${exit}. Before the merge, no path could jump from ${entered} to ${left}.`;
    }
    here = next;
  }
  return undefined;
}
