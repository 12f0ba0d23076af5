import { expect, test } from './workbench';

const TABLE = '| State | a | b |\n|---|---|---|\n| →p | {p} | {p, q} |\n| q | {r} | ∅ |\n| *r | ∅ | ∅ |';

const understood = (page) => page.getByLabel('What was understood');

test('the readers of other formats are fetched only for a text that needs them', async ({ app, page }) => {
  const fetched = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await app.open({ source: 'ab' });
  expect(fetched.filter((url) => /\/import-/.test(url))).toEqual([]);
  await app.paste(TABLE);
  await expect(understood(page)).toContainText('ba, aba, bba');
  await app.paste("NFA(transitions={'p': {'x': {'p'}}}, initial_state='p', final_states={'p'})");
  await expect(understood(page)).toContainText('ε, x, xx');
  expect(fetched.filter((url) => /\/import-/.test(url))).not.toEqual([]);
});

test('the Table tab can be copied into the editor', async ({ app, page }) => {
  for (const source of ['(a+b)*abb', 'the|quick|brown|fox', '[^a]b.']) {
    await app.open({ source, steps: ['equiv-left'], at: { stage: 1, frame: 'last' } });
    await expect(app.editor).toHaveText(source);
    await expect(app.stages).toHaveCount(2);
    await expect(understood(page)).not.toContainText('a transition table');
    const words = await understood(page).getByRole('definition').last().innerText();
    const [, sizes] = /(\d+ states · [\d,]+ transitions)/.exec(await app.stages.last().innerText());
    await page.getByRole('tab', { name: 'Table' }).click();
    const copied = await page.getByRole('region', { name: 'Transitions' }).evaluate((table) => {
      getSelection().selectAllChildren(table);
      return String(getSelection());
    });
    await app.paste(copied);
    await expect(understood(page)).toContainText('a transition table');
    await expect(app.stages.first()).toContainText(sizes);
    if (!source.includes('.')) await expect(understood(page).getByRole('definition').last()).toHaveText(words);
  }
});
