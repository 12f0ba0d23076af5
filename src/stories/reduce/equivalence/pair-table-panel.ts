import { exampleLetter } from '../../../core/automaton/alphabet';
import { flags, successors, type Nfa } from '../../../core/automaton/nfa';
import type { State } from '../../../core/automaton/transitions';
import type { Word } from '../../../core/language/words';
import type { TableSubject } from '../../../core/reduce/equivalence/by-table';
import type { MergeEvent } from '../../../core/reduce/quotient';
import type { PairMark, TableEvent } from '../../../core/relation/pair-table';
import { showWord } from '../../../formats/notation/words';
import { isKind, type MatrixPanel } from '../../../playback/frame';
import { shortened } from '../../../text/english';

export function cellKey({ names }: Nfa, p: State, q: State): number {
  return Math.max(p, q) * names.length + Math.min(p, q);
}

/** With `fresh`, those marks are lit, and not the last event's. */
export function pairTablePanel(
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
