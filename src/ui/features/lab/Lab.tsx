import './lab.css';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { EXPERIMENT_NAMES, type LabSetup } from '../../../formats/document/lab-setup';
import { defaultSetup, EXPERIMENTS } from '../../../lab/experiments/experiments';
import { GENERATOR_WORDS, lettersInWords } from '../../../lab/generators/samples';
import { findingsAsCsv, findingsOf } from '../../../lab/results';
import { counted } from '../../../text/english';
import { download } from '../../components/download';
import { DropZone } from '../../components/DropZone';
import { Explained } from '../../components/glossary/Explained';
import { setExperiment, useDocument } from '../../state/document';
import { notify } from '../../state/notices';
import { useRun } from '../../state/run';
import { GroupView } from './GroupView';
import { BUILD, keyOfSetup, type LabRun } from './kept-runs';
import { cancelTrial, keepPoolWarm } from './pool';
import { sequenceIn } from './sequence';
import { SetupForm } from './SetupForm';
import {
  addFiles,
  editSetup,
  hasOtherFiles,
  lastSetupOf,
  runShownFor,
  runsOfExperiment,
  showSetup,
  startTrial,
  useLab,
} from './store';

/** Small enough to finish while the page is still opening. */
const FIRST: LabSetup = {
  ...defaultSetup(EXPERIMENT_NAMES[0]),
  sizes: [10, 20, 30, 40, 50],
  densities: [0.3],
  samples: 40,
};

export default function Lab(): ReactNode {
  const setup = useDocument((document) => document.workbench.experiment ?? FIRST);
  const openings = useRun((run) => run.openings);
  const [resets, setResets] = useState(0);
  const shown = useLab((lab) => runShownFor(lab, setup));
  const runs = useLab((lab) => lab.runs);
  const findings = useRef<HTMLElement>(null);
  const { title, summary, source, generators } = EXPERIMENTS[setup.experiment];
  useEffect(() => {
    keepPoolWarm(true);
    return () => keepPoolWarm(false);
  }, []);
  useEffect(() => void showSetup(setup), [setup]);

  const adopt = (lab: LabSetup): void => {
    setExperiment(lab);
    setResets(resets + 1);
  };
  const change = (lab: LabSetup): void => {
    editSetup(lab);
    setExperiment(lab);
  };
  const run = (lab: LabSetup): void => {
    startTrial(lab);
    // On a phone the findings are below the form.
    findings.current?.scrollIntoView({ block: 'start' });
  };
  const choose = (name: LabSetup['experiment']): void => {
    if (name !== setup.experiment) adopt(lastSetupOf(name) ?? defaultSetup(name));
  };
  const drop = async (files: readonly File[]): Promise<void> => {
    const text = setup.generator === 'dna' && (await sequenceIn(files[0]));
    if (!text) await addFiles(files);
    if (!text && !generators.includes('files'))
      notify('note', 'This experiment makes its own inputs, so the files went to “Your own”.');
    const lab: LabSetup = text
      ? { ...setup, text }
      : { ...(generators.includes('files') ? setup : defaultSetup('own')), generator: 'files' };
    editSetup(lab);
    adopt(lab);
  };
  const ownRuns = runsOfExperiment(runs, setup.experiment);

  return (
    <main className="workbench lab">
      <section className="side input-side" aria-label="Experiments">
        <h2 className="heading">Experiments</h2>
        <ol className="experiments">
          {EXPERIMENT_NAMES.map((name, index) => (
            <li key={name}>
              <button aria-current={name === setup.experiment || undefined} onClick={() => choose(name)}>
                {index + 1}. {EXPERIMENTS[name].title}{' '}
                {runsOfExperiment(runs, name).some(({ status }) => status === 'running') && <small>running</small>}
              </button>
            </li>
          ))}
        </ol>
        <SetupForm key={`${openings} ${resets}`} initial={setup} onValid={change} onRun={run} />
        {ownRuns.some((one) => one !== shown) && (
          <>
            <h2 className="heading">Runs in this browser</h2>
            <ul className="experiments" aria-label="Runs in this browser">
              {ownRuns.map((one) => (
                <li key={keyOfSetup(one.trial.setup)}>
                  <button aria-current={one === shown || undefined} onClick={() => adopt(one.trial.setup)}>
                    {summaryOf(one)} <small>{one.status === 'done' ? startOf(one) : one.status}</small>
                  </button>
                </li>
              ))}
            </ul>
          </>
        )}
      </section>
      <section ref={findings} className="findings" aria-label="Findings" tabIndex={0}>
        <h2>{title}</h2>
        <p className="idea">
          <Explained text={summary} />
        </p>
        {source && <p className="note">{source}</p>}
        {shown?.diagnostic && (
          <p className="error-text remark" role="alert">
            {shown.diagnostic}
          </p>
        )}
        {shown && shown.trial.batches.length > 0 && (
          <Findings
            key={keyOfSetup(shown.trial.setup)}
            run={shown}
            isStale={keyOfSetup(shown.trial.setup) !== keyOfSetup(setup)}
          />
        )}
      </section>
      <DropZone onFiles={(files) => void drop(files)} />
    </main>
  );
}

