import { describeDiagnostic, diagnosticOf, InputError } from '../../core/errors';
import { LimitError } from '../../core/limits';
import { printRegex } from '../../core/regex/print';
import { DRAWING_LIMITS, isDrawable } from '../../drawing/drawable';
import { DOCUMENT_LIMITS } from '../../formats/document/fields';
import { newHand } from '../../formats/document/hand';
import { writeNfaText } from '../../formats/export/nfa';
import { attempt } from '../../formats/import/common/notes';
import type { Source } from '../../formats/import/common/source';
import { decodeFile } from '../../formats/import/decode';
import { formatOf, TYPED_FORMATS } from '../../formats/import/detect';
import { formatCount } from '../../text/english';
import { savedDocumentIn } from '../document/document';
import { exampleIn, openTask } from '../document/in-view';
import type { Answer } from '../tasks/common/answer';
import { automatonIn } from '../tasks/common/languages';
import { flaggedMark, type Mark, ONLY_IN_PAGE } from '../tasks/common/mark';
import { guardedMark, markAnswer, markSource, sourceInAnswer, takesLanguage } from '../tasks/judge';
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
    const source = answerSourceIn(text, task);
    const judged = guardedMark(() => markSource(task, source));
    const answer = attempt(() => answerWith(task, source));
    return {
      mark: hasStrayLetter(task, judged) ? { ...judged, isFlagged: true } : judged,
      answer: answer instanceof InputError ? undefined : answer,
    };
  } catch (error) {
    return { mark: flaggedMark(`The file can’t be read. ${describeDiagnostic(diagnosticOf(error, text))}`) };
  }
}

/** The answer in a file that a student drops on a task. */
export function answerInFile(task: Task, text: string): Answer {
  if (text.length > DOCUMENT_LIMITS.text)
    throw new LimitError(`An answer may have up to ${formatCount(DOCUMENT_LIMITS.text)} characters.`);
  if (kindOfTask(task).control === 'word') return wordIn(text);
  if (!takesLanguage(task)) throw new InputError(ONLY_IN_PAGE);
  return answerWith(task, answerSourceIn(text, task));
}

function wordIn(text: string): Answer {
  const value = text.trim();
  if (/[\r\n]/.test(value) || !TYPED_FORMATS.includes(formatOf(value)))
    throw new InputError('It holds more than a word, but this problem asks for a word.');
  return { kind: 'text', value };
}

function answerWith(task: Task, { value }: Source): Answer {
  const { control } = kindOfTask(task);
  if (value.kind === 'expression') {
    if (control === 'expression') return { kind: 'text', value: printRegex(value.regex) };
    throw new InputError('It holds an expression, but this problem asks for an automaton.');
  }
  if (control !== 'drawing') throw new InputError('It holds an automaton, but this problem asks for an expression.');
  if (!isDrawable(value.nfa)) throw new LimitError(`An answer may have up to ${DRAWING_LIMITS.states} states.`);
  return { kind: 'hand', value: newHand(writeNfaText(value.nfa), true) };
}

/** The automaton or expression in a student's file. */
function answerSourceIn(text: string, { alphabet }: Task): Source {
  const saved = savedDocumentIn(text);
  if (!saved) return sourceInAnswer(text, alphabet);
  const answer = openTask(saved)?.answer;
  const isByHand = saved.activity.kind === 'free' && saved.activity.area === 'by-hand';
  const hand = answer?.kind === 'hand' ? answer.value : isByHand ? saved.workbench.drawing : undefined;
  return sourceInAnswer(hand?.start ?? exampleIn(saved).source, alphabet);
}

/** A wrong word with a letter that the problem doesn't know may come from a remark, such as “My answer:”. */
function hasStrayLetter(task: Task, { wronglyAccepted = [] }: Mark): boolean {
  const known = task.alphabet ?? automatonIn(task, task.solution ? 'solution' : 'given').alphabet.flat();
  return wronglyAccepted.some((letter) => !known.includes(letter));
}
