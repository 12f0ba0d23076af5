import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { pick, seededRandom } from '../../../src/core/random';
import { exportMachine } from '../../../src/export';
import { plainText } from '../../../src/playback/caption';
import { writeDocumentFile } from '../../../src/teaching/document/document';
import { markClass } from '../../../src/teaching/marking/mark-class';
import { commonMistakes, mistakesInWords, rowsOfMarks, rowsOfTotals } from '../../../src/teaching/marking/report';
import { forStudents, variantFor } from '../../../src/teaching/sets/problem-set';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { savedIn, suspendDataOf } from '../../../src/teaching/sets/suspend-data';
import { automaton } from '../../support/automata';
import { drawing, handInLink, RIGHT_DFA, SHEET, typed, upload, zipOf } from '../../support/sets';

const SET = readProblemSet(SHEET);
const JFF = exportMachine({ kind: 'automaton', nfa: automaton(RIGHT_DFA) }, 'jff').text;
const BOTH = [
  { id: 'abb', answer: drawing(RIGHT_DFA) },
  { id: 'even', answer: typed('(00+01+10+11)*') },
];
const totals = (...uploads) => Object.fromEntries(rowsOfTotals(markClass(SET, uploads)).slice(1));

test('links keep what stands before them, and a bad line stops nothing', () => {
  const links = [
    `ada@example.org ${handInLink(SET, BOTH, 'A')}`,
    `"s1002";"${handInLink(SET, BOTH.slice(1))}"`,
    `s1003: ${handInLink(SET, BOTH).slice(0, -30)}`,
    'I forgot',
    `<${handInLink(SET, BOTH.slice(0, 1), 'D', 's1004')}>.`,
  ];
  const marks = markClass(SET, [upload('links.txt', links.join('\r\n'))]);
  expect(rowsOfTotals(marks).slice(1)).toEqual([
    ['ada@example.org', 6, 6, 0],
    ['s1002', 2, 6, 0],
    ['s1003', 0, 6, 2],
    ['D (s1004)', 4, 6, 0],
  ]);
  expect(rowsOfMarks(marks)[5][4]).toMatch(/^FLAGGED: .*links.txt, line 3: This link is cut off/);
  expect(marks.strays).toEqual(['links.txt, line 4: This line holds no link.']);
});

test('a hand-in is judged against the lecturer’s set, whatever it says of itself', () => {
  const easier = readProblemSet(SHEET.replace('end in abb.', 'are a.').replace('(a+b)*abb', 'a'));
  const work = {
    set: easier,
    work: [{ id: 'abb', answer: drawing('initial p; final q; p a q'), best: 1 }],
    name: 'M',
    studentId: '',
    page: 0,
  };
  const [{ answers }] = markClass(SET, [
    upload('m.json', writeDocumentFile({ activity: { kind: 'set', ...work } })),
  ]).students;
  expect([answers[0].points, plainText(answers[0].remark)]).toEqual([0, expect.stringContaining('another version')]);
});

test('a folder has a folder for each student, with files in any format', () =>
  expect(
    totals(
      upload('class/ann/abb.jff', JFF),
      upload('class/ann/Even.txt', '\uFEFF((0+1)(0+1))*\r\n'),
      upload('class/ann/.DS_Store', '\0'),
      upload('class/bo/sheet 3/abb (1).nfa', RIGHT_DFA),
      upload('class/cy/abb.jff', JFF.slice(0, 200)),
      upload('class/cy/even.txt', '(00+01+10+11)*'),
      upload('class/di.zip', zipOf({ 'abb.jff': JFF })),
    ),
  ).toEqual({ ann: 6, bo: 4, cy: 2, di: 4 }));

test.each([
  ['Moodle', 'Zoë K_41_assignsubmission_file_/abb.jff', 'Zoë K (41)'],
  ['Moodle without folders', 'Zoë K_41_assignsubmission_file_abb.jff', 'Zoë K (41)'],
  ['Canvas', 'kzoe_LATE_41_977_abb-1.jff', 'kzoe (41)'],
  ['Blackboard', 'Sheet 3_zk41_attempt_2026-10-05-14-02-11_abb.jff', 'zk41'],
  ['a wrapped folder', 'Sheet 3/zoe/abb.jff', 'zoe'],
  ['names before the ids', 'zoe_abb.jff', 'zoe'],
])('the zip of %s names its students', (_, path, student) =>
  expect(totals(upload('all.zip', zipOf({ [path]: JFF, '__MACOSX/._abb.jff': 'x' })))).toEqual({ [student]: 4 }),
);

test('a link in a course site’s web page is found, under that site’s name for the student', () => {
  const link = handInLink(SET, BOTH, 'Someone else');
  const page = `<html><body><p><a href="${link}">${link}</a></p></body></html>`;
  expect(totals(upload('all.zip', zipOf({ 'Zoë K_41_assignsubmission_onlinetext_/onlinetext.html': page })))).toEqual({
    'Zoë K (41)': 6,
  });
});

test('a zip past its limits is refused before it is unpacked, and the others are marked', () => {
  const many = zipSync(Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`${index}`, new Uint8Array(0)])));
  const marks = markClass(SET, [
    upload('broken.zip', 'PK'),
    upload(
      'all.zip',
      zipOf({
        'a/work.zip': many,
        'b/work.zip': zipOf({ 'abb.jff': new Uint8Array(3e6) }),
        'c/abb.jff': new Uint8Array(9e6),
        'd/abb.jff': JFF,
      }),
    ),
  ]);
  expect(marks.strays).toEqual([expect.stringContaining('damaged')]);
  const feedback = Object.fromEntries(
    marks.students.map(({ student, answers }) => [student, plainText(answers[0].remark)]),
  );
  expect(feedback).toEqual({
    a: expect.stringContaining('limit of 200 entries'),
    b: expect.stringContaining('limit of 2 MB'),
    c: expect.stringContaining('limit of 8 MB'),
    d: expect.stringContaining('exactly the right words'),
  });
});

