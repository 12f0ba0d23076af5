import { atEnd } from '../../formats/document/fields';
import { BLANK, newHand } from '../../formats/document/hand';
import {
  type Activity,
  type Document,
  type SavedDocument,
  type Stamp,
  type Workbench,
  WORKBENCH_PARTS,
  type WorkbenchPart,
} from '../../teaching/document/document';
import { handOf } from '../../teaching/document/in-view';
import { type Work, workOn } from '../../teaching/tasks/common/answer';
import { counted } from '../../text/english';
import { catchUp, useDocument } from '../state/document';
import { dismissUndo, offerUndo } from '../state/notices';
import { firstFrameOf } from '../state/areas';
import { restoreWork } from '../state/work-actions';
import { keepPaged, type Overruled, setAside, withNewestWork } from './answers';
import { isLarge, storeSource } from './large-sources';
import { idFor, keepPiece, noteChange, pieceAt, type PieceOf, piecesOfKind, type StoredPiece } from './pieces';
import { claimAnswersFromV1 } from './v1-storage';

// Between the document and its stored pieces. A link or an entry of the history says where the user is, and may bring
// work. It never takes newer work away.

/** Stores what has changed. */
export function keepChanges(now: Document, before?: Document): void {
  if (now.isEmbedded) return;
  for (const part of WORKBENCH_PARTS) {
    const [stamp, value] = [now.stamps[part], now.workbench[part]];
    if (stamp && value && stamp !== before?.stamps[part] && stamp.time > (pieceAt(stamp.id, part)?.time ?? -1))
      void keepPart(part, value, stamp);
  }
  if (now.activity.kind !== 'free' && now.activity !== before?.activity) keepPaged(now.activity, before?.activity);
}

export async function keepPart(
  kind: WorkbenchPart,
  value: Workbench[WorkbenchPart],
  { id, ...stamp }: Stamp,
): Promise<void> {
  const sourceId = value && 'source' in value && isLarge(value) ? await storeSource(value.source) : undefined;
  keepPiece(id, { kind, ...stamp, value: sourceId ? { ...value, source: '' } : value, sourceId } as StoredPiece);
}

/** The stored piece of a stamp, if it can be had at once. */
function storedPart(part: WorkbenchPart, { id }: Stamp): { value: Workbench[WorkbenchPart]; stamp: Stamp } | undefined {
  const piece = pieceAt(id, part);
  return piece && !('sourceId' in piece && piece.sourceId)
    ? { value: piece.value, stamp: { id, time: piece.time, isOnlyOpened: piece.isOnlyOpened } }
    : undefined;
}

function withPart(
  document: Document,
  part: WorkbenchPart,
  { value, stamp }: { value: unknown; stamp?: Stamp },
): Document {
  return {
    ...document,
    workbench: { ...document.workbench, [part]: value },
    stamps: { ...document.stamps, [part]: stamp },
  };
}

/** With the newest version of each of its pieces. Unchanged, it is the same object. */
export function withNewest(given: Document, overruled?: Overruled): Document {
  let document = given;
  for (const part of WORKBENCH_PARTS) {
    const stamp = document.stamps[part];
    if (!stamp || stamp.isOnlyOpened || (pieceAt(stamp.id, part)?.time ?? 0) <= stamp.time) continue;
    // Without its stamp, the older version of a large example becomes a piece of its own when it is changed.
    document = withPart(document, part, storedPart(part, stamp) ?? { value: document.workbench[part] });
  }
  const activity = given.activity.kind === 'free' ? given.activity : withNewestWork(given.activity, overruled);
  return activity === given.activity ? document : { ...document, activity };
}

/** For when another tab has stored something. */
export function followStorage(): void {
  const before = useDocument.getState();
  const newest = before.isEmbedded ? before : withNewest(before);
  if (newest !== before) catchUp(newest);
  noteChange();
}

/**
 * The document after a link or a file is opened in it. `stamps` come with an entry of this tab's own history, and tie
 * the link's parts to their pieces. Without them, the parts are new here, and a new example leaves the drawing behind.
 */
