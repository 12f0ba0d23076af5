import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { showWord } from '../../../formats/notation/words';
import type { OpenTask } from '../../../teaching/document/in-view';
import { pointsFor, type ProblemSet, type SetProblem } from '../../../teaching/sets/problem-set';
import { type Answer, bareAnswer } from '../../../teaching/tasks/common/answer';
import { isAnswered, kindOfTask } from '../../../teaching/tasks/task';
import { counted, shortened } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { Explained } from '../../components/glossary/Explained';
import { Outcome } from '../../components/Outcome';
import { useInSight } from '../../components/keep-in-sight';
import { recordMark } from '../../state/document';
import { playWord } from '../../state/player';
import { useJob } from '../../state/use-job';
import { ANSWER_FORM, CONTROLS } from './controls';

const worker = new LatestJobWorker();

interface VerdictProps {
  readonly open: OpenTask;
  readonly mode: ProblemSet['mode'];
  /** If the task is worth points. */
  readonly problem?: SetProblem;
}

/** The mark. In a marked set, only whether the answer has the right form. */
export function TaskVerdict({ open: { task, answer, best }, mode, problem }: VerdictProps): ReactNode {
  const { control } = kindOfTask(task);
  const { verdict, speaksForItself } = CONTROLS[control];
  // As a text, the answer stays the same while states are only dragged.
  const written = useMemo(() => JSON.stringify(bareAnswer(answer)), [answer]);
  const judged = useMemo(() => JSON.parse(written) as Answer, [written]);
  const [checked, setChecked] = useState<string>();
  const waits = verdict === 'on-request';
  const isAsked = waits ? checked === written : verdict === 'always' || isAnswered(task, { answer });
  const ending = useJob(
    worker,
    useMemo(
      () => (isAsked ? (jobs: RemoteJobs) => jobs.judge(task, judged, mode) : undefined),
      [isAsked, task, judged, mode],
    ),
  );
  const mark = ending?.kind === 'done' ? ending.result : undefined;
  useEffect(() => mark && recordMark(task, judged, mark), [task, judged, mark]);
  const place = useInSight(control === 'worksheet' && mark?.outcome === 'solved');
  const wrongWords =
    control === 'drawing' ? [mark?.wronglyAccepted, mark?.wronglyRejected].filter((word) => word !== undefined) : [];

  return (
    <>
      {waits && (
        <form id={ANSWER_FORM} className="row" action={() => setChecked(written)}>
          <button className="button small primary">{mode === 'practice' ? 'Check' : 'Check the format'}</button>
        </form>
      )}
      <div ref={place} role="status" aria-label="Verdict" className="task-verdict">
        {isAsked && !ending && (waits || verdict === 'always') && <p className="verdict">Checking…</p>}
        {ending?.kind === 'failed' && <p className="error-text">{ending.reason}</p>}
        {!isAsked && best === 1 && <p className="note">You have solved this problem.</p>}
        {mark && !(control === 'worksheet' && mark.outcome === 'wrong') && (
          <Outcome outcome={mark.outcome} hasWord={mode === 'practice' && !speaksForItself}>
            <Explained text={mark.remark} />
            {problem &&
              mark.share > 0 &&
              mark.share < 1 &&
              ` That is worth ${pointsFor(problem, mark.share)} of ${counted(problem.points, 'point')}.`}
          </Outcome>
        )}
      </div>
      {wrongWords.length > 0 && (
        <p className="row">
          {wrongWords.map((word, index) => (
            <button key={index} className="button small" onClick={() => void playWord(0, word)}>
              Run {shortened(showWord(word, [word]), 20)}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
