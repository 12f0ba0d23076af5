/** Safari throws after 100 writes to the history in 30 seconds. Some are left for opening documents, which can't wait. */
const MOST = { writes: 80, withinMs: 30_000 };
const EAGER_WRITES = 40;
const DELAY_MS = { eager: 150, steady: MOST.withinMs / (MOST.writes - EAGER_WRITES) };

/** Paces the writes to the address bar: quick at first, and slower while they keep coming. */
export class HistoryAllowance {
  private times: number[] = [];

  noteWrite(now: number): void {
    this.times.push(now);
  }

  delayAt(now: number): number {
    this.times = this.times.filter((time) => time > now - MOST.withinMs);
    return this.times.length < EAGER_WRITES ? DELAY_MS.eager : DELAY_MS.steady;
  }
}
