import { InputError, type Span } from '../../../../core/errors';
import type { Repetition } from '../../../../core/regex/expression';
import { quoted } from '../../../../text/english';
import { isLatexCommand, LATEX_FONTS, LATEX_SIGNS, LATEX_SPACING } from '../../../notation/latex';

type Operator = 'or' | 'dot' | 'open' | 'close' | 'epsilon' | 'empty' | 'any' | Repetition;

export interface TextbookToken extends Span {
  /** An `escaped` letter is surely one. Any other `letter` may yet turn out to be an operator. */
  readonly kind: Operator | 'letter' | 'escaped' | 'range' | 'power';
  /** In its plain form. For a power, the number. */
  readonly text: string;
}

const SPELLINGS: Record<Operator, readonly string[]> = {
  or: ['+', '|', '∪', '∣', '⋃', '∨', '│'],
  dot: ['·', '⋅', '∙', '•', '∘', '◦'],
  open: ['('],
  close: [')'],
  epsilon: ['ε', 'ϵ', 'ɛ', 'λ', 'Λ', '$'],
  empty: ['∅', 'Ø', '⌀', 'φ', 'ϕ', 'Φ', '{}'],
  any: ['Σ', '∑'],
  star: ['*', '∗', '⋆', '⁎'],
  plus: ['⁺'],
  optional: ['?'],
};

const OPERATORS = new Map(
  Object.entries(SPELLINGS).flatMap(([kind, spellings]) => spellings.map((text) => [text, kind as Operator] as const)),
);

const TOKEN =
  /\\x\{(?:10[\da-fA-F]{4}|[\da-fA-F]{1,5})\}|\\[a-zA-Z]+|\\[^]?|\{\}|[⁰¹²³⁴-⁹]+|\[(?:[a-z]-[a-z]|[A-Z]-[A-Z]|\d-\d)+\]|<sup>|[^]\p{M}*/uy;
const EXPONENT =
  /(?:\^ ?\{([^{}]{0,20})\}|\^\((\d+)\)|\^ ?(\d+|[*∗⋆]|\\\*|\\(?:ast|star))|\^([+?])|<sup>([^<]{0,20})<\/sup>)/y;
/** What LaTeX puts around and between the parts of a formula. */
const LATEX_WRAPPING =
  /\\(?:begin|end)\{\w+\*?\}|\\(?:left|right)\.|\\[,;:! \\()[\]]|[~&]|[.,](?=(?:[\s$]|\\[)\]])*$)/y;
const INVISIBLE = /^[\s\p{Cf}\u0085]/u;

/**
 * What PDFs and slides put in place of plain characters: mathematical italics, ligatures and full-width forms.
 * Only these are normalised, since NFKC would also turn ⁺ into +.
 */
const STYLED = /[\u{1D400}-\u{1D7FF}\u210E\uFB00-\uFB06\uFF01-\uFF5E]/gu;

/** Whether the text stands between dollar signs, which can't then be empty words. */
export function isInDollars(text: string): boolean {
  if (!/^\s*\$\$?\s*[^\s$+|*)]/.test(text)) return false;
  // No one writes the empty word before a letter, so the first $ opens a formula, and a + before the last is a repeat.
  const end = text.trimEnd().slice(-6);
  return (
    /([^+|($]|[)^]\+)\$\$?[.,]?$/.test(end) ||
    (/\+\$\$?[.,]?$/.test(end) && !/[^$\s]\$+[^$.,\s]|\s\$\s/.test(text.trim()))
  );
}

function hasLatexCommand(text: string): boolean {
  return [...text.matchAll(/\\([a-zA-Z]+|[^])/g)].some(([, name]) => isLatexCommand(name));
}

/** In such a text, `\,` is a space and `\{` a brace, where otherwise they would be letters. */
export function isLatex(text: string): boolean {
  return /(?<!\\)\^/.test(text) || isInDollars(text) || hasLatexCommand(text);
}

export function endsOperand(token: TextbookToken | undefined): boolean {
  return token !== undefined && !['or', 'dot', 'open'].includes(token.kind) && !isLetter(token, '[{,');
}

export function startsOperand(token: TextbookToken | undefined): boolean {
  const kinds = ['letter', 'escaped', 'range', 'open', 'epsilon', 'empty', 'any'];
  return token !== undefined && kinds.includes(token.kind) && !isLetter(token, ']},');
}

/** Whether the token is one of these characters, and not escaped. */
export function isLetter(token: TextbookToken | undefined, characters: string): boolean {
  return token?.kind === 'letter' && characters.includes(token.text);
}

export function textbookTokens(text: string): TextbookToken[] {
  return new Lexer(text).run();
}

class Lexer {
  private readonly tokens: TextbookToken[] = [];
  private at = 0;
  private readonly isLatex: boolean;
  private readonly dropsDollars: boolean;
  /** For each open brace, whether it only holds the argument of a command such as \texttt. */
  private readonly braces: boolean[] = [];

