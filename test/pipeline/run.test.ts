import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAny } from '../../src/formats/import';
import { runPipeline } from '../../src/pipeline/run';
import { CATALOGUE } from '../../src/pipeline/catalogue';
import { parsePipeline } from '../../src/pipeline/plan';
import { PRESETS } from '../../src/pipeline/presets';
import { baselineOf } from '../../src/pipeline/check';
import { after, automata, plain } from '../support/automata';
import { cases } from '../support/cases';
import { shortestDifference } from '../support/definitions';

const run = (source, steps) => runPipeline(readAny(source).value, steps, { second: after('b') });
const names = ({ stages }) => stages.map((stage) => stage.step);
const WITH_EPSILON = 'initial p\nfinal q\np ε q\nq a q';

test('an expression gets the position automaton when no construction is named', () => {
  expect(names(run('ab', []))).toEqual(['position']);
  expect(names(run('ab', ['trim']))).toEqual(['position', 'trim']);
});

test('a step that needs an ε-free automaton gets a visible stage before it, and only then', () => {
  expect(names(run(WITH_EPSILON, ['trim', 'equiv-right', 'equiv-left']))).toEqual([
    'input',
    'trim',
    'remove-epsilon',
    'equiv-right',
    'equiv-left',
  ]);
});

test('a construction is skipped, and reported, when the input is an automaton', () => {
  expect(run(WITH_EPSILON, ['position', 'trim'])).toMatchObject({
    skipped: [0],
    stages: [{ step: 'input' }, { step: 'trim', listed: 1 }],
  });
});

test.each([
  [['equiv-rihgt'], 'There is no step called “equiv-rihgt”'],
  [['trim:hard'], 'The step trim has no option “hard”'],
  [['trim', 'position'], 'position takes an expression, but trim gives it an automaton'],
])('%j is refused', (steps, message) => {
  expect(() => parsePipeline(steps)).toThrow(message);
});

test('the stages before one that passes a limit stand', () => {
  const chain = Array.from({ length: 3300 }, (_, index) => `${index} ε,a ${index + 1}`).join('\n');
  const result = run(`initial 0\nfinal 3300\n${chain}`, ['trim', 'equiv-right']);
  expect(names(result)).toEqual(['input', 'trim']);
  expect(result.failure).toMatchObject({
    step: 'remove-epsilon',
    diagnostic: { message: expect.stringContaining('5 million') },
  });
});

test('the verdict starts from the last stage that changes the language on purpose', () => {
  expect(baselineOf(run('ab', ['trim', 'equiv-right']).stages)).toBe(0);
  expect(baselineOf(run('ab', ['reverse', 'trim', 'reverse', 'equiv-right']).stages)).toBe(3);
});

test.each(CATALOGUE.filter((step) => step.keepsLanguage).map((step) => step.name))('%s keeps the language', (step) => {
  fc.assert(
    fc.property(
      fc.oneof(automata(), automata(), automata({ most: 5, letters: ['a', 'b', 'c'] }), automata({ epsilon: true })),
      (nfa) => {
        expect(shortestDifference(plain(nfa), plain(after(nfa, [step])))).toBeUndefined();
      },
    ),
    { numRuns: cases(2000) },
  );
});

test.each(PRESETS)('the preset “$title” runs every step that it lists', ({ steps }) => {
  expect(names(run('(a+b)*ab', steps))).toEqual(expect.arrayContaining([...steps]));
});
