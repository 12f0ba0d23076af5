import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts } from '../../../src/core/language/words';
import { printRegex, spellTextbookLetter } from '../../../src/core/regex/print';
import { readAny } from '../../../src/formats/import';
import { after } from '../../support/automata';
import { cases } from '../../support/cases';
import { diagnosticIn } from '../../support/diagnostics';
import { expectLanguage, nfaIn, nfaOfSource, notesOn, opened, suspectsIn } from '../../support/reading';

const printed = (text, choices) => printRegex(readAny(text, choices).value.regex);

describe('an expression from lecture notes is read without a warning', () =>
  test.each([
    [String.raw`\( (a \mid b)^\ast \, a \)`, '(a + b)*a'],
    [String.raw`\[ \left( 0 \cup 1 \right)^{\star} \cdot 0. \]`, '(0 + 1)*0'],
    [String.raw`$\texttt{a}\texttt{b}^{+} \cup \lambda$`, 'ab⁺ + ε'],
    [String.raw`\mathtt{01}^* + \varnothing`, '01* + ∅'],
    [String.raw`$L_1 = \{0, 1\}^* \{00, 11\}$`, '(0 + 1)*(00 + 11)'],
    [String.raw`$R$ = $a^*b$`, 'a*b'],
    ['$$\nR = (a \\cup b)^*\n$$', '(a + b)*'],
    ['\\begin{align*}\n r &= a^* \\\\\n &+ b\n\\end{align*}', 'a* + b'],
    [String.raw`\Sigma^* 0 \Sigma 1`, '(0 + 1)*0(0 + 1)1'],
    ['Σ*1 where Σ = {0, 1}', '(0 + 1)*1'],
    ['Σ = {a,b}\nΣΣ', '(a + b)(a + b)'],
    ['a³b⁰c¹', 'aaaεc'],
    ['(ab)^2 + a^{10}', 'abab + aaaaaaaaaa'],
    ['a^12', 'aaaaaaaaaaaa'],
    ['(0 U 1)* U 11', '(0 + 1)* + 11'],
    ['(0 ∪ 1)+0', '(0 + 1)⁺0'],
    ['0+1+ ∪ 1', '0⁺1⁺ + 1'],
    ['(ε + a)b+', '(ε + a)b⁺'],
    ['(a + b)*.a.(b + ε)', '(a + b)*a(b + ε)'],
    [String.raw`\[ R = [(0 + 1)^* 0] + [1^* 0] \]`, '(0 + 1)*0 + 1*0'],
    ['[a + b]^*', '(a + b)*'],
    ['[a-c]^2 ∪ ε', '[a-c][a-c] + ε'],
    ['1{0,1}*0', '1(0 + 1)*0'],
    ['{ε, ab}{c}*', '(ε + ab)c*'],
    ['(a + ∈)b', '(a + ε)b'],
    ['(eps + 0)1', '(ε + 0)1'],
    ['(a+^)b', '(a + ε)b'],
    [String.raw`(0+1)\*1`, '(0 + 1)*1'],
    [String.raw`**RE = (0 + 1)\*1\***`, '(0 + 1)*1*'],
    ['`(a|b)*abb`', '(a + b)*abb'],
    ['(a+b)<sup>*</sup>a<sup>2</sup>', '(a + b)*aa'],
    ['(b) $(0 \\cup 1)^*1$', '(0 + 1)*1'],
    ['(ii) (0+1)*11', '(0 + 1)*11'],
    ['2. (0 ∪ 1)*11', '(0 + 1)*11'],
    ['b) (a+b)*a [5 marks]', '(a + b)*a'],
    ['Answer: a* + b % comment', 'a* + b'],
    ['L((a+b)*)', '(a + b)*'],
    ['(0 or 1)*', '(0 + 1)*'],
    ['(a + b)*\n+ c', '(a + b)* + c'],
    ['[0-9]+(x|ε)', '[0-9]+(x|())'],
  ])('%s', (text, meaning) => expect([printed(text), suspectsIn(text)]).toEqual([meaning, []])));

