import { atEnd, type Bookmark, type RunningWord } from '../../formats/document/fields';
import type { LabSetup } from '../../formats/document/lab-setup';
import type { Document } from '../../teaching/document/document';
import { handOf, openTask } from '../../teaching/document/in-view';
import { type Answer, workOn } from '../../teaching/tasks/common/answer';
import type { Mark } from '../../teaching/tasks/common/mark';
import { essenceOfAnswer, type Task } from '../../teaching/tasks/task';
import {
  documentStore,
  keepsBestMark,
  newId,
  openingDocument,
  openingExample,
  timeAfter,
  withOwn,
  withWork,
} from './document-store';
import { useRun } from './run';

// The document, and the actions on it as a whole. Those on an example and on work by hand have files of their own.

type Reader = Pick<typeof documentStore, 'getState' | 'subscribe'> & {
  (): Document;
  <Part>(select: (document: Document) => Part): Part;
};

/** It has no `setState`: a change goes through an action that is named for it. */
export const useDocument: Reader = documentStore;

export { newId, openingDocument, openingExample, timeAfter };

export function replaceDocument(document: Document): void {
  documentStore.setState(document, true);
  useRun.setState(({ openings }) => ({ openings: openings + 1 }));
}

/** Takes in newer work from the storage, and leaves the user where they are. */
export function catchUp({ workbench, stamps, activity }: Document): void {
  const before = documentStore.getState();
  const isSameHand = handOf({ ...before, workbench, activity }) === handOf(before);
  documentStore.setState({ workbench, stamps, activity, ...(!isSameHand && { at: atEnd() }) });
}

export function showFrame(at: Bookmark): void {
  documentStore.setState({ at });
}

export function setRunningWord(running: RunningWord | undefined): void {
  documentStore.setState({ running });
}

export function setDetail(detail: Document['detail']): void {
  documentStore.setState({ detail });
}

export function setExperiment(setup: LabSetup): void {
  documentStore.setState(withOwn('experiment', setup));
}

/** A mark is no work of the student's. So it is only just newer than its answer, and never hides a later one from another tab. */
export function recordMark(task: Task, answer: Answer, { share }: Mark): void {
  const { activity } = documentStore.getState();
  const open = openTask({ activity });
  if (
    activity.kind === 'free' ||
    open?.task !== task ||
    essenceOfAnswer(open.answer) !== essenceOfAnswer(answer) ||
    (keepsBestMark() ? share <= open.best : share === open.best)
  )
    return;
  const time = (workOn(activity, open.id)?.time ?? 0) + 1;
  documentStore.setState(withWork({ id: open.id, answer: open.answer, best: share, time }));
}
