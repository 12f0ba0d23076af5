import { describe, expect, test } from 'vitest';
import { sizeOf } from '../../src/core/automaton/nfa';
import { EXPERIMENT_NAMES } from '../../src/formats/document/lab-setup';
import { batchesOf } from '../../src/lab/batches';
import { runBatch } from '../../src/lab/run-batch';
import { defaultSetup } from '../../src/lab/experiments/experiments';
import { lettersOfText, sampleOf } from '../../src/lab/generators/samples';
import { findingsAsCsv, findingsOf, sampleIndexOf } from '../../src/lab/results';
import { after } from '../support/automata';
import { quotient } from '../support/command-line';

const small = (name, change) => ({
  ...defaultSetup(name),
  sizes: name === 'sedy' ? [1] : [6, 12],
  samples: 7,
  ...change,
});
const file = (fileName, source) => ({ fileName, source, syntax: 'auto', readings: [] });

function trialOf(setup, files = [], inOrder = (indices) => indices) {
  const batches = batchesOf(setup, files);
  const results = [];
  for (const index of inOrder([...batches.keys()])) results[index] = runBatch(setup, batches[index]);
  return { setup, batches, results };
}
const pointsOf = (trial) => findingsOf(trial).groups.flatMap(({ points }) => points);
const csvOf = (...args) => findingsAsCsv(findingsOf(trialOf(...args)));

describe.each(EXPERIMENT_NAMES)('%s', (name) => {
  const setup = small(name);

  test('the numbers depend on the seed, and not on the order in which workers finish', () => {
    const csv = csvOf(setup);
    expect(csvOf(setup, [], (indices) => indices.reverse())).toBe(csv);
    expect(csvOf({ ...setup, seed: 2 })).not.toBe(csv);
  });

  test('every measure has a mean within its interval', () => {
    for (const { measures, points } of findingsOf(trialOf(setup)).groups) {
      expect(new Set(points.map(({ measure }) => measure)).size).toBe(measures.length);
      for (const { low, mean, high } of points) expect([low <= mean, mean <= high]).toEqual([true, true]);
    }
  });
});

test.each(['ilie-navarro-yu', 'slides'])('in %s, a share is what its pipeline gives in the workbench', (name) => {
  const trial = trialOf(small(name));
  const points = pointsOf(trial).filter(({ measure }) => measure.unit === 'share');
  expect(points.length).toBeGreaterThan(10);
  for (const { cell, measure, mean } of points.filter((point) => point.measure.id !== 'preorder-random')) {
    const shares = Array.from({ length: 7 }, (_, index) => {
      const { source } = sampleOf(trial.setup, cell, index);
      return after(source, measure.steps, 'textbook').names.length / after(source, [], 'textbook').names.length;
    });
    expect(mean).toBeCloseTo(shares.reduce((sum, share) => sum + share) / 7, 10);
  }
});

test('a point opens its lowest, median and highest sample', () => {
  const trial = trialOf(small('own', { sizes: [20], pipelines: [['trim', 'equiv-right']] }));
  const point = pointsOf(trial).find(({ measure }) => measure.id === 'transitions 1');
  const size = (index) =>
    sizeOf(after(sampleOf(trial.setup, point.cell, index).source, point.measure.steps)).transitions;
  const sizes = [0, 1, 2, 3, 4, 5, 6].map(size).sort((a, b) => a - b);
  expect(['lowest', 'typical', 'highest'].map((pick) => size(sampleIndexOf(trial, point, pick)))).toEqual([
    sizes[0],
    sizes[3],
    sizes[6],
  ]);
});

test('a sample past a limit is counted as such, and only for the pipeline that passed it', () => {
  const setup = small('own', { generator: 'files', pipelines: [['sim-right'], ['trim']] });
  const points = pointsOf(trialOf(setup, [file('long', 'a{40001}')])).filter(({ measure }) =>
    measure.id.startsWith('states'),
  );
  expect(points.map(({ count, pastLimit }) => [count, pastLimit])).toEqual([
    [1, 0],
    [0, 1],
    [1, 0],
  ]);
});

test('a file’s name stays text in the CSV', () =>
  expect(csvOf(small('own', { generator: 'files' }), [file('=1+1', 'ab')])).toContain(`,"'=1+1",`));

test.each([
  [{ sizes: [1001] }, 'from 1 to 1000'],
  [{ samples: 0.5 }, 'number of samples'],
  [{ generator: 'files' }, 'choose some files'],
  [{ generator: 'dna', densities: [0.9] }, 'operator density is 0.8'],
  [{ generator: 'dna', densities: [0.3], text: '>heading\nACGT' }, 'The text has 4 letters'],
  [{ pipelines: [['shrunk']] }, 'no step called “shrunk”'],
])('%o is refused', (change, message) => expect(() => batchesOf(small('own', change), [])).toThrow(message));

test('the command line gives the same numbers', () =>
  expect(quotient('experiment', 'slides', '--sizes', '6,12', '--samples', '7', '--to', 'csv').stdout).toBe(
    csvOf(small('slides')),
  ));

test.each([
  ['plain', 'ac gt\nac'],
  ['FASTA', '>gene 1\nacgt\nac\n'],
  ['GenBank', 'LOCUS  X1  6 bp\r\nDEFINITION  A gene.\r\nORIGIN\r\n    1 acgt\r\n    5 ac\r\n//\r\n'],
])('a %s text gives its bases alone', (_, text) => expect(lettersOfText(text).join('')).toBe('acgtac'));

test.each([
  [{ sizes: [2], densities: [3] }, 'the transition density can be at most 2'],
  [{ pipelines: [['follow']] }, 'follow takes an expression'],
])('a set-up that would be mislabelled is refused: %j', (change, message) =>
  expect(() => batchesOf({ ...defaultSetup('own'), ...change }, [])).toThrow(message),
);
