import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sizeOf } from '../../../src/core/automaton/nfa';
import { accepts, shortestAccepted } from '../../../src/core/language/words';
import { printRegex } from '../../../src/core/regex/print';
import { readRegex } from '../../../src/formats/import/expression/read';
import { after } from '../../support/automata';
import { cases } from '../../support/cases';
import { wordsUpTo } from '../../support/definitions';
import { diagnosticIn } from '../../support/diagnostics';
import { DATA, dataPath } from '../../support/shared-data';

const built = (pattern, steps = []) => after(pattern, steps, 'programmer');
const matching = (nfa, words) => words.filter((word) => accepts(nfa, [...word]));

/** The words that JavaScript matches from end to end. With the m flag, ^ and $ wouldn't say that. */
const matchedByJavaScript = (pattern, flags, words) => {
  const whole = new RegExp(`(?<![^])(?:${pattern})(?![^])`, flags);
  return words.filter((word) => whole.test(word));
};

function patterns(leaves, depth) {
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const inner = patterns(leaves, depth - 1);
  const repeat = fc.constantFrom('*', '+', '?', '*?', '+?', '{2}', '{0}', '{0,2}', '{1,2}?', '{2,}');
  return fc.oneof(
    leaf,
    fc.array(inner, { minLength: 2, maxLength: 3 }).map((parts) => parts.join('')),
    fc.tuple(inner, fc.oneof(inner, inner, fc.constant(''))).map((parts) => `(${parts.join('|')})`),
    fc.tuple(inner, repeat).map(([body, sign]) => `(?:${body})${sign}`),
  );
}

describe('agrees with JavaScript', () => {
  const CLASSES = [
    'a',
    'B',
    '.',
    '\\d',
    '\\W',
    '\\s',
    '\\S',
    '[a-c]',
    '[^a]',
    '[^\\w\\n]',
    '[\\d-a]',
    '\\x61',
    '\\n',
    '\\.',
    '[^]',
    'é',
    '\\xB5',
    'ÿ',
    '[Z-a]',
    '\\u00C9',
    '\\0',
    '\\cJ',
    '[\\b]',
    '\\-',
  ];
  const flags = fc.subarray(['i', 'm', 's']).map((letters) => letters.join(''));

  test('on what each class matches among the 256 characters', () => {
    const bytes = Array.from({ length: 256 }, (_, code) => String.fromCharCode(code));
    for (const pattern of CLASSES) {
      for (const flag of ['', 'i', 's'])
        expect(matching(built(`/${pattern}/${flag}`), bytes), `/${pattern}/${flag}`).toEqual(
          matchedByJavaScript(pattern, flag, bytes),
        );
    }
  });

  test('on random patterns', () => {
    const words = wordsUpTo(['a', 'b', 'A', '1', '\n'], 3);
    fc.assert(
      fc.property(patterns(['a', 'b', 'a', '.', '\\d', '[^a]', '[a-c]', '\\s', '\\W'], 3), flags, (pattern, flag) => {
        expect(matching(built(`/${pattern}/${flag}`, ['equiv-right']), words)).toEqual(
          matchedByJavaScript(pattern, flag, words),
        );
      }),
      { numRuns: cases(400) },
    );
  });

  test('on anchors and word boundaries, wherever they stand', () => {
    const words = wordsUpTo(['a', ' ', '\n'], 4);
    fc.assert(
      fc.property(
        patterns(['a', '.', '\\s', '[^]', '\\n', '^', '$', '^', '$', '\\b', '\\B'], 2),
        patterns(['a', '[^]', '^', '$'], 1),
        flags,
        (left, right, flag) => {
          expect(matching(built(`/${left}${right}/${flag}`, ['equiv-right']), words)).toEqual(
            matchedByJavaScript(left + right, flag, words),
          );
        },
      ),
      { numRuns: cases(600) },
    );
  });

  test('when the expression is printed and read again', () => {
    const words = wordsUpTo(['a', 'A', '-', '\n', ']'], 3);
    fc.assert(
      fc.property(patterns([...CLASSES, '\\]', '^', '$'], 2), flags, (pattern, flag) => {
        const printed = printRegex(readRegex(`/${pattern}/${flag}`, 'programmer').regex);
        expect(matching(built(printed), words)).toEqual(matchedByJavaScript(pattern, flag, words));
      }),
      { numRuns: cases(200) },
    );
  });
});

