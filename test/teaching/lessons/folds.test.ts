import { expect, test } from 'vitest';
import { layOut } from '../../../src/drawing/layout/layout';
import { labelsOnEnclosures, strokesOf } from '../../../src/drawing/legibility';
import { STANDARD_ROOM } from '../../../src/drawing/room';
import { graphFor } from '../../../src/playback/labelled';
import { keyFor } from '../../../src/playback/scene-of';
import { faultsOf } from '../../support/figures';
import { labelledFramesOf, recordedRunOf, recordRequest } from '../../support/runs';
import { COURSE_PAGES } from './course-pages';

const UNEVEN = COURSE_PAGES.find(({ texts }) => texts[0] === 'Not side by side').source;

const framesOfFold = (first, second) =>
  labelledFramesOf(
    recordRequest({
      hand: { start: UNEVEN, moves: [{ kind: 'fold', pairs: [...first].map((state, at) => [state, second[at]]) }] },
    }),
  );

test.each([
  ...COURSE_PAGES.filter(({ steps }) => steps.includes('procedures')).map(({ place, source, steps }) => [
    place,
    labelledFramesOf(recordedRunOf(source, steps)),
  ]),
  ...['pqr uvw', 'pqr tuv', 'pq tu', 'pq uv', 'qr vw'].map((paths) => [
    `The fold ${paths}`,
    framesOfFold(...paths.split(' ')),
  ]),
])('%s has no label on the frame of a procedure', (_, frames) => {
  const { figure } = frames.at(-1);
  const graph = graphFor(figure, figure.labels);
  for (const room of [STANDARD_ROOM, { ...STANDARD_ROOM, width: 560, height: 350 }]) {
    const drawing = layOut(graph, room);
    expect([labelsOnEnclosures(strokesOf(graph, drawing), drawing), faultsOf(graph, drawing)]).toEqual([0, []]);
  }
});

test('the states that a fold by hand makes keep their labels to its end', () => {
  const keys = framesOfFold('pqr', 'uvw').map(({ figure }) =>
    keyFor(figure)
      .map(({ label }) => label)
      .join(''),
  );
  expect(new Set(keys)).toEqual(new Set(['', 'ABC']));
});

test('in a fold by hand, no arrow has the line of its kind before it is told', () => {
  const { figure } = framesOfFold('pqr', 'uvw').find(({ line }) => line === 'zip');
  const states = [...figure.nfa.names.keys()];
  expect(states.flatMap((from) => states.flatMap((to) => figure.arrowKinds(from, to)))).toEqual(['ordinary']);
});
