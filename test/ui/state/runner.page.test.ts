import { describe, expect, test } from 'vitest';
import { withStep } from '../../../src/pipeline/editing';
import { stepOf } from '../../../src/pipeline/plan';
import ExportPanel from '../../../src/ui/features/export/ExportPanel';
import { linkOf } from '../../support/documents';
import { visit } from '../../support/page';
import { workers } from '../../support/workers';

const holding = (...texts) => texts.map((text) => expect.stringMatching(text));
const addStep = (tab, name) => tab.act((page) => page.setSteps(withStep(page.currentExample().steps, stepOf(name))));
const runs = () => workers.calls.filter(({ name }) => name === 'recordRun').length;
const SLOW_MS = 300;

test('the first visit shows the opening example, checked and ready to play', async () => {
  const tab = await visit();
  expect(tab.source).toBe('cat + bat + cut + but');
  expect(await tab.stages()).toEqual(
    holding('13 states · 12 transitions', '5 states · 7 transitions', '4 states · 5 transitions'),
  );
  expect(await tab.text('Result')).toMatch(/13 → 4.*Same language, checked/);
  expect((await tab.look()).button('Play').attributes).not.toHaveProperty('disabled');
  expect(tab.states()).toHaveLength(13);
});

describe('the pipeline', () => {
  test('of an automaton with ε skips the construction, and gets a visible stage that removes ε', async () => {
    const tab = await visit();
    await tab.type('initial q0\nfinal q2\nq0 a q1\nq1 a,b q2\nq2 ε q0');
    expect(await tab.stages()).toEqual(
      holding('Skipped', '3 states · 4 transitions', 'Remove ε-transitions automatic', 'right', 'left'),
    );
  });

  test('has steps added, moved and removed, and the timeline goes to the one that changed', async () => {
    const tab = await visit();
    await tab.press('Move Merge left-equivalent states up');
    expect(await tab.stages()).toEqual(holding('13 states', /left.*11 states/, /right.*4 states/));
    expect(tab.states()).toHaveLength(11);
    await addStep(tab, 'reverse');
    expect(await tab.caption()).toContain('This is the reversed automaton');
    expect(await tab.text('Result')).toContain('Reverse changes the language on purpose');
    await addStep(tab, 'trim');
    expect(await tab.text('Result')).toContain('Same language as after Reverse');
    await tab.press('Remove Reverse');
    expect(await tab.stages()).toEqual(holding('Position', 'left', 'right', 'Trim'));
  });

  test('names a step of a link that doesn’t exist, and it can be removed', async () => {
    const tab = await visit({ source: 'ab' });
    await tab.follow(linkOf({ source: 'abc', steps: ['teleport'] }));
    expect((await tab.look()).text).toContain('There is no step called “teleport”');
    await tab.press('Remove teleport');
    expect(await tab.stages()).toEqual(holding('4 states'));
  });

  test('keeps the results before a change while it runs, and shows none that is out of date', async () => {
    const tab = await visit();
    await tab.act((page) => (page.setSteps(['position', 'equiv-right', 'trim']), page.cancelRun()));
    expect(await tab.stages()).toEqual(holding('13 states', '5 states', 'Trim.*No result yet'));
  });

  test('says whether a result is minimal and a cover exact, and takes options and a seed', async () => {
    const tab = await visit({ source: 'a* + b*', steps: ['preorder-random', 'preorder-cover', 'shrink', 'exact'] });
    expect((await tab.stages()).slice(1)).toEqual(
      holding('Seed', 'no cover is smaller', 'Shrink', /2 states.*Minimal/),
    );
    await tab.fill('One initial state', true);
    expect((await tab.stages()).at(-1)).toMatch(/3 states.*with one initial state/);
    expect(await tab.text('Result')).toContain('Same language, checked');
  });

  test('takes the order of state elimination state by state, and shows its cost', async () => {
    const tab = await visit({ source: 'initial p\nfinal p\np a q\nq b p\nq a r\nr b q', steps: ['to-expression'] });
    expect(await tab.text('Result')).toContain('4 letters');
    await tab.press('q', 'Order');
    expect((await tab.stages()).at(-1)).toMatch(/Your order gives \d+ letters, and the default order 4/);
    expect(await tab.text('Result')).toContain('Same language');
  });

  test('takes a declared alphabet for the complement, and keeps it through a reload', async () => {
    const tab = await visit({ source: 'a*', steps: ['complement'] });
    expect((await tab.stages()).at(-1)).toContain('No alphabet is declared');
    await tab.act((page) => page.setAlphabet(['a', 'b']));
    await tab.reload();
    expect((await tab.stages()).at(-1)).toContain('3 states · 6 transitions');
    expect((await tab.stages()).at(-1)).not.toContain('No alphabet');
  });
});

