import { expect, test } from './workbench';

test('the drawing and the sizes follow what is typed, key by key', async ({ app, page }) => {
  await app.open();
  await app.editor.click();
  await page.keyboard.press('ControlOrMeta+A');
  await page.keyboard.type('(a+b)(a*+ba*+b*)*');
  await expect(app.stages).toContainText(['7 states · 22 transitions', '2 states', '2 states']);
  await expect.poll(() => app.stateNames()).toEqual(['0', '1', '2', '3', '4', '5', '6']);
});

test('an error is underlined in place, and the ε button types at the cursor and can be undone by itself', async ({
  app,
  page,
}) => {
  await app.open();
  await app.type('ab(c');
  await expect(app.alert('This ( is never closed.')).toContainText('Line 1, column 3');
  await expect(page.locator('.squiggly-error')).toBeVisible();
  expect(await app.stateNames()).toHaveLength(13);
  await page.keyboard.type(')');
  await expect(page.locator('.squiggly-error')).toHaveCount(0);
  await expect(app.stages.first()).toContainText('4 states');

  await app.type('a+');
  await app.button('Insert the empty word').click();
  await expect(app.editor).toHaveText('a+ε');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect(app.editor).toHaveText('a+');
});

test('the editor works as a plain field if Monaco never arrives', async ({ app, page }) => {
  await page.route('**/code-editor-*.js', (route) => route.abort());
  await app.open();
  await page.getByRole('textbox', { name: 'Expression or automaton' }).fill('abc');
  await expect(app.stages.first()).toContainText('4 states');
});

test('pointing at a state lights its letter in the editor and its row, and the other way round', async ({
  app,
  page,
}) => {
  await app.open({ source: 'xy + z', at: { stage: 0, frame: 'last' } });
  await expect(app.editor).toBeVisible();
  await app.pointAt('2');
  await expect(page.locator('.lit-in-editor')).toHaveText('y');
  await expect(page.getByRole('region', { name: 'Positions' }).locator('[data-lit]').first()).toHaveText('2');
  // How much of the line shares a span with z depends on whether Monaco has coloured it yet.
  const { x, y, width } = await app.editor.getByText('z').boundingBox();
  await page.mouse.move(x + width - 6, y + 10, { steps: 3 });
  await expect.poll(() => app.stateNames('.lit')).toEqual(['3']);
});

test('the theme follows the system, can be switched, and is remembered', async ({ app, page }) => {
  const stateFill = () => app.graph((cy) => cy.nodes('.state')[0].style('background-color'));
  await page.emulateMedia({ colorScheme: 'dark' });
  await app.open();
  expect(await stateFill()).toBe('rgb(19,27,44)');
  await app.button('Light theme').click();
  expect(await stateFill()).toBe('rgb(255,255,255)');
  await page.reload();
  await expect(app.button('Dark theme')).toBeVisible();
});

test('on a phone the panels are tabs under the canvas, and nothing sticks out', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await app.open();
  await expect(app.editor).toBeVisible();
  await page.getByRole('tab', { name: 'Algorithm' }).click();
  await expect(page.getByRole('list', { name: 'Pseudo-code' })).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
