import { renameStates } from '../../core/automaton/rename';
import { InputError } from '../../core/errors';
import { writeNfaText } from '../../formats/export/nfa';
import { attempt } from '../../formats/import/common/notes';
import { readNfaText } from '../../formats/import/written/nfa';
import { longChecksum } from '../../formats/notation/checksum';
import { say } from '../../playback/caption';
import { formatCount, quoted, shortened } from '../../text/english';
import { pointsFor, type ProblemSet, type SetProblem, variantFor } from '../sets/problem-set';
import { type Answer, workOn } from '../tasks/common/answer';
import { flaggedMark, type Mark, partialMark } from '../tasks/common/mark';
import { markAnswer } from '../tasks/judge';
import { essenceOfAnswer, isAnswered, kindOfTask, type Task } from '../tasks/task';
import { LARGEST_ANSWER, markFile } from './answer-file';
import { keyOfProblem } from './decisions';
import { type Delivered, deliveriesIn, type Delivery } from './deliveries';
import { type Sender, textOfUpload } from './sites';
import { handInsOf, type Student, studentsIn } from './students';
import type { Upload } from './uploads';

export interface MarkedAnswer extends Mark {
  readonly problem: string;
  readonly points: number;
  readonly of: number;
  readonly isGiven: boolean;
  /** For the lecturer to open. A file may have none. */
  readonly answer?: Answer;
  /** The same for equal answers to one task, so that one decision can cover them all. */
  readonly group: string;
  /** The lecturer's, where they have decided on it. */
  readonly comment?: string;
  readonly isChanged?: boolean;
}

export interface MarkedStudent extends Pick<Student, 'key' | 'senders' | 'ids' | 'names' | 'flags'> {
  readonly student: string;
  /** The ID that chose the variants. */
  readonly studentId: string;
  /** Which of several submissions counts. */
  readonly note?: string;
  readonly answers: readonly MarkedAnswer[];
}

export interface ClassMarks extends Omit<Delivered, 'deliveries'> {
  readonly students: readonly MarkedStudent[];
}

const UNANSWERED = partialMark(0, say`There is no answer.`, 'unfinished');

/** Of a student's files for one problem, only the last few are judged. */
const MOST_FILES = 5;
/** A student's troubles are repeated in the feedback on each problem. */
const TROUBLES_TOLD = { most: 3, longest: 500 };

/** Judges every answer afresh, against the lecturer's own set. With `only`, every file is that sender's. */
export function markClass(
  set: ProblemSet,
  uploads: readonly Upload[],
  onProgress?: (share: number) => void,
  only?: Sender,
): ClassMarks {
  const { deliveries, ...rest } = deliveriesIn(set, uploads, only);
  const students = studentsIn(deliveries).map((student, index, all) => {
    onProgress?.(index / all.length);
    return markedStudent(set, student);
  });
  return { ...rest, students };
}

function markedStudent(set: ProblemSet, student: Student): MarkedStudent {
  const { key, label, senders, ids, names, deliveries, superseded } = student;
  const handIn = handInsOf(deliveries).at(-1);
  const studentId = handIn?.studentId ?? senders.at(0)?.studentId ?? label;
  const isBlank =
    handIn &&
    deliveries.every(({ kind }) => kind !== 'file') &&
    !set.problems.some((problem) => hasAnswerTo(problem, deliveries));
  const submissions = new Set([...superseded, ...deliveries].flatMap(({ submitted }) => submitted?.order ?? [])).size;
  const latest = deliveries.findLast(({ submitted }) => submitted)?.submitted?.text;
  return {
    key,
    senders,
    ids,
    names,
    student: label,
    studentId,
    flags: [...student.flags, ...(isBlank ? ['The hand-in has no answer to any problem of this set.'] : [])],
    note:
      superseded.length > 0
        ? `There are ${submissions} submissions. The latest counts, which is of ${latest}.`
        : undefined,
    answers: set.problems.map((problem) => markedAnswer(problem, studentId, student)),
  };
}

function hasAnswerTo(problem: SetProblem, deliveries: readonly Delivery[]): boolean {
  return deliveries.some((own) =>
    own.kind === 'file'
      ? own.named.problem === problem
      : own.kind === 'hand-in' && isAnswered(variantFor(problem, own.handIn.studentId), workOn(own.handIn, problem.id)),
  );
}

