import type { Nfa } from '../../../core/automaton/nfa';
import { removeEpsilon } from '../../../core/automaton/remove-epsilon';
import { renameStates } from '../../../core/automaton/rename';
import { complement } from '../../../core/closure/complement';
import { product } from '../../../core/closure/product';
import { concatenate, kleeneStar } from '../../../core/closure/sequence';
import { positionAutomaton } from '../../../core/construct/position';
import { sideBySide } from '../../../core/language/side-by-side';
import { LimitError } from '../../../core/limits';
import { InputError, type Span } from '../../../core/errors';
import { mergeEquivalent } from '../../../core/reduce/equivalence/equivalent';
import { trim } from '../../../core/reduce/trim';
import {
  charactersOf,
  charSet,
  difference,
  intersection,
  singleChar,
  type CharSet,
} from '../../../core/regex/char-set';
import { EMPTY_SET, EMPTY_WORD } from '../../../core/regex/compose';
import { atomsOf, fold, type Expression, type Syntax } from '../../../core/regex/expression';
import { offerOf } from '../common/notes';
import { sourceOf, type Choices, type Source } from '../common/source';
import { readInEitherSyntax } from './either-syntax';
import { delimited } from './programmer/delimiters';
import { parseProgrammer } from './programmer/parse';
import { AND_SIGNS, NOT_SIGNS } from './syntax-notes';
import { readTextbook } from './textbook/read';
import { extractExpression } from './textbook/surroundings';

// An expression's tree has no intersection or complement, so such a text becomes an automaton. Each of these operations
// is worked out from the inside, and a letter that the text doesn't have stands in for its result. What is left is an
// ordinary expression: `a(b&c)*` is read as `a(X)*`, where X is the product of the automata for b and c.

const LIMITS = { characters: 1_000, positions: 1_000 };
/** The Yi syllables: over a thousand letters with no case, which neither syntax gives a meaning. */
const STAND_INS: CharSet = [[0xa000, 0xa48c]];
const TOKENS = {
  programmer: /\\x\{\w+\}|\\x\w\w|\\u\w{4}|\\[^]|\[\^?(?:\[:\w+:\]|\\[^]|[^\]\\])*\]|\((?:\?(?::|P?<\w+>))?|[^]/gu,
  textbook: /\\x\{\w+\}|\\[a-zA-Z]+|\\[^]|\^\+|[^]/gu,
};

/** Reads an expression in which & is intersection and ~ is complement, as in Lucene and dk.brics.automaton. */
export function readBoolean(pasted: string, choices: Choices): Source {
  if (pasted.length > LIMITS.characters)
    throw new LimitError('An expression with intersection or complement may have up to 1,000 characters.');
  const { regex, hasAlphabet } = readInEitherSyntax(pasted, choices);
  const signs = regex.syntax === 'textbook' ? charSet(Array.from(AND_SIGNS + NOT_SIGNS).flatMap(singleChar)) : [];
  const universe = choices.alphabet ? charSet(choices.alphabet.flatMap(singleChar)) : difference(regex.universe, signs);
  const { text } = extractExpression(pasted, choices);
  const nfa = new BooleanReader(text, regex.syntax, universe, choices).read();
  const note = {
    text: 'Reading & as intersection, and ~ as the complement of the letter or group after it. So the text is built into an automaton at once.',
    offer: offerOf('Read them as letters', choices.readings, 'boolean'),
  };
  return sourceOf('an expression with intersection or complement', {
    nfa: renameStates(nfa, 'q'),
    notes: [note],
    places: [],
    hasAlphabet,
  });
}

interface Token extends Span {
  readonly text: string;
}

class BooleanReader {
  private readonly tokens: Token[];
  private at = 0;
  private readonly flags?: string;
  private readonly results = new Map<number, Nfa>();

  constructor(
    text: string,
    private readonly syntax: Syntax,
    private readonly universe: CharSet,
    private readonly choices: Choices,
  ) {
    const { start, end, flags } = syntax === 'programmer' ? delimited(text) : { start: 0, end: text.length };
    this.flags = flags;
    this.tokens = Array.from(text.slice(start, end).matchAll(TOKENS[syntax]), ({ 0: token, index }) => ({
      text: token,
      start: start + index,
      end: start + index + token.length,
    })).filter(({ text: token }, index, all) => !/\s/.test(token[0]) || this.isLetterSpace(all, index));
    // These look at the letters beside them, or change how those are read, which a stand-in would hide.
    const unfit = this.tokens.find(
      ({ text: token }, index) =>
        /^\\[bBQ]$|^[\uA000-\uA48C]$/.test(token) || (token === '(' && this.tokens[index + 1]?.text === '?'),
    );
    if (unfit) throw new InputError('This can’t be read beside an intersection or a complement.', unfit);
  }

