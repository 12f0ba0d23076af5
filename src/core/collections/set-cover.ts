import type { Budget } from '../budget';
import { upTo } from './grouping';

export interface SetCover {
  /** Indices of sets. */
  readonly chosen: readonly number[];
  readonly isSmallest: boolean;
}

/** A part with more elements than this gets the greedy cover, without a search, which could be too deep for a worker's stack. */
const MOST_SEARCHED = 400;

/**
 * A smallest cover of 0, …, size − 1, or past the budget the best one found. Each connected part starts from a greedy
 * cover, and branches on the element with the fewest options. `timesCovered` always counts the sets on the `path`.
 */
export function smallestCover(size: number, sets: readonly (readonly number[])[], budget: Budget): SetCover {
  const setsWith = upTo(size).map((): number[] => []);
  sets.forEach((set, index) => set.forEach((element) => setsWith[element].push(index)));
  for (const options of setsWith) options.sort((a, b) => sets[b].length - sets[a].length);
  const timesCovered = new Int32Array(size);
  const take = (set: number, change: 1 | -1): void => sets[set].forEach((element) => (timesCovered[element] += change));
  const gainOf = (set: number): number =>
    sets[set].reduce((gain, element) => gain + Number(timesCovered[element] === 0), 0);

  /** The sets that cover an element and something else too, best first. If there are none, any one of its sets will do. */
  const optionsFor = (element: number): number[] => {
    const ranked = setsWith[element].map((set) => ({ set, gain: gainOf(set) })).sort((a, b) => b.gain - a.gain);
    budget.spend(setsWith[element].reduce((sum, set) => sum + sets[set].length, 10));
    return ranked.filter(({ gain }, rank) => rank === 0 || gain > 1).map(({ set }) => set);
  };

  /** Elements of which no two share a set need a set each. */
  const lowerBound = (open: readonly number[]): number => {
    const used = new Set<number>();
    budget.spend(10 * open.length);
    let apart = 0;
    for (const element of open) {
      if (setsWith[element].some((set) => used.has(set))) continue;
      for (const set of setsWith[element]) used.add(set);
      apart++;
    }
    return apart;
  };

  const greedy = (elements: readonly number[]): number[] => {
    const chosen: number[] = [];
    for (const element of elements) {
      if (timesCovered[element] > 0) continue;
      const [set] = optionsFor(element);
      take(set, 1);
      chosen.push(set);
    }
    for (const set of chosen) take(set, -1);
    return chosen;
  };

  let isSmallest = true;
  const search = (elements: readonly number[], path: readonly number[], best: readonly number[]): readonly number[] => {
    const open = elements.filter((element) => timesCovered[element] === 0);
    if (path.length + lowerBound(open) >= best.length) return best;
    if (open.length === 0) return path;
    if (budget.isSpent || elements.length > MOST_SEARCHED) {
      isSmallest = false;
      return best;
    }
    const options = open.map(optionsFor).reduce((fewest, next) => (next.length < fewest.length ? next : fewest));
    return options.reduce((found, set) => {
      take(set, 1);
      const better = search(open, [...path, set], found);
      take(set, -1);
      return better;
    }, best);
  };

  const chosen = connectedParts(setsWith, sets).flatMap((part) => {
    const choices = (element: number): number => setsWith[element].filter((set) => sets[set].length > 1).length;
    const elements = part.sort((a, b) => choices(a) - choices(b));
    return search(elements, [], greedy(elements));
  });
  return { chosen, isSmallest };
}

function connectedParts(setsWith: readonly (readonly number[])[], sets: readonly (readonly number[])[]): number[][] {
  const [seen, opened] = [new Set<number>(), new Set<number>()];
  return upTo(setsWith.length).flatMap((root) => {
    if (seen.has(root)) return [];
    const part = new Set([root]);
    for (const element of part) {
      seen.add(element);
      for (const set of setsWith[element].filter((index) => !opened.has(index))) {
        opened.add(set);
        for (const other of sets[set]) part.add(other);
      }
    }
    return [[...part]];
  });
}
