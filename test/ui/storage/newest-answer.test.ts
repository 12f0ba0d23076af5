import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { LESSONS } from '../../../src/teaching/course/course';
import { encodeLink } from '../../../src/teaching/document/document';
import { openTask, slotsOf } from '../../../src/teaching/document/in-view';
import { begun } from '../../../src/teaching/lessons/lesson';
import { forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { workOn } from '../../../src/teaching/tasks/common/answer';
import { demandOf } from '../../../src/teaching/tasks/task';
import { FakeStorage, loadPage, Tab } from '../../support/browser';
import { cases } from '../../support/cases';
import { linkOf } from '../../support/documents';

const PAGES = [await loadPage(), await loadPage()];
afterAll(() => (vi.unstubAllGlobals(), vi.useRealTimers()));

const setOf = (...givens) =>
  encodeLink({
    activity: forStudents(
      readProblemSet(
        `problems:\n${givens.map((given) => `  - { answer: accepted-word, given: ${given} }\n`).join('')}`,
      ),
    ),
  });
const LESSON = LESSONS.find(({ pages }) => pages.some(({ task }) => task?.kind === 'expression'));
const lessonAt = (page) => encodeLink({ activity: { ...begun(LESSON), page } });

/** A set, the same with a problem put in front, the same with one corrected, two pages of a lesson, and other places. */
const LINKS = [
  setOf('ab', 'ba'),
  setOf('aa', 'ab', 'ba'),
  setOf('ab', 'bab'),
  lessonAt(LESSON.pages.findIndex(({ task }) => task?.kind === 'expression')),
  lessonAt(0),
  linkOf({ source: 'abc' }),
  'workbench',
  'lessons',
];

const STEP = fc.record({
  tab: fc.nat(1),
  deed: fc.constantFrom(
    ...'answer answer answer mark turn follow follow copy paste reload back back forward wait hear'.split(' '),
  ),
  number: fc.nat(100),
});

test('answers, reloads, Back and Forward, a second tab and links followed again never lose the newest answer to any task', async () => {
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(STEP, { minLength: 20, maxLength: 50, size: 'max' }), async (steps) => {
      const local = new FakeStorage();
      const tabs = [await new Tab(PAGES[0], local).load(LINKS[0]), await new Tab(PAGES[1], local).load(LINKS[0])];
      /** The model: for each task, the last answer that was given in any tab. */
      const newest = new Map();
      const copied = [...LINKS];
      const expectNewest = ({ document: { activity } }) => {
        for (const { id, task } of activity.kind === 'free' ? [] : slotsOf(activity).filter((slot) => slot.task)) {
          expect(workOn(activity, id)?.answer?.value).toBe(newest.get(demandOf(task)));
          compared += Number(newest.has(demandOf(task)));
        }
      };
      try {
        for (const [count, { tab: index, deed, number }] of steps.entries()) {
          const tab = tabs[index];
          const [open, before] = [openTask(tab.document), tab.document];
          const deeds = {
            answer: () =>
              open?.answer.kind === 'text' &&
              tab.act((page) => {
                page.giveAnswer({ kind: 'text', value: `a${count}` });
                newest.set(demandOf(open.task), `a${count}`);
              }),
            mark: () =>
              open &&
              newest.has(demandOf(open.task)) &&
              open.answer.value?.[0] === 'a' &&
              tab.act((page) => page.recordMark(open.task, open.answer, { share: number / 100 })),
            turn: () =>
              tab.act((page) => page.turnTo(number % (before.activity.kind === 'set' ? 3 : LESSON.pages.length))),
            follow: () => tab.follow(LINKS[number % LINKS.length]),
            copy: () => copied.push(tab.hash),
            paste: () => tab.follow(copied.at(-1 - (number % 3))),
            reload: () => tab.reload(),
            back: () => tab.go(-1),
            forward: () => tab.go(1),
            wait: () => tab.wait(),
            hear: () => tab.hear(),
          };
          await deeds[deed]();
          // A tab that hasn't heard of the other's work yet may show an older answer, until it opens anything.
          if (deed === 'hear' || (tab.document !== before && !['answer', 'mark', 'turn'].includes(deed)))
            expectNewest(tab);
        }
        for (const link of LINKS) {
          await tabs[0].close();
          tabs[0] = await new Tab(PAGES[0], local).load(link);
          expectNewest(tabs[0]);
        }
      } finally {
        for (const tab of tabs) await tab.close();
      }
    }),
    { numRuns: cases(150) },
  );
  expect(compared).toBeGreaterThan(cases(1000));
});
