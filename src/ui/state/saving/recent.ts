import * as v from 'valibot';
import type { Document } from '../../../formats/document/document';
import { checksum } from '../../../formats/notation/checksum';
import { counted, shortened } from '../../../text/english';
import { notify } from '../notices';
import { withStorage } from '../storage';
import { keepLesson } from './course-progress';
import { forgetLargeSources } from './large-sources';

// Each recent document has a key of its own in the local storage, so that two tabs never write over each other.

const PREFIX = 'quotient-recent-';
/** Of each kind, so that looking at links never pushes out the user's own work. */
const MOST_KEPT = 20;

const ENTRY = v.object({
  title: v.string(),
  detail: v.string(),
  time: v.number(),
  /** What follows the # in its address. */
  fragment: v.string(),
  /** Tells documents apart, whatever their place on the timeline. */
  content: v.string(),
  isEdited: v.boolean(),
});

export type Recent = v.InferOutput<typeof ENTRY> & { readonly key: string };

/** A document's experiment has an entry of its own. */
const current = new Map<'work' | 'experiment', Pick<Recent, 'key' | 'content' | 'isEdited'>>();
let hasWarned = false;

/** Newest first. Gives nothing if the storage is switched off. */
export function recentDocuments(): Recent[] | undefined {
  return withStorage('local', (storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap((key) => {
        const entry = withStorage('local', () => v.parse(ENTRY, JSON.parse(storage.getItem(key) ?? '')));
        return entry ? { ...entry, key } : [];
      })
      .sort((a, b) => b.time - a.time),
  );
}

export function forgetRecent(): void {
  void forgetLargeSources();
  for (const { key } of recentDocuments() ?? []) withStorage('local', (storage) => storage.removeItem(key));
}

/** What is remembered from now on is another document, and leaves the last one as it is. */
export function beginEntry(): void {
  current.clear();
}

export function remember(document: Document, fragment: string, mayBeEdited: boolean): void {
  const { source, place, lab, isEmbedded, problemSet } = document;
  if (isEmbedded || (place === 'lessons' && !problemSet) || (place === 'lab' && !lab)) return;
  if (mayBeEdited) keepLesson(document, fragment);
  const kind = place === 'lab' ? 'experiment' : 'work';
  const work = {
    ...document,
    source: [source.length, source.slice(0, 100_000)],
    at: 0,
    running: 0,
    place: 0,
    detail: 0,
    lab: 0,
  };
  const content = checksum(JSON.stringify(kind === 'work' ? work : lab));
  const isNew = !current.has(kind);
  const before = current.get(kind) ??
    recentDocuments()?.find((entry) => entry.content === content) ?? {
      key: PREFIX + crypto.getRandomValues(new Uint32Array(2)).join('-'),
      content,
      isEdited: mayBeEdited,
    };
  const { key } = before;
  const isEdited = before.isEdited || before.content !== content;
  current.set(kind, { key, content, isEdited });

  const entry = { ...describe(document), time: Date.now(), fragment, content, isEdited };
  const isKept = withStorage('local', (storage) => {
    const alike = isNew ? (recentDocuments() ?? []).filter((other) => other.key !== key) : [];
    for (const sort of [true, false])
      for (const old of alike.filter((other) => other.isEdited === sort).slice(MOST_KEPT - 1))
        storage.removeItem(old.key);
    storage.setItem(key, JSON.stringify(entry));
    return true;
  });
  if (isKept || hasWarned) return;
  hasWarned = true;
  notify(
    'note',
    'This browser’s storage is full or switched off, so recent documents are not kept. The address still holds your work.',
  );
}

function describe({
  title,
  fileName,
  source,
  steps,
  hand,
  place,
  lab,
  problemSet,
}: Document): Pick<Recent, 'title' | 'detail'> {
  if (problemSet)
    return {
      title: problemSet.set.title,
      detail: problemSet.isHandIn ? `handed in by ${problemSet.name}` : 'a problem set',
    };
  if (place === 'lab' && lab) return { title: 'An experiment', detail: lab.experiment };
  const text = place === 'by-hand' && hand ? hand.start : source;
  const opening = text
    .slice(0, 200)
    .trim()
    .replace(/\s*\n\s*/g, '; ');
  return {
    title:
      title ??
      fileName ??
      (/^(<|\{[\s;]*")/.test(opening)
        ? `A pasted file of ${counted(text.length, 'character')}`
        : shortened(opening, 80)),
    detail: place === 'by-hand' ? 'by hand' : shortened(steps.join(', '), 80),
  };
}