describe('a reading', () => {
  const understood = (tab) => tab.text('What was understood');

  test('of + is told, and the other is one click away', async () => {
    const tab = await visit({ source: '(a+ba)*ba', steps: ['minimal-dfa'] });
    expect((await tab.look()).text).toContain('Reading + as “or”.');
    expect((await tab.stages()).at(-1)).toContain('3 states');
    await tab.press('Read it as “one or more”');
    expect((await tab.stages()).at(-1)).toContain('5 states');
    await tab.press('Read it as “or”');
    expect((await tab.stages()).at(-1)).toContain('3 states');
  });

  test('of a table is shown with its alphabet and words, and no warning', async () => {
    const tab = await visit();
    expect(await understood(tab)).toContain('bat, but, cat, cut');
    await tab.type('| State | a | b |\n|---|---|---|\n| →p | {p} | {p, q} |\n| q | {r} | ∅ |\n| *r | ∅ | ∅ |');
    const page = await tab.look();
    expect(page.part('What was understood').texts('dd')).toEqual([
      'a transition table',
      '{a, b}',
      'ba, aba, bba, aaba, …',
    ]);
    expect(page.part('Result').text).toContain('Same language, checked');
    expect(page.part('Check the reading')).toBeUndefined();
  });

  test('that is suspect is never shown as checked, and its mending outlasts an edit and a reload, but not another text', async () => {
    const tab = await visit({ source: '(aUb)*ba', steps: ['equiv-right'] });
    expect(await tab.text('Check the reading')).toContain('Reading U as a letter');
    expect(await tab.text('Result')).toContain('it may not be the one that you meant');
    expect(await tab.text('Result')).not.toContain('checked');
    await tab.press('Read it as “or”');
    expect(await understood(tab)).toContain('(a + b)*ba');
    expect(await tab.text('Result')).toContain('Same language, checked');

    await tab.type('(aUb)*bab');
    await tab.reload();
    expect(await understood(tab)).toContain('(a + b)*bab');
    await tab.type('0U1');
    await tab.press('Yes, keep it as it is', 'Check the reading');
    expect(await tab.text('Result')).toContain('Same language, checked');
  });

  test('that is suspect is told above the drawing when the editor is out of sight', async () => {
    const tab = await visit({ source: 'a* & b*' });
    const centre = async () => (await tab.look()).all('.centre')[0].text;
    expect(await centre()).not.toContain('no intersection');
    await tab.act((page) => page.toggleLecture());
    expect(await centre()).toContain('no intersection');
  });
});

describe('a run', () => {
  test('of a broken text names the place, and the last drawing stays but doesn’t pass for checked', async () => {
    const tab = await visit();
    await tab.type('ab(c');
    expect((await tab.look()).text).toContain('This ( is never closed. Line 1, column 3');
    expect(tab.states()).toHaveLength(13);
    expect(await tab.text('Result')).toMatch(/^Result of the last run(?!.*checked)/);
  });

  test('is not repeated for a step along the timeline, nor for a word that no step reads', async () => {
    const tab = await visit();
    const before = runs();
    await tab.key('ArrowRight');
    await tab.act((page) => page.setWords(['cat']));
    expect(runs()).toBe(before);
    await addStep(tab, 'approximate');
    await tab.act((page) => page.setWords(['bat']));
    expect(runs()).toBe(before + 2);
  });

  test('after an edit lands on the result of the step that was in view', async () => {
    const tab = await visit({ source: 'ab + cb', steps: ['equiv-right', 'reverse'], at: { stage: 1, frame: 1 } });
    await tab.type('ab + cb + db');
    expect(tab.document.at).toEqual({ stage: 1, frame: 'last' });
  });

  test('that is long shows its progress after a moment, and can be cancelled and run again', async () => {
    const tab = await visit();
    workers.jammed = 'recordRun';
    await tab.type('ab');
    expect((await tab.look()).part('Progress')).toBeUndefined();
    await tab.wait(SLOW_MS);
    expect((await tab.look()).texts('.canvas-banner')).toContainEqual(
      expect.stringContaining('Step 3 of 3: Merge left'),
    );
    await tab.press('Cancel');
    expect([(await tab.look()).text.includes('Cancelled.'), tab.source]).toEqual([true, 'ab']);
    workers.jammed = undefined;
    await tab.press('Run again');
    expect((await tab.stages())[0]).toContain('3 states');
  });

  test('that is cancelled shows and exports nothing of the document before', async () => {
    const tab = await visit({ source: 'abc' });
    workers.jammed = 'recordRun';
    await tab.follow(linkOf({ source: 'xy', at: { stage: 0, frame: 1 } }));
    await tab.wait(SLOW_MS);
    await tab.press('Cancel');
    expect(await tab.text('Result')).toBeUndefined();
    expect((await tab.look(ExportPanel)).text).toContain('no automaton to export');
  });

  test('whose worker dies says so, and can be repeated', async () => {
    const tab = await visit();
    workers.jammed = 'recordRun';
    await tab.type('ab');
    workers.jammed = undefined;
    await tab.act(() => workers.threads.forEach((thread) => thread.die()));
    expect((await tab.look()).text).toContain('The run failed. Its worker stopped, and has been replaced');
    await tab.press('Run again');
    expect((await tab.stages())[0]).toContain('3 states');
  });

  test('past 50,000 frames says that it keeps only the main events', async () => {
    const chain = Array.from({ length: 250 }, (_, state) => `${state} x${state} ${state + 1}`);
    const source = `initial 0\nfinal 250\n${chain.join('\n')}`;
    const tab = await visit({ source, steps: ['sim-right'], at: { stage: 1, frame: 0 } });
    expect((await tab.look()).text).toContain('more than 50,000 frames');
  });

  const arrows = Array.from({ length: 1_001 }, (_, index) => `${index >> 5} a ${index & 31}`);
  test.each([
    ['300 states', 'a'.repeat(299), false],
    ['301 states', 'a'.repeat(300), true],
    ['1,001 arrows', `initial 0\nfinal 0\n${arrows.join('\n')}`, true],
  ])('with %s knows whether it can be drawn whole', async (_, source, isTooLarge) =>
    expect(/Too large to draw/i.test((await (await visit({ source })).look()).text)).toBe(isTooLarge),
  );
});
