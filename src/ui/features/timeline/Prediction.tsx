import type { ReactNode } from 'react';
import { labelOfPart } from '../../../playback/caption';
import type { Question } from '../../../playback/frame';
import { Explained } from '../../components/glossary/Explained';
import { BlockName } from '../../components/Rich';
import { StatePicker } from '../../components/controls/StatePicker';
import { select, useCanvas } from '../../state/canvas';
import { answerQuestion } from '../../state/player';
import { useLabels, useMode, useView } from '../../state/view';

/** The frame's sentence, or in its place the question about the next frame. */
export function Prediction({ children }: { children: ReactNode }): ReactNode {
  const open = useMode('question');
  const answer = useMode('timeline')?.answer;
  const score = useView((view) => view.score);
  if (!open) {
    return (
      <>
        {answer && score && (
          <b className={answer.isRight ? 'good' : 'bad'}>
            {answer.isRight ? 'Right' : `No, ${answer.correction}`}. Score: {score.right} of {score.asked}.{' '}
          </b>
        )}
        {children}
      </>
    );
  }
  return (
    <>
      <Explained text={open.question.prompt} />
      <span ref={takeFocus} className="answers" tabIndex={-1}>
        <Answers question={open.question} />
        <button className="link-button" onClick={() => answerQuestion()}>
          Show me
        </button>
      </span>
    </>
  );
}

/** So that the next Tab reaches the first answer. */
function takeFocus(element: HTMLElement | null): void {
  if (!document.activeElement?.closest('textarea, .field, .editor'))
    element?.focus({ preventScroll: true, focusVisible: false });
}

function Answers({ question }: { question: Question }): ReactNode {
  const states = useCanvas((canvas) => canvas.selected);
  const labels = useLabels();
  if (question.kind === 'block') {
    return question.options.map(({ label, isRight }) => (
      <button
        key={label.block}
        className="button small"
        aria-label={`Block ${labelOfPart(label, labels)}`}
        onClick={() =>
          answerQuestion({ isRight, correction: `this test doesn’t split block ${labelOfPart(label, labels)}` })
        }
      >
        <BlockName label={label} />
      </button>
    ));
  }
  const submit = (): void => {
    answerQuestion({
      isRight: question.isRight(states[0], states[1]),
      correction: `this step doesn’t merge ${labels.of(states[0])} and ${labels.of(states[1])}`,
    });
    select([]);
  };
  return (
    <>
      <StatePicker names={question.names} />
      <button className="button small primary" disabled={new Set(states).size !== 2} onClick={submit}>
        These two
      </button>
    </>
  );
}
