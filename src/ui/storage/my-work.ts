import * as v from 'valibot';
import { memoised } from '../../core/collections/memoised';
import { InputError, diagnosticOf } from '../../core/errors';
import type { Example } from '../../formats/document/example';
import { atEnd, checked } from '../../formats/document/fields';
import { BLANK } from '../../formats/document/hand';
import { FORMAT_VERSION } from '../../formats/document/packing';
import { attempt } from '../../formats/import/common/notes';
import { parseJson } from '../../formats/import/data/parse-json';
import { readNfaText } from '../../formats/import/written/nfa';
import { sizeInWords } from '../../playback/sizes';
import { decodeLink, type WorkbenchPart } from '../../teaching/document/document';
import { openSet } from '../../teaching/document/in-view';
import { wordsOfTask } from '../../teaching/tasks/task';
import { counted, shortened } from '../../text/english';
import { withStorage } from '../state/browser-storage';
import { timeAfter } from '../state/document';
import { notify, offerUndo } from '../state/notices';
import { useTrails } from '../state/undo';
import { CLEARED_AT } from './address';
import { openDraft, titleOfDraft } from './drafts';
import { followStorage, keepPart } from './keeping';
import { clearDatabase, loadSource } from './large-sources';
import { goToArea, openSaved } from './navigate';
import {
  allPieces,
  keepPiece,
  PIECE,
  pieceAt,
  type PieceOf,
  piecesOfKind,
  removePiece,
  type StoredPiece,
} from './pieces';

// All the pieces at once: the list, the file, and clearing a shared computer.

const WORK_FILE = v.object({ quotientWork: v.number(), pieces: v.record(v.pipe(v.string(), v.maxLength(100)), PIECE) });

export interface WorkEntry {
  readonly id: string;
  readonly piece: PieceOf<WorkbenchPart | 'draft' | 'lesson' | 'set'>;
  readonly title: string;
  readonly detail: string;
}

/** Newest first. Answers are reached through their lesson or set. */
export function workEntries(): WorkEntry[] {
  return allPieces().flatMap(([id, piece]): WorkEntry | [] => {
    switch (piece.kind) {
      case 'example':
        return { id, piece, title: titleOfExample(piece.value), detail: shortened(piece.value.steps.join(', '), 80) };
      case 'drawing': {
        const { start, moves } = piece.value;
        return start === BLANK
          ? []
          : { id, piece, title: titleOfDrawing(start), detail: moves.length > 0 ? counted(moves.length, 'move') : '' };
      }
      case 'experiment':
        return { id, piece, title: 'An experiment', detail: piece.value.experiment };
      case 'draft':
        return { id, piece, title: titleOfDraft(piece.value), detail: '' };
      case 'lesson':
        return { id, piece, title: piece.title, detail: piece.progress };
      case 'set':
        return { id, piece, title: piece.title, detail: [piece.progress, ...ownQuestion(piece)].join(' · ') };
      default:
        return [];
    }
  });
}

const questionsIn = memoised(({ link = '' }: { link?: string }): string[] => {
  const saved = attempt(() => decodeLink(link));
  const problems = saved instanceof InputError ? [] : (openSet(saved)?.set.problems ?? []);
  return problems.map(({ variants: [task] }) => `${task.given?.text ?? ''} ${wordsOfTask(task).ask}`);
});

/** The question that best tells a set from others with its title. */
function ownQuestion(piece: PieceOf<'lesson' | 'set'>): string[] {
  const namesakes = piecesOfKind('set').filter(([, { title }]) => title === piece.title);
  const own = namesakes.length > 1 ? questionsIn(piece) : [];
  const differing = own.map(
    (text, index) => namesakes.filter(([, other]) => questionsIn(other)[index] !== text).length,
  );
  const index = differing.indexOf(Math.max(1, ...differing));
  return index < 0 ? [] : [`problem ${index + 1}: ${openingOf(own[index])}`];
}

