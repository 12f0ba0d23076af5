import * as v from 'valibot';
import { SYNTAX_CHOICES } from '../../core/regex/syntax';
import { ALPHABET, checked, CUT_WORDS, INDEX, MOVED, PROSE, STEPS, TEST_WORDS, TITLE } from './fields';
import { READINGS } from './readings';

const readings = v.optional(v.pipe(v.array(v.picklist(READINGS)), v.maxLength(READINGS.length)), []);

const automaton = v.optional(v.pipe(INDEX, v.minValue(1)));

/** An input, and the steps that run on it. */
export const EXAMPLE = v.object({
  /** The text in the editor. */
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
  words: TEST_WORDS,
  /** The prefixes and suffixes of a fooling set that the user is building, as typed. */
  cutWords: v.optional(CUT_WORDS),
  /** A heading and a text that stand above the editor. */
  title: v.optional(TITLE),
  note: v.optional(PROSE),
});

export type Example = v.InferOutput<typeof EXAMPLE>;

export function newExample(fields: v.InferInput<typeof EXAMPLE>): Example {
  return checked(EXAMPLE, fields);
}
