import { type ReactNode, useMemo, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import type { Diagnostic } from '../../../core/errors';
import { FIRST_SET, READY_SETS } from '../../../teaching/course/ready-sets';
import { counted, shortened } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { download } from '../../components/download';
import { Outcome } from '../../components/Outcome';
import { stemFrom } from '../../components/save-document';
import { useJob } from '../../state/use-job';
import { chooseDraft, editDraft, openDraft, titleOfDraft, useDrafts } from '../../storage/drafts';
import { GivingOut } from './GivingOut';
import { Marking } from './Marking';
import { SetForm } from './SetForm';
import './homework.css';

const worker = new LatestJobWorker();

/** Where a lecturer writes a problem set, gives it out, and marks it. */
export default function Homework(): ReactNode {
  const { text = FIRST_SET, others } = useDrafts();
  const [isForm, setForm] = useState(true);
  const field = useRef<HTMLTextAreaElement>(null);
  const ending = useJob(
    worker,
    useMemo(() => (jobs: RemoteJobs) => jobs.readProblemSet(text), [text]),
  );
  const read = ending?.kind === 'done' ? ending.result : undefined;
  const set = read?.ok ? read.result : undefined;
  const locate = ({ span }: Diagnostic): void => {
    flushSync(() => setForm(false));
    field.current?.focus();
    field.current?.setSelectionRange(span?.start ?? 0, span?.end ?? 0);
  };
  return (
    <div className="homework">
      <section aria-label="The set">
        <h2>1. Write the set</h2>
        <div className="row">
          <select
            className="button"
            aria-label="Start from a ready set"
            value=""
            onChange={({ target }) => openDraft(READY_SETS[Number(target.value)].text, true)}
          >
            <option value="" disabled>
              Start from a lesson’s set…
            </option>
            {READY_SETS.map(({ title }, index) => (
              <option key={title} value={index}>
                {index + 1}. {title}
              </option>
            ))}
          </select>
          <button className="button" aria-pressed={!isForm} onClick={() => setForm(!isForm)}>
            {isForm ? 'Edit as YAML' : 'Edit as a form'}
          </button>
          <button
            className="button"
            onClick={() => download(`${stemFrom(set?.title ?? 'set')}.yaml`, new Blob([text], { type: 'text/yaml' }))}
          >
            Download YAML
          </button>
          {others.length > 0 && (
            <select
              className="button"
              aria-label="Your other sets"
              value=""
              onChange={({ target }) => chooseDraft(target.value)}
            >
              <option value="" disabled>
                Go back to a set of yours…
              </option>
              {others.map(([id, other]) => (
                <option key={id} value={id}>
                  {shortened(titleOfDraft(other), 40)}
                </option>
              ))}
            </select>
          )}
        </div>
        {isForm ? (
          <SetForm text={text} set={set} />
        ) : (
          <textarea
            ref={field}
            className="field yaml"
            aria-label="The set as YAML"
            wrap="off"
            spellCheck={false}
            autoCapitalize="off"
            value={text}
            onChange={({ target }) => editDraft(target.value)}
          />
        )}
      </section>
      <section className="giving-out" aria-label="Give it out">
        <h2>2. Give it out</h2>
        <div role="status" aria-label="Check of the set">
          {!ending && <p className="verdict">Checking…</p>}
          {ending?.kind === 'failed' && <p className="error-text">{ending.reason}</p>}
          {read?.ok === false && (
            <Outcome outcome="wrong" hasWord={false}>
              {read.diagnostic.message}{' '}
              {read.diagnostic.line && (
                <button className="link-button" onClick={() => locate(read.diagnostic)}>
                  Line {read.diagnostic.line}
                </button>
              )}
            </Outcome>
          )}
          {set && (
            <Outcome outcome="solved" hasWord={false}>
              {counted(set.problems.length, 'problem')},{' '}
              {counted(
                set.problems.reduce((sum, { points }) => sum + points, 0),
                'point',
              )}
              . Each problem can be solved.
            </Outcome>
          )}
        </div>
        {set && <GivingOut set={set} />}
      </section>
      <Marking set={set} heading="3. Mark it" />
    </div>
  );
}
