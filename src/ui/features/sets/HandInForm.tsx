import { Dialog } from 'radix-ui';
import { type ReactNode, useMemo, useState } from 'react';
import { DOCUMENT_LIMITS } from '../../../formats/document/fields';
import { byNumber, list, plainText } from '../../../playback/caption';
import { slotsOf } from '../../../teaching/document/in-view';
import { handInOf, hasVariants, type OpenSet } from '../../../teaching/sets/problem-set';
import { workOn } from '../../../teaching/tasks/common/answer';
import { isAnswered } from '../../../teaching/tasks/task';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { LinkField } from '../../components/LinkField';
import { saveDocument } from '../../components/save-document';
import { useJob } from '../../state/use-job';
import { signAs, startSetAgain } from '../../storage/navigate';

const worker = new LatestJobWorker();

export function HandInForm({ open }: { open: OpenSet }): ReactNode {
  const [made, setMade] = useState<{ activity: OpenSet }>();
  const checked = useJob(
    worker,
    useMemo(() => (jobs: RemoteJobs) => jobs.faultyAnswers(open), [open]),
  );
  const faulty = checked?.kind === 'done' ? checked.result.map(String) : [];
  const { set, name, studentId } = open;
  const empty = slotsOf(open).flatMap(({ id, task }, index) =>
    task && isAnswered(task, workOn(open, id)) ? [] : String(index + 1),
  );
  const make = (form: FormData): void => {
    const signed = { name: (form.get('name') as string).trim(), studentId: (form.get('id') as string).trim() };
    signAs(signed.name, signed.studentId);
    setMade({ activity: handInOf({ ...open, ...signed }) });
  };
  return (
    <div className="form">
      {empty.length > 0 && (
        <p className="error-text">
          You have no answer to {byNumber(empty, 'problem', 'problems')} {plainText(list(empty))}.
        </p>
      )}
      {faulty.length > 0 && (
        <p className="error-text" role="alert">
          Look again at {byNumber(faulty, 'problem', 'problems')} {plainText(list(faulty))}: your answer can’t be read,
          or breaks a condition.
        </p>
      )}
      {made ? (
        <>
          <LinkField document={made}>
            It holds all your answers. Nothing has been sent yet: give the link or the file to your teacher.
          </LinkField>
          <button className="button" onClick={() => saveDocument(made)}>
            Download it as a file
          </button>
        </>
      ) : (
        <form className="form" action={make}>
          <label>
            Your name
            <input className="field" name="name" required defaultValue={name} maxLength={DOCUMENT_LIMITS.title} />
          </label>
          <label>
            Your student ID
            <input
              className="field"
              name="id"
              defaultValue={studentId}
              readOnly={hasVariants(set)}
              maxLength={DOCUMENT_LIMITS.title}
              autoCapitalize="off"
            />
          </label>
          <button className="button primary">Make the link</button>
        </form>
      )}
      {open.origin !== 'hand-in' && (
        <Dialog.Close className="link-button" onClick={startSetAgain}>
          Start the set again{hasVariants(set) && ', with another ID'}
        </Dialog.Close>
      )}
    </div>
  );
}
