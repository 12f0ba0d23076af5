import { decodeFile } from '../../formats/import/decode';
import type { Answer } from '../tasks/common/answer';
import { flaggedMark, type Mark, ONLY_IN_PAGE } from '../tasks/common/mark';
import { markAnswer, takesLanguage } from '../tasks/judge';
import { kindOfTask, type Task } from '../tasks/task';
import type { Upload } from './uploads';

/** In bytes. */
export const LARGEST_ANSWER = 200_000;

/** Judges a file that is named for a problem. `answer` is what it holds, if the page can show that. */
export function markFile(task: Task, { bytes }: Upload): { mark: Mark; answer?: Answer } {
  if (typeof bytes === 'string') return { mark: flaggedMark(bytes) };
  if (bytes.length > LARGEST_ANSWER)
    return { mark: flaggedMark(`The file exceeds the limit of ${LARGEST_ANSWER / 1000} kB for one answer.`) };
  const kind = kindOfTask(task);
  if (kind.control !== 'word' && !kind.judgeFile && !takesLanguage(task)) return { mark: flaggedMark(ONLY_IN_PAGE) };
  let text = '';
  try {
    text = decodeFile(bytes).text;
    if (text.trim() === '') return { mark: flaggedMark('The file is empty.') };
    if (kind.control === 'word') return { mark: markAnswer(task, wordIn(text)), answer: wordIn(text) };
