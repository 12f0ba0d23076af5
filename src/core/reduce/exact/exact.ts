import type { Letter } from '../../automaton/alphabet';
import { distinctNames } from '../../automaton/names';
import { addingTransitions, forEachTransition, type State, type Nfa } from '../../automaton/nfa';
import { Budget } from '../../budget';
import { leastBy } from '../../collections/grouping';
import { cutsOf, type CutWord } from '../../language/fooling-set';
import { shortestAccepted } from '../../language/words';
import type { Algorithm, Watch } from '../../trace';
import { shrink } from '../shrink/shrink';
import { prune } from '../transitions/prune';
import { trim } from '../trim';
import { GridSearch } from './grid-search';
import {
  foolingSet,
  largestFoolingSet,
  onesOf,
  primeGrids,
  wordMatrix,
  type Grid,
  type MatrixCell,
  type WordMatrix,
} from './word-matrix';

// An NFA with the fewest states, by the method of Kameda and Weiner. In the `WordMatrix` (their reduced automaton
// matrix), the prefixes that reach a state of any NFA and the suffixes that it accepts span a rectangle of ones, and
// these rectangles cover all the ones. So it is enough to try covers by largest rectangles, their prime grids, in order
// of size.
// Invariant: `best` has the language, and no NFA for it has fewer than `lowerBound` states. A search that fails raises
// the bound by one, and one that succeeds meets it. Past the budget, both are given as they stand.
// For the words over a and b that end in a, the rows and the columns are ε and a, and only (ε, ε) is 0. The grids are
// {a} × {ε, a} and {ε, a} × {a}. No grid holds both (ε, a) and (a, ε), so two states are needed.

export interface Minimum {
  readonly nfa: Nfa;
  /** No NFA for the language has fewer states. The result is minimal only if it has this many. */
  readonly lowerBound: number;
  /** The largest found. Where it is smaller than the bound, the search has ruled out the sizes between. */
  readonly foolingSet: readonly CutWord[];
}

export type ExactEvent =
  | { readonly kind: 'upper-bound'; readonly nfa: Nfa }
  | { readonly kind: 'matrix'; readonly matrix: WordMatrix }
  | { readonly kind: 'fooling-set'; readonly cells: readonly MatrixCell[] }
  | { readonly kind: 'impossible'; readonly count: number }
  | { readonly kind: 'grid'; readonly grid: Grid; readonly index: number; readonly nfa: Nfa }
  | ({ readonly kind: 'done'; readonly result: Nfa } & Omit<Minimum, 'nfa'>);

export const EXACT: Algorithm<{ nfa: Nfa; hasOneInitial: boolean }, ExactEvent> = { name: 'exact' };

/** Elementary steps: a few seconds' worth. */
const BUDGET = { matrix: 5e7, search: 2e9, foolingSet: 1e6 };
const MOST_CUTS = 512;
const MOST_GRIDS = 20_000;

export function exact(
  input: Nfa,
  { hasOneInitial = false, steps = BUDGET.search, shrinksFirst = true } = {},
  watch?: Watch,
): Minimum {
  const trace = watch?.(EXACT, { nfa: input, hasOneInitial });
  const smaller = shrinksFirst ? shrink(input) : input;
  const starts = hasOneInitial ? [smaller, input].map((nfa) => trim(withOneInitial(nfa)).nfa) : [smaller];
  let best = leastBy(starts, ({ names }) => names.length);
  trace?.({ kind: 'upper-bound', nfa: best });
  // A shortest word visits no state twice.
  const shortest = shortestAccepted(best);
  let lowerBound = shortest === 'none' ? 0 : shortest.length + 1;

  // A long word has too many cuts to spell out.
  let proof = shortest === 'none' ? [] : cutsOf(shortest, MOST_CUTS);
  const matrix = lowerBound < best.names.length ? wordMatrix(best, new Budget(BUDGET.matrix)) : undefined;
  if (matrix) {
    trace?.({ kind: 'matrix', matrix });
    if (matrix.dfa.names.length < best.names.length) best = matrix.dfa;
    const cells = onesOf(matrix);
    const apart = foolingSet(matrix, cells);
    trace?.({ kind: 'fooling-set', cells: apart });
    lowerBound = Math.max(lowerBound, apart.length);

    const budget = new Budget(steps);
    const grids = lowerBound < best.names.length ? primeGrids(matrix, MOST_GRIDS) : undefined;
    const search = grids && new GridSearch(matrix, grids, cells, hasOneInitial, budget);
    while (search && lowerBound < best.names.length) {
      const chosen = search.find(lowerBound);
      if (chosen) {
        const nfa = search.automatonOf(chosen);
        chosen.forEach((grid, index) => trace?.({ kind: 'grid', grid, index, nfa }));
        best = prune(nfa);
      } else if (budget.isSpent) {
        break;
      } else {
        trace?.({ kind: 'impossible', count: lowerBound });
        lowerBound++;
      }
    }
    const largest = largestFoolingSet(matrix, cells, best.names.length, new Budget(BUDGET.foolingSet));
    lowerBound = Math.max(lowerBound, largest.length);
    if (largest.length >= proof.length)
      proof = largest.map(([row, column]) => [matrix.prefixes[row], matrix.suffixes[column]]);
  }
  trace?.({ kind: 'done', result: best, lowerBound, foolingSet: proof });
  return { nfa: best, lowerBound, foolingSet: proof };
}

/** A new initial state that can do whatever one of the old ones can. */
function withOneInitial(nfa: Nfa): Nfa {
  if (nfa.initial.length <= 1) return nfa;
  const start = nfa.names.length;
  const initial = new Set(nfa.initial);
  const added: [State, Letter, State][] = [];
  forEachTransition(nfa, (from, letter, to) => initial.has(from) && added.push([start, letter, to]));
  const final = nfa.final.some((state) => initial.has(state)) ? [...nfa.final, start] : nfa.final;
  const names = distinctNames([...nfa.names, 'start']);
  return addingTransitions({ ...nfa, names, initial: [start], final, origins: undefined }, added);
}
