import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { accepts } from '../../../src/core/language/words';
import { readAny } from '../../../src/formats/import';
import { attempt } from '../../../src/formats/import/common/notes';
import { cases } from '../../support/cases';
import { wordsUpTo } from '../../support/definitions';
import { expectLanguage, nfaIn, nfaOfSource, notesOn, opened, suspectsIn } from '../../support/reading';

// More of the kinds in cases/misread, and beside each kind the texts that resemble it and mean something else.

const lines = (text) => text.replaceAll('; ', '\n');
const tuple = (...more) => ['δ(p, a) = q', 'δ(q, a) = p', 'δ(q, b) = q', ...more].join('\n');
const tikz = (more) => String.raw`\begin{tikzpicture}
  \node[state, initial] (p) {$p$}; \node[state, accepting] (q) [right of=p] {$q$};
  \path[->] (p) edge node {$a$} (q);
  ${more}
\end{tikzpicture}`;
const dot = (...labels) =>
  `digraph { s [shape=point]; ${labels.length} [shape=doublecircle]; s -> 0; ${labels.map((label, at) => `${at} -> ${at + 1} [label="${label}"]`).join('; ')} }`;
const fstdraw = (first, second) =>
  `digraph FST {\n1 [label = "1/0.5", shape = doublecircle, style = solid]\n1 -> 1 [label = "${second}"];\n3 [label = "3", shape = circle, style = bold]\n3 -> 1 [label = "${first}"];\n}`;
const mata = (kind, ...arrows) => [`@NFA-${kind}`, '%Initial p', '%Final q', ...arrows].join('\n');

test.each([
  ['$a b+$', 'ab⁺'],
  ['$$(a \\cup b)^* c+$$', '(a+b)*c⁺'],
  ['$b a^{*} c+$', 'ba*c⁺'],
  ['$ + a + $', 'ε + a'],
  ['(a|Ɛ)b', 'ab + b'],
  ['ԑ + ab', 'ε + ab'],
  ['/ab+/g;', 'abb*'],
  ['/a|b/,', 'a + b'],
  ['const word = /[ab]c/; // a comment', '(a+b)c'],
  ['if (/^a?b$/.test(text)) {', 'b + ab'],
  ['text.match(/ab*/);', 'ab*'],

  [lines('initial p; accept state q; p a q'), 'a'],
  [lines('initial p; Accepting States: q; p a q'), 'a'],
  [lines('initial p; accept q r; p a q; p b r'), 'a + b'],
  [lines('initial p; final r; start state q; p a r; q b r'), 'a + b'],
  [lines('initial p; end states q; p a q'), 'a'],
  [lines('initial p; accepting = q; p a q'), 'a'],
  [lines('initial p; final accept; p a accept; accept b accept'), 'ab*'],
  [lines('initial p; final q; p "$" q; p a q'), 'a + \\$'],
  [lines('alphabet a $; initial p; final q; p $ q; p a q'), 'a + \\$'],

  [tuple('Anfangszustand = q', 'Endzustände: {p}'), 'b*a(ab*a)*'],
  [tuple('Estado inicial: q', 'Estados finales: p'), 'b*a(ab*a)*'],
  [tuple('Estados: p, q', 'Alfabeto: a, b', 'q é o estado inicial', 'Estados de aceitação: {p}'), 'b*a(ab*a)*'],
  [tuple('État initial : q', 'États finaux : {p}'), 'b*a(ab*a)*'],
  [tuple('q = the initial state', 'p = final state'), 'b*a(ab*a)*'],
  [tuple('q: start state', 'F = {p}'), 'b*a(ab*a)*'],
  [tuple('q (start state)', 'F = {p}'), 'b*a(ab*a)*'],
  [tuple('q0 = start state', 'q0 = q', 'F = set of final states', 'F = {p}'), 'b*a(ab*a)*'],
  [lines('q0 = start; F = {q1}; δ(q0, a) = q1'), 'a'],

  [lines('a b; →p q p; (q) q p'), '(a+b)*a'],
  [lines('State,a; →(q0),q1; q1,(q0)'), '(aa)*'],
  [lines('| | a |; |-|-|; | →(A) | B |; | (B) | B |'), 'a*'],
  [lines('| | a |; |-|-|; | →(A) | (B) |; | *(B) | (B) |'), 'aa*'],
  [lines('  name final? a b;   0    True   0 0; * 1    False  0 1'), 'b*a(a+b)*'],
  [lines('  name final? a; * 0    True   1;   1    False  0'), '(aa)*'],
  [lines('| State | Accepting | a |; |-|-|-|; | q0 | no | q1 |; | *q1 | yes | q1 |'), 'aa*'],

  [dot('ab', 'ab|ba'), 'ab(ab+ba)'],
  [dot('01', '0+1'), '01(0+1)'],
  [dot('xy, z', 'x ∪ yz'), '(xy+z)(x+yz)'],
  [fstdraw('a:a/1', 'b:b'), 'ab*'],
  [fstdraw('<eps>/-2.5e-05', 'b/3'), 'b*'],
  [fstdraw('a', 'b/Infinity'), 'a'],
  ['digraph { q [shape=doublecircle]; p [style="filled,bold"]; q -> q [label=b]; p -> q [label=a] }', 'ab*'],
  ['digraph { s [shape=point]; q [shape=doublecircle, style=bold]; s -> p; p -> q [label=a] }', 'a'],
  [lines('0 1 1 1; 1 2 2 2; 2'), '12'],

  [tikz(String.raw`\draw[decorate, decoration=brace] (p.north) -- node {$w$} (q.north);`), 'a'],
  [tikz(String.raw`\draw[decoration={calligraphic brace}, decorate] (q.south) to node {$w$} (p.south);`), 'a'],
  [tikz(String.raw`\draw[|-|] (p.south) -- node {$n$} (q.south);`), 'a'],
  [tikz(String.raw`\draw[->, decorate, decoration=snake] (p) -- node {$b$} (q);`), 'a + b'],
  [tikz(String.raw`\path (p) to node {$M$} (q);`), 'a'],
  [tikz(String.raw`\path (p) -- (q) node[midway] {$\cdots$};`), 'a'],
  [tikz(String.raw`\path[draw, ->] (p) -- node {$b$} (q);`), 'a + b'],

  [mata('explicit', 'p a&q', 'q b & q'), 'ab*'],
  [mata('explicit', 'p & q', 'q & & q'), '&&*'],
  [mata('bits', 'p a1&q', 'q (!a1) &q'), '10*'],
  [mata('bits', 'p (a1 | !a1)& q', 'q a1 & q'), '(0+1)1*'],
])('%j is read as %s', (text, language) => {
  expectLanguage(nfaIn(text), language);
  expectLanguage(nfaOfSource(opened(`${text}\n`, 'answer.txt').source()), language);
  expect(suspectsIn(text)).toEqual([]);
});

