import { create } from 'zustand';
import { diagnosticOf } from '../../../core/errors';
import type { LabSetup } from '../../../formats/document/lab-setup';
import { batchesOf } from '../../../lab/batches';
import type { Sample } from '../../../lab/generators/samples';
import { readFile } from '../../storage/open-file';
import { BUILD, forgetRun, keepRun, keptRuns, keyOfSetup, type LabRun } from './kept-runs';
import { cancelTrial, enqueueTrial, serveFirst } from './pool';

interface LabState {
  readonly files: readonly Sample[];
  /** By the key of their set-up. */
  readonly runs: ReadonlyMap<string, LabRun>;
  /** What each experiment's form last held, and the key of the run beside it. They differ once the user edits the form. */
  readonly forms: Partial<Record<LabSetup['experiment'], { readonly setup: LabSetup; readonly shown: string }>>;
}

export const useLab = create<LabState>(() => ({ files: [], runs: new Map(), forms: {} }));

/** For each experiment. */
const MOST_KEPT = 10;

/** The set-up's own run, or else the one whose form the user edited into this set-up. Never any other. */
export function runShownFor({ runs, forms }: LabState, setup: LabSetup): LabRun | undefined {
  const [key, form] = [keyOfSetup(setup), forms[setup.experiment]];
  return runs.get(key) ?? (form && keyOfSetup(form.setup) === key ? runs.get(form.shown) : undefined);
}

/** The newest first. A set-up that was refused has no batches, and is left out. */
export function runsOfExperiment(runs: LabState['runs'], experiment: LabSetup['experiment']): LabRun[] {
  return [...runs.values()]
    .filter(({ trial }) => trial.setup.experiment === experiment && trial.batches.length > 0)
    .sort((a, b) => b.startedAt - a.startedAt);
}

/** Where the user left an experiment, in this visit or an earlier one. */
export function lastSetupOf(experiment: LabSetup['experiment']): LabSetup | undefined {
  const { forms, runs } = useLab.getState();
  return forms[experiment]?.setup ?? runsOfExperiment(runs, experiment).at(0)?.trial.setup;
}

/** The findings that are on the screen stay there while the user edits their set-up. */
export function editSetup(setup: LabSetup): void {
  const form = useLab.getState().forms[setup.experiment];
  if (form) setForm(setup, form.shown);
}

/** The Lab never opens empty: a set-up that has no run here or in the storage gets one. */
export async function showSetup(setup: LabSetup): Promise<void> {
  const shown = (): LabRun | undefined => runShownFor(useLab.getState(), setup);
  if (!shown()) {
    const isKnown = (key: string): boolean => useLab.getState().runs.has(key);
    for (const kept of await keptRuns(isKnown).catch(() => [])) if (!isKnown(keyOfSetup(kept.trial.setup))) put(kept);
  }
  const run = shown();
  if (!run) return startTrial(setup);
  setForm(setup, keyOfSetup(run.trial.setup));
  serveFirst(keyOfSetup(run.trial.setup));
}

/** Runs of other set-ups go on. So does a run of this one, unless it has other files. */
export function startTrial(setup: LabSetup): void {
  const [key, { runs, files }] = [keyOfSetup(setup), useLab.getState()];
  const [earlier, started] = [runs.get(key), { build: BUILD, startedAt: Date.now() }];
  setForm(setup, key);
  if (earlier?.status === 'running' && !hasOtherFiles(earlier, files)) return;
  try {
    const batches = batchesOf(setup, files);
    cancelTrial(key);
    enqueueTrial(key, { setup, batches }, (progress) => record({ ...started, ...progress }));
  } catch (error) {
    const refused: LabRun = { ...started, status: 'cancelled', trial: { setup, batches: [], results: [] } };
    put({ ...(earlier ?? refused), diagnostic: diagnosticOf(error).message });
  }
}

/** A set-up doesn't name its files, so its run may be of others than those that are chosen now. */
export function hasOtherFiles({ trial: { setup, batches } }: LabRun, files: readonly Sample[]): boolean {
  return (
    setup.generator === 'files' &&
    (batches.length !== files.length || batches.some(({ cell }, index) => cell.file !== files[index]))
  );
}

function record(run: LabRun): void {
  put(run);
  if (run.status === 'running') return;
  const key = keyOfSetup(run.trial.setup);
  keepRun(run).catch(() => {
    const diagnostic =
      'This browser’s storage is full or switched off, so a reload will lose these findings. “Download CSV” saves them.';
    if (useLab.getState().runs.get(key) === run) put({ ...run, diagnostic: run.diagnostic ?? diagnostic });
  });
  const runs = new Map(useLab.getState().runs);
  const others = runsOfExperiment(runs, run.trial.setup.experiment).filter(
    (one) => one !== run && one.status !== 'running',
  );
  for (const { trial } of others.slice(MOST_KEPT - 1)) {
    runs.delete(keyOfSetup(trial.setup));
    forgetRun(keyOfSetup(trial.setup)).catch(() => undefined);
  }
  useLab.setState({ runs });
}

function put(run: LabRun): void {
  useLab.setState(({ runs }) => ({ runs: new Map(runs).set(keyOfSetup(run.trial.setup), run) }));
}

function setForm(setup: LabSetup, shown: string): void {
  useLab.setState(({ forms }) => ({ forms: { ...forms, [setup.experiment]: { setup, shown } } }));
}

/** A file takes the place of an earlier one with its name. */
export async function addFiles(chosen: readonly File[]): Promise<void> {
  for (const file of chosen) {
    const { example } = (await readFile(file, file.name, {})) ?? {};
    if (example)
      useLab.setState(({ files }) => ({
        files: [...files.filter(({ fileName }) => fileName !== file.name), { ...example, fileName: file.name }],
      }));
  }
}
