import { Dialog } from 'radix-ui';
import { useMemo, useState, type ReactNode } from 'react';
import { atomsOf } from '../../../core/regex/expression';
import { withStep } from '../../../pipeline/editing';
import { stepOf } from '../../../pipeline/plan';
import { stageTitle } from '../../../pipeline/run';
import { formula, list, plainText } from '../../../playback/caption';
import type { SceneState } from '../../../playback/scene';
import type { Contender } from '../../../runs/comparison';
import { counted } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { Rich } from '../../components/Rich';
import { useCanvas } from '../../state/canvas';
import { currentExample, setSteps } from '../../state/example-actions';
import { pointAt } from '../../state/pointer';
import { useRun } from '../../state/run';
import { useJob } from '../../state/use-job';

const worker = new LatestJobWorker();

const HOMOGENEITY = {
  yes: 'homogeneous',
  'by-classes': 'homogeneous only by classes of letters',
  no: 'not homogeneous',
};

export function Compare(): ReactNode {
  const { request, recorded } = useRun();
  const ending = useJob(
    worker,
    useMemo(() => request && ((jobs: RemoteJobs) => jobs.compareConstructions(request)), [request]),
  );
  const [pointed, setPointed] = useState<SceneState>();
  const point = (state?: SceneState): void => {
    setPointed(state);
    pointAt(state && { origins: state.origins });
  };

  const values = recorded?.stages.map(({ value }) => value) ?? [];
  const built = values.findIndex(({ kind }) => kind !== 'expression');
  const last =
    values.slice(0, built < 0 ? undefined : built).findLast((value) => value.kind === 'expression') ?? recorded?.parsed;
  const positions = last?.regex && new Map(atomsOf(last.regex.tree).map((atom, before) => [atom, before + 1]));
  return (
    <>
      <p className="modal-formula">
        {last?.regex ? (
          <Rich caption={[formula(last.regex.tree, last.syntax, { positions, most: 200 })]} />
        ) : (
          last?.text
        )}
      </p>
      <p className="note modal-hint" aria-live="polite">
        {pointed ? standsFor(pointed) : 'Point at a state to see the positions that it stands for.'}
      </p>
      {!ending && <p className="note">Building…</p>}
      {ending?.kind === 'failed' && <p className="error-text">{ending.reason}</p>}
      <div className="contenders">
        {ending?.kind === 'done' &&
          ending.result.map((contender) => (
            <Card key={contender.step} contender={contender} pointed={pointed} onPoint={point} />
          ))}
      </div>
    </>
  );
}

function standsFor({ name, origins }: SceneState): string {
  if (origins.length === 0) return `State ${name} stands for no position: no letter leads to it.`;
  const positions = plainText(list(origins.map((origin) => (origin === 0 ? '0 (the start)' : String(origin)))));
  return `State ${name} stands for ${origins.length === 1 ? 'position' : 'positions'} ${positions}.`;
}

function Card({
  contender,
  pointed,
  onPoint,
}: {
  contender: Contender;
  pointed?: SceneState;
  onPoint: (state?: SceneState) => void;
}): ReactNode {
  const origins = useCanvas(({ lit }) => lit.origins);
  const title = stageTitle(contender.step);
  const step = stepOf(contender.step);
  const use = (): void => step && setSteps(withStep(currentExample().steps, step));

  return (
    <section className="contender" aria-label={title}>
      <header>
        <h3>{title}</h3>
        <Dialog.Close className="link-button" onClick={use}>
          Use it
        </Dialog.Close>
      </header>
      {contender.kind === 'refused' ? (
        <p className="error-text">{contender.message}</p>
      ) : (
        <>
          <p className="note">
            <b>
              {counted(contender.size.states, 'state')} · {counted(contender.size.transitions, 'transition')}
            </b>{' '}
            · {contender.isDeterministic ? 'deterministic' : 'not deterministic'} · {HOMOGENEITY[contender.homogeneity]}
          </p>
          {contender.drawable ? (
            <SmallFigure
              figure={{ nfa: contender.drawable }}
              isLit={(state) =>
                state.origins.some((origin) => origins.has(origin)) || state.origins === pointed?.origins
              }
              onPoint={onPoint}
            />
          ) : (
            <p className="note small-figure">Too large to draw.</p>
          )}
        </>
      )}
    </section>
  );
}
