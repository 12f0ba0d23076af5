import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sizeOf } from '../../../src/core/automaton/nfa';
import { accepts } from '../../../src/core/language/words';
import { diagnosticOf } from '../../../src/core/errors';
import { readAny } from '../../../src/formats/import';
import { decodeFile } from '../../../src/formats/import/decode';
import { formatOf } from '../../../src/formats/import/detect';
import { plain, transitionSet } from '../../support/automata';
import { cases } from '../../support/cases';
import { shortestDifference } from '../../support/definitions';
import { diagnosticIn } from '../../support/diagnostics';
import { expectLanguage, nfaIn, notesOn, opened } from '../../support/reading';
import { DATA, dataPath, readTable } from '../../support/shared-data';

const jflap7 = (read) =>
  `<?xml version="1.0"?>\n<structure>\n<type>fa</type>\n<automaton>\n<state id="0" name="p"><x>50</x><y>60</y><initial/></state>\n<state id="1" name="q"><x>250</x><y>90</y><final/></state>\n<transition><from>0</from><to>1</to><read>${read}</read></transition>\n</automaton>\n</structure>`;
const automatarium = (read) =>
  JSON.stringify(
    {
      projectType: 'FSA',
      states: [{ id: 0 }, { id: 1, isFinal: true }],
      transitions: [{ from: 0, to: 1, read }],
      initialState: 0,
    },
    null,
    1,
  );
const state8 = (id) => `<name>q${id}</name><id>${id}</id>`;

/** Each is ab*, in its own format. */
const FILES = {
  nfa: 'initial p\nfinal q\np a q\nq b q\n',
  mata: '@NFA-explicit\n%Initial p\n%Final q\np a q\nq b q\n',
  vtf: '@NFA\n%Initial p\n%Final "q r"\np a q\nq () "q r"\nq b q\n',
  fado: '@NFA 2 * 0 $ a b\n0 a 1\n1 @epsilon 2\n2 b 2\n3\n',
  'fado, deterministic': '@DFA 1\n0 a 1\n1 b 1\n',
  timbuk: 'Ops a:1 b:1 x:0\nAutomaton A\nStates p:0 q\nFinal States q\nTransitions\nx() -> p\na(p) -> q\nb(q)->q\n',
  ba: '[0]\na,[0]->[1]\nb,[1]->[1]\n[1]\n',
  dot: 'digraph {\n  node [shape=point]; in\n  node [shape=circle]\n  in -> p\n  p -> q [label=a]\n  q -> q [label="b"]\n  q [shape=doublecircle]\n}\n',
  'JFLAP 4':
    '<structure>\n<type>fa</type>\n<state id="0"><initial/></state>\n<state id="1"><final/></state>\n<transition><from>0</from><to>1</to><read>a</read></transition>\n<transition><from>1</from><to>1</to><read>b</read></transition>\n</structure>\n',
  'JFLAP 7': jflap7('ab*'),
  'JFLAP 8': `<structure type="editor_panel">\n<structure type="fsa">\n<structure type="state_set"><state>${state8(0)}</state><state>${state8(1)}</state></structure>\n<structure type="start_state"><state>${state8(0)}</state></structure>\n<structure type="final_states"><state>${state8(1)}</state></structure>\n<structure type="transition_set">\n<fsa_trans><input>a</input><from>${state8(0)}</from><to>${state8(1)}</to></fsa_trans>\n<fsa_trans><input>b</input><from>${state8(1)}</from><to>${state8(1)}</to></fsa_trans>\n</structure>\n</structure>\n</structure>\n`,
  'JFLAP expression': '<structure>\n<type>re</type>\n<expression>a(!+bb*)</expression>\n</structure>\n',
  Automatarium: JSON.stringify(
    {
      states: [{ id: 0 }, { id: 1, isFinal: true }],
      transitions: [
        { from: 0, to: 1, read: 'a' },
        { from: 1, to: 1, read: 'b' },
      ],
      initialState: 0,
    },
    null,
    1,
  ),
  json: '{"kind":"nfa","states":["p","q"],\n"initial":["p"],"final":["q"],\n"transitions":[["p","a","q"],["q","b","q"]]}\n',
  'Markdown table': '| State | a | b |\n|---|---|---|\n| →p | q | – |\n| *q | – | q |\n',
  CSV: 'State;a;b\n->p;q;\n*q;;q\n',
  'aligned table': 'Q   a b\n→ p q ∅\n* q ∅ q\n',
  'LaTeX table':
    '\\begin{tabular}{c|cc}\n& a & b \\\\ \\hline\n$\\to p$ & $q$ & - \\\\\n$*q$ & - & $q$\n\\end{tabular}\n',
  'five-tuple': 'M = ({p, q}, {a, b}, δ, p, {q})\nδ(p, a) = q\nδ(q, b) = {q}\n',
  arrows: 'start p\naccept q\np -a-> q\nq -> q : b\n',
  grammar: 'S -> aT\nT -> bT | ε\n',
  OpenFst: '0 1 a\n1 1 b\n1\n',
  TikZ: '\\begin{tikzpicture}\n\\tikzset{}\n\\path (0,0) coordinate (i);\n\\node[state] (p) {p};\n\\node[state,accepting] (q) at (2,0) {q};\n\\path[->] (i) edge (p) (p) edge["a"] (q) (q) edge[loop,"b"] ();\n\\end{tikzpicture}\n',
  Mermaid: 'flowchart LR\ns[ ] --> p((p)) -->|a| q(((q)))\nq -- b --> q\n',
  Python: "NFA(transitions={'p': {'a': {'q'}}, 'q': {'b': {'q'}}},\ninitial_state='p', final_states={'q'})\n",
  'FSM Designer':
    '{"nodes":[{"x":0,"y":0},{"x":99,"y":0,"isAcceptState":true}],\n"links":[{"type":"StartLink","node":0},\n{"type":"Link","nodeA":0,"nodeB":1,"text":"a"},{"type":"SelfLink","node":1,"text":"b"}]}\n',
  rules: '/a/\n# longer ones\n/ab+/\n',
};

