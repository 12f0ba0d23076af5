import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { statesOf } from '../../src/core/automaton/nfa';
import { eliminateStates } from '../../src/core/elimination/state-elimination';
import { compareLanguages } from '../../src/core/language/compare';
import { accepts } from '../../src/core/language/words';
import { InputError } from '../../src/core/errors';
import { writeRegex } from '../../src/core/regex/print';
import { beamerOf, exportMachine, handoutOf } from '../../src/export';
import { isFigureFormat, OUTPUT_FORMATS } from '../../src/export/formats';
import { TIKZ_PREAMBLE } from '../../src/export/tikz';
import { writeNfaText } from '../../src/formats/export/nfa';
import { readAny } from '../../src/formats/import';
import { decodeFile } from '../../src/formats/import/decode';
import { plainText } from '../../src/playback/caption';
import { transitionTable } from '../../src/playback/transition-table';
import { stopsOf } from '../../src/runs/stops';
import { automata, build, machineAfter, plain } from '../support/automata';
import { cases } from '../support/cases';
import { scratchFolder } from '../support/command-line';
import { shortestDifference } from '../support/definitions';
import { testWith } from '../support/programs';
import { expressions } from '../support/expressions';
import { expectLanguage, nfaIn, nfaOfSource, opened } from '../support/reading';
import { recordedRunOf, recordRequest } from '../support/runs';

const AWKWARD = [
  '"',
  "it's",
  '<script>alert(1)</script>',
  '$ % _ \\',
  '\\',
  '\\N',
  'a b',
  ' ',
  'a,b',
  ',',
  'ε',
  'λ',
  'eps',
  '[a-z]',
  '0..9',
  'a+b',
  'a/b',
  '&amp;',
  '#',
  '@NFA',
  '%Final',
  '()',
  '->',
  'x',
  'initial',
  'digraph',
  'start0',
  '状态',
  'Ж',
  'é',
  '😀',
  '\n',
  '\0',
  '}',
  '~^|',
  '\\input{x}',
  '--',
  '[',
  '|',
  '*',
  'e',
  'F',
  'S',
  'Σ',
  '\u2126',
  '∅',
  '{a,b}',
  'final',
  'not a',
  '-',
  '%',
  '`',
  ...'&^?+$_.{]/=<>:;@~!𝑎²Ɛ·\u0301\u00A0',
];
const PLAIN = ['a', 'b', '0', 'Z', 'gum'];

const awkward = fc
  .tuple(
    automata({ most: 5, letters: ['0', '1', '2'], epsilon: true }),
    fc.shuffledSubarray([...AWKWARD, ...PLAIN], { minLength: 5, maxLength: 5 }),
    fc.oneof(
      ...[PLAIN, [...AWKWARD, ...PLAIN], [...AWKWARD, ...PLAIN].filter((text) => text.length === 1)].map((pool) =>
        fc.shuffledSubarray(pool, { minLength: 3, maxLength: 3 }),
      ),
    ),
  )
  .map(([nfa, names, letters]) => {
    const { states, initial, final, transitions } = plain(nfa);
    const name = (state) => names[state.slice(1)];
    return build({
      states: states.map(name),
      initial: initial.map(name),
      final: final.map(name),
      transitions: transitions.map(([p, a, q]) => [name(p), a && letters[a], name(q)]),
    });
  });

const written = (nfa, format) => exportMachine({ kind: 'automaton', nfa }, format);
const reopened = ({ text }, format) =>
  opened(decodeFile(Buffer.from(text)).text, `file.${OUTPUT_FORMATS[format].extension}`).source();
/** One state for each awkward text, which is also the letter that leaves it. */
const ZOO = build({
  states: AWKWARD,
  initial: ['"'],
  final: [AWKWARD.at(-1)],
  transitions: AWKWARD.slice(1).map((name, index) => [AWKWARD[index], AWKWARD[index], name]),
});

