import { AsyncLocalStorage } from 'node:async_hooks';
import { jobs } from '../../src/worker/jobs';

const current = new AsyncLocalStorage();

/** `jammed` names a job that reports its progress and never answers. `calls` has each job's name and input. */
export const workers = { threads: [], busy: new Set(), calls: [], jammed: undefined };

/** What `worker/signal.ts` finds as `self`. */
export const workerScope = {
  postMessage: ({ label }) => {
    const [thread, copy] = [current.getStore(), structuredClone(label)];
    queueMicrotask(() => thread.onProgress?.(copy));
  },
};

/** Stands in for `worker/thread.ts`. It does the real jobs in this process, and copies all that passes, as a worker does. */
export class Thread {
  isDead = false;
  jobs = new Proxy(jobs, {
    get:
      (_, name) =>
      (...input) =>
        this.#ask(name, structuredClone(input)),
  });

  constructor() {
    workers.threads.push(this);
  }

  async #ask(name, input) {
    workers.calls.push({ name, input });
    const isJammed = workers.jammed === name;
    const work = Promise.resolve().then(() => current.run(this, jobs[name], ...input));
    workers.busy.add(work);
    const result = await work.finally(() => workers.busy.delete(work));
    return isJammed || this.isDead ? new Promise(() => undefined) : structuredClone(result);
  }

  stop() {
    [this.isDead, this.onProgress] = [true, undefined];
  }

  die() {
    if (this.isDead) return;
    this.stop();
    this.onDeath?.();
  }
}