function titleOfExample({ title, fileName, source }: Example): string {
  const isMarkup = /^\s*(<|\{\s*")/.test(source);
  return (
    title ??
    fileName ??
    (isMarkup ? `A pasted file of ${counted(source.length, 'character')}` : openingOf(source) || 'A long text')
  );
}

function titleOfDrawing(start: string): string {
  const nfa = attempt(() => readNfaText(start).nfa);
  return nfa instanceof InputError ? openingOf(start) : `Drawing with ${sizeInWords(nfa)}`;
}

function openingOf(text: string): string {
  return shortened(
    text
      .slice(0, 200)
      .trim()
      .replace(/\s*\n\s*/g, '; '),
    80,
  );
}

async function wholeExample({ value, sourceId }: PieceOf<'example'>): Promise<Example> {
  return sourceId === undefined ? value : { ...value, source: await loadSource(sourceId) };
}

const AREA_OF_PART = { example: 'workbench', drawing: 'by-hand', experiment: 'lab' } as const;

/** Further changes go into the same piece. */
export async function openEntry({ id, piece }: WorkEntry): Promise<void> {
  try {
    if (piece.kind === 'draft') return openDraft(piece.value);
    if ('page' in piece)
      return piece.link === undefined ? goToArea('lessons') : await openSaved(decodeLink(piece.link));
    const { kind, time, isOnlyOpened } = piece;
    const value = kind === 'example' ? await wholeExample(piece) : piece.value;
    const saved = {
      workbench: { [kind]: value },
      activity: { kind: 'free', area: AREA_OF_PART[kind] },
      at: atEnd(),
    } as const;
    await openSaved(saved, { [kind]: { id, time, isOnlyOpened } });
  } catch (error) {
    notify('error', diagnosticOf(error).message);
  }
}

/** The answers to a lesson or a set stay, and come back with its link. */
export function removeEntry({ id, piece }: WorkEntry): () => void {
  removePiece(id);
  return () => keepPiece(id, piece);
}

/** A large source that is no longer stored is left out. */
export async function myWorkAsText(): Promise<string> {
  const pieces: Record<string, StoredPiece> = {};
  for (const [id, piece] of allPieces()) {
    const value = piece.kind === 'example' && (await wholeExample(piece).catch(() => undefined));
    if (piece.kind !== 'example') pieces[id] = piece;
    else if (value) pieces[id] = { ...piece, value, sourceId: undefined };
  }
  return `${JSON.stringify({ quotientWork: FORMAT_VERSION, pieces }, null, 1)}\n`;
}

export function isMyWork(opening: string): boolean {
  return opening.replaceAll('\0', '').includes('"quotientWork"');
}

/** Of two versions of a piece, the newer stays. */
export async function takeInMyWork(text: string): Promise<void> {
  const json = parseJson(text);
  if (checked(v.pick(WORK_FILE, ['quotientWork']), json).quotientWork > FORMAT_VERSION)
    throw new InputError('This file was made by a later version of Quotient. Open it there, or update this copy.');
  const replaced: [string, StoredPiece][] = [];
  let count = 0;
  for (const [id, given] of Object.entries(checked(WORK_FILE, json).pieces)) {
    const [old, piece] = [pieceAt(id, given.kind), { ...given, time: Math.min(given.time, Date.now()) }];
    if (old && old.time >= piece.time) continue;
    if (old) replaced.push([id, old]);
    if (piece.kind === 'example')
      await keepPart(piece.kind, piece.value, { id, time: piece.time, isOnlyOpened: piece.isOnlyOpened });
    else keepPiece(id, piece);
    count++;
  }
  followStorage();
  const news =
    count === 0 ? 'This browser has all the work in that file already.' : 'The work in that file is now in My work.';
  if (replaced.length === 0) return notify('note', news);
  offerUndo(`${news} It has replaced older versions of some of your work.`, () => {
    for (const [id, old] of replaced) keepPiece(id, { ...old, time: timeAfter(pieceAt(id, old.kind)?.time) });
    followStorage();
  });
}

/** Takes all that Quotient has kept out of this browser, and off the screen. */
export async function clearBrowser(): Promise<void> {
  withStorage('local', (storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith('quotient-')) storage.removeItem(key);
    storage.setItem(CLEARED_AT, String(Date.now()));
  });
  await clearDatabase();
  forgetTab();
}

/** The page starts anew, so that nothing stays in its memory either. */
export function forgetTab(): void {
  useTrails.setState({ trails: [] });
  withStorage('session', (storage) => {
    for (const key of Object.keys(storage)) if (key.startsWith('quotient-')) storage.removeItem(key);
  });
  location.replace(location.href.split('#')[0]);
}
