import { lettersOf } from '../../automaton/alphabet';
import { statesOf, successors, type Nfa } from '../../automaton/nfa';
import { TransitionList } from '../../automaton/transitions';
import type { Budget } from '../../budget';
import { upTo } from '../../collections/grouping';
import { bisimulateUpToCongruence } from '../../language/hopcroft-karp';
import { sideBySide } from '../../language/side-by-side';
import { bit, foolingSet, isWithin, type MatrixCell, type Grid, type WordMatrix } from './word-matrix';

/** Looks for grids that cover the matrix, and whose automaton accepts the whole language (Kameda and Weiner). */
export class GridSearch {
  private readonly gridsAt: Map<MatrixCell, Grid[]>;
  /** With one initial state, it must be the grid of the whole language. */
  private readonly start?: Grid;

  constructor(
    private readonly matrix: WordMatrix,
    private readonly grids: readonly Grid[],
    cells: readonly MatrixCell[],
    hasOneInitial: boolean,
    private readonly budget: Budget,
  ) {
    budget.spend(100 * cells.length * grids.length);
    this.gridsAt = new Map(
      budget.isSpent ? [] : cells.map((cell) => [cell, grids.filter((grid) => covers(grid, cell))]),
    );
    const starting = grids.filter(({ rows }) => rows & bit(matrix.dfa.initial[0]));
    this.start = hasOneInitial
      ? starting.find((grid) => starting.every((other) => isWithin(other.columns, grid.columns)))
      : undefined;
  }

  /** Gives nothing if there are no such grids, or if the budget is spent. */
  find(count: number): readonly Grid[] | undefined {
    return this.extend(this.start ? [this.start] : [], [...this.gridsAt.keys()], new Set(), count);
  }

  /** Each grid is a state, with every transition that can do no harm. It accepts no word outside the language. */
  automatonOf(chosen: readonly Grid[]): Nfa {
    const { dfa } = this.matrix;
    const transitions = new TransitionList();
    chosen.forEach(({ rows }, from) => {
      const members = statesOf(dfa).filter((row) => rows & bit(row));
      for (const letter of lettersOf(dfa.alphabet)) {
        const next = members.map((row) => successors(dfa, row, letter).at(0));
        const reached = next.reduce<bigint>((set, row) => set | bit(row ?? dfa.names.length), 0n);
        chosen.forEach((grid, to) => isWithin(reached, grid.rows) && transitions.add(from, letter, to));
      }
    });
    const states = upTo(chosen.length);
    return {
      alphabet: dfa.alphabet,
      names: states.map((state) => `g${state}`),
      initial: this.start ? [0] : states.filter((state) => chosen[state].rows & bit(dfa.initial[0])),
      final: states.filter((state) => chosen[state].columns & bit(0)),
      transitions: transitions.build(chosen.length, dfa.alphabet),
    };
  }

  /** Branches on the open cell with the fewest grids. Every cover with `chosen` and a `barred` grid has been tried. */
  private extend(
    chosen: readonly Grid[],
    cells: readonly MatrixCell[],
    barred: ReadonlySet<Grid>,
    count: number,
  ): readonly Grid[] | undefined {
    const newest = chosen.at(-1);
    const open = newest ? cells.filter((cell) => !covers(newest, cell)) : cells;
    const stillNeeded = foolingSet(this.matrix, open).length;
    this.budget.spend(150 * (cells.length + 10) + 40 * open.length * stillNeeded);
    if (this.budget.isSpent || chosen.length + stillNeeded > count) return undefined;
    if (open.length === 0 && this.isLegitimate(chosen)) return chosen;
    if (chosen.length === count) return undefined;

    // A cover can fall short of the language. Then any further grid may be the one that it lacks.
    const candidates = open.length === 0 ? [this.grids] : open.slice(0, 20).map((cell) => this.gridsAt.get(cell) ?? []);
    const options = candidates
      .map((grids) => grids.filter((grid) => !barred.has(grid) && !chosen.includes(grid)))
      .reduce((a, b) => (b.length < a.length ? b : a));
    const done = new Set(barred);
    this.budget.spend(20 * (done.size + candidates.flat().length));
    for (const grid of options) {
      const found = this.extend([...chosen, grid], open, done, count);
      if (found || this.budget.isSpent) return found;
      done.add(grid);
    }
    return undefined;
  }

  private isLegitimate(chosen: readonly Grid[]): boolean {
    const { dfa } = this.matrix;
    this.budget.spend(
      50_000 +
        100 * chosen.length * (3 * chosen.length + dfa.names.length) * dfa.alphabet.length +
        500 * dfa.alphabet.flat().length,
    );
    return bisimulateUpToCongruence(sideBySide(this.automatonOf(chosen), dfa), this.budget).kind === 'same';
  }
}

function covers({ rows, columns }: Grid, [row, column]: MatrixCell): boolean {
  return (rows & bit(row)) !== 0n && (columns & bit(column)) !== 0n;
}
