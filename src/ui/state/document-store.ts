import { create } from 'zustand';
import { type Example, newExample } from '../../formats/document/example';
import { BLANK, newHand } from '../../formats/document/hand';
import { type Document, savedWith, type Workbench, type WorkbenchPart } from '../../teaching/document/document';
import { type Work, workOn } from '../../teaching/tasks/common/answer';
import { useScreen } from './screen';

// Only the actions in this folder import this file. Everything else reads `useDocument`, and calls them.

export function openingExample(): Example {
  return newExample({ source: 'cat + bat + cut + but', steps: ['position', 'equiv-right', 'equiv-left'] });
}

export function openingDocument(): Document {
  const workbench = { example: openingExample(), drawing: newHand(BLANK, true) };
  return { ...savedWith({}), workbench, stamps: {}, at: { stage: 0, frame: 0 } };
}

export const documentStore = create<Document>(openingDocument);

/** Now, or later if the clock has gone back: a change is always newer than what it changes. */
export function timeAfter(time = 0): number {
  return Math.max(Date.now(), time + 1);
}

export function newId(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');
}

/** The change that gives a part of the user's own workbench a new value. */
export function withOwn<Part extends WorkbenchPart>(
  part: Part,
  value: Workbench[Part],
  isNewPiece = false,
): Partial<Document> {
  const { workbench, stamps } = documentStore.getState();
  const old = isNewPiece || stamps[part]?.isOnlyOpened ? undefined : stamps[part];
  const stamp = { id: old?.id ?? `${part}-${newId()}`, time: timeAfter(old?.time) };
  return { workbench: { ...workbench, [part]: value }, stamps: { ...stamps, [part]: stamp } };
}

/** Where answers are handed in, a mark is that of the present answer. Elsewhere the best one stands. */
export function keepsBestMark(): boolean {
  return documentStore.getState().activity.kind === 'lesson' || useScreen.getState().isPacked;
}

/** The change that replaces the work on some tasks of the open lesson or set. */
export function withWork(...changed: Work[]): Partial<Document> {
  const { activity } = documentStore.getState();
  if (activity.kind === 'free') return {};
  const others = activity.work.filter(({ id }) => changed.every((own) => own.id !== id));
  return { activity: { ...activity, work: [...others, ...changed] } };
}

/** The change that puts this in place of a task's work, as the newest. */
export function withNewWork(...changed: Work[]): Partial<Document> {
  const { activity } = documentStore.getState();
  const timeOf = (id: string): number | undefined =>
    activity.kind === 'free' ? undefined : workOn(activity, id)?.time;
  return withWork(...changed.map((own) => ({ ...own, time: timeAfter(timeOf(own.id)) })));
}
