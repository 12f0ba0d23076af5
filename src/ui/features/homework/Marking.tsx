import { type ReactNode, useEffect, useMemo, useState } from 'react';
import { type Upload, ZIP_LIMITS } from '../../../teaching/marking/uploads';
import type { ProblemSet } from '../../../teaching/sets/problem-set';
import { counted } from '../../../text/english';
import { LatestJobWorker } from '../../../worker/latest-job-worker';
import type { RemoteJobs } from '../../../worker/thread';
import { DropZone } from '../../components/DropZone';
import { FileButton } from '../../components/FileButton';
import { offerUndo } from '../../state/notices';
import { useJob } from '../../state/use-job';
import { addUploads, changeHandedIn, restoreHandedIn, useHandedIn } from '../../storage/marking';
import { openFiles } from '../../storage/open-file';
import { MarksTable } from './MarksTable';
import './homework.css';

const worker = new LatestJobWorker();

async function takeFiles(files: readonly File[]): Promise<void> {
  if (files.length === 1 && /\.ya?ml$/i.test(files[0].name)) return openFiles(files);
  const uploads: Upload[] = [];
  for (const file of files) {
    const path = (file.webkitRelativePath || file.name).split('/');
    const read = async (): Promise<Upload['bytes']> => new Uint8Array(await file.arrayBuffer());
    const bytes =
      file.size > ZIP_LIMITS.outer.bytes
        ? 'The file is too large.'
        : await read().catch(() => 'The browser can’t read it. For a folder, press “Choose a folder”.');
    uploads.push({ path, bytes });
  }
  addUploads(uploads);
}

export function Marking({ set, heading }: { set?: ProblemSet; heading?: string }): ReactNode {
  const { uploads, pasted } = useHandedIn();
  useEffect(() => void restoreHandedIn(), []);
  const forget = (): void => {
    changeHandedIn({ uploads: [] });
    offerUndo('The hand-ins are forgotten.', () => changeHandedIn({ uploads }));
  };
  const [share, setShare] = useState(0);
  const job = useMemo(() => {
    const all = [
      ...uploads,
      ...(pasted.trim() === '' ? [] : [{ path: ['Pasted links'], bytes: new TextEncoder().encode(pasted) }]),
    ];
    return set && all.length > 0 ? (jobs: RemoteJobs) => jobs.markClass(set, all) : undefined;
  }, [set, uploads, pasted]);
  const ending = useJob(worker, job, (progress) => setShare(progress.share ?? 0));
  const marked = ending?.kind === 'done' ? ending.result : undefined;
  return (
    <section className="marking" aria-label="Marking">
      {heading && <h2>{heading}</h2>}
      <p className="note">
        Give hand-in files, the zip from your course site, or a folder with a folder for each student. A file such as{' '}
        <code>{set?.problems[0].id ?? 'abb'}.jff</code> answers the problem that it is named for. Nothing leaves this
        computer.
      </p>
      <div className="row">
        <FileButton label="Choose files" takes="files" onFiles={takeFiles} />
        <FileButton label="Choose a folder" takes="folder" onFiles={takeFiles} />
        {uploads.length > 0 && (
          <button className="link-button" onClick={forget}>
            Forget {uploads.length === 1 ? uploads[0].path.join('/') : `the ${counted(uploads.length, 'file')}`}
          </button>
        )}
      </div>
      <textarea
        className="field"
        aria-label="Links"
        placeholder="Or paste links, one on each line. An e-mail or ID may stand before each."
        rows={2}
        wrap="off"
        spellCheck={false}
        value={pasted}
        onChange={({ target }) => changeHandedIn({ pasted: target.value })}
      />
      {job && !ending && <progress aria-label="Marking" value={share} />}
      {(ending?.kind === 'failed' || marked?.ok === false) && (
        <p className="error-text" role="alert">
          {ending?.kind === 'failed' ? ending.reason : marked?.ok === false && marked.diagnostic.message}
        </p>
      )}
      {set && marked?.ok && <MarksTable set={set} judged={marked.result} />}
      {heading && <DropZone onFiles={takeFiles} />}
    </section>
  );
}
