import type { WrittenLetter } from '../../../core/automaton/named';
import type { Word } from '../../../core/language/words';
import { InputError } from '../../../core/errors';
import { charactersOf } from '../../../core/regex/char-set';
import type { Regex } from '../../../core/regex/expression';
import { quoted } from '../../../text/english';
import type { Reading } from '../../document/readings';
import { LIKE_EPSILON, oddOneOut } from '../../notation/empty-word';
import { itemsOf } from '../../notation/lists';
import { composed } from '../../notation/tokens';
import { attempt } from '../common/notes';
import type { TextBuilder } from '../common/text-builder';
import { parseTextbook } from '../expression/textbook/parse';

/** One of the things that an arrow may read. */
export type Way = Word | Regex | AnyLetter;

/** Σ, or `Σ − {a}`: any letter that the other labels name. */
export interface AnyLetter {
  readonly except: readonly string[];
}

export type LongLabels = 'words' | 'letters' | 'choices';

const EMPTY_SIGN = /^[εϵɛλ𝜀𝜖𝜆]$/u;
const LIKE_EMPTY_SIGN = new RegExp(`^[∈∊€Λ${LIKE_EPSILON}]$`);
const EMPTY_SET = /^([∅Ø⌀]|\{\}|\\emptyset|\\varnothing)$/;
const ANY_LETTER = /^(?:[Σ∑]|\\Sigma)(?:\s*[-−–∖\\]\s*\{?([^{}]+)\}?)?$/;
/** Letters with something other than a comma between them. */
const LOOSE_LIST = /^[\p{L}\p{N}]((\s*[/;]\s*|\s+or\s+|\s+U\s+| +)[\p{L}\p{N}])+$/u;
const EMPTY_NAME = /^(\$?\\(var)?epsilon\$?|\$?\\lambda\$?|@?epsilon|eps|lambda|<eps>)$/i;
const RANGE = /^(?:(.)\s*(?:\.\.\.?|[-–…])\s*(.)|\[((?:[^\]-]-[^\]-]|[\p{L}\p{N}_])+)\])$/u;
/** `$a,b$` as in LaTeX, or the set `{a,b}`. */
const WRAPPED = /^(?:\$([^$]+)\$|\\?\{([^{}]+?)\\?\})$/;
/** The middle of `a, ..., z`. */
const ELLIPSIS = /(\w)\s*,\s*(?:\.\.\.?|…|\\[lc]?dots)\s*,\s*(\w)/g;
const UNION_OF_LETTERS = /^[\p{L}\p{N}](\s*[+|∪]\s*[\p{L}\p{N}])+$/u;
/** It starts only where a run of spaces does, or a long run would take quadratic time. */
const SEPARATOR = /(?:(?<!\s)\s+)?[,\n]\s*/g;
const KINDS = [/^\d+$/, /^[a-z]+$/, /^[A-Z]+$/];
const EXPRESSION = /^(?=.*[+*|∪∗])(?=.*[\p{L}\p{N}])([\p{L}\p{N}+*|∪∗() ]|\^[*+])+$/u;

/** A word over a and b, or a label with signs that mean something to its author. */
const LIKE_NO_LETTER = /^[ab]+$|^(not |any$|others?$|else$)|[…^*{}[\]\\¬≠∈]|U\+/;

const LONG: Record<LongLabels, { readonly meaning: string; readonly label: string }> = {
  words: { meaning: 'a word, one letter after the other', label: 'Read each as a word' },
  letters: { meaning: 'one letter', label: 'Read each as one letter' },
  choices: { meaning: 'a choice of letters', label: 'Read each as a choice' },
};

/** Reads what people write on arrows, and notes each kind of label that has another reading. */
export class LabelReader {
  private readonly long: LongLabels;
  readonly isLiteral: boolean;

  private readonly usual: LongLabels;
  private readonly isPicture: boolean;
  private readonly oddLetter?: string;

