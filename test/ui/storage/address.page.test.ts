import { describe, expect, test, vi } from 'vitest';
import { decodeLink } from '../../../src/teaching/document/document';
import { stemOf } from '../../../src/ui/components/save-document';
import { linkTo } from '../../../src/ui/components/share-link';
import { FakeStorage } from '../../support/browser';
import { quotient } from '../../support/command-line';
import { linkOf, savedOf } from '../../support/documents';
import { visit } from '../../support/page';
import { database } from '../../support/page-memory';

describe('a link', () => {
  test('from the command line opens at the first frame, paused', async () => {
    const link = quotient('link', '--regex', 'a*b', '--steps', 'equiv-left', '--base', 'https://example.org/').stdout;
    const tab = await visit(link.trim().split('#')[1]);
    expect(await tab.stages()).toEqual([expect.stringContaining('Position'), expect.stringContaining('left')]);
    expect(tab.page.useView.getState()).toMatchObject({ index: 0, isPlaying: false });
  });

  test.each([
    ['cut off', (link) => link.slice(0, -20)],
    ['damaged', (link) => link.replace('v2.', 'v2.x')],
    ['later version', (link) => link.replace('v2.', 'v9.')],
  ])('that is bad says “%s”, and the work and its address stay', async (message, spoil) => {
    const good = linkOf({ source: 'abc' });
    const tab = await visit(good);
    await tab.follow(spoil(good));
    expect([tab.messages, tab.source, tab.hash]).toEqual([expect.stringContaining(message), 'abc', good]);
    expect((await (await visit(spoil(good))).look()).texts('.notice')).toEqual([expect.stringContaining(message)]);
  });

  test('is made of the page’s address and the document, or refused if no browser would open it', async () => {
    const tab = await visit();
    const { url } = await tab.act(() => linkTo(savedOf({ source: 'ab' })));
    expect(decodeLink(url.split('#')[1]).workbench.example.source).toBe('ab');
    let seed = 1;
    const noise = Array.from({ length: 220_000 }, () => (seed = (seed * 48_271) % 2_147_483_647).toString(36)).join('');
    expect(await tab.act(() => linkTo(savedOf({ source: noise })))).toMatchObject({
      kind: 'refused',
      reason: expect.stringContaining('1 MB'),
    });
  });
});

test('if the browser refuses a write to the address bar, the work goes on and the address catches up', async () => {
  const tab = await visit({ source: 'ab' });
  const before = tab.hash;
  tab.refusesHistory = true;
  await tab.type('abcd');
  expect([tab.hash, tab.states().length]).toEqual([before, 5]);
  tab.refusesHistory = false;
  await tab.wait(3_000);
  expect((await (await visit(tab.hash)).stages())[0]).toContain('5 states');
});

test.each([
  [{ fileName: 'sheet 1.quotient.json' }, 'sheet-1'],
  [{ title: '../Größe: <b>' }, 'Größe-b'],
  [{}, 'automaton'],
])('the files of a document with %o are called %s', (fields, stem) =>
  expect(stemOf(savedOf({ source: 'a', ...fields }))).toBe(stem),
);

describe('a large source', () => {
  const large = (state) => `initial ${state}\nfinal ${state}\n${'# A remark\n'.repeat(10_000)}`;
  const entryFor = (tab, title) => tab.act((page) => page.workEntries().find((entry) => entry.title === title));

  test('has a short address, which a reload and Back open with its steps', async () => {
    const tab = await visit();
    await tab.drop('large.nfa', large('p'));
    await tab.act((page) => page.setSteps(['reverse']));
    expect(tab.hash).toMatch(/^local\.\w+\.v2\..{1,400}$/);
    await tab.reload();
    expect([tab.source === large('p'), tab.page.currentExample().steps, database.size]).toEqual([true, ['reverse'], 1]);
    await tab.follow(linkOf({ source: 'other' }));
    await tab.go(-1);
    expect([tab.source === large('p'), tab.states()]).toEqual([true, ['p']]);
  });

  test('is in My work by its name, stays out of the local storage, and opens from there whole', async () => {
    const tab = await visit();
    await tab.drop('large.nfa', large('p'));
    await tab.act((page) => page.setSteps(['reverse']));
    await tab.follow(linkOf({ source: 'other' }));
    await tab.reload();
    expect(JSON.stringify(tab.local)).not.toContain('A remark');
    const entry = await entryFor(tab, 'large.nfa');
    await tab.act((page) => page.openEntry(entry));
    expect([tab.source === large('p'), tab.page.currentExample().steps]).toEqual([true, ['reverse']]);
  });

  test('goes to another browser in the file of My work, and not by its address', async () => {
    const home = await visit();
    await home.drop('large.nfa', large('p'));
    const file = await home.act((page) => page.myWorkAsText());
    await home.act((page) => page.clearDatabase());
    const away = await visit(home.hash);
    expect(away.messages).toContain('a large file that isn’t stored in this browser');
    await away.drop('my-work.quotient.json', file);
    const entry = await entryFor(away, 'large.nfa');
    await away.act((page) => page.openEntry(entry));
    expect(away.source === large('p')).toBe(true);
  });

  test('that was worked on is not pushed out by the edits to another', async () => {
    const tab = await visit();
    await tab.drop('first.nfa', large('p'));
    await tab.act((page) => page.setSteps(['reverse']));
    await tab.drop('second.nfa', large('q'));
    for (let count = 1; count <= 12; count++) await tab.type(large('q') + '#'.repeat(count));
    const entry = await entryFor(tab, 'first.nfa');
    await tab.act((page) => page.openEntry(entry));
    expect([tab.messages, tab.source === large('p')]).toEqual(['', true]);
    expect(database.size).toBeLessThan(12);
  });

  test('that the browser won’t store is told of, and works on', async () => {
    const tab = await visit();
    vi.spyOn(database, 'set').mockImplementationOnce(() => {
      throw new DOMException('', 'QuotaExceededError');
    });
    await tab.drop('large.nfa', large('refused'));
    expect([tab.messages, tab.states()]).toEqual([expect.stringContaining('a reload will lose'), ['refused']]);
  });

  test('is forgotten when the browser is cleared', async () => {
    const tab = await visit();
    await tab.drop('large.nfa', large('p'));
    expect(database.size).toBe(1);
    await tab.act((page) => page.clearBrowser());
    expect(database.size).toBe(0);
    expect((await visit(tab.hash)).messages).toContain('a large file that isn’t stored in this browser');
  });
});

describe('the storage', () => {
  const WARNING = 'storage is full or switched off';

  test('that is switched off is told of at the first change, and the page works on', async () => {
    const refuse = () => {
      throw new DOMException('', 'SecurityError');
    };
    const tab = await visit('', new Proxy({}, { get: refuse, ownKeys: refuse }));
    expect(tab.messages).toBe('');
    await tab.type('abc');
    expect([tab.messages, await tab.text('Result')]).toEqual([
      expect.stringContaining(WARNING),
      expect.stringContaining('4 → 4'),
    ]);
  });

  test('that is full is told of once, and no longer when there is room', async () => {
    const local = new FakeStorage();
    const tab = await visit('', local);
    local.limitTo(0);
    await tab.type('abc');
    await tab.press('Dismiss');
    await tab.type('abcd');
    expect(tab.messages).toBe('');
    for (const [room, isTold] of [
      [Infinity, false],
      [0, true],
      [Infinity, false],
    ]) {
      local.limitTo(room);
      await tab.type(`${tab.source}a`);
      expect(tab.messages.includes(WARNING)).toBe(isTold);
    }
  });
});
