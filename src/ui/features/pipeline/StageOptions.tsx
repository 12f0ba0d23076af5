import { type ReactNode, useState } from 'react';
import { withOptionSet, withOptionToggled } from '../../../pipeline/editing';
import { stepOf } from '../../../pipeline/plan';
import { automatonOf } from '../../../pipeline/run';
import { setSeed, setSteps, useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { OrderOption } from './OrderOption';

export function SeedField(): ReactNode {
  const seed = useExample((example) => example.seed);
  return (
    <NumberOption title="Seed" value={seed} least={0} most={2 ** 32 - 1} isWhole onChange={(value) => setSeed(value)} />
  );
}

export function Options({ listed, isCurrent }: { listed: number; isCurrent: boolean }): ReactNode {
  const steps = useExample((example) => example.steps);
  const states = useRun(({ recorded }) => automatonOf(recorded?.stages.find(automatonOf))?.names.length ?? 0);
  const call = steps[listed];
  const change = (changed: string): void => setSteps(steps.with(listed, changed));
  const offered = stepOf(call)?.options?.filter(
    ({ name, isMinor, fromStates = 0 }) =>
      ((!isMinor || isCurrent) && states >= fromStates) || call.split(/[:=]/).includes(name),
  );
  return offered?.map(({ name, title, number, listsStates }) =>
    listsStates ? (
      <OrderOption key={name} listed={listed} />
    ) : number ? (
      <NumberOption
        key={name}
        title={title}
        value={Number(call.split(`:${name}=`).at(1)?.split(':')[0] ?? number.usual)}
        least={number.least}
        most={number.most}
        onChange={(value) => change(withOptionSet(call, name, value))}
      />
    ) : (
      <label key={name} className="check stage-option">
        <input
          type="checkbox"
          checked={call.split(':').includes(name)}
          onChange={() => change(withOptionToggled(call, name))}
        />
        {title}
      </label>
    ),
  );
}

interface NumberOptionProps {
  readonly title: string;
  readonly value: number;
  readonly least: number;
  readonly most: number;
  readonly isWhole?: boolean;
  readonly onChange: (value: number) => void;
}

/** What is typed stays in the field while it has the focus, whether or not it can be used. */
function NumberOption({ title, value, least, most, isWhole, onChange }: NumberOptionProps): ReactNode {
  const [typed, setTyped] = useState<string>();
  const fits = (text: string): boolean =>
    text !== '' && Number(text) >= least && Number(text) <= most && (!isWhole || Number.isInteger(Number(text)));
  return (
    <>
      <label className="check stage-option">
        {title}
        <input
          className="field seed"
          type="number"
          min={0}
          max={most}
          step={isWhole ? 1 : 0.05}
          value={typed ?? value}
          onChange={({ target }) => {
            setTyped(target.value);
            if (fits(target.value)) onChange(Number(target.value));
          }}
          onBlur={() => setTyped(undefined)}
        />
      </label>
      {typed !== undefined && !fits(typed) && (
        <p className="error-text stage-option" role="alert">
          Give a {isWhole && 'whole '}number from {least} to {most}.
        </p>
      )}
    </>
  );
}
