import { atEnd } from '../../formats/document/fields';
import { decodeLink } from '../../teaching/document/document';
import { openSet } from '../../teaching/document/in-view';
import { type CourseSite, ScormSession } from '../../teaching/sets/course-site';
import { scoreOf } from '../../teaching/sets/problem-set';
import { openingDocument, replaceDocument, useDocument } from '../state/document';
import { notify, withdraw } from '../state/notices';
import { useScreen } from '../state/screen';

/** Each commit is a request to the site. New points, and leaving, don't wait. */
const SAVE_DELAY_MS = 15_000;
const RETRY_MS = { first: 5_000, longest: 60_000 };

const NOT_SAVED = 'The course site has not saved your latest work. Check your connection. Quotient will keep trying.';

/** It lies in a window around this one, or around the one that opened it. */
function findCourseSite(): CourseSite | undefined {
  for (const start of [window, window.top?.opener as Window | null]) {
    try {
      for (let around = start; around; around = around.parent === around ? null : around.parent)
        if ('API' in around && around.API) return around.API as CourseSite;
    } catch {
      // A window of another origin can't be asked.
    }
  }
  return undefined;
}

/** Opens the set of a SCORM package where the student left it, and reports the work and the score from then on. */
export function openPackedSet(link: string, signal?: AbortSignal): void {
  const [{ activity }, session] = [decodeLink(link), ScormSession.begin(findCourseSite())];
  useScreen.setState({ isPacked: true });
  replaceDocument({
    ...openingDocument(),
    activity: session && activity.kind === 'set' ? session.resumed(activity) : activity,
    at: atEnd(),
  });
  if (!session) return notify('note', 'No course site was found, so your work and your score are not saved.');

  let timer: ReturnType<typeof setTimeout> | undefined;
  let retryMs = RETRY_MS.first;
  let warning: string | undefined;
  let isOver = false;
  const save = (isLeaving = false): void => {
    clearTimeout(timer);
    const open = openSet(useDocument.getState());
    if (!open || isOver) return;
    const { isSaved, lost } = session.report(open, isLeaving);
    timer = isSaved ? undefined : setTimeout(save, retryMs);
    retryMs = isSaved ? RETRY_MS.first : Math.min(RETRY_MS.longest, 2 * retryMs);
    const noRoom = `The course site has no room for your unfinished answer to ${lost.join(', ')}. Finish it before you leave. Your score is saved.`;
    const now = !isSaved ? NOT_SAVED : lost.length > 0 ? noRoom : undefined;
    if (now !== warning) withdraw(warning);
    if (now && (now !== warning || !isSaved)) notify(isSaved ? 'note' : 'error', now);
    warning = now;
  };
  save();
  const stop = useDocument.subscribe((now, before) => {
    const [points, pointsBefore] = [now, before].map(openSet).map((open) => open && scoreOf(open).points);
    if (points !== pointsBefore) save();
    else if (now.activity !== before.activity) timer ??= setTimeout(save, SAVE_DELAY_MS);
  });
  signal?.addEventListener('abort', stop);
  for (const event of ['visibilitychange', 'online']) addEventListener(event, () => save(), { signal });
  addEventListener(
    'pagehide',
    ({ persisted }) => {
      save(true);
      // A page in the browser's cache may come back, and a finished session can't be taken up again.
      if (persisted) return;
      stop();
      clearTimeout(timer);
      session.finish();
      isOver = true;
    },
    { signal },
  );
}
