import { atEnd } from '../src/formats/document/fields';
import { expect, test } from './workbench';

test.use({ viewport: { width: 1280, height: 720 } });

const REQUESTS = {
  source: 'GET /index.html|POST /index.php|PUT /data.html',
  steps: ['equiv-right', 'procedures'],
  at: atEnd(),
};
const labelsOf = (app) =>
  app.graph((cy) =>
    cy
      .nodes('.state')
      .map((state) => state.data('label'))
      .sort(),
  );
const letteringOf = (app) => app.graph((cy) => cy.zoom() * cy.nodes('.state').first().numericStyle('font-size'));
const placesOf = (app) =>
  app.graph((cy) =>
    cy
      .nodes('.state')
      .map((state) => [state.data('name'), state.position()])
      .sort(),
  );

async function lecture(app, document) {
  await app.open(document);
  await app.page.keyboard.press('l');
  await expect(app.page.getByRole('banner')).toBeHidden();
  await app.drawn();
}

test('subsets wear letters, the key lights their members, and a switch shows the long names', async ({ app, page }) => {
  await app.open({ source: '(a+b)*ab', steps: ['determinize'], at: atEnd() });
  expect(await labelsOf(app)).toEqual(['A', 'B', 'C', 'D']);
  const key = page.getByRole('list', { name: 'Key' }).getByRole('listitem');
  await expect(key).toHaveText(['A = {0}', 'B = {1, 3}', 'C = {2}', 'D = {2, 4}']);
  await key.nth(1).hover();
  await expect(page.getByRole('region', { name: 'The NFA' }).locator('[data-pointed]')).toHaveText(['1', '3']);
  expect(await app.stateNames('.state.lit')).toEqual(['[1,3]']);

  await app.button('Long names').click();
  await expect.poll(() => labelsOf(app)).toEqual(['[0]', '[1,3]', '[2,4]', '[2]']);
  await expect(page.getByRole('region', { name: 'Subsets' })).toContainText('[2,4]');
  await expect(key).toHaveCount(0);
});

test('the lecture view has the heading as typed, and the table and NFA that the sentence speaks of', async ({
  app,
  page,
}) => {
  await lecture(app, { source: '(a|b)*a b{2}', steps: ['determinize'], at: { stage: 1, frame: 2 } });
  await expect(page.locator('.lecture-bar code')).toHaveText('(a|b)*a b{2}');
  const side = page.getByRole('complementary', { name: 'Beside the drawing' });
  await expect(side.getByRole('img')).toBeInViewport({ ratio: 1 });
  await expect(app.caption).toContainText('it becomes state C');
  await expect(side.locator('[data-cited]')).toHaveText('C');
  expect((await side.locator('[data-cited]').boundingBox()).height).toBeGreaterThan(22);
});

test('a link gives the same picture in the same room, whichever room it was in before', async ({ app, page }) => {
  await lecture(app, { source: '(a+b)*a(a+b)(a+b)', steps: ['minimal-dfa'], at: atEnd() });
  const first = await placesOf(app);
  await page.setViewportSize({ width: 420, height: 800 });
  await page.reload();
  await app.drawn();
  expect(await placesOf(app)).not.toEqual(first);
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.keyboard.press('l');
  await expect.poll(() => placesOf(app)).toEqual(first);
});

test('after a state is dragged, the picture is the user’s own in every room', async ({ app, page }) => {
  await app.open({ source: 'abcdefghijkl' });
  const before = await app.placeOf('9');
  await app.drag('2', 0, -60);
  await expect(app.button('Lay out again')).toBeVisible();
  await app.drawn();
  expect((await app.placeOf('9')).x).toBeCloseTo(before.x, -0.5);
  const own = await placesOf(app);
  await page.keyboard.press('l');
  await expect(page.getByRole('banner')).toBeHidden();
  await app.drawn();
  expect(await placesOf(app)).toEqual(own);
});

test('a stub shows its whole arrow when it is pointed at', async ({ app, page }) => {
  await lecture(app, REQUESTS);
  expect(await letteringOf(app)).toBeGreaterThanOrEqual(14);
  const wholeArrows = () => app.graph((cy) => cy.edges('.whole').filter((edge) => edge.visible()).length);
  expect(await wholeArrows()).toBe(0);
  const [box, tag] = [
    await app.canvas.boundingBox(),
    await app.graph((cy) => cy.nodes('.tag').first().renderedPosition()),
  ];
  await page.mouse.move(box.x + tag.x, box.y + tag.y, { steps: 3 });
  await expect.poll(wholeArrows).toBe(1);
  await page.mouse.move(box.x + 2, box.y + 2, { steps: 3 });
  await expect.poll(wholeArrows).toBe(0);
});

test('an arrow that was two stubs in the draft is drawn whole in the better layout', async ({ app }) => {
  await app.open({ source: 'x(abc)*dex+y(abc)*dey', steps: ['procedures'], at: atEnd() });
  const calls = await app.graph((cy) =>
    cy.edges('.arrow[from="0"]').map((edge) => [edge.visible(), edge.boundingBox().w > 20]),
  );
  expect(calls).toEqual([[true, true]]);
});

test('past 26 states the lettering keeps its size, and the view follows the action with a map', async ({
  app,
  page,
}) => {
  await app.open({ source: 'abcdefghij'.repeat(12), steps: ['equiv-right'], at: { stage: 0, frame: 'last' } });
  const map = page.getByRole('img', { name: 'Overview of the whole drawing' });
  await expect(map).toBeVisible();
  expect(await letteringOf(app)).toBeGreaterThanOrEqual(14);
  const isInView = (name) =>
    app.graph((cy, id) => {
      const [{ x, y }, { x1, x2, y1, y2 }] = [cy.getElementById(id).position(), cy.extent()];
      return x > x1 && x < x2 && y > y1 && y < y2;
    }, `state ${name}`);
  expect([await isInView('0'), await isInView('119')]).toEqual([true, false]);
  await app.stepUntil('119 can read');
  await expect.poll(() => isInView('119')).toBe(true);
  await map.click({ position: { x: 8, y: 8 } });
  await expect.poll(() => isInView('0')).toBe(true);
  await app.button('Fit').click();
  await expect(map).toBeHidden();
});

for (const [width, height] of [
  [1024, 700],
  [390, 780],
])
  test(`at ${width} px the canvas has most of the width, and no button lies on the drawing`, async ({ app, page }) => {
    await page.setViewportSize({ width, height });
    await app.open({ source: '(a+b)*a(a+b)(a+b)', steps: ['minimal-dfa'], at: atEnd() });
    const box = await app.canvas.boundingBox();
    expect(box.width).toBeGreaterThan(width / 2);
    const drawn = await app.graph((cy) => cy.elements().renderedBoundingBox({ includeEdges: false }));
    const buttons = page.locator('.canvas-tools button, .fold-left, .fold-right');
    expect(await buttons.count()).toBeGreaterThan(2);
    for (const button of await buttons.all()) {
      const { x, y, width: wide, height: high } = await button.boundingBox();
      const gap = Math.max(
        box.x + drawn.x1 - x - wide,
        x - box.x - drawn.x2,
        box.y + drawn.y1 - y - high,
        y - box.y - drawn.y2,
      );
      expect(gap).toBeGreaterThanOrEqual(-2);
    }
  });
