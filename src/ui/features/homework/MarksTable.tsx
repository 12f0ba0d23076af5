import { type ReactNode, useMemo, useState } from 'react';
import { appendTo } from '../../../core/collections/grouping';
import { keyOfProblem, NO_DECISIONS } from '../../../teaching/marking/decisions';
import type { ClassMarks } from '../../../teaching/marking/mark-class';
import {
  accountInWords,
  commonMistakes,
  flagCount,
  mistakesInWords,
  totalOf,
  withDecisions,
} from '../../../teaching/marking/report';
import type { ProblemSet } from '../../../teaching/sets/problem-set';
import { counted, quoted } from '../../../text/english';
import { decide, decisionsUnderOtherTitle, useDecisions } from '../../storage/marking';
import { ChosenAnswer } from './ChosenAnswer';
import { MarksOut } from './MarksOut';
import '../../components/table.css';

const MOST_STRAYS_SHOWN = 20;

/** The account of the files, and a row for each student with a column for each problem. Pressing a mark shows its answer. */
export function MarksTable({ set, judged }: { set: ProblemSet; judged: ClassMarks }): ReactNode {
  const decisions = useDecisions(set);
  const marks = useMemo(() => withDecisions(judged, set, decisions), [judged, set, decisions]);
  const { students, strays } = marks;
  const [chosen, choose] = useState<{ row: number; column: number }>();
  const [showsFlagged, setShowsFlagged] = useState(false);
  const flagged = new Set(students.filter(flagCount));
  const earlier = decisions === NO_DECISIONS ? decisionsUnderOtherTitle(set, judged) : undefined;
  const isChosen = chosen && chosen.row < students.length && chosen.column < set.problems.length;
  return (
    <>
      <div role="status" aria-label="Account" className="account">
        <b>{counted(students.length, 'student')} marked.</b>
        <ul>
          {accountInWords(marks).map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </div>
      {strays.slice(0, MOST_STRAYS_SHOWN).map((stray) => (
        <p key={stray} className="error-text">
          Not marked: {stray}
        </p>
      ))}
      {strays.length > MOST_STRAYS_SHOWN && (
        <p className="error-text">And {strays.length - MOST_STRAYS_SHOWN} more are not marked.</p>
      )}
      {earlier && (
        <p className="row">
          You have changed marks of these answers while the set was called {quoted(earlier.title)}.
          <button className="button small" onClick={() => decide(set, () => earlier.value)}>
            Use those changes here
          </button>
        </p>
      )}
      {flagged.size > 0 && (
        <label className="check">
          <input type="checkbox" checked={showsFlagged} onChange={({ target }) => setShowsFlagged(target.checked)} />
          Only the {flagged.size} with a flag ⚑, which you should look at
        </label>
      )}
      <div className="marks">
        <div className="table-box" tabIndex={0}>
          <table aria-label="Marks">
            <thead>
              <tr>
                <th>Student</th>
                {set.problems.map((problem) => (
                  <th key={problem.id}>
                    {problem.id} ({decisions.dropped.includes(keyOfProblem(problem)) ? 'dropped' : problem.points})
                  </th>
                ))}
                <th>Total</th>
              </tr>
            </thead>
            <tbody>
              {students.map(
                (marked, row) =>
                  (!showsFlagged || flagged.has(marked)) && (
                    <tr key={row}>
                      <td>
                        {marked.student}
                        {marked.flags.length > 0 && ' ⚑'}
                      </td>
                      {marked.answers.map(({ problem, points, isFlagged, isChanged, comment }, column) => (
                        <td key={problem}>
                          <button
                            className="link-button"
                            aria-label={`${marked.student}, ${problem}: ${counted(points, 'point')}${isFlagged ? ', flagged' : ''}${isChanged || comment ? ', changed by you' : ''}`}
                            aria-pressed={chosen?.row === row && chosen.column === column}
                            onClick={() => choose({ row, column })}
                          >
                            {points}
                            {isFlagged && ' ⚑'}
                            {(isChanged || comment) && ' ✎'}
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
        {isChosen ? (
          <ChosenAnswer key={`${chosen.row} ${chosen.column}`} set={set} marks={marks} judged={judged} {...chosen} />
        ) : (
          <p className="note">Press a mark to see the answer, to change the mark, or to add a comment.</p>
        )}
      </div>
      <h3>By problem</h3>
      <p className="note">To mend a key, change the set’s solution. All is then marked again, and your changes stay.</p>
      {set.problems.map((problem, column) => (
        <ProblemSummary
          key={problem.id}
          set={set}
          marks={marks}
          column={column}
          onChoose={(row) => choose({ row, column })}
        />
      ))}
      <MarksOut set={set} marks={marks} />
    </>
  );
}

const MOST_GROUPS_SHOWN = 12;

/** The commonest wrong words, and the equal answers, so that one decision can cover a whole group. */
function ProblemSummary({
  set,
  marks,
  column,
  onChoose,
}: {
  set: ProblemSet;
  marks: ClassMarks;
  column: number;
  onChoose: (row: number) => void;
}): ReactNode {
  const problem = set.problems[column];
  const key = keyOfProblem(problem);
  const isDropped = useDecisions(set).dropped.includes(key);
  const groups = new Map<string, number[]>();
  marks.students.forEach(({ answers }, row) => answers[column].isGiven && appendTo(groups, answers[column].group, row));
  const largest = [...groups.values()]
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_GROUPS_SHOWN);
  const pointsOf = (rows: readonly number[]): string => {
    const points = rows.map((row) => marks.students[row].answers[column].points);
    const [least, most] = [Math.min(...points), Math.max(...points)];
    return `${least < most ? `${least} to ` : ''}${counted(most, 'point')}`;
  };
  const toggle = (): void =>
    decide(set, (before) => ({
      ...before,
      dropped: isDropped ? before.dropped.filter((own) => own !== key) : [...before.dropped, key],
    }));
  return (
    <div className="problem-summary" role="group" aria-label={`Problem ${problem.id}`}>
      <p className="row">
        <b>{problem.id}</b>
        <label className="check">
          <input type="checkbox" checked={isDropped} onChange={toggle} />
          Drop this problem
        </label>
      </p>
      <p>Commonest wrong words: {mistakesInWords(commonMistakes(marks, problem.id)) || 'none'}</p>
      <p className="row">
        {largest.length > 0 ? 'Equal answers:' : 'No two answers are equal.'}
        {largest.map((rows) => (
          <button key={rows[0]} className="button small" onClick={() => onChoose(rows[0])}>
            {rows.length} students, with {pointsOf(rows)}
          </button>
        ))}
      </p>
    </div>
  );
}
