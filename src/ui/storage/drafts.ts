import { create } from 'zustand';
import { screenOf } from '../../teaching/document/in-view';
import { withStorage } from '../state/browser-storage';
import { newId, timeAfter, useDocument } from '../state/document';
import { dismissUndo } from '../state/notices';
import { goToArea } from './navigate';
import { keepPiece, pieceAt, type PieceOf, piecesOfKind, useShelf } from './pieces';

// The set that a lecturer is writing holds solutions. So it is no part of the document, and never reaches the address bar.

const OPEN_DRAFT = 'quotient-open-draft';

/** The piece that this tab is writing. Without one, that is the newest. */
const useOpenDraft = create<{ id?: string }>(() => ({}));

function openPiece(): [id: string, piece: PieceOf<'draft'>] | undefined {
  const id = useOpenDraft.getState().id ?? withStorage('session', (storage) => storage.getItem(OPEN_DRAFT));
  const piece = id ? pieceAt(id, 'draft') : undefined;
  return id && piece ? [id, piece] : piecesOfKind('draft').at(0);
}

/** The open draft, and the others that the lecturer has worked on. */
export function useDrafts(): { text?: string; others: [id: string, text: string][] } {
  useShelf((shelf) => shelf.revision);
  useOpenDraft();
  const [open, piece] = openPiece() ?? [];
  const others = piecesOfKind('draft').filter(([id, { isOnlyOpened }]) => id !== open && !isOnlyOpened);
  return { text: piece?.value, others: others.map(([id, { value }]) => [id, value]) };
}

export function titleOfDraft(text: string): string {
  return /^title: *(['"]?)(.*?)\1\s*$/m.exec(text)?.[2] ?? 'A set without a title';
}

export function chooseDraft(id: string): void {
  useOpenDraft.setState({ id });
  withStorage('session', (storage) => storage.setItem(OPEN_DRAFT, id));
}

export function editDraft(value: string): void {
  const [open, piece] = openPiece() ?? [];
  const id = open && !piece?.isOnlyOpened ? open : `draft-${newId()}`;
  keepPiece(id, { kind: 'draft', time: timeAfter(piece?.time), value });
  chooseDraft(id);
  dismissUndo();
}

/** The draft before it stays as it is. A ready set becomes a draft of the lecturer's own only when they change it. */
export function openDraft(value: string, isOnlyOpened = false): void {
  const [same] = piecesOfKind('draft').find(([, piece]) => piece.value === value) ?? [];
  const id = same ?? `draft-${newId()}`;
  if (!same) keepPiece(id, { kind: 'draft', time: Date.now(), value, isOnlyOpened });
  chooseDraft(id);
  if (screenOf(useDocument.getState()) !== 'homework') goToArea('homework');
}
