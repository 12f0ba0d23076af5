import { vi } from 'vitest';

// Just enough of a browser for the page's state and storage: tabs with a history each, and one local storage.

export class FakeStorage {
  #room = Infinity;

  /** In characters. With 0 it refuses every write, as when it is switched off. */
  limitTo(room) {
    this.#room = room;
  }
  getItem(key) {
    return Object.hasOwn(this, key) ? this[key] : null;
  }
  setItem(key, value) {
    if (JSON.stringify({ ...this, [key]: value }).length > this.#room) throw new DOMException('', 'QuotaExceededError');
    this[key] = value;
  }
  removeItem(key) {
    delete this[key];
  }
}

const MODULES = import.meta.glob('../../src/ui/{state,storage}/*.ts');

/** The page's modules afresh, as each tab has its own, with all their exports in one object. */
export async function loadPage() {
  vi.resetModules();
  const page = {};
  for (const load of Object.values(MODULES)) Object.assign(page, await load());
  return page;
}

const settled = () => new Promise(setImmediate);

export class Tab {
  entries = [{ hash: '', state: null }];
  index = 0;
  session = new FakeStorage();
  timers = new Map();

  /** `page` is from `loadPage`. Only one tab at a time may have it. */
  constructor(page, local) {
    Object.assign(this, { page, local });
  }

  get hash() {
    return this.entries[this.index].hash;
  }

  get document() {
    return this.page.useDocument.getState();
  }

  get notices() {
    return this.page.useNotices.getState().notices;
  }

  /** Does something with this tab's globals. A moment passes before it. */
  async act(deed) {
    vi.setSystemTime(Date.now() + 2);
    const write = (state, url) =>
      (this.entries[this.index] = { hash: url?.slice(1) ?? this.hash, state: structuredClone(state) });
    const globals = {
      localStorage: this.local,
      sessionStorage: this.session,
      document: { hidden: false },
      location: Object.defineProperty({ href: '', replace: () => (this.isRestarted = true) }, 'hash', {
        get: () => this.hash && `#${this.hash}`,
      }),
      history: Object.defineProperty(
        {
          replaceState: (state, _, url) => write(state, url),
          pushState: (state, _, url) => (this.push(''), write(state, url)),
        },
        'state',
        { get: () => this.entries[this.index].state },
      ),
      addEventListener: (...listening) => this.events.addEventListener(...listening),
      setTimeout: (callback) => (this.timers.set(callback, callback), callback),
      clearTimeout: (timer) => this.timers.delete(timer),
    };
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    const result = await deed(this.page);
    await settled();
    return result;
  }

  push(hash) {
    this.entries = [...this.entries.slice(0, ++this.index), { hash, state: null }];
  }

  fire(type, more) {
    return this.act(() => this.events.dispatchEvent(Object.assign(new Event(type), more)));
  }

  async load(hash = this.hash, type = 'navigate') {
    if (type === 'navigate') this.entries[this.index] = { hash, state: null };
    [this.events, this.life] = [new EventTarget(), new AbortController()];
    vi.spyOn(performance, 'getEntriesByType').mockReturnValue([{ type }]);
    this.page.useShelf.setState({ unsaved: new Map() });
    this.page.useNotices.setState({ notices: [] });
    await this.act((page) => page.followAddressAndStorage(this.life.signal));
    return this;
  }

  async close() {
    await this.fire('pagehide');
    this.life.abort();
    this.timers.clear();
  }

  async reload() {
    await this.close();
    await this.load(this.hash, 'reload');
  }

  follow(hash) {
    if (hash === this.hash) return undefined;
    this.push(hash);
    return this.fire('hashchange');
  }

  /** Back is -1, and Forward 1. */
  go(step) {
    if (!this.entries[this.index + step]) return undefined;
    this.index += step;
    return this.fire('hashchange');
  }

  /** Lets the address catch up. */
  wait() {
    const waiting = [...this.timers.values()];
    this.timers.clear();
    return this.act(() => waiting.forEach((callback) => callback()));
  }

  /** Hears of what the other tabs have stored. */
  hear() {
    return this.fire('storage', { key: 'any' });
  }
}