const utf16 = (text) => Buffer.from(text, 'utf16le');
const SAVINGS = {
  'with a byte-order mark': (text) => Buffer.from(`\uFEFF${text}`),
  'as UTF-16': (text) => utf16(`\uFEFF${text}`),
  'as big-endian UTF-16 with no mark': (text) => utf16(text).swap16(),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with blank lines and spaces at the ends': (text) => Buffer.from(`\n \n${text.replaceAll('\n', ' \n\n\t')}`),
  'with tabs': (text) => Buffer.from(text.replace(/(?<!"q) /g, '\t')),
  'with keywords in capitals': (text) =>
    Buffer.from(
      text.replace(
        /(?<!")\b(initial|final|digraph|node|shape|point|doublecircle|label|ops|automaton|states|transitions|epsilon|structure|read)\b/gi,
        (word) => word.toUpperCase(),
      ),
    ),
};

describe.each(Object.entries(FILES))('%s', (format, text) => {
  test('gives its automaton', () => expectLanguage(nfaIn(text), 'ab*'));

  test.each(Object.keys(SAVINGS))('gives the same %s', (saving) => {
    // Graphviz knows its attributes in small letters only.
    // So do LaTeX and Python their commands and arguments.
    if (['TikZ', 'Python'].includes(format) && saving.includes('capitals'))
      return expect(() => nfaIn(decodeFile(SAVINGS[saving](text)).text)).toThrow(
        /which isn’t there|has no transitions/,
      );
    const readings = format === 'dot' && saving.includes('capitals') ? ['lenient'] : [];
    expect(plain(nfaIn(decodeFile(SAVINGS[saving](text)).text, ...readings))).toEqual(plain(nfaIn(text)));
  });

  test('ends in a result or a located error, however it is changed', () => {
    const pieces = fc.constantFrom(
      '',
      ...'"<>/{}[](),;:=-*$@%#\\\n !0',
      '->',
      '/*',
      '&#0;',
      '__proto__',
      'null',
      'ε',
      '\uD800',
      '1e999',
    );
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(), fc.nat(6), pieces), { minLength: 1, maxLength: 4 }), (changes) => {
        const changed = changes.reduce(
          (old, [at, cut, piece]) => old.slice(0, at % old.length) + piece + old.slice((at % old.length) + cut),
          text,
        );
        try {
          opened(changed, 'changed', {});
        } catch (error) {
          expect(diagnosticOf(error, changed).line).toBeGreaterThan(0);
        }
      }),
      { numRuns: cases(1500) },
    );
  });
});

