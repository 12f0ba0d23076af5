import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestJobWorker } from '../../src/worker/latest-job-worker';

const threads = vi.hoisted(() => []);
vi.mock('../../src/worker/thread', () => ({
  Thread: class {
    isDead = false;
    jobs = { thread: this };
    constructor() {
      threads.push(this);
    }
    stop() {
      this.isDead = true;
    }
  },
}));

beforeEach(() => void vi.useFakeTimers());
afterEach(async () => {
  await vi.runAllTimersAsync();
  threads.length = 0;
});

/** A job that takes some time, and notes the thread that it ran in. */
function job(result, ms) {
  const run = ({ thread }) => {
    run.thread = thread;
    return new Promise((end) => setTimeout(() => end(result), ms));
  };
  return run;
}

test('only the newest job counts, and one that was waiting never starts', async () => {
  const worker = new LatestJobWorker();
  const jobs = [job('first', 10), job('second', 10), job('third', 10)];
  const endings = Promise.all(jobs.map((each) => worker.run(each)));
  await vi.advanceTimersByTimeAsync(100);
  expect(await endings).toEqual([{ kind: 'dropped' }, { kind: 'dropped' }, { kind: 'done', result: 'third' }]);
  expect(jobs.map(({ thread }) => threads.indexOf(thread))).toEqual([0, -1, 0]);
});

test('an unwanted job that goes on is stopped with its thread, and the next gets a new one', async () => {
  const worker = new LatestJobWorker();
  const [slow, quick] = [job('slow', 5_000), job('quick', 1)];
  void worker.run(slow);
  const ending = worker.run(quick);
  await vi.advanceTimersByTimeAsync(100);
  expect([await ending, slow.thread.isDead, quick.thread.isDead]).toEqual([
    { kind: 'done', result: 'quick' },
    true,
    false,
  ]);
});

test('a cancelled job is dropped at once', async () => {
  const worker = new LatestJobWorker();
  const ending = worker.run(job('late', 5_000));
  worker.cancel();
  expect(await ending).toEqual({ kind: 'dropped' });
});

test('a job fails if it throws or its thread dies, and the next still runs', async () => {
  const worker = new LatestJobWorker();
  expect(await worker.run(() => Promise.reject(new Error('no memory')))).toMatchObject({
    kind: 'failed',
    reason: expect.stringContaining('no memory'),
  });
  await vi.advanceTimersByTimeAsync(1);
  const doomed = worker.run(job('never', 1e6));
  threads[0].stop();
  threads[0].onDeath();
  const next = worker.run(job('next', 1));
  await vi.advanceTimersByTimeAsync(10);
  expect([(await doomed).kind, await next]).toEqual(['failed', { kind: 'done', result: 'next' }]);
});

test('an idle thread is released, but not a busy one, and one that typing needs only much later', async () => {
  void new LatestJobWorker().run(job('short', 1));
  void new LatestJobWorker().run(job('long', 100_000));
  void new LatestJobWorker({ isKeptWarm: true }).run(job('typed', 1));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(threads.map(({ isDead }) => isDead)).toEqual([true, false, false]);
  await vi.runAllTimersAsync();
  expect(threads.map(({ isDead }) => isDead)).toEqual([true, true, true]);
});
