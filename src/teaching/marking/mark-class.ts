import { say } from '../../playback/caption';
import { formatCount, quoted, shortened } from '../../text/english';
import { pointsFor, type ProblemSet, type SetProblem, variantFor } from '../sets/problem-set';
import { type Answer, workOn } from '../tasks/common/answer';
import { flaggedMark, type Mark, partialMark } from '../tasks/common/mark';
import { markAnswer } from '../tasks/judge';
import { isAnswered, type Task } from '../tasks/task';
import { LARGEST_ANSWER, markFile } from './answer-file';
import { gather, type Submission } from './submissions';
import type { Upload } from './uploads';

export interface MarkedAnswer extends Mark {
  readonly problem: string;
  readonly points: number;
  readonly of: number;
  /** For the lecturer to open. */
  readonly answer?: Answer;
}

export interface MarkedStudent {
  readonly student: string;
  /** The ID that chose the variants. */
  readonly studentId: string;
  readonly answers: readonly MarkedAnswer[];
}

export interface ClassMarks {
  readonly students: readonly MarkedStudent[];
  readonly strays: readonly string[];
}

const UNANSWERED = partialMark(0, say`There is no answer.`, 'unfinished');

/** Of a student's files for one problem, only the last few are judged. */
const MOST_FILES = 5;
/** A student's troubles are repeated in the feedback on each problem. */
const TROUBLES_TOLD = { most: 3, longest: 500 };

/** Judges every answer afresh, against the lecturer's own set. */
export function markClass(
  set: ProblemSet,
  uploads: readonly Upload[],
  onProgress?: (share: number) => void,
): ClassMarks {
  const { submissions, strays } = gather(set, uploads);
  const students = submissions.map((submission, index): MarkedStudent => {
    onProgress?.(index / submissions.length);
    const studentId = submission.handIn?.studentId ?? submission.student;
    return {
      student: submission.student,
      studentId,
      answers: set.problems.map((problem) => markedAnswer(problem, studentId, submission)),
    };
  });
  return { students, strays };
}

function markedAnswer(problem: SetProblem, studentId: string, { handIn, files, troubles }: Submission): MarkedAnswer {
  const task = variantFor(problem, studentId);
  const given = handIn && workOn(handIn, problem.id)?.answer;
  const inHandIn = given && { place: 'the hand-in', mark: markWithinBudget(task, given), answer: given };
  const own = files.get(problem.id) ?? [];
  const tries = [
    ...(inHandIn && (isAnswered(task, inHandIn) || inHandIn.mark.outcome === 'solved') ? [inHandIn] : []),
    ...own.slice(-MOST_FILES).map((file) => ({ place: file.path.join('/'), ...markFile(task, file) })),
  ].sort((a, b) => b.mark.share - a.mark.share);
  const { mark = UNANSWERED, answer, place } = tries.at(0) ?? {};
  const theirs = handIn?.set.problems.find(({ id }) => id === problem.id);
  const isAnother = handIn && !own.length && (!theirs || versionOf(variantFor(theirs, studentId)) !== versionOf(task));
  const doubts = [
    // These matter only where they may have cost points.
    ...(mark.outcome === 'solved' ? [] : inBrief(troubles)),
    mark.outcome !== 'solved' && isAnother && 'The hand-in was made for another version of this problem.',
    tries.some((other) => other.mark.share < mark.share) &&
      `There are several answers to this problem. The best one counts, which is ${place}.`,
    !handIn && own.length > 0 && doubtAboutVariant(problem, studentId, mark, own[own.length - 1]),
  ].filter((doubt) => typeof doubt === 'string');
  return {
    ...mark,
    remark: say`${mark.remark}${doubts.map((doubt) => ` ${doubt}`)}`,
    isFlagged: mark.isFlagged === true || doubts.length > 0,
    problem: problem.id,
    points: pointsFor(problem, mark.share),
    of: problem.points,
    answer,
  };
}

function inBrief(troubles: readonly string[]): string[] {
  const told = troubles.slice(0, TROUBLES_TOLD.most).map((trouble) => shortened(trouble, TROUBLES_TOLD.longest));
  const untold = troubles.length - told.length;
  return untold > 0
    ? [...told, `There is trouble with ${formatCount(untold)} more of this student’s links or files.`]
    : told;
}

/** A bare file doesn't say which ID its student typed, so the name that it came under stands in for that. */
function doubtAboutVariant(problem: SetProblem, student: string, { outcome }: Mark, file: Upload): string | undefined {
  const { variants } = problem;
  const isFromCourseSite = student.endsWith(')');
  if (variants.length === 1 || (outcome === 'solved' && !isFromCourseSite)) return undefined;
  const solved = variants.findIndex((task) => markFile(task, file).mark.outcome === 'solved');
  const chosen = variants.indexOf(variantFor(problem, student));
  const other = solved < 0 || solved === chosen ? '' : ` It is right for variant ${solved + 1}.`;
  return `The file has no student ID, so ${quoted(student)} chose variant ${chosen + 1}.${other}`;
}

function markWithinBudget(task: Task, answer: Answer): Mark {
  return JSON.stringify(answer).length > LARGEST_ANSWER
    ? flaggedMark('The answer is too large to be judged within its budget.')
    : markAnswer(task, answer);
}

/** What a problem asks for. The words of a written question may be mended, but a variant is known by them. */
function versionOf(task: Task): string {
  const { kind, ask, given, second } = task;
  return JSON.stringify([
    kind,
    given ? '' : ask,
    given?.text,
    second?.text,
    'target' in task ? task.target : undefined,
    'rows' in task ? task.rows : undefined,
    'mostStates' in task ? task.mostStates : undefined,
  ]);
}
