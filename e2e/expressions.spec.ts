import { expect, test } from './workbench';

test('the deepest expressions reach the page', async ({ app }) => {
  await app.open();
  await app.paste(`a${'*'.repeat(999)}`);
  await expect(app.stages.first()).toContainText('2 states');
  await app.paste(`${'(a|'.repeat(1000)}.${')'.repeat(1000)}`);
  await expect(app.stages.first()).toContainText('1,002 states');
  await app.paste(`${'(?:a|λ'.repeat(1000)}.${')?'.repeat(1000)}`);
  await expect(app.stages.first()).toContainText('2,002 states');
  await app.paste(`${'(a+b'.repeat(1000)}${')'.repeat(1000)}`);
  await expect(app.stages.first()).toContainText('2,001 states');
  await app.paste('a{0,20000}');
  await app.addStep('simplify');
  await expect(app.stages).toContainText(['20,000 letters', '20,001 states']);
});

test('Compare shows four automata and the positions that a state stands for, and Tree the measures', async ({
  app,
  page,
}) => {
  await app.open({ source: '(a+b)(a*+ba*+b*)*' });
  await app.button('Compare').click();
  const card = (name) => page.getByRole('region', { name, exact: true });
  await expect(card('Position automaton')).toContainText('7 states · 22 transitions · not deterministic · homogeneous');
  await expect(page.getByRole('dialog').getByRole('img')).toHaveCount(4);
  await card('Follow automaton').getByText('{4,5}').hover();
  await expect(page.getByText('stands for positions 4 and 5')).toBeVisible();
  await expect(card('Position automaton').locator('[data-pointed]')).toHaveText(['4', '5']);
  await card('Thompson’s automaton').getByRole('button', { name: 'Use it' }).click();
  await expect(app.stages).toContainText(['Thompson']);

  await app.open({ source: '(a*b*)*' });
  await app.button('Tree').click();
  await expect(page.getByRole('img', { name: 'The tree of (a*b*)*' })).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText('in star normal formno');
});

test('a word that is typed runs forwards and back with its states lit, and is listed', async ({ app, page }) => {
  await app.open({ source: '(a+b)*ab', steps: ['reverse'] });
  await page.getByRole('tab', { name: 'Words' }).click();
  await page.getByRole('textbox', { name: 'Word', exact: true }).fill('ab');
  await page.keyboard.press('Enter');
  await expect(app.caption).toContainText('so the word is accepted');
  await page.keyboard.press('ArrowLeft');
  await expect(app.caption).toHaveText('Reading a leads from 0 to 1 and 3.');
  await expect.poll(() => app.stateNames('.state.focus')).toEqual(['1', '3']);
  await page.keyboard.press('Escape');
  await expect(app.caption).toContainText('This is the position automaton');
  await expect(app.button('Position automaton accepts ab')).toBeVisible();
});

test('Why reduce gives each stage’s DFA and tables', async ({ app, page }) => {
  await app.open();
  await page.getByRole('tab', { name: 'Why reduce' }).click();
  const figures = (name) => page.getByRole('region', { name }).getByRole('definition');
  await expect(figures('Position automaton')).toHaveText(['n = 13, |A| = 5', '11', '40,960', '8,197', '1']);
  await expect(figures('left-equivalent')).toHaveText(['n = 4, |A| = 5', '4', '80', '21', '1']);
});
