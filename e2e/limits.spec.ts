import { constants, deflateRawSync } from 'node:zlib';
import { checksum } from '../src/formats/notation/checksum';
import { chromiumOptions } from '../test/support/chromium';
import { scratchFolder } from '../test/support/command-line';
import { PAST_LIMITS, pastFileLimit } from '../test/support/past-limits';
import { expect, test } from './workbench';

const launch = await chromiumOptions();
test.use({
  hasOwnTab: true,
  launchOptions: { ...launch, args: [...launch.args, '--js-flags=--max-old-space-size=512'] },
});

test('just past each limit, the page names it and works on', async ({ app }) => {
  test.slow();
  for (const { says, source, steps } of PAST_LIMITS) {
    await app.open({ source: 'ab', steps });
    await expect(app.editor).toHaveText('ab');
    if (source.startsWith('initial')) await app.chooseFile('large.nfa', source);
    else await app.paste(source);
    await expect(app.alert(says)).toBeVisible({ timeout: 60_000 });
    await app.type('abc');
    await expect(app.stages.first(), says).toContainText('4 states');
  }
});

test('a file just past its limit, and a link that unpacks to 1.3 GB, leave the work as it is', async ({
  app,
  page,
}) => {
  await app.open({ source: 'abc' });
  const { file, remove } = scratchFolder();
  await page.locator('input[type=file]').setInputFiles(file('huge.nfa', pastFileLimit()));
  await expect(app.alert('64 MB')).toBeVisible().finally(remove);

  const piece = deflateRawSync(Buffer.alloc(2 ** 24, ' '), { finishFlush: constants.Z_FULL_FLUSH });
  const payload = Buffer.concat([...Array(80).fill(piece), deflateRawSync('')]).toString('base64url');
  await page.evaluate((fragment) => void (location.hash = fragment), `v1.${payload}.${checksum(payload)}`);
  await expect(app.alert('8 MB')).toBeVisible();
  await expect(app.editor).toHaveText('abc');
});

test('300 states are drawn whole', async ({ app }) => {
  await app.open({ source: 'a'.repeat(299) });
  expect(await app.stateNames()).toHaveLength(300);
});