test.each([
  [lines('initial p; final r; p & q; q b r'), '&', 'b'],
  [lines('initial p; final r; p _ q; q b r'), '_', 'b'],
  [lines('initial p; final r; p e q; q b r'), 'e', 'b'],
  [lines('initial p; final r; p Ɛ q; q b r'), 'Ɛ', 'b'],
  [lines('start p; accept r; p -$-> q; q -k-> r'), '$', 'k'],
  [lines('a $; →p - q; *q q -'), '$', 'a*'],
  [dot('$', 'a'), '$', 'a'],
  [dot('Ɛ', 'a'), 'Ɛ', 'a'],
  [lines('0 1 1 5; 1 2 2 7; 2'), 'weight', '12'],
  [tuple('Alkutila: q', 'F = {p}'), 'five-tuple', '(ab*a)*'],
  [tuple('i = q', 'F = {p}'), 'five-tuple', '(ab*a)*'],
  ['[ab]*&.{2}', '&', '(a+b)(a+b)'],
  ['[ab]*&~(.*aa.*)', '&', '(b+ab)*(ε+a)'],
  ['(a+b)* ∩ ¬(b(a+b)*)', '∩', 'ε + a(a+b)*'],
  ['(a*b & ab*)* + c', '&', '(ab)* + c'],
])('%j gets a warning about %s, and one click gives %s', (text, named, language) => {
  const source = attempt(() => readAny(text));
  const warnings = source instanceof Error ? [{ ...source, text: source.message }] : source.notes;
  const { offer } = warnings.find((note) => note.isSuspect !== false && note.offer && note.text.includes(named));
  expectLanguage(nfaIn(text, ...offer.readings), language);
});

test.each([
  [fstdraw('a:x/0.5', 'b:b'), 'a transducer'],
  [dot('a/0', 'b/1'), 'a Mealy machine'],
])('%j is still refused as %s', (text, kind) => expect(() => readAny(text)).toThrow(kind));

