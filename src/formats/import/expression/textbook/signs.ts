import { quoted } from '../../../../text/english';
import type { Reading } from '../../../document/readings';
import { LIKE_EPSILON } from '../../../notation/empty-word';
import { offerOf, suspect, type Note } from '../../common/notes';
import type { Choices } from '../../common/source';
import { nameIn } from './surroundings';
import { endsOperand, isLatex, isLetter, startsOperand, type TextbookToken } from './tokens';

// Some courses make an operator of a character that others use as a letter. Each kind of such signs has a reading. It is
// on by itself where the text leaves little doubt. Elsewhere the sign stays a letter, and a suspect note offers it.

export interface Settled {
  readonly tokens: readonly TextbookToken[];
  readonly notes: readonly Note[];
}

/** Some tokens in a row that may be one operator. */
interface Sign {
  readonly index: number;
  readonly length?: number;
  readonly kind: TextbookToken['kind'];
  /** Whether it is that operator unless the user says otherwise. */
  readonly isSure: boolean;
}

const EMPTY_WORD_NAMES = ['epsilon', 'eps', 'lambda'];
const EMPTY_WORD_SIGNS = `∈∊€^${LIKE_EPSILON}`;
/** These are the empty word only in some courses, and only when they stand alone. */
const EMPTY_WORD_LETTERS = 'eE&!_#~@ξΕ';
const OPERATOR_LIKE = /[&!/,.;:"“”…^_{}[\]\p{Sm}]/u;

const MISSING_OPERATORS: readonly (readonly [RegExp, string])[] = [
  [/[&∩∧]/, 'An expression has no intersection.'],
  [/[~!¬'′]/, 'An expression has no complement.'],
  [/[-−–∖]/, 'An expression has no difference.'],
  [/_/, 'A letter is one character, with no index.'],
];

/** Whether the letters are those of an exercise, such as a, b, 0 and 1, and spell no words of a natural language. */
export function isFormal(text: string): boolean {
  const runs = text.replace(/\\[a-zA-Z]+|epsilon|eps|lambda|U| or /gi, ' ').match(/[a-z]{2,}/gi) ?? [];
  return runs.every((run) => new Set(run.match(/[e-w]/gi)).size < 2);
}

export function settleSigns(text: string, tokens: readonly TextbookToken[], choices: Choices): Settled {
  return new Settler(text, [...tokens], choices).run();
}

class Settler {
  private readonly notes: Note[] = [];
  /** The tokens that a note speaks of already. */
  private readonly told = new Set<TextbookToken>();
  private readonly readings: readonly Reading[];
  private readonly isAuto: boolean;
  /** Someone who chose textbook syntax and types plain text gets a letter for every sign that isn't listed in it. */
  private readonly isLenient: boolean;
  private readonly isFormal: boolean;

  constructor(
    private readonly text: string,
    private tokens: TextbookToken[],
    { syntax, readings }: Choices,
  ) {
    this.readings = readings;
    this.isAuto = syntax === 'auto';
    this.isLenient = this.isAuto || isLatex(text);
    this.isFormal = isFormal(text);
  }

  run(): Settled {
    this.settle('markdown', 'the star', this.markdownStars());
    this.settle('brackets', 'parentheses', this.brackets('[', ']'));
    this.settle('brackets', 'a set', this.brackets('{', '}'));
    this.settle('union', '“or”', this.unions());
    this.settle('epsilon', 'the empty word ε', this.emptyWords());
    this.settle('concatenation', 'concatenation', this.dots());
    this.settlePluses();
    this.settlePowers();
    if (!this.readings.includes('literal')) this.noteOtherSigns();
    return { tokens: this.tokens, notes: this.notes };
  }

  private settle(reading: Reading, meaning: string, signs: readonly Sign[]): void {
    const [isAsked, isLiteral] = [this.readings.includes(reading), this.readings.includes('literal')];
    const isTaken = ({ isSure }: Sign): boolean => isAsked || (isSure && !isLiteral);
    const [taken, left] = [signs.filter(isTaken), signs.filter((sign) => !isTaken(sign))];
    if (left.length > 0) {
      const text = `Reading ${this.spell(left)} as ${/^(\\?.|the \w+ \(.\))$/u.test(this.spell(left)) ? 'a letter' : 'letters'}.`;
      const offer = offerOf(`Read it as ${meaning}`, this.readings, reading);
      this.notes.push(isLiteral ? { text, offer } : suspect(`${text} It may mean ${meaning}.`, offer));
      for (const { index } of left) this.told.add(this.tokens[index]);
    }
    if (taken.length === 0) return;
    const offer = offerOf('Read it as written', this.readings, isAsked ? reading : 'literal');
    if ((meaning !== 'a set' && this.spell(taken) !== 'or') || isAsked)
      this.notes.push({ text: `Reading ${this.spell(taken)} as ${meaning}.`, offer });
    const swallowed = new Set<TextbookToken>();
    for (const { index, length = 1, kind } of taken) {
      const [first, ...others] = this.tokens.slice(index, index + length);
      for (const token of others) swallowed.add(token);
      this.tokens[index] = { ...first, kind, end: (others.at(-1) ?? first).end };
    }
    this.tokens = this.tokens.filter((token) => !swallowed.has(token));
  }

  private spell(signs: readonly Sign[]): string {
    const typed = signs.map(({ index, length = 1 }) =>
      this.text.slice(this.tokens[index].start, this.tokens[index + length - 1].end),
    );
    return [...new Set(typed)]
      .slice(0, 4)
      .map((sign) => (sign === '.' ? 'the dot (.)' : sign === ',' ? 'the comma (,)' : sign))
      .join(' ');
  }

  private find(signAt: (token: TextbookToken, index: number) => Omit<Sign, 'index'> | false): Sign[] {
    return this.tokens.flatMap((token, index) => {
      const sign = (token.kind === 'letter' || token.kind === 'escaped') && signAt(token, index);
      return sign ? { ...sign, index } : [];
    });
  }

  private isInfix(index: number): boolean {
    return endsOperand(this.tokens[index - 1]) && startsOperand(this.tokens[index + 1]);
  }

  private isSpaced({ start, end }: TextbookToken): boolean {
    return /\s/.test(this.text[start - 1] ?? '') && /\s/.test(this.text[end] ?? '');
  }

  private markdownStars(): Sign[] {
    if (
      !(this.isAuto || this.readings.includes('markdown')) ||
      this.tokens.some(({ text, kind }) => kind === 'star' && text === '*')
    )
      return [];
    return this.find(
      ({ kind, text }, index) =>
        kind === 'escaped' && text === '*' && endsOperand(this.tokens[index - 1]) && { kind: 'star', isSure: true },
    );
  }

  /** Pairs of brackets, and in a set the commas too. */
  private brackets(opening: string, closing: string): Sign[] {
    const signs: Sign[] = [];
    const open: number[][] = [];
    this.tokens.forEach((token, index) => {
      if (isLetter(token, opening)) open.push([index]);
      else if (opening === '{' && isLetter(token, ',')) open.at(-1)?.push(index);
      else if (isLetter(token, closing) && open.length > 0) {
        const [first, ...commas] = open.pop() ?? [];
        const isSure = this.isLenient || commas.length > 0;
        for (const comma of commas) signs.push({ index: comma, kind: 'or', isSure });
        signs.push({ index: first, kind: 'open', isSure }, { index, kind: 'close', isSure });
      }
    });
    return signs.sort((a, b) => a.index - b.index);
  }

  private unions(): Sign[] {
    const isU = (token: TextbookToken): boolean =>
      token.text === 'U' && (this.isSpaced(token) || (!/[A-Z]U|U[A-Z]/.test(this.text) && this.isFormal));
    return this.find((token, index) => {
      if (token.kind !== 'letter') return false;
      if (this.spells(index, 'or') && this.isSpaced({ ...token, end: token.end + 1 }) && this.isFormal)
        return { kind: 'or', length: 2, isSure: this.isAuto };
      if (!this.isInfix(index)) return false;
      return (
        (isU(token) || isLetter(token, '/,') || (isLetter(token, 'uv') && this.isSpaced(token))) && {
          kind: 'or',
          isSure: token.text === 'U' && this.isSpaced(token),
        }
      );
    });
  }

  private spells(index: number, word: string): boolean {
    return Array.from(word).every((letter, offset) =>
      isLetter(this.tokens[index + offset], letter + letter.toUpperCase()),
    );
  }

  private emptyWords(): Sign[] {
    const standsAlone = (index: number, length: number): boolean =>
      [undefined, 'or', 'open'].includes(this.tokens[index - 1]?.kind) &&
      [undefined, 'or', 'close'].includes(this.tokens[index + length]?.kind);
    const hasFewLetters = this.tokens.every(
      (token) => token.kind !== 'letter' || /[abc\dxyz\W]/.test(token.text) || isLetter(token, EMPTY_WORD_LETTERS),
    );
    const isCyrillic = /(?![єЄԑԐ])\p{Script=Cyrillic}/u.test(this.text);
    return this.find((token, index) => {
      const name =
        isLetter(token, 'eElL') &&
        EMPTY_WORD_NAMES.find((word) => this.spells(index, word) && standsAlone(index, word.length));
      if (name) return { kind: 'epsilon', length: name.length, isSure: this.isAuto && this.isFormal };
      if (isLetter(token, EMPTY_WORD_SIGNS) && !(isCyrillic && isLetter(token, 'єЄ')))
        return {
          kind: 'epsilon',
          isSure:
            isLetter(token, `^${LIKE_EPSILON}`) || (this.isFormal && isLetter(token, '∈∊') && standsAlone(index, 1)),
        };
      return (
        isLetter(token, EMPTY_WORD_LETTERS) &&
        hasFewLetters &&
        this.tokens.length > 1 &&
        standsAlone(index, 1) && { kind: 'epsilon', isSure: false }
      );
    });
  }

  private dots(): Sign[] {
    const isSure = this.isLenient && this.isFormal && !this.tokens.some(({ kind }) => kind === 'dot');
    return this.find((token, index) => isLetter(token, '.') && this.isInfix(index) && { kind: 'dot', isSure });
  }

  /** A + is “one or more” if nothing follows it. If the text writes “or” with another sign, the other pluses are too. */
  private settlePluses(): void {
    const { tokens, readings } = this;
    const pluses = tokens.flatMap(({ kind, text, start }, index) =>
      kind === 'or' && text === '+' && endsOperand(tokens[index - 1]) && tokens[index - 1].end === start ? index : [],
    );
    if (pluses.length === 0) return;
    const other = tokens.find(({ kind, text }) => kind === 'or' && text !== '+' && text !== ',');
    const last = pluses.filter((index) => [undefined, 'or', 'dot', 'close'].includes(tokens[index + 1]?.kind));
    const mayBeRepeat =
      this.isLenient || other !== undefined || last.every((index) => tokens[index - 1].kind === 'close');
    const isClear = last.length > 0 || (this.isAuto && (other?.text === '|' || /[∪U][^()]{1,200}\)\+/.test(this.text)));
    const areAll = readings.includes('plus') || (other !== undefined && isClear && !readings.includes('union'));
    const repeats = areAll ? pluses : mayBeRepeat ? last : [];
    for (const index of repeats) tokens[index] = { ...tokens[index], kind: 'plus' };

    if (repeats.length > last.length)
      this.notes.push({
        text: 'Reading + as “one or more”.',
        offer: offerOf('Read it as “or”', readings, 'union'),
        isSuspect: last.length === 0 && other?.text === '|' && !readings.includes('plus'),
      });
    else if (repeats.length > 0) this.notes.push({ text: 'Reading a + with nothing after it as “one or more”.' });
    else if (this.isAuto && !readings.includes('union')) {
      // Few textbooks have a ?, and those that do write “or” as |.
      const hint = other?.text ?? (/[\w)]\?/.test(this.text) && !/[εϵλ∅]| \+/.test(this.text) ? '?' : undefined);
      const text = `Reading + as “or”. Beside ${hint}, it may mean “one or more”.`;
      if (hint) this.notes.push(suspect(text, offerOf('Read + as “one or more”', readings, 'plus')));
    }
  }

  /** LaTeX raises one digit of `0^21`, and a typist means both of `a^21`. Whether digits are letters here tells which. */
  private settlePowers(): void {
    const hasDigit = (digit: string): boolean => this.tokens.some((token) => isLetter(token, digit));
    const hasDigits = hasDigit('0123456789');
    this.tokens = this.tokens.flatMap((token): TextbookToken[] => {
      const { kind, text, start, end } = token;
      if (kind !== 'power' || text.length < 2 || !hasDigits || !/^\^ ?\d+$/.test(this.text.slice(start, end)))
        return [token];
      if (!this.notes.some((note) => note.text.startsWith('Reading ^')))
        this.notes.push(
          suspect(
            `Reading ^${text} as the power ${text[0]} and then ${text.slice(1)}, as LaTeX does. For the power ${text}, write ^{${text}}.`,
          ),
        );
      const first = end - text.length + 1;
      const letters = Array.from(text.slice(1), (digit, at): TextbookToken => ({
        kind: 'letter',
        text: digit,
        start: first + at,
        end: first + at + 1,
      }));
      return [{ kind, text: text[0], start, end: first }, ...letters];
    });
  }

  private noteOtherSigns(): void {
    const { tokens, text, readings } = this;
    const isOperatorLike = (token: TextbookToken, index: number): boolean =>
      OPERATOR_LIKE.test(token.text) ||
      (isLetter(token, "-–'′") && (this.isSpaced(token) || ['close', 'star'].includes(tokens[index - 1]?.kind)));
    const signs = tokens.filter(
      (token, index) => token.kind === 'letter' && !this.told.has(token) && isOperatorLike(token, index),
    );
    for (const sign of [...new Set(signs.map((token) => token.text))].slice(0, 3)) {
      const name = sign === '=' ? nameIn(text) : undefined;
      const missing = MISSING_OPERATORS.find(([signs]) => signs.test(sign))?.[1] ?? `If it is one, write \\${sign}.`;
      this.notes.push(
        name === undefined
          ? suspect(`Reading ${quoted(sign)} as a letter. ${missing}`)
          : suspect(
              `Reading = as a letter. ${quoted(name)} may be the expression’s name.`,
              offerOf('Read it as a name', readings, 'name'),
            ),
      );
    }
    if (/[^\s+|∪(] +\(\w\)\s*$/.test(text) && !/\) \(.*\) \(/.test(text))
      this.notes.push(
        suspect(
          'Reading the last parentheses as a part of the expression. If they hold a number or a label, take them out.',
        ),
      );
    const words = /\b[a-z]{2,20} [a-z]{1,20} [a-z]{2,20}\b/i.exec(text.replace(/\\[a-zA-Z]+| U | or /g, '+'));
    if (words && !this.isFormal)
      this.notes.push(suspect(`${quoted(words[0])} looks like English, but each character is read as a letter.`));
  }
}
