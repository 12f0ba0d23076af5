import { graphOf } from '../src/drawing/graph';
import { layOut } from '../src/drawing/layout/layout';
import { roomOf, STANDARD_ROOM } from '../src/drawing/room';
import { middleOf } from '../src/drawing/spline';
import { after } from '../test/support/automata';
import { expect, test } from './workbench';

test('buttons, keys and the slider move through all the stages', async ({ app, page }) => {
  await app.open();
  await expect(app.button('Step back')).toBeDisabled();
  await page.keyboard.press('ArrowRight');
  await app.button('Show in detail').click();
  await expect(app.caption).toContainText('Number the letters');
  await app.button('Step forward').click();
  await expect(app.caption).toContainText('A word can begin at position 1, 4, 7 or 10');
  await page.keyboard.press('ArrowLeft');
  await expect(app.slider).toHaveValue('1');
  await app.slider.fill(await app.slider.getAttribute('max'));
  await expect(app.caption).toContainText('4 states and 5 transitions');
  await expect(app.button('Step forward')).toBeDisabled();
});

test('space plays and pauses, and playing stops at the end', async ({ app, page }) => {
  await app.open({ source: 'a' });
  await page.keyboard.press('Space');
  await expect(app.button('Pause')).toBeVisible();
  await page.keyboard.press('Space');
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('4');
  await app.button('Play').click();
  await expect(app.caption).toContainText('finished');
  await expect(app.button('Play')).toBeVisible();
});

test('keys typed in the editor don’t move the timeline', async ({ app, page }) => {
  await app.open();
  await app.editor.click();
  for (const key of ['Home', 'ArrowRight', 'Space']) await page.keyboard.press(key);
  await expect(app.editor).toContainText('c at');
  await expect(app.slider).toHaveValue('0');
});

test('merging states glide together while the others hold still, and stepping back parts them', async ({
  app,
  page,
}) => {
  await app.open();
  await app.stages.nth(1).getByRole('button').first().click();
  await app.slider.fill('2');
  await app.stepUntil('the partition is stable');
  const [one, four, seven] = [await app.placeOf('1'), await app.placeOf('4'), await app.placeOf('7')];
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.getByRole('combobox', { name: 'Speed' }).selectOption('0.5');
  await app.graph(
    (cy) =>
      void cy.getElementById('state 1').on('position', ({ target }) => (window.path ??= []).push(target.position('y'))),
  );

  await app.button('Step forward').click();
  await expect.poll(() => app.stateNames()).not.toContain('1');
  const middle = (one.y + four.y) / 2;
  expect((await page.evaluate(() => window.path)).some((y) => y > one.y + 1 && y < middle - 1)).toBe(true);
  expect(await app.placeOf('{1,4}')).toEqual({ x: one.x, y: middle });
  expect(await app.placeOf('7')).toEqual(seven);

  await app.button('Step back').click();
  await expect.poll(() => app.placeOf('4')).toEqual(four);
  await expect.poll(() => app.stateNames()).not.toContain('{1,4}');
});

test('Cytoscape draws the curves that the router checked', async ({ app, page }) => {
  const source = '(a+b)(a*+ba*+b*)*';
  const graph = graphOf(after(source));
  await app.open({ source });
  const extent = await page
    .locator('.canvas-room')
    .evaluate((room) => ({ width: room.clientWidth, height: room.clientHeight }));
  const { states, routes } = layOut(graph, roomOf(extent, STANDARD_ROOM.largestZoom));
  const drawn = await app.graph((cy) =>
    Object.fromEntries(cy.edges('.arrow').map((edge) => [edge.id(), edge.midpoint()])),
  );
  graph.arrows.forEach(({ from, to, label }, index) => {
    const wanted = middleOf(states[from], routes[index].controls, states[to]);
    const { x, y } = drawn[JSON.stringify([String(from), String(to), label])];
    expect(Math.hypot(x - wanted.x, y - wanted.y)).toBeLessThan(4);
  });
});

test('the view pans and zooms, and Fit brings it back', async ({ app, page }) => {
  const view = () => app.graph((cy) => ({ zoom: cy.zoom(), ...cy.pan() }));
  await app.open();
  const fitted = await view();
  await page.mouse.move(380, 160);
  await page.mouse.down();
  await page.mouse.move(440, 200, { steps: 5 });
  await page.mouse.up();
  expect((await view()).x).toBeGreaterThan(fitted.x + 30);
  await app.button('Zoom in').click();
  expect((await view()).zoom).toBeGreaterThan(fitted.zoom);
  await app.button('Fit').click();
  expect(await view()).toEqual(fitted);
});
