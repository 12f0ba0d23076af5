import { readFileSync } from 'node:fs';
import { forStudents } from '../src/teaching/sets/problem-set';
import { readProblemSet } from '../src/teaching/sets/set-file';
import { SHEET } from '../test/support/sets';
import { audit } from './audit';
import { expect, test, Workbench } from './workbench';

const JFLAP = `<?xml version="1.0"?><structure><type>fa</type><automaton>
<state id="0" name="left"><x>100</x><y>400</y><initial/></state><state id="1" name="right"><x>500</x><y>100</y><final/></state>
<transition><from>0</from><to>1</to><read>go</read></transition></automaton></structure>`;

async function exported(app, section, format) {
  const region = app.page.getByRole('region', { name: section });
  await region.getByRole('combobox').selectOption(format);
  const saved = app.page.waitForEvent('download');
  await region.getByRole('button', { name: 'Download' }).click();
  return readFileSync(await (await saved).path());
}

test('a JFLAP file keeps its author’s positions, offers the other reading, and goes out as TikZ', async ({ app }) => {
  await app.open();
  await app.chooseFile('LECTURE.JFF', JFLAP);
  await expect.poll(() => app.stateNames()).toEqual(['_1', 'left', 'right']);
  await app.button('Read each as one letter').click();
  await expect.poll(() => app.stateNames()).toEqual(['left', 'right']);
  const [left, right] = [await app.placeOf('left'), await app.placeOf('right')];
  expect((right.y - left.y) / (right.x - left.x)).toBeCloseTo(-0.75);

  await app.button('Export').click();
  const [from, to] = [...String(await exported(app, 'Figure', 'TikZ')).matchAll(/\(s\d\) at \((.+?),(.+?)\)/g)].map(
    (match) => match.slice(1).map(Number),
  );
  expect((to[1] - from[1]) / (to[0] - from[0])).toBeCloseTo(0.75, 1);
  await app.page.keyboard.press('Escape');
  await app.button('Edit as plain text').click();
  await expect(app.editor).toContainText(/left\sgo\sright/);
});

test('a figure, an automaton, the timeline and the document can each be taken away', async ({ app, page }) => {
  await app.open({ source: 'ab + cb', steps: ['equiv-right'], at: { stage: 1, frame: 'last' } });
  await app.button('Export').click();
  expect(String(await exported(app, 'Figure', 'SVG'))).toMatch(/>A<\/text>.*>A = \{1, 3\}/s);
  expect((await exported(app, 'Figure', 'PNG')).subarray(1, 4).toString()).toBe('PNG');
  expect(String(await exported(app, 'Automaton', 'FAdo'))).toBe('@NFA q2 * q0\nq0 a q1\nq0 c q1\nq1 b q2\nq2\n');
  await expect(page.getByText('so the states are called q0, q1')).toBeVisible();
  expect(String(await exported(app, 'Timeline', 'Beamer slides'))).toContain('\\begin{frame}');

  const saved = page.waitForEvent('download');
  await app.button('Save the document as a file').click();
  const file = readFileSync(await (await saved).path());
  await app.open({ source: 'other' });
  await app.chooseFile('work.quotient.json', file);
  await expect(app.editor).toHaveText('ab + cb');
  await expect(app.caption).toContainText('The result has 3 states');
});

test('a pasted graph opens, and another kind of machine is refused by name', async ({ app, page }) => {
  await app.open();
  const paste = (text) =>
    page.evaluate((content) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', content);
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  await paste(JFLAP.replace('>fa<', '>turing<'));
  await expect(app.alert('This is a Turing machine')).toBeVisible();
  await expect(app.editor).toHaveText('cat + bat + cut + but');
  await paste('digraph { p -> q [label=a] }');
  await expect.poll(() => app.stateNames()).toEqual(['p', 'q']);
  await expect(page.getByText('No state is initial or final')).toBeVisible();
});

test('the snippet shows only canvas, sentence and timeline in another page', async ({ app, page }) => {
  await app.open({ source: 'ab', title: '"><b>' });
  await app.button('Share').click();
  await app.button('QR code').click();
  await expect(page.getByRole('img', { name: 'QR code of the link' })).toBeVisible();
  await app.button('Close').click();
  await app.button('Embed').click();
  await expect(page.getByRole('textbox', { name: 'Snippet' })).toHaveValue(/^<iframe/);
  const snippet = await page.getByRole('textbox', { name: 'Snippet' }).inputValue();
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: snippet }));
  await page.goto('./course.html');
  const frame = page.getByTitle('"><b>').contentFrame();
  await frame.getByRole('button', { name: 'Step forward' }).click();
  await expect(frame.getByRole('slider', { name: 'Timeline' })).toHaveValue('1');
  await expect(frame.getByRole('banner')).toHaveCount(0);
});

test('a link that is opened over unsaved work leaves that work in My work', async ({ app, page }) => {
  await app.open();
  await app.type('my + work');
  await app.open({ source: 'theirs' });
  await expect(app.editor).toHaveText('theirs');
  await app.type('theirs*');
  await page.goto('about:blank');
  await app.open();
  await app.button('My work').click();
  await expect(page.getByRole('region', { name: 'In the Workbench' }).getByRole('listitem')).toContainText([
    'theirs*',
    'my + work',
  ]);
  await audit(page, 'My work');
  await page.getByRole('button', { name: /^my \+ work/ }).click();
  await expect(app.editor).toHaveText('my + work');
});

test('two tabs on one set agree', async ({ app, page, context }) => {
  const other = new Workbench(await context.newPage());
  const [first, second] = [page, other.page].map((tab) => tab.getByLabel('Your expression'));
  for (const tab of [app, other]) await tab.visit({ activity: { ...forStudents(readProblemSet(SHEET)), page: 1 } });
  await first.fill('0');
  await expect(second).toHaveValue('0');
  await second.fill('(01)*');
  await expect(first).toHaveValue('(01)*');
  await app.button('Problem 1').click();
  await other.page.reload();
  await expect(second).toHaveValue('(01)*');
});

test('a full storage is told of, with the offer of a file that has the work', async ({ app, page }) => {
  await app.open();
  await page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2)
      try {
        localStorage.setItem(String(size), 'x'.repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
  });
  await app.type('abc');
  await expect(app.result).toContainText('4 → 4');
  const saved = page.waitForEvent('download');
  await app.alert('storage is full or switched off').getByRole('button', { name: 'Save my work to a file' }).click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain('"source": "abc"');
});
