import { exampleLetter } from '../../../core/automaton/alphabet';
import { flags, type Nfa, successors } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import { accepts, shortestAccepted, type Word } from '../../../core/language/words';
import { PAIR_TABLE, type TableSubject } from '../../../core/reduce/equivalence/by-table';
import type { MergeEvent } from '../../../core/reduce/quotient';
import type { PairMark, TableEvent } from '../../../core/relation/pair-table';
import { showWord } from '../../../formats/notation/words';
import {
  block,
  letter,
  list,
  named,
  nameList,
  say,
  statesCalled,
  wordPart,
  type Caption,
} from '../../../playback/caption';
import {
  type EventGroup,
  type Guide,
  isKind,
  type MatrixPanel,
  setAgainst,
  type Story,
  toned,
} from '../../../playback/frame';
import { byRounds, indicesOf, roundsInWords, runsOf } from '../../../playback/groups';
import { changeInWords } from '../../../playback/sizes';
import { counted, shortened } from '../../../text/english';
import { minimalInWords } from '../../common/complete-dfa';
import { afterMerges, laterMerges, madeByMerges, mergeQuestion, mergesInBrief } from '../../common/merging';
import { IDEAS } from '../../ideas';

type Event = TableEvent | MergeEvent;
type Line = 'finality' | 'loop' | 'each' | 'test' | 'mark' | 'merge';

const FOR_DFAS: Guide<Line> = {
  title: 'Table filling',
  lines: {
    finality: 'for each p ∈ F, q ∉ F: T[p, q] ← ε',
    loop: 'repeat until T stays the same:',
    each: '  for each empty T[p, q] and letter a:',
    test: '    if T[δ(p, a), δ(q, a)] is a word w:',
    mark: '      T[p, q] ← aw',
    merge: 'for each empty T[p, q]: merge(p, q)',
  },
  notation: 'T is the table, and F the set of final states. δ(p, a) is the state that a leads to from p.',
  idea: IDEAS.tableFilling,
};

export const pairTableStory: Story<TableSubject, Event, Line> = {
  algorithm: PAIR_TABLE,
  guide: ({ isCompleteDfa }) =>
    isCompleteDfa
      ? FOR_DFAS
      : {
          title: 'The table of pairs',
          lines: {
            finality: 'M ← {{p, q} : p ∈ F, q ∉ F} ▷ the marked pairs',
            loop: 'repeat until M stays the same:',
            each: '  for each {p, q} ∉ M and letter a:',
            test: '    if some p′ ∈ δ(p, a) has {p′, q′} ∈ M for all q′ ∈ δ(q, a):',
            mark: '      M ← M ∪ {{p, q}}',
            merge: 'for each {p, q} ∉ M: merge(p, q)',
          },
          notation: 'F is the set of final states. δ(p, a) is the set of states that a leads to from p.',
          idea: IDEAS.pairTable,
        },
  question: mergeQuestion,
  made: (subject, events) =>
    madeByMerges(subject, events, events.find((event) => event.kind === 'complete')?.classes.classOf),
  groups: (subject, events) => [...markingRounds(subject, events), ...laterMerges(subject, events)],
  overview: ({ nfa }, events) => mergesInBrief(nfa, events, 'are right-equivalent'),

  frame(subject, events, index) {
    const { nfa } = subject;
    const event = events[index];
    const panels = [pairTablePanel(subject, events.slice(0, index + 1))];
    switch (event.kind) {
      case 'start':
        return {
          caption: say`The table of pairs has one cell for each pair of states. We will mark every pair of states that differ. The pairs that are left can merge.`,
          figure: { nfa },
          panels,
        };
      case 'finality': {
        const pairs = nfa.final.length * (nfa.names.length - nfa.final.length);
        const caption =
          pairs === 0
            ? say`${nfa.final.length === 0 ? 'No' : 'Every'} state is final, so round 0 marks no pair.`
            : say`Round 0 marks ${counted(pairs, 'pair')}: each has one final and one non-final state. In each pair, only the final one accepts the empty word.`;
        return { line: 'finality', caption, figure: { nfa, stateTone: toned(nfa.final, 'focus') }, panels };
      }
      case 'mark': {
        const { state, other, target } = event;
        const answers = successors(nfa, other, event.letter);
        const word = wordApart(nfa, events, event);
        return {
          line: 'mark',
          caption: say`${whyMarked(nfa, event, [...answers])}${word ? say`: the word ${wordPart(word, nfa.alphabet)} tells them apart` : []}.`,
          figure: {
            nfa,
            stateTone: setAgainst([state, other], [target, ...answers]),
            arrowTone: (from, to) =>
              from === state && to === target ? 'focus' : from === other && answers.includes(to) ? 'contrast' : 'plain',
          },
          panels,
        };
      }
      case 'complete': {
        const { classOf, count } = event.classes;
        const alike = subject.isCompleteDfa ? 'accept the same words' : 'are right-equivalent';
        const upshot =
          count < classOf.length
            ? `The two states of each empty cell ${alike}, so they are in one class, and get the same colour.`
            : `No cell is empty, so no two states ${alike}.`;
        return {
          line: 'loop',
          caption: say`We go through the empty cells again, and can mark none of them. So the table is finished. ${upshot}`,
          figure: { nfa, badge: (state) => block(nfa, classOf[state]) },
          panels,
        };
      }
      case 'merge': {
        const { figure, merged } = afterMerges(nfa, events.slice(0, index + 1));
        const [table] = panels;
        const isBetween = (p: State, q: State): boolean => event.states.includes(p) && event.states.includes(q);
        return {
          line: 'merge',
          caption: say`${statesCalled(nfa, event.states)} merge into one state, ${merged}, because the table has no mark between them.`,
          figure,
          panels: [{ ...table, cell: (p, q) => ({ ...table.cell(p, q), isNew: isBetween(p, q) }) }],
        };
      }
      case 'done':
        return {
          caption: [(subject.isCompleteDfa ? minimalInWords : changeInWords)(nfa, event.result)],
          figure: { nfa: event.result },
          panels,
        };
    }
  },
};

