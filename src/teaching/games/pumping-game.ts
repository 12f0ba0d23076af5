import { upTo } from '../../core/collections/grouping';

// The Defender claims that a language is regular, and the Challenger that it is not. Words are texts over a and b.

export interface StockLanguage {
  readonly title: string;
  readonly has: (word: string) => boolean;
  /** A regular language has a pumping length, and any other a word that beats each length. */
  readonly strategy: number | ((length: number) => string);
  /** Said when a game is over. */
  readonly truth: string;
}

const as = (count: number): string => 'a'.repeat(count);
const countOf = (word: string, part: string): number => word.split(part).length - 1;

/** The keys are stored in lessons. */
export const STOCK_LANGUAGES = {
  anbn: {
    title: 'aⁿbⁿ: some a’s, and then as many b’s',
    has: (word) => /^a*b*$/.test(word) && countOf(word, 'a') === countOf(word, 'b'),
    strategy: (p) => as(p) + 'b'.repeat(p),
    truth: 'It is not regular. For any p, take aᵖbᵖ: then y has only a’s, and pumping changes their number.',
  },
  even: {
    title: 'An even number of a’s',
    has: (word) => countOf(word, 'a') % 2 === 0,
    strategy: 2,
    truth: 'It is regular. Its DFA has two states, so the Defender can always win with p = 2.',
  },
  palindromes: {
    title: 'Palindromes: the same backwards',
    has: (word) => word === Array.from(word).reverse().join(''),
    strategy: (p) => `${as(p)}b${as(p)}`,
    truth: 'It is not regular. For any p, take aᵖbaᵖ: pumping changes only the a’s before the b.',
  },
  balanced: {
    title: 'As many ab’s as ba’s',
    has: (word) => countOf(word, 'ab') === countOf(word, 'ba'),
    strategy: 3,
    truth:
      'It is regular, although it seems to count: these are the words that begin and end with the same letter, and the empty word. The Defender can always win with p = 3.',
  },
  more: {
    title: 'More a’s than b’s',
    has: (word) => countOf(word, 'a') > countOf(word, 'b'),
    strategy: (p) => 'b'.repeat(p) + as(p + 1),
    truth: 'It is not regular. For any p, take bᵖaᵖ⁺¹: then y has only b’s, and pumping up adds too many.',
  },
  abb: {
    title: 'The words that end in abb',
    has: (word) => word.endsWith('abb'),
    strategy: 4,
    truth: 'It is regular. Its DFA has four states, so the Defender can always win with p = 4.',
  },
  twice: {
    title: 'ww: some word, written twice',
    has: (word) => word === word.slice(0, word.length / 2).repeat(2),
    strategy: (p) => `${as(p)}b${as(p)}b`,
    truth: 'It is not regular. For any p, take aᵖbaᵖb: pumping changes only the first row of a’s.',
  },
} as const satisfies Record<string, StockLanguage>;

export type StockName = keyof typeof STOCK_LANGUAGES;
export type PumpingRole = 'defender' | 'challenger';
export type TextCut = readonly [x: string, y: string, z: string];

/** The moves so far. The Defender makes the first and the third. */
export interface PumpingPlay {
  readonly length?: number;
  readonly word?: string;
  readonly cut?: TextCut;
  readonly times?: bigint;
}

export const PUMPING_LIMITS = { length: 5, letters: 30 };
/** What the computer claims for a language that has no pumping length. */
const BLUFF = 3;

export function whoseTurn({ length, word, cut, times }: PumpingPlay): PumpingRole | undefined {
  const made = [length, word, cut, times].indexOf(undefined);
  return made < 0 ? undefined : made % 2 === 0 ? 'defender' : 'challenger';
}

/** Every cut xyz with |xy| ≤ p and |y| ≥ 1. */
export function allowedCuts(word: string, length: number): TextCut[] {
  return upTo(length).flatMap((start) =>
    upTo(length - start).map((more): TextCut => [
      word.slice(0, start),
      word.slice(start, start + more + 1),
      word.slice(start + more + 1),
    ]),
  );
}

export function pumpedText([x, y, z]: TextCut, times: number): string {
  return x + y.repeat(times) + z;
}

/**
 * In each stock language, once there are this many copies of y, two more never change whether the word belongs. So
 * the counts up to one more than this stand for all counts.
 */
function settledCount(cut: TextCut): number {
  return cut.join('').length + 2;
}

/** Whether the word with any number of copies of y is in the language. */
export function hasPumped({ has }: StockLanguage, cut: TextCut, times: bigint): boolean {
  const settled = BigInt(settledCount(cut));
  return has(pumpedText(cut, Number(times < settled ? times : settled + ((times - settled) % 2n))));
}

/** Why the Challenger may not choose this word. */
export function objectionTo(language: StockLanguage, word: string, length: number): string | undefined {
  if (!/^[ab]*$/.test(word)) return 'Use only the letters a and b, and write each of them out.';
  if (word.length < length) return `The word needs at least p = ${length} letters.`;
  return language.has(word) ? undefined : `The word must be in the language, and ${word} is not.`;
}

/** The play after the computer's best move. */
export function withBestMove(language: StockLanguage, play: PumpingPlay): PumpingPlay {
  const { has, strategy } = language;
  const { length, word, cut } = play;
  const winningTimes = (one: TextCut): number[] =>
    upTo(settledCount(one) + 2).filter((times) => !has(pumpedText(one, times)));
  const safestCut = (text: string, most: number): TextCut =>
    allowedCuts(text, most).reduce((best, one) => (winningTimes(one).length < winningTimes(best).length ? one : best));
  if (length === undefined) return { length: typeof strategy === 'number' ? strategy : BLUFF };
  if (word !== undefined)
    return cut ? { ...play, times: BigInt(winningTimes(cut).at(0) ?? 2) } : { ...play, cut: safestCut(word, length) };
  if (typeof strategy !== 'number') return { length, word: strategy(length) };
  const words = [0, 1, 2, 3].flatMap((more) => textsOfLength(length + more)).filter(has);
  return { length, word: words.find((text) => winningTimes(safestCut(text, length)).length > 0) ?? words[0] };
}

function textsOfLength(length: number): string[] {
  return length === 0 ? [''] : textsOfLength(length - 1).flatMap((text) => [`${text}a`, `${text}b`]);
}
