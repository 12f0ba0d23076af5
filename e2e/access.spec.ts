import { defaultSetup } from '../src/lab/experiments/experiments';
import { auditThemes } from './audit';
import { expect, test } from './workbench';

test.describe('axe finds nothing in either theme', () => {
  test('in the workbench', async ({ app, page }) => {
    await app.open({
      source: 'xabx + yaby',
      steps: ['equiv-right', 'preorder', 'procedures'],
      words: ['xabx', 'xaby'],
      at: { stage: 1, frame: 4 },
    });
    await app.editor.waitFor();
    await auditThemes(page, 'a split');
    await page.keyboard.press('End');
    for (const name of ['Why?', 'Words', 'Table', 'Why reduce']) {
      await page.getByRole('tab', { name, exact: true }).click();
      await page.getByRole('tabpanel', { name, exact: true }).locator('*').first().waitFor();
      await auditThemes(page, name);
    }
  });

  test('in its dialogs', async ({ app, page }) => {
    await app.open();
    for (const name of ['Add a step', 'Export', 'Share', 'Keys', 'Compare']) {
      await app.button(name).click();
      await page.getByRole('dialog').locator('input, select, .small-figure').first().waitFor();
      await auditThemes(page, name);
      await page.keyboard.press('Escape');
    }
  });

  test('in the lessons, by hand and in the Lab', async ({ app, page }) => {
    await app.visit({ source: 'ab', place: 'lab', lab: { ...defaultSetup('slides'), sizes: [5, 10], samples: 4 } });
    await page.locator('.targets circle').last().waitFor();
    await auditThemes(page, 'the Lab');
    await page.getByRole('link', { name: 'Lessons' }).click();
    await page.locator('.small-figure').first().waitFor();
    await auditThemes(page, 'the course');
    await page.getByText('Spot the bug').first().click();
    await app.button('Page 3').click();
    await app.button('Do it for me').click();
    await expect(app.caption).toContainText('The language has changed');
    await app.button('Why is move 1 wrong?').click();
    await app.caption.getByRole('button', { name: 'language' }).click();
    await page.getByRole('dialog', { name: 'Glossary' }).getByRole('img').waitFor();
    await auditThemes(page, 'a wrong move, and the glossary');
  });
});

test('every stop of the Tab key shows its focus', async ({ app, page }) => {
  await app.open();
  await app.editor.waitFor();
  const seen = new Set();
  for (let press = 0; press < 50; press++) {
    await page.keyboard.press('Tab');
    const { name, isShown } = await page.evaluate(() => {
      const element = document.activeElement;
      const { outlineStyle, outlineWidth } = getComputedStyle(element.closest('.editor') ?? element);
      return {
        name: element.ariaLabel ?? element.textContent,
        isShown: element === document.body || (outlineStyle !== 'none' && parseFloat(outlineWidth) > 0),
      };
    });
    expect.soft(isShown, name).toBe(true);
    seen.add(name);
  }
  expect([...seen]).toEqual(expect.arrayContaining(['Share', 'Canvas', 'Play', 'Timeline']));
});
