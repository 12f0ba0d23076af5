import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { markClass } from '../../../src/teaching/marking/mark-class';
import { accountInWords, rowsOfMarks, totalOf } from '../../../src/teaching/marking/report';
import { entriesOfZip } from '../../../src/teaching/marking/zip';
import { readProblemSet } from '../../../src/teaching/sets/set-file';
import { CLASS_SET, DOWNLOADS, handInText, marksOf } from '../../support/hand-ins';
import { byHand, drawing, handInLink, RIGHT_DFA, typed, upload, zipOf } from '../../support/sets';

const EVEN = { id: 'even', answer: typed('((a+b)(a+b))*') };
const ABB = { id: 'abb', answer: drawing(RIGHT_DFA) };
const link = (...fields) => handInLink(CLASS_SET, ...fields);
const marked = (...uploads) => markClass(CLASS_SET, uploads).students;
const summary = (...uploads) => marked(...uploads).map((own) => [own.student, totalOf(own), ...own.flags]);
const lines = (...links) => upload('links.txt', links.join('\n'));
const moodle = (files) =>
  upload(
    'all.zip',
    zipOf(
      Object.fromEntries(
        Object.entries(files).map(([who, text]) => [`${who}_assignsubmission_onlinetext/onlinetext.html`, text]),
      ),
    ),
  );

test.each(DOWNLOADS)('$file gives each student once, and its account adds up', ({ file, set, totals }) => {
  const { students, account, strays } = marksOf(file, readProblemSet(handInText(set)));
  expect(students.map((own) => totalOf(own)).sort((a, b) => b - a)).toEqual(totals);
  expect(new Set(students.map(({ key }) => key)).size).toBe(totals.length);
  expect(account.read + account.unusable + [...account.ignored.values()].flat().length).toBe(account.files);
  expect([students.flatMap(({ flags }) => flags), strays]).toEqual([
    [],
    file === 'groups.zip' ? [expect.stringContaining('README.txt')] : [],
  ]);
});

test('the account names the site, and what was ignored', () =>
  expect(accountInWords(marksOf('blackboard.zip'))).toMatchInlineSnapshot(`
    [
      "9 files, recognised as a download from Blackboard.",
      "5 read, with the work of 4 students.",
      "4 ignored: Blackboard’s receipts, such as blackboard.zip/Sheet 3_j_smith_attempt_2026-10-19-09-14-03.txt.",
    ]
  `));

test('the latest submission counts, and the feedback says so', () =>
  expect(
    rowsOfMarks(marksOf('brightspace.zip'))
      .map((row) => row[4])
      .filter((text) => text.includes('latest')),
  ).toMatchInlineSnapshot(`
    [
      "The automaton accepts exactly the right words. There are 2 submissions. The latest counts, which is of Oct 2, 2026 11:05 AM.",
      "The automaton accepts exactly the right words. There are 2 submissions. The latest counts, which is of Oct 1, 2026 10:12 AM.",
    ]
  `));

test('where no site tells the order, the last hand-in counts, and is flagged', () => {
  const marks = markClass(CLASS_SET, [lines(link([ABB], 'Ann', 's1'), link([EVEN], 'ANN', 'S 1'))]);
  expect(
    rowsOfMarks(marks)
      .slice(1)
      .map((row) => row.slice(2)),
  ).toEqual([
    [0, 4, expect.stringMatching(/^FLAGGED: .*line 2: There are several hand-ins/)],
    [2, 2, expect.not.stringContaining('FLAGGED')],
  ]);
});

test('one ID with two names, and one name with two IDs, are two students each', () => {
  expect(summary(lines(link([ABB], 'Ann Lee', 's1'), link([EVEN], 'Bo Chen', 's1')))).toEqual([
    ['Ann Lee (s1)', 4, 'The same student ID is also given by Bo Chen (s1). They are marked apart.'],
    ['Bo Chen (s1)', 2, 'The same student ID is also given by Ann Lee (s1). They are marked apart.'],
  ]);
  expect(summary(lines(link([ABB], 'Ann Lee', 's1'), link([EVEN], 'Ann Lee', 's2')))).toEqual([
    ['Ann Lee (s1)', 4, expect.stringContaining('The same name')],
    ['Ann Lee (s2)', 2, expect.stringContaining('The same name')],
  ]);
});

test('the site’s id goes before the signature, and a hand-in that names someone else or is blank is flagged', () =>
  expect(
    summary(
      moodle({
        'Ann Lee_1': link([ABB], 'Lee, Ann', 's1'),
        'Bo Chen_2': link([EVEN], 'Ann Lee', 's1'),
        'Cy Ray_3': link([], 'Cy Ray'),
      }),
    ),
  ).toEqual([
    ['Ann Lee (1)', 4, expect.stringContaining('The same student ID is also given by Bo Chen (2)')],
    [
      'Bo Chen (2)',
      2,
      expect.stringContaining('The same student ID'),
      'The hand-in is signed “Ann Lee, s1”, but came from Bo Chen (2).',
    ],
    ['Cy Ray (3)', 0, 'The hand-in has no answer to any problem of this set.'],
  ]));

test('equal hand-ins are flagged only if their states stand in the same places too', () => {
  const placed = (x) => [{ id: 'abb', answer: byHand({ ...ABB.answer.value, moved: [['hand', 'p', x, 0]] }) }];
  const flags = marked(
    lines(link(placed(5), 'A'), link(placed(5), 'B'), link(placed(6), 'C'), link([ABB], 'D'), link([ABB], 'E')),
  ).map((own) => own.flags);
  const sameAs = (other) => [`This hand-in is the same as that of ${other}, down to where its states stand.`];
  expect(flags).toEqual([sameAs('B'), sameAs('A'), [], [], []]);
});

