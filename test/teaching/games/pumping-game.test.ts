import { expect, test } from 'vitest';
import {
  allowedCuts,
  hasPumped,
  objectionTo,
  pumpedText,
  PUMPING_LIMITS,
  STOCK_LANGUAGES,
  withBestMove,
} from '../../../src/teaching/games/pumping-game';
import { wordsUpTo } from '../../support/definitions';

const times = [...Array(16).keys()];

test.each(Object.entries(STOCK_LANGUAGES))(
  'the computer wins every game on %s from the side that is right',
  (_, language) => {
    const { has, strategy } = language;
    const lost = [];
    if (typeof strategy === 'number') {
      const { length } = withBestMove(language, {});
      for (const word of wordsUpTo(['a', 'b'], 8).filter((text) => !objectionTo(language, text, length))) {
        const { cut } = withBestMove(language, { length, word });
        lost.push(...times.map((count) => pumpedText(cut, count)).filter((text) => !has(text)));
      }
    } else {
      for (let length = 1; length <= PUMPING_LIMITS.length; length++) {
        const { word } = withBestMove(language, { length });
        expect(objectionTo(language, word, length)).toBeUndefined();
        const ends = allowedCuts(word, length).map((cut) =>
          pumpedText(cut, Number(withBestMove(language, { length, word, cut }).times)),
        );
        lost.push(...ends.filter(has));
      }
    }
    expect(lost).toEqual([]);
  },
);

test('a word that needs many copies is won with them, by the student and by the computer', () => {
  const { more } = STOCK_LANGUAGES;
  const play = withBestMove(more, { length: 3, word: 'bbbaaaaaaaaaa' });
  expect(play.cut[1]).toBe('b');
  expect([7n, 8n, 10n ** 25n].map((count) => hasPumped(more, play.cut, count))).toEqual([true, false, false]);
  expect(withBestMove(more, play).times).toBe(8n);
});

test.each(Object.entries(STOCK_LANGUAGES))('every count is judged on %s as its written word is', (_, language) => {
  const cuts = wordsUpTo(['a', 'b'], 6)
    .filter(language.has)
    .flatMap((word) => allowedCuts(word, Math.min(word.length, PUMPING_LIMITS.length)));
  const isMisjudged = (cut) =>
    [...times, 40, 41, 42].some(
      (count) => hasPumped(language, cut, BigInt(count)) !== language.has(pumpedText(cut, count)),
    );
  expect(cuts.filter(isMisjudged)).toEqual([]);
});