  /**
   * `usual` is what the format's own program makes of a label of several characters. But where some of the `labels` are
   * expressions, as in state elimination, `ab` is an expression too.
   */
  constructor(
    private readonly builder: TextBuilder,
    usual: LongLabels,
    labels: readonly string[] = [],
  ) {
    this.isLiteral = builder.has('literal');
    this.isPicture = labels.length > 0;
    const parts = [...new Set(labels)].flatMap((label) => label.trim().split(SEPARATOR));
    this.oddLetter = oddOneOut(parts.filter((part) => part !== ''));
    this.usual = usual === 'letters' && !this.isLiteral && areExpressions(parts) ? 'words' : usual;
    this.long = (Object.keys(LONG) as LongLabels[]).find((reading) => builder.has(reading)) ?? this.usual;
  }

  read(label: string): Way[] {
    const text = composed(label.trim() || label);
    if (text === '') return [[]];
    if (text.trim() === '') this.builder.note('A label is just a space, and is read as that letter.');
    const any = ANY_LETTER.exec(text);
    if (
      any &&
      this.takes(
        'any',
        text,
        any[1] ? 'any other letter that the labels name' : 'any letter that the other labels name',
      )
    )
      return [{ except: itemsOf(any[1] ?? '') }];
    const [, inMath, inBraces] = WRAPPED.exec(text) ?? [];
    const inner = (inMath ?? inBraces)?.trim();
    if (inner && this.takes('wrapped', text, quoted(inner))) return this.read(inner);
    const list = this.isLiteral ? text : text.replace(ELLIPSIS, '$1…$2');
    const parts = partsOfList(list);
    // In a picture, `a, b` has no second meaning that is worth a note.
    const isPlain = this.isPicture && !this.isLiteral && parts.every((part) => /^[\p{L}\p{N}]$/u.test(part));
    return parts.length > 1 && !parts.includes('') && (isPlain || this.takes('list', text, 'a choice'))
      ? parts.flatMap((part) => this.readPart(part))
      : this.readPart(list);
  }

  /** Whether a label is to mean what it looks like. Either way, the user is told. */
  takes(topic: string, text: string, meaning: string): boolean {
    const label = this.isLiteral ? 'Read labels by their meaning' : 'Read all labels as they are written';
    const note = `Reading ${quoted(text)} as ${this.isLiteral ? 'it is written' : meaning}.`;
    this.builder.note(note, this.builder.offer(label, 'literal'), topic);
    return !this.isLiteral;
  }

  /** Whether the user has asked for a likely meaning that the format's own program doesn't give a label. */
  private asks(reading: Reading, text: string, meaning: string): boolean {
    const { builder } = this;
    if (builder.has(reading))
      builder.note(`Reading ${quoted(text)} as ${meaning}.`, builder.offer('Read it as written', reading), reading);
    else if (!this.isLiteral)
      builder.suspect(
        `Reading ${quoted(text)} as it is written. It may mean ${meaning}.`,
        builder.offer(`Read it as ${meaning}`, reading),
        reading,
        text === this.oddLetter,
      );
    return builder.has(reading);
  }

  readLong(text: string): Way[] {
    const characters = Array.from(text);
    if (characters.length === 1) return [[text]];
    const other = this.long !== this.usual ? this.usual : this.usual === 'words' ? 'letters' : 'words';
    const offer = this.builder.offer(LONG[other].label, other);
    const note = `Reading ${quoted(text)}, and labels like it, as ${LONG[this.long].meaning}.`;
    const isDoubtful =
      !this.builder.has(this.long) &&
      !this.isLiteral &&
      (this.long === 'letters' ? LIKE_NO_LETTER.test(text) : this.long === 'words' && /[^\p{L}\p{N}]/u.test(text));
    this.builder[isDoubtful ? 'suspect' : 'note'](note, offer, isDoubtful ? 'doubtful' : 'long');
    return { words: [characters], letters: [[text]], choices: characters.map((character) => [character]) }[this.long];
  }

