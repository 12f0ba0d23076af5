import { type Example, newExample } from '../../formats/document/example';
import { atEnd, type Bookmark, INPUT_DRAWING } from '../../formats/document/fields';
import { newHand } from '../../formats/document/hand';
import { stepsForAutomaton } from '../../pipeline/plan';
import { movedTo } from '../../runs/placing';
import { type Document, type Area, type SavedDocument, savedWith } from '../../teaching/document/document';
import { openSet, type Paged } from '../../teaching/document/in-view';
import { hasVariants } from '../../teaching/sets/problem-set';
import { paintedStates, select } from '../state/canvas';
import { catchUp, useDocument } from '../state/document';
import { notify, offerUndo } from '../state/notices';
import { atPage, inArea, startAt } from '../state/areas';
import { openTab } from '../state/screen';
import { restoreWork } from '../state/work-actions';
import { asNewEntry } from './address';
import { keepSignature, noneOverruled } from './answers';
import { offerOverruled, openedStamp, replaceWork, withNewest, withOpened } from './keeping';

// Going somewhere. Each of these is an entry of the browser's history, so Back returns.

export async function openSaved(saved: Partial<SavedDocument>, stamps?: Document['stamps']): Promise<void> {
  const overruled = noneOverruled();
  select([]);
  await asNewEntry((document) =>
    withOpened(document, { ...savedWith({}), detail: document.detail, ...saved }, stamps, overruled),
  );
  offerOverruled(overruled);
}

export function openExample(example: Example, at?: Bookmark): void {
  void openSaved({ workbench: { example }, at });
}

/** It goes on where the student left it. */
export function openPaged(activity: Paged): void {
  openTab('');
  void openSaved({ activity });
}

export function goToArea(area: Area): void {
  void asNewEntry((document) => inArea(document, area));
}

export function turnTo(page: number): void {
  openTab('');
  select([]);
  void asNewEntry((document) => atPage(document, page));
}

/** The ID chooses the variants, and so the answers that belong to the set. */
export function signAs(name: string, studentId: string): void {
  const before = openSet(useDocument.getState());
  if (!before) return;
  const hasOtherTasks = hasVariants(before.set) && studentId !== before.studentId;
  const signed = { ...before, name, studentId, ...(hasOtherTasks && { work: [], page: 0 }) };
  keepSignature(signed);
  catchUp(withNewest({ ...useDocument.getState(), activity: signed }));
}

/** With variants, the answers stay under their ID. Otherwise each gives way to a blank with a time, so that no older copy comes back. */
export function startSetAgain(): void {
  const open = openSet(useDocument.getState());
  if (!open) return;
  const isById = hasVariants(open.set);
  if (!isById) replaceWork(open.work.map(({ id }) => ({ id })));
  signAs('', '');
  const news = isById
    ? `The answers of ${open.studentId} are kept. Type that ID again to see them.`
    : 'The set is empty again. Each problem offers to bring your earlier answer back.';
  offerUndo(news, () => {
    signAs(open.name, open.studentId);
    if (!isById) restoreWork(open.work);
  });
}

/** Any earlier drawing stays in My work. */
export function startByHand(stage: number): void {
  const start = startAt(stage);
  if (start === undefined) notify('note', 'That automaton is too large to draw. Reduce it in the Workbench first.');
  else
    void openSaved({
      workbench: { drawing: newHand(start) },
      activity: { kind: 'free', area: 'by-hand' },
      at: atEnd(),
    });
}

/** Makes an automaton from the work by hand the workbench's input, with its states where they are. The drawing stays. */
export function openInWorkbench(source: string): void {
  const { workbench, stamps } = useDocument.getState();
  const { steps, second, seed, words } = workbench.example;
  const moved = paintedStates().map((state) => movedTo(INPUT_DRAWING, state.name, state));
  const example = newExample({ source, second, seed, words, moved, steps: stepsForAutomaton(steps) });
  void openSaved({ workbench: { example } }, { ...stamps, example: openedStamp('example', example) });
}
