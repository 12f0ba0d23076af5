import { memoised } from '../../core/collections/memoised';
import { type Activity, encodeLink } from '../../teaching/document/document';
import { type OpenTask, type Paged, pageNumber, slotsOf, titleOfPaged } from '../../teaching/document/in-view';
import { isFinished } from '../../teaching/lessons/lesson';
import { hasVariants, type OpenSet, plainId, type ProblemSet } from '../../teaching/sets/problem-set';
import { type Answer, type Work, workOn } from '../../teaching/tasks/common/answer';
import { answerIn, blankAnswer, demandOf, essenceOfAnswer, isAnswered, type Task } from '../../teaching/tasks/task';
import { idFor, keepPiece, pieceAt, type PieceOf, piecesOfKind, removePiece } from './pieces';

// The work on a lesson or a set, as pieces. An answer's id comes from what its task asks, and not from where the task
// stands. So it is found again in a corrected link, and never under another question.

/** A lesson's task leaves its question to the page's text, so it counts only within that lesson. */
function answerId(open: Paged, task: Task): string {
  return idFor('answer', open.kind === 'lesson' ? open.lesson.title : (ownerOf(open) ?? ''), hashOf(task));
}

/** A set with variants knows its student, so two students at one computer each have their own answers. */
function ownerOf(open: Paged): string | undefined {
  return open.kind === 'set' && hasVariants(open.set) ? plainId(open.studentId) : undefined;
}

function pieceOf(open: Paged, work: Work, time: number): PieceOf<'answer'> {
  return { ...work, kind: 'answer', title: titleOfPaged(open), owner: ownerOf(open), time };
}

const hashOf = memoised((task: Task): string => idFor('task', demandOf(task)));
const hashOfSet = memoised(({ title, problems }: ProblemSet): string =>
  idFor(
    'set',
    title,
    problems.map(({ variants }) => variants.map(hashOf)),
  ),
);

export const lessonId = (title: string): string => idFor('lesson', title);
const signatureId = ({ set }: OpenSet): string => idFor('signature', set.title);
const isHandIn = (open: Paged): boolean => open.kind === 'set' && open.origin === 'hand-in';

function pagedId(open: Paged): string {
  if (open.kind === 'lesson') return lessonId(open.lesson.title);
  return isHandIn(open) ? idFor('set', hashOfSet(open.set), open.name, open.studentId) : hashOfSet(open.set);
}

function tasksOf(open: Paged): { id: string; task: Task }[] {
  return slotsOf(open).flatMap(({ id, task }) => (task ? { id, task } : []));
}

/** Stores the answers that have changed since `before`, and the way back to the page. */
export function keepPaged(open: Paged, before?: Activity, time = Date.now()): void {
  const [title, tasks] = [titleOfPaged(open), tasksOf(open)];
  const known = before?.kind === open.kind ? before.work : [];
  for (const { id, task } of isHandIn(open) ? [] : tasks) {
    const work = workOn(open, id);
    const isWork = work && (work.time !== undefined || work.best || isAnswered(task, work));
    if (isWork && !known.includes(work) && (work.time ?? 0) > (pieceAt(answerId(open, task), 'answer')?.time ?? -1))
      keepPiece(answerId(open, task), pieceOf(open, work, work.time ?? 0));
  }
  const old = pieceAt(pagedId(open), open.kind);
  const done = tasks.filter(({ id, task }) => isAnswered(task, workOn(open, id)) || workOn(open, id)?.best).length;
  const isSolved = old?.isSolved || (open.kind === 'lesson' && isFinished(open));
  const progress =
    open.kind === 'set' && isHandIn(open)
      ? `handed in by ${open.name || 'a student'}`
      : isSolved
        ? 'solved'
        : `${done} of ${open.kind === 'set' ? open.set.problems.length : tasks.length} answered`;
  const page = pageNumber(open);
  if (old?.link && old.page === page && old.progress === progress && time - old.time < FRESH_MS) return;
  const bare: Paged = isHandIn(open)
    ? open
    : open.kind === 'set'
      ? { ...open, page: undefined, work: [], name: '', studentId: '' }
      : { ...open, page: undefined, work: [], example: undefined };
  const isOnlyOpened = !isSolved && (done === 0 || (open.kind === 'set' && open.origin !== 'link'));
  keepPiece(pagedId(open), {
    kind: open.kind,
    time: Math.max(time, old?.time ?? 0),
    title,
    page,
    progress,
    isSolved,
    isOnlyOpened,
    link: encodeLink({ activity: bare }),
  });
}

/** Packing a link at every keystroke would be slow, so a piece this young is left as it is. */
const FRESH_MS = 60_000;

export function keepSignature(open: OpenSet, time = Date.now()): void {
  if (!isHandIn(open))
    keepPiece(signatureId(open), { kind: 'signature', time, name: open.name, studentId: open.studentId });
}

