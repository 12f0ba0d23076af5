import { ArrowDown, ArrowUp, Hand, Play, X } from 'lucide-react';
import { memo, useMemo, type ReactNode } from 'react';
import { sizeOfMachine, type Value } from '../../../core/pushdown/machine';
import { showWord } from '../../../formats/notation/words';
import { swapped } from '../../../pipeline/editing';
import { stepOf } from '../../../pipeline/plan';
import { INPUT_STAGE, stageTitle } from '../../../pipeline/run';
import { drawnMachine } from '../../../playback/frame';
import type { ShownExpression } from '../../../runs/record';
import { counted, shortened } from '../../../text/english';
import { IconButton } from '../../components/IconButton';
import { Prose } from '../../components/Rich';
import { setSteps, useExample } from '../../state/example-actions';
import { playStage, playWord, showResult } from '../../state/player';
import { useView } from '../../state/view';
import { startByHand } from '../../storage/navigate';
import type { PipelineRow, RowOutcome } from './rows';
import { Options, SeedField } from './StageOptions';

export function StageCard({ row, mostStates }: { row: PipelineRow; mostStates: number }): ReactNode {
  const { step, listed, outcome } = row;
  const stage = outcome.kind === 'stage' ? outcome.stage : undefined;
  const isCurrent = useView(({ stop }) => stage !== undefined && stop?.stage === stage);
  const isPlayable = useView(({ stops }) => stops.some((stop) => stop.stage === stage && stop.frame > 0));
  const title = stageTitle(step);
  const states =
    outcome.kind === 'stage' && outcome.value.kind !== 'expression'
      ? drawnMachine(outcome.value).nfa.names.length
      : undefined;

  return (
    <li className="stage-card" data-outcome={outcome.kind} data-current={isCurrent || undefined}>
      <button
        className="stage-summary"
        aria-current={isCurrent ? 'step' : undefined}
        title={stepOf(step)?.summary}
        onClick={() => stage !== undefined && showResult(stage)}
      >
        <span className="stage-title">
          <Prose text={title} />{' '}
          {listed === undefined && step !== INPUT_STAGE && (
            <small title="Quotient added this step, because a later step needs it">automatic</small>
          )}
        </span>{' '}
        <OutcomeLine outcome={outcome} />
      </button>
      {outcome.kind === 'stage' && <Gained outcome={outcome} />}
      {listed !== undefined && <Options listed={listed} isCurrent={isCurrent} />}
      {stepOf(step)?.isSeeded && <SeedField />}
      <div className="stage-foot">
        <span className="stage-bar">
          {states !== undefined && <span style={{ width: `${(100 * states) / mostStates}%` }} />}
        </span>
        {stage !== undefined && isPlayable && (
          <IconButton label={`Watch ${title}`} icon={Play} onClick={() => playStage(stage)} />
        )}
        {isCurrent && outcome.kind === 'stage' && outcome.value.kind === 'automaton' && (
          <IconButton label="Go on by hand from here" icon={Hand} onClick={() => startByHand(outcome.stage)} />
        )}
        {listed !== undefined && <ListButtons listed={listed} title={title} />}
      </div>
    </li>
  );
}

function OutcomeLine({ outcome }: { outcome: RowOutcome }): ReactNode {
  switch (outcome.kind) {
    case 'stage':
      return (
        <>
          <Measures value={outcome.value} /> {outcome.remark && <span className="note">{outcome.remark}</span>}
        </>
      );
    case 'failed':
      return (
        <span className="error-text" role="alert">
          {outcome.message}
        </span>
      );
    case 'skipped':
      return <span className="note">Skipped: this step needs an expression</span>;
    case 'not-run':
      return <span className="note">No result yet</span>;
  }
}

function Gained({ outcome: { stage, value, gained } }: { outcome: RowOutcome & { kind: 'stage' } }): ReactNode {
  if (!gained || value.kind === 'expression') return null;
  return (
    <p className="error-text stage-option">
      Wrongly accepts{' '}
      <button className="link-button letter" title="Run it" onClick={() => void playWord(stage, gained)}>
        {shortened(showWord(gained, value.nfa.alphabet), 40)}
      </button>
    </p>
  );
}

function Measures({ value }: { value: Value<ShownExpression> }): ReactNode {
  const text = useMemo(() => {
    if (value.kind === 'expression')
      return `${counted(value.measures.alph, 'letter')} · ${counted(value.measures.size, 'symbol')}`;
    const { states, transitions, stackSymbols } = sizeOfMachine(value);
    const stack = stackSymbols === undefined ? [] : [counted(stackSymbols, 'stack symbol').replaceAll(' ', '\u00A0')];
    return [counted(states, 'state'), counted(transitions, 'transition'), ...stack].join(' · ');
  }, [value]);
  return (
    <>
      {value.kind === 'expression' && <code className="stage-expression">{value.text}</code>}{' '}
      <span className="note">{text}</span>
    </>
  );
}

const ListButtons = memo(function ListButtons({ listed, title }: { listed: number; title: string }): ReactNode {
  const steps = useExample((example) => example.steps);
  const [up, down] = [swapped(steps, listed - 1), swapped(steps, listed)];
  return (
    <>
      <IconButton label={`Move ${title} up`} icon={ArrowUp} disabled={!up} onClick={() => up && setSteps(up)} />
      <IconButton
        label={`Move ${title} down`}
        icon={ArrowDown}
        disabled={!down}
        onClick={() => down && setSteps(down)}
      />
      <IconButton label={`Remove ${title}`} icon={X} onClick={() => setSteps(steps.toSpliced(listed, 1))} />
    </>
  );
});
