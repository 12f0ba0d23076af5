import { feedbackZip } from '../export/feedback';
import { scormPackage } from '../export/scorm';
import { decodeFile } from '../formats/import/decode';
import { slotsOf } from '../teaching/document/in-view';
import type { ClassMarks } from '../teaching/marking/mark-class';
import type { Upload } from '../teaching/marking/uploads';
import { practiceSet } from '../teaching/sets/practice';
import type { OpenSet, ProblemSet } from '../teaching/sets/problem-set';
import { type Answer, workOn } from '../teaching/tasks/common/answer';
import type { Mark } from '../teaching/tasks/common/mark';
import type { Task } from '../teaching/tasks/task';
import { asJobResult, type JobResult } from './inputs';
import { signal } from './signal';

/** The jobs for tasks and sets. Those that read answers need every reader, and fetch them when first asked. */
export const setJobs = {
  async judge(task: Task, answer: Answer, mode: ProblemSet['mode']): Promise<Mark> {
    const { markAnswer, checkForm } = await import('../teaching/tasks/judge');
    return (mode === 'practice' ? markAnswer : checkForm)(task, answer);
  },

  /** The numbers of the problems whose answers can't be read, or break a condition. */
  async faultyAnswers(open: OpenSet): Promise<number[]> {
    const { checkForm } = await import('../teaching/tasks/judge');
    return slotsOf(open).flatMap(({ id, task }, index) => {
      const mark = task && checkForm(task, workOn(open, id)?.answer);
      return mark?.outcome === 'wrong' || mark?.isFlagged ? index + 1 : [];
    });
  },

  practiceSet,

  async readProblemSet(text: string): Promise<JobResult<ProblemSet>> {
    const { readProblemSet } = await import('../teaching/sets/set-file');
    return asJobResult(() => readProblemSet(text), text);
  },

  async markClass(set: ProblemSet, uploads: readonly Upload[]): Promise<JobResult<ClassMarks>> {
    const { markClass } = await import('../teaching/marking/mark-class');
    return asJobResult(() =>
      markClass(set, uploads, (share) => signal({ kind: 'progress', label: { step: 'marking', share } })),
    );
  },

  feedbackZip: (set: ProblemSet, marks: ClassMarks, base: string): Uint8Array =>
    feedbackZip(set, marks, base, (share) => signal({ kind: 'progress', label: { step: 'feedback', share } })),

  scormPackage: (set: ProblemSet, app: Record<string, Uint8Array>): JobResult<Uint8Array> =>
    asJobResult(() => scormPackage(set, app)),

  textIn: (bytes: Uint8Array): JobResult<string> => asJobResult(() => decodeFile(bytes).text),

  async answerInFile(task: Task, bytes: Uint8Array): Promise<JobResult<Answer>> {
    const { answerInFile } = await import('../teaching/marking/answer-file');
    const text = setJobs.textIn(bytes);
    return text.ok ? asJobResult(() => answerInFile(task, text.result), text.result) : text;
  },
};
