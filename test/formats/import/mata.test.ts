import { expect, test } from 'vitest';
import { readAny } from '../../../src/formats/import';
import { plain, transitionSet } from '../../support/automata';
import { diagnosticIn } from '../../support/diagnostics';

const read = (text) => readAny(text).value.nfa;

test('keys add up, lines can be joined, and %Epsilon may come last', () => {
  const nfa = read(
    '# two starts\n@NFA-explicit\n%Alphabet-auto\n%Initial p | q\n%Final r\n%Final "s t"\np\\\n97 \\\r\nr\nq e "s t"\n%Epsilon e',
  );
  expect(plain(nfa)).toMatchObject({ initial: ['p', 'q'], final: ['r', 's t'] });
  expect(transitionSet(nfa)).toEqual(['p 97 r', 'q ε s t']);
});

test('a key that isn’t known gets a note', () => {
  expect(readAny('@NFA\n%Initial p\n%Final p\n%Finale q').notes[0].text).toContain('“%Finale”');
});

test.each([
  ['@AFA-bits\n%Initial q', '“@AFA-bits” can', 1],
  ['@NFA-bits\n%Initial q\nq (a1 & ) q', 'needs a bit', 3],
  ['@NFA-bits\n%Initial q\nq (a1 & a2 q', 'needs a )', 3],
  ['@NFA-explicit\n%Final !q0 | q1', 'neither a list of states', 2],
  ['@NFA-explicit\n\np a', 'a source, a letter and a target', 3],
  ['p a q\n@NFA-explicit', 'Only comments', 1],
])('%j is refused: %s', (text, message, line) => {
  expect(diagnosticIn(text, read)).toMatchObject({ message: expect.stringContaining(message), line });
});

test('of several automata in a file, the first is read unless another is chosen', () => {
  const text = '@NFA-explicit\n%Initial p\n%Final q\np a q\n@NFA-explicit\n%Initial r\n%Final s\nr b s';
  expect(transitionSet(readAny(text).value.nfa)).toEqual(['p a q']);
  expect(
    readAny(text)
      .notes.map((note) => note.text)
      .join(),
  ).toContain('2 automata');
  expect(transitionSet(readAny(text, { automaton: 2 }).value.nfa)).toEqual(['r b s']);
  expect(() => readAny(text, { automaton: 3 })).toThrow('2 automata');
});
