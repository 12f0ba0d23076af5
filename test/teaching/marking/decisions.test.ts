import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { feedbackZip } from '../../../src/export/feedback';
import { decodeLink } from '../../../src/teaching/document/document';
import {
  keyOfDecision,
  keyOfProblem,
  NO_DECISIONS,
  readDecisions,
  writeDecisions,
} from '../../../src/teaching/marking/decisions';
import { markClass } from '../../../src/teaching/marking/mark-class';
import { rowsOfMarks, rowsOfTotals, withDecisions } from '../../../src/teaching/marking/report';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { CLASS_SET, handInText, marksOf } from '../../support/hand-ins';
import { drawing, handInLink, RIGHT_DFA, typed, upload } from '../../support/sets';

const NEAR_MISS = RIGHT_DFA.replace('t b p', 't b t');
const handIn = (name, automaton, expression) =>
  upload(
    `${name}.txt`,
    handInLink(
      CLASS_SET,
      [
        { id: 'abb', answer: drawing(automaton) },
        { id: 'even', answer: typed(expression) },
      ],
      name,
    ),
  );
const CLASS = [
  handIn('A', NEAR_MISS, 'a'),
  handIn('B', NEAR_MISS.replaceAll('q', 'x'), ' a'),
  handIn('C', RIGHT_DFA, 'b'),
];
const MARKS = markClass(CLASS_SET, CLASS);
const [A, B, C] = MARKS.students;
const pointsIn = ({ students }, column) => students.map(({ answers }) => answers[column].points);
const decided = (changes, uploads = CLASS, set = CLASS_SET) =>
  withDecisions(markClass(set, uploads), set, { dropped: [], changes });

test('answers are equal up to the names of states, and to spaces', () => {
  expect(
    [0, 1].map((column) => [B, C].map(({ answers }) => answers[column].group === A.answers[column].group)),
  ).toEqual([
    [true, false],
    [true, false],
  ]);
});

test('one decision covers equal answers and late ones, and a student’s own goes first', () => {
  const { group } = A.answers[0];
  const changes = {
    [group]: { share: 0.75, comment: 'One arrow.' },
    [keyOfDecision(group, B.key)]: { share: 0.5, comment: '' },
  };
  const marks = decided(changes, [handIn('Late', NEAR_MISS, 'a'), ...CLASS]);
  expect(pointsIn(marks, 0)).toEqual([3, 3, 2, 4]);
  expect(rowsOfMarks(marks)[1][4]).toContain('One arrow.');
});

test('a change lapses, with a flag, when its student hands in another answer', () => {
  const [student] = decided({ [keyOfDecision(A.answers[0].group, A.key)]: { share: 0.5, comment: '' } }, [
    handIn('A', RIGHT_DFA, 'a'),
  ]).students;
  expect([student.answers[0].points, student.flags]).toEqual([4, [expect.stringContaining('no longer counts')]]);
});

test('a mended key marks again, and the changes hold', () => {
  const mended = readProblemSet(handInText('set.yaml').replace('((a+b)(a+b))*', 'a'));
  expect(pointsIn(decided({ [C.answers[1].group]: { share: 0.5, comment: '' } }, CLASS, mended), 1)).toEqual([2, 2, 1]);
});

test('a dropped problem counts for nobody, nor in the maximum', () => {
  const marks = withDecisions(MARKS, CLASS_SET, { dropped: [keyOfProblem(CLASS_SET.problems[1])], changes: {} });
  expect(rowsOfTotals(marks).at(-1)).toEqual(['C', 4, 4, 0]);
});

test('changes go to a file and back, and only into their own set', () => {
  const decisions = { dropped: ['x'], changes: { y: { share: 1, comment: 'Fine.' } } };
  expect(readDecisions(writeDecisions('Sheet 3', decisions), CLASS_SET)).toEqual(decisions);
  expect(() => readDecisions(writeDecisions('Sheet 4', NO_DECISIONS), CLASS_SET)).toThrow('for the set “Sheet 4”');
  expect(() => readDecisions('{}', CLASS_SET)).toThrow('not a file of changes');
});

test('the feedback has the folders that Moodle takes back', () =>
  expect(Object.keys(unzipSync(feedbackZip(CLASS_SET, marksOf('moodle.zip')))).sort()).toEqual(
    ['Student One_101', 'Student Three_103', 'Student Three_104', 'Étudiante Deux_102'].map(
      (own) => `${own}_assignsubmission_file/feedback.html`,
    ),
  ));

test('a student’s feedback draws the answer, names the wrong word, keeps text as text, and links to no solution', () => {
  const marks = decided({ [A.answers[0].group]: { share: 0.75, comment: '<script>x</script>' } }, [
    handIn('../<b>', NEAR_MISS, 'a'),
  ]);
  const files = unzipSync(feedbackZip(CLASS_SET, marks, 'https://example.org/q/'));
  expect(Object.keys(files)).toEqual(['b/feedback.html', 'links.csv']);
  const page = strFromU8(files['b/feedback.html']);
  for (const part of ['<svg', 'abbb', '3 of 4 points', '&#60;script&#62;', 'over {a, b} that end in <code>abb</code>'])
    expect(page).toContain(part);
  expect(page).not.toMatch(/<script|<b>/);
  const { activity } = decodeLink(/href="https:\/\/example.org\/q\/#(.*?)"/.exec(page)[1]);
  expect(activity.marks[0]).toEqual({ points: 3, of: 4, feedback: expect.stringContaining('<script>x') });
  expect(activity.set.problems.map(({ variants }) => variants[0].solution)).toEqual([undefined, undefined]);
});
