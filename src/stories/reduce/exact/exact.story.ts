import type { Nfa } from '../../../core/automaton/nfa';
import { reverse } from '../../../core/automaton/reverse';
import type { State } from '../../../core/automaton/transitions';
import { Budget } from '../../../core/budget';
import type { CutWord } from '../../../core/language/fooling-set';
import { statesAlong, type Word } from '../../../core/language/words';
import { EXACT, type ExactEvent } from '../../../core/reduce/exact/exact';
import { bit, wordMatrix, type WordMatrix } from '../../../core/reduce/exact/word-matrix';
import { showWord } from '../../../formats/notation/words';
import { named, say } from '../../../playback/caption';
import { isKind, type MatrixPanel, type Panel, type Story } from '../../../playback/frame';
import { allBut, indicesOf } from '../../../playback/groups';
import { sizeInWords } from '../../../playback/sizes';
import { counted, shortened } from '../../../text/english';
import { IDEAS } from '../../ideas';

export const exactStory: Story<
  { nfa: Nfa; hasOneInitial: boolean },
  ExactEvent,
  Exclude<ExactEvent['kind'], 'done'>
> = {
  algorithm: EXACT,
  guide: () => ({
    title: 'Kameda–Weiner',
    cost: 'PSPACE-hard',
    lines: {
      'upper-bound': 'best ← shrink(M)',
      matrix: 'T[x, y] ← 1 if M accepts xy ▷ x is a prefix, y a suffix',
      'fooling-set': 'k ← the size of a fooling set in T',
      impossible: 'while k < |best| and no k grids of T make an NFA for L: k ← k + 1',
      grid: 'if k < |best|: best ← the NFA of those grids',
    },
    notation: 'M is the automaton, and L its language. |best| is the number of states of best.',
    idea: IDEAS.exact,
  }),
  groups: (_, events) =>
    allBut(4, indicesOf(events, 'grid'), (indices) => ({
      caption: say`In the same way, ${indices.length} more grids become states.`,
      about: indices
        .map((index) => events[index])
        .flatMap((told) => (told.kind === 'grid' ? told.nfa.names[told.index] : [])),
    })),

  frame({ nfa, hasOneInitial }, events, index) {
    const given = hasOneInitial ? 'With one initial state, ' : '';
    const sentence = (text: string): string => given + (given ? text[0].toLowerCase() + text.slice(1) : text);
    const event = events[index];
    const [opening] = events;
    const figure = { nfa: opening.kind === 'upper-bound' ? opening.nfa : nfa };
    const matrix = events.slice(0, index + 1).find(isKind<Extract<ExactEvent, { kind: 'matrix' }>>('matrix'))?.matrix;
    const panels = matrix ? [matrixPanel(matrix, event)] : [];
    switch (event.kind) {
      case 'upper-bound':
        return {
          line: event.kind,
          caption: say`The quick methods give this automaton, so ${counted(event.nfa.names.length, 'state is', 'states are')} enough. Is there an NFA with fewer states?`,
          figure,
        };
      case 'matrix':
        return {
          line: event.kind,
          caption: say`Each row of the table is a prefix, the start of a word. Each column is a suffix, the end of a word. A cell has a 1 if its prefix and its suffix together make an accepted word.`,
          figure,
          panels,
        };
      case 'fooling-set':
        return {
          line: event.kind,
          caption: say`The marked 1s are a fooling set. If two of them swap their suffixes, at least one of the new words is rejected. So each needs its own state, and every NFA needs at least ${counted(event.cells.length, 'state')}.`,
          figure,
          panels,
        };
      case 'impossible':
        return {
          line: event.kind,
          caption: say`Each state of an NFA is a grid: some rows and columns that meet only in 1s. ${sentence('No choice')} of ${counted(event.count, 'grid')} makes an NFA for the language. So at least ${event.count + 1} states are needed.`,
          figure,
          panels,
        };
      case 'grid':
        return {
          line: event.kind,
          caption: say`The marked grid becomes state ${named(event.nfa, event.index)}. The prefixes of its rows lead to this state, and it accepts the suffixes of its columns. It gets every arrow that adds no wrong word.`,
          figure: {
            nfa: event.nfa,
            stateTone: (state) => (state === event.index ? 'focus' : state < event.index ? 'plain' : 'hidden'),
          },
          panels,
        };
      case 'done': {
        const { result, lowerBound, foolingSet } = event;
        const proof =
          lowerBound === 0
            ? 'The language is empty'
            : foolingSet.length === lowerBound
              ? `The fooling set in the table has ${counted(lowerBound, 'word')}, and each needs its own state`
              : 'The search shows that no NFA for this language has fewer states';
        const verdict =
          result.names.length === lowerBound
            ? sentence(`${proof}, so the result is minimal.`)
            : `The search stopped at its limit, so a smaller NFA may exist. ${sentence(`At least ${lowerBound} states are needed.`)}`;
        return {
          caption: say`The result has ${sizeInWords(result)}. ${verdict}`,
          figure: { nfa: result },
          panels: [...foolingPanel(result, event.foolingSet), ...gridPanel(result)],
          citesPanels: lowerBound > 0 && foolingSet.length === lowerBound,
        };
      }
    }
  },
};

function matrixPanel({ dfa, prefixes, suffixes, columns }: WordMatrix, event?: ExactEvent): MatrixPanel {
  const isMarked = (row: number, column: number): boolean => {
    if (event?.kind === 'fooling-set') return event.cells.some((cell) => cell[0] === row && cell[1] === column);
    return event?.kind === 'grid' && (event.grid.rows & bit(row)) !== 0n && (event.grid.columns & bit(column)) !== 0n;
  };
  return {
    kind: 'matrix',
    title: 'Prefixes (rows) and suffixes (columns)',
    shape: 'square',
    names: prefixes.map((word) => showWord(word, dfa.alphabet)),
    columnNames: suffixes.map((word) => showWord(word, dfa.alphabet)),
    cell: (row, column) => ({
      text: columns[column] & bit(row) ? '1' : '',
      isOut: false,
      isReason: isMarked(row, column),
    }),
  };
}

function foolingPanel({ alphabet }: Nfa, words: readonly CutWord[]): Panel[] {
  const rows = words.map((word) => ({
    cells: word.map((part) => [{ kind: 'letter', text: shortened(showWord(part, alphabet), 24) } as const]),
  }));
  return rows.length === 0 ? [] : [{ kind: 'table', title: 'A fooling set', head: ['Prefix', 'Suffix'], rows }];
}

/** Enough for the matrix of a lecture's example, and little enough for the main thread. */
const GRID_STEPS = 2e5;

/** The matrix, with each 1 replaced by the states whose grids hold it. */
function gridPanel(nfa: Nfa): Panel[] {
  const matrix = nfa.names.length > 0 ? wordMatrix(nfa, new Budget(GRID_STEPS)) : undefined;
  if (!matrix) return [];
  const ends = (automaton: Nfa, word: Word): State[] => [...statesAlong(automaton, word)][word.length];
  const backwards = reverse(nfa);
  const [reached, accepting] = [
    matrix.prefixes.map((word) => ends(nfa, word)),
    matrix.suffixes.map((word) => ends(backwards, word.toReversed())),
  ];
  return [
    {
      ...matrixPanel(matrix),
      title: 'The grid of each state',
      note: 'A cell names each state that its prefix leads to, and that accepts its suffix. Point at a state to see its grid.',
      cell: (row, column) => ({
        text: '',
        isOut: false,
        isReason: false,
        states: reached[row].filter((state) => accepting[column].includes(state)).map((state) => nfa.names[state]),
      }),
    },
  ];
}