test.each(Object.keys(OUTPUT_FORMATS).filter((format) => format !== 'svg'))(
  '%s keeps the language there and back, or refuses a letter',
  (format) => {
    let kept = 0;
    fc.assert(
      fc.property(awkward, (nfa) => {
        let file;
        try {
          file = written(nfa, format);
        } catch (error) {
          if (!(error instanceof InputError) || !['jff', 'timbuk', 'ba', 'fado'].includes(format)) throw error;
          expect(error.message).toContain('can’t hold the letter');
          return;
        }
        const { value, notes } = reopened(file, format);
        const back = value.nfa;
        expect(shortestDifference(plain(nfa), plain(back))).toBeUndefined();
        // JFLAP has no quotes that could show a look-alike of ε to be a letter.
        const doubts = notes.filter(({ text }) => format !== 'jff' || !text.includes('“Ɛ”'));
        expect(
          doubts.filter(
            ({ text, isSuspect }) => isSuspect && !/accepts no word|Reading e as|letter last|as FAdo does/i.test(text),
          ),
        ).toEqual([]);
        if (file.notes.length === 0)
          expect([back.names.length, plain(back).transitions.length]).toEqual([
            nfa.names.length,
            plain(nfa).transitions.length,
          ]);
        kept++;
      }),
      { numRuns: cases(isFigureFormat(format) ? 300 : 600) },
    );
    expect(kept).toBeGreaterThan(cases(150));
  },
);

describe.each(['markdown', 'csv', 'latex'])('a table in %s', (format) => {
  test.each([
    'initial p\nfinal q\np "&" q\nq "\\\\" p',
    'initial p\nfinal q\np "\\"" q\np "&" q\nq "\\\\" p',
    'alphabet a b\ninitial p\nfinal p',
    'alphabet a b c\ninitial p\nfinal q\np a q',
    'initial p\nfinal p',
    'initial p\nfinal q',
  ])('has the same states, letters and arrows when it is opened: %j', (text) => {
    const nfa = nfaIn(text);
    const back = reopened(written(nfa, format), format).value.nfa;
    expect(plain(back)).toEqual(plain(nfa));
    expect(back.alphabet.flat().sort()).toEqual(nfa.alphabet.flat().sort());
    expect(written(nfa, format)).toEqual({ text: expect.not.stringMatching(/ε|epsilon/), notes: [] });
  });
});

test('Mermaid’s text gets a note once it is longer than Mermaid draws', () => {
  const [short, long] = [1_000, 1_200].map((length) => written(nfaIn('a'.repeat(length)), 'mermaid'));
  expect([short.text.length <= 50_000, short.notes]).toEqual([true, []]);
  expect([long.text.length > 50_000, long.notes]).toEqual([true, [expect.stringContaining('at most 50,000')]]);
});

describe('the expression of an automaton', () => {
  function expectToReadBack(nfa) {
    const text = writeRegex(eliminateStates(nfa));
    const sources = [readAny(text), readAny(text, { syntax: 'textbook' }), opened(`${text}\n`, 'answer.txt').source()];
    for (const source of sources) expect(compareLanguages(nfa, nfaOfSource(source)), text).toEqual({ kind: 'same' });
  }
  const ofWords = (...words) =>
    build({
      states: ['p', ...words.flatMap((word, index) => [...word].map((_, at) => `${index}.${at + 1}`))],
      initial: ['p'],
      final: words.map((word, index) => `${index}.${[...word].length}`),
      transitions: words.flatMap((word, index) =>
        [...word].map((letter, at) => [at === 0 ? 'p' : `${index}.${at}`, letter, `${index}.${at + 1}`]),
      ),
    });
  const CHARACTERS = [...new Set([...AWKWARD.filter((text) => [...text].length === 1), ...'abLU01\t\u200Bⁿ∪⁺ﬁ＋'])];

  test('reads back as the same language, whatever its letters are', () =>
    fc.assert(
      fc.property(
        automata({ most: 4, letters: ['0', '1', '2'], epsilon: true }),
        fc.shuffledSubarray(CHARACTERS, { minLength: 3, maxLength: 3 }),
        (nfa, letters) => {
          const { transitions, ...rest } = plain(nfa);
          expectToReadBack(build({ ...rest, transitions: transitions.map(([p, a, q]) => [p, a && letters[a], q]) }));
        },
      ),
      { numRuns: cases(300) },
    ));

  test('reads back with each letter alone, after another, and in a sum', () => {
    for (const letter of CHARACTERS)
      for (const words of [[letter], [`a${letter}`], [letter, 'ab']]) expectToReadBack(ofWords(...words));
  });

  test.each([['eps', 'a'], ['a', 'or', 'b'], ['initial'], ['La', 'Lb'], ['/a/'], ['\\delta'], ['a->b'], ['x*', 'y']])(
    'reads back where its letters spell %s',
    (...words) => expectToReadBack(ofWords(...words)),
  );

  test.each(['[a-z]+\\d', '[^a]b', '[+*?|^]x', '\\s+'])('reads back for the class in %s', (pattern) =>
    expectToReadBack(machineAfter(pattern, [], 'programmer').nfa),
  );

  test.each(['position', 'thompson', 'follow', 'partial-derivative', 'derivative'])(
    'keeps the letters that it doesn’t use, for %s and the complement',
    (construction) => {
      const { nfa } = machineAfter('initial p\nfinal p\np a p\np gum d\np b d', [
        'to-expression',
        construction,
        'complement',
      ]);
      expect([['gum'], ['a', 'b'], ['a']].map((word) => accepts(nfa, word))).toEqual([true, true, false]);
    },
  );
});