test.each([
  ['[a-z]x', 'a class is one position', 3],
  ['^ab$', 'anchors that always hold cost nothing', 3],
  ['a{3,5}', 'a count is written out', 6],
])('%s: %s', (pattern, _, states) => {
  expect(built(pattern).names.length).toBe(states);
});

test('the alphabet is the characters 0–255 and any others written', () => {
  expect(sizeOf(built('[^]')).transitions).toBe(256);
  expect(matching(built('.😀[α-γ]'), ['😀😀β', 'β😀α', 'δ😀α'])).toEqual(['😀😀β', 'β😀α']);
});

test.each([
  ['(?i)ab', 'AB', 'ac'],
  ['a(?i:b)', 'aB', 'AB'],
  ['(?P<name>a)(?#note)', 'a', ''],
  ['\\x{41}\\xA', 'A\n', 'AxA'],
  ['[[:digit:]x]', '7', ':'],
  ['[]a]', ']', ''],
  ['\\Qa+\\E', 'a+', 'aa'],
  ['\\Aa\\z', 'a', 'Aaz'],
  ['\\e\\h', '\x1B\t', 'eh'],
  ['/a b # why/x', 'ab', 'a b'],
  ['/\\index/Ui', 'Index', '\\index'],
])('the PCRE spelling %s accepts %j and rejects %j', (pattern, yes, no) => {
  expect(matching(built(pattern), [yes, no])).toEqual([yes]);
});

test.each([
  ['(a)\\1', 'Back-references', 4],
  ['/(?<x>a)\\k<x>/', 'Back-references', 9],
  ['(?i)a(?=b)', 'Look-ahead', 6],
  ['\\x{41}(?<!b)', 'Look-behind', 7],
  ['a(?>b)', 'Atomic groups', 2],
  ['ab++', 'Possessive', 3],
  ['a(?R)', 'Recursive', 2],
  ['\\p{L}', 'Unicode properties', 1],
  ['a(?i)b', 'change of flags', 2],
  ['a[bc', 'This [ is never closed.', 2],
  ['a.(b', 'This ( is never closed.', 3],
  ['a.)', 'This ) was never opened.', 3],
  ['.|*', 'Nothing to repeat.', 3],
  ['[z-a]', 'Range out of order', 4],
  ['a\\', 'nothing after it', 2],
  ['x(a{1000}){101}', '100,000 positions', 2],
  ['a{99999999999999999999}', '100,000 positions', 1],
  [`${'('.repeat(1001)}.${')'.repeat(1001)}`, '1,000 levels', 1001],
])('%s is refused by name, at its place', (pattern, message, column) => {
  expect(diagnosticIn(pattern, (text) => readRegex(text, 'auto'))).toMatchObject({
    message: expect.stringContaining(message),
    line: 1,
    column,
  });
});

test.each([99, 100, 101, 250])('groups %i deep keep their meaning, their flags and their letters', (depth) => {
  const pattern = `/${'(?:a|'.repeat(depth - 1)}(b(λ)+)(?:)${')'.repeat(depth - 1)}c/i`;
  expect(matching(built(pattern), ['ac', 'Bλλc', 'bc', 'xc', 'c'])).toEqual(['ac', 'Bλλc']);
  expect(() => built(`(a)${'(?:'.repeat(depth)}\\1${')'.repeat(depth)}`)).toThrow('Back-references');
});

