import { EPSILON, type Letter } from '../../../core/automaton/alphabet';
import { InputError, type Span } from '../../../core/problem';
import { quoted } from '../../../text/english';
import { LIKE_EMPTY_WORD, oddOneOut } from '../../notation/empty-word';
import { readShownLetters } from '../../notation/letters';
import { inside } from '../../notation/lists';
import type { TextBuilder } from '../common/text-builder';
import { membersOf, type Listed } from './declarations';
import type { Statement } from './statements';

const ANY = /^(Σ|any|all)$/;
const OTHERS = /^(others?|else|otherwise)$/i;

/** Gives a reader for the letters of a column or an equation: `a`, `a, b`, `0–9`, `ε`, `Σ` or `not a`. */
export function letterListReader(
  declared: readonly Listed[],
  statements: readonly Statement[],
  builder: TextBuilder,
): (list: string, span: Span) => readonly Letter[] {
  const listed = (list: string): ReturnType<typeof readShownLetters> =>
    readShownLetters(
      (list.includes(',') || list.length > 2 ? (inside(list, '{[') ?? list) : list)
        .replace(/(?<=^|[\s,])\[?(\w)(?:-|\.\.\.?|, ?(?:…|\.\.\.), ?)(\w)\]?(?=$|,)/g, '$1–$2')
        .replace(/^(\w) ?[|+/] ?(?=\w$)/, '$1,'),
    );
  const alphabet = declared
    .flatMap(({ text }) => listed(text) ?? listed(membersOf(text).join()) ?? [])
    .flatMap(({ letter, isQuoted }) => (isQuoted || !/^[εϵλ]$/.test(letter) ? letter : []));
  const inAlphabet = new Set(alphabet);
  if (alphabet.length > 0) builder.declare(alphabet);
  const lists = [...new Set(statements.map(({ letters }) => letters))];
  const used = [
    ...new Set(
      lists.flatMap((list) =>
        ANY.test(list) || OTHERS.test(list) ? [] : (listed(list) ?? []).map(({ letter }) => letter),
      ),
    ),
  ];
  const odd = oddOneOut(used);

  const letterOf = (letter: string, isQuoted: boolean): Letter => {
    if (isQuoted || inAlphabet.has(letter)) return builder.letter(letter);
    if (/^[εϵλ]$/.test(letter)) return EPSILON;
    const isLikely =
      (LIKE_EMPTY_WORD.test(letter) && letter !== '?') || (/^[eE&]$/.test(letter) && alphabet.length > 0);
    if (isLikely && !builder.has('literal')) {
      builder.note(`Reading ${quoted(letter)} as the empty word ε.`, builder.offer('Read it as a letter', 'literal'));
      return EPSILON;
    }
    if (letter === odd)
      return builder.takesForEmptyWord(letter, !/^e$/i.test(letter)) ? EPSILON : builder.letter(letter);
    if (alphabet.length > 0)
      builder.suspect(`${quoted(letter)} is used as a letter, but is not in the alphabet.`, undefined, 'alphabet');
    else if (
      /^(ab|ba|aa|bb|[01]{2,3})$/.test(letter) &&
      used.every((other) => /^[ab01]+$/.test(other)) &&
      used.some(({ length }) => length === 1)
    )
      builder.suspect(
        `Reading ${quoted(letter)} as one letter. For a word, add a state between its letters.`,
        undefined,
        'word',
      );
    return builder.letter(letter);
  };

  const read = (list: string, span: Span): Letter[] => {
    const negated = /^not (.+)/.exec(list)?.[1];
    if (negated === undefined && !ANY.test(list) && !(OTHERS.test(list) && alphabet.length > 0)) {
      const letters = listed(list);
      if (!letters)
        throw new InputError(`${quoted(list)} is not a letter, nor letters with commas between them.`, span);
      return letters.map(({ letter, isQuoted }) => letterOf(letter, isQuoted));
    }
    if (alphabet.length === 0 && list !== 'Σ')
      throw new InputError(`${quoted(list)} needs an alphabet. Add a line such as “Alphabet: a, b, c”.`, span);
    if (alphabet.length === 0) builder.note('Reading Σ as any letter that the other transitions name.');
    const excluded = new Set(
      negated === undefined ? (OTHERS.test(list) ? used : []) : listed(negated)?.map(({ letter }) => letter),
    );
    return (alphabet.length > 0 ? alphabet : used.filter((letter) => !/^[εϵλ]$/.test(letter)))
      .filter((letter) => !excluded.has(letter))
      .map((letter) => builder.letter(letter));
  };

  for (const letter of alphabet) builder.letter(letter);
  const known = new Map<string, readonly Letter[]>();
  return (list, span) => {
    const letters =
      known.get(list) ?? (list.startsWith('ε, ') ? [EPSILON, ...read(list.slice(3), span)] : read(list, span));
    known.set(list, letters);
    return letters;
  };
}
