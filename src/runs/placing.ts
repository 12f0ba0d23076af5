import { isDrawable } from '../drawing/drawable';
import { distance, type Point } from '../drawing/geometry';
import { type Drawing, fingerprint, type Graph, graphOf } from '../drawing/graph';
import { settle, type Wish } from '../drawing/layout/settle';
import { hintsFrom, type RouteHints } from '../drawing/routing/hints';
import { DOCUMENT_LIMITS, HAND_DRAWING, INPUT_DRAWING, type Moved } from '../formats/document/fields';
import type { Source } from '../formats/import/common/source';
import { automatonOf, INPUT_STAGE } from '../pipeline/run';
import type { Figure } from '../playback/frame';
import { graphFor } from '../playback/labelled';
import { labelsForNames } from '../playback/labeller';
import type { RecordedRun } from './record';

/** Names a figure's layout in the document's list of moved states. */
export function drawingKeyOf(recorded: RecordedRun, figure: Figure): string {
  const { nfa, pushdown } = figure.placedLike ?? figure;
  if (recorded.turns?.[0].handState.nfa === nfa) return HAND_DRAWING;
  const isWritten = recorded.stages[0].step === INPUT_STAGE && automatonOf(recorded.stages[0]) === nfa;
  return isWritten ? INPUT_DRAWING : fingerprint(graphOf(nfa, pushdown));
}

export function pinnedIn(moved: Moved, drawing: string): Map<string, Point> {
  return new Map(moved.filter(([key]) => key === drawing).map(([, name, x, y]) => [name, { x, y }]));
}

export function movedTo(drawing: string, name: string, { x, y }: Point): Moved[number] {
  const within = (value: number): number =>
    Math.round(Math.max(-DOCUMENT_LIMITS.coordinate, Math.min(DOCUMENT_LIMITS.coordinate, value)));
  return [drawing, name, within(x), within(y)];
}

/** Moves made in other drawings are kept for this many of them, so that undoing an edit brings them back. */
const MOST_DRAWINGS = 12;

/** The list of moved states, with these put in. */
export function withPlaces(before: Moved, drawing: string, places: ReadonlyMap<string, Point>): Moved {
  const others = before.filter((move) => move[0] !== drawing || !places.has(move[1]));
  const moved: Moved = [...others, ...[...places].map(([name, place]) => movedTo(drawing, name, place))];
  const recent = [...new Set(moved.map(([key]) => key).reverse())].slice(0, MOST_DRAWINGS);
  return moved.filter(([key]) => recent.includes(key));
}

/** Whether a figure, or the one that it is placed like, is small enough to be laid out. */
export function hasLayout(figure: Figure): boolean {
  return isDrawable((figure.placedLike ?? figure).nfa);
}

/** The graph whose layout a figure takes. */
export function baseGraphOf(figure: Figure): Graph {
  return graphFor(figure.placedLike ?? figure, figure.labels);
}

/** Places that are stored must suit every room. So the other states then take the `fixedLayout`. */
export function isPlacedByUser({ states }: Graph, pinned: ReadonlyMap<string, Point>): boolean {
  return states.some(({ name }) => pinned.has(name));
}

/** Where a figure's states go, given the layout that it is placed like. Gives nothing if that layout is its own. */
export function routingFor(
  figure: Figure,
  layout: Drawing,
  pinned: ReadonlyMap<string, Point>,
): { places: Point[]; hints?: RouteHints } | undefined {
  const { placedLike, nfa } = figure;
  if ((placedLike?.nfa ?? nfa) === nfa && pinned.size === 0) return undefined;
  const [base, graph] = [baseGraphOf(figure), graphFor(figure, figure.labels)];
  const wishes = graph.states.map(({ name }, state): Wish => {
    const place = pinned.get(name);
    const replaced = placedLike?.replaced?.[state] ?? [state];
    return place
      ? { kind: 'pinned', place }
      : { kind: 'near', places: replaced.map((old) => pinned.get(base.states[old].name) ?? layout.states[old]) };
  });
  const places = settle(graph, wishes).map(({ x, y }) => ({ x, y }));
  return { places, hints: isPlacedByUser(base, pinned) ? undefined : hintsFrom(base, layout, graph, places) };
}

/** Our states are larger than other programs', so a drawing is spread until its nearest states have this gap. */
const GAP = 55;
const MOST_SPREAD = 3;

/** A file's own positions, as moved states. If it has none for some state, or two lie on each other, it is laid out anew. */
export function authorsPlaces({ value, positions }: Source): Moved {
  if (value.kind !== 'automaton' || !positions || !isDrawable(value.nfa)) return [];
  const graph = graphFor(value, labelsForNames(value.nfa.names));
  const given = graph.states.flatMap(({ name, radius }) => {
    const position = positions.get(name);
    return position ? { ...position, radius } : [];
  });
  const drawn = given.filter(({ isAdded }) => !isAdded);
  const needs = drawn.flatMap((a, index) =>
    drawn.slice(index + 1).map((b) => (a.radius + b.radius + GAP) / distance(a, b)),
  );
  const needed = needs.reduce((most, need) => Math.max(most, need), 1);
  if (given.length < graph.states.length || needed > 5 * MOST_SPREAD) return [];

  const spread = Math.min(MOST_SPREAD, needed * (drawn.length < given.length ? 1.5 : 1));
  const wishes = given.map(({ x, y, isAdded }): Wish => {
    const place = { x: x * spread, y: y * spread };
    // A state that comes from several places is given room for its arrows.
    return { kind: 'near', places: isAdded ? [place, place] : [place] };
  });
  return settle(graph, wishes).map((place, state) => movedTo(INPUT_DRAWING, graph.states[state].name, place));
}
