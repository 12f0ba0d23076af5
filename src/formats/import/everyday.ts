import { InputError } from '../../core/problem';
import { enforceTextLimit } from '../limits';
import { overAlphabet } from './alphabet';
import { attempt, ranked } from './common/notes';
import { type Choices, type Reader, type Source, sourceOf } from './common/source';
import { formatFor } from './detect';
import { readInEitherSyntax, sourceOfReading } from './expression/either-syntax';
import type { parseProgrammer } from './expression/programmer/parse';
import { withBooleanOffer } from './expression/syntax-notes';
import { hasMarkdown } from './markdown';
import { readNfaText } from './written/nfa';

export const readNfa: Reader = (text, { readings }) => sourceOf('an automaton', readNfaText(text, readings));

const NOT_LOADED = new Error('The parser of programmers’ syntax has not been loaded');

const missingParser = (): never => {
  throw NOT_LOADED;
};

/** Gives nothing if the text would have to be tried in programmers' syntax, and there is no parser. */
function readIfAble(
  text: string,
  { syntax, readings, alphabet }: Choices,
  parse: typeof parseProgrammer,
): Source | undefined {
  try {
    const source = sourceOfReading(readInEitherSyntax(text, { syntax, readings, alphabet, parse }));
    return withBooleanOffer(text, source, { syntax, readings });
  } catch (error) {
    if (error === NOT_LOADED) return undefined;
    throw error;
  }
}

/**
 * The page has this from the start. It reads `.nfa` text and textbook expressions, and with `parse` programmers' too.
 * Gives nothing for any other text, which `readAny` may still read.
 */
export function readEveryday(
  text: string,
  choices: Choices,
  parse: typeof parseProgrammer = missingParser,
): Source | undefined {
  enforceTextLimit('fileBytes', text.length);
  const format = formatFor(text, choices);
  const needsMore = choices.readings.some((reading) => reading === 'expression' || reading === 'boolean');
  if ((format !== 'expression' && format !== 'nfa') || hasMarkdown(text) || needsMore) return undefined;
  const source = format === 'nfa' ? attempt(() => readNfa(text, choices)) : readIfAble(text, choices, parse);
  return !source || source instanceof InputError
    ? undefined
    : overAlphabet({ ...source, notes: ranked(source.notes, choices.readings) }, choices.alphabet);
}
