import { expect, test } from 'vitest';
import { LESSONS } from '../../../src/teaching/course/course';
import { encodeLink } from '../../../src/teaching/document/document';
import { begun } from '../../../src/teaching/lessons/lesson';
import { mergeMove } from '../../../src/teaching/lessons/pages';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { visit } from '../../support/page';
import { handInLink, SHEET, typed } from '../../support/sets';

function visitPage(title, heading) {
  const lesson = LESSONS.find((own) => own.title === title);
  const page = lesson.pages.findIndex((own) => own.heading === heading);
  return visit(encodeLink({ activity: { ...begun(lesson), page } }));
}

test('the canvas follows an order of elimination state by state, and gives no next state away', async () => {
  const tab = await visitPage('From automaton to expression', 'The cheapest order');
  const seen = [];
  for (const name of ['r', 'p', 'q', 'Clear']) {
    await tab.press(name, 'Order');
    await tab.reload();
    expect(tab.states('focus')).toEqual([]);
    seen.push(
      tab
        .states()
        .filter((state) => !tab.states('hidden').includes(state))
        .join(' '),
    );
  }
  expect(seen).toEqual(['in out p q', 'in out q', 'in out', 'p q r']);
});

test('the caption of a safe move that the exercise forbids says that it is not allowed', async () => {
  const tab = await visitPage('Simulation is stronger', 'One merge');
  await tab.act((page) => page.changeHand({ moves: [mergeMove('p', 'q')] }));
  expect(await tab.caption()).toContain('Merge p and q. Not allowed here, although the language stays the same.');
});

test('an answer that a new start has emptied is offered after a reload', async () => {
  const tab = await visit(encodeLink({ activity: { ...forStudents(readProblemSet(SHEET)), page: 1 } }));
  await tab.fill('Your expression', '(00)*');
  await tab.act((page) => page.startSetAgain());
  await tab.reload();
  await tab.press('Bring that answer back');
  expect((await tab.look()).field('Your expression').attributes.value).toBe('(00)*');
  expect((await tab.look()).text).not.toContain('Bring that answer back');
});

test('a hand-in doesn’t speak to its reader as the student', async () => {
  const tab = await visit(handInLink(readProblemSet(SHEET), [{ id: 'even', answer: typed('0') }]).split('#')[1]);
  const page = await tab.look();
  expect([page.part('Verdict'), page.text]).toEqual([undefined, expect.stringContaining('holds no solutions')]);
});

test('“Set an exercise” needs an automaton, and shows the goal that students get', async () => {
  const tab = await visit('by-hand');
  await tab.press('Set an exercise');
  expect([tab.messages, tab.document.activity.area]).toEqual([expect.stringContaining('Draw or type one'), 'by-hand']);
  await tab.act((page) => page.changeHand({ start: 'initial p\nfinal q r\np a q\np b r' }));
  await tab.press('Set an exercise');
  expect((await tab.look()).field('Most states').attributes.placeholder).toBe('2');
});