test('a .fa file has the letter last', () => {
  expect(plain(nfaIn('0\n:0x61 0x62\n0 1 0X61\n1\n'))).toMatchObject({
    initial: ['0'],
    final: ['1'],
    transitions: [['0', '0x61', '1']],
  });
});

test('RABIT’s defaults are taken, and told', () => {
  expect(plain(nfaIn('a,[0]->[1]'))).toMatchObject({ initial: ['0'], final: ['0', '1'] });
  expect(
    notesOn('a,[0]->[1]')
      .map(({ text }) => text)
      .join(),
  ).toMatch(/first source.*all are final/);
});

test.each([
  ['', 'ε'],
  ['λ', 'ε'],
  ['ab', 'ab'],
  ['a, b', 'a+b'],
  ['ab,λ', 'ab+ε'],
  ['[a-c]', 'a+b+c'],
  ['[a-b0-1]', 'a+b+0+1'],
  ['7..9', '7+8+9'],
  [',', ','],
  ['1(0+1)', '1(0+1)'],
  ['c-a', 'c-a'],
])('in JFLAP the label %j means %s', (label, expression) => expectLanguage(nfaIn(jflap7(label)), expression));

test.each([
  [jflap7('ab'), ['p ab q']],
  [jflap7('a,b'), ['_1 , _2', '_2 b q', 'p a _1']],
  [automatarium('ab'), ['_1 b q1', 'q0 a _1']],
  ['digraph { p -> q [label=ab] }', ['_1 b q', 'p a _1']],
])('a label with two readings offers the other (%#)', (text, other) => {
  const { offer } = notesOn(text).find((note) => note.text.startsWith('Reading “a'));
  expect(transitionSet(nfaIn(text, ...offer.readings))).toEqual(other);
});

test('in Automatarium a label is a choice, with ranges and exclusions', () => {
  expectLanguage(nfaIn(automatarium('ab')), 'a+b');
  expectLanguage(nfaIn(automatarium('x[8-a]')), 'x+8+9+a');
  expect(['a', 'b', 'c', '7'].map((letter) => accepts(nfaIn(automatarium('!(a&b)')), [letter]))).toEqual([
    false,
    false,
    true,
    true,
  ]);
});

test.each([
  '"" [shape=none]; "" -> p; q [peripheries=2]',
  '__start0 [label="" shape="none"]; __start0 -> p [label=""]; q [shape=doubleoctagon]',
  'I [style=invis]; F [style=invis]; I -> p; q -> F',
  'p [shape=rarrow]; node [shape=doublecircle] q; node [shape=circle] p -> q [style=invis]',
  'p [root=true]; { node [shape=doublecircle]; q } legend [shape=plaintext]',
  'start -> p [label=start]; q [shape="double" + "circle"] /* a comment */',
])('in DOT, %s marks p as initial and q as final', (marks) => {
  expect(plain(nfaIn(`digraph { ${marks}\n p -> q [label="a"] }`))).toMatchObject({
    initial: ['p'],
    final: ['q'],
    transitions: [['p', 'a', 'q']],
    states: { length: 2 },
  });
});

test('DOT has lists of nodes, subgraphs as ends, defaults, ports, entities and HTML', () => {
  const text =
    'digraph { edge [label="&epsilon;"] p, q:n -> subgraph { r s }; r -> s [label=<<b>a</b><br/>b>]; r -> p [dir=back label="c\\nd"] }';
  expect(transitionSet(nfaIn(text))).toEqual(['p c r', 'p d r', 'p ε r', 'p ε s', 'q ε r', 'q ε s', 'r a s', 'r b s']);
});

