import * as v from 'valibot';
import { memoised } from '../../core/collections/memoised';
import { InputError } from '../../core/errors';
import { showLetter } from '../../formats/notation/letters';
import type { Answer, Work } from './common/answer';
import type { Behaviour, Control, InSets } from './common/kind';
import { CHOICE_KIND } from './kinds/choice';
import { CLASSES_KIND } from './kinds/classes';
import { ELIMINATION_ORDER_KIND } from './kinds/elimination-order';
import { FOOLING_SET_KIND } from './kinds/fooling-set';
import { DFA_KIND, EXPRESSION_KIND, NFA_KIND } from './kinds/language';
import { PUMPING_KIND } from './kinds/pumping';
import { REDUCE_KIND } from './kinds/reduce';
import { TRY_KIND } from './kinds/try';
import { ACCEPTED_WORD_KIND, DISTINGUISHING_WORD_KIND, REJECTED_WORD_KIND } from './kinds/word';
import { STATE_ELIMINATION_KIND } from './worksheets/elimination-steps';
import { EPSILON_REMOVAL_KIND } from './worksheets/epsilon-table';
import { FIRST_LAST_FOLLOW_KIND } from './worksheets/follow-table';
import { PAIR_TABLE_KIND } from './worksheets/pair-words';
import { PRODUCT_KIND } from './worksheets/product-table';
import { REFINEMENT_KIND } from './worksheets/refinement-steps';
import { SIMULATION_KIND } from './worksheets/simulation-table';
import { SUBSET_TABLE_KIND } from './worksheets/subset-table';

// An exercise, a lesson's question and a set's problem are all tasks. A new kind is a file of its own, and a line here.

const KINDS = [
  DFA_KIND,
  NFA_KIND,
  EXPRESSION_KIND,
  ACCEPTED_WORD_KIND,
  REJECTED_WORD_KIND,
  DISTINGUISHING_WORD_KIND,
  REDUCE_KIND,
  CLASSES_KIND,
  FOOLING_SET_KIND,
  SUBSET_TABLE_KIND,
  PAIR_TABLE_KIND,
  EPSILON_REMOVAL_KIND,
  PRODUCT_KIND,
  STATE_ELIMINATION_KIND,
  FIRST_LAST_FOLLOW_KIND,
  REFINEMENT_KIND,
  SIMULATION_KIND,
  CHOICE_KIND,
  PUMPING_KIND,
  ELIMINATION_ORDER_KIND,
  TRY_KIND,
];

export const TASK = v.variant(
  'kind',
  KINDS.map(({ schema }) => schema),
);

export type Task = v.InferOutput<typeof TASK>;
export type KindName = Task['kind'];

const BY_NAME = Object.fromEntries(KINDS.map((kind) => [kind.name, kind])) as Record<string, Behaviour<Task>>;

export function kindOfTask({ kind }: Pick<Task, 'kind'>): Behaviour<Task> {
  return BY_NAME[kind];
}

/** The kinds that a set's file may name after `answer:`. */
export const SET_KINDS = KINDS.flatMap(({ name, setting }) => (setting ? name : []));

export function settingOf(kind: KindName): InSets<Task> {
  const { setting } = BY_NAME[kind];
  if (!setting) throw new InputError(`A task of the kind ${kind} can stand only in a lesson.`);
  return setting;
}

const COMMON_FIELDS = ['id', 'answer', 'ask', 'points', 'alphabet', 'variants', 'generate', 'seed'];

/** The fields that a problem of this kind may have. */
export function fieldsOfKind(kind: KindName, isGenerated: boolean): string[] {
  const { needs, takes = [] } = settingOf(kind);
  return isGenerated
    ? COMMON_FIELDS.filter((name) => name !== 'ask' && name !== 'alphabet')
    : [...COMMON_FIELDS.filter((name) => name !== 'seed'), ...needs, ...takes];
}

const EMPTY: Partial<Record<Control, Answer>> = {
  word: { kind: 'text', value: '' },
  'cut-words': { kind: 'cut-words', value: [] },
  worksheet: { kind: 'cells', value: [] },
};

/** What the control holds before the student has done anything. */
export const blankAnswer = memoised(
  (task: Task): Answer =>
    kindOfTask(task).start?.(task) ?? EMPTY[kindOfTask(task).control] ?? { kind: 'picks', value: [] },
);

/** An answer of another shape, as a link may bring one, is no answer to this task. */
export function answerIn(task: Task, work: Pick<Work, 'answer'> | undefined): Answer {
  return work?.answer?.kind === blankAnswer(task).kind ? work.answer : blankAnswer(task);
}

export function isOnCanvas(task: Task): boolean {
  return blankAnswer(task).kind === 'hand';
}

/** Dragging states and trying words don't count. */
export function isAnswered(task: Task, work: Pick<Work, 'answer'> | undefined): boolean {
  return essenceOfAnswer(answerIn(task, work)) !== essenceOfAnswer(blankAnswer(task));
}

export function essenceOfAnswer({ kind, value }: Answer): string {
  if (kind === 'hand') return JSON.stringify(value.isDrawing ? value.start : [value.moves, value.classes]);
  return kind === 'text' ? value.trim() : JSON.stringify(value);
}

/** The question, and what an answer must be like beside it. */
export function wordsOfTask(task: Task): { ask: string; demands: string } {
  const kind = kindOfTask(task);
  const alphabet = task.alphabet && `The alphabet is {${task.alphabet.map(showLetter).join(', ')}}.`;
  return {
    ask: task.ask || (kind.setting?.ask ?? ''),
    demands: [alphabet, ...(kind.demands?.(task) ?? [])].filter(Boolean).join(' '),
  };
}

/** These change how a task is shown, and not what it asks. */
const INCIDENTAL = ['moved', 'hasHints', 'reply'];

/** The same for two tasks just if they ask the same. Stored answers are found by it, so it must never change. */
export const demandOf = memoised((task: Task): string =>
  JSON.stringify(task, (name, value: unknown) => {
    if (INCIDENTAL.includes(name)) return undefined;
    const isRecord = typeof value === 'object' && value !== null && !Array.isArray(value);
    return isRecord ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  }),
);
