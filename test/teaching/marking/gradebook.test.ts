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
    filled: 4,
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
  expect(warnings).toEqual([
    expect.stringContaining('4 rows had another grade, which is replaced: Four, Student (6.00);'),
  ]);
});

test('a hand-in with no row is reported', () =>
  expect(fill(MOODLE.replace(/"Participant 104".*\r?\n/, ''), 'moodle.zip').warnings).toEqual([
    'Student Three (104) handed in, but no row of the gradebook agrees with both their number and their name. Their 6 points are not entered.',
  ]));

test.each([
  [
    CANVAS.replace('Sheet 3', 'Homework'),
    'No assignment is called “Sheet 3”. Choose one of: Sheet 2 (4398); Homework (4412).',
  ],
  [MOODLE.replaceAll(',6.00,', ',Pass,'), 'on a scale'],
  ['Student,ID,Section,Sheet 2 (1)\nPoints Possible,,,6\nOne,201,A,5\n', 'No assignment is called'],
  [`${MOODLE}Total,,,,\n`, '“Total” is no participant’s'],
  ['name,mark\nAnn,\n', 'neither'],
  ['a,b\n"c,d\n', 'Row 2 has a quotation mark'],
])('a gradebook that is not clear is refused: %#', (text, cause) =>
  expect(() => fill(text, 'canvas.zip')).toThrow(cause),
);

test('columns that the lecturer added are left alone', () => {
  const added = MOODLE.replace(/\r?\n/g, (end, at) => (at < 200 ? ',Bonus,Group' : ',,2') + end);
  expect(fill(added, 'moodle.zip').summary).toContain('the column “Grade”');
});

test('an excused student stays so, and a locked grade is reported', () => {
  const { text, warnings } = fill(CANVAS.replace('9.00,,', '9.00,EX,'), 'canvas.zip');
  expect([text, warnings]).toEqual([
    expect.stringContaining('9.00,EX,'),
    [expect.stringContaining('One, Student is “EX”')],
  ]);
  expect(fill(MOODLE.replace(',Yes,', ',No,'), 'moodle.zip').warnings).toEqual([
    expect.stringContaining('locked there: Étudiante Deux'),
  ]);
});

test('a spreadsheet that parts cells by semicolons gets decimal commas', () =>
  expect(fill('ID;Name;Bewertung;Bestwertung\nTeilnehmer/in103;Student Three;;10\n', 'moodle.zip').text).toContain(
    ';3,33;',
  ));
