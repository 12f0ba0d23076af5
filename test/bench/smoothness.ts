import { randomBelow, seededRandom } from '../../src/core/random';
import { BUDGET, LINKS, watchScripts } from '../support/loading';
import { heapOfWorkers, inBrowser, longest, watchLongTasks } from './browser';
import { printTable, quantile, target } from './measure';

const STEPS = ['position', 'equiv-right', 'equiv-left'];
const SMALL = 'cat + bat + cut + but';
/** Each has 49 letters, and so 50 states. */
const LARGE = {
  words: 'cart + card + care + bart + bard + bare + carts + cards + cares + barts + bards',
  loops: '(a(b+c)*d+ef*)*g(hi+jk+l)*mn(o+p)qrs*(tu+vw)xyzab*cd(ab+ba)*c(de+ed)*fgh(ij+k)*lmno',
};

async function firstVisit(open) {
  const rows = [];
  for (const [name, link] of Object.entries({ 'The first visit': undefined, ...LINKS })) {
    let kilobytes;
    const page = await open(link, async (fresh) => (kilobytes = await watchScripts(fresh)), 0);
    rows.push([name, await kilobytes()]);
    await page.close();
  }
  printTable('Gzipped script', ['Address', 'Before the first drawing, kB'], rows);
  target(`the first visit needs at most ${BUDGET.firstVisit} kB`, rows[0][1] <= BUDGET.firstVisit);
  target(
    `a link needs at most ${BUDGET.link} kB`,
    rows.every((row) => row[1] <= BUDGET.link),
  );
}

async function smoothness(open) {
  const rows = [];
  for (const [name, source] of Object.entries({ 'the first example': SMALL, ...LARGE })) {
    const page = await open({ source, steps: STEPS });
    await page.locator('.view-lines').click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.waitForTimeout(1000);
    const whileTyping = await watchLongTasks(page);
    for (const letter of 'ABCDEFGHIJKLMNOPQRST')
      for (const key of ['Backspace', letter]) await page.keyboard.press(key, { delay: 200 });
    const typing = await whileTyping();

    await page.getByLabel('Speed').selectOption('4');
    const whilePlaying = await watchLongTasks(page);
    await page.getByRole('button', { name: 'Play', exact: true }).click();
    await page.waitForFunction(() => document.querySelector('[aria-label="Step forward"]').disabled, null, {
      polling: 500,
      timeout: 180_000,
    });
    const playing = await whilePlaying();
    rows.push([
      name,
      source.match(/[a-z]/g).length + 1,
      typing.length,
      longest(typing),
      playing.length,
      longest(playing),
    ]);
    await page.close();
  }
  printTable(
    'Main-thread tasks over 50 ms',
    ['Expression', 'States', 'In 40 keystrokes', 'Longest, ms', 'In playing to the end', 'Longest, ms'],
    rows,
  );
  target(
    'no task passes 50 ms while typing',
    rows.every((row) => row[2] === 0),
  );
  target(
    'nor while playing',
    rows.every((row) => row[4] === 0),
  );
}

/** Runs in the page: the times from moving the slider until the caption and the canvas have the frame, and until it is painted. */
async function jumpTo(index) {
  const [slider, canvas] = ['[aria-label=Timeline]', '.canvas-surface'].map((selector) =>
    document.querySelector(selector),
  );
  const began = performance.now();
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(slider, index);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  await new Promise((done) => {
    new MutationObserver((_, observer) => canvas.hasAttribute('data-painted') && done(observer.disconnect())).observe(
      canvas,
      {
        attributeFilter: ['data-painted'],
      },
    );
  });
  const ready = performance.now() - began;
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  return [ready, performance.now() - began];
}

async function jumps(open) {
  const rows = [];
  for (const [source, steps] of [
    [SMALL, STEPS],
    [LARGE.words, ['equiv-table', 'sim-right']],
    [
      `${LARGE.words} + ${LARGE.words.toUpperCase()} + ${LARGE.words.replaceAll('r', 's')} + ${LARGE.words.replaceAll('a', 'o')}`,
      ['equiv-table'],
    ],
  ]) {
    const page = await open({ source, steps, detail: 'all' });
    await page.locator('.view-lines').waitFor();
    const frames = 1 + Number(await page.getByRole('slider', { name: 'Timeline' }).getAttribute('max'));
    const random = seededRandom(9);
    const times = [];
    for (let index = 0; times.length < 40;) {
      await page.waitForTimeout(400);
      index = (index + 1 + randomBelow(random, frames - 1)) % frames;
      times.push(await page.evaluate(jumpTo, index));
    }
    rows.push([
      source.match(/[a-z]/gi).length + 1,
      frames,
      ...[0, 1].flatMap((part) =>
        [0.5, 1].map((share) =>
          quantile(
            times.map((pair) => pair[part]),
            share,
          ),
        ),
      ),
    ]);
    await page.close();
  }
  printTable(
    'A jump to a random frame',
    ['States', 'Frames', 'In place, median, ms', 'Slowest, ms', 'Painted, median, ms', 'Slowest, ms'],
    rows,
  );
  target(
    'every jump is painted within 100 ms',
    rows.every((row) => row[5] <= 100),
  );
}

async function memory(open) {
  const page = await open({ source: SMALL, steps: STEPS });
  await page.locator('.view-lines').click();
  const session = await page.context().newCDPSession(page);
  const random = seededRandom(5);
  const word = () => Array.from({ length: 2 + randomBelow(random, 4) }, () => 'abcde'[randomBelow(random, 5)]).join('');
  const rows = [];
  for (let edits = 1; edits <= 1000; edits++) {
    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.insertText(`(${word()} + ${word()})*${word()} + ${word()}`);
    await page.waitForTimeout(60);
    if (edits % 250 > 0) continue;
    await page.waitForTimeout(2500);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const { nodes, jsEventListeners } = await session.send('Memory.getDOMCounters');
    rows.push([edits, (usedSize + backingStorageSize) / 2 ** 20, await heapOfWorkers(page), nodes, jsEventListeners]);
  }
  await page.close();
  printTable(
    'Memory while editing',
    ['Edits', 'The page’s heap, MB', 'The workers’, MB', 'DOM nodes', 'Listeners'],
    rows,
  );
  target(
    'nothing grows by a tenth from edit 250 to edit 1,000',
    [1, 2, 3, 4].every((column) => rows.at(-1)[column] < 1.1 * rows[0][column]),
  );
}

export const loading = () => inBrowser(firstVisit);
export const motion = () => inBrowser(smoothness);
export const jumping = () => inBrowser(jumps);
export const editing = () => inBrowser(memory);
