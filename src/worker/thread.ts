import { releaseProxy, wrap, type Remote } from 'comlink';
import type { Progress } from '../runs/record';
import type { Jobs } from './jobs';
import workerUrl from './main.ts?worker-entry';
import type { Signal } from './signal';

export type RemoteJobs = {
  [Name in keyof Jobs]: (...args: Parameters<Jobs[Name]>) => Promise<Awaited<ReturnType<Jobs[Name]>>>;
};

/** One worker, as the page sees it. */
export class Thread {
  readonly jobs: RemoteJobs;
  onProgress?: (label: Progress) => void;
  onDeath?: () => void;
  isDead = false;
  private readonly worker: Worker;
  private readonly remote: Remote<Jobs>;

  constructor() {
    const name = `quotient-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;
    this.worker = new Worker(workerUrl, { type: 'module', name });
    this.jobs = this.remote = wrap<Jobs>(this.worker);
    this.worker.addEventListener('error', () => this.die());
    this.worker.addEventListener('messageerror', () => this.die());
    this.worker.addEventListener('message', ({ data }: MessageEvent<Signal>) => {
      if (data.kind === 'progress') this.onProgress?.(data.label);
      if (data.kind === 'alive') void navigator.locks.request(name, () => this.die());
    });
  }

  stop(): void {
    if (this.isDead) return;
    this.isDead = true;
    this.onProgress = undefined;
    // Or else Comlink keeps the unfinished jobs, with all their data, for ever.
    this.remote[releaseProxy]();
    this.worker.terminate();
  }

  private die(): void {
    if (this.isDead) return;
    this.stop();
    this.onDeath?.();
  }
}
