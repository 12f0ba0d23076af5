import { expect, test } from 'vitest';
import { questionAt } from '../../src/runs/frames';
import { stopsOf } from '../../src/runs/stops';
import { recordedRunOf } from '../support/runs';

test('predict mode asks before each split and merge, and takes any merge that is to come', () => {
  const recorded = recordedRunOf('cat + bat + cut + but', ['equiv-right']);
  const questions = stopsOf(recorded, 'all').flatMap((stop) => questionAt(recorded, stop) ?? []);
  expect(questions.map(({ kind }) => kind).join()).toBe('block,block,block,pair,pair,pair,pair');
  expect(questions[0].options.map(({ label, isRight }) => [label.text, isRight])).toEqual([
    ['A', true],
    ['B', false],
  ]);
  expect(
    [
      ['7', '10'],
      ['1', '7'],
      ['1', '1'],
    ].map((pair) => questions[3].isRight(...pair)),
  ).toEqual([true, false, false]);
});
