import { type ReactNode, useMemo } from 'react';
import { LONG_NAMES } from '../../../playback/labels';
import { openTask, type OpenTask, type Paged, pageNumber, screenOf } from '../../../teaching/document/in-view';
import { HOW_TO } from '../../../teaching/lessons/pages';
import { levelOf } from '../../../teaching/sets/problem-set';
import type { StoredLanguage } from '../../../teaching/tasks/common/languages';
import { demandOf, isAnswered, isOnCanvas, kindOfTask, type Task, wordsOfTask } from '../../../teaching/tasks/task';
import { counted } from '../../../text/english';
import { figureOfText } from '../../components/figure/figure-of-text';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { Explained } from '../../components/glossary/Explained';
import { Outcome } from '../../components/Outcome';
import { QuestionText } from '../../components/question/QuestionText';
import { useDocument } from '../../state/document';
import { useScreen } from '../../state/screen';
import { OtherLabels } from '../../state/view';
import { giveAnswer } from '../../state/work-actions';
import { answersAside, earlierAnswer } from '../../storage/answers';
import { bringBack } from '../../storage/keeping';
import { useShelf } from '../../storage/pieces';
import { CONTROLS } from './controls';
import { TaskVerdict } from './Verdict';
import './task.css';

/** The open task and its mark, wherever it stands. In a lesson, the page's text is the question. */
export default function TaskView(): ReactNode {
  const open = useDocument(openTask);
  const activity = useDocument((document) => document.activity);
  const hasExample = useDocument((document) => screenOf(document) === 'workbench');
  if (!open || activity.kind === 'free') return null;
  const { id, task, answer } = open;
  const { control } = kindOfTask(task);
  const { Input, verdict } = CONTROLS[control];
  const { ask, demands } = wordsOfTask(task);
  const inSet = activity.kind === 'set' ? activity : undefined;
  const mode = inSet?.set.mode ?? 'practice';
  const marked = inSet?.marks?.at(pageNumber(inSet));
  const isHandIn = inSet?.origin === 'hand-in';
  const isGivenOnCanvas = hasExample || (isOnCanvas(task) && control !== 'drawing');
  return (
    <OtherLabels value={LONG_NAMES}>
      <div className="task" key={`${id} ${demandOf(task)}`}>
        {inSet && <QuestionText text={ask} />}
        {demands && (
          <p className="goal">
            <Explained text={demands} />
          </p>
        )}
        {inSet && !marked && control === 'drawing' && (
          <details className="note">
            <summary>How to draw</summary>
            {HOW_TO.draw} You can also drop a JFLAP file here, or press “Open”. It then goes into your hand-in.
          </details>
        )}
        <EarlierAnswer paged={activity} open={open} />
        <div className="task-work">
          {!isGivenOnCanvas && <GivenLanguages task={task} />}
          <div>
            {Input && <Input task={task} answer={answer} isJudged={mode === 'practice'} />}
            {marked && (
              <div role="status" aria-label="Feedback" className="task-verdict">
                <Outcome
                  outcome={marked.points === marked.of ? 'solved' : marked.points > 0 ? 'unfinished' : 'wrong'}
                  hasWord={false}
                >
                  <b>
                    {marked.points} of {counted(marked.of, 'point')}.
                  </b>{' '}
                  {marked.feedback}
                </Outcome>
              </div>
            )}
            {!marked && isHandIn && (
              <p className="note">A hand-in holds no solutions. It is judged when it is marked against the set.</p>
            )}
            {!marked && !isHandIn && verdict !== 'never' && (
              <TaskVerdict
                open={open}
                mode={mode}
                problem={inSet && !levelOf(inSet) ? inSet.set.problems[pageNumber(inSet)] : undefined}
              />
            )}
          </div>
        </div>
      </div>
    </OtherLabels>
  );
}

/** Offers an answer that was set aside. That to an old version of a task is offered only until there is a new one. */
function EarlierAnswer({ paged, open }: { paged: Paged; open: OpenTask }): ReactNode {
  const isPacked = useScreen((screen) => screen.isPacked);
  useShelf((shelf) => shelf.revision);
  if (isPacked) return null;
  const aside = answersAside(paged, open);
  const earlier = aside.length > 0 || isAnswered(open.task, open) ? undefined : earlierAnswer(paged, open);
  return (
    (earlier ?? aside.length > 0) && (
      <p className="note offer">
        {earlier
          ? `You have answered a different question at this place in a ${paged.kind} with the same title.`
          : 'This question had another answer before.'}{' '}
        <button className="link-button" onClick={() => (earlier ? giveAnswer(earlier) : bringBack(open.id, aside))}>
          Bring that answer back
        </button>
      </p>
    )
  );
}

/** The automata or expressions that a task is about. */
function GivenLanguages({ task }: { task: Task }): ReactNode {
  const { given, second } = task;
  return (
    given && (
      <div className="given-languages">
        <GivenLanguage language={given} title={second && 'First'} />
        {second && <GivenLanguage language={second} title="Second" />}
      </div>
    )
  );
}

function GivenLanguage({ language: { text, syntax }, title }: { language: StoredLanguage; title?: string }): ReactNode {
  const figure = useMemo(() => (syntax ? undefined : figureOfText(text)), [text, syntax]);
  return (
    <figure>
      {title && <figcaption className="heading">{title}</figcaption>}
      {figure ? (
        <>
          <SmallFigure figure={figure} />
          <details className="note">
            <summary>As text</summary>
            <pre>{text}</pre>
          </details>
        </>
      ) : (
        <code className="given-expression">{text}</code>
      )}
    </figure>
  );
}