test('two files with one name are two files, and so are two zips', () => {
  expect(summary(upload('hand-in.txt', link([ABB], 'A')), upload('hand-in.txt', link([EVEN], 'B')))).toEqual([
    ['A', 4],
    ['B', 2],
  ]);
  expect(summary(moodle({ A_1: link([ABB]) }), moodle({ B_2: link([EVEN]) }))).toEqual([
    ['A (1)', 4],
    ['B (2)', 2],
  ]);
});

test('a zip’s entries are read whether they are stored or deflated, and a zip with a comment is', () => {
  const text = new TextEncoder().encode('ab'.repeat(500));
  const zip = zipSync({ stored: [text, { level: 0 }], déflated: text, empty: new Uint8Array(0) });
  zip[zip.length - 2] = 3;
  expect(Array.from(entriesOfZip(Uint8Array.of(...zip, 1, 2, 3)), ({ name, read }) => [name, read()])).toEqual([
    ['stored', text],
    ['déflated', text],
    ['empty', new Uint8Array(0)],
  ]);
});

const withAnswers = (paths) =>
  upload(
    'all.zip',
    zipOf(
      Object.fromEntries(paths.split(' | ').map((path) => [path, path.includes('even') ? '((a+b)(a+b))*' : RIGHT_DFA])),
    ),
  );

test.each([
  [
    'Class/Group A/Lee_Ann_cs_2026/abb.nfa | Class/Group A/Kim_Bo_cs_2026/even.txt',
    { Lee_Ann_cs_2026: 4, Kim_Bo_cs_2026: 2 },
  ],
  ['hw_3_20261019_ann_abb.nfa | hw_3_20261019_bo_even.txt', { hw_3_20261019_ann: 4, hw_3_20261019_bo: 2 }],
  [
    'lee_201_90001_even.txt | team_1_204_90004_abb.nfa | team_1_205_90005_2026_10_even.txt',
    { 'lee (201)': 2, 'team_1 (204)': 4, 'team_1 (205)': 2 },
  ],
  ['Group A/Ann/abb.nfa | Group A/Bo/even.txt | Group A/even.txt | Group B/Cy/abb.nfa', { Ann: 4, Bo: 2, Cy: 4 }],
  ['Group A/Ann/abb.nfa | Group B/Bo/even.txt', { Ann: 4, Bo: 2 }],
  ['Group A/abb.nfa | Group A/even.txt | Group B/even.txt', { 'Group A': 6, 'Group B': 2 }],
  ['Ann/q1/abb.nfa | Ann/q2/even.txt', { Ann: 6 }],
  ['Autumn/ann_abb.nfa | Autumn/bo_even.txt', { ann: 4, bo: 2 }],
  ['Sheet 3/abb.nfa | Sheet 3/Ann/even.txt | Sheet 3/Bo/abb.nfa', { Ann: 2, Bo: 4 }],
  ['abb/ann.nfa | even/ann.txt', {}],
  [
    'Sheet 3_j_lee_attempt_2026-10-19-09-14-03_abb.nfa | Sheet 3 late_j_lee_attempt_2026-10-20-09-14-03_even.txt',
    { j_lee: 2 },
  ],
  ['3-7 - Cy - Oct 2, 2026 11_05 AM/even.txt | 3-7 - Cy - Oct 2, 2026 9_05 AM/abb.nfa', { 'Cy (3)': 2 }],
])('the students of %s', (paths, totals) => expect(Object.fromEntries(summary(withAnswers(paths)))).toEqual(totals));

test('a signature doesn’t join students whom two sites name differently', () => {
  const canvas = upload('canvas.zip', zipOf({ 'kimbo_555_90001_link.txt': link([ABB], 'Ann Lee', 's1') }));
  expect(marked(moodle({ 'Ann Lee_1': link([ABB], 'Ann Lee', 's1') }), canvas).map(({ student }) => student)).toEqual([
    'Ann Lee (1)',
    'kimbo (555)',
  ]);
});

test.each(['CS101', 'To prof@example.org:'])('“%s” before everybody’s link joins nobody', (opening) =>
  expect(summary(lines(`${opening} ${link([ABB], 'Ann')}`, `${opening} ${link([EVEN], 'Bo')}`))).toEqual([
    ['Ann', 4],
    ['Bo', 2],
  ]),
);

test.each([
  ['20/10/2026', '19/10/2026', 4],
  ['10/20/2026', '10/19/2026', 4],
  ['01.11.2026', '12.10.2026', 4],
  ['03/10/2026', '02/10/2026', 4],
  ['11/10/2026', '02/11/2026', 2],
])('of responses on %s and %s the later counts', (one, other, points) =>
  expect(
    totalOf(
      marked(lines(`${one} 09:00,a@example.org,${link([ABB])}`, `${other} 09:00,a@example.org,${link([EVEN])}`))[0],
    ),
  ).toBe(points),
);

test('a response without a link is reported with its address', () =>
  expect(markClass(CLASS_SET, [lines(link([ABB], 'A'), '10/19/2026 09:01,b@example.org,see attached')]).strays).toEqual(
    ['links.txt, line 2: This line, of b@example.org, holds no link.'],
  ));

test('a student whom Gradescope lists without files is reported', () => {
  const list = ['Ann', 'Ed'].map((name, at) => `submission_${at}:\n  :submitters:\n  - :name: ${name}\n`).join('');
  const zip = zipOf({ 'e/submission_metadata.yml': list, 'e/submission_0/abb.nfa': RIGHT_DFA });
  expect(markClass(CLASS_SET, [upload('all.zip', zip)]).strays).toEqual([
    expect.stringContaining('Ed is listed, but has no files'),
  ]);
});