export function withOpened(
  before: Document,
  saved: SavedDocument,
  stamps?: Document['stamps'],
  overruled?: Overruled,
): Document {
  const { workbench, at, activity, ...view } = saved;
  let document: Document = {
    running: undefined,
    isEmbedded: undefined,
    ...view,
    workbench: before.workbench,
    stamps: before.stamps,
    activity: withKnownTimes(activity),
    at: before.at,
  };
  if (workbench.example && !stamps) document = withPart(document, 'drawing', { value: newHand(BLANK, true) });
  for (const part of WORKBENCH_PARTS) {
    const [value, stamp] = [workbench[part], stamps?.[part]];
    const isUntouchedDrawing = part === 'drawing' && stamps && !stamp && document.stamps.drawing;
    const stored = stamp && !document.stamps[part] && storedPart(part, stamp);
    if (value && !isUntouchedDrawing)
      document = withPart(document, part, { value, stamp: stamps ? stamp : openedStamp(part, value) });
    else if (stored) document = withPart(document, part, stored);
  }
  if (document.activity.kind === 'set') claimAnswersFromV1(document.activity);
  if (!document.isEmbedded) document = withNewest(document, overruled);
  const hasNewerHand =
    handOf(document) !== undefined &&
    handOf(document) !== handOf({ ...document, activity, workbench: { ...document.workbench, ...workbench } });
  return { ...document, at: hasNewerHand ? atEnd() : (at ?? firstFrameOf(document.activity)) };
}

export function openedStamp(part: string, value: unknown, time = Date.now()): Stamp {
  return { id: idFor(part, value), time, isOnlyOpened: true };
}

/** A time in the future comes from a wrong clock, and would beat all work until then. */
function withKnownTimes(activity: Activity): Activity {
  if (activity.kind === 'free') return activity;
  return {
    ...activity,
    work: activity.work.map((work) => ((work.time ?? 0) > Date.now() ? { ...work, time: undefined } : work)),
  };
}

/** Tells what a link has done to the answers, and offers the way back. This tab's own address brings nobody else's. */
export function offerOverruled({ own, brought, adopted }: Overruled, isOwnAddress = false): void {
  const { activity } = useDocument.getState();
  if (activity.kind === 'free') return;
  setAside(activity, own);
  const blanks = isOwnAddress ? [] : adopted.map(({ id }) => ({ id }));
  const news = [
    own.length > 0 &&
      `This link has changed your answer to ${counted(own.length, 'question')}. What you had before is kept.`,
    blanks.length > 0 && `This link has filled in ${counted(blanks.length, 'answer')} where you had none.`,
  ].filter(Boolean);
  if (news.length > 0) offerUndo(news.join(' '), () => replaceWork([...own, ...blanks]));
  else if (brought.length > 0)
    offerUndo(
      'The answer in this link differs from yours. The page shows yours.',
      () => swapIn(brought),
      'Show the link’s answer',
    );
}

function swapIn(brought: readonly Work[]): void {
  const own = replaceWork(brought);
  offerUndo('The link’s answer has replaced yours.', () => replaceWork(own));
}

/** Gives the work that it replaces, which is set aside as of `time`. */
export function replaceWork(work: readonly Work[], time?: number): Work[] {
  const { activity } = useDocument.getState();
  if (activity.kind === 'free') return [];
  const old = work.map(({ id }) => workOn(activity, id) ?? { id });
  setAside(activity, old, time);
  restoreWork(work);
  return old;
}

/** The present answer goes to the end of the line, so that each answer that was set aside comes in its turn. */
export function bringBack(id: string, aside: readonly PieceOf<'answer'>[]): void {
  const [{ answer, best }] = aside;
  dismissUndo();
  replaceWork([{ id, answer, best }], Math.max(0, aside[aside.length - 1].time - 1));
}

/** A tab that opens without an example of its own goes on with the drawing that was changed last. */
export function withLastDrawing(document: Document): Document {
  const [id, piece] = piecesOfKind('drawing').find(([, { isOnlyOpened }]) => !isOnlyOpened) ?? [];
  return id && piece
    ? withPart(document, 'drawing', { value: piece.value, stamp: { id, time: piece.time } })
    : document;
}
