import { exampleLetter, type Letter } from '../../automaton/alphabet';
import type { Nfa } from '../../automaton/nfa';
import { reverse } from '../../automaton/reverse';
import { reachableSubsets } from '../../automaton/subsets';
import type { Budget } from '../../budget';
import { upTo } from '../../collections/grouping';
import type { Word } from '../../language/words';
import { minimalDfa } from '../equivalence/minimal-dfa';

/** Kameda and Weiner's matrix: a row for each kind of prefix, a column for each kind of suffix, and a 1 where they make a word. */
export interface WordMatrix {
  /** The minimal DFA, whose states are the rows. Row 0 and column 0 are the empty word. */
  readonly dfa: Nfa;
  readonly prefixes: readonly Word[];
  readonly suffixes: readonly Word[];
  /** For each column, its rows as a set of bits. */
  readonly columns: readonly bigint[];
}

/** A largest rectangle of ones, as sets of bits. */
export interface Grid {
  readonly rows: bigint;
  readonly columns: bigint;
}

const MOST_LINES = 512;

export const bit = (index: number): bigint => 1n << BigInt(index);
export const isWithin = (a: bigint, b: bigint): boolean => (a & b) === a;

/** Gives nothing if the matrix of this trim automaton is too large. */
export function wordMatrix(nfa: Nfa, budget: Budget): WordMatrix | undefined {
  if (reachableSubsets(nfa, false, undefined, budget).size > 100 * MOST_LINES || budget.isSpent) return undefined;
  const dfa = minimalDfa(nfa, { complete: false });
  if (dfa.names.length > MOST_LINES) return undefined;

  const explore = (
    automaton: Nfa,
    extend: (word: Word, letter: string) => Word,
  ): { words: Word[]; sets: Int32Array[] } => {
    const words: Word[] = [[]];
    const onMove = (from: number, letter: Letter, to: number): void =>
      void (to <= MOST_LINES && (words[to] ??= extend(words[from], exampleLetter(dfa.alphabet, letter))));
    const subsets = reachableSubsets(automaton, false, onMove, budget);
    return { words, sets: upTo(Math.min(subsets.size, MOST_LINES + 1)).map((index) => subsets.get(index)) };
  };
  const forwards = explore(dfa, (word, letter) => [...word, letter]);
  const backwards = explore(reverse(dfa), (word, letter) => [letter, ...word]);
  if (budget.isSpent || backwards.sets.length > MOST_LINES) return undefined;

  const prefixes: Word[] = [];
  forwards.sets.forEach(([row], index) => (prefixes[row] = forwards.words[index]));
  return {
    dfa,
    prefixes,
    suffixes: backwards.words,
    columns: backwards.sets.map((rows) => [...rows].reduce((set, row) => set | bit(row), 0n)),
  };
}

/** The rows of a grid are an intersection of columns. Gives nothing if there are too many. */
export function primeGrids({ columns }: WordMatrix, most: number): Grid[] | undefined {
  const rowSets = new Set<bigint>();
  for (const column of columns) {
    for (const rows of [column, ...Array.from(rowSets, (known) => known & column)]) if (rows !== 0n) rowSets.add(rows);
    if (rowSets.size > most) return undefined;
  }
  return Array.from(rowSets, (rows) => ({
    rows,
    columns: columns.reduce((set, column, index) => (isWithin(rows, column) ? set | bit(index) : set), 0n),
  }));
}

export type MatrixCell = readonly [row: number, column: number];

/** The ones of the matrix, those that lie in small grids first. */
export function onesOf({ columns, prefixes }: WordMatrix): MatrixCell[] {
  const cells = columns.flatMap((rows, column) =>
    upTo(prefixes.length).flatMap((row): MatrixCell[] => (rows & bit(row) ? [[row, column]] : [])),
  );
  const [inRow, inColumn] = [prefixes.map(() => 0), columns.map(() => 0)];
  for (const [row, column] of cells) {
    inRow[row]++;
    inColumn[column]++;
  }
  return cells.sort((a, b) => inRow[a[0]] * inColumn[a[1]] - inRow[b[0]] * inColumn[b[1]]);
}

function areApart({ columns }: WordMatrix, [row, column]: MatrixCell, [otherRow, otherColumn]: MatrixCell): boolean {
  return (columns[column] & bit(otherRow)) === 0n || (columns[otherColumn] & bit(row)) === 0n;
}

/** Ones of which no two lie in a grid, found greedily. Every NFA needs a state for each. */
export function foolingSet(matrix: WordMatrix, cells: readonly MatrixCell[]): MatrixCell[] {
  const apart: MatrixCell[] = [];
  for (const cell of cells) if (apart.every((other) => areApart(matrix, cell, other))) apart.push(cell);
  return apart;
}

/** Looks for a fooling set with `wanted` ones, and gives the largest that it finds within the budget. */
export function largestFoolingSet(
  matrix: WordMatrix,
  cells: readonly MatrixCell[],
  wanted: number,
  budget: Budget,
): MatrixCell[] {
  let best = foolingSet(matrix, cells);
  const extend = (chosen: MatrixCell[], open: readonly MatrixCell[]): void => {
    if (chosen.length > best.length) best = chosen;
    for (const [index, cell] of open.entries()) {
      const rest = open.slice(index);
      const room = Math.min(...[0, 1].map((end) => new Set(rest.map((other) => other[end])).size));
      budget.spend(rest.length);
      if (best.length >= wanted || budget.isSpent || chosen.length + room <= best.length) return;
      const apart = rest.filter((other) => areApart(matrix, cell, other));
      extend([...chosen, cell], apart);
    }
  };
  extend([], cells);
  return best;
}
