import { expect, test } from 'vitest';
import { writtenWord } from '../../../src/teaching/tasks/common/written-word';
import { automaton } from '../../support/automata';

const over = (letters) => automaton(`initial p; final p; p ${letters} p`).alphabet;

test.each([
  ['"aab"', 'a,b', 'aab'],
  [' “a b” ', 'a,b', 'ab'],
  ['eps', 'a,b', ''],
  ['""', 'a,b', ''],
  ['λ', 'a,b', ''],
  ['eps', 'e,p,s', 'eps'],
])('%s over %s is the word “%s”', (text, letters, word) => expect(writtenWord(text, over(letters))).toEqual([...word]));

test('a letter from outside the alphabet is named', () =>
  expect(() => writtenWord('abc', over('a,b'))).toThrow('“c” is not a letter'));
