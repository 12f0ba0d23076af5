import { readFileSync } from 'node:fs';
import { corpus, DATA } from '../test/support/shared-data';
import { expect, test } from './workbench';

const chain = (length) =>
  `initial 0\nfinal ${length}\n${Array.from({ length }, (_, state) => `${state} a ${state + 1}`).join('\n')}`;

test('a large automaton shows its sizes, a neighbourhood and the table, and lasts until the browser is cleared', async ({
  app,
  page,
}) => {
  await app.open();
  await app.dropFile('chain.nfa', chain(30_000));
  await expect(page.locator('.large-sizes')).toContainText('30,001');
  await page.getByLabel('Around state').fill('500');
  await expect.poll(() => app.stateNames()).toEqual(['499', '500', '501']);
  const [layer, surface] = [await app.canvas.locator('canvas').first().boundingBox(), await app.canvas.boundingBox()];
  expect(layer.x).toBe(surface.x);
  const { x, y } = await app.pointAt('501');
  await page.mouse.click(x, y);
  await expect.poll(() => app.stateNames()).toEqual(['500', '501', '502']);
  await page.getByRole('tab', { name: 'Table' }).click();
  await expect(page.getByRole('region', { name: 'Transitions' })).toContainText('1–50 of 30,001');
  await expect(page).toHaveURL(/#local\./);
  await page.reload();
  await expect(app.result).toContainText('30,001 → 30,001');

  await app.button('My work').click();
  await page.getByText('On a shared computer?').click();
  await Promise.all([page.waitForEvent('load'), app.button('Delete all my work here').click()]);
  const storedSources = () =>
    page.evaluate(
      () =>
        new Promise((resolve) => {
          const opening = indexedDB.open('keyval-store');
          opening.onsuccess = () => {
            const counting = opening.result.transaction('keyval').objectStore('keyval').count();
            counting.onsuccess = () => resolve(counting.result);
          };
        }),
    );
  await expect.poll(storedSources).toBe(0);
});

test('the largest automaton of the corpus gives its reference counts when dropped', async ({ app, page }) => {
  test.skip(!DATA, 'QUOTIENT_DATA is not set');
  const largest = corpus().find(({ name }) => name === 'snort-spyware-union');
  const states = (count) => `${Number(count).toLocaleString('en-US')} states`;
  await app.open();
  await app.dropFile('largest.mata', readFileSync(largest.path, 'utf8'));
  await expect(app.stages).toContainText(['285,250 transitions', states(largest.equiv_right)]);
  await expect(page.getByText('Too large to draw whole')).toBeVisible();
  await app.button('Remove Merge right-equivalent states').click();
  await expect(app.stages).toContainText(['285,250 transitions', states(largest.equiv_left)]);
  await expect(app.result).toContainText('Same language, checked');
});

test('long work shows its progress, and the stages that are done', async ({ app, page }) => {
  await app.visit({ source: '(ab){2000}', steps: ['position', 'procedures:effort=100'] });
  await expect(app.stages.first()).toContainText('4,001 states');
  await expect.poll(() => page.locator('progress').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.button('Cancel').click();
  await expect(app.stages.first()).toContainText('4,001 states');
});
