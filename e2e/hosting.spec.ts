import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { BUDGET, LINKS, watchScripts } from '../test/support/loading';
import { expect, test as base, Workbench } from './workbench';

const FOLDER = '/course/automata/';
const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.json': 'application/json',
};

/** A plain static server with the app in a sub-folder. A test may change its `policy` and `version`, or take it down. */
const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const server = createServer(({ url }, response) => {
        const path = url.slice(FOLDER.length) || 'index.html';
        const file = new URL(`../dist/app/${path}`, import.meta.url);
        if (host.isDown) return response.destroy();
        if (!url.startsWith(FOLDER) || !existsSync(file)) return response.writeHead(404).end();
        response.writeHead(200, {
          'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream',
          'Content-Security-Policy': host.policy,
        });
        response.end(path === 'sw.js' ? `${readFileSync(file)}\n// ${host.version}` : readFileSync(file));
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      const host = { address: `http://127.0.0.1:${server.address().port}${FOLDER}` };
      await provide(host);
      server.close();
    },
    { scope: 'worker' },
  ],
});

const ADVISED = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:";
test.beforeEach(({ server }) => Object.assign(server, { policy: ADVISED, version: 1, isDown: false }));

test("it works from a sub-folder under default-src 'self', and links to its notices", async ({ app, page, server }) => {
  server.policy = "default-src 'self'";
  await app.open();
  await page.locator('.editor textarea').fill('ab + cb');
  await expect(app.result).toContainText('5 → 3');
  await expect(app.result).toContainText('Same language');
  await page.keyboard.press('Tab');
  await page.getByRole('link', { name: 'Lab' }).click();
  await expect(page.locator('.targets circle').first()).toBeVisible();

  await app.button('Keys').click();
  const address = await page.getByRole('link', { name: 'licence' }).evaluate((link) => link.href);
  const notices = await (await page.request.get(address)).text();
  for (const name of ['The Quotient authors', 'react-dom', 'monaco-editor', '@dagrejs/dagre', 'SIL OPEN FONT LICENSE'])
    expect(notices).toContain(name);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit it works offline, and later tells of a new version', async ({ app, page, server }) => {
    const violations = [];
    page.on(
      'console',
      (message) => message.text().includes('Content Security Policy') && violations.push(message.text()),
    );
    await app.open({ source: 'abc' });
    await page.waitForFunction(() => navigator.serviceWorker.controller);

    server.isDown = true;
    await page.reload();
    await app.type('ab + cb');
    await expect(app.stages.first()).toContainText('5 states');
    await page.getByRole('link', { name: 'By hand' }).click();
    await expect(page.getByRole('region', { name: 'Score' })).toContainText('5 states');

    Object.assign(server, { isDown: false, version: 2 });
    await page.reload();
    await expect(app.alert('new version')).toBeVisible();
    const other = new Workbench(await page.context().newPage());
    await other.open({ source: 'xy' });
    await expect(other.alert('new version')).toBeVisible();
    await other.page.evaluate(() => {
      window.handover = new Promise((resolve) =>
        navigator.serviceWorker.addEventListener('controllerchange', () => setTimeout(resolve, 300, 'kept')),
      );
    });
    await Promise.all([
      page.waitForEvent('load'),
      app.alert('new version').getByRole('button', { name: 'Reload' }).click(),
    ]);
    await expect(page.getByRole('region', { name: 'Score' })).toContainText('5 states');
    expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).waiting)).toBeNull();
    expect(violations).toEqual([]);

    // The other tab goes on undisturbed, until its own button is pressed.
    expect(await other.page.evaluate(() => window.handover)).toBe('kept');
    await Promise.all([other.page.waitForEvent('load'), other.button('Reload').click()]);
  });
});

// The benchmark `loading` has more links. Each of those needs no script beyond what one of these needs.
for (const name of [
  'The first visit',
  'A lesson',
  'Python, beside a second language',
  'A set with an automaton and formulas',
  'The Lab',
])
  test(`the script before the first drawing is within its budget: ${name}`, async ({ page }) => {
    const [link, kilobytes] = [LINKS[name], await watchScripts(page)];
    await page.goto(link ? `./#${link}` : './');
    expect(await kilobytes()).toBeLessThanOrEqual(link ? BUDGET.link : BUDGET.firstVisit);
  });
