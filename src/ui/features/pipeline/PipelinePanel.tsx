import './pipeline.css';
import { useMemo, type ReactNode } from 'react';
import { automatonOf } from '../../../pipeline/run';
import { useExample } from '../../state/example-actions';
import { useRun } from '../../state/run';
import { rowsOf } from './rows';
import { StageCard } from './StageCard';

export function PipelinePanel(): ReactNode {
  const steps = useExample((example) => example.steps);
  const recorded = useRun((state) => state.recorded);
  const ranSteps = useRun((state) => state.request?.steps);
  const rows = useMemo(() => rowsOf(steps, recorded, ranSteps), [steps, recorded, ranSteps]);
  const mostStates = useMemo(
    () => Math.max(1, ...(recorded?.stages ?? []).map((stage) => automatonOf(stage)?.names.length ?? 0)),
    [recorded],
  );

  return (
    <section>
      <div className="heading">
        <h2>Pipeline</h2>
      </div>
      <ol className="stages" aria-label="Pipeline">
        {rows.map((row) => (
          <StageCard key={row.key} row={row} mostStates={mostStates} />
        ))}
      </ol>
    </section>
  );
}
