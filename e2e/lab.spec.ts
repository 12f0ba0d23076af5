import { readFileSync } from 'node:fs';
import { defaultSetup } from '../src/lab/experiments/experiments';
import { quotient } from '../test/support/command-line';
import { expect, test } from './workbench';

const inLab = (name, change) => ({ source: 'ab', place: 'lab', lab: { ...defaultSetup(name), ...change } });
const progress = (page) => page.getByRole('status', { name: 'Progress of the experiment' });

async function downloaded(page, button) {
  const [download] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return readFileSync(await download.path(), 'utf8');
}

test.describe(() => {
  test.use({ hasOwnTab: true });

  for (const workers of [1, 3])
    test(`${workers} workers give the command line’s numbers, from a set-up that a reload keeps`, async ({
      app,
      page,
    }) => {
      await page.addInitScript((value) => Object.defineProperty(navigator, 'hardwareConcurrency', { value }), workers);
      await app.visit(inLab('ilie-navarro-yu'));
      await page.getByLabel('Lengths of the expressions').fill('10, 20');
      await page.getByLabel('Samples per point').fill('40');
      await page.reload();
      await app.button('Run').click();
      await expect(progress(page)).toHaveText('Done: 320 samples on generated DNA.');
      const args = ['experiment', 'ilie-navarro-yu', '--sizes', '10,20', '--samples', '40', '--to', 'csv'];
      expect(await downloaded(page, app.button('Download CSV'))).toBe(quotient(...args).stdout);
      expect(await downloaded(page, app.button('Download SVG').first())).toMatch(/^<svg[^]*restricted/);
    });
});

test('a run can be cancelled, and a point opens its sample in the workbench', async ({ app, page }) => {
  await app.visit(inLab('ilie-navarro-yu', { sizes: [10], densities: [0.3], samples: 100_000, seed: 3 }));
  await page.getByLabel('Lengths of the expressions').fill('10, 1000');
  await app.button('Run').click();
  // The run that the Lab starts by itself has points too, so only the total tells that this one has a result.
  await expect(progress(page)).toContainText(/Running: [1-9][\d,]* of 200,000 samples/);
  await app.button('Cancel').click();
  await expect(progress(page)).toContainText('Cancelled');
  await app.button('Numbers').first().click();
  await page.getByRole('row', { name: /^full/ }).getByRole('button').first().click();
  await app.button('The lowest').click();
  await expect(app.stages.first()).toContainText('11 states');
  await page.goBack();
  await expect(progress(page)).toContainText('Cancelled');
});

test('pipelines are compared on chosen files', async ({ app, page }) => {
  await app.visit(inLab('own', { generator: 'files', pipelines: [['equiv-right']] }));
  await page
    .getByLabel('Choose files')
    .setInputFiles({ name: '<b>.txt', mimeType: 'text/plain', buffer: Buffer.from('ab\ncb') });
  await page.getByRole('list', { name: 'Files' }).getByText('<b>.txt').waitFor();
  await app.button('Run').click();
  await page.locator('.targets circle').nth(1).click();
  await expect(page.getByRole('group', { name: 'Chosen point' })).toContainText(
    'equiv-right at <b>.txt: 3, from 1 sample',
  );
});

test('Random makes a new input each time', async ({ app, page }) => {
  await app.open();
  await app.button('Random').click();
  await app.button('Generate').click();
  await expect(app.stages.first()).toContainText('9 states');
  const first = await app.editor.innerText();
  await page.getByLabel('Inputs').selectOption('nfa');
  await app.button('Generate').click();
  await expect(app.stages.first()).toContainText('6 states');
  expect(await app.editor.innerText()).not.toBe(first);
});

test('each experiment keeps its set-up and findings, and the Lab leaves the workbench alone', async ({ app, page }) => {
  await app.open({ source: 'my + work', lab: { ...defaultSetup('own'), sizes: [5], samples: 2 } });
  await page.getByRole('link', { name: 'Lab' }).click();
  await page.getByLabel('Samples per point').fill('3');
  await app.button('Run').click();
  await expect(progress(page)).toHaveText('Done: 3 samples.');
  await page.getByRole('button', { name: '3. Equivalences' }).click();
  await page.getByRole('button', { name: '5. Your own' }).click();
  await expect(page.getByLabel('Samples per point')).toHaveValue('3');
  await expect(progress(page)).toHaveText('Done: 3 samples.');
  await page.getByRole('link', { name: 'Workbench' }).click();
  await expect(app.stages.first()).toContainText('7 states');
});

test('a dropped FASTA file gives the DNA generator its letters, even in UTF-16', async ({ app, page }) => {
  await app.visit(inLab('ilie-navarro-yu', { sizes: [4], densities: [0.3], samples: 2 }));
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], 'gene.fasta'));
      return transfer;
    },
    [...Buffer.from('\uFEFF>gene 1\r\nACCAAC\r\n', 'utf16le')],
  );
  await page.getByRole('region', { name: 'Findings' }).dispatchEvent('drop', { dataTransfer });
  await expect(page.getByLabel('Text to take the letters from')).toHaveValue(/ACCAAC/);
  await app.button('Run').click();
  await expect(progress(page)).toHaveText('Done: 2 samples on your text, with the letters A C.');
});

test('the Lab opens on a finished experiment, which a colleague’s link and a reload leave there', async ({
  app,
  page,
}) => {
  await app.visit({ source: 'ab', place: 'lab' });
  await expect(progress(page)).toHaveText('Done: 200 samples on generated DNA.');
  await expect(page.locator('.targets circle').first()).toBeVisible();
  await expect(page.getByRole('button', { name: /^Run/ })).toHaveCount(1);
  await page.getByLabel('Samples per point').fill('3');
  await expect(progress(page)).toContainText(
    'Done: 200 samples on generated DNA. You have changed the settings since.',
  );
  await app.visit(inLab('ilie-navarro-yu', { sizes: [4], densities: [0.3], samples: 2 }));
  await expect(progress(page)).toHaveText('Done: 2 samples on generated DNA.');
  await page.reload();
  await app.button(/40 samples per point/).click();
  await expect(progress(page)).toHaveText('Done: 200 samples on generated DNA.');
});
