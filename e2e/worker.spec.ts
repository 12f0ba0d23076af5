import { expect, test } from './workbench';

/** Makes every worker spin for ever in the middle of its next run, after it has reported its first stage. */
async function jamWorkers(page) {
  await Promise.all(
    page.workers().map((worker) =>
      worker.evaluate(() => {
        const post = self.postMessage.bind(self);
        self.postMessage = (message, ...rest) => {
          post(message, ...rest);
          while (message.kind === 'progress');
        };
      }),
    ),
  );
}

test.beforeEach(async ({ app }) => {
  await app.open();
  await expect(app.result).toContainText('Same language');
  await expect(app.editor).toBeVisible();
});

test('newer input stops older work in the middle of an algorithm', async ({ app, page }) => {
  await jamWorkers(page);
  await app.type('ab');
  await expect(page.getByRole('progressbar')).toBeVisible();
  await expect(page.getByText('Step 1 of 3: Position automaton')).toBeVisible();
  await page.keyboard.insertText('c');
  await expect(app.stages.first()).toContainText('4 states');
  await expect(page.getByRole('progressbar')).toHaveCount(0);
});

test('a worker that ends without a word is replaced, with a message', async ({ app, page }) => {
  for (const worker of page.workers()) await worker.evaluate(() => void setTimeout(() => self.close()));
  await expect(app.alert('A background worker stopped, and has been replaced')).toBeVisible();
  await app.type('abcd');
  await expect.poll(() => app.stateNames()).toHaveLength(5);
  await expect(app.result).toContainText('Same language');
});

test('a worker that dies in the middle of a run is replaced, and the run can be repeated', async ({ app, page }) => {
  for (const worker of page.workers().filter((one) => !one.url().includes('editor'))) {
    await worker.evaluate(() => void (self.postMessage = () => self.close()));
  }
  await app.type('ab');
  await expect(app.alert('The run failed. Its worker stopped, and has been replaced')).toBeVisible();
  await app.button('Run again').click();
  await expect(app.stages.first()).toContainText('3 states');
});
