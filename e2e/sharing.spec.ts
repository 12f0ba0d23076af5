import { quotient } from '../test/support/command-line';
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

test('Share copies a link that restores the source, the steps, moved states and the frame', async ({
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
});

test('a reload loses nothing, and “Lay out again” undoes the moves', async ({ app, page }) => {
  const work = await makeWork(app);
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

test('a link from the command line opens at the first frame, paused', async ({ app, page, server }) => {
  await page.goto(quotient('link', '--regex', 'a*b', '--steps', 'equiv-left', '--base', server.address).stdout.trim());
  await expect(app.stages).toContainText(['Position', 'left']);
  await expect(app.slider).toHaveValue('0');
  await expect(app.button('Play')).toBeVisible();
});

for (const [spoil, message] of [
  [(link) => link.slice(0, -20), 'cut off'],
  [(link) => link.replace('#v2.', '#v2.x'), 'damaged'],
  [(link) => link.replace('#v2.', '#v9.'), 'later version'],
]) {
  test(`a bad link says “${message}”, and the work stays`, async ({ app, page }) => {
    await app.open({ source: 'abc' });
    const good = page.url();
    await page.goto(spoil(good));
    await expect(app.alert(message)).toBeVisible();
    await expect(app.editor).toHaveText('abc');
    expect(page.url()).toBe(good);

    await page.goto('about:blank');
    await page.goto(spoil(good));
    await expect(app.alert(message)).toBeVisible();
  });
}

test('a link with a step that doesn’t exist names it, and it can be removed', async ({ app, page }) => {
  await app.open({ source: 'ab' });
  await app.open({ source: 'abc', steps: ['teleport'] });
  await expect(app.alert('There is no step called “teleport”')).toBeVisible();
  await page.getByRole('button', { name: 'Remove teleport' }).click();
  await expect(app.stages).toContainText(['4 states']);
});

test('if the browser refuses a write to the address bar, the work goes on and the address catches up', async ({
  app,
  page,
}) => {
  await app.open({ source: 'ab' });
  await page.evaluate(() => {
    history.replaceState = () => {
      delete history.replaceState;
      throw new DOMException('Too many writes', 'SecurityError');
    };
  });
  const before = page.url();
  await app.type('abcd');
  await page.waitForURL((url) => url.href !== before);
  await page.reload();
  await expect(app.stages.first()).toContainText('5 states');
});
