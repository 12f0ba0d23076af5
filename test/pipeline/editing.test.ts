import { expect, test } from 'vitest';
import { swapped, withOptionSet, withOptionToggled, withStep } from '../../src/pipeline/editing';
import { stepOf } from '../../src/pipeline/plan';

const listOf = (text) => text.split(' ').filter(Boolean);

test.each([
  ['a reduction goes last', 'position trim', 'equiv-right', 'position trim equiv-right'],
  ['a construction replaces the old one', 'simplify position trim', 'thompson', 'simplify thompson trim'],
  ['a construction goes before the automata', 'trim', 'thompson', 'thompson trim'],
  [
    'a rewriting goes after the others of its kind',
    'simplify position',
    'star-normal-form',
    'simplify star-normal-form position',
  ],
  [
    'after state elimination, a construction starts anew',
    'position to-expression',
    'thompson',
    'position to-expression thompson',
  ],
  ['the first step is alone', '', 'simplify', 'simplify'],
])('%s', (_, steps, name, wanted) => expect(withStep(listOf(steps), stepOf(name))).toEqual(listOf(wanted)));

test('two steps change places only if they can then still run', () => {
  const steps = listOf('simplify position trim reverse teleport');
  expect([-1, 0, 1, 2, 3, 4].map((index) => swapped(steps, index)?.join(' '))).toEqual([
    ...Array(3),
    'simplify position reverse trim teleport',
    ...Array(2),
  ]);
});

test('an option is set or switched without touching the others', () => {
  expect(withOptionSet('step:keep=0.5:keeper=1', 'keep', 0.7)).toBe('step:keeper=1:keep=0.7');
  expect(['step:a', 'step:b:a'].map((call) => withOptionToggled(call, 'b'))).toEqual(['step:a:b', 'step:a']);
});
