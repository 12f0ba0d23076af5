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
