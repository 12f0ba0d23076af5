import { X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { faultIn, type LabSetup } from '../../../formats/document/lab-setup';
import { EXPERIMENTS } from '../../../lab/experiments/experiments';
import { IconButton } from '../../components/IconButton';
import { GeneratorFields, NumberField, type FieldsProps } from './Fields';
import { addFiles, useLab } from './store';

interface SetupFormProps {
  readonly initial: LabSetup;
  /** Takes each set-up that is valid, so that the link is never behind the form. */
  readonly onValid: (setup: LabSetup) => void;
  readonly onRun: (setup: LabSetup) => void;
}

export function SetupForm({ initial, onValid, onRun }: SetupFormProps): ReactNode {
  const [setup, setSetup] = useState(initial);
  const fault = faultIn(setup);
  const onChange = (change: Partial<LabSetup>): void => {
    const changed = { ...setup, ...change };
    setSetup(changed);
    if (!faultIn(changed)) onValid(changed);
  };
  const { experiment, generator } = setup;

  return (
    <form
      className="form"
      aria-label="Set-up"
      onSubmit={(event) => {
        event.preventDefault();
        onRun(setup);
      }}
    >
      <GeneratorFields setup={setup} generators={EXPERIMENTS[experiment].generators} onChange={onChange} />
      {generator === 'files' && <Files />}
      {experiment === 'own' && <Pipelines setup={setup} onChange={onChange} />}
      {experiment === 'sedy' && (
        <NumberField
          label="Share of states that approximate keeps"
          value={setup.keep}
          onChange={(keep) => onChange({ keep })}
        />
      )}
      <div className="pair">
        {generator !== 'files' && (
          <NumberField label="Samples per point" value={setup.samples} onChange={(samples) => onChange({ samples })} />
        )}
        <NumberField label="Seed" value={setup.seed} onChange={(seed) => onChange({ seed })} />
      </div>
      {fault && (
        <p className="error-text" role="alert">
          {fault}
        </p>
      )}
      <button className="button primary" disabled={fault !== undefined}>
        Run
      </button>
    </form>
  );
}

function Pipelines({ setup, onChange }: FieldsProps): ReactNode {
  const read = (text: string): string[][] =>
    text
      .split('\n')
      .map((line) => line.split(/[\s,]+/).filter(Boolean))
      .filter((steps) => steps.length > 0);
  return (
    <label>
      Pipelines, one on each line
      <textarea
        className="field"
        rows={4}
        spellCheck={false}
        defaultValue={setup.pipelines.map((steps) => steps.join(', ')).join('\n')}
        onChange={({ target }) => onChange({ pipelines: read(target.value) })}
      />
    </label>
  );
}

function Files(): ReactNode {
  const files = useLab((lab) => lab.files);
  return (
    <>
      <label className="button file-chooser">
        Choose files, or drop them on the page
        <input
          type="file"
          multiple
          onChange={({ target }) => {
            void addFiles([...(target.files ?? [])]);
            target.value = '';
          }}
        />
      </label>
      <p className="note">A link holds the set-up, but not the files.</p>
      <ul className="lab-files" aria-label="Files">
        {files.map((file) => (
          <li key={file.fileName}>
            <span>{file.fileName}</span>
            <IconButton
              type="button"
              label={`Remove ${file.fileName}`}
              icon={X}
              onClick={() => useLab.setState({ files: files.filter((other) => other !== file) })}
            />
          </li>
        ))}
      </ul>
    </>
  );
}
