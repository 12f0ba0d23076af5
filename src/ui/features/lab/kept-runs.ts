import { del, get, keys, set } from 'idb-keyval';
import { faultIn, LAB_SETUP, type LabSetup } from '../../../formats/document/lab-setup';
import type { Trial } from '../../../lab/results';

// A run that has ended outlives a reload, in IndexedDB, under a key that spells out its set-up.

const PREFIX = 'quotient-lab-';

/** It changes with every build, and another build may give other numbers. */
export const BUILD = import.meta.url;

export interface LabRun {
  readonly trial: Trial;
  readonly status: 'running' | 'done' | 'cancelled';
  readonly build: string;
  readonly startedAt: number;
  readonly diagnostic?: string;
}

/** Equal set-ups have equal keys, in whatever order their fields were written. */
export function keyOfSetup(setup: LabSetup): string {
  return PREFIX + JSON.stringify(setup, Object.keys(LAB_SETUP.entries).sort());
}

/** Fails if the storage is full or switched off. */
export async function keepRun(run: LabRun): Promise<void> {
  await set(keyOfSetup(run.trial.setup), run);
}

export async function forgetRun(key: string): Promise<void> {
  await del(key);
}

/** The stored runs, but for those with a known key. Version 0.1 stored one under each experiment's name, with no time. */
export async function keptRuns(isKnown: (key: string) => boolean): Promise<LabRun[]> {
  const stored = (await keys()).filter((key): key is string => typeof key === 'string' && key.startsWith(PREFIX));
  const runs: LabRun[] = [];
  for (const key of stored.filter((key) => !isKnown(key))) {
    const kept = await get<Partial<LabRun> | undefined>(key);
    const { trial, status } = kept ?? {};
    if (!status || !trial?.batches || !trial.results || faultIn(trial.setup)) continue;
    const run = { build: '', startedAt: 0, ...kept, trial, status };
    const home = keyOfSetup(trial.setup);
    if (key !== home && stored.includes(home)) continue;
    runs.push(run);
    // If there is no room for the move, the run stays where it is.
    if (key !== home)
      await keepRun(run)
        .then(() => del(key))
        .catch(() => undefined);
  }
  return runs;
}
