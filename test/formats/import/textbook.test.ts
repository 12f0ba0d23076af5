import fc from 'fast-check';
import { expect, test } from 'vitest';
import { printRegex } from '../../../src/core/regex/print';
import { parseTextbook } from '../../../src/formats/import/expression/textbook/parse';
import { matches, wordsUpTo } from '../../support/definitions';
import { expressions } from '../../support/expressions';
import { diagnosticIn } from '../../support/diagnostics';

test.each([
  ['a|b ∪ c', 'a + b + c'],
  ['a+bc*', 'a + bc*'],
  ['((a+b))·c∗', '(a + b)c*'],
  ['a⁺b?', 'a⁺b?'],
  ['ε+ϵ+λ+Λ+$+()', 'ε + ε + ε + ε + ε + ε'],
  ['∅+Ø+φ+{}', '∅ + ∅ + ∅ + ∅'],
  ['a\u00A0\u2009+\u200B\tb\r\n\uFEFF', 'a + b'],
  ['(𝑎 ∣ 𝑏)⋆ 𝜀 ℎ', '(a + b)*εh'],
  ['（ａ＋ｂ）＊', '(a + b)*'],
  ['a^*b^+', 'a*b⁺'],
  ['e\u0301+😀', 'é + 😀'],
  ['\\+\\(', '\\+\\('],
])('%s is read as %s', (typed, printed) => {
  expect(printRegex(parseTextbook(typed))).toBe(printed);
});

test('star binds tighter than concatenation, and that tighter than union', () => {
  const { tree } = parseTextbook('a+bc*');
  expect(wordsUpTo(['a', 'b', 'c'], 3).filter((word) => matches(tree, word))).toEqual(['a', 'b', 'bc', 'bcc']);
});

test('a printed expression reads back with the same words', () => {
  const words = wordsUpTo(['a', 'b', 'c'], 3);
  fc.assert(
    fc.property(expressions(), (text) => {
      const regex = parseTextbook(text);
      const again = parseTextbook(printRegex(regex));
      expect(words.filter((word) => matches(again.tree, word))).toEqual(
        words.filter((word) => matches(regex.tree, word)),
      );
    }),
  );
});

test.each([
  ['a(', 'This ( is never closed.', 1, 2],
  ['a\n b)', 'This ) was never opened.', 2, 3],
  ['😀+', 'This + has nothing on its right.', 1, 2],
  ['(a|)', 'This | has nothing on its right.', 1, 3],
  ['+a', 'This + has nothing on its left.', 1, 1],
  ['a+*', 'This * has nothing to repeat.', 1, 3],
  ['aⁿ', 'no variable such as n', 1, 2],
  ['a\\d', 'only turns the operator', 1, 2],
  ['a\\frac', 'The LaTeX command \\frac is not known', 1, 2],
  ['a\uF065', 'U+F065', 1, 2],
  [' ', 'no expression yet', 1, 1],
])('%j is refused: %s', (text, message, line, column) => {
  expect(diagnosticIn(text, parseTextbook)).toMatchObject({ message: expect.stringContaining(message), line, column });
});

test.each([
  ['a'.repeat(100_001), '100,000 characters'],
  [`${'('.repeat(1001)}a${')'.repeat(1001)}`, '1,000 levels'],
  [`a${'*'.repeat(1002)}`, '1,000 levels'],
])('input past a limit is refused by its name (%#)', (text, limit) => {
  expect(diagnosticIn(text, parseTextbook).message).toContain(limit);
});
