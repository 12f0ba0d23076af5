import type { Alphabet } from '../../../core/automaton/alphabet';
import type { Word } from '../../../core/language/words';
import { InputError } from '../../../core/errors';
import { readWord } from '../../../formats/notation/words';
import { quoted } from '../../../text/english';

/** Reads a word that a student gives, which may stand in quotation marks. A letter from outside the alphabet is refused. */
export function writtenWord(text: string, alphabet: Alphabet): Word {
  const letters = alphabet.flat();
  const strayIn = (word: Word): string | undefined => word.find((written) => !letters.includes(written));
  const literal = readWord(text.trim(), alphabet);
  if (strayIn(literal) === undefined) return literal;
  const bare = text.trim().replace(/^["“„'‘](.*)["”“'’]$/su, '$1');
  if (/^(λ|ϵ|\(\)|eps(ilon)?|lambda)$/i.test(bare)) return [];
  const word = readWord(bare, alphabet);
  const stray = strayIn(word);
  if (stray !== undefined)
    throw new InputError(`${quoted(stray)} is not a letter of the alphabet. Write ε for the empty word.`);
  return word;
}
