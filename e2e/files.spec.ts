import { readFileSync } from 'node:fs';
import { corpus, DATA } from '../test/support/shared-data';
import { expect, test } from './workbench';

const chain = (length) =>
  `initial 0\nfinal ${length}\n${Array.from({ length }, (_, state) => `${state} a ${state + 1}`).join('\n')}`;

test('a .nfa file opens from the button, and Back returns to the work before', async ({ app, page }) => {
  await app.open();
  await app.type('abc');
  await app.chooseFile('loop.nfa', Buffer.from('\uFEFFinitial p\r\nfinal p q\r\np a q\r\nq a p\r\n', 'utf16le'));
  await expect(app.stages).toContainText(['2 states', '1 state', '1 state']);
  await expect(page.getByRole('heading', { name: 'loop.nfa' })).toBeVisible();
  await page.goBack();
  await expect(app.editor).toHaveText('abc');
});

test('a .mata file opens when it is dropped', async ({ app }) => {
  await app.open();
  await app.dropFile('tiny.mata', '@NFA-explicit\n%Initial q0\n%Final q1\nq0 97 q1\n');
  await expect.poll(() => app.stateNames()).toEqual(['q0', 'q1']);
});

test('a bad file gets its line and cause, and the work survives', async ({ app }) => {
  await app.open();
  await app.chooseFile('bad.nfa', 'initial p\n\np a');
  await expect(app.alert('bad.nfa was not opened. Line 3, column 1: This line is too short')).toBeVisible();
  await expect(app.editor).toHaveText('cat + bat + cut + but');
});

test('a large automaton shows its sizes, a neighbourhood and the table, and survives a reload', async ({
  app,
  page,
}) => {
  await app.open();
  await app.chooseFile('chain.nfa', chain(30_000));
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
});

test('clearing the browser forgets the large sources too', async ({ app, page }) => {
  await app.open();
  await app.chooseFile('chain.nfa', chain(30_000));
  await expect(page).toHaveURL(/#local\./);
  const address = page.url();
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
  await page.goto(address);
  await expect(app.alert('a large file that isn’t stored in this browser')).toBeVisible();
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

test('one of several automata in a file is chosen', async ({ app, page }) => {
  await app.open();
  await app.chooseFile(
    'two.mata',
    '@NFA-explicit\n%Initial p\n%Final q\np a q\n@NFA-bits\n%Initial r\n%Final s\nr !a0 s',
  );
  await expect.poll(() => app.stateNames()).toEqual(['p', 'q']);
  await page.getByLabel('Which automaton').selectOption('2');
  await expect.poll(() => app.stateNames()).toEqual(['r', 's']);
});

test('long work shows its progress, and the stages that are done', async ({ app, page }) => {
  await app.visit({ source: '(ab){2000}', steps: ['position', 'procedures:effort=100'] });
  await expect(app.stages.first()).toContainText('4,001 states');
  await expect.poll(() => page.locator('progress').evaluate(({ value }) => value)).toBeGreaterThan(0);
  await app.button('Cancel').click();
  await expect(app.stages.first()).toContainText('4,001 states');
});
