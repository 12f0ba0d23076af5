import { useState, type ReactNode } from 'react';
import { faultIn, type LabSetup } from '../../../formats/document/lab-setup';
import { defaultSetup } from '../../../lab/experiments/experiments';
import { stepsForAutomaton } from '../../../pipeline/plan';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { currentExample } from '../../state/example-actions';
import { openExample } from '../../storage/navigate';
import { GeneratorFields, NumberField } from './Fields';

const worker = new LatestJobWorker();

/** Outlives the popup, so that the next press goes on from the last. */
let last: LabSetup = { ...defaultSetup('own'), generator: 'dna', sizes: [8], densities: [0.3] };

export default function RandomForm(): ReactNode {
  const [setup, setSetup] = useState(last);
  const [diagnostic, setDiagnostic] = useState<string>();
  const onChange = (change: Partial<LabSetup>): void => {
    const size = change.generator && { dna: 8, uniform: 12, nfa: 6, rules: 2, files: 0 }[change.generator];
    setSetup((last = { ...setup, ...change, ...(size && { sizes: [size] }) }));
    setDiagnostic(undefined);
  };
  const generate = async (): Promise<void> => {
    const fault =
      faultIn(setup) ??
      (setup.sizes.length > 1 || setup.densities.length > 1
        ? 'Give one size and one density here. The Lab takes several.'
        : undefined);
    if (fault) return setDiagnostic(fault);
    const ending = await worker.run((jobs) => jobs.randomSample(setup));
    if (ending.kind !== 'done') return setDiagnostic(ending.kind === 'failed' ? ending.reason : undefined);
    if (!ending.result.ok) return setDiagnostic(ending.result.diagnostic.message);
    const { source, syntax, readings } = ending.result.result;
    onChange({ seed: (setup.seed + 1) % 2 ** 32 });
    const { steps, second, seed, words } = currentExample();
    openExample({
      steps: setup.generator === 'nfa' ? stepsForAutomaton(steps) : steps,
      second,
      seed,
      words,
      source,
      syntax,
      readings,
      moved: [],
    });
  };
  return (
    <form
      className="form"
      onSubmit={(event) => {
        event.preventDefault();
        void generate();
      }}
    >
      <GeneratorFields setup={setup} generators={['dna', 'uniform', 'nfa', 'rules']} onChange={onChange} />
      <NumberField label="Next seed" value={setup.seed} onChange={(seed) => onChange({ seed })} />
      {diagnostic && (
        <p className="error-text" role="alert">
          {diagnostic}
        </p>
      )}
      <button className="button primary">Generate</button>
    </form>
  );
}
