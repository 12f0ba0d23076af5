import { boxAround, type Point } from '../geometry';
import type { Drawing, Graph } from '../graph';
import { boxOf, strokesOf } from '../legibility';
import { letteringIn, STANDARD_ROOM, zoomToFit, type Room } from '../room';
import { SAMPLE_STEP } from '../spline';
import { plainColumns, type Layering } from './columns';
import { dagreColumns } from './dagre';
import { arrange, draftOf, finished, handicapOutOfOrder, suitsDagre, wrappings } from './draft';
import { bestOf, judged, movedBy, stretched, type Arrangement, type ScoredLayout } from './score';
import { untangled } from './untangle';

// The second tier of layout: a search for the drawing with the lowest score. It starts from dagre's columns, adds
// wrappings of them, and adds free arrangements if all of those are tangled. The best three are then squeezed and
// stretched to fit the room. Every limit counts work and not time, so a graph and a room always give the same drawing.

const PASSES = 2;
const MOST_STATES_TO_UNTANGLE = 40;
/** Columns show best how a word runs. They are given up only if they are more tangled than this, or smaller. */
const GOOD_COLUMNS = { tangle: 3, lettering: 15 };
const HANDICAP = { untangled: 5, squeezed: 1 };
const SQUEEZES = [
  [0.88, 1],
  [1, 0.8],
];
const BETWEEN_SHELVES = 8;
const MOST_STRETCH = 1.7;

/** The drawing that the page comes to rest on. */
export function layOut(graph: Graph, room: Room = STANDARD_ROOM): Drawing {
  const draft = draftOf(graph, room);
  if (draft.isFinal) return draft.drawing;
  const { drawing, starts } = arrange(graph, room, layeringFor(graph));
  return starts.length > 0 ? search(graph, room, starts) : drawing;
}

/** Where the other states go once the user has placed some. Stored links rely on it, so it is the same in every room. */
export function fixedLayout(graph: Graph): Drawing {
  return arrange(graph, STANDARD_ROOM, layeringFor(graph)).drawing;
}

function layeringFor(graph: Graph): Layering {
  return (part, ranking) =>
    !isForest(graph) && suitsDagre(ranking) ? dagreColumns(part, ranking) : plainColumns(ranking);
}

/** With at most one arrow into each state there is no crossing to avoid, and so no need for dagre. */
function isForest({ states, arrows, enclosures }: Graph): boolean {
  const entered = arrows.flatMap(({ from, to }) => (from === to ? [] : to));
  return (
    enclosures.length === 0 &&
    new Set(entered).size === entered.length &&
    !entered.some((state) => states[state].isInitial)
  );
}

function search(graph: Graph, room: Room, starts: readonly Arrangement[]): Drawing {
  const judge = (arrangement: Arrangement): ScoredLayout => judged(graph, arrangement, room, PASSES);
  const candidates = starts.map(judge);
  if (graph.enclosures.length === 0) {
    candidates.push(...candidates.flatMap((strip) => wrappings(graph, strip, room, 2).map(judge)));
    if (candidates.every((columns) => isWorthUntangling(graph, columns, room))) {
      const handicap = HANDICAP.untangled + handicapOutOfOrder(graph);
      candidates.push(...untangled(graph, room).map((places) => judge({ places, handicap })));
    }
  } else {
    candidates.push(...candidates.map((shelves) => judge(closedUp(graph, shelves))));
  }
  const leaders = candidates.sort((a, b) => a.score - b.score).slice(0, 3);
  return finished(graph, bestOf([...leaders, ...leaders.flatMap((leader) => resized(leader, room).map(judge))]));
}

function isWorthUntangling({ states }: Graph, { drawing, tangle }: ScoredLayout, room: Room): boolean {
  const isGood = tangle <= GOOD_COLUMNS.tangle && letteringIn(drawing.bounds, room) >= GOOD_COLUMNS.lettering;
  return !isGood && states.length >= 3 && states.length <= MOST_STATES_TO_UNTANGLE;
}

/** Closer where the room is short, and further apart where there is room to spare. */
function resized(leader: ScoredLayout, room: Room): Arrangement[] {
  const { bounds } = leader.drawing;
  const zoom = zoomToFit(bounds, room);
  const [across, down] = [room.width / bounds.width, room.height / bounds.height].map((fit) =>
    Math.min(MOST_STRETCH, fit / zoom),
  );
  const squeezed = { ...leader, handicap: leader.handicap + HANDICAP.squeezed };
  return [
    ...SQUEEZES.filter(([x]) => (x < 1 ? across : down) < 1.05).map(([x, y]) => stretched(squeezed, x, y)),
    ...[1, 0.5]
      .filter((share) => share * (Math.max(across, down) - 1) > 0.08)
      .map((share) => stretched(leader, 1 + share * (across - 1), 1 + share * (down - 1))),
  ];
}

/** Takes out the blank bands between shelves, whose heights were only estimated. */
function closedUp(graph: Graph, { drawing, places, hints, handicap }: ScoredLayout): Arrangement {
  const filled = [
    ...drawing.states.map((state) => boxAround(state, state.radius)),
    ...drawing.enclosures.flatMap(({ boxes, label }) => [...boxes, label]),
    ...strokesOf(graph, drawing).flatMap(({ samples, label }) => [label, boxOf(samples)]),
    ...drawing.routes.flatMap(({ stubs }) =>
      (stubs ? [stubs.exit, stubs.entry] : []).map(({ tag }) => boxAround(tag, tag.radius)),
    ),
  ].sort((a, b) => a.y - a.height / 2 - (b.y - b.height / 2));
  const bands: { top: number; spare: number }[] = [];
  let bottom = filled[0].y;
  for (const { y, height } of filled) {
    // By whole cells of the router's grid, so that it draws each shelf as before.
    const cells = Math.floor(Math.max(0, y - height / 2 - bottom - BETWEEN_SHELVES) / SAMPLE_STEP);
    bands.push({ top: bottom, spare: cells * SAMPLE_STEP });
    bottom = Math.max(bottom, y + height / 2);
  }
  const raised = ({ x, y }: Point): Point => ({
    x,
    y: bands.reduce((at, { top, spare }) => (top < y ? at - spare : at), y),
  });
  return movedBy({ places, hints, handicap }, raised);
}
