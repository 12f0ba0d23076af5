import { outOfSight } from './sight';
import { expect, test } from './workbench';

test.use({ viewport: { width: 1280, height: 720 } });

test('a lecture runs on the keyboard alone', async ({ app, page }) => {
  const typeSize = () => app.caption.evaluate((caption) => parseFloat(getComputedStyle(caption).fontSize));
  const [input, details] = ['Input', 'Details'].map((name) => page.getByRole('region', { name }).first());
  await app.open();
  await page.keyboard.press('l');
  for (const part of [input, details, page.getByRole('banner')]) await expect(part).toBeHidden();
  expect(await typeSize()).toBeGreaterThanOrEqual(24);

  for (const key of ['.', '.']) await page.keyboard.press(key);
  await expect(app.caption).toContainText('5 states');
  await page.keyboard.press('PageDown');
  await expect(page.locator('.lecture-bar')).toContainText('left-equivalent');
  await page.keyboard.press('2');
  await expect(details).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(input).toBeVisible();
});

for (const [source, step, from] of [
  ['initial p; final s; p 0,1 p; p 0 q; q 0,1 r; r 0 s; s 0,1 s', 'determinize', 6],
  ['aaaaaaaaaaaaaaaaa*', 'sim-right', 6],
  ['(a+b)*a(a+b)(a+b)(a+b)', 'moore', 3],
])
  test(`in a lecture on ${step}, what each sentence names is lit and in sight, in lettering of one size`, async ({
    app,
    page,
  }) => {
    await app.open({ source: source.replaceAll('; ', '\n'), steps: [step] });
    await page.keyboard.press('l');
    const sizes = new Set();
    for (let frame = from; frame < from + 4; frame++) {
      await app.slider.fill(String(frame));
      await expect(app.canvas).toHaveAttribute('data-painted');
      await expect.poll(() => page.evaluate(outOfSight)).toEqual([]);
      if (await app.caption.locator('.state-name').count())
        await expect(
          page.locator('.lecture-side :is([data-current], [data-role=current], [data-tone=focus])').first(),
        ).toBeAttached();
      sizes.add(await app.caption.evaluate((caption) => getComputedStyle(caption).fontSize));
    }
    expect(sizes.size).toBe(1);
  });

test('in a lecture, the key explains every label, though the table shows only a few rows', async ({ app, page }) => {
  await app.open({ source: '(a+b)*a(a+b)(a+b)', steps: ['determinize'], at: { stage: 1, frame: 'last' } });
  await page.keyboard.press('l');
  await expect(page.getByRole('complementary', { name: 'Beside the drawing' })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Key' }).getByRole('listitem')).toHaveCount(9);
  await expect.poll(() => page.evaluate(outOfSight)).toEqual([]);
});

test('? lists the keys, those of one character can be switched off, and the arrows still walk the graph', async ({
  app,
  page,
}) => {
  await app.open({ source: 'ab*' });
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Keys' })).toContainText('Lecture view');
  await page.getByLabel('Use the keys that are one character').uncheck();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  for (const key of ['l', 'ArrowRight']) await page.keyboard.press(key);
  await expect(app.slider).toHaveValue('1');
  await expect(page.getByRole('banner')).toBeVisible();

  await page.keyboard.press('Home');
  const canvas = page.getByRole('application', { name: 'Canvas' });
  await canvas.focus();
  await page.keyboard.press('ArrowDown');
  await expect(canvas.locator('[aria-live]')).toHaveText('State 0, initial: a to 1.');
  await page.keyboard.press('ArrowDown');
  await expect(canvas.locator('[aria-live]')).toHaveText('State 1, final: b to 2.');
});

test('a panel that fails leaves the page and the document working', async ({ app, page }) => {
  await page.route('**/WordsTab-*.js', (route) => route.abort());
  await app.open({ source: 'ab' });
  await page.getByRole('tab', { name: 'Words' }).click();
  await expect(app.alert('This part of the page has failed')).toBeVisible();
  await app.type('abc');
  await expect(app.stages.first()).toContainText('4 states');
  await page.unrouteAll();
  await app.button('Reload').click();
  await expect(app.editor).toHaveText('abc');
});

test('the input, the steps and a word are a key or two away', async ({ app, page }) => {
  await app.open({ source: 'x' });
  await app.editor.waitFor();
  for (const key of ['l', 'e', 'ControlOrMeta+A']) await page.keyboard.press(key);
  await page.keyboard.insertText('ab + cb');
  for (const key of ['Escape', 's']) await page.keyboard.press(key);
  await page.getByPlaceholder('Search the steps').fill('equiv-right');
  await page.keyboard.press('Enter');
  await expect(app.result).toContainText('5 → 3');
  await expect(app.slider).toBeFocused();

  await page.keyboard.press('2');
  await page.getByRole('tab', { name: 'Words' }).click();
  await page.getByLabel('Word', { exact: true }).fill('ab');
  await page.keyboard.press('Enter');
  await expect(app.slider).toBeFocused();
});

test('on a phone, a lesson far down the list opens with its text in view', async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 780 });
  await app.visit({ source: 'ab', place: 'lessons' });
  await page.getByRole('button', { name: /\d\. Saturation/ }).click();
  await app.drawn();
  await expect(page.getByRole('region', { name: 'Lesson' })).toBeInViewport({ ratio: 1 });
});
