import * as v from 'valibot';
import { create } from 'zustand';
import { memoised } from '../../core/collections/memoised';
import { type Hand, HAND } from '../../formats/document/hand';
import { checksum } from '../../formats/notation/checksum';
import type { Document } from '../../teaching/document/document';
import { handOf, openTask } from '../../teaching/document/in-view';
import { demandOf } from '../../teaching/tasks/task';
import { withStorage } from './browser-storage';

// The way back for work by hand. Each drawing and each task has its own, and it lasts as long as the tab.

const STATE = v.object({
  hand: HAND,
  /** Of the user's own drawing, which may have been another piece. */ piece: v.optional(v.string()),
});
const TRAIL = v.object({ past: v.array(STATE), future: v.array(STATE), present: v.string() });

export type HandSnapshot = v.InferOutput<typeof STATE>;
type Trail = v.InferOutput<typeof TRAIL>;

const MOST = { steps: 200, trails: 20, stepsIfFull: 10 };
const KEY = 'quotient-undo';

/** By what is worked on. The one that was used last comes last. */
export const useTrails = create<{ readonly trails: readonly (readonly [string, Trail])[] }>(() => ({ trails: [] }));

function subjectOf(document: Document): string {
  const open = openTask(document);
  return open ? checksum(demandOf(open.task)) : 'drawing';
}

const signatureOf = memoised(({ start, isDrawing, moves, classes }: Hand): string =>
  checksum(JSON.stringify([start, isDrawing, moves, classes])),
);

/** A trail that led to other work than what is there now, as after a change in another tab, is of no use. */
export function trailOf(document: Document): Omit<Trail, 'present'> {
  const [, trail] = useTrails.getState().trails.find(([subject]) => subject === subjectOf(document)) ?? [];
  const hand = handOf(document);
  return hand && trail?.present === signatureOf(hand) ? trail : { past: [], future: [] };
}

export function setTrail(document: Document, past: HandSnapshot[], present: Hand, future: HandSnapshot[]): void {
  const subject = subjectOf(document);
  const others = useTrails.getState().trails.filter(([other]) => other !== subject);
  const trail = { past: past.slice(-MOST.steps), future, present: signatureOf(present) };
  useTrails.setState({ trails: [...others.slice(1 - MOST.trails), [subject, trail]] });
}

/** For when the page goes out of sight. */
export function keepTrails(): void {
  const { trails } = useTrails.getState();
  const short = trails
    .slice(-1)
    .map(([subject, own]) => [subject, { ...own, past: own.past.slice(-MOST.stepsIfFull), future: [] }]);
  [trails, short].some((some) =>
    withStorage('session', (storage) => (storage.setItem(KEY, JSON.stringify(some)), true)),
  );
}

export function restoreTrails(): void {
  const trails = withStorage('session', (storage) =>
    v.parse(v.array(v.tuple([v.string(), TRAIL])), JSON.parse(storage.getItem(KEY) ?? '[]')),
  );
  useTrails.setState({ trails: trails ?? [] });
}
