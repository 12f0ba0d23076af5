import { expect, test } from 'vitest';
import { plainText } from '../../../src/playback/caption';
import { afterMove, handStateOf, judge } from '../../../src/teaching/moves/judge';
import { permits } from '../../../src/teaching/moves/permissions';
import { judgementInWords, standingInWords } from '../../../src/teaching/moves/sentences';
import { after } from '../../support/automata';
import { CLAIMS, NOT_CLAIMS } from './claims';
import { COURSE_PAGES } from './course-pages';
import { automatonOf, pairsOf } from './facts';

/** The forms of sentence that are easily wrong, since they speak of all that is possible. */
const CLAIM_FORMS =
  /\b(can[’']t|cannot|only|no more|smallest|fewest|minimal|fails? to|no (other )?(rule|move|merge|arrow|transition|two|word tells))\b/i;

/** A question claims nothing. The right one of its choices is computed in predictions.test.ts. */
const SENTENCES = COURSE_PAGES.flatMap((page) =>
  page.texts
    .flatMap((text) => text.split(/(?<=[.?!])\s+/))
    .filter((sentence) => !sentence.endsWith('?'))
    .map((sentence) => ({ sentence, page, place: page.place })),
);
const LISTED = [...Object.keys(CLAIMS), ...Object.values(NOT_CLAIMS).flat()];

test.each(SENTENCES.filter(({ sentence }) => sentence in CLAIMS))('$place: $sentence', ({ sentence, page }) => {
  expect(CLAIMS[sentence](automatonOf(page.source), page)).toBe(true);
});

test('every sentence that has the form of a claim is listed in claims.ts', () => {
  const unlisted = SENTENCES.filter(({ sentence }) => CLAIM_FORMS.test(sentence) && !LISTED.includes(sentence));
  expect(unlisted.map(({ place, sentence }) => `${place}: ${sentence}`)).toEqual([]);
});

test('every sentence that is listed is still in the course', () => {
  expect(LISTED.filter((listed) => !SENTENCES.some(({ sentence }) => sentence === listed))).toEqual([]);
});

test('no merge that a page forbids is called allowed, in the list of moves or in the caption', () => {
  const told = COURSE_PAGES.filter(({ allowed }) => allowed).flatMap(({ source, allowed }) => {
    const before = handStateOf(after(source));
    return pairsOf(before.nfa.names).flatMap(([state, into]) => {
      const move = { kind: 'merge', state, into };
      const next = afterMove(before, move);
      const judgement = judge(before, move, next);
      if (permits(allowed, judgement)) return [];
      const standing = standingInWords(allowed, { move, before, judgement }, next);
      return [standing, judgementInWords(move, before, next, judgement)].map((caption) => plainText(caption));
    });
  });
  expect(told).toContain('Not allowed here, although the language stays the same.');
  expect(told.filter((text) => /(?<!Not )allowed/i.test(text))).toEqual([]);
});
