import { atEnd } from '../../formats/document/fields';
import { type Activity, decodeLink } from '../../teaching/document/document';
import { openSet } from '../../teaching/document/in-view';
import { type OpenSet, scoreOf } from '../../teaching/sets/problem-set';
import { savedIn, suspendDataOf } from '../../teaching/sets/suspend-data';
import { replaceDocument, useDocument } from '../state/document';
import { openingDocument } from '../state/document-store';
import { notify } from '../state/notices';
import { useScreen } from '../state/screen';

/** What a course site offers a SCORM 1.2 package. Every value is a text. */
interface CourseSite {
  LMSInitialize(nothing: ''): string;
  LMSGetValue(name: string): string;
  LMSSetValue(name: string, value: string): string;
  LMSCommit(nothing: ''): string;
  LMSFinish(nothing: ''): string;
}

const SAVE_DELAY_MS = 1_000;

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
export function openPackedSet(link: string): void {
  const [{ activity }, site] = [decodeLink(link), findCourseSite()];
  const show = (open: Activity): void => replaceDocument({ ...openingDocument(), activity: open, at: atEnd() });
  useScreen.setState({ isPacked: true });
  show(activity);
  if (activity.kind !== 'set' || !site || String(site.LMSInitialize('')) !== 'true')
    return notify('note', 'No course site was found, so your work and your score are not saved.');
  const saved = savedIn(String(site.LMSGetValue('cmi.suspend_data')));
  const studentId = String(site.LMSGetValue('cmi.core.student_id')) || 'unknown';
  show({ ...activity, ...saved, studentId });

  let timer: ReturnType<typeof setTimeout> | undefined;
  // If the work could not be restored, the score that it earned still stands.
  const earned = Number(site.LMSGetValue('cmi.core.score.raw')) || 0;
  const save = (): void => {
    clearTimeout(timer);
    timer = undefined;
    const work = openSet(useDocument.getState());
    if (work) report(site, work, earned);
  };
  save();
  const stop = useDocument.subscribe((now, before) => {
    const [points, pointsBefore] = [now, before].map(openSet).map((open) => open && scoreOf(open).points);
    if (points !== pointsBefore) save();
    else timer ??= setTimeout(save, SAVE_DELAY_MS);
  });
  addEventListener('pagehide', () => {
    stop();
    save();
    site.LMSFinish('');
  });
}

function report(site: CourseSite, work: OpenSet, earned: number): void {
  const { points, of } = scoreOf(work);
  const { text, lost } = suspendDataOf(work);
  const score = Math.max(earned, of === 0 ? 0 : Math.floor((10_000 * points) / of) / 100);
  const values = {
    'cmi.suspend_data': text,
    'cmi.core.score.min': '0',
    'cmi.core.score.max': '100',
    'cmi.core.score.raw': String(score),
    'cmi.core.lesson_status': score === 100 ? 'completed' : 'incomplete',
    'cmi.core.exit': 'suspend',
  };
  const answers = [...Object.entries(values).map(([name, value]) => site.LMSSetValue(name, value)), site.LMSCommit('')];
  if (answers.some((answer) => String(answer) !== 'true'))
    notify('error', 'The course site has not saved your latest work. Check your connection.');
  else if (lost.length > 0)
    notify(
      'note',
      `The course site has no room for your unfinished answer to ${lost.join(', ')}. Finish it before you leave. Your score is saved.`,
    );
}
