import type { BatchResult } from '../../../lab/batches';
import type { Trial } from '../../../lab/results';
import { Thread } from '../../../worker/thread';
import type { LabRun } from './kept-runs';

// The runs share one pool of workers. A free worker takes the next batch of the first run in the queue that has one.

const MOST_WORKERS = 8;
/** Redrawing the plots takes a core from the samples, so it waits longer as the run goes on. */
const REFRESH_MS = { shortest: 240, longest: 1_500 };

interface QueuedTrial extends Trial {
  readonly key: string;
  readonly results: (BatchResult | undefined)[];
  readonly report: (progress: Pick<LabRun, 'trial' | 'status' | 'diagnostic'>) => void;
  next: number;
  delay: number;
  timer?: ReturnType<typeof setTimeout>;
}

let queue: QueuedTrial[] = [];
let idle: Thread[] = [];
const busy = new Map<Thread, QueuedTrial>();
let keepsWarm = false;

/** While the Lab is open, its workers wait for the next run. Otherwise they end with their work. */
export function keepPoolWarm(isWanted: boolean): void {
  keepsWarm = isWanted;
  dispatch();
}

export function enqueueTrial(
  key: string,
  { setup, batches }: Omit<Trial, 'results'>,
  report: QueuedTrial['report'],
): void {
  const queued = { key, setup, batches, results: batches.map(() => undefined), report, next: 0, delay: 0 };
  queue.unshift(queued);
  publish(queued, 'running');
  dispatch();
}

export function serveFirst(key: string): void {
  queue.sort((a, b) => Number(b.key === key) - Number(a.key === key));
  dispatch();
}

export function cancelTrial(key: string): void {
  const queued = queue.find((one) => one.key === key);
  if (queued) end(queued, 'cancelled');
}

function dispatch(): void {
  const size = Math.min(MOST_WORKERS, navigator.hardwareConcurrency || 2);
  // A batch can take minutes, so the first run gets a worker of its own rather than wait for one.
  const isStarved = (queued: QueuedTrial): boolean => queued === queue[0] && ![...busy.values()].includes(queued);
  idle = idle.filter((thread) => !thread.isDead);
  for (const queued of queue)
    while (queued.next < queued.batches.length && (busy.size < size || isStarved(queued)))
      work(idle.pop() ?? new Thread(), queued, queued.next++);
  const spare = keepsWarm ? Math.max(0, size - busy.size) : 0;
  for (const thread of idle.splice(spare)) thread.stop();
  while (idle.length < spare) idle.push(new Thread());
}

function work(thread: Thread, queued: QueuedTrial, index: number): void {
  const fail = (diagnostic: string): void => {
    if (busy.has(thread)) end(queued, 'cancelled', diagnostic);
  };
  const finish = (result: BatchResult): void => {
    if (!busy.delete(thread)) return;
    idle.push(thread);
    queued.results[index] = result;
    if (!queued.results.includes(undefined)) return end(queued, 'done');
    queued.timer ??= setTimeout(() => {
      queued.timer = undefined;
      queued.delay = Math.min(REFRESH_MS.longest, 2 * queued.delay || REFRESH_MS.shortest);
      publish(queued, 'running');
    }, queued.delay);
    dispatch();
  };
  busy.set(thread, queued);
  thread.onDeath = () => fail('A worker stopped, perhaps for lack of memory. You see the results up to that moment.');
  thread.jobs
    .runBatch(queued.setup, queued.batches[index])
    .then(finish, (error: unknown) => fail(`A sample met an error: ${String(error)}`));
}

function end(queued: QueuedTrial, status: LabRun['status'], diagnostic?: string): void {
  queue = queue.filter((other) => other !== queued);
  clearTimeout(queued.timer);
  for (const [thread, owner] of busy) if (owner === queued && busy.delete(thread)) thread.stop();
  publish(queued, status, diagnostic);
  dispatch();
}

function publish(
  { setup, batches, results, report }: QueuedTrial,
  status: LabRun['status'],
  diagnostic?: string,
): void {
  report({ status, diagnostic, trial: { setup, batches, results: [...results] } });
}
