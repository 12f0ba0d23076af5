import { Ban, Check, CircleHelp, Equal, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { LONG_NAMES } from '../../../playback/labels';
import { labelsAfter } from '../../../runs/labelling';
import { permissionsIn } from '../../../teaching/document/in-view';
import type { Judgement } from '../../../teaching/moves/judge';
import { isForbidden } from '../../../teaching/moves/permissions';
import { moveInWords, standingInWords } from '../../../teaching/moves/sentences';
import type { Turn } from '../../../teaching/moves/turn';
import { Rich } from '../../components/Rich';
import { useDocument } from '../../state/document';
import { backToTimeline, playWord, showResult } from '../../state/player';
import { useRun } from '../../state/run';
import { useScreen } from '../../state/screen';
import { OtherLabels, useMode, useView } from '../../state/view';
import { askWhy, mayAskWhy } from './why';

const SIGNS: Record<Judgement['kind'] | 'forbidden', ReactNode> = {
  rule: <Check className="good" aria-hidden />,
  same: <Equal className="good" aria-hidden />,
  different: <X className="bad" aria-hidden />,
  forbidden: <Ban className="bad" aria-hidden />,
  undecided: <CircleHelp aria-hidden />,
};

export function MoveList(): ReactNode {
  const recorded = useRun((state) => state.recorded);
  const showsLongNames = useScreen((screen) => screen.showsLongNames);
  if (!recorded?.turns) return null;
  return (
    <section>
      <h2 className="heading">Moves</h2>
      {recorded.turns.length === 1 && (
        <p className="note">You have made no move yet. Each move will be listed here, with its result.</p>
      )}
      <ol className="moves" aria-label="Moves">
        {recorded.turns
          .map((turn, stage) => (
            <OtherLabels key={stage} value={showsLongNames ? LONG_NAMES : labelsAfter(recorded, stage)}>
              <MoveLine turn={turn} stage={stage} />
            </OtherLabels>
          ))
          .reverse()}
      </ol>
      {recorded.failure && (
        <p className="error-text remark" role="alert">
          {recorded.failure.step} can’t be made. {recorded.failure.diagnostic.message}
        </p>
      )}
    </section>
  );
}

function MoveLine({ turn: { made, handState }, stage }: { turn: Turn; stage: number }): ReactNode {
  const isCurrent = useView(({ stop }) => stop?.stage === stage);
  const running = useMode('word');
  const hasWhy = useDocument(mayAskWhy);
  const allowed = useDocument(useShallow(permissionsIn));
  if (!made) return null;
  const { move, before, judgement } = made;
  const verdict = isForbidden(allowed, judgement) ? 'forbidden' : judgement.kind;
  const open = (): void => {
    backToTimeline();
    showResult(stage);
  };
  return (
    <li data-verdict={verdict} value={stage}>
      <button className="move" aria-current={isCurrent ? 'step' : undefined} onClick={open}>
        {SIGNS[verdict]}
        <span>
          {stage}. <Rich caption={moveInWords(move, before)} />
          <span className="note">
            <Rich caption={standingInWords(allowed, made, handState)} />
          </span>
        </span>
      </button>
      {judgement.kind === 'different' && (
        <p className="row note">
          {hasWhy && (
            <button className="button small" aria-label={`Why is move ${stage} wrong?`} onClick={() => askWhy(stage)}>
              Why?
            </button>
          )}
          {['before', 'after'].map((when, offset) => (
            <button
              key={when}
              className="button small"
              aria-label={`Run the word ${when} move ${stage}`}
              aria-pressed={running?.run.word.join() === judgement.word.join() && running.stage === stage - 1 + offset}
              onClick={() => void playWord(stage - 1 + offset, judgement.word)}
            >
              Run {when}
            </button>
          ))}
        </p>
      )}
    </li>
  );
}
