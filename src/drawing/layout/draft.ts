import { upTo } from '../../core/collections/grouping';
import type { Drawing, Graph } from '../graph';
import { LABEL_SIZE } from '../lettering';
import { letteringIn, type Room } from '../room';
import { FAULT } from '../routing/occupancy-grid';
import { route, UNTROUBLED, type RoutedDrawing } from '../routing/route';
import { balanced, plainColumns, spacedOut, type Layering } from './columns';
import { enclosedArrangements } from './enclosed';
import { layoutWork, rankByLongestPath, rankByShortestPath, type Ranking } from './ranks';
import {
  bestOf,
  judged,
  MOST_ARROWS_TO_SEARCH,
  smallness,
  stretched,
  type Arrangement,
  type ScoredLayout,
} from './score';
import { wrapped } from './wrap';

// The first of the two tiers of layout. It needs no library, and is quick enough to follow a keystroke.

export interface Draft {
  readonly drawing: Drawing;
  /** Otherwise `layOut` may find a better one. */
  readonly isFinal: boolean;
}

interface Arranged {
  readonly drawing: Drawing;
  /** Nothing lies in an arrow's way, and the lettering could hardly be larger. */
  readonly isGood: boolean;
  /** What a search starts from. There are none if it isn't worth its time. */
  readonly starts: readonly Arrangement[];
}

/** The deadlines for a ranking. They count work and not time, so that a link shows the same picture on every machine. */
const MOST_WORK = { longestPath: 48, assembled: 200, shortestPath: 420 };

/** dagre recurses along the columns, and a worker has a small stack. */
const MOST_COLUMNS = 100;

/** Up to this many arrows, there is time to draw several arrangements and compare them. */
const MOST_ARROWS_TO_COMPARE = 90;
/** The same where there are enclosures, whose stubs take longer to place. With more, there is no search either. */
const MOST_ENCLOSED_ARROWS = 60;
/** An untroubled drawing whose lettering is this share of the largest leaves nothing to search for. */
const LARGE_ENOUGH = 0.85;

const HANDICAP = { longestPath: 0, shortestPath: 1, withLanes: 5, notAssembled: 20, wrapped: 4, perCut: 0.8 };
const MOST_ROWS = 16;

export function draftOf(graph: Graph, room: Room): Draft {
  const { drawing, isGood, starts } = arrange(graph, room, (_, ranking) => plainColumns(ranking));
  const mayBeReordered = graph.enclosures.length > 0 || suitsDagre(rankByShortestPath(graph));
  return { drawing, isFinal: isGood || (starts.length === 0 && !mayBeReordered) };
}

export function suitsDagre(ranking: Ranking): boolean {
  return layoutWork(ranking) <= MOST_WORK.shortestPath && Math.max(...ranking.column) <= MOST_COLUMNS;
}

/** What an automaton loses if it is put together from pieces by ε, and is not drawn with each piece after the one before. */
export function handicapOutOfOrder({ arrows }: Graph): number {
  const isAssembled = arrows.filter(({ label }) => label === 'ε').length > Math.max(3, arrows.length / 3);
  return isAssembled ? HANDICAP.notAssembled : 0;
}

/** Places the states in columns, wraps those if the room asks for it, and routes the arrows. */
export function arrange(graph: Graph, room: Room, inColumns: Layering): Arranged {
  const { states, arrows, enclosures, places } = graph;
  if (places || states.length === 0) return { drawing: route(graph, places ?? []), isGood: true, starts: [] };
  const hasTime = arrows.length <= (enclosures.length > 0 ? MOST_ENCLOSED_ARROWS : MOST_ARROWS_TO_COMPARE);
  const starts =
    enclosures.length > 0 ? enclosedArrangements(graph, room, inColumns) : strips(graph, inColumns, hasTime);
  const tried = starts.slice(0, hasTime ? 3 : 1).map((start) => judged(graph, start, room, 1));
  const plain = bestOf(tried);
  const rowed = enclosures.length > 0 ? [] : wrappings(graph, plain, room, 1);
  const drawing = finished(graph, bestOf([plain, ...rowed.map((rows) => judged(graph, rows, room, 1))]));
  const isGood =
    drawing.worst <= UNTROUBLED && letteringIn(drawing.bounds, room) >= LARGE_ENOUGH * LABEL_SIZE * room.largestZoom;
  return {
    drawing,
    isGood,
    starts:
      isGood || arrows.length > (enclosures.length > 0 ? MOST_ENCLOSED_ARROWS : MOST_ARROWS_TO_SEARCH) ? [] : starts,
  };
}

/** The ways to put the states in one row of columns. */
function strips(graph: Graph, inColumns: Layering, hasTime: boolean): Arrangement[] {
  const [shortest, longest] = [rankByShortestPath(graph), rankByLongestPath(graph)];
  const outOfOrder = handicapOutOfOrder(graph);
  const byShortestPath = (): Arrangement => ({
    places: spacedOut(graph, balanced(graph, inColumns(graph, shortest))),
    handicap: HANDICAP.shortestPath + outOfOrder,
  });
  if (
    !hasTime ||
    layoutWork(longest) > (outOfOrder > 0 ? MOST_WORK.assembled : MOST_WORK.longestPath) ||
    longest.column.every((column, state) => column === shortest.column[state])
  )
    return [byShortestPath()];
  const withLanes = inColumns(graph, longest);
  return [
    byShortestPath(),
    { places: spacedOut(graph, balanced(graph, withLanes)), handicap: HANDICAP.longestPath },
    { places: spacedOut(graph, withLanes), handicap: HANDICAP.withLanes },
  ];
}

/** The most promising ways to wrap a strip, of those that promise more than the strip itself. */
export function wrappings(graph: Graph, { drawing, handicap }: ScoredLayout, room: Room, most: number): Arrangement[] {
  const toBeat = smallness(letteringIn(drawing.bounds, room));
  const { width, height } = drawing.bounds;
  const ideal = Math.sqrt((width / (height + 50)) * (room.height / room.width));
  return upTo(4)
    .map((more) => Math.min(MOST_ROWS - 2, Math.floor(ideal)) - 1 + more)
    .filter((rows) => rows >= 2 && ideal > 0.8)
    .map((rows) => {
      const { places, cut, extent } = wrapped(graph, drawing, rows);
      const own = HANDICAP.wrapped + HANDICAP.perCut * cut;
      return { places, handicap: handicap + own, promise: own + smallness(letteringIn(extent, room)) };
    })
    .filter(({ promise }) => promise < toBeat)
    .sort((a, b) => a.promise - b.promise)
    .slice(0, most);
}

/** If something lies on something else, routes the arrows again, and then moves the states apart. */
export function finished(graph: Graph, candidate: ScoredLayout): RoutedDrawing {
  let { drawing } = candidate;
  for (const factor of graph.arrows.length <= MOST_ARROWS_TO_SEARCH ? [1, 1.25, 1.6] : []) {
    const { places, hints } = stretched(candidate, factor, factor);
    if (drawing.worst >= FAULT) drawing = route(graph, places, { hints });
  }
  return drawing;
}
