import { describe, expect, test } from 'vitest';
import { encodeLink } from '../../../../src/teaching/document/document';
import { handOf } from '../../../../src/teaching/document/in-view';
import { forStudents } from '../../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../../src/teaching/sets/set-file';
import { visit } from '../../../support/page';
import { workers } from '../../../support/workers';

const START = 'initial s\nfinal f\ns a p\ns b q\ns d r\np c f\nq c f\nr e f';
const byHand = (start = START, more = {}) => visit({ source: '', place: 'by-hand', hand: { start, ...more } });
const inSet = (problem) =>
  visit(encodeLink({ activity: forStudents(readProblemSet(`problems:\n  - { given: ab + cb + db, ${problem} }`)) }));
const merge = (tab, state, into) => tab.act((page) => page.mergeStates(state, into));
const goTo = (tab, place) => tab.act((page) => page.goToArea(place));

async function commandsOn(tab, ...states) {
  await tab.act((page) => page.select(states));
  return (await tab.look()).part('Commands').texts('.button');
}

describe('a move', () => {
  test('that is wrong gets a word, which runs on both automata, and a reason', async () => {
    const tab = await byHand();
    await merge(tab, 'p', 'r');
    expect(await tab.caption()).toMatch(/The language has changed: the word (ae|dc) is accepted now/);
    for (const [when, verdict] of [
      ['before', 'rejected'],
      ['after', 'accepted'],
    ]) {
      await tab.press(`Run the word ${when} move 1`);
      expect((await tab.look()).button(`Run the word ${when} move 1`).attributes['aria-pressed']).toBe('true');
      await tab.key('End');
      expect(await tab.caption()).toContain(`so the word is ${verdict}`);
    }
    await tab.press('Why is move 1 wrong?');
    expect(await tab.text('Why the move is wrong')).toContain('no path could jump');
  });

  test('outlasts a reload, and can still be undone and redone', async () => {
    const tab = await byHand();
    await merge(tab, 'p', 'r');
    await tab.reload();
    expect(await tab.caption()).toContain('The language has changed');
    await tab.press('Undo');
    expect((await tab.look()).button('Why has the language changed?')).toBeUndefined();
    await tab.press('Redo');
    expect(tab.states()).toEqual(['f', 'q', 's', '{p,r}']);
  });

  test('from an earlier place on the timeline replaces the later moves', async () => {
    const tab = await byHand();
    await merge(tab, 'p', 'r');
    await tab.key('Home');
    await merge(tab, 'p', 'q');
    expect([handOf(tab.document).moves.length, tab.states()]).toEqual([1, ['f', 'r', 's', '{p,q}']]);
  });

  test('builds on the one before, even if the worker has not caught up', async () => {
    const tab = await byHand();
    workers.jammed = 'recordRun';
    await merge(tab, 'p', 'q');
    workers.jammed = undefined;
    await merge(tab, 'r', '{p,q}');
    expect([tab.messages, tab.states()]).toEqual(['', ['f', 's', '{p,q,r}']]);
  });

  test('that can’t be made says why, and changes nothing', async () => {
    const tab = await byHand();
    expect(await tab.act((page) => page.act([{ kind: 'rename', state: 'p', name: 'q' }]))).toBe(false);
    expect([tab.messages, handOf(tab.document).moves]).toEqual([expect.stringContaining('already'), []]);
  });
});

describe('a drawing', () => {
  test('starts with an initial state, and each command rewrites its text and keeps its remarks', async () => {
    const tab = await byHand();
    await tab.press('Blank canvas');
    await tab.type(`# Mine\n${tab.source}`);
    await tab.press('Add state');
    await tab.press('Add state');
    await tab.act((page) => page.setLetters(['q0', 'q1'], 'a, b, c'));
    await tab.act((page) => page.setLetters(['q0', 'q1'], 'c, a'));
    await tab.pick('q1');
    await tab.press('Final');
    expect(tab.source.trim().split(/\n+/)).toEqual(['# Mine', 'initial q0', 'final q1', 'q0 a,c q1']);
    await tab.pick('q0', 'q1');
    await tab.press('Delete arrow');
    await tab.pick('q1');
    await tab.press('Delete');
    expect([tab.states(), handOf(tab.document).moves]).toEqual([['q0'], []]);
  });

  test('holds its states still, and a renamed state keeps its place', async () => {
    const tab = await byHand('initial p\nfinal q\np a q', { isDrawing: true });
    const states = [
      { name: 'p', x: 10, y: 20 },
      { name: 'q', x: 200, y: 90 },
    ];
    await tab.act((page) => (page.setScene({ states }), page.act([{ kind: 'rename', state: 'q', name: 'end' }])));
    expect(handOf(tab.document).moved.map((place) => place.slice(1))).toEqual([
      ['p', 10, 20],
      ['end', 200, 90],
    ]);
  });

  test('whose text is broken takes no move, and says so', async () => {
    const tab = await byHand(START, { isDrawing: true });
    await tab.type('initial p\np a');
    await tab.act((page) => page.addState());
    expect([tab.messages, tab.source]).toEqual([expect.stringMatching(/^The text has an error/), 'initial p\np a']);
  });

  test('takes the automaton after the moves as its start, and Undo brings the moves back', async () => {
    const tab = await byHand();
    await merge(tab, 'p', 'q');
    await tab.act((page) => page.setDrawing(true));
    expect([handOf(tab.document).moves, tab.states()]).toEqual([[], ['f', 'r', 's', '{p,q}']]);
    await tab.press('Undo');
    expect(handOf(tab.document)).toMatchObject({ start: START, moves: [{ kind: 'merge' }] });
  });
});

