import { type Nfa, statesOf, successors } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import { sortedSet } from '../../../core/collections/grouping';
import { accepts } from '../../../core/language/words';
import { InputError } from '../../../core/errors';
import { equivalenceByTable, type PairMark, type TableEvent } from '../../../core/relation/pair-table';
import { attempt } from '../../../formats/import/common/notes';
import { type Caption, letter, named, say, theWord } from '../../../playback/caption';
import { isKind } from '../../../playback/frame';
import { redundant } from '../common/small-automata';
import { type CellMaker, type Entry, namesInOrder, type Worksheet } from '../common/worksheet';
import { writtenWord } from '../common/written-word';
import { givenDfa, smallAutomaton, worksheetKind } from './kind';

export const PAIR_TABLE_KIND = worksheetKind(
  'pair-table',
  {},
  {
    title: 'The table of pairs',
    ask: 'Fill the table of pairs for this DFA.',
    generate: (level, random) => redundant(level, random, true),
    tables: (task, cell) => pairWorksheet(givenDfa(smallAutomaton(task)), cell),
  },
);

/** The automaton is a complete DFA. Any word that tells a pair apart is right, so the cells can be filled in any order. */
function pairWorksheet(dfa: Nfa, cell: CellMaker): Worksheet {
  const events: TableEvent[] = [];
  const { classOf } = equivalenceByTable(dfa, (event) => events.push(event));
  const marks = events.filter(isKind<PairMark>('mark'));

  const whyApart = (p: State, q: State): Caption => {
    const mark = marks.find(({ state, other }) => sortedSet([state, other]).join() === sortedSet([p, q]).join());
    if (!mark) return say`One of the two is final, and the other is not. So the empty word tells them apart.`;
    const { state, other, letter: read, target } = mark;
    const answer = named(dfa, successors(dfa, other, read)[0]);
    return say`On ${letter(dfa, read)}, ${named(dfa, state)} goes to ${named(dfa, target)} and ${named(dfa, other)} goes to ${answer}. Some word tells ${named(dfa, target)} and ${answer} apart. Put this letter before that word.`;
  };
  const judge = (p: State, q: State, entry: Entry): Caption | undefined => {
    if (entry.length === 0) return classOf[p] === classOf[q] ? undefined : whyApart(p, q);
    const word = attempt(() => writtenWord(entry[0], dfa.alphabet));
    if (word instanceof InputError) return [word.message];
    const [first, second] = [p, q].map((state) => accepts({ ...dfa, initial: [state] }, word));
    return first === second
      ? say`Both ${named(dfa, p)} and ${named(dfa, q)} ${first ? 'accept' : 'reject'} ${theWord(word, dfa.alphabet)}, so it doesn’t tell them apart.`
      : undefined;
  };

  const names = namesInOrder(dfa, statesOf(dfa));
  const rows = names.slice(1).map((label, row) => ({
    label,
    cells: names
      .slice(0, -1)
      .map((other, column) =>
        column > row
          ? undefined
          : cell(`${other} ${label}`, `A word for ${other} and ${label}`, { kind: 'word' }, (entry) =>
              judge(dfa.names.indexOf(other), dfa.names.indexOf(label), entry),
            ),
      ),
  }));
  return {
    advice:
      'For each pair, write a word that only one of the two states accepts. If there is none, the two states are equivalent.',
    tables: [{ head: ['', ...names.slice(0, -1)], rows }],
  };
}
