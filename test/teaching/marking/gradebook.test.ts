import { expect, test } from 'vitest';
import { fillGradebook } from '../../../src/teaching/marking/gradebook';
import { CLASS_SET, handInText, marksOf } from '../../support/hand-ins';

const [MOODLE, GERMAN, CANVAS] = ['moodle-worksheet.csv', 'moodle-worksheet-de.csv', 'canvas-gradebook.csv'].map(
  handInText,
);
const fill = (text, download, column) => fillGradebook(Buffer.from(text), CLASS_SET, marksOf(download), column);

/** The text with the grades put where the pattern's empty cell is, row by row. */
const withGrades = (text, before, grades) => text.replace(before, (found) => found + grades.shift());

test.each([
  ['in English', MOODLE, /(grading|submission)",(?=,)/g, ['4.00', '', '6.00', '2.00', '6.00']],
  ['in German', GERMAN, /(abgegeben|Abgabe)",(?=,)/g, ['"4,00"', '', '"6,00"', '"2,00"', '"6,00"']],
  [
    'out of 100',
    MOODLE.replaceAll(',6.00,', ',100.00,'),
    /(grading|submission)",(?=,)/g,
    ['66.67', '', '100.00', '33.33', '100.00'],
  ],
  [
    'with semicolons',
    GERMAN.replace(/"[^"]*"|,/g, (part) => (part === ',' ? ';' : part)),
    /(abgegeben|Abgabe)";(?=;)/g,
    ['4,00', '', '6,00', '2,00', '6,00'],
  ],
])('a Moodle worksheet %s gets its grades, and no other change', (_, text, before, grades) =>
  expect(fill(text, 'moodle.zip')).toEqual({
    text: withGrades(text, before, grades),
    summary: expect.stringContaining('Filled 4 of 5 rows'),
    warnings: [],
  }),
);

test('a Canvas export gets its grades in the set’s column, by Canvas’s ids', () =>
  expect(fill(CANVAS, 'canvas.zip').text).toBe(
    withGrades(CANVAS, /Automata,[\d.]+,/g, ['', '4.00', '6.00', '2.00', '4.00']),
  ));

test('another column can be named, and what it held is said to be replaced', () => {
  const { text, warnings } = fill(CANVAS, 'canvas.zip', 'Sheet 2');
  expect(text).toContain('s1001,sone,Automata,10.00,,');
  expect(warnings).toEqual(['4 rows had another grade, which is replaced.']);
});

test('a hand-in with no row is reported', () =>
  expect(fill(MOODLE.replace(/"Participant 104".*\r?\n/, ''), 'moodle.zip').warnings).toEqual([
    'Student Three (104) handed in, but the gradebook has no row that is surely theirs. Their 6 points are not entered.',
  ]));

test.each([
  [
    CANVAS.replace('Sheet 3', 'Homework'),
    'No assignment is called “Sheet 3”. Choose one of: Sheet 2 (4398); Homework (4412).',
  ],
  [MOODLE.replaceAll(',6.00,', ',Pass,'), 'on a scale'],
  ['name,mark\nAnn,\n', 'neither'],
  ['a,b\n"c,d\n', 'Row 2 has a quotation mark'],
])('a gradebook that is not clear is refused: %#', (text, cause) =>
  expect(() => fill(text, 'canvas.zip')).toThrow(cause),
);
