import type { Progress } from '../runs/record';
import { Thread, type RemoteJobs } from './thread';

export type Ending<Result> =
  | { readonly kind: 'done'; readonly result: Result }
  | { readonly kind: 'dropped' }
  | { readonly kind: 'failed'; readonly reason: string };

interface Task {
  readonly start: (thread: Thread) => void;
  readonly abandon: (ending: Ending<never>) => void;
}

/** Starting a worker takes about this long, so an unwanted job gets this long to finish by itself. */
const GRACE_MS = 60;

/** A worker holds megabytes, so one that has had no job for this long is ended. Typing must never wait for one, though. */
const IDLE_MS = { usual: 15_000, keptWarm: 600_000 };

interface WorkerOptions {
  /** For a worker that every keystroke needs. */
  readonly isKeptWarm?: boolean;
  /** Is told when the worker dies while it has no job. */
  readonly onLoss?: () => void;
}

/** A worker that has started already, so that replacing one costs no time. */
let spare: Thread | undefined;

function prepareSpare(): void {
  if (spare) return;
  const thread = (spare = new Thread());
  setTimeout(() => {
    if (spare !== thread) return;
    thread.stop();
    spare = undefined;
  }, IDLE_MS.usual);
}

/**
 * Runs jobs in a worker, where only the newest counts. An older job that is still running is stopped by ending its
 * worker: without shared memory, which a static host can't switch on, nothing else interrupts an algorithm.
 */
export class LatestJobWorker {
  private thread?: Thread;
  private running?: Task;
  private waiting?: Task;
  private grace?: ReturnType<typeof setTimeout>;
  private idle?: ReturnType<typeof setTimeout>;

  constructor(private readonly options: WorkerOptions = {}) {}

  run<Result>(
    job: (jobs: RemoteJobs) => Promise<Result>,
    onProgress?: (label: Progress) => void,
  ): Promise<Ending<Result>> {
    this.cancel();
    return new Promise((end) => {
      const task: Task = {
        abandon: end,
        start: (thread) => {
          thread.onProgress = onProgress;
          void job(thread.jobs)
            .then(
              (result) => end({ kind: 'done', result }),
              (error: unknown) => end({ kind: 'failed', reason: `It met an error: ${String(error)}` }),
            )
            .then(() => this.running === task && this.startNext());
        },
      };
      this.waiting = task;
      if (!this.running) this.startNext();
    });
  }

  cancel(): void {
    this.waiting?.abandon({ kind: 'dropped' });
    this.waiting = undefined;
    if (!this.running || !this.thread) return;
    this.running.abandon({ kind: 'dropped' });
    this.thread.onProgress = undefined;
    this.grace ??= setTimeout(() => {
      this.thread?.stop();
      this.startNext();
      if (this.options.isKeptWarm) prepareSpare();
    }, GRACE_MS);
  }

  /** Starts the worker ahead of its first job. */
  warmUp(): Thread {
    if (this.thread && !this.thread.isDead) return this.thread;
    const thread = spare && !spare.isDead ? spare : new Thread();
    spare = undefined;
    thread.onDeath = () => {
      if (this.running) this.running.abandon({ kind: 'failed', reason: 'Its worker stopped, and has been replaced.' });
      else this.options.onLoss?.();
      this.startNext();
    };
    this.releaseWhenIdle();
    return (this.thread = thread);
  }

  private startNext(): void {
    clearTimeout(this.grace);
    this.grace = undefined;
    this.running = this.waiting;
    this.waiting = undefined;
    this.running?.start(this.warmUp());
    this.releaseWhenIdle();
  }

  private releaseWhenIdle(): void {
    clearTimeout(this.idle);
    if (!this.running)
      this.idle = setTimeout(() => this.thread?.stop(), IDLE_MS[this.options.isKeptWarm ? 'keptWarm' : 'usual']);
  }
}
