import type { State } from '../../core/automaton/nfa';
import { appendTo, sortedSet } from '../../core/collections/grouping';
import type { Point } from '../geometry';
import type { Graph } from '../graph';
import { labelExtent } from '../lettering';
import type { Ranking } from './ranks';

export const ROW_GAP = 38;
const LOOP_ROOM = 56;
const COLUMN_GAP = 58;
const CROSSING_GAP = 116;

/** A column and a height for each state. */
export interface Columns {
  readonly column: readonly number[];
  readonly ys: readonly number[];
}

/** Orders the states within their columns. */
export type Layering = (graph: Graph, ranking: Ranking) => Columns;

const BALANCING_SWEEPS = 12;

/** For drafts, trees and graphs that would take dagre too long: each column is ordered by the mean height of its neighbours on the left. */
export function plainColumns({ column, edges }: Ranking): Columns {
  const ys = column.map(() => 0);
  const onLeft = new Map<State, State[]>();
  for (const [left, right] of edges) appendTo(onLeft, right, left);
  const pull = (state: State): number => mean((onLeft.get(state) ?? []).map((left) => ys[left]));
  for (const stack of stacksOf({ column, ys })) {
    stack.sort((a, b) => pull(a) - pull(b)).forEach((state, row) => (ys[state] = row - stack.length / 2));
  }
  return { column, ys };
}

/**
 * Keeps the order within each column, and moves every state as near as it can to the mean height of its neighbours.
 * That closes the lanes which dagre leaves for long arrows, and gives the level rows and symmetry of a textbook.
 */
export function balanced(graph: Graph, columns: Columns): Columns {
  const { column } = columns;
  const heights = heightsOf(graph);
  const ys = column.map(() => 0);
  const neighbours = new Map<State, State[]>();
  for (const { from, to } of graph.arrows) {
    if (Math.abs(column[from] - column[to]) !== 1) continue;
    appendTo(neighbours, from, to);
    appendTo(neighbours, to, from);
  }
  const stacks = stacksOf(columns);

  const leftOf = (state: State): State[] =>
    (neighbours.get(state) ?? []).filter((other) => column[other] < column[state]);
  const place = (stack: readonly State[], wanted: readonly Pull[]): void =>
    nearest(
      wanted,
      stack.map((state) => heights[state] + ROW_GAP),
    ).forEach((y, row) => (ys[stack[row]] = y));
  const towards = (state: State, others: readonly State[] = []): Pull => ({
    y: others.length > 0 ? mean(others.map((other) => ys[other])) : ys[state],
    weight: 1,
  });

  // The first sweep has no neighbours to go by, and centres each column.
  for (let sweep = 0; sweep < BALANCING_SWEEPS; sweep++)
    for (const stack of stacks)
      place(
        stack,
        stack.map((state) => towards(state, sweep > 0 ? neighbours.get(state) : [])),
      );
  // The last looks left only, to level the rows. A state with nothing on its left steps aside for those that go on.
  for (const stack of stacks) {
    const pulls = stack.map((state) => {
      const going = leftOf(state).filter((other) => leftOf(other).length > 0);
      return leftOf(state).length > 0 ? towards(state, going.length > 0 ? going : leftOf(state)) : undefined;
    });
    const aside = (row: number): Pull => {
      const next = pulls.slice(row).find(Boolean) ?? pulls.findLast(Boolean);
      return next ? { y: next.y, weight: 1e-6 } : towards(stack[row]);
    };
    place(
      stack,
      pulls.map((pull, row) => pull ?? aside(row)),
    );
  }
  return { column, ys };
}

interface Pull {
  readonly y: number;
  readonly weight: number;
}

/** The centres for a stack of boxes that come nearest to the wanted ones, by pooling the neighbours that collide. */
function nearest(wanted: readonly Pull[], sizes: readonly number[]): number[] {
  let top = 0;
  const packed = sizes.map((size) => (top += size) - size / 2);
  const centreOf = (pool: readonly Pull[]): number =>
    mean(pool.map(({ y, weight }) => y * weight)) / mean(pool.map(({ weight }) => weight));
  const pools: Pull[][] = [];
  wanted.forEach(({ y, weight }, index) => {
    let pool = [{ y: y - packed[index], weight }];
    while (pools.length > 0 && centreOf(pools[pools.length - 1]) > centreOf(pool))
      pool = [...(pools.pop() ?? []), ...pool];
    pools.push(pool);
  });
  return pools.flatMap((pool) => pool.map(() => centreOf(pool))).map((shift, index) => packed[index] + shift);
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / (values.length || 1);
}

/** The states of each column, from the top. */
function stacksOf({ column, ys }: Columns): State[][] {
  return sortedSet(column).map((index) =>
    [...column.keys()].filter((state) => column[state] === index).sort((a, b) => ys[a] - ys[b]),
  );
}

export function heightsOf({ states, arrows }: Graph): number[] {
  const heights = states.map(({ radius }) => 2 * radius);
  for (const { from, to } of arrows) if (from === to) heights[from] += LOOP_ROOM;
  return heights;
}

/** Sets the columns apart by what must fit between them: labels, and room for steep arrows to fan out. */
export function spacedOut({ states, arrows }: Graph, { column, ys }: Columns): Point[] {
  const count = Math.max(0, ...column) + 1;
  const halfWidth = new Array<number>(count).fill(0);
  const gapBefore = new Array<number>(count).fill(COLUMN_GAP);
  states.forEach(({ radius }, state) => (halfWidth[column[state]] = Math.max(halfWidth[column[state]], radius)));
  for (const { from, to, label } of arrows) {
    const right = Math.max(column[from], column[to]);
    const { width } = labelExtent(label);
    if (from === to) halfWidth[right] = Math.max(halfWidth[right], width / 2 - COLUMN_GAP / 3);
    if (Math.abs(column[from] - column[to]) !== 1) continue;
    gapBefore[right] = Math.max(gapBefore[right], width + 34, Math.min(400, 0.6 * Math.abs(ys[from] - ys[to])));
  }
  // Labels need room to stand clear of a crossing.
  const spanning = arrows.flatMap(({ from, to }) =>
    Math.abs(column[from] - column[to]) === 1 ? [[from, to].sort((a, b) => column[a] - column[b])] : [],
  );
  for (const [left, right] of spanning) {
    const isCrossed = spanning.some(
      ([p, q]) => column[p] === column[left] && (ys[p] - ys[left]) * (ys[q] - ys[right]) < 0,
    );
    if (isCrossed) gapBefore[column[right]] = Math.max(gapBefore[column[right]], CROSSING_GAP);
  }
  const xs = [0];
  for (let index = 1; index < count; index++)
    xs.push(xs[index - 1] + halfWidth[index - 1] + gapBefore[index] + halfWidth[index]);
  return ys.map((y, state) => ({ x: xs[column[state]], y }));
}
