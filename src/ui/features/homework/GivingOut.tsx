import { type ReactNode, useMemo, useTransition } from 'react';
import { forStudents, type ProblemSet } from '../../../teaching/sets/problem-set';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import { download } from '../../components/download';
import { LinkField } from '../../components/LinkField';
import { Modal } from '../../components/Modal';
import { stemFrom } from '../../components/save-document';
import { notify } from '../../state/notices';
import { openPaged } from '../../storage/navigate';

const worker = new LatestJobWorker();

export function GivingOut({ set }: { set: ProblemSet }): ReactNode {
  const students = useMemo(() => ({ activity: forStudents(set) }), [set]);
  const [isPacking, startPacking] = useTransition();
  return (
    <>
      <div className="row">
        <button className="button" onClick={() => openPaged(forStudents(set, 'preview'))}>
          Preview as a student
        </button>
        <Modal trigger={<button className="button primary">Students’ link</button>} title="The students’ link" isNarrow>
          <LinkField document={students}>
            Give it to your students. You need this set again for marking, so save it with “Download YAML”.
          </LinkField>
        </Modal>
        {set.mode === 'practice' && (
          <button className="button" disabled={isPacking} onClick={() => startPacking(() => pack(set))}>
            {isPacking ? 'Packing…' : 'SCORM package'}
          </button>
        )}
      </div>
      <p className="note">
        {set.mode === 'practice'
          ? 'A practice set judges at once, so its link holds the solutions. They are not shown, but a student can unpack the link and read them. The score of a SCORM package is computed on the student’s machine, and can be faked. For homework that counts, choose the mode “marked”.'
          : 'The link of a marked set holds no solution. Students are told only whether an answer meets the conditions. You judge the answers below.'}
      </p>
      <p className="note">
        <b>What a static page can’t prevent.</b> A student can solve a problem in the Workbench in another tab, copy
        from a friend, or type another name. Nothing records when the work was done. So collect the hand-ins through
        your course site, which knows who sent what, and when.
      </p>
    </>
  );
}

/** The package holds a copy of this very app, whose build lists its files. */
async function pack(set: ProblemSet): Promise<void> {
  const fetched = async (path: string): Promise<Response> => {
    const response = await fetch(path);
    if (!response.ok) throw new Error(`${path} is missing`);
    return response;
  };
  try {
    const paths = (await (await fetched('files.json')).json()) as string[];
    const files = await Promise.all(
      paths.map(async (path) => [path, new Uint8Array(await (await fetched(path)).arrayBuffer())] as const),
    );
    const ending = await worker.run((jobs) => jobs.scormPackage(set, Object.fromEntries(files)));
    if (ending.kind === 'dropped') return;
    if (ending.kind === 'failed' || !ending.result.ok)
      throw new Error(ending.kind === 'failed' ? ending.reason : 'The set can’t be packed');
    download(
      `${stemFrom(set.title)}.zip`,
      new Blob([ending.result.result as Uint8Array<ArrayBuffer>], { type: 'application/zip' }),
    );
  } catch (error) {
    notify('error', `The package was not made. ${String(error)}`);
  }
}
