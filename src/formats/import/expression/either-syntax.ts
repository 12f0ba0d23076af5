import { LimitError } from '../../../core/limits';
import { InputError } from '../../../core/errors';
import { fold, isVoid, type Regex } from '../../../core/regex/expression';
import type { Reading } from '../../document/readings';
import { enforceTextLimit } from '../../limits';
import { attempt, type Note, ranked, suspect } from '../common/notes';
import type { Choices } from '../common/source';
import { type Evidence, evidenceIn } from './evidence';
import { delimited } from './programmer/delimiters';
import { parseProgrammer } from './programmer/parse';
import { doubtsAboutProgrammer, programmerNotes, textbookNote } from './syntax-notes';
import { readTextbook } from './textbook/read';
import { type Extract, extractExpression } from './textbook/surroundings';

// Guesses which syntax an expression is in: `a+b` is a union in a textbook, and “a, aa, … then b” to a programmer.
// Pieces that only one syntax has are evidence, and the syntax with more of it is tried first. The guess is never
// silent: where the other syntax would give another language, a note says so and offers it. Stored links say only
// `auto`, so a text that is read in one syntax today must always be.

export interface RegexReading {
  readonly regex: Regex;
  readonly notes: readonly Note[];
  readonly hasAlphabet?: boolean;
}

/** Asking for one of these readings is asking for textbook syntax, if the text has the sign. */
const TEXTBOOK_READINGS: Partial<Record<Reading, RegExp>> = {
  union: /[+U/,]/,
  concatenation: /\./,
  brackets: /[[{]/,
  markdown: /\\\*/,
  epsilon: /[^[\\.]/,
};

/** With no other evidence, a text that has one of these is a programmer's. Stored links depend on it. */
const PROGRAMMERS_SIGNS = /[.[\\{^]|\+[?+]?\s*($|\))/;

/** Reads an expression in the chosen syntax. Where the other would read it differently, a note says so. */
export function readInEitherSyntax(pasted: string, choices: Choices): RegexReading {
  const { syntax, readings } = choices;
  enforceTextLimit('expressionLength', pasted.length);
  if (pasted.trim() === '' && (syntax !== 'programmer' || pasted === '')) {
    throw new InputError('There is no expression yet. Write () or ε for the empty word.', { start: 0, end: 0 });
  }
  const extract = extractExpression(pasted, choices);
  const { regex, notes } = (syntax === 'auto' ? byEvidence : syntax === 'textbook' ? asTextbook : asProgrammers)(
    extract,
    choices,
  );
  return {
    regex,
    notes: ranked([...notes, ...extract.notes, ...emptinessNotes(extract.text, regex)], readings),
    ...(extract.alphabet && { hasAlphabet: true }),
  };
}

function byEvidence(extract: Extract, choices: Choices): RegexReading {
  const { text } = extract;
  if (delimited(text).flags !== undefined) return asProgrammers(extract, choices);
  const evidence = evidenceIn(text);
  const lead = evidence.textbook.length - evidence.programmer.length;
  const hasClues = evidence.textbook.length + evidence.programmer.length > 0;
  const isAsked =
    evidence.programmer.length === 0 && choices.readings.some((reading) => TEXTBOOK_READINGS[reading]?.test(text));
  const prefersTextbook =
    isAsked ||
    extract.alphabet !== undefined ||
    lead > 0 ||
    (!hasClues && !PROGRAMMERS_SIGNS.test(text) && !(text.includes('+') && text.includes('|')));

  const textbook = (): RegexReading => asTextbook(extract, choices);
  const programmer = (): RegexReading => asProgrammers(extract, choices, evidence);
  const first = attempt(prefersTextbook ? textbook : programmer);
  if (!(first instanceof InputError)) return first;
  // A mistake in one syntax must not pass for an expression of the other, unless nothing spoke for the first alone.
  const isSettled = prefersTextbook ? lead > 0 && evidence.programmer.length === 0 : lead < 0;
  if (first instanceof LimitError || isSettled) throw first;
  const second = attempt(prefersTextbook ? programmer : textbook);
  if (second instanceof InputError) throw prefersTextbook && /\(\?|[*+?]\+/.test(text) ? second : first;
  if (!prefersTextbook && second.notes.some((note) => note.isSuspect)) throw first;
  return second;
}

function asTextbook(extract: Extract, choices: Choices): RegexReading {
  const { regex, tokens, notes } = readTextbook(extract, choices);
  const note = textbookNote(extract.text, tokens);
  const isAmbiguous =
    note &&
    !notes.some(({ text }) => text.startsWith('Reading + ')) &&
    !/\\[a-z]|\^/i.test(extract.text) &&
    !(attempt(() => parseProgrammer(extract.text)) instanceof InputError);
  return { regex, notes: [...(isAmbiguous ? [note] : []), ...notes] };
}

/** There is evidence if the user didn't choose this syntax. */
function asProgrammers(extract: Extract, choices: Choices, evidence?: Evidence): RegexReading {
  const { text } = extract;
  const hasEmptyWord =
    !choices.readings.includes('literal') && evidence?.textbook.some((piece) => /^[εϵλ]$/.test(piece));
  const { regex, notes } = parseProgrammer(text, { hasEmptyWord });
  const own = notes.map((note): Note => ({ text: note }));
  const doubts =
    evidence && !choices.readings.includes('literal') ? doubtsAboutProgrammer(text, evidence, choices) : [];
  // Delimiters, or an escape such as \d, rule textbook syntax out, so it isn't worth a try.
  const isRuledOut = /(^|[^\\])\\[a-zA-Z\d]/.test(text) || delimited(text).flags !== undefined;
  if (doubts.length > 0 || isRuledOut) return { regex, notes: [...doubts, ...own] };
  const textbook = attempt(() => readTextbook(extract, { syntax: 'textbook', readings: [] }));
  const reason = text.includes('+')
    ? [{ text: 'Reading + as “one or more”, since this is no textbook expression.' }]
    : [];
  const other =
    textbook instanceof InputError
      ? evidence?.programmer.length === 0
        ? reason
        : []
      : programmerNotes(text, textbook.tokens);
  return { regex, notes: [...other, ...own] };
}

function emptinessNotes(text: string, { tree, syntax }: Regex): Note[] {
  if (!fold(tree, isVoid)) return [];
  const anchor = syntax === 'programmer' ? /(?<![\\[])(?:(?<=[^\s/(])\^|\$(?=[^\s/)]))/.exec(text)?.[0] : undefined;
  const sign = /[∅Ø⌀φϕΦ]|\{\}|\[\]|\\(emptyset|varnothing|phi)/.exec(text)?.[0];
  const cause = anchor
    ? ` ${anchor} is read as the ${anchor === '^' ? 'start' : 'end'} of the word, and so no letter can come ${anchor === '^' ? 'before' : 'after'} it.`
    : sign
      ? ` ${sign} is read as the empty set. The empty word is ε.`
      : '';
  return [suspect(`This expression matches no word at all.${cause}`)];
}