test.each(Object.keys(OUTPUT_FORMATS).filter((format) => !['svg', 'jff', 'timbuk', 'ba', 'fado'].includes(format)))(
  '%s keeps classes of characters',
  (format) => {
    const { nfa } = machineAfter(String.raw`[^\n*]x|.[a-z0-9]*[\^-é]|[^]λ`, ['equiv-right'], 'programmer');
    expect(
      shortestDifference(plain(nfa), plain(nfaIn(decodeFile(Buffer.from(written(nfa, format).text)).text))),
    ).toBeUndefined();
  },
);

test.each([
  ['jff', '[', 'the letter “[”'],
  ['mata', '&', 'takes “&” for part of a formula'],
  ['mata', '\\', 'the letter “\\” as two characters'],
])('%s names the letter %s, which its own program stumbles over', (format, letter, note) => {
  const nfa = build({ states: ['p'], initial: ['p'], final: ['p'], transitions: [['p', letter, 'p']] });
  expect(written(nfa, format).notes).toEqual([expect.stringContaining(note)]);
});

test('a label that is edited in a TikZ figure counts, and not the comment beside it', () => {
  const { text } = written(machineAfter('[^a]', [], 'programmer').nfa, 'tikz-editable');
  expect(text).toContain('% letters');
  expectLanguage(nfaIn(text.replace('not a', 'x')), 'x');
});

test('the text of the Table tab reads back', () => {
  const copied = (nfa) => {
    const { caption = '', head, rows } = transitionTable({ nfa }, statesOf(nfa));
    return [
      caption,
      ...[head, ...rows.map(({ cells }) => cells.map((cell) => plainText(cell).trim()))].map((cells) =>
        cells.join('\t').replace(/^\t/, ''),
      ),
    ].join('\n');
  };
  const steps = fc.subarray(['determinize:complete', 'equiv-right', 'equiv-left']);
  const machines = fc.oneof(
    fc
      .tuple(fc.oneof(expressions(), automata({ epsilon: true, letters: ['0', '1'] })), steps)
      .map((input) => machineAfter(...input)),
    fc
      .constantFrom('[^a]b.', 'the|quick|brown|fox', 'λ,[*→]\\|"', '\\d+(\\.\\d+)?')
      .map((pattern) => machineAfter(pattern, ['equiv-right'], 'programmer')),
  );
  fc.assert(
    fc.property(machines, fc.constantFrom('', 'Transitions\n→ initial, * final\n'), ({ nfa }, heading) => {
      fc.pre(nfa.initial.length > 0 && nfa.transitions.letter.length > 0);
      expect(shortestDifference(plain(nfa), plain(nfaIn(heading + copied(nfa))))).toBeUndefined();
    }),
    { numRuns: cases(500) },
  );
});

test('a conversion is told', () => {
  const { nfa } = machineAfter('initial p q\nfinal "r r"\np ε q\nq a "r r"');
  expect(written(nfa, 'ba').notes).toEqual(
    ['one initial state', 'no ε-transitions', 'q0, q1'].map((part) => expect.stringContaining(part)),
  );
});

