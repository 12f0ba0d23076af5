import type { Level } from '../../../teaching/sets/problem-set';
import type { KindName } from '../../../teaching/tasks/task';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { withStorage } from '../../state/browser-storage';
import { notify } from '../../state/notices';
import { openPaged } from '../../storage/navigate';

const worker = new LatestJobWorker();
const SEEN = 'quotient-practised';
const MOST_REMEMBERED = 2_000;

/** In case the browser stores nothing. */
let seenHere: string[] = [];

/** Opens a problem that this browser has not seen. */
export async function practise(kind: KindName, level: Level): Promise<void> {
  const seen = withStorage('local', (storage) => storage.getItem(SEEN)?.split(' ')) ?? seenHere;
  const [seed] = crypto.getRandomValues(new Uint32Array(1));
  const ending = await worker.run((jobs) => jobs.practiceSet(kind, level, seed, seen));
  if (ending.kind === 'failed') notify('error', `No problem could be made. ${ending.reason}`);
  if (ending.kind !== 'done') return;
  const essence = ending.result.set.problems[0].id;
  if (seen.includes(essence))
    notify('note', 'You have seen all the problems of this level, so this one comes again. Try the next level.');
  seenHere = [...seen, essence].slice(-MOST_REMEMBERED);
  withStorage('local', (storage) => storage.setItem(SEEN, seenHere.join(' ')));
  openPaged(ending.result);
}
