import { Budget } from '../../core/budget';
import { leastBy } from '../../core/collections/grouping';
import { boxAround, distance, enclosing, towards, type Disc, type Extent, type Point } from '../geometry';
import { enclosureNumbers, type Drawing, type Graph } from '../graph';
import { boxOf } from '../legibility';
import { BADGE_RADIUS, labelExtent, START_ARROW_LENGTH } from '../lettering';
import { SAMPLE_STEP, samplesOf } from '../spline';
import { bows, detour, lineBreaks, loops, type Curve } from './curves';
import { enclosuresAround } from './enclosures';
import type { RouteHints } from './hints';
import { labelSpot, loopLabelSpot } from './labels';
import { FAULT, OccupancyGrid, put, rubOut, type RouteTrial } from './occupancy-grid';
import { asStubs } from './stubs';

// Draws the arrows and labels between states that are already placed. Each arrow in turn, short ones first, takes the
// shape that costs least: its own cost in looks, and what its line and label meet in the grid.
// Invariant: the grid holds the states, the start arrows and the present shape of every arrow drawn so far. A later
// pass rubs each arrow out before it chooses again, so the early arrows can make way for the later ones.
// With 0, 1 and 2 in a row, 0 → 1 and 1 → 2 are straight. A straight 0 → 2 would cost a `FAULT` at 1, so it bows.

export interface RoutedDrawing extends Drawing {
  /** How hard it is to read. */
  readonly cost: number;
  /** The cost of the worst arrow. At `FAULT` or more, something lies on something else. */
  readonly worst: number;
}

const EIGHTH = Math.PI / 4;
const START_DIRECTIONS = [4, 5, 3, 6, 2].map((eighths) => eighths * EIGHTH);
const BADGE_DIRECTIONS = [1, 7, 3, 5, 2, 6].map((eighths) => eighths * EIGHTH);

/** With more arrows than this, there is time for one pass only, unless more are asked for. */
const MOST_ARROWS_TO_REVISE = 48;
/** An arrow that costs no more than this has nothing in its way. */
export const UNTROUBLED = 8;
/** Searching for a detour is slow, and a graph that needs more of them than this can't be read anyway. */
const MOST_DETOURS = 60;
const MOST_ARROWS_TO_BREAK = 400;
/** An arrow between enclosures that is longer or dearer than this would tangle, and is drawn as stubs. */
const IN_FULL = { length: 560, cost: 50 };
/** What another shape must gain before an arrow leaves the one that it is hinted to take. */
const LOYALTY = 40;

export interface RouteOptions {
  readonly passes?: number;
  readonly hints?: RouteHints;
}

export function route(graph: Graph, places: readonly Point[], { passes, hints }: RouteOptions = {}): RoutedDrawing {
  const { arrows } = graph;
  const discs = graph.states.map(({ radius }, state): Disc => ({ x: places[state].x, y: places[state].y, radius }));
  const grid = new OccupancyGrid(discs);
  const startAngles = discs.map((disc, state) => (graph.states[state].isInitial ? reserveStart(disc, grid) : Math.PI));

  const pairs = new Set(arrows.map(({ from, to }) => `${from} ${to}`));
  const enclosureOf = enclosureNumbers(graph);
  const detours = new Budget(MOST_DETOURS);
  const drawArrow = (index: number): RouteTrial => {
    const { from, to, label } = arrows[index];
    const [ends, extent, hint] = [[discs[from], discs[to]] as const, labelExtent(label), hints?.[index]];
    const isEdge = enclosureOf[from] !== enclosureOf[to];
    const loyal = hint?.controls ? [{ controls: hint.controls, cost: -LOYALTY }] : [];
    const curves = from === to ? loops(ends[0]) : bows(...ends, pairs.has(`${to} ${from}`));
    const breaks = isEdge || arrows.length > MOST_ARROWS_TO_BREAK ? [] : lineBreaks(...ends, grid);
    const whole = cheapestCurve([...loyal, ...breaks, ...curves], ends, extent, grid, isEdge ? undefined : detours);
    const wouldTangle = hint?.tags || whole.cost > IN_FULL.cost || (!hint && distance(...ends) > IN_FULL.length);
    return isEdge && wouldTangle ? asStubs(whole.shape, ends, extent, grid, hint?.tags) : whole;
  };

  // A stub with a place of its own goes first. A loop can go on any side, so it waits to see which is free.
  const turns = arrows.map(({ from, to }, index) =>
    hints?.[index]?.tags ? 0 : from === to ? Number.MAX_VALUE : distance(discs[from], discs[to]),
  );
  const order = [...arrows.keys()].sort((a, b) => turns[a] - turns[b]);
  const trials: RouteTrial[] = [];
  for (let pass = 0; pass < (passes ?? (arrows.length > MOST_ARROWS_TO_REVISE ? 1 : 2)); pass++) {
    for (const index of order) {
      if (pass > 0) rubOut(trials[index], grid);
      trials[index] = drawArrow(index);
      put(trials[index], grid);
    }
    if (trials.every(({ cost }) => cost <= UNTROUBLED)) break;
  }

  const states = discs.map((disc, state) => ({
    ...disc,
    startAngle: startAngles[state],
    badgeAngle: badgeAngle(disc, grid),
  }));
  const startTips = states
    .filter((_, state) => graph.states[state].isInitial)
    .map((state) => startTip(state, state.startAngle));
  const routes = trials.map(({ shape }) => shape);
  const enclosures = enclosuresAround(graph, discs, routes, grid);
  return {
    states,
    routes,
    enclosures,
    bounds: enclosing([
      ...discs.map((disc) => boxAround(disc, disc.radius + BADGE_RADIUS / 2)),
      ...startTips.map((tip) => boxAround(tip, 1)),
      ...trials.flatMap(({ lines, boxes }) => [...boxes, ...lines.map(boxOf)]),
      ...enclosures.flatMap(({ boxes, label }) => [...boxes, label]),
    ]),
    cost: trials.reduce((sum, trial) => sum + trial.cost, 0),
    worst: Math.max(0, ...trials.map((trial) => trial.cost)),
  };
}

