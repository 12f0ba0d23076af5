import * as v from 'valibot';
import { statesInOption } from '../../pipeline/steps/step';
import { EXAMPLE } from './example';
import { checked, DOCUMENT_LIMITS, HAND_DRAWING, INDEX, MOVED, STEPS, TITLE } from './fields';
import { BLANK, type Hand, HAND } from './hand';

// Version 1 had one flat document, and three ways to ask a question: an exercise's goal, a set's task and a lesson's
// page. This turns them into tasks and answers. It checks only what it takes apart: the result must still pass the door.

const GOAL = v.variant('kind', [
  v.looseObject({ kind: v.picklist(['reduce', 'classes']) }),
  v.looseObject({ kind: v.literal('draw'), expression: v.string() }),
]);

const ANSWER = v.looseObject({ hand: v.optional(HAND), moved: v.optional(MOVED) });
const ANSWERS = v.optional(v.array(ANSWER), []);

const SET = v.looseObject({
  set: v.looseObject({
    problems: v.array(v.looseObject({ id: TITLE, variants: v.array(v.looseObject({ goal: v.optional(GOAL) })) })),
  }),
  page: v.optional(INDEX, 0),
  answers: ANSWERS,
});

const PAGE = v.looseObject({
  kind: v.picklist(['watch', 'try', 'exercise']),
  goal: v.optional(GOAL),
  shows: v.optional(v.array(v.string())),
});

const PAGE_WORK = v.looseObject({ ...ANSWER.entries, page: INDEX, steps: v.optional(STEPS.wrapped) });

const LESSON = v.looseObject({
  pages: v.pipe(v.array(PAGE), v.nonEmpty()),
  page: v.optional(INDEX, 0),
  work: v.optional(v.array(PAGE_WORK), []),
});

const DOCUMENT = v.looseObject({
  ...EXAMPLE.entries,
  place: v.optional(v.picklist(['workbench', 'by-hand', 'lessons', 'lab']), 'workbench'),
  hand: v.optional(HAND),
  goal: v.optional(GOAL),
  lesson: v.optional(LESSON),
  problemSet: v.optional(SET),
});

type Goal = v.InferOutput<typeof GOAL>;
type OldDocument = v.InferOutput<typeof DOCUMENT>;
type OldPage = v.InferOutput<typeof PAGE>;

export function documentFromV1(data: unknown): object {
  const old = checked(DOCUMENT, data);
  const { at, running, detail, isEmbedded, place, section, lab, lesson, problemSet, goal, source, words, moved } = old;
  const view = { at, running, detail, isEmbedded };
  const example = { ...old, moved: moved.filter(([drawing]) => drawing !== HAND_DRAWING) };
  const hand = old.hand && { ...old.hand, moved, words };
  const own = { example: source === '' ? undefined : example, experiment: lab };
  if (problemSet) return { ...view, activity: setFrom(problemSet, hand, section) };
  if (lesson && (place === 'workbench' || place === 'by-hand')) {
    const isOfLesson = lesson.pages.some((page) => page.source === source);
    return { ...view, workbench: isOfLesson ? {} : own, activity: lessonFrom(old, lesson, hand) };
  }
  if (goal && hand && !lesson) return { ...view, workbench: own, activity: exerciseFrom(old, goal, hand) };
  const inLessons = section === 'sets' ? 'homework' : (section ?? 'lessons');
  return {
    ...view,
    workbench: {
      ...own,
      example: place === 'workbench' || old.fileName || old.title ? example : own.example,
      drawing: hand,
    },
    activity: {
      kind: 'free',
      area: place === 'lessons' ? inLessons : place === 'by-hand' && !hand ? 'workbench' : place,
    },
  };
}

/** The answers that a browser or a course site has kept for a set. */
export function setWorkFromV1(data: unknown): object {
  const { answers, ...rest } = checked(v.looseObject({ answers: ANSWERS }), data);
  return { ...rest, work: answers.map((old) => ({ id: old.id, best: old.best, answer: answerFrom(old) })) };
}

function answerFrom({
  hand,
  moved = hand?.moved,
  text,
  cutWords,
  cells,
}: v.InferOutput<typeof ANSWER>): object | undefined {
  const given = Object.entries({ hand: hand && { ...hand, moved }, text, 'cut-words': cutWords, cells });
  return given.flatMap(([kind, value]) => (value === undefined ? [] : { kind, value })).at(0);
}

