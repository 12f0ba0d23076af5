import * as v from 'valibot';
import { setWorkFromV1 } from '../../formats/document/v1';
import { type Activity, decodeLink, WORKBENCH_PARTS } from '../../teaching/document/document';
import { fingerprintOf, OPEN_SET, type OpenSet } from '../../teaching/sets/problem-set';
import { workOn } from '../../teaching/tasks/common/answer';
import { withStorage } from '../state/browser-storage';
import { keepPaged, keepSignature, lessonId, withNewestWork } from './answers';
import { partsOfAddress } from './large-sources';
import { idFor, keepPiece, pieceAt, removePiece, type StoredPiece, useShelf } from './pieces';

// Turns what version 1 left in the local storage into pieces. An old entry goes only once its pieces are stored. This
// runs at every start, since a tab of the old version may have been open meanwhile.

const RECENT = v.object({ time: v.number(), fragment: v.string(), isEdited: v.boolean() });
const SET_WORK = v.pick(OPEN_SET, ['page', 'work', 'name', 'studentId']);

/** Old work has no time of its own. With this one it is newer than what a link brings without a time, and older than all else. */
const LONG_AGO = 1;

/** In order: a set's answers and a lesson's own entry are newer than any copy among the recent documents. */
const MIGRATIONS: Record<string, (rest: string, text: string) => void> = {
  'quotient-draft-of-set': (_, value) => keepPiece(idFor('draft', value), { kind: 'draft', time: Date.now(), value }),
  'quotient-set-': (fingerprint, value) =>
    keepPiece(`unclaimed-${fingerprint}`, { kind: 'unclaimed', time: Date.now(), value }),
  'quotient-lesson-': (_, fragment) => keepActivity(decodeLink(fragment).activity, Date.now()),
  'quotient-recent-': (_, text) => keepRecent(v.parse(RECENT, JSON.parse(text))),
  'quotient-solved-'(title) {
    const old = pieceAt(lessonId(title), 'lesson');
    keepPiece(lessonId(title), {
      kind: 'lesson',
      time: LONG_AGO,
      title,
      page: 0,
      ...old,
      progress: 'solved',
      isSolved: true,
      isOnlyOpened: false,
    });
  },
};

export function migrateStorage(): void {
  const entries = withStorage('local', (storage) => Object.entries<string>(storage)) ?? [];
  for (const [prefix, migrate] of Object.entries(MIGRATIONS)) {
    const own = entries.filter(([key]) => key.startsWith(prefix)).sort(([, a], [, b]) => timeIn(b) - timeIn(a));
    // An entry that can't be read stays as it is.
    for (const [key, text] of own)
      withStorage('local', (storage) => {
        migrate(key.slice(prefix.length), text);
        if (useShelf.getState().unsaved.size === 0) storage.removeItem(key);
      });
  }
}

function timeIn(text: string): number {
  return Number(/"time":(\d+)/.exec(text)?.[1] ?? 0);
}

function keepRecent({ time, fragment, isEdited }: v.InferOutput<typeof RECENT>): void {
  const { sourceId, link } = partsOfAddress(fragment);
  const { workbench, activity } = decodeLink(link);
  // An experiment had an entry of its own, and the rest of its document was in another.
  const isExperiment = activity.kind === 'free' && activity.area === 'lab';
  for (const kind of WORKBENCH_PARTS.filter((part) => (part === 'experiment') === isExperiment)) {
    const value = workbench[kind];
    const piece = { kind, time, value, isOnlyOpened: !isEdited, ...(kind === 'example' && { sourceId }) };
    if (value) keepPiece(idFor(kind, value, sourceId, 'v1'), piece as StoredPiece);
  }
  keepActivity(activity, time);
}

function keepActivity(activity: Activity, time: number): void {
  if (activity.kind === 'free') return;
  if (activity.kind === 'set') claimAnswersFromV1(activity);
  const work = activity.work.map((own) => ({ ...own, time: LONG_AGO }));
  const stored = withNewestWork({ ...activity, page: undefined, work: [] });
  const isKnown = activity.kind === 'lesson' && pieceAt(lessonId(activity.lesson.title), 'lesson')?.link;
  const missing = work.filter(({ id }) => !workOn(stored, id));
  keepPaged(
    { ...activity, page: isKnown ? stored.page : activity.page, work: [...stored.work, ...missing] },
    undefined,
    time,
  );
}

/** Gives a set the answers that version 1 kept for it. */
export function claimAnswersFromV1(open: OpenSet): void {
  const id = `unclaimed-${fingerprintOf(open.set)}`;
  const piece = open.origin === 'hand-in' ? undefined : pieceAt(id, 'unclaimed');
  const kept = piece && withStorage('local', () => v.parse(SET_WORK, setWorkFromV1(JSON.parse(piece.value))));
  if (!kept) return;
  const claimed = { ...open, ...kept, work: kept.work.map((own) => ({ ...own, time: LONG_AGO })) };
  keepSignature(claimed, LONG_AGO);
  keepPaged(claimed);
  if (useShelf.getState().unsaved.size === 0) removePiece(id);
}
