import { beforeEach, expect, test, vi } from 'vitest';
import { notePointerUse, useShortcuts } from '../../../src/ui/components/keyboard';
import { setCharacterKeys } from '../../../src/ui/state/screen';

vi.mock('react', async (original) => ({
  ...(await original()),
  useEffect: (effect) => effect(),
  useEffectEvent: (handler) => handler,
}));

class Element {
  constructor(tag) {
    this.closest = (selector) => (selector.split(', ').includes(tag) ? this : null);
  }
}

/** Tells whether the key ran its shortcut, which also keeps it from the browser. */
function press(key, { on = 'body', ...more } = {}) {
  const [run, preventDefault] = [vi.fn(), vi.fn()];
  vi.stubGlobal('addEventListener', (_, listen) => listen({ key, target: new Element(on), preventDefault, ...more }));
  useShortcuts([{ keys: ['l', ' ', 'End'], run }]);
  expect(preventDefault.mock.calls.length).toBe(run.mock.calls.length);
  return run.mock.calls.length > 0;
}

beforeEach(() => {
  vi.stubGlobal('Element', Element);
  setCharacterKeys(true);
});

test('a letter is a shortcut in either case, but not with a modifier, nor once it has been handled', () => {
  expect([press('l'), press('L'), press('x')]).toEqual([true, true, false]);
  for (const flag of ['ctrlKey', 'metaKey', 'altKey', 'defaultPrevented'])
    expect(press('l', { [flag]: true })).toBe(false);
});

test.each(['textarea', 'select', '.modal', '.monaco-editor'])('%s keeps its keys', (on) =>
  expect([press('l', { on }), press('End', { on })]).toEqual([false, false]),
);

test('the keys of one character can be switched off, and the others work on', () => {
  setCharacterKeys(false);
  expect([press('l'), press(' '), press('End')]).toEqual([false, true, true]);
});

test('Space presses a button that Tab has gone to, but not one that the mouse left behind', () => {
  notePointerUse();
  expect(press(' ', { on: 'button' })).toBe(true);
  press('Tab');
  expect([press(' ', { on: 'button' }), press(' ')]).toEqual([false, true]);
});
