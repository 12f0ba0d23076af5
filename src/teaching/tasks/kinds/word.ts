import type { Nfa } from '../../../core/automaton/nfa';
import { renameStates } from '../../../core/automaton/rename';
import { widened } from '../../../core/automaton/widen';
import { compareLanguages, QUICK_BUDGETS } from '../../../core/language/compare';
import { accepts, shortestAccepted, shortestRejected, statesAlong, type Word } from '../../../core/language/words';
import { FLAG } from '../../../formats/document/fields';
import { byNumber, type Caption, nameList, say, theWord } from '../../../playback/caption';
import { counted } from '../../../text/english';
import { GROUPS, type Kind, type OwnTask, type InSets, taskKind } from '../common/kind';
import { automatonIn, storedAutomaton } from '../common/languages';
import { fullMark, type Mark, partialMark, WITH_BROKEN_CONDITION } from '../common/mark';
import { isLong, isReachable, minimalSmallDfa, nfaThat, withOneChange } from '../common/small-automata';
import { writtenWord } from '../common/written-word';

// The student finds a word that one automaton accepts or rejects, or that tells two apart.

const ENTRIES = { isShortest: FLAG };

type WordTask = OwnTask<typeof ENTRIES>;
type WordKind = 'accepted-word' | 'rejected-word' | 'distinguishing-word';

export const ACCEPTED_WORD_KIND = wordKind('accepted-word', {
  title: 'An accepted word',
  ask: 'Give a word that is accepted.',
  generate(level, random) {
    const shape = { states: 4 + level, transitions: 7 + 2 * level, epsilons: level > 1 ? 1 : 0 };
    const found = nfaThat(shape, random, (nfa) => isLong(shortestAccepted(nfa), 2 + level));
    return found && { ...found, isShortest: true };
  },
});

export const REJECTED_WORD_KIND = wordKind('rejected-word', {
  title: 'A rejected word',
  ask: 'Give a word that is rejected.',
  generate: (level, random) =>
    nfaThat({ states: 3 + Math.min(level, 1), transitions: 6 + 2 * level, finalShare: 0.7 }, random, (nfa) =>
      isLong(shortestRejected(nfa), 2 + level),
    ),
});

export const DISTINGUISHING_WORD_KIND = wordKind('distinguishing-word', {
  title: 'A word that tells two apart',
  ask: 'Give a word that only one of the two accepts.',
  generate(level, random) {
    const dfa = minimalSmallDfa(3 + level, random);
    const other = dfa && renameStates(withOneChange(dfa, random));
    const comparison = other && isReachable(other) && compareLanguages(dfa, other);
    return (
      comparison &&
      comparison.kind === 'different' &&
      isLong(comparison.word, 2 + level) && { given: storedAutomaton(dfa), second: storedAutomaton(other) }
    );
  },
});

function wordKind<Name extends WordKind>(
  name: Name,
  setting: Pick<InSets<WordTask>, 'title' | 'ask' | 'generate'>,
): Kind<Name, typeof ENTRIES> {
  return taskKind(name, ENTRIES, {
    control: 'word',
    setting: {
      ...setting,
      group: GROUPS.word,
      needs: name === 'distinguishing-word' ? ['given', 'second'] : ['given'],
      takes: ['shortest'],
      read({ fields, basics }) {
        if (typeof shortestAnswer({ ...basics, kind: name }) === 'string')
          throw fields.error('given', 'No word answers this problem, as far as a search can tell.');
        return { isShortest: fields.flag('shortest') };
      },
    },
    demands: ({ isShortest }) => [isShortest && 'It must be as short as possible.'],
    judge: (task, text) => markWord({ ...task, kind: name }, text),
    checkForm: (task, text) => `Your word has ${counted(wordIn(task, text).length, 'letter')}.`,
  });
}

/** The automata that a word is run on, over one alphabet. */
function automataOf(task: WordTask): Nfa[] {
  const automata = [automatonIn(task, 'given'), ...(task.second ? [automatonIn(task, 'second')] : [])];
  return automata.map((nfa) =>
    widened(
      nfa,
      automata.flatMap(({ alphabet }) => alphabet.flat()),
    ),
  );
}

function wordIn(task: WordTask, text: string): Word {
  return writtenWord(text, automataOf(task)[0].alphabet);
}

/** A shortest right answer, if there is one. */
export function shortestAnswer(task: WordTask & { kind: WordKind }): Word | 'none' | 'undecided' {
  const [first, second] = automataOf(task);
  if (task.kind === 'accepted-word') return shortestAccepted(first);
  if (task.kind === 'rejected-word') return shortestRejected(first, QUICK_BUDGETS);
  const comparison = compareLanguages(first, second, QUICK_BUDGETS);
  return comparison.kind === 'different' ? comparison.word : comparison.kind === 'same' ? 'none' : comparison.kind;
}

function markWord(task: WordTask & { kind: WordKind }, text: string): Mark {
  const [word, automata] = [wordIn(task, text), automataOf(task)];
  const [first, second] = automata.map((nfa) => accepts(nfa, word));
  const shown = theWord(word, automata[0].alphabet);
  const isRight = task.kind === 'distinguishing-word' ? first !== second : first === (task.kind === 'accepted-word');
  const fact =
    task.kind !== 'distinguishing-word'
      ? say`${task.given?.syntax ? `The expression ${first ? 'matches' : 'doesn’t match'}` : `The automaton ${first ? 'accepts' : 'rejects'}`} ${shown}.${task.given?.syntax ? [] : ending(automata[0], word)}`
      : isRight
        ? say`Only the ${first ? 'first' : 'second'} accepts ${shown}.`
        : say`Both ${first ? 'accept' : 'reject'} ${shown}.`;
  if (!isRight) return { ...partialMark(0, fact), [first ? 'wronglyAccepted' : 'wronglyRejected']: word };
  const shortest = task.isShortest ? shortestAnswer(task) : word;
  return typeof shortest !== 'string' && shortest.length < word.length
    ? { outcome: 'unfinished', share: WITH_BROKEN_CONDITION, remark: say`${fact} But a shorter word would do.` }
    : fullMark(fact);
}

function ending(nfa: Nfa, word: Word): Caption {
  const active = [...statesAlong(nfa, word)][word.length];
  return active.length === 0
    ? say` No path reads all of it.`
    : say` Its ${byNumber(active, 'path ends', 'paths end')} in ${nameList(nfa, active)}.`;
}
