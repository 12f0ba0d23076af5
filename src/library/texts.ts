import * as v from 'valibot';
import type { Nfa } from '../core/automaton/nfa';
import { type Regions, regionsOf, relationOf } from '../core/closure/regions';
import { compareLanguages } from '../core/language/compare';
import { exportMachine } from '../export';
import { OUTPUT_FORMATS } from '../export/formats';
import { newExample } from '../formats/document/example';
import { overAlphabet } from '../formats/import/alphabet';
import type { Note } from '../formats/import/common/notes';
import { type Choices, sourceOf } from '../formats/import/common/source';
import {
  checked,
  choicesOf,
  exportNfa,
  exportRegex,
  guarded,
  importNfa,
  optionsIn,
  READ_OPTIONS,
  textIn,
} from './boundary';
import type {
  Automaton,
  ComparisonReport,
  Parsed,
  ReadOptions,
  RegionWord,
  RelationReport,
  RunOptions,
  RunReport,
  WriteFormat,
  WrittenText,
} from './data/types.js';
import { load, readNotesOf } from './inputs';
import { execute, firstAutomatonOf, reportOf } from './runs';
import { loadBoth, type Loader, loadTogether, naming } from './two-inputs';

const RUN_OPTIONS = {
  ...READ_OPTIONS,
  steps: v.optional(v.array(v.string())),
  with: v.optional(v.string()),
  check: v.optional(v.boolean()),
  seed: v.optional(
    v.pipe(
      v.number(),
      v.check((seed) => seed === seed >>> 0, 'a whole number from 0 to 2³² − 1'),
    ),
  ),
  words: v.optional(v.array(v.string())),
};

/** Runs steps on any text that the editor takes. Gives what `quotient run --to json` prints. */
export function run(text: string, options: RunOptions = {}): RunReport {
  const { syntax, read, alphabet, automaton, with: second, ...rest } = optionsIn(RUN_OPTIONS, options);
  const loaderOf =
    (own: string): Loader =>
    (letters, beside) =>
      load(
        own,
        { kind: 'editor' },
        { syntax, readings: read, alphabet: letters, automaton: own === text ? automaton : undefined, beside },
      );
  return reportOf(
    text,
    execute(loadBoth(loaderOf(textIn(text)), second === undefined ? undefined : loaderOf(second), alphabet), rest),
  );
}

/** Whether two texts or automata accept the same words, and if not, a shortest word that tells them apart. */
export function compare(
  first: string | Automaton,
  second: string | Automaton,
  options: ReadOptions = {},
): ComparisonReport {
  const [a, b] = comparables(first, second, choicesOf(options));
  return { ...guarded(() => compareLanguages(a.nfa, b.nfa)), ...readNotesOf([...a.notes, ...b.notes]) };
}

/** How two languages lie to each other, with a shortest word for each region of their Venn diagram. */
export function relate(
  first: string | Automaton,
  second: string | Automaton,
  options: ReadOptions = {},
): RelationReport {
  const [a, b] = comparables(first, second, choicesOf(options));
  const regions = guarded(() => regionsOf(a.nfa, b.nfa));
  const wordIn = (region: keyof Regions): RegionWord => (regions[region] === 'none' ? null : regions[region]);
  return {
    kind: relationOf(regions),
    onlyFirst: wordIn('onlyFirst'),
    both: wordIn('both'),
    onlySecond: wordIn('onlySecond'),
    neither: wordIn('neither'),
    ...readNotesOf([...a.notes, ...b.notes]),
  };
}

function comparables(
  first: string | Automaton,
  second: string | Automaton,
  choices: Choices,
): { nfa: Nfa; notes: Note[] }[] {
  const loaderOf =
    (input: string | Automaton): Loader =>
    (alphabet, beside) => {
      if (typeof input === 'string') return load(input, { kind: 'editor' }, { ...choices, alphabet, beside });
      const source = sourceOf('an automaton', { nfa: importNfa(input), notes: [], places: [] });
      return { ...guarded(() => overAlphabet(source, alphabet)), example: newExample({ source: '' }) };
    };
  const which = ['first', 'second'];
  return loadTogether(
    [first, second].map((input, index) => naming(which[index], loaderOf(input))),
    choices.alphabet,
  ).map((loaded, index) => ({
    nfa: naming(which[index], firstAutomatonOf)(loaded),
    // Only a doubt about a reading bears on the answer.
    notes: loaded.notes.filter(({ isSuspect }) => isSuspect),
  }));
}

/** Reads any text that the editor takes, as an expression or an automaton. */
export function parse(text: string, options: ReadOptions = {}): Parsed {
  const { value, notes } = load(textIn(text), { kind: 'editor' }, choicesOf(options));
  return {
    value: value.kind === 'expression' ? exportRegex(value.regex) : exportNfa(value.nfa),
    ...readNotesOf(notes),
  };
}

/** Writes an automaton in a format of `quotient run --to`. */
export function write(automaton: Automaton, format: WriteFormat): WrittenText {
  checked(v.picklist(Object.keys(OUTPUT_FORMATS)), format, 'the format');
  return guarded(() => exportMachine({ kind: 'automaton', nfa: importNfa(automaton) }, format));
}
