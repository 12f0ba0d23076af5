import { LimitError } from '../../core/limits';
import { InputError } from '../../core/errors';
import { readAny } from '../../formats/import';
import { overAlphabet } from '../../formats/import/alphabet';
import { attempt } from '../../formats/import/common/notes';
import { type Source, sourceOf } from '../../formats/import/common/source';
import { readExpression } from '../../formats/import/expression/read';
import { readNfaText } from '../../formats/import/written/nfa';
import { say } from '../../playback/caption';
import type { Answer } from './common/answer';
import { flaggedMark, type Mark, ONLY_IN_PAGE, partialMark } from './common/mark';
import { answerIn, isAnswered, kindOfTask, type Task } from './task';

// The one judge. It reads an answer, and hands it to the task's kind. It never throws for what a student can do.

const UNANSWERED: Mark = { outcome: 'unfinished', share: 0, remark: ['There is no answer yet.'] };

export function markAnswer(task: Task, given: Answer | undefined): Mark {
  const answer = answerIn(task, { answer: given });
  // An automaton without moves or classes is an answer too: it has a size, and may have nothing to mark.
  if (!isAnswered(task, { answer }) && !(answer.kind === 'hand' && !answer.value.isDrawing)) return UNANSWERED;
  return guardedMark(() => {
    const source = sourceOfAnswer(task, answer);
    return source ? markSource(task, source) : kindOfTask(task).judge(task, answer.value);
  });
}

/** What a marked set says to a student: only whether the answer has the right form. */
export function checkForm(task: Task, given: Answer | undefined): Mark {
  const answer = answerIn(task, { answer: given });
  if (!isAnswered(task, { answer })) return UNANSWERED;
  return guardedMark(() => {
    const source = sourceOfAnswer(task, answer);
    const found = kindOfTask(task).checkForm?.(task, source?.value ?? answer.value) ?? 'Your answer is saved.';
    if (typeof found !== 'string') return found;
    const doubt = source?.notes.find(({ isSuspect }) => isSuspect);
    return doubt
      ? partialMark(0, say`${doubt.text}`)
      : partialMark(0, say`${found} Your teacher will judge whether it is right.`, 'unfinished');
  });
}

/** An answer that can't be read, or that exceeds a limit, is left to a person. */
export function guardedMark(judge: () => Mark): Mark {
  const mark = attempt(judge);
  if (!(mark instanceof InputError)) return mark;
  return mark instanceof LimitError
    ? flaggedMark(mark.message)
    : { ...flaggedMark(`The answer can’t be read. ${mark.message}`), outcome: 'wrong' };
}

/** The automaton or expression that an answer holds, if its control takes one. */
function sourceOfAnswer(task: Task, { kind, value }: Answer): Source | undefined {
  const [{ control }, { alphabet }] = [kindOfTask(task), task];
  if (kind === 'hand' && control === 'drawing') return drawnSource(value.start, alphabet);
  if (kind !== 'text' || control !== 'expression') return undefined;
  return overAlphabet(readExpression(value, { syntax: 'auto', readings: [], alphabet }), alphabet);
}

/** The canvas writes Quotient's own format, but a student may have typed any other. */
function drawnSource(text: string, alphabet?: readonly string[]): Source {
  const drawn = attempt(() => readNfaText(text));
  return drawn instanceof InputError ? sourceInAnswer(text, alphabet) : sourceOf('an automaton', drawn);
}

/** Reads any format. A letter from outside the alphabet is left for the judge to name. */
export function sourceInAnswer(text: string, alphabet?: readonly string[]): Source {
  const declared = attempt(() => readAny(text, { alphabet }));
  if (declared instanceof LimitError) throw declared;
  return declared instanceof InputError ? readAny(text) : declared;
}

/** If a wrong answer may have been misread, the mark says so. */
export function markSource(task: Task, { value, notes }: Source): Mark {
  const kind = kindOfTask(task);
  const mark = takesLanguage(task)
    ? kind.judge(task, value)
    : (kind.judgeFile?.(task, value) ?? flaggedMark(ONLY_IN_PAGE));
  const doubt = mark.outcome !== 'solved' && notes.find(({ isSuspect, offer }) => isSuspect && offer);
  return doubt
    ? { ...mark, isFlagged: true, remark: say`${mark.remark} It may have been misread. ${doubt.text}` }
    : mark;
}

export function takesLanguage(task: Task): boolean {
  return ['drawing', 'expression'].includes(kindOfTask(task).control);
}
