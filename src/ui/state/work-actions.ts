import { atEnd } from '../../formats/document/fields';
import type { Hand } from '../../formats/document/hand';
import type { Document } from '../../teaching/document/document';
import { handOf, openTask } from '../../teaching/document/in-view';
import type { Answer, Work } from '../../teaching/tasks/common/answer';
import { essenceOfAnswer, isAnswered } from '../../teaching/tasks/task';
import { documentStore, keepsBestMark, timeAfter, withNewWork, withOwn } from './document-store';
import { dismissUndo, offerUndo } from './notices';
import { type HandSnapshot, setTrail, trailOf } from './undo';

// Changes to the user's drawing, and to the answer on the screen. Each can be undone.

/** Keystrokes that follow each other this closely are undone together. */
const TYPING_MS = 1_000;
let lastTyped = -Infinity;

function withAnswer(answer: Answer): Partial<Document> {
  const open = openTask(documentStore.getState());
  if (!open) return {};
  const keepsMark = keepsBestMark() || essenceOfAnswer(answer) === essenceOfAnswer(open.answer);
  return withNewWork({ id: open.id, answer, best: (keepsMark && open.best) || undefined });
}

function withHand(hand: Hand, isNewPiece = false): Partial<Document> {
  dismissUndo();
  return documentStore.getState().activity.kind === 'free'
    ? withOwn('drawing', hand, isNewPiece)
    : withAnswer({ kind: 'hand', value: hand });
}

function snapshotOf(document: Document, hand: Hand): HandSnapshot {
  const stamp = document.activity.kind === 'free' ? document.stamps.drawing : undefined;
  return { hand, piece: stamp?.isOnlyOpened ? undefined : stamp?.id };
}

/** The timeline goes to the last move, unless it `stays`. Starting `afresh` leaves the old drawing in My work. */
export function changeHand(change: Partial<Hand>, how?: 'stays' | 'typed' | 'afresh'): void {
  const document = documentStore.getState();
  const before = handOf(document);
  if (!before) return;
  const [hand, { past }] = [{ ...before, ...change }, trailOf(document)];
  const continues = how === 'typed' && performance.now() - lastTyped < TYPING_MS;
  lastTyped = how === 'typed' ? performance.now() : -Infinity;
  setTrail(document, continues ? past : [...past, snapshotOf(document, before)], hand, []);
  const keepsFrame = how === 'stays' || how === 'typed';
  documentStore.setState({ ...withHand(hand, how === 'afresh'), ...(!keepsFrame && { at: atEnd() }) });
}

export function typeStart(start: string): void {
  changeHand({ start }, 'typed');
}

export function setWordsOfHand(words: string[]): void {
  const hand = handOf(documentStore.getState());
  if (hand) documentStore.setState(withHand({ ...hand, words }));
}

/** Moves that came with a link have no trail, but can still be taken back one by one. */
export function stepsOfUndo(document: Document): ReturnType<typeof trailOf> {
  const [hand, { past, future }] = [handOf(document), trailOf(document)];
  if (past.length > 0 || !hand?.moves.length) return { past, future };
  return { past: [snapshotOf(document, { ...hand, moves: hand.moves.slice(0, -1) })], future };
}

export function undo(): void {
  travel(-1);
}

export function redo(): void {
  travel(1);
}

function travel(direction: -1 | 1): void {
  const document = documentStore.getState();
  const [present, { past, future }] = [handOf(document), stepsOfUndo(document)];
  const line = present ? [...past, snapshotOf(document, present), ...future] : [];
  const index = past.length + direction;
  if (!present || index < 0 || index >= line.length) return;
  const { hand, piece } = line[index];
  setTrail(document, line.slice(0, index), hand, line.slice(index + 1));
  const isOtherPiece = piece !== line[past.length].piece;
  const change = withHand({ ...hand, words: present.words }, isOtherPiece);
  const stamps =
    piece === undefined || !isOtherPiece
      ? change.stamps
      : { ...document.stamps, drawing: { id: piece, time: timeAfter() } };
  documentStore.setState({ ...change, ...(stamps && { stamps }), at: atEnd() });
}

export function giveAnswer(answer: Answer): void {
  if (answer.kind === 'hand') return changeHand(answer.value);
  dismissUndo();
  documentStore.setState(withAnswer(answer));
}

/** For an answer that takes the place of the student's own at a stroke. `news` says what has happened. */
export function replaceAnswer(answer: Answer, news: string): void {
  const before = openTask(documentStore.getState());
  giveAnswer(answer);
  if (before && answer.kind !== 'hand' && isAnswered(before.task, before))
    offerUndo(news, () => giveAnswer(before.answer));
}

/** Makes this the newest work on its tasks. */
export function restoreWork(work: readonly Work[]): void {
  documentStore.setState({ ...withNewWork(...work), ...(handOf(documentStore.getState()) && { at: atEnd() }) });
}