test('a list of rules matches whole words, and offers the search, which keeps its anchors', () => {
  const text = '/^ab/\n/c$/i';
  const matched = (...readings) =>
    ['ab', 'abx', 'xab', 'xC', 'cx'].filter((word) => accepts(nfaIn(text, ...readings), [...word]));
  expect(matched()).toEqual(['ab']);
  expect(matched(...notesOn(text)[0].offer.readings)).toEqual(['ab', 'abx', 'xC']);
});

test('a file of plain expressions is their union, unless it was meant for an automaton', () => {
  const { example } = opened('ab\na+c\n', 'list.txt', {});
  expectLanguage(nfaIn(example.source, ...example.readings), 'ab+a+c');
  expect(() => opened('inital p\n', 'typo.NFA', {})).toThrow('in no format');
});

test('the author’s positions are kept, but for their scale', () => {
  expect(opened(jflap7('a'), 'a.jff', {}).example.moved).toEqual([
    ['input', 'p', 50, 60],
    ['input', 'q', 250, 90],
  ]);
  expect(opened(jflap7('a').replace('250', '50').replace('90', '60'), 'a.jff', {}).example.moved).toEqual([]);
});

test.each([
  ['<structure><type>pda</type></structure>', 'a pushdown automaton'],
  ['<structure type="editor_panel"><structure type="turing"/></structure>', 'a Turing machine'],
  ['<structure><type>grammar</type></structure>', 'a grammar'],
  ['digraph { p -> q [label="a / x"] }', 'a Mealy machine'],
  ['digraph { p -> q [label="a, ε → X"] }', 'a pushdown automaton'],
  ['{"projectType":"TM"}', 'a Turing machine'],
  ['@Transducer 1 * 0\n0 a b 1', 'a transducer'],
  ['Ops f:2\nTransitions\nf(p,q) -> r', 'a tree automaton'],
])('%j is refused as %s', (text, kind) => expect(() => readAny(text)).toThrow(`This is ${kind}`));

test.each([
  [jflap7('a').replace('</transition>', '</transitio>'), 'The XML is broken', 7],
  [jflap7('a').replace('<to>1', '<to>7'), 'the state “7”', 7],
  [`<structure>${'<a>'.repeat(20_000)}`, 'levels of nesting', 1],
  ['digraph {\n p -> [label=a] }', 'Here should be a name', 2],
  [`digraph ${'{'.repeat(20_000)}`, 'levels of nesting', 1],
  ['graph {\n p -- q }', 'no direction', 1],
  ['{"projectType":"FSA",\n"states":[{"x":1}]}', 'states.0.id is missing', 2],
  ['{"projectType":\n"FSA",,}', 'The JSON is broken', 2],
  ['[0]\na,[0]->[1]\nb,[1]\n[1]', 'A transition is written', 3],
  ['/a/\n/b/\n/(a)\\1/', 'Back-references', 3],
])('a bad file gets its cause and line (%#)', (text, message, line) => {
  expect(diagnosticIn(text, readAny)).toMatchObject({ message: expect.stringContaining(message), line });
});

test.each(['graph{2}', '{}', '<a>', 'a,b->c', '12', '@a'])('%j is an expression', (text) =>
  expect(formatOf(text)).toBe('expression'),
);

describe.skipIf(!DATA)('the real samples', () => {
  const textOf = (file) => decodeFile(readFileSync(dataPath('samples', file))).text;

  test.each(readTable('samples', 'index.tsv'))(
    '$file: $expect',
    ({ file, expect: outcome, states, arrows, remark }) => {
      const open = (...readings) => opened(textOf(file), file, { readings }).source();
      if (outcome === 'refuse') return expect(open).toThrow(`This is a ${remark}`);
      const { notes } = open();
      if (outcome === 'note') expect(notes).not.toEqual([]);
      // With each label as one letter, what the author drew is what is counted.
      const { nfa } = open('letters', 'literal').value;
      const pairs = new Set(plain(nfa).transitions.map(([from, , to]) => `${from}\n${to}`));
      expect([nfa.names.length, file.startsWith('automatarium') ? pairs.size : sizeOf(nfa).transitions]).toEqual(
        [states, arrows].map(Number),
      );
    },
  );

  test.each([
    ['research/prodcons-16.vtf', 'research/prodcons-16.tmb'],
    ['dot/point-epsilon.dot', 'dot/point-set-names.dot'],
    ['dot/invisible-two-starts.dot', 'dot/invisible-laid-out.dot'],
  ])('%s and %s have the same language', (...files) => {
    expect(shortestDifference(...files.map((file) => plain(nfaIn(textOf(file)))))).toBeUndefined();
  });

  test.each(['l7-all', 'snort-backdoor', 'snort-chat'])('the rules of %s open in both readings', (name) => {
    const [whole, search] = [[], ['search']].map((readings) => nfaIn(textOf(`regexes/${name}.pcre`), ...readings));
    expect(search.names.length).toBeGreaterThan(whole.names.length);
  });
});