  constructor(private readonly text: string) {
    this.isLatex = isLatex(text);
    this.dropsDollars =
      this.isLatex && (isInDollars(text) || hasLatexCommand(text)) && text.split(/(?<!\\)\$/).length % 2 === 1;
  }

  run(): TextbookToken[] {
    while (this.at < this.text.length) {
      const start = this.at;
      const character = this.text[start];
      const kind = /[a-zA-Z\d]/.test(character) ? 'letter' : '()+*|'.includes(character) && OPERATORS.get(character);
      // Most of any expression is such characters. An accent may follow a letter, though.
      if (kind && !(this.text.charCodeAt(start + 1) >= 0x300))
        this.tokens.push({ kind, text: character, start, end: ++this.at });
      else if (!(this.isLatex && this.take(LATEX_WRAPPING))) this.token(this.take(TOKEN)?.[0] ?? '', start);
    }
    return this.tokens;
  }

  private token(typed: string, start: number): void {
    const span = { start, end: this.at };
    if (INVISIBLE.test(typed) || (typed === '$' && this.dropsDollars)) return;
    if (typed === '<sup>' || (typed === '^' && endsOperand(this.tokens.at(-1)))) return this.exponent(start);
    if (/^[⁰¹²³⁴-⁹]/.test(typed)) return this.add('power', typed.normalize('NFKC'), span);
    if (typed === 'ⁿ') throw notANumber(span);
    if (/^\[./.test(typed) && typed.endsWith(']')) return this.add('range', typed, span);
    if (typed.startsWith('\\x{')) return this.add('escaped', String.fromCodePoint(parseInt(typed.slice(3), 16)), span);
    if (/^\\[a-zA-Z]/.test(typed)) return this.command(typed.slice(1), span);
    if (this.isLatex && /^\\[{}]/.test(typed)) return this.add('letter', typed[1], span);
    if (typed.startsWith('\\')) return this.escaped(typed, span);
    if (typed === '{' && this.isLatex) {
      const isFont = this.take(/\\(tt|rm|bf|it|sf)\b/y) !== null;
      if (this.braces.push(isFont) && isFont) return;
    }
    if (typed === '}' && this.braces.pop()) return;
    this.character(typed, span);
  }

  private character(typed: string, span: Span): void {
    const plain = typed.replace(/[\uFE00-\uFE0F]/g, '').replace(STYLED, (styled) => styled.normalize('NFKC'));
    const operator = OPERATORS.get(plain);
    if (operator) return this.add(operator, plain, span);
    const composed = plain.normalize('NFC');
    // U+20E3 makes an emoji of a digit.
    if (/(?!\u20E3)[\p{M}\p{Cc}\p{Co}\p{Cs}\uFFFD]/u.test(composed)) {
      const code = (composed.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
      throw new InputError(`${quoted(plain)} (U+${code}) can't be read as a letter. Type it again.`, span);
    }
    for (const letter of composed) this.add('letter', letter, span);
  }

  private escaped(typed: string, span: Span): void {
    if (!/^\\\D/.test(typed))
      throw new InputError('In textbook syntax, \\ only turns the operator after it into a letter, as in \\+.', span);
    this.add('escaped', typed.slice(1), span);
  }

  private command(name: string, span: Span): void {
    const sign = LATEX_SIGNS.get(name);
    if (sign !== undefined) return this.character(sign, span);
    if (LATEX_SPACING.test(name)) return;
    if (/^(overline|bar|complement)$/.test(name))
      throw new InputError(`\\${name} is a complement, which an expression can’t have.`, span);
    if (!LATEX_FONTS.test(name))
      throw new InputError(
        name.length > 1
          ? `The LaTeX command \\${name} is not known. Write the sign that it stands for.`
          : 'In textbook syntax, \\ only turns the operator after it into a letter, as in \\+.',
        span,
      );
    if (this.take(/\s*\{\s+or\s+\}/y)) this.add('or', 'or', span);
    else if (this.take(/\s*\{/y)) this.braces.push(true);
  }

  private exponent(start: number): void {
    this.at = start;
    const match = this.take(EXPONENT);
    const raised = (match?.slice(1).find((part) => part !== undefined) ?? '').trim().replace(/^\\(\*|ast|star)$/, '*');
    const kind = raised === '+' ? 'plus' : OPERATORS.get(raised);
    if (kind === 'star' || kind === 'plus' || kind === 'optional')
      return this.add(kind, `^${raised}`, { start, end: this.at });
    if (!/^\d+$/.test(raised)) throw notANumber({ start, end: Math.max(this.at, start + 1) });
    this.add('power', raised, { start, end: this.at });
  }

  private add(kind: TextbookToken['kind'], text: string, span: Span): void {
    this.tokens.push({ kind, text, ...span });
  }

  private take(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.at;
    const match = sticky.exec(this.text);
    if (match) this.at = sticky.lastIndex;
    return match;
  }
}

function notANumber(span: Span): InputError {
  return new InputError(
    'A power must be *, + or a number, as in a^3. A regular expression has no variable such as n, no range and no reversal.',
    span,
  );
}
