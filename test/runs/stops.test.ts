import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../src/pipeline/catalogue';
import { takesExpression } from '../../src/pipeline/steps/step';
import { plainText } from '../../src/playback/caption';
import { eventAt, isInside } from '../../src/playback/timeline';
import { frameAt } from '../../src/runs/frames';
import { stopAt, stopsOf, stopsOpening } from '../../src/runs/stops';
import { storyOf } from '../../src/runs/stories';
import { openingExample } from '../../src/ui/state/document';
import { cases } from '../support/cases';
import { expressions } from '../support/expressions';
import { framesOf, labelledFramesOf, recordedRunOf } from '../support/runs';

const firstMerge = (source, steps) =>
  1 + framesOf(recordedRunOf(source, steps), 'main').findIndex(({ text }) => / merge into /.test(text));

test('the first visit merges within 8 frames, and ends within 20', () => {
  const { source, steps } = openingExample();
  expect(firstMerge(source, steps)).toBe(7);
  expect(stopsOf(recordedRunOf(source, steps), 'main').length).toBeLessThanOrEqual(20);
});

test('preorder makes its first merge within 20 frames, however the automaton was built', () => {
  fc.assert(
    fc.property(
      expressions({ leaves: ['a', 'b', 'ab', 'aab'], repeats: ['*'] }).filter((text) => text.length < 50),
      fc.constantFrom('position', 'thompson', 'partial-derivative'),
      (source, construction) => {
        expect(firstMerge(source, [construction, 'preorder'])).toBeLessThanOrEqual(20);
      },
    ),
    { numRuns: cases(100) },
  );
});

const LECTURES = ['(a+b)*a(a+b)(a+b)', '(ab+aab+aba)*(ba+bab)bb', 'x(abc)*dex + y(abc)*dey'];

test.each(CATALOGUE)('$name tells a lecture example in about 20 frames, none too long to read', ({ name }) => {
  for (const source of LECTURES) {
    const frames = labelledFramesOf(recordedRunOf(source, [name]), 'main');
    expect.soft(frames.length, source).toBeLessThanOrEqual(27);
    expect.soft(frames.map(({ text }) => text).filter((text) => text.length > 300)).toEqual([]);
  }
});

test('opening every group gives each main event once and in order, and a link to any stop opens there', () => {
  fc.assert(
    fc.property(
      expressions({ depth: 3, leaves: ['a', 'b', 'ab', 'xabx', 'ε'] }).filter((text) => text.length < 30),
      fc.constantFrom('position', 'thompson', 'follow', 'simplify'),
      fc.constantFrom(...CATALOGUE.filter((step) => !takesExpression(step)).map(({ name }) => name)),
      (source, first, second) => {
        const recorded = recordedRunOf(source, [first, second], 'textbook');
        const opened = (stop) => {
          const { stage, frame, since } = stop;
          expect(stopAt(recorded, stop)).toEqual({ stage, frame, since });
          expect(plainText(frameAt(recorded, stop).caption)).toMatch(/^(?!.*(undefined|NaN| {2}| [,.]))\S.*[.?]$/);
          if (since === undefined) return { stage, frame };
          return stopsOpening(recorded, stop)
            .filter((other) => isInside(other, stop))
            .flatMap(opened);
        };
        const reached = stopsOf(recorded, 'main').flatMap(opened);
        const isWanted = (stop) => {
          const found = eventAt(recorded.recordings, stop);
          return (
            !found ||
            storyOf(found.algorithm).isMain?.(found.events[found.index]) !== false ||
            found.events[found.index].kind === 'strike'
          );
        };
        expect(reached).toEqual(stopsOf(recorded, 'all').filter(isWanted));
      },
    ),
    { numRuns: cases(150) },
  );
});

test('a link to one event opens the groups around it, and shows that event', () => {
  const recorded = recordedRunOf('aab + aac + (ab)*c', ['preorder']);
  const at = stopAt(recorded, { stage: 1, frame: 76 });
  expect(stopsOf(recorded, 'main')).not.toContainEqual(expect.objectContaining(at));
  expect(stopsOf(recorded, 'main', at)).toContainEqual({ ...at, within: expect.objectContaining({ since: 75 }) });
  expect(plainText(frameAt(recorded, at).caption)).toMatch(
    /^State \d can read . and go to \d\. .* So \d doesn’t simulate \d\.$/,
  );
});
