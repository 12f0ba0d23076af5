import type { Reading } from '../../formats/document/readings';
import { type Format, formatOf } from '../../formats/import/detect';
import { openTask } from '../../teaching/document/in-view';
import { LatestJobWorker } from '../../worker/latest-job-worker';
import { useDocument } from '../state/document';
import { notify } from '../state/notices';
import { openDraft } from './drafts';
import { isMyWork, takeInMyWork } from './my-work';

const worker = new LatestJobWorker();

/** In the editor, these may be part of a longer text. */
const TYPED_FORMATS: readonly Format[] = ['expression', 'nfa', 'rules', 'lines', 'grammar', 'ba', 'fa', 'openfst'];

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
