import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { unzipSync } from 'fflate';
import { decodeLink, encodeLink } from '../src/teaching/document/document';
import { forStudents } from '../src/teaching/sets/problem-set';
import { readProblemSet } from '../src/teaching/sets/set-file';
import { RIGHT_DFA, SHEET } from '../test/support/sets';
import { audit } from './audit';
import { expect, test } from './workbench';

const verdictOn = (page) => page.getByRole('status', { name: 'Verdict' });
const PRACTICE = SHEET.replace('marked', 'practice');
const NEAR_MISS = RIGHT_DFA.replace('t b p', 't b t');
const studentsLink = (text) => `./#${encodeLink({ activity: forStudents(readProblemSet(text)) })}`;

async function writeSet(app, text) {
  await app.visit({ source: 'a', place: 'lessons', section: 'sets' });
  await app.button('Edit as YAML').click();
  await app.page.getByLabel('The set as YAML').fill(text);
}

test('a set goes from the lecturer’s form to a student, and comes back marked', async ({ app, page }) => {
  await writeSet(app, SHEET.replace('max-states: 5', 'max-states: 3'));
  const check = page.getByRole('status', { name: 'Check of the set' });
  await expect(check).toContainText(/fails its own conditions.*Line 10/);
  await app.button('Edit as a form').click();
  await page.getByLabel('Most states').fill('5');
  await expect(check).toContainText('2 problems, 6 points');
  expect(JSON.stringify(decodeLink(new URL(page.url()).hash.slice(1)))).not.toContain('abb');
  await app.button('Students’ link').click();
  const link = await page.getByLabel('Link', { exact: true }).inputValue();

  await page.goto(link);
  await app.drawn();
  await app.chooseFile('mine.nfa', NEAR_MISS);
  await expect.poll(() => app.stateNames()).toEqual(['p', 'q', 'r', 't']);
  await app.button('Check the format').click();
  await expect(verdictOn(page)).toContainText('meets the conditions');
  await app.button('Next').click();
  await page.getByLabel('Your expression').fill('(00+01+10+11)*');
  await page.goto('about:blank');
  await page.goto(link);
  await expect(page.getByLabel('Your expression')).toHaveValue('(00+01+10+11)*');
  await app.button('Hand in').click();
  await page.getByLabel('Your name').fill('A <b>student</b>');
  await page.getByLabel('Your student ID').fill('s1');
  await app.button('Make the link').click();
  const handIn = await page.getByLabel('Link', { exact: true }).inputValue();

  await app.visit({ source: 'a', place: 'lessons', section: 'sets' });
  await page.getByLabel('Links').fill(handIn);
  await expect(page.getByRole('table', { name: 'Marks' }).getByRole('row').last()).toHaveText(
    /^A <b>student<\/b> \(s1\)[12]\.\d+2[34]\.\d+$/,
  );
  await expect(page.getByRole('group', { name: 'Problem abb' })).toContainText('abbb accepted (1)');
  await page.getByRole('button', { name: /, abb: / }).click();
  await expect(page.getByRole('region', { name: 'The answer' }).getByRole('img')).toHaveAccessibleName(/4 states/);
  await page.getByLabel(/^Points, of 4/).fill('3.5');
  await app.button('Change the mark').click();
  await page.reload();
  await page.getByRole('button', { name: /, abb: 3.5 points, changed by you/ }).click();
  await audit(page, 'the form and the marks');
  await page.getByLabel('Title').fill('Sheet 3, corrected');
  await app.button('Use those changes here').click();
  await expect(page.getByRole('button', { name: /, abb: 3.5 points/ })).toBeVisible();
});

test('a practice set gives a wrong word to run, and keeps its tools and solution out of sight', async ({
  app,
  page,
}) => {
  await page.goto(studentsLink(PRACTICE));
  await app.drawn();
  await app.chooseFile('mine.nfa', NEAR_MISS);
  await expect.poll(() => app.stateNames()).toHaveLength(4);
  await app.button('Check').click();
  await expect(verdictOn(page)).toContainText(/accepts the word abbb, which is not in the language.*worth/);
  await app.button('Run abbb').click();
  await expect(page.getByRole('group', { name: 'Running word' })).toHaveText('abbb');
  await expect(page.getByRole('tab')).toHaveText(['Words']);
  await page.getByRole('link', { name: 'Workbench' }).click();
  await expect(app.editor).toHaveText(/^cat/);
});