  private readPart(text: string): Way[] {
    if (this.isPicture && !this.isLiteral && /^[εϵ]$/.test(text)) return [[]];
    if ((EMPTY_SIGN.test(text) || EMPTY_NAME.test(text)) && this.takes('empty', text, 'the empty word')) return [[]];
    if (EMPTY_SET.test(text) && this.takes('none', text, 'the empty set, so that its arrow reads nothing')) return [];
    const isOddSign = text === this.oddLetter && !/^e$/i.test(text);
    if ((isOddSign || LIKE_EMPTY_SIGN.test(text)) && this.asks('epsilon', text, 'the empty word ε')) return [[]];
    if (/^e$/i.test(text) && this.builder.has('epsilon') && this.asks('epsilon', text, 'the empty word ε')) return [[]];
    if (LOOSE_LIST.test(text) && this.asks('union', text, 'a choice of letters'))
      return text.split(/\s*[/;]\s*|\s+or\s+|\s+U\s+| +/).flatMap((part) => this.readPart(part));
    const range = rangeIn(text);
    if (range && this.takes('range', text, 'a range of letters')) return range.map((letter) => [letter]);
    if (UNION_OF_LETTERS.test(text) && this.takes('expression', text, 'a choice'))
      return text.split(/\s*[+|∪]\s*/).flatMap((part) => this.readPart(part));
    if (ANY_LETTER.test(text) && !this.isLiteral) return this.read(text);
    const regex = EXPRESSION.test(text) ? expressionIn(text) : undefined;
    return regex && this.takes('expression', text, 'a regular expression') ? [regex] : this.readLong(text);
  }
}

/** `0..9`, `a-z` or `[a-z0-9_]`, within the digits, the small letters or the capitals. */
function rangeIn(text: string): string[] | undefined {
  const [, first, last, bracketed] = RANGE.exec(text) ?? [];
  const pieces = bracketed?.match(/.-.|./gu) ?? (first && last ? [`${first}-${last}`] : []);
  const isRange = (piece: string): boolean =>
    piece[0] <= piece[2] && KINDS.some((kind) => kind.test(piece[0] + piece[2]));
  if (!pieces.some((piece) => piece.length === 3) || !pieces.every((piece) => piece.length < 3 || isRange(piece)))
    return undefined;
  return pieces.flatMap((piece) =>
    piece.length < 3 ? piece : charactersOf([[piece.charCodeAt(0), piece.charCodeAt(2)]]),
  );
}

/** Whether a label has a star, or some are unions over the very characters that the long labels are made of. */
function areExpressions(labels: readonly string[]): boolean {
  const expressions = labels.filter((label) => EXPRESSION.test(label) && expressionIn(label) !== undefined);
  if (expressions.some((label) => /[*∗]/.test(label))) return true;
  const characters = new Set([...expressions, ...labels.filter(({ length }) => length === 1)].join(''));
  const words = labels.filter((label) => /^[\p{L}\p{N}]{2,}$/u.test(label) && !EMPTY_NAME.test(label));
  // Beside `1|2` alone, `12` may well be the twelfth letter.
  return (
    expressions.some((label) => !UNION_OF_LETTERS.test(label) || !/[2-9]/.test(labels.join())) &&
    words.every((word) => Array.from(word).every((character) => characters.has(character)))
  );
}

function expressionIn(text: string): Regex | undefined {
  const regex = attempt(() => parseTextbook(text));
  return regex instanceof InputError || /[Σ∑]/.test(text) ? undefined : regex;
}

/** Each letter as a way of its own. */
export function waysOf(letters: readonly WrittenLetter[]): Way[] {
  return letters.map((letter) => (letter === null ? [] : [letter]));
}

/** Cuts at line ends, and at commas that are not within a class such as `[,;]`. O(n). */
function partsOfList(list: string): string[] {
  const masked = list.replace(/[^[\]]+\]?/g, (piece) => (piece.endsWith(']') ? piece.replaceAll(',', '_') : piece));
  const cuts = [...masked.matchAll(SEPARATOR)];
  const starts = [0, ...cuts.map(({ index, 0: cut }) => index + cut.length)];
  return starts.map((start, at) => list.slice(start, cuts[at]?.index));
}
