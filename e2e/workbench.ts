import { expect } from '@playwright/test';
import { linkOf } from '../test/support/documents';
import { startServer } from '../test/support/server';
import { testInSharedTab } from './shared-tab';

/** The page, in the words of a user's actions. */
export class Workbench {
  constructor(page) {
    this.page = page;
    this.caption = page.getByRole('status', { name: 'Caption' });
    this.slider = page.getByRole('slider', { name: 'Timeline' });
    this.result = page.getByRole('region', { name: 'Result' });
    this.stages = page.getByRole('list', { name: 'Pipeline' }).getByRole('listitem');
    this.editor = page.locator('.view-lines');
    this.canvas = page.locator('.canvas-surface');
  }

  button(name) {
    return this.page.getByRole('button', { name, exact: true });
  }

  alert(text) {
    return this.page.getByRole('alert').filter({ hasText: text });
  }

  async visit(document) {
    await this.page.goto(document ? `./#${linkOf(document)}` : './');
  }

  async open(document) {
    await this.visit(document);
    await this.drawn();
  }

  async drawn() {
    await expect(this.canvas).toHaveAttribute('aria-busy', 'false');
    await expect(this.page.locator('.laying-out')).toBeHidden();
  }

  async type(text) {
    await this.editor.click();
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.insertText(text);
  }

  async paste(text) {
    await this.page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
    await this.editor.click();
    await this.page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
    for (const key of ['A', 'V']) await this.page.keyboard.press(`ControlOrMeta+${key}`);
  }

  async addStep(search) {
    await this.button('Add a step').click();
    await this.page.getByPlaceholder('Search the steps').fill(search);
    await this.page.keyboard.press('Enter');
  }

  async stepUntil(text) {
    while (!(await this.caption.innerText()).includes(text)) await this.button('Step forward').click();
    await this.drawn();
  }

  async chooseFile(name, content) {
    await this.page
      .locator('input[type=file]')
      .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  }

  async dropFile(name, text) {
    const dataTransfer = await this.page.evaluateHandle(
      ([fileName, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], fileName));
        return transfer;
      },
      [name, text],
    );
    await this.page.locator('.editor').dispatchEvent('drop', { dataTransfer });
  }

  /** Asks the Cytoscape instance, which registers itself on its container. */
  async graph(question, argument) {
    const cy = await this.page.waitForFunction(() => document.querySelector('.canvas-surface')?._cyreg?.cy);
    return cy.evaluate(question, argument);
  }

  stateNames(selector = '.state') {
    return this.graph(
      (cy, wanted) =>
        cy
          .nodes(wanted)
          .map((node) => node.data('name'))
          .sort(),
      selector,
    );
  }

  placeOf(name) {
    return this.graph((cy, id) => ({ ...cy.getElementById(id).position() }), `state ${name}`);
  }

  async pointAt(name) {
    const { x, y } = await this.spotOf(name);
    await this.page.mouse.move(x, y, { steps: 2 });
    return { x, y };
  }

  async spotOf(name) {
    const box = await this.canvas.boundingBox();
    const { x, y } = await this.graph((cy, id) => cy.getElementById(id).renderedPosition(), `state ${name}`);
    return { x: box.x + x, y: box.y + y };
  }

  async click(...names) {
    for (const name of names) {
      await this.pointAt(name);
      await this.page.mouse.down();
      await this.page.mouse.up();
    }
  }

  async dragOnto(name, other) {
    const [from, to] = [await this.spotOf(name), await this.spotOf(other)];
    await this.drag(name, to.x - from.x, to.y - from.y);
  }

  async drag(name, dx, dy) {
    const { x, y } = await this.pointAt(name);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 6 });
    await this.page.mouse.up();
  }
}

export const test = testInSharedTab.extend({
  server: [
    // Playwright reads a fixture's needs from this pattern, so it must be there.
    // eslint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const server = await startServer();
      await provide(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, provide) => provide(server.address),

  /** Also holds every test to no uncaught error and no request to another origin. */
  app: async ({ page, server }, provide) => {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.stack));
    page.on(
      'request',
      (request) =>
        /^https?:/.test(request.url()) && !request.url().startsWith(server.address) && faults.push(request.url()),
    );
    await provide(new Workbench(page));
    expect(faults).toEqual([]);
  },
});

export { expect };