/** The work that lost to another answer when a lesson or a set was brought up to date. */
export interface Overruled {
  /** This browser's, to a link's newer answers. */
  readonly own: Work[];
  /** The link's, which had no time. */
  readonly brought: Work[];
  /** The link's, where this browser had no answer. */
  readonly adopted: Work[];
}

export const noneOverruled = (): Overruled => ({ own: [], brought: [], adopted: [] });

/** With the newest answer to each task, whether that is its own or a stored one. Unchanged, it is the same object. */
export function withNewestWork(given: Paged, overruled = noneOverruled()): Paged {
  if (isHandIn(given)) return given;
  const open = given.kind === 'set' ? signed(given) : given;
  const work = tasksOf(open).flatMap(({ id, task }): Work | [] => {
    const [brought, piece] = [workOn(open, id), pieceAt(answerId(open, task), 'answer')];
    const isNewer = !piece || (brought?.time ?? 0) > piece.time;
    if (brought && isNewer && isAnswered(task, brought) && !isAnswered(task, piece)) overruled.adopted.push(brought);
    if (!piece) return brought ?? [];
    const stored = { id, answer: piece.answer, best: piece.best, time: piece.time };
    if (!brought) return stored;
    if (brought.time === stored.time) return brought;
    const differs = essenceOfAnswer(answerIn(task, brought)) !== essenceOfAnswer(answerIn(task, stored));
    if (isNewer) {
      if (differs && isAnswered(task, stored)) overruled.own.push(stored);
      const keepsMark = brought.answer && (open.kind === 'lesson' || !differs);
      return keepsMark && (stored.best ?? 0) > (brought.best ?? 0) ? { ...brought, best: stored.best } : brought;
    }
    if (differs && brought.time === undefined && isAnswered(task, brought)) overruled.brought.push(brought);
    return stored;
  });
  const page = open.page ?? pieceAt(pagedId(open), open.kind)?.page ?? 0;
  const isSame = page === open.page && work.length === open.work.length && work.every((own) => open.work.includes(own));
  return isSame ? open : { ...open, work, page };
}

function signed(open: OpenSet): OpenSet {
  const { name = '', studentId = '' } = pieceAt(signatureId(open), 'signature') ?? {};
  return open.name + open.studentId === '' && name + studentId !== '' ? { ...open, name, studentId } : open;
}

/** An answer that gives way to another at a stroke stays as a piece of its own, whose id begins with that of the task's answer. */
export function setAside(open: Paged, work: readonly Work[], time = Date.now()): void {
  for (const { id, task } of isHandIn(open) ? [] : tasksOf(open)) {
    const own = workOn({ work }, id);
    if (!own || !isAnswered(task, own)) continue;
    const key = idFor(`${answerId(open, task)}.aside`, essenceOfAnswer(answerIn(task, own)));
    removePiece(key);
    keepPiece(key, pieceOf(open, own, time));
  }
}

/** Those of the open task that differ from its present answer, the last one first. */
export function answersAside(open: Paged, { task, answer }: OpenTask): PieceOf<'answer'>[] {
  const [prefix, present] = [`${answerId(open, task)}.`, essenceOfAnswer(answer)];
  return (isHandIn(open) ? [] : piecesOfKind('answer')).flatMap(([key, piece]) =>
    key.startsWith(prefix) && essenceOfAnswer(answerIn(task, piece)) !== present ? piece : [],
  );
}

/** The newest answer that was given in the place of the open task, to a task that the lesson or set no longer has. */
export function earlierAnswer(open: Paged, { id, task }: OpenTask): Answer | undefined {
  if (isHandIn(open)) return undefined;
  const present =
    open.kind === 'set'
      ? open.set.problems.flatMap(({ variants }) => variants)
      : tasksOf(open).map((slot) => slot.task);
  const taken = new Set(present.map((own) => answerId(open, own)));
  const [blank, owner] = [blankAnswer(task), ownerOf(open)];
  const [, piece] =
    piecesOfKind('answer').find(
      ([key, own]) =>
        own.id === id &&
        own.title === titleOfPaged(open) &&
        (own.owner ?? owner) === (owner ?? own.owner) &&
        !taken.has(key.split('.')[0]) &&
        isAnswered(task, own) &&
        (own.answer?.kind !== 'hand' || blank.kind !== 'hand' || own.answer.value.isDrawing === blank.value.isDrawing),
    ) ?? [];
  const answer = piece?.answer;
  // Moves and classes go onto the automaton that is given now.
  if (answer?.kind === 'hand' && blank.kind === 'hand' && !blank.value.isDrawing)
    return { kind: 'hand', value: { ...answer.value, start: blank.value.start } };
  return answer;
}