test('a long label stays one letter where no expression has its characters', () => {
  expect(nfaIn(dot('coin', 'a|b')).alphabet.flat()).toContain('coin');
  expect(nfaIn(dot('12', '1|2')).alphabet.flat()).toContain('12');
});

test('“final states q” brings in no state called “states”', () => {
  expect(nfaIn(lines('initial p; final states q; p a q')).names).toEqual(['p', 'q']);
});

test('a dashed line with no tip gets a warning', () => {
  expect(suspectsIn(tikz(String.raw`\draw[dashed] (p) -- node {$x$} (q);`))).toEqual([
    expect.stringContaining('no arrow tip'),
  ]);
});

describe.each([
  ['Markdown', '| State | a | b |\n|---|---|---|\n| →p | q | p |\n| *q | q | p |', ['p', 'q']],
  ['aligned text', '    a  b\n→p  q  p\n*q  q  p', ['p', 'q']],
  ['CSV', 'State,a,b\n→p,q,p\n*q,q,p', ['p', 'q']],
  ['cells', 'State\ta\tb\n→p\tq\tp\n*q\tq\tp', ['p', 'q']],
  ['numbers', '    a  b\n→0  1  0\n*1  1  0', ['0', '1']],
])('under a table in %s', (_, table, names) => {
  test.each(['(a+b)*a', 'ab*', 'a*', 'abba', 'a + b', 'a|b|ab', '(a|b)*a', 'x*y', '{a,b}*', '(a + b)* a', '→ ab*'])(
    'the expression %s is no state',
    (expression) => {
      for (const gap of ['\n', '\n\n']) {
        expect(nfaIn(table + gap + expression).names).toEqual(names);
        expect(notesOn(table + gap + expression).at(-1).text).toMatch(/remark|left out/);
      }
    },
  );
});

test('a last row with only a name is still a state', () => {
  expect(nfaIn('    a\n→p  b\n*b').final).toEqual([1]);
  expect(nfaIn('    a\n→p  p\n*r').names).toEqual(['p', 'r']);
});

describe('& and ~ as operators', () => {
  /** Each gives its text, and a test for words that follows the definition. */
  const splits = (word) => Array.from({ length: word.length + 1 }, (_, at) => [word.slice(0, at), word.slice(at)]);
  const repeated = (has) => (word) =>
    word === '' || splits(word).some(([head, tail]) => head !== '' && has(head) && repeated(has)(tail));
  const { term } = fc.letrec((tie) => {
    const one = (make) => tie('term').map(make);
    const two = (make) => fc.tuple(tie('term'), tie('term')).map(([x, y]) => make(x, y));
    return {
      term: fc.oneof(
        { maxDepth: 3 },
        fc.constantFrom(['a', (w) => w === 'a'], ['b', (w) => w === 'b'], ['.', (w) => w.length === 1]),
        two(([s, x], [t, y]) => [`(${s}&${t})`, (w) => x(w) && y(w)]),
        two(([s, x], [t, y]) => [`(${s}|${t})`, (w) => x(w) || y(w)]),
        two(([s, x], [t, y]) => [s + t, (w) => splits(w).some(([head, tail]) => x(head) && y(tail))]),
        one(([s, x]) => [`(~(${s}))`, (w) => !x(w)]),
        one(([s, x]) => [`(${s})*`, repeated(x)]),
        one(([s, x]) => [`(${s})+`, (w) => (w === '' ? x(w) : repeated(x)(w))]),
        one(([s, x]) => [`(${s})?`, (w) => w === '' || x(w)]),
      ),
    };
  });

  test('they mean intersection and complement at any depth', () => {
    const words = wordsUpTo(['a', 'b'], 4);
    fc.assert(
      fc.property(term, ([text, has]) => {
        const { nfa } = readAny(text, { syntax: 'programmer', readings: ['boolean'], alphabet: ['a', 'b'] }).value;
        expect(words.filter((word) => accepts(nfa, [...word]))).toEqual(words.filter(has));
      }),
      { numRuns: cases(300) },
    );
  });

  test.each([
    ['[ab]&~a*', 'Add parentheses'],
    ['[ab]&', 'on each side'],
    ['[ab]&a\\b', 'can’t be read beside'],
    [`[ab]&${'a'.repeat(1_000)}`, '1,000 characters'],
  ])('%s is refused', (text, message) => expect(() => nfaIn(text, 'boolean')).toThrow(message));

  test('in an address they are letters, with no warning', () => {
    expect(suspectsIn('id=\\d+&page=[0-9]+')).toEqual([]);
  });
});
