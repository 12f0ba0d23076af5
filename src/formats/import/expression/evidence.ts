import { isLatexCommand } from '../../notation/latex';
import { isInDollars } from './textbook/tokens';

/** The pieces of a text that speak for each syntax. A piece that leaves no doubt is listed twice. */
export interface Evidence {
  readonly textbook: readonly string[];
  readonly programmer: readonly string[];
}

/** A class such as `[0+11]` or `[a|b]`, whose brackets are more likely parentheses. */
export const GROUP_IN_BRACKETS =
  /\[(?=[^\]\\^-]{0,40}[\w)*] ?[+|∪] ?[\w(ελ]|[^\]\\^-]{0,40}\([^\]]{1,80}\)\*?\w)[\w\s()*+|∪ελ[]{1,80}\]/;

/** Earlier patterns take their piece of the text away from later ones. */
const CLUES: readonly (readonly [RegExp, keyof Evidence | 'neither', number?])[] = [
  [/\\\{ ?\w{1,8}(?: ?, ?\w{1,8}){1,100} ?\\\}(?=[*^])/, 'textbook'],
  [/\\x\{[\da-fA-F]{1,6}\}/, 'programmer', 2],
  [/\\[a-zA-Z\d.+?|/^-]|\(\?|(?<!\\right)\.[*+?]/, 'programmer'],
  [/\\[^]/, 'neither'],
  [new RegExp(`(?=${GROUP_IN_BRACKETS.source})\\[`), 'neither'],
  [/\[(?=[^\]]{0,40}(?:[a-z\d)]\^[*{]|\\(?:cup|mid|cdot|ast|epsilon|varepsilon|lambda)))/, 'neither'],
  [/\[(?:\\.|[^\]\\]){1,200}\]|^\^(?![+*)]|$)/, 'programmer'],
  [/(?<=[\p{L}\p{N})\]}*])(?<!\\\w) ?\^|<sup>/u, 'textbook', 2],
  [/(?<=[01 ])\{0,1\}(?![*^+])|\{0,1\}(?=[01])/, 'neither'],
  [/(?<=[^(|]|\\[(|])(?<![∪+=] |\n)\{\d+(?:,\d*)?\}(?![*^+])/, 'programmer'],
  [/\{ ?[\wελ]{1,8}(?: ?, ?[\wελ]{1,8}){1,100} ?\}|\{\w{1,8}\}\*|[∪⋃∅⁺·⋅∗∘◦∑⁰¹²³⁴-⁹ⁿ]|(?<=\S) U (?=\S)/, 'textbook'],
];

const GREEK_SIGNS = /[εϵɛƐԑԐλΛΣє]/;
const GREEK_OR_CYRILLIC_TEXT = /(?![εϵλΛΣφϕΦєԑԐ])[\p{Script=Greek}\p{Script=Cyrillic}]/u;
/** Habits of textbooks that count only if nothing speaks for a programmer: spaces around “or”, and Markdown's star. */
const HABITS = /\S [|+] \S|\w\+[\w\\*]{1,20}\)\\\*|[(|]epsilon[|)]|\+ ?\^ ?($|[)+])/;

const ANY_CLUE = new RegExp(
  [String.raw`\\([a-zA-Z]{2,})`, ...CLUES.map(([clue]) => `(${clue.source})`), `(${GREEK_SIGNS.source})`].join('|'),
  'gu',
);

/**
 * Quotient's own way to write a textbook expression. Its escapes, such as `\+`, would speak for a programmer. But no
 * other sign of programmers' is there, and each + has a space on both sides.
 */
function signOfWrittenForm(text: string): string | undefined {
  const bare = text.trim().replace(/\\x\{\w+\}|\\[^a-zA-Z\d\s]/gu, '_');
  if (bare === text.trim() || /[\s\\+|.[\]{}^$]|\(\?/.test(bare.replaceAll(' + ', '_'))) return undefined;
  return / \+ |[·⁺]/.exec(bare)?.[0];
}

export function evidenceIn(text: string): Evidence {
  const ownSign = signOfWrittenForm(text);
  if (ownSign) return { textbook: [ownSign.trim()], programmer: [] };
  const found = { textbook: [] as string[], programmer: [] as string[], neither: [] as string[] };
  const add = (side: keyof typeof found, piece: string, weight = 1): void =>
    void found[side].push(...new Array<string>(weight).fill(piece.trim()));
  const hasGreekLetters = GREEK_OR_CYRILLIC_TEXT.test(text);
  for (const { 0: piece, 1: command, index, ...groups } of text.matchAll(ANY_CLUE)) {
    const clue = CLUES.find((_, number) => groups[number + 2] !== undefined);
    if (clue) add(clue[1], piece, clue[2]);
    else if (command === undefined) add(hasGreekLetters ? 'neither' : 'textbook', piece);
    else if (
      isLatexCommand(command) ||
      /^\{(?![\d,]+\})/.test(text.slice(index + piece.length, index + piece.length + 12))
    )
      add('textbook', piece, 2);
    else add('programmer', piece.slice(0, 2));
  }
  if (isInDollars(text)) add('textbook', '$', 2);
  const habit = found.programmer.length === 0 && HABITS.exec(text);
  if (habit) add('textbook', habit[0]);
  return found;
}
