import { memoised } from '../../core/collections/memoised';
import { type Example, newExample } from '../../formats/document/example';
import type { Hand } from '../../formats/document/hand';
import { type Permission, PERMISSIONS } from '../../formats/document/rules';
import type { OpenLesson, Page, PagePanel } from '../lessons/lesson';
import { awaitsStudentId, hasVariants, type OpenSet, variantFor } from '../sets/problem-set';
import { type Answer, workOn } from '../tasks/common/answer';
import { answerIn, isAnswered, kindOfTask, type Task } from '../tasks/task';
import type { Activity, Document, Area, SavedDocument } from './document';

// What a document puts on the screen. Each function gives the same object for as long as that part is unchanged.

type Holder = Pick<SavedDocument, 'activity'>;

/** A lesson or a set: pages to turn, each with at most one task. */
export type Paged = OpenLesson | OpenSet;

/** A page of a lesson or a problem of a set. `id` names its work. */
export interface Slot {
  readonly id: string;
  readonly task?: Task;
}

/** A set with variants has none until it knows the student. */
export const slotsOf = memoised((open: Paged): Slot[] => {
  if (open.kind === 'lesson') return open.lesson.pages.map(({ task }, number) => ({ id: String(number), task }));
  return awaitsStudentId(open)
    ? []
    : open.set.problems.map((problem) => ({ id: problem.id, task: variantFor(problem, open.studentId) }));
});

export function titleOfPaged(open: Paged): string {
  return open.kind === 'lesson' ? open.lesson.title : open.set.title;
}

export function pageNumber(open: Paged): number {
  return Math.max(0, Math.min(open.page ?? 0, slotsOf(open).length - 1));
}

/** The open page, in a lesson. */
export function openPage({ activity }: Holder): Page | undefined {
  return activity.kind === 'lesson' ? activity.lesson.pages[pageNumber(activity)] : undefined;
}

export function openSet({ activity }: Holder): OpenSet | undefined {
  return activity.kind === 'set' ? activity : undefined;
}

export interface OpenTask {
  readonly id: string;
  readonly task: Task;
  readonly answer: Answer;
  readonly best: number;
}

const taskIn = memoised((activity: Activity): OpenTask | undefined => {
  if (activity.kind === 'free') return undefined;
  const { id = '', task } = slotsOf(activity).at(pageNumber(activity)) ?? {};
  const work = workOn(activity, id);
  return task && { id, task, answer: answerIn(task, work), best: work?.best ?? 0 };
});

export function openTask({ activity }: Holder): OpenTask | undefined {
  return taskIn(activity);
}

/** The work by hand that the canvas shows: the user's own drawing, or an answer. */
export function handOf(document: Document): Hand | undefined {
  const { activity, workbench } = document;
  if (activity.kind === 'free') return activity.area === 'by-hand' ? workbench.drawing : undefined;
  const answer = openTask(document)?.answer;
  return answer?.kind === 'hand' ? answer.value : undefined;
}

const exampleOnPage = memoised((activity: Activity): Example | undefined => {
  const [own, open] = [openPage({ activity })?.example, openTask({ activity })];
  const example = (activity.kind === 'lesson' && own && activity.example) || own;
  return (example && open && kindOfTask(open.task).shownOn?.(example, open.answer)) ?? example;
});

/** The example of the open page, or else the user's own. */
export function exampleOf({ activity, workbench }: Document): Example {
  return exampleOnPage(activity) ?? workbench.example;
}

/** The example that the command line finds in a saved document. */
export function exampleIn({ activity, workbench }: SavedDocument): Example {
  const changed = activity.kind === 'lesson' ? activity.example : undefined;
  return workbench.example ?? exampleOnPage(activity) ?? changed ?? newExample({ source: '' });
}

/** Moved states and test words belong to whatever is on the canvas. */
export function onCanvas(document: Document): Pick<Hand, 'moved' | 'words'> {
  return handOf(document) ?? exampleOf(document);
}

/** A lesson or a set looks like one of the places. A page without a canvas is a `page`. */
export function screenOf(document: Document): Area | 'page' {
  if (document.activity.kind === 'free') return document.activity.area;
  return handOf(document) ? 'by-hand' : openPage(document)?.example ? 'workbench' : 'page';
}

/** Beside a lesson's example, a task has a tab of its own. A choice is short enough to stand under the text. */
export function hasTaskBeside(document: Document): boolean {
  const task = openTask(document)?.task;
  return screenOf(document) === 'workbench' && task !== undefined && kindOfTask(task).control !== 'choice';
}

const PANELS_IN_SET = { drawing: ['words'], moves: ['rules'], withTools: ['rules', 'why', 'words'] } as const;

/** The panels that a lesson's page or a problem has. Without either, there are all of them. */
export function panelsIn(document: Document): readonly PagePanel[] | undefined {
  const open = openSet(document);
  if (!open) return openPage(document)?.shows;
  return PANELS_IN_SET[handOf(document)?.isDrawing ? 'drawing' : open.set.hasTools ? 'withTools' : 'moves'];
}

/** The moves that the open page or task is about. */
export function permissionsIn(document: Document): readonly Permission[] {
  const task = openTask(document)?.task;
  return openPage(document)?.rules ?? (task && kindOfTask(task).permissions?.(task)) ?? PERMISSIONS;
}

/** What the address holds: the activity, and of the workbench only the part in view. */
export function savedView({ workbench, activity, at, running, detail, isEmbedded }: Document): SavedDocument {
  const { example, drawing, experiment } = workbench;
  const note = (example.title ?? example.note) === undefined ? {} : { example };
  const parts: Partial<Record<Area, SavedDocument['workbench']>> = {
    workbench: { example },
    'by-hand': { ...note, drawing },
    lab: { experiment },
  };
  return {
    workbench: (activity.kind === 'free' && parts[activity.area]) || {},
    activity,
    at,
    running,
    detail,
    isEmbedded,
  };
}

/** What Share gives to others. Of the work, it has only the answer on the screen, and that never replaces theirs. */
export function sharedView(document: Document): SavedDocument {
  const [saved, { activity }, open] = [savedView(document), document, openTask(document)];
  if (activity.kind === 'free' || openSet(document)?.origin === 'hand-in') return saved;
  const work = open && isAnswered(open.task, open) ? [{ id: open.id, answer: open.answer }] : [];
  if (activity.kind === 'lesson') return { ...saved, activity: { ...activity, work } };
  // Another student gets other variants.
  return { ...saved, activity: { ...activity, name: '', studentId: '', work: hasVariants(activity.set) ? [] : work } };
}