test.each([
  ['a* & b*', '“&”', undefined],
  ['~(ab)', '“~”', undefined],
  ['!(ab)', '“!”', undefined],
  ['(a+b)* - a', '“-”', undefined],
  ['a* ∩ b*', 'no intersection', undefined],
  ['a_1 + a_2', 'no index', undefined],
  ['ab = ba', '=', 'ba'],
  ['S = 0*1', 'name', '0*1'],
  ['(0+e)1', 'Reading e as', '(0 + ε)1'],
  ['(a,b)+', 'comma', '(a + b)⁺'],
  ['a.b', 'concatenation', 'ab'],
  ['(a|b)\\*', '\\*', '(a + b)*'],
  ['(a+b)|ε', 'one or more', 'a + b + ε'],
  ['(a) (a+b)*aa', '(a)', 'a(a + b)*aa'],
  ['(a+b)*b (1)', 'label', undefined],
  ['(0 u 1)*1', 'Reading u', '(0 + 1)*1'],
  ['1+0?', '?', '1⁺0?'],
  ['a+b ∪ c', '∪', 'a⁺b + c'],
  ['0^21', 'as LaTeX does', undefined],
  ['Σ*1Σ*', 'Σ', undefined],
  ['(a ∪ b){2}', '{2}', undefined],
  ['\\d ∪ \\w', '∪', undefined],
  ['all words that end in ab', 'English', undefined],
  ['a∅', 'no word at all', undefined],
  ['a$b.', '$ is read as the end', undefined],
])('%s is suspect, and the warning has %s', (text, sign, likely) => {
  const note = notesOn(text).find((one) => one.isSuspect && one.text.includes(sign));
  expect(note).toBeDefined();
  if (likely) expect(printed(text, note.offer)).toBe(likely);
  expect(suspectsIn(text, 'confirmed')).toEqual([]);
});

test.each([
  ['a^n b^n', 'no variable such as n', 2],
  [String.raw`\overline{a^*}`, 'complement', 1],
  ['Σ*', 'no letter is named', 1],
  ['(a ∪ b', 'never closed', 1],
  ['(a + b]^*', 'never closed', 1],
  ['a^{999999}', '100,000 positions', 2],
  ['((a^{999})^{999})^{999}', '100,000 positions', 1],
])('%s is refused: %s', (text, message, column) =>
  expect(diagnosticIn(text, readAny)).toMatchObject({ message: expect.stringContaining(message), column }),
);

// What the first release made of these. Links hold the text and `auto`, so each must keep its meaning.
test.each([
  ['cat + bat', 'auto', 'cat + bat'],
  ['(a+ba)*ba', 'auto', '(a + ba)*ba'],
  ['(a|b)*abb', 'auto', '(a + b)*abb'],
  ['a+b ∪ c', 'auto', 'a + b + c'],
  ['($+a)b', 'auto', '(ε + a)b'],
  ['ab$', 'auto', 'abε'],
  ['a+', 'auto', 'a+'],
  ['(a+b)+', 'auto', '(a+b)+'],
  ['a+b|c', 'auto', 'a+b|c'],
  ['a.b', 'auto', 'a.b'],
  ['a{2,3}', 'auto', 'aaa?'],
  ['1{0,1}0', 'auto', '1?0'],
  ['a {1,2}\\({0,1}', 'auto', 'a\\x20\\x20?\\(?'],
  ['^ab$', 'auto', 'ab'],
  ['[ab] c', 'auto', '[ab]\\x20c'],
  ['a\\*b', 'auto', 'a\\*b'],
  ['\\(a\\)', 'auto', '\\(a\\)'],
  ['\\start', 'auto', '\\start'],
  ['r=\\d+', 'auto', 'r=\\d+'],
  ['(α|ε|ι)+', 'auto', '(α|ε|ι)+'],
  ['[0-9]+m²', 'auto', '[0-9]+m²'],
  ['GET /a.html|PUT /b', 'auto', 'GET\\x20\\/a.html|PUT\\x20\\/b'],
  ['def|lambda', 'auto', 'def + lambda'],
  ['AUG(A+C+G+U)*', 'auto', 'AUG(A + C + G + U)*'],
  ['a+b|c', 'textbook', 'a + b + c'],
  ['d*.d*', 'textbook', 'd*.d*'],
  ['a\\*', 'textbook', 'a\\*'],
  ['(a|ε)+', 'programmer', '(a|ε)+'],
  ['L = a', 'programmer', 'L\\x20=\\x20a'],
  ['S -> a|b', 'programmer', 'S\\x20\\x2D>\\x20a|b'],
])('%s keeps its meaning under %s', (text, syntax, meaning) => expect(printed(text, { syntax })).toBe(meaning));

