import { describeDiagnostic, diagnosticOf } from '../../core/errors';
import type { Reading } from '../../formats/document/readings';
import type { Offer } from '../../formats/import/common/notes';
import { formatOf, TYPED_FORMATS } from '../../formats/import/detect';
import { enforceTextLimit } from '../../formats/limits';
import type { KeptSettings, OpenedText } from '../../runs/opening';
import { openTask } from '../../teaching/document/in-view';
import type { JobResult } from '../../worker/inputs';
import { LatestJobWorker } from '../../worker/latest-job-worker';
import type { RemoteJobs } from '../../worker/thread';
import { useDocument } from '../state/document';
import { dismissAll, notify } from '../state/notices';
import { keepSource } from '../state/opened-source';
import { replaceAnswer } from '../state/work-actions';
import { openDraft } from './drafts';
import { isMyWork, takeInMyWork } from './my-work';
import { openSaved } from './navigate';

const worker = new LatestJobWorker();

/** Makes the file the source and keeps the steps that apply to it. A bad file leaves the work as it is. */
export async function openFiles([file, ...others]: readonly File[]): Promise<void> {
  if (!file) return;
  const isOpen = await open(file, file.name);
  if (isOpen && others.length > 0)
    notify('note', `Only ${file.name} was opened: the workbench holds one automaton at a time.`);
}

/** A pasted file, the whole text of one, or a link to a document is opened. In a field, text is just text. */
export function openPasted(event: ClipboardEvent): void {
  const { target, clipboardData } = event;
  const isIn = (selector: string): boolean => target instanceof Element && target.closest(selector) !== null;
  if (!clipboardData || (isIn('input, textarea') && !isIn('.editor'))) return;
  const text = clipboardData.getData('text/plain');
  const files = text === '' ? [...clipboardData.files] : [];
  const [, link] = /^\s*https?:\S+#(v\d+\.\S+)\s*$/.exec(text) ?? [];
  const isTyped = text.trim() === '' || (isIn('.editor') && !link && TYPED_FORMATS.includes(formatOf(text)));
  if (files.length === 0 && isTyped) return;
  event.preventDefault();
  event.stopPropagation();
  if (link) location.hash = link;
  else void (files.length > 0 ? openFiles(files) : open(new Blob([text]), undefined));
}

/** On a task, a file is an answer. A set's file, a saved document and a file of work open wherever they are dropped. */
async function open(file: Blob, name: string | undefined, readings: Reading[] = []): Promise<boolean> {
  const document = useDocument.getState();
  const textIn: FileJob<string> = (bytes) => (jobs) => jobs.textIn(bytes);
  if (/\.ya?ml$/i.test(name ?? '')) return take(textIn, file, name, openDraft);
  const opening = await file
    .slice(0, 200)
    .text()
    .catch(() => '');
  if (isMyWork(opening)) return take(textIn, file, name, takeInMyWork);
  const task = /"quotient"/.test(opening) ? undefined : openTask(document)?.task;
  if (task)
    return take(
      (bytes) => (jobs) => jobs.answerInFile(task, bytes),
      file,
      name,
      (answer) => {
        dismissAll();
        if (openTask(useDocument.getState())?.task === task)
          replaceAnswer(answer, 'The file has replaced your answer.');
      },
    );
  const { steps, second, seed, words } = document.workbench.example;
  const onOffer = (offer: Offer): void => void open(file, name, offer.readings);
  const opened = await readFile(file, name, { steps, second, seed, words, readings }, { onRead: dismissAll, onOffer });
  if (opened) await openSaved(opened.saved ?? { workbench: { example: opened.example } });
  return opened !== undefined;
}

async function take<Result>(
  job: FileJob<Result>,
  file: Blob,
  name: string | undefined,
  takeIn: (result: Result) => unknown,
): Promise<boolean> {
  const result = await readBy(job, file, name);
  try {
    if (result !== undefined) await takeIn(result);
    return result !== undefined;
  } catch (error) {
    notify('error', `${name ?? 'The pasted text'} was not opened. ${diagnosticOf(error).message}`);
    return false;
  }
}

interface FileEvents {
  /** Comes before any note on a good file. */
  readonly onRead?: () => void;
  /** The user insists on a reading of a file that was refused. */
  readonly onOffer?: (offer: Offer) => void;
}

/** Gives nothing for a bad file, and tells the user why. */
export async function readFile(
  file: Blob,
  name: string | undefined,
  setup: KeptSettings,
  { onRead, onOffer }: FileEvents = {},
): Promise<OpenedText | undefined> {
  const opened = await readBy((bytes) => (jobs) => jobs.openFile(bytes, name, setup), file, name, onOffer);
  if (!opened) return undefined;
  onRead?.();
  if (opened.source) keepSource(opened.example, opened.source);
  if (opened.note) notify('note', opened.note);
  return opened;
}

type FileJob<Result> = (bytes: Uint8Array) => (jobs: RemoteJobs) => Promise<JobResult<Result>>;

async function readBy<Result>(
  job: FileJob<Result>,
  file: Blob,
  name: string | undefined,
  onOffer?: FileEvents['onOffer'],
): Promise<Result | undefined> {
  const refuse = (reason: string, offer?: Offer): undefined => {
    const action = offer && onOffer && { label: offer.label, run: () => onOffer(offer) };
    notify('error', `${name ?? 'The pasted text'} was not opened. ${reason}`, action);
    return undefined;
  };
  let bytes: Uint8Array;
  try {
    enforceTextLimit('fileBytes', file.size);
    bytes = new Uint8Array(await file.arrayBuffer());
  } catch (error) {
    return refuse(
      error instanceof DOMException ? 'The browser can’t read it. Is it a folder?' : diagnosticOf(error).message,
    );
  }
  const ending = await worker.run(job(bytes));
  if (ending.kind === 'dropped') return undefined;
  if (ending.kind === 'failed') return refuse(ending.reason);
  return ending.result.ok
    ? ending.result.result
    : refuse(describeDiagnostic(ending.result.diagnostic), ending.result.diagnostic.offer);
}
