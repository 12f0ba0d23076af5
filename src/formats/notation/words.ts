import type { Alphabet } from '../../core/automaton/alphabet';
import type { Word } from '../../core/language/words';
import { diagnosticOf } from '../../core/errors';
import { readInvisibles, showInvisibles } from './letters';
import { inQuotes, tokenLines } from './tokens';

/** A word as it is shown and typed. If some letter has several characters, spaces stand between the letters. */
export function showWord(word: readonly string[], alphabet: Alphabet): string {
  if (word.length === 0) return 'ε';
  if (hasLongLetters(alphabet))
    return word.map((letter) => (/^ε$|^[#"]|[\s\p{C}]/u.test(letter) ? inQuotes(letter) : letter)).join(' ');
  const text = word.join('').replaceAll('\\', '\\\\').replaceAll('␣', '\\u{2423}');
  return text === 'ε' ? '\\u{3B5}' : showInvisibles(text);
}

/** The inverse of `showWord`. Spaces mean nothing unless the alphabet has the space. */
export function readWord(text: string, alphabet: Alphabet): string[] {
  if (text.trim() === 'ε') return [];
  if (hasLongLetters(alphabet)) return [...tokenLines(text)].flat().map((token) => token.text);
  const typed = alphabet.some((group) => group.includes(' ')) ? text : text.replace(/\s/g, '');
  return Array.from(readInvisibles(typed));
}

export function hasLongLetters(alphabet: Alphabet): boolean {
  return alphabet.some((group) => group.some((letter) => letter.length > 1 && Array.from(letter).length > 1));
}

/** A word from a link or an earlier alphabet may not read, as with an open quote. */
export function tryWord(text: string, alphabet: Alphabet): Word | { message: string } {
  try {
    return readWord(text, alphabet);
  } catch (error) {
    return diagnosticOf(error);
  }
}