test('patterns at the limits are built', () => {
  expect(built('^a{0,100000}$').names.length).toBe(100_001);
  expect(built(`${'(a|'.repeat(1000)}b${')'.repeat(1000)}`).names.length).toBe(1002);
  expect(built('((){99999}){99999}').names.length).toBe(1);
});

describe('auto', () => {
  test.each([
    ['(a+ba)*ba', 'textbook', 'Reading + as “or”.', 'programmer'],
    ['a | b', 'textbook', 'Ignoring the spaces.', 'programmer'],
    ['ab$', 'textbook', 'Reading $ as the empty word.', 'programmer'],
    ['a+b|c', 'programmer', 'Reading + as “one or more”.', 'textbook'],
    ['a.b', 'programmer', 'Reading . as “any character”.', undefined],
    ['a+', 'programmer', 'Reading + as “one or more”, since', undefined],
  ])('reads %s as %s, and says so', (text, syntax, note, offered) => {
    const { regex, notes } = readRegex(text, 'auto');
    expect([regex.syntax, notes[0].text, notes[0].offer?.syntax]).toEqual([
      syntax,
      expect.stringContaining(note),
      offered,
    ]);
  });

  test.each([
    ['/ab|c/i', 'Reading the slashes as delimiters, and i as flags'],
    ['[ab] c', 'Reading spaces as letters'],
    ['(a+b)*.a', '. as “any character”'],
    ['a{,3}', 'Reading { as a letter'],
  ])('notes of %s: %s', (text, note) => {
    expect(readRegex(text, 'auto').notes.map((one) => one.text)).toContainEqual(expect.stringContaining(note));
  });

  test('gives no note only where the two syntaxes agree', () => {
    const words = wordsUpTo(['a', ' ', '+', '.'], 3);
    fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'aa+|*?() .$/ε⁺'), minLength: 1, maxLength: 5 }), (text) => {
        let readings;
        try {
          readings = ['textbook', 'programmer'].map((syntax) => after(text, [], syntax));
        } catch {
          fc.pre(false);
        }
        if (readRegex(text, 'auto').notes.length === 0)
          expect(matching(readings[0], words)).toEqual(matching(readings[1], words));
      }),
      { numRuns: cases(500) },
    );
  });

  test.each([
    ['(a+ba)*ba', 'auto', 3],
    ['(a+ba)*ba', 'programmer', 5],
    ['a | b', 'auto', 2],
    ['(aa)*', 'auto', 2],
    ['a*b*c*', 'auto', 3],
  ])('the minimal DFA of %s (%s) has %i states', (text, syntax, states) => {
    expect(after(text, ['minimal-dfa'], syntax).names.length).toBe(states);
  });

  test.each([
    ['.*a+', ['aba'], ['ab']],
    ['[A-Za-z][A-Za-z0-9]*', ['x', 'R2d2'], ['2x', '']],
    ['[0-9]+(\\.[0-9]+)?(E[+-]?[0-9]+)?', ['7', '6.02E+23'], ['1.', 'E5']],
    ['\\/\\*([^*]|\\*+[^/*])*\\*+\\/', ['/**/', '/* a * b **/'], ['/*/', '/* */ */']],
  ])('%s accepts %j and rejects %j', (text, yes, no) => {
    expect(matching(after(text), [...yes, ...no])).toEqual(yes);
  });
});

test.skipIf(!DATA).each(['l7-all', 'snort-backdoor', 'snort-chat'])(
  'every real rule of %s is built, and JavaScript accepts its shortest word',
  (name) => {
    const rules = readFileSync(dataPath('samples', 'regexes', `${name}.pcre`), 'utf8')
      .split('\n')
      .filter(Boolean);
    expect(rules.length).toBeGreaterThan(10);
    for (const rule of rules) {
      const [, pattern, flags] = /^\/(.*)\/(\w*)$/.exec(rule);
      const word = shortestAccepted(after(rule)).join('');
      expect(matchedByJavaScript(pattern, flags.replace('U', ''), [word]), rule).toEqual([word]);
    }
  },
);
