import cytoscape from 'cytoscape';
import { describe, expect, test } from 'vitest';
import { STANDARD_ROOM } from '../../../../src/drawing/room';
import { sceneOf } from '../../../../src/playback/scene-of';
import { Camera } from '../../../../src/ui/features/canvas/camera';
import { choreograph, poseAt } from '../../../../src/ui/features/canvas/motion';
import { Painter } from '../../../../src/ui/features/canvas/painter';
import { spritesOf } from '../../../../src/ui/features/canvas/sprites';
import { visit } from '../../../support/page';
import { workers } from '../../../support/workers';

const AT_END = { stage: 9, frame: 'last' };

/** Each placing of the frame in view, from the draft to the settled one. */
function placings(tab, pinned = new Map()) {
  return tab.act(async (page) => {
    const all = [];
    for await (const placed of page.draw(page.useView.getState().figure, pinned, STANDARD_ROOM)) all.push(placed);
    return all;
  });
}

const sceneIn = async (tab) => sceneOf(tab.page.useView.getState().figure, (await placings(tab)).at(-1).drawing);

/** Paints the frame in view over the one before, and gives the graph. */
async function painted(tab) {
  tab.cy ??= cytoscape({ headless: true });
  tab.painter ??= new Painter(tab.cy);
  const scene = await sceneIn(tab);
  await tab.act(() => tab.painter.paint(scene, { speed: 0, continues: true }));
  return tab.cy;
}

const dataOf = (cy, selector, key = 'label') =>
  cy
    .$(selector)
    .map((element) => element.data(key))
    .sort();

describe('the canvas shows', () => {
  test('classes of letters with short labels', async () => {
    const source = String.raw`\/\*([^*]|\*+[^/*])*\*+\/`;
    const cy = await painted(await visit({ source, steps: ['minimal-dfa'], at: AT_END }));
    expect([...new Set(dataOf(cy, '.arrow'))]).toEqual(['*', '/', 'not *', 'not {*, /}']);
  });

  test('names as text, as do the key and the caption', async () => {
    const name = '<img src=x onerror=alert(1)>';
    const source = `initial "${name}"\nfinal "${name}" "a\\"]"\nstates q`;
    const tab = await visit({ source, steps: ['equiv-right'], at: { stage: 1, frame: 0 } });
    expect(await tab.text('Key')).toContain(name);
    await tab.press('Long names');
    expect(await tab.caption()).toContain(name);
    expect((await tab.look()).all('img')).toEqual([]);
    expect(dataOf(await painted(tab), '.state', 'name')).toEqual([name, 'a"]', 'q']);
  });

  test('a pruned transition beside the one that justifies it', async () => {
    const tab = await visit({ source: 'initial s\nfinal f\ns a p\ns a q\np c f\nq c,d f', steps: ['prune'] });
    await tab.stepUntil('is better');
    const cy = await painted(tab);
    expect([dataOf(cy, '.arrow.doomed', 'to'), dataOf(cy, '.arrow.focus', 'to')]).toEqual([['p'], ['q']]);
  });

  test('the outline of a splitter, beside its line of pseudo-code and its block', async () => {
    const tab = await visit({ source: 'aab + bab + bb', steps: ['equiv-right'], at: { stage: 1, frame: 0 } });
    await tab.fill('Every event', true);
    await tab.stepUntil('next splitter');
    expect((await tab.look()).part('Pseudo-code').texts('[aria-current]')[0]).toContain('S ← a block of G');
    expect(await tab.text('Partition')).toContain('splitter');
    expect((await painted(tab)).nodes('.region').length).toBeGreaterThan(0);
  });

  test('nothing of the frames before', async () => {
    const tab = await visit({ source: 'ab + cb', steps: ['equiv-right'] });
    for (const key of ['Home', '.', 'ArrowRight', 'ArrowRight', 'End', 'Home']) {
      await tab.key(key);
      const wanted = spritesOf(await sceneIn(tab)).map(({ id, classes }) => [id, ...classes].join());
      const shown = (await painted(tab)).elements().map((element) => [element.id(), ...element.classes()].join());
      expect(shown.sort()).toEqual(wanted.sort());
    }
  });

  test('a word’s token, which dies at the wrong return and is popped at the right one', async () => {
    const steps = ['equiv-right', 'procedures-paper'];
    const tab = await visit({ source: 'xabx + yaby', steps, at: AT_END, words: ['xaby', 'xabx'] });
    await tab.openTab('Words');
    await tab.press(/procedures.* rejects xaby/i);
    expect((await tab.look()).button('Pause')).toBeDefined();
    await tab.key('End');
    expect(await tab.caption()).toContain('has ① on its stack and the transition needs ②');
    expect((await painted(tab)).$('.token.dead')).toHaveLength(1);

    await tab.fill('Timeline', '1');
    expect(await tab.caption()).toContain('the call of P1 at A pushes ①');
    expect(await tab.text('Runs and their stacks')).toContain('A①');

    await tab.press(/procedures.* accepts xabx/i);
    await tab.key('End');
    expect(await tab.caption()).toContain('finds ① and pops it');
    const cy = await painted(tab);
    expect([cy.$('.token').length, dataOf(cy, '.label-line.focus')]).toEqual([0, ['x, ①/ε']]);

    await tab.press('Step back');
    const told = await tab.caption();
    await tab.reload();
    expect([await tab.caption(), await tab.text('Runs and their stacks')]).toEqual([
      told,
      expect.stringContaining('①'),
    ]);
  });
});

