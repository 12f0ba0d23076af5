import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { LESSONS } from '../../../src/teaching/course/course';
import { decodeLink, savedDocumentIn, writeDocumentFile } from '../../../src/teaching/document/document';
import { exampleOf, handOf, openPage, openTask, slotsOf } from '../../../src/teaching/document/in-view';
import { markClass } from '../../../src/teaching/marking/mark-class';
import { fingerprintOf, forStudents } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { savedIn } from '../../../src/teaching/sets/suspend-data';
import { workOn } from '../../../src/teaching/tasks/common/answer';
import { markAnswer } from '../../../src/teaching/tasks/judge';
import { demandOf, isAnswered } from '../../../src/teaching/tasks/task';
import { documentOf, linkOf } from '../../support/documents';
import { recordedRunOf } from '../../support/runs';
import { upload } from '../../support/sets';

// Each file in frozen/ was made by the release that it is named for, and is never changed.
const frozen = (name) => readFileSync(new URL(`frozen/${name}`, import.meta.url), 'utf8');
const V1 = JSON.parse(frozen('v1.quotient.json')).document;
const SETS = JSON.parse(frozen('v1.sets.json'));

test.each([
  ['link', () => decodeLink(frozen('v1.link.txt').trim())],
  ['file', () => savedDocumentIn(frozen('v1.quotient.json'))],
])('a %s of version 1 opens whole, and its moves still solve its exercise', (_, open) => {
  const document = documentOf(open());
  const { source, fileName, syntax, readings, steps, seed, words, note, title, at, detail, hand, moved, goal } = V1;
  expect(document).toMatchObject({
    at,
    detail,
    workbench: { example: { source, fileName, syntax, readings, steps, seed, words, note } },
  });
  expect(document.activity.lesson).toMatchObject({
    title,
    paper: V1.lesson.paper,
    pages: V1.lesson.pages.map(({ text }) => ({ text })),
  });
  expect(handOf(document)).toEqual({ ...hand, moved, words });
  const { task, answer } = openTask(document);
  expect([task, markAnswer(task, answer)]).toMatchObject([goal, { outcome: 'solved' }]);
});

test('a link of version 1 to the Lab keeps its whole set-up', () =>
  expect(decodeLink(frozen('v1.lab.link.txt').trim())).toMatchObject({
    activity: { area: 'lab' },
    workbench: {
      experiment: {
        experiment: 'own',
        generator: 'dna',
        sizes: [4, 6],
        densities: [0.2],
        letters: 3,
        finals: 0.4,
        text: 'ACGTTGCA',
        samples: 7,
        seed: 5,
        keep: 0.6,
        pipelines: [['trim', 'shrink']],
      },
    },
  }));

test('a saved document comes back as it was, and one from a later version says so', () => {
  const saved = savedDocumentIn(frozen('v1.quotient.json'));
  expect(savedDocumentIn(writeDocumentFile(saved))).toEqual(saved);
  expect(() => savedDocumentIn('{"quotient":3,"document":{}}')).toThrow('later version');
});

test('a link to 15 states, all moved by hand, stays under 2,000 characters', () => {
  const names = Array.from({ length: 15 }, (_, index) => `q${index}`);
  const lines = names.flatMap((name, index) =>
    [7, 4, 11].map((step, letter) => `${name} ${'abc'[letter]} ${names[(index * step + letter + 1) % 15]}`),
  );
  const source = ['initial q0', 'final q3 q14', ...lines].join('\n');
  const moved = ['input', 'hand'].flatMap((drawing, shift) =>
    names.map((name, index) => [drawing, name, ((index + shift) * 337) % 911, ((index + shift) * 571) % 613]),
  );
  expect(linkOf({ source, moved, steps: ['equiv-right', 'equiv-left'], hand: { start: source } }).length).toBeLessThan(
    1_900,
  );
});

test.each(JSON.parse(frozen('v1.events.json')))(
  'the frame numbers of version 1 mean the same events in $steps',
  ({ source, steps, events }) => {
    const written = (runs) =>
      runs.replace(/(\S+)×(\d+)/g, (_, kind, count) => Array(Number(count)).fill(kind).join(' '));
    const kinds = recordedRunOf(source, steps).recordings.map(({ chapters }) =>
      chapters.flatMap((chapter) => chapter.events.map(({ kind }) => kind)).join(' '),
    );
    expect(kinds).toEqual(events.map(written));
  },
);