test('a pushdown automaton goes into figures, DOT and JSON, and comes back from none as an NFA', () => {
  const machine = machineAfter('xabx + yaby', ['equiv-right', 'procedures']);
  for (const format of ['svg', 'dot']) expect(exportMachine(machine, format).text).toContain('x, ε/①');
  for (const format of ['dot', 'json'])
    expect(() => readAny(exportMachine(machine, format).text)).toThrow('a pushdown automaton');
  expect(() => exportMachine(machine, 'jff')).toThrow('add the step unfold');
});

test('names stay text in the SVG and in the handout', () => {
  const elements = (node) =>
    (node.children ?? []).flatMap((child) => (child.name ? [child.name, ...elements(child)] : []));
  const svg = parseXml(written(ZOO, 'svg').text);
  expect(new Set(elements(svg))).toEqual(new Set(['svg', 'path', 'polygon', 'text', 'line', 'circle']));
  expect(svg.text).toContain('<script>alert(1)</script>');
  const recorded = recordRequest({ source: writeNfaText(ZOO), steps: ['reverse'], syntax: 'auto', seed: 0 });
  expect(handoutOf(recorded, { title: '</title><script>', detail: 'main', moved: [] }).text).not.toContain('<script');
});

test('the handout has every frame, with the states where the user put them', () => {
  const recorded = recordedRunOf('initial p; final q r; p a q; p a r', ['equiv-right']);
  const { text } = handoutOf(recorded, { title: '', detail: 'main', moved: [['input', 'p', -777, 5]] });
  expect(text.match(/<figure><svg/g).length).toBe(stopsOf(recorded, 'main').length);
  expect(text).toContain('cx="-777"');
  expect(text).toContain('merge into one state, <b>B</b>');
  expect(text).toContain('>B = {q, r}</text>');
  expect(handoutOf(recorded, { title: '', detail: 'main', moved: [], hasLongNames: true }).text).toContain(
    'merge into one state, <b>{q,r}</b>',
  );
});

describe('the real programs', () => {
  const { file, remove } = scratchFolder();
  afterAll(remove);
  const pdflatex = (name, text) => {
    const path = file(name, text);
    const { status, stdout } = spawnSync(
      'pdflatex',
      ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', path],
      { cwd: dirname(path), encoding: 'utf8' },
    );
    expect(status, stdout.slice(-1500)).toBe(0);
    return stdout.replaceAll('\n', '');
  };
  const machines = [
    { kind: 'automaton', nfa: ZOO },
    machineAfter('(ab*c+db*e)*+fb*', ['procedures']),
    machineAfter('∅', ['trim']),
  ];

  testWith('Graphviz', 'Graphviz renders the DOT, and what it writes back reads as the same automaton', () => {
    const render = (machine, format) =>
      spawnSync('dot', [`-T${format}`], { input: exportMachine(machine, 'dot').text, encoding: 'utf8' });
    for (const machine of machines)
      expect(render(machine, 'svg')).toMatchObject({ status: 0, stdout: expect.stringContaining('</svg>') });
    expect(shortestDifference(plain(ZOO), plain(readAny(render(machines[0], 'dot').stdout).value.nfa))).toBeUndefined();
  });

  testWith('TikZ', 'pdflatex compiles the TikZ', () => {
    const figures = [
      ...['tikz', 'tikz-editable'].flatMap((format) => machines.map((machine) => exportMachine(machine, format))),
      exportMachine(machines[0], 'latex'),
    ]
      .map(({ text }) => text)
      .join('\n');
    expect(
      pdflatex(
        'figures.tex',
        `\\documentclass{article}\n${TIKZ_PREAMBLE}\n\\begin{document}\n${figures}\n\\end{document}`,
      ),
    ).toContain('Output written');
  });

  testWith('Beamer', 'pdflatex compiles the slides, one for each frame', () => {
    const recorded = recordedRunOf('x%_x + y%_y', ['partial-derivative', 'equiv-left', 'procedures']);
    const { text } = beamerOf(recorded, { title: AWKWARD.join(), detail: 'main', moved: [] });
    expect(pdflatex('slides.tex', text)).toContain(`(${stopsOf(recorded, 'main').length + 1} pages`);
  });
});
