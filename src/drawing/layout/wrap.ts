import { sortedSet, upTo } from '../../core/collections/grouping';
import { boxAround, enclosing, type Box, type Extent, type Point } from '../geometry';
import type { Drawing, Graph } from '../graph';
import { boxOf } from '../legibility';
import { START_ARROW_LENGTH } from '../lettering';
import { samplesOf } from '../spline';

/** A strip of columns, broken into rows that all read from left to right. */
export interface Wrapping {
  readonly places: readonly Point[];
  /** How many arrows run from one row to another. */
  readonly cut: number;
  /** An estimate. */
  readonly extent: Extent;
}

/** Between two rows: some air, and a lane for each arrow that runs there. */
const GUTTER = { air: 12, lane: 38 };
/** A row may be this many pixels off its share of the strip, if one arrow less is cut for it. */
const SLACK = 130;

/** Wraps a strip like a line of text. `drawing` is the strip with its arrows, which tell how high each row will be. */
export function wrapped({ arrows }: Graph, drawing: Drawing, rowCount: number): Wrapping {
  const { states, routes } = drawing;
  const xs = sortedSet(states.map(({ x }) => x));
  const column = states.map(({ x }) => xs.indexOf(x));
  // An arrow without a label only guides the layout, and is not drawn.
  const cutBefore = upTo(xs.length + 1).map(
    (at) => arrows.filter(({ from, to, label }) => label !== '' && column[from] < at !== column[to] < at).length,
  );
  const ends = rowEnds(xs, cutBefore, Math.min(rowCount, xs.length));

  const places: Point[] = [];
  let [top, width] = [0, 0];
  ends.forEach((end, row) => {
    const first = ends[row - 1] ?? 0;
    const isInRow = (state: number): boolean => column[state] >= first && column[state] < end;
    const members = upTo(states.length).filter(isInRow);
    const box = enclosing([
      ...members.map((state) => boxAround(states[state], states[state].radius)),
      ...arrows.flatMap(({ from, to }, index): Box[] =>
        isInRow(from) && isInRow(to)
          ? [routes[index].label, boxOf(samplesOf(states[from], routes[index].controls, states[to]))]
          : [],
      ),
    ]);
    if (row > 0) top += GUTTER.air + GUTTER.lane * Math.max(0.5, cutBefore[first]);
    for (const state of members)
      places[state] = { x: states[state].x - xs[first], y: top + states[state].y - box.y + box.height / 2 };
    top += box.height;
    width = Math.max(width, box.width);
  });
  const cut = ends.reduce((sum, end) => sum + cutBefore[end], 0);
  return { places, cut, extent: { width: width + 1.5 * START_ARROW_LENGTH, height: top + 20 } };
}

/** The column after each row's last, by dynamic programming: even rows, broken where few arrows pass. */
function rowEnds(xs: readonly number[], cutBefore: readonly number[], rowCount: number): number[] {
  const length = xs[xs.length - 1] - xs[0];
  const share = (length - ((rowCount - 1) * length) / Math.max(1, xs.length - 1)) / rowCount;
  interface Breaking {
    readonly cost: number;
    readonly ends: number[];
  }
  // For each column, the best way to end a row before it.
  let best: (Breaking | undefined)[] = [{ cost: 0, ends: [] }];
  for (let row = 0; row < rowCount; row++) {
    const earlier = best;
    best = upTo(xs.length + 1).map((end) => {
      let found: Breaking | undefined;
      earlier.slice(0, end).forEach((before, first) => {
        if (!before) return;
        const excess = (xs[end - 1] - xs[first] - share) / SLACK;
        // As in text, a short row does less harm than a long one, and least at the end.
        const cost = before.cost + cutBefore[end] + excess ** 2 * (excess > 0 ? 1 : end < xs.length ? 0.2 : 0.1);
        if (!found || cost < found.cost) found = { cost, ends: [...before.ends, end] };
      });
      return found;
    });
  }
  return best[xs.length]?.ends ?? [xs.length];
}
