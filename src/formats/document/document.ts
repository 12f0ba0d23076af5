import * as v from 'valibot';
import { InputError } from '../../core/problem';
import { SYNTAX_CHOICES } from '../../core/regex/syntax';
import {
  ALPHABET,
  CUT_WORDS,
  DOCUMENT_LIMITS,
  GOAL,
  HAND,
  INDEX,
  MOVED,
  PROSE,
  RUNNING_WORD,
  STEPS,
  TIMELINE_PLACE,
  TITLE,
} from './fields';
import { LAB_SETUP } from './lab-setup';
import { LESSON, openPage, type PagePanel } from './lesson-pages';
import { OPEN_SET } from './problem-set';
import { READINGS } from './readings';

export const PLACES = ['workbench', 'by-hand', 'lessons', 'lab'] as const;

const readings = v.optional(v.pipe(v.array(v.picklist(READINGS)), v.maxLength(READINGS.length)), []);

const automaton = v.optional(v.pipe(INDEX, v.minValue(1)));

const schema = v.object({
  /** The text in the workbench's editor. */
  source: v.string(),
  /** The file that the source came from. */
  fileName: v.optional(v.string()),
  syntax: v.optional(v.picklist(SYNTAX_CHOICES), 'auto'),
  readings,
  /** Which automaton of a source that has several, counted from 1. */
  automaton,
  /** Without it, the alphabet is the letters that the inputs use. */
  alphabet: v.optional(ALPHABET),
  /** The text in the second editor. Without a syntax of its own, it has that of the first. */
  second: v.optional(
    v.object({ source: v.string(), syntax: v.optional(v.picklist(SYNTAX_CHOICES)), readings, automaton }),
  ),
  steps: STEPS,
  seed: v.optional(INDEX, 0),
  moved: v.optional(MOVED, []),
  /** Test words, as typed. */
  words: v.optional(v.pipe(v.array(v.string()), v.maxLength(DOCUMENT_LIMITS.words)), []),
  /** The prefixes and suffixes of a fooling set that the user is building, as typed. */
  cutWords: v.optional(CUT_WORDS),
  at: v.optional(TIMELINE_PLACE, { stage: 0, frame: 0 }),
  running: v.optional(RUNNING_WORD),
  detail: v.optional(v.picklist(['main', 'all']), 'main'),
  place: v.optional(v.picklist(PLACES), 'workbench'),
  /** For a frame in someone's own page: only the canvas, the sentence and the timeline are shown. */
  isEmbedded: v.optional(v.boolean()),
  title: v.optional(TITLE),
  note: v.optional(PROSE),
  hand: v.optional(HAND),
  /** It makes the work by hand an exercise. */
  goal: v.optional(GOAL),
  /** The name that a student hands it in under. */
  student: v.optional(TITLE),
  lesson: v.optional(LESSON),
  problemSet: v.optional(OPEN_SET),
  /** The part of Lessons that is open, if it is not the course. */
  section: v.optional(v.picklist(['practice', 'sets'])),
  lab: v.optional(LAB_SETUP),
});

/** All that the user has made. */
export type Document = v.InferOutput<typeof schema>;
export type Hand = v.InferOutput<typeof HAND>;
export type RunningWord = v.InferOutput<typeof RUNNING_WORD>;
export type Place = Document['place'];

/** The one door for stored data. It checks the shape, fills in what is left out, and drops what it doesn't know. */
export function toDocument(data: unknown): Document {
  const result = v.safeParse(schema, data, { abortEarly: true });
  if (result.success) return result.output;
  const field = result.issues[0].path?.[0].key;
  throw new InputError(
    `The document is not valid${typeof field === 'string' ? `: its “${field}” can't be read` : ''}.`,
  );
}

export function newDocument(fields: v.InferInput<typeof schema>): Document {
  return toDocument(fields);
}

/** Past every stage, which means the last. Each is a new object, so that it counts as a change of place. */
export function atEnd(): Document['at'] {
  return { stage: 1_000, frame: 'last' };
}

/** The start of a drawing that has no state yet. */
export const BLANK = 'initial\nfinal\n';

export function newHand(start: string, isDrawing = false): Hand {
  return { start, isDrawing, moves: [], classes: [] };
}

/** The panels that a lesson's page or a problem has. Without either, there are all of them. */
export function panelsIn(document: Document): readonly PagePanel[] | undefined {
  const { problemSet, goal } = document;
  if (!problemSet) return openPage(document)?.shows;
  return !goal ? PROBLEM_PANELS.drawing : PROBLEM_PANELS[problemSet.set.hasTools ? 'withTools' : 'moves'];
}

const PROBLEM_PANELS = { drawing: ['words'], moves: ['rules'], withTools: ['rules', 'why', 'words'] } as const;