test.each(['\\d+,\\d+', '/a=b/', 'GET /index.html|POST /index.php', 'a\\=b', '[a-z]+@[a-z]+\\.org', 'cat + bat'])(
  '%s is not suspect',
  (text) => expect(suspectsIn(text)).toEqual([]),
);

test('a printed expression reads back as itself, whatever its letters', () => {
  const letter = fc.constantFrom(...'aLUerps01=,./&[]{}^$Σ∈є€*+\\ `-');
  fc.assert(
    fc.property(fc.array(fc.array(letter, { minLength: 1, maxLength: 5 }), { minLength: 1, maxLength: 3 }), (words) => {
      const nfa = after(words.map((word) => word.map(spellTextbookLetter).join('')).join(' + '), [], 'textbook');
      expect(words.filter((word) => !accepts(nfa, word))).toEqual([]);
    }),
    { numRuns: cases(2000) },
  );
});

test.each([
  ['😀{', ['😀{'], ['😀']],
  ['[\\w-😀]+\\i', ['-😀i', 'ai'], ['😎i']],
  ['[😀-😎]{2}]', ['😀😎]', '😃😃]'], ['😀]']],
])('an emoji doesn’t make %s an error', (text, yes, no) =>
  expect([...yes, ...no].filter((word) => accepts(nfaIn(text), [...word]))).toEqual(yes),
);

test('with the flags i and u, case is folded as in JavaScript', () => {
  const letters = [...'kKsSiIıİßẞſσςΣµμ', '\u212A', '\u212B', 'å'];
  for (const pattern of [...letters, '\\w', '\\W', '[^k]']) {
    const nfa = nfaIn(`/${pattern}|[${letters.join('')}]x/iu`);
    expect(
      letters.filter((letter) => accepts(nfa, [letter])),
      pattern,
    ).toEqual(letters.filter((letter) => new RegExp(pattern, 'iu').test(letter)));
  }
});

describe('a file of several lines', () => {
  const read = (text, ...readings) => opened(text, 'rules.txt', { readings }).source();

  test('is a list of rules if it looks like one', () =>
    expectLanguage(nfaOfSource(read('(a+b)^*c\ncat\n')), '(a+b)*c + cat'));

  test('is one expression if its lines break off in the middle', () =>
    expectLanguage(nfaOfSource(read('(a +\nb)*\n')), '(a+b)*'));

  test.each(['This is my answer\nto the first problem', 'x y z\n1 2 3 4', 'a = b\nc = d'])(
    'is refused if it is %j, unless the user insists',
    (text) => {
      expect(() => read(text)).toThrow(/no transition table was found|in no format/);
      expect(read(text, 'rules').title).toBe('a list of rules');
    },
  );

  test('may have a rule that ends in a space', () => {
    const has = (source, word) => accepts(nfaOfSource(source), [...word]);
    expect([has(read('a\\ \nb+'), 'a '), has(read('[ab] \nc'), 'a '), has(read('[ab] \nc', 'lenient'), 'a')]).toEqual([
      true,
      true,
      true,
    ]);
    expect(read('[ab] \nc').notes[0]).toMatchObject({
      isSuspect: true,
      text: expect.stringContaining('ends in a space'),
    });
  });
});
