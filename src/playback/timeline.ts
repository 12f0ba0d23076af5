import { plainText, type Caption } from './caption';
import type { Chapter, Recording } from './recorder';

/** A frame of the timeline. `frame` counts all the events of the stage. */
export interface Stop {
  readonly stage: number;
  readonly frame: number;
  /** For a group of events, the first. Then `frame` is the last. */
  readonly since?: number;
}

/** Whether the timeline shows the idea, or every event. */
export type Detail = 'main' | 'all';

/** The motion, and then about 150 words a minute: the pace of someone who reads English as a second language. */
const READING_MS = { least: 700, perWord: 400 };

/** How long Play stays at a frame, in milliseconds. */
export function readingTime(caption: Caption): number {
  return READING_MS.least + READING_MS.perWord * plainText(caption).split(/\s+/).length;
}

/** The frame that a stored place means. A place past the end means the end. */
export function resolve(
  { recordings }: { readonly recordings: readonly Recording[] },
  { stage, frame }: { readonly stage: number; readonly frame: number | 'last' },
): Stop {
  const within = Math.min(stage, recordings.length - 1);
  // A stage that has no trace still has one frame, for its result.
  const last = Math.max(0, recordings[within].chapters.reduce((sum, { events }) => sum + events.length, 0) - 1);
  return { stage: within, frame: frame === 'last' || stage > within ? last : Math.min(frame, last) };
}

/** A group comes just before its own last event. */
export function compareStops(a: Stop, b: Stop): number {
  return a.stage - b.stage || a.frame - b.frame || (a.since ?? a.frame) - (b.since ?? b.frame);
}

export function isInside(stop: Stop, { stage, since = 0, frame }: Stop): boolean {
  return stop.stage === stage && (stop.since ?? stop.frame) >= since && stop.frame <= frame;
}

export function eventAt(
  recordings: readonly Recording[],
  { stage, frame }: Stop,
): (Chapter & { readonly index: number }) | undefined {
  let index = frame;
  for (const chapter of recordings[stage].chapters) {
    if (index < chapter.events.length) return { ...chapter, index };
    index -= chapter.events.length;
  }
  return undefined;
}
