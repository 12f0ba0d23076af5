import { type ReactNode, useMemo } from 'react';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { plainText } from '../../../playback/caption';
import { type Decision, keyOfDecision } from '../../../teaching/marking/decisions';
import type { ClassMarks } from '../../../teaching/marking/mark-class';
import { answerToShow, feedbackOf } from '../../../teaching/marking/report';
import { type ProblemSet, variantFor } from '../../../teaching/sets/problem-set';
import { wordsOfTask } from '../../../teaching/tasks/task';
import { figureOfText } from '../../components/figure/figure-of-text';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { LinkField } from '../../components/LinkField';
import { Modal } from '../../components/Modal';
import { Outcome } from '../../components/Outcome';
import { QuestionText } from '../../components/question/QuestionText';
import { useInSight } from '../../components/keep-in-sight';
import { decide, useDecisions } from '../../storage/marking';
import { openPaged } from '../../storage/navigate';

interface ChosenProps {
  readonly set: ProblemSet;
  readonly marks: ClassMarks;
  /** The marks before the lecturer's changes. */
  readonly judged: ClassMarks;
  readonly row: number;
  readonly column: number;
}

/** One answer with its feedback, and the lecturer's last word on it. */
export function ChosenAnswer({ set, marks, judged, row, column }: ChosenProps): ReactNode {
  const student = marks.students[row];
  const { problem, outcome, remark, answer, group, points: judgedPoints, of } = judged.students[row].answers[column];
  const task = variantFor(set.problems[column], student.studentId);
  const shown = useMemo(() => (answer ? answerToShow(task, answer) : []), [task, answer]);
  const figure = useMemo(() => (Array.isArray(shown) ? undefined : figureOfText(shown.start)), [shown]);
  const feedback = useMemo(() => ({ activity: feedbackOf(set, student, column) }), [set, student, column]);
  const { changes } = useDecisions(set);
  const [ownKey, groupKey] = [keyOfDecision(group, student.key), keyOfDecision(group)];
  const decidedKey = [ownKey, groupKey].find((key) => key in changes);
  const equal = judged.students.filter(({ answers }) => answers[column].group === group).length;
  const { points, comment } = student.answers[column];
  const place = useInSight(true);

  const change = (key: string, decision?: Decision): void =>
    decide(set, (before) => {
      const others = Object.entries(before.changes).filter(([other]) => other !== key && other !== ownKey);
      return { ...before, changes: Object.fromEntries(decision ? [...others, [key, decision]] : others) };
    });
  const submit = (form: FormData): void => {
    const given = Number(form.get('points'));
    change(form.has('all') ? groupKey : ownKey, {
      share: given === judgedPoints || of === 0 ? undefined : given / of,
      comment: (form.get('comment') as string).trim(),
    });
  };
  return (
    <section ref={place} aria-label="The answer">
      <b>
        {student.student}, {problem}
      </b>
      {student.flags.map((flag) => (
        <p key={flag} className="error-text">
          ⚑ {flag}
        </p>
      ))}
      {student.note && <p className="note">{student.note}</p>}
      <QuestionText text={wordsOfTask(task).ask} />
      {figure ? <SmallFigure figure={figure} /> : <pre>{Array.isArray(shown) ? shown.join('\n') : shown.start}</pre>}
      <Outcome outcome={outcome} hasWord={false}>
        {plainText(remark)}
      </Outcome>
      <form className="form" action={submit} key={`${points} ${comment} ${decidedKey}`}>
        <label>
          Points, of {of}. Quotient gave {judgedPoints}.
          <input
            className="field"
            name="points"
            type="number"
            required
            min={0}
            max={of}
            step="any"
            defaultValue={decidedKey ? points : judgedPoints}
          />
        </label>
        <label>
          Comment for the student
          <textarea
            className="field"
            name="comment"
            rows={2}
            maxLength={DOCUMENT_LIMITS.note / 4}
            defaultValue={comment}
          />
        </label>
        {equal > 1 && (
          <label className="check">
            <input type="checkbox" name="all" defaultChecked={decidedKey === groupKey} />
            For all {equal} students with this answer
          </label>
        )}
        <p className="row">
          <button className="button small primary">Change the mark</button>
          {decidedKey && (
            <button type="button" className="link-button" onClick={() => change(decidedKey)}>
              Take the change back
            </button>
          )}
        </p>
      </form>
      <p className="row">
        <button className="link-button" onClick={() => openPaged(feedback.activity)}>
          Open it as the student will see it
        </button>
        <Modal trigger="Feedback link" title={`Feedback for ${student.student}`} isNarrow>
          <LinkField document={feedback}>It shows this student their answers, their marks and your comments.</LinkField>
        </Modal>
      </p>
    </section>
  );
}
