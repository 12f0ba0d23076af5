import type { ReactNode } from 'react';
import { stageTitle } from '../../../pipeline/run';
import { Prose } from '../../components/Rich';
import { useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { cancelRun, runDocument } from '../../state/runner';

/** Says what the worker is doing. */
export function ProgressBanner(): ReactNode {
  const status = useRun((state) => state.status);
  const stepCount = useExample((example) => example.steps.length);

  if (status.kind === 'stopped') {
    return (
      <div className="canvas-banner" role="alert">
        <span>{status.reason}</span>
        <button className="button small" onClick={() => void runDocument()}>
          Run again
        </button>
      </div>
    );
  }
  if (status.kind !== 'working') return null;

  const listed = status.stage?.listed;
  return (
    <div className="canvas-banner">
      <span>
        {listed !== undefined && `Step ${listed + 1} of ${stepCount}: `}
        <Prose text={status.stage ? stageTitle(status.stage.step) : 'Reading the input'} />…
      </span>
      <progress
        aria-label="Progress"
        max={stepCount}
        value={listed === undefined ? undefined : listed + (status.stage?.share ?? 0)}
      />
      <button className="button small" onClick={cancelRun}>
        Cancel
      </button>
    </div>
  );
}
