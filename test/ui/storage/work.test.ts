import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { BLANK, newHand } from '../../../src/formats/document/hand';
import { LESSONS } from '../../../src/teaching/course/course';
import { FIRST_SET, READY_SETS } from '../../../src/teaching/course/ready-sets';
import { decodeLink, encodeLink } from '../../../src/teaching/document/document';
import { handOf, openTask, sharedView } from '../../../src/teaching/document/in-view';
import { begun } from '../../../src/teaching/lessons/lesson';
import { mergeMove } from '../../../src/teaching/lessons/pages';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { FakeStorage, loadPage, Tab } from '../../support/browser';
import { linkOf } from '../../support/documents';
import { handInLink, SHEET, typed } from '../../support/sets';

const PAGES = [await loadPage(), await loadPage()];
const frozen = (name) => JSON.parse(readFileSync(`test/teaching/document/frozen/${name}`, 'utf8'));

let [local, tabs] = [undefined, []];
beforeEach(() => void ([local, tabs] = [new FakeStorage(), []]));
afterEach(async () => {
  for (const tab of tabs) await tab.close();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

async function open(hash = '', storage = local) {
  tabs.push(new Tab(PAGES[tabs.length], storage));
  return tabs.at(-1).load(hash);
}

const PRACTICE = SHEET.replace('marked', 'practice');
const setLink = (text = PRACTICE, page = 1) => encodeLink({ activity: { ...forStudents(readProblemSet(text)), page } });
const answer = (tab, text) => tab.act((page) => page.giveAnswer(typed(text)));
const solve = (tab) =>
  tab.act((page) => page.recordMark(openTask(tab.document).task, openTask(tab.document).answer, { share: 1 }));
const shown = (tab) => openTask(tab.document).answer.value;
const draw = (tab, start) => tab.act((page) => page.changeHand({ start }));
const listed = (tab) =>
  tab.act((page) =>
    page
      .workEntries()
      .filter(({ piece }) => !piece.isOnlyOpened)
      .map(({ piece, title }) => `${piece.kind}: ${title}`)
      .sort(),
  );
const bringBack = (tab) =>
  tab.act((page) =>
    page.bringBack(openTask(tab.document).id, page.answersAside(tab.document.activity, openTask(tab.document))),
  );
const press = (tab, label) => tab.act(() => tab.notices.find(({ action }) => action?.label === label).action.run());

describe('a set', () => {
  test('whose problem was corrected offers the old answer back, and doesn’t count it as solved', async () => {
    const tab = await open(setLink());
    await answer(tab, '(00)*');
    await solve(tab);
    await tab.follow(setLink(PRACTICE.replace('((0+1)(0+1))*', '(0+1)*')));
    expect(openTask(tab.document)).toMatchObject({ answer: typed(''), best: 0 });
    expect(await tab.act((page) => page.earlierAnswer(tab.document.activity, openTask(tab.document)))).toEqual(
      typed('(00)*'),
    );
  });

  test('opens where it was left, with the name that was given', async () => {
    const tab = await open(setLink());
    await tab.act((page) => page.signAs('A', 's1'));
    const other = await open(encodeLink({ activity: forStudents(readProblemSet(PRACTICE)) }));
    expect(other.document.activity).toMatchObject({ page: 1, name: 'A', studentId: 's1' });
  });

  test('that is started again stays empty after Back, until that is undone', async () => {
    const tab = await open(setLink());
    await answer(tab, '0');
    await tab.act((page) => page.turnTo(0));
    await tab.act((page) => page.startSetAgain());
    await press(tab, 'Undo');
    await tab.go(-1);
    expect(shown(tab)).toBe('0');
    await tab.go(1);
    await tab.act((page) => page.startSetAgain());
    await tab.go(-1);
    expect(shown(tab)).toBe('');
  });

  test('takes newer answers from a link, and gives the replaced ones back on request', async () => {
    const [mine, theirs] = [await open(setLink()), await open(setLink(), new FakeStorage())];
    await answer(mine, 'mine');
    await answer(theirs, 'theirs');
    await theirs.wait();
    await mine.follow(theirs.hash);
    expect(shown(mine)).toBe('theirs');
    await press(mine, 'Undo');
    await mine.reload();
    expect(shown(mine)).toBe('mine');
  });

  test('keeps each answer that a link has replaced, and brings them back in turn after a reload', async () => {
    const [mine, theirs] = [await open(setLink()), await open(setLink(), new FakeStorage())];
    await answer(mine, 'mine');
    await solve(mine);
    for (const text of ['first', 'second']) {
      await answer(theirs, text);
      await theirs.wait();
      await mine.follow(theirs.hash);
    }
    await mine.reload();
    const seen = [[shown(mine), openTask(mine.document).best]];
    while (seen.length < 4) {
      await bringBack(mine);
      seen.push([shown(mine), openTask(mine.document).best]);
    }
    expect(seen.join(' ')).toBe('second,0 first,0 mine,1 second,0');
  });

  test('says so when a link fills in answers, but not on a reload without storage', async () => {
    const theirs = await open(setLink(), new FakeStorage());
    theirs.local.limitTo(0);
    await answer(theirs, 'theirs');
    await theirs.wait();
    await theirs.reload();
    expect([shown(theirs), theirs.notices]).toEqual(['theirs', []]);
    const mine = await open(theirs.hash);
    expect(mine.notices[0].text).toBe('This link has filled in 1 answer where you had none.');
    await press(mine, 'Undo');
    await mine.reload();
    expect(shown(mine)).toBe('');
  });

  test('that is started again offers its answers back after a reload, in a corrected version too', async () => {
    const tab = await open(setLink());
    await answer(tab, 'mine');
    await tab.act((page) => page.startSetAgain());
    await tab.reload();
    await tab.follow(setLink(`${PRACTICE}\n  - { id: more, answer: accepted-word, given: ab }`));
    expect(shown(tab)).toBe('');
    await bringBack(tab);
    expect(shown(tab)).toBe('mine');
  });

  test('with variants keeps the answers of two students apart, even to a problem that they share', async () => {
    const tab = await open(setLink(`${PRACTICE}\n  - { id: own, answer: accepted-word, generate: easy, variants: 3 }`));
    const begin = (id) => tab.act((page) => (page.startSetAgain(), page.signAs('', id), page.turnTo(1)));
    await begin('s100');
    await answer(tab, 'first');
    await begin('s101');
    const earlier = await tab.act((page) => page.earlierAnswer(tab.document.activity, openTask(tab.document)));
    expect([shown(tab), earlier]).toEqual(['', undefined]);
    await answer(tab, 'second');
    await tab.reload();
    await begin('S 100');
    expect(shown(tab)).toBe('first');
  });

  test('gives points for the answer that would be handed in, while a SCORM package keeps the best', async () => {
    const tab = await open(setLink());
    const marks = [];
    for (const isPacked of [true, false]) {
      tab.page.useScreen.setState({ isPacked });
      await answer(tab, '(00)*');
      await solve(tab);
      for (const text of ['(00)* ', '0']) {
        await answer(tab, text);
        marks.push(openTask(tab.document).best);
      }
    }
    expect(marks).toEqual([1, 1, 1, 0]);
  });

  test('is told from another of its title in My work by a question', async () => {
    const link = (given) => setLink(`${PRACTICE}\n  - { answer: accepted-word, given: ${given} }`);
    const tab = await open(link('ab'));
    await tab.follow(link('ba'));
    const sets = await tab.act((page) => page.workEntries().filter(({ piece }) => piece.kind === 'set'));
    expect(sets.map(({ detail }) => /problem \d: (\w+)/.exec(detail)[1])).toEqual(['ba', 'ab']);
  });

  test('is shared with only the answer in view, which replaces nobody’s', async () => {
    const [mine, theirs] = [await open(setLink()), await open(setLink(PRACTICE, 0), new FakeStorage())];
    await answer(mine, 'mine');
    await draw(theirs, 'initial secret');
    await theirs.act((page) => (page.signAs('B', 's2'), page.turnTo(1)));
    await answer(theirs, 'theirs');
    const link = encodeLink(sharedView(theirs.document));
    expect(decodeLink(link).activity).toMatchObject({ name: '', work: [{ id: 'even', answer: typed('theirs') }] });
    await mine.follow(link);
    expect(shown(mine)).toBe('mine');
    await press(mine, 'Show the link’s answer');
    expect(shown(mine)).toBe('theirs');
  });

  test('is not changed by a hand-in that is looked at, nor by a link from the future', async () => {
    const marked = readProblemSet(SHEET);
    const tab = await open(setLink(SHEET));
    await answer(tab, 'mine');
    await tab.follow(handInLink(marked, [{ id: 'even', answer: typed('theirs') }]).split('#')[1]);
    await tab.act((page) => page.turnTo(1));
    expect(shown(tab)).toBe('theirs');
    await answer(tab, 'changed');
    await tab.follow(
      encodeLink({
        activity: { ...forStudents(marked), work: [{ id: 'even', answer: typed('late'), time: 2 * Date.now() }] },
      }),
    );
    expect(shown(tab)).toBe('mine');
  });
});

describe('a drawing', () => {
  test('and the workbench are as they were after every lesson, a set and a reload', async () => {
    const tab = await open();
    await tab.act((page) => page.editText('abc'));
    await tab.follow('by-hand');
    await draw(tab, 'initial mine');
    for (const lesson of LESSONS) await tab.act((page) => page.openPaged(begun(lesson)));
    await tab.follow(setLink(PRACTICE, 0));
    await draw(tab, 'initial answer');
    await tab.reload();
    await tab.follow('by-hand');
    expect([handOf(tab.document).start, tab.document.workbench.example.source]).toEqual(['initial mine', 'abc']);
    expect(await listed(tab)).toEqual([
      'drawing: Drawing with 1 state and 0 transitions',
      'example: abc',
      'set: Sheet 3',
    ]);
  });

  test('outlasts Back, and two tabs agree on it', async () => {
    const tab = await open();
    await tab.follow('by-hand');
    await draw(tab, 'initial one');
    await tab.go(-1);
    await tab.follow('by-hand');
    const other = await open('by-hand');
    expect([tab, other].map(({ document }) => handOf(document).start)).toEqual(['initial one', 'initial one']);
    await draw(other, 'initial two');
    await tab.hear();
    expect(handOf(tab.document).start).toBe('initial two');
  });

  test('stays in My work after “Blank canvas”, which can be undone even after a reload', async () => {
    const tab = await open('by-hand');
    await draw(tab, 'initial p');
    await tab.act((page) => page.changeHand(newHand(BLANK, true), 'afresh'));
    await draw(tab, 'initial q r');
    await tab.reload();
    const starts = [];
    for (const deed of ['undo', 'undo', 'redo', 'redo'])
      starts.push(await tab.act((page) => (page[deed](), handOf(tab.document).start)));
    expect(starts).toEqual([BLANK, 'initial p', BLANK, 'initial q r']);
    expect(await listed(tab)).toEqual([
      'drawing: Drawing with 1 state and 0 transitions',
      'drawing: Drawing with 2 states and 0 transitions',
    ]);
  });

  test('that came in a link can have its moves taken back, and the link still opens as it was', async () => {
    const link = linkOf({ source: '', place: 'by-hand', hand: { start: 'initial p q', moves: [mergeMove('p', 'q')] } });
    const tab = await open(link);
    await tab.act((page) => page.undo());
    expect(handOf(tab.document).moves).toEqual([]);
    await tab.wait();
    await tab.follow(link);
    expect(handOf(tab.document).moves).toHaveLength(1);
  });
});

test('links that were only opened never push out work', async () => {
  const tab = await open();
  await tab.act((page) => page.editText('mine'));
  for (let count = 0; count < 30; count++) await tab.follow(linkOf({ source: `a${count}` }));
  expect(await listed(tab)).toEqual(['example: mine']);
  expect(await tab.act((page) => page.workEntries().length)).toBe(21);
});

test('a draft outlasts a look at the ready sets', async () => {
  const tab = await open('homework');
  await tab.act((page) => page.editDraft(FIRST_SET));
  for (const { text } of READY_SETS) await tab.act((page) => page.openDraft(text, true));
  await tab.reload();
  expect(await listed(tab)).toEqual(['draft: Sheet 1']);
});

test('with the storage full, the work stays in the tab, goes into a file, and is stored once there is room', async () => {
  const tab = await open(setLink());
  local.limitTo(0);
  await answer(tab, 'kept');
  await tab.follow('workbench');
  await tab.follow(setLink());
  expect([shown(tab), JSON.stringify(local).includes('kept')]).toEqual(['kept', false]);
  const file = await tab.act((page) => page.myWorkAsText());
  const elsewhere = await open(setLink(), new FakeStorage());
  await answer(elsewhere, 'newer');
  await elsewhere.act((page) => page.takeInMyWork(file));
  expect(shown(elsewhere)).toBe('newer');
  local.limitTo(Infinity);
  await tab.act((page) => page.turnTo(0));
  expect([tab.page.useShelf.getState().unsaved.size, JSON.stringify(local).includes('kept')]).toEqual([0, true]);
});

test('the file of My work brings everything to another browser, and what it replaces can be had back', async () => {
  const [home, away] = [await open(setLink()), await open(setLink(), new FakeStorage())];
  await answer(away, 'older');
  await answer(home, 'newer');
  await home.act((page) => page.editDraft(FIRST_SET));
  await home.follow('by-hand');
  await draw(home, 'initial p');
  const file = await home.act((page) => page.myWorkAsText());
  await away.act((page) => page.takeInMyWork(file));
  expect([shown(away), await listed(away)]).toEqual(['newer', await listed(home)]);
  await press(away, 'Undo');
  expect(shown(away)).toBe('older');
  await expect(away.act((page) => page.takeInMyWork('{"quotientWork": 3}'))).rejects.toThrow('later version');
});

test('after a shared computer is cleared, neither a link nor Back brings the work back', async () => {
  const tab = await open(setLink());
  await answer(tab, 'secret');
  await tab.act((page) => page.turnTo(0));
  await tab.act((page) => page.clearBrowser());
  await tab.close();
  await tab.load('');
  await tab.go(-1);
  await tab.follow(setLink());
  expect([tab.isRestarted, shown(tab)]).toEqual([true, '']);
  expect(JSON.stringify([local, tab.session])).not.toContain('secret');
});

describe('what version 1 left in the browser', () => {
  const { link, localStorage: old } = frozen('v1.storage.json');
  const answersIn = (tab) => tab.document.activity.work.map(({ id, answer: given, best }) => [id, given?.value, best]);
  const ANSWERS = [
    ['even', '(00+01+10+11)*', 1],
    ['word', 'abb', undefined],
  ];

  test('is all in My work, and opens whole', async () => {
    const tab = await open(link, Object.assign(local, old));
    expect([answersIn(tab), tab.document.activity.page]).toEqual([ANSWERS, 1]);
    expect(await listed(tab)).toEqual([
      'draft: Sheet 3',
      'drawing: Drawing with 2 states and 0 transitions',
      'example: ab + cb',
      'experiment: An experiment',
      'lesson: Right and left equivalence',
      'lesson: The order matters',
      'set: Sheet 3',
    ]);
    await tab.act((page) => page.openPaged(begun(LESSONS.find(({ title }) => title === 'The order matters'))));
    expect(openTask(tab.document)).toMatchObject({ id: '3', best: 1, answer: { kind: 'picks' } });
    expect(Object.keys(local).filter((key) => key in old)).toEqual([]);
  });

  test('gives a set its answers even if it was no longer among the recent', async () => {
    Object.assign(local, Object.fromEntries(Object.entries(old).filter(([key]) => key.startsWith('quotient-set-'))));
    const tab = await open();
    await tab.follow(link);
    expect(answersIn(tab)).toEqual(ANSWERS);
  });

  test('stays as it is while there is no room, and is used all the same', async () => {
    Object.assign(local, old).limitTo(0);
    expect(answersIn(await open(link))).toEqual(ANSWERS);
    expect({ ...local }).toEqual(old);
  });

  test.each(Object.entries(frozen('v1.lessons.json')))(
    'carries the progress in “%s” over to the course',
    async (title, fragment) => {
      const tab = await open('', Object.assign(local, { [`quotient-lesson-${title}`]: fragment }));
      await tab.act((page) => page.openPaged(begun(LESSONS.find((lesson) => lesson.title === title))));
      const { page, work } = decodeLink(fragment).activity;
      expect(tab.document.activity).toMatchObject({
        page,
        work: work.filter(({ answer: given, best }) => given || best).toSorted((a, b) => a.id - b.id),
      });
    },
  );
});

test.each([
  ['in the browser', ({ link, localStorage }) => open(link, Object.assign(local, localStorage))],
  [
    'in a file',
    async ({ link, myWork }) => {
      const tab = await open();
      await tab.act((page) => page.takeInMyWork(myWork));
      await tab.follow(link);
      return tab;
    },
  ],
])('what version 2 left %s opens whole', async (_, take) => {
  const tab = await take(frozen('v2.json'));
  expect(shown(tab)).toBe('abb');
  expect((await listed(tab)).map((line) => line.split(':')[0]).join(' ')).toBe(
    'draft drawing example experiment lesson lesson set',
  );
  expect(await tab.act((page) => page.piecesOfKind('marks')[0][1].value.changes.a.comment)).toBe('One arrow.');
});
