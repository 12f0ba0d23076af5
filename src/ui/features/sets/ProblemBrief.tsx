import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { newExample } from '../../../formats/document/example';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { pageNumber, slotsOf } from '../../../teaching/document/in-view';
import { levelOf, type OpenSet, scoreOf } from '../../../teaching/sets/problem-set';
import type { Task } from '../../../teaching/tasks/task';
import { counted } from '../../../text/english';
import { IconButton } from '../../components/IconButton';
import { Modal } from '../../components/Modal';
import { PageList } from '../../components/PageList';
import { QuestionText } from '../../components/question/QuestionText';
import { useScreen } from '../../state/screen';
import { goToArea, openExample, signAs, turnTo } from '../../storage/navigate';
import { HandInForm } from './HandInForm';
import { practise } from './practise';

interface ProblemProps {
  readonly open: OpenSet;
  /** The open task. */
  readonly children: ReactNode;
  /** Where the lecturer marks the hand-ins of a single exercise. */
  readonly marking: ReactNode;
}

/** The open problem, and the way through the set. */
export function ProblemBrief({ open, children, marking }: ProblemProps): ReactNode {
  const isPacked = useScreen((screen) => screen.isPacked);
  const { set, origin, name, studentId } = open;
  const [page, level] = [pageNumber(open), levelOf(open)];
  const task = slotsOf(open).at(page)?.task;
  const { id, points } = set.problems[page];
  const score = scoreOf(open);
  const isSingle = set.problems.length === 1;
  const leave = (): void => goToArea(level ? 'practice' : origin === 'link' ? 'lessons' : 'homework');
  return (
    <section className="brief" aria-label="Problem">
      <header>
        <h2>
          {set.title}
          {level && `, ${level}`}
        </h2>
        {!isPacked && <IconButton label="Close the set" icon={X} onClick={leave} />}
      </header>
      {origin === 'hand-in' && (
        <p className="note">
          This is the hand-in of {[name, studentId].filter(Boolean).join(', ') || 'a student'}.
          {open.marks &&
            ` It has earned ${Number(open.marks.reduce((sum, own) => sum + own.points, 0).toFixed(2))} of ${counted(
              open.marks.reduce((sum, own) => sum + own.of, 0),
              'point',
            )}.`}
        </p>
      )}
      {set.note && page === 0 && <QuestionText text={set.note} />}
      {!task ? (
        <StudentIdForm />
      ) : (
        <>
          {!isSingle && (
            <>
              <PageList open={open}>
                {set.mode === 'practice' && (
                  <span className="note" role="status" aria-label="Score">
                    {Number(score.points.toFixed(2))} of {counted(score.of, 'point')}
                  </span>
                )}
              </PageList>
              <p className="page-role" tabIndex={-1} ref={takeLostFocus} key={page}>
                Problem {page + 1} of {set.problems.length} ({id}), {counted(points, 'point')}
              </p>
            </>
          )}
          {children}
          <div className="row">
            {set.hasTools && task.given && !isPacked && (
              <button className="link-button" onClick={() => takeToWorkbench(task)}>
                Open in the Workbench
              </button>
            )}
            {isSingle && set.mode === 'practice' && origin === 'link' && !isPacked && (
              <Modal trigger="Mark answers" title="Mark your students’ answers">
                {marking}
              </Modal>
            )}
            <span className="pager-buttons">
              {level && (
                <button className="button small" onClick={() => void practise(task.kind, level)}>
                  Another one
                </button>
              )}
              {!isSingle && (
                <>
                  <button className="button small" disabled={page === 0} onClick={() => turnTo(page - 1)}>
                    Back
                  </button>
                  <button
                    className="button small"
                    disabled={page === set.problems.length - 1}
                    onClick={() => turnTo(page + 1)}
                  >
                    Next
                  </button>
                </>
              )}
              {!level && !isPacked && !open.marks && (
                <Modal
                  trigger={<button className="button small">Hand in</button>}
                  title={isSingle ? 'Hand in your answer' : 'Hand in the whole set'}
                  isNarrow
                >
                  <HandInForm open={open} />
                </Modal>
              )}
            </span>
          </div>
        </>
      )}
    </section>
  );
}

function takeToWorkbench({ given, second, alphabet }: Task): void {
  openExample(
    newExample({
      source: given?.text ?? '',
      syntax: given?.syntax,
      alphabet,
      second: second && { source: second.text, syntax: second.syntax },
    }),
  );
}

/** Turning the page can take away the button that had the focus. The keyboard then goes on from the new problem. */
function takeLostFocus(element: HTMLElement | null): void {
  const { activeElement, body } = document;
  if (navigator.userActivation.hasBeenActive && (activeElement === body || activeElement?.matches(':disabled')))
    element?.focus({ preventScroll: true });
}

function StudentIdForm(): ReactNode {
  const begin = (form: FormData): void => signAs('', (form.get('id') as string).trim());
  return (
    <form className="form" action={begin}>
      <label>
        Your student ID
        <input
          className="field"
          name="id"
          required
          maxLength={DOCUMENT_LIMITS.title}
          autoCapitalize="off"
          spellCheck={false}
        />
      </label>
      <p className="note">Your problems depend on your ID, so type it with care. Each ID has its own answers.</p>
      <button className="button primary">Begin</button>
    </form>
  );
}