test('an early lesson of version 1 keeps its own pages, with every panel', () => {
  const saved = decodeLink(frozen('v1.lesson.link.txt').trim());
  expect(openPage(saved)).toMatchObject({
    task: { kind: 'try' },
    text: expect.stringContaining('Play Spoiler against'),
  });
  expect(openPage(saved).shows).toBeUndefined();
  expect(saved.activity.lesson.pages[1].example.steps).toEqual(['sim-right']);
});

test.each(Object.entries(JSON.parse(frozen('v1.lessons.json'))))(
  'the lesson “%s” of version 1 has an answer or a tick on each task, and asks what the course asks today',
  (title, link) => {
    const { activity, workbench } = decodeLink(link);
    const slots = slotsOf(activity).filter(({ task }) => task);
    expect(
      slots.filter(
        ({ id, task }) =>
          !isAnswered(task, workOn(activity, id)) && workOn(activity, id)?.best !== 1 && task.moves?.length !== 0,
      ),
    ).toEqual([]);
    const today = LESSONS.find((lesson) => lesson.title === title).pages;
    expect(slots.map(({ task }) => demandOf(task))).toEqual(today.flatMap(({ task }) => (task ? demandOf(task) : [])));
    expect(workbench).toEqual({});
    const document = documentOf({ activity, workbench });
    expect(handOf(document) ?? exampleOf(document)).not.toBe(document.workbench.example);
  },
);

test('the link of a set of version 1 has the tasks that its file gives today', () => {
  const set = readProblemSet(SETS.yaml);
  expect(decodeLink(SETS.link).activity).toEqual(forStudents(set));
  expect(fingerprintOf(set)).toBe(SETS.fingerprint);
});

test('hand-ins of version 1, with every kind of problem, get the marks that they got then', () => {
  const marksFor = (...uploads) =>
    markClass(readProblemSet(SETS.yaml), uploads).students.map(({ student, answers }) => [
      student,
      answers.map(({ points }) => points).join(' '),
    ]);
  // In state elimination they only chose an order. That earned 2.28, which was wrong: no work earns no points.
  const marks = SETS.marks.map(([student, points]) => [student, points.replace(' 2.28 ', ' 0 ')]);
  expect(marksFor(upload('links.txt', SETS.handIns.join('\n')))).toEqual(marks);
  expect(marksFor(upload('one.quotient.json', SETS.handInFile))).toEqual(marks.slice(0, 1));
});

test('a set in progress, and what a course site kept of it, have the answers of the hand-in', () => {
  const answersIn = ({ work }) => Object.fromEntries(work.map(({ id, answer }) => [id, answer]));
  const { activity } = decodeLink(SETS.inProgress);
  expect(activity).toMatchObject({ page: 6, name: 'Student 2', studentId: 's2', origin: 'link' });
  expect(answersIn(activity)).toMatchObject(answersIn(decodeLink(SETS.handIns[1]).activity));
  const kept = savedIn(SETS.suspendData);
  expect([kept.page, kept.work.map(({ best }) => best)]).toEqual([2, Array(9).fill(0.5)]);
  expect(answersIn(activity)).toMatchObject(answersIn(kept));
});

test.each(JSON.parse(frozen('v1.exercises.json')))(
  'an exercise of version 1 is a set, and its answers get the results $results',
  ({ link, answers, results }) => {
    const { set, origin } = decodeLink(link).activity;
    expect([set.title, set.note, set.problems.length, origin]).toEqual(['An exercise', 'A \\*note\\*.', 1, 'link']);
    const { students } = markClass(set, [upload('links.txt', answers.join('\n'))]);
    expect(students.map(({ answers: [{ outcome }] }) => outcome)).toEqual(results);
  },
);

test('links and files of version 2 hold what those of version 1 did', () => {
  const { links, file } = JSON.parse(frozen('v2.json'));
  const olds = [
    ...['v1.link.txt', 'v1.lab.link.txt', 'v1.lesson.link.txt'].map((name) => frozen(name).trim()),
    SETS.handIns[1],
  ];
  expect(Object.values(links).map((link) => decodeLink(link))).toEqual(olds.map((link) => decodeLink(link)));
  expect(savedDocumentIn(file)).toEqual(decodeLink(olds[0]));
});
