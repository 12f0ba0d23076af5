import * as v from 'valibot';
import { diagnosticOf } from '../../core/errors';
import type { Example } from '../../formats/document/example';
import { FLAG } from '../../formats/document/fields';
import {
  decodeLink,
  type Document,
  encodeLink,
  AREAS,
  type SavedDocument,
  savedWith,
} from '../../teaching/document/document';
import { exampleIn, savedView } from '../../teaching/document/in-view';
import { withStorage } from '../state/browser-storage';
import { openingDocument, openingExample, replaceDocument, useDocument } from '../state/document';
import { dismissAll, dismissUndo, notify } from '../state/notices';
import { inArea } from '../state/areas';
import { noneOverruled } from './answers';
import { HistoryAllowance } from './history-allowance';
import { offerOverruled, withLastDrawing, withOpened } from './keeping';
import { isLarge, loadSource, partsOfAddress, storeSource } from './large-sources';

// The address follows the document. An entry of the history also has a state, which names the pieces of the workbench.
// That is no part of the address, so a link that is copied from there always opens as it was copied.

const STAMP = v.optional(v.object({ id: v.string(), time: v.number(), isOnlyOpened: FLAG }));
const ENTRY = v.object({ time: v.number(), stamps: v.object({ example: STAMP, drawing: STAMP, experiment: STAMP }) });

const RETRY_MS = 3_000;

/** A reload asks for the address as it was when the reload began, which may lack the last change. So that waits here. */
const UNWRITTEN = 'quotient-unwritten';
/** When this browser's work was last cleared. Older entries of the history must not bring it back. */
export const CLEARED_AT = 'quotient-cleared';

let allowance = new HistoryAllowance();
/** It has a value once the page follows the address, which a SCORM package never does. */
let lastWritten: string | undefined;
let isEdited = false;
let startsEntry = false;
let delayed: ReturnType<typeof setTimeout> | undefined;

/** Opens the document that the page was loaded with. */
export async function openAddress(): Promise<void> {
  [allowance, lastWritten, startsEntry] = [new HistoryAllowance(), undefined, false];
  const unwritten = withStorage(
    'session',
    (storage) => JSON.parse(storage.getItem(UNWRITTEN) ?? '') as [string, unknown],
  );
  withStorage('session', (storage) => storage.removeItem(UNWRITTEN));
  const [arrival] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  if (unwritten && arrival?.type === 'reload') showInAddress(...unwritten);
  replaceDocument(v.is(ENTRY, history.state) ? openingDocument() : withLastDrawing(openingDocument()));
  await readAddress();
  lastWritten ??= location.hash.slice(1);
}

/** For when the page goes away. */
export function keepUnwritten(): void {
  const saved = savedView(useDocument.getState());
  const { example } = saved.workbench;
  if (!isEdited || (example && isLarge(example))) return;
  withStorage('session', (storage) => storage.setItem(UNWRITTEN, JSON.stringify([encodeLink(saved), entryState()])));
}

export function writeAddressSoon(): void {
  isEdited = true;
  delayed ??= setTimeout(() => void writeAddress(), allowance.delayAt(performance.now()));
}

/** Changes the document in such a way that the Back button returns to it as it was. */
export async function asNewEntry(change: (document: Document) => Document): Promise<void> {
  if (lastWritten !== undefined) await writeAddress();
  startsEntry = true;
  dismissUndo();
  replaceDocument(change(useDocument.getState()));
  if (lastWritten !== undefined) await writeAddress();
}

export async function readAddress(): Promise<void> {
  stopWaiting();
  const fragment = location.hash.slice(1);
  if (fragment === lastWritten) return;
  const area = AREAS.find((name) => name === fragment);
  if (area) {
    lastWritten = fragment;
    dismissUndo();
    replaceDocument(inArea(useDocument.getState(), area));
    return writeAddress();
  }
  try {
    const entry = v.is(ENTRY, history.state) ? history.state : undefined;
    const isCleared = entry && entry.time < Number(withStorage('local', (storage) => storage.getItem(CLEARED_AT)));
    const isStart = fragment === '' || isCleared;
    const saved = isStart ? savedWith({ workbench: { example: openingExample() } }) : await savedAt(fragment);
    const overruled = noneOverruled();
    dismissAll();
    lastWritten = fragment;
    const stamps = isCleared ? {} : isStart ? { ...entry?.stamps, example: undefined } : entry?.stamps;
    replaceDocument(withOpened(useDocument.getState(), saved, stamps, overruled));
    offerOverruled(overruled, entry !== undefined);
    stopWaiting();
    if (isCleared) await writeAddress();
    else showInAddress(fragment, entryState());
  } catch (error) {
    notify('error', diagnosticOf(error).message);
    // The work stays on the screen, so the address goes back to it.
    if (lastWritten !== undefined) showInAddress(lastWritten, entryState());
  }
}

async function savedAt(fragment: string): Promise<SavedDocument> {
  const { sourceId, link } = partsOfAddress(fragment);
  const saved = decodeLink(link);
  if (sourceId === undefined) return saved;
  const example = { ...exampleIn(saved), source: await loadSource(sourceId) };
  return { ...saved, workbench: { ...saved.workbench, example } };
}

function stopWaiting(): void {
  clearTimeout(delayed);
  [delayed, isEdited] = [undefined, false];
}

async function writeAddress(): Promise<void> {
  clearTimeout(delayed);
  delayed = undefined;
  const document = useDocument.getState();
  const saved = savedView(document);
  const { example } = saved.workbench;
  const fragment = example && isLarge(example) ? await localAddressOf(saved, example) : encodeLink(saved);
  // A link may have come in that has not been reported yet.
  const isOvertaken = location.hash.slice(1) !== lastWritten;
  if (fragment === undefined || isOvertaken || document !== useDocument.getState()) return;
  if (showInAddress(fragment, entryState(), startsEntry)) [lastWritten, startsEntry] = [fragment, false];
  else delayed ??= setTimeout(() => void writeAddress(), RETRY_MS);
}

async function localAddressOf(saved: SavedDocument, example: Example): Promise<string | undefined> {
  const id = await storeSource(example.source);
  return (
    id &&
    `local.${id}.${encodeLink({ ...saved, workbench: { ...saved.workbench, example: { ...example, source: '' } } })}`
  );
}

function entryState(): v.InferOutput<typeof ENTRY> {
  return { time: Date.now(), stamps: useDocument.getState().stamps };
}

/** Tells whether the browser allowed it. */
function showInAddress(fragment: string, state: unknown, isNewEntry = false): boolean {
  allowance.noteWrite(performance.now());
  try {
    history[isNewEntry ? 'pushState' : 'replaceState'](state, '', fragment === '' ? undefined : `#${fragment}`);
    return true;
  } catch {
    return false;
  }
}
