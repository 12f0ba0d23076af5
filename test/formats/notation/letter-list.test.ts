import { expect, test } from 'vitest';
import { readTypedLetters } from '../../../src/formats/notation/letter-list';

test.each([
  ['ab', 'add states between its letters'],
  ['a, 01', '“0, 1”'],
  ['a+b', 'list them with commas'],
  ['0-9', 'list them with commas'],
  ['Σ', 'list them with commas'],
  ['eps', 'write ε'],
])('%s, typed on an arrow, is not taken for one letter', (text, advice) => {
  expect(() => readTypedLetters(text, ['a', 'b'])).toThrow(advice);
});

test('a long letter is typed in quotes, or as it is once the automaton has it', () => {
  expect(readTypedLetters('"ab", coin, c, +, 😀, ε', ['coin'])).toEqual(['ab', 'coin', 'c', '+', '😀', null]);
});
