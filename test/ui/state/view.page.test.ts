import { describe, expect, test } from 'vitest';
import { SCREEN_SHORTCUTS } from '../../../src/ui/app/shortcuts';
import { FakeStorage } from '../../support/browser';
import { visit } from '../../support/page';

const slider = async (tab) => (await tab.look()).all('input').find(({ name }) => name === 'Timeline').attributes;
const screenKey = (tab, key) => tab.act(SCREEN_SHORTCUTS.find(({ keys }) => keys.includes(key)).run);
const screenOf = (tab) => tab.page.useScreen.getState();
const pictureNamed = async (tab, words) =>
  (await tab.look())
    .all('[aria-label]')
    .find(({ name, attributes }) => attributes.role === 'img' && name.includes(words));
const FIRST_STEP = { stage: 1, frame: 0 };

describe('the timeline', () => {
  test('has keys for each step’s result, and for its ends', async () => {
    const tab = await visit();
    const sizes = [];
    for (const key of ['.', '.', '.', ',', 'Home', 'End'])
      sizes.push(await tab.key(key).then(() => tab.states().length));
    expect(sizes).toEqual([13, 5, 4, 5, 13, 4]);
  });

  test('opens a round pair by pair and closes it again, and a reload keeps the place', async () => {
    const tab = await visit({ source: 'aab + aac', steps: ['sim-right'], at: FIRST_STEP });
    await tab.stepUntil('can read a too');
    const cells = (await tab.look()).part('Does the column simulate the row?').all('[data-role]');
    expect(cells.filter(({ attributes }) => attributes['data-role'] === 'current').map(({ text }) => text)).toEqual([
      '×',
    ]);
    expect(tab.states('focus')).toHaveLength(2);
    await tab.press('Step forward');
    await tab.reload();
    const [round, { max }] = [await tab.caption(), await slider(tab)];
    expect(round).toContain('Round 1 crosses out');
    await tab.press('Show in detail');
    expect(await tab.caption()).toContain('can read a too');
    expect(Number((await slider(tab)).max)).toBeGreaterThan(Number(max));
    await tab.press('Skip the detail');
    expect(await tab.caption()).toBe(round);
  });

  test('asks for predictions, and says whether each was right', async () => {
    const source = 'initial s\nfinal f\ns a p\ns b q\ns d r\np c f\nq c f\nr e f';
    const tab = await visit({ source, steps: ['equiv-right'], at: FIRST_STEP });
    await tab.fill('Predict', true);
    await tab.press('Step forward');
    expect(await tab.caption()).toContain('Which block does this test split?');
    await tab.press('Block A');
    expect(await tab.caption()).toContain('Right. Score: 1 of 1.');
    await tab.stepUntil('Which two states merge next?');
    await tab.pick('p', 'r');
    await tab.press('These two');
    expect(await tab.caption()).toContain('No, this step doesn’t merge p and r. Score: 1 of 2. States p and q');
  });
});

describe('beside its sentence, a frame shows', () => {
  test('the tree that is being rewritten', async () => {
    const tab = await visit({ source: '(a*b*)*' });
    await tab.act((page) => page.setSteps(['star-normal-form']));
    expect(await tab.caption()).toContain('(a + b)* is in star normal form');
    await tab.press('Step back');
    await tab.press('Show in detail');
    await tab.stepUntil('b* becomes b');
    expect(await pictureNamed(tab, 'The tree of (a + b)*')).toBeDefined();
  });

  test('the subset table as it fills, where the dead state is an option', async () => {
    const tab = await visit({ source: 'ab+aa', steps: ['determinize'], at: { stage: 1, frame: 1 } });
    expect(await tab.caption()).toContain('This set is new, so it becomes state B');
    expect((await tab.look()).part('Subsets').all('tr')).toHaveLength(3);
    await tab.fill('Keep the dead state', true);
    expect((await tab.stages()).at(-1)).toContain('5 states · 10 transitions');
  });

  test('the one pair that is marked in the table of pairs', async () => {
    const tab = await visit({ source: 'aa', steps: ['equiv-table'], at: { stage: 1, frame: 2 } });
    expect(await tab.caption()).toContain('so 0 and 1 differ too: the word a tells them apart');
    expect((await tab.look()).part('Table of pairs').texts('[data-role]')).toEqual(['1', '0', '0']);
  });

  test('a preorder’s Hasse diagram, after the pairs of round 0 in one group', async () => {
    const tab = await visit({ source: 'ab + ac + a(b+c)', steps: ['sim-right'], at: FIRST_STEP });
    await tab.press('Step forward');
    expect(await tab.caption()).toContain('Round 0 crosses out');
    await tab.press('Step forward');
    expect(await tab.caption()).toContain('No more pairs can be crossed out');
    expect((await pictureNamed(tab, 'the higher state simulates the lower')).text).toContain('2, 4, 6, 7');
  });

  test('the cover’s graph of classes and its matching', async () => {
    const tab = await visit({ source: 'cat + bat + cut + but', steps: ['equiv-cover'], at: { stage: 1, frame: 1 } });
    expect(await tab.caption()).toContain('The matching now has 1 edge');
    expect((await pictureNamed(tab, 'Right classes')).all('.figure-arrow')).toHaveLength(13);
  });

  test('the rule of a merge', async () => {
    const tab = await visit({ source: 'initial s\nfinal f\ns a p\ns a,b q\np c f\nq c,d f', steps: ['preorder'] });
    await tab.stepUntil('by rule (');
    expect(await tab.caption()).toContain(
      'by rule (iii). State q simulates p both forwards and backwards, and p lies on no cycle',
    );
  });

  test('the visits of an approximation, and the word that it gains', async () => {
    const tab = await visit({ source: 'a*b + xyz', steps: ['approximate:keep=0.7'], words: ['aab', 'ab'] });
    await tab.stepUntil('We run your 2 words');
    expect((await tab.look()).text).toContain('Visits to each state');
    await tab.stepUntil('The language has changed: x is now wrongly accepted. Precision');
  });
});