test('a declared code page is used, and comments and odd spaces do no harm', () => {
  const greek = Buffer.from(jflap7('\xEB').replace('?>', ' encoding="windows-1253"?>'), 'latin1');
  expect(decodeFile(greek)).toEqual({ text: expect.stringContaining('<read>λ</read>') });
  expectLanguage(nfaIn(`// saved today\n${FILES.json}`), 'ab*');
  expectLanguage(nfaIn(FILES.dot.replaceAll(' ', '\u00A0')), 'ab*');
});

describe('what people write by hand', () => {
  const timbuk = (rules) =>
    `Ops a:1 x:0\nAutomaton A\nStates p q\nFinal States q\nTransitions\nx -> p\na(p) -> q\n${rules}`;
  const dot = (attributes) => `digraph { i [shape=point]; q [shape=doublecircle]; i -> p; p -> q [${attributes}] }`;
  const noted = (text, ...readings) =>
    notesOn(text, ...readings)
      .map((note) => note.text)
      .join(' ');

  test.each([
    [timbuk('q -> p'), 'aa*'],
    [timbuk('p -> q'), 'a+ε'],
    ['0\n0 1 a\n1 1 B\n1', 'aB*'],
    [dot('label="{a,b}"'), 'a+b'],
    [dot('label="$a, b$"'), 'a+b'],
    [dot('label="a, ..., d"'), 'a+b+c+d'],
    [dot('label="0, 1, …, 3"'), '0+1+2+3'],
    [dot('texlbl="$a$"'), 'a'],
    [dot('label="$\\\\varepsilon$"'), 'ε'],
  ])('%s is %s', (text, expression) => expectLanguage(nfaIn(text), expression));

  test('a|b stays one arrow', () => expect(transitionSet(nfaIn(jflap7('a|b')))).toEqual(['p a q', 'p b q']));

  test.each([
    [timbuk('a(ql) -> q'), '“ql” is not among the States'],
    ['initial q0\nfinal ql\nq0 a q1', 'No final state can be reached'],
    ['@NFA 1\n0 eps 1', 'Reading “eps” as one letter'],
    [jflap7('Σ'), 'too few letters to tell what Σ is'],
    [jflap7('a,E'), 'Reading E as a letter'],
    [jflap7('a').replace('<final/>', '<final/><label>odd</label>'), 'labels under the states are left out'],
    ['digraph { start -> q [label=a] }', 'give it [initial=true]'],
    ['cat\ndog', 'Reading all the lines as one expression'],
  ])('%s gets the note: %s', (text, note) => expect(noted(text)).toContain(note));

  test('a comment after a rule is pointed out', () =>
    expect(noted('ab # one\nba', 'rules')).toContain('A comment is a line'));

  test('two letters on a .ba line are refused', () =>
    expect(() => readAny('[0]\na,b,[0]->[1]\n[1]')).toThrow('A transition has one letter'));

  test('a figure or a table is no list of rules', () => {
    expect(() => opened('\\begin{tikzpicture}\n\\end{tikzpicture}', undefined, {})).toThrow('no named nodes');
    expect(() => opened('state,a\nq0,q1', 'table.csv', {})).toThrow('no format');
  });

  test('pasted lines are rules, and one pasted line is an expression', () =>
    expect(['cat\ndog', 'cat'].map((text) => opened(text, undefined, {}).example.readings)).toEqual([['rules'], []]));
});
