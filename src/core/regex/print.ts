import { childrenOf, type Atom, type Expression, type Regex, type Syntax } from './expression';

/** A symbol of a printed expression. */
export interface Piece {
  readonly text: string;
  readonly atom?: Atom;
  /** Whether it belongs to the node that was asked about. */
  readonly inFocus: boolean;
}

const BINDING = { union: 0, concat: 1, star: 2, plus: 2, optional: 2, atom: 3, epsilon: 3, empty: 3 };

const SIGNS = {
  textbook: { union: ' + ', concat: '', star: '*', plus: '⁺', optional: '?', epsilon: 'ε', empty: '∅' },
  programmer: { union: '|', concat: '', star: '*', plus: '+', optional: '?', epsilon: '()', empty: '[]' },
};

/** The symbols of an expression from left to right, with no more parentheses than it needs. */
export function* piecesOf(tree: Expression, syntax: Syntax, focus?: Expression): Generator<Piece> {
  const waiting: { item: Expression | string; inFocus: boolean }[] = [{ item: tree, inFocus: false }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { item } = next;
    const inFocus = next.inFocus || item === focus;
    if (typeof item === 'string') yield { text: item, inFocus };
    else if (item.kind === 'atom') yield { text: item.text, atom: item, inFocus };
    else for (const inner of itemsOf(item, syntax).reverse()) if (inner !== '') waiting.push({ item: inner, inFocus });
  }
}

export function printRegex({ tree, syntax }: Pick<Regex, 'tree' | 'syntax'>): string {
  return Array.from(piecesOf(tree, syntax), (piece) => piece.text).join('');
}

function itemsOf(node: Exclude<Expression, Atom>, syntax: Syntax): (Expression | string)[] {
  const sign = SIGNS[syntax][node.kind];
  // For programmers, `a*?` would be a lazy repeat.
  const needed = 'body' in node && syntax === 'programmer' ? BINDING.atom : BINDING[node.kind];
  const operands = childrenOf(node).map((child) => (BINDING[child.kind] < needed ? ['(', child, ')'] : [child]));
  return 'parts' in node ? operands.flatMap((operand) => [sign, ...operand]).slice(1) : [...operands.flat(), sign];
}

/** The characters that textbook syntax reads as something other than a letter, at least in some places. */
const TEXTBOOK_SIGNS = /[+|∪∣⋃∨│·⋅∙•∘◦()εϵɛλΛ$∅Ø⌀φϕΦ*∗⋆⁎⁺?\\\s^{[=Σ∑єЄƐԑԐ∈∊€]/;

/** What can't be seen, or would join the character before it. */
const NO_GLYPH = /(?! )[\p{C}\p{M}\p{Z}\uFFFD]/u;

function byCode(letter: string): string {
  return `\\x{${(letter.codePointAt(0) ?? 0).toString(16).toUpperCase()}}`;
}

/** How a letter is written so that textbook syntax reads it as that letter. `𝑎` and `²` would be taken for a and a power. */
export function spellTextbookLetter(letter: string): string {
  if (NO_GLYPH.test(letter)) return byCode(letter);
  return TEXTBOOK_SIGNS.test(letter) || letter.normalize('NFKC') !== letter ? `\\${letter}` : letter;
}

/** The same for a reader that is not told the syntax, to which any punctuation may be a sign of some format. */
export function spellLetterForAnyReader(letter: string): string {
  if (letter === ' ') return byCode(letter);
  return /[\p{P}\p{Sm}`]/u.test(letter) ? `\\${letter}` : spellTextbookLetter(letter);
}

/** Letters that would be taken for a word or, after the letter \, for a command; and the L of `L(a + b)`. */
const MISTAKEN_START = /\b(?=(?:eps|epsilon|lambda|or|initial|flowchart|statediagram)\b)\w|\\\\(?=[a-z])|^L(?=\()/gi;

/** The text for others to copy. Where letters side by side would be read as something else, a · stands between them. */
export function writeRegex(regex: Pick<Regex, 'tree' | 'syntax'>): string {
  if (regex.syntax !== 'textbook') return printRegex(regex);
  const pieces = Array.from(piecesOf(regex.tree, regex.syntax), (piece) => piece.text);
  // After an operand, \* is Markdown's spelling of the star.
  const isLikeStar = (index: number): boolean =>
    pieces[index] === '\\*' && index > 0 && !['(', SIGNS.textbook.union].includes(pieces[index - 1]);
  return pieces
    .map((piece, index) => (isLikeStar(index) ? `·${piece}` : piece))
    .join('')
    .replace(MISTAKEN_START, '$&·');
}
