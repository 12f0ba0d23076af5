import { setMaxListeners } from 'node:events';
import { createElement } from 'react';
import { onTestFinished, vi } from 'vitest';
import { FakeStorage, pageWith, Tab } from './browser';
import { linkOf } from './documents';
import { rendered } from './markup';
import { answers, stores } from './page-memory';
import { workers, workerScope } from './workers';

// The whole page without a browser: its real start, state, storage, jobs and components. It is for the files
// named `.page.test.ts`, which get the stand-ins of `page-mocks.ts`.

const MORE = import.meta.glob([
  '../../src/ui/app/{start.ts,App.tsx}',
  '../../src/ui/features/{hand/act,hand/commands,why/game,canvas/draw,sets/practise,timeline/shortcuts}.ts',
]);

/** Longer than the page waits to write the address or to check the language, and shorter than it waits to show progress. */
const MOMENT_MS = 200;

let [modules, open] = [];

/** A tab that waits for its workers after each deed. */
class PageTab extends Tab {
  #seen;
  isDark = false;
  root = { dataset: {} };

  globals() {
    const globals = super.globals();
    return {
      ...globals,
      self: workerScope,
      document: { ...globals.document, documentElement: this.root, querySelector: () => null },
      innerWidth: 1400,
      matchMedia: (query) => ({ matches: this.isDark && query.includes('dark'), addEventListener: () => undefined }),
      requestAnimationFrame: () => undefined,
      cancelAnimationFrame: () => undefined,
    };
  }

  start(signal) {
    setMaxListeners(0, signal);
    for (const store of stores) store.setState(store.getInitialState(), true);
    return this.page.start(signal);
  }

  async act(deed) {
    this.#seen = undefined;
    let isDone = false;
    const result = super.act(deed).finally(() => (isDone = true));
    result.catch(() => undefined);
    // Reading a file takes a few turns, in which nothing is seen to be under way.
    for (let quiet = 0; quiet < 5;) {
      const isBusy = workers.busy.size > 0;
      await Promise.allSettled([...workers.busy, new Promise(setImmediate)]);
      quiet = isBusy || workers.busy.size > 0 || this.ring(MOMENT_MS) || !isDone ? 0 : quiet + 1;
    }
    return result;
  }

  async close() {
    await super.close();
    workers.jammed = undefined;
    // A page that goes takes its workers with it.
    await this.act(() => workers.threads.splice(0).forEach((thread) => thread.die()));
    this.timers.clear();
  }

  /** What the page shows now, or the content of one of its dialogs. */
  async look(component = this.page.App) {
    if (this.#seen?.component === component) return this.#seen.markup;
    answers.clear();
    this.#seen = { component, markup: await this.act(() => rendered(createElement(component))) };
    return this.#seen.markup;
  }

  async text(label) {
    return (await this.look()).part(label)?.text;
  }

  caption() {
    return this.text('Caption');
  }

  async stages() {
    return (await this.look()).part('Pipeline').texts('li');
  }

  get messages() {
    return this.notices.map(({ text }) => text).join(' ');
  }

  get source() {
    return this.page.textOf(this.document);
  }

  /** The names of the states on the canvas, or of those that have this tone. */
  states(tone) {
    const { figure } = this.page.useView.getState();
    return figure.nfa.names.filter((_, state) => !tone || figure.stateTone?.(state) === tone).sort();
  }

  /** `within` is the label of the part that the button is in. */
  async press(name, within) {
    const page = await this.look();
    const button = (within ? page.part(within) : page).button(name);
    if (!button) throw new Error(`There is no button “${name}” among: ${page.all('button').map((own) => own.name)}`);
    await this.act(() => button.handle('onClick', { currentTarget: {} }));
  }

  /** True or false is for a checkbox. */
  async fill(label, value) {
    const field = (await this.look()).field(label);
    await this.act(() => field.handle('onChange', { target: { value, valueAsNumber: Number(value), checked: value } }));
  }

  async stepUntil(text) {
    while (!(await this.caption()).includes(text)) await this.press('Step forward');
  }

  type(text) {
    return this.act((page) => page.editText(text));
  }

  /** One of the timeline's keys. */
  key(key) {
    return this.act((page) => page.TIMELINE_SHORTCUTS.find(({ keys }) => keys.includes(key)).run());
  }

  pick(...names) {
    return this.act((page) => names.forEach(page.pickState));
  }

  openTab(name) {
    return this.act((page) => page.openTab(name.replaceAll(' ', '-')));
  }

  drop(name, content) {
    return this.act((page) => page.openFiles([new File([content], name)]));
  }
}

/** Opens the page at a fragment, or at the link of some fields, with an empty local storage. The tab before it closes. */
export async function visit(address = '', local = new FakeStorage()) {
  if (open) await open.close();
  else onTestFinished(leave);
  open = new PageTab(undefined, local);
  vi.stubGlobal('matchMedia', open.globals().matchMedia);
  open.page = modules ??= await pageWith(MORE);
  return open.load(typeof address === 'string' ? address : linkOf(address));
}

async function leave() {
  await open.close();
  open = undefined;
  await modules.clearDatabase();
  workers.calls.length = 0;
  vi.unstubAllGlobals();
  vi.useRealTimers();
}
