import { type ComponentType, type ReactNode, useRef } from 'react';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { LONG_NAMES } from '../../../playback/labels';
import { type PumpingPlay, STOCK_LANGUAGES } from '../../../teaching/games/pumping-game';
import type { Answer } from '../../../teaching/tasks/common/answer';
import type { Control } from '../../../teaching/tasks/common/kind';
import { playOf } from '../../../teaching/tasks/kinds/pumping';
import { kindOfTask, type Task } from '../../../teaching/tasks/task';
import { CutWordsField } from '../../components/controls/CutWordsField';
import { OrderPicker } from '../../components/controls/OrderPicker';
import { PumpingRound } from '../../components/controls/PumpingRound';
import { figureOfText } from '../../components/figure/figure-of-text';
import { changeHand, giveAnswer } from '../../state/work-actions';
import { WorksheetView } from './WorksheetView';

export interface ControlProps {
  readonly task: Task;
  readonly answer: Answer;
  /** In a marked set, nothing says whether an answer is right. */
  readonly isJudged: boolean;
}

interface ControlView {
  /** Work on the canvas needs none. */
  readonly Input?: ComponentType<ControlProps>;
  /** A half-made drawing or expression is always wrong, so its verdict waits to be asked for. */
  readonly verdict: 'on-request' | 'once-answered' | 'always' | 'never';
  /** Whether the remark says itself how it went, so that “Solved.” needn't stand before it. */
  readonly speaksForItself?: boolean;
}

export const CONTROLS: Record<Control, ControlView> = {
  drawing: { verdict: 'on-request' },
  moves: { verdict: 'always' },
  classes: { verdict: 'on-request' },
  try: { Input: DoItForMe, verdict: 'never' },
  expression: { Input: TextAnswer, verdict: 'on-request' },
  word: { Input: TextAnswer, verdict: 'on-request' },
  'cut-words': { Input: Rows, verdict: 'once-answered' },
  worksheet: { Input: WorksheetView, verdict: 'once-answered' },
  choice: { Input: Choices, verdict: 'once-answered', speaksForItself: true },
  order: { Input: Order, verdict: 'once-answered' },
  pumping: { Input: PumpingMoves, verdict: 'once-answered', speaksForItself: true },
};

/** A field with this as its `form` asks for the verdict on Enter. */
export const ANSWER_FORM = 'answer-form';

const picksIn = (answer: Answer): string[] => (answer.kind === 'picks' ? answer.value : []);
const pick = (value: string[]): void => giveAnswer({ kind: 'picks', value });

function TextAnswer({ task, answer }: ControlProps): ReactNode {
  const [text, isWord] = [answer.kind === 'text' ? answer.value : '', kindOfTask(task).control === 'word'];
  const field = useRef<HTMLInputElement>(null);
  const insert = (sign: string): void => {
    const input = field.current;
    if (!input) return;
    input.focus();
    input.setRangeText(sign, input.selectionStart ?? text.length, input.selectionEnd ?? text.length, 'end');
    giveAnswer({ kind: 'text', value: input.value });
  };
  return (
    <div className="text-answer">
      <input
        ref={field}
        form={ANSWER_FORM}
        className="field"
        aria-label={isWord ? 'Your word' : 'Your expression'}
        placeholder={isWord ? 'Your word' : 'Use + for “or”'}
        maxLength={DOCUMENT_LIMITS.note}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={text}
        onChange={({ target }) => giveAnswer({ kind: 'text', value: target.value })}
      />
      <span>
        {Array.from(isWord ? 'ε' : '()+*ε', (sign) => (
          <button key={sign} className="button square" aria-label={`Insert ${sign}`} onClick={() => insert(sign)}>
            {sign}
          </button>
        ))}
      </span>
    </div>
  );
}

function Rows({ answer }: ControlProps): ReactNode {
  return (
    <>
      <p className="note">Leave a field empty for ε.</p>
      <CutWordsField
        rows={answer.kind === 'cut-words' ? answer.value : []}
        onChange={(value) => giveAnswer({ kind: 'cut-words', value })}
      />
    </>
  );
}

function Choices({ task, answer }: ControlProps): ReactNode {
  return (
    <div className="row" role="group" aria-label="Your answer">
      {'choices' in task &&
        task.choices.map(({ text }, index) => (
          <button
            key={index}
            className="button choice"
            aria-pressed={picksIn(answer).includes(String(index))}
            onClick={() => pick([String(index)])}
          >
            {text}
          </button>
        ))}
    </div>
  );
}

function Order({ task, answer }: ControlProps): ReactNode {
  const names = figureOfText(task.given?.text ?? '')?.nfa.names ?? [];
  return <OrderPicker names={names} order={picksIn(answer)} labels={LONG_NAMES} onChange={pick} />;
}

function PumpingMoves({ task, answer }: ControlProps): ReactNode {
  if (!('language' in task)) return null;
  const language = STOCK_LANGUAGES[task.language];
  const play = playOf(language, picksIn(answer));
  const move = ({ word = play.word ?? '', times }: PumpingPlay): void =>
    pick(times === undefined ? [word] : [word, String(times)]);
  return (
    <>
      <PumpingRound language={language} person="challenger" play={play} onMove={move} />
      {play.word !== undefined && (
        <button className="button small" onClick={() => pick([])}>
          Play again
        </button>
      )}
    </>
  );
}

function DoItForMe({ task, answer }: ControlProps): ReactNode {
  return (
    'moves' in task &&
    answer.kind === 'hand' &&
    answer.value.start === task.given?.text && (
      <p className="row">
        <button className="button small" onClick={() => changeHand({ isDrawing: false, moves: task.moves })}>
          Do it for me
        </button>
      </p>
    )
  );
}
