import { get, set } from 'idb-keyval';
import { create } from 'zustand';
import { type Decisions, NO_DECISIONS } from '../../teaching/marking/decisions';
import type { ClassMarks } from '../../teaching/marking/mark-class';
import type { Upload } from '../../teaching/marking/uploads';
import type { ProblemSet } from '../../teaching/sets/problem-set';
import { timeAfter } from '../state/document';
import { dismissUndo, notify } from '../state/notices';
import { idFor, keepPiece, pieceAt, type PieceOf, piecesOfKind, useShelf } from './pieces';

// What a lecturer has handed to Marking, and has decided there. Both outlast a reload.

const KEY = 'quotient-handed-in';

interface HandedIn {
  readonly uploads: readonly Upload[];
  readonly pasted: string;
}

export const useHandedIn = create<HandedIn & { isRestored?: boolean }>(() => ({ uploads: [], pasted: '' }));

export async function restoreHandedIn(): Promise<void> {
  if (useHandedIn.getState().isRestored) return;
  const kept = await (async () => get<HandedIn>(KEY))().catch(() => undefined);
  if (!useHandedIn.getState().isRestored) useHandedIn.setState({ ...kept, isRestored: true });
}

export function changeHandedIn(change: Partial<HandedIn>): void {
  useHandedIn.setState({ ...change, isRestored: true });
  const { uploads, pasted } = useHandedIn.getState();
  void (async () => set(KEY, { uploads, pasted }))().catch(() =>
    notify('note', 'This browser has no room for the hand-ins, so after a reload you must give them again.'),
  );
}

/** Two files with one name are two files. Only a second copy of the very same file is left out. */
export function addUploads(added: readonly Upload[]): void {
  dismissUndo();
  const { uploads } = useHandedIn.getState();
  const isSame = (a: Upload, b: Upload): boolean =>
    a.path.join('/') === b.path.join('/') && a.bytes.length === b.bytes.length && isEqual(a.bytes, b.bytes);
  changeHandedIn({ uploads: [...uploads, ...added.filter((upload) => !uploads.some((old) => isSame(old, upload)))] });
}

function isEqual(a: Upload['bytes'], b: Upload['bytes']): boolean {
  return typeof a === 'string' ? a === b : a.every((byte, at) => byte === b[at]);
}

export function useDecisions({ title }: ProblemSet): Decisions {
  useShelf((shelf) => shelf.revision);
  return pieceAt(idFor('marks', title), 'marks')?.value ?? NO_DECISIONS;
}

/** Changes to these very answers that were made under another title, as when the title was corrected. */
export function decisionsUnderOtherTitle(
  { title }: ProblemSet,
  { students }: ClassMarks,
): PieceOf<'marks'> | undefined {
  const groups = new Set(
    students.flatMap(({ answers }) => answers.flatMap(({ group, isGiven }) => (isGiven ? group : []))),
  );
  return piecesOfKind('marks')
    .map(([, piece]) => piece)
    .find(
      (piece) => piece.title !== title && Object.keys(piece.value.changes).some((key) => groups.has(key.split(' ')[0])),
    );
}

export function decide({ title }: ProblemSet, change: (before: Decisions) => Decisions): void {
  const id = idFor('marks', title);
  const old = pieceAt(id, 'marks');
  dismissUndo();
  keepPiece(id, { kind: 'marks', title, time: timeAfter(old?.time), value: change(old?.value ?? NO_DECISIONS) });
}
