import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseXml } from '@rgrove/parse-xml';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { exportMachine } from '../../src/export';
import { decodeLink, writeDocumentFile } from '../../src/teaching/document/document';
import { keyOfProblem, writeDecisions } from '../../src/teaching/marking/decisions';
import { readProblemSet } from '../../src/teaching/sets/set-file';
import { automaton } from '../support/automata';
import { quotient, scratchFolder } from '../support/command-line';
import { DOWNLOADS, handInPath } from '../support/hand-ins';
import { handInLink, RIGHT_DFA, SHEET, typed } from '../support/sets';

const { file, remove } = scratchFolder();
afterAll(remove);
const SET = file('sheet.yaml', SHEET);

test('link prints the students’ link, and names the line of a mistake', () => {
  const { activity } = decodeLink(new URL(quotient('link', SET).stdout).hash.slice(1));
  expect(activity.set.problems.map(({ id, variants }) => [id, variants[0].solution])).toEqual([
    ['abb', undefined],
    ['even', undefined],
  ]);
  expect(quotient('link', file('bad.yaml', SHEET.replace('points: 4', 'points: -1')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bad.yaml: Line 9'),
  });
});

test('mark prints a row for each student and problem, and a name stays text', () => {
  mkdirSync(join(dirname(SET), 'class/ann'), { recursive: true });
  file('class/ann/abb.nfa', RIGHT_DFA);
  const links = file('links.txt', handInLink(readProblemSet(SHEET), [{ id: 'even', answer: typed('(0+1)*') }], '=1+1'));
  expect(quotient('mark', SET, join(dirname(SET), 'class'), links)).toMatchObject({
    status: 0,
    stdout: `student,problem,points,of,feedback
ann,abb,4,4,The automaton accepts exactly the right words.
ann,even,0,2,There is no answer.
'=1+1,abb,0,4,There is no answer.
'=1+1,even,0,2,"The expression matches the word 0, which is not in the language."
`,
  });
});

test('pack writes a manifest that lists the files, and refuses a marked set', () => {
  const out = join(dirname(SET), 'set.zip');
  expect(quotient('pack', SET, '--out', out)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('mode: practice'),
  });
  quotient(
    'pack',
    file('practice.yaml', SHEET.replace('marked', 'practice').replace('Sheet 3', 'A < B & "C"')),
    '--out',
    out,
  );
  const { 'imsmanifest.xml': manifest, ...files } = unzipSync(readFileSync(out));
  expect(parseXml(strFromU8(manifest)).text).toContain('A < B & "C"');
  expect(Array.from(strFromU8(manifest).matchAll(/<file href="(.*?)"/g), ([, path]) => path).sort()).toEqual(
    Object.keys(files).sort(),
  );
});

test.each(DOWNLOADS)('mark gives the totals of $file', ({ file: download, set, totals }) => {
  const rows = quotient('mark', handInPath(set), handInPath(download), '--totals').stdout.trim().split('\n').slice(1);
  expect(rows.map((row) => Number(row.split(',').at(-3))).sort((a, b) => b - a)).toEqual(totals);
});

test('mark applies the lecturer’s changes, fills a gradebook, and writes the feedback', () => {
  const [set, download, gradebook] = ['set.yaml', 'canvas.zip', 'canvas-gradebook.csv'].map(handInPath);
  const dropped = [keyOfProblem(readProblemSet(SHEET).problems[1])];
  const [changes, feedback] = [
    file('changes.json', writeDecisions('Sheet 3', { dropped, changes: {} })),
    file('feedback.zip', ''),
  ];
  const { stdout, stderr } = quotient(
    'mark',
    set,
    download,
    '--into',
    gradebook,
    '--changes',
    changes,
    '--feedback',
    feedback,
  );
  expect(stdout.match(/(?<=Automata,[\d.]+,)[\d.]*/g)).toEqual(['', '6.00', '6.00', '0.00', '6.00']);
  expect(stderr).toMatch(/^\d+ files, recognised as a download from Canvas\.\n.*4 students/);
  expect(Object.keys(unzipSync(readFileSync(feedback)))).toHaveLength(4);
  expect(quotient('mark', set, download, '--into', gradebook, '--column', 'Exam')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('No assignment is called “Exam”'),
  });
});

const HAND_IN = writeDocumentFile(
  decodeLink(handInLink(readProblemSet(SHEET), [{ id: 'even', answer: typed('((0+1)(0+1))*') }], 'A').split('#')[1]),
);

test.each([
  ['a hand-in file', { 'mine.json': HAND_IN }, [0, 2]],
  ['a JFLAP file', { 'abb.jff': exportMachine({ kind: 'automaton', nfa: automaton(RIGHT_DFA) }, 'jff').text }, [4, 0]],
  ['nothing', {}, [0, 0]],
])('the autograder for Gradescope marks %s', (name, submission, scores) => {
  const root = join(dirname(SET), name);
  for (const folder of ['source', 'submission']) mkdirSync(join(root, folder), { recursive: true });
  quotient('pack', SET, '--for', 'gradescope', '--out', join(root, 'autograder.zip'));
  for (const [path, bytes] of Object.entries(unzipSync(readFileSync(join(root, 'autograder.zip')))))
    file(`${name}/source/${path}`, bytes);
  for (const [path, text] of Object.entries(submission)) file(`${name}/submission/${path}`, text);
  file(`${name}/submission_metadata.json`, '{"users": [{"email": "a@example.org", "name": "A", "sid": null}]}');
  copyFileSync(join(root, 'source/run_autograder'), join(root, 'run_autograder'));
  for (const script of ['source/setup.sh', 'run_autograder']) execFileSync('bash', [join(root, script)]);
  const { score, tests } = JSON.parse(readFileSync(join(root, 'results/results.json'), 'utf8'));
  expect([score, tests.map((own) => [own.name, own.score, own.max_score, own.visibility])]).toEqual([
    scores[0] + scores[1],
    [
      ['abb', scores[0], 4, 'after_published'],
      ['even', scores[1], 2, 'after_published'],
    ],
  ]);
});