test('a test word is kept through a reload with every stage’s answer, and each answer runs it', async () => {
  const tab = await visit({ source: '(a+b)*ab', steps: ['reverse'] });
  await tab.act((page) => page.setWords(['ab']));
  await tab.reload();
  await tab.openTab('Words');
  expect(await tab.text('Shortest words')).toContain('AcceptedabRejectedε');
  for (const [button, verdict] of [
    ['Position automaton accepts ab', 'accepted'],
    ['Reverse rejects ab', 'rejected'],
  ]) {
    await tab.press(button);
    await tab.key('End');
    expect(await tab.caption()).toContain(`so the word is ${verdict}`);
  }
});

describe('pointing', () => {
  const lit = async (tab, target) => {
    await tab.act((page) => page.pointAt(target));
    return [...tab.page.useCanvas.getState().lit.names].sort();
  };

  test('at a merged state lights its members, and at a letter the state that stands for it', async () => {
    const tab = await visit({ source: 'ab + cb', steps: ['equiv-right'], at: { stage: 1, frame: 'last' } });
    expect(await lit(tab, { names: ['{1,3}'] })).toEqual(['1', '3', '{1,3}']);
    expect(await lit(tab, { names: ['3'] })).toEqual(['3', '{1,3}']);
    const origins = [...tab.page.useCanvas.getState().lit.origins];
    expect(await lit(tab, { origins })).toEqual(['{1,3}']);
  });

  test('ends with the frame, and so does a selection of states that are gone', async () => {
    const tab = await visit({ source: 'ab + cb', steps: ['equiv-right'] });
    await lit(tab, { names: ['1'] });
    await tab.pick('0', '1');
    await tab.key('End');
    expect(tab.page.useCanvas.getState()).toMatchObject({ selected: [], lit: { names: new Set() } });
  });
});

test('a state that is picked again is let go, and a third starts afresh', async () => {
  const tab = await visit();
  const selections = [];
  for (const name of '12123')
    selections.push(await tab.pick(name).then(() => tab.page.useCanvas.getState().selected.join('')));
  expect(selections).toEqual(['1', '12', '2', '', '3']);
  await tab.pick('4', '5');
  expect(tab.page.useCanvas.getState().selected).toEqual(['5']);
});

describe('the screen', () => {
  test('follows the system’s theme until the other is chosen, and again once that choice is taken back', async () => {
    const tab = await visit();
    const themeIn = async (isDark) => ((tab.isDark = isDark), await tab.reload(), tab.root.dataset.theme);
    expect([await themeIn(false), await themeIn(true)]).toEqual(['light', 'dark']);
    await tab.press('Light theme');
    expect(await themeIn(true)).toBe('light');
    await screenKey(tab, 'd');
    expect([await themeIn(true), await themeIn(false)]).toEqual(['dark', 'light']);
  });

  test('remembers that the keys of one character are off, and takes a theme where nothing can be stored', async () => {
    const tab = await visit();
    await tab.act((page) => page.setCharacterKeys(false));
    await tab.reload();
    expect(screenOf(tab).hasCharacterKeys).toBe(false);
    const full = new FakeStorage();
    full.limitTo(0);
    const other = await visit('', full);
    await screenKey(other, 'd');
    expect(other.root.dataset.theme).toBe('dark');
  });

  test('hides its panels for a lecture, and Esc leaves a running word before it leaves the lecture', async () => {
    const tab = await visit();
    await screenKey(tab, 'l');
    expect(screenOf(tab)).toMatchObject({ isLecture: true, showsInput: false, showsDetails: false });
    await tab.act((page) => page.playWord(0, [...'cat']));
    await tab.key('Escape');
    expect([tab.page.useView.getState().mode.kind, screenOf(tab).isLecture]).toEqual(['timeline', true]);
    await tab.key('Escape');
    expect(screenOf(tab)).toMatchObject({ isLecture: false, showsInput: true, showsDetails: true });
  });
});

describe('notices', () => {
  const shown = async (tab) => (await tab.look()).texts('.notice');

  test('are the newest three, each once, and each can be dismissed', async () => {
    const tab = await visit();
    await tab.act((page) => [...'abcdc'].forEach((text) => page.notify('note', text)));
    expect(await shown(tab)).toEqual(['b', 'd', 'c']);
    await tab.press('Dismiss');
    expect(await shown(tab)).toEqual(['d', 'c']);
  });

  test('go when something else is opened, but for a lasting offer', async () => {
    const tab = await visit();
    await tab.act((page) => {
      page.notify('error', 'Bad file.');
      page.notify('note', 'New version.', { label: 'Reload', run: () => undefined });
      page.offerUndo('Replaced.', () => undefined);
    });
    await tab.drop('one.txt', 'ab');
    expect(await shown(tab)).toEqual(['New version.Reload']);
  });
});
