import * as v from 'valibot';
import { DOCUMENT_LIMITS, INDEX, PROSE, TITLE } from '../../formats/document/fields';
import { checksum } from '../../formats/notation/checksum';
import { WORK_LIST, workOn } from '../tasks/common/answer';
import { isAnswered, type Task, TASK } from '../tasks/task';

export const LEVELS = ['easy', 'medium', 'hard'] as const;
export type Level = (typeof LEVELS)[number];

/** The name of the tag in which the page of a SCORM package holds its set. */
export const PACKED_SET = 'quotient-set';

const PROBLEM = v.object({
  id: TITLE,
  points: v.pipe(v.number(), v.minValue(0), v.maxValue(DOCUMENT_LIMITS.points)),
  variants: v.pipe(v.array(TASK), v.nonEmpty(), v.maxLength(DOCUMENT_LIMITS.variants)),
});

const PROBLEM_SET = v.object({
  title: TITLE,
  note: v.optional(PROSE),
  mode: v.picklist(['practice', 'marked']),
  /** Whether hints, the Why? tab and the way to the Workbench are on. */
  hasTools: v.boolean(),
  problems: v.pipe(v.array(PROBLEM), v.nonEmpty(), v.maxLength(DOCUMENT_LIMITS.problems)),
});

export const OPEN_SET = v.object({
  kind: v.literal('set'),
  set: PROBLEM_SET,
  /** The problem that is open. A link without it opens where the student left off. */
  page: v.optional(INDEX),
  work: WORK_LIST,
  name: v.optional(TITLE, ''),
  studentId: v.optional(TITLE, ''),
  /** A hand-in is looked at, and never mixes with the work in this browser. A level means a problem from Practice. */
  origin: v.optional(v.picklist(['link', 'preview', 'hand-in', ...LEVELS]), 'link'),
  /** In the feedback on a hand-in, one for each problem. */
  marks: v.optional(
    v.pipe(
      v.array(v.object({ points: v.number(), of: v.number(), feedback: PROSE })),
      v.maxLength(DOCUMENT_LIMITS.problems),
    ),
  ),
});

export type SetProblem = v.InferOutput<typeof PROBLEM>;
export type ProblemSet = v.InferOutput<typeof PROBLEM_SET>;
export type OpenSet = v.InferOutput<typeof OPEN_SET>;

export function hasVariants({ problems }: ProblemSet): boolean {
  return problems.some(({ variants }) => variants.length > 1);
}

/** An ID without the spaces and capitals, which a student may type differently each time. */
export function plainId(studentId: string): string {
  return studentId.normalize('NFKC').replace(/\s/g, '').toLowerCase();
}

/** The variant that a student gets. Marking chooses it again, so this must never change. */
export function variantFor({ id, variants }: SetProblem, studentId: string): Task {
  const key = plainId(studentId);
  return variants[Math.floor((parseInt(checksum(checksum(`${id}/${key}`)), 16) / 2 ** 32) * variants.length)];
}

export function levelOf({ origin }: OpenSet): Level | undefined {
  return LEVELS.find((level) => level === origin);
}

/** What students get. That of a marked set doesn't depend on its solutions. */
export function forStudents(set: ProblemSet, origin: OpenSet['origin'] = 'link'): OpenSet {
  const shown = set.mode === 'marked' ? withoutSolutions(set, ({ variants }) => variants) : set;
  return { kind: 'set', set: shown, work: [], name: '', studentId: '', origin };
}

/** The set as a marked one, with these variants of each problem. */
function withoutSolutions(set: ProblemSet, choose: (problem: SetProblem) => readonly Task[]): ProblemSet {
  const problems = set.problems.map((problem) => ({
    ...problem,
    variants: choose(problem).map((task) => ({ ...task, solution: undefined })),
  }));
  return { ...set, mode: 'marked', problems };
}

/** A set with variants shows no problem until it knows whose it is. */
export function awaitsStudentId({ set, studentId }: OpenSet): boolean {
  return hasVariants(set) && studentId.trim() === '';
}

/** What a student hands in: their own variants and answers. It opens like the set, for the lecturer to look at. */
export function handInOf(open: OpenSet): OpenSet {
  const set = withoutSolutions(open.set, (problem) => [variantFor(problem, open.studentId)]);
  const work = set.problems.flatMap(({ id, variants: [task] }) => {
    const own = workOn(open, id);
    return isAnswered(task, own) ? { id, answer: own?.answer } : [];
  });
  return { ...open, set, work, page: 0, origin: 'hand-in', marks: undefined };
}

/** The points that a practice set has given so far, and all that there are. */
export function scoreOf(open: OpenSet): { points: number; of: number } {
  return open.set.problems.reduce(
    ({ points, of }, problem) => ({
      points: points + pointsFor(problem, workOn(open, problem.id)?.best ?? 0),
      of: of + problem.points,
    }),
    { points: 0, of: 0 },
  );
}

/** Rounded down to hundredths, so that only a right answer gets all the points. */
export function pointsFor({ points }: SetProblem, share: number): number {
  return share === 1 ? points : Math.floor(100 * points * share + 1e-9) / 100;
}

/** Names a SCORM package, and the work that version 1 kept in the browser. Rewording a question doesn't change it. */
export function fingerprintOf({ title, problems }: ProblemSet): string {
  const essence = problems.map(({ id, variants }) => [
    id,
    variants.map(({ kind, given, second }) => [kind, given, second]),
  ]);
  return checksum(JSON.stringify([title, essence]));
}
