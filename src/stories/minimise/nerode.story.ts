import { exampleLetter } from '../../core/automaton/alphabet';
import { upTo } from '../../core/collections/grouping';
import type { Word } from '../../core/language/words';
import { NERODE, type Extension, type NerodeEvent, type NerodeTable } from '../../core/minimise/nerode';
import { showWord } from '../../formats/notation/words';
import { letter, named, say, type Part } from '../../playback/caption';
import { isKind, type Figure, type Panel, type Story } from '../../playback/frame';
import { allBut, indicesOf } from '../../playback/groups';
import { counted, shortened } from '../../text/english';
import { IDEAS } from '../ideas';

const EXTENSIONS_SHOWN = 10;

export const nerodeStory: Story<NerodeTable, NerodeEvent, 'start' | 'each' | 'row' | 'new' | 'arrow' | 'final'> = {
  algorithm: NERODE,
  guide: () => ({
    title: 'Myhill–Nerode',
    lines: {
      start: 'Q ← {ε} ▷ one prefix for each class',
      each: 'for each x ∈ Q and letter a:',
      row: '  row(xa) ← {y : xay ∈ L}',
      new: '  if no z ∈ Q has this row: Q ← Q ∪ {xa}',
      arrow: '  δ(x, a) ← the z ∈ Q with row(z) = row(xa)',
      final: 'F ← {x ∈ Q : x ∈ L}',
    },
    notation:
      'L is the language. A row has a cell for every suffix y. The table shows just enough suffixes to tell all different rows apart.',
    idea: IDEAS.nerode,
  }),
  groups: (table, events) =>
    allBut(EXTENSIONS_SHOWN, indicesOf(events, 'extend'), (indices) => {
      const fresh = indices.map((index) => events[index] as Extension).flatMap(({ isNew, to }) => (isNew ? to : []));
      const rows = table.prefixes.map((word, state) => ({ state, word }));
      const news = fresh.length === 0 ? 'No row is new.' : `That gives ${counted(fresh.length, 'new row')}.`;
      return {
        caption: say`We compare the rows of ${indices.length} more prefixes in the same way. ${news}`,
        about: fresh.map((state) => table.nfa.names[state]),
        panels: [prefixMatrix(table, rows, fresh)],
      };
    }),

  frame(table, events, index) {
    const { nfa, prefixes, suffixes, columns } = table;
    const event = events[index];
    const extensions = events.slice(0, index + 1).filter(isKind<Extension>('extend'));
    const found = 1 + extensions.filter(({ isNew }) => isNew).length;
    const spelled = (word: Word): Part => ({ kind: 'letter', text: shortened(showWord(word, nfa.alphabet), 30) });
    const figure: Figure = {
      nfa,
      stateTone: (state) =>
        state >= found ? 'hidden' : event.kind === 'extend' && state === event.to ? 'focus' : 'plain',
      arrowTone(from, to) {
        if (event.kind === 'extend' && from === event.from && to === event.to) return 'focus';
        return extensions.some((one) => one.from === from && one.to === to) ? 'plain' : 'hidden';
      },
    };
    const longer = event.kind === 'extend' ? [...prefixes[event.from], exampleLetter(nfa.alphabet, event.letter)] : [];
    const rows = [
      ...upTo(found).map((state) => ({ state, word: prefixes[state] })),
      ...(event.kind === 'extend' && !event.isNew ? [{ state: event.to, word: longer }] : []),
    ];
    const cited = event.kind === 'extend' ? [event.isNew ? event.from : event.to] : [];
    const panels = [prefixMatrix(table, rows, event.kind === 'done' ? [] : [rows.length - 1], cited)];

    if (event.kind === 'start')
      return {
        line: 'start',
        caption: say`Each row of the table is a prefix. It says which suffixes complete that prefix to an accepted word. The first row is for the empty word, and becomes the initial state.`,
        figure,
        panels,
      };
    if (event.kind === 'done')
      return {
        line: 'final',
        caption: say`The table has ${counted(found, 'different row')}, one for each class of prefixes. Every complete DFA needs a state for each class, so this one is minimal.`,
        citesPanels: true,
        figure: { nfa },
        panels,
      };
    if (!event.isNew)
      return {
        line: 'arrow',
        caption: say`The prefix ${spelled(longer)} has the same row as ${spelled(prefixes[event.to])}, so they are in one class. The letter ${letter(nfa, event.letter)} leads from ${named(nfa, event.from)} to ${named(nfa, event.to)}.`,
        figure,
        panels,
      };
    const column = columns.findIndex((cells) => cells[event.from] !== cells[event.to]);
    const [yes, no] = (columns[column][event.to] ? [longer, prefixes[event.from]] : [prefixes[event.from], longer]).map(
      (prefix) => spelled([...prefix, ...suffixes[column]]),
    );
    return {
      line: 'new',
      caption: say`The row of ${spelled(longer)} is new, so it becomes a new state. For example, the suffix ${spelled(suffixes[column])} tells ${spelled(longer)} from ${spelled(prefixes[event.from])}: ${yes} is accepted, but ${no} is not.`,
      figure,
      panels,
    };
  },
};

/** `lit` are the rows that the sentence is about, and `cited` those that it compares them with. */
function prefixMatrix(
  { nfa, suffixes, columns }: NerodeTable,
  rows: readonly { state: number; word: Word }[],
  lit: readonly number[],
  cited: readonly number[] = [],
): Panel {
  return {
    kind: 'matrix',
    title: 'Prefixes (rows) and suffixes (columns)',
    note: 'A 1 means that the prefix followed by the suffix is accepted.',
    shape: 'square',
    names: rows.map(({ word }) => showWord(word, nfa.alphabet)),
    columnNames: suffixes.map((word) => showWord(word, nfa.alphabet)),
    cell: (row, column) => ({
      text: String(columns[column][rows[row].state]),
      isOut: false,
      isNew: lit.includes(row),
      isReason: cited.includes(row),
    }),
  };
}