/** What went wrong on the way, which the lecturer should know. */
function troublesOf({ deliveries, senders }: Student): string[] {
  const handIns = deliveries.filter((own) => own.kind === 'hand-in');
  const isOneOfSeveral = new Set(handIns.map(({ handIn }) => JSON.stringify(handIn.work))).size > 1;
  return [
    ...deliveries.flatMap((own) => (own.kind === 'trouble' ? `${own.place}: ${own.reason}` : [])),
    ...(isOneOfSeveral
      ? [
          `${handIns[handIns.length - 1].place}: There are several hand-ins${senders.length > 0 ? '' : ' with this name or ID'}, and this last one counts.`,
        ]
      : []),
  ];
}

function markedAnswer(problem: SetProblem, studentId: string, student: Student): MarkedAnswer {
  const handIn = handInsOf(student.deliveries).at(-1);
  const files = student.deliveries.filter((own) => own.kind === 'file');
  const task = variantFor(problem, studentId);
  const given = handIn && workOn(handIn, problem.id)?.answer;
  const inHandIn = given && { place: 'the hand-in', mark: markWithinBudget(task, given), answer: given };
  const own = files.flatMap(({ named, upload }) => (named.problem === problem ? upload : []));
  const tries = [
    ...(inHandIn && (isAnswered(task, inHandIn) || inHandIn.mark.outcome === 'solved') ? [inHandIn] : []),
    ...own.slice(-MOST_FILES).map((file) => ({ place: file.path.join('/'), ...markFile(task, file) })),
  ].sort((a, b) => b.mark.share - a.mark.share);
  const { mark = UNANSWERED, answer, place } = tries.at(0) ?? {};
  const theirs = handIn?.set.problems.find(({ id }) => id === problem.id);
  const isAnother = handIn && !own.length && (!theirs || versionOf(variantFor(theirs, studentId)) !== versionOf(task));
  const doubts = [
    // These matter only where they may have cost points.
    ...(mark.outcome === 'solved' ? [] : inBrief(troublesOf(student))),
    tries.length === 0 &&
      hasAnswerTo(problem, student.superseded) &&
      'An earlier submission has an answer to this problem, which doesn’t count.',
    ...files.map(
      ({ named, place: file }) =>
        named.other === problem &&
        mark.outcome !== 'solved' &&
        `${file} was taken for problem ${named.problem.id}, but its name may mean this one.`,
    ),
    mark.outcome !== 'solved' && isAnother && 'The hand-in was made for another version of this problem.',
    tries.some((other) => other.mark.share < mark.share) &&
      `There are several answers to this problem. The best one counts, which is ${place}.`,
    !handIn &&
      own.length > 0 &&
      student.senders.at(0)?.studentId === undefined &&
      doubtAboutVariant(problem, studentId, mark, own[own.length - 1]),
  ].filter((doubt) => typeof doubt === 'string');
  return {
    ...mark,
    remark: say`${mark.remark}${doubts.map((doubt) => ` ${doubt}`)}`,
    isFlagged: mark.isFlagged === true || doubts.length > 0,
    problem: problem.id,
    points: pointsFor(problem, mark.share),
    of: problem.points,
    isGiven: tries.length > 0,
    answer,
    group: groupOf(problem, task, answer ?? own.at(-1)),
  };
}

/** Automata are equal if they differ only in their states' names and places, and expressions if they differ only in spaces. */
function groupOf(problem: SetProblem, task: Task, given: Answer | Upload | undefined): string {
  const essence = (): unknown => {
    if (!given || 'bytes' in given) return given && String(textOfUpload(given));
    if (given.kind === 'text')
      return kindOfTask(task).control === 'word' ? given.value.trim() : given.value.replace(/\s/g, '');
    if (given.kind === 'cells') return given.value.toSorted(([a], [b]) => (a < b ? -1 : 1));
    const nfa =
      given.kind === 'hand' &&
      given.value.isDrawing &&
      given.value.start.length <= LARGEST_ANSWER &&
      attempt(() => readNfaText(given.value.start).nfa);
    return !nfa || nfa instanceof InputError
      ? essenceOfAnswer(given)
      : writeNfaText(renameStates(nfa)).split('\n').sort();
  };
  return longChecksum(JSON.stringify([keyOfProblem(problem), problem.variants.indexOf(task), essence()]));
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
