import * as v from 'valibot';
import { CUT_WORDS, DOCUMENT_LIMITS, INDEX, LONG_TEXT, PROSE, TITLE } from '../../../formats/document/fields';
import { HAND } from '../../../formats/document/hand';

const CELLS = v.pipe(v.array(v.tuple([v.string(), v.array(PROSE)])), v.maxLength(DOCUMENT_LIMITS.cells));

/** What a student has given, as they gave it. */
export const ANSWER = v.variant('kind', [
  v.object({ kind: v.literal('hand'), value: HAND }),
  /** An expression or a word. */
  v.object({ kind: v.literal('text'), value: LONG_TEXT }),
  v.object({ kind: v.literal('cut-words'), value: CUT_WORDS }),
  /** What is written in each cell of a worksheet. */
  v.object({ kind: v.literal('cells'), value: CELLS }),
  /** Choices, states or moves, in the order in which they were picked. */
  v.object({ kind: v.literal('picks'), value: v.pipe(v.array(TITLE), v.maxLength(DOCUMENT_LIMITS.cells)) }),
]);

export type Answer = v.InferOutput<typeof ANSWER>;
export type Cells = v.InferOutput<typeof CELLS>;

/** How one task of a lesson or a set stands. */
export const WORK = v.object({
  /** The problem's id, or the page's number. */
  id: TITLE,
  answer: v.optional(ANSWER),
  /** The share of the points that this answer got. In a lesson or a SCORM package, the best so far. Marking never reads it. */
  best: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
  /** When it last changed. Work without a time is older than any other. */
  time: v.optional(INDEX),
});

export const WORK_LIST = v.optional(v.pipe(v.array(WORK), v.maxLength(DOCUMENT_LIMITS.problems)), []);

export type Work = v.InferOutput<typeof WORK>;

export function workOn({ work }: { readonly work: readonly Work[] }, id: string): Work | undefined {
  return work.find((own) => own.id === id);
}

/** Without the moved states and the test words, which no judge looks at. */
export function bareAnswer(answer: Answer): Answer {
  return answer.kind === 'hand' ? { ...answer, value: { ...answer.value, moved: [], words: [] } } : answer;
}
