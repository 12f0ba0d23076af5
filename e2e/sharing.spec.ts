import { expect, test, Workbench } from './workbench';

async function makeWork(app) {
  await app.open();
  await app.type('ab + cb');
  await app.button('Remove Merge left-equivalent states').click();
  await expect(app.caption).toContainText('3 states');
  await app.button('Step back').click();
  await app.drawn();
  const before = await app.placeOf('0');
  await app.drag('0', -20, 90);
  await expect(app.button('Lay out again')).toBeVisible();
  await expect.poll(async () => Number.isInteger((await app.placeOf('0')).y)).toBe(true);
  const place = await app.placeOf('0');
  expect(place.y).toBeGreaterThan(before.y + 30);
  return { caption: await app.caption.innerText(), place, before };
}

async function expectWork(app, { caption, place }) {
  await expect(app.caption).toHaveText(caption);
  await expect(app.editor).toHaveText('ab + cb');
  await expect(app.stages).toHaveCount(2);
  await expect.poll(() => app.placeOf('0')).toEqual(place);
}

test('a shared link and a reload restore the source, the steps, moved states and the frame', async ({
  app,
  page,
  context,
  browser,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const work = await makeWork(app);
  await app.button('Share').click();
  await expect(app.alert('Link copied')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toContain('#v2.');

  const other = new Workbench(await browser.newPage());
  await other.page.goto(link);
  await expectWork(other, work);
  await other.page.close();

  await page.reload();
  await expectWork(app, work);
  await app.button('Lay out again').click();
  await expect.poll(() => app.placeOf('0')).toEqual(work.before);
});

test('a reload straight after a keystroke keeps it', async ({ app, page }) => {
  await app.open({ source: 'ab' });
  await app.editor.click();
  await page.evaluate(() => addEventListener('keyup', () => location.reload()));
  await Promise.all([page.waitForEvent('load'), page.keyboard.press('c')]);
  await expect(app.editor).toHaveText('abc');
});
