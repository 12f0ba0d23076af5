import type { WrittenLetter } from '../../core/automaton/named';
import { LimitError } from '../../core/limits';
import { InputError } from '../../core/errors';
import { formatCount, quoted } from '../../text/english';
import { checksum } from './checksum';
import { LIKE_EMPTY_WORD, SOMETIMES_EMPTY_WORD } from './empty-word';
import { inQuotes, tokenLines, type Token } from './tokens';

const KEYWORD = /^(initial|final|states):?$/i;
export const ALPHABET_KEYWORD = /^alphabet:?$/i;
const EMPTY_WORD = /^[εϵλ]$/;

export function isKeyword({ text, isQuoted }: Token): boolean {
  return !isQuoted && KEYWORD.test(text);
}

export function isComma({ text, isQuoted }: Token): boolean {
  return !isQuoted && text === ',';
}

/** The letter that a token of a `.nfa` text stands for. */
export function letterIn(token: Token): WrittenLetter {
  if (token.text === '') throw new InputError('A letter can’t be empty. Write ε for the empty word.', token);
  return !token.isQuoted && EMPTY_WORD.test(token.text) ? null : token.text;
}

/** The letters of one arrow, as in `a, b, ε`. */
export function readLetters(text: string): WrittenLetter[] {
  return letterTokens(text).map(letterIn);
}

/** The letters that someone types on an arrow. What may be meant as no letter needs quotes, unless it is `known`. */
export function readTypedLetters(text: string, known: readonly string[]): WrittenLetter[] {
  return letterTokens(text).map((token) => {
    const doubt = token.isQuoted || known.includes(token.text) ? undefined : doubtAbout(token.text);
    if (doubt) throw new InputError(`${doubt} If it is one letter, put it in double quotes: ${inQuotes(token.text)}.`);
    return letterIn(token);
  });
}

function doubtAbout(text: string): string | undefined {
  const characters = Array.from(text);
  if (LIKE_EMPTY_WORD.test(text)) return `If ${quoted(text)} is the empty word, write ε.`;
  if (/^[\p{L}\p{N}]{2,}$/u.test(text))
    return `An arrow reads one letter at a time. To read ${quoted(text)} as a word, add states between its letters. For a choice of letters, use commas, as in “${characters[0]}, ${characters[1]}”.`;
  return characters.length > 1 || text === 'Σ'
    ? `If ${quoted(text)} stands for several letters, list them with commas, as in “a, b”.`
    : undefined;
}

function letterTokens(text: string): Token[] {
  if (text.trim() === '') return [];
  const [line, ...more] = tokenLines(`from ${text} to`, { commas: true });
  const list = line.slice(1, -1);
  const isList =
    more.length === 0 && list.length % 2 === 1 && list.every((token, index) => isComma(token) === (index % 2 === 1));
  if (!isList || line.at(-1)?.text !== 'to')
    throw new InputError(
      'Write letters with commas between them, as in “a, b”. A letter that is #, a comma or has a space needs double quotes.',
    );
  return list.filter((token) => !isComma(token));
}

export function writeLetters(letters: readonly WrittenLetter[]): string {
  return letters
    .map((letter) =>
      letter === null
        ? 'ε'
        : LIKE_EMPTY_WORD.test(letter) || `${SOMETIMES_EMPTY_WORD}Σ`.includes(letter)
          ? inQuotes(letter)
          : nfaToken(letter),
    )
    .join(',');
}

/** A name or letter as a `.nfa` text has it: in quotes, unless it is a plain word. */
export function nfaToken(text: string): string {
  return /^[\p{L}\p{N}_]+$/u.test(text) && !KEYWORD.test(text) && !ALPHABET_KEYWORD.test(text) && !EMPTY_WORD.test(text)
    ? text
    : inQuotes(text);
}

/**
 * A label in a figure may be cut short or spelled in another script, so Quotient's own figures give such letters exactly,
 * in a comment. Its checksum is the label's, so that the comment no longer counts once someone edits the label.
 */
export function lettersComment(label: string, letters: readonly WrittenLetter[]): string | undefined {
  const isPlain =
    letters.every((letter) => letter === null || /^[a-zA-Z\d]$/.test(letter)) && /^[\w$\\]+(, \w)*$/.test(label);
  return isPlain
    ? undefined
    : `letters ${checksum(label)}: ${writeLetters(letters).replace(/[\u2028\u2029%]/g, (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`)}`;
}

export function lettersInComment(comment: string | undefined, label: string): WrittenLetter[] | undefined {
  const [, sum, letters] = /^%*\s*letters ([\da-f]{8}): (.*)/.exec(comment ?? '') ?? [];
  return sum === checksum(label) ? readLetters(letters) : undefined;
}

const MOST_DECLARED_LETTERS = 1_000;

/** An alphabet as people type it: `a,b,c`, `a b c` or `Σ = {a, b, c}`. */
export function readAlphabet(text: string): string[] {
  const list = text
    .trim()
    .replace(/^(?:Σ|\\Sigma)\s*=\s*/, '')
    .replace(/^\{(.*)\}$/s, '$1');
  const letters = [...tokenLines(list, { commas: true })]
    .flat()
    .filter((token) => !isComma(token))
    .map(letterIn);
  if (letters.includes(null))
    throw new InputError('ε is the empty word, and not a letter. Take it out of the alphabet.');
  if (letters.length === 0) throw new InputError('An alphabet needs at least one letter, as in “a, b”.');
  if (letters.length > MOST_DECLARED_LETTERS)
    throw new LimitError(`An alphabet may list up to ${formatCount(MOST_DECLARED_LETTERS)} letters.`);
  return [...new Set(letters.filter((letter) => letter !== null))];
}