describe('the commands', () => {
  test('are those that apply to what is selected', async () => {
    const tab = await byHand();
    expect(await commandsOn(tab)).toEqual(['Add state', 'Fold paths']);
    expect(await commandsOn(tab, 'p')).toEqual(['Loop', 'Initial', 'Final', 'Rename', 'Delete']);
    expect(await commandsOn(tab, 'p', 'q')).toEqual(['Merge', 'Transition', 'Why?']);
    expect(await commandsOn(tab, 'p', 'f')).toEqual(['Merge', 'Transition', 'Delete arrow', 'Why?']);
  });

  test('in a problem are those that it allows, and none gives the answer away', async () => {
    const tab = await inSet('answer: reduce, moves: equiv-right');
    expect([await commandsOn(tab), await commandsOn(tab, '1'), await commandsOn(tab, '1', '2')]).toEqual([
      [],
      [],
      ['Merge'],
    ]);
  });

  test('mark classes, which join and part, and leave the automaton as it is', async () => {
    const tab = await inSet('answer: classes');
    for (const pair of ['13', '24', '53']) {
      await tab.pick(...pair);
      await tab.press('Same class');
    }
    expect(handOf(tab.document).classes).toEqual([[...'135'], [...'24']]);
    await tab.pick('2');
    await tab.press('Alone');
    await merge(tab, '1', '3');
    expect(tab.messages).toContain('the automaton must not change');
    expect(handOf(tab.document)).toMatchObject({ classes: [[...'135']], moves: [] });
  });
});

test('a tap in a game that fits several moves is told in the caption, and only for as long as the game', async () => {
  const tab = await byHand('initial s\nfinal f\ns a p\ns b q\np c,d f\nq c,d f');
  expect(await tab.act((page) => page.tapInGame('f'))).toBe(false);
  await tab.pick('p', 'q');
  await tab.press('Why?', 'Commands');
  await tab.press('Spoiler');
  await tab.act((page) => page.tapInGame('f'));
  expect(await tab.caption()).toContain('Several moves lead to f');
  await tab.press('Leave the game');
  expect((await tab.look()).text).not.toContain('Several moves');
});

describe('By hand', () => {
  test('starts before the reductions, and its automaton goes on to the workbench', async () => {
    const tab = await visit();
    await tab.key('End');
    expect(await tab.caption()).toContain('has 4 states');
    await goTo(tab, 'by-hand');
    expect(await tab.caption()).toContain('has 13 states');
    await merge(tab, '3', '6');
    expect(await tab.caption()).toContain('Merge 3 and 6');
    await tab.press('To the Workbench');
    expect(await tab.text('Result')).toContain('12 → 4');
  });

  test('keeps its drawing when the workbench changes', async () => {
    const tab = await visit({ source: 'ab + cb' });
    await goTo(tab, 'by-hand');
    await merge(tab, '1', '3');
    await goTo(tab, 'workbench');
    await tab.type('x');
    await goTo(tab, 'by-hand');
    expect(tab.states()).toEqual(['0', '2', '4', '{1,3}']);
  });

  test('is blank if the workbench’s automaton is too large to draw, and says so', async () => {
    const tab = await visit({ source: 'a'.repeat(300) });
    await goTo(tab, 'by-hand');
    expect([tab.states(), tab.messages]).toEqual([[], expect.stringContaining('too large to draw')]);
  });
});
