import { type ReactNode, useMemo, useState } from 'react';
import { InputError } from '../../../core/errors';
import { csvOf } from '../../../formats/export/csv';
import { attempt } from '../../../formats/import/common/notes';
import { decodeFile } from '../../../formats/import/decode';
import { type Decisions, NO_DECISIONS, readDecisions, writeDecisions } from '../../../teaching/marking/decisions';
import { ColumnError, fillGradebook } from '../../../teaching/marking/gradebook';
import type { ClassMarks } from '../../../teaching/marking/mark-class';
import { rowsOfMarks, rowsOfTotals } from '../../../teaching/marking/report';
import type { ProblemSet } from '../../../teaching/sets/problem-set';
import { counted } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { download } from '../../components/download';
import { FileButton } from '../../components/FileButton';
import { stemFrom } from '../../components/save-document';
import { notify, offerUndo } from '../../state/notices';
import { decide, useDecisions } from '../../storage/marking';

const worker = new LatestJobWorker();

/** The ways out: lists, the site's own gradebook, the students' feedback, and the lecturer's changes. */
export function MarksOut({ set, marks }: { set: ProblemSet; marks: ClassMarks }): ReactNode {
  const decisions = useDecisions(set);
  const count = Object.keys(decisions.changes).length + decisions.dropped.length;
  const [share, setShare] = useState<number>();
  const save = (name: string, content: string | Uint8Array, type: string): void =>
    download(`${stemFrom(set.title)}-${name}`, new Blob([content as BlobPart], { type }));
  const saveFeedback = async (): Promise<void> => {
    setShare(0);
    const ending = await worker.run(
      (jobs) => jobs.feedbackZip(set, marks, location.href),
      (progress) => setShare(progress.share),
    );
    setShare(undefined);
    if (ending.kind === 'done') save('feedback.zip', ending.result, 'application/zip');
    if (ending.kind === 'failed') notify('error', `The feedback was not made. ${ending.reason}`);
  };
  const replace = (next: Decisions, news: string): void => {
    decide(set, () => next);
    offerUndo(news, () => decide(set, () => decisions));
  };
  const openChanges = async ([file]: readonly File[]): Promise<void> => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const read = attempt(() => readDecisions(decodeFile(bytes).text, set));
    if (read instanceof InputError) return notify('error', `${file.name} was not opened. ${read.message}`);
    replace(
      {
        dropped: [...new Set([...decisions.dropped, ...read.dropped])],
        changes: { ...decisions.changes, ...read.changes },
      },
      'The changes in that file are applied.',
    );
  };
  return (
    <>
      <h3>Into your course site</h3>
      <Gradebook set={set} marks={marks} />
      <div className="row">
        <button className="button" disabled={share !== undefined} onClick={() => void saveFeedback()}>
          Download the feedback
        </button>
        {share !== undefined && <progress aria-label="Feedback" value={share} />}
        <button className="button" onClick={() => save('marks.csv', csvOf(rowsOfMarks(marks)), 'text/csv')}>
          Download all marks
        </button>
        <button className="button" onClick={() => save('totals.csv', csvOf(rowsOfTotals(marks)), 'text/csv')}>
          Download the totals
        </button>
      </div>
      <p className="note">
        The feedback is a zip with a page and a link for each student. Moodle takes it as feedback files.
      </p>
      <p className="row">
        {count === 0
          ? 'You have changed no mark.'
          : `Your ${counted(count, 'change is', 'changes are')} kept in this browser.`}
        {count > 0 && (
          <button
            className="link-button"
            onClick={() => save('changes.json', writeDecisions(set.title, decisions), 'application/json')}
          >
            Save the changes to a file
          </button>
        )}
        <FileButton label="Open a file of changes" className="link-button" onFiles={openChanges} />
        {count > 0 && (
          <button className="link-button" onClick={() => replace(NO_DECISIONS, 'All your changes are taken back.')}>
            Take them all back
          </button>
        )}
      </p>
    </>
  );
}

function Gradebook({ set, marks }: { set: ProblemSet; marks: ClassMarks }): ReactNode {
  const [given, give] = useState<{ name: string; bytes: Uint8Array; column?: string }>();
  const filled = useMemo(
    () => given && attempt(() => fillGradebook(given.bytes, set, marks, given.column)),
    [given, set, marks],
  );
  const take = async ([file]: readonly File[]): Promise<void> =>
    give({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
  return (
    <>
      <p className="row">
        <FileButton label="Fill in a gradebook" onFiles={take} />
        <span className="note">Give the grading worksheet from Moodle, or the export of Canvas’s gradebook.</span>
      </p>
      <div role="status" aria-label="Gradebook">
        {given && filled instanceof InputError && (
          <p className="error-text">
            {given.name} was not filled in. {filled instanceof ColumnError ? 'Which assignment is it?' : filled.message}
          </p>
        )}
        {given && filled instanceof ColumnError && (
          <p className="row">
            {filled.columns.map((column) => (
              <button key={column} className="button small" onClick={() => give({ ...given, column })}>
                {column}
              </button>
            ))}
          </p>
        )}
        {given && filled && !(filled instanceof InputError) && (
          <>
            <p>{filled.summary}</p>
            {filled.warnings.map((warning, index) => (
              <p key={index} className="error-text">
                {warning}
              </p>
            ))}
            <p className="row">
              <button
                className="button primary"
                onClick={() =>
                  download(
                    given.name.replace(/(\.csv)?$/i, '-filled.csv'),
                    new Blob([filled.text], { type: 'text/csv' }),
                  )
                }
              >
                Download the filled gradebook
              </button>
            </p>
          </>
        )}
      </div>
    </>
  );
}