function summaryOf({ trial: { setup, batches } }: LabRun): string {
  const { generator, sizes, samples, seed } = setup;
  return generator === 'files'
    ? `${counted(batches.length, 'file')}, seed ${seed}`
    : `${GENERATOR_WORDS[generator].sizes}: ${sizes.join(', ')}. ${counted(samples, 'sample')} per point, seed ${seed}`;
}

function startOf({ startedAt }: LabRun): string {
  return startedAt ? new Date(startedAt).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }) : '';
}

function Findings({ run, isStale }: { run: LabRun; isStale: boolean }): ReactNode {
  const { trial, status, build } = run;
  const isOfOtherFiles = useLab(({ files }) => hasOtherFiles(run, files));
  const findings = useMemo(() => findingsOf(trial), [trial]);
  const { setup, batches, results } = trial;
  const [done, all] = [batches.filter((_, index) => results[index]), batches].map((some) =>
    some.reduce((sum, { count }) => sum + count, 0),
  );
  const letters = useMemo(() => lettersInWords(setup), [setup]);
  return (
    <>
      <div className="row lab-status">
        <span role="status" aria-label="Progress of the experiment" aria-live={status === 'running' ? 'off' : 'polite'}>
          {status === 'done'
            ? `Done: ${counted(all, 'sample')}`
            : `${status === 'running' ? 'Running' : 'Cancelled'}: ${done.toLocaleString('en-US')} of ${counted(all, 'sample')}`}
          {letters}.{isStale && ' You have changed the settings since. Press “Run” to use them.'}
        </span>
        {status === 'running' && (
          <>
            <progress aria-label="Samples" max={all} value={done} />
            <button className="button small" onClick={() => cancelTrial(keyOfSetup(setup))}>
              Cancel
            </button>
          </>
        )}
        <button
          className="button small"
          onClick={() => download(`${setup.experiment}.csv`, new Blob([findingsAsCsv(findings)], { type: 'text/csv' }))}
        >
          Download CSV
        </button>
      </div>
      {build !== BUILD && (
        <p className="idea">An earlier version of Quotient made these findings. “Run” repeats the experiment.</p>
      )}
      {isOfOtherFiles && (
        <p className="idea">
          These findings are for files that were chosen earlier in this browser. To repeat them, choose those files
          again.
        </p>
      )}
      <p className="note">
        {setup.generator === 'files'
          ? 'Click a point or a number to open its file.'
          : 'Each point is the mean of many random inputs, with its 95% confidence interval. Click a point to open one of those inputs.'}
      </p>
      {findings.groups.map((group, index) => (
        <GroupView key={group.title} trial={trial} group={group} cells={findings.cells} turn={index} />
      ))}
    </>
  );
}
