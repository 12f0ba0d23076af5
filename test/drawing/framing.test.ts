import { expect, test } from 'vitest';
import { framing } from '../../src/drawing/framing';
import { draftOf } from '../../src/drawing/layout/draft';
import { LABEL_SIZE } from '../../src/drawing/lettering';
import { namesCited } from '../../src/playback/caption';
import { actionOf } from '../../src/playback/scene';
import { sceneOf } from '../../src/playback/scene-of';
import { baseGraphOf } from '../../src/runs/placing';
import { labelledFramesOf, recordedRunOf } from '../support/runs';

/** What the lecture view leaves for the canvas at 1280 × 720, beside its tables. */
const ROOM = { width: 760, height: 480, largestZoom: 1.9 };

test.each([
  ['abcdefghij'.repeat(9), 'equiv-right'],
  ['abcde'.repeat(16), 'sim-right'],
  ['abcde'.repeat(16), 'equiv-table'],
  ['cat + bat + cut + but + cart + bart + curt + burt + carts + barts', 'equiv-left'],
])('in a drawing too large to read whole, the states that a sentence names are in sight: %s, %s', (source, step) => {
  const frames = labelledFramesOf(recordedRunOf(source, [step]), 'main').filter(({ stage }) => stage === 1);
  const { nfa } = frames[0].figure;
  const { drawing } = draftOf(baseGraphOf(frames[0].figure), ROOM);
  const partial = frames
    .filter(({ figure }) => figure.nfa === nfa)
    .filter(({ figure, caption, text }) => {
      const scene = sceneOf(figure, drawing);
      const subject = { bounds: drawing.bounds, stateCount: scene.states.length, action: actionOf(scene) };
      const { centre, zoom, isPartial } = framing(subject, ROOM);
      for (const { x, y, radius } of scene.states.filter(({ name }) => namesCited(caption).has(name))) {
        expect((Math.abs(x - centre.x) + radius) * zoom, text).toBeLessThanOrEqual(ROOM.width / 2);
        expect((Math.abs(y - centre.y) + radius) * zoom, text).toBeLessThanOrEqual(ROOM.height / 2);
      }
      return isPartial;
    });
  expect(partial.length).toBeGreaterThan(0);
});

test('where all of the action could not be read at once, the camera stays close to its first state', () => {
  const action = [-4000, 4000].map((x) => ({ x, y: 0, radius: 24 }));
  const { centre, zoom } = framing({ bounds: { x: 0, y: 0, width: 9000, height: 400 }, stateCount: 90, action }, ROOM);
  expect([centre.x, zoom * LABEL_SIZE >= 14]).toEqual([-4000, true]);
});
