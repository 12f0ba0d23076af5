import * as v from 'valibot';
import { SYNTAX_CHOICES } from '../../core/regex/syntax';
import { PERMISSIONS, type Goal } from './goal';
import type { HandMove } from './hand-move';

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
};

export const INDEX = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const TITLE = v.pipe(v.string(), v.maxLength(DOCUMENT_LIMITS.title));
export const PROSE = v.pipe(v.string(), v.maxLength(DOCUMENT_LIMITS.note));
export const STEPS = v.optional(v.pipe(v.array(v.string()), v.maxLength(DOCUMENT_LIMITS.steps)), []);

export const ALPHABET = v.pipe(
  v.array(v.pipe(v.string(), v.nonEmpty())),
  v.nonEmpty(),
  v.maxLength(DOCUMENT_LIMITS.letters),
);
export const CUT_WORDS = v.pipe(v.array(v.tuple([TITLE, TITLE])), v.maxLength(DOCUMENT_LIMITS.cutWords));

const name = v.string();
const coordinate = v.pipe(v.number(), v.minValue(-DOCUMENT_LIMITS.coordinate), v.maxValue(DOCUMENT_LIMITS.coordinate));

/** States that the user has moved: the drawing, the state's name, and where it is. */
export const MOVED = v.array(v.tuple([v.string(), name, coordinate, coordinate]));

/** `frame` counts every event of the stage, shown or not. With `since`, it is the last event of a group. */
export const TIMELINE_PLACE = v.object({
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
  isOnBoth: v.optional(v.boolean()),
});

const move: v.GenericSchema<HandMove> = v.variant('kind', [
  v.object({ kind: v.literal('merge'), state: name, into: name }),
  v.object({
    kind: v.picklist(['add', 'remove']),
    from: name,
    letters: v.pipe(v.array(v.nullable(v.pipe(v.string(), v.nonEmpty()))), v.nonEmpty()),
    to: name,
  }),
  v.object({ kind: v.picklist(['add-state', 'remove-state', 'toggle-initial', 'toggle-final']), state: name }),
  v.object({ kind: v.literal('rename'), state: name, name }),
  v.object({ kind: v.literal('fold'), pairs: v.pipe(v.array(v.tuple([name, name])), v.nonEmpty()) }),
  v.object({ kind: v.literal('unfold') }),
]);
export const MOVES = v.optional(v.pipe(v.array(move), v.maxLength(DOCUMENT_LIMITS.moves)), []);

export const GOAL: v.GenericSchema<Goal> = v.variant('kind', [
  v.object({
    kind: v.literal('reduce'),
    measure: v.picklist(['states', 'transitions']),
    target: INDEX,
    allowed: v.pipe(v.array(v.picklist(PERMISSIONS)), v.maxLength(PERMISSIONS.length)),
    hasHints: v.boolean(),
  }),
  v.object({ kind: v.literal('classes'), side: v.picklist(['right', 'left']) }),
  v.object({
    kind: v.literal('draw'),
    expression: v.string(),
    syntax: v.picklist(SYNTAX_CHOICES),
    alphabet: v.optional(ALPHABET),
    isDeterministic: v.optional(v.boolean()),
    mostStates: v.optional(INDEX),
    isUnseen: v.optional(v.boolean()),
  }),
]);

export const HAND = v.object({
  /** The automaton itself, as `.nfa` text, so that no later algorithm can change it. */
  start: v.string(),
  /** Drawing changes the start. Otherwise every change is a move, and is judged. */
  isDrawing: v.optional(v.boolean(), false),
  moves: MOVES,
  /** The classes that the user has marked. */
  classes: v.optional(v.array(v.array(name)), []),
});
