import * as v from 'valibot';
import { create } from 'zustand';
import { EXAMPLE } from '../../formats/document/example';
import { FLAG, INDEX, TITLE } from '../../formats/document/fields';
import { HAND } from '../../formats/document/hand';
import { LAB_SETUP } from '../../formats/document/lab-setup';
import { longChecksum } from '../../formats/notation/checksum';
import { DECISIONS } from '../../teaching/marking/decisions';
import { WORK } from '../../teaching/tasks/common/answer';
import { withStorage } from '../state/browser-storage';

// Work is stored by the piece, each under a key of its own in the local storage. So two tabs never write over each
// other's pieces, and of two versions of one piece the newer wins. Only what was merely opened is ever dropped unasked.

const COMMON = { time: INDEX, isOnlyOpened: FLAG };

export const PIECE = v.variant('kind', [
  /** A long source lies in IndexedDB, under `sourceId`. */
  v.object({ ...COMMON, kind: v.literal('example'), value: EXAMPLE, sourceId: v.optional(v.string()) }),
  v.object({ ...COMMON, kind: v.literal('drawing'), value: HAND }),
  v.object({ ...COMMON, kind: v.literal('experiment'), value: LAB_SETUP }),
  v.object({ ...COMMON, kind: v.literal('draft'), value: v.string() }),
  /** With the `title` of its lesson or set and its `id` there, it can be offered back when its task has changed. */
  v.object({ ...WORK.entries, ...COMMON, kind: v.literal('answer'), title: TITLE, owner: v.optional(v.string()) }),
  /** The way back to a lesson or a set. Its `link` has no answers, unless it is a hand-in. */
  v.object({
    ...COMMON,
    kind: v.picklist(['lesson', 'set']),
    title: TITLE,
    link: v.optional(v.string()),
    page: INDEX,
    progress: v.string(),
    isSolved: FLAG,
  }),
  v.object({ ...COMMON, kind: v.literal('signature'), name: TITLE, studentId: TITLE }),
  /** The lecturer's changes to the marks of the set with this title. */
  v.object({ ...COMMON, kind: v.literal('marks'), title: TITLE, value: DECISIONS }),
  /** Version 1 kept answers without their set, so they wait here until that is opened. */
  v.object({ ...COMMON, kind: v.literal('unclaimed'), value: v.string() }),
]);

export type StoredPiece = v.InferOutput<typeof PIECE>;
export type PieceOf<Kind extends StoredPiece['kind']> = StoredPiece & { kind: Kind };

export const PIECE_PREFIX = 'quotient-piece-';
const MOST_ONLY_OPENED = 20;

/** `revision` counts the changes, for what lists the pieces. `unsaved` are those that the browser would not store. */
export const useShelf = create<{ revision: number; unsaved: ReadonlyMap<string, StoredPiece> }>(() => ({
  revision: 0,
  unsaved: new Map(),
}));

export function noteChange(): void {
  useShelf.setState(({ revision }) => ({ revision: revision + 1 }));
}

export function idFor(kind: string, ...parts: unknown[]): string {
  return `${kind}-${longChecksum(JSON.stringify(parts))}`;
}

const parsed = new Map<string, { text: string; piece?: StoredPiece }>();

/** A piece that can't be read, as from a later version, is passed over and left alone. */
function storedPiece(id: string): StoredPiece | undefined {
  const text = withStorage('local', (storage) => storage.getItem(PIECE_PREFIX + id));
  if (!text) return undefined;
  if (parsed.get(id)?.text !== text)
    parsed.set(id, { text, piece: withStorage('local', () => v.parse(PIECE, JSON.parse(text))) });
  return parsed.get(id)?.piece;
}

function newestPiece(id: string): StoredPiece | undefined {
  const [stored, unsaved] = [storedPiece(id), useShelf.getState().unsaved.get(id)];
  return unsaved && unsaved.time >= (stored?.time ?? 0) ? unsaved : stored;
}

export function pieceAt<Kind extends StoredPiece['kind']>(id: string, kind: Kind): PieceOf<Kind> | undefined {
  const piece = newestPiece(id);
  return piece?.kind === kind ? (piece as PieceOf<Kind>) : undefined;
}

/** With their ids, newest first. */
export function allPieces(): [id: string, piece: StoredPiece][] {
  const keys = withStorage('local', (storage) => Object.keys(storage)) ?? [];
  const ids = keys.flatMap((key) => (key.startsWith(PIECE_PREFIX) ? key.slice(PIECE_PREFIX.length) : []));
  return [...new Set([...ids, ...useShelf.getState().unsaved.keys()])]
    .flatMap((id): [string, StoredPiece][] => {
      const piece = newestPiece(id);
      return piece ? [[id, piece]] : [];
    })
    .sort(([, a], [, b]) => b.time - a.time);
}

export function piecesOfKind<Kind extends StoredPiece['kind']>(kind: Kind): [id: string, piece: PieceOf<Kind>][] {
  return allPieces().filter((entry): entry is [string, PieceOf<Kind>] => entry[1].kind === kind);
}

/** Does nothing if a newer version is there. */
export function keepPiece(id: string, piece: StoredPiece): void {
  const old = newestPiece(id);
  if (old && old.time > piece.time) return;
  if (piece.isOnlyOpened && !old) dropOnlyOpened(MOST_ONLY_OPENED - 1);
  const unsaved = new Map([...useShelf.getState().unsaved, [id, piece]]);
  // There may be room again for what had none.
  for (const [own, waiting] of unsaved) if (write(own, waiting)) unsaved.delete(own);
  useShelf.setState({ unsaved });
  noteChange();
}

function write(id: string, piece: StoredPiece): boolean {
  if ((storedPiece(id)?.time ?? 0) > piece.time) return true;
  return withStorage('local', (storage) => (storage.setItem(PIECE_PREFIX + id, JSON.stringify(piece)), true)) === true;
}

function dropOnlyOpened(kept: number): void {
  for (const [id] of allPieces()
    .filter(([, { isOnlyOpened }]) => isOnlyOpened)
    .slice(kept))
    removePiece(id);
}

export function removePiece(id: string): void {
  withStorage('local', (storage) => storage.removeItem(PIECE_PREFIX + id));
  parsed.delete(id);
  useShelf.setState(({ unsaved }) => ({ unsaved: new Map([...unsaved].filter(([other]) => other !== id)) }));
  noteChange();
}
