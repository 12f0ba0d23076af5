import { upTo } from '../../core/collections/grouping';
import { distance, fromChord, towards, type Disc, type Offset, type Point } from '../geometry';
import type { OccupancyGrid } from './occupancy-grid';

/** A shape that an arrow could take. `cost` is what it loses in looks against the plainest one. */
export interface Curve {
  readonly controls: readonly Point[];
  readonly cost: number;
}

const EIGHTH = Math.PI / 4;
/** Between a loop's two control points. */
const LOOP_WIDTH = 50;
const LOOP_REACH = 38;

/** Above the state if possible, then below, then aslant, then beside it. */
const LOOP_DIRECTIONS = [-2, 2, -1, -3, 1, 3, 0, 4].map((eighths) => eighths * EIGHTH);

export function loops(state: Disc): Curve[] {
  const reach = state.radius + LOOP_REACH;
  return LOOP_DIRECTIONS.map((angle, rank) => ({
    controls: [-1, 1].map((side) => towards(state, angle + side * Math.asin(LOOP_WIDTH / 2 / reach), reach)),
    cost: 3 * rank,
  }));
}

const BENDS = [28, 48, 72, 100, 135, 180, 240];
const ARCHES = [58, 82, 108, 136, 170, 210, 260];

/** A straight line, bows of growing depth, and for long arrows flat arches. An arrow with an opposite always bends. */
export function bows(from: Disc, to: Disc, hasOpposite: boolean): Curve[] {
  const length = distance(from, to);
  const through = (offsets: readonly Offset[], cost: number): Curve => ({
    controls: offsets.map((offset) => fromChord(from, to, offset)),
    cost,
  });
  const middle = (length + from.radius - to.radius) / 2 / (length || 1);
  const shoulder = Math.min(0.28, 85 / length);
  const curves = hasOpposite ? [] : [through([{ along: middle, aside: 0 }], 0)];

  // Bending to the left comes first: above for arrows that go forwards, below for those that come back.
  for (const [side, bias] of [
    [-1, 0],
    [1, hasOpposite ? 8 : 1],
  ]) {
    for (const depth of BENDS.filter((bend) => bend <= Math.max(BENDS[0], 0.8 * length))) {
      curves.push(
        through(
          [{ along: middle, aside: side * depth }],
          (hasOpposite ? 0 : 20) + bias + depth / 16 + (20 * depth) / length,
        ),
      );
    }
    for (const depth of ARCHES.filter((arch) => length > 200 && arch < 0.6 * length)) {
      const offsets = [shoulder, 1 - shoulder].map((along) => ({ along, aside: side * depth }));
      curves.push(through(offsets, 26 + bias + depth / 8 + (20 * depth) / length));
    }
  }
  return curves.sort((a, b) => a.cost - b.cost);
}

const BREAK = { leastWidth: 220, leastDrop: 85, corner: 55, swings: [0, 62, 90], laneStep: 7, lanes: 3, blocked: 40 };

/** For an arrow from the end of one row to the start of the next, or back: along the gutter, like the eye on a page. */
export function lineBreaks(from: Disc, to: Disc, grid: OccupancyGrid): Curve[] {
  const [upper, lower] = from.y < to.y ? [from, to] : [to, from];
  const [width, drop] = [upper.x - lower.x, lower.y - upper.y];
  if (width < Math.max(BREAK.leastWidth, 0.7 * drop) || drop < BREAK.leastDrop) return [];
  const curves = gutterLanes(upper, lower, grid).flatMap((y) =>
    BREAK.swings.flatMap((out) =>
      BREAK.swings.map((round): Curve => {
        const [right, left] = [upper.x + out, lower.x - round];
        const controls = [
          ...(out > 0 ? [{ x: right, y: upper.y }] : []),
          ...[right, right - BREAK.corner, left + BREAK.corner, left].map((x) => ({ x, y })),
          ...(round > 0 ? [{ x: left, y: lower.y }] : []),
        ];
        return { controls: upper === from ? controls : controls.reverse(), cost: 22 + (out + round) / 15 };
      }),
    ),
  );
  return curves.sort((a, b) => a.cost - b.cost);
}

