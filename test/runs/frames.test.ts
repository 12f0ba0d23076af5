import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeEquivalent } from '../../src/core/reduce/equivalence/equivalent';
import { machineToJson, pushdownToJson } from '../../src/formats/export/json';
import { writeNfaText } from '../../src/formats/export/nfa';
import { CATALOGUE } from '../../src/pipeline/catalogue';
import { givesExpression, takesExpression } from '../../src/pipeline/steps/step';
import { Recorder } from '../../src/playback/recorder';
import { resolve } from '../../src/playback/timeline';
import { frameAt } from '../../src/runs/frames';
import { stopsOf } from '../../src/runs/stops';
import { storyOf } from '../../src/runs/stories';
import { after, automata, plain } from '../support/automata';
import { cases } from '../support/cases';
import { shortestDifference } from '../support/definitions';
import { expressions } from '../support/expressions';
import { framesOf, recordedRunOf } from '../support/runs';

const OPENING = recordedRunOf('cat + bat + cut + but', ['position', 'equiv-right']);

test.each(CATALOGUE)('every frame of $name has a whole sentence, and the last shows the step’s result', (step) => {
  const sources = takesExpression(step)
    ? expressions({ depth: 3 })
    : automata({ most: 5, epsilon: true }).map(writeNfaText);
  fc.assert(
    fc.property(sources, (source) => {
      const recorded = recordedRunOf(source, [step.name], 'textbook');
      const frames = framesOf(recorded);
      for (const { text, line, guide } of frames) {
        expect(text).toMatch(/^\S.*[.?]$/);
        expect(text).not.toMatch(/undefined|NaN|\[object| {2}| [,.]|States? [.,]/);
        if (line) expect(guide.lines).toHaveProperty([line]);
      }
      expect(framesOf(recorded, 'main').at(-1).text).toBe(frames.at(-1).text);
      const [{ figure, text }, { value, remark }] = [frames.at(-1), recorded.stages.at(-1)];
      if (step.name === 'compare') return void expect(/are equal/.test(text)).toBe(/are equal/.test(remark));
      if (value.kind === 'expression') return void expect(text).toContain(value.text.slice(0, 10));
      expect(figure.pushdown ? pushdownToJson(figure.pushdown) : plain(figure.nfa)).toEqual(machineToJson(value));
      // After merges the result is tidied, and doesn't keep the places of the states that it was made of.
      expect(figure.placedLike?.replaced).toBeUndefined();
    }),
    { numRuns: cases(150) },
  );
});

test('watching a step doesn’t change its result', () => {
  const steps = CATALOGUE.filter((step) => !takesExpression(step) && !givesExpression(step)).map((step) => step.name);
  fc.assert(
    fc.property(automata({ most: 5, epsilon: true }), fc.constantFrom(...steps), (nfa, step) => {
      const text = writeNfaText(nfa);
      expect(plain(recordedRunOf(text, [step]).stages.at(-1).value.nfa)).toEqual(plain(after(text, [step])));
    }),
  );
});

test('every automaton drawn on the way through a merge or an ε-removal has the same language', () => {
  fc.assert(
    fc.property(automata({ epsilon: true }), (nfa) => {
      for (const { figure } of framesOf(recordedRunOf(writeNfaText(nfa), ['equiv-right', 'equiv-left']), 'main')) {
        expect(shortestDifference(plain(nfa), plain(figure.nfa))).toBeUndefined();
      }
    }),
    { numRuns: cases(150) },
  );
});

test('the main events of the opening example are its splits and each merge', () => {
  expect(
    framesOf(OPENING, 'main')
      .filter(({ stage }) => stage === 1)
      .map(({ text }) => text),
  ).toEqual([
    'We look for right-equivalent states. We start with two blocks: B holds the final states 3, 6, 9 and 12, and A holds all other states.',
    'States 1 and 4 can read a, but states 0, 2, 5, 7, 8, 10 and 11 can’t. So block A splits, and 1 and 4 form the new block C.',
    'In the same way, we separate the states that can read b or t. That gives the new blocks D and E, so there are 5 blocks now.',
    'No block can split any more, so the partition is stable. It has 5 blocks, and the states in one block are right-equivalent (≡R).',
    'States 1 and 4 of block C merge into one state, {1,4}. That is safe, because they accept the same words.',
    'States 2, 5, 8 and 11 of block E merge into one state, {2,5,8,11}. That is safe, because they accept the same words.',
    'States 3, 6, 9 and 12 of block B merge into one state, {3,6,9,12}. That is safe, because they accept the same words.',
    'States 7 and 10 of block A merge into one state, {7,10}. That is safe, because they accept the same words.',
    'Each block is now one state. The result has 5 states and 7 transitions. Before, it had 13 states and 12 transitions.',
  ]);
});

test('no block has the name of a state', () => {
  const [, opening] = framesOf(recordedRunOf('initial A; final C; A 0 C', ['equiv-right']));
  expect(opening.text).toContain('two blocks: D holds the final state C, and B holds all other states.');
});

test('a diagram with no lines is titled for the relation that it shows', () => {
  const titlesOf = (step) =>
    framesOf(recordedRunOf('ab', [step])).flatMap(({ panels = [] }) =>
      panels.filter(({ kind }) => kind === 'diagram').map(({ title }) => title),
    );
  expect(new Set(titlesOf('residual'))).toEqual(new Set(['No state accepts all words of another']));
  expect(titlesOf('sim-left')).toContain('Each state simulates backwards only those in its own bubble');
});

test('a minimum for one initial state is not called the minimum of all', () => {
  const texts = framesOf(recordedRunOf('(aa)*+(aaa)*', ['exact:one-initial'])).map(({ text }) => text);
  expect(texts.filter((text) => /at least 6|minimal/.test(text))).toEqual([
    expect.stringContaining('With one initial state, no choice of 5'),
    expect.stringContaining('With one initial state, the search shows that no NFA'),
  ]);
});

test('every event adds the splitters', () => {
  const splitters = (detail) => framesOf(OPENING, detail).filter(({ line }) => line === 'choose');
  expect(splitters('main')).toEqual([]);
  expect(splitters('all').length).toBe(4);
});

test.each([
  ['cat + bat + cut + but', ['equiv-right', 'equiv-left']],
  ['(a+b)(a*+ba*+b*)*', ['simplify', 'follow', 'preorder', 'equiv-table', 'exact']],
  ['xabx + yaby', ['thompson', 'minimal-dfa', 'procedures-paper', 'unfold']],
])('a frame of %s doesn’t depend on the frames that were shown before it', (source, steps) => {
  // A frame tells its marks and cells by functions, so they are asked about every state and pair.
  const indices = [...Array(14).keys()];
  const answers = (ask) =>
    indices.flatMap((p) =>
      indices.slice(0, ask.length > 1 ? Infinity : 1).map((q) => {
        try {
          return ask(p, q);
        } catch {
          return 'out of range';
        }
      }),
    );
  const told = (recorded) => (stop) =>
    JSON.stringify(frameAt(recorded, stop), (_, value) => (typeof value === 'function' ? answers(value) : value));
  const [forwards, backwards] = [recordedRunOf(source, steps), recordedRunOf(source, steps)];
  const stops = stopsOf(forwards, 'all');
  const frames = stops.map(told(forwards));
  expect(frames.join()).toContain('"stateTone":["');
  expect(stops.toReversed().map(told(backwards)).reverse()).toEqual(frames);
});

test('each state points to its letters in the source, merged states too', () => {
  const { nfa } = OPENING.stages[1].value;
  const origins = nfa.origins[nfa.names.indexOf('{1,4}')];
  expect(origins.flatMap((origin) => OPENING.places[origin])).toEqual([
    { start: 0, end: 1 },
    { start: 6, end: 7 },
  ]);
});

test('a stored place past the end means the end', () => {
  const last = stopsOf(OPENING, 'all').at(-1);
  expect(
    [
      { stage: 9, frame: 0 },
      { stage: 1, frame: 999 },
      { stage: 1, frame: 'last' },
    ].map((at) => resolve(OPENING, at)),
  ).toEqual([last, last, last]);
});

test('an automaton too large to draw has one frame a stage, which says so', () => {
  expect(framesOf(recordedRunOf('a'.repeat(300), ['equiv-right'])).map(({ text }) => text)).toEqual([
    expect.stringMatching(/too large.*301 states/),
    expect.stringMatching(/too large.*301 states/),
  ]);
});

test('a trace past the limit keeps its main events, and they still tell the same', () => {
  const nfa = after('a'.repeat(30));
  const recorded = (most) => {
    const recorder = new Recorder(storyOf, most);
    const result = mergeEquivalent(nfa, 'right', recorder.watch).nfa;
    return {
      stages: [{ step: 'equiv-right', value: { kind: 'automaton', nfa: result } }],
      recordings: [recorder.finish()],
    };
  };
  expect([1000, 80, 10].map((most) => recorded(most).recordings[0].kept)).toEqual(['all', 'main', 'nothing']);
  const texts = (most, detail) => framesOf(recorded(most), detail).map(({ text }) => text);
  expect(texts(80, 'main')).toEqual(texts(1000, 'main'));
  expect(texts(80, 'all')).toEqual(
    texts(1000, 'all').filter((text) => !/next splitter|counts these arrows/.test(text)),
  );
});