test('marking makes each student’s variant again from the ID', () => {
  const text = 'mode: marked\nproblems:\n  - {id: own, answer: dfa, generate: easy, variants: 10}';
  const given = forStudents(readProblemSet(text)).set;
  const links = ['s1', 's2', 's3', 's4'].map((id) =>
    handInLink(
      given,
      [{ id: 'own', answer: drawing(variantFor(readProblemSet(text).problems[0], 's1').solution.text) }],
      '',
      id,
    ),
  );
  const { students } = markClass(readProblemSet(text), [upload('links.txt', links.join('\n'))]);
  const hasSameVariant = students.map(
    ({ studentId }) => variantFor(given.problems[0], studentId) === variantFor(given.problems[0], 's1'),
  );
  expect(students.map(({ answers }) => answers[0].points === 1)).toEqual(hasSameVariant);
  expect(hasSameVariant).toContain(false);
});

test('the commonest wrong words are counted', () => {
  const answers = ['(0+1)*', '(0+1)*', '(00+01+10)*'].map((text, index) => upload(`class/s${index}/even.txt`, text));
  expect(mistakesInWords(commonMistakes(markClass(SET, answers), 'even'))).toBe('0 accepted (2), 11 rejected (1)');
});

test('the work for a course site fits its 4,096 characters, and the scores always do', () => {
  const random = seededRandom(1);
  const noise = (length) => Array.from({ length }, () => pick([...'abcdefgh+*()'], random)).join('');
  const answers = Array.from({ length: 50 }, (_, index) => ({
    id: `problem-${index}`,
    answer: typed(noise(400)),
    best: index < 45 ? 1 : 0.25,
  }));
  const { text, lost } = suspendDataOf({ page: 3, work: answers });
  expect([text.length <= 4096, lost]).toEqual([true, []]);
  expect(savedIn(text).work.map(({ best }) => best)).toEqual(answers.map(({ best }) => best));
  expect(savedIn(text).work.slice(45)).toEqual(answers.slice(45));
  expect(suspendDataOf({ page: 0, work: [{ id: 'long', answer: typed(noise(20_000)) }] }).lost).toEqual(['long']);
  expect([savedIn(''), savedIn(text.slice(0, 255))]).toEqual([undefined, undefined]);
});

const feedback = (set, ...uploads) =>
  rowsOfMarks(markClass(set, uploads))
    .slice(1)
    .map((row) => row.slice(2));

test('of several answers to one problem the best counts, and only that problem is flagged', () => {
  const handIn = upload('class/ann/link.txt', handInLink(SET, BOTH.slice(0, 1)));
  expect(feedback(SET, handIn, upload('class/ann/abb.nfa', 'initial p; final q; p a q'))).toEqual([
    [4, 4, expect.stringMatching(/^FLAGGED: .*The best one counts, which is the hand-in/)],
    [0, 2, 'There is no answer.'],
  ]);
});

test.each(['My answer: (00+01+10+11)*', '', '((00+01'])('the file “%s” is flagged', (text) =>
  expect(feedback(SET, upload('class/ann/even.txt', text))[1][2]).toMatch(/^FLAGGED/),
);

test('a drawing may be typed in any format', () => {
  const table = RIGHT_DFA.replace('initial', 'start').replace('final', 'accept');
  expect(totals(upload('l.txt', handInLink(SET, [{ id: 'abb', answer: drawing(table) }], 'A')))).toEqual({ A: 4 });
});

test('a bare file for a problem with variants says which variant it is right for', () => {
  const set = readProblemSet(
    'problems:\n- id: e\n  answer: expression\n  ask: Go.\n  variants: [{solution: ab}, {solution: ba}]',
  );
  const said = ['ab', 'ba'].map(
    (text) => feedback(set, upload('all.zip', zipOf({ 'Jo_4_assignsubmission_file_/e.txt': text })))[0],
  );
  expect(said.sort()).toEqual([
    [0, 1, expect.stringMatching(/^FLAGGED: .*chose variant \d\. It is right for variant \d\.$/)],
    [1, 1, expect.stringMatching(/^FLAGGED: .*chose variant \d\.$/)],
  ]);
});

test('many bad links are counted and not listed, and too many are refused', () => {
  const links = (count) =>
    upload('links.txt', Array.from({ length: count }, (_, at) => `ada https://x/#v1.a${at}`).join('\n'));
  const feedback = rowsOfMarks(markClass(SET, [links(1_000)]))[1][4];
  expect(feedback.match(/line \d+/g)).toEqual(['line 1', 'line 2', 'line 3']);
  expect(feedback).toContain('997 more');
  expect(markClass(SET, [links(20_001)])).toMatchObject({
    students: [],
    strays: ['links.txt: A file may hold up to 20,000 links.'],
  });
});

test('an automaton’s file for a word is flagged, and not read as the word', () => {
  const set = readProblemSet('problems:\n- {id: w, answer: rejected-word, given: ab}');
  expect(feedback(set, upload('class/ann/w.jff', JFF))).toEqual([
    [0, 1, expect.stringMatching(/^FLAGGED: .*more than a word/)],
  ]);
});
