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

/** The page's modules, with all their exports in one object. */
export async function pageWith(more) {
  const page = {};
  for (const load of Object.values({ ...MODULES, ...more })) Object.assign(page, await load());
  return page;
}

/** The same afresh, as each tab has its own. */
export function loadPage() {
  vi.resetModules();
  return pageWith({});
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
    for (const [name, value] of Object.entries(this.globals())) vi.stubGlobal(name, value);
    const result = await deed(this.page);
    await settled();
    return result;
  }

  globals() {
    const write = (state, url) => {
      if (this.refusesHistory) throw new DOMException('Too many writes', 'SecurityError');
      this.entries[this.index] = { hash: url?.slice(1) ?? this.hash, state: structuredClone(state) };
    };
    return {
      localStorage: this.local,
      sessionStorage: this.session,
      document: { hidden: false },
      location: Object.defineProperty({ href: '', replace: () => (this.isRestarted = true) }, 'hash', {
        get: () => this.hash && `#${this.hash}`,
        set: (hash) => (this.push(hash), this.events.dispatchEvent(new Event('hashchange'))),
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
      setTimeout: (callback, ms = 0) => (this.timers.set(callback, ms), callback),
      clearTimeout: (timer) => this.timers.delete(timer),
    };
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
    await this.act(() => this.start(this.life.signal));
    return this;
  }

  start(signal) {
    return this.page.followAddressAndStorage(signal);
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
  wait(ms = Infinity) {
    return this.act(() => this.ring(ms));
  }

  /** Calls the timers that were set for at most this long, and tells whether there were any. */
  ring(ms) {
    const due = [...this.timers].filter(([, delay]) => delay <= ms);
    for (const [callback] of due) if (this.timers.delete(callback)) callback();
    return due.length > 0;
  }

  /** Hears of what the other tabs have stored. */
  hear() {
    return this.fire('storage', { key: 'any' });
  }
}