/** The heights between two states at which a level line has the most air around it. */
function gutterLanes(upper: Disc, lower: Disc, grid: OccupancyGrid): number[] {
  const top = upper.y + upper.radius + 14;
  const ys = upTo(Math.max(1, Math.floor((lower.y - lower.radius - 14 - top) / BREAK.laneStep))).map(
    (lane) => top + lane * BREAK.laneStep,
  );
  const xs = upTo(Math.floor((upper.x - lower.x) / 16)).map((step) => lower.x + 16 * step);
  const own = ys.map((y) => xs.reduce((sum, x) => sum + Math.min(30, grid.pointCost({ x, y }, upper, lower)), 0));
  // A label stands above its line, so the air there counts for more.
  const costs = own.map((_, lane) =>
    [0.2, 0.3, 0.4, 0.5, 4, 0.4, 0.1].reduce((sum, weight, at) => sum + weight * (own[lane + at - 4] ?? 30), 0),
  );
  const lanes: number[] = [];
  for (const lane of upTo(ys.length)
    .filter((at) => own[at] < BREAK.blocked)
    .sort((a, b) => costs[a] - costs[b]))
    if (lanes.length < BREAK.lanes && lanes.every((other) => Math.abs(other - lane) > 3)) lanes.push(lane);
  return lanes.map((lane) => ys[lane]);
}

const SLICE = 34;
const LANE = 14;
const LANES_A_SIDE = 22;
const MOST_LANE_CHANGE = 4;
const MOST_SLICES = 200;

/**
 * For an arrow that no bow can take past the states: the cheapest path through a lattice of lanes beside the chord.
 * After each slice of the chord, `paths` has the cheapest way to each lane. The last slice has only lane 0.
 */
export function detour(from: Disc, to: Disc, grid: OccupancyGrid): Curve {
  const length = distance(from, to);
  const slices = Math.min(MOST_SLICES, Math.max(4, Math.round(length / SLICE)));
  const at = (slice: number, lane: number): Point => fromChord(from, to, { along: slice / slices, aside: lane * LANE });

  interface Path {
    readonly lane: number;
    readonly cost: number;
    readonly before?: Path;
  }
  let paths: Path[] = [{ lane: 0, cost: 0 }];
  for (let slice = 1; slice <= slices; slice++) {
    const width = Math.min(LANES_A_SIDE, MOST_LANE_CHANGE * Math.min(slice, slices - slice));
    const next: Path[] = [];
    for (let lane = -width; lane <= width; lane++) {
      // The spline cuts corners, so the lanes on both sides must be free too.
      const here =
        slice === slices
          ? 0
          : [-0.7, 0, 0.7].reduce((sum, shift) => sum + grid.pointCost(at(slice, lane + shift), from, to), 0);
      let best: Path | undefined;
      for (const before of paths) {
        const change = Math.abs(before.lane - lane);
        const cost = before.cost + here + 4 * change ** 2;
        if (change <= MOST_LANE_CHANGE && (!best || cost < best.cost)) best = { lane, cost, before };
      }
      if (best) next.push(best);
    }
    paths = next;
  }

  const lanes: number[] = [];
  for (let path: Path | undefined = paths[0]; path; path = path.before) lanes.unshift(path.lane);
  const smoothed = lanes
    .slice(1, -1)
    .map((lane, index) => at(index + 1, (lanes[index] + 2 * lane + lanes[index + 2]) / 4));
  const controls = smoothed.filter((point) => [from, to].every((end) => distance(point, end) > end.radius + 4));
  return { controls: controls.length > 0 ? controls : [at(slices / 2, 0)], cost: 80 };
}
