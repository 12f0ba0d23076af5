import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

const WCAG_22_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
const RULES_ON_COLOUR = ['color-contrast', 'link-in-text-block'];

export async function audit(page, view, runOnly = WCAG_22_AA) {
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .options({ runOnly, resultTypes: ['violations'] })
    .analyze();
  const findings = violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
  expect.soft(findings, view).toEqual([]);
}

/** The themes differ only in colour, so the dark one gets just the rules that look at that. */
export async function auditThemes(page, view) {
  await audit(page, view);
  await followSystemTo(page, 'dark');
  await audit(page, `${view}, dark`, RULES_ON_COLOUR);
  await followSystemTo(page, 'light');
}

async function followSystemTo(page, colorScheme) {
  await page.emulateMedia({ colorScheme });
  await page.waitForFunction(
    (theme) =>
      document.documentElement.dataset.theme === theme &&
      !document.getAnimations().some((own) => own instanceof CSSTransition),
    colorScheme,
  );
}
