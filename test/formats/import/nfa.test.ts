import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeNfaText } from '../../../src/formats/export/nfa';
import { readAny } from '../../../src/formats/import';
import { formatOf } from '../../../src/formats/import/detect';
import { readNfaText } from '../../../src/formats/import/written/nfa';
import { automaton, build, plain, transitionSet } from '../../support/automata';
import { diagnosticIn } from '../../support/diagnostics';

const EXAMPLE = '# a comment\ninitial q0\nfinal q2\nq0 a q1\nq1 a,b q2\nq2 ε q0\n';

test('the example of the manual is read', () => {
  const { nfa, notes } = readNfaText(EXAMPLE);
  expect(plain(nfa)).toMatchObject({ initial: ['q0'], final: ['q2'] });
  expect(transitionSet(nfa)).toEqual(['q0 a q1', 'q1 a q2', 'q1 b q2', 'q2 ε q0']);
  expect(notes).toEqual([]);
});

test.each([
  EXAMPLE.replaceAll('\n', '\r\n'),
  EXAMPLE.replaceAll(' ', '\t'),
  EXAMPLE.replaceAll(' ', '\u00A0'),
  EXAMPLE.replace('initial', '  INITIAL:').replace('final', 'Final'),
  EXAMPLE.replace('a,b', 'a , b').replace('q0 a q1', '\n\nq0 a q1 # why not'),
])('the same automaton, typed another way (%#)', (text) => {
  expect(plain(readAny(text).value.nfa)).toEqual(plain(readNfaText(EXAMPLE).nfa));
});

test('a token is one letter, and quotes hold anything', () => {
  const nfa = automaton('initial "a b", c; states "final"; "a b" 115,gum,",","ε","#" c');
  expect(nfa.names).toEqual(['a b', 'c', 'final']);
  expect(
    plain(nfa)
      .transitions.map(([, letter]) => letter)
      .sort(),
  ).toEqual(['#', ',', '115', 'gum', 'ε']);
});

test.each([
  ['initial p\np a', 'too short', 2, 1],
  ['initial p\np a b q', 'too many parts', 2, 7],
  ['initial p\np a,,b q', 'comma', 2, 5],
  ['initial p\np a, q', 'comma', 2, 4],
  ['initial p\np "a q', 'never closed', 2, 3],
  ['initial p\np "" q', 'can’t be empty', 2, 3],
  ['initial p\np -> q', 'An arrow is not a letter', 2, 3],
  ['initial p\nfinal {p, q}', 'without = : or braces', 2, 7],
  ['initial p\np a final\nfinal b p', 'both a keyword and a state', 3, 1],
])('%j is refused: %s', (text, message, line, column) => {
  expect(diagnosticIn(text, readNfaText)).toMatchObject({ message: expect.stringContaining(message), line, column });
});

test.each([
  ['initial p\np a p', 'No state is final'],
  ['initial\nfinal p', 'No state is initial'],
  ['initial p\nfinal p\np eps p', 'Reading “eps” as a letter'],
  ['initial p\nfinal p\np λ p', 'Reading λ as the empty word'],
])('%j gets a note: %s', (text, note) => {
  expect(readAny(text).notes[0].text).toContain(note);
});

test('only a line that starts with the word “initial” makes an automaton', () => {
  expect(['a\n initial p', 'initially', 'an initial'].map(formatOf)).toEqual(['nfa', 'expression', 'expression']);
  expect(() => readAny('final q\np a q')).toThrow('Add a line that starts with “initial”');
});

test('what is written reads back the same, whatever the names', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }),
    fc.constantFrom('ε', 'λ', 'final', 'Initial', '#', ',', '"', '\\', '\n', '\\n', '->', '{', 'a b', '@NFA'),
  );
  fc.assert(
    fc.property(
      fc.uniqueArray(text, { minLength: 3, maxLength: 3 }),
      fc.array(text, { maxLength: 3 }),
      ([p, q, loner], letters) => {
        const nfa = build({
          states: [p, q, loner],
          initial: [p],
          final: [q],
          transitions: [null, ...letters].map((letter) => [p, letter, q]),
        });
        expect(plain(readAny(writeNfaText(nfa)).value.nfa)).toEqual(plain(nfa));
      },
    ),
  );
});
