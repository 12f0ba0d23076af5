import { readFileSync } from 'node:fs';
import { expect, test } from './workbench';

const START = 'initial s\nfinal f\ns a p\ns b q\ns d r\np c f\nq c f\nr e f';
const BY_HAND = { source: '', place: 'by-hand', hand: { start: START } };

const showing = async (app, names) => {
  await expect.poll(() => app.stateNames()).toEqual(names);
  await app.drawn();
};

test('a wrong merge by dragging can be undone and redone', async ({ app, page }) => {
  await app.open(BY_HAND);
  await app.dragOnto('p', 'r');
  await expect(app.caption).toContainText(/The language has changed: the word (ae|dc) is accepted now/);
  await expect(app.button('Why has the language changed?')).toBeVisible();
  await app.button('Undo').click();
  await showing(app, ['f', 'p', 'q', 'r', 's']);
  await expect(app.button('Why has the language changed?')).toBeHidden();
  await page.keyboard.press('ControlOrMeta+Y');
  await showing(app, ['f', 'q', 's', '{p,r}']);
});

test('a right merge by keyboard alone', async ({ app, page }) => {
  await app.open({ source: START });
  const tabTo = async (target) => {
    while (!(await target.evaluate((element) => element === document.activeElement))) await page.keyboard.press('Tab');
  };
  await tabTo(page.getByRole('link', { name: 'By hand' }));
  await page.keyboard.press('Enter');
  await expect(app.caption).toHaveText('The automaton has 5 states and 6 transitions.');
  await app.drawn();
  const canvas = page.getByRole('application', { name: 'Canvas' });
  await tabTo(canvas);
  for (const name of ['p', 'q']) {
    while (!(await canvas.innerText()).startsWith(`State ${name}`)) await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
  }
  await page.keyboard.press('m');
  await expect(app.caption).toContainText('Merge p and q. This is safe: the two states accept the same words');
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 800 } });

  test('a blank canvas is in reach without scrolling, and a right merge is made by touch', async ({ app, page }) => {
    await app.open(BY_HAND);
    await expect(app.button('Blank canvas')).toBeInViewport({ ratio: 1 });
    const [from, to] = [await app.spotOf('p'), await app.spotOf('q')];
    const screen = await page.context().newCDPSession(page);
    const touch = (type, share) =>
      screen.send('Input.dispatchTouchEvent', {
        type,
        touchPoints:
          share === undefined ? [] : [{ x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }],
      });
    await touch('touchStart', 0);
    for (const share of [0.3, 0.6, 0.9, 1]) await touch('touchMove', share);
    await touch('touchEnd');
    await expect(app.caption).toContainText('Merge p and q. This is safe: the two states accept the same words');
  });
});

test('a drawing and its text stay in step', async ({ app, page }) => {
  await app.open(BY_HAND);
  await app.button('Blank canvas').click();
  await showing(app, []);
  await app.button('Add state').click();
  await showing(app, ['q0']);
  await app.canvas.dblclick({ position: { x: 480, y: 120 } });
  await showing(app, ['q0', 'q1']);
  await app.click('q0', 'q1');
  await app.button('Transition').click();
  await page.keyboard.type('a, b\n');
  await app.click('q1');
  await app.button('Final').click();
  await app.click('q1');
  await page.keyboard.press('r');
  await page.keyboard.type('the end\n');
  await expect(app.editor).toHaveText(/initial\sq0.*final\s"the\send".*q0\sa,b\s"the\send"/);

  await showing(app, ['q0', 'the end']);
  await app.click('the end');
  await page.keyboard.press('Backspace');
  await showing(app, ['q0']);
  await app.type('initial x\nx a y');
  await showing(app, ['x', 'y']);
  await app.button('Undo').click();
  await showing(app, ['q0']);
});

test('Why? tells what holds, the computer wins the game that it can, and hints come in three grades', async ({
  app,
  page,
}) => {
  await app.open(BY_HAND);
  await page.getByRole('tab', { name: 'Why?' }).click();
  await app.click('p', 'r');
  const equivalence = page.getByRole('region', { name: 'Right' }).getByRole('listitem').first();
  await expect(equivalence).toContainText('State p accepts c, but r doesn’t.');
  await equivalence.getByRole('button', { name: 'Duplicator' }).click();
  await expect(app.caption).toContainText(
    'can’t copy that move. Spoiler wins. That is as expected, because p and r are not right-equivalent.',
  );
  await app.button('Leave the game').click();

  await expect(page.getByRole('region', { name: 'Score' })).toContainText(
    'The rules can reach 4 states. A minimal NFA has 4 states.',
  );
  const hint = page.getByRole('status', { name: 'Hint' });
  for (const [button, text] of [
    ['Hint', 'There is an allowed move'],
    ['Where?', 'Look at state q'],
    ['Which move?', 'Merge q and p'],
  ]) {
    await app.button(button).click();
    await expect(hint).toContainText(text);
  }
});

test('two paths show their gain before they are folded', async ({ app, page }) => {
  await app.open({ ...BY_HAND, hand: { start: 'initial s\nfinal f\ns x p\np a,b q\nq x f\ns y r\nr a,b t\nt y f' } });
  await app.button('Fold paths').click();
  await app.click('p', 'q');
  await expect(page.getByText('First path: p, q. When it is complete, press “Other path”.')).toBeVisible();
  await app.button('Other path').click();
  await app.click('r', 't');
  await expect(page.getByText('This fold saves 2 transitions.')).toBeVisible();
  await page.getByRole('group', { name: 'Fold paths' }).getByRole('button', { name: 'Fold' }).click();
  await showing(app, ['f', 'p|r', 'q|t', 's']);
});

test('an exercise goes from teacher to student and back, and its texts stay text', async ({ app, page }) => {
  const [title, name] = ['<img src=x onerror=alert(1)>', '=<b>Kim</b>'];
  await app.open({ source: START });
  await app.button('Share').click();
  await app.button('Set an exercise').click();
  await page.getByLabel('Title').fill(title);
  await app.button('Students’ link').click();
  const exercise = await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue();

  const openAfresh = async () => {
    await page.goto('about:blank');
    await page.goto(exercise);
    await app.drawn();
  };
  await openAfresh();
  await expect(page.getByRole('heading', { name: title })).toBeVisible();
  const verdict = page.getByRole('status', { name: 'Verdict' });
  await expect(verdict).toContainText('Not yet. You have 5 states, and the goal is 4.');
  await app.dragOnto('p', 'q');
  await expect(verdict).toContainText('Solved.');
  await app.button('Hand in').click();
  await page.getByLabel('Your name').fill(name);
  await app.button('Make the link').click();
  const answer = await page.getByRole('textbox', { name: 'Link' }).inputValue();

  await openAfresh();
  await app.button('Mark answers').click();
  await page.getByRole('textbox', { name: 'Links' }).fill(answer);
  await expect(page.getByRole('row')).toContainText(['Student', `${name}11`]);
  const saved = page.waitForEvent('download');
  await app.button('Download all marks').click();
  expect(readFileSync(await (await saved).path(), 'utf8')).toContain(`"'${name}","1",1,1,"You reached 4 states`);
});
