import { Fragment, type ReactNode, useMemo, useState } from 'react';
import { csvOf } from '../../../formats/export/csv';
import { plainText } from '../../../playback/caption';
import type { ClassMarks, MarkedStudent } from '../../../teaching/marking/mark-class';
import { commonMistakes, handInOfStudent, mistakesInWords, rowsOfMarks, rowsOfTotals, totalOf } from '../../../teaching/marking/report';
import { type ProblemSet, variantFor } from '../../../teaching/sets/problem-set';
import { counted, shortened } from '../../../text/english';
import { download } from '../../components/download';
import { figureOfText } from '../../components/figure/figure-of-text';
import { SmallFigure } from '../../components/figure/SmallFigure';
import { Outcome } from '../../components/Outcome';
import { stemFrom } from '../../components/save-document';
import { openPaged } from '../../storage/navigate';
import '../../components/table.css';

const MOST_STRAYS_SHOWN = 20;

/** A row for each student, and a column for each problem. Pressing a mark shows its answer. */
export function MarksTable({ set, marks }: { set: ProblemSet; marks: ClassMarks }): ReactNode {
  const { students, strays } = marks;
  const [chosen, choose] = useState<{ row: number; column: number }>();
  const [showsFlagged, setShowsFlagged] = useState(false);
  const flagged = students.filter(({ answers }) => answers.some(({ isFlagged }) => isFlagged));
  const save = (name: string, rows: (string | number)[][]): void =>
    download(`${stemFrom(set.title)}-${name}.csv`, new Blob([csvOf(rows)], { type: 'text/csv' }));
  const student = chosen && students.at(chosen.row);
  return (
    <>
      <div className="row">
        <b role="status">{counted(students.length, 'student')} marked.</b>
        <button className="button small primary" onClick={() => save('marks', rowsOfMarks(marks))}>
          Download all marks
        </button>
        <button className="button small" onClick={() => save('totals', rowsOfTotals(marks))}>
          Download the totals
        </button>
        {flagged.length > 0 && (
          <label className="check">
            <input type="checkbox" checked={showsFlagged} onChange={({ target }) => setShowsFlagged(target.checked)} />
            Only the {flagged.length} with a flag ⚑, which you should look at
          </label>
        )}
      </div>
      {strays.slice(0, MOST_STRAYS_SHOWN).map((stray) => (
        <p key={stray} className="problem">
          Not marked: {stray}
        </p>
      ))}
      {strays.length > MOST_STRAYS_SHOWN && (
        <p className="problem">And {strays.length - MOST_STRAYS_SHOWN} more are not marked.</p>
      )}
      <div className="marks">
        <div className="table-box" tabIndex={0}>
          <table aria-label="Marks">
            <thead>
              <tr>
                <th>Student</th>
                {set.problems.map(({ id, points }) => (
                  <th key={id}>
                    {id} ({points})
                  </th>
                ))}
                <th>Total</th>
              </tr>
            </thead>
            <tbody>
              {students.map(
                (marked, row) =>
                  (!showsFlagged || flagged.includes(marked)) && (
                    <tr key={row}>
                      <td>{marked.student}</td>
                      {marked.answers.map(({ problem, points, isFlagged }, column) => (
                        <td key={problem}>
                          <button
                            className="link-button"
                            aria-label={`${marked.student}, ${problem}: ${counted(points, 'point')}${isFlagged ? ', flagged' : ''}`}
                            aria-pressed={chosen?.row === row && chosen.column === column}
                            onClick={() => choose({ row, column })}
                          >
                            {points}
                            {isFlagged && ' ⚑'}
                          </button>
                        </td>
                      ))}
                      <td>
                        <b>{totalOf(marked)}</b>
                      </td>
                    </tr>
                  ),
              )}
            </tbody>
          </table>
        </div>
        {student ? (
          <ChosenAnswer set={set} student={student} column={chosen.column} />
        ) : (
          <p className="note">Press a mark to see the answer and its feedback.</p>
        )}
      </div>
      <h3>Commonest wrong words</h3>
      <dl className="mistakes" aria-label="Commonest wrong words">
        {set.problems.map(({ id }) => (
          <Fragment key={id}>
            <dt>{id}</dt>
            <dd>{mistakesInWords(commonMistakes(marks, id)) || 'none'}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}

function ChosenAnswer({
  set,
  student,
  column,
}: {
  set: ProblemSet;
  student: MarkedStudent;
  column: number;
}): ReactNode {
  const { problem, outcome, remark, answer } = student.answers[column] ?? student.answers[0];
  const drawn = answer?.kind === 'hand' && answer.value.isDrawing ? answer.value.start : undefined;
  const figure = useMemo(() => (drawn === undefined ? undefined : figureOfText(drawn)), [drawn]);
  return (
    <section aria-label="The answer">
      <b>
        {student.student}, {problem}
      </b>
      <p className="note">
        {shortened(variantFor(set.problems[column] ?? set.problems[0], student.studentId).ask, 300)}
      </p>
      {figure && <SmallFigure figure={figure} />}
      {answer?.kind === 'text' && (
        <p>
          <code>{shortened(answer.value, 2_000)}</code>
        </p>
      )}
      <Outcome outcome={outcome} hasWord={false}>
        {plainText(remark)}
      </Outcome>
      {answer && (
        <button className="link-button" onClick={() => openPaged(handInOfStudent(set, student, column))}>
          Open it as the student saw it
        </button>
      )}
    </section>
  );
}
