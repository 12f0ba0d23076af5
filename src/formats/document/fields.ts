import * as v from 'valibot';
import { InputError } from '../../core/errors';

// The shapes that several parts of a document share.

export const DOCUMENT_LIMITS = {
  steps: 100,
  words: 200,
  coordinate: 100_000,
  moves: 500,
  title: 200,
  note: 5_000,
  pages: 50,
  choices: 8,
  letters: 1_000,
  cutWords: 40,
  copies: 9,
  problems: 50,
  variants: 50,
  points: 1_000,
  text: 100_000,
  cells: 400,
};

export const INDEX = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const TITLE = v.pipe(v.string(), v.maxLength(DOCUMENT_LIMITS.title));
export const PROSE = v.pipe(v.string(), v.maxLength(DOCUMENT_LIMITS.note));
/** An automaton or an expression in a task or an answer. */
export const LONG_TEXT = v.pipe(v.string(), v.maxLength(DOCUMENT_LIMITS.text));
export const STEPS = v.optional(v.pipe(v.array(v.string()), v.maxLength(DOCUMENT_LIMITS.steps)), []);

export const FLAG = v.optional(v.boolean());
/** Test words, as typed. */
export const TEST_WORDS = v.optional(v.pipe(v.array(v.string()), v.maxLength(DOCUMENT_LIMITS.words)), []);

export const ALPHABET = v.pipe(
  v.array(v.pipe(v.string(), v.nonEmpty())),
  v.nonEmpty(),
  v.maxLength(DOCUMENT_LIMITS.letters),
);
export const CUT_WORDS = v.pipe(v.array(v.tuple([TITLE, TITLE])), v.maxLength(DOCUMENT_LIMITS.cutWords));

const coordinate = v.pipe(v.number(), v.minValue(-DOCUMENT_LIMITS.coordinate), v.maxValue(DOCUMENT_LIMITS.coordinate));

// Two drawings are stored under fixed names: their states keep their names through edits, and so their places.
export const INPUT_DRAWING = 'input';
export const HAND_DRAWING = 'hand';

/** States that the user has moved: the drawing, the state's name, and where it is. */
export const MOVED = v.array(v.tuple([v.string(), v.string(), coordinate, coordinate]));

/** A frame of the timeline. `frame` counts every event of the stage, shown or not. With `since`, it is the last event of a group. */
export const BOOKMARK = v.object({
  stage: INDEX,
  frame: v.union([INDEX, v.literal('last')]),
  since: v.optional(INDEX),
});

/** A word that has taken over the timeline of a stage, after `read` of its letters. */
export const RUNNING_WORD = v.object({
  stage: INDEX,
  letters: v.array(v.string()),
  read: INDEX,
  /** The word is then pumped: its first cycle is gone round this many times. */
  copies: v.optional(v.pipe(INDEX, v.maxValue(DOCUMENT_LIMITS.copies))),
  /** Whether it runs on the second input too. */
  isOnBoth: FLAG,
});

export type Moved = v.InferOutput<typeof MOVED>;
export type Bookmark = v.InferOutput<typeof BOOKMARK>;
export type RunningWord = v.InferOutput<typeof RUNNING_WORD>;
export type CutWords = v.InferOutput<typeof CUT_WORDS>;

/** Past every stage, which means the last. Each is a new object, so that it counts as a change. */
export function atEnd(): Bookmark {
  return { stage: 1_000, frame: 'last' };
}

/** Checks stored data against its shape, fills in what is left out, and drops what it doesn't know. */
export function checked<Schema extends v.GenericSchema>(schema: Schema, data: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const field = result.issues[0].path
    ?.map(({ key }) => key)
    .filter((key) => typeof key === 'string')
    .join('.');
  throw new InputError(`The document is not valid${field ? `: its “${field}” can't be read` : ''}.`);
}