test('a question’s Markdown and mathematics are set, and its HTML stays text', async ({ page, app }) => {
  const ask =
    '**Draw** $a^n$ for (a+b)*abb(a+b)* <img src=x onerror=alert(1)> ![x](https://example.org/x.png) [y](javascript:alert(1)) $\\href{javascript:alert(1)}{z}$';
  await page.goto(studentsLink(`problems:\n  - answer: expression\n    solution: a\n    ask: '${ask}'`));
  const question = page.locator('.question');
  await expect(question.locator('math msup')).toHaveText('an');
  await expect(question).toContainText('(a+b)*abb(a+b)* <img src=x onerror=alert(1)>');
  await expect(question.locator('strong')).toHaveText('Draw');
  await expect(question.locator('img, a, [href]')).toHaveCount(0);
  await expect(app.button('Check')).toBeVisible();
});

test('a practice table is judged cell by cell, and another one is another', async ({ app, page }) => {
  await app.visit({ source: 'a', place: 'lessons', section: 'practice' });
  await app.button('The subset construction, easy').click();
  const write = async (state) => {
    await page.getByRole('button', { name: /^The first set/ }).click();
    for (const name of 'pqr') await page.getByRole('checkbox', { name }).setChecked(name === state);
    await app.button('OK').click();
  };
  await page.setViewportSize({ width: 390, height: 500 });
  await write('q');
  await expect(page.getByRole('status', { name: 'Mistake' })).toContainText(
    'q doesn’t belong here. It is not initial.',
  );
  await expect(page.getByRole('status', { name: 'Mistake' })).toBeInViewport({ ratio: 0.95 });
  await write('p');
  await expect(app.button('The first set: {p}, right')).toBeVisible();
  await expect(app.button('From {p} on a: empty')).toBeVisible();
  const given = page.locator('.given-languages pre');
  const first = await given.textContent();
  await app.button('Another one').click();
  await expect(app.button('The first set: empty')).toBeVisible();
  expect(await given.textContent()).not.toBe(first);
});

test('the page’s SCORM package reports its score to a real runtime, and resumes', async ({ app, page, context }) => {
  await writeSet(app, PRACTICE);
  await expect(page.getByRole('status', { name: 'Check of the set' })).toContainText('2 problems');
  const [download] = await Promise.all([page.waitForEvent('download'), app.button('SCORM package').click()]);
  const files = {
    ...unzipSync(readFileSync(await download.path())),
    'runtime.js': readFileSync('node_modules/scorm-again/dist/scorm12.min.js'),
    'site.html': '<!doctype html><script src="runtime.js"></script><iframe width="1300" height="700"></iframe>',
  };
  const types = { html: 'text/html', js: 'text/javascript', css: 'text/css' };
  const server = createServer(({ url }, response) => {
    const file = files[url.slice(1)];
    response
      .writeHead(file ? 200 : 404, { 'content-type': types[url.split('.').at(-1)] ?? 'application/octet-stream' })
      .end(file);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const site = await context.newPage();
  const launch = async (cmi) => {
    await site.goto(`http://127.0.0.1:${server.address().port}/site.html`);
    await site.evaluate((data) => {
      window.API = new window.Scorm12API({ logLevel: 5 });
      window.API.loadFromJSON(data, 'cmi');
      document.querySelector('iframe').src = 'index.html';
    }, cmi);
    return site.frameLocator('iframe');
  };
  try {
    const first = await launch({ core: { student_id: 's1' } });
    await first.getByRole('button', { name: 'Problem 2' }).click();
    await first.getByLabel('Your expression').fill('((0+1)(0+1))*');
    await first.getByLabel('Your expression').press('Enter');
    await expect(verdictOn(first)).toContainText('Solved.');
    await site.evaluate(() => (document.querySelector('iframe').src = 'about:blank'));
    await site.waitForFunction(() => window.API.isTerminated());
    const { core, suspend_data } = await site.evaluate(() => window.API.renderCMIToJSONObject().cmi);
    expect(core).toMatchObject({ score: { raw: '33.33' }, lesson_status: 'incomplete', exit: 'suspend' });
    await expect(first.getByRole('alert')).toHaveCount(0);

    const second = await launch({ suspend_data, core: { student_id: 's1', entry: 'resume' } });
    await expect(second.getByLabel('Your expression')).toHaveValue('((0+1)(0+1))*');
    await expect(second.getByRole('status', { name: 'Score' })).toHaveText('2 of 6 points');
    await expect(second.getByRole('alert')).toHaveCount(0);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});

test('an unreadable answer is named before the hand-in, and typed text in another format goes onto the canvas', async ({
  app,
  page,
}) => {
  await page.goto(studentsLink(SHEET));
  await app.drawn();
  await page.getByText('Type it as text').click();
  await app.paste('start s\naccept f\ns -a-> f');
  await app.button('Rewrite it for the canvas').click();
  await expect.poll(() => app.stateNames()).toEqual(['f', 's']);
  await app.button('Next').click();
  await page.getByLabel('Your expression').fill('(00+01');
  await audit(page, 'a problem');
  await app.button('Hand in').click();
  await expect(app.alert('Look again at problem 2')).toBeVisible();
});
