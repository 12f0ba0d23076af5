import { boxAround, enclosing, type Box, type Point } from '../../../drawing/geometry';
import type { Drawing, Graph } from '../../../drawing/graph';
import type { Draft } from '../../../drawing/layout/draft';
import { STANDARD_ROOM, type Room } from '../../../drawing/room';
import type { Figure } from '../../../playback/frame';
import { graphFor } from '../../../playback/labelled';
import { baseGraphOf, hasLayout, isPlacedByUser, routingFor } from '../../../runs/placing';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { isTyping } from '../../components/focus';
import { RecentAnswers } from '../../components/recent-answers';
import { useView } from '../../state/view';

export interface Placed {
  readonly drawing: Drawing;
  /** What the view should take in. It is the same for all the frames that share a layout, so they hold still. */
  readonly bounds: Box;
  /** Where the states of the figure's layout are, whether the figure shows them or not. */
  readonly places: ReadonlyMap<string, Point>;
  /** Otherwise a better drawing is on its way. */
  readonly isSettled: boolean;
}

/** Work in the background waits for a pause, so that it doesn't take the processor from the next keystroke or jump. */
const PAUSE_MS = { inHaste: 800, reading: 500, otherwise: 30 };

const worker = new LatestJobWorker({ isKeptWarm: true });
const searcher = new LatestJobWorker();
const drafts = new RecentAnswers<Draft>(60);
const drawings = new RecentAnswers<Drawing>(120);
let latestRequest = 0;
let latestQuestion = '';
let latestRoom: Room | undefined;

export function warmUpDrawing(): void {
  worker.warmUp();
}

/** Finds where everything in a figure goes: at once, and again if a search finds better. It ends when a later call takes over. */
export async function* draw(figure: Figure, pinned: ReadonlyMap<string, Point>, room: Room): AsyncGenerator<Placed> {
  const request = ++latestRequest;
  latestRoom = room;
  const base = baseGraphOf(figure);
  const isFixed = isPlacedByUser(base, pinned);
  const question = questionOf(base, isFixed ? 'fixed' : room);
  if (question !== latestQuestion) searcher.cancel();
  latestQuestion = question;
  const found = drawings.known(question);
  const draft = found ? { drawing: found, isFinal: true } : await draftOf(base, isFixed ? STANDARD_ROOM : room, 'now');
  if (!draft || request !== latestRequest) return;

  const isSettled = isFixed ? Boolean(found) || base.states.every(({ name }) => pinned.has(name)) : draft.isFinal;
  const first = await placed(figure, base, draft.drawing, pinned);
  if (!first || request !== latestRequest) return;
  yield { ...first, isSettled };
  if (isSettled) return;

  await pause('otherwise');
  if (request !== latestRequest) return;
  const best = await drawings.recall(question, () =>
    searcher.run((jobs) => (isFixed ? jobs.fixedLayout(base) : jobs.layOut(base, room))),
  );
  const second = request === latestRequest && (best ? await placed(figure, base, best, pinned) : first);
  if (second && request === latestRequest) yield { ...second, isSettled: true };
}

async function placed(
  figure: Figure,
  base: Graph,
  layout: Drawing,
  pinned: ReadonlyMap<string, Point>,
): Promise<Omit<Placed, 'isSettled'> | undefined> {
  const places = new Map(base.states.map(({ name }, state) => [name, pinned.get(name) ?? layout.states[state]]));
  const routing = routingFor(figure, layout, pinned);
  if (!routing) return { drawing: layout, bounds: layout.bounds, places };
  const graph = graphFor(figure, figure.labels);
  const drawing = await drawings.recall(questionOf(graph, routing), () =>
    worker.run((jobs) => jobs.route(graph, routing.places, { hints: routing.hints })),
  );
  if (!drawing) return undefined;
  const discs = [...places.values()].map((place, state) => boxAround(place, base.states[state].radius));
  const around = !figure.placedLike ? [] : pinned.size === 0 ? [layout.bounds] : discs;
  return { drawing, bounds: enclosing([...around, drawing.bounds]), places };
}

/** A drawing depends on the sizes of the states, but not on their names. */
function questionOf({ states, ...rest }: Graph, more: object | string): string {
  return JSON.stringify([states.map(({ radius, isInitial }) => [radius, isInitial]), rest, more]);
}

function draftOf(graph: Graph, room: Room, need: 'now' | 'meanwhile'): Promise<Draft | undefined> {
  return drafts.recall(questionOf(graph, room), () => worker.run((jobs) => jobs.draftOf(graph, room)), need === 'now');
}

/** Starts the layout as soon as the frame is known, so that it runs while React renders the panels. */
export function layOutAhead(figure: Figure | undefined): void {
  if (figure && latestRoom && hasLayout(figure)) void draftOf(baseGraphOf(figure), latestRoom, 'now');
}

/** Drafts the other stages while the user reads, so that a jump on the timeline needn't wait. A new drawing ends it. */
export async function draftMeanwhile(figures: Iterable<Figure>): Promise<void> {
  const request = latestRequest;
  await pause('reading');
  if (request !== latestRequest || !latestRoom) return;
  for (const figure of figures) {
    if (hasLayout(figure)) await draftOf(baseGraphOf(figure), latestRoom, 'meanwhile');
    if (request !== latestRequest) return;
  }
}

function pause(usual: keyof typeof PAUSE_MS): Promise<void> {
  const ms = PAUSE_MS[isTyping() || useView.getState().isScrubbed ? 'inHaste' : usual];
  return new Promise((resume) => setTimeout(resume, ms));
}