/** The drawing of the open problem stood in the document, and not among the answers. */
function setFrom(old: v.InferOutput<typeof SET>, hand: Hand | undefined, section: unknown): object {
  const problems = old.set.problems.map((problem) => ({
    ...problem,
    variants: problem.variants.map((task) => ({ ...task.goal, ...task })),
  }));
  const { id } = old.set.problems.at(Math.min(old.page, problems.length - 1)) ?? {};
  const isOpen = (answer: v.InferOutput<typeof ANSWER>): boolean => hand !== undefined && answer.id === id;
  const drawn = hand && { ...old.answers.find(isOpen), id, hand, moved: hand.moved };
  return {
    ...setWorkFromV1({
      ...old,
      answers: [...old.answers.filter((answer) => !isOpen(answer)), ...(drawn ? [drawn] : [])],
    }),
    kind: 'set',
    set: { ...old.set, problems },
    page: old.page === 0 && old.answers.length === 0 ? undefined : old.page,
    origin: old.isHandIn ? 'hand-in' : (old.level ?? (section === 'sets' ? 'preview' : 'link')),
  };
}

function exerciseFrom({ title = 'Exercise', note, student }: OldDocument, goal: Goal, hand: Hand): object {
  const task = { ...taskFrom(goal, goal.kind === 'draw' ? BLANK : hand.start), moved: hand.moved };
  // The note was plain text, and that of a set is Markdown.
  const escaped = note?.replace(/[\\`*_$[#]/g, '\\$&').replace(/\n/g, '  \n');
  return {
    kind: 'set',
    set: {
      title,
      note: escaped && escaped.length <= DOCUMENT_LIMITS.note ? escaped : note,
      mode: 'practice',
      hasTools: true,
      problems: [{ id: '1', points: 1, variants: [task] }],
    },
    name: student,
    origin: student === undefined ? 'link' : 'hand-in',
    work: [{ id: '1', answer: { kind: 'hand', value: hand } }],
  };
}

function taskFrom(goal: Goal, start: unknown, shown?: unknown): object {
  if (goal.kind !== 'draw') return { ...goal, given: { text: start } };
  const solution = { text: goal.expression, syntax: goal.syntax };
  return {
    ...goal,
    kind: goal.isDeterministic ? 'dfa' : 'nfa',
    solution,
    given: goal.isUnseen ? shown && { text: shown } : solution,
    start: start === BLANK ? undefined : start,
  };
}

/** The work on the open page stood in the document. */
function lessonFrom(old: OldDocument, { pages, page, work, paper }: v.InferOutput<typeof LESSON>, hand?: Hand): object {
  const number = Math.min(page, pages.length - 1);
  const { cutWords, second, steps, moved, goal, title = '' } = old;
  const open = {
    ...work.find((done) => done.page === number),
    page: number,
    hand,
    moved,
    cutWords,
    steps,
    second: second?.source,
  };
  return {
    kind: 'lesson',
    lesson: { title, paper, pages: pages.map((own, at) => pageFrom(at === number && goal ? { ...own, goal } : own)) },
    page: number,
    example: { ...old, title: undefined },
    work: [...work.filter((done) => done.page !== number && done.page < pages.length), open].map((done) => ({
      id: String(done.page),
      best: 'isSolved' in done && done.isSolved ? 1 : undefined,
      answer: answerOnPage(pages[done.page], done),
    })),
  };
}

function pageFrom(page: OldPage): object {
  const { kind, goal, start, moves, source, second, tool, target, language, choices, shows } = page;
  if (kind === 'try') return { ...page, task: { kind: 'try', given: { text: start }, moves } };
  if (kind === 'exercise') return { ...page, role: 'exercise', task: goal && taskFrom(goal, start, page.given) };
  const given = { text: source };
  const task = [
    choices && { kind: 'choice', choices },
    tool === 'venn' && { kind: 'expression', solution: given, start: second },
    tool === 'fooling-set' && { kind: tool, given, rows: target },
    tool === 'elimination-order' && { kind: tool, given, target },
    tool === 'pumping-game' && { kind: 'pumping', language },
  ].find(Boolean);
  return {
    ...page,
    example: { ...page, second: second === undefined ? undefined : { source: second } },
    shows: tool === 'pump' || tool === 'venn' ? [...(shows ?? []), tool] : shows,
    task,
  };
}

function answerOnPage({ kind, tool }: OldPage, done: v.InferOutput<typeof PAGE_WORK>): object | undefined {
  const { hand, moved, choice, cutWords, second, steps = [] } = done;
  if (kind !== 'watch') return answerFrom({ hand, moved });
  if (typeof choice === 'number') return { kind: 'picks', value: [String(choice)] };
  if (tool === 'elimination-order')
    return {
      kind: 'picks',
      value: statesInOption(
        steps.flatMap((call) => call.split(':')),
        'order',
      ),
    };
  return answerFrom(tool === 'venn' ? { text: second } : tool === 'fooling-set' ? { cutWords } : {});
}