  read(): Nfa {
    return this.automatonOf(this.alternatives());
  }

  private isLetterSpace(all: readonly Token[], index: number): boolean {
    const neighbours = [all[index - 1], all[index + 1]] as (Token | undefined)[];
    return !neighbours.some((token) => token && (AND_SIGNS + NOT_SIGNS).includes(token.text));
  }

  private isAt(signs: string): boolean {
    return this.at < this.tokens.length && signs.includes(this.tokens[this.at].text);
  }

  /** In a textbook, a + with nothing after it is a repeat. */
  private isAtUnion(): boolean {
    if (this.syntax === 'programmer' || !this.isAt('+')) return this.isAt(this.syntax === 'programmer' ? '|' : '|∪');
    const next = this.tokens.slice(this.at + 1).find(({ text }) => text.trim() !== '');
    return next !== undefined && !`)|∪${AND_SIGNS}`.includes(next.text);
  }

  private alternatives(): string {
    let text = this.conjunction();
    while (this.isAtUnion()) text += this.tokens[this.at++].text + this.conjunction();
    return text;
  }

  private conjunction(): string {
    let text = this.sequence();
    while (this.isAt(AND_SIGNS)) {
      const sign = this.tokens[this.at++];
      const sides = [text, this.sequence()];
      if (sides.includes('')) throw new InputError(`This ${sign.text} needs an expression on each side.`, sign);
      const [first, second] = sides.map((side) => this.automatonOf(side));
      text = this.standInFor(product(first, second, 'intersect'));
    }
    return text;
  }

  private sequence(): string {
    let text = '';
    while (this.at < this.tokens.length && !this.isAt(`)${AND_SIGNS}`) && !this.isAtUnion()) text += this.factor();
    return text;
  }

  private factor(): string {
    const token = this.tokens[this.at++];
    if (token.text.startsWith('(')) return token.text + this.alternatives() + (this.tokens.at(this.at++)?.text ?? '');
    if (!NOT_SIGNS.includes(token.text)) return token.text;
    if (this.at === this.tokens.length || this.isAt(`)|${AND_SIGNS}`))
      throw new InputError(`This ${token.text} has nothing on its right.`, token);
    const operand = this.factor();
    if (this.isAt('*∗+⁺?{^') && !this.isAtUnion())
      throw new InputError(
        `Add parentheses, to say whether ${token.text} or the repeat comes first: ~(a*) or (~a)*.`,
        token,
      );
    return this.standInFor(complement(this.automatonOf(operand)));
  }

  private standInFor(nfa: Nfa): string {
    const code = STAND_INS[0][0] + this.results.size;
    this.results.set(code, reduced(nfa));
    return String.fromCodePoint(code);
  }

  private automatonOf(text: string): Nfa {
    const { syntax, universe, flags, choices } = this;
    const { tree } =
      syntax === 'programmer'
        ? parseProgrammer(flags === undefined ? text : `/${text}/${flags}`, { letters: universe }).regex
        : readTextbook({ text, alphabet: charactersOf(universe), notes: [] }, choices).regex;
    if (atomsOf(tree).length > LIMITS.positions)
      throw new LimitError('An expression with intersection or complement may have up to 1,000 positions.');
    const plain = (leaf: Expression): Nfa => positionAutomaton({ tree: leaf, universe, syntax });
    return reduced(
      fold<Nfa>(tree, (node, parts) => {
        switch (node.kind) {
          case 'atom': {
            const [[first, last], ...more] = node.chars;
            const result = first === last && more.length === 0 ? this.results.get(first) : undefined;
            const chars = intersection(node.chars, universe);
            return result ?? plain(chars.length > 0 ? { ...node, chars } : EMPTY_SET);
          }
          case 'empty':
          case 'epsilon':
            return plain(node);
          case 'union':
            return parts.reduce(union);
          case 'concat':
            return parts.reduce((first, second) => concatenate(first, second));
          case 'optional':
            return union(parts[0], plain(EMPTY_WORD));
          case 'star':
            return kleeneStar(parts[0]);
          case 'plus':
            return oneOrMore(parts[0]);
        }
      }),
    );
  }
}

function union(first: Nfa, second: Nfa): Nfa {
  return renameStates(sideBySide(first, second).nfa, 'q');
}

/** The star has the links from the end back to the start, so no second copy is needed. */
function oneOrMore(nfa: Nfa): Nfa {
  return { ...kleeneStar(nfa), initial: nfa.initial, final: nfa.final };
}

function reduced(nfa: Nfa): Nfa {
  const small = mergeEquivalent(trim(removeEpsilon(nfa)).nfa, 'right').nfa;
  return { ...renameStates(small, 'q'), origins: undefined };
}