function markingRounds(subject: TableSubject, events: readonly Event[]): EventGroup[] {
  const { nfa } = subject;
  const markAt = (index: number): PairMark => events[index] as PairMark;
  const rounds = runsOf(indicesOf(events, 'mark'), (index) => markAt(index).round);
  return byRounds(rounds, { withExample: 3, most: 3 }, (indices) => {
    const marks = indices.map(markAt);
    const pairs = marks.map(({ state, other }) => say`(${named(nfa, state)},\u00A0${named(nfa, other)})`);
    return {
      caption: say`${roundsInWords(marks[0].round, marks[marks.length - 1].round, 'mark')} ${marks.length} more pairs in the same way: ${list(pairs, 'and', 'pairs')}.`,
      about: marks.flatMap(({ state, other }) => [nfa.names[state], nfa.names[other]]),
      panels: [pairTablePanel(subject, events.slice(0, indices[indices.length - 1] + 1), marks)],
    };
  });
}

function whyMarked(nfa: Nfa, mark: PairMark, answers: readonly State[]): Caption {
  const [p, q, target] = [mark.state, mark.other, mark.target].map((state) => named(nfa, state));
  const read = letter(nfa, mark.letter);
  if (answers.length === 0) return say`State ${p} can read ${read}, but ${q} can’t. So ${p} and ${q} differ`;
  return answers.length === 1 && successors(nfa, mark.state, mark.letter).length === 1
    ? say`On ${read}, ${p} goes to ${target} and ${q} goes to ${nameList(nfa, answers)}. We already know that ${target} and ${nameList(nfa, answers)} differ, so ${p} and ${q} differ too`
    : say`On ${read}, ${p} can go to ${target}, and ${q} can go only to ${nameList(nfa, answers, 'or')}. We already know that ${target} differs from ${nameList(nfa, answers)}, so ${p} and ${q} differ too`;
}

/** The letters of the marks that led to this one, if just one of its states accepts them. In an NFA that may fail. */
function wordApart(nfa: Nfa, events: readonly Event[], first: PairMark): Word | undefined {
  const marks = new Map(
    events.filter(isKind<PairMark>('mark')).map((mark) => [cellKey(nfa, mark.state, mark.other), mark]),
  );
  const word: string[] = [];
  for (let mark: PairMark | undefined = first; mark;) {
    word.push(exampleLetter(nfa.alphabet, mark.letter));
    const answer: State | undefined = successors(nfa, mark.other, mark.letter).at(0);
    const ending = answer === undefined ? shortestAccepted({ ...nfa, initial: [mark.target] }) : 'none';
    if (ending !== 'none') word.push(...ending);
    mark = answer === undefined ? undefined : marks.get(cellKey(nfa, mark.target, answer));
  }
  const [p, q] = [first.state, first.other].map((state) => accepts({ ...nfa, initial: [state] }, word));
  return p === q ? undefined : word;
}

function cellKey({ names }: Nfa, p: State, q: State): number {
  return Math.max(p, q) * names.length + Math.min(p, q);
}

/** With `fresh`, those marks are lit, and not the last event's. */
function pairTablePanel(
  { nfa, isCompleteDfa }: TableSubject,
  events: readonly (TableEvent | MergeEvent)[],
  fresh: readonly PairMark[] = [],
): MatrixPanel {
  const last = events[events.length - 1];
  const current = last.kind === 'mark' && fresh.length === 0 ? last : undefined;
  const keyOf = ({ state, other }: PairMark): number => cellKey(nfa, state, other);
  const isFinal = flags(nfa, nfa.final);
  const rounds = new Map(events.filter(isKind<PairMark>('mark')).map((mark) => [keyOf(mark), mark.round]));
  const reasons = current
    ? Array.from(successors(nfa, current.other, current.letter), (answer) => cellKey(nfa, current.target, answer))
    : [];
  const words = new Map<number, Word>();
  for (const mark of isCompleteDfa ? events.filter(isKind<PairMark>('mark')) : []) {
    const rest = words.get(cellKey(nfa, mark.target, successors(nfa, mark.other, mark.letter)[0])) ?? [];
    words.set(keyOf(mark), [exampleLetter(nfa.alphabet, mark.letter), ...rest]);
  }
  const lit = new Set(fresh.map(keyOf));
  return {
    kind: 'matrix',
    title: 'Table of pairs',
    note: isCompleteDfa
      ? 'A word in a cell is accepted from just one of the two states.'
      : 'A number marks two states that differ. It is the round that found the difference.',
    names: nfa.names,
    shape: 'triangle',
    current: current && [Math.max(current.state, current.other), Math.min(current.state, current.other)],
    cell(row, column) {
      const key = cellKey(nfa, row, column);
      const round = events.length > 1 && isFinal[row] !== isFinal[column] ? 0 : rounds.get(key);
      const text =
        round === undefined
          ? ''
          : isCompleteDfa
            ? shortened(showWord(words.get(key) ?? [], nfa.alphabet), 8)
            : String(round);
      return { text, isOut: round !== undefined, isReason: reasons.includes(key), isNew: lit.has(key) };
    },
  };
}
