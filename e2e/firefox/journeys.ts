import { test as base, expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { forStudents } from '../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { linkOf } from '../../test/support/documents';
import { scratchFolder } from '../../test/support/command-line';
import { startServer } from '../../test/support/server';
import { RIGHT_DFA, SHEET } from '../../test/support/sets';

// Playwright drives only its own build of Firefox. Puppeteer drives the one that people have.

const test = base.extend({
  firefox: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const executablePath = process.env.QUOTIENT_FIREFOX ?? '/usr/bin/firefox-esr';
      const [server, browser] = await Promise.all([
        startServer(),
        puppeteer.launch({ browser: 'firefox', executablePath }),
      ]);
      await provide({ browser, address: server.address });
      await browser.close();
      server.stop();
    },
    { scope: 'worker' },
  ],

  app: async ({ firefox: { browser, address } }, provide) => {
    const context = await browser.createBrowserContext();
    const page = await context.newPage();
    await page.setViewport({ width: 1400, height: 800 });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    const { file, remove } = scratchFolder();
    const textOf = (selector) => page.evaluate((own) => document.querySelector(own)?.innerText ?? '', selector);
    const shows = (selector, text) => expect.poll(() => textOf(selector), { timeout: 30_000 }).toContain(text);
    await provide({
      page,
      shows,
      open: (document) => page.goto(document ? `${address}#${linkOf(document)}` : address),
      drawn: () => page.waitForSelector('.canvas-surface[aria-busy=false]'),
      press: (name) =>
        page.locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`).click(),
      link: async () => (await page.waitForSelector('input[aria-label=Link]')).evaluate(({ value }) => value),
      async paste(label, text) {
        await page.locator(`textarea[aria-label="${label}"]`).click();
        await page.evaluate(
          (own) => document.execCommand('selectAll') && document.execCommand('insertText', false, own),
          text,
        );
      },
      choose: async (name, text) => (await page.waitForSelector('input[type=file]')).uploadFile(file(name, text)),
    });
    await context.close();
    remove();
    expect(faults).toEqual([]);
  },
});

const [CAPTION, RESULT] = ['[aria-label=Caption]', '[aria-label=Result]'];

test('an expression is typed, reduced and checked, and its link opens at the same frame', async ({ app }) => {
  const { page } = app;
  await app.open();
  await app.shows(RESULT, '13 → 4');
  await page.locator('.view-lines').click();
  await page.keyboard.press('End');
  await page.keyboard.type(' + hat + hut');
  await app.shows(RESULT, '19 → 4');
  await app.shows(RESULT, 'Same language');
  await app.press('Step forward');
  await app.drawn();
  const caption = await page.$eval(CAPTION, ({ innerText }) => innerText);
  await app.press('Share');
  const link = await app.link();
  await page.goto('about:blank');
  await page.goto(link);
  await app.shows(CAPTION, caption);
});

test('a lecture goes from the first frame to the procedures, by the keys', async ({ app }) => {
  await app.open({ source: '(xabcx + yabcy)*', steps: ['sim-right', 'procedures'], at: { stage: 0, frame: 0 } });
  await app.drawn();
  for (const key of ['l', 'ArrowRight', 'End']) await app.page.keyboard.press(key);
  await app.shows(CAPTION, '2 stack symbols');
  await app.drawn();
  expect(await app.page.$eval('.canvas-surface', (canvas) => canvas._cyreg.cy.nodes('.state').length)).toBeGreaterThan(
    3,
  );
});

test('a file over bits is opened and reduced', async ({ app }) => {
  await app.open();
  await app.drawn();
  await app.choose('bits.mata', '@NFA-bits\n%Initial p\n%Final q r\np (a0 & a1) q\np !a0 r');
  await app.shows(RESULT, '3 → 2');
});

test('a merge by hand is judged', async ({ app }) => {
  const { page } = app;
  await app.open({ source: '', place: 'by-hand', hand: { start: 'initial s\nfinal p q\ns a p\ns b q' } });
  await app.drawn();
  await page.focus('[aria-label=Canvas]');
  for (const name of ['p', 'q']) {
    while (!(await page.$eval('[aria-label=Canvas]', ({ innerText }) => innerText)).startsWith(`State ${name}`))
      await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('m');
  await app.shows(CAPTION, 'This is safe');
});

test('a problem set is answered, handed in and marked', async ({ app }) => {
  const { page } = app;
  await app.open({ activity: forStudents(readProblemSet(SHEET)) });
  await app.drawn();
  await app.choose('mine.nfa', RIGHT_DFA);
  await app.shows(CAPTION, '4 states');
  await app.press('Hand in');
  await page.locator('input[name=name]').fill('A student');
  await app.press('Make the link');
  const handIn = await app.link();

  await page.goto('about:blank');
  await app.open({ source: 'a', place: 'lessons', section: 'sets' });
  await app.press('Edit as YAML');
  await app.paste('The set as YAML', SHEET);
  await app.paste('Links', handIn);
  await app.shows('[aria-label=Marks]', 'A student');
  await page.waitForSelector('[aria-label="A student, abb: 4 points"]');
});
