import { expect, test } from './workbench';

const EVEN = 'initial p\nfinal p\np a q\nq a p\np b p\nq b q';

test('an equation offers a comparison, whose regions have words to run on both automata', async ({ app, page }) => {
  await app.open({ source: '(ab)*a = a(ba)*' });
  await app.button('Compare the two sides').click();
  const relation = page.getByRole('status', { name: 'Relation' });
  await expect(relation).toHaveText('The two languages are equal.');
  await expect(app.caption).toContainText('The table is the proof');
  await page.getByLabel('Second expression or automaton').fill('a(ba)* + b');
  await expect(relation).toHaveText('Not equal: the first language lies inside the second.');
  await expect(app.result).toBeHidden();
  await page.getByRole('group', { name: 'Only second' }).getByRole('button', { name: 'b' }).click();
  await expect(app.caption).toContainText('Only the second automaton is in a final state');
});

test('the complement takes an alphabet that is typed', async ({ app, page }) => {
  await app.open({ source: 'a*', steps: ['complement'], at: { stage: 9, frame: 'last' } });
  await page.getByRole('button', { name: /Change the alphabet/ }).click();
  await page.getByLabel('Alphabet').fill('a, b');
  await page.keyboard.press('Enter');
  await expect(app.stages.last()).toContainText('3 states · 6 transitions');
});

test('a fooling set is judged row by row, a word is pumped, and the pumping game is won', async ({ app, page }) => {
  await app.open({ source: EVEN });
  await page.getByRole('tab', { name: 'Why?' }).click();
  const add = async (prefix, suffix) => {
    await page.getByLabel('Prefix').fill(prefix);
    await page.getByLabel('Suffix').fill(suffix);
    await app.button('Add').click();
  };
  const verdict = page.getByRole('status', { name: 'Verdict' });
  await add('b', '');
  await expect(verdict).toContainText('at least 1 state');
  await add('aa', 'b');
  await expect(verdict).toContainText('can swap their suffixes');
  await app.button('Remove row 2').click();
  await add('a', 'a');
  await expect(verdict).toContainText('so it is minimal');
  await page.getByRole('tab', { name: 'Words' }).click();
  await page.getByLabel('Word to pump').fill('aab');
  await app.button('Pump up').click();
  await expect(page.getByRole('status', { name: 'Pumped word' })).toHaveText('aa aa b');

  await app.button('Play the pumping game').click();
  await page.getByLabel('Your word').fill('aaabbb');
  await app.button('Choose').click();
  await app.button('2').click();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('you win');

  await page.getByLabel('The language').selectOption('more');
  await page.getByLabel('Your word').fill('bbbaaaaaaaaaa');
  await app.button('Choose').click();
  await page.getByLabel('Number of copies').fill('8');
  await app.button('Choose').click();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('you win');
});
