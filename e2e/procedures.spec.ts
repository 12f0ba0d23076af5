import { expect, test } from './workbench';

const SEDY = { source: 'xabx + yaby', steps: ['equiv-right', 'procedures-paper'] };

test('the subproduct lights both states of a pair, and the paths zip into a named procedure', async ({ app, page }) => {
  await app.open({ ...SEDY, at: { stage: 2, frame: 0 } });
  await app.stepUntil('Its gain is 1 + 1 = 2');
  await page.getByRole('img', { name: 'The subproduct, with its gains' }).getByText('(2, 6)').hover();
  await expect.poll(() => app.stateNames('.lit')).toEqual(['2', '6']);

  await app.stepUntil('Each pair becomes one state');
  await expect.poll(() => app.stateNames()).toEqual(['0', '1|5', '2|6', '3|7', '{4,8}']);
  await page.keyboard.press('End');
  // Cytoscape lists its elements in the order of the frames that happened to be painted.
  const labels = (selector) =>
    app.graph(
      (cy, wanted) =>
        cy
          .$(wanted)
          .map((one) => one.data('label'))
          .sort(),
      selector,
    );
  await expect.poll(() => labels('.call')).toEqual(['x, ε/①\ny, ε/②']);
  await expect.poll(() => labels('.return')).toEqual(['x, ①/ε\ny, ②/ε']);
  expect(await labels('.procedure')).toEqual(['a', 'b']);
  expect(await labels('.region-label')).toEqual(['P1']);
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('auxiliary');
  await expect(app.result).toContainText(/8 → 6 transitions.*9 → 5 states, with 2 stack symbols/);
  await expect(app.result).toContainText('Same language');
});

test('a word carries its token through the procedure, and dies at the wrong return', async ({ app, page }) => {
  await app.open({ ...SEDY, at: { stage: 2, frame: 'last' } });
  await page.getByRole('tab', { name: 'Words' }).click();
  await page.getByRole('textbox', { name: 'Word' }).fill('xaby');
  await page.keyboard.press('Enter');
  await expect(app.button('Pause')).toBeVisible();
  await page.keyboard.press('End');
  await expect(app.caption).toContainText('has ① on its stack and the transition needs ②');
  await expect.poll(() => app.graph((cy) => cy.$('.token.dead').length)).toBe(1);

  await app.slider.fill('1');
  await expect(app.caption).toContainText('the call of P1 at A pushes ①');
  await expect(page.getByRole('list', { name: 'Runs and their stacks' })).toContainText('A①');

  await page.getByRole('textbox', { name: 'Word' }).fill('xabx');
  await page.keyboard.press('Enter');
  await expect(app.button('Pause')).toBeVisible();
  await page.keyboard.press('End');
  await expect(app.caption).toContainText('finds ① and pops it');
  await expect.poll(() => app.graph((cy) => cy.$('.token').length)).toBe(0);
  expect(await app.graph((cy) => cy.$('.label-line.focus').map((line) => line.data('label')))).toEqual(['x, ①/ε']);

  await app.button('Step back').click();
  const told = await app.caption.innerText();
  await page.reload();
  await expect(app.caption).toHaveText(told);
  await expect(page.getByRole('list', { name: 'Runs and their stacks' })).toContainText('①');
});
