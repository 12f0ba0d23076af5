import { boxesOverlap, distanceToBox, type Point } from '../geometry';
import { enclosureNumbers, type Drawing, type Graph } from '../graph';
import { crossingsAmong, doubtfulLabels, labelsOnEnclosures, strokesOf } from '../legibility';
import { letteringIn, READING_SIZE, type Room } from '../room';
import type { RouteHints } from '../routing/hints';
import { FAULT } from '../routing/occupancy-grid';
import { route, type RoutedDrawing } from '../routing/route';
import { samplesOf } from '../spline';

// One number says how hard a drawing is to read in its room: the sum of prices for small lettering, crossings, labels
// that could belong to two arrows, detours, and anything that lies on something else. It is taken after routing, so it
// judges what the user would see. Scores are comparable only for one graph in one room, and the lowest wins.

/** Places for the states, before the arrows are drawn. */
export interface Arrangement {
  readonly places: readonly Point[];
  /** What it must gain before it is preferred to plain left-to-right columns. */
  readonly handicap: number;
  readonly hints?: RouteHints;
}

export interface ScoredLayout extends Arrangement {
  readonly drawing: RoutedDrawing;
  /** What its crossings and doubtful labels cost. */
  readonly tangle: number;
  /** The lower, the easier it is to read in its room. */
  readonly score: number;
}

const PRICE = { smallness: 700, illegible: 30, crossing: 2.2, doubt: 2, strayEdge: 6, labelOnEnclosure: 10, fault: 60 };
/** Lettering that is larger than this is hardly easier to read. */
const AMPLE = 30;
/** In a graph with more arrows than this, each crossing matters less. */
const FEW_ARROWS = 40;
/** With more arrows than this, there is no time to count crossings, nor to search. */
export const MOST_ARROWS_TO_SEARCH = 130;

export function judged(graph: Graph, arrangement: Arrangement, room: Room, passes: number): ScoredLayout {
  const drawing = route(graph, arrangement.places, { passes, hints: arrangement.hints });
  const strokes = graph.arrows.length <= MOST_ARROWS_TO_SEARCH ? strokesOf(graph, drawing) : [];
  const count = graph.arrows.length + 1;
  const coarse = strokes.map(({ samples }) => samples.filter((_, at) => at % 3 === 0 || at === samples.length - 1));
  const tangle = PRICE.crossing * crossingsAmong(coarse) + PRICE.doubt * doubtfulLabels(strokes);
  const score =
    arrangement.handicap +
    smallness(letteringIn(drawing.bounds, room)) +
    (tangle + PRICE.labelOnEnclosure * labelsOnEnclosures(strokes, drawing)) * Math.min(1, FEW_ARROWS / count) +
    drawing.cost / count +
    (graph.enclosures.length > 0 && !arrangement.hints?.some(Boolean)
      ? PRICE.strayEdge * strayEdges(graph, drawing) + 2 * tangle
      : 0) +
    (drawing.worst >= FAULT || hasBrokenEnclosure(drawing) ? PRICE.fault : 0);
  return { ...arrangement, drawing, tangle, score };
}

/** Among arrows that were meant to be drawn in full: those that became stubs, and those that cross a third enclosure. */
function strayEdges(graph: Graph, { states, routes, enclosures }: Drawing): number {
  const enclosureOf = enclosureNumbers(graph);
  return graph.arrows.filter(({ from, to }, index) => {
    const { controls, stubs } = routes[index];
    const foreign = enclosures.flatMap(({ boxes }, enclosure) =>
      enclosure === enclosureOf[from] || enclosure === enclosureOf[to] ? [] : boxes,
    );
    const samples = samplesOf(states[from], controls, states[to]);
    return stubs ?? foreign.some((box) => samples.some((sample) => distanceToBox(sample, box) === 0));
  }).length;
}

function hasBrokenEnclosure({ enclosures }: Drawing): boolean {
  const boxes = enclosures.flatMap((enclosure) => enclosure.boxes);
  return (
    boxes.length > enclosures.length ||
    boxes.some((box, at) => boxes.slice(0, at).some((other) => boxesOverlap(box, other)))
  );
}

/** A pixel is worth more to small lettering than to large. */
export function smallness(lettering: number): number {
  return lettering >= READING_SIZE
    ? PRICE.smallness / Math.min(lettering, AMPLE + (lettering - AMPLE) / 4)
    : PRICE.smallness / READING_SIZE + PRICE.illegible * (1 + Math.log(READING_SIZE / lettering));
}

export function bestOf(candidates: readonly ScoredLayout[]): ScoredLayout {
  return candidates.reduce((best, candidate) => (candidate.score < best.score ? candidate : best));
}

export function stretched(arrangement: Arrangement, across: number, down: number): Arrangement {
  return movedBy(arrangement, ({ x, y }) => ({ x: x * across, y: y * down }));
}

export function movedBy({ places, handicap, hints }: Arrangement, moved: (place: Point) => Point): Arrangement {
  return {
    handicap,
    places: places.map(moved),
    hints: hints?.map((hint) => hint?.tags && { tags: [moved(hint.tags[0]), moved(hint.tags[1])] }),
  };
}