/** Where a start arrow begins. */
export function startTip(state: Disc, angle: number): Point {
  return towards(state, angle, state.radius + START_ARROW_LENGTH);
}

/** If each of the curves meets a state, it looks for a detour, as far as `detours` allows. */
function cheapestCurve(
  curves: readonly Curve[],
  [from, to]: readonly [Disc, Disc],
  extent: Extent,
  grid: OccupancyGrid,
  detours?: Budget,
): RouteTrial {
  const better = (best: RouteTrial | undefined, { controls, cost: shapeCost }: Curve): RouteTrial | undefined => {
    const toBeat = best?.cost ?? Infinity;
    if (shapeCost >= toBeat) return best;
    const samples = samplesOf(from, controls, to);
    const lineCost = shapeCost + grid.lineCost(samples, from, to, toBeat - shapeCost);
    if (lineCost >= toBeat) return best;
    const spot = from === to ? loopLabelSpot(from, samples, extent, grid) : labelSpot(samples, extent, grid);
    const cost = lineCost + spot.cost;
    return cost < toBeat ? { shape: { controls, label: spot.box }, lines: [samples], boxes: [spot.box], cost } : best;
  };
  let best = curves.reduce(better, undefined);
  if (best && from !== to && best.cost >= FAULT / 2 && detours && !detours.isSpent) {
    detours.spend(1);
    best = better(best, detour(from, to, grid));
  }
  if (!best) throw new Error('An arrow has no shape to take');
  return best;
}

function reserveStart(state: Disc, grid: OccupancyGrid): number {
  const shaft = (angle: number): Point[] =>
    Array.from({ length: START_ARROW_LENGTH / SAMPLE_STEP + 2 }, (_, step) =>
      towards(state, angle, state.radius + step * SAMPLE_STEP),
    );
  const angle = leastBy(START_DIRECTIONS, (direction) => grid.lineCost(shaft(direction), state, state));
  grid.addLabel(
    enclosing(
      shaft(angle)
        .slice(1, -1)
        .map((point) => boxAround(point, 4)),
    ),
  );
  grid.stroke(shaft(angle), 1);
  return angle;
}

function badgeAngle(state: Disc, grid: OccupancyGrid): number {
  return leastBy(
    BADGE_DIRECTIONS,
    (angle) =>
      grid.inkIn(boxAround(towards(state, angle, state.radius + 4), BADGE_RADIUS - 3)) +
      // A wide badge reaches further out, where a label may stand.
      Number(grid.labelCost(boxAround(towards(state, angle, state.radius + 3 * BADGE_RADIUS), BADGE_RADIUS)) >= FAULT) /
        2,
  );
}
