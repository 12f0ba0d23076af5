import { leastBy } from '../../core/collections/grouping';
import { between, boxAround, type Disc, type Extent, type Point } from '../geometry';
import type { Route, Stub } from '../graph';
import { samplesOf } from '../spline';
import { labelSpot, type LabelSpot } from './labels';
import { put, rubOut, type OccupancyGrid, type RouteTrial } from './occupancy-grid';

/** A stub ends in a tag, which has the label of the state at the arrow's other end. */
export const TAG_RADIUS = 19;

const ROWS = [0, -1, 1, -2, 2, -3, 3, -4, 4, -6, 6].map((row) => 31 * row);
/** How far a tag may stand from its state, as a share of what the label needs, and what that costs in looks. */
const REACHES = [
  { share: 1, cost: 0 },
  { share: 1.35, cost: 4 },
  { share: 0.55, cost: 6 },
  { share: 0, cost: 12 },
  { share: -1, cost: 30 },
];

/** Draws an arrow as two short pieces: one out of its source to the right, and one into its target from the left. */
export function asStubs(
  whole: Route,
  [from, to]: readonly [Disc, Disc],
  extent: Extent,
  grid: OccupancyGrid,
  wanted?: readonly [exit: Point, entry: Point],
): RouteTrial {
  const exit = stubAt(from, 1, extent, grid, wanted?.[0]);
  put(exit, grid);
  const entry = stubAt(to, -1, extent, grid, wanted?.[1]);
  rubOut(exit, grid);
  return {
    shape: { ...whole, stubs: { exit: exit.shape, entry: entry.shape } },
    lines: [...exit.lines, ...entry.lines],
    boxes: [...exit.boxes, ...entry.boxes],
    cost: exit.cost + entry.cost,
  };
}

function stubAt(state: Disc, direction: 1 | -1, extent: Extent, grid: OccupancyGrid, wanted?: Point): RouteTrial<Stub> {
  const needed = state.radius + Math.max(48, extent.width + 30) + TAG_RADIUS;
  const spots = REACHES.flatMap(({ share, cost }) =>
    ROWS.filter((dy) => Math.abs(share) >= 1 || Math.abs(dy) > 80).map((dy) => ({
      place: { x: state.x + direction * share * needed, y: state.y + dy },
      cost: cost + Math.abs(dy) / 20 + (wanted ? 20 : 0),
    })),
  );
  let best: RouteTrial<Stub> | undefined;
  for (const { place, cost: looks } of wanted ? [{ place: wanted, cost: 0 }, ...spots] : spots) {
    if (best && looks >= best.cost) continue;
    const tag = { x: place.x, y: place.y, radius: TAG_RADIUS };
    const box = boxAround(tag, TAG_RADIUS - 2);
    const tagCost = looks + grid.labelCost(box);
    for (const shapeOf of [levelStub, straightStub]) {
      const toBeat: number = best?.cost ?? Infinity;
      const shape = tagCost < toBeat ? shapeOf(state, tag, extent, grid) : undefined;
      const lineCost = shape ? tagCost + grid.lineCost(shape.samples, state, tag, toBeat - tagCost) : Infinity;
      if (!shape || lineCost >= toBeat) continue;
      const label = shape.placeLabel();
      const controls = direction > 0 ? shape.controls : shape.controls.toReversed();
      const cost = lineCost + label.cost;
      if (cost < toBeat)
        best = { shape: { tag, controls, label: label.box }, lines: [shape.samples], boxes: [box, label.box], cost };
    }
  }
  if (!best) throw new Error('A stub has no shape to take');
  return best;
}

/** From the state to the tag. */
interface Shape {
  readonly controls: readonly Point[];
  readonly samples: readonly Point[];
  readonly placeLabel: () => LabelSpot;
}

/** Runs level under its label, and only then turns to the state. Several of these stack like lines of text. */
function levelStub(state: Disc, tag: Disc, extent: Extent, grid: OccupancyGrid): Shape | undefined {
  const side = Math.sign(tag.x - state.x);
  const turn = state.x + side * (state.radius - 6);
  const labelX = tag.x - side * (tag.radius + 7 + extent.width / 2);
  if (Math.abs(tag.y - state.y) < state.radius + 8 || side * (labelX - turn) < extent.width / 2) return undefined;
  const controls = [turn, turn + side * extent.width].map((x) => ({ x, y: tag.y }));
  const spotOn = (way: number): LabelSpot => {
    const box = { ...extent, x: labelX, y: tag.y + way * (extent.height / 2 + 4) };
    return { box, cost: grid.labelCost(box) + (way > 0 ? 8 : 0) };
  };
  const placeLabel = (): LabelSpot => leastBy([spotOn(-1), spotOn(1)], ({ cost }) => cost);
  return { controls, samples: samplesOf(state, controls, tag), placeLabel };
}

function straightStub(state: Disc, tag: Disc, extent: Extent, grid: OccupancyGrid): Shape {
  const controls = [between(state, tag, 0.5)];
  const samples = samplesOf(state, controls, tag);
  const placeLabel = (): LabelSpot => {
    const { box, cost } = labelSpot(samples, extent, grid);
    return { box, cost: cost + Math.abs(tag.y - state.y) / 10 };
  };
  return { controls, samples, placeLabel };
}