describe('a layout', () => {
  test('is a draft at once, then the searched one, which is not searched for again', async () => {
    const tab = await visit({ source: '(a+b)(a*+ba*+b*)*' });
    const first = await placings(tab);
    expect(first.map(({ isSettled }) => isSettled)).toEqual([false, true]);
    expect(await placings(tab)).toEqual([first[1]]);
    expect(workers.calls.filter(({ name }) => name === 'layOut')).toHaveLength(1);
  });

  test('leaves a state where the user has put it', async () => {
    const [placed] = await placings(await visit({ source: 'abc' }), new Map([['1', { x: 40, y: 300 }]]));
    expect(placed.drawing.states[1]).toMatchObject({ x: 40, y: 300 });
  });
});

describe('at a merge', () => {
  const atRest = (sprites) =>
    new Map(sprites.map((sprite) => [sprite.id, { sprite, pose: { ...sprite, opacity: 1 } }]));
  const placeIn = ({ place: { x, y } }) => ({ x, y });

  async function beforeAndAfter() {
    const tab = await visit({ source: 'cat + bat + cut + but', steps: ['equiv-right'], at: { stage: 1, frame: 0 } });
    await tab.stepUntil('the partition is stable');
    const before = spritesOf(await sceneIn(tab));
    await tab.press('Step forward');
    return [before, spritesOf(await sceneIn(tab))];
  }

  test('the states glide together and only then give way, while the others hold still', async () => {
    const [before, after] = await beforeAndAfter();
    const { motions, hasGlide } = choreograph(atRest(before), after, true);
    const [one, merged, other] = ['1', '{1,4}', '7'].map((name) => motions.get(`state ${name}`));
    expect([hasGlide, placeIn(one.to), placeIn(other.from)]).toEqual([true, placeIn(merged.to), placeIn(other.to)]);
    const half = poseAt(one, 0.5);
    expect((half.place.y - one.from.place.y) * (one.to.place.y - half.place.y)).toBeGreaterThan(0);
    expect([0.5, 1].map((time) => [one, merged].map((motion) => poseAt(motion, time).opacity))).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });

  test('a step back parts them again, but nothing glides into another run', async () => {
    const [before, after] = await beforeAndAfter();
    const back = choreograph(atRest(after), before, true).motions;
    expect(placeIn(back.get('state 4').from)).toEqual(placeIn(back.get('state {1,4}').from));
    const { motions, hasGlide } = choreograph(atRest(before), after, false);
    expect([hasGlide, motions.get('state 1').to.place]).toEqual([false, motions.get('state 1').from.place]);
  });
});

test('the camera follows the drawing until the user takes over, and again for another layout', async () => {
  const tab = await visit();
  const cy = cytoscape({ headless: true });
  const camera = new Camera(cy, { offsetLeft: 0, offsetTop: 0, clientWidth: 800, clientHeight: 600 });
  const show = (key, x) =>
    tab.act(() => {
      camera.show({ key, bounds: { x, y: 0, width: 300, height: 200 }, stateCount: 3, action: [], largestZoom: 1 }, 0);
      return (400 - cy.pan().x) / cy.zoom();
    });
  expect([await show('one', 50), await show('one', 70)]).toEqual([50, 70]);
  cy.emit('dragpan');
  expect([await show('one', 90), await show('two', 110)]).toEqual([70, 110]);
});
